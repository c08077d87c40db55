/* The cells of a table in text, and numbers as spreadsheets and people write them. */
#pragma once

#include <glib.h>

/* The delimiter that stands for any run of white space. */
#define BT_ANY_SPACE " "

/* The character before the decimals of a number, as a set: what a cell may mean, or a
 * table does. */
typedef enum
{
  BT_DECIMAL_POINT = 1,
  BT_DECIMAL_COMMA = 2,
  BT_DECIMAL_EITHER = BT_DECIMAL_POINT | BT_DECIMAL_COMMA,
} BtDecimalMark;

/* Overwrites the row with its cells, trimmed and unquoted, and sets the array to point at them.
 * Empty cells at the end are left out. */
void bt_row_split (char *row, const char *delimiter, GPtrArray *cells);

/* The number in a cell, in which the mark, a point or a comma, comes before the decimals and the
 * other, a space or an apostrophe groups thousands. unit, unless NULL, receives the millimetres in
 * the unit after the number, or 0. */
gboolean bt_cell_number (const char *cell, BtDecimalMark mark, double *number, double *unit);

/* The marks with which the cell is a number: both for "12", and also for "1,234". 0 for text. */
BtDecimalMark bt_cell_marks (const char *cell);

/* Whether the cell is a number, or what programs write for one that they failed to compute. */
gboolean bt_cell_is_value (const char *cell);

/* The millimetres in a unit such as "mm" or "inches", or 0. */
double bt_unit_by_name (const char *name);
