/* Parses SVG's lengths, transforms and view boxes. */
#include "io/read/svg-values.h"

#include <glib/gi18n.h>

#include "io/read/decode.h"
#include "io/read/intake.h"
#include "io/read/scan.h"

#define MAX_TRANSFORM_ARGUMENTS 6

gboolean
bt_svg_refuse_value (const char *name, const char *text, GError **error)
{
  g_autofree char *found = bt_excerpt (text, -1);

  return bt_malformed (error, _ ("“%s” is not a valid value for %s"), found, name);
}

static double
scan_real_unit (const char **cursor)
{
  static const struct
  {
    const char *name;
    double millimetres;
  } units[] = {
    { "mm", 1 },
    { "cm", 10 },
    { "q", 0.25 },
    { "in", BT_MM_PER_INCH },
    { "pt", BT_MM_PER_INCH / 72 },
    { "pc", BT_MM_PER_INCH / 6 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    if (bt_scan_word (cursor, units[i].name))
      return units[i].millimetres;
  return 0;
}

double
bt_svg_real_unit (const char *text)
{
  double number;

  if (!text)
    return 0;
  bt_scan_space (&text);
  if (!bt_scan_number (&text, &number))
    return 0;
  bt_scan_space (&text);
  return scan_real_unit (&text);
}

static double
side (BtVec viewport, BtSvgAxis axis)
{
  if (axis == BT_SVG_DIAGONAL)
    return bt_vec_length (viewport) / G_SQRT2;
  return axis == BT_SVG_ACROSS ? viewport.x : viewport.y;
}

/* Returns the user units in the unit at the cursor, which may be none. */
static double
scan_unit (const char **cursor, const BtSvgMetrics *metrics, BtSvgAxis axis)
{
  double millimetres = scan_real_unit (cursor);

  if (millimetres > 0)
    return millimetres / BT_MM_PER_INCH * metrics->inch;
  if (bt_scan_word (cursor, "%"))
    return side (metrics->viewport, axis) / 100;
  if (bt_scan_word (cursor, "vw"))
    return metrics->viewport.x / 100;
  if (bt_scan_word (cursor, "vh"))
    return metrics->viewport.y / 100;
  if (bt_scan_word (cursor, "em") || bt_scan_word (cursor, "rem"))
    return metrics->em;
  if (bt_scan_word (cursor, "ex"))
    return metrics->em / 2;
  bt_scan_word (cursor, "px");
  return 1;
}

static gboolean
scan_length (const char **cursor, const BtSvgMetrics *metrics, BtSvgAxis axis, double *length)
{
  if (!bt_scan_number (cursor, length))
    return FALSE;
  bt_scan_space (cursor);
  *length *= scan_unit (cursor, metrics, axis);
  return fabs (*length) <= BT_MAX_COORDINATE;
}

static gboolean
at_end (const char *cursor)
{
  bt_scan_space (&cursor);
  return *cursor == '\0';
}

gboolean
bt_svg_length (const char *name, const char *text, const BtSvgMetrics *metrics, BtSvgAxis axis,
               double *length, GError **error)
{
  const char *cursor = text;

  if (!text || at_end (text))
    return TRUE;
  bt_scan_space (&cursor);
  if ((bt_scan_word (&cursor, "auto") || scan_length (&cursor, metrics, axis, length))
      && at_end (cursor))
    return TRUE;
  return bt_svg_refuse_value (name, text, error);
}

/* In degrees if it is an angle. */
static gboolean
scan_argument (const char **cursor, const BtSvgMetrics *metrics, BtSvgAxis axis, double *value)
{
  if (!bt_scan_number (cursor, value))
    return FALSE;
  if (bt_scan_word (cursor, "rad"))
    *value *= 180 / G_PI;
  else if (bt_scan_word (cursor, "grad"))
    *value *= 0.9;
  else if (bt_scan_word (cursor, "turn"))
    *value *= 360;
  else if (!bt_scan_word (cursor, "deg"))
    *value *= scan_unit (cursor, metrics, axis);
  return isfinite (*value);
}

/* Returns their count, or -1. */
static int
scan_arguments (const char **cursor, const BtSvgMetrics *metrics, BtSvgAxis first, double *values)
{
  int n = 0;

  bt_scan_space (cursor);
  if (!bt_scan_word (cursor, "("))
    return -1;
  for (bt_scan_space (cursor); !bt_scan_word (cursor, ")"); bt_scan_separator (cursor), n++)
    if (n == MAX_TRANSFORM_ARGUMENTS
        || !scan_argument (cursor, metrics, n == 0 ? first : BT_SVG_DOWN, &values[n]))
      return -1;
  return n;
}

/* Of translate, scale and skew: "X" or "Y" after the name, or else both, the second optional. */
static gboolean
scan_pair (const char **cursor, const BtSvgMetrics *metrics, gboolean is_scale, BtVec *pair)
{
  double a[MAX_TRANSFORM_ARGUMENTS] = { 0 }, neutral = is_scale ? 1 : 0;
  BtSvgMetrics of_one = { .viewport = { 1, 1 } };
  gboolean x_only = bt_scan_word (cursor, "X"), y_only = !x_only && bt_scan_word (cursor, "Y");
  gboolean spatial = bt_scan_word (cursor, "3d");
  int n = scan_arguments (cursor, is_scale ? &of_one : metrics,
                          y_only ? BT_SVG_DOWN : BT_SVG_ACROSS, a);

  if (x_only || y_only)
    *pair = x_only ? bt_vec (a[0], neutral) : bt_vec (neutral, a[0]);
  else
    *pair = bt_vec (a[0], n == 1 && is_scale ? a[0] : a[1]);
  return spatial ? n == 3 : n == 1 || (n == 2 && !x_only && !y_only);
}

static gboolean
scan_transform (const char **cursor, const BtSvgMetrics *metrics, BtAffine *map)
{
  double a[MAX_TRANSFORM_ARGUMENTS] = { 0 };
  BtVec pair = { 0, 0 };
  gboolean valid = FALSE;

  if (bt_scan_word (cursor, "matrix"))
    {
      valid = scan_arguments (cursor, metrics, BT_SVG_ACROSS, a) == 6;
      *map = (BtAffine){ a[0], a[1], a[2], a[3], a[4], a[5] };
    }
  else if (bt_scan_word (cursor, "rotateZ") || bt_scan_word (cursor, "rotate"))
    {
      int n = scan_arguments (cursor, metrics, BT_SVG_ACROSS, a);

      valid = n == 1 || n == 3;
      *map = bt_affine_about (bt_turn_by_degrees (a[0]), bt_vec (a[1], a[2]));
    }
  else if (bt_scan_word (cursor, "translate"))
    {
      valid = scan_pair (cursor, metrics, FALSE, &pair);
      *map = bt_affine_translation (pair);
    }
  else if (bt_scan_word (cursor, "scale"))
    {
      valid = scan_pair (cursor, metrics, TRUE, &pair);
      *map = bt_affine_scaling (pair.x, pair.y);
    }
  else if (bt_scan_word (cursor, "skew"))
    {
      valid = scan_pair (cursor, metrics, FALSE, &pair);
      *map = (BtAffine){ 1, tan (pair.y * G_PI / 180), tan (pair.x * G_PI / 180), 1, 0, 0 };
    }
  return valid;
}

gboolean
bt_svg_transform (const char *text, const BtSvgMetrics *metrics, BtAffine *map, GError **error)
{
  const char *cursor = text;

  if (!text)
    return TRUE;
  *map = bt_affine_identity ();
  bt_scan_space (&cursor);
  bt_scan_word (&cursor, "none");
  for (bt_scan_space (&cursor); *cursor; bt_scan_separator (&cursor))
    {
      BtAffine step;

      if (!scan_transform (&cursor, metrics, &step))
        return bt_svg_refuse_value ("transform", text, error);
      *map = bt_affine_then (step, *map);
    }
  return TRUE;
}

gboolean
bt_svg_transform_origin (const char *text, const BtSvgMetrics *metrics, BtVec *origin,
                         GError **error)
{
  const char *cursor = text;
  double depth;

  if (!text)
    return TRUE;
  *origin = bt_vec_scale (metrics->viewport, 0.5);
  bt_scan_space (&cursor);
  for (int i = 0; *cursor; i++, bt_scan_space (&cursor))
    if (bt_scan_word (&cursor, "left"))
      origin->x = 0;
    else if (bt_scan_word (&cursor, "right"))
      origin->x = metrics->viewport.x;
    else if (bt_scan_word (&cursor, "top"))
      origin->y = 0;
    else if (bt_scan_word (&cursor, "bottom"))
      origin->y = metrics->viewport.y;
    else if (!bt_scan_word (&cursor, "center")
             && !scan_length (&cursor, metrics, i == 0 ? BT_SVG_ACROSS : BT_SVG_DOWN,
                              i == 0   ? &origin->x
                              : i == 1 ? &origin->y
                                       : &depth))
      return bt_svg_refuse_value ("transform-origin", text, error);
  return TRUE;
}

gboolean
bt_svg_view_box (const char *text, BtBox *box, GError **error)
{
  const char *cursor = text;
  double v[4];

  *box = bt_box_empty ();
  if (!text || at_end (text))
    return TRUE;
  bt_scan_space (&cursor);
  for (int i = 0; i < 4; i++, bt_scan_separator (&cursor))
    if (!bt_scan_number (&cursor, &v[i]) || !isfinite (v[i]))
      return bt_svg_refuse_value ("viewBox", text, error);
  if (*cursor || v[2] < 0 || v[3] < 0)
    return bt_svg_refuse_value ("viewBox", text, error);
  if (v[2] > 0 && v[3] > 0)
    *box = (BtBox){ { v[0], v[1] }, { v[0] + v[2], v[1] + v[3] } };
  return TRUE;
}

/* The share of the spare room that goes before the view box. */
static double
alignment (const char *aspect, const char *at_start, const char *at_far_side)
{
  return strstr (aspect, at_start) ? 0 : strstr (aspect, at_far_side) ? 1 : 0.5;
}

BtAffine
bt_svg_fit_view_box (BtBox view_box, BtVec viewport, const char *aspect)
{
  BtVec size = bt_box_size (view_box);
  BtVec scale = { viewport.x / size.x, viewport.y / size.y };

  aspect = aspect ? aspect : "";
  if (!strstr (aspect, "none"))
    scale.x = scale.y =
        strstr (aspect, "slice") ? fmax (scale.x, scale.y) : fmin (scale.x, scale.y);

  BtVec margin = { (viewport.x - scale.x * size.x) * alignment (aspect, "xMin", "xMax"),
                   (viewport.y - scale.y * size.y) * alignment (aspect, "YMin", "YMax") };

  return (BtAffine){ .xx = scale.x,
                     .yy = scale.y,
                     .x0 = margin.x - scale.x * view_box.min.x,
                     .y0 = margin.y - scale.y * view_box.min.y };
}
