/* Samples paths along their length, and finds places by it. */
#include "render/plot/course.h"

#include "engine/profile.h"

/* A course has about this many stations, a few to a pixel… */
#define STATIONS 2000

/* …but enough in each piece to show its waves, unless that comes to more than the most. Past that,
 * pieces are far narrower than a pixel, and zooming in adds stations where they are seen. */
#define STATIONS_PER_PIECE 16
#define MOST_STATIONS 100000

/* The fewest steps over a span of a shape: its ends and its middle. */
#define LEAST_STEPS 2

/* Paths of two results stand for one true curve if their starts are within this share of its
 * length. They are equal but while one result lags behind in a drag. */
#define SAME_START 0.1

/* Past this many paths, matching every one with every other takes longer than it is worth. */
#define MOST_SEARCHED 2000

/* Rounded coordinates leave kinks of up to about 2° between smooth segments. */
#define SLIGHT_BULGE 0.01

/* A path that waits for its survey. */
typedef struct
{
  BtPath *path;
  BtResult *result;
  const BtResultPath *in_result;
  BtLeg leg;
} Entry;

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

static BtSurvey *
survey_new (const Entry *entry, int wanted)
{
  BtSurvey *survey = g_atomic_rc_box_new0 (BtSurvey);

  survey->path = bt_path_ref (entry->path);
  survey->result = entry->result ? bt_result_ref (entry->result) : NULL;
  survey->in_result = entry->in_result;
  survey->wanted = wanted;
  if (entry->result)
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

static void
clear_leg (gpointer data)
{
  g_atomic_rc_box_release_full (((BtLeg *) data)->survey, clear_survey);
}

/* An earlier survey of the path serves if it is about as dense as is wanted now. */
static BtSurvey *
find_survey (GHashTable *earlier, const Entry *entry, int wanted)
{
  BtSurvey *survey = g_hash_table_lookup (earlier, entry->path);

  if (survey && survey->in_result == entry->in_result && survey->wanted >= wanted / 2
      && survey->wanted / 2 <= wanted)
    return g_atomic_rc_box_acquire (survey);
  return survey_new (entry, wanted);
}

/* Entries whose legs have no length yet are laid end to end. */
static BtCourse *
course_new (const GArray *entries, BtId analysis, const BtCourse *previous)
{
  g_autoptr (GHashTable) earlier = g_hash_table_new (NULL, NULL);
  BtCourse *course = g_atomic_rc_box_new0 (BtCourse);
  double spans = 0, stations;

  for (guint i = 0; previous && i < previous->legs->len; i++)
    g_hash_table_insert (earlier, bt_course_leg (previous, i)->survey->path,
                         bt_course_leg (previous, i)->survey);
  for (guint i = 0; i < entries->len; i++)
    spans += g_array_index (entries, Entry, i).path->n_spans;
  stations = CLAMP (STATIONS_PER_PIECE * spans, STATIONS, MOST_STATIONS);

  course->analysis = analysis;
  course->legs = g_array_sized_new (FALSE, FALSE, sizeof (BtLeg), entries->len);
  g_array_set_clear_func (course->legs, clear_leg);
  for (guint i = 0; i < entries->len; i++)
    {
      const Entry *entry = &g_array_index (entries, Entry, i);
      BtLeg leg = entry->leg;

      leg.survey =
          find_survey (earlier, entry, (int) ceil (stations * entry->path->n_spans / spans));
      if (leg.length == 0)
        {
          leg.start = course->length;
          leg.length = leg.survey->length;
        }
      course->length = leg.start + leg.length;
      g_array_append_val (course->legs, leg);
    }
  return course;
}

static BtCourse *
course_of_selected (const GArray *entries, BtId analysis, const BtSelection *selection,
                    const BtCourse *previous)
{
  g_autoptr (GArray) selected = g_array_new (FALSE, FALSE, sizeof (Entry));
  BtCourse *course;

  for (guint i = 0; selection && i < entries->len; i++)
    if (bt_selection_has_shape (selection, g_array_index (entries, Entry, i).leg.shape))
      g_array_append_val (selected, g_array_index (entries, Entry, i));
  course = course_new (selected->len > 0 ? selected : entries, analysis, previous);
  course->partial = course->legs->len < entries->len;
  return course;
}

BtCourse *
bt_course_of_outcome (const BtOutcome *outcome, const BtSelection *selection,
                      const BtCourse *previous)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (Entry));

  for (int i = 0; i < outcome->n_parts; i++)
    {
      const BtPart *part = outcome->parts[i];

      for (int j = 0; j < part->result->n_paths; j++)
        {
          const BtResultPath *path = &part->result->paths[j];
          Entry entry = { path->path,
                          part->result,
                          path,
                          { .shape = part->shapes[path->source], .path = entries->len } };

          g_array_append_val (entries, entry);
        }
    }
  return course_of_selected (entries, outcome->analysis->id, selection, previous);
}

BtCourse *
bt_course_of_shapes (BtShape *const *shapes, int n_shapes, const BtSelection *selection,
                     const BtCourse *previous)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (Entry));

  for (int i = 0; i < n_shapes; i++)
    for (int j = 0; j < shapes[i]->n_paths && !shapes[i]->hidden; j++)
      {
        Entry entry = { shapes[i]->paths[j], .leg = { .shape = shapes[i]->id, .path = j } };

        g_array_append_val (entries, entry);
      }
  return course_of_selected (entries, 0, selection, previous);
}

