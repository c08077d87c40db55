/* Making nodes corners, smooth, symmetric and curvature-continuous. */
#include "doc/nodes.h"

#include "doc/sketch.h"
#include "geom/bspline.h"
#include "geom/limits.h"

/* With this many points a segment has, beyond each handle, a point that sets just the curvature at
 * that end. */
#define OWN_CURVATURES 6

/* Harmonising leaves no handle shorter than this share of the other at its node or of its chord,
 * and none longer than this multiple of its chord. */
#define SHORTEST_HANDLE 0.05
#define LONGEST_HANDLE 1.5

/* Curvatures agree if they differ by less than this over the length of the handles. */
#define CURVATURE_SLOP 1e-12

/* Harmonising one node can disturb the next. Two sweeps settle all but contrived cases. */
#define HARMONY_SWEEPS 8

static void
make_corner (BtSketch *sketch, gconstpointer data)
{
  const gboolean *selected = bt_sketch_selected_nodes (sketch);

  for (int node = 0; node < bt_path_n_nodes (sketch->path); node++)
    {
      BtSide sides[2];

      if (!selected[node])
        continue;
      bt_node_sides (sketch->path, node, sides);
      if (bt_node_kind (sketch->shape, sketch->path, node) != BT_NODE_CORNER)
        {
          bt_sketch_tag (sketch, bt_sketch_point (sketch, sides[1], 0), BT_NODE_CORNER);
          continue;
        }
      for (int i = 0; i < 2; i++)
        if (sides[i].segment >= 0
            && bt_segment_is_bezier_of (&sketch->segments[sides[i].segment], 3))
          bt_sketch_move_point (sketch, sides[i], 1, bt_sketch_point (sketch, sides[i], 0));
    }
}

BtChange
bt_edit_make_corner (const BtDocument *document, const BtSelection *selection)
{
  return bt_sketch_edit (document, selection, make_corner, NULL);
}

/* The handle, or for a retracted one a third of the way to the next point that differs. */
static BtVec
extended_handle (const BtSketch *sketch, BtSide side)
{
  BtVec node = bt_sketch_point (sketch, side, 0);

  for (int steps = 1; steps < sketch->segments[side.segment].n_points; steps++)
    {
      BtVec offset = bt_vec_sub (bt_sketch_point (sketch, side, steps), node);

      if (bt_vec_length (offset) > 0)
        return steps == 1 ? offset : bt_vec_scale (offset, 1.0 / 3);
    }
  return bt_vec (0, 0);
}

/* Gives handles to the sides that need them. A line beside a curve stays a line, if it may. */
static void
provide_handles (BtSketch *sketch, const BtSide sides[2], BtNodeKind kind)
{
  for (int i = 0; i < 2; i++)
    {
      const BtSegment *own = &sketch->path->segments[sides[i].segment];
      const BtSegment *other = &sketch->path->segments[sides[!i].segment];

      if (bt_segment_has_handles (own)
          || (bt_segment_is_bezier_of (own, 1)
              && (kind == BT_NODE_SYMMETRIC || !bt_segment_has_handles (other))))
        bt_sketch_raise (sketch, sides[i].segment, BT_OWN_HANDLES);
    }
}

/* The direction of the path through a node once it is smooth. */
static BtVec
smooth_direction (const BtSketch *sketch, const BtSide sides[2])
{
  BtVec back = bt_vec_unit (extended_handle (sketch, sides[0]));
  BtVec on = bt_vec_unit (extended_handle (sketch, sides[1]));

  for (int i = 0; i < 2; i++)
    if (!bt_segment_has_handles (&sketch->segments[sides[i].segment]))
      return bt_vec_scale (bt_segment_heading (&sketch->segments[sides[i].segment], i == 0),
                           i == 0 ? -1 : 1);
  return bt_vec_equal (back, on) ? bt_vec_left (on) : bt_vec_unit (bt_vec_sub (on, back));
}

