/* Maps between a plot's data and pixels, for drawing, zooming and pointing. */
#include "render/plot/frame.h"

#include <float.h>

/* A range narrower than this share of its values has ticks that doubles can't tell apart. */
#define LEAST_RANGE_SHARE 1e-9

/* No range leaves these sizes, so that its arithmetic neither overflows nor underflows. */
#define LEAST_SIZE 1e-100
#define MOST_SIZE 1e100

static double
warp (BtScale scale, double value)
{
  return scale == BT_SCALE_LOGARITHMIC ? log (fmax (value, DBL_MIN)) : value;
}

static double
share_of (BtScale scale, double low, double high, double value)
{
  return (warp (scale, value) - warp (scale, low)) / (warp (scale, high) - warp (scale, low));
}

static double
value_at (BtScale scale, double low, double high, double share)
{
  return scale == BT_SCALE_LOGARITHMIC ? low * pow (high / low, share) : low + share * (high - low);
}

BtPlotFrame
bt_plot_frame (const BtPlot *plot, BtBox range, BtBox area)
{
  if (plot->true_shape)
    {
      BtVec size = bt_box_size (range), room = bt_box_size (area), centre = bt_box_centre (range);
      BtVec half = bt_vec_scale (room, fmax (size.x / room.x, size.y / room.y) / 2);

      range = (BtBox){ bt_vec_sub (centre, half), bt_vec_add (centre, half) };
    }
  return (BtPlotFrame){ range, area, plot->x.scale, plot->y.scale };
}

double
bt_plot_frame_x (const BtPlotFrame *frame, double x)
{
  double share = share_of (frame->x_scale, frame->range.min.x, frame->range.max.x, x);

  return frame->area.min.x + share * bt_box_size (frame->area).x;
}

double
bt_plot_frame_y (const BtPlotFrame *frame, double y)
{
  double share = share_of (frame->y_scale, frame->range.min.y, frame->range.max.y, y);

  return frame->area.max.y - share * bt_box_size (frame->area).y;
}

BtVec
bt_plot_frame_position (const BtPlotFrame *frame, BtVec point)
{
  return bt_vec (bt_plot_frame_x (frame, point.x), bt_plot_frame_y (frame, point.y));
}

BtVec
bt_plot_frame_point (const BtPlotFrame *frame, BtVec position)
{
  BtBox range = frame->range;
  BtVec size = bt_box_size (frame->area);

  return bt_vec (value_at (frame->x_scale, range.min.x, range.max.x,
                           (position.x - frame->area.min.x) / size.x),
                 value_at (frame->y_scale, range.min.y, range.max.y,
                           (frame->area.max.y - position.y) / size.y));
}

static gboolean
is_workable (BtScale scale, double low, double high)
{
  double size = fmax (fabs (low), fabs (high));

  return high - low > LEAST_RANGE_SHARE * size && size < MOST_SIZE
         && (scale == BT_SCALE_LOGARITHMIC ? low : size) > LEAST_SIZE;
}

/* The points between two corners of an area, or the frame's own if those can't be worked with. */
static BtBox
range_of (const BtPlotFrame *frame, BtVec top_left, BtVec bottom_right)
{
  BtBox range = { bt_plot_frame_point (frame, bt_vec (top_left.x, bottom_right.y)),
                  bt_plot_frame_point (frame, bt_vec (bottom_right.x, top_left.y)) };

  return is_workable (frame->x_scale, range.min.x, range.max.x)
                 && is_workable (frame->y_scale, range.min.y, range.max.y)
             ? range
             : frame->range;
}

static BtVec
draw_in (BtVec corner, BtVec position, BtVec factor)
{
  return bt_vec (position.x + (corner.x - position.x) / factor.x,
                 position.y + (corner.y - position.y) / factor.y);
}

BtBox
bt_plot_frame_zoom (const BtPlotFrame *frame, BtVec position, BtVec factor)
{
  return range_of (frame, draw_in (frame->area.min, position, factor),
                   draw_in (frame->area.max, position, factor));
}

BtBox
bt_plot_frame_pan (const BtPlotFrame *frame, BtVec by)
{
  return range_of (frame, bt_vec_sub (frame->area.min, by), bt_vec_sub (frame->area.max, by));
}

gboolean
bt_plot_has_dots (const BtPlot *plot)
{
  for (guint i = 0; i < plot->series->len; i++)
    if (bt_plot_series (plot, i)->flags & BT_SERIES_DOTS)
      return TRUE;
  return FALSE;
}

static gboolean
hit_dot (const BtPlot *plot, const BtPlotFrame *frame, BtVec position, double reach, BtPlotHit *hit)
{
  gboolean found = FALSE;

  for (guint i = 0; i < plot->series->len; i++)
    {
      const BtPlotSeries *series = bt_plot_series (plot, i);

      for (int k = 0; k < series->n_points && (series->flags & BT_SERIES_DOTS); k++)
        {
          BtVec point = series->points[k];
          double distance = bt_vec_distance (position, bt_plot_frame_position (frame, point));

          /* Of dots that coincide, the last is the one on top. */
          if (distance <= reach && bt_box_contains (frame->range, point))
            {
              *hit = (BtPlotHit){ (int) i, k, point };
              reach = distance;
              found = TRUE;
            }
        }
    }
  return found;
}

gboolean
bt_plot_hit (const BtPlot *plot, const BtPlotFrame *frame, BtVec position, double reach,
             BtPlotHit *hit)
{
  if (bt_plot_has_dots (plot))
    return hit_dot (plot, frame, position, reach, hit);
  *hit = (BtPlotHit){ -1, 0, bt_plot_frame_point (frame, position) };
  return bt_box_contains (frame->area, position);
}
