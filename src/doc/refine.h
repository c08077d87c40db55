/* Other forms of one segment: more or fewer knots, a higher degree, other ends. The results are
 * views whose arrays belong to the arena or to the segment given. A periodic B-spline stays so. */
#pragma once

#include "geom/arena.h"
#include "geom/path.h"

/* Fewer control points than this enclose nothing. */
#define BT_LEAST_PERIOD 3

BtSegment bt_segment_copy (BtArena *arena, const BtSegment *segment);
BtSegment bt_segment_of_span (BtArena *arena, const BtSpan *span);

/* The same curve, one degree higher. Not for an arc. */
BtSegment bt_segment_raise (BtArena *arena, const BtSegment *segment);

/* Without one control point of a Bézier curve or a B-spline, and with a knot or a degree less.
 * Returns FALSE if there would be too few. */
gboolean bt_segment_drop_point (BtArena *arena, BtSegment *segment, int index);

/* Whether a parameter lies strictly between the first and the last of the curve. */
gboolean bt_spline_is_inner (const BtSegment *spline, double u);

/* How many knots have that value. */
int bt_spline_multiplicity (const BtSegment *spline, double u);

/* The parameter of a place on the n-th span of the B-spline. */
double bt_spline_parameter (const BtSegment *spline, int span, double t);

/* These three change an inner knot. They return FALSE, and change nothing, for any other, or
 * where the curve would tear.
 *
 * Inserting keeps the shape (Boehm 1980). Removing keeps it where that is possible, and else
 * comes close. A knot moves no farther than its neighbours. */
gboolean bt_spline_insert_knot (BtArena *arena, BtSegment *spline, double u);
gboolean bt_spline_remove_knot (BtArena *arena, BtSegment *spline, int knot);
gboolean bt_spline_move_knot (BtArena *arena, BtSegment *spline, int knot, double u);

/* The same curve with a knot in the middle of each span. Unless periodic, it is clamped. */
BtSegment bt_spline_halve (BtArena *arena, const BtSegment *spline);

/* The same curve, ending at its first and last control points. */
BtSegment bt_spline_clamp (BtArena *arena, const BtSegment *spline);

/* The B-spline of that control polygon on evenly spaced knots, clamped or periodic. The degree is
 * lowered where there are too few points for it: at least 2, or 3 if periodic. */
BtSegment bt_spline_uniform (BtArena *arena, const BtVec *points, const double *weights,
                             int n_points, int degree, gboolean periodic);
