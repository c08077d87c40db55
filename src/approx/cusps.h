/* Where an offset turns back. */
#pragma once

#include "approx/track.h"

/* Appends a stretch that isn't exact to a GArray of BtStretch, cut at the cusps of its offset and
 * with `backward` set. A reversal shorter than `negligible` is ignored. */
void bt_cut_at_cusps (const BtStretch *stretch, double negligible, GArray *stretches);
