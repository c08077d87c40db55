/* Ties the controls of the tools' options to their preferences, for as long as the
 * controls last. */
#pragma once

#include "app/editor.h"
#include "app/number-entry.h"

/* The key holds a double or an integer, and its range is the entry's. A length is shown in the unit
 * of the editor's document. */
void bt_bind_number_option (BtNumberEntry *entry, const char *key, BtEditor *editor);
