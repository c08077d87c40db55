/* A table of points in text, whose layout is found from its first rows. */
#pragma once

#include "io/read/cell.h"

typedef struct
{
  const char *delimiter; /* static */
  int first_line;        /* of the points, from 1 */
  int header_line;       /* or 0 */
  int n_named;           /* the header's count of columns */
  int columns[2];        /* of x and y */
  double units[2];       /* the millimetres in those that the header names, or 0 */
} BtTableLayout;

/* Goes through the rows of a text, which it borrows. */
typedef struct
{
  const char *cursor;
  const char *delimiter;
  int line, next_line; /* on which the rows start */
  GString *buffer;
  GPtrArray *cells; /* of the current row, as strings */
} BtRows;

BtRows bt_rows_start (const char *text, const char *delimiter);
void bt_rows_clear (BtRows *rows);

/* Moves to the next row that is neither blank nor a comment; FALSE at the end. */
gboolean bt_rows_next (BtRows *rows);

/* "" past the end of the row. */
const char *bt_rows_cell (const BtRows *rows, int column);

/* Fails if no row near the start has two numbers, or if x and y differ in their unit. */
gboolean bt_table_layout_find (BtTableLayout *layout, const char *text, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtRows, bt_rows_clear)
