/* The keys of the node tool, with which every point can be reached and moved without a pointer. */
#pragma once

#include "app/tools/edit-tool.h"

/* Returns whether the key was one of them. */
gboolean bt_node_keys_handle (BtEditTool *tool, const BtKey *key);

/* Deselects the points or, if there are none, the shapes. */
void bt_deselect_one_level (BtEditor *editor);
