/* The closed curves that trimming lays over one another, and the precision that it works to. */
#pragma once

#include "approx/track.h"
#include "geom/arena.h"

#include <gio/gio.h>

typedef struct
{
  double radius;    /* what comes closer than this counts as touching */
  double noise;     /* what rounding does to a computed point; far less than the radius */
  double tolerance; /* to trace with, so that tracing overlooks nothing larger than the radius */
  GCancellable *cancellable;
} BtPrecision;

/* A view of a closed track. Its stretches run with their source, except for lines: the flag
 * `backward` marks a line that stands in for something that does not. */
typedef struct
{
  BtTrack track;
  int key;      /* winding numbers are kept apart by key */
  int weight;   /* what the winding number is greater by on its left */
  int n_wanted; /* this many stretches, from the first on, win where curves coincide */
} BtStrand;

/* A place on a strand. The index counts on past the last stretch, and back before the first. */
typedef struct
{
  int index;
  double t;
} BtSpot;

static inline int
bt_strand_wrap (const BtStrand *strand, int index)
{
  int n = strand->track.n_stretches;

  return bt_wrap (index, n);
}

static inline const BtStretch *
bt_strand_stretch (const BtStrand *strand, int index)
{
  return &strand->track.stretches[bt_strand_wrap (strand, index)];
}

static inline gboolean
bt_spot_precedes (BtSpot a, BtSpot b)
{
  return a.index < b.index || (a.index == b.index && a.t < b.t);
}

/* Moves from t to where the stretch is level with the target, measured along the unit axis, but not
 * past low or high. */
double bt_stretch_slide (const BtStretch *stretch, double t, double low, double high, BtVec target,
                         BtVec axis, double noise);

/* Likewise from stretch to stretch, but not round a corner. */
BtSpot bt_strand_slide (const BtStrand *strand, BtSpot spot, BtSpot min, BtSpot max, BtVec target,
                        BtVec axis, double noise);

/* A line or an arc whose points live in the arena. */
BtStretch bt_exact_stretch (BtVec start, BtVec end, double bulge, int source, BtArena *arena);

/* Sets the error of an attempt that another radius may mend, and returns FALSE. */
gboolean bt_trim_fail (BtVec place, GError **error);

/* Fails if the work is cancelled, or if count has outgrown what so many stretches may take. */
gboolean bt_trim_may_continue (const BtPrecision *precision, gsize count, gsize n_stretches,
                               GError **error);
