/* Finds the range that shows a plot's data best. */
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

/* A logarithmic axis whose data reaches zero starts at this share of its top. */
#define LOWEST_SHARE 1e-9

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
  *low = log10 (*low > 0 ? *low : *high * LOWEST_SHARE);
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
