/* A quick measure of a cubic's error. It samples the true curve, finds the feet on the cubic, and
 * looks closely at each peak. If the feet go steadily along the whole cubic, every point of the
 * cubic is the foot of a point of the curve, so the other direction can't be worse. Whatever
 * doesn't plainly behave so is left to bt_measure(). */
#include "approx/measure.h"
#include "approx/offsets/cubic-fit.h"

#include <string.h>

#define MAX_SAMPLES (12 * BT_LANES)
#define LEAST_SAMPLES (2 * BT_LANES)
#define SAMPLES_PER_INTERVAL 3

/* The error has at most five lobes, narrowest at the ends. Feet may be this far apart there, and
 * this much more in the middle. */
#define FOOT_GAP_AT_ENDS 0.05
#define FOOT_GAP_GROWTH 0.05

/* A foot this share of the error off overstates it by 0.01%. */
#define FOOT_PRECISION 0.015

/* Newton steps for a foot guessed from the fit's samples, and from close neighbours. */
#define FOOT_STEPS 3
#define CLOSE_FOOT_STEPS 2

/* A parabola through three samples misses a peak's height by less than this share of the drop to
 * the lower neighbour, at first and on a closer look. */
#define ROUGH_DOUBT 0.4
#define CLOSE_DOUBT 0.04

/* The ends are entries 0 and count + 1. */
typedef struct
{
  int count;
  double u[MAX_SAMPLES + 2], t[MAX_SAMPLES + 2], distance[MAX_SAMPLES + 2];
  double slide; /* at least how far any foot is off */
} Samples;

/* All batches take each step together, so that one's divisions overlap the next one's. */
BT_VECTORISED static double
find_feet (const BtPowers *p, const BtLanes *points, int n_batches, int n_steps, double *restrict t,
           double *restrict distance)
{
  double slide[BT_LANES] = { 0 };

  for (int step = 0; step < n_steps; step++)
    for (int k = 0; k < n_batches; k++)
      {
        double *own = t + k * BT_LANES;

        BT_FOR_LANES (i)
          own[i] = bt_cubic_approach (p, own[i], points[k].x[i], points[k].y[i]);
      }
  for (int k = 0; k < n_batches; k++, t += BT_LANES, distance += BT_LANES)
    BT_FOR_LANES (i)
      {
        BtGap gap = bt_cubic_gap (p, t[i], points[k].x[i], points[k].y[i]);
        double ahead =
            bt_square (gap.x * gap.vx + gap.y * gap.vy) / (gap.vx * gap.vx + gap.vy * gap.vy);

        distance[i] = sqrt (gap.x * gap.x + gap.y * gap.y);
        slide[i] += ahead;
      }
  return sqrt (bt_lanes_sum (slide));
}

/* Fills in the distances at the inner samples, whose feet are guessed. */
static void
measure_samples (const BtCubicRun *run, const BtCubic *cubic, int n_steps, Samples *samples)
{
  BtPowers p = bt_cubic_powers (cubic);
  BtLanes points[MAX_SAMPLES / BT_LANES];
  int n_batches = samples->count / BT_LANES;

  for (int k = 0; k < n_batches; k++)
    bt_lanes_points (run->run, &samples->u[1 + k * BT_LANES], cubic->start.point, &points[k]);
  samples->slide =
      find_feet (&p, points, n_batches, n_steps, &samples->t[1], &samples->distance[1]);
}

/* The fit's samples with both ends, from which the feet of others are guessed. */
typedef struct
{
  double u[BT_LANES + 2], t[BT_LANES + 2];
} Guide;

static Guide
guide_of (const BtCubic *cubic)
{
  Guide guide = { { cubic->u0 } };

  memcpy (guide.u + 1, cubic->u, sizeof cubic->u);
  memcpy (guide.t + 1, cubic->t, sizeof cubic->t);
  guide.u[BT_LANES + 1] = cubic->u1;
  guide.t[BT_LANES + 1] = 1;
  return guide;
}

