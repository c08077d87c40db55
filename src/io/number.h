/* Numbers as text for files, the same in every locale. The numbers are finite. */
#pragma once

#include <glib.h>

/* With as many digits as it takes to read back the same double. May have an exponent. */
void bt_append_exact (GString *text, double number);

/* Rounded to that many decimals, without an exponent, trailing zeros or a negative zero. */
void bt_append_fixed (GString *text, double number, int decimals);
