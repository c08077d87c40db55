/* Offsets as few cubics, each as long as the
 * tolerance allows. */
#include <glib/gi18n.h>

#include "approx/greedy.h"
#include "approx/offsets/cubic-fit.h"
#include "approx/theory.h"

/* At order 6, a piece with this share of the tolerance is within 6% of its greatest length. */
#define ENOUGH 0.7

/* The real error is mostly within this of the largest at the fit's samples. */
#define BETWEEN_SAMPLES 1.04

/* Room for the stops of an ordinary run, so that their array needn't grow. */
#define USUAL_STOPS 16

typedef struct
{
  BtFit *fit;
  BtCubicRun run;
  BtFrame start; /* of the next piece */
  BtCubic attempts[2];
} Cubics;
static double
attempt (double u0, double u1, int slot, gpointer data)
{
  Cubics *cubics = data;
  BtCubic *cubic = &cubics->attempts[slot];
  const BtTrack *run = cubics->run.run;
  cubic->u0 = u0;
  cubic->u1 = u1;
  cubic->start = cubics->start;
  cubic->end = bt_track_frame (run, u1, TRUE);
  return BETWEEN_SAMPLES
         * bt_cubic_fit (&cubics->run, cubic, cubics->fit->tolerance / BETWEEN_SAMPLES,
                         u1 == run->n_stretches);
}

static double
confirm (int slot, gpointer data)
{
  Cubics *cubics = data;
  BtCubicRun *run = &cubics->run;
  const BtCubic *cubic = &cubics->attempts[slot];
  BtPiece piece = bt_cubic_measure (run, cubic);
  BtVec points[4];

  if (!(piece.error <= cubics->fit->tolerance))
    return piece.error;

  bt_cubic_points (cubic, points);
  bt_fit_add (cubics->fit, &(BtSpan){ 3, points }, &piece);
  cubics->start = cubic->end;
  if (cubic->u1 == (int) cubic->u1 && cubic->u1 < run->run->n_stretches)
    cubics->start = bt_track_frame (run->run, cubic->u1, FALSE);
  while (run->first + 1 < run->n_intervals && run->stops[run->first + 1] <= cubic->u1)
    run->first++;
  return piece.error;
}

static gboolean
cover (BtFit *fit, const BtTrack *run, int first, int end, GError **error)
{
  static const BtGreedy greedy = { 6, ENOUGH, attempt, confirm };
  g_autoptr (GArray) stops = g_array_sized_new (FALSE, FALSE, sizeof (double), USUAL_STOPS);
  Cubics cubics;

  g_array_append_vals (stops, &(double){ first }, 1);
  bt_track_stops (run, first, end, stops);
  cubics.fit = fit;
  cubics.run = (BtCubicRun){ run, (double *) stops->data, stops->len - 1, 0 };
  cubics.start = bt_track_frame (run, first, FALSE);
  return bt_greedy_cover (&greedy, fit, run, cubics.run.stops, cubics.run.n_intervals, &cubics,
                          error);
}

static gboolean
is_cubic_already (const BtStretch *stretch)
{
  return stretch->distance == 0 && stretch->span.degree <= 3 && !stretch->span.weights;
}

static gboolean
fit_offset (BtFit *fit, const BtTrack *run, GError **error)
{
  for (int first = 0, end = 1; first < run->n_stretches; first = end++)
    {
      if (is_cubic_already (&run->stretches[first]))
        {
          bt_fit_add_source (fit, run, first);
          continue;
        }
      while (end < run->n_stretches && !is_cubic_already (&run->stretches[end]))
        end++;
      if (!cover (fit, run, first, end, error))
        return FALSE;
    }
  return TRUE;
}

const BtMethod bt_offset_cubic = {
  .job = BT_JOB_OFFSET,
  .name = "cubic",
  .title = N_ ("Cubic"),
  .summary = N_ ("Few plain cubics, which SVG, fonts and every CAD program take."),
  .order = bt_order_6,
  .continuity = bt_continuity_g1,
  .fit = fit_offset,
};
