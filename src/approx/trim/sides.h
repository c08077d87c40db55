/* Which side of a closed path is outward, for offsets that keep each path whole. */
#pragma once

#include "approx/settings.h"

/* Sets sides[i] to 1 where a positive distance goes to the left of source i, and to -1 where it
 * goes to the right. Only paths that enclose another count for its fill: one that crosses it would
 * give it no single outward side. */
void bt_outward_sides (const BtSource *sources, int n_sources, int *sides);
