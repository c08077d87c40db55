/* A painter's strokes, markers and labels. Its curves are in outline.c. */
#include "render/painter.h"

/* Sizes in pixels. */
#define GRIP_RADIUS 3.75
#define HANDLE_RADIUS 3.0
#define HOVER_GROWTH 1.25
#define MARKER_LINE 1.25
#define LABEL_PADDING 3.0
#define PATCH_CORNER 4.0
#define LONGEST_LABEL 400.0

/* Below this width in pixels a bevel looks like a round join, and is much quicker. */
#define ROUND_JOIN_WIDTH 2.5

/* Enough for a mean that only decides what is worth drawing. */
#define MOST_SPANS_SAMPLED 32

/* A label goes wholly to one side already for an offset that leans that way by the inverse of this,
 * so that it doesn't cover a slanting curve. */
#define SIDE_GAIN 4

#define PATCH_OPACITY 0.86
#define TINT_OPACITY 0.1

BtPainter
bt_painter (cairo_t *cr, const BtView *view, const BtPalette *palette)
{
  BtBox clip;

  cairo_clip_extents (cr, &clip.min.x, &clip.min.y, &clip.max.x, &clip.max.y);
  return (BtPainter){
    .cr = cr,
    .view = *view,
    .palette = *palette,
    .area = bt_box_intersection (clip, (BtBox){ { 0, 0 }, { view->width, view->height } }),
  };
}

BtBox
bt_painter_reach (const BtPainter *painter, double margin)
{
  BtBox area = bt_box_grow (painter->area, margin * painter->palette.scale);

  return (BtBox){ bt_view_point (&painter->view, bt_vec (area.min.x, area.max.y)),
                  bt_view_point (&painter->view, bt_vec (area.max.x, area.min.y)) };
}

gboolean
bt_painter_sees (const BtPainter *painter, BtBox box, double margin)
{
  return bt_box_overlaps (bt_box_grow (painter->area, margin * painter->palette.scale),
                          bt_view_area (&painter->view, box));
}

double
bt_painter_box_pixels (const BtPainter *painter, BtBox box)
{
  return bt_painter_pixels (painter, bt_box_diagonal (box));
}

double
bt_painter_span_pixels (const BtPainter *painter, const BtPath *path)
{
  int stride = (path->n_spans / MOST_SPANS_SAMPLED) | 1; /* odd, as lines and curves alternate */
  double sum = 0;
  int count = 0;

  for (int i = 0; i < path->n_spans; i += stride, count++)
    sum += bt_painter_box_pixels (painter, bt_span_hull (&path->spans[i]));
  return sum / count;
}

void
bt_painter_stroke (const BtPainter *painter, BtColour colour, double width, BtDash dash)
{
  cairo_t *cr = painter->cr;
  double pixels = width * painter->palette.scale;

  bt_cairo_set_colour (cr, colour);
  bt_cairo_set_dash (cr, dash, painter->palette.scale);
  cairo_set_line_width (cr, pixels);
  cairo_set_line_join (cr,
                       pixels < ROUND_JOIN_WIDTH ? CAIRO_LINE_JOIN_BEVEL : CAIRO_LINE_JOIN_ROUND);
  cairo_stroke (cr);
  cairo_set_dash (cr, NULL, 0, 0);
}

void
bt_painter_fill_box (const BtPainter *painter, BtBox box, BtColour colour)
{
  BtBox area = bt_box_intersection (bt_view_area (&painter->view, box), painter->area);
  BtVec size = bt_box_size (area);

  if (size.x > 0 && size.y > 0)
    {
      cairo_rectangle (painter->cr, area.min.x, area.min.y, size.x, size.y);
      bt_cairo_set_colour (painter->cr, bt_colour_fade (colour, TINT_OPACITY));
      cairo_fill (painter->cr);
    }
  bt_painter_add_box (painter, box);
  bt_painter_stroke (painter, colour, BT_LINE_THIN, BT_DASH_SOLID);
}

void
bt_painter_marker (const BtPainter *painter, BtVec point, BtMarker marker, double radius,
                   BtColour colour, gboolean filled)
{
  cairo_t *cr = painter->cr;
  BtVec at = bt_view_position (&painter->view, point);
  gboolean has_inside = marker != BT_MARKER_CROSS && marker != BT_MARKER_PLUS;

  if (!bt_painter_sees (painter, (BtBox){ point, point }, 2 * radius + MARKER_LINE))
    return;

  bt_cairo_marker (cr, marker, at.x, at.y, radius * painter->palette.scale);
  if (has_inside)
    {
      bt_cairo_set_colour (cr, filled ? colour : painter->palette.background);
      cairo_fill_preserve (cr);
    }
  bt_cairo_set_colour (cr, colour);
  cairo_set_line_width (cr, MARKER_LINE * painter->palette.scale);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_MITER);
  cairo_stroke (cr);
}

