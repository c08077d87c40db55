/* Turns a path into the track of its untrimmed offset. */
#pragma once

#include "approx/settings.h"
#include "approx/track.h"
#include "geom/arena.h"

typedef struct
{
  double distance;  /* to the left; 0 traces the path itself */
  double tolerance; /* sets what is too small to matter */
  int source;       /* copied to the stretches */
  BtJoin join;      /* for outer corners; inner ones always get an arc, which runs backward */
  double miter_limit;
  gboolean both_sides; /* an open path is traced out and back, with caps, as one closed track */
  BtCap cap;
} BtTraceOptions;

/* The track lives in the arena and points into the path, which must outlive it. It has no
 * stretches where the path is a point or the offset collapses to one. */
BtTrack bt_trace (const BtPath *path, const BtTraceOptions *options, BtArena *arena);
