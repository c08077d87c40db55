/* Chooses what to export and how, shows the file as it reads back, and saves it. */
#pragma once

#include "app/editor.h"

#include <adwaita.h>

#define BT_TYPE_EXPORT_DIALOG (bt_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (BtExportDialog, bt_export_dialog, BT, EXPORT_DIALOG, AdwWindow)

/* It works on the document as it is now, and starts with the result of that analysis. For 0 it
 * starts with the active one if that is shown, else with the selection or the drawing. The stem is
 * the name to suggest, without an ending. */
void bt_export_dialog_present (GtkWindow *parent, BtEditor *editor, BtId analysis,
                               const char *stem);
