/* Moving points and bending segments, and what that does to the smooth nodes beside them. */
#include "doc/nodes.h"

#include "doc/knots.h"
#include "doc/sketch.h"
#include "geom/arc.h"
#include "geom/bernstein.h"
#include "geom/bspline.h"
#include "geom/limits.h"

/* A handle that has moved against its node by less than this share of its length hasn't. */
#define ROUNDING 1e-9

/* A segment is grabbed no nearer to an end than this, where its handles have next to no hold. */
#define LEAST_GRIP 0.05

/* The bulge of an arc that is within a hundredth of a radian of a whole turn. */
#define MAX_BULGE 400

/* A joint before and after points have moved. */
typedef struct
{
  BtSketch *sketch;
  const BtSegment *old;
  BtSide sides[2];
  BtNodeKind kind;
} Joint;

static BtVec
offset_in (const BtSegment *segments, BtSide side)
{
  return bt_segment_handle (&segments[side.segment], side.at_end);
}

static gboolean
has_turned (const Joint *joint, BtSide side)
{
  BtVec old = offset_in (joint->old, side);

  return bt_vec_distance (old, offset_in (joint->sketch->segments, side))
             > ROUNDING * bt_vec_length (old)
         || joint->old[side.segment].bulge != joint->sketch->segments[side.segment].bulge;
}

static gboolean
has_handle (const Joint *joint, int side)
{
  return bt_segment_has_handles (&joint->sketch->segments[joint->sides[side].segment]);
}

/* Puts a handle opposite the other side of its node. */
static void
oppose (const Joint *joint, int side, double length)
{
  BtSide other = joint->sides[!side];
  BtVec heading = bt_segment_heading (&joint->sketch->segments[other.segment], other.at_end);

  if (bt_vec_length (heading) > 0)
    bt_sketch_move_point (
        joint->sketch, joint->sides[side], 1,
        bt_vec_step (bt_sketch_point (joint->sketch, other, 0), heading, -length));
}

/* A line or an arc dictates the direction, and the handle beside it can only slide. */
static void
follow_rigid_side (const Joint *joint)
{
  int side = has_handle (joint, 1);
  BtSide own = joint->sides[side], rigid = joint->sides[!side];
  BtVec offset = offset_in (joint->sketch->segments, own);
  BtVec heading = bt_segment_heading (&joint->sketch->segments[rigid.segment], rigid.at_end);

  if (has_turned (joint, own))
    oppose (joint, side, fmax (0, -bt_vec_dot (offset, heading)));
  else if (has_turned (joint, rigid))
    oppose (joint, side, bt_vec_length (offset));
}

/* The handle that was moved turns the other. Where that can't follow, because it was moved too or
 * because a quadratic shares it with the next node, the node keeps its place between them. */
static void
follow_handle (const Joint *joint)
{
  BtSketch *sketch = joint->sketch;
  gboolean turned[2] = { has_turned (joint, joint->sides[0]), has_turned (joint, joint->sides[1]) };
  int follower = turned[0];
  double in = bt_vec_length (offset_in (joint->old, joint->sides[0]));
  double out = bt_vec_length (offset_in (joint->old, joint->sides[1]));

  if (!turned[0] && !turned[1])
    return;
  if (turned[follower] || sketch->segments[joint->sides[follower].segment].n_points == 3)
    bt_sketch_move_point (sketch, joint->sides[1], 0,
                          bt_vec_lerp (bt_sketch_point (sketch, joint->sides[0], 1),
                                       bt_sketch_point (sketch, joint->sides[1], 1),
                                       in / (in + out)));
  else if (joint->kind == BT_NODE_SYMMETRIC)
    oppose (joint, follower, bt_vec_length (offset_in (sketch->segments, joint->sides[!follower])));
  else
    oppose (joint, follower, follower ? out : in);
}

static gboolean
is_touched (const Joint *joint, int side)
{
  const BtSegment *now = &joint->sketch->segments[joint->sides[side].segment];
  const BtSegment *old = &joint->old[joint->sides[side].segment];

  return now->points != old->points || now->bulge != old->bulge;
}

/* Restores the kinds that the nodes had, by comparing the segments with the old ones. Lines and
 * arcs go first, since they yield to nothing. */
static void
realign (BtSketch *sketch, const BtSegment *old)
{
  for (int n_handles = 1; n_handles <= 2; n_handles++)
    for (int node = 0; node < sketch->n_segments; node++)
      {
        Joint joint = { sketch, old };

        if (!bt_node_sides (sketch->path, node, joint.sides)
            || (!is_touched (&joint, 0) && !is_touched (&joint, 1))
            || has_handle (&joint, 0) + has_handle (&joint, 1) != n_handles)
          continue;
        joint.kind = bt_node_kind (sketch->shape, sketch->path, node);
        if (joint.kind != BT_NODE_CORNER && n_handles == 1)
          follow_rigid_side (&joint);
        else if (joint.kind != BT_NODE_CORNER)
          follow_handle (&joint);
        bt_sketch_tag (sketch, bt_sketch_point (sketch, joint.sides[1], 0), joint.kind);
      }
}

