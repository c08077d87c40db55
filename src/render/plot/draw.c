/* Draws a plot: its band, joints, rules and callouts round the series. */
#include "render/plot/draw.h"

#include "render/plot/ink.h"

/* In pixels, before the scale. */
#define OUTSIDE 8.0
#define RING_RADIUS 5.0
#define SPIKE_RADIUS 3.0

/* Joints and rules that are closer than this on average would only shade the plot. */
#define LEAST_RULE_SPACING 7.0
#define LEAST_JOINT_SPACING 3.0

/* Spikes are looked for in strips of this width, one arrowhead to a strip. */
#define SPIKE_STRIP 8.0

/* How far the middle of a grip's label is above the edge of the band, in lines. */
#define GRIP_LABEL_RISE 0.6

static double
level_within (const BtPlotFrame *frame, double y)
{
  return CLAMP (bt_plot_frame_y (frame, y), frame->area.min.y - OUTSIDE,
                frame->area.max.y + OUTSIDE);
}

static void
draw_band (const BtInk *ink, const BtPlotFrame *frame, BtBand band)
{
  double top = level_within (frame, band.high), bottom = level_within (frame, band.low);

  bt_cairo_set_colour (ink->cr, ink->palette->band);
  cairo_rectangle (ink->cr, frame->area.min.x, top, bt_box_size (frame->area).x, bottom - top);
  cairo_fill (ink->cr);
  bt_ink_add_level (ink, frame->area, top);
  bt_ink_add_level (ink, frame->area, bottom);
  bt_ink_stroke (ink, bt_ink_band_edge (ink), BT_LINE_THIN, BT_DASH_SOLID);
}

/* How many of the ascending doubles, each `stride` bytes after the last, are below x. */
static guint
count_below (const char *first, gsize stride, guint count, double x)
{
  guint low = 0;

  while (low < count)
    {
      guint middle = low + (count - low) / 2;

      if (*(const double *) (first + middle * stride) < x)
        low = middle + 1;
      else
        count = middle;
    }
  return low;
}

/* The indices of those in sight, of an array whose elements start with their x. Returns the
 * average pixels between them, before the scale. */
static double
find_visible (const BtInk *ink, const BtPlotFrame *frame, GArray *array, guint *first, guint *end)
{
  gsize stride = g_array_get_element_size (array);

  *first = count_below (array->data, stride, array->len, frame->range.min.x);
  *end = count_below (array->data, stride, array->len, frame->range.max.x);
  return bt_box_size (frame->area).x / ink->scale / MAX (*end - *first, 1);
}

static void
draw_joints (const BtInk *ink, const BtPlot *plot, const BtPlotFrame *frame)
{
  guint first, end;
  double spacing = find_visible (ink, frame, plot->joints, &first, &end);
  BtBox rug = frame->area;

  if (spacing < LEAST_JOINT_SPACING)
    return;
  for (guint i = first; i < end && spacing >= LEAST_RULE_SPACING; i++)
    bt_ink_add_upright (ink, frame->area,
                        bt_plot_frame_x (frame, g_array_index (plot->joints, double, i)));
  bt_ink_stroke (ink, ink->palette->grid, BT_LINE_THIN, BT_DASH_SOLID);

  rug.min.y = rug.max.y - BT_TICK_LENGTH * ink->scale;
  for (guint i = first; i < end; i++)
    bt_ink_add_upright (ink, rug, bt_plot_frame_x (frame, g_array_index (plot->joints, double, i)));
  bt_ink_stroke (ink, bt_ink_look (ink, plot->joint_colour, 0).colour, BT_LINE_THIN, BT_DASH_SOLID);
}

/* Where text of that width starts beside a position, on the side that has room. */
static BtVec
beside (BtBox area, BtVec position, double width, double gap)
{
  position.x += position.x + gap + width + gap <= area.max.x ? gap : -gap - width;
  return position;
}

/* Shows text on a patch beside a position, within the area. */
static void
show_beside (const BtInk *ink, BtBox area, BtVec position, const char *text)
{
  double half = ink->line_height / 2;

  position = beside (area, position, bt_ink_set_text (ink, text), BT_LABEL_GAP * ink->scale);
  position.y = fmax (fmin (position.y, area.max.y - half), area.min.y + half);
  bt_ink_show_on_patch (ink, position, ink->palette->ink);
}

