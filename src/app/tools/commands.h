/* The editing commands: actions in the group "edit", with their keys and their menus. */
#pragma once

#include "app/canvas/canvas.h"

/* Adds the actions to the window, and binds their keys and those of the tools. The keys act only
 * where the focused widget has no use for them. The canvas is the window's. */
void bt_commands_install (GtkWidget *window, BtEditor *editor, BtCanvas *canvas);

/* Returns a new menu of all commands. */
GMenuModel *bt_commands_menu_new (void);

/* Adds sections with the keys of the tools and the commands. */
void bt_commands_list_keys (GtkShortcutsWindow *window);
