/* Snapping. */
#include "doc/snap.h"

#include "doc/points.h"
#include "geom/arc.h"

#define ANGLE_STEPS_PER_QUARTER 6
#define ANGLE_STEP (G_PI / 2 / ANGLE_STEPS_PER_QUARTER)

/* The tight box of a path with more spans takes too long to find on every move of the pointer. */
#define MAX_CENTRED_SPANS 1000

typedef struct
{
  const BtSnapTargets *targets;
  BtVec point;
  double distance;
  BtSnap best;
} Search;

static void
consider (Search *search, BtVec target, BtSnapKind kind)
{
  double distance = bt_vec_distance (target, search->point);

  if (distance < search->distance)
    {
      search->distance = distance;
      search->best = (BtSnap){ target, kind };
    }
}

static void
consider_nodes (Search *search, const BtPath *path, BtPointId id)
{
  const BtSelection *moving = search->targets->moving;
  BtBox reach = bt_box_grow ((BtBox){ search->point, search->point }, search->distance);

  if (!bt_box_overlaps (path->hull, reach))
    return;
  for (int node = 0; node < bt_path_n_nodes (path); node++)
    {
      const BtSegment *segment;

      id.segment = MIN (node, path->n_segments - 1);
      segment = &path->segments[id.segment];
      id.index = bt_segment_index_from (segment, node > id.segment, 0);
      if (bt_box_contains (reach, segment->points[id.index]) && bt_node_of_point (path, id) >= 0
          && !(moving && bt_selection_has_point (moving, id)))
        consider (search, segment->points[id.index], BT_SNAP_NODE);
    }
}

static void
consider_centres (Search *search, const BtPath *path)
{
  for (int i = 0; i < path->n_spans; i++)
    if (bt_span_is_arc (&path->spans[i]))
      consider (search, bt_arc_centre (&path->spans[i]), BT_SNAP_CENTRE);
  if (path->closed && path->n_spans <= MAX_CENTRED_SPANS
      && bt_box_contains (path->hull, search->point))
    consider (search, bt_box_centre (bt_path_bounds (path)), BT_SNAP_CENTRE);
}

static void
consider_shape (Search *search, const BtShape *shape)
{
  const BtSnapTargets *targets = search->targets;
  gboolean moves = targets->moving && bt_selection_has_shape (targets->moving, shape->id);

  if (shape->hidden || (moves && targets->moving->n_points == 0))
    return;
  for (int i = 0; i < shape->n_paths; i++)
    {
      int n_moving = 0;

      if (moves)
        bt_selection_points_of (targets->moving, shape->id, i, &n_moving);
      if (targets->nodes)
        consider_nodes (search, shape->paths[i], (BtPointId){ shape->id, i });
      if (targets->centres && n_moving == 0)
        consider_centres (search, shape->paths[i]);
    }
}

BtSnap
bt_snap (const BtDocument *document, const BtSnapTargets *targets, BtVec point)
{
  Search search = { targets, point, targets->radius, { point, BT_SNAP_NOTHING } };
  double step = targets->grid;

  for (int i = 0; (targets->nodes || targets->centres) && i < document->n_shapes; i++)
    consider_shape (&search, document->shapes[i]);
  if (search.best.kind != BT_SNAP_NOTHING || step == 0)
    return search.best;
  return (BtSnap){ { bt_snap_to_step (point.x, step), bt_snap_to_step (point.y, step) },
                   BT_SNAP_GRID };
}

double
bt_snap_to_step (double value, double step)
{
  double count = round (value / step);

  return step < 1 ? count / (1 / step) : count * step;
}

double
bt_snap_angle (double angle)
{
  return round (angle / ANGLE_STEP) * ANGLE_STEP;
}

BtVec
bt_snap_direction (BtVec origin, BtVec point)
{
  BtVec offset = bt_vec_sub (point, origin);
  int steps = (int) lround (atan2 (offset.y, offset.x) / ANGLE_STEP);
  BtVec direction = bt_vec_polar (1, steps * ANGLE_STEP);

  if (steps % (2 * ANGLE_STEPS_PER_QUARTER) == 0)
    return bt_vec (point.x, origin.y);
  if (steps % ANGLE_STEPS_PER_QUARTER == 0)
    return bt_vec (origin.x, point.y);
  return bt_vec_step (origin, direction, bt_vec_dot (offset, direction));
}
