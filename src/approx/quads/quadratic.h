/* The quadratic with the ends and end tangents of a part of a curve, and a bound on its distance
 * (Kim and Ahn 2009). */
#pragma once

#include "approx/track.h"

typedef struct
{
  BtVec points[3];
  double bound; /* infinite where there is no such quadratic */
} BtQuadratic;

/* For the source of a stretch between t0 and t1, whatever its distance. */
BtQuadratic bt_quadratic_fit (const BtStretch *stretch, double t0, double t1);
