/* The usual cubic for an arc: it has the arc's ends and end tangents, and passes through its
 * middle. */
#include <glib/gi18n.h>

#include "approx/circles/scheme.h"
#include "approx/theory.h"

/* The curve stays outside the circle, with |p|² - 1 at most 4/27·sin⁶(α/2)/cos²(α/2). */
static double
cubic_error (double half_angle, int degree)
{
  double excess = 4.0 / 27 * bt_square (bt_square (sin (half_angle / 2)) * tan (half_angle / 2));

  return excess / (1 + sqrt (1 + excess));
}

static BtElement
cubic_element (double half_angle, int degree)
{
  BtVec end = bt_vec_polar (1, half_angle);
  BtVec handle = bt_vec_step (end, bt_vec_left (end), -4.0 / 3 * tan (half_angle / 2));

  return (BtElement){ 3, { { end.x, -end.y }, { handle.x, -handle.y }, handle, end } };
}

static gboolean
fit_circle (BtFit *fit, const BtTrack *run, GError **error)
{
  static const BtScheme scheme = { 1, TRUE, cubic_error, cubic_element };

  return bt_circle_fit (&scheme, fit, run, error);
}

const BtMethod bt_circle_cubic = {
  .job = BT_JOB_CIRCLE,
  .name = "cubic",
  .title = N_ ("Cubic"),
  .summary = N_ ("The cubics with which fonts and drawing programs stand in for circles."),
  .flags = BT_METHOD_PROVES_BOUND | BT_METHOD_FITS_ARCS,
  .order = bt_order_6,
  .continuity = bt_continuity_g2,
  .fit = fit_circle,
};
