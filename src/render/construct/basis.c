/* Basis functions: a plot of them, and on each control point a disc whose area is its share. */
#include "render/construct/constructions.h"

#include "render/plot/ticks.h"

#include <glib/gi18n.h>

/* In pixels: the radius for the whole share. */
#define FULL_DISC 26.0
#define DISC_OPACITY 0.35

/* The plot reaches this many knots either side of the site's interval. */
#define PLOTTED_KNOTS 8
#define SAMPLES 96
#define WEIGHT_DIGITS 3

/* Past this degree, names would hide the curve. */
#define MOST_NAMED_DEGREE 9

/* A new name such as P₁₂, with the weight unless that is 1. */
static char *
point_name (const BtSegment *spline, int index)
{
  g_autofree char *digits = g_strdup_printf ("%d", index);
  GString *name = g_string_new ("P");

  for (const char *digit = digits; *digit; digit++)
    g_string_append_unichar (name, g_utf8_get_char ("₀") + g_ascii_digit_value (*digit));
  if (spline->weights && spline->weights[index] != 1)
    {
      g_autofree char *weight = bt_plot_number (spline->weights[index], WEIGHT_DIGITS);

      g_string_append_printf (name, ", w = %s", weight);
    }
  return g_string_free (name, FALSE);
}

void
bt_basis_draw (const BtPainter *painter, const BtSite *site)
{
  double shares[BT_MAX_INPUT_DEGREE + 1];
  BtSiteSpline at;

  bt_site_spline (site, &at);
  bt_rational_basis (&at.spline, at.interval, at.u, shares);
  for (int i = 0; i <= at.spline.degree; i++)
    {
      int index = at.interval - at.spline.degree + i;
      BtVec point = at.spline.points[index];
      BtVec away = bt_vec_unit (bt_vec_sub (point, bt_box_centre (site->path->hull)));
      BtColour colour = bt_construction_colour (painter, site, index);
      double radius = FULL_DISC * sqrt (fmax (shares[i], 0));
      g_autofree char *name = point_name (&at.spline, index);

      bt_painter_add_line (painter, point, bt_site_point (site));
      bt_painter_stroke (painter, colour, BT_LINE_HAIR, BT_DASH_DOTTED);
      bt_painter_marker (painter, point, BT_MARKER_CIRCLE, radius,
                         bt_colour_fade (colour, DISC_OPACITY), TRUE);
      if (at.spline.degree <= MOST_NAMED_DEGREE)
        bt_painter_label (
            painter, point,
            bt_vec_scale (bt_view_direction (away), fmax (radius, BT_CONSTRUCTION_LABEL)), name,
            colour);
    }
}

/* Samples the functions of the intervals from first to last, each into its own array of BtVec. */
static void
sample_functions (const BtSegment *spline, int first, int last, GPtrArray *functions)
{
  double shares[BT_MAX_INPUT_DEGREE + 1];

  for (int interval = first; interval <= last; interval++)
    {
      double low = spline->knots[interval], high = spline->knots[interval + 1];

      for (int k = 0; k <= SAMPLES && low < high; k++)
        {
          double u = low + (high - low) * k / SAMPLES;

          bt_rational_basis (spline, interval, u, shares);
          for (int i = 0; i <= spline->degree; i++)
            g_array_append_vals (functions->pdata[interval - first + i], &(BtVec){ u, shares[i] },
                                 1);
        }
    }
}

/* Those that are at work at the site are bold. */
static void
add_functions (BtPlot *plot, const BtSite *site, const BtSiteSpline *at, int first, int last)
{
  g_autoptr (GPtrArray) functions = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  int degree = at->spline.degree;

  for (int index = first - degree; index <= last; index++)
    g_ptr_array_add (functions, g_array_new (FALSE, FALSE, sizeof (BtVec)));
  sample_functions (&at->spline, first, last, functions);

  for (int index = first - degree; index <= last; index++)
    {
      const GArray *points = functions->pdata[index - first + degree];
      gboolean active = index >= at->interval - degree && index <= at->interval;
      g_autofree char *name = point_name (&at->spline, index);

      if (points->len > 0)
        bt_plot_add_series (plot,
                            &(BtPlotSeries){ active && degree <= MOST_NAMED_DEGREE ? name : NULL,
                                             bt_construction_series (site, index),
                                             active ? BT_SERIES_BOLD : BT_SERIES_THIN, points->len,
                                             (const BtVec *) points->data });
    }
}

static void
add_shares (BtPlot *plot, const BtSite *site, const BtSiteSpline *at)
{
  double shares[BT_MAX_INPUT_DEGREE + 1];
  int degree = at->spline.degree;

  bt_rational_basis (&at->spline, at->interval, at->u, shares);
  bt_plot_add_rule (plot, at->u, NULL);
  for (int i = 0; i <= degree; i++)
    bt_plot_add_callout (
        plot, &(BtCallout){ .point = { at->u, shares[i] },
                            .colour = bt_construction_series (site, at->interval - degree + i) });
}

BtPlot *
bt_basis_plot_new (const BtSite *site)
{
  BtPlot *plot = bt_plot_new (&(BtAxis){ _ ("Parameter"), .flags = BT_AXIS_TIGHT },
                              &(BtAxis){ _ ("Basis functions"), .flags = BT_AXIS_WITH_ZERO });
  BtSiteSpline at;
  int first, last;

  bt_site_spline (site, &at);
  first = MAX (at.interval - PLOTTED_KNOTS, at.spline.degree);
  last = MIN (at.interval + PLOTTED_KNOTS, at.spline.n_points - 1);
  add_functions (plot, site, &at, first, last);
  add_shares (plot, site, &at);
  plot->joint_colour = BT_SERIES_INK;
  for (int i = first + 1; i <= last; i++)
    bt_plot_add_joint (plot, at.spline.knots[i]);
  bt_plot_fit (plot);
  return plot;
}
