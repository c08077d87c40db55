/* Cubic spline interpolation: solve for the derivative at each point, then read the de Boor points
 * off the Bézier form. */
#include "geom/interpolate.h"

/* The sweeps of Gauss-Seidel. The diagonal is twice the rest of its row, so each sweep at least
 * halves the error, and open and closed splines share one solver. */
#define SWEEPS 56

typedef struct
{
  int n_spans;
  gboolean closed;
  BtVec *points; /* n_spans + 1; the last repeats the first if closed */
  BtVec *slopes; /* derivatives by chord length, as many */
  double *chords;
} Spline;

static int
wrap (const Spline *spline, int i)
{
  return bt_wrap (i, spline->n_spans);
}

static BtVec
secant (const Spline *spline, int span)
{
  return bt_vec_scale (bt_vec_sub (spline->points[span + 1], spline->points[span]),
                       1 / spline->chords[span]);
}

/* The derivative at one end of a span that gives it no second derivative there. */
static BtVec
relaxed_slope (const Spline *spline, int span, int other_end)
{
  return bt_vec_step (bt_vec_scale (secant (spline, span), 1.5), spline->slopes[other_end], -0.5);
}

static void
solve (Spline *spline, const BtVec *start_tangent, const BtVec *end_tangent)
{
  int n = spline->n_spans;

  for (int sweep = 0; sweep < SWEEPS; sweep++)
    {
      for (int i = spline->closed ? 0 : 1; i < n; i++)
        {
          int before = wrap (spline, i - 1);
          double share = spline->chords[before] / (spline->chords[before] + spline->chords[i]);

          spline->slopes[i] = bt_vec_lerp (relaxed_slope (spline, before, before),
                                           relaxed_slope (spline, i, i + 1), share);
        }
      if (spline->closed)
        spline->slopes[n] = spline->slopes[0];
      else
        {
          spline->slopes[0] = start_tangent ? *start_tangent : relaxed_slope (spline, 0, 1);
          spline->slopes[n] = end_tangent ? *end_tangent : relaxed_slope (spline, n - 1, n - 1);
        }
    }
}

/* The length of a knot interval, continued periodically or by nothing. */
static double
interval (const Spline *spline, int span)
{
  if (spline->closed)
    return spline->chords[wrap (spline, span)];
  return span >= 0 && span < spline->n_spans ? spline->chords[span] : 0;
}

/* The de Boor point that belongs to point i, on the line through the handles of a neighbouring
 * span. The longer neighbour is taken, as it needs the least extension. */
static BtVec
de_boor_point (const Spline *spline, int i)
{
  gboolean after = interval (spline, i) >= interval (spline, i - 1);
  int span = wrap (spline, after ? i : i - 1);
  double chord = spline->chords[span];
  BtVec first = bt_vec_step (spline->points[span], spline->slopes[span], chord / 3);
  BtVec second = bt_vec_step (spline->points[span + 1], spline->slopes[span + 1], -chord / 3);

  return bt_vec_lerp (first, second,
                      after ? -interval (spline, i - 1) / chord : 1 + interval (spline, i) / chord);
}

static BtPath *
path_of (const Spline *spline)
{
  int n = spline->n_spans;
  g_autofree BtVec *points = g_new (BtVec, n + 3);
  g_autofree double *knots = g_new (double, n + 7);

  for (int i = -1; i <= n + 1; i++)
    if (spline->closed)
      points[i + 1] = de_boor_point (spline, wrap (spline, i));
    else
      points[i + 1] = i < 0 || i > n ? spline->points[CLAMP (i, 0, n)] : de_boor_point (spline, i);

  knots[3] = 0;
  for (int i = 2; i >= 0; i--)
    knots[i] = knots[i + 1] - interval (spline, i - 3);
  for (int i = 4; i < n + 7; i++)
    knots[i] = knots[i - 1] + interval (spline, i - 4);
  return bt_path_new (&(BtSegment){ BT_SEGMENT_BSPLINE, 3, n + 3, points, NULL, knots }, 1,
                      spline->closed);
}

BtPath *
bt_interpolate (const BtVec *points, int n_points, gboolean closed, const BtVec *start_tangent,
                const BtVec *end_tangent)
{
  g_autofree BtVec *distinct = g_new (BtVec, n_points + 1);
  g_autofree BtVec *slopes = g_new0 (BtVec, n_points + 1);
  g_autofree double *chords = g_new (double, n_points);
  Spline spline = { 0, closed, distinct, slopes, chords };
  double length = 0;

  if (n_points < 2)
    return NULL;
  distinct[0] = points[0];
  for (int i = 1; i < (closed ? n_points + 1 : n_points); i++)
    {
      double chord = bt_vec_distance (points[i % n_points], distinct[spline.n_spans]);

      /* A chord too short to move the knot would leave an empty interval. */
      if (length + chord == length)
        continue;
      length += chord;
      chords[spline.n_spans++] = chord;
      distinct[spline.n_spans] = points[i % n_points];
    }
  if (spline.n_spans == 0)
    return NULL;

  solve (&spline, start_tangent, end_tangent);
  return path_of (&spline);
}
