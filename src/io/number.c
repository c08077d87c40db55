/* Numbers as text for files. */
#include "io/number.h"

#include <float.h>
#include <math.h>

/* The largest power of ten that a double holds exactly. */
#define MAX_EXACT_POWER 22

/* Room for the whole part of any double, a sign, a point and the decimals. */
#define FIXED_BUFFER_SIZE (DBL_MAX_10_EXP + 100)

/* A quick test that spares most computed numbers a formatting in vain. */
static gboolean
may_be_short (double number)
{
  int decimals = DBL_DIG - 1 - (int) floor (log10 (fabs (number)));
  double scale = pow (10, decimals);

  return decimals < 0 || decimals > MAX_EXACT_POWER || round (number * scale) / scale == number;
}

void
bt_append_exact (GString *text, double number)
{
  char buffer[G_ASCII_DTOSTR_BUF_SIZE];

  if (number == 0)
    {
      /* Many parsers take "-0" for an integer and lose its sign. */
      g_string_append (text, signbit (number) ? "-0.0" : "0");
      return;
    }
  if (!may_be_short (number)
      || g_ascii_strtod (g_ascii_formatd (buffer, sizeof buffer, "%.15g", number), NULL) != number)
    g_ascii_formatd (buffer, sizeof buffer, "%.17g", number);
  g_string_append (text, buffer);
}

void
bt_append_fixed (GString *text, double number, int decimals)
{
  char format[16], buffer[FIXED_BUFFER_SIZE];
  gsize length;

  g_snprintf (format, sizeof format, "%%.%df", decimals);
  length = strlen (g_ascii_formatd (buffer, sizeof buffer, format, number));
  if (decimals > 0)
    {
      while (buffer[length - 1] == '0')
        length--;
      if (buffer[length - 1] == '.')
        length--;
    }
  buffer[length] = '\0';
  g_string_append (text, g_str_equal (buffer, "-0") ? "0" : buffer);
}
