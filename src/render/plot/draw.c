/* Lays a plot out and draws its axes, band, joints and callouts round the series. */
#include "render/plot/draw.h"

#include "render/plot/ink.h"

/* In pixels, before the scale. */
#define MARGIN 8.0
#define RIGHT_MARGIN 14.0
#define TICK_LENGTH 4.0
#define LABEL_GAP 6.0
#define X_TICK_SPACING 58.0
#define Y_TICK_SPACING 21.0
#define LEAST_AREA 8.0
#define RING_RADIUS 5.0
#define SPIKE_RADIUS 3.0

/* The y labels get at least this width, so that the plot holds still as they change in a drag. */
#define LEAST_LABEL_WIDTH 38.0

/* Joints and rules that are closer than this on average would only shade the plot. */
#define LEAST_RULE_SPACING 7.0
#define LEAST_JOINT_SPACING 3.0

/* Spikes are looked for in strips of this width, one arrowhead to a strip. */
#define SPIKE_STRIP 8.0

static char *
axis_markup (const BtAxis *axis, int exponent)
{
  const char *unit = axis->unit ? axis->unit : "";

  if (exponent != 0)
    return g_markup_printf_escaped ("%s (10<sup>%s%d</sup>%s%s)", axis->title,
                                    exponent < 0 ? "−" : "", ABS (exponent), axis->unit ? " " : "",
                                    unit);
  return g_markup_printf_escaped (axis->unit ? "%s (%s)" : "%s%s", axis->title, unit);
}

static double
set_axis_title (const BtInk *ink, const BtAxis *axis, int exponent)
{
  g_autofree char *markup = axis_markup (axis, exponent);

  return bt_ink_set_markup (ink, markup);
}

static double
widest_label (const BtInk *ink, const BtTicks *ticks)
{
  const BtTick *longest = NULL;

  for (int i = 0; i < ticks->count; i++)
    if (!longest || strlen (ticks->ticks[i].label) > strlen (longest->label))
      longest = &ticks->ticks[i];
  return longest ? bt_ink_set_markup (ink, longest->label) : 0;
}

static double
x_position (const BtPlotFrame *frame, double x)
{
  return bt_plot_frame_position (frame, bt_vec (x, frame->range.min.y)).x;
}

static double
y_position (const BtPlotFrame *frame, double y)
{
  return bt_plot_frame_position (frame, bt_vec (frame->range.min.x, y)).y;
}

static void
add_level (const BtInk *ink, BtBox area, double y)
{
  bt_ink_add_rule (ink, bt_vec (area.min.x, y), bt_vec (area.max.x, y));
}

static void
add_upright (const BtInk *ink, BtBox area, double x)
{
  bt_ink_add_rule (ink, bt_vec (x, area.min.y), bt_vec (x, area.max.y));
}

static void
choose_y_ticks (const BtInk *ink, const BtPlotFrame *frame, BtTicks *ticks)
{
  double height = bt_box_size (frame->area).y / ink->scale;

  /* A tall plot can afford more air between its labels than a short one. */
  bt_ticks_choose (ticks, frame->y_scale, frame->range.min.y, frame->range.max.y,
                   fmin (height / Y_TICK_SPACING, 4 + height / (3 * Y_TICK_SPACING)));
}

static void
choose_x_ticks (const BtInk *ink, const BtPlotFrame *frame, BtTicks *ticks)
{
  double width = bt_box_size (frame->area).x, spacing = X_TICK_SPACING * ink->scale, needed;

  bt_ticks_choose (ticks, frame->x_scale, frame->range.min.x, frame->range.max.x, width / spacing);
  needed = widest_label (ink, ticks) + 2 * LABEL_GAP * ink->scale;
  if (needed > spacing)
    bt_ticks_choose (ticks, frame->x_scale, frame->range.min.x, frame->range.max.x, width / needed);
}

static BtBox
whole_area (BtBox area)
{
  area.min = bt_vec (round (area.min.x), round (area.min.y));
  area.max = bt_vec (fmax (round (area.max.x), area.min.x + LEAST_AREA),
                     fmax (round (area.max.y), area.min.y + LEAST_AREA));
  return area;
}

/* Draws the legend, and returns the frame that leaves room for it and for the axes' labels. */
static BtPlotFrame
lay_out (const BtInk *ink, const BtPlot *plot, BtBox range, BtBox room)
{
  BtPlotFrame frame = bt_plot_frame (plot, range, whole_area (room));
  BtTicks ticks;
  BtBox area;

  choose_y_ticks (ink, &frame, &ticks);
  area = bt_ink_draw_legend (ink, plot, room, set_axis_title (ink, &plot->y, ticks.exponent));
  area.min.y += LABEL_GAP * ink->scale;
  area.max.y -= TICK_LENGTH * ink->scale + 2 * ink->line_height - 2 * ink->scale;
  frame = bt_plot_frame (plot, range, whole_area (area));

  choose_y_ticks (ink, &frame, &ticks);
  area.min.x +=
      fmax (widest_label (ink, &ticks), LEAST_LABEL_WIDTH * ink->scale) + LABEL_GAP * ink->scale;
  return bt_plot_frame (plot, range, whole_area (area));
}

