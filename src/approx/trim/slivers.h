/* What is too thin to count as having a width. */
#pragma once

#include "approx/trim/graph.h"

/* Whether a cycle, given as a GArray of darts, is less than two radii wide on average. */
gboolean bt_graph_is_sliver (const BtGraph *graph, const GArray *darts);

/* Fills or empties each such face that sticks out into the opposite. Snapping can part two long
 * edges that coincide, and the spike between them would be offset like any other boundary. */
void bt_graph_absorb_slivers (BtGraph *graph);
