/* A result's stations come from its profile, a shape's from even steps along its spans. */
#include "render/plot/survey.h"

#include "engine/profile.h"

/* The fewest steps over a span of a shape: its ends and its middle. */
#define LEAST_STEPS 2

/* Rounded coordinates leave kinks of up to about 2° between smooth segments. */
#define SLIGHT_BULGE 0.01

/* Whether the sample is on the tiny arc with which an offset rounds a slight kink, whose curvature
 * would be a spike that says nothing about the shape. */
static gboolean
is_on_slight_join (const BtResultPath *path, const BtSample *sample)
{
  double t;
  const BtStretch *stretch =
      bt_track_locate (&path->track, sample->u, sample->u >= path->pieces[sample->piece].u1, &t);

  return stretch->role == BT_STRETCH_JOIN && bt_span_is_arc (&stretch->span)
         && fabs (stretch->span.bulge) < SLIGHT_BULGE;
}

static BtStation
station_of_sample (const BtResultPath *path, const BtSample *sample)
{
  return (BtStation){
    .length = sample->length,
    .place = { sample->piece, sample->t },
    .u = sample->u,
    .point = sample->point,
    .error = sample->error,
    .curvature = is_on_slight_join (path, sample) ? (double) NAN : sample->curvature,
    .result_curvature = sample->result_curvature,
  };
}

static BtStation
station_on_path (const BtPath *path, BtPlace place, double length)
{
  const BtSpan *span = &path->spans[place.span];
  double curvature = bt_span_curvature (span, place.t);

  return (BtStation){ length, place, 0, bt_span_point (span, place.t), 0, curvature, curvature };
}

static void
survey_result (BtSurvey *survey)
{
  g_autoptr (BtProfile) profile = bt_profile_new (survey->in_result, survey->wanted);

  survey->n_stations = profile->n_samples;
  survey->stations = g_new (BtStation, profile->n_samples);
  survey->length = profile->length;
  for (int i = 0; i < profile->n_samples; i++)
    survey->stations[i] = station_of_sample (survey->in_result, &profile->samples[i]);
}

static int
compare_stations (gconstpointer a, gconstpointer b, gpointer unused)
{
  return bt_ascending (((const BtStation *) a)->place.t, ((const BtStation *) b)->place.t);
}

/* Even steps, and the extremes of curvature if there is room, as they can be too sharp for any. */
static void
survey_span (BtSurvey *survey, GArray *stations, int index, int steps)
{
  const BtSpan *span = &survey->path->spans[index];
  double extremes[BT_MAX_SPAN_FEATURES];
  int n_extremes =
      steps > LEAST_STEPS && span->degree > 1 ? bt_span_curvature_extremes (span, extremes) : 0;
  guint first = stations->len;
  BtStation *own;

  for (int i = 0; i <= steps + n_extremes; i++)
    {
      BtPlace place = { index, i <= steps ? (double) i / steps : extremes[i - steps - 1] };
      BtStation station = station_on_path (survey->path, place, survey->length);

      g_array_append_val (stations, station);
    }
  own = &g_array_index (stations, BtStation, first);
  g_qsort_with_data (own, stations->len - first, sizeof (BtStation), compare_stations, NULL);
  for (guint i = 1; i < stations->len - first; i++)
    {
      survey->length += bt_span_length (span, own[i - 1].place.t, own[i].place.t);
      own[i].length = survey->length;
    }
}

static void
survey_shape (BtSurvey *survey)
{
  GArray *stations = g_array_new (FALSE, FALSE, sizeof (BtStation));
  int steps = MAX (survey->wanted / survey->path->n_spans, LEAST_STEPS);

  for (int i = 0; i < survey->path->n_spans; i++)
    survey_span (survey, stations, i, survey->path->spans[i].degree == 1 ? 1 : steps);
  survey->n_stations = stations->len;
  survey->stations = (BtStation *) g_array_free (stations, FALSE);
}

BtSurvey *
bt_survey_new (BtPath *path, BtResult *result, const BtResultPath *in_result, int wanted)
{
  BtSurvey *survey = g_atomic_rc_box_new0 (BtSurvey);

  survey->path = bt_path_ref (path);
  survey->result = result ? bt_result_ref (result) : NULL;
  survey->in_result = in_result;
  survey->wanted = wanted;
  if (result)
    survey_result (survey);
  else
    survey_shape (survey);
  return survey;
}

static void
clear_survey (gpointer data)
{
  BtSurvey *survey = data;

  bt_path_unref (survey->path);
  g_clear_pointer (&survey->result, bt_result_unref);
  g_free (survey->stations);
}

BtSurvey *
bt_survey_ref (BtSurvey *survey)
{
  return g_atomic_rc_box_acquire (survey);
}

void
bt_survey_unref (BtSurvey *survey)
{
  g_atomic_rc_box_release_full (survey, clear_survey);
}

BtStation
bt_survey_between (const BtSurvey *survey, int first, double share)
{
  const BtStation *a = &survey->stations[first], *b = a + 1;
  BtPlace place = { a->place.span, a->place.t + share * (b->place.t - a->place.t) };
  BtStation station;
  double behind;

  if (survey->result)
    {
      BtSample sample = bt_sample_at (survey->in_result, place.span, a->u + share * (b->u - a->u));

      station = station_of_sample (survey->in_result, &sample);
    }
  else
    station = station_on_path (survey->path, place, 0);

  behind = bt_vec_distance (a->point, station.point);
  share = bt_share_between (0, behind + bt_vec_distance (station.point, b->point), behind);
  station.length = a->length + share * (b->length - a->length);
  return station;
}
