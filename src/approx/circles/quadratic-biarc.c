/* Two mirrored quadratics with the circle's curvature at their outer ends (Ahn, Hoffmann and Kim
 * 2011; the G² column of Table 1 in Ahn and Hoffmann 2014). */
#include <glib/gi18n.h>

#include "approx/circles/scheme.h"
#include "approx/theory.h"

/* How far the inner control point lies along the end tangent, in units of sin α. */
static double
reach_of (double c)
{
  return (sqrt (c * c + 8) - c) / 4;
}

/* 1 - p₁.x = (1 - c)·(1 - r·(1 + c)) for the reach r. Since 4r² + 2cr = 2, the second factor is
 * (1 - c)·r² / (1 + r), which doesn't cancel. */
static double
biarc_error (double half_angle, int degree)
{
  double reach = reach_of (cos (half_angle));

  return bt_square (bt_sag (half_angle) * reach) / (1 + reach);
}

static BtElement
biarc_element (double half_angle, int degree)
{
  BtVec end = bt_vec_polar (1, half_angle);
  BtVec inner = bt_vec_step (end, bt_vec_left (end), -reach_of (end.x) * end.y);

  return (BtElement){ 2, { { end.x, -end.y }, { inner.x, -inner.y }, { inner.x, 0 }, inner, end } };
}

const BtScheme bt_scheme_quadratic_biarc = { 2, FALSE, biarc_error, biarc_element };

static gboolean
fit_circle (BtFit *fit, const BtTrack *run, GError **error)
{
  return bt_circle_fit (&bt_scheme_quadratic_biarc, fit, run, error);
}

const BtMethod bt_circle_quadratic_biarc = {
  .job = BT_JOB_CIRCLE,
  .name = "quadratic-biarc",
  .title = N_ ("Quadratic biarc"),
  .summary = N_ ("Pairs of quadratics with continuous curvature, the lowest degree that has it."),
  .citation = "Ahn, Hoffmann and Kim 2011",
  .flags = BT_METHOD_PROVES_BOUND | BT_METHOD_FITS_ARCS,
  .order = bt_order_4,
  .continuity = bt_continuity_g2,
  .fit = fit_circle,
};
