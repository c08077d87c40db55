/* The defaults and the ranges of the writers' options. */
#include "io/write/options.h"

#include <glib/gi18n.h>

#include "geom/limits.h"

/* Far beyond any machine, and within the eight digits of a G-code number. */
#define MAX_RATE 1e6
#define MAX_HEIGHT 1e3
#define MAX_SHIFT 1e6
#define MAX_SPIN_UP 600
#define MAX_CUTS 1000

/* Less than this might be rounded to nothing. */
#define MIN_FEED 0.1
#define MIN_HEIGHT 1e-3

const char *const bt_dxf_version_names[] = { "r2000", "r12", NULL };
const char *const bt_dxf_curves_names[] = { "splines", "arcs", "nurbs", NULL };
const char *const bt_machine_names[] = { "laser", "router", NULL };
const char *const bt_direction_names[] = { "keep",      "climb",         "conventional",
                                           "clockwise", "anticlockwise", NULL };
const char *const bt_origin_names[] = { "drawing", "lower-left", "upper-left", "centre", NULL };

BtWriteOptions
bt_write_options_default (void)
{
  return (BtWriteOptions){
    .tolerance = 0.01,
    .feed = 600,
    .cuts = 1,
    .power = 1000,
    .spindle_speed = 10000,
    .spin_up = 2,
    .plunge_feed = 150,
    .safe_height = 5,
    .depth = 1,
  };
}

gboolean
bt_write_options_check (const BtWriteOptions *options, GError **error)
{
  const struct
  {
    const char *name;
    double value, least, most;
  } ranges[] = {
    { _ ("Feed"), options->feed, MIN_FEED, MAX_RATE },
    { _ ("Plunge feed"), options->plunge_feed, MIN_FEED, MAX_RATE },
    { _ ("Cuts"), options->cuts, 1, MAX_CUTS },
    { _ ("Power"), options->power, 0, MAX_RATE },
    { _ ("Spindle speed"), options->spindle_speed, 1, MAX_RATE },
    { _ ("Spin-up time"), options->spin_up, 0, MAX_SPIN_UP },
    { _ ("Safe height"), options->safe_height, MIN_HEIGHT, MAX_HEIGHT },
    { _ ("Depth"), options->depth, MIN_HEIGHT, MAX_HEIGHT },
    { _ ("Shift"), options->shift.x, -MAX_SHIFT, MAX_SHIFT },
    { _ ("Shift"), options->shift.y, -MAX_SHIFT, MAX_SHIFT },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (ranges); i++)
    if (!(ranges[i].value >= ranges[i].least && ranges[i].value <= ranges[i].most))
      return bt_fail (error, BT_ERROR_SETTING, _ ("%s: %.9g isn’t from %.9g to %.9g"),
                      ranges[i].name, ranges[i].value, ranges[i].least, ranges[i].most);
  if (!(options->tolerance > 0 && isfinite (options->tolerance)))
    return bt_fail (error, BT_ERROR_SETTING, _ ("The tolerance must be above 0"));
  if (options->unit == BT_UNIT_PX)
    return bt_fail (error, BT_ERROR_SETTING, _ ("Files are written in millimetres or inches"));
  if (options->dxf_version == BT_DXF_R12 && options->dxf_curves == BT_DXF_NURBS)
    return bt_fail (error, BT_ERROR_SETTING, _ ("DXF R12 can’t hold NURBS; R2000 can"));
  return TRUE;
}
