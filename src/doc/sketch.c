/* The changes that an edit can make to the working copy of a path. */
#include "doc/sketch-private.h"

#include "doc/net.h"
#include "doc/refine.h"

#include <string.h>

static guint
hash_position (gconstpointer key)
{
  /* Adding zero makes both zeros the same. */
  BtVec at = bt_vec_add (*(const BtVec *) key, bt_vec (0, 0));
  guint64 bits[2];

  memcpy (bits, &at, sizeof bits);
  bits[0] ^= bits[1] * 31;
  return (guint) (bits[0] ^ (bits[0] >> 32));
}

static gboolean
equal_positions (gconstpointer a, gconstpointer b)
{
  return bt_vec_equal (*(const BtVec *) a, *(const BtVec *) b);
}

GHashTable *
bt_position_table_new (void)
{
  return g_hash_table_new (hash_position, equal_positions);
}

static BtSegment *
change_segment (Sketch *self, int index)
{
  self->changed = TRUE;
  return &g_array_index (self->segments, BtSegment, index);
}

void
bt_sketch_publish (Sketch *self)
{
  self->sketch.segments = (BtSegment *) self->segments->data;
  self->sketch.n_segments = self->segments->len;
}

const gboolean *
bt_sketch_selected_nodes (BtSketch *sketch)
{
  int n_nodes = bt_path_n_nodes (sketch->path);
  gboolean *flags = bt_arena_array (sketch->arena, gboolean, n_nodes);

  memset (flags, 0, n_nodes * sizeof *flags);
  for (int i = 0; i < sketch->n_selected; i++)
    {
      int node = bt_node_of_point (sketch->path, sketch->selected[i]);

      if (node >= 0)
        flags[node] = TRUE;
    }
  return flags;
}

const gboolean *
bt_sketch_selected_segments (BtSketch *sketch)
{
  const BtPath *path = sketch->path;
  const gboolean *nodes = bt_sketch_selected_nodes (sketch);
  gboolean *flags = bt_arena_array (sketch->arena, gboolean, path->n_segments);

  for (int i = 0; i < path->n_segments; i++)
    flags[i] = sketch->n_selected == 0 || path->n_segments == 1
               || (nodes[i] && nodes[(i + 1) % bt_path_n_nodes (path)]);
  for (int i = 0; i < sketch->n_selected; i++)
    if (bt_node_of_point (path, sketch->selected[i]) < 0)
      flags[sketch->selected[i].segment] = TRUE;
  return flags;
}

const BtSegment *
bt_sketch_snapshot (BtSketch *sketch)
{
  g_hash_table_remove_all (((Sketch *) sketch)->writable);
  return bt_arena_copy (sketch->arena, sketch->segments, sketch->n_segments * sizeof (BtSegment));
}

void
bt_sketch_set_segment (BtSketch *sketch, int index, BtSegment segment)
{
  *change_segment ((Sketch *) sketch, index) = segment;
}

void
bt_sketch_raise (BtSketch *sketch, int index, int n_points)
{
  while (sketch->segments[index].n_points < n_points)
    bt_sketch_set_segment (sketch, index,
                           bt_segment_raise (sketch->arena, &sketch->segments[index]));
}

/* Returns the array itself if it is a copy already, and else a copy. */
static gpointer
make_writable (Sketch *self, gconstpointer array, gsize size)
{
  gpointer copy;

  if (g_hash_table_contains (self->writable, array))
    return (gpointer) array;
  copy = bt_arena_copy (self->sketch.arena, array, size);
  g_hash_table_add (self->writable, copy);
  return copy;
}

/* The step at which a segment's points repeat; their count if they don't. */
static int
period_of (const Sketch *self, const BtSegment *segment)
{
  return segment->n_points - (bt_path_is_periodic (self->sketch.path) ? segment->degree : 0);
}

void
bt_sketch_move_in_segment (Sketch *self, int segment, int index, BtVec to)
{
  BtSegment *own = change_segment (self, segment);
  BtVec *points = make_writable (self, own->points, own->n_points * sizeof *points);
  int period = period_of (self, own);

  for (int i = index % period; i < own->n_points; i += period)
    points[i] = to;
  own->points = points;
}

void
bt_sketch_move (BtSketch *sketch, int segment, int index, BtVec to)
{
  Sketch *self = (Sketch *) sketch;
  gboolean outermost = index == 0 || index == sketch->segments[segment].n_points - 1;
  BtSide sides[2];

  if (outermost && bt_node_sides (sketch->path, segment + (index > 0), sides))
    {
      bt_sketch_move_in_segment (self, sides[0].segment,
                                 sketch->segments[sides[0].segment].n_points - 1, to);
      bt_sketch_move_in_segment (self, sides[1].segment, 0, to);
    }
  else
    bt_sketch_move_in_segment (self, segment, index, to);
}

void
bt_sketch_set_weight (BtSketch *sketch, int segment, int index, double weight)
{
  Sketch *self = (Sketch *) sketch;
  BtSegment *own = change_segment (self, segment);
  int period = period_of (self, own);
  double *weights;

  if (own->weights)
    weights = make_writable (self, own->weights, own->n_points * sizeof *weights);
  else
    {
      weights = bt_arena_array (sketch->arena, double, own->n_points);
      for (int i = 0; i < own->n_points; i++)
        weights[i] = 1;
    }
  for (int i = index % period; i < own->n_points; i += period)
    weights[i] = weight;
  own->weights = weights;
}

void
bt_sketch_set_closed (BtSketch *sketch, gboolean closed)
{
  Sketch *self = (Sketch *) sketch;

  self->changed |= closed != self->closed;
  self->closed = closed;
}

BtVec
bt_sketch_point (const BtSketch *sketch, BtSide side, int steps)
{
  const BtSegment *segment = &sketch->segments[side.segment];

  return segment->points[bt_segment_index_from (segment, side.at_end, steps)];
}

void
bt_sketch_move_point (BtSketch *sketch, BtSide side, int steps, BtVec to)
{
  bt_sketch_move (sketch, side.segment,
                  bt_segment_index_from (&sketch->segments[side.segment], side.at_end, steps), to);
}

void
bt_sketch_clear (BtSketch *sketch)
{
  Sketch *self = (Sketch *) sketch;

  self->picks = bt_position_table_new ();
  self->changed = TRUE;
  g_array_set_size (self->segments, 0);
  bt_sketch_publish (self);
}

void
bt_sketch_add (BtSketch *sketch, BtSegment segment)
{
  Sketch *self = (Sketch *) sketch;

  g_array_append_val (self->segments, segment);
  bt_sketch_publish (self);
}

void
bt_sketch_add_span (BtSketch *sketch, const BtSpan *span)
{
  bt_sketch_add (sketch, bt_segment_of_span (sketch->arena, span));
}

void
bt_sketch_select (BtSketch *sketch, BtVec at)
{
  g_hash_table_add (((Sketch *) sketch)->picks, bt_arena_copy (sketch->arena, &at, sizeof at));
}

void
bt_sketch_keep_selection (BtSketch *sketch)
{
  for (int i = 0; i < sketch->n_selected; i++)
    {
      BtPointId point = sketch->selected[i];

      bt_sketch_select (sketch, sketch->path->segments[point.segment].points[point.index]);
    }
}

void
bt_sketch_tag (BtSketch *sketch, BtVec at, BtNodeKind kind)
{
  Sketch *self = (Sketch *) sketch;

  self->changed = TRUE;
  g_hash_table_insert (self->kinds, bt_arena_copy (sketch->arena, &at, sizeof at),
                       GINT_TO_POINTER (kind));
}
