/* Gauss-Newton steps on the two handle lengths, against the samples' distances along the normal. */
#include "approx/offsets/cubic-fit.h"

/* Handles stay between these shares of the part's length, since a short one makes a spike in the
 * curvature. Where the true curve bends sharply itself, a handle may shrink to a share of its
 * radius, and at a cusp to just enough to keep the tangent. */
#define LEAST_HANDLE 0.1
#define LONGEST_HANDLE 2
#define LEAST_HANDLE_BY_RADIUS 0.2
#define LEAST_HANDLE_AT_CUSP 1e-3

/* Lengthening one handle and shortening the other mostly slides the curve along itself, so the
 * equations are close to singular. This damps them, and a step is cut to this share of
 * the length. */
#define DAMPING 1e-13
#define LONGEST_STEP 0.16

#define MAX_STEPS 9

/* A foot that hasn't arrived yet counts with this share of its squared lag, so that a fit whose
 * feet are lost doesn't look good. */
#define SLIDE_WEIGHT 0.01

/* An error below this share of the tolerance isn't worth another step. */
#define NEGLIGIBLE_ERROR 0.01

/* Other starts are tried for an error up to this many tolerances. */
#define HOPEFUL 8

/* The handles of those starts, as shares of the length. */
#define SHORT_HANDLE 0.18
#define LONG_HANDLE 0.48

/* A step that promises no better than this ratio isn't taken, and ends the fit. */
#define SETTLED 0.8

/* A part more crowded than this is sampled by length, as its parameter is too uneven. */
#define MAX_EVEN_CROWDING 8

/* The samples' shares of the part. They keep off the ends, where the error vanishes doubly. */
static const double shares[BT_LANES] = { 0.10, 0.20, 0.31, 0.435, 0.565, 0.69, 0.80, 0.90 };

void
bt_cubic_points (const BtCubic *cubic, BtVec points[4])
{
  points[0] = cubic->start.point;
  points[1] = bt_vec_step (cubic->start.point, cubic->start.tangent, cubic->lead);
  points[2] = bt_vec_step (cubic->end.point, cubic->end.tangent, -cubic->trail);
  points[3] = cubic->end.point;
}

static int
crowding_of (const BtCubicRun *run, const BtCubic *cubic)
{
  double narrowest = HUGE_VAL;

  for (int k = run->first; k < run->n_intervals && run->stops[k] < cubic->u1; k++)
    narrowest = MIN (narrowest, run->stops[k + 1] - run->stops[k]);
  if (cubic->u1 > (int) cubic->u0 + 1 || cubic->u1 - cubic->u0 > MAX_EVEN_CROWDING * narrowest)
    return 0;
  return 1 + (int) ((cubic->u1 - cubic->u0) / narrowest);
}

/* Returns the length of the part's polygon through its stops. Given that length as the total, it
 * also places the samples along the polygon. */
static double
walk_intervals (const BtCubicRun *run, BtCubic *cubic, double total)
{
  BtVec from = cubic->start.point;
  double u0 = cubic->u0, length = 0;
  int lane = 0;

  for (int k = run->first; u0 < cubic->u1; k++)
    {
      double u1 = MIN (run->stops[k + 1], cubic->u1);
      BtVec to = u1 < cubic->u1 ? bt_track_point (run->run, u1) : cubic->end.point;
      double chord = bt_vec_distance (from, to);

      for (; total > 0 && lane < BT_LANES && shares[lane] * total <= length + chord; lane++)
        cubic->u[lane] = u0 + (u1 - u0) * (shares[lane] * total - length) / chord;
      length += chord;
      from = to;
      u0 = u1;
    }
  return length;
}

static void
place_samples (const BtCubicRun *run, BtCubic *cubic)
{
  cubic->crowding = crowding_of (run, cubic);
  for (int i = 0; i < BT_LANES; i++)
    cubic->u[i] = cubic->u0 + shares[i] * (cubic->u1 - cubic->u0);
  if (cubic->crowding == 0)
    walk_intervals (run, cubic, walk_intervals (run, cubic, 0));
}

