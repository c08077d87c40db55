/* Curves that a drawing has twice, which a machine would cut twice. */
#pragma once

#include "io/read/intake.h"
#include "io/read/strand.h"

/* Removes and counts each BtGroupedPath that traces the same curve as an earlier one, in whatever
 * direction, from whatever start, and in whatever segments. Stops early if cancelled. */
void bt_drop_duplicates (GArray *strands, gboolean across_groups, BtIntake *intake);
