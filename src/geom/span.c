/* Evaluating and cutting spans. */
#include "geom/span.h"

#include "geom/arc.h"
#include "geom/bernstein.h"

/* A speed below this share of the span's size is rounding noise. */
#define STILL_SPEED 1e-11

/* How far in t to step from a place of no speed to one where the curve has a direction. */
#define STILL_STEP 1e-5

gboolean
bt_span_is_point (const BtSpan *span)
{
  for (int i = 1; i <= span->degree; i++)
    if (!bt_vec_equal (span->points[i], span->points[0]))
      return FALSE;
  return TRUE;
}

/* A weighted point relative to an origin. */
typedef struct
{
  BtVec v;
  double w;
} Weighted;

static inline Weighted
weighted_step (Weighted a, Weighted b, double k)
{
  return (Weighted){ bt_vec_step (a.v, b.v, k), a.w + k * b.w };
}

/* The jet of a Bézier span for t up to a half, from its start (step 1) or its end (step -1).
 * Working relative to that end keeps small velocities near it accurate. */
G_ALWAYS_INLINE static inline BtJet
bezier_jet (const BtVec *points, const double *weights, int n, gssize step, double t)
{
  Weighted row[3] = { 0 }, window[3] = { 0 };
  Weighted first, second, value, slope, bend;
  double power = 1;
  BtJet jet;

  /* Horner's scheme for the three points that de Casteljau's has left two levels from its end. */
  for (int i = 0; i <= n; i++)
    {
      double w = weights ? weights[i * step] : 1;

      window[0] = window[1];
      window[1] = window[2];
      window[2] = (Weighted){ bt_vec_scale (bt_vec_sub (points[i * step], points[0]), w), w };
      if (i < 2)
        continue;
      if (i > 2)
        power *= t * (n - i + 1) / (i - 2);
      for (int k = 0; k < 3; k++)
        row[k] = weighted_step ((Weighted){ bt_vec_scale (row[k].v, 1 - t), row[k].w * (1 - t) },
                                window[k], power);
    }

  if (n == 1)
    {
      slope = weighted_step (window[2], window[1], -1);
      value = weighted_step (window[1], slope, t);
      bend = (Weighted){ 0 };
    }
  else
    {
      first = weighted_step (row[1], row[0], -1);
      second = weighted_step (row[2], row[1], -1);
      bend = weighted_step (second, first, -1);
      slope = weighted_step (first, bend, t);
      value = weighted_step (weighted_step (row[0], first, t), slope, t);
    }

  if (!weights)
    return (BtJet){ bt_vec_add (points[0], value.v), bt_vec_scale (slope.v, n * step),
                    bt_vec_scale (bend.v, n * (n - 1)) };

  jet.point = bt_vec_scale (value.v, 1 / value.w);
  jet.velocity = bt_vec_scale (bt_vec_step (slope.v, jet.point, -slope.w), n / value.w);
  jet.acceleration = bt_vec_scale (bt_vec_step (bend.v, jet.point, -bend.w), n * (n - 1) / value.w);
  jet.acceleration = bt_vec_step (jet.acceleration, jet.velocity, -2 * n * slope.w / value.w);
  jet.velocity = bt_vec_scale (jet.velocity, step);
  jet.point = bt_vec_add (points[0], jet.point);
  return jet;
}

BtJet
bt_span_jet (const BtSpan *span, double t)
{
  int n = span->degree, nearer = t <= 0.5 ? 0 : n;
  gssize step = t <= 0.5 ? 1 : -1;
  double near = t <= 0.5 ? t : 1 - t;

  if (bt_span_is_arc (span))
    return bt_arc_jet (span, t);
  if (n == 0)
    return (BtJet){ span->points[0] };

  /* Constant degrees let the compiler unroll cubics and their headings, which is most of all work.
   */
  if (n == 3 && !span->weights)
    return bezier_jet (span->points + nearer, NULL, 3, step, near);
  if (n == 2 && !span->weights)
    return bezier_jet (span->points + nearer, NULL, 2, step, near);
  return bezier_jet (span->points + nearer, span->weights ? span->weights + nearer : NULL, n, step,
                     near);
}

