/* Finds the delimiter, the header, and the columns of x and y in a table of points. */
#include "io/read/table.h"

#include <glib/gi18n.h>

#include "io/read/decode.h"
#include "io/read/intake.h"

/* The layout is judged by this many rows, which outlasts the preamble of any instrument. */
#define SAMPLE_ROWS 400

#define NO_COLUMN (-1)

BtRows
bt_rows_start (const char *text, const char *delimiter)
{
  return (BtRows){ text, delimiter, 0, 1, g_string_new (NULL), g_ptr_array_new () };
}

void
bt_rows_clear (BtRows *rows)
{
  g_string_free (rows->buffer, TRUE);
  g_ptr_array_unref (rows->cells);
}

/* A line break inside quotes belongs to the cell, unless the quotes never close. */
static gsize
row_length (const char *row)
{
  gsize line = strcspn (row, "\r\n");

  for (const char *p = row; (p = memchr (p, '"', row + line - p)); p++)
    if (p == row || strchr (",;\t", p[-1]))
      {
        const char *close = strchr (p + 1, '"');

        if (!close || !strchr (",;\t\r\n\"", close[1]))
          break;
        p = close;
        if (close >= row + line)
          line = close - row + strcspn (close, "\r\n");
      }
  return line;
}

/* "#" alone heads a column of row numbers. */
static gboolean
is_comment (const BtRows *rows)
{
  const char *first = bt_rows_cell (rows, 0);

  if (*first == '#')
    return first[1] ? !bt_cell_is_value (first) : strcmp (rows->delimiter, BT_ANY_SPACE) == 0;
  return *first == '%' || g_str_has_prefix (first, "//");
}

gboolean
bt_rows_next (BtRows *rows)
{
  while (*rows->cursor)
    {
      gsize length = row_length (rows->cursor);

      g_string_truncate (rows->buffer, 0);
      g_string_append_len (rows->buffer, rows->cursor, length);
      rows->cursor += length;
      rows->cursor += *rows->cursor == '\r';
      rows->cursor += *rows->cursor == '\n';
      rows->line = rows->next_line++;
      for (const char *p = rows->buffer->str; (p = strchr (p, '\n')); p++)
        rows->next_line++;

      bt_row_split (rows->buffer->str, rows->delimiter, rows->cells);
      if (rows->cells->len > 0 && !is_comment (rows))
        return TRUE;
    }
  return FALSE;
}

const char *
bt_rows_cell (const BtRows *rows, int column)
{
  return column < (int) rows->cells->len ? rows->cells->pdata[column] : "";
}

static int
count_numbers (const BtRows *rows)
{
  int count = 0;

  for (guint i = 0; i < rows->cells->len; i++)
    count += bt_cell_is_value (rows->cells->pdata[i]);
  return count;
}

static int
count_rows_with_points (const char *text, const char *delimiter)
{
  g_auto (BtRows) rows = bt_rows_start (text, delimiter);
  int count = 0;

  for (int i = 0; i < SAMPLE_ROWS && bt_rows_next (&rows); i++)
    count += count_numbers (&rows) >= 2;
  return count;
}

/* The bare comma comes last, since it also splits decimal commas into numbers. */
static const char *
find_delimiter (const char *text)
{
  static const char *const delimiters[] = { ";", "\t", "|", ", ", BT_ANY_SPACE, "," };
  const char *best = NULL;
  int most = 0;

  for (gsize i = 0; i < G_N_ELEMENTS (delimiters); i++)
    {
      int count = count_rows_with_points (text, delimiters[i]);

      if (count > most)
        {
          best = delimiters[i];
          most = count;
        }
    }
  return best;
}

/* "Position X (mm)" has the words position, x and mm. */
static char **
words_of (const char *heading)
{
  g_autofree char *lower = g_utf8_strdown (heading, -1);

  return g_strsplit_set (lower, " _-./:()[]\r\n", -1);
}

static gboolean
has_any_word (const char *heading, const char *const *wanted)
{
  g_auto (GStrv) words = words_of (heading);

  for (char **word = words; *word; word++)
    if (g_strv_contains (wanted, *word))
      return TRUE;
  return FALSE;
}

static int
find_heading (const BtRows *rows, const char *const *names)
{
  for (guint i = 0; i < rows->cells->len; i++)
    if (has_any_word (rows->cells->pdata[i], names))
      return i;
  return NO_COLUMN;
}

/* The last such word counts, so that "x in mm" is not in inches. */
static double
unit_in_heading (const char *heading)
{
  g_auto (GStrv) words = words_of (heading);
  double unit = 0;

  for (char **word = words; *word; word++)
    if (bt_unit_by_name (*word) > 0)
      unit = bt_unit_by_name (*word);
  return unit;
}

/* Between spaces, "x (mm)" falls into two cells that head one column. */
static void
rejoin_units (BtRows *rows, double *unit)
{
  for (guint i = rows->cells->len; i-- > 1;)
    if (bt_unit_by_name (rows->cells->pdata[i]) > 0)
      *unit = bt_unit_by_name (g_ptr_array_remove_index (rows->cells, i));
}

/* Between spaces a title that mentions x and y falls into cells too, but not as many as a point. */
static gboolean
heads_columns (const BtRows *heading, const BtRows *point, int x, int y)
{
  if (x == NO_COLUMN || y == NO_COLUMN || x == y)
    return FALSE;
  return strcmp (heading->delimiter, BT_ANY_SPACE) != 0 || heading->cells->len == point->cells->len;
}

