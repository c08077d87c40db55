/* Fits a curve to a list of points: a table of measurements, or a stroke of the mouse or pen. */
#pragma once

#include "geom/path.h"

typedef enum
{
  BT_POINTS_SPLINE, /* cubic Béziers, and lines where a whole side is straight */
  BT_POINTS_ARCS,   /* arcs and lines */
} BtPointsForm;

/* Returns a new path that passes within the tolerance of every point, in their order, with few
 * segments. An open one runs from the first point to the last; a closed one starts at its first
 * corner, or else at the first point. Scatter below the tolerance is smoothed away, and points that
 * lie far apart are joined by a fair curve. Where the points turn sharply the path has a corner.
 * Its other joints are tangent-continuous, unless scatter above the tolerance zigzags there.
 *
 * Repeated points count once, and a closed list needn't repeat its first. Fails in BT_ERROR for
 * fewer than two distinct points, a coordinate that isn't finite, or a tolerance out of range. */
BtPath *bt_fit_points (const BtVec *points, int n_points, gboolean closed, BtPointsForm form,
                       double tolerance, GError **error);
