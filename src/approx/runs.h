/* Where a track divides into the runs that a method fits and the lines and arcs that pass through.
 * Private to the approx layer. */
#pragma once

#include "approx/method.h"

/* Whether the method approximates the stretch, instead of passing it through. */
gboolean bt_method_fits (const BtMethod *method, const BtStretch *stretch);

/* Whether the stretch at `index` starts a new run for the method. */
gboolean bt_starts_run (const BtMethod *method, const BtTrack *track, int index, double tolerance);

/* Whether the stretch at `index` is a line that only lengthens the one before it. */
gboolean bt_continues_line (const BtTrack *track, int index);

/* How far rounding may move the ends of a stretch. */
double bt_stretch_noise (const BtStretch *stretch);
