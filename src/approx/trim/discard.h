/* What trimming cuts away from a raw offset, for display. */
#pragma once

#include "approx/trim/overlay.h"

/* Appends to a GArray of BtTrack all of the raw tracks that is in none of the kept parts. Strand i
 * must have the forward stretches of raw track i in their order, or none at all. The new tracks are
 * open and live in the arena. */
void bt_discard (const BtTrack *raws, const BtStrand *strands, int n_raws, const GArray *kept,
                 const BtPrecision *precision, BtArena *arena, GArray *discarded);