static double
guess_foot (const Guide *guide, double u)
{
  int k = 0;

  while (k < BT_LANES && guide->u[k + 1] < u)
    k++;
  return guide->t[k]
         + (guide->t[k + 1] - guide->t[k]) * (u - guide->u[k]) / (guide->u[k + 1] - guide->u[k]);
}

/* Spreads the samples evenly between the guide's. */
static void
spread_evenly (const Guide *guide, Samples *samples, int count)
{
  double step = (BT_LANES + 1.0) / (count + 1);

  samples->count = count;
  for (int i = 0; i <= count; i++)
    {
      int k = (int) (i * step);
      double share = i * step - k;

      samples->u[i] = guide->u[k] + share * (guide->u[k + 1] - guide->u[k]);
      samples->t[i] = guide->t[k] + share * (guide->t[k + 1] - guide->t[k]);
    }
}

/* Gives each tame interval its own samples, with one on each joint, where the error may have a
 * corner. Fails if that takes too many. */
static gboolean
spread_by_interval (const BtCubicRun *run, const Guide *guide, Samples *samples, int least)
{
  double from = guide->u[0], end = guide->u[BT_LANES + 1];
  int n = 0;

  for (int k = run->first; from < end; k++)
    {
      double to = MIN (run->stops[k + 1], end);
      double share = guess_foot (guide, to) - guess_foot (guide, from);
      int count = SAMPLES_PER_INTERVAL + (share > 0 ? (int) (least * share) : 0);

      /* The last interval fills up the last lanes. */
      count += to < end ? 0 : (BT_LANES - (n + count - 1) % BT_LANES) % BT_LANES;
      if (n + count > MAX_SAMPLES + 1)
        return FALSE;
      for (int i = 0; i < count; i++, n++)
        {
          samples->u[n] = from + (to - from) * i / count;
          samples->t[n] = guess_foot (guide, samples->u[n]);
        }
      from = to;
    }
  samples->count = n - 1;
  return TRUE;
}

static gboolean
spread (const BtCubicRun *run, const BtCubic *cubic, Samples *samples, int least)
{
  Guide guide = guide_of (cubic);

  if (cubic->crowding > 0 && cubic->crowding * SAMPLES_PER_INTERVAL <= least)
    spread_evenly (&guide, samples, least);
  else if (!spread_by_interval (run, &guide, samples, least))
    return FALSE;
  samples->u[samples->count + 1] = cubic->u1;
  samples->t[samples->count + 1] = 1;
  samples->distance[0] = samples->distance[samples->count + 1] = 0;
  return TRUE;
}

static gboolean
feet_go_steadily (const Samples *samples)
{
  gboolean steady = TRUE;

  for (int i = 0; i <= samples->count; i++)
    {
      double from = samples->t[i], to = samples->t[i + 1];

      steady &= to > from && to - from < FOOT_GAP_AT_ENDS + FOOT_GAP_GROWTH * 4 * to * (1 - from);
    }
  return steady;
}

/* Whether the cubic never turns back along its chord, so that it has no loop or cusp. */
static gboolean
goes_forward (const BtCubic *cubic)
{
  BtVec chord = bt_vec_sub (cubic->end.point, cubic->start.point);
  double first = cubic->lead * bt_vec_dot (cubic->start.tangent, chord),
         last = cubic->trail * bt_vec_dot (cubic->end.tangent, chord);
  double middle = bt_vec_dot (chord, chord) - first - last;

  return first > 0 && last > 0 && (middle > 0 || 2 * middle * middle < first * last);
}

