/* Rounds an error up to the digits that are shown. */
#include "render/error-text.h"

#include <float.h>
#include <math.h>

#define ERROR_DIGITS 3

char *
bt_error_format (double millimetres, BtUnit unit)
{
  double size = bt_unit_millimetres (unit);
  double value = millimetres / size;
  double place = value > 0 ? pow (10, floor (log10 (value)) + 1 - ERROR_DIGITS) : 1;
  double places = ceil (value / place * (1 - 8 * DBL_EPSILON)); /* a round value stays as it is */

  return bt_length_format (places * place * size, unit, ERROR_DIGITS);
}
