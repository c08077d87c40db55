/* The circle itself, as rational quadratics. */
#include <glib/gi18n.h>

#include "approx/circles/scheme.h"

/* Past a third of a turn the middle control point runs far off, so a tolerance doesn't
 * choose more. */
#define WIDEST_HALF_ANGLE (G_PI / 3 + ANGLE_SLOP)

/* Keeps an arc of a third of a turn, up to rounding, in one piece. */
#define ANGLE_SLOP 1e-9

static double
no_error (double half_angle, int degree)
{
  return 0;
}

static BtElement
conic_element (double half_angle, int degree)
{
  BtVec end = bt_vec_polar (1, half_angle);

  return (BtElement){ 2, { { end.x, -end.y }, { 1 / end.x, 0 }, end }, end.x };
}

static gboolean
fit_circle (BtFit *fit, const BtTrack *run, GError **error)
{
  static const BtScheme scheme = { 1, FALSE, no_error, conic_element };
  int asked = fit->pieces;
  gboolean done;

  if (asked == 0)
    fit->pieces = (int) ceil (fabs (bt_circle_run (run).sweep) / 2 / WIDEST_HALF_ANGLE);
  done = bt_circle_fit (&scheme, fit, run, error);
  fit->pieces = asked;
  return done;
}

static int
no_order (int degree)
{
  return 0;
}

static const char *
continuity (int degree)
{
  return "G∞";
}

const BtMethod bt_circle_exact = {
  .job = BT_JOB_CIRCLE,
  .name = "exact",
  .title = N_ ("Exact"),
  .summary = N_ ("The true circle as rational quadratics, for programs that take weights."),
  .flags = BT_METHOD_PROVES_BOUND | BT_METHOD_FITS_ARCS,
  .order = no_order,
  .continuity = continuity,
  .fit = fit_circle,
};
