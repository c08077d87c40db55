/* Writes the cells of CSV as RFC 4180 has it, whatever the locale. */
#pragma once

#include <glib.h>

/* Both put a comma first unless the cell starts a row. Text that a spreadsheet would run as a
 * formula gets an apostrophe before it. A number that isn't finite leaves the cell empty. */
void bt_csv_add_text (GString *csv, const char *text);
void bt_csv_add_number (GString *csv, double number);

void bt_csv_end_row (GString *csv);