static void
align_handles (BtSketch *sketch, const BtSide sides[2], BtNodeKind kind)
{
  BtVec node = bt_sketch_point (sketch, sides[1], 0);
  BtVec direction = smooth_direction (sketch, sides);
  gboolean movable[2];
  double lengths[2];

  for (int i = 0; i < 2; i++)
    {
      movable[i] = bt_segment_has_handles (&sketch->segments[sides[i].segment]);
      lengths[i] = bt_vec_length (extended_handle (sketch, sides[i]));
    }
  if (kind == BT_NODE_SYMMETRIC && movable[0] && movable[1])
    lengths[0] = lengths[1] = (lengths[0] + lengths[1]) / 2;
  for (int i = 0; i < 2; i++)
    if (movable[i])
      bt_sketch_move_point (sketch, sides[i], 1,
                            bt_vec_step (node, direction, i == 0 ? -lengths[i] : lengths[i]));
}

static void
smooth_nodes (BtSketch *sketch, const gboolean *nodes, BtNodeKind kind)
{
  BtSide sides[2];

  for (int node = 0; node < sketch->n_segments; node++)
    if (nodes[node] && bt_node_sides (sketch->path, node, sides))
      provide_handles (sketch, sides, kind);
  for (int node = 0; node < sketch->n_segments; node++)
    if (nodes[node] && bt_node_sides (sketch->path, node, sides))
      align_handles (sketch, sides, kind);
}

static void
make_kind (BtSketch *sketch, gconstpointer data)
{
  BtNodeKind kind = *(const BtNodeKind *) data;
  const gboolean *selected = bt_sketch_selected_nodes (sketch);

  smooth_nodes (sketch, selected, kind);
  for (int node = 0; node < sketch->n_segments; node++)
    if (selected[node])
      bt_sketch_tag (sketch, sketch->segments[node].points[0], kind);
}

BtChange
bt_edit_make_smooth (const BtDocument *document, const BtSelection *selection)
{
  return bt_sketch_edit (document, selection, make_kind, &(BtNodeKind){ BT_NODE_SMOOTH });
}

BtChange
bt_edit_make_symmetric (const BtDocument *document, const BtSelection *selection)
{
  return bt_sketch_edit (document, selection, make_kind, &(BtNodeKind){ BT_NODE_SYMMETRIC });
}

static double
curvature_at (const BtSketch *sketch, BtSide side)
{
  const BtSegment *segment = &sketch->segments[side.segment];
  BtSpan span = { segment->degree, segment->points, segment->weights, segment->bulge };
  BtVec points[BT_MAX_DEGREE + 1];
  double weights[BT_MAX_DEGREE + 1];

  if (segment->knots)
    {
      double end = segment->knots[side.at_end ? segment->n_points : segment->degree];

      span = bt_bspline_span (segment, bt_bspline_interval (segment, end), points, weights);
    }
  return bt_span_curvature (&span, side.at_end);
}

static double
handle_length (const BtSketch *sketch, BtSide side)
{
  return bt_vec_length (bt_segment_handle (&sketch->segments[side.segment], side.at_end));
}

/* How many steps the point beyond the handle must take for that curvature, which is linear in it.
 * The answer isn't finite for a step along the node's tangent. */
static double
steps_to_curvature (BtSketch *sketch, BtSide side, BtVec step, double curvature)
{
  BtVec point = bt_sketch_point (sketch, side, 2);
  double now = curvature_at (sketch, side), then;

  bt_sketch_move_point (sketch, side, 2, bt_vec_add (point, step));
  then = curvature_at (sketch, side);
  bt_sketch_move_point (sketch, side, 2, point);
  return (curvature - now) / (then - now);
}

/* On a cubic the point beyond the handle is the next node's handle, and may only slide. */
static gboolean
slide_far_handle (BtSketch *sketch, BtSide side, double curvature)
{
  BtVec far = bt_sketch_point (sketch, side, 3);
  BtVec handle = bt_vec_sub (bt_sketch_point (sketch, side, 2), far);
  double chord = bt_vec_distance (far, bt_sketch_point (sketch, side, 0));
  double factor = 1 + steps_to_curvature (sketch, side, handle, curvature);
  double length = factor * bt_vec_length (handle);

  if (!(length > SHORTEST_HANDLE * chord && length < LONGEST_HANDLE * chord))
    return FALSE;
  bt_sketch_move_point (sketch, side, 2, bt_vec_step (far, handle, factor));
  return TRUE;
}

