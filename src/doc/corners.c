/* Finding and rounding the corners between lines. */
#include "doc/corners.h"

#include "doc/sketch.h"
#include "geom/arc.h"

/* In radians. Lines that turn by less than this, or turn back to within it, make no corner. */
#define LEAST_TURN 1e-6

/* Of a line that its corners take all but this share of, nothing is left. */
#define LEAST_REST 1e-9

/* A line as it would be if the corners to be rounded were sharp. */
typedef struct
{
  BtVec ends[2];
  double setbacks[2]; /* what the corner at each end takes of it, per radius */
  double turn;        /* of the corner to be rounded at its end, or 0 */
  int next;           /* the other line of that corner */
  gboolean replaced;  /* the segment is no line, but the old arc of such a corner */
} Leg;

/* The segment with that index, which wraps round a closed path, if it is a line; else NULL. */
static const BtSegment *
line_at (const BtPath *path, int index)
{
  if (path->closed)
    index = (index + path->n_segments) % path->n_segments;
  if (index < 0 || index >= path->n_segments
      || !bt_segment_is_bezier_of (&path->segments[index], 1))
    return NULL;
  return &path->segments[index];
}

static BtVec
direction_of (const BtSegment *line)
{
  return bt_vec_unit (bt_segment_handle (line, FALSE));
}

static gboolean
is_fillet (const BtPath *path, int index)
{
  const BtSegment *arc = &path->segments[index];

  return arc->kind == BT_SEGMENT_ARC && fabs (arc->bulge) < 1
         && bt_node_regularity (path, index) != BT_NODE_CORNER
         && bt_node_regularity (path, (index + 1) % bt_path_n_nodes (path)) != BT_NODE_CORNER;
}

gboolean
bt_corner_at (const BtPath *path, int node, BtCorner *corner)
{
  const BtSegment *before = line_at (path, node - 1), *after;
  BtVec in, out, gap;

  if (!before || node >= path->n_segments)
    return FALSE;
  corner->rounded = is_fillet (path, node);
  after = line_at (path, node + corner->rounded);
  if (!after)
    return FALSE;

  in = direction_of (before);
  out = direction_of (after);
  corner->turn = bt_vec_angle (in, out);
  if (!(fabs (corner->turn) > LEAST_TURN && fabs (corner->turn) < G_PI - LEAST_TURN))
    return FALSE;
  gap = bt_vec_sub (after->points[0], before->points[1]);
  corner->apex =
      bt_vec_step (before->points[1], in, bt_vec_cross (gap, out) / bt_vec_cross (in, out));
  return TRUE;
}

/* Returns one for each segment, in the sketch's arena, or NULL if no corner is selected. */
static Leg *
find_legs (BtSketch *sketch)
{
  const BtPath *path = sketch->path;
  const gboolean *nodes = bt_sketch_selected_nodes (sketch);
  int n = path->n_segments;
  Leg *legs = bt_arena_array (sketch->arena, Leg, n);
  gboolean found = FALSE;
  BtCorner corner;

  for (int i = 0; i < n; i++)
    legs[i] = (Leg){ { path->segments[i].points[0], path->segments[i].points[1] } };
  for (int node = 0; node < n; node++)
    if (nodes[node] && bt_corner_at (path, node, &corner) && nodes[(node + corner.rounded) % n])
      {
        Leg *before = &legs[(node + n - 1) % n], *after = &legs[(node + corner.rounded) % n];

        before->ends[1] = after->ends[0] = corner.apex;
        before->setbacks[1] = after->setbacks[0] = tan (fabs (corner.turn) / 2);
        before->turn = corner.turn;
        before->next = after - legs;
        legs[node].replaced = corner.rounded;
        found = TRUE;
      }
  return found ? legs : NULL;
}

/* The radius at which the corners take all of the line; infinite if it has none. */
static double
greatest_radius (const Leg *leg)
{
  double setback = leg->setbacks[0] + leg->setbacks[1];

  return setback > 0 ? bt_vec_distance (leg->ends[0], leg->ends[1]) / setback : HUGE_VAL;
}

static void
shorten (Leg *leg, double radius)
{
  BtVec along = bt_vec_unit (bt_vec_sub (leg->ends[1], leg->ends[0]));
  gboolean used_up = radius > (1 - LEAST_REST) * greatest_radius (leg);

  leg->ends[0] = bt_vec_step (leg->ends[0], along, radius * leg->setbacks[0]);
  leg->ends[1] = bt_vec_step (leg->ends[1], along, -radius * leg->setbacks[1]);
  if (used_up && leg->setbacks[1] > 0)
    leg->ends[1] = leg->ends[0];
  else if (used_up)
    leg->ends[0] = leg->ends[1];
}

static void
add_leg (BtSketch *sketch, const Leg *legs, int index)
{
  const Leg *leg = &legs[index];
  BtVec arc[2] = { leg->ends[1], legs[leg->next].ends[0] };

  if (!bt_vec_equal (leg->ends[0], leg->ends[1]))
    bt_sketch_add_span (sketch, &(BtSpan){ 1, leg->ends });
  if (leg->turn == 0 || bt_vec_equal (arc[0], arc[1]))
    return;
  bt_sketch_add_span (sketch, &(BtSpan){ 1, arc, NULL, bt_bulge_of_sweep (leg->turn) });
  bt_sketch_select (sketch, arc[0]);
  bt_sketch_select (sketch, arc[1]);
}

static void
round_corners (BtSketch *sketch, gconstpointer data)
{
  const BtPath *path = sketch->path;
  double radius = *(const double *) data;
  Leg *legs = find_legs (sketch);

  if (!legs)
    return;
  for (int i = 0; i < path->n_segments; i++)
    radius = fmin (radius, greatest_radius (&legs[i]));
  for (int i = 0; i < path->n_segments; i++)
    shorten (&legs[i], radius);

  bt_sketch_clear (sketch);
  for (int i = 0; i < path->n_segments; i++)
    if (line_at (path, i))
      add_leg (sketch, legs, i);
    else if (!legs[i].replaced)
      bt_sketch_add (sketch, path->segments[i]);
}

BtChange
bt_edit_round_corners (const BtDocument *document, const BtSelection *selection, double radius)
{
  return bt_sketch_edit (document, selection, round_corners, &radius);
}
