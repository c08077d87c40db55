/* Measures cycles by their area and perimeter. */
#include "approx/trim/slivers.h"

/* A sliver that lies along a border has the opposite on half of its perimeter, and a spike on
 * nearly all of it. */
#define SPIKE_SHARE 0.75

static BtVec
way_of (const BtGraph *graph, int dart)
{
  return bt_vec_sub (bt_mesh_vertex (graph->mesh, bt_graph_origin (graph, dart ^ 1)),
                     bt_mesh_vertex (graph->mesh, bt_graph_origin (graph, dart)));
}

gboolean
bt_graph_is_sliver (const BtGraph *graph, const GArray *darts)
{
  BtVec place = { 0, 0 };
  double twice_area = 0, perimeter = 0;

  for (guint i = 0; i < darts->len; i++)
    {
      BtVec way = way_of (graph, g_array_index (darts, int, i));

      twice_area += bt_vec_cross (place, way);
      perimeter += bt_vec_length (way);
      place = bt_vec_add (place, way);
    }
  return fabs (twice_area) < 2 * graph->mesh->precision.radius * perimeter;
}

/* Collects the darts of a face, unless one of them has kept clear of snapping. */
static gboolean
is_snapped (const BtGraph *graph, const BtFace *face, GArray *darts)
{
  int dart = face->dart;

  g_array_set_size (darts, 0);
  do
    {
      if (!bt_mesh_step (graph->mesh, dart / 2)->touched)
        return FALSE;
      g_array_append_val (darts, dart);
      dart = bt_graph_next_in_face (graph, dart);
    }
  while (dart != face->dart);
  return TRUE;
}

static gboolean
sticks_out (const BtGraph *graph, const BtFace *face, const GArray *darts)
{
  double perimeter = 0, opposite = 0;

  for (guint i = 0; i < darts->len; i++)
    {
      int dart = g_array_index (darts, int, i);
      double length = bt_vec_length (way_of (graph, dart));

      perimeter += length;
      opposite += bt_graph_left (graph, dart ^ 1)->filled != face->filled ? length : 0;
    }
  return opposite > SPIKE_SHARE * perimeter;
}

void
bt_graph_absorb_slivers (BtGraph *graph)
{
  g_autoptr (GArray) darts = g_array_new (FALSE, FALSE, sizeof (int));

  for (guint i = 0; i < graph->faces->len; i++)
    {
      BtFace *face = bt_graph_face (graph, i);

      if (is_snapped (graph, face, darts) && bt_graph_is_sliver (graph, darts)
          && sticks_out (graph, face, darts))
        face->filled = !face->filled;
    }
}
