/* Quadratic splines with an explicit bound (Kim and Ahn 2009). */
#include <glib/gi18n.h>

#include "approx/quads/spline.h"
#include "approx/theory.h"

static gboolean
as_it_is (const BtQuadratic *quadratic, const BtStretch *stretch, double t0, double t1,
          BtSpan *span, gpointer data)
{
  *span = (BtSpan){ 2, quadratic->points };
  return TRUE;
}

static gboolean
fit_quads (BtFit *fit, const BtTrack *run, GError **error)
{
  return bt_quadratic_spline (fit, run, as_it_is, NULL, error);
}

const BtMethod bt_quads_tangent = {
  .job = BT_JOB_QUADS,
  .name = "tangent",
  .title = N_ ("Tangent"),
  .summary =
      N_ ("Quadratics that share the curve’s tangents at their ends, as TrueType fonts need."),
  .citation = "Kim and Ahn 2009",
  .flags = BT_METHOD_PROVES_BOUND | BT_METHOD_FITS_ARCS,
  .order = bt_order_4,
  .continuity = bt_continuity_g1,
  .fit = fit_quads,
};
