/* The neighbourhood of the worst point, magnified until the result parts from the true curve. */
#include "render/plot/studies.h"

#include "engine/profile.h"

#include <glib/gi18n.h>

/* The loupe shows this many tolerances to either side, or, if the error is far below the tolerance,
 * this many errors. */
#define BANDS_SHOWN 1.5
#define ERRORS_SHOWN 6.0

/* It shows no less than this share of the coordinates, below which there is only rounding. */
#define LEAST_SHARE 1e-13

/* A curve is sampled outward from the worst point, at parameters that grow geometrically from the
 * first step to the reach, so that it is smooth at any zoom. Parameters count pieces
 * or stretches. */
#define FIRST_STEP 1e-14
#define GROWTH 1.04
#define REACH 4.0

/* Samples closer together than this share of what is shown add nothing. */
#define LEAST_GAP 1e-2

typedef struct
{
  BtPlot *plot;
  const BtTopic *topic;
  BtSample worst;
  double half_height; /* in millimetres */
} Loupe;

/* A track or a path, with one parameter that counts its parts. */
typedef struct
{
  const BtTrack *track;
  const BtPath *path;
  int count;
  gboolean closed;
} Curve;

static const BtResult *
worst_result (const BtTopic *topic)
{
  return topic->outcome->parts[topic->outcome->worst_part]->result;
}

static Loupe
aim (const BtTopic *topic)
{
  Loupe loupe = { NULL, topic, bt_sample_worst (worst_result (topic)) };
  double least = LEAST_SHARE * bt_box_reach (topic->outcome->hull);
  double error = topic->outcome->error;

  loupe.half_height = BANDS_SHOWN * bt_topic_band (topic);
  if (error > least)
    loupe.half_height = fmin (loupe.half_height, ERRORS_SHOWN * error);
  loupe.half_height = fmax (loupe.half_height, least);
  return loupe;
}

static BtVec
magnify (const Loupe *loupe, BtVec point)
{
  return bt_vec_scale (
      bt_vec_in_frame (bt_vec_sub (point, loupe->worst.point), loupe->worst.tangent),
      bt_topic_length (loupe->topic, 1));
}

static BtVec
curve_point (const Curve *curve, double parameter)
{
  int span;

  if (curve->closed)
    parameter -= curve->count * floor (parameter / curve->count);
  parameter = CLAMP (parameter, 0, curve->count);
  if (curve->track)
    return bt_track_point (curve->track, parameter);
  span = MIN ((int) parameter, curve->count - 1);
  return bt_span_point (&curve->path->spans[span], parameter - span);
}

/* Appends the points from the centre outward, with one at each joint, where there may be
 * a corner. */
static void
walk (const Loupe *loupe, const Curve *curve, double centre, double direction, GArray *points)
{
  double reach = curve->closed ? fmin (REACH, curve->count / 2.0) : REACH;
  double joint = direction > 0 ? ceil (centre) - centre : centre - floor (centre);
  BtVec last = curve_point (curve, centre);
  double step = FIRST_STEP;

  while (step < reach)
    {
      gboolean at_joint = GROWTH * step >= joint;
      BtVec point, magnified;

      step = fmin (at_joint ? fmax (joint, step) : GROWTH * step, reach);
      joint += at_joint;
      point = curve_point (curve, centre + direction * step);
      if (!at_joint && bt_vec_distance (point, last) < LEAST_GAP * loupe->half_height)
        continue;
      last = point;
      magnified = magnify (loupe, point);
      g_array_append_val (points, magnified);
    }
}

static void
add_curve (const Loupe *loupe, const Curve *curve, double centre, BtPlotSeries series)
{
  g_autoptr (GArray) behind = g_array_new (FALSE, FALSE, sizeof (BtVec));
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (BtVec));
  BtVec middle = magnify (loupe, curve_point (curve, centre));

  walk (loupe, curve, centre, -1, behind);
  for (guint i = behind->len; i > 0; i--)
    g_array_append_val (points, g_array_index (behind, BtVec, i - 1));
  g_array_append_val (points, middle);
  walk (loupe, curve, centre, 1, points);
  series.n_points = points->len;
  series.points = (const BtVec *) points->data;
  bt_plot_add_series (loupe->plot, &series);
}

static void
add_path (const Loupe *loupe, const BtSettings *settings, const BtPath *path, BtPlace place,
          BtPlotSeries series)
{
  g_autofree char *label = bt_method_label (settings);

  series.label = label;
  add_curve (loupe, &(Curve){ NULL, path, path->n_spans, path->closed }, place.span + place.t,
             series);
}

static void
add_overlay (const Loupe *loupe, const BtResult *result, int colour)
{
  const BtPath *nearest = NULL;
  BtPlace place = { 0 };
  double least = HUGE_VAL;

  for (int i = 0; i < result->n_paths; i++)
    {
      const BtPath *path = result->paths[i].path;
      double distance;
      BtPlace candidate;

      if (bt_box_distance (path->hull, loupe->worst.point) >= least)
        continue;
      candidate = bt_path_nearest (path, loupe->worst.point, &distance);
      if (distance < least)
        {
          least = distance;
          nearest = path;
          place = candidate;
        }
    }
  if (nearest)
    add_path (loupe, &result->settings, nearest, place,
              (BtPlotSeries){ .colour = colour, .flags = BT_SERIES_DASHED });
}

static void
add_error (const Loupe *loupe)
{
  g_autofree char *length = bt_topic_format_length (loupe->topic, loupe->topic->outcome->error);
  /* Translators: a length with its unit. */
  g_autofree char *text = g_strdup_printf (_ ("Error %s"), length);

  bt_plot_add_callout (loupe->plot, &(BtCallout){ text, magnify (loupe, loupe->worst.result_point),
                                                  BT_SERIES_WARNING, .has_stem = TRUE });
}

BtPlot *
bt_loupe_plot_new (const BtTopic *topic)
{
  BtAxis x = bt_topic_axis (topic, _ ("Along the curve"), BT_SCALE_LINEAR, 0);
  BtAxis y = bt_topic_axis (topic, _ ("Across the curve"), BT_SCALE_LINEAR, 0);
  const BtResult *result = worst_result (topic);
  const BtResultPath *path = &result->paths[result->worst_path];
  g_autofree char *band = bt_topic_band_label (topic);
  Loupe loupe = aim (topic);
  double half = bt_topic_length (topic, loupe.half_height);

  loupe.plot = bt_plot_new (&x, &y);
  add_curve (&loupe, &(Curve){ &path->track, NULL, path->track.n_stretches, path->track.closed },
             loupe.worst.u,
             (BtPlotSeries){ _ ("True curve"), BT_SERIES_INK,
                             .halo = bt_topic_length (topic, bt_topic_band (topic)) });
  add_path (&loupe, &result->settings, path->path, (BtPlace){ loupe.worst.piece, loupe.worst.t },
            (BtPlotSeries){ .colour = bt_topic_colour (topic), .flags = BT_SERIES_BOLD });
  for (int i = 0; i < bt_topic_n_overlays (topic); i++)
    add_overlay (&loupe, g_ptr_array_index (topic->comparison, i),
                 bt_topic_overlay_colour (topic, i));
  add_error (&loupe);
  bt_plot_set_band (loupe.plot, 0, 0, band);
  bt_plot_fit_true_shape (loupe.plot, (BtBox){ { -half, -half }, { half, half } });
  return loupe.plot;
}

BtBox
bt_loupe_box (const BtTopic *topic)
{
  Loupe loupe = aim (topic);

  return bt_box_grow ((BtBox){ loupe.worst.point, loupe.worst.point }, 2 * loupe.half_height);
}
