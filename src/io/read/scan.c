/* Numbers and words in text. */
#include "io/read/scan.h"

/* Integers of so many digits, and their powers of ten, are exact in a double. Their quotient is
 * then rounded correctly (Clinger 1990), and far cheaper than strtod. */
#define EXACT_DIGITS 15

void
bt_scan_space (const char **cursor)
{
  while (g_ascii_isspace (**cursor))
    (*cursor)++;
}

void
bt_scan_separator (const char **cursor)
{
  bt_scan_space (cursor);
  if (**cursor == ',')
    (*cursor)++;
  bt_scan_space (cursor);
}

gboolean
bt_scan_word (const char **cursor, const char *word)
{
  gsize length = strlen (word);

  if (g_ascii_strncasecmp (*cursor, word, length) != 0)
    return FALSE;
  *cursor += length;
  return TRUE;
}

static const char *
skip_sign (const char *p)
{
  return p + (*p == '+' || *p == '-');
}

gboolean
bt_scan_number (const char **cursor, double *number)
{
  const char *p = skip_sign (*cursor);
  double mantissa = 0, divisor = 1;
  int n_digits = 0;

  for (; g_ascii_isdigit (*p); p++, n_digits++)
    mantissa = 10 * mantissa + (*p - '0');
  if (*p == '.')
    for (p++; g_ascii_isdigit (*p); p++, n_digits++)
      {
        mantissa = 10 * mantissa + (*p - '0');
        divisor *= 10;
      }
  if (n_digits == 0)
    return FALSE;

  gboolean has_exponent = (*p == 'e' || *p == 'E') && g_ascii_isdigit (*skip_sign (p + 1));

  if (has_exponent)
    for (p = skip_sign (p + 1); g_ascii_isdigit (*p);)
      p++;
  if (has_exponent || n_digits > EXACT_DIGITS)
    *number = g_ascii_strtod (*cursor, NULL);
  else
    *number = (**cursor == '-' ? -mantissa : mantissa) / divisor;
  *cursor = p;
  return TRUE;
}
