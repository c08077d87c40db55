/* Hands the outcome of an edit to the editor. Each function takes over what it is given. */
#pragma once

#include "app/editor.h"
#include "doc/change.h"

/* As one undo step. Returns FALSE, and leaves the selection too, if the document is as it was. */
gboolean bt_apply_change (BtEditor *editor, BtChange change, const char *label);

/* As part of a live edit. */
void bt_preview_change (BtEditor *editor, BtChange change);

void bt_select (BtEditor *editor, BtSelection *selection);
