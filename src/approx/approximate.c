/* Checks a request, traces its true curves and has the method fit them. */
#include "approx/approximate.h"

#include <glib/gi18n.h>

#include "approx/assembly.h"
#include "approx/batch.h"
#include "approx/forecast.h"
#include "geom/builder.h"
#include "geom/limits.h"

/* With a fixed count the tolerance isn't known ahead, so the truth is traced to this share of the
 * drawing's size, and tolerances are tried from this share of it down to the limit. */
#define COUNTED_TRACE_SHARE 1e-7
#define COARSEST_SHARE 1e6

/* The tolerances to try stay this far above the limit, where every method still has room. */
#define FINEST_MARGIN 100

/* The one request that takes any degree; see bt_approximate(). */
static gboolean
converts_to_cubics (const BtSettings *settings)
{
  return settings->method == bt_method_find (BT_JOB_OFFSET, NULL, NULL) && settings->raw
         && settings->distance == 0;
}

static gboolean
check_sources (const BtSource *sources, int n_sources, const BtSettings *settings, BtBox *hull,
               GError **error)
{
  gboolean converts = converts_to_cubics (settings);

  *hull = bt_box_empty ();
  for (int i = 0; i < n_sources; i++)
    {
      const BtPath *path = sources[i].path;

      *hull = bt_box_union (*hull, path->hull);
      for (int k = 0; !converts && k < path->n_segments; k++)
        if (path->segments[k].degree > BT_MAX_INPUT_DEGREE)
          return bt_fail (error, BT_ERROR_LIMIT,
                          _ ("Path %d has the degree %d, over the limit of %d"), i + 1,
                          path->segments[k].degree, BT_MAX_INPUT_DEGREE);
    }
  return TRUE;
}

static gboolean
check_tolerance (double tolerance, double reach, GError **error)
{
  if (tolerance < BT_MIN_RELATIVE_TOLERANCE * reach)
    return bt_fail (
        error, BT_ERROR_LIMIT,
        _ ("The tolerance %g is below the limit of %g, which is %g of the largest coordinate"),
        tolerance, BT_MIN_RELATIVE_TOLERANCE * reach, BT_MIN_RELATIVE_TOLERANCE);
  if (tolerance < 1 / BT_MAX_COORDINATE)
    return bt_fail (error, BT_ERROR_LIMIT, _ ("The tolerance %g is below the limit of %g"),
                    tolerance, 1 / BT_MAX_COORDINATE);
  return TRUE;
}

BtResult *
bt_approximate (const BtSource *sources, int n_sources, const BtSettings *settings,
                const BtContext *context, GError **error)
{
  static const BtContext plain = { 0 };
  gint64 began = g_get_monotonic_time ();
  g_autoptr (BtTruth) truth = NULL;
  BtSettings traced = *settings;
  double farthest, reach, size, finest;
  BtResult *result = NULL;
  BtBox hull;

  context = context ? context : &plain;
  if (!bt_settings_check (settings, error)
      || !check_sources (sources, n_sources, settings, &hull, error))
    return NULL;
  farthest = fabs (bt_settings_distance (settings, settings->passes - 1));
  reach = fmax (bt_box_reach (hull), farthest);
  size = n_sources > 0 ? bt_box_diagonal (hull) + farthest : 0;
  finest = fmax (FINEST_MARGIN * BT_MIN_RELATIVE_TOLERANCE * reach, 1 / BT_MAX_COORDINATE);
  if (settings->pieces > 0)
    traced.tolerance = fmax (COUNTED_TRACE_SHARE * size, finest);
  if (!check_tolerance (traced.tolerance, reach, error))
    return NULL;

  truth = bt_truth_new (sources, n_sources, &traced, context, error);
  if (!truth)
    return NULL;
  if (settings->pieces > 0)
    result = bt_fit_count (truth, settings, finest, fmax (COARSEST_SHARE * size, finest), context,
                           error);
  else if (bt_check_pieces (bt_forecast_pieces (truth, settings, BT_MAX_PIECES, context), error))
    result = bt_assemble (truth, settings, settings->tolerance, 0, context, error);
  if (result)
    result->seconds = (double) (g_get_monotonic_time () - began) / G_USEC_PER_SEC;
  return result;
}

BtPath *
bt_circle_path (double radius, double sweep)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();

  bt_builder_add_ellipse (builder, bt_vec (0, 0), bt_vec (radius, 0), bt_vec (0, radius), 0, sweep);
  return bt_builder_finish (builder, sweep >= 2 * G_PI);
}
