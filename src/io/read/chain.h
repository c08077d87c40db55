/* Chains loose entities into outlines. */
#pragma once

#include "io/read/intake.h"
#include "io/read/strand.h"

/* Returns a new array of BtGroupedPath, in which those whose ends lie within the options' gap are
 * joined. An outline has the direction and the group of its earliest strand. Strands of different
 * groups are joined only where that closes an outline. Duplicates are dropped, also from the array
 * given, and the report gets the ends left open. Stops early if cancelled. */
GArray *bt_chain (GArray *strands, BtIntake *intake);
