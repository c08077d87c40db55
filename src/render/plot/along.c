/* Plots the error and the curvature along a course. */
#include "render/plot/along.h"

#include "approx/method.h"

#include <glib/gi18n.h>

/* A close-up is filled up to about this many samples, with at most so many in each gap. */
#define CLOSE_UP_SAMPLES 2000
#define MOST_SAMPLES_BETWEEN 200

/* An error below this share of the band is the rounding of an exact result, with no worst place. */
#define NO_ERROR 1e-9

typedef enum
{
  ERROR,
  TRUE_CURVATURE,
  RESULT_CURVATURE,
} Quantity;

typedef struct
{
  BtPlot *plot;
  const BtTopic *topic;
  BtCloseUp close_up;
  double unit; /* in millimetres */
} Plotter;

static void
add_station (const Plotter *plotter, GArray *points, const BtLeg *leg, const BtStation *station,
             Quantity quantity)
{
  BtVec point = { bt_leg_length_at (leg, station) / plotter->unit, station->error / plotter->unit };

  if (quantity != ERROR)
    point.y = plotter->unit
              * (quantity == TRUE_CURVATURE ? station->curvature : station->result_curvature);

  /* The curvature at a cusp has no value; the samples beside it show where it is heading. */
  if (isfinite (point.y))
    g_array_append_val (points, point);
}

/* Whether the gap after a station is in the close-up, and within one piece. */
static gboolean
is_close_up (const Plotter *plotter, const BtLeg *leg, int index)
{
  const BtStation *station = &leg->survey->stations[index];

  return plotter->close_up.to > plotter->close_up.from && index + 1 < leg->survey->n_stations
         && station->place.span == station[1].place.span
         && bt_leg_length_at (leg, station) < plotter->close_up.to
         && bt_leg_length_at (leg, station + 1) > plotter->close_up.from;
}

static int
count_steps (const Plotter *plotter, const BtCourse *course)
{
  int gaps = 0;

  for (guint i = 0; i < course->legs->len; i++)
    for (int k = 0; k < bt_course_leg (course, i)->survey->n_stations; k++)
      gaps += is_close_up (plotter, bt_course_leg (course, i), k);
  return MIN (CLOSE_UP_SAMPLES / MAX (gaps, 1), MOST_SAMPLES_BETWEEN);
}

static void
add_leg (const Plotter *plotter, GArray *points, const BtLeg *leg, Quantity quantity, int steps)
{
  BtVec gap = { leg->start / plotter->unit, NAN };

  if (points->len > 0)
    g_array_append_val (points, gap);
  for (int i = 0; i < leg->survey->n_stations; i++)
    {
      add_station (plotter, points, leg, &leg->survey->stations[i], quantity);
      for (int step = 1; step < steps && is_close_up (plotter, leg, i); step++)
        {
          BtStation between = bt_survey_between (leg->survey, i, (double) step / steps);

          add_station (plotter, points, leg, &between, quantity);
        }
    }
}

static void
add_course (const Plotter *plotter, const BtCourse *course, Quantity quantity, BtPlotSeries series)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (BtVec));
  int steps = count_steps (plotter, course);

  for (guint i = 0; i < course->legs->len; i++)
    add_leg (plotter, points, bt_course_leg (course, i), quantity, steps);
  series.n_points = points->len;
  series.points = (const BtVec *) points->data;
  bt_plot_add_series (plotter->plot, &series);
}

static int
count_pieces (const BtCourse *course)
{
  int pieces = 0;

  for (guint i = 0; i < course->legs->len; i++)
    pieces += bt_course_leg (course, i)->survey->path->n_spans;
  return pieces;
}

static void
add_result (const Plotter *plotter, const BtCourse *course, const BtSettings *settings,
            Quantity quantity, BtPlotSeries series)
{
  g_autofree char *label = bt_result_label (settings, count_pieces (course));

  series.label = label;
  add_course (plotter, course, quantity, series);
}

static void
add_results (const Plotter *plotter, const BtCourse *course, Quantity quantity)
{
  const BtTopic *topic = plotter->topic;
  int n_overlays = bt_topic_n_overlays (topic);

  plotter->plot->joint_colour = bt_topic_colour (topic);
  add_result (plotter, course, &topic->outcome->analysis->settings, quantity,
              (BtPlotSeries){ .colour = bt_topic_colour (topic), .flags = BT_SERIES_FILLED });
  for (int i = 0; i < n_overlays; i++)
    {
      BtResult *result = g_ptr_array_index (topic->comparison, i);
      g_autoptr (BtCourse) alongside = bt_course_alongside (course, result);

      add_result (plotter, alongside, &result->settings, quantity,
                  (BtPlotSeries){ .colour = bt_topic_overlay_colour (topic, i),
                                  .flags = BT_SERIES_DASHED });
    }
}

