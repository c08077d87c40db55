/* Lengths are counted in tame intervals, which stay a fair measure of a piece even at a near-cusp.
 * Each try predicts the next from the error's power law, inside a bracket. */
#include "approx/greedy.h"

/* The first try spans this many intervals, about a third of a turn. */
#define FIRST_LENGTH 3

/* A prediction is trusted up to these factors. */
#define MOST_GROWTH 3
#define MOST_SHRINKAGE 0.2

/* The rest of the run is tried if it is at most this much longer than the prediction. */
#define REACH_FOR_END 1.25

/* Before any try has fitted, each is shorter than the last by at least this share of the error's
 * allowed shortfall, 1 - enough. */
#define LEAST_CUT_SHARE (1.0 / 16)
/* A try keeps this share of the bracket away from its ends, so that the bracket shrinks even where
 * the error jumps. */
#define BRACKET_MARGIN 0.1
/* After an estimate has misled, the next try is between these shares of that length. */
#define SHORTEST_RETRY 0.5
#define LONGEST_RETRY 0.97

typedef struct
{
  double length, error;
} Try;

typedef struct
{
  const BtGreedy *greedy;
  const double *stops;
  int n_intervals;
  gpointer data;
  double tolerance;
  double start; /* in intervals */
  double guess; /* for the next length */
} Cover;

static double
u_at (const Cover *cover, double place)
{
  int index = (int) place;

  if (index >= cover->n_intervals)
    return cover->stops[cover->n_intervals];
  return cover->stops[index] + (place - index) * (cover->stops[index + 1] - cover->stops[index]);
}

static double
aim_of (const Cover *cover)
{
  return cover->tolerance * (1 + cover->greedy->enough) / 2;
}

static double
extrapolate (const Cover *cover, Try from)
{
  double factor = pow (aim_of (cover) / from.error, 1.0 / cover->greedy->order);

  return from.length * CLAMP (factor, MOST_SHRINKAGE, MOST_GROWTH);
}

static double
predict (const Cover *cover, Try good, Try bad)
{
  double share;

  if (bad.length == 0)
    return extrapolate (cover, good);
  if (good.length == 0)
    return isinf (bad.error)
               ? bad.length / 2
               : fmin (extrapolate (cover, bad),
                       bad.length * (1 - (1 - cover->greedy->enough) * LEAST_CUT_SHARE));

  share = log (aim_of (cover) / good.error) / log (bad.error / good.error);
  share = share > 0 ? CLAMP (share, BRACKET_MARGIN, 1 - BRACKET_MARGIN) : 0.5;
  return good.length * pow (bad.length / good.length, share);
}

static gboolean
is_long_enough (const Cover *cover, Try good, Try bad)
{
  const BtGreedy *greedy = cover->greedy;

  return good.error >= greedy->enough * cover->tolerance
         || (bad.length > 0
             && (bad.length - good.length) * greedy->order <= good.length * (1 - greedy->enough));
}

/* Adds one piece and moves on. Fails if even the shortest piece errs too much. */
static gboolean
add_longest (Cover *cover)
{
  double rest = cover->n_intervals - cover->start, u0 = u_at (cover, cover->start);
  double length = cover->guess;
  Try good = { 0 }, bad = { 0 };
  int slot = 0;

  for (;;)
    {
      double u1, error;

      if (length * REACH_FOR_END >= rest && bad.length == 0)
        length = rest;
      u1 = u_at (cover, length == rest ? cover->n_intervals : cover->start + length);
      if (!(u1 > u0))
        return FALSE;

      error = cover->greedy->attempt (u0, u1, slot, cover->data);
      if (error <= cover->tolerance)
        {
          good = (Try){ length, error };
          slot = !slot;
        }
      else
        bad = (Try){ length, isnan (error) ? HUGE_VAL : error };

      if (good.length == rest || (good.length > 0 && is_long_enough (cover, good, bad)))
        {
          good.error = cover->greedy->confirm (!slot, cover->data);
          if (good.error <= cover->tolerance)
            break;
          /* The estimate misled, so don't trust it to come close again. */
          length = good.length
                   * bt_clamp (pow (aim_of (cover) / good.error, 2.0 / cover->greedy->order),
                               SHORTEST_RETRY, LONGEST_RETRY);
          bad = (Try){ length, good.error };
          good = (Try){ 0 };
        }
      else
        length = predict (cover, good, bad);
    }

  cover->start = good.length == rest ? cover->n_intervals : cover->start + good.length;
  cover->guess = good.length;
  return TRUE;
}

gboolean
bt_greedy_cover (const BtGreedy *greedy, BtFit *fit, const BtTrack *run, const double *stops,
                 int n_intervals, gpointer data, GError **error)
{
  Cover cover = { greedy, stops, n_intervals, data, fit->tolerance, 0, FIRST_LENGTH };

  while (u_at (&cover, cover.start) < stops[n_intervals])
    {
      if (!bt_fit_proceed (fit, error))
        return FALSE;
      if (!add_longest (&cover))
        return bt_fit_give_up (fit, run, u_at (&cover, cover.start), error);
    }
  return TRUE;
}
