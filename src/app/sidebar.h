/* The column beside the canvas: shapes, selection, analyses and overlays. */
#pragma once

#include "app/editor.h"

#include <gtk/gtk.h>

#define BT_TYPE_SIDEBAR (bt_sidebar_get_type ())
G_DECLARE_FINAL_TYPE (BtSidebar, bt_sidebar, BT, SIDEBAR, GtkBox)

GtkWidget *bt_sidebar_new (BtEditor *editor);
