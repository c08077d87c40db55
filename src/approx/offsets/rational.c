/* The sum of two rational curves over their common denominator. */
#include "approx/offsets/rational.h"

#include <string.h>

#include "geom/bernstein.h"
#include "geom/limits.h"

/* At a cusp of the offset a handle vanishes. One below this share of the coordinates
 * is rounding. */
#define VANISHED_SHARE 1e-13

BtRational *
bt_rational_new (void)
{
  BtRational *rational = g_new0 (BtRational, 1);

  rational->points = g_new (BtVec, BT_MAX_DEGREE + 1);
  rational->weights = g_new (double, BT_MAX_DEGREE + 1);
  return rational;
}

void
bt_rational_free (BtRational *rational)
{
  g_free (rational->points);
  g_free (rational->weights);
  g_free (rational);
}

/* a·b, raised to a degree. */
static void
product (const double *a, int n, const double *b, int m, int degree, double *out)
{
  double *plain = g_newa (double, n + m + 1);

  bt_bernstein_multiply (a, n, b, m, plain);
  if (n + m < degree)
    bt_bernstein_elevate (plain, n + m, degree, out);
  else
    memcpy (out, plain, (degree + 1) * sizeof *out);
}

gboolean
bt_rational_sum (BtRational *sum, const BtSpan *base, const BtQuotient *shift)
{
  static const double one = 1;
  int n = base->degree, n_weights = base->weights ? n : 0;
  int degree = MAX (n + shift->weight_degree, n_weights + shift->degree);
  const double *weights = base->weights ? base->weights : &one;
  double *x = g_newa (double, n + 1), *y = g_newa (double, n + 1);
  double *terms = g_newa (double, 4 * (degree + 1));
  double *base_x = terms, *base_y = base_x + degree + 1, *shift_x = base_y + degree + 1,
         *shift_y = shift_x + degree + 1;
  double least = HUGE_VAL, most = 0;

  bt_span_coordinates (base, base->points[0], x, y);
  product (x, n, shift->w, shift->weight_degree, degree, base_x);
  product (y, n, shift->w, shift->weight_degree, degree, base_y);
  product (weights, n_weights, shift->x, shift->degree, degree, shift_x);
  product (weights, n_weights, shift->y, shift->degree, degree, shift_y);
  product (weights, n_weights, shift->w, shift->weight_degree, degree, sum->weights);

  for (int i = 0; i <= degree; i++)
    {
      if (!(sum->weights[i] > 0))
        return FALSE;
      least = MIN (least, sum->weights[i]);
      most = MAX (most, sum->weights[i]);
    }
  for (int i = 0; i <= degree; i++)
    {
      sum->points[i] =
          bt_vec_step (base->points[0], bt_vec (base_x[i] + shift_x[i], base_y[i] + shift_y[i]),
                       1 / sum->weights[i]);
      sum->weights[i] /= most;
    }
  sum->span = (BtSpan){ degree, sum->points, sum->weights };
  return most < BT_MAX_WEIGHT_RATIO * least;
}

static void
set_end (BtVec *end, gssize inward, BtVec point)
{
  if (bt_vec_distance (end[0], end[inward]) <= VANISHED_SHARE * bt_vec_length (point))
    end[inward] = point;
  end[0] = point;
}

void
bt_rational_set_ends (BtRational *rational, BtVec start, BtVec end)
{
  set_end (rational->points, 1, start);
  set_end (rational->points + rational->span.degree, -1, end);
}
