/* The error of one piece, for any method. */
#pragma once

#include "approx/result.h"

/* The two-sided Hausdorff distance between a span and the track from u0 to u1, with every local
 * maximum refined. Fills all of the piece, its bound with NAN. */
BtPiece bt_measure (const BtTrack *track, double u0, double u1, const BtSpan *span);
