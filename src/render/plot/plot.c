/* Holds a plot's data, answers questions about it, and finds the range that shows it best. */
#include "render/plot/plot.h"

#include <stdlib.h>

/* The share of the range that is left free at each end of an axis. */
#define PADDING 0.07

/* The same for an axis with a band, whose edges need room to be seen and taken hold of. */
#define BAND_PADDING 0.2

/* A robust range looks at this many places of each series, evenly spread in x. */
#define ROBUST_SAMPLES 512

/* The usual size of a series is the one that this share of it stays below. A value past
 * SPIKE_RATIO times that is a spike, and the range then ends at CUT_RATIO times it. */
#define USUAL_SHARE 0.92
#define SPIKE_RATIO 5.0
#define CUT_RATIO 2.5

/* Values that differ by less than this share of their size are one value with rounding errors. */
#define FLAT_SHARE 1e-9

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

/* Zeros don't count, or the fillets of a drawing that is mostly lines would be spikes. */
static double
usual_size (const BtPlotSeries *series, BtBox box)
{
  double sizes[ROBUST_SAMPLES];
  int count = 0;

  for (int i = 0; i < ROBUST_SAMPLES; i++)
    {
      double x = bt_vec_lerp (box.min, box.max, (i + 0.5) / ROBUST_SAMPLES).x;
      double size = fabs (bt_plot_series_value (series, x));

      if (size > 0)
        sizes[count++] = size;
    }
  qsort (sizes, count, sizeof (double), bt_compare_doubles);
  return count > 0 ? sizes[(int) (USUAL_SHARE * count)] : HUGE_VAL;
}

static BtBox
without_spikes (const BtPlotSeries *series, BtBox box)
{
  double usual = usual_size (series, box);

  if (box.max.y > SPIKE_RATIO * usual)
    box.max.y = CUT_RATIO * usual;
  if (box.min.y < -SPIKE_RATIO * usual)
    box.min.y = -CUT_RATIO * usual;
  return box;
}

static void
fit_linear (BtAxisFlags flags, double padding, double *low, double *high)
{
  double margin;

  if (flags & BT_AXIS_SYMMETRIC)
    {
      *high = fmax (-*low, *high);
      *low = -*high;
    }
  if (flags & BT_AXIS_WITH_ZERO)
    {
      *low = fmin (*low, 0);
      *high = fmax (*high, 0);
    }
  margin = flags & BT_AXIS_TIGHT ? 0 : padding * (*high - *low);
  if (*high - *low <= FLAT_SHARE * fabs (*high))
    margin = *high == 0 ? 1 : fabs (*high) / 2;
  *low -= margin;
  *high += margin;
}

static void
fit_axis (const BtAxis *axis, double padding, double *low, double *high)
{
  gboolean logarithmic = axis->scale == BT_SCALE_LOGARITHMIC;

  if (*low > *high || (logarithmic && *high <= 0))
    *low = *high = logarithmic ? 1 : 0;
  if (!logarithmic)
    {
      fit_linear (axis->flags, padding, low, high);
      return;
    }
  *low = log10 (*low > 0 ? *low : *high * FLAT_SHARE);
  *high = log10 (*high);
  fit_linear (axis->flags & BT_AXIS_TIGHT, padding, low, high);
  *low = pow (10, *low);
  *high = pow (10, *high);
}

void
bt_plot_fit (BtPlot *plot)
{
  gboolean banded = plot->band.low < plot->band.high;
  BtBox range = bt_box_empty ();

  for (guint i = 0; i < plot->series->len; i++)
    {
      const BtPlotSeries *series = bt_plot_series (plot, i);
      BtBox box = bt_plot_series_bounds (series, 0, series->n_points);

      if ((plot->y.flags & BT_AXIS_ROBUST) && series->ordered && !bt_box_is_empty (box))
        box = without_spikes (series, box);
      if (!(series->flags & BT_SERIES_GUIDE))
        range = bt_box_union (range, box);
    }
  for (guint i = 0; i < plot->callouts->len; i++)
    range = bt_box_add (range, g_array_index (plot->callouts, BtCallout, i).point);
  if (banded)
    {
      range.min.y = fmin (range.min.y, plot->band.low);
      range.max.y = fmax (range.max.y, plot->band.high);
    }
  fit_axis (&plot->x, PADDING / 2, &range.min.x, &range.max.x);
  fit_axis (&plot->y, banded ? BAND_PADDING : PADDING, &range.min.y, &range.max.y);
  plot->range = range;
}

void
bt_plot_fit_true_shape (BtPlot *plot, BtBox box)
{
  plot->true_shape = TRUE;
  plot->range = box;
  for (guint i = 0; i < plot->series->len; i++)
    g_array_index (plot->series, BtPlotSeries, i).ordered = FALSE;
}
