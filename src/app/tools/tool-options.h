/* The bar above the canvas with the options and commands of the current tool. It owns the tools:
 * it gives the canvas the one that the editor names, and opens the canvas's context menu. */
#pragma once

#include "app/canvas/canvas.h"

#define BT_TYPE_TOOL_OPTIONS (bt_tool_options_get_type ())
G_DECLARE_FINAL_TYPE (BtToolOptions, bt_tool_options, BT, TOOL_OPTIONS, GtkBox)

GtkWidget *bt_tool_options_new (BtEditor *editor, BtCanvas *canvas);
