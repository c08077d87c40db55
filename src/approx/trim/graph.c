/* Orders the steps round each vertex, walks the faces, and hands winding numbers from face to
 * face. Only the face round each connected component is found by geometry, with a ray. */
#include "approx/trim/graph.h"

#include "approx/trim/chain-index.h"

#include <stdlib.h>

/* How much longer a ray gets after it has hit nothing. */
#define RAY_GROWTH 4

typedef struct
{
  double angle;
  int target;
  int dart;
} Spoke;

/* A connected component, by its leftmost vertex. */
typedef struct
{
  BtVec corner;
  int outer_face;
  double width;
} Component;

/* Grows with the angle from just below the negative x axis round to it. */
static double
pseudo_angle (BtVec way)
{
  double turn = 1 - way.x / (fabs (way.x) + fabs (way.y));

  return way.y < 0 ? -turn : turn;
}

static int
compare_spokes (gconstpointer first, gconstpointer second)
{
  const Spoke *a = first, *b = second;

  if (a->target == b->target)
    return a->dart - b->dart;
  return a->angle != b->angle ? (a->angle < b->angle ? -1 : 1) : a->target - b->target;
}

/* Bundles and links the spokes of one vertex. Returns the dart that has the negative x axis on its
 * left. */
static int
link_spokes (BtGraph *graph, Spoke *spokes, int n)
{
  int last;

  if (n > 2)
    qsort (spokes, n, sizeof *spokes, compare_spokes);
  else if (n == 2 && compare_spokes (&spokes[0], &spokes[1]) > 0)
    {
      Spoke first = spokes[1];

      spokes[1] = spokes[0];
      spokes[0] = first;
    }

  last = spokes[0].dart;
  for (int i = 0; i < n; i++)
    {
      int step = spokes[i].dart / 2;

      if (i > 0 && spokes[i].target == spokes[i - 1].target)
        graph->next_member[spokes[i - 1].dart / 2] = step;
      else
        {
          graph->clockwise[spokes[i].dart] = last;
          last = spokes[i].dart;
        }
      graph->next_member[step] = -1;
      graph->leader[step] = last / 2;
    }
  return graph->clockwise[spokes[0].dart] = last;
}

/* Sets westward, for each vertex in use, to the result of link_spokes(). */
static void
link_vertices (BtGraph *graph, int *westward)
{
  const BtMesh *mesh = graph->mesh;
  int n_darts = 2 * mesh->steps->len, n_vertices = mesh->vertices->len;
  g_autofree Spoke *spokes = g_new (Spoke, n_darts);
  g_autofree int *end = g_new (int, n_vertices);

  for (int dart = 0; dart < n_darts; dart++)
    graph->degree[bt_graph_origin (graph, dart)]++;
  for (int vertex = 0, sum = 0; vertex < n_vertices; sum += graph->degree[vertex++])
    end[vertex] = sum;
  for (int dart = 0; dart < n_darts; dart++)
    {
      int origin = bt_graph_origin (graph, dart), target = bt_graph_origin (graph, dart ^ 1);
      BtVec way = bt_vec_sub (bt_mesh_vertex (mesh, target), bt_mesh_vertex (mesh, origin));

      spokes[end[origin]++] = (Spoke){ pseudo_angle (way), target, dart };
    }
  for (int vertex = 0; vertex < n_vertices; vertex++)
    {
      int n = graph->degree[vertex];

      if (n > 0)
        westward[vertex] = link_spokes (graph, spokes + end[vertex] - n, n);
    }
}

static int
walk_face (BtGraph *graph, int first)
{
  BtFace face = { .dart = first, .first_winding = -1 };

  for (int dart = first; graph->face[dart] < 0; dart = bt_graph_next_in_face (graph, dart))
    graph->face[dart] = graph->faces->len;
  g_array_append_val (graph->faces, face);
  return graph->face[first];
}

