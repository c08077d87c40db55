/* One segment in the place of several. */
#pragma once

#include "geom/arena.h"
#include "geom/path.h"

/* The segment that best stands for so many spans of a path, which go on round its end: a line for
 * lines, an arc for arcs of one circle, and else the nearest cubic with the same tangents at its
 * ends. Its arrays belong to the arena. */
BtSegment bt_refit (BtArena *arena, const BtPath *path, int first_span, int n_spans);
