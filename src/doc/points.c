/* The roles, names and order of control points, and the kinds of nodes. */
#include "doc/points.h"

#include "doc/net.h"

/* In radians. Files and fonts round their coordinates, which bends a smooth node by up to this. */
#define SMOOTH_ANGLE 0.025

/* Handles whose lengths differ by less than this share are equally long. */
#define SYMMETRY_SLOP 1e-6

/* Up to this many selected segments, all handles are shown. */
#define FEW_SEGMENTS 16

gboolean
bt_segment_reaches (const BtSegment *segment, gboolean at_end)
{
  int first = at_end ? segment->n_points : 1;

  return !segment->knots || segment->knots[first] == segment->knots[first + segment->degree - 1];
}

BtVec
bt_segment_heading (const BtSegment *segment, gboolean at_end)
{
  BtVec along = bt_vec_unit (bt_segment_handle (segment, at_end));
  double half_sweep = 2 * atan (segment->bulge);

  if (segment->kind != BT_SEGMENT_ARC)
    return along;
  return bt_vec_rotate (along, bt_vec_polar (1, at_end ? half_sweep : -half_sweep));
}

gboolean
bt_path_is_periodic (const BtPath *path)
{
  const BtSegment *only = &path->segments[0];

  return path->closed && path->n_segments == 1 && only->knots && bt_spline_wraps (only);
}

gboolean
bt_node_sides (const BtPath *path, int node, BtSide sides[2])
{
  int n = path->n_segments;
  int before = path->closed ? (node + n - 1) % n : node - 1;
  int after = path->closed ? node % n : node < n ? node : -1;

  sides[0] = (BtSide){ before, TRUE };
  sides[1] = (BtSide){ after, FALSE };
  return before >= 0 && after >= 0 && bt_segment_reaches (&path->segments[before], TRUE)
         && bt_segment_reaches (&path->segments[after], FALSE);
}

int
bt_node_of_point (const BtPath *path, BtPointId point)
{
  const BtSegment *segment = &path->segments[point.segment];

  if (segment->knots && bt_path_is_periodic (path))
    return -1;
  if (point.index == 0 && bt_segment_reaches (segment, FALSE))
    return point.segment;
  if (point.index == segment->n_points - 1 && bt_segment_reaches (segment, TRUE))
    return (point.segment + 1) % bt_path_n_nodes (path);
  return -1;
}

BtNodeKind
bt_node_regularity (const BtPath *path, int node)
{
  const BtSegment *before, *after;
  BtSide sides[2];
  BtVec back, on;
  double in, out;

  if (!bt_node_sides (path, node, sides))
    return BT_NODE_CORNER;
  before = &path->segments[sides[0].segment];
  after = &path->segments[sides[1].segment];
  back = bt_segment_heading (before, TRUE);
  on = bt_segment_heading (after, FALSE);
  if (bt_vec_dot (back, on) >= 0 || fabs (bt_vec_cross (back, on)) > SMOOTH_ANGLE)
    return BT_NODE_CORNER;
  if (!bt_segment_has_handles (before) || !bt_segment_has_handles (after))
    return BT_NODE_SMOOTH;

  in = bt_vec_length (bt_segment_handle (before, TRUE));
  out = bt_vec_length (bt_segment_handle (after, FALSE));
  return fabs (in - out) <= SYMMETRY_SLOP * in ? BT_NODE_SYMMETRIC : BT_NODE_SMOOTH;
}

BtNodeKind
bt_node_kind (const BtShape *shape, const BtPath *path, int node)
{
  BtNodeKind regularity = bt_node_regularity (path, node);
  const BtNodeTag *tag;

  if (regularity == BT_NODE_CORNER)
    return BT_NODE_CORNER;
  tag = bt_shape_tag (shape, path->segments[node % path->n_segments].points[0]);
  return tag ? MIN (tag->kind, regularity) : BT_NODE_SMOOTH;
}