static void
add_joints (const Plotter *plotter, const BtCourse *course)
{
  for (guint i = 0; i < course->legs->len; i++)
    {
      const BtLeg *leg = bt_course_leg (course, i);
      const BtStation *stations = leg->survey->stations;

      if (i > 0)
        bt_plot_add_rule (plotter->plot, leg->start / plotter->unit, NULL);
      for (int k = 1; k < leg->survey->n_stations; k++)
        if (stations[k].place.span != stations[k - 1].place.span)
          bt_plot_add_joint (plotter->plot, bt_leg_length_at (leg, &stations[k]) / plotter->unit);
    }
}

static Plotter
start_plot (const BtTopic *topic, const BtCourse *course, BtCloseUp close_up, const BtAxis *y)
{
  BtAxis x =
      bt_topic_axis (topic, course->partial ? _ ("Arc length of the selection") : _ ("Arc length"),
                     BT_SCALE_LINEAR, BT_AXIS_TIGHT);
  Plotter plotter = { bt_plot_new (&x, y), topic, close_up,
                      bt_unit_millimetres (topic->document->unit) };

  add_joints (&plotter, course);
  return plotter;
}

/* The piece's measured error is two-sided, so it may be more than its stations show. */
static void
add_worst (const Plotter *plotter, const BtCourse *course)
{
  BtCallout callout = { .colour = BT_SERIES_WARNING };
  g_autofree char *text = NULL;
  double most = NO_ERROR * bt_topic_band (plotter->topic);

  for (guint i = 0; i < course->legs->len; i++)
    {
      const BtLeg *leg = bt_course_leg (course, i);

      for (int k = 0; k < leg->survey->n_stations; k++)
        {
          const BtStation *station = &leg->survey->stations[k];
          const BtPiece *piece = &leg->survey->in_result->pieces[station->place.span];

          if (piece->error <= most || station->u < fmin (piece->worst, piece->u1))
            continue;
          most = piece->error;
          callout.point = bt_vec (bt_leg_length_at (leg, station), copysign (most, station->error));
        }
    }
  if (callout.point.y == 0)
    return;
  callout.point = bt_vec_scale (callout.point, 1 / plotter->unit);
  callout.text = text = bt_topic_format_length (plotter->topic, most);
  bt_plot_add_callout (plotter->plot, &callout);
}

BtPlot *
bt_error_plot_new (const BtTopic *topic, const BtCourse *course, BtCloseUp close_up)
{
  BtAxis y = bt_topic_axis (topic, _ ("Signed error"), BT_SCALE_LINEAR, BT_AXIS_SYMMETRIC);
  Plotter plotter = start_plot (topic, course, close_up, &y);
  g_autofree char *label = bt_topic_band_label (topic);
  double band = bt_topic_length (topic, bt_topic_band (topic));

  add_results (&plotter, course, ERROR);
  add_worst (&plotter, course);
  bt_plot_set_band (plotter.plot, -band, band, label);
  bt_plot_fit (plotter.plot);
  return plotter.plot;
}

BtPlot *
bt_curvature_plot_new (const BtTopic *topic, const BtCourse *course, BtCloseUp close_up)
{
  g_autofree char *unit = g_strconcat (bt_unit_names[topic->document->unit], "⁻¹", NULL);
  BtAxis y = { _ ("Curvature"), unit, BT_SCALE_LINEAR, BT_AXIS_WITH_ZERO | BT_AXIS_ROBUST };
  Plotter plotter = start_plot (topic, course, close_up, &y);
  BtPlotSeries source = { _ ("Source"), BT_SERIES_INK, BT_SERIES_FILLED };

  plotter.plot->joint_colour = BT_SERIES_INK;
  if (course->analysis)
    {
      add_results (&plotter, course, RESULT_CURVATURE);
      source.flags = BT_SERIES_THIN | BT_SERIES_DASHED;
      if (topic->outcome->analysis->settings.method->job == BT_JOB_OFFSET)
        source.label = _ ("Exact offset");
    }
  add_course (&plotter, course, TRUE_CURVATURE, source);
  bt_plot_fit (plotter.plot);
  return plotter.plot;
}
