/* Arc length and area, by adaptive Gauss-Legendre quadrature. */
#include "geom/span.h"

#include <float.h>

#include "geom/arc.h"

/* The precision of an integral, as a share of the size of the span. */
#define PRECISION 1e-11

/* Enough for bisection alone to reach the spacing of doubles. */
#define MAX_STEPS 64

/* Below this sweep, sweep - sin (sweep) is taken from its series. */
#define FLAT_SWEEP 1e-2

/* A length is matched to this share of the whole, which its own error leaves room for. */
#define LENGTH_PRECISION (10 * PRECISION)

typedef struct
{
  double length, area;
} Integrals;

static Integrals
gauss (const BtSpan *span, double t0, double t1)
{
  static const double nodes[] = { 0.1834346424956498, 0.5255324099163290, 0.7966664774136267,
                                  0.9602898564975363 };
  static const double weights[] = { 0.3626837833783620, 0.3137066458778873, 0.2223810344533745,
                                    0.1012285362903763 };
  double middle = (t0 + t1) / 2, half = (t1 - t0) / 2;
  Integrals sum = { 0 };

  for (int i = 0; i < 8; i++)
    {
      BtJet jet = bt_span_jet (span, middle + (i % 2 ? half : -half) * nodes[i / 2]);
      BtVec arm = bt_vec_sub (jet.point, bt_span_start (span));

      sum.length += half * weights[i / 2] * bt_vec_length (jet.velocity);
      sum.area += half * weights[i / 2] * bt_vec_cross (arm, jet.velocity) / 2;
    }
  return sum;
}

/* Extreme weights put all the motion between two nodes, so a length is also held against
 * its chord. */
static Integrals
refine (const BtSpan *span, double t0, double t1, Integrals whole, double precision)
{
  double middle = (t0 + t1) / 2;
  Integrals a = gauss (span, t0, middle), b = gauss (span, middle, t1);
  double chord =
      span->weights ? bt_vec_distance (bt_span_point (span, t0), bt_span_point (span, t1)) : 0;
  double length = a.length + b.length;

  if (t1 - t0 > DBL_EPSILON
      && (fabs (length - whole.length) > precision || chord - length > precision))
    {
      a = refine (span, t0, middle, a, precision);
      b = refine (span, middle, t1, b, precision);
    }
  return (Integrals){ a.length + b.length, a.area + b.area };
}

static Integrals
integrate (const BtSpan *span, double t0, double t1)
{
  BtBox hull = bt_span_hull (span);
  double precision = PRECISION * bt_box_diagonal (hull) + 8 * DBL_EPSILON * bt_box_reach (hull);

  return refine (span, t0, t1, gauss (span, t0, t1), precision);
}

double
bt_span_length (const BtSpan *span, double t0, double t1)
{
  if (span->degree == 1 && !span->weights)
    return (t1 - t0) * bt_arc_length (span);
  return integrate (span, t0, t1).length;
}

double
bt_span_at_length (const BtSpan *span, double length)
{
  double total = bt_span_length (span, 0, 1);
  double low = 0, high = 1, at_low = 0, t = length / total;

  if (length <= 0 || length >= total)
    return length <= 0 ? 0 : 1;

  for (int step = 0; step < MAX_STEPS; step++)
    {
      double reached = at_low + bt_span_length (span, low, t);
      double next = t + (length - reached) / bt_vec_length (bt_span_jet (span, t).velocity);

      if (fabs (reached - length) <= LENGTH_PRECISION * total)
        break;
      if (reached < length)
        {
          low = t;
          at_low = reached;
        }
      else
        high = t;
      t = next > low && next < high ? next : (low + high) / 2;
    }
  return t;
}

double
bt_span_area (const BtSpan *span)
{
  double sweep = bt_arc_sweep (span), s2 = sweep * sweep;

  if (span->degree > 1)
    return integrate (span, 0, 1).area;
  if (fabs (sweep) < FLAT_SWEEP)
    return bt_square (bt_arc_length (span)) * sweep / 12 * (1 - s2 / 20 * (1 - s2 / 42));
  return bt_square (bt_arc_length (span)) * (sweep - sin (sweep)) / (2 * s2);
}
