/* Inserting and deleting nodes, and breaking, joining, reversing and closing paths. */
#include "doc/structure.h"

#include "doc/arrange.h"
#include "doc/knots.h"
#include "doc/net.h"
#include "doc/refine.h"
#include "doc/refit.h"
#include "doc/sketch.h"

/* Nearer to an end of a span than this, a new node would only double the one there. */
#define LEAST_PARAMETER 1e-6

/* Adds both parts of a span, and selects the node between them. */
static void
add_halves (BtSketch *sketch, const BtSpan *span, double t)
{
  BtVec *points = bt_arena_array (sketch->arena, BtVec, span->degree + 1);
  double *weights = bt_arena_array (sketch->arena, double, span->degree + 1);
  BtSpan part = bt_span_part (span, 0, t, points, weights);
  BtVec middle = bt_span_end (&part);

  bt_sketch_add_span (sketch, &part);
  part = bt_span_part (span, t, 1, points, weights);
  points[0] = middle;
  bt_sketch_add_span (sketch, &part);
  bt_sketch_select (sketch, middle);
}

static void
insert_node (BtSketch *sketch, gconstpointer data)
{
  const BtPlace *place = data;
  const BtPath *path = sketch->path;
  int index = bt_path_segment_of_span (path, place->span);
  BtSegment segment = path->segments[index];

  if (segment.knots)
    {
      double u = bt_spline_parameter (&segment, place->span - path->first_span[index], place->t);

      if (bt_spline_insert_knot (sketch->arena, &segment, u))
        bt_sketch_set_segment (sketch, index, segment);
      return;
    }
  if (place->t < LEAST_PARAMETER || place->t > 1 - LEAST_PARAMETER)
    return;

  bt_sketch_clear (sketch);
  for (int i = 0; i < path->n_segments; i++)
    if (i == index)
      add_halves (sketch, &path->spans[place->span], place->t);
    else
      bt_sketch_add (sketch, path->segments[i]);
}

BtChange
bt_edit_insert_node (const BtDocument *document, const BtSelection *selection, BtHit place)
{
  g_autoptr (BtSelection) shapes = bt_selection_with_points (selection, NULL, 0);

  return bt_sketch_edit_path (document, shapes, place.shape, place.path, insert_node, &place.place);
}

static void
insert_nodes (BtSketch *sketch, gconstpointer data)
{
  const BtPath *path = sketch->path;
  const gboolean *selected = bt_sketch_selected_segments (sketch);

  bt_sketch_clear (sketch);
  bt_sketch_keep_selection (sketch);
  for (int i = 0; i < path->n_segments; i++)
    if (!selected[i])
      bt_sketch_add (sketch, path->segments[i]);
    else if (path->segments[i].knots)
      bt_sketch_add (sketch, bt_spline_halve (sketch->arena, &path->segments[i]));
    else
      add_halves (sketch, &path->spans[path->first_span[i]], 0.5);
}

BtChange
bt_edit_insert_nodes (const BtDocument *document, const BtSelection *selection)
{
  return bt_sketch_edit (document, selection, insert_nodes, NULL);
}

/* At the end of an open path, a B-spline or a Bézier curve past the cubic only loses a point. */
static gboolean
leaves_its_polygon (const BtPath *path, BtPointId point)
{
  const BtSegment *segment = &path->segments[point.segment];
  int node = bt_node_of_point (path, point);

  if (node < 0)
    return !bt_segment_is_bezier_of (segment, 3);
  return !path->closed && (node == 0 || node == path->n_segments)
         && (segment->knots || segment->degree > 3);
}

/* Deals with the selected points that leave the numbering of segments as it is, and flags the nodes
 * that are still to go. Returns FALSE if nothing is left of a segment that is the whole path. */
static gboolean
delete_inner_points (BtSketch *sketch, gboolean *doomed)
{
  for (int i = sketch->n_selected - 1; i >= 0; i--)
    {
      BtPointId point = sketch->selected[i];
      BtSegment segment = sketch->segments[point.segment];
      int node = bt_node_of_point (sketch->path, point);

      if (leaves_its_polygon (sketch->path, point))
        {
          if (bt_segment_drop_point (sketch->arena, &segment, point.index))
            {
              bt_sketch_set_segment (sketch, point.segment, segment);
              continue;
            }
          if (sketch->n_segments == 1)
            return FALSE;
        }
      else if (node < 0)
        bt_sketch_move (sketch, point.segment, point.index,
                        segment.points[point.index == 1 ? 0 : 3]);
      if (node >= 0)
        doomed[node] = TRUE;
    }
  return TRUE;
}

/* Adds one segment for those from one node up to another, going round a closed path's end. */
static void
add_refitted (BtSketch *sketch, const BtSegment *segments, int from, int to)
{
  const BtPath *path = sketch->path;
  int n = path->n_segments;
  int first = path->first_span[from % n];
  int n_spans = (path->first_span[to % n] - first + path->n_spans - 1) % path->n_spans + 1;

  bt_sketch_add (sketch, to == from + 1 ? segments[from % n]
                                        : bt_refit (sketch->arena, path, first, n_spans));
}

