/* Reads a list of points and fits a curve to it. */
#include "approx/arcs/points.h"

#include <glib/gi18n.h>

#include "geom/builder.h"
#include "io/read/decode.h"
#include "io/read/intake.h"
#include "io/read/joint.h"
#include "io/read/table.h"

const char *const bt_point_fit_names[] = { "spline", "arcs", "lines", NULL };

typedef struct
{
  BtIntake *intake;
  BtTableLayout layout;
  BtDecimalMark marks; /* those that the table is seen to use */
  double unit;         /* as stated */
  GArray *points;
  int stray_line; /* the first row without a point since the last with one, or 0 */
  char *stray_text;
} Reader;

static void
reader_clear (Reader *reader)
{
  g_clear_pointer (&reader->points, g_array_unref);
  g_clear_pointer (&reader->stray_text, g_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Reader, reader_clear)

static BtDecimalMark
marks_in (const char *cell)
{
  return (strchr (cell, '.') ? BT_DECIMAL_POINT : 0) | (strchr (cell, ',') ? BT_DECIMAL_COMMA : 0);
}

/* "1,234" may be one or a thousand, so the other cells must tell. If none does and the table has
 * only one of the two marks, that is the decimal one; but a comma between commas may be either. */
static BtDecimalMark
find_marks (const BtTableLayout *layout, const char *text)
{
  g_auto (BtRows) rows = bt_rows_start (text, layout->delimiter);
  BtDecimalMark certain = 0, seen = 0;

  while (bt_rows_next (&rows))
    for (int i = 0; i < 2 && rows.line >= layout->first_line; i++)
      {
        const char *cell = bt_rows_cell (&rows, layout->columns[i]);
        BtDecimalMark possible = bt_cell_marks (cell);

        certain |= possible == BT_DECIMAL_EITHER ? 0 : possible;
        seen |= possible ? marks_in (cell) : 0;
      }
  if (certain)
    return certain;
  if (seen == BT_DECIMAL_COMMA && strcmp (layout->delimiter, ",") == 0)
    return BT_DECIMAL_EITHER;
  return seen ? seen : BT_DECIMAL_POINT;
}

static gboolean
refuse_cell (const char *cell, int axis, GError **error)
{
  g_autofree char *found = bt_excerpt (cell, -1);

  if (!*cell)
    return bt_malformed (error, _ ("the value of %c is missing"), "xy"[axis]);
  return bt_malformed (error, _ ("%c must be a finite number, not “%s”"), "xy"[axis], found);
}

static gboolean
read_coordinate (Reader *reader, const char *cell, int axis, double *value, GError **error)
{
  BtDecimalMark mark = reader->marks & bt_cell_marks (cell);
  double unit;

  if (mark == BT_DECIMAL_EITHER && marks_in (cell))
    return bt_malformed (error,
                         _ ("“%s” is ambiguous; write all numbers with a decimal point and without "
                            "thousands separators"),
                         cell);
  if (!mark
      || !bt_cell_number (cell, mark == BT_DECIMAL_EITHER ? BT_DECIMAL_POINT : mark, value, &unit)
      || !isfinite (*value))
    return refuse_cell (cell, axis, error);
  if (unit > 0 && reader->unit > 0 && unit != reader->unit)
    return bt_malformed (error, _ ("“%s” is in another unit than the values before it"), cell);
  reader->unit = unit > 0 ? unit : reader->unit;
  return TRUE;
}

/* Such as "1,5,2,5" under "x,y". */
static gboolean
has_split_decimals (const BtTableLayout *layout, const BtRows *rows)
{
  return strcmp (layout->delimiter, ",") == 0 && layout->n_named > 0
         && (int) rows->cells->len > layout->n_named && !marks_in (bt_rows_cell (rows, 0))
         && bt_cell_marks (bt_rows_cell (rows, layout->n_named));
}

static gboolean
read_point (Reader *reader, const BtRows *rows, GError **error)
{
  const int *columns = reader->layout.columns;
  int *n_other_columns = &reader->intake->report->counts[BT_NOTE_COLUMN], n_filled = 0;
  BtVec point;

  if (has_split_decimals (&reader->layout, rows))
    return bt_malformed (error, _ ("the row has more values than the header; with decimal commas, "
                                   "part the columns by semicolons"));
  if (!read_coordinate (reader, bt_rows_cell (rows, columns[0]), 0, &point.x, error)
      || !read_coordinate (reader, bt_rows_cell (rows, columns[1]), 1, &point.y, error)
      || !bt_coordinates_check (point, error)
      || !bt_extent_check ((BtExtent){ .segments = reader->points->len }, error))
    return FALSE;
  g_array_append_val (reader->points, point);
  for (guint i = 0; i < rows->cells->len; i++)
    n_filled += *bt_rows_cell (rows, i) != '\0';
  *n_other_columns = MAX (*n_other_columns, n_filled - 2);
  return TRUE;
}

/* What a spreadsheet computes below the columns is no point. */
static gboolean
is_summary (const BtRows *rows)
{
  static const char *const labels[] = { "total", "totals", "sum", "summe", "mean", "average" };
  const char *first = bt_rows_cell (rows, 0);

  for (gsize i = 0; i < G_N_ELEMENTS (labels); i++)
    if (g_ascii_strcasecmp (first, labels[i]) == 0)
      return TRUE;
  return FALSE;
}

/* A row with a number for x or y is meant as a point. Other text is harmless before and after the
 * points; among them it may stand for a point or a second curve, and either would be misread. */
static gboolean
read_row (Reader *reader, const BtRows *rows, GError **error)
{
  const BtTableLayout *layout = &reader->layout;
  const char *x = bt_rows_cell (rows, layout->columns[0]),
             *y = bt_rows_cell (rows, layout->columns[1]);

  if (rows->line >= layout->first_line && (bt_cell_is_value (x) || bt_cell_is_value (y))
      && !is_summary (rows))
    {
      if (reader->stray_line == 0)
        return read_point (reader, rows, error) || bt_fail_at_line (error, rows->line);
      refuse_cell (reader->stray_text, 0, error);
      return bt_fail_at_line (error, reader->stray_line);
    }
  if (rows->line > layout->first_line && reader->stray_line == 0)
    {
      reader->stray_line = rows->line;
      reader->stray_text = g_strdup (x);
    }
  if (rows->line != layout->header_line)
    bt_intake_note (reader->intake, BT_NOTE_ROW);
  return TRUE;
}

static gboolean
read_table (Reader *reader, const char *text, GError **error)
{
  if (!bt_table_layout_find (&reader->layout, text, error))
    return FALSE;

  g_auto (BtRows) rows = bt_rows_start (text, reader->layout.delimiter);

  reader->marks = find_marks (&reader->layout, text);
  reader->unit = fmax (reader->layout.units[0], reader->layout.units[1]);
  for (int i = 0; i < 2; i++)
    reader->intake->report->columns[i] = reader->layout.columns[i] + 1;
  for (double length = (double) strlen (text); bt_rows_next (&rows);)
    {
      bt_intake_advance (reader->intake, BT_STAGE_PARSE, (double) (rows.cursor - text) / length);
      if (!bt_intake_proceed (reader->intake, error) || !read_row (reader, &rows, error))
        return FALSE;
    }
  return TRUE;
}

/* Returns the polygon in millimetres. It is closed if the list comes back to its start. */
static BtPath *
make_polygon (Reader *reader, GError **error)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  const BtVec *points = (const BtVec *) reader->points->data;
  double unit = bt_intake_choose_unit (reader->intake, reader->unit);

  for (guint i = 1; i < reader->points->len; i++)
    if (!bt_vec_equal (points[i], points[i - 1]))
      bt_builder_add_span (builder, &(BtSpan){ .degree = 1, .points = &points[i - 1] });

  g_autoptr (BtPath) drawn = bt_builder_finish (builder, FALSE);

  if (!drawn)
    {
      bt_malformed (error, _ ("A curve needs at least two different points"));
      return NULL;
    }

  g_autoptr (BtPath) polygon =
      bt_intake_place (reader->intake, drawn, bt_affine_scaling (unit, unit), error);

  if (polygon && polygon->n_segments > 2 && bt_ends_meet (polygon, 0))
    return bt_join (&polygon, 1, TRUE, reader->intake->report);
  return g_steal_pointer (&polygon);
}