BtVec
bt_span_point (const BtSpan *span, double t)
{
  return bt_span_jet (span, t).point;
}

/* The jet at t, or close by if the span stands still at t. */
static BtJet
moving_jet (const BtSpan *span, double t)
{
  BtJet jet = bt_span_jet (span, t);

  if (bt_vec_length (jet.velocity) > STILL_SPEED * bt_vec_length (jet.acceleration))
    return jet;
  return bt_span_jet (span, t < 0.5 ? t + STILL_STEP : t - STILL_STEP);
}

BtVec
bt_span_tangent (const BtSpan *span, double t)
{
  const BtVec *p = span->points;
  int n = span->degree, i = 1;

  if (bt_span_is_arc (span) || (t != 0 && t != 1))
    return bt_vec_unit (moving_jet (span, t).velocity);

  while (i < n && (t == 0 ? bt_vec_equal (p[i], p[0]) : bt_vec_equal (p[n - i], p[n])))
    i++;
  return bt_vec_unit (t == 0 ? bt_vec_sub (p[i], p[0]) : bt_vec_sub (p[n], p[n - i]));
}

double
bt_span_kink (const BtSpan *before, const BtSpan *after)
{
  return fabs (bt_vec_angle (bt_span_tangent (before, 1), bt_span_tangent (after, 0)));
}

double
bt_span_curvature (const BtSpan *span, double t)
{
  BtJet jet;
  double speed;

  if (span->degree == 1)
    return bt_arc_curvature (span);
  jet = moving_jet (span, t);
  speed = bt_vec_length (jet.velocity);
  return speed > 0 ? bt_vec_cross (jet.velocity, jet.acceleration) / (speed * speed * speed) : 0;
}

void
bt_span_coordinates (const BtSpan *span, BtVec origin, double *x, double *y)
{
  for (int i = 0; i <= span->degree; i++)
    {
      double w = span->weights ? span->weights[i] : 1;

      x[i] = w * (span->points[i].x - origin.x);
      y[i] = w * (span->points[i].y - origin.y);
    }
}

/* De Casteljau's scheme in place, on points and weights apart so that a point that repeats stays
 * exactly repeated. Keeps the part after t, or the part before it. */
static void
cut (BtVec *p, double *w, int n, double t, gboolean keep_after)
{
  for (int level = n; level > 0; level--)
    for (int k = 0; k < level; k++)
      {
        int i = keep_after ? k : n - k - 1;
        int target = keep_after ? i : i + 1;
        BtVec edge = bt_vec_sub (p[i + 1], p[i]);
        double share = t, rest = 1 - t;

        if (w)
          {
            double total = rest * w[i] + t * w[i + 1];

            share *= w[i + 1] / total;
            rest *= w[i] / total;
            w[target] = total;
          }
        p[target] =
            share < 0.5 ? bt_vec_step (p[i], edge, share) : bt_vec_step (p[i + 1], edge, -rest);
      }
}

static void
reverse (BtVec *points, double *weights, int n)
{
  for (int i = 0; i < n - i; i++)
    {
      BtVec point = points[i];

      points[i] = points[n - i];
      points[n - i] = point;
      if (weights)
        {
          double weight = weights[i];

          weights[i] = weights[n - i];
          weights[n - i] = weight;
        }
    }
}