/* Adds all faces that are connected with a dart. */
static Component
walk_component (BtGraph *graph, int first, const int *westward)
{
  int leftmost = bt_graph_origin (graph, first);
  BtVec corner = bt_mesh_vertex (graph->mesh, leftmost);
  double right = corner.x;

  for (guint face = walk_face (graph, first); face < graph->faces->len; face++)
    {
      int start = bt_graph_face (graph, face)->dart, dart = start;

      do
        {
          BtVec point = bt_mesh_vertex (graph->mesh, bt_graph_origin (graph, dart));

          right = MAX (right, point.x);
          if (point.x < corner.x)
            {
              corner = point;
              leftmost = bt_graph_origin (graph, dart);
            }
          if (graph->face[dart ^ 1] < 0)
            walk_face (graph, dart ^ 1);
          dart = bt_graph_next_in_face (graph, dart);
        }
      while (dart != start);
    }
  return (Component){ corner, graph->face[westward[leftmost]], right - corner.x };
}

static int
compare_components (gconstpointer first, gconstpointer second)
{
  const Component *a = first, *b = second;

  return bt_ascending (a->corner.x, b->corner.x);
}

/* Runs left from a point, a hair above it. */
typedef struct
{
  const BtGraph *graph;
  BtVec origin;
  int dart; /* the nearest one hit, pointing down; or -1 */
  double x, lean;
} Ray;

static gboolean
hit_step (int step, gpointer data)
{
  Ray *ray = data;
  const BtGraph *graph = ray->graph;
  BtVec from = bt_mesh_vertex (graph->mesh, bt_graph_origin (graph, 2 * step));
  BtVec to = bt_mesh_vertex (graph->mesh, bt_graph_origin (graph, 2 * step + 1));
  gboolean rises = from.y < to.y;
  BtVec low = rises ? from : to, high = rises ? to : from;
  int dart = 2 * step + rises;
  double lean, x;
  gboolean nearer;

  if (graph->leader[step] != step || low.y > ray->origin.y || high.y <= ray->origin.y
      || MIN (low.x, high.x) >= ray->origin.x)
    return TRUE;
  lean = (high.x - low.x) / (high.y - low.y);
  x = low.x + (ray->origin.y - low.y) * lean;

  /* Steps with a common end may be closer along the ray than rounding can tell. */
  if (ray->dart >= 0 && bt_graph_origin (graph, dart) == bt_graph_origin (graph, ray->dart))
    nearer = lean < ray->lean;
  else if (ray->dart >= 0
           && bt_graph_origin (graph, dart ^ 1) == bt_graph_origin (graph, ray->dart ^ 1))
    nearer = lean > ray->lean;
  else
    nearer = x > ray->x;
  if (nearer && x < ray->origin.x)
    *ray = (Ray){ graph, ray->origin, dart, x, lean };
  return TRUE;
}

/* The face that a component lies in, or NULL if it is in none. */
static const BtFace *
find_surrounding (const BtGraph *graph, const BtChainIndex *index, const Component *component,
                  double left_edge)
{
  Ray ray = { graph, component->corner, -1, -HUGE_VAL };
  double length = component->width + graph->mesh->precision.radius;
  BtBox area = { ray.origin, ray.origin };

  while (ray.x < area.min.x && area.min.x > left_edge)
    {
      area.min.x = ray.origin.x - length;
      bt_chain_index_search (index, area, hit_step, &ray);
      length *= RAY_GROWTH;
    }
  return ray.dart < 0 ? NULL : bt_graph_left (graph, ray.dart);
}

/* Changes the count of a key among the last windings of the array, from first on. */
static void
add_winding (GArray *windings, guint first, BtWinding change)
{
  guint i = windings->len;

  while (i > first && g_array_index (windings, BtWinding, i - 1).key >= change.key)
    i--;
  if (i == windings->len || g_array_index (windings, BtWinding, i).key != change.key)
    g_array_insert_val (windings, i, change);
  else if ((g_array_index (windings, BtWinding, i).count += change.count) == 0)
    g_array_remove_index (windings, i);
}

