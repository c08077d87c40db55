/* The places on a span that are roots of a polynomial: its extremes, nearest points, inflections
 * and curvature extremes. */
#include "geom/span.h"

#include "geom/arc.h"
#include "geom/bernstein.h"

/* A difference of products below this share of the products is rounding noise, as on a straight
 * cubic or a rational circle. */
#define NOISE 1e-11

/* The hodograph's numerator, scaled to a largest coefficient of 1. */
typedef struct
{
  int degree;
  double *x, *y;
} Hodograph;

#define HODOGRAPH_ROOM(span) g_newa (double, 4 * (span)->degree)

static double
largest (const double *c, int n)
{
  double most = 0;

  for (int i = 0; i <= n; i++)
    most = fmax (most, fabs (c[i]));
  return most;
}

static Hodograph
hodograph_of (const BtSpan *span, double *room)
{
  Hodograph h = { 0, room, room + 2 * span->degree };
  double size;

  h.degree = bt_span_hodograph (span, h.x, h.y);
  size = fmax (largest (h.x, h.degree), largest (h.y, h.degree));
  for (int i = 0; size > 0 && i <= h.degree; i++)
    {
      h.x[i] /= size;
      h.y[i] /= size;
    }
  return h;
}

/* out = a·b + k·c·d, where both products have the degree n + m. Returns FALSE if it is noise. */
static gboolean
combine (const double *a, const double *b, double k, const double *c, const double *d, int n, int m,
         double *out)
{
  double *second = g_newa (double, n + m + 1);
  gboolean significant = FALSE;

  bt_bernstein_multiply (a, n, b, m, out);
  bt_bernstein_multiply (c, n, d, m, second);
  for (int i = 0; i <= n + m; i++)
    {
      double terms = fabs (out[i]) + fabs (k * second[i]);

      out[i] += k * second[i];
      significant |= fabs (out[i]) > NOISE * terms;
    }
  return significant;
}

static BtBox
arc_bounds (const BtSpan *arc, BtBox box)
{
  double sweep = bt_arc_sweep (arc);
  BtVec tangent = bt_span_tangent (arc, 0);
  double heading = atan2 (tangent.y, tangent.x);
  double lowest = fmin (heading, heading + sweep);

  for (int k = (int) ceil (lowest / G_PI_2); k * G_PI_2 < lowest + fabs (sweep); k++)
    box = bt_box_add (box, bt_span_point (arc, (k * G_PI_2 - heading) / sweep));
  return box;
}

BtBox
bt_span_bounds (const BtSpan *span)
{
  BtBox box = bt_box_add (bt_box_add (bt_box_empty (), bt_span_start (span)), bt_span_end (span));
  double *t = g_newa (double, 4 * span->degree);
  Hodograph h;
  int count;

  if (span->degree == 1)
    return bt_span_is_arc (span) ? arc_bounds (span, box) : box;

  h = hodograph_of (span, HODOGRAPH_ROOM (span));
  count = bt_bernstein_roots (h.x, h.degree, t);
  count += bt_bernstein_roots (h.y, h.degree, t + count);
  for (int i = 0; i < count; i++)
    box = bt_box_add (box, bt_span_point (span, t[i]));
  return box;
}

/* Where the line to the point is normal to a Bézier span. t needs room for 3 · degree. */
static int
feet_of (const BtSpan *span, BtVec point, double *t)
{
  int n = span->degree;
  Hodograph h = hodograph_of (span, HODOGRAPH_ROOM (span));
  double *x = g_newa (double, n + 1), *y = g_newa (double, n + 1);
  double *along = g_newa (double, n + h.degree + 1);

  bt_span_coordinates (span, point, x, y);
  combine (x, h.x, 1, y, h.y, n, h.degree, along);
  return bt_bernstein_roots (along, n + h.degree, t);
}

double
bt_span_nearest (const BtSpan *span, BtVec point, double *distance)
{
  double *t = g_newa (double, 3 * span->degree + 2);
  double least = HUGE_VAL, nearest = 0;
  int count = 1;

  if (span->degree == 1 && !span->weights)
    t[0] = bt_arc_nearest (span, point);
  else
    {
      t[0] = 0;
      t[1] = 1;
      count = 2 + feet_of (span, point, t + 2);
    }

  for (int i = 0; i < count; i++)
    {
      double away = bt_vec_distance (bt_span_point (span, t[i]), point);

      if (away < least)
        {
          least = away;
          nearest = t[i];
        }
    }
  if (distance)
    *distance = least;
  return nearest;
}

/* h × h', of degree 2 · h->degree - 1, which has the sign of the curvature. */
static gboolean
turning_of (const Hodograph *h, double *out)
{
  int m = h->degree;
  double *dx = g_newa (double, m), *dy = g_newa (double, m);

  bt_bernstein_derive (h->x, m, dx);
  bt_bernstein_derive (h->y, m, dy);
  return combine (h->x, dy, -1, h->y, dx, m, m - 1, out);
}

/* Sign changes, without those that rounding makes at an end where the polynomial vanishes. */
static int
inner_roots (const double *c, int n, double *t)
{
  double *roots = g_newa (double, n + 1);
  int n_roots = bt_bernstein_roots (c, n, roots);
  int count = 0;

  for (int i = 0; i < n_roots && count < BT_MAX_SPAN_FEATURES; i++)
    if (roots[i] > NOISE && roots[i] < 1 - NOISE)
      t[count++] = roots[i];
  return count;
}

int
bt_span_inflections (const BtSpan *span, double *t)
{
  double *turning = g_newa (double, 4 * span->degree);
  Hodograph h;

  if (span->degree < 3)
    return 0;
  h = hodograph_of (span, HODOGRAPH_ROOM (span));
  return turning_of (&h, turning) ? inner_roots (turning, 2 * h.degree - 1, t) : 0;
}

/* The curvature is k / s^(3/2), with k = w²·(h × h') and s = |h|². Its slope has the sign of
 * k'·s - 3/2·k·s'. */
int
bt_span_curvature_extremes (const BtSpan *span, double *t)
{
  int n = span->degree, room = 10 * n, nk, ns;
  double *k = g_newa (double, room), *dk = g_newa (double, room);
  double *s = g_newa (double, room), *ds = g_newa (double, room);
  double *first = g_newa (double, room), *second = g_newa (double, room);
  double terms;
  Hodograph h;

  if (n < 2)
    return 0;
  h = hodograph_of (span, HODOGRAPH_ROOM (span));
  if (!turning_of (&h, k))
    return 0;

  nk = 2 * h.degree - 1;
  for (int factor = 0; span->weights && factor < 2; factor++)
    nk = bt_bernstein_multiply_by (k, nk, span->weights, n);
  ns = 2 * h.degree;
  bt_bernstein_norm (h.x, h.y, h.degree, s);
  bt_bernstein_derive (k, nk, dk);
  bt_bernstein_derive (s, ns, ds);
  bt_bernstein_multiply (dk, nk - 1, s, ns, first);
  bt_bernstein_multiply (k, nk, ds, ns - 1, second);

  terms = largest (k, nk) * largest (s, ns);
  for (int i = 0; i < nk + ns; i++)
    first[i] -= 1.5 * second[i];
  return largest (first, nk + ns - 1) > NOISE * terms ? inner_roots (first, nk + ns - 1, t) : 0;
}
