/* Edits of the form of segments: their type, their degree, their knots and their ends.
 *
 * A segment is selected if both its nodes or one of its inner points are. Without selected points,
 * all segments of the selected shapes are. */
#pragma once

#include "doc/change.h"

BtChange bt_edit_make_lines (const BtDocument *document, const BtSelection *selection);

/* Lines, quadratics and arcs become cubics of the same shape; for arcs, rational ones. */
BtChange bt_edit_make_curves (const BtDocument *document, const BtSelection *selection);

/* Each becomes the arc through its middle, and a line a quarter circle. */
BtChange bt_edit_make_arcs (const BtDocument *document, const BtSelection *selection);

/* These two keep the shape. Arcs, and curves at the limit of the degree, aren't raised. */
BtChange bt_edit_raise_degree (const BtDocument *document, const BtSelection *selection);
BtChange bt_edit_to_beziers (const BtDocument *document, const BtSelection *selection);

/* A path that is one B-spline or one Bézier curve of three points or more becomes periodic, and
 * a periodic one clamped. The control polygon stays, and the knots are spaced evenly. */
BtChange bt_edit_make_periodic (const BtDocument *document, const BtSelection *selection);

/* Any other unclamped B-spline keeps its shape instead. */
BtChange bt_edit_make_clamped (const BtDocument *document, const BtSelection *selection);

/* The B-spline whose knots are on show: that of the first selected point, or, without any, the
 * first of the only selected shape. Returns it, borrowed from the document, or NULL. */
const BtSegment *bt_selection_spline (const BtSelection *selection, const BtDocument *document,
                                      BtPointId *first_point);

/* These change an inner knot of that B-spline, where that is possible: see doc/refine.h and
 * doc/knots.h. */
BtChange bt_edit_insert_knot (const BtDocument *document, const BtSelection *selection, double u);
BtChange bt_edit_remove_knot (const BtDocument *document, const BtSelection *selection, int knot);
BtChange bt_edit_move_knot (const BtDocument *document, const BtSelection *selection, int knot,
                            double u);
