/* Lays surveys end to end, and finds places by the length along them. */
#include "render/plot/course.h"

/* A course has about this many stations, a few to a pixel… */
#define STATIONS 2000

/* …but enough in each piece to show its waves, unless that comes to more than the most. Past that,
 * pieces are far narrower than a pixel, and zooming in adds stations where they are seen. */
#define STATIONS_PER_PIECE 16
#define MOST_STATIONS 100000

/* Paths of two results stand for one true curve if their starts are within this share of its
 * length. They are equal but while one result lags behind in a drag. */
#define SAME_START 0.1

/* Past this many paths, matching every one with every other takes longer than it is worth. */
#define MOST_SEARCHED 2000

/* A path that waits for its survey. */
typedef struct
{
  BtPath *path;
  BtResult *result;
  const BtResultPath *in_result;
  BtLeg leg;
} Entry;

static void
clear_leg (gpointer data)
{
  bt_survey_unref (((BtLeg *) data)->survey);
}

/* An earlier survey of the path serves if it is about as dense as is wanted now. */
static BtSurvey *
find_survey (GHashTable *earlier, const Entry *entry, int wanted)
{
  BtSurvey *survey = g_hash_table_lookup (earlier, entry->path);

  if (survey && survey->in_result == entry->in_result && survey->wanted >= wanted / 2
      && survey->wanted / 2 <= wanted)
    return bt_survey_ref (survey);
  return bt_survey_new (entry->path, entry->result, entry->in_result, wanted);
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

double
bt_leg_length_at (const BtLeg *leg, const BtStation *station)
{
  return leg->start + leg->length * bt_share_between (0, leg->survey->length, station->length);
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
      place->t +=
          (a[1].place.t - a->place.t) * bt_share_between (a->length, a[1].length, key.length);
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
      a->length + (a[1].length - a->length) * bt_share_between (a->place.t, a[1].place.t, place.t);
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
