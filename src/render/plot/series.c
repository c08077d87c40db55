/* Draws one series at a cost that depends on the pixels, not on the points. */
#include "render/plot/ink.h"

/* Lines are cut this many pixels outside the area, where their ends can't be seen. */
#define OUTSIDE 8.0

/* cairo's coordinates wrap at 8 million, so no halo is wider than this many pixels. */
#define WIDEST_HALO 1e5

/* By how many times the area's width a line travels up and down. A busy one is clearer thin and
 * unfilled. A dense one is a block to the eye, and slow to stroke; paper shows more than
 * a screen. */
#define BUSY_TRAVEL 9.0
#define DENSE_TRAVEL 22.0
#define DENSE_TRAVEL_ON_PAPER 120.0

/* A fill is mixed with the background and then hides most of what is under it, since a warm colour
 * seen through the blue band would be grey. */
#define FILL_STRENGTH 0.24
#define FILL_OPACITY 0.8

#define DENSE_OPACITY 0.6

/* A column is drawn by its two ends and its two extremes, so no more than these are drawn as they
 * are. */
#define POINTS_PER_COLUMN 4

static void
add_position (GArray *line, const BtPlotFrame *frame, BtVec point)
{
  BtVec position = isnan (point.y) ? point : bt_plot_frame_position (frame, point);

  g_array_append_val (line, position);
}

/* Stands for the points of one pixel column by its ends and extremes, so that no peak is lost. */
static void
add_column (GArray *line, const BtPlotFrame *frame, const BtPlotSeries *series, int first, int end)
{
  BtVec start = series->points[first], finish = series->points[end - 1];
  BtBox box;
  gboolean rising;

  if (end - first <= POINTS_PER_COLUMN)
    {
      for (int i = first; i < end; i++)
        add_position (line, frame, series->points[i]);
      return;
    }
  box = bt_plot_series_bounds (series, first, end);
  rising = !(finish.y < start.y);
  add_position (line, frame, start);
  if (box.min.y < fmin (start.y, finish.y) || box.max.y > fmax (start.y, finish.y))
    {
      add_position (line, frame, bt_vec (bt_box_centre (box).x, rising ? box.min.y : box.max.y));
      add_position (line, frame, bt_vec (bt_box_centre (box).x, rising ? box.max.y : box.min.y));
    }
  add_position (line, frame, finish);
}

static int
index_at (const BtPlotFrame *frame, const BtPlotSeries *series, double x)
{
  return bt_plot_series_search (series, bt_plot_frame_point (frame, bt_vec (x, 0)).x);
}

/* A new array of the positions that show the series. */
static GArray *
decimate (const BtInk *ink, const BtPlotFrame *frame, const BtPlotSeries *series)
{
  GArray *line = g_array_new (FALSE, FALSE, sizeof (BtVec));
  int first;

  if (!series->ordered)
    {
      for (int i = 0; i < series->n_points; i++)
        add_position (line, frame, series->points[i]);
      return line;
    }
  first = index_at (frame, series, frame->area.min.x);
  if (first > 0)
    add_position (line, frame, series->points[first - 1]);
  for (int column = 1; (column - 1) * ink->pixel <= bt_box_size (frame->area).x; column++)
    {
      int end = index_at (frame, series, frame->area.min.x + column * ink->pixel);

      if (end > first)
        add_column (line, frame, series, first, end);
      first = end;
    }
  if (first < series->n_points)
    add_position (line, frame, series->points[first]);
  return line;
}

/* Inside the box this is the line from one position to the next; outside, it follows the edge. */
static void
line_within (cairo_t *cr, BtBox box, BtVec from, BtVec to)
{
  BtVec way = bt_vec_sub (to, from);
  double crossings[] = { (box.min.x - from.x) / way.x, (box.max.x - from.x) / way.x,
                         (box.min.y - from.y) / way.y, (box.max.y - from.y) / way.y };
  double done = 0;

  while (done < 1)
    {
      double next = 1;
      BtVec position;

      for (guint i = 0; i < G_N_ELEMENTS (crossings); i++)
        if (crossings[i] > done && crossings[i] < next)
          next = crossings[i];
      position = bt_box_clamp (box, bt_vec_lerp (from, to, next));
      cairo_line_to (cr, position.x, position.y);
      done = next;
    }
}

/* Adds the line to cairo's path. If `floor` is a number, each part is closed along that level. */
static void
add_line (cairo_t *cr, BtBox box, const GArray *line, double floor)
{
  const BtVec *positions = (const BtVec *) line->data;

  for (guint i = 0; i < line->len; i++)
    {
      BtVec here = bt_box_clamp (box, positions[i]);
      BtVec below = bt_box_clamp (box, bt_vec (here.x, floor));

      if (isnan (positions[i].y))
        continue;
      if (i > 0 && !isnan (positions[i - 1].y))
        line_within (cr, box, positions[i - 1], positions[i]);
      else if (isnan (floor))
        cairo_move_to (cr, here.x, here.y);
      else
        {
          cairo_move_to (cr, below.x, below.y);
          cairo_line_to (cr, here.x, here.y);
        }
      if (!isnan (floor) && (i + 1 == line->len || isnan (positions[i + 1].y)))
        cairo_line_to (cr, below.x, below.y);
    }
}

