/* Plots a sweep of tolerances, and a measurement of orders. */
#include "render/plot/studies.h"

#include "render/palette.h"

#include <glib/gi18n.h>

/* The factor by which the x axis goes past the ends of a sweep, so that their dots are whole. */
#define SWEEP_MARGIN 1.25

static BtPlotSeriesFlags
flags_of (const BtTopic *topic, const BtMethod *method)
{
  return BT_SERIES_DOTS
         | (method == topic->outcome->analysis->settings.method ? BT_SERIES_BOLD : 0);
}

/* Gives a method a colour, and its old one to the method that had that. */
static void
claim_colour (int *colours, const GArray *all, const BtMethod *method, int colour)
{
  for (guint i = 0; i < all->len; i++)
    if (g_array_index (all, BtSettings, i).method == method)
      {
        for (guint k = 0; k < all->len; k++)
          if (colours[k] == colour % BT_N_SERIES)
            colours[k] = colours[i];
        colours[i] = colour % BT_N_SERIES;
      }
}

/* A new array with a colour for each method of the job: what the canvas draws it in, if it does,
 * and else as far as can be the same whichever method is in use. */
static int *
choose_colours (const BtTopic *topic)
{
  const BtSettings *settings = &topic->outcome->analysis->settings;
  g_autoptr (GArray) all = bt_settings_for_each_method (settings);
  int *colours = g_new (int, all->len);

  for (guint i = 0; i < all->len; i++)
    colours[i] = i;
  for (int i = 0; i < bt_topic_n_overlays (topic); i++)
    claim_colour (colours, all, ((BtResult *) topic->comparison->pdata[i])->settings.method,
                  bt_topic_overlay_colour (topic, i));
  claim_colour (colours, all, settings->method, bt_topic_colour (topic));
  return colours;
}

static void
add_sweep_line (BtPlot *plot, const BtTopic *topic, const BtSweepLine *line, int colour,
                BtCost cost)
{
  g_autofree char *label = bt_method_label (&line->settings);
  BtVec points[BT_MAX_SWEEP_POINTS];

  for (int i = 0; i < line->n_points; i++)
    {
      const BtSweepPoint *point = &line->points[line->n_points - 1 - i];

      points[i] = bt_vec (bt_topic_length (topic, point->tolerance),
                          cost == BT_COST_PIECES ? point->pieces : point->numbers);
    }
  bt_plot_add_series (plot,
                      &(BtPlotSeries){ label, colour, flags_of (topic, line->settings.method),
                                       line->n_points, points, .tag = line->settings.method });
}

static void
mark_current (BtPlot *plot, const BtTopic *topic, BtCost cost)
{
  const BtOutcome *outcome = topic->outcome;
  BtCallout callout = { .colour = BT_SERIES_INK };
  g_autofree char *label = bt_topic_format_length (topic, bt_topic_band (topic));

  if (bt_topic_lack (topic) || !(bt_topic_band (topic) > 0))
    return;
  callout.point.x = bt_topic_length (topic, bt_topic_band (topic));
  for (int i = 0; i < outcome->n_parts; i++)
    callout.point.y += cost == BT_COST_PIECES ? outcome->parts[i]->result->pieces
                                              : bt_result_numbers (outcome->parts[i]->result);
  bt_plot_add_rule (plot, callout.point.x, label);
  bt_plot_add_callout (plot, &callout);
}

BtPlot *
bt_trade_off_plot_new (const BtTopic *topic, const BtSweep *sweep, BtCost cost)
{
  BtAxis x = bt_topic_axis (topic, _ ("Tolerance"), BT_SCALE_LOGARITHMIC, 0);
  BtAxis y = { cost == BT_COST_PIECES ? _ ("Pieces") : _ ("Stored numbers"), NULL,
               BT_SCALE_LOGARITHMIC };
  BtPlot *plot = bt_plot_new (&x, &y);
  g_autofree int *colours = choose_colours (topic);

  for (guint i = 0; i < sweep->lines->len; i++)
    add_sweep_line (plot, topic, &g_array_index (sweep->lines, BtSweepLine, i), colours[i], cost);
  mark_current (plot, topic, cost);
  bt_plot_fit (plot);

  /* The whole ladder from the start, so that the axis holds still while the lines grow. */
  plot->range.min.x =
      bt_topic_length (topic, sweep->tolerances[sweep->n_tolerances - 1]) / SWEEP_MARGIN;
  plot->range.max.x = bt_topic_length (topic, sweep->tolerances[0]) * SWEEP_MARGIN;
  return plot;
}

static char *
order_label (const BtConvergence *line)
{
  g_autofree char *method = bt_method_label (&line->settings);

  if (line->exact)
    /* Translators: the name of a method. */
    return g_strdup_printf (_ ("%s: no error"), method);
  if (isnan (line->order))
    /* Translators: the name of a method, and its proved order of convergence. */
    return g_strdup_printf (_ ("%s: not measurable, theory %d"), method, line->theory);
  /* Translators: the name of a method, and its measured and proved orders of convergence. */
  return g_strdup_printf (_ ("%s: order %.1f, theory %d"), method, line->order, line->theory);
}

/* The theory's slope, through the point of the shortest piece. */
static void
add_theory (BtPlot *plot, const BtVec *points, int n_points, int order, int colour)
{
  double longest = points[n_points - 1].x;
  BtVec ends[] = { points[0], { longest, points[0].y * pow (longest / points[0].x, order) } };

  bt_plot_add_series (plot, &(BtPlotSeries){ NULL, colour, BT_SERIES_GUIDE, 2, ends });
}

static void
add_convergence (BtPlot *plot, const BtTopic *topic, const BtConvergence *line, int colour)
{
  g_autofree char *label = order_label (line);
  BtVec points[BT_CONVERGENCE_STEPS];

  for (int i = 0; i < line->n_points; i++)
    points[i] = bt_vec_scale (line->points[line->n_points - 1 - i], bt_topic_length (topic, 1));
  if (line->n_points >= 2)
    add_theory (plot, points, line->n_points, line->theory, colour);
  bt_plot_add_series (plot,
                      &(BtPlotSeries){ label, colour, flags_of (topic, line->settings.method),
                                       line->n_points, points, .tag = line->settings.method });
}

BtPlot *
bt_convergence_plot_new (const BtTopic *topic, const GArray *lines)
{
  BtAxis x = bt_topic_axis (topic, _ ("Length of a piece"), BT_SCALE_LOGARITHMIC, 0);
  BtAxis y = bt_topic_axis (topic, _ ("Error"), BT_SCALE_LOGARITHMIC, 0);
  BtPlot *plot = bt_plot_new (&x, &y);
  g_autofree int *colours = choose_colours (topic);

  for (guint i = 0; i < lines->len; i++)
    add_convergence (plot, topic, &g_array_index (lines, BtConvergence, i), colours[i]);
  bt_plot_add_series (plot,
                      &(BtPlotSeries){ _ ("Slopes in theory"), BT_SERIES_INK, BT_SERIES_GUIDE });
  bt_plot_fit (plot);
  return plot;
}
