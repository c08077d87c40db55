/* The knots of a B-spline, apart from its control points, which these leave alone. New arrays
 * belong to the arena. */
#pragma once

#include "geom/arena.h"
#include "geom/segment.h"

/* Whether a parameter lies strictly between the first and the last of the curve. */
gboolean bt_spline_is_inner (const BtSegment *spline, double u);

/* How many knots have that value. */
int bt_spline_multiplicity (const BtSegment *spline, double u);

/* The parameter of a place on the n-th span of the B-spline. */
double bt_spline_parameter (const BtSegment *spline, int span, double t);

/* Moves an inner knot, no farther than its neighbours. Returns FALSE, and changes nothing, for any
 * other knot, or where the curve would tear. */
gboolean bt_spline_move_knot (BtArena *arena, BtSegment *spline, int knot, double u);

/* The B-spline of that control polygon on evenly spaced knots, clamped or periodic. The degree is
 * lowered where there are too few points for it: at least 2, or 3 if periodic. */
BtSegment bt_spline_uniform (BtArena *arena, const BtVec *points, const double *weights,
                             int n_points, int degree, gboolean periodic);