/* A scaling about a point, which then goes to another. */
typedef struct
{
  BtVec from, to, factors;
} Step;

/* Exact for a coordinate that is the step's own, or that the step leaves alone. */
static double
step_coordinate (double value, double from, double to, double factor)
{
  return from == to && factor == 1 ? value : to + (value - from) * factor;
}

static void
step_point (BtSketch *sketch, int segment, int index, const Step *step)
{
  BtVec old = sketch->path->segments[segment].points[index];

  bt_sketch_move (sketch, segment, index,
                  bt_vec (step_coordinate (old.x, step->from.x, step->to.x, step->factors.x),
                          step_coordinate (old.y, step->from.y, step->to.y, step->factors.y)));
}

static void
carry_handles (BtSketch *sketch, int node, const Step *step)
{
  gboolean smooth = bt_node_kind (sketch->shape, sketch->path, node) != BT_NODE_CORNER;
  BtSide sides[2];

  bt_node_sides (sketch->path, node, sides);
  for (int i = 0; i < 2; i++)
    {
      const BtSegment *segment = sides[i].segment < 0 ? NULL : &sketch->segments[sides[i].segment];

      if (segment && bt_segment_has_handles (segment)
          && (smooth || bt_segment_is_bezier_of (segment, 3)))
        step_point (sketch, sides[i].segment, bt_segment_index_from (segment, sides[i].at_end, 1),
                    step);
    }
}

static void
move_points (BtSketch *sketch, gconstpointer step)
{
  for (int i = 0; i < sketch->n_selected; i++)
    {
      BtPointId point = sketch->selected[i];
      int node = bt_node_of_point (sketch->path, point);

      step_point (sketch, point.segment, point.index, step);
      if (node >= 0)
        carry_handles (sketch, node, step);
    }
  realign (sketch, sketch->path->segments);
}

BtChange
bt_edit_move_points (const BtDocument *document, const BtSelection *selection, BtVec from, BtVec to)
{
  return bt_sketch_edit (document, selection, move_points, &(Step){ from, to, { 1, 1 } });
}

BtChange
bt_edit_scale_points (const BtDocument *document, const BtSelection *selection, BtVec anchor,
                      BtVec factors)
{
  return bt_sketch_edit (document, selection, move_points, &(Step){ anchor, anchor, factors });
}

/* How strongly each of the degree + 1 points that act on a place pulls it. Returns the first. */
static int
find_pulls (const BtSegment *segment, int span, double t, double *pulls)
{
  int degree = segment->degree, first = 0;
  double sum = 0;

  if (segment->knots)
    {
      double u = bt_spline_parameter (segment, span, t);
      int interval = bt_bspline_interval (segment, u);

      bt_bspline_basis (segment, interval, u, pulls);
      first = interval - degree;
    }
  else
    for (int i = 0; i <= degree; i++)
      pulls[i] = bt_binomial (degree, i) * pow (t, i) * pow (1 - t, degree - i);

  for (int i = 0; i <= degree; i++)
    sum += pulls[i] *= segment->weights ? segment->weights[first + i] : 1;
  for (int i = 0; i <= degree; i++)
    pulls[i] /= sum;
  return first;
}

/* Moves the inner control points as little as takes the place that far. */
static void
bend_curve (BtSketch *sketch, int index, int span, double t, BtVec by)
{
  const BtSegment old = sketch->segments[index];
  gboolean has_ends = !bt_path_is_periodic (sketch->path);
  double pulls[BT_MAX_DEGREE + 1], hold = 0;
  int first = find_pulls (&old, span, t, pulls);

  for (int i = 0; i <= old.degree; i++)
    {
      if (has_ends && (first + i == 0 || first + i == old.n_points - 1))
        pulls[i] = 0;
      hold += bt_square (pulls[i]);
    }
  for (int i = 0; i <= old.degree; i++)
    if (pulls[i] > 0)
      bt_sketch_move (sketch, index, first + i,
                      bt_vec_step (old.points[first + i], by, pulls[i] / hold));
}

static void
set_bulge (BtSketch *sketch, int index, double bulge)
{
  BtSegment arc = sketch->segments[index];

  if (!isfinite (bulge))
    return;
  arc.bulge = CLAMP (bulge, -MAX_BULGE, MAX_BULGE);
  arc.kind = bulge == 0 ? BT_SEGMENT_BEZIER : BT_SEGMENT_ARC;
  bt_sketch_set_segment (sketch, index, arc);
}

