/* Rational offsets from linear-normal circle approximants (Ahn and Hoffmann 2014). */
#include <glib/gi18n.h>

#include "approx/offsets/convolution.h"

static gboolean
fit_offset (BtFit *fit, const BtTrack *run, GError **error)
{
  return bt_convolution_fit (&bt_scheme_ln, fit, run, error);
}

const BtMethod bt_offset_ln = {
  .job = BT_JOB_OFFSET,
  .name = "ln",
  .title = N_ ("Linear-normal"),
  .summary = N_ ("Few, very smooth rational pieces of high degree, with an error in closed form."),
  .citation = "Ahn and Hoffmann 2014",
  .flags = BT_METHOD_PROVES_BOUND,
  .degrees = { 2, BT_MAX_ELEMENT_DEGREE, 2, 4 },
  .order = bt_ln_order,
  .continuity = bt_ln_continuity,
  .fit = fit_offset,
};