static void
set_curvature (BtSketch *sketch, BtSide side, double curvature)
{
  BtVec across;
  double steps;

  if (sketch->segments[side.segment].n_points == BT_OWN_HANDLES
      && slide_far_handle (sketch, side, curvature))
    return;

  bt_sketch_raise (sketch, side.segment, OWN_CURVATURES);
  across = bt_vec_left (bt_segment_handle (&sketch->segments[side.segment], side.at_end));
  steps = steps_to_curvature (sketch, side, across, curvature);
  if (isfinite (steps))
    bt_sketch_move_point (sketch, side, 2,
                          bt_vec_step (bt_sketch_point (sketch, side, 2), across, steps));
}

/* The curvature on each side goes with the inverse square of its handle's length. So where both
 * turn the same way, there is a place between the handles at which they agree. */
static gboolean
slide_node (BtSketch *sketch, const BtSide sides[2], const double curvatures[2])
{
  double ratio = handle_length (sketch, sides[0]) / handle_length (sketch, sides[1])
                 * sqrt (curvatures[0] / curvatures[1]);

  if (!(ratio > SHORTEST_HANDLE && ratio < 1 / SHORTEST_HANDLE))
    return FALSE;
  bt_sketch_move_point (sketch, sides[1], 0,
                        bt_vec_lerp (bt_sketch_point (sketch, sides[0], 1),
                                     bt_sketch_point (sketch, sides[1], 1), ratio / (1 + ratio)));
  return TRUE;
}

/* Returns whether there was something to do. */
static gboolean
harmonise_node (BtSketch *sketch, const BtSide sides[2])
{
  double curvatures[2], reach = 0;
  gboolean movable[2];

  for (int i = 0; i < 2; i++)
    {
      curvatures[i] = curvature_at (sketch, sides[i]);
      movable[i] = bt_segment_has_handles (&sketch->segments[sides[i].segment]);
      reach += handle_length (sketch, sides[i]);
    }
  if (!(fabs (curvatures[0] - curvatures[1]) * reach > CURVATURE_SLOP)
      || (!movable[0] && !movable[1]))
    return FALSE;

  if (movable[0] != movable[1])
    set_curvature (sketch, sides[movable[1]], curvatures[movable[0]]);
  else if (!slide_node (sketch, sides, curvatures))
    {
      /* At an inflection both sides go straight. */
      double common = curvatures[0] * curvatures[1] > 0 ? (curvatures[0] + curvatures[1]) / 2 : 0;

      set_curvature (sketch, sides[0], common);
      set_curvature (sketch, sides[1], common);
    }
  return TRUE;
}

/* The smooth nodes that have a curve on at least one side, of the selected ones if there
 * are any. */
static const gboolean *
flag_smooth_nodes (BtSketch *sketch)
{
  const gboolean *selected = bt_sketch_selected_nodes (sketch);
  gboolean *flags = bt_arena_array (sketch->arena, gboolean, sketch->n_segments);
  BtSide sides[2];

  for (int node = 0; node < sketch->n_segments; node++)
    flags[node] = (selected[node] || sketch->n_selected == 0)
                  && bt_node_sides (sketch->path, node, sides)
                  && bt_node_kind (sketch->shape, sketch->path, node) != BT_NODE_CORNER
                  && (bt_segment_has_handles (&sketch->segments[sides[0].segment])
                      || bt_segment_has_handles (&sketch->segments[sides[1].segment]));
  return flags;
}

static void
harmonise (BtSketch *sketch, gconstpointer data)
{
  const BtSelection *selection = data;
  const gboolean *nodes =
      selection->n_points == 1 ? bt_sketch_selected_nodes (sketch) : flag_smooth_nodes (sketch);
  gboolean unsettled = TRUE;
  BtSide sides[2];

  smooth_nodes (sketch, nodes, BT_NODE_SMOOTH);
  for (int sweep = 0; unsettled && sweep < HARMONY_SWEEPS; sweep++)
    {
      unsettled = FALSE;
      for (int node = 0; node < sketch->n_segments; node++)
        if (nodes[node] && bt_node_sides (sketch->path, node, sides))
          unsettled |= harmonise_node (sketch, sides);
    }
  for (int node = 0; node < sketch->n_segments; node++)
    if (nodes[node])
      bt_sketch_tag (sketch, sketch->segments[node].points[0], BT_NODE_SMOOTH);
}

BtChange
bt_edit_harmonise (const BtDocument *document, const BtSelection *selection)
{
  return bt_sketch_edit (document, selection, harmonise, selection);
}
