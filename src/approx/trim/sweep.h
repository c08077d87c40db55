/* Makes strands of raw offsets, such that they wind round all that the offset sweeps.
 *
 * A raw offset by d winds round a point once for each piece of its source within d of the point.
 * That count is positive in the swept region, but it is fragile: what runs backward is tangent to
 * what runs forward. So each backward run gives way to lines that dip towards the source. They can
 * only add to the count, and only inside the swept region. */
#pragma once

#include "approx/trace.h"
#include "approx/trim/strand.h"

/* Whether the joins and caps sweep every point within the distance, and no other. */
gboolean bt_sweep_is_round (const BtTraceOptions *options);

/* The strand of a closed raw track, with weight 1 and all of it wanted. It has the track's forward
 * stretches, or parts of them, in their order, and lives in the arena. Some tracks need circles
 * besides, which are appended to a GArray of BtTrack and have the same weight.
 *
 * With bevels or butt caps, lines follow the evolute of a curve where its offset runs backward, to
 * within evolute_sag. Those stand-ins have the role BT_STRETCH_BODY. */
BtStrand bt_sweep_strand (const BtTrack *raw, const BtTraceOptions *options, double evolute_sag,
                          BtArena *arena, GArray *circles);