void
bt_painter_ring (const BtPainter *painter, BtVec point, double radius, BtColour colour)
{
  BtVec at = bt_view_position (&painter->view, point);

  if (!bt_painter_sees (painter, (BtBox){ point, point }, radius + BT_LINE_CURVE))
    return;
  bt_cairo_marker (painter->cr, BT_MARKER_CIRCLE, at.x, at.y, radius * painter->palette.scale);
  bt_painter_stroke (painter, colour, BT_LINE_CURVE, BT_DASH_SOLID);
}

PangoLayout *
bt_painter_layout (const BtPainter *painter, const char *text)
{
  PangoLayout *layout = pango_cairo_create_layout (painter->cr);
  PangoFontDescription *font = pango_font_description_new ();

  pango_font_description_set_family_static (font, BT_FONT_FAMILY);
  pango_font_description_set_absolute_size (font,
                                            BT_FONT_SIZE * painter->palette.scale * PANGO_SCALE);
  pango_layout_set_font_description (layout, font);
  pango_font_description_free (font);
  pango_layout_set_text (layout, text, -1);
  return layout;
}

void
bt_painter_patch (const BtPainter *painter, BtBox positions)
{
  cairo_t *cr = painter->cr;

  bt_cairo_rounded_box (cr, positions, PATCH_CORNER * painter->palette.scale);
  bt_cairo_set_colour (cr, bt_colour_fade (painter->palette.background, PATCH_OPACITY));
  cairo_fill (cr);
}

/* The least coordinate of a label of that size. `side` goes from -1, for a label that ends at the
 * offset, to 1, for one that starts there. The label of an anchor in view stays in view. */
static double
place_label (double anchor, double offset, double side, double size, double room)
{
  double start;

  side = bt_clamp (SIDE_GAIN * side, -1, 1);
  start = anchor + offset + (side - 1) * size / 2;
  if (anchor >= 0 && anchor <= room && (start < 0 || start + size > room))
    start = fmax (0, fmin (room - size, anchor - offset - (side + 1) * size / 2));
  return round (start);
}

void
bt_painter_label (const BtPainter *painter, BtVec point, BtVec offset, const char *text,
                  BtColour colour)
{
  const BtView *view = &painter->view;
  double scale = painter->palette.scale;
  double longest = fmax (fmax (fabs (offset.x), fabs (offset.y)), DBL_MIN);
  BtVec anchor = bt_view_position (view, point);
  g_autoptr (PangoLayout) layout = NULL;
  int width, height;
  BtVec size, corner;

  if (!bt_painter_sees (painter, (BtBox){ point, point }, LONGEST_LABEL))
    return;

  layout = bt_painter_layout (painter, text);
  pango_layout_get_pixel_size (layout, &width, &height);
  size = bt_vec (width + 2 * LABEL_PADDING * scale, height);
  corner.x = place_label (anchor.x, offset.x * scale, offset.x / longest, size.x, view->width);
  corner.y = place_label (anchor.y, offset.y * scale, offset.y / longest, size.y, view->height);

  bt_painter_patch (painter, (BtBox){ corner, bt_vec_add (corner, size) });
  cairo_move_to (painter->cr, corner.x + LABEL_PADDING * scale, corner.y);
  bt_cairo_set_colour (painter->cr, colour);
  pango_cairo_show_layout (painter->cr, layout);
  cairo_new_path (painter->cr);
}

static void
draw_grip (const BtPainter *painter, BtVec point, BtMarker marker, double radius, BtGripState state)
{
  bt_painter_marker (painter, point, marker, radius + (state == BT_GRIP_HOVERED ? HOVER_GROWTH : 0),
                     painter->palette.accent, state == BT_GRIP_SELECTED);
}

void
bt_painter_grip (const BtPainter *painter, BtVec point, BtMarker marker, BtGripState state)
{
  draw_grip (painter, point, marker, GRIP_RADIUS, state);
}

void
bt_painter_handle (const BtPainter *painter, BtVec node, BtVec control, BtGripState state)
{
  bt_painter_add_line (painter, node, control);
  bt_painter_stroke (painter, painter->palette.accent, BT_LINE_HAIR, BT_DASH_SOLID);
  draw_grip (painter, control, BT_MARKER_CIRCLE, HANDLE_RADIUS, state);
}