/* The path of the result that stands for the same curve as the leg, or -1. The search starts at
 * `guess`, which is right while the two have their paths in one order. */
static int
match_path (const BtLeg *leg, const BtResult *result, int guess)
{
  BtVec start = leg->survey->stations[0].point;
  double least = SAME_START * leg->length;
  int best = -1;

  for (int i = 0; i < result->n_paths && least > 0; i++)
    {
      int index = (guess + i) % result->n_paths;
      const BtResultPath *path = &result->paths[index];
      double distance = bt_vec_distance (start, bt_path_start (path->path));

      if (distance < least && (i < MOST_SEARCHED || distance <= result->error))
        {
          least = distance <= result->error ? 0 : distance;
          best = index;
        }
    }
  return best;
}

BtCourse *
bt_course_alongside (const BtCourse *course, BtResult *result)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  int guess = 0;

  for (guint i = 0; i < course->legs->len; i++)
    {
      int index = match_path (bt_course_leg (course, i), result, guess);
      Entry entry = { .result = result, .leg = *bt_course_leg (course, i) };

      if (index < 0)
        continue;
      entry.in_result = &result->paths[index];
      entry.path = entry.in_result->path;
      g_array_append_val (entries, entry);
      guess = index + 1;
    }
  return course_new (entries, 0, NULL);
}

static void
clear_course (gpointer data)
{
  g_array_unref (((BtCourse *) data)->legs);
}

void
bt_course_unref (BtCourse *course)
{
  g_atomic_rc_box_release_full (course, clear_course);
}

/* How far a value is from low to high; 0 if they are equal. */
static double
share_between (double low, double high, double value)
{
  return high > low ? CLAMP ((value - low) / (high - low), 0, 1) : 0;
}

double
bt_leg_length_at (const BtLeg *leg, const BtStation *station)
{
  return leg->start + leg->length * share_between (0, leg->survey->length, station->length);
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
  share = share_between (0, behind + bt_vec_distance (station.point, b->point), behind);
  station.length = a->length + share * (b->length - a->length);
  return station;
}

/* The first of the two neighbouring stations between which `is_before` stops holding. */
static const BtStation *
search_stations (const BtSurvey *survey, const BtStation *key,
                 gboolean (*is_before) (const BtStation *station, const BtStation *key))
{
  int low = 0, high = survey->n_stations - 1;

  while (high - low > 1)
    {
      int middle = low + (high - low) / 2;

      if (is_before (&survey->stations[middle], key))
        low = middle;
      else
        high = middle;
    }
  return &survey->stations[low];
}

static gboolean
is_shorter (const BtStation *station, const BtStation *key)
{
  return station->length <= key->length;
}

static gboolean
is_earlier (const BtStation *station, const BtStation *key)
{
  return station->place.span < key->place.span
         || (station->place.span == key->place.span && station->place.t <= key->place.t);
}

const BtLeg *
bt_course_locate (const BtCourse *course, double length, BtPlace *place)
{
  for (guint i = 0; i < course->legs->len && length >= 0; i++)
    {
      const BtLeg *leg = bt_course_leg (course, i);
      BtStation key = { length - leg->start };
      const BtStation *a;

      if (length > leg->start + leg->length)
        continue;
      a = search_stations (leg->survey, &key, is_shorter);
      *place = a->place;
      place->t += (a[1].place.t - a->place.t) * share_between (a->length, a[1].length, key.length);
      return leg;
    }
  return NULL;
}

static double
length_on_leg (const BtLeg *leg, BtPlace place)
{
  BtStation key = { .place = place };
  const BtStation *a = search_stations (leg->survey, &key, is_earlier);

  key.length =
      a->length + (a[1].length - a->length) * share_between (a->place.t, a[1].place.t, place.t);
  return bt_leg_length_at (leg, &key);
}

double
bt_course_length_at (const BtCourse *course, BtId shape, int path, BtPlace place)
{
  for (guint i = 0; i < course->legs->len; i++)
    {
      const BtLeg *leg = bt_course_leg (course, i);

      if (leg->path == path && shape == (course->analysis ? 0 : leg->shape))
        return length_on_leg (leg, place);
    }
  return NAN;
}

/* A station at a joint stands for the spans on both sides of it. */
static BtPlace
nearest_beside (const BtPath *path, int span, BtVec point)
{
  BtPlace best = { span, 0 };
  double least = HUGE_VAL, distance;

  for (int i = MAX (span - 1, 0); i <= MIN (span + 1, path->n_spans - 1); i++)
    {
      double t = bt_span_nearest (&path->spans[i], point, &distance);

      if (distance < least)
        {
          least = distance;
          best = (BtPlace){ i, t };
        }
    }
  return best;
}

double
bt_course_length_near (const BtCourse *course, BtId shape, BtVec point)
{
  const BtLeg *best = NULL;
  double least = HUGE_VAL;
  int span = 0;

  for (guint i = 0; i < course->legs->len; i++)
    {
      const BtLeg *leg = bt_course_leg (course, i);

      if ((shape && leg->shape != shape)
          || bt_box_distance (leg->survey->path->hull, point) > least)
        continue;
      for (int k = 0; k < leg->survey->n_stations; k++)
        {
          double distance = bt_vec_distance (leg->survey->stations[k].point, point);

          if (distance < least)
            {
              least = distance;
              best = leg;
              span = leg->survey->stations[k].place.span;
            }
        }
    }
  return best ? length_on_leg (best, nearest_beside (best->survey->path, span, point))
              : (double) NAN;
}
