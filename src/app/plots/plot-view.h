/* Shows any plot, with zoom, pan and the values under the pointer, all by keyboard too.
 *
 * Properties: "presenting", for thick lines and large type; and, read-only, "zoomed".
 *
 * Signals:
 *   pointed                     the user has moved the cursor, or taken it away
 *   activated                   a click or Enter on a dot, which is then the cursor
 *   range-changed               by zooming or panning
 *   band-dragged (double level) the band's edges are being dragged to ±level
 *   band-dropped (gboolean kept) the drag has ended, or with FALSE was abandoned
 *   band-stepped (int direction) Up or Down asks for a wider or a narrower band */
#pragma once

#include "render/plot/frame.h"

#include <gtk/gtk.h>

#define BT_TYPE_PLOT_VIEW (bt_plot_view_get_type ())
G_DECLARE_FINAL_TYPE (BtPlotView, bt_plot_view, BT, PLOT_VIEW, GtkWidget)

/* Takes a reference; NULL shows only the background. Any zoom is kept. The getter lends. */
void bt_plot_view_set_plot (BtPlotView *self, BtPlot *plot);
BtPlot *bt_plot_view_get_plot (BtPlotView *self);

/* Draws the plot faintly, as out of date. */
void bt_plot_view_set_stale (BtPlotView *self, gboolean stale);

/* Lets the band be dragged. */
void bt_plot_view_set_band_movable (BtPlotView *self, gboolean movable);

/* What activating a dot does, for the readout. Copies the text; NULL means nothing. */
void bt_plot_view_set_dot_hint (BtPlotView *self, const char *hint);

/* The range that is shown. There must be a plot. */
BtBox bt_plot_view_get_range (BtPlotView *self);

/* Where the data is in the widget. There must be a plot, and the widget must have a size. */
const BtPlotFrame *bt_plot_view_get_frame (BtPlotView *self);

gboolean bt_plot_view_get_zoomed (BtPlotView *self);
void bt_plot_view_reset_zoom (BtPlotView *self);

/* The place whose values are shown, or NULL. */
const BtPlotHit *bt_plot_view_get_cursor (BtPlotView *self);

/* Puts the cursor at x, or with NAN takes it away, without a signal. */
void bt_plot_view_mark (BtPlotView *self, double x);
