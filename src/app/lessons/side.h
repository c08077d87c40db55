/* The column beside the canvas: the sidebar, and in front of it the lesson if there is one. */
#pragma once

#include "app/editor.h"

#include <gtk/gtk.h>

#define BT_TYPE_SIDE (bt_side_get_type ())
G_DECLARE_FINAL_TYPE (BtSide, bt_side, BT, SIDE, GtkBox)

GtkWidget *bt_side_new (BtEditor *editor);

void bt_side_show_lesson (BtSide *self);
