/* The entry into which the text tool's text is typed, with its font and size. */
#pragma once

#include "app/tools/text-tool.h"

#define BT_TYPE_TEXT_OPTIONS (bt_text_options_get_type ())
G_DECLARE_FINAL_TYPE (BtTextOptions, bt_text_options, BT, TEXT_OPTIONS, GtkBox)

/* The canvas is borrowed, and gets the focus back when a text is finished. */
GtkWidget *bt_text_options_new (BtTextTool *tool, BtCanvas *canvas);