static void
draw_rules (const BtInk *ink, const BtPlot *plot, const BtPlotFrame *frame)
{
  guint first, end;

  if (find_visible (ink, frame, plot->rules, &first, &end) < 2 * LEAST_RULE_SPACING)
    return;
  for (guint i = first; i < end; i++)
    {
      const BtRule *rule = &g_array_index (plot->rules, BtRule, i);
      double x = bt_plot_frame_x (frame, rule->x);

      bt_ink_add_upright (ink, frame->area, x);
      bt_ink_stroke (ink, ink->palette->muted, BT_LINE_THIN,
                     rule->label ? BT_DASH_SHORT : BT_DASH_SOLID);
      if (rule->label)
        show_beside (ink, frame->area, bt_vec (x, frame->area.min.y), rule->label);
    }
}

/* An arrowhead at the edge says that the series goes on past it. */
static void
draw_spikes (const BtInk *ink, const BtPlotFrame *frame, const BtPlotSeries *series)
{
  double strip = SPIKE_STRIP * ink->scale, inset = SPIKE_RADIUS * ink->scale;
  BtColour colour = bt_ink_look (ink, series->colour, series->flags).colour;
  gboolean was_above = FALSE, was_below = FALSE;

  for (int i = 0; (i + 0.5) * strip < bt_box_size (frame->area).x; i++)
    {
      double x = frame->area.min.x + i * strip;
      int first = bt_plot_series_search (series, bt_plot_frame_point (frame, bt_vec (x, 0)).x);
      int end =
          bt_plot_series_search (series, bt_plot_frame_point (frame, bt_vec (x + strip, 0)).x);
      BtBox box = bt_plot_series_bounds (series, first, end);
      gboolean above = box.max.y > frame->range.max.y, below = box.min.y < frame->range.min.y;

      if (above && !was_above)
        bt_ink_dot (ink, bt_vec (x + strip / 2, frame->area.min.y - inset), BT_MARKER_TRIANGLE,
                    SPIKE_RADIUS, colour);
      if (below && !was_below)
        bt_ink_dot (ink, bt_vec (x + strip / 2, frame->area.max.y - inset), BT_MARKER_WEDGE,
                    SPIKE_RADIUS, colour);
      was_above = first < end ? above : was_above;
      was_below = first < end ? below : was_below;
    }
}

static void
draw_stem (const BtInk *ink, const BtPlotFrame *frame, const BtCallout *callout, BtColour colour)
{
  BtVec head = bt_plot_frame_position (frame, callout->point);
  BtVec foot = bt_plot_frame_position (frame, callout->foot);

  if (!bt_box_contains (frame->area, foot))
    return;
  cairo_move_to (ink->cr, foot.x, foot.y);
  cairo_line_to (ink->cr, head.x, head.y);
  bt_ink_stroke (ink, colour, BT_LINE_CURVE, BT_DASH_SOLID);
  bt_ink_dot (ink, foot, BT_MARKER_CIRCLE, RING_RADIUS / 2, colour);
  if (callout->text)
    show_beside (
        ink, frame->area,
        bt_vec_step (bt_vec_lerp (foot, head, 0.5), bt_vec (1, 0), RING_RADIUS * ink->scale),
        callout->text);
}

/* The text of an extreme goes on its outer side, where there is no data to hide, or nowhere. */
static void
label_extreme (const BtInk *ink, const BtPlotFrame *frame, BtBand band, BtVec position,
               const char *text)
{
  BtBox area = frame->area;
  gboolean above = position.y < bt_box_centre (area).y;
  double edge = bt_plot_frame_y (frame, above ? band.high : band.low);

  /* A band's edge mustn't strike it through. */
  if (band.low < band.high && fabs (edge - position.y) < ink->line_height)
    position.y = edge;
  position.y += (above ? -0.5 : 0.5) * ink->line_height;
  position = beside (area, position, bt_ink_set_text (ink, text),
                     (RING_RADIUS + BT_TICK_LENGTH) * ink->scale);
  if (position.y > area.min.y && position.y < area.max.y - ink->line_height / 3)
    bt_ink_show_on_patch (ink, position, ink->palette->ink);
}

