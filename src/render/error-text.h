/* Errors as they are shown to the user. */
#pragma once

#include "doc/units.h"

/* A new string for an error or a bound, rounded up so that it never reads lower than it is. */
char *bt_error_format (double millimetres, BtUnit unit);
