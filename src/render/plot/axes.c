/* Lays a plot out between its labels, and draws its axes and grid. */
#include "render/plot/ink.h"

/* In pixels, before the scale. */
#define MARGIN 12.0
#define TOP_MARGIN 3.0
#define X_TICK_SPACING 58.0
#define Y_TICK_SPACING 19.0
#define LEAST_AREA 8.0

/* The y labels get at least this width, so that the plot holds still as they change in a drag. */
#define LEAST_LABEL_WIDTH 36.0

/* In a plot lower than this the x axis's title gives up its own line, and takes the place of the
 * last labels. */
#define LOW_PLOT 180.0

/* A tall plot can afford more air between its labels than a short one: past this many gaps, each
 * further one takes the wider spacing. */
#define FEW_Y_GAPS 4
#define WIDE_Y_TICK_SPACING (3 * Y_TICK_SPACING)

#define ZERO_LINE_OPACITY 0.6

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

static void
choose_y_ticks (const BtInk *ink, const BtPlotFrame *frame, BtTicks *ticks)
{
  double height = bt_box_size (frame->area).y / ink->scale;

  bt_ticks_choose (ticks, frame->y_scale, frame->range.min.y, frame->range.max.y,
                   fmin (height / Y_TICK_SPACING, FEW_Y_GAPS + height / WIDE_Y_TICK_SPACING));
}

static void
choose_x_ticks (const BtInk *ink, const BtPlotFrame *frame, BtTicks *ticks)
{
  double width = bt_box_size (frame->area).x, spacing = X_TICK_SPACING * ink->scale, needed;

  bt_ticks_choose (ticks, frame->x_scale, frame->range.min.x, frame->range.max.x, width / spacing);
  needed = widest_label (ink, ticks) + 2 * BT_LABEL_GAP * ink->scale;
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

static gboolean
is_low (const BtInk *ink, BtVec size)
{
  return size.y < LOW_PLOT * ink->scale;
}

BtPlotFrame
bt_ink_lay_out (const BtInk *ink, const BtPlot *plot, BtBox range, BtVec size)
{
  BtVec margin = { MARGIN * ink->scale, TOP_MARGIN * ink->scale };
  BtBox area = { margin, bt_vec_sub (size, margin) };
  BtPlotFrame frame = bt_plot_frame (plot, range, whole_area (area));
  BtTicks ticks;

  choose_y_ticks (ink, &frame, &ticks);
  area = bt_ink_draw_legend (ink, plot, area, set_axis_title (ink, &plot->y, ticks.exponent));
  area.min.y += ink->line_height + BT_LABEL_GAP * ink->scale;
  area.max.y -= BT_TICK_LENGTH * ink->scale + (is_low (ink, size) ? 1 : 2) * ink->line_height;
  frame = bt_plot_frame (plot, range, whole_area (area));

  choose_y_ticks (ink, &frame, &ticks);
  area.min.x +=
      fmax (widest_label (ink, &ticks), LEAST_LABEL_WIDTH * ink->scale) + BT_LABEL_GAP * ink->scale;
  return bt_plot_frame (plot, range, whole_area (area));
}

static void
draw_y_axis (const BtInk *ink, const BtPlot *plot, const BtPlotFrame *frame)
{
  BtTicks ticks;

  choose_y_ticks (ink, frame, &ticks);
  for (int i = 0; i < ticks.count; i++)
    {
      const BtTick *tick = &ticks.ticks[i];
      double y = bt_plot_frame_y (frame, tick->value);
      gboolean zero = tick->value == 0 && !plot->true_shape;

      if (tick->label[0] == '\0')
        continue;
      bt_ink_add_level (ink, frame->area, y);
      bt_ink_stroke (
          ink, zero ? bt_colour_fade (ink->palette->muted, ZERO_LINE_OPACITY) : ink->palette->grid,
          BT_LINE_THIN, BT_DASH_SOLID);
      bt_ink_set_markup (ink, tick->label);
      bt_ink_show (ink, bt_vec (frame->area.min.x - BT_LABEL_GAP * ink->scale, y), 1,
                   ink->palette->muted);
    }
  set_axis_title (ink, &plot->y, ticks.exponent);
  bt_ink_show (ink,
               bt_vec (MARGIN * ink->scale,
                       frame->area.min.y - BT_LABEL_GAP * ink->scale - ink->line_height / 2),
               0, ink->palette->ink);
}

/* Returns how far right the labels may reach. */
static double
draw_x_title (const BtInk *ink, const BtPlot *plot, BtBox area, int exponent, BtVec size)
{
  double width = set_axis_title (ink, &plot->x, exponent);
  double row = area.max.y + BT_TICK_LENGTH * ink->scale + ink->line_height / 2;

  if (!is_low (ink, size))
    {
      bt_ink_show (ink, bt_vec (bt_box_centre (area).x, row + ink->line_height), 0.5,
                   ink->palette->ink);
      return size.x;
    }
  bt_ink_show (ink, bt_vec (size.x - MARGIN * ink->scale, row), 1, ink->palette->ink);
  return size.x - width - 2 * MARGIN * ink->scale;
}

static void
draw_x_axis (const BtInk *ink, const BtPlot *plot, const BtPlotFrame *frame, BtVec size)
{
  double foot = frame->area.max.y, length = BT_TICK_LENGTH * ink->scale, limit;
  BtTicks ticks;

  choose_x_ticks (ink, frame, &ticks);
  limit = draw_x_title (ink, plot, frame->area, ticks.exponent, size);
  for (int i = 0; i < ticks.count; i++)
    {
      double x = bt_plot_frame_x (frame, ticks.ticks[i].value);
      gboolean major = ticks.ticks[i].label[0] != '\0';

      bt_ink_add_rule (ink, bt_vec (x, foot), bt_vec (x, foot + (major ? length : length / 2)));
      bt_ink_stroke (ink, ink->palette->muted, BT_LINE_THIN, BT_DASH_SOLID);
      if (major && x + bt_ink_set_markup (ink, ticks.ticks[i].label) / 2 <= limit)
        bt_ink_show (ink, bt_vec (x, foot + length + ink->line_height / 2), 0.5,
                     ink->palette->muted);

      /* Where there are joints, they are the only upright lines. */
      if (major && plot->joints->len == 0)
        bt_ink_add_upright (ink, frame->area, x);
      bt_ink_stroke (ink, ink->palette->grid, BT_LINE_THIN, BT_DASH_SOLID);
    }
  bt_ink_add_level (ink, frame->area, foot);
  bt_ink_stroke (ink, ink->palette->muted, BT_LINE_THIN, BT_DASH_SOLID);
}

void
bt_ink_draw_axes (const BtInk *ink, const BtPlot *plot, const BtPlotFrame *frame, BtVec size)
{
  draw_y_axis (ink, plot, frame);
  draw_x_axis (ink, plot, frame, size);
}
