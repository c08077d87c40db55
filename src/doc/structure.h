/* Edits that add, remove and connect nodes and segments. A segment is selected if both its nodes
 * or one of its inner points are. */
#pragma once

#include "doc/change.h"
#include "doc/hit.h"

/* Adds a node at a place, or on a B-spline a knot, without changing the shape. */
BtChange bt_edit_insert_node (const BtDocument *document, const BtSelection *selection,
                              BtHit place);

/* The same in the middle of each selected segment; of each span, for a B-spline. */
BtChange bt_edit_insert_nodes (const BtDocument *document, const BtSelection *selection);

/* Deletes the selected points. The segments at a node are refitted as one, a control point leaves
 * its polygon, and a handle retracts. A path with fewer than two nodes left goes. */
BtChange bt_edit_delete_points (const BtDocument *document, const BtSelection *selection);

BtChange bt_edit_delete_segments (const BtDocument *document, const BtSelection *selection);

/* Cuts the paths at the selected nodes. */
BtChange bt_edit_break (const BtDocument *document, const BtSelection *selection);

/* These need just two ends of open paths among the selected points, and make one node of them or
 * put a line between them. Their shapes become one. */
BtChange bt_edit_join (const BtDocument *document, const BtSelection *selection);
BtChange bt_edit_join_with_line (const BtDocument *document, const BtSelection *selection);

/* These act on the paths with selected points or, without any, on the selected shapes. */
BtChange bt_edit_reverse (const BtDocument *document, const BtSelection *selection);
BtChange bt_edit_close (const BtDocument *document, const BtSelection *selection);

/* Returns whether the point is an end of an open path. */
gboolean bt_point_is_open_end (const BtDocument *document, BtPointId point);

/* Continues the open path at one of its ends with another that starts there. The whole is closed
 * if that ends at its other end. */
BtChange bt_edit_extend (const BtDocument *document, BtPointId end, const BtPath *extension);
