/* The trimmed offset of outlines that may get in each other's way. */
#pragma once

#include "approx/trim/boundary.h"

/* What to offset by, and where the outcome goes. All of it is the caller's. */
typedef struct
{
  const BtSettings *settings;
  double distance; /* outward from loops, and to the left of open paths */
  BtPrecision precision;
  BtArena *arena;
  GArray *tracks;     /* of BtTrack, appended to */
  GArray *discarded;  /* likewise, or NULL */
  gboolean may_prune; /* may take the quick way through a crowd of crossings */
} BtTrimming;

/* The outlines are the loops of one boundary, or open paths to go all round, or one open path to
 * offset to one side. */
gboolean bt_trim_offset (const BtTrimming *trimming, const BtOutline *outlines, int n_outlines,
                         GError **error);
