/* The pane under the canvas: the plots and the comparison of the editor's active analysis.
 *
 * Property: "page", one of error, curvature, trade-off, compare, loupe and convergence. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/plots/plot-page.h"

#define BT_TYPE_PLOT_PANE (bt_plot_pane_get_type ())
G_DECLARE_FINAL_TYPE (BtPlotPane, bt_plot_pane, BT, PLOT_PANE, AdwBin)

/* The canvas is for figures, and must last as long as the pane. */
GtkWidget *bt_plot_pane_new (BtEditor *editor, BtCanvas *canvas);

/* Adds win.export-figure, and win.show-plot with a page's name. */
void bt_plot_pane_install_actions (BtPlotPane *self, GActionMap *window);

/* Borrowed. */
BtPlotPage *bt_plot_pane_get_page (BtPlotPane *self, BtSheetKind kind);

/* Whether the page that is shown has caught up with the editor. */
gboolean bt_plot_pane_is_settled (BtPlotPane *self);
