/* Other forms of one segment: more or fewer knots, a higher degree, other ends. The results are
 * views whose arrays belong to the arena or to the segment given. A periodic B-spline stays so. */
#pragma once

#include "geom/arena.h"
#include "geom/path.h"

/* Fewer control points than this enclose nothing. */
#define BT_LEAST_PERIOD 3

/* The same curve, one degree higher. Not for an arc. */
BtSegment bt_segment_raise (BtArena *arena, const BtSegment *segment);

/* Without one control point of a Bézier curve or a B-spline, and with a knot or a degree less.
 * Returns FALSE if there would be too few. */
gboolean bt_segment_drop_point (BtArena *arena, BtSegment *segment, int index);

/* These two change an inner knot. They return FALSE, and change nothing, for any other, or
 * where the curve would tear.
 *
 * Inserting keeps the shape (Boehm 1980). Removing keeps it where that is possible, and else
 * comes close. */
gboolean bt_spline_insert_knot (BtArena *arena, BtSegment *spline, double u);
gboolean bt_spline_remove_knot (BtArena *arena, BtSegment *spline, int knot);

/* The same curve with a knot in the middle of each span. Unless periodic, it is clamped. */
BtSegment bt_spline_halve (BtArena *arena, const BtSegment *spline);

/* The same curve, ending at its first and last control points. */
BtSegment bt_spline_clamp (BtArena *arena, const BtSegment *spline);
