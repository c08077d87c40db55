/* The light and the dark palette, and the dashes and markers that go with them. */
#include "render/palette.h"

#include <math.h>

typedef struct
{
  guint32 light, dark; /* 0xRRGGBB */
  BtMarker marker;
  BtDash dash;
} SeriesRow;

/* The light hues are darkened to a contrast of at least 3:1 with the background. */
static const SeriesRow series_rows[BT_N_SERIES] = {
  { 0xd55e00, 0xff8f40, BT_MARKER_CIRCLE, BT_DASH_SOLID },
  { 0x009670, 0x2fd0a0, BT_MARKER_SQUARE, BT_DASH_LONG },
  { 0xb84f94, 0xe995c8, BT_MARKER_TRIANGLE, BT_DASH_DOTTED },
  { 0x2a96d0, 0x7fcdf7, BT_MARKER_DIAMOND, BT_DASH_DASH_DOT },
  { 0xa88500, 0xf0e442, BT_MARKER_WEDGE, BT_DASH_SHORT },
  { 0x4b3fb0, 0xa39bff, BT_MARKER_STAR, BT_DASH_DASH_DOT_DOT },
};

static BtColour
colour_of (guint32 rgb, double alpha)
{
  return (BtColour){ (rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0, alpha };
}

BtPalette
bt_palette (gboolean dark, double scale)
{
  return (BtPalette){
    .dark = dark,
    .scale = scale,
    .background = colour_of (dark ? 0x1e1e1e : 0xffffff, 1),
    .ink = colour_of (dark ? 0xeeeeec : 0x241f31, 1),
    .muted = colour_of (dark ? 0xa3a2a6 : 0x6c6a73, 1),
    .grid = colour_of (dark ? 0xffffff : 0x241f31, dark ? 0.09 : 0.1),
    .accent = colour_of (dark ? 0x78aeed : 0x1c64d0, 1),
    .comb = colour_of (dark ? 0x9a93c8 : 0x7f78b3, 1),
    .band = colour_of (dark ? 0x78aeed : 0x1c71d8, dark ? 0.16 : 0.11),
    .warning = colour_of (dark ? 0xff7b83 : 0xb3122a, 1),
  };
}

BtSeries
bt_palette_series (const BtPalette *palette, int index)
{
  const SeriesRow *row = &series_rows[index % BT_N_SERIES];

  return (BtSeries){ colour_of (palette->dark ? row->dark : row->light, 1), row->marker,
                     row->dash };
}

void
bt_cairo_set_colour (cairo_t *cr, BtColour colour)
{
  cairo_set_source_rgba (cr, colour.red, colour.green, colour.blue, colour.alpha);
}

void
bt_cairo_set_dash (cairo_t *cr, BtDash dash, double scale)
{
  static const double patterns[][6] = {
    [BT_DASH_SOLID] = { 0 },     [BT_DASH_LONG] = { 9, 4 },
    [BT_DASH_DOTTED] = { 2, 3 }, [BT_DASH_DASH_DOT] = { 8, 3, 2, 3 },
    [BT_DASH_SHORT] = { 4, 4 },  [BT_DASH_DASH_DOT_DOT] = { 8, 3, 2, 3, 2, 3 },
  };
  double lengths[G_N_ELEMENTS (patterns[0])];
  guint count = 0;

  for (; count < G_N_ELEMENTS (lengths) && patterns[dash][count] > 0; count++)
    lengths[count] = patterns[dash][count] * scale;
  cairo_set_dash (cr, count > 0 ? lengths : NULL, count, 0);
}

/* Corners at alternating radii, the first at the angle `start`. */
static void
add_polygon (cairo_t *cr, double x, double y, int corners, double start, double even, double odd)
{
  for (int i = 0; i < corners; i++)
    {
      double angle = start + 2 * G_PI * i / corners;
      double radius = i % 2 ? odd : even;

      cairo_line_to (cr, x + radius * cos (angle), y - radius * sin (angle));
    }
  cairo_close_path (cr);
}

static void
add_cross (cairo_t *cr, double x, double y, double dx, double dy)
{
  cairo_move_to (cr, x - dx, y - dy);
  cairo_line_to (cr, x + dx, y + dy);
  cairo_move_to (cr, x + dy, y - dx);
  cairo_line_to (cr, x - dy, y + dx);
}

/* The factors make all markers look about as heavy as the circle. */
void
bt_cairo_marker (cairo_t *cr, BtMarker marker, double x, double y, double radius)
{
  cairo_new_sub_path (cr);
  switch (marker)
    {
    case BT_MARKER_CIRCLE:
      cairo_arc (cr, x, y, radius, 0, 2 * G_PI);
      cairo_close_path (cr);
      break;
    case BT_MARKER_SQUARE:
      cairo_rectangle (cr, x - 0.9 * radius, y - 0.9 * radius, 1.8 * radius, 1.8 * radius);
      break;
    case BT_MARKER_TRIANGLE:
      add_polygon (cr, x, y, 3, G_PI_2, 1.4 * radius, 1.4 * radius);
      break;
    case BT_MARKER_WEDGE:
      add_polygon (cr, x, y, 3, -G_PI_2, 1.4 * radius, 1.4 * radius);
      break;
    case BT_MARKER_DIAMOND:
      add_polygon (cr, x, y, 4, 0, 1.25 * radius, 1.25 * radius);
      break;
    case BT_MARKER_STAR:
      add_polygon (cr, x, y, 10, G_PI_2, 1.5 * radius, 0.65 * radius);
      break;
    case BT_MARKER_CROSS:
      add_cross (cr, x, y, radius, radius);
      break;
    case BT_MARKER_PLUS:
      add_cross (cr, x, y, 1.3 * radius, 0);
      break;
    }
}

void
bt_cairo_rounded_box (cairo_t *cr, BtBox box, double radius)
{
  BtBox inner = bt_box_grow (box, -radius);

  cairo_new_sub_path (cr);
  cairo_arc (cr, inner.max.x, inner.max.y, radius, 0, G_PI_2);
  cairo_arc (cr, inner.min.x, inner.max.y, radius, G_PI_2, G_PI);
  cairo_arc (cr, inner.min.x, inner.min.y, radius, G_PI, 3 * G_PI_2);
  cairo_arc (cr, inner.max.x, inner.min.y, radius, 3 * G_PI_2, 2 * G_PI);
  cairo_close_path (cr);
}
