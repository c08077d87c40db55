/* The bar over the top of the canvas on which the knots of the selected B-spline are dragged,
 * inserted and removed. It is visible only while the node tool has such a spline. */
#pragma once

#include "app/editor.h"

#include <gtk/gtk.h>

#define BT_TYPE_KNOT_BAR (bt_knot_bar_get_type ())
G_DECLARE_FINAL_TYPE (BtKnotBar, bt_knot_bar, BT, KNOT_BAR, GtkBox)

GtkWidget *bt_knot_bar_new (BtEditor *editor);
