/* Links parts into tracks. */
#pragma once

#include "approx/trim/overlay.h"

/* Turns a loop round if more of its length runs against its strands than with them, and returns
 * whether it did. */
gboolean bt_loop_follow_strands (BtLoop *loop);

/* Makes the track of at least one part, in the arena. Its slack is that of the strands, plus
 * `slack`, plus its widest gap. Fails where a gap is more than snapping can account for. */
gboolean bt_link_parts (const BtLoopPart *parts, int n_parts, gboolean closed, double slack,
                        const BtPrecision *precision, BtArena *arena, BtTrack *track,
                        GError **error);
