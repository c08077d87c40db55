/* Snaps close vertices together, bends steps through the vertices near them and cuts steps where
 * they cross, again and again until a round finds nothing to do. That last round is the proof. */
#include "approx/trim/snap.h"

#include "approx/trim/chain-index.h"

/* Most meshes settle in three rounds. One that takes this many is going in circles. */
#define MAX_ROUNDS 40

#define FIRST_GRID_SIZE 256
#define PAIRS_PER_CHECK 16384

/* A vertex to be put into a step. */
typedef struct
{
  double along;
  int vertex;
  int next; /* the step's next cut, counted from 1; 0 ends the list */
} Cut;

typedef struct
{
  BtMesh *mesh;

  /* The vertices that others snap to, counted from 1, hashed by cells two radii wide. */
  int *grid;
  gsize grid_size, n_in_grid;

  GArray *touched; /* of int: the steps that take part in this round */
  GArray *cuts;
  int *first_cut; /* of each touched step, like Cut.next */
  guint n_pairs;
  GError **error;
} Snapping;

static gint64
cell_of (const Snapping *self, double coordinate)
{
  return (gint64) floor (coordinate / (2 * self->mesh->precision.radius));
}

static gsize
slot_of (const Snapping *self, guint64 x, guint64 y)
{
  guint64 hash = x * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15) + y;

  hash = (hash ^ hash >> 29) * G_GUINT64_CONSTANT (0xbf58476d1ce4e5b9);
  return (hash >> 32) & (self->grid_size - 1);
}

static gsize
next_slot (const Snapping *self, gsize slot)
{
  return (slot + 1) & (self->grid_size - 1);
}

static void
put_in_grid (Snapping *self, int vertex)
{
  BtVec point = bt_mesh_vertex (self->mesh, vertex);
  gsize slot = slot_of (self, cell_of (self, point.x), cell_of (self, point.y));

  while (self->grid[slot] != 0)
    slot = next_slot (self, slot);
  self->grid[slot] = vertex + 1;
}

static void
add_to_grid (Snapping *self, int vertex)
{
  if (4 * ++self->n_in_grid > self->grid_size)
    {
      g_autofree int *old = self->grid;
      gsize old_size = self->grid_size;

      self->grid_size *= 4;
      self->grid = g_new0 (int, self->grid_size);
      for (gsize i = 0; i < old_size; i++)
        if (old[i] != 0)
          put_in_grid (self, old[i] - 1);
    }
  put_in_grid (self, vertex);
}

/* The nearest vertex of the grid within the radius, or -1. */
static int
find_in_grid (const Snapping *self, BtVec point)
{
  double radius = self->mesh->precision.radius, least = radius * radius;
  gint64 left = cell_of (self, point.x - radius), right = cell_of (self, point.x + radius);
  gint64 bottom = cell_of (self, point.y - radius), top = cell_of (self, point.y + radius);
  int nearest = -1;

  for (gint64 x = left; x <= right; x++)
    for (gint64 y = bottom; y <= top; y++)
      for (gsize slot = slot_of (self, x, y); self->grid[slot] != 0; slot = next_slot (self, slot))
        {
          BtVec way = bt_vec_sub (bt_mesh_vertex (self->mesh, self->grid[slot] - 1), point);

          if (bt_vec_dot (way, way) <= least)
            {
              least = bt_vec_dot (way, way);
              nearest = self->grid[slot] - 1;
            }
        }
  return nearest;
}

static void
weld_vertex (Snapping *self, int vertex, int *welded)
{
  int target;

  if (welded[vertex] != 0)
    return;
  target = find_in_grid (self, bt_mesh_vertex (self->mesh, vertex));
  if (target < 0)
    add_to_grid (self, target = vertex);
  welded[vertex] = target + 1;
}

