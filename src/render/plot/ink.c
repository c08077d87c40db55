/* Text, lines and markers in a palette's colours and sizes. */
#include "render/plot/ink.h"

#include <pango/pangocairo.h>

/* A quarter of a pixel on screen is finer than a printer's dot on paper. */
#define VECTOR_DETAIL 0.25

#define LINE_SPACING 1.4
#define BAND_EDGE_OPACITY 0.6

#define PATCH_OPACITY 0.85

/* Half the height of a digit, which is what the eye centres, as a share of the type size. */
#define HALF_DIGIT 0.35
/* Half the height of the patch behind a label, in lines. */
#define HALF_PATCH 0.36

/* In pixels, before the scale. */
#define PATCH_MARGIN 3.0
#define DOT_RADIUS 2.6

/* How much larger the line and the dots of a bold series are. */
#define BOLD_LINE 1.5
#define BOLD_DOT 1.25

static PangoLayout *
new_text (cairo_t *cr, double size)
{
  PangoLayout *layout = pango_cairo_create_layout (cr);
  PangoContext *context = pango_layout_get_context (layout);
  PangoFontDescription *font = pango_font_description_from_string (BT_FONT_FAMILY);
  cairo_font_options_t *options = cairo_font_options_create ();

  /* Unhinted, text has the same width on screen and on paper. */
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_SLIGHT);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (context, options);
  pango_context_set_round_glyph_positions (context, FALSE);
  cairo_font_options_destroy (options);

  pango_font_description_set_absolute_size (font, size * PANGO_SCALE);
  pango_layout_set_font_description (layout, font);
  pango_font_description_free (font);
  return layout;
}

BtInk
bt_ink (cairo_t *cr, const BtPalette *palette)
{
  cairo_surface_type_t type = cairo_surface_get_type (cairo_get_target (cr));
  gboolean raster = type != CAIRO_SURFACE_TYPE_PDF && type != CAIRO_SURFACE_TYPE_SVG;
  double size = BT_FONT_SIZE * palette->scale;
  double density, unused;

  cairo_surface_get_device_scale (cairo_get_target (cr), &density, &unused);
  return (BtInk){
    .cr = cr,
    .palette = palette,
    .scale = palette->scale,
    .pixel = raster ? 1 / density : VECTOR_DETAIL,
    .raster = raster,
    .line_height = round (LINE_SPACING * size),
    .text = new_text (cr, size),
  };
}

void
bt_ink_clear (BtInk *ink)
{
  g_clear_object (&ink->text);
}

static double
text_width (const BtInk *ink)
{
  int width;

  pango_layout_get_size (ink->text, &width, NULL);
  return pango_units_to_double (width);
}

double
bt_ink_set_text (const BtInk *ink, const char *text)
{
  pango_layout_set_attributes (ink->text, NULL);
  pango_layout_set_text (ink->text, text, -1);
  return text_width (ink);
}

double
bt_ink_set_markup (const BtInk *ink, const char *markup)
{
  pango_layout_set_markup (ink->text, markup, -1);
  return text_width (ink);
}

void
bt_ink_show (const BtInk *ink, BtVec position, double align, BtColour colour)
{
  double baseline = position.y + HALF_DIGIT * BT_FONT_SIZE * ink->scale;

  if (ink->raster)
    baseline = round (baseline / ink->pixel) * ink->pixel;
  bt_cairo_set_colour (ink->cr, colour);
  cairo_move_to (ink->cr, position.x - align * text_width (ink), baseline);
  pango_cairo_show_layout_line (ink->cr, pango_layout_get_line_readonly (ink->text, 0));
  cairo_new_path (ink->cr);
}

void
bt_ink_show_on_patch (const BtInk *ink, BtVec position, BtColour colour)
{
  double margin = PATCH_MARGIN * ink->scale, half = HALF_PATCH * ink->line_height;
  BtBox patch = { { position.x - margin, position.y - half },
                  { position.x + text_width (ink) + margin, position.y + half } };

  bt_cairo_rounded_box (ink->cr, patch, margin);
  bt_cairo_set_colour (ink->cr, bt_colour_fade (ink->palette->background, PATCH_OPACITY));
  cairo_fill (ink->cr);
  bt_ink_show (ink, position, 0, colour);
}

static double
sharpen (const BtInk *ink, double centre)
{
  double half = BT_LINE_THIN * ink->scale / 2;

  return ink->raster ? round ((centre - half) / ink->pixel) * ink->pixel + half : centre;
}

void
bt_ink_add_rule (const BtInk *ink, BtVec from, BtVec to)
{
  if (from.x == to.x)
    from.x = to.x = sharpen (ink, from.x);
  else
    from.y = to.y = sharpen (ink, from.y);
  cairo_move_to (ink->cr, from.x, from.y);
  cairo_line_to (ink->cr, to.x, to.y);
}

void
bt_ink_add_level (const BtInk *ink, BtBox area, double y)
{
  bt_ink_add_rule (ink, bt_vec (area.min.x, y), bt_vec (area.max.x, y));
}

void
bt_ink_add_upright (const BtInk *ink, BtBox area, double x)
{
  bt_ink_add_rule (ink, bt_vec (x, area.min.y), bt_vec (x, area.max.y));
}

void
bt_ink_stroke (const BtInk *ink, BtColour colour, double width, BtDash dash)
{
  cairo_save (ink->cr);
  bt_cairo_set_colour (ink->cr, colour);
  cairo_set_line_width (ink->cr, width * ink->scale);
  cairo_set_line_join (ink->cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_cap (ink->cr, dash == BT_DASH_SOLID ? CAIRO_LINE_CAP_BUTT : CAIRO_LINE_CAP_ROUND);
  bt_cairo_set_dash (ink->cr, dash, ink->scale);
  cairo_stroke (ink->cr);
  cairo_restore (ink->cr);
}

void
bt_ink_dot (const BtInk *ink, BtVec position, BtMarker marker, double radius, BtColour colour)
{
  bt_cairo_marker (ink->cr, marker, position.x, position.y, radius * ink->scale);
  bt_ink_stroke (ink, ink->palette->background, BT_LINE_CURVE, BT_DASH_SOLID);
  bt_cairo_marker (ink->cr, marker, position.x, position.y, radius * ink->scale);
  bt_cairo_set_colour (ink->cr, colour);
  cairo_fill (ink->cr);
}

BtColour
bt_ink_band_edge (const BtInk *ink)
{
  BtColour edge = ink->palette->band;

  edge.alpha = BAND_EDGE_OPACITY;
  return edge;
}

BtSeriesLook
bt_ink_look (const BtInk *ink, int colour, BtPlotSeriesFlags flags)
{
  BtSeries series = { ink->palette->ink, BT_MARKER_CIRCLE, BT_DASH_SHORT };
  BtSeriesLook look;

  if (colour != BT_SERIES_INK)
    series = bt_palette_series (ink->palette, colour);
  look = (BtSeriesLook){ series.colour, series.marker, BT_DASH_SOLID, BT_LINE_CURVE, DOT_RADIUS };
  if (flags & BT_SERIES_DASHED)
    look.dash = series.dash;
  if (flags & BT_SERIES_BOLD)
    {
      look.width *= BOLD_LINE;
      look.dot_radius *= BOLD_DOT;
    }
  if (flags & (BT_SERIES_THIN | BT_SERIES_GUIDE))
    look.width = BT_LINE_THIN;
  if (flags & BT_SERIES_GUIDE)
    look.dash = BT_DASH_SHORT;
  return look;
}
