/* Rational offsets from the circle's quadratic biarcs (Ahn, Hoffmann and Kim 2011). */
#include <glib/gi18n.h>

#include "approx/offsets/convolution.h"
#include "approx/theory.h"

static gboolean
fit_offset (BtFit *fit, const BtTrack *run, GError **error)
{
  return bt_convolution_fit (&bt_scheme_quadratic_biarc, fit, run, error);
}

const BtMethod bt_offset_quadratic_biarc = {
  .job = BT_JOB_OFFSET,
  .name = "quadratic-biarc",
  .title = N_ ("Quadratic biarc"),
  .summary = N_ (
      "Rational pieces with continuous curvature, at the lowest degree that a convolution gives."),
  .citation = "Ahn, Hoffmann and Kim 2011",
  .flags = BT_METHOD_PROVES_BOUND,
  .order = bt_order_4,
  .continuity = bt_continuity_g2,
  .fit = fit_offset,
};
