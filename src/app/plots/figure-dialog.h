/* The dialog that previews a figure and exports it. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/plots/plot-page.h"

#define BT_TYPE_FIGURE_DIALOG (bt_figure_dialog_get_type ())
G_DECLARE_FINAL_TYPE (BtFigureDialog, bt_figure_dialog, BT, FIGURE_DIALOG, AdwWindow)

/* Opens over the canvas's window. The pages give the plots their zoom and options, and the one
 * that is shown is in the figure at first. */
void bt_figure_dialog_present (BtEditor *editor, BtCanvas *canvas,
                               BtPlotPage *const pages[BT_N_SHEETS]);
