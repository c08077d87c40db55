/* Edits that move nodes and control points, keeping smooth nodes smooth. */
#pragma once

#include "doc/change.h"
#include "doc/hit.h"

/* Moves the selected points by the step from one position to another, so that a point at the first
 * lands exactly on the second. Nodes take their handles along. */
BtChange bt_edit_move_points (const BtDocument *document, const BtSelection *selection, BtVec from,
                              BtVec to);

/* The same for a scaling by positive factors in x and y. */
BtChange bt_edit_scale_points (const BtDocument *document, const BtSelection *selection,
                               BtVec anchor, BtVec factors);

/* Bends the segment so that the place on it goes to the point, with its ends where they are.
 * A line becomes a cubic, and an arc stays one. */
BtChange bt_edit_bend (const BtDocument *document, const BtSelection *selection, BtHit place,
                       BtVec to);

/* Puts a handle of the node at the point: one that it lacks or, of two alike, the one whose segment
 * leads that way. A line or a quadratic becomes a cubic for it. */
BtChange bt_edit_pull_handle (const BtDocument *document, const BtSelection *selection,
                              BtPointId node, BtVec to);

/* Sets the weight of the selected points, which must be positive. Lines and arcs have none. */
BtChange bt_edit_set_weight (const BtDocument *document, const BtSelection *selection,
                             double weight);

/* Gives the selected arcs that radius, or the least that spans their ends. */
BtChange bt_edit_set_radius (const BtDocument *document, const BtSelection *selection,
                             double radius);

/* The kinds of the selected nodes. Making a corner of a corner retracts its handles. */
BtChange bt_edit_make_corner (const BtDocument *document, const BtSelection *selection);
BtChange bt_edit_make_smooth (const BtDocument *document, const BtSelection *selection);
BtChange bt_edit_make_symmetric (const BtDocument *document, const BtSelection *selection);

/* Makes the curvature continuous at the selected nodes, or at all smooth nodes if no point is
 * selected. A corner stays one unless it alone is selected. Between two lines or arcs nothing can
 * be done. */
BtChange bt_edit_harmonise (const BtDocument *document, const BtSelection *selection);