/* The length of the polygon through the samples, and each one's share of it. */
static inline double
measure_polygon (const BtCubic *cubic, const BtLanes *samples, double *along)
{
  BtVec chord = bt_vec_sub (cubic->end.point, cubic->start.point);
  double x[BT_LANES + 1] = { 0 }, y[BT_LANES + 1] = { 0 }, length;

  BT_FOR_LANES (i)
    {
      x[i + 1] = samples->x[i];
      y[i + 1] = samples->y[i];
    }
  BT_FOR_LANES (i)
    along[i] = sqrt (bt_square (samples->x[i] - x[i]) + bt_square (samples->y[i] - y[i]));
  for (int i = 1; i < BT_LANES; i++)
    along[i] += along[i - 1];
  length = along[BT_LANES - 1] + bt_vec_distance (chord, bt_vec (x[BT_LANES], y[BT_LANES]));
  BT_FOR_LANES (i)
    along[i] /= length;
  return length;
}

/* The length of the part, and the least for each handle. */
typedef struct
{
  double length, lead, trail;
} Limits;

static inline double
least_handle (const BtFrame *end, double length)
{
  double by_radius = LEAST_HANDLE_BY_RADIUS * end->speed / fabs (end->turn_rate);

  return by_radius > LEAST_HANDLE_AT_CUSP * length ? MIN (by_radius, LEAST_HANDLE * length)
                                                   : LEAST_HANDLE_AT_CUSP * length;
}

/* How the error along the normal, and the foot, answer to each handle. */
typedef struct
{
  double error[BT_LANES], by_lead[BT_LANES], by_trail[BT_LANES];
  double slide_by_lead[BT_LANES], slide_by_trail[BT_LANES];
  double square[BT_LANES]; /* of the distance */
} Response;

/* Moves the feet closer, and returns the largest distance. */
static inline double
respond (BtCubic *cubic, const BtLanes *samples, Response *r)
{
  BtPowers p = bt_cubic_powers (cubic);
  BtVec start = cubic->start.tangent, end = cubic->end.tangent;

  BT_FOR_LANES (i)
    {
      double t = bt_cubic_approach (&p, cubic->t[i], samples->x[i], samples->y[i]);
      BtGap gap = bt_cubic_gap (&p, t, samples->x[i], samples->y[i]);
      double inverse = 1 / sqrt (gap.vx * gap.vx + gap.vy * gap.vy);
      double tx = gap.vx * inverse, ty = gap.vy * inverse;
      double first = 3 * t * (1 - t) * (1 - t), second = -3 * t * t * (1 - t);
      double ahead = tx * gap.x + ty * gap.y;

      cubic->t[i] = t;
      r->error[i] = tx * gap.y - ty * gap.x;
      r->by_lead[i] = first * (tx * start.y - ty * start.x);
      r->by_trail[i] = second * (tx * end.y - ty * end.x);
      r->slide_by_lead[i] = first * (tx * start.x + ty * start.y) * inverse;
      r->slide_by_trail[i] = second * (tx * end.x + ty * end.y) * inverse;
      r->square[i] = bt_square (r->error[i]) + SLIDE_WEIGHT * ahead * ahead;
    }
  return sqrt (bt_lanes_largest (r->square));
}

/* The least-squares change of the handles, with a handle at its least length held there. */
static inline BtVec
solve (const BtCubic *cubic, const Response *r, const Limits *limits)
{
  double products[5][BT_LANES], aa, ab, bb, ae, be, damping;
  BtVec step;

  BT_FOR_LANES (i)
    {
      products[0][i] = r->by_lead[i] * r->by_lead[i];
      products[1][i] = r->by_lead[i] * r->by_trail[i];
      products[2][i] = r->by_trail[i] * r->by_trail[i];
      products[3][i] = r->by_lead[i] * r->error[i];
      products[4][i] = r->by_trail[i] * r->error[i];
    }
  aa = bt_lanes_sum (products[0]);
  ab = bt_lanes_sum (products[1]);
  bb = bt_lanes_sum (products[2]);
  ae = bt_lanes_sum (products[3]);
  be = bt_lanes_sum (products[4]);
  damping = DAMPING * (aa + bb);
  aa += damping;
  bb += damping;

  step = bt_vec_scale (bt_vec (ab * be - bb * ae, ab * ae - aa * be), 1 / (aa * bb - ab * ab));
  if (cubic->lead + step.x < limits->lead)
    step = bt_vec (limits->lead - cubic->lead, -(be + ab * (limits->lead - cubic->lead)) / bb);
  else if (cubic->trail + step.y < limits->trail)
    step = bt_vec (-(ae + ab * (limits->trail - cubic->trail)) / aa, limits->trail - cubic->trail);
  return step;
}

static inline double
bounded (double handle, double least, double length)
{
  return handle > least ? MIN (handle, LONGEST_HANDLE * length) : least;
}