static void
draw_y_axis (const BtInk *ink, const BtPlot *plot, const BtPlotFrame *frame, BtBox room)
{
  BtTicks ticks;

  choose_y_ticks (ink, frame, &ticks);
  for (int i = 0; i < ticks.count; i++)
    {
      const BtTick *tick = &ticks.ticks[i];
      double y = y_position (frame, tick->value);
      gboolean zero = tick->value == 0 && !plot->true_shape;

      if (tick->label[0] == '\0')
        continue;
      add_level (ink, frame->area, y);
      bt_ink_stroke (ink, zero ? bt_colour_fade (ink->palette->muted, 0.6) : ink->palette->grid,
                     BT_LINE_THIN, BT_DASH_SOLID);
      bt_ink_set_markup (ink, tick->label);
      bt_ink_show (ink, bt_vec (frame->area.min.x - LABEL_GAP * ink->scale, y), 1,
                   ink->palette->muted);
    }
  set_axis_title (ink, &plot->y, ticks.exponent);
  bt_ink_show (ink, bt_vec (room.min.x, room.min.y + ink->line_height / 2), 0, ink->palette->ink);
}

static void
draw_x_axis (const BtInk *ink, const BtPlot *plot, const BtPlotFrame *frame, double width)
{
  double foot = frame->area.max.y, length = TICK_LENGTH * ink->scale;
  double row = foot + length + ink->line_height / 2;
  BtTicks ticks;

  choose_x_ticks (ink, frame, &ticks);
  for (int i = 0; i < ticks.count; i++)
    {
      double x = x_position (frame, ticks.ticks[i].value);
      gboolean major = ticks.ticks[i].label[0] != '\0';

      bt_ink_add_rule (ink, bt_vec (x, foot), bt_vec (x, foot + (major ? length : length / 2)));
      bt_ink_stroke (ink, ink->palette->muted, BT_LINE_THIN, BT_DASH_SOLID);
      if (!major)
        continue;
      if (x + bt_ink_set_markup (ink, ticks.ticks[i].label) / 2 <= width)
        bt_ink_show (ink, bt_vec (x, row), 0.5, ink->palette->muted);

      /* Where there are joints, they are the only upright lines. */
      if (plot->joints->len == 0 && plot->band.low == plot->band.high)
        add_upright (ink, frame->area, x);
      bt_ink_stroke (ink, ink->palette->grid, BT_LINE_THIN, BT_DASH_SOLID);
    }
  add_level (ink, frame->area, foot);
  bt_ink_stroke (ink, ink->palette->muted, BT_LINE_THIN, BT_DASH_SOLID);
  set_axis_title (ink, &plot->x, ticks.exponent);
  bt_ink_show (ink, bt_vec (bt_box_centre (frame->area).x, row + ink->line_height), 0.5,
               ink->palette->ink);
}

static double
level_within (const BtPlotFrame *frame, double y)
{
  return CLAMP (y_position (frame, y), frame->area.min.y - MARGIN, frame->area.max.y + MARGIN);
}

static void
draw_band (const BtInk *ink, const BtPlotFrame *frame, BtBand band)
{
  double top = level_within (frame, band.high), bottom = level_within (frame, band.low);
  BtColour edge = ink->palette->band;

  bt_cairo_set_colour (ink->cr, ink->palette->band);
  cairo_rectangle (ink->cr, frame->area.min.x, top, bt_box_size (frame->area).x, bottom - top);
  cairo_fill (ink->cr);
  edge.alpha = 0.7;
  add_level (ink, frame->area, top);
  add_level (ink, frame->area, bottom);
  bt_ink_stroke (ink, edge, BT_LINE_THIN, BT_DASH_SOLID);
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
    add_upright (ink, frame->area, x_position (frame, g_array_index (plot->joints, double, i)));
  bt_ink_stroke (ink, ink->palette->grid, BT_LINE_THIN, BT_DASH_SOLID);

  rug.min.y = rug.max.y - TICK_LENGTH * ink->scale;
  for (guint i = first; i < end; i++)
    add_upright (ink, rug, x_position (frame, g_array_index (plot->joints, double, i)));
  bt_ink_stroke (ink, bt_ink_look (ink, plot->joint_colour, 0).colour, BT_LINE_THIN, BT_DASH_SOLID);
}

