/* The method `biarc`: pairs of arcs that match the curve's position and tangent at both ends, each
 * pair as long as the tolerance allows. */
#include <glib/gi18n.h>

#include "approx/arcs/link.h"
#include "approx/theory.h"

/* A biarc is long enough once its bound has this share of the tolerance, or once one that is longer
 * by the ratio has failed. Either leaves 3% of its length unused. */
#define FULL_SHARE 0.91
#define CLOSE_RATIO 1.03

/* The cube law holds for short pieces only, so one try changes the length by at most this. */
#define MAX_GROWTH 4.0

/* The share by which each try at least narrows the gap between a fit and a failure. */
#define LEAST_CUT 0.2

/* A rest shorter than this share of the biarc before it is evened out with that one. */
#define LEAST_REST 0.1

typedef struct
{
  BtAnchor end;
  BtLink links[2];
  int n_links;
  double bound;
} Biarc;

static Biarc
biarc_to (const BtTrack *run, BtAnchor start, double u, double tolerance)
{
  Biarc biarc = { .end = bt_anchor_on (run, u) };

  biarc.n_links = bt_links_join (run, start, biarc.end, tolerance, biarc.links, &biarc.bound);
  return biarc;
}

/* Searches from a first guess at the length in u. The result has no links if none fits. */
static Biarc
longest_biarc (const BtTrack *run, BtAnchor start, double length, double tolerance)
{
  Biarc best = { .end = start };
  double too_far = HUGE_VAL;
  double u = MIN (start.u + length, run->n_stretches);

  while (u > best.end.u && u < too_far)
    {
      Biarc biarc = biarc_to (run, start, u, tolerance);
      double growth = cbrt ((1 + FULL_SHARE) / 2 * tolerance / biarc.bound);

      if (biarc.bound <= tolerance)
        best = biarc;
      else
        too_far = u;
      if (best.bound >= FULL_SHARE * tolerance
          || too_far - start.u <= CLOSE_RATIO * (best.end.u - start.u))
        break;

      u = start.u + (u - start.u) * CLAMP (growth, 1 / MAX_GROWTH, MAX_GROWTH);
      if (isfinite (too_far) && best.n_links > 0)
        u = CLAMP (u, best.end.u + LEAST_CUT * (too_far - best.end.u),
                   too_far - LEAST_CUT * (too_far - best.end.u));
      u = MIN (u, run->n_stretches);
    }
  return best;
}

static gboolean
fit_biarcs (BtFit *fit, const BtTrack *run, GError **error)
{
  BtAnchor start = bt_anchor_on (run, 0);
  double length = run->n_stretches;

  while (start.u < run->n_stretches)
    {
      Biarc biarc = longest_biarc (run, start, length, fit->tolerance);
      double rest = run->n_stretches - biarc.end.u;

      if (biarc.n_links == 0)
        return bt_fit_give_up (fit, run, start.u, error);

      length = biarc.end.u - start.u;
      if (rest > 0 && rest < LEAST_REST * length)
        {
          Biarc half = biarc_to (run, start, start.u + (length + rest) / 2, fit->tolerance);

          if (half.bound <= fit->tolerance)
            biarc = half;
        }
      if (!bt_links_add (fit, run, biarc.links, biarc.n_links, error))
        return FALSE;
      start = biarc.end;
    }
  return TRUE;
}

const BtMethod bt_arcs_biarc = {
  .job = BT_JOB_ARCS,
  .name = "biarc",
  .title = N_ ("Biarcs"),
  .summary = N_ ("Pairs of arcs that touch the curve at both ends: the textbook method."),
  .flags = BT_METHOD_PROVES_BOUND,
  .order = bt_arcs_order,
  .continuity = bt_continuity_g1,
  .fit = fit_biarcs,
};
