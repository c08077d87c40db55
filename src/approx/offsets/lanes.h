/* Evaluates a run at several places at once, in loops that compile to vector instructions. */
#pragma once

#include "approx/track.h"

#define BT_LANES 8

/* Compiles a function for each width of vector, and picks one when the program starts. The
 * sanitizers' runtimes aren't ready that early. */
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__OPTIMIZE__) && !defined(__clang__)      \
    && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
#define BT_VECTORISED __attribute__ ((target_clones ("avx512f", "fma", "default"), flatten))
#else
#define BT_VECTORISED
#endif

#define BT_FOR_LANES(i) _Pragma ("omp simd") for (int (i) = 0; (i) < BT_LANES; (i)++)

/* Points of the true curve, relative to an origin. */
typedef struct
{
  double x[BT_LANES], y[BT_LANES];
} BtLanes;

/* The places u ascend. */
void bt_lanes_points (const BtTrack *run, const double u[BT_LANES], BtVec origin, BtLanes *points);
