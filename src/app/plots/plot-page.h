/* A page of the pane that keeps one kind of plot up with the editor. It works only while it is
 * shown, and never on the main thread; other methods are run only while the editor rests. */
#pragma once

#include "app/editor.h"
#include "app/plots/plot-view.h"
#include "render/plot/sheet.h"

#include <adwaita.h>

/* How many milliseconds the editor must have rested before work starts that could slow it. */
#define BT_REST_TIME 150

#define BT_TYPE_PLOT_PAGE (bt_plot_page_get_type ())
G_DECLARE_FINAL_TYPE (BtPlotPage, bt_plot_page, BT, PLOT_PAGE, AdwBin)

/* Call once, after the page is built. The title is the plot's accessible name. */
void bt_plot_page_attach (BtPlotPage *self, BtEditor *editor, BtSheetKind kind, const char *title);

/* These lend. The sheet is the latest, or NULL. */
BtPlotView *bt_plot_page_get_view (BtPlotPage *self);
BtSheet *bt_plot_page_get_sheet (BtPlotPage *self);
const BtSheetOptions *bt_plot_page_get_options (BtPlotPage *self);

void bt_plot_page_set_of_source (BtPlotPage *self, gboolean of_source);
void bt_plot_page_set_cost (BtPlotPage *self, BtCost cost);

/* Whether the page shows the editor's latest results in full. */
gboolean bt_plot_page_is_settled (BtPlotPage *self);