static void
delete_points (BtSketch *sketch, gconstpointer data)
{
  int n_nodes = bt_path_n_nodes (sketch->path);
  g_autofree gboolean *doomed = g_new0 (gboolean, n_nodes);
  g_autoptr (GArray) kept = g_array_new (FALSE, FALSE, sizeof (int));
  const BtSegment *segments;
  gboolean survives;

  if (sketch->n_selected == 0)
    return;
  survives = delete_inner_points (sketch, doomed);
  segments = bt_sketch_snapshot (sketch);
  for (int node = 0; node < n_nodes; node++)
    if (!doomed[node])
      g_array_append_val (kept, node);

  bt_sketch_clear (sketch);
  if (!survives || kept->len < (guint) MIN (n_nodes, 2))
    return;
  if (sketch->path->closed)
    g_array_append_vals (kept, &(int){ g_array_index (kept, int, 0) + n_nodes }, 1);
  for (guint i = 1; i < kept->len; i++)
    add_refitted (sketch, segments, g_array_index (kept, int, i - 1), g_array_index (kept, int, i));
}

BtChange
bt_edit_delete_points (const BtDocument *document, const BtSelection *selection)
{
  return bt_sketch_edit (document, selection, delete_points, NULL);
}

/* Cuts the path before each flagged segment, and leaves that out if asked to. */
static void
cut_before (BtSketch *sketch, const gboolean *flags, gboolean leave_out)
{
  const BtPath *path = sketch->path;
  int n = path->n_segments, first = 0;

  while (first < n && !flags[first])
    first++;
  if (first == n || sketch->n_selected == 0)
    return;

  bt_sketch_clear (sketch);
  bt_sketch_set_closed (sketch, FALSE);
  bt_sketch_keep_selection (sketch);
  for (int step = 0; step < n; step++)
    {
      int i = path->closed ? (first + step) % n : step;

      if (flags[i])
        bt_sketch_finish_path (sketch);
      if (!flags[i] || !leave_out)
        bt_sketch_add (sketch, path->segments[i]);
    }
}

static void
delete_segments (BtSketch *sketch, gconstpointer data)
{
  cut_before (sketch, bt_sketch_selected_segments (sketch), TRUE);
}

BtChange
bt_edit_delete_segments (const BtDocument *document, const BtSelection *selection)
{
  return bt_sketch_edit (document, selection, delete_segments, NULL);
}

static void
break_at_nodes (BtSketch *sketch, gconstpointer data)
{
  cut_before (sketch, bt_sketch_selected_nodes (sketch), FALSE);
}

BtChange
bt_edit_break (const BtDocument *document, const BtSelection *selection)
{
  return bt_sketch_edit (document, selection, break_at_nodes, NULL);
}

/* Adds the segments of a path, or of the same path backwards. */
static void
add_path (BtSketch *sketch, const BtPath *path, gboolean backwards)
{
  g_autoptr (BtPath) reversed = backwards ? bt_path_reverse (path) : NULL;

  for (int i = 0; i < path->n_segments; i++)
    bt_sketch_add (sketch, backwards ? bt_segment_copy (sketch->arena, &reversed->segments[i])
                                     : path->segments[i]);
}

static void
reverse (BtSketch *sketch, gconstpointer data)
{
  bt_sketch_clear (sketch);
  bt_sketch_keep_selection (sketch);
  add_path (sketch, sketch->path, TRUE);
}

BtChange
bt_edit_reverse (const BtDocument *document, const BtSelection *selection)
{
  return bt_sketch_edit (document, selection, reverse, NULL);
}

static void
close_path (BtSketch *sketch, gconstpointer data)
{
  bt_sketch_set_closed (sketch, TRUE);
}

BtChange
bt_edit_close (const BtDocument *document, const BtSelection *selection)
{
  return bt_sketch_edit (document, selection, close_path, NULL);
}

gboolean
bt_point_is_open_end (const BtDocument *document, BtPointId point)
{
  const BtPath *path = bt_point_path (document, point);
  int node = bt_node_of_point (path, point);

  return !path->closed && (node == 0 || node == path->n_segments);
}

/* Whether an open end is the start of its path. */
static gboolean
is_start (BtPointId end)
{
  return end.index == 0;
}

typedef struct
{
  BtPointId ends[2];
  gboolean with_line;
} Join;

/* Moves an open end, and a cubic's handle with it. */
static void
move_end (BtSketch *sketch, BtSide side, BtVec to)
{
  BtSegment segment = bt_segment_copy (sketch->arena, &sketch->segments[side.segment]);
  BtVec *points = (BtVec *) segment.points;

  if (bt_segment_is_bezier_of (&segment, 3))
    points[side.at_end ? 2 : 1] = bt_vec_add (to, bt_segment_handle (&segment, side.at_end));
  points[bt_segment_index_from (&segment, side.at_end, 0)] = to;
  bt_sketch_set_segment (sketch, side.segment, segment);
}