static BtSpan
bezier_part (const BtSpan *span, double t0, double t1, BtVec *points, double *weights)
{
  int n = span->degree;
  double low = MIN (t0, t1), high = MAX (t0, t1);

  if (!span->weights)
    weights = NULL;
  for (int i = 0; i <= n; i++)
    {
      points[i] = span->points[i];
      if (weights)
        weights[i] = span->weights[i];
    }

  /* Cut first where more is left, so that the second cut doesn't divide by almost nothing. */
  if (high > 1 - low)
    {
      cut (points, weights, n, high, FALSE);
      cut (points, weights, n, low / high, TRUE);
    }
  else
    {
      cut (points, weights, n, low, TRUE);
      cut (points, weights, n, (high - low) / (1 - low), FALSE);
    }

  if (t1 < t0)
    reverse (points, weights, n);
  return (BtSpan){ n, points, weights, 0 };
}

BtSpan
bt_span_part (const BtSpan *span, double t0, double t1, BtVec *points, double *weights)
{
  double share = t1 - t0;
  BtVec start, end;

  if (!bt_span_is_arc (span))
    return bezier_part (span, t0, t1, points, weights);

  start = bt_span_point (span, t0);
  end = bt_span_point (span, t1);
  points[0] = start;
  points[1] = end;
  return (BtSpan){ 1, points, NULL,
                   fabs (share) == 1 ? share * span->bulge : tan (share * atan (span->bulge)) };
}

int
bt_span_hodograph (const BtSpan *span, double *x, double *y)
{
  const BtVec *p = span->points;
  const double *w = span->weights;
  int n = span->degree;
  double *binomial;
  double divisor = 1;

  if (!w)
    {
      for (int i = 0; i < n; i++)
        {
          x[i] = n * (p[i + 1].x - p[i].x);
          y[i] = n * (p[i + 1].y - p[i].y);
        }
      return n - 1;
    }

  /* Sums of differences of control points (Sederberg and Wang 1987), so that nothing cancels and
   * a retracted handle gives an exact zero. The binomials' square roots can't overflow. */
  binomial = g_newa (double, n + 1);
  binomial[0] = 1;
  for (int i = 1; i <= n; i++)
    binomial[i] = binomial[i - 1] * sqrt ((double) (n - i + 1) / i);

  for (int k = 0; k <= 2 * n - 2; k++)
    {
      BtVec sum = { 0 };

      for (int i = MAX (0, k + 1 - n); i <= k / 2; i++)
        {
          int j = k + 1 - i;
          double share = bt_square (binomial[i] / divisor * binomial[j]);

          sum = bt_vec_step (sum, bt_vec_sub (p[j], p[i]), (j - i) * share * w[i] * w[j]);
        }
      x[k] = sum.x;
      y[k] = sum.y;
      divisor *= sqrt ((double) (2 * n - 2 - k) / (k + 1));
    }
  return 2 * n - 2;
}

BtBox
bt_span_hull (const BtSpan *span)
{
  BtBox box = bt_box_empty ();

  if (fabs (span->bulge) > 1)
    return bt_span_bounds (span);
  for (int i = 0; i <= span->degree; i++)
    box = bt_box_add (box, span->points[i]);
  if (bt_span_is_arc (span))
    {
      /* Up to a half turn, an arc lies in the rectangle of its chord and its sagitta. */
      BtVec sagitta = bt_vec_scale (bt_vec_left (bt_vec_sub (span->points[1], span->points[0])),
                                    -span->bulge / 2);

      box = bt_box_add (box, bt_vec_add (span->points[0], sagitta));
      box = bt_box_add (box, bt_vec_add (span->points[1], sagitta));
    }
  return box;
}

double
bt_span_flatness (const BtSpan *span)
{
  BtVec ends[2] = { bt_span_start (span), bt_span_end (span) };
  BtSpan chord = { 1, ends };
  double flatness = fabs (span->bulge) * bt_vec_distance (ends[0], ends[1]) / 2;

  for (int i = 1; i < span->degree; i++)
    {
      BtVec foot = bt_vec_lerp (ends[0], ends[1], bt_arc_nearest (&chord, span->points[i]));

      flatness = fmax (flatness, bt_vec_distance (foot, span->points[i]));
    }
  return flatness;
}
