/* A proved bound on the distance between an arc and a part of a track. */
#pragma once

#include "approx/arcs/pose.h"
#include "approx/result.h"

/* Bounds the two-sided Hausdorff distance between the bow and a run from u0 to u1 > u0. The bound
 * is tight where the bow's ends lie on the normals through those of the part, and the piece then
 * has the error too; else its error is NAN. A bow of more than half a turn is seldom
 * bounded well. */
BtPiece bt_bow_bound (const BtBow *bow, const BtTrack *run, double u0, double u1);

/* What every bound on that stretch includes for rounding errors. */
double bt_stretch_rounding (const BtStretch *stretch);
