/* Entries for the coordinates of the next point, for the tools that make a path of clicks. */
#pragma once

#include "app/tools/click-tool.h"

#define BT_TYPE_POINT_ENTRY (bt_point_entry_get_type ())
G_DECLARE_FINAL_TYPE (BtPointEntry, bt_point_entry, BT, POINT_ENTRY, GtkBox)

/* Keeps a reference to the tool. Without one, it is hidden. */
void bt_point_entry_set_tool (BtPointEntry *self, BtClickTool *tool);
