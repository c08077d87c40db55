/* Errors as they are shown to the user. */
#pragma once

#include "doc/units.h"

/* Rounds up to the three digits that are shown, so that an error never reads lower than it is. */
double bt_error_round_up (double value);

/* New strings for an error or a bound, so rounded: the number alone, and with its unit. */
char *bt_error_number (double millimetres, BtUnit unit);
char *bt_error_format (double millimetres, BtUnit unit);
