/* B-splines and NURBS with any knots. The curve runs from knots[degree] to knots[n_points].
 * A periodic one is an unclamped one whose last `degree` points repeat its first. */
#pragma once

#include "geom/segment.h"

/* The index i of the non-empty interval [knots[i], knots[i + 1]) that holds u, clamped to the
 * curve. */
int bt_bspline_interval (const BtSegment *spline, double u);

/* The degree + 1 basis functions that aren't zero on that interval, for points interval - degree
 * on. */
void bt_bspline_basis (const BtSegment *spline, int interval, double u, double *basis);

BtVec bt_bspline_point (const BtSegment *spline, double u);

/* A non-empty interval as a Bézier span: a view of points and weights, with room for degree + 1. */
BtSpan bt_bspline_span (const BtSegment *spline, int interval, BtVec *points, double *weights);

gboolean bt_bspline_is_clamped (const BtSegment *spline);
gboolean bt_bspline_is_periodic (const BtSegment *spline);
