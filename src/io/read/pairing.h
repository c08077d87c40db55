/* Decides which ends of loose strands belong together. Strand i has the ends 2i at its start and
 * 2i + 1 at its end, so that end ^ 1 is the other end of the same strand. */
#pragma once

#include "io/read/intake.h"
#include "io/read/strand.h"

#define BT_NO_END (-1)

/* More strands than this hardly meet in one point. Of more, only the nearest are considered. */
#define BT_MAX_NEIGHBOURS 6

typedef struct
{
  BtVec point;
  int partner; /* or BT_NO_END */
  int n_neighbours;
  int neighbours[BT_MAX_NEIGHBOURS]; /* the ends within the gap, nearest first */
} BtEnd;

/* Returns a new array of the ends of all the BtGroupedPath. Those of a closed one have no
 * neighbours. Stops early if cancelled. */
BtEnd *bt_pair_ends (GArray *strands, BtIntake *intake);
