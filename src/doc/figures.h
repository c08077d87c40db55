/* The paths that the drawing tools make. Each function returns a new path, or NULL if there is too
 * little to make one of. Rectangles and ellipses run anticlockwise. */
#pragma once

#include "geom/path.h"

/* A node of the pen, with the positions of its handles; a handle at the node is none. */
typedef struct
{
  BtVec in, at, out;
} BtPenNode;

/* Cubics, and lines between nodes without handles. */
BtPath *bt_figure_pen (const BtPenNode *nodes, int n_nodes, gboolean closed);

/* The corners are rounded by the radius, as far as the sides allow. */
BtPath *bt_figure_rectangle (BtBox box, double radius);

/* Exact: arcs if the box is square, and else rational quadratics. */
BtPath *bt_figure_ellipse (BtBox box);
BtPath *bt_figure_circle (BtVec centre, double radius);

/* The arc from start through middle to end; a line if they are in one. */
BtPath *bt_figure_arc (BtVec start, BtVec middle, BtVec end);

/* The Bézier curve of a control polygon, of at most BT_MAX_INPUT_DEGREE + 1 points. A closed one
 * ends with its first point again. */
BtPath *bt_figure_bezier (const BtVec *points, int n_points, gboolean closed);

/* Its uniform B-spline: periodic if closed, and else clamped. */
BtPath *bt_figure_bspline (const BtVec *points, int n_points, int degree, gboolean closed);