typedef struct
{
  BtPlace place;
  BtVec to;
} Bend;

static void
bend (BtSketch *sketch, gconstpointer data)
{
  const Bend *self = data;
  const BtPath *path = sketch->path;
  const BtSpan *span = &path->spans[self->place.span];
  int index = bt_path_segment_of_span (path, self->place.span);
  const BtSegment *old;

  if (bt_segment_is_bezier_of (&path->segments[index], 1))
    bt_sketch_raise (sketch, index, BT_OWN_HANDLES);
  old = bt_sketch_snapshot (sketch);
  if (bt_span_is_arc (span))
    set_bulge (sketch, index, bt_bulge_through (span->points[0], self->to, span->points[1]));
  else
    bend_curve (sketch, index, self->place.span - path->first_span[index],
                CLAMP (self->place.t, LEAST_GRIP, 1 - LEAST_GRIP),
                bt_vec_sub (self->to, bt_span_point (span, self->place.t)));
  realign (sketch, old);
}

BtChange
bt_edit_bend (const BtDocument *document, const BtSelection *selection, BtHit place, BtVec to)
{
  return bt_sketch_edit_path (document, selection, place.shape, place.path, bend,
                              &(Bend){ place.place, to });
}

typedef struct
{
  BtPointId node;
  BtVec to;
} Pull;

/* How well a side suits a handle at that point: negative if it can't have one. */
static double
aptness (const BtSketch *sketch, BtSide side, BtVec to)
{
  const BtSegment *segment = side.segment < 0 ? NULL : &sketch->segments[side.segment];
  gboolean lacks_one;
  BtVec node, far;

  if (!segment || segment->kind == BT_SEGMENT_ARC)
    return -1;
  node = bt_sketch_point (sketch, side, 0);
  far = bt_sketch_point (sketch, side, segment->n_points - 1);
  lacks_one =
      !bt_segment_has_handles (segment) || bt_vec_equal (node, bt_sketch_point (sketch, side, 1));
  return (lacks_one ? 2 : 1) * G_PI
         - fabs (bt_vec_angle (bt_vec_sub (far, node), bt_vec_sub (to, node)));
}

static void
pull_handle (BtSketch *sketch, gconstpointer data)
{
  const Pull *pull = data;
  int node = bt_node_of_point (sketch->path, pull->node);
  const BtSegment *old;
  BtSide sides[2], side;

  if (node < 0)
    return;
  bt_node_sides (sketch->path, node, sides);
  side = sides[aptness (sketch, sides[1], pull->to) >= aptness (sketch, sides[0], pull->to)];
  if (aptness (sketch, side, pull->to) < 0)
    return;
  bt_sketch_raise (sketch, side.segment, BT_OWN_HANDLES);
  old = bt_sketch_snapshot (sketch);
  bt_sketch_move_point (sketch, side, 1, pull->to);
  realign (sketch, old);
}

BtChange
bt_edit_pull_handle (const BtDocument *document, const BtSelection *selection, BtPointId node,
                     BtVec to)
{
  return bt_sketch_edit_path (document, selection, node.shape, node.path, pull_handle,
                              &(Pull){ node, to });
}

static void
set_weight (BtSketch *sketch, gconstpointer weight)
{
  for (int i = 0; i < sketch->n_selected; i++)
    {
      BtPointId point = sketch->selected[i];

      if (bt_segment_has_handles (&sketch->segments[point.segment]))
        bt_sketch_set_weight (sketch, point.segment, point.index, *(const double *) weight);
    }
}

BtChange
bt_edit_set_weight (const BtDocument *document, const BtSelection *selection, double weight)
{
  return bt_sketch_edit (document, selection, set_weight, &weight);
}

static void
set_radius (BtSketch *sketch, gconstpointer radius)
{
  const gboolean *selected = bt_sketch_selected_segments (sketch);

  for (int i = 0; i < sketch->n_segments; i++)
    {
      const BtSegment *arc = &sketch->path->segments[i];
      double sine, minor;

      if (!selected[i] || arc->kind != BT_SEGMENT_ARC)
        continue;
      sine = bt_vec_distance (arc->points[0], arc->points[1]) / (2 * *(const double *) radius);
      minor = sine >= 1 ? 1 : sine / (1 + sqrt (1 - sine * sine));
      set_bulge (sketch, i, copysign (fabs (arc->bulge) > 1 ? 1 / minor : minor, arc->bulge));
    }
  realign (sketch, sketch->path->segments);
}

BtChange
bt_edit_set_radius (const BtDocument *document, const BtSelection *selection, double radius)
{
  return bt_sketch_edit (document, selection, set_radius, &radius);
}
