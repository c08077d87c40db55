/* Defaults, names and ranges of the settings. */
#include "approx/settings.h"

#include <glib/gi18n.h>

#include "approx/method.h"
#include "geom/limits.h"

#define DEFAULT_TOLERANCE 0.01
#define DEFAULT_MITER_LIMIT 4 /* as in SVG */

const char *const bt_job_names[] = { "offset", "arcs", "quads", "circle", NULL };
const char *const bt_join_names[] = { "round", "miter", "bevel", NULL };
const char *const bt_cap_names[] = { "round", "butt", "square", NULL };

int
bt_name_index (const char *const *names, const char *name)
{
  for (int i = 0; names[i]; i++)
    if (g_strcmp0 (names[i], name) == 0)
      return i;
  return -1;
}

const char *
bt_job_title (BtJob job)
{
  static const char *const titles[BT_N_JOBS] = { N_ ("Offset"), N_ ("Arc Spline"),
                                                 N_ ("Quadratic Spline"),
                                                 N_ ("Circle Approximant") };

  return _ (titles[job]);
}

BtSettings
bt_settings_default (BtJob job)
{
  return (BtSettings){
    .method = bt_method_find (job, NULL, NULL),
    .tolerance = DEFAULT_TOLERANCE,
    .distance = 1,
    .miter_limit = DEFAULT_MITER_LIMIT,
    .passes = 1,
  };
}

gboolean
bt_settings_equal (const BtSettings *a, const BtSettings *b)
{
  return a->method == b->method && a->tolerance == b->tolerance && a->pieces == b->pieces
         && a->degree == b->degree && a->distance == b->distance && !a->raw == !b->raw
         && a->join == b->join && a->miter_limit == b->miter_limit
         && !a->both_sides == !b->both_sides && a->cap == b->cap && a->passes == b->passes
         && a->step == b->step;
}

static gboolean
check_degree (const BtMethod *method, int degree, GError **error)
{
  BtDegreeRange range = method->degrees;

  if (degree == 0
      || (degree >= range.least && degree <= range.most
          && (degree - range.least) % range.step == 0))
    return TRUE;
  if (range.most == 0)
    return bt_fail (error, BT_ERROR_SETTING, _ ("The method “%s” has no choice of degree"),
                    method->name);
  if (range.step == 2)
    return bt_fail (error, BT_ERROR_SETTING,
                    _ ("The method “%s” needs an even degree from %d to %d, not %d"), method->name,
                    range.least, range.most, degree);
  return bt_fail (error, BT_ERROR_SETTING,
                  _ ("The method “%s” needs a degree from %d to %d, not %d"), method->name,
                  range.least, range.most, degree);
}

static gboolean
check_offset (const BtSettings *settings, GError **error)
{
  if (!(fabs (settings->distance) <= BT_MAX_COORDINATE))
    return bt_fail (error, BT_ERROR_SETTING, _ ("The distance must be from %g to %g"),
                    -BT_MAX_COORDINATE, BT_MAX_COORDINATE);
  if (!(settings->miter_limit >= 1 && isfinite (settings->miter_limit)))
    return bt_fail (error, BT_ERROR_SETTING, _ ("The mitre limit must be at least 1, not %g"),
                    settings->miter_limit);
  if (settings->passes < 1 || settings->passes > BT_MAX_PASSES)
    return bt_fail (error, BT_ERROR_SETTING,
                    _ ("The number of passes must be from 1 to %d, not %d"), BT_MAX_PASSES,
                    settings->passes);
  if (!(settings->step >= 0 && settings->step <= BT_MAX_COORDINATE))
    return bt_fail (error, BT_ERROR_SETTING,
                    _ ("The step between passes must be from 0 to %g, not %g"), BT_MAX_COORDINATE,
                    settings->step);
  if (settings->passes > 1 && settings->step == 0 && settings->distance == 0)
    return bt_fail (error, BT_ERROR_SETTING,
                    _ ("Several passes need a distance or a step above 0"));
  return TRUE;
}

gboolean
bt_settings_check (const BtSettings *settings, GError **error)
{
  if (settings->pieces < 0 || settings->pieces > BT_MAX_PIECES)
    return bt_fail (error, BT_ERROR_SETTING,
                    _ ("The number of pieces must be from 1 to %d, not %d"), BT_MAX_PIECES,
                    settings->pieces);
  if (settings->pieces == 0 && !(settings->tolerance > 0 && isfinite (settings->tolerance)))
    return bt_fail (error, BT_ERROR_SETTING, _ ("The tolerance must be above 0, not %g"),
                    settings->tolerance);
  return check_degree (settings->method, settings->degree, error)
         && (settings->method->job != BT_JOB_OFFSET || check_offset (settings, error));
}

double
bt_settings_distance (const BtSettings *settings, int pass)
{
  double step = settings->step > 0 ? settings->step : fabs (settings->distance);

  if (settings->method->job != BT_JOB_OFFSET)
    return 0;
  return settings->distance + (settings->distance < 0 ? -pass : pass) * step;
}
