/* Shows what was read of another program's file, at what size, and what was skipped or left open.
 * The user can change what was assumed, and the file is read again. */
#pragma once

#include "app/reading.h"

#include <adwaita.h>

#define BT_TYPE_IMPORT_DIALOG (bt_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (BtImportDialog, bt_import_dialog, BT, IMPORT_DIALOG, AdwWindow)

/* The reading is borrowed. */
typedef void (*BtReadingAccepted) (GtkWindow *parent, const BtReading *reading);

/* Takes over a reading that was made with the default options. Nothing is called if the user
 * cancels. */
void bt_import_dialog_present (GtkWindow *parent, BtReading *reading, BtReadingAccepted accepted);
