/* Writes the figures of a comparison for people and as CSV. */
#include "render/plot/table.h"

#include "render/error-text.h"
#include "render/plot/csv.h"
#include "render/plot/topic.h"

#include <glib/gi18n.h>

#define NOTHING "–"
#define TIME_DIGITS 2
#define COLUMN_GAP 2

const char *
bt_trial_continuity (const BtTrial *trial)
{
  const BtMethod *method = trial->settings.method;

  return method->continuity (bt_method_degree (method, trial->settings.degree));
}

char *
bt_table_heading (BtColumn column, BtUnit unit)
{
  static const char *const headings[BT_N_COLUMNS] = {
    N_ ("Method"),     N_ ("Pieces"), N_ ("Degree"), N_ ("Points"),
    N_ ("Continuity"), N_ ("Error"),  N_ ("Bound"),  N_ ("Time"),
  };

  if (column < BT_COLUMN_ERROR)
    return g_strdup (_ (headings[column]));
  return g_strdup_printf ("%s (%s)", _ (headings[column]),
                          column == BT_COLUMN_TIME ? "ms" : bt_unit_names[unit]);
}

static char *
length_cell (double millimetres, BtUnit unit)
{
  return isnan (millimetres) ? g_strdup (NOTHING) : bt_error_number (millimetres, unit);
}

char *
bt_table_cell (const BtTrial *trial, BtColumn column, BtUnit unit)
{
  if (trial->refusal && column != BT_COLUMN_METHOD)
    return g_strdup (NOTHING);

  switch (column)
    {
    case BT_COLUMN_METHOD:
      return bt_method_label (&trial->settings);
    case BT_COLUMN_PIECES:
      return g_strdup_printf ("%d", trial->pieces);
    case BT_COLUMN_DEGREE:
      if (trial->degree == 0)
        return g_strdup (trial->pieces > 0 ? C_ ("degree", "arcs") : NOTHING);
      return g_strdup_printf ("%d", trial->degree);
    case BT_COLUMN_CONTROL_POINTS:
      return g_strdup_printf ("%d", trial->control_points);
    case BT_COLUMN_CONTINUITY:
      return g_strdup (bt_trial_continuity (trial));
    case BT_COLUMN_ERROR:
      return length_cell (trial->error, unit);
    case BT_COLUMN_BOUND:
      return length_cell (trial->bound, unit);
    default:
      return bt_plot_number (1000 * trial->seconds, TIME_DIGITS);
    }
}

/* Row -1 is the headings. */
static char *
text_cell (const GArray *trials, int row, BtColumn column, BtUnit unit)
{
  if (row < 0)
    return bt_table_heading (column, unit);
  if (column == BT_COLUMN_METHOD)
    return g_strdup (g_array_index (trials, BtTrial, row).settings.method->name);
  return bt_table_cell (&g_array_index (trials, BtTrial, row), column, unit);
}

static void
append_row (GString *text, const GArray *trials, int row, const int *widths, BtUnit unit)
{
  const char *refusal = row < 0 ? NULL : g_array_index (trials, BtTrial, row).refusal;

  for (int column = 0; column < (refusal ? 1 : BT_N_COLUMNS); column++)
    {
      g_autofree char *cell = text_cell (trials, row, column, unit);
      int spare = widths[column] - g_utf8_strlen (cell, -1);

      if (column == BT_COLUMN_METHOD)
        g_string_append_printf (text, "%s%*s", cell, spare, "");
      else
        g_string_append_printf (text, "%*s%s", COLUMN_GAP + spare, "", cell);
    }
  if (refusal)
    g_string_append_printf (text, "%*s%s", COLUMN_GAP, "", refusal);
  g_string_append_c (text, '\n');
}

char *
bt_table_to_text (const GArray *trials, BtUnit unit)
{
  GString *text = g_string_new (NULL);
  int widths[BT_N_COLUMNS] = { 0 };

  for (int row = -1; row < (int) trials->len; row++)
    for (int column = 0; column < BT_N_COLUMNS; column++)
      {
        g_autofree char *cell = text_cell (trials, row, column, unit);

        widths[column] = MAX (widths[column], g_utf8_strlen (cell, -1));
      }
  for (int row = -1; row < (int) trials->len; row++)
    append_row (text, trials, row, widths, unit);
  return g_string_free (text, FALSE);
}

static void
append_csv_row (GString *csv, const BtTrial *trial)
{
  double counts[] = { trial->pieces, trial->degree > 0 ? trial->degree : (double) NAN,
                      trial->control_points, trial->numbers };
  double measures[] = { trial->error, trial->bound, trial->seconds };

  bt_csv_add_text (csv, trial->settings.method->name);
  for (guint i = 0; i < G_N_ELEMENTS (counts); i++)
    bt_csv_add_number (csv, trial->refusal ? (double) NAN : counts[i]);
  bt_csv_add_text (csv, bt_trial_continuity (trial));
  for (guint i = 0; i < G_N_ELEMENTS (measures); i++)
    bt_csv_add_number (csv, trial->refusal ? (double) NAN : measures[i]);
  bt_csv_add_text (csv, trial->refusal ? trial->refusal : "");
  bt_csv_end_row (csv);
}

char *
bt_table_to_csv (const GArray *trials)
{
  GString *csv = g_string_new (
      "method,pieces,degree,control_points,numbers,continuity,error,bound,seconds,refusal");

  bt_csv_end_row (csv);
  for (guint i = 0; i < trials->len; i++)
    append_csv_row (csv, &g_array_index (trials, BtTrial, i));
  return g_string_free (csv, FALSE);
}