/* The height of the parabola through a sample and its neighbours, with a margin for doubt. */
static double
vertex_height (const Samples *samples, int i, double doubt)
{
  const double *t = &samples->t[i], *d = &samples->distance[i];
  double rise = (d[0] - d[-1]) / (t[0] - t[-1]), fall = (d[1] - d[0]) / (t[1] - t[0]);
  double bend = (rise - fall) / (t[1] - t[-1]), slope = rise - bend * (t[0] - t[-1]);

  return d[0] + (bend > 0 ? slope * slope / (4 * bend) : 0) + doubt * (d[0] - MIN (d[-1], d[1]));
}

/* Samples again between the neighbours of a peak, and raises the piece's error to its top. */
static gboolean
look_closely (const BtCubicRun *run, const BtCubic *cubic, const Samples *rough, int peak,
              BtPiece *piece)
{
  Samples close;
  double height;
  int top = 1;

  close.count = BT_LANES;
  for (int i = 0; i < BT_LANES + 2; i++)
    {
      double place = 2.0 * i / (BT_LANES + 1);
      int k = peak - (place < 1);
      double share = place < 1 ? place : place - 1;

      close.u[i] = rough->u[k] + share * (rough->u[k + 1] - rough->u[k]);
      close.t[i] = rough->t[k] + share * (rough->t[k + 1] - rough->t[k]);
    }
  close.distance[0] = rough->distance[peak - 1];
  close.distance[BT_LANES + 1] = rough->distance[peak + 1];
  measure_samples (run, cubic, CLOSE_FOOT_STEPS, &close);

  for (int i = 2; i <= BT_LANES; i++)
    top = close.distance[i] > close.distance[top] ? i : top;
  if (!feet_go_steadily (&close) || !(close.slide <= FOOT_PRECISION * rough->distance[peak]))
    return FALSE;
  height = MAX (vertex_height (&close, top, CLOSE_DOUBT), rough->distance[peak]);
  if (height > piece->error)
    {
      piece->error = height;
      piece->worst = close.u[top];
    }
  return TRUE;
}

static gboolean
climb_peaks (const BtCubicRun *run, const BtCubic *cubic, const Samples *samples, BtPiece *piece)
{
  double heights[MAX_SAMPLES + 1] = { 0 };

  for (int i = 1; i <= samples->count; i++)
    if (samples->distance[i] >= samples->distance[i - 1]
        && samples->distance[i] > samples->distance[i + 1])
      heights[i] = vertex_height (samples, i, ROUGH_DOUBT);
  for (;;)
    {
      int top = 0;

      for (int i = 1; i <= samples->count; i++)
        top = heights[i] > heights[top] ? i : top;
      if (heights[top] <= piece->error)
        return TRUE;
      if (!look_closely (run, cubic, samples, top, piece))
        return FALSE;
      heights[top] = 0;
    }
}

static gboolean
measure_quickly (const BtCubicRun *run, const BtCubic *cubic, BtPiece *piece)
{
  gboolean crosses_joint = cubic->u1 > (int) cubic->u0 + 1;
  Samples samples;

  if (!goes_forward (cubic))
    return FALSE;
  /* A jump of the curvature at a joint makes narrower lobes. */
  for (int least = crosses_joint ? 2 * LEAST_SAMPLES : LEAST_SAMPLES;
       least <= MAX_SAMPLES && spread (run, cubic, &samples, least); least *= 2)
    {
      measure_samples (run, cubic, FOOT_STEPS, &samples);
      if (feet_go_steadily (&samples))
        return climb_peaks (run, cubic, &samples, piece)
               && samples.slide <= FOOT_PRECISION * piece->error;
    }
  return FALSE;
}

BtPiece
bt_cubic_measure (const BtCubicRun *run, const BtCubic *cubic)
{
  BtPiece piece = { cubic->u0, cubic->u1, 0, cubic->u0, NAN };
  BtVec points[4];
  if (measure_quickly (run, cubic, &piece))
    return piece;
  bt_cubic_points (cubic, points);
  return bt_measure (run->run, cubic->u0, cubic->u1, &(BtSpan){ 3, points });
}
