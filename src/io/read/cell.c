/* Splits rows into cells, and reads the numbers in them. */
#include "io/read/cell.h"

#include "io/read/intake.h"
#include "io/read/scan.h"

/* Longer cells are not numbers that anyone writes. */
#define MAX_NUMBER_LENGTH 80

/* As many as a spreadsheet has. */
#define MAX_COLUMNS 16384

#define MINUS_SIGN 0x2212
#define EN_DASH 0x2013
#define RIGHT_QUOTE 0x2019

/* Lists copied from programs bracket their points. */
#define BRACKETS "()[]{}"

static gboolean
is_padding (gunichar c)
{
  return g_unichar_isspace (c) || (c > 0 && c < 0x80 && strchr (BRACKETS, (int) c));
}

/* Accountants write a negative number in parentheses. */
static void
unbracket_negative (char *cell)
{
  char *open = cell + strspn (cell, " "), *close = strchr (open, ')');

  if (*open == '(' && g_ascii_isdigit (open[1]) && close
      && close[1 + strspn (close + 1, " ")] == '\0')
    *open = '-';
}

static char *
trim (char *cell)
{
  char *end = cell + strlen (cell);

  unbracket_negative (cell);

  while (is_padding (g_utf8_get_char (cell)))
    cell = g_utf8_next_char (cell);
  while (end > cell && is_padding (g_utf8_get_char (g_utf8_prev_char (end))))
    end = g_utf8_prev_char (end);
  *end = '\0';
  return cell;
}

/* The length of the delimiter at that place, or 0. */
static gsize
delimiter_at (const char *p, const char *delimiter)
{
  if (*delimiter == *BT_ANY_SPACE)
    return *p == ' ' || *p == '\t';
  return *p == *delimiter && g_str_has_prefix (p, delimiter) ? strlen (delimiter) : 0;
}

/* A quote opens only at the start of a cell; elsewhere it means inches. */
static char *
cut_cell (char **cursor, const char *delimiter)
{
  char *cell = *cursor + strspn (*cursor, " "), *p = cell;

  if (*cell == '"' && strchr (cell + 1, '"'))
    {
      for (p = ++cell; *p && (*p != '"' || p[1] == '"'); p++)
        p += *p == '"';
      if (*p)
        *p++ = '\0';
    }
  while (*p && delimiter_at (p, delimiter) == 0)
    p++;
  *cursor = p + delimiter_at (p, delimiter);
  *p = '\0';
  return trim (cell);
}

void
bt_row_split (char *row, const char *delimiter, GPtrArray *cells)
{
  gboolean by_space = strcmp (delimiter, BT_ANY_SPACE) == 0;

  g_ptr_array_set_size (cells, 0);
  while (*row && cells->len < MAX_COLUMNS)
    {
      char *cell = cut_cell (&row, delimiter);

      if (*cell || !by_space)
        g_ptr_array_add (cells, cell);
    }
  while (cells->len > 0 && *(char *) cells->pdata[cells->len - 1] == '\0')
    g_ptr_array_set_size (cells, (int) cells->len - 1);
}

double
bt_unit_by_name (const char *name)
{
  static const struct
  {
    double millimetres;
    const char *names[6];
  } units[] = {
    { 1, { "mm", "millimetres", "millimeters" } },
    { 10, { "cm", "centimetres", "centimeters" } },
    { 1000, { "m", "metres", "meters" } },
    { 1e-3, { "um", "µm", "μm", "microns" } },
    { BT_MM_PER_INCH, { "in", "inch", "inches", "\"", "zoll" } },
    { 304.8, { "ft", "feet" } },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    for (const char *const *known = units[i].names; *known; known++)
      if (g_ascii_strcasecmp (name, *known) == 0)
        return units[i].millimetres;
  return 0;
}

static gboolean
is_grouping (gunichar c, BtDecimalMark mark)
{
  return c == (mark == BT_DECIMAL_COMMA ? '.' : ',') || c == '\'' || c == RIGHT_QUOTE
         || g_unichar_isspace (c);
}

/* Copies the digits before the decimals, without the marks between groups of three. */
static const char *
copy_integer (const char *p, BtDecimalMark mark, char **out)
{
  gsize n_digits = strspn (p, "0123456789");
  gboolean may_group = n_digits >= 1 && n_digits <= 3 && *p != '0';

  while (TRUE)
    {
      memcpy (*out, p, n_digits);
      *out += n_digits;
      p += n_digits;
      if (!may_group || !is_grouping (g_utf8_get_char (p), mark)
          || strspn (g_utf8_next_char (p), "0123456789") != 3)
        return p;
      p = g_utf8_next_char (p);
      n_digits = 3;
    }
}

/* Rewrites the cell as C has numbers. The result is no longer than the cell. */
static gboolean
normalise (const char *cell, BtDecimalMark mark, char *out)
{
  const char *p = cell + (*cell == '\''); /* which makes text of a number in a spreadsheet */
  gunichar sign = g_utf8_get_char (p);

  if (sign == '+' || sign == '-' || sign == MINUS_SIGN || sign == EN_DASH)
    {
      *out++ = sign == '+' ? '+' : '-';
      p = g_utf8_next_char (p);
    }
  p = copy_integer (p, mark, &out);
  if (*p == (mark == BT_DECIMAL_COMMA ? '.' : ','))
    return FALSE;
  memcpy (out, p, strlen (p) + 1);
  if (*out == ',')
    *out = '.';
  return TRUE;
}

gboolean
bt_cell_number (const char *cell, BtDecimalMark mark, double *number, double *unit)
{
  char text[MAX_NUMBER_LENGTH + 1];
  const char *cursor = text;

  if (strlen (cell) > MAX_NUMBER_LENGTH || !normalise (cell, mark, text)
      || !bt_scan_number (&cursor, number))
    return FALSE;
  while (g_unichar_isspace (g_utf8_get_char (cursor)))
    cursor = g_utf8_next_char (cursor);

  double millimetres = *cursor ? bt_unit_by_name (cursor) : 0;

  if (unit)
    *unit = millimetres;
  return !*cursor || millimetres > 0;
}

BtDecimalMark
bt_cell_marks (const char *cell)
{
  double number;

  return (bt_cell_number (cell, BT_DECIMAL_POINT, &number, NULL) ? BT_DECIMAL_POINT : 0)
         | (bt_cell_number (cell, BT_DECIMAL_COMMA, &number, NULL) ? BT_DECIMAL_COMMA : 0);
}

gboolean
bt_cell_is_value (const char *cell)
{
  static const char *const failures[] = {
    "nan", "inf", "infinity", "n/a", "#n/a", "#ref!", "#div/0!", "#value!", "#num!", "#name?",
  };
  const char *word = cell + (*cell == '-' || *cell == '+');

  for (gsize i = 0; i < G_N_ELEMENTS (failures); i++)
    if (g_ascii_strcasecmp (word, failures[i]) == 0)
      return TRUE;
  return bt_cell_marks (cell) != 0;
}
