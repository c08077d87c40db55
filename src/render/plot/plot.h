/* A plot is data with axes, and knows no colours or sizes: frame.h places it and draw.h draws it.
 *
 * It is reference-counted. Whoever makes one fills it, on any thread; after that it is left
 * unchanged and is safe to share. Its fields are for reading. All that is added is copied, and all
 * text is plain and translated. */
#pragma once

#include "geom/box.h"
#include "render/plot/ticks.h"

typedef enum
{
  BT_AXIS_TIGHT = 1 << 0,     /* ends where the data ends */
  BT_AXIS_WITH_ZERO = 1 << 1, /* always shows zero */
  BT_AXIS_SYMMETRIC = 1 << 2, /* about zero */
  BT_AXIS_ROBUST = 1 << 3,    /* y only: lets narrow spikes leave the plot */
} BtAxisFlags;

typedef struct
{
  const char *title;
  const char *unit; /* or NULL */
  BtScale scale;
  BtAxisFlags flags;
} BtAxis;

/* Colours of a series, besides the palette's numbered ones from 0 up. */
enum
{
  BT_SERIES_INK = -1,
  BT_SERIES_WARNING = -2, /* for callouts only */
};

typedef enum
{
  BT_SERIES_DOTS = 1 << 0,   /* separate values: each has a marker, and none lies between them */
  BT_SERIES_FILLED = 1 << 1, /* tinted down to zero */
  BT_SERIES_DASHED = 1 << 2, /* in the dash that goes with its colour */
  BT_SERIES_BOLD = 1 << 3,
  BT_SERIES_THIN = 1 << 4,
  BT_SERIES_GUIDE = 1 << 5, /* a dashed aid to the eye, which has no say in the range */
} BtPlotSeriesFlags;

typedef struct
{
  const char *label; /* for the legend, or NULL */
  int colour;
  BtPlotSeriesFlags flags;
  int n_points;
  const BtVec *points; /* a y that is NAN leaves a gap */
  double halo;         /* where both axes have one scale: the half width of a band round the line */
  gconstpointer tag;   /* the maker's, to know the series by */

  /* Computed by bt_plot_add_series(). */
  gboolean ordered;    /* x never decreases */
  const BtBox *blocks; /* the box of each BT_SERIES_BLOCK points */
} BtPlotSeries;

#define BT_SERIES_BLOCK 64

/* A stripe across the plot. */
typedef struct
{
  const char *label;
  double low, high;
} BtBand;

/* A vertical line with a label, or NULL. */
typedef struct
{
  double x;
  const char *label;
} BtRule;

/* A ring round a point, with text beside it, or NULL. A stem may join it to a foot. */
typedef struct
{
  const char *text;
  BtVec point;
  int colour;
  gboolean has_stem;
  BtVec foot;
} BtCallout;

typedef struct
{
  BtAxis x, y;
  GArray *series;   /* of BtPlotSeries, the last on top, and bold ones on top of all */
  GArray *rules;    /* of BtRule, ascending */
  GArray *callouts; /* of BtCallout */
  GArray *joints;   /* of double: the ascending x at which pieces meet */
  int joint_colour;
  BtBand band;         /* none if its ends are equal */
  BtBox range;         /* what is shown before any zoom; see bt_plot_fit() */
  gboolean true_shape; /* both axes have one scale */
} BtPlot;

BtPlot *bt_plot_new (const BtAxis *x, const BtAxis *y);
BtPlot *bt_plot_ref (BtPlot *plot);
void bt_plot_unref (BtPlot *plot);

void bt_plot_add_series (BtPlot *plot, const BtPlotSeries *series);
void bt_plot_add_rule (BtPlot *plot, double x, const char *label);
void bt_plot_add_callout (BtPlot *plot, const BtCallout *callout);
void bt_plot_add_joint (BtPlot *plot, double x);
void bt_plot_set_band (BtPlot *plot, double low, double high, const char *label);

/* One of these two comes last. The first sets the range from the data, as the axes' flags say. The
 * second shows at least the box, without distortion. */
void bt_plot_fit (BtPlot *plot);
void bt_plot_fit_true_shape (BtPlot *plot, BtBox box);

static inline const BtPlotSeries *
bt_plot_series (const BtPlot *plot, int index)
{
  return &g_array_index (plot->series, BtPlotSeries, index);
}

/* For an ordered series: the index of the first point at or past x, up to n_points. */
int bt_plot_series_search (const BtPlotSeries *series, double x);

/* For an ordered series: the value at x between its neighbours, or NAN in a gap or outside. */
double bt_plot_series_value (const BtPlotSeries *series, double x);

/* The box of the points from `first` up to `end`, gaps left out. */
BtBox bt_plot_series_bounds (const BtPlotSeries *series, int first, int end);

/* A new string of the data as CSV: a header, then the series, x and y of each point. */
char *bt_plot_to_csv (const BtPlot *plot);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtPlot, bt_plot_unref)
