/* Makes paths of SVG's path element and basic shapes (SVG 2, chapter 10). */
#include "io/read/svg-shapes.h"

#include <glib/gi18n.h>

#include "geom/builder.h"
#include "io/read/path-data.h"
#include "io/read/scan.h"

const char *
bt_svg_shape_kind (const BtSvgNode *node)
{
  static const char *const kinds[][2] = {
    { "path", N_ ("Path") },       { "rect", N_ ("Rectangle") }, { "circle", N_ ("Circle") },
    { "ellipse", N_ ("Ellipse") }, { "line", N_ ("Line") },      { "polyline", N_ ("Polyline") },
    { "polygon", N_ ("Polygon") },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (kinds); i++)
    if (bt_svg_is (node, kinds[i][0]))
      return _ (kinds[i][1]);
  return NULL;
}

gboolean
bt_svg_shape_has_lengths (const BtSvgNode *node)
{
  return !bt_svg_is (node, "path") && !bt_svg_is (node, "polyline") && !bt_svg_is (node, "polygon");
}

static BtSvgAxis
axis_of (BtCssProperty property)
{
  if (property == BT_CSS_R)
    return BT_SVG_DIAGONAL;
  if (property == BT_CSS_Y || property == BT_CSS_HEIGHT || property == BT_CSS_CY
      || property == BT_CSS_RY)
    return BT_SVG_DOWN;
  return BT_SVG_ACROSS;
}

gboolean
bt_svg_read_lengths (const BtSvgStyle *style, BtCssProperty first, BtCssProperty last,
                     const BtSvgMetrics *metrics, double *lengths, GError **error)
{
  for (BtCssProperty i = first; i <= last; i++)
    if (!bt_svg_length (bt_css_names[i], style->values[i], metrics, axis_of (i), &lengths[i],
                        error))
      return FALSE;
  return TRUE;
}

/* A radius that is missing, and so negative, takes the other's value. */
static BtVec
radii_of (const double *lengths)
{
  double rx = lengths[BT_CSS_RX], ry = lengths[BT_CSS_RY];

  return bt_vec (fmax (rx < 0 ? ry : rx, 0), fmax (ry < 0 ? rx : ry, 0));
}

static void
add_ellipse (BtBuilder *builder, const double *lengths, BtVec radii)
{
  if (radii.x > 0 && radii.y > 0)
    bt_builder_add_ellipse (builder, bt_vec (lengths[BT_CSS_CX], lengths[BT_CSS_CY]),
                            bt_vec (radii.x, 0), bt_vec (0, radii.y), 0, 2 * G_PI);
}

static void
add_corner (BtBuilder *builder, BtVec corner, BtVec end, BtVec radii)
{
  BtVec points[] = { bt_builder_current (builder), corner, end };

  if (radii.x != radii.y)
    bt_builder_add_span (builder, &(BtSpan){ 2, points, (double[]){ 1, G_SQRT2 / 2, 1 } });
  else if (radii.x > 0)
    bt_builder_arc_to (builder, end, G_SQRT2 - 1);
}

static void
add_rectangle (BtBuilder *builder, const double *lengths)
{
  BtVec size = { lengths[BT_CSS_WIDTH], lengths[BT_CSS_HEIGHT] }, radii = radii_of (lengths);
  BtVec min = { lengths[BT_CSS_X], lengths[BT_CSS_Y] }, max = bt_vec_add (min, size);
  BtVec corners[] = { { max.x, min.y }, max, { min.x, max.y }, min };

  if (size.x <= 0 || size.y <= 0)
    return;
  radii = radii.x > 0 && radii.y > 0
              ? bt_vec (fmin (radii.x, size.x / 2), fmin (radii.y, size.y / 2))
              : bt_vec (0, 0);

  /* From each corner back along the side that leads to it. */
  BtVec insets[] = { { -radii.x, 0 }, { 0, -radii.y }, { radii.x, 0 }, { 0, radii.y } };

  bt_builder_move_to (builder, bt_vec_sub (min, insets[0]));
  for (int i = 0; i < 4; i++)
    {
      if (i % 2 == 0 ? 2 * radii.x < size.x : 2 * radii.y < size.y)
        bt_builder_line_to (builder, bt_vec_add (corners[i], insets[i]));
      add_corner (builder, corners[i], bt_vec_sub (corners[i], insets[(i + 1) % 4]), radii);
    }
}

