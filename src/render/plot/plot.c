/* Holds a plot's data and answers questions about it. */
#include "render/plot/plot.h"

typedef struct
{
  BtPlot plot;
  GStringChunk *texts;
} Storage;

static const char *
keep_text (BtPlot *plot, const char *text)
{
  return text ? g_string_chunk_insert (((Storage *) plot)->texts, text) : NULL;
}

static BtAxis
keep_axis (BtPlot *plot, const BtAxis *axis)
{
  return (BtAxis){ keep_text (plot, axis->title), keep_text (plot, axis->unit), axis->scale,
                   axis->flags };
}

static void
clear_series (gpointer data)
{
  BtPlotSeries *series = data;

  g_free ((gpointer) series->points);
  g_free ((gpointer) series->blocks);
}

BtPlot *
bt_plot_new (const BtAxis *x, const BtAxis *y)
{
  Storage *storage = g_atomic_rc_box_new0 (Storage);
  BtPlot *plot = &storage->plot;

  storage->texts = g_string_chunk_new (256);
  plot->x = keep_axis (plot, x);
  plot->y = keep_axis (plot, y);
  plot->series = g_array_new (FALSE, FALSE, sizeof (BtPlotSeries));
  plot->rules = g_array_new (FALSE, FALSE, sizeof (BtRule));
  plot->callouts = g_array_new (FALSE, FALSE, sizeof (BtCallout));
  plot->joints = g_array_new (FALSE, FALSE, sizeof (double));
  g_array_set_clear_func (plot->series, clear_series);
  bt_plot_fit (plot);
  return plot;
}

BtPlot *
bt_plot_ref (BtPlot *plot)
{
  return g_atomic_rc_box_acquire (plot);
}

static void
clear_storage (gpointer data)
{
  Storage *storage = data;

  g_array_unref (storage->plot.series);
  g_array_unref (storage->plot.rules);
  g_array_unref (storage->plot.callouts);
  g_array_unref (storage->plot.joints);
  g_string_chunk_free (storage->texts);
}

void
bt_plot_unref (BtPlot *plot)
{
  g_atomic_rc_box_release_full (plot, clear_storage);
}

static BtBox
add_value (BtBox box, BtVec point)
{
  return isnan (point.y) ? box : bt_box_add (box, point);
}

void
bt_plot_add_series (BtPlot *plot, const BtPlotSeries *series)
{
  BtPlotSeries copy = *series;
  BtBox *blocks = g_new (BtBox, series->n_points / BT_SERIES_BLOCK + 1);

  copy.label = keep_text (plot, series->label);
  copy.points = g_memdup2 (series->points, series->n_points * sizeof (BtVec));
  copy.blocks = blocks;
  copy.ordered = TRUE;
  for (int i = 0; i < series->n_points; i++)
    {
      BtBox *block = &blocks[i / BT_SERIES_BLOCK];

      *block = add_value (i % BT_SERIES_BLOCK ? *block : bt_box_empty (), series->points[i]);
      if (i > 0 && series->points[i].x < series->points[i - 1].x)
        copy.ordered = FALSE;
    }
  g_array_append_val (plot->series, copy);
}

void
bt_plot_add_rule (BtPlot *plot, double x, const char *label)
{
  BtRule rule = { x, keep_text (plot, label) };

  g_array_append_val (plot->rules, rule);
}

void
bt_plot_add_callout (BtPlot *plot, const BtCallout *callout)
{
  BtCallout copy = *callout;

  copy.text = keep_text (plot, callout->text);
  g_array_append_val (plot->callouts, copy);
}

void
bt_plot_add_joint (BtPlot *plot, double x)
{
  g_array_append_val (plot->joints, x);
}

void
bt_plot_set_band (BtPlot *plot, double low, double high, const char *label)
{
  plot->band = (BtBand){ keep_text (plot, label), low, high };
}

int
bt_plot_series_search (const BtPlotSeries *series, double x)
{
  int low = 0, high = series->n_points;

  while (low < high)
    {
      int middle = low + (high - low) / 2;

      if (series->points[middle].x < x)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

double
bt_plot_series_value (const BtPlotSeries *series, double x)
{
  int next = bt_plot_series_search (series, x);
  BtVec a, b;

  if (next == series->n_points)
    return NAN;
  b = series->points[next];
  if (b.x == x)
    return b.y;
  if (next == 0)
    return NAN;
  a = series->points[next - 1];
  return bt_vec_lerp (a, b, (x - a.x) / (b.x - a.x)).y;
}

BtBox
bt_plot_series_bounds (const BtPlotSeries *series, int first, int end)
{
  BtBox box = bt_box_empty ();

  while (first < end)
    if (first % BT_SERIES_BLOCK == 0 && first + BT_SERIES_BLOCK <= end)
      {
        box = bt_box_union (box, series->blocks[first / BT_SERIES_BLOCK]);
        first += BT_SERIES_BLOCK;
      }
    else
      box = add_value (box, series->points[first++]);
  return box;
}
