/* Lengths as people type and read them. Everything inside Batten is in millimetres. */
#pragma once

#include <glib.h>

typedef enum
{
  BT_UNIT_MM,
  BT_UNIT_INCH,
  BT_UNIT_PX,
} BtUnit;

/* "mm", "in" and "px", indexed by BtUnit and ended by NULL. */
extern const char *const bt_unit_names[];

double bt_unit_millimetres (BtUnit unit);

/* A finite number with a decimal point or comma, in any locale, or a sum of products and quotients
 * of such numbers. */
gboolean bt_number_parse (const char *text, double *number, GError **error);

/* The same with an optional unit (mm, cm, m, um, µm, in, ", pt, px) in each term, else in the one
 * given. */
gboolean bt_length_parse (const char *text, BtUnit unit, double *millimetres, GError **error);

/* New strings for display, in the user's locale, with that many significant digits. A length has
 * its unit. */
char *bt_number_format (double number, int digits);
char *bt_length_format (double millimetres, BtUnit unit, int digits);