int
bt_path_n_own_points (const BtPath *path, int segment)
{
  const BtSegment *own = &path->segments[segment];
  BtSide sides[2];

  if (own->knots && bt_path_is_periodic (path))
    return own->n_points - own->degree;
  return own->n_points - bt_node_sides (path, segment + 1, sides);
}

BtPointId
bt_point_canonical (const BtPath *path, BtPointId point)
{
  int n_own = bt_path_n_own_points (path, point.segment);

  if (point.index >= n_own)
    {
      point.segment = (point.segment + 1) % path->n_segments;
      point.index %= n_own;
    }
  return point;
}

BtRole
bt_point_role (const BtPath *path, BtPointId point)
{
  if (bt_node_of_point (path, point) >= 0)
    return BT_ROLE_NODE;
  return bt_segment_is_bezier_of (&path->segments[point.segment], 3) ? BT_ROLE_HANDLE
                                                                     : BT_ROLE_CONTROL;
}

BtPath *
bt_point_path (const BtDocument *document, BtPointId point)
{
  return bt_document_shape (document, point.shape)->paths[point.path];
}

BtVec
bt_point_position (const BtDocument *document, BtPointId point)
{
  return bt_point_path (document, point)->segments[point.segment].points[point.index];
}

/* The index of the first selected point that isn't before the one given. */
static int
first_point_from (const BtSelection *selection, BtPointId point)
{
  int low = 0, high = selection->n_points;

  while (low < high)
    {
      int middle = (low + high) / 2;

      if (bt_point_id_compare (selection->points[middle], point) < 0)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

const BtPointId *
bt_selection_points_of (const BtSelection *selection, BtId shape, int path, int *n_points)
{
  int first = first_point_from (selection, (BtPointId){ shape, path });

  *n_points = first_point_from (selection, (BtPointId){ shape, path + 1 }) - first;
  return *n_points > 0 ? selection->points + first : NULL;
}

/* Sets what is finer than the path to its first or last point. */
static void
enter_path (const BtShape *shape, int direction, BtPointId *point)
{
  const BtPath *path = shape->paths[point->path];

  point->segment = direction > 0 ? 0 : path->n_segments - 1;
  point->index = direction > 0 ? 0 : bt_path_n_own_points (path, point->segment) - 1;
}

static gboolean
step_within (int *index, int direction, int count)
{
  *index += direction;
  return *index >= 0 && *index < count;
}

static gboolean
step_in_shape (const BtShape *shape, int direction, BtPointId *point)
{
  const BtPath *path = shape->paths[point->path];

  if (step_within (&point->index, direction, bt_path_n_own_points (path, point->segment)))
    return TRUE;
  if (step_within (&point->segment, direction, path->n_segments))
    {
      point->index = direction > 0 ? 0 : bt_path_n_own_points (path, point->segment) - 1;
      return TRUE;
    }
  if (!step_within (&point->path, direction, shape->n_paths))
    return FALSE;
  enter_path (shape, direction, point);
  return TRUE;
}

gboolean
bt_point_step (const BtDocument *document, const BtSelection *selection, int direction,
               BtPointId *point)
{
  BtId left = point->shape;

  if (left && step_in_shape (bt_document_shape (document, left), direction, point))
    return TRUE;
  for (int i = 0; i < selection->n_shapes; i++)
    {
      BtId id = selection->shapes[direction > 0 ? i : selection->n_shapes - 1 - i];
      const BtShape *shape = bt_document_shape (document, id);

      if ((left && (direction > 0 ? id <= left : id >= left)) || !shape || shape->n_paths == 0
          || !bt_shape_is_editable (shape))
        continue;
      point->shape = id;
      point->path = direction > 0 ? 0 : shape->n_paths - 1;
      enter_path (shape, direction, point);
      return TRUE;
    }
  return FALSE;
}

typedef struct
{
  const BtSelection *selection;
  BtBox area;
  gboolean all_handles;
  BtPointVisit visit;
  gpointer data;
} Tour;

static gboolean
has_few_segments (const BtDocument *document, const BtSelection *selection)
{
  int count = 0;

  for (int i = 0; i < selection->n_shapes && count <= FEW_SEGMENTS; i++)
    {
      const BtShape *shape = bt_document_shape (document, selection->shapes[i]);

      for (int j = 0; shape && j < shape->n_paths; j++)
        count += shape->paths[j]->n_segments;
    }
  return count <= FEW_SEGMENTS;
}

/* Returns a new flag for each node: whether its handles are shown. Those are the nodes at both
 * ends of every segment that a selected point belongs to. NULL if there are none. */
static guint8 *
flag_open_nodes (const BtPath *path, const BtPointId *points, int n_points)
{
  int n_nodes = bt_path_n_nodes (path);
  guint8 *open = n_points > 0 ? g_new0 (guint8, n_nodes) : NULL;

  for (int i = 0; i < n_points; i++)
    {
      int node = points[i].segment;

      open[node] = open[(node + 1) % n_nodes] = TRUE;
      if (points[i].index == 0 && (node > 0 || path->closed))
        open[(node + n_nodes - 1) % n_nodes] = TRUE;
    }
  return open;
}

static gboolean
is_handle_shown (const Tour *tour, const BtShownPoint *handle, const guint8 *open)
{
  const BtPointId id = handle->id;
  gboolean at_end = id.index == 2;

  if (bt_vec_equal (handle->position, handle->path->segments[id.segment].points[at_end ? 3 : 0]))
    return bt_selection_has_point (tour->selection, id);
  return tour->all_handles
         || (open && open[(id.segment + at_end) % bt_path_n_nodes (handle->path)]);
}

static gboolean
segment_meets (const BtSegment *segment, BtBox area)
{
  BtBox hull = bt_box_empty ();

  for (int i = 0; i < segment->n_points; i++)
    hull = bt_box_add (hull, segment->points[i]);
  return bt_box_overlaps (hull, area);
}

static void
tour_path (const Tour *tour, const BtShape *shape, int index)
{
  const BtPath *path = shape->paths[index];
  int n_selected;
  const BtPointId *selected =
      bt_selection_points_of (tour->selection, shape->id, index, &n_selected);
  g_autofree guint8 *open = flag_open_nodes (path, selected, n_selected);

  for (int i = 0; i < path->n_segments; i++)
    {
      const BtSegment *segment = &path->segments[i];
      int n_own = segment_meets (segment, tour->area) ? bt_path_n_own_points (path, i) : 0;

      for (int j = 0; j < n_own; j++)
        {
          BtPointId id = { shape->id, index, i, j };
          BtShownPoint point = { id, bt_point_role (path, id), segment->points[j], shape, path };

          if (point.role != BT_ROLE_HANDLE || is_handle_shown (tour, &point, open))
            tour->visit (&point, tour->data);
        }
    }
}

/* The hull of a path holds the Bézier points of its B-splines, but not their own. */
static gboolean
may_have_points_in (const BtPath *path, BtBox area)
{
  if (bt_box_overlaps (path->hull, area))
    return TRUE;
  for (int i = 0; i < path->n_segments; i++)
    if (path->segments[i].knots)
      return TRUE;
  return FALSE;
}

void
bt_points_foreach_shown (const BtDocument *document, const BtSelection *selection, BtBox area,
                         BtPointVisit visit, gpointer data)
{
  Tour tour = { selection, area, has_few_segments (document, selection), visit, data };

  for (int i = 0; i < selection->n_shapes; i++)
    {
      const BtShape *shape = bt_document_shape (document, selection->shapes[i]);

      for (int j = 0; shape && bt_shape_is_editable (shape) && j < shape->n_paths; j++)
        if (may_have_points_in (shape->paths[j], area))
          tour_path (&tour, shape, j);
    }
}