/* Merges the ends of touched steps, and drops the steps that this leaves no length. */
static void
weld (Snapping *self)
{
  GArray *steps = self->mesh->steps;
  g_autofree int *welded = g_new0 (int, self->mesh->vertices->len); /* counted from 1 */
  int n = 0;

  for (guint i = 0; i < steps->len; i++)
    if (bt_mesh_step (self->mesh, i)->touched)
      {
        weld_vertex (self, bt_mesh_step (self->mesh, i)->from, welded);
        weld_vertex (self, bt_mesh_step (self->mesh, i)->to, welded);
      }
  for (guint i = 0; i < steps->len; i++)
    {
      BtStep step = *bt_mesh_step (self->mesh, i);

      step.from = welded[step.from] != 0 ? welded[step.from] - 1 : step.from;
      step.to = welded[step.to] != 0 ? welded[step.to] - 1 : step.to;
      step.fresh = step.touched;
      if (step.from != step.to)
        g_array_index (steps, BtStep, n++) = step;
    }
  g_array_set_size (steps, n);
}

static const BtStep *
touched_step (const Snapping *self, int index)
{
  return bt_mesh_step (self->mesh, g_array_index (self->touched, int, index));
}

static void
add_cut (Snapping *self, int index, int vertex)
{
  const BtStep *step = touched_step (self, index);
  BtVec from = bt_mesh_vertex (self->mesh, step->from);
  Cut cut = { bt_vec_dot (bt_vec_sub (bt_mesh_vertex (self->mesh, vertex), from),
                          bt_vec_sub (bt_mesh_vertex (self->mesh, step->to), from)),
              vertex, self->first_cut[index] };

  if (vertex == step->from || vertex == step->to)
    return;
  g_array_append_val (self->cuts, cut);
  self->first_cut[index] = self->cuts->len;
}

/* Bends a step through a vertex near it, if both parts come out shorter: that can't go on for
 * ever. Else sets side to the vertex's distance to its left, times its length. */
static gboolean
bend (Snapping *self, int index, int vertex, double *side)
{
  const BtStep *step = touched_step (self, index);
  BtVec from = bt_mesh_vertex (self->mesh, step->from), to = bt_mesh_vertex (self->mesh, step->to);
  BtVec point = bt_mesh_vertex (self->mesh, vertex);
  BtVec way = bt_vec_sub (to, from), first = bt_vec_sub (point, from),
        rest = bt_vec_sub (to, point);

  *side = 0;
  if (vertex == step->from || vertex == step->to)
    return FALSE;
  *side = bt_vec_cross (way, first);
  if (fabs (*side) > self->mesh->precision.radius * bt_vec_length (way)
      || bt_vec_dot (rest, bt_vec_add (way, first)) <= 0
      || bt_vec_dot (first, bt_vec_add (way, rest)) <= 0)
    return FALSE;
  add_cut (self, index, vertex);
  return TRUE;
}

static void
cross (Snapping *self, int first, int second, double share)
{
  const BtStep *step = touched_step (self, second);
  BtVec from = bt_mesh_vertex (self->mesh, step->from);
  BtVec point = bt_vec_step (from, bt_vec_sub (bt_mesh_vertex (self->mesh, step->to), from), share);
  int vertex = find_in_grid (self, point);

  if (vertex < 0)
    add_to_grid (self, vertex = bt_mesh_add_vertex (self->mesh, point));
  add_cut (self, first, vertex);
  add_cut (self, second, vertex);
}

static gboolean
straddle (double a, double b)
{
  return (a < 0 && b > 0) || (a > 0 && b < 0);
}

static gboolean
meet (int first, int second, gpointer data)
{
  Snapping *self = data;
  const BtStep *a = touched_step (self, first), *b = touched_step (self, second);

  if (a->fresh || b->fresh)
    {
      double side[4];
      int n_bent = bend (self, first, b->from, &side[0]) + bend (self, first, b->to, &side[1]);

      n_bent += bend (self, second, a->from, &side[2]) + bend (self, second, a->to, &side[3]);

      /* Steps in one line, end to end, straddle each other by rounding alone. */
      if (n_bent == 0 && straddle (side[0], side[1]) && straddle (side[2], side[3])
          && bt_box_overlaps (bt_mesh_step_box (self->mesh, a), bt_mesh_step_box (self->mesh, b)))
        cross (self, first, second, side[0] / (side[0] - side[1]));
    }
  return ++self->n_pairs % PAIRS_PER_CHECK != 0
         || bt_trim_may_continue (&self->mesh->precision, self->mesh->steps->len + self->cuts->len,
                                  self->mesh->n_stretches, self->error);
}

