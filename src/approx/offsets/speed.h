/* The polynomial that stands in for the length δ of a hodograph (Cheng and Wang 2006). */
#pragma once

#include "geom/span.h"

#define BT_LEAST_SPEED_DEGREE 2
#define BT_MAX_SPEED_DEGREE 32

typedef struct
{
  int degree;
  double coefficients[BT_MAX_SPEED_DEGREE + 1]; /* of δ̃, in the Bernstein basis */
  double bound; /* proved, on |1 - δ/δ̃|; infinite if δ̃ may vanish */
} BtSpeedFit;

/* The least-squares fit of a degree from 2 on, with both ends fixed. The heading is a polynomial
 * Bézier span that isn't zero on [0, 1], such as a stretch's. */
BtSpeedFit bt_speed_fit (const BtSpan *heading, int degree);
