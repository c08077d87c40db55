/* Puts together the rational Bézier curve base + shift, where each has a denominator of its own. */
#pragma once

#include "geom/span.h"

/* A rational function of the plane: (x, y) / w. */
typedef struct
{
  const double *x, *y;
  int degree; /* of x and y */
  const double *w;
  int weight_degree;
} BtQuotient;

/* A span with room for any degree. */
typedef struct
{
  BtSpan span;
  BtVec *points;
  double *weights;
} BtRational;

BtRational *bt_rational_new (void);
void bt_rational_free (BtRational *rational);

/* Sets the sum, whose degree must be at most BT_MAX_DEGREE. Returns FALSE if a weight isn't
 * positive, or the weights differ by more than other programs, and Batten, will read. */
gboolean bt_rational_sum (BtRational *sum, const BtSpan *base, const BtQuotient *shift);

/* Replaces the ends, which rounding has moved, by the exact points. */
void bt_rational_set_ends (BtRational *rational, BtVec start, BtVec end);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtRational, bt_rational_free)
