/* Reading and writing lengths for people. */
#include "doc/units.h"

#include "geom/limits.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define MM_PER_INCH 25.4
#define MM_PER_PIXEL (MM_PER_INCH / 96)
#define MM_PER_POINT (MM_PER_INCH / 72)

/* Typeset text has this in place of a hyphen. */
#define MINUS_SIGN "\u2212"

#define OPERATORS "+-*/"

/* Up to here a number is shown with all its whole digits, and not as a power of ten. */
#define LARGEST_PLAIN_NUMBER 1e15

const char *const bt_unit_names[] = { "mm", "in", "px", NULL };

static const struct
{
  const char *name;
  double millimetres;
} suffixes[] = {
  { "mm", 1 },
  { "cm", 10 },
  { "m", 1000 },
  { "um", 0.001 },
  { "\u00b5m", 0.001 }, /* the micro sign */
  { "\u03bcm", 0.001 }, /* the letter mu */
  { "in", MM_PER_INCH },
  { "inch", MM_PER_INCH },
  { "\"", MM_PER_INCH },
  { "\u2033", MM_PER_INCH }, /* the double prime */
  { "pt", MM_PER_POINT },
  { "px", MM_PER_PIXEL },
};

double
bt_unit_millimetres (BtUnit unit)
{
  static const double millimetres[] = { 1, MM_PER_INCH, MM_PER_PIXEL };

  return millimetres[unit];
}

/* Returns a new string in which the decimal mark, the minus and spaces are ASCII, trimmed. */
static char *
to_plain_text (const char *text)
{
  GString *plain = g_string_new (text);

  g_string_replace (plain, ",", ".", 0);
  g_string_replace (plain, MINUS_SIGN, "-", 0);
  g_string_replace (plain, "\u00a0", " ", 0);
  g_string_replace (plain, "\u202f", " ", 0);
  return g_strstrip (g_string_free (plain, FALSE));
}

/* Reads the decimal number that plain text starts with. Returns what follows it, or NULL. */
static const char *
read_number (const char *plain, double *number)
{
  char *end;

  *number = g_ascii_strtod (plain, &end);
  if (end == plain || !isfinite (*number)
      || (gsize) (end - plain) > strspn (plain, "+-.0123456789eE"))
    return NULL;
  return end + strspn (end, " \t");
}

static gboolean
refuse_number (const char *text, GError **error)
{
  g_autofree char *shown = g_utf8_make_valid (text, -1);

  return bt_fail (error, BT_ERROR_INVALID, _ ("“%s” is not a number"), shown);
}

/* In millimetres, or 0 for a name that is no unit. */
static double
suffix_size (const char *name)
{
  for (gsize i = 0; i < G_N_ELEMENTS (suffixes); i++)
    if (g_ascii_strcasecmp (name, suffixes[i].name) == 0)
      return suffixes[i].millimetres;
  return 0;
}

/* A formula while it is being read. */
typedef struct
{
  const char *rest;
  gboolean has_units;
  double plain_size; /* of a term without a unit */
  char *unknown;     /* the name that was no unit, or NULL */
} Formula;

/* Reads what follows a number, up to the next operator. A term can have only one unit. */
static gboolean
read_unit (Formula *formula, double *size)
{
  gsize length = strcspn (formula->rest, OPERATORS);
  g_autofree char *name = g_strchomp (g_strndup (formula->rest, length));

  formula->rest += length;
  if (!*name)
    return TRUE;
  if (!formula->has_units || *size > 0 || *name == '.' || g_ascii_isdigit (*name))
    return FALSE;
  *size = suffix_size (name);
  if (*size == 0)
    formula->unknown = g_utf8_make_valid (name, -1);
  return *size > 0;
}

/* Reads numbers joined by * and /. The unit counts for all of them, so that 1/4 in is a quarter of
 * an inch. Returns NAN if there is no such term. */
static double
read_term (Formula *formula)
{
  double product = 1, size = 0, factor;

  for (char operation = '*';; operation = *formula->rest++)
    {
      formula->rest = read_number (formula->rest + strspn (formula->rest, " \t"), &factor);
      if (!formula->rest || !read_unit (formula, &size))
        return NAN;
      product = operation == '*' ? product * factor : product / factor;
      if (*formula->rest != '*' && *formula->rest != '/')
        return product * (size > 0 ? size : formula->plain_size);
    }
}

static gboolean
evaluate (const char *text, Formula formula, double *value, GError **error)
{
  g_autofree char *plain = to_plain_text (text);
  g_autofree char *unknown = NULL;
  double sum;

  formula.rest = plain;
  sum = read_term (&formula);
  while (isfinite (sum) && *formula.rest)
    {
      double sign = *formula.rest++ == '-' ? -1 : 1;

      sum += sign * read_term (&formula);
    }

  unknown = formula.unknown;
  if (unknown)
    return bt_fail (error, BT_ERROR_INVALID,
                    _ ("“%s” is not a unit; use mm, cm, m, µm, in, pt or px"), unknown);
  if (!isfinite (sum))
    return refuse_number (text, error);
  *value = sum;
  return TRUE;
}

gboolean
bt_number_parse (const char *text, double *number, GError **error)
{
  return evaluate (text, (Formula){ .plain_size = 1 }, number, error);
}

gboolean
bt_length_parse (const char *text, BtUnit unit, double *millimetres, GError **error)
{
  return evaluate (text, (Formula){ .has_units = TRUE, .plain_size = bt_unit_millimetres (unit) },
                   millimetres, error);
}

char *
bt_number_format (double number, int digits)
{
  double size = fabs (number);

  if (size >= pow (10, digits) - 0.5 && size < LARGEST_PLAIN_NUMBER)
    return g_strdup_printf ("%.0f", number);
  return g_strdup_printf ("%.*g", digits, number == 0 ? 0 : number);
}

char *
bt_length_format (double millimetres, BtUnit unit, int digits)
{
  g_autofree char *number = bt_number_format (millimetres / bt_unit_millimetres (unit), digits);

  return g_strconcat (number, " ", bt_unit_names[unit], NULL);
}
