/* Fills by winding number. A pruned mesh has none, and there each face is judged on its own: by the
 * side on which it lies of its steps, and where they leave a doubt, by the gauge. */
#include "approx/trim/swept.h"

/* A face is buried all over or not at all, but it may be too thin to tell in places. */
#define PROBES_PER_FACE 8

/* In radii: the longest step that snapping can turn over. */
#define DOUBTFUL_LENGTH 16

/* Positive if the source of a dart's curves is on its left, and negative if on its right. */
static int
side_of_source (const BtGraph *graph, int dart, const BtSwept *swept)
{
  int rise = 0;

  for (int member = dart / 2; member >= 0; member = graph->next_member[member])
    rise += bt_graph_rise (graph, dart, member);
  return swept->shrinking ? -rise : rise;
}

/* Only snapping can bring a face that isn't swept to the inner side of an offset, and only just. */
static gboolean
is_plainly_inner (const BtGraph *graph, int dart)
{
  const BtMesh *mesh = graph->mesh;
  const BtStep *step = bt_mesh_step (mesh, dart / 2);

  return !step->touched
         || bt_vec_distance (bt_mesh_vertex (mesh, step->from), bt_mesh_vertex (mesh, step->to))
                > DOUBTFUL_LENGTH * mesh->precision.radius;
}

static gboolean
is_buried (const BtGraph *graph, int dart, const BtGauge *gauge)
{
  const BtMesh *mesh = graph->mesh;
  const BtStep *step = bt_mesh_step (mesh, dart / 2);
  BtVec middle =
      bt_vec_lerp (bt_mesh_vertex (mesh, step->from), bt_mesh_vertex (mesh, step->to), 0.5);

  return bt_gauge_is_buried (
      gauge, bt_stretch_point (bt_mesh_stretch (mesh, step), bt_mesh_locate (mesh, step, middle)));
}

static gboolean
is_swept (const BtGraph *graph, const BtFace *face, const BtSwept *swept)
{
  int dart = face->dart, n_darts = 0, n_outer = 0, stride;

  do
    {
      int side = side_of_source (graph, dart, swept);

      if (side > 0 && is_plainly_inner (graph, dart))
        return TRUE;
      n_outer += side < 0;
      n_darts++;
      dart = bt_graph_next_in_face (graph, dart);
    }
  while (dart != face->dart);

  stride = (n_darts + PROBES_PER_FACE - 1) / PROBES_PER_FACE;
  for (int i = 0; i < n_darts && n_outer > 0; i++, dart = bt_graph_next_in_face (graph, dart))
    if ((i % stride == 0 || side_of_source (graph, dart, swept) >= 0)
        && is_buried (graph, dart, swept->gauge))
      return TRUE;
  return n_outer == 0;
}

void
bt_fill_swept (BtGraph *graph, gconstpointer swept)
{
  gboolean shrinking = ((const BtSwept *) swept)->shrinking;

  for (guint i = 0; i < graph->faces->len; i++)
    {
      BtFace *face = bt_graph_face (graph, i);

      if (graph->mesh->pruned)
        face->filled = is_swept (graph, face, swept) != shrinking;
      else
        face->filled = face->n_windings > 0 && bt_graph_winding (graph, face, 0).count > 0;
    }
}
