/* The cells of CSV, and a plot's data in them. */
#include "render/plot/csv.h"

#include "render/plot/plot.h"

#include <glib/gi18n.h>
#include <string.h>

static void
start_cell (GString *csv)
{
  if (csv->len > 0 && csv->str[csv->len - 1] != '\n')
    g_string_append_c (csv, ',');
}

void
bt_csv_add_text (GString *csv, const char *text)
{
  /* Empty text is quoted so that the row is seen to have started. */
  gboolean quoted = text[0] == '\0' || strpbrk (text, ",\"\r\n");

  start_cell (csv);
  if (quoted)
    g_string_append_c (csv, '"');
  if (text[0] != '\0' && strchr ("=+-@\t\r", text[0]))
    g_string_append_c (csv, '\'');
  for (const char *c = text; *c; c++)
    g_string_append_len (csv, *c == '"' ? "\"\"" : c, *c == '"' ? 2 : 1);
  if (quoted)
    g_string_append_c (csv, '"');
}

void
bt_csv_add_number (GString *csv, double number)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  start_cell (csv);
  if (!isfinite (number))
    return;

  /* Fifteen digits print 0.01 as it was typed; the rest are for what needs them to read back. */
  g_ascii_formatd (text, sizeof text, "%.15g", number);
  if (g_ascii_strtod (text, NULL) != number)
    g_ascii_dtostr (text, sizeof text, number);
  g_string_append (csv, text);
}

void
bt_csv_end_row (GString *csv)
{
  g_string_append (csv, "\r\n");
}

static void
add_heading (GString *csv, const BtAxis *axis)
{
  g_autofree char *heading =
      axis->unit ? g_strdup_printf ("%s (%s)", axis->title, axis->unit) : g_strdup (axis->title);

  bt_csv_add_text (csv, heading);
}

static void
add_series (GString *csv, const BtPlotSeries *series)
{
  for (int i = 0; i < series->n_points; i++)
    {
      if (isnan (series->points[i].y))
        continue;
      bt_csv_add_text (csv, series->label ? series->label : "");
      bt_csv_add_number (csv, series->points[i].x);
      bt_csv_add_number (csv, series->points[i].y);
      bt_csv_end_row (csv);
    }
}

char *
bt_plot_to_csv (const BtPlot *plot)
{
  GString *csv = g_string_new (NULL);

  bt_csv_add_text (csv, _ ("Series"));
  add_heading (csv, &plot->x);
  add_heading (csv, &plot->y);
  bt_csv_end_row (csv);
  for (guint i = 0; i < plot->series->len; i++)
    if (!(bt_plot_series (plot, i)->flags & BT_SERIES_GUIDE))
      add_series (csv, bt_plot_series (plot, i));
  return g_string_free (csv, FALSE);
}
