/* The controls for what is drawn on the shapes themselves: the comb with its scale and density, and
 * the marks. Its actions overlay.NAME each switch one BtOverlay. */
#pragma once

#include "app/editor.h"

#include <gtk/gtk.h>

#define BT_TYPE_OVERLAY_PANEL (bt_overlay_panel_get_type ())
G_DECLARE_FINAL_TYPE (BtOverlayPanel, bt_overlay_panel, BT, OVERLAY_PANEL, GtkBox)

GtkWidget *bt_overlay_panel_new (BtEditor *editor);
