/* The control points of paths as the user meets them: their roles, names and order, and the kinds
 * of nodes. Node i is the start of segment i, and an open path has one more at its end. */
#pragma once

#include "doc/selection.h"

/* With this many points a segment has a handle of its own at each end. */
#define BT_OWN_HANDLES 4

typedef enum
{
  BT_ROLE_NODE,    /* an end of a segment, on the curve */
  BT_ROLE_HANDLE,  /* an inner point of a cubic, which belongs to the node beside it */
  BT_ROLE_CONTROL, /* any other point of a control polygon */
} BtRole;

/* One end of a segment, as seen from the node there. */
typedef struct
{
  int segment; /* -1 beyond the end of an open path */
  gboolean at_end;
} BtSide;

static inline gboolean
bt_segment_is_bezier_of (const BtSegment *segment, int degree)
{
  return segment->kind == BT_SEGMENT_BEZIER && segment->degree == degree;
}

/* Whether a control point sets the direction at each end; it doesn't on lines and arcs. */
static inline gboolean
bt_segment_has_handles (const BtSegment *segment)
{
  return segment->degree > 1;
}

/* The index of the point that is so many steps from one end. */
static inline int
bt_segment_index_from (const BtSegment *segment, gboolean at_end, int steps)
{
  return at_end ? segment->n_points - 1 - steps : steps;
}

/* From the outermost point at one end to the next. */
static inline BtVec
bt_segment_handle (const BtSegment *segment, gboolean at_end)
{
  return bt_vec_sub (segment->points[bt_segment_index_from (segment, at_end, 1)],
                     segment->points[bt_segment_index_from (segment, at_end, 0)]);
}

/* Whether the curve ends at its outermost point there, as all but unclamped B-splines do. */
gboolean bt_segment_reaches (const BtSegment *segment, gboolean at_end);

/* The unit vector in which it leaves an end that it reaches; zero for a retracted handle. */
BtVec bt_segment_heading (const BtSegment *segment, gboolean at_end);

/* Whether the path is one periodic B-spline, and so has no nodes. */
gboolean bt_path_is_periodic (const BtPath *path);

static inline int
bt_path_n_nodes (const BtPath *path)
{
  return path->n_segments + !path->closed;
}

/* The sides before and after a node. Returns whether two segments reach it. */
gboolean bt_node_sides (const BtPath *path, int node, BtSide sides[2]);

/* The node that a point is, or -1. */
int bt_node_of_point (const BtPath *path, BtPointId point);

/* The most that the geometry of a node allows, and what the shape's tags make of that. */
BtNodeKind bt_node_regularity (const BtPath *path, int node);
BtNodeKind bt_node_kind (const BtShape *shape, const BtPath *path, int node);

/* How many of a segment's points go by its name; the others repeat points that have one. */
int bt_path_n_own_points (const BtPath *path, int segment);

/* The name under which a point is selected. */
BtPointId bt_point_canonical (const BtPath *path, BtPointId point);

BtRole bt_point_role (const BtPath *path, BtPointId point);

/* The point must exist. The path is borrowed from the document. */
BtPath *bt_point_path (const BtDocument *document, BtPointId point);
BtVec bt_point_position (const BtDocument *document, BtPointId point);

/* The selected points of one path, borrowed from the selection. */
const BtPointId *bt_selection_points_of (const BtSelection *selection, BtId shape, int path,
                                         int *n_points);

/* Moves to the next (1) or previous (-1) point of the selected shapes, handles included. A point
 * whose shape is 0 moves to the first or the last. Returns FALSE past either end. */
gboolean bt_point_step (const BtDocument *document, const BtSelection *selection, int direction,
                        BtPointId *point);

/* A point as it is shown. */
typedef struct
{
  BtPointId id;
  BtRole role;
  BtVec position;
  const BtShape *shape;
  const BtPath *path;
} BtShownPoint;

typedef void (*BtPointVisit) (const BtShownPoint *point, gpointer data);

/* Visits the points of the selected, editable shapes, leaving out segments that miss the area.
 * Handles come only near selected points, or if the shapes are so simple that they can't clutter,
 * and never while they are retracted. */
void bt_points_foreach_shown (const BtDocument *document, const BtSelection *selection, BtBox area,
                              BtPointVisit visit, gpointer data);
