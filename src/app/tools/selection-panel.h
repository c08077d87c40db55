/* The sidebar's entries for the exact position and size of the selected shapes, or the position and
 * weight of the selected points. It has its own heading, and is visible only with a selection. */
#pragma once

#include "app/editor.h"

#include <gtk/gtk.h>

#define BT_TYPE_SELECTION_PANEL (bt_selection_panel_get_type ())
G_DECLARE_FINAL_TYPE (BtSelectionPanel, bt_selection_panel, BT, SELECTION_PANEL, GtkGrid)

GtkWidget *bt_selection_panel_new (BtEditor *editor);