static gboolean
find_cuts (Snapping *self)
{
  const BtMesh *mesh = self->mesh;
  g_autoptr (BtChainIndex) index = NULL;
  BtBox *boxes;

  g_array_set_size (self->touched, 0);
  g_array_set_size (self->cuts, 0);
  for (int i = 0; i < (int) mesh->steps->len; i++)
    if (bt_mesh_step (mesh, i)->touched)
      g_array_append_val (self->touched, i);

  g_free (self->first_cut);
  self->first_cut = g_new0 (int, self->touched->len);
  boxes = g_new (BtBox, self->touched->len);
  for (guint i = 0; i < self->touched->len; i++)
    boxes[i] =
        bt_box_grow (bt_mesh_step_box (mesh, touched_step (self, i)), mesh->precision.radius);
  index = bt_chain_index_new (boxes, self->touched->len);
  return bt_chain_index_pairs (index, meet, self);
}

static int
compare_cuts (gconstpointer first, gconstpointer second)
{
  const Cut *a = first, *b = second;

  return a->along != b->along ? (a->along < b->along ? -1 : 1) : a->vertex - b->vertex;
}

static void
cut_step (const Snapping *self, BtStep step, int first_cut, GArray *sorted, GArray *steps)
{
  int end = step.to;

  g_array_set_size (sorted, 0);
  for (int i = first_cut; i != 0; i = g_array_index (self->cuts, Cut, i - 1).next)
    g_array_append_val (sorted, g_array_index (self->cuts, Cut, i - 1));
  g_array_sort (sorted, compare_cuts);

  for (guint i = 0; i <= sorted->len; i++)
    {
      step.to = i < sorted->len ? g_array_index (sorted, Cut, i).vertex : end;
      if (step.to != step.from)
        g_array_append_val (steps, step);
      step.from = step.to;
    }
}

static void
apply_cuts (Snapping *self)
{
  g_autoptr (GArray) old = self->mesh->steps;
  g_autoptr (GArray) sorted = g_array_new (FALSE, FALSE, sizeof (Cut));
  GArray *steps = g_array_sized_new (FALSE, FALSE, sizeof (BtStep), old->len + self->cuts->len);
  int n_touched = 0;

  for (guint i = 0; i < old->len; i++)
    {
      BtStep step = g_array_index (old, BtStep, i);
      int first_cut = step.touched ? self->first_cut[n_touched++] : 0;

      step.fresh = first_cut != 0;
      if (step.fresh)
        cut_step (self, step, first_cut, sorted, steps);
      else
        g_array_append_val (steps, step);
    }
  self->mesh->steps = steps;
}

static gboolean
settle (Snapping *self)
{
  weld (self);
  for (int round = 0; round < MAX_ROUNDS; round++)
    {
      if (!find_cuts (self))
        return FALSE;
      if (self->cuts->len == 0)
        return TRUE;
      apply_cuts (self);
    }
  return bt_trim_fail (bt_mesh_vertex (self->mesh, g_array_index (self->cuts, Cut, 0).vertex),
                       self->error);
}

gboolean
bt_mesh_snap (BtMesh *mesh, GError **error)
{
  g_autoptr (GArray) touched = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (GArray) cuts = g_array_new (FALSE, FALSE, sizeof (Cut));
  Snapping self = { .mesh = mesh,
                    .grid = g_new0 (int, FIRST_GRID_SIZE),
                    .grid_size = FIRST_GRID_SIZE,
                    .touched = touched,
                    .cuts = cuts,
                    .error = error };
  gboolean settled = settle (&self);

  g_free (self.grid);
  g_free (self.first_cut);
  return settled;
}
