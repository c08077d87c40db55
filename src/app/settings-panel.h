/* The controls for the settings of one analysis: those that its job and its method have. A setting
 * outside its range is refused with a message, and changes nothing. */
#pragma once

#include "app/editor.h"

#include <gtk/gtk.h>

#define BT_TYPE_SETTINGS_PANEL (bt_settings_panel_get_type ())
G_DECLARE_FINAL_TYPE (BtSettingsPanel, bt_settings_panel, BT, SETTINGS_PANEL, GtkBox)

GtkWidget *bt_settings_panel_new (BtEditor *editor, BtId analysis);
