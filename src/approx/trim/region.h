/* The true offset of a set of paths, before any method approximates it. */
#pragma once

#include "approx/context.h"
#include "approx/trace.h"

/* Appends the tracks of the offset by `distance` to a GArray of BtTrack, raw or trimmed as the
 * settings say; their own distance, passes and step are ignored, and their tolerance is set.
 * Raw tracks come one per source, in order. What trimming cuts away goes to `discarded`, unless
 * that is NULL. The tracks live in the arena and point into the sources' paths. */
gboolean bt_region_offset (const BtSource *sources, int n_sources, const BtSettings *settings,
                           double distance, const BtContext *context, BtArena *arena,
                           GArray *tracks, GArray *discarded, GError **error);