static BtPath *
fit (BtPath *polygon, const BtReadOptions *options, GError **error)
{
  if (options->fit == BT_POINT_FIT_LINES)
    return bt_path_ref (polygon);

  g_autofree BtVec *points = g_new (BtVec, polygon->n_spans + 1);

  for (int i = 0; i < polygon->n_spans; i++)
    points[i] = bt_span_start (&polygon->spans[i]);
  points[polygon->n_spans] = bt_path_end (polygon);
  return bt_fit_points (points, polygon->n_spans + !polygon->closed, polygon->closed,
                        options->fit == BT_POINT_FIT_ARCS ? BT_POINTS_ARCS : BT_POINTS_SPLINE,
                        options->tolerance, error);
}

BtDocument *
bt_read_points (GBytes *bytes, const BtReadOptions *options, BtReadReport *report, GError **error)
{
  g_auto (BtIntake) intake = { 0 };
  g_auto (Reader) reader = { &intake, .points = g_array_new (FALSE, FALSE, sizeof (BtVec)) };

  if (!bt_intake_init (&intake, bytes, options, report, error))
    return NULL;

  /* Any code page has the same digits, so the one assumed needs no mention. */
  g_autofree char *text = bt_decode_text (bytes, NULL, error);
  g_autoptr (BtPath) polygon =
      text && read_table (&reader, text, error) ? make_polygon (&reader, error) : NULL;
  g_autoptr (BtPath) curve = polygon ? fit (polygon, options, error) : NULL;

  /* A fair curve swings out beyond its points, and so perhaps past the limit. */
  if (!curve || !bt_segments_check (curve, error))
    return NULL;

  g_autoptr (GPtrArray) paths = bt_path_array_new ();

  g_ptr_array_add (paths, g_steal_pointer (&curve));
  bt_intake_add_shape (&intake, _ ("Points"), paths, BT_FILL_NESTING);
  return bt_intake_finish (&intake, error);
}
