/* Places the gates of a corridor along a run. */
#pragma once

#include "approx/arcs/corridor.h"
#include "approx/track.h"

/* Fills a GArray of BtGate with gates from u0 on, so close together that an arc through them is
 * very likely within the tolerance. They end at u1, or earlier once they call for about max_arcs
 * arcs or grow too many; the u at which they end is returned. stops is a GArray of doubles, for
 * scratch. */
double bt_gates_place (GArray *gates, GArray *stops, const BtTrack *run, double u0, double u1,
                       double tolerance, double max_arcs);

/* The index of the last gate at or before u, and 0 if there is none. */
int bt_gates_find (const GArray *gates, double u);

/* Makes the gates from u0 to u1 closer and narrower, after an arc slipped out between them. */
void bt_gates_tighten (GArray *gates, const BtTrack *run, double u0, double u1);
