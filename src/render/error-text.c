/* Rounds an error up to the digits that are shown. */
#include "render/error-text.h"

#include "render/plot/ticks.h"

#include <float.h>
#include <math.h>

#define ERROR_DIGITS 3

double
bt_error_round_up (double value)
{
  double place = value > 0 ? pow (10, floor (log10 (value)) + 1 - ERROR_DIGITS) : 1;

  return place * ceil (value / place * (1 - 8 * DBL_EPSILON)); /* a round value stays as it is */
}

char *
bt_error_number (double millimetres, BtUnit unit)
{
  return bt_plot_number (bt_error_round_up (millimetres / bt_unit_millimetres (unit)),
                         ERROR_DIGITS);
}

char *
bt_error_format (double millimetres, BtUnit unit)
{
  g_autofree char *number = bt_error_number (millimetres, unit);

  return g_strconcat (number, " ", bt_unit_names[unit], NULL);
}
