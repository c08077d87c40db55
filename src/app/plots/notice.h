/* What a page of the pane says while it has nothing to show, with the way forward if there is one.
 * It hides itself otherwise. */
#pragma once

#include "app/editor.h"

#include <adwaita.h>

#define BT_TYPE_NOTICE (bt_notice_get_type ())
G_DECLARE_FINAL_TYPE (BtNotice, bt_notice, BT, NOTICE, AdwBin)

/* Explains an empty drawing, or one without an analysis, and else gives the reason. With a NULL
 * reason it says that the work is in hand. */
void bt_notice_explain (BtNotice *self, BtEditor *editor, const char *reason);
