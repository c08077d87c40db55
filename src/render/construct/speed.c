/* The speed δ against its fit δ̃: a plot of both, and the offset that dividing by δ̃ gives. */
#include "render/construct/constructions.h"
#include "render/construct/speed-study.h"

#include <glib/gi18n.h>

#define SAMPLES 200

typedef struct
{
  BtSpeedStudy study;
  double distance;
} FittedOffset;

static BtVec
fitted_point (const BtSpan *span, double t, gconstpointer data)
{
  const FittedOffset *offset = data;
  double ratio =
      bt_speed_study_true (&offset->study, t) / bt_speed_study_fitted (&offset->study, t);

  return bt_span_beside (span, t, offset->distance * ratio);
}

void
bt_speed_draw (const BtPainter *painter, const BtSite *site)
{
  BtColour colour = bt_construction_colour (painter, site, 0);
  FittedOffset offset = { .distance = bt_site_distance (site) };
  const BtSpan *span = &offset.study.span;
  BtVec tip;

  if (!bt_speed_study_init (&offset.study, site))
    return;

  bt_construction_offset (painter, span, offset.distance);
  bt_construction_add_locus (painter, span, fitted_point, &offset);
  bt_painter_stroke (painter, colour, BT_LINE_CURVE, BT_DASH_SOLID);
  tip = fitted_point (span, offset.study.t, &offset);
  if (isfinite (tip.x + tip.y))
    bt_construction_arrow (painter, bt_site_point (site), tip, colour);
}

/* The scale of δ depends on the weights and means nothing, so it is shown over its mean. */
BtPlot *
bt_speed_plot_new (const BtSite *site)
{
  /* Translators: the polynomial of degree N that stands in for the speed δ. */
  g_autofree char *label =
      g_strdup_printf (_ ("Fit, N = %d"), site->document->overlays.speed_degree);
  BtVec truth[SAMPLES + 1], fitted[SAMPLES + 1];
  BtSpeedStudy study;
  double mean = 0;
  BtPlot *plot;

  if (!bt_speed_study_init (&study, site))
    return NULL;

  for (int i = 0; i < SAMPLES; i++)
    mean += bt_speed_study_true (&study, (i + 0.5) / SAMPLES) / SAMPLES;
  for (int i = 0; i <= SAMPLES; i++)
    {
      double t = (double) i / SAMPLES;

      truth[i] = bt_vec (t, bt_speed_study_true (&study, t) / mean);
      fitted[i] = bt_vec (t, bt_speed_study_fitted (&study, t) / mean);
    }

  plot = bt_plot_new (&(BtAxis){ _ ("Parameter"), .flags = BT_AXIS_TIGHT },
                      &(BtAxis){ _ ("Speed over its mean"), .flags = BT_AXIS_WITH_ZERO });
  bt_plot_add_series (plot, &(BtPlotSeries){ "δ", BT_SERIES_INK, 0, SAMPLES + 1, truth });
  bt_plot_add_series (plot, &(BtPlotSeries){ label, bt_construction_series (site, 0),
                                             BT_SERIES_BOLD, SAMPLES + 1, fitted });
  bt_plot_add_rule (plot, study.t, NULL);
  bt_plot_fit (plot);
  return plot;
}
