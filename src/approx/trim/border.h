/* The border of the filled faces of a graph, as runs of its strands. */
#pragma once

#include "approx/trim/graph.h"
#include "approx/trim/run.h"

/* Receives one loop, with the filled faces on its left. The runs are the callee's to change until
 * it returns. Their ends are within about a radius of one another, unless the one run is `whole`,
 * that is, all of its strand. `merged` says that the loop is snapped to another curve somewhere. */
typedef void (*BtLoopVisit) (BtRun *runs, int n_runs, gboolean whole, gboolean merged,
                             gpointer data);

/* Loops that touch in a point are parted so that the filled faces are. Those hardly wider than the
 * radius are left out. */
void bt_graph_walk_border (const BtGraph *graph, BtLoopVisit visit, gpointer data);
