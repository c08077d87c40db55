/* Joins paths whose ends nearly meet. */
#pragma once

#include "geom/path.h"
#include "io/read/report.h"

/* The distance below which two points in the box differ by rounding alone. */
double bt_rounding_distance (BtBox box);

/* Whether the path is open, and its ends are within the gap without all of it being so. */
gboolean bt_ends_meet (const BtPath *path, double gap);

/* Returns a new path of the pieces, which are open, in order and head to tail. A narrow gap is
 * closed by moving an end and a wider one by a line; the report counts both. */
BtPath *bt_join (BtPath *const *pieces, int n_pieces, gboolean closed, BtReadReport *report);
