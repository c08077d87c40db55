/* A row of the shape list: the name, and buttons that hide and lock the shape. */
#pragma once

#include "app/editor.h"

#include <gtk/gtk.h>

#define BT_TYPE_SHAPE_ROW (bt_shape_row_get_type ())
G_DECLARE_FINAL_TYPE (BtShapeRow, bt_shape_row, BT, SHAPE_ROW, GtkBox)

/* It shows the shape at the position of the item, whose child it is to be. */
GtkWidget *bt_shape_row_new (BtEditor *editor, GtkListItem *item);
