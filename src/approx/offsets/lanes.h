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

static inline double
bt_lanes_sum (const double values[BT_LANES])
{
  return ((values[0] + values[4]) + (values[2] + values[6]))
         + ((values[1] + values[5]) + (values[3] + values[7]));
}

/* By pairs, which is quicker than in a row. A NAN may be lost. */
static inline double
bt_lanes_largest (const double values[BT_LANES])
{
  double half[BT_LANES / 2];

  for (int i = 0; i < BT_LANES / 2; i++)
    half[i] = MAX (values[i], values[i + BT_LANES / 2]);
  half[0] = MAX (half[0], half[2]);
  half[1] = MAX (half[1], half[3]);
  return MAX (half[0], half[1]);
}

/* The places u ascend. */
void bt_lanes_points (const BtTrack *run, const double u[BT_LANES], BtVec origin, BtLanes *points);
