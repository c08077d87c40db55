/* The column of tool buttons, made from the table of tools. They set the action win.tool. */
#pragma once

#include <gtk/gtk.h>

GtkWidget *bt_toolbar_new (void);
