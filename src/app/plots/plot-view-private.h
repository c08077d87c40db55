/* What plot-view.c, which draws, shares with the files that take the pointer and the keys. */
#pragma once

#include "app/canvas/sprite.h"
#include "app/plots/plot-view.h"

typedef enum
{
  BT_PLOT_DRAG_NONE,
  BT_PLOT_DRAG_CLICK, /* pressed, and not yet moved far */
  BT_PLOT_DRAG_PAN,
  BT_PLOT_DRAG_BAND,
} BtPlotDrag;

struct _BtPlotView
{
  GtkWidget parent_instance;

  BtPlot *plot;
  gboolean stale, presenting, band_movable;
  char *dot_hint;

  BtBox zoom; /* the range of each axis that the user has set */
  gboolean x_zoomed, y_zoomed;

  GskRenderNode *image; /* of the plot alone; NULL when it must be drawn again */
  BtPlotFrame frame;    /* that it was drawn in */
  BtSprite marks;       /* the readout or the band's grip */

  BtPlotHit cursor;
  gboolean has_cursor;
  BtVec pointer;
  gboolean has_pointer, over_band;

  BtPlotDrag drag;
  BtPlotFrame drag_frame; /* as it was at the start of a drag or a pinch */
  double band_level;      /* during a drag of the band */
};

/* Has the plot drawn anew, or only the marks on it. */
void bt_plot_view_invalidate (BtPlotView *self);
void bt_plot_view_invalidate_marks (BtPlotView *self);

/* Shows that range of the axes that differ from the frame's. */
void bt_plot_view_set_range (BtPlotView *self, const BtPlotFrame *from, BtBox range);

/* Magnifies the x axis alone where that is an arc length, and else both. */
void bt_plot_view_zoom (BtPlotView *self, const BtPlotFrame *from, BtVec position, double factor);

/* Moves the cursor, or with NULL takes it away, and emits "pointed". */
void bt_plot_view_point (BtPlotView *self, const BtPlotHit *hit);

/* Whether the plot runs along a curve, rather than showing dots or a shape. */
gboolean bt_plot_view_is_along (BtPlotView *self);

/* plot-view-pointer.c */
void bt_plot_view_init_pointer (BtPlotView *self);
void bt_plot_view_end_drag (BtPlotView *self, gboolean kept);

/* plot-view-keys.c */
void bt_plot_view_init_keys (BtPlotView *self);
