/* Evaluating B-splines and cutting them into Bézier spans. */
#include "geom/bspline.h"

/* Files give knots to about this share of their range. */
#define KNOT_SLOP 1e-9

int
bt_bspline_interval (const BtSegment *spline, double u)
{
  const double *knots = spline->knots;
  int low = spline->degree, high = spline->n_points - 1;

  while (low < high && knots[low] == knots[low + 1])
    low++;
  while (low < high && knots[high] == knots[high + 1])
    high--;
  while (low < high)
    {
      int middle = (low + high + 1) / 2;

      if (knots[middle] <= u)
        low = middle;
      else
        high = middle - 1;
    }
  return low;
}

void
bt_bspline_basis (const BtSegment *spline, int interval, double u, double *basis)
{
  const double *knots = spline->knots + interval;

  basis[0] = 1;
  for (int degree = 1; degree <= spline->degree; degree++)
    {
      double carried = 0;

      for (int i = 0; i < degree; i++)
        {
          double left = knots[i + 1 - degree], right = knots[i + 1];
          double share = basis[i] / (right - left);

          basis[i] = carried + (right - u) * share;
          carried = (u - left) * share;
        }
      basis[degree] = carried;
    }
}

/* The blossom of an interval at `degree` parameters. weight may be NULL. */
static BtVec
blossom (const BtSegment *spline, int interval, const double *u, double *weight)
{
  int n = spline->degree, first = interval - n;
  BtVec *p = g_newa (BtVec, n + 1);
  double *w = g_newa (double, n + 1);

  for (int i = 0; i <= n; i++)
    {
      p[i] = spline->points[first + i];
      w[i] = spline->weights ? spline->weights[first + i] : 1;
    }

  for (int level = 1; level <= n; level++)
    for (int i = n; i >= level; i--)
      {
        double left = spline->knots[first + i], right = spline->knots[interval + 1 + i - level];
        double share = (u[level - 1] - left) / (right - left);
        BtVec edge = bt_vec_sub (p[i], p[i - 1]);

        if (spline->weights)
          {
            double part = share * w[i];

            w[i] = (1 - share) * w[i - 1] + part;
            share = part / w[i];
          }
        /* Stepping from the nearer point keeps repeated points exactly repeated. */
        p[i] =
            share < 0.5 ? bt_vec_step (p[i - 1], edge, share) : bt_vec_step (p[i], edge, share - 1);
      }

  if (weight)
    *weight = w[n];
  return p[n];
}

BtVec
bt_bspline_point (const BtSegment *spline, double u)
{
  double *at = g_newa (double, spline->degree);

  for (int i = 0; i < spline->degree; i++)
    at[i] = u;
  return blossom (spline, bt_bspline_interval (spline, u), at, NULL);
}

BtSpan
bt_bspline_span (const BtSegment *spline, int interval, BtVec *points, double *weights)
{
  int n = spline->degree;
  double *at = g_newa (double, n);

  for (int i = 0; i <= n; i++)
    {
      for (int k = 0; k < n; k++)
        at[k] = spline->knots[k < i ? interval + 1 : interval];
      points[i] = blossom (spline, interval, at, spline->weights ? &weights[i] : NULL);
    }
  return (BtSpan){ n, points, spline->weights ? weights : NULL, 0 };
}

gboolean
bt_bspline_is_clamped (const BtSegment *spline)
{
  const double *knots = spline->knots;
  int n = spline->n_points, degree = spline->degree;

  return knots[1] == knots[degree] && knots[n] == knots[n + degree - 1];
}

gboolean
bt_bspline_is_periodic (const BtSegment *spline)
{
  const double *knots = spline->knots;
  int degree = spline->degree, period = spline->n_points - degree;
  double range = knots[spline->n_points] - knots[degree];

  if (period < 2)
    return FALSE;
  for (int i = 0; i < degree; i++)
    if (!bt_vec_equal (spline->points[i], spline->points[i + period])
        || (spline->weights && spline->weights[i] != spline->weights[i + period]))
      return FALSE;
  for (int i = 1; i < 2 * degree; i++)
    if (fabs (knots[i + period] - knots[i] - range) > KNOT_SLOP * range)
      return FALSE;
  return TRUE;
}