static gboolean
add_line (BtBuilder *builder, const BtSvgNode *node, const BtSvgMetrics *metrics, GError **error)
{
  static const char *const names[] = { "x1", "y1", "x2", "y2" };
  double v[4] = { 0 };

  for (int i = 0; i < 4; i++)
    if (!bt_svg_length (names[i], bt_svg_attribute (node, names[i]), metrics,
                        i % 2 ? BT_SVG_DOWN : BT_SVG_ACROSS, &v[i], error))
      return FALSE;
  bt_builder_move_to (builder, bt_vec (v[0], v[1]));
  if (v[0] != v[2] || v[1] != v[3])
    bt_builder_line_to (builder, bt_vec (v[2], v[3]));
  return TRUE;
}

static GPtrArray *
outline_basic_shape (const BtSvgNode *node, const BtSvgStyle *style, const BtSvgMetrics *metrics,
                     GError **error)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  double lengths[BT_N_CSS] = { [BT_CSS_RX] = -1, [BT_CSS_RY] = -1 };

  if (!bt_svg_read_lengths (style, BT_CSS_X, BT_CSS_RY, metrics, lengths, error))
    return NULL;
  if (bt_svg_is (node, "rect"))
    add_rectangle (builder, lengths);
  else if (bt_svg_is (node, "circle"))
    add_ellipse (builder, lengths, bt_vec (lengths[BT_CSS_R], lengths[BT_CSS_R]));
  else if (bt_svg_is (node, "ellipse"))
    add_ellipse (builder, lengths, radii_of (lengths));
  else if (!add_line (builder, node, metrics, error))
    return NULL;

  GPtrArray *paths = bt_path_array_new ();

  if (bt_builder_n_segments (builder) > 0)
    g_ptr_array_add (paths, bt_builder_finish (builder, !bt_svg_is (node, "line")));
  return paths;
}

/* A list of points is path data without its letters. */
static GPtrArray *
outline_points (const char *points, gboolean closed, GError **error)
{
  if (points)
    bt_scan_space (&points);
  if (!points || !*points)
    return bt_path_array_new ();

  g_autofree char *data = g_strconcat ("M", points, closed ? "Z" : "", NULL);
  g_autoptr (GError) cause = NULL;
  GPtrArray *paths = bt_path_data_parse (data, &cause);

  if (g_error_matches (cause, BT_ERROR, BT_ERROR_INVALID))
    bt_svg_refuse_value ("points", points, error);
  else if (cause)
    g_propagate_error (error, g_steal_pointer (&cause));
  return paths;
}

/* CSS wraps the data in path("…"). */
static GPtrArray *
outline_path (const BtSvgStyle *style, GError **error)
{
  const char *data = style->values[BT_CSS_D];

  if (!data || bt_svg_style_is (style, BT_CSS_D, "none"))
    return bt_path_array_new ();
  if (!bt_scan_word (&data, "path("))
    return bt_path_data_parse (data, error);

  g_autofree char *unwrapped = g_strdelimit (g_strdup (data), "\"')", ' ');

  return bt_path_data_parse (unwrapped, error);
}

GPtrArray *
bt_svg_shape_outline (const BtSvgNode *node, const BtSvgStyle *style, const BtSvgMetrics *metrics,
                      GError **error)
{
  if (bt_svg_shape_has_lengths (node))
    return outline_basic_shape (node, style, metrics, error);
  if (bt_svg_is (node, "path"))
    return outline_path (style, error);
  return outline_points (bt_svg_attribute (node, "points"), bt_svg_is (node, "polygon"), error);
}