/* Takes the row as the header if it names both x and y. */
static void
read_named_header (BtTableLayout *layout, BtRows *rows, const BtRows *typical)
{
  static const char *const x_names[] = { "x",      "x1",      "xpos", "posx",
                                         "xcoord", "easting", "east", NULL };
  static const char *const y_names[] = { "y",      "y1",       "ypos",  "posy",
                                         "ycoord", "northing", "north", NULL };
  double unit = 0;

  if (strcmp (layout->delimiter, BT_ANY_SPACE) == 0)
    rejoin_units (rows, &unit);

  int x = find_heading (rows, x_names), y = find_heading (rows, y_names);

  if (!heads_columns (rows, typical, x, y))
    return;
  layout->columns[0] = x;
  layout->columns[1] = y;
  layout->header_line = rows->line;
  layout->n_named = rows->cells->len;
  for (int i = 0; i < 2; i++)
    layout->units[i] = unit > 0 ? unit : unit_in_heading (bt_rows_cell (rows, layout->columns[i]));
}

/* A row of units may follow the header. */
static void
read_unit_row (BtTableLayout *layout, const BtRows *rows)
{
  for (int i = 0; i < 2; i++)
    if (layout->header_line > 0 && layout->units[i] == 0)
      layout->units[i] = bt_unit_by_name (bt_rows_cell (rows, layout->columns[i]));
}

/* A preamble has the odd pair of numbers; two such rows mean that the table has begun. */
static void
find_named_header (BtTableLayout *layout, const char *text, const BtRows *typical)
{
  g_auto (BtRows) rows = bt_rows_start (text, layout->delimiter);
  int n_points = 0;

  while (n_points < 2 && bt_rows_next (&rows) && rows.line < typical->line)
    if (count_numbers (&rows) == 0)
      {
        read_unit_row (layout, &rows);
        read_named_header (layout, &rows, typical);
      }
    else if (layout->header_line > 0)
      return;
    else
      n_points += count_numbers (&rows) == (int) rows.cells->len && rows.cells->len >= 2;
}

/* Without names for them, x and y are the first two numbers from that column on. */
static void
choose_columns (BtTableLayout *layout, const BtRows *typical, guint first)
{
  int n_found = 0;

  for (guint i = first; i < typical->cells->len && n_found < 2; i++)
    if (bt_cell_is_value (typical->cells->pdata[i]))
      layout->columns[n_found++] = i;
}

static gboolean
has_digit (const char *cell)
{
  for (; *cell; cell = g_utf8_next_char (cell))
    if (g_unichar_isdigit (g_utf8_get_char (cell)))
      return TRUE;
  return FALSE;
}

/* A row with only one of its two numbers is a title, as "NACA 2412" is, unless it follows a header
 * or has the look of a point with a mistake in it. */
static gboolean
starts_points (const BtTableLayout *layout, const BtRows *rows, const BtRows *typical)
{
  const char *x = bt_rows_cell (rows, layout->columns[0]),
             *y = bt_rows_cell (rows, layout->columns[1]);
  const char *other = bt_cell_is_value (x) ? y : x;

  if (rows->line <= layout->header_line || (!bt_cell_is_value (x) && !bt_cell_is_value (y)))
    return FALSE;
  if (layout->header_line > 0 || bt_cell_is_value (other))
    return TRUE;
  return strcmp (layout->delimiter, BT_ANY_SPACE) != 0 && rows->cells->len == typical->cells->len
         && (has_digit (other) || (!*other && rows->cells->len == 2));
}

static gboolean
heads_an_index (const char *heading)
{
  static const char *const names[] = { "#",   "i",     "n",     "id", "no",  "nr",
                                       "idx", "index", "point", "pt", "row", NULL };

  return !*heading || has_any_word (heading, names);
}

/* The row before the first point is a header of other names if it has a cell for each column. */
static void
find_first_point (BtTableLayout *layout, const char *text, const BtRows *typical)
{
  g_auto (BtRows) rows = bt_rows_start (text, layout->delimiter);
  int heading_line = 0;
  gboolean has_index = FALSE;

  while (bt_rows_next (&rows) && !starts_points (layout, &rows, typical))
    {
      heading_line = rows.cells->len >= typical->cells->len ? rows.line : 0;
      has_index = heading_line > 0 && heads_an_index (bt_rows_cell (&rows, 0));
    }
  layout->first_line = rows.line;
  if (layout->header_line > 0)
    return;
  layout->header_line = heading_line;
  if (has_index && count_numbers (typical) > 2)
    choose_columns (layout, typical, 1);
}

/* Moves to a row from the midst of the points, far from any title or footer with numbers in it. */
static void
find_typical_row (BtRows *rows)
{
  int n_before = count_rows_with_points (rows->cursor, rows->delimiter) / 2;

  while (n_before >= 0 && bt_rows_next (rows))
    n_before -= count_numbers (rows) >= 2;
}

gboolean
bt_table_layout_find (BtTableLayout *layout, const char *text, GError **error)
{
  *layout = (BtTableLayout){ .delimiter = find_delimiter (text) };
  if (!layout->delimiter)
    {
      g_autofree char *found = bt_excerpt (text, strcspn (text, "\r\n"));

      bt_malformed (
          error, _ ("this is not a list of points: no row has numbers for x and y, from “%s” on"),
          found);
      return bt_fail_at_line (error, 1);
    }

  g_auto (BtRows) typical = bt_rows_start (text, layout->delimiter);

  find_typical_row (&typical);
  choose_columns (layout, &typical, 0);
  find_named_header (layout, text, &typical);
  find_first_point (layout, text, &typical);
  if (layout->units[0] == layout->units[1] || fmin (layout->units[0], layout->units[1]) == 0)
    return TRUE;
  bt_malformed (error, _ ("x and y are in different units"));
  return bt_fail_at_line (error, layout->header_line);
}
