/* A comparison of methods as a table: an array of BtTrial, one row each. */
#pragma once

#include "doc/units.h"
#include "engine/compare.h"

typedef enum
{
  BT_COLUMN_METHOD,
  BT_COLUMN_PIECES,
  BT_COLUMN_DEGREE,
  BT_COLUMN_CONTROL_POINTS,
  BT_COLUMN_CONTINUITY,
  BT_COLUMN_ERROR,
  BT_COLUMN_BOUND,
  BT_COLUMN_TIME,
  BT_N_COLUMNS,
} BtColumn;

/* New strings for people. Errors and bounds are rounded up. The text calls methods by their names
 * on the command line. */
char *bt_table_heading (BtColumn column, BtUnit unit);
char *bt_table_cell (const BtTrial *trial, BtColumn column, BtUnit unit);
char *bt_table_to_text (const GArray *trials, BtUnit unit);

/* A new string for programs: the same in every locale, in millimetres and seconds. */
char *bt_table_to_csv (const GArray *trials);

/* Between the pieces, as theory has it. Borrowed. */
const char *bt_trial_continuity (const BtTrial *trial);
