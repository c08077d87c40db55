/* The files last opened or saved. Nothing is remembered if the desktop's history is turned off. */
#pragma once

#include <gio/gio.h>

void bt_recent_add (GFile *file);
void bt_recent_remove (GFile *file);
void bt_recent_clear (void);

/* Returns a new menu that follows the list. Its items activate win.open-recent. */
GMenuModel *bt_recent_menu_new (void);
