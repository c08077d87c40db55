/* Which part of a plot is seen, and where. A plain value.
 *
 * A point is in the plot's data. A position is in pixels from the top left corner, y down. */
#pragma once

#include "render/plot/plot.h"

typedef struct
{
  BtBox range; /* of points */
  BtBox area;  /* of positions, inside the axes */
  BtScale x_scale, y_scale;
} BtPlotFrame;

/* The frame that shows the range in the area, widened if the plot must keep its shape. */
BtPlotFrame bt_plot_frame (const BtPlot *plot, BtBox range, BtBox area);

/* The position of a value on one axis. */
double bt_plot_frame_x (const BtPlotFrame *frame, double x);
double bt_plot_frame_y (const BtPlotFrame *frame, double y);

BtVec bt_plot_frame_position (const BtPlotFrame *frame, BtVec point);
BtVec bt_plot_frame_point (const BtPlotFrame *frame, BtVec position);

/* The range after magnifying each axis by its factor about a position, as far as doubles allow. */
BtBox bt_plot_frame_zoom (const BtPlotFrame *frame, BtVec position, BtVec factor);

/* The range after moving the data by that many pixels. */
BtBox bt_plot_frame_pan (const BtPlotFrame *frame, BtVec by);

/* What a plot says at one place. */
typedef struct
{
  int series; /* of the dot, or -1 for a cut through all lines at point.x */
  int index;  /* of the dot in its series */
  BtVec point;
} BtPlotHit;

/* For a plot with dots, the nearest within `reach` pixels; for any other, the cut at the position.
 * FALSE where there is nothing. */
gboolean bt_plot_hit (const BtPlot *plot, const BtPlotFrame *frame, BtVec position, double reach,
                      BtPlotHit *hit);

gboolean bt_plot_has_dots (const BtPlot *plot);