static double
measure_travel (const GArray *line, BtBox area)
{
  const BtVec *positions = (const BtVec *) line->data;
  double travel = 0;

  for (guint i = 1; i < line->len; i++)
    if (!isnan (positions[i - 1].y + positions[i].y))
      travel +=
          fabs (bt_box_clamp (area, positions[i]).y - bt_box_clamp (area, positions[i - 1]).y);
  return travel / bt_box_size (area).x;
}

/* The values between two positions, with those of the lines that cross into them. */
static BtBox
values_between (const BtPlotFrame *frame, const BtPlotSeries *series, double left, double right)
{
  BtBox values = bt_plot_series_bounds (series, index_at (frame, series, left),
                                        index_at (frame, series, right));
  double edges[] = { left, right };

  for (guint i = 0; i < G_N_ELEMENTS (edges); i++)
    {
      BtVec point = bt_plot_frame_point (frame, bt_vec (edges[i], 0));

      point.y = bt_plot_series_value (series, point.x);
      if (!isnan (point.y))
        values = bt_box_add (values, point);
    }
  return values;
}

/* A bar for each pixel across, from the least value in it to the greatest. */
static void
draw_bars (const BtInk *ink, const BtPlotFrame *frame, const BtPlotSeries *series, BtColour colour)
{
  BtBox box = bt_box_grow (frame->area, OUTSIDE);

  for (int column = 0; column < bt_box_size (frame->area).x; column++)
    {
      double x = frame->area.min.x + column, top, bottom;
      BtBox values = values_between (frame, series, x, x + 1);

      if (bt_box_is_empty (values))
        continue;
      top = floor (bt_box_clamp (box, bt_plot_frame_position (frame, values.max)).y);
      bottom = floor (bt_box_clamp (box, bt_plot_frame_position (frame, values.min)).y) + 1;
      cairo_rectangle (ink->cr, x, top, 1, bottom - top);
    }
  bt_cairo_set_colour (ink->cr, bt_colour_fade (colour, DENSE_OPACITY));
  cairo_fill (ink->cr);
}

/* Three strokes, each inside the last, give the band its edges also where the line turns back. */
void
bt_ink_draw_halo (const BtInk *ink, const BtPlotFrame *frame, const BtPlotSeries *series)
{
  g_autoptr (GArray) line = decimate (ink, frame, series);
  double half = series->halo * bt_box_size (frame->area).y / bt_box_size (frame->range).y;
  BtColour colours[] = { bt_ink_band_edge (ink), ink->palette->background, ink->palette->band };

  half = fmin (half, WIDEST_HALO);
  for (guint i = 0; i < G_N_ELEMENTS (colours); i++)
    {
      add_line (ink->cr, bt_box_grow (frame->area, half + OUTSIDE), line, NAN);
      bt_ink_stroke (ink, colours[i],
                     fmax (2 * half / ink->scale + (i == 0 ? BT_LINE_THIN : -BT_LINE_THIN), 0),
                     BT_DASH_SOLID);
    }
}

static void
draw_dots (const BtInk *ink, const BtPlotFrame *frame, const GArray *line, BtSeriesLook look)
{
  for (guint i = 0; i < line->len; i++)
    if (bt_box_contains (bt_box_grow (frame->area, OUTSIDE), g_array_index (line, BtVec, i)))
      bt_ink_dot (ink, g_array_index (line, BtVec, i), look.marker, look.dot_radius, look.colour);
}

static BtColour
tint (const BtInk *ink, BtColour colour)
{
  BtColour base = ink->palette->background;

  return (BtColour){ base.red + FILL_STRENGTH * (colour.red - base.red),
                     base.green + FILL_STRENGTH * (colour.green - base.green),
                     base.blue + FILL_STRENGTH * (colour.blue - base.blue), FILL_OPACITY };
}

void
bt_ink_draw_series (const BtInk *ink, const BtPlotFrame *frame, const BtPlotSeries *series)
{
  g_autoptr (GArray) line = decimate (ink, frame, series);
  BtSeriesLook look = bt_ink_look (ink, series->colour, series->flags);
  BtBox box = bt_box_grow (frame->area, OUTSIDE * ink->scale);
  double travel = series->ordered ? measure_travel (line, frame->area) : 0;

  if (travel > (ink->raster ? DENSE_TRAVEL : DENSE_TRAVEL_ON_PAPER))
    {
      draw_bars (ink, frame, series, look.colour);
      return;
    }
  if (travel > BUSY_TRAVEL)
    look.width = BT_LINE_THIN;
  else if (series->flags & BT_SERIES_FILLED)
    {
      add_line (ink->cr, box, line, bt_plot_frame_y (frame, 0));
      bt_cairo_set_colour (ink->cr, tint (ink, look.colour));
      cairo_fill (ink->cr);
    }
  add_line (ink->cr, box, line, NAN);
  bt_ink_stroke (ink, look.colour, look.width, look.dash);
  if (series->flags & BT_SERIES_DOTS)
    draw_dots (ink, frame, line, look);
}