/* Gives the face on a dart's right its windings, from those on the left. */
static void
wind_across (BtGraph *graph, int dart)
{
  const BtFace *left = bt_graph_left (graph, dart);
  BtFace *right = bt_graph_left (graph, dart ^ 1);

  right->first_winding = graph->windings->len;
  for (int i = 0; i < left->n_windings; i++)
    {
      BtWinding winding = bt_graph_winding (graph, left, i);

      g_array_append_val (graph->windings, winding);
    }
  for (int member = dart / 2; member >= 0; member = graph->next_member[member])
    {
      int key = graph->mesh->strands[bt_mesh_step (graph->mesh, member)->strand].key;

      add_winding (graph->windings, right->first_winding,
                   (BtWinding){ key, -bt_graph_rise (graph, dart, member) });
    }
  right->n_windings = graph->windings->len - right->first_winding;
}

static void
wind_component (BtGraph *graph, int outer_face, const BtFace *surrounding, GArray *queue)
{
  bt_graph_face (graph, outer_face)->first_winding = surrounding ? surrounding->first_winding : 0;
  bt_graph_face (graph, outer_face)->n_windings = surrounding ? surrounding->n_windings : 0;
  g_array_set_size (queue, 0);
  g_array_append_val (queue, outer_face);
  for (guint i = 0; i < queue->len; i++)
    {
      int start = bt_graph_face (graph, g_array_index (queue, int, i))->dart, dart = start;

      do
        {
          if (bt_graph_left (graph, dart ^ 1)->first_winding < 0)
            {
              wind_across (graph, dart);
              g_array_append_val (queue, graph->face[dart ^ 1]);
            }
          dart = bt_graph_next_in_face (graph, dart);
        }
      while (dart != start);
    }
}

static BtChainIndex *
index_steps (const BtMesh *mesh)
{
  BtBox *boxes = g_new (BtBox, mesh->steps->len);

  for (guint i = 0; i < mesh->steps->len; i++)
    boxes[i] = bt_mesh_step_box (mesh, bt_mesh_step (mesh, i));
  return bt_chain_index_new (boxes, mesh->steps->len);
}

/* From left to right, so that whatever a ray hits has its windings already. */
static void
wind_components (BtGraph *graph, GArray *components)
{
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (BtChainIndex) index = components->len > 1 ? index_steps (graph->mesh) : NULL;

  g_array_sort (components, compare_components);
  for (guint i = 0; i < components->len; i++)
    {
      const Component *component = &g_array_index (components, Component, i);
      double left_edge = g_array_index (components, Component, 0).corner.x;

      wind_component (graph, component->outer_face,
                      find_surrounding (graph, index, component, left_edge), queue);
    }
}

BtGraph *
bt_graph_new (const BtMesh *mesh)
{
  int n_steps = mesh->steps->len;
  BtGraph *graph = g_new (BtGraph, 1);
  g_autofree int *westward = g_new (int, mesh->vertices->len);
  g_autoptr (GArray) components = g_array_new (FALSE, FALSE, sizeof (Component));

  *graph = (BtGraph){ .mesh = mesh,
                      .leader = g_new (int, n_steps),
                      .next_member = g_new (int, n_steps),
                      .clockwise = g_new (int, 2 * n_steps),
                      .face = g_new (int, 2 * n_steps),
                      .degree = g_new0 (int, mesh->vertices->len),
                      .faces = g_array_new (FALSE, FALSE, sizeof (BtFace)),
                      .windings = g_array_new (FALSE, FALSE, sizeof (BtWinding)) };
  link_vertices (graph, westward);
  for (int dart = 0; dart < 2 * n_steps; dart++)
    graph->face[dart] = -1;
  for (int step = 0; step < n_steps; step++)
    if (graph->leader[step] == step && graph->face[2 * step] < 0)
      {
        Component component = walk_component (graph, 2 * step, westward);

        g_array_append_val (components, component);
      }
  if (!mesh->pruned)
    wind_components (graph, components);
  return graph;
}

void
bt_graph_free (BtGraph *graph)
{
  g_free (graph->leader);
  g_free (graph->next_member);
  g_free (graph->clockwise);
  g_free (graph->face);
  g_free (graph->degree);
  g_array_unref (graph->faces);
  g_array_unref (graph->windings);
  g_free (graph);
}