static void
draw_callout (const BtInk *ink, const BtPlotFrame *frame, BtBand band, const BtCallout *callout)
{
  BtVec position = bt_plot_frame_position (frame, callout->point);
  BtColour colour = callout->colour == BT_SERIES_WARNING
                        ? ink->palette->warning
                        : bt_ink_look (ink, callout->colour, 0).colour;

  if (!bt_box_contains (frame->range, callout->point))
    return;
  if (callout->has_stem)
    draw_stem (ink, frame, callout, colour);
  else if (callout->text)
    label_extreme (ink, frame, band, position, callout->text);
  bt_cairo_marker (ink->cr, BT_MARKER_CIRCLE, position.x, position.y, RING_RADIUS * ink->scale);
  bt_ink_stroke (ink, colour, BT_LINE_CURVE, BT_DASH_SOLID);
}

static void
clip_to (const BtInk *ink, BtBox area)
{
  cairo_save (ink->cr);
  cairo_rectangle (ink->cr, area.min.x, area.min.y, bt_box_size (area).x, bt_box_size (area).y);
  cairo_clip (ink->cr);
}

static void
draw_bands (const BtInk *ink, const BtPlot *plot, const BtPlotFrame *frame)
{
  clip_to (ink, frame->area);
  if (plot->band.low < plot->band.high)
    draw_band (ink, frame, plot->band);
  for (guint i = 0; i < plot->series->len; i++)
    if (bt_plot_series (plot, i)->halo > 0)
      bt_ink_draw_halo (ink, frame, bt_plot_series (plot, i));
  cairo_restore (ink->cr);
}

static void
draw_data (const BtInk *ink, const BtPlot *plot, const BtPlotFrame *frame)
{
  clip_to (ink, frame->area);
  draw_joints (ink, plot, frame);
  for (gboolean bold = FALSE; bold <= TRUE; bold++)
    for (guint i = 0; i < plot->series->len; i++)
      if (bold == ((bt_plot_series (plot, i)->flags & BT_SERIES_BOLD) != 0))
        bt_ink_draw_series (ink, frame, bt_plot_series (plot, i));
  draw_rules (ink, plot, frame);
  cairo_restore (ink->cr);

  for (guint i = 0; i < plot->series->len && (plot->y.flags & BT_AXIS_ROBUST); i++)
    if (bt_plot_series (plot, i)->ordered)
      draw_spikes (ink, frame, bt_plot_series (plot, i));
  for (guint i = 0; i < plot->callouts->len; i++)
    draw_callout (ink, frame, plot->band, &g_array_index (plot->callouts, BtCallout, i));
}

BtPlotFrame
bt_plot_draw (const BtPlot *plot, const BtBox *range, cairo_t *cr, const BtPalette *palette,
              double width, double height)
{
  g_auto (BtInk) ink = bt_ink (cr, palette);
  BtVec size = { width, height };
  BtPlotFrame frame;

  clip_to (&ink, (BtBox){ { 0, 0 }, size });
  bt_cairo_set_colour (cr, palette->background);
  cairo_paint (cr);
  frame = bt_ink_lay_out (&ink, plot, range ? *range : plot->range, size);
  draw_bands (&ink, plot, &frame);
  bt_ink_draw_axes (&ink, plot, &frame, size);
  draw_data (&ink, plot, &frame);
  cairo_restore (cr);
  return frame;
}

void
bt_plot_draw_band_grip (const BtPlotFrame *frame, double level, const char *label, cairo_t *cr,
                        const BtPalette *palette)
{
  g_auto (BtInk) ink = bt_ink (cr, palette);
  double top = fmax (level_within (frame, level), frame->area.min.y);

  bt_ink_add_level (&ink, frame->area, top);
  bt_ink_add_level (&ink, frame->area, fmin (level_within (frame, -level), frame->area.max.y));
  bt_ink_stroke (&ink, palette->accent, 2 * BT_LINE_THIN, BT_DASH_SOLID);
  show_beside (&ink, frame->area,
               bt_vec (frame->area.min.x, top - GRIP_LABEL_RISE * ink.line_height), label);
}

void
bt_plot_draw_swatch (int colour, BtPlotSeriesFlags flags, cairo_t *cr, const BtPalette *palette,
                     double width, double height)
{
  g_auto (BtInk) ink = bt_ink (cr, palette);

  bt_ink_draw_swatch (&ink, bt_vec ((width - BT_SWATCH_WIDTH * ink.scale) / 2, height / 2), colour,
                      flags);
}