static void
join (BtSketch *sketch, gconstpointer data)
{
  const Join *self = data;
  const BtPointId *ends = self->ends;
  gboolean closing = ends[0].path == ends[1].path;
  const BtPath *other = sketch->shape->paths[ends[1].path];
  BtSide tail = { sketch->n_segments - 1, TRUE };
  BtVec gap[2];

  bt_sketch_clear (sketch);
  if (sketch->index != ends[0].path)
    return;
  add_path (sketch, sketch->path, !closing && is_start (ends[0]));
  gap[0] = bt_sketch_point (sketch, tail, 0);
  gap[1] = closing || is_start (ends[1]) ? bt_path_start (other) : bt_path_end (other);
  if (self->with_line && !bt_vec_equal (gap[0], gap[1]))
    bt_sketch_add_span (sketch, &(BtSpan){ 1, gap });
  if (closing)
    bt_sketch_set_closed (sketch, TRUE);
  else
    add_path (sketch, other, !is_start (ends[1]));

  if (!self->with_line)
    {
      gap[0] = gap[1] = bt_vec_lerp (gap[0], gap[1], 0.5);
      move_end (sketch, tail, gap[0]);
      move_end (sketch, (BtSide){ closing ? 0 : tail.segment + 1, FALSE }, gap[0]);
    }
  bt_sketch_select (sketch, gap[0]);
  bt_sketch_select (sketch, gap[1]);
}

static gboolean
find_two_ends (const BtDocument *document, const BtSelection *selection, BtPointId ends[2])
{
  int count = 0;

  for (int i = 0; i < selection->n_points && count <= 2; i++)
    {
      BtPointId point = selection->points[i];

      if (bt_point_is_open_end (document, point)
          && bt_shape_is_editable (bt_document_shape (document, point.shape)) && count++ < 2)
        ends[count - 1] = point;
    }
  return count == 2;
}

/* Whether they are the ends of one line or arc, of which nothing would be left. */
static gboolean
would_vanish (const BtDocument *document, const BtPointId ends[2])
{
  return ends[0].shape == ends[1].shape && ends[0].path == ends[1].path
         && bt_path_n_control_points (bt_point_path (document, ends[0])) == 2;
}

/* Returns a new document in which both ends belong to one shape, and renames them. */
static BtDocument *
combine_owners (const BtDocument *document, BtPointId ends[2])
{
  g_autoptr (BtSelection) both = bt_selection_new (NULL, 0, ends, 2);
  g_auto (BtChange) combined = bt_edit_combine (document, both);
  int gone = bt_document_shape (combined.document, ends[0].shape) != NULL;

  if (ends[0].shape != ends[1].shape)
    {
      ends[gone].shape = ends[!gone].shape;
      ends[gone].path += bt_document_shape (document, ends[!gone].shape)->n_paths;
    }
  return g_steal_pointer (&combined.document);
}

static BtChange
join_ends (const BtDocument *document, const BtSelection *selection, gboolean with_line)
{
  Join self = { .with_line = with_line };
  g_autoptr (BtDocument) combined = NULL;
  g_autoptr (BtSelection) ends = NULL;

  if (!find_two_ends (document, selection, self.ends)
      || (!with_line && would_vanish (document, self.ends)))
    return bt_change_nothing (document, selection);
  combined = combine_owners (document, self.ends);
  ends = bt_selection_new (NULL, 0, self.ends, 2);
  return bt_sketch_edit (combined, ends, join, &self);
}

BtChange
bt_edit_join (const BtDocument *document, const BtSelection *selection)
{
  return join_ends (document, selection, FALSE);
}

BtChange
bt_edit_join_with_line (const BtDocument *document, const BtSelection *selection)
{
  return join_ends (document, selection, TRUE);
}

typedef struct
{
  const BtPath *path;
  gboolean at_start;
} Extension;

static void
extend (BtSketch *sketch, gconstpointer data)
{
  const Extension *extension = data;
  const BtPath *path = sketch->path;
  BtVec other_end = extension->at_start ? bt_path_end (path) : bt_path_start (path);

  bt_sketch_clear (sketch);
  if (extension->at_start)
    add_path (sketch, extension->path, TRUE);
  add_path (sketch, path, FALSE);
  if (!extension->at_start)
    add_path (sketch, extension->path, FALSE);
  bt_sketch_set_closed (sketch, bt_vec_equal (bt_path_end (extension->path), other_end));
}

BtChange
bt_edit_extend (const BtDocument *document, BtPointId end, const BtPath *extension)
{
  g_autoptr (BtSelection) nothing = bt_selection_new_empty ();

  return bt_sketch_edit_path (document, nothing, end.shape, end.path, extend,
                              &(Extension){ extension, is_start (end) });
}