/* The largest error that a step would leave if the errors were linear in the handles. */
static inline double
foresee (const Response *r, BtVec step)
{
  double left[BT_LANES];

  BT_FOR_LANES (i)
    left[i] = fabs (r->error[i] + step.x * r->by_lead[i] + step.y * r->by_trail[i]);
  return bt_lanes_largest (left);
}

static inline void
take_step (BtCubic *cubic, const Response *r, const Limits *limits, BtVec step)
{
  double length = limits->length;
  double size = MAX (fabs (step.x), fabs (step.y)), lead, trail;

  if (size > LONGEST_STEP * length)
    step = bt_vec_scale (step, LONGEST_STEP * length / size);
  lead = bounded (cubic->lead + step.x, limits->lead, length);
  trail = bounded (cubic->trail + step.y, limits->trail, length);
  BT_FOR_LANES (i)
    {
      double t = cubic->t[i] - (lead - cubic->lead) * r->slide_by_lead[i]
                 - (trail - cubic->trail) * r->slide_by_trail[i];

      t = t > cubic->t[i] / 4 ? t : cubic->t[i] / 4;
      cubic->t[i] = t < (3 + cubic->t[i]) / 4 ? t : (3 + cubic->t[i]) / 4;
    }
  cubic->lead = lead;
  cubic->trail = trail;
}

/* Descends from the cubic's handles, and keeps in `best` what beats `least_error`. */
static inline double
descend (BtCubic *cubic, const BtLanes *samples, const Limits *limits, double goal, BtCubic *best,
         double least_error)
{
  Response response;

  for (int count = 0;; count++)
    {
      double error = respond (cubic, samples, &response);
      BtVec step;

      if (error < least_error)
        {
          least_error = error;
          best->lead = cubic->lead;
          best->trail = cubic->trail;
          BT_FOR_LANES (i)
            best->t[i] = cubic->t[i];
        }
      if (count == MAX_STEPS || error < goal)
        return least_error;
      step = solve (cubic, &response, limits);
      if (count > 0 && foresee (&response, step) > SETTLED * error)
        return least_error;
      take_step (cubic, &response, limits, step);
    }
}

/* The parameter at which a straight cubic with these handles has come a share of its length. */
static inline void
start_from (BtCubic *cubic, double lead, double trail, const double *along, double length)
{
  double a = 3 * lead, c = a + 3 * trail - 2, b = 1 - a - c;

  cubic->lead = lead * length;
  cubic->trail = trail * length;
  BT_FOR_LANES (i)
    {
      double t = along[i];

      t -= (((c * t + b) * t + a) * t - along[i]) / ((3 * c * t + 2 * b) * t + a);
      cubic->t[i] = t - (((c * t + b) * t + a) * t - along[i]) / ((3 * c * t + 2 * b) * t + a);
    }
}

BT_VECTORISED static double
fit_handles (BtCubic *best, const BtLanes *samples, double tolerance, gboolean thorough)
{
  double along[BT_LANES], length = measure_polygon (best, samples, along);
  double goal = NEGLIGIBLE_ERROR * tolerance, error;
  Limits limits = { length, least_handle (&best->start, length),
                    least_handle (&best->end, length) };
  BtCubic cubic = *best;

  if (best->crowding > 0)
    {
      /* The true curve's own speed is the best guess, at a cusp above all. */
      cubic.lead = bounded (cubic.start.speed * (cubic.u1 - cubic.u0) / 3, limits.lead, length);
      cubic.trail = bounded (cubic.end.speed * (cubic.u1 - cubic.u0) / 3, limits.trail, length);
      BT_FOR_LANES (i)
        cubic.t[i] = shares[i];
    }
  else
    start_from (&cubic, 1.0 / 3, 1.0 / 3, along, length);
  *best = cubic;
  error = descend (&cubic, samples, &limits, goal, best, HUGE_VAL);

  /* A nearly symmetric part has a lopsided solution on either side as well. */
  for (int side = 0; side < 2 && thorough && error > tolerance && error < HOPEFUL * tolerance;
       side++)
    {
      start_from (&cubic, side ? SHORT_HANDLE : LONG_HANDLE, side ? LONG_HANDLE : SHORT_HANDLE,
                  along, length);
      error = descend (&cubic, samples, &limits, goal, best, error);
    }
  return error;
}

double
bt_cubic_fit (const BtCubicRun *run, BtCubic *cubic, double tolerance, gboolean thorough)
{
  BtLanes samples;

  place_samples (run, cubic);
  bt_lanes_points (run->run, cubic->u, cubic->start.point, &samples);
  return fit_handles (cubic, &samples, tolerance, thorough);
}
