/* The sidebar's list of shapes, to select, rename, hide and lock them. */
#pragma once

#include "app/editor.h"

#include <gtk/gtk.h>

#define BT_TYPE_SHAPE_LIST (bt_shape_list_get_type ())
G_DECLARE_FINAL_TYPE (BtShapeList, bt_shape_list, BT, SHAPE_LIST, GtkBox)

GtkWidget *bt_shape_list_new (BtEditor *editor);