/* Shows the current text beside a position, on the side that has room. */
static void
show_beside (const BtInk *ink, BtBox area, BtVec position, double width, double gap)
{
  double half = ink->line_height / 2;

  position.x += position.x + gap + width + gap <= area.max.x ? gap : -gap - width;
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
      double x = x_position (frame, rule->x);

      add_upright (ink, frame->area, x);
      bt_ink_stroke (ink, ink->palette->muted, BT_LINE_THIN, BT_DASH_SHORT);
      if (rule->label)
        show_beside (ink, frame->area, bt_vec (x, frame->area.min.y),
                     bt_ink_set_text (ink, rule->label), LABEL_GAP * ink->scale);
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
draw_callout (const BtInk *ink, const BtPlotFrame *frame, const BtCallout *callout)
{
  BtVec position = bt_plot_frame_position (frame, callout->point), label = position;
  BtColour colour = callout->colour == BT_SERIES_WARNING
                        ? ink->palette->warning
                        : bt_ink_look (ink, callout->colour, 0).colour;

  if (!bt_box_contains (frame->range, callout->point))
    return;
  if (callout->has_stem)
    {
      BtVec foot = bt_plot_frame_position (frame, callout->foot);

      if (bt_box_contains (frame->area, foot))
        {
          cairo_move_to (ink->cr, foot.x, foot.y);
          cairo_line_to (ink->cr, position.x, position.y);
          bt_ink_stroke (ink, colour, BT_LINE_CURVE, BT_DASH_SOLID);
          bt_ink_dot (ink, foot, BT_MARKER_CIRCLE, RING_RADIUS / 2, colour);
          label = bt_vec_lerp (foot, position, 0.5);
        }
    }
  bt_cairo_marker (ink->cr, BT_MARKER_CIRCLE, position.x, position.y, RING_RADIUS * ink->scale);
  bt_ink_stroke (ink, colour, BT_LINE_CURVE, BT_DASH_SOLID);
  if (callout->text)
    {
      /* Away from the middle, where the data is. */
      if (!callout->has_stem)
        label.y += copysign (0.55 * ink->line_height, label.y - bt_box_centre (frame->area).y);
      show_beside (ink, frame->area, label, bt_ink_set_text (ink, callout->text),
                   (RING_RADIUS + LABEL_GAP) * ink->scale);
    }
}

static void
draw_data (const BtInk *ink, const BtPlot *plot, const BtPlotFrame *frame)
{
  BtVec size = bt_box_size (frame->area);

  cairo_save (ink->cr);
  cairo_rectangle (ink->cr, frame->area.min.x, frame->area.min.y, size.x, size.y);
  cairo_clip (ink->cr);
  if (plot->band.low < plot->band.high)
    draw_band (ink, frame, plot->band);
  draw_joints (ink, plot, frame);
  for (guint i = 0; i < plot->series->len; i++)
    bt_ink_draw_series (ink, frame, bt_plot_series (plot, i));
  draw_rules (ink, plot, frame);
  cairo_restore (ink->cr);

  for (guint i = 0; i < plot->series->len && (plot->y.flags & BT_AXIS_ROBUST); i++)
    if (bt_plot_series (plot, i)->ordered)
      draw_spikes (ink, frame, bt_plot_series (plot, i));
  for (guint i = 0; i < plot->callouts->len; i++)
    draw_callout (ink, frame, &g_array_index (plot->callouts, BtCallout, i));
}

BtPlotFrame
bt_plot_draw (const BtPlot *plot, const BtBox *range, cairo_t *cr, const BtPalette *palette,
              double width, double height)
{
  g_auto (BtInk) ink = bt_ink (cr, palette);
  double margin = MARGIN * ink.scale;
  BtBox room = { { 1.5 * margin, margin / 2 },
                 { width - RIGHT_MARGIN * ink.scale, height - margin / 2 } };
  BtPlotFrame frame;

  cairo_save (cr);
  cairo_rectangle (cr, 0, 0, width, height);
  bt_cairo_set_colour (cr, palette->background);
  cairo_fill_preserve (cr);
  cairo_clip (cr);

  frame = lay_out (&ink, plot, range ? *range : plot->range, room);
  draw_y_axis (&ink, plot, &frame, room);
  draw_x_axis (&ink, plot, &frame, width);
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

  add_level (&ink, frame->area, top);
  add_level (&ink, frame->area, fmin (level_within (frame, -level), frame->area.max.y));
  bt_ink_stroke (&ink, palette->accent, 2 * BT_LINE_THIN, BT_DASH_SOLID);
  show_beside (&ink, frame->area, bt_vec (frame->area.min.x, top - 0.6 * ink.line_height),
               bt_ink_set_text (&ink, label), LABEL_GAP * ink.scale);
}

void
bt_plot_draw_swatch (int colour, BtPlotSeriesFlags flags, cairo_t *cr, const BtPalette *palette,
                     double width, double height)
{
  g_auto (BtInk) ink = bt_ink (cr, palette);

  bt_ink_draw_swatch (&ink, bt_vec ((width - BT_SWATCH_WIDTH * ink.scale) / 2, height / 2), colour,
                      flags);
}
