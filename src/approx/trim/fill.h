/* The fill rules, on the faces of a graph. */
#pragma once

#include "approx/settings.h"
#include "approx/trim/graph.h"

/* Gives the strands of sources their keys: one for each group, and one for each path that nests.
 * Returns the rule of each key, as an array to free. */
BtFillRule *bt_fill_assign_keys (const BtSource *sources, const int *members, BtStrand *strands,
                                 int n_strands);

/* A BtFill that takes that array. It fills what any group fills, and what lies in a nesting path
 * of even depth but in none of that path's holes. A path is only inside another if all of it is. */
void bt_fill_by_rules (BtGraph *graph, gconstpointer rules);
