/* How the time of a trimmed offset grows with the drawing, on one thread.
 *
 *   bench-trim [DRAWING]
 *
 * Each drawing is offset at 10,000 and at 100,000 segments, with the method `cubic` and the
 * tolerance 0.01, and then only trimmed, without a method. A time is the least CPU time of several
 * runs. The exit status is 1 if the larger drawing takes more than 13 times as long to offset. */
#include <time.h>

#include "approx/approximate.h"
#include "approx/trim/region.h"
#include "geom/builder.h"
#include "support/letters.h"

#define SMALL 10000
#define LARGE 100000
#define MOST_RATIO 13
#define N_ROUNDS 5
#define LETTER_RUNS 200

/* The length of a segment of the long outlines. */
#define PITCH 2.0

typedef struct
{
  const char *name;
  void (*draw) (GPtrArray *paths, int n_segments);
  double distance;
} Drawing;

typedef struct
{
  double offset, trimming;
} Times;

static void
draw_letters (GPtrArray *paths, int n_segments)
{
  g_autoptr (BtDocument) document = bt_test_letters (n_segments / BT_LETTER_SEGMENTS);

  for (int i = 0; i < document->n_shapes; i++)
    for (int k = 0; k < document->shapes[i]->n_paths; k++)
      g_ptr_array_add (paths, bt_path_ref (document->shapes[i]->paths[k]));
}

/* A point of a ring of that many segments, at a place along it and a height above it. */
static BtVec
on_ring (int n_segments, double place, double height)
{
  return bt_vec_polar (n_segments * PITCH / (2 * G_PI) + height, 2 * G_PI * place / n_segments);
}

/* One outline of cubics with a corner at each node, and a loop to cut at every other. */
static void
draw_coast (GPtrArray *paths, int n_segments)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  bt_builder_move_to (builder, on_ring (n_segments, 0, 0));
  for (int i = 0; i < n_segments; i++)
    {
      double first = g_rand_double_range (random, -PITCH, PITCH);
      double second = g_rand_double_range (random, -PITCH, PITCH);

      bt_builder_cubic_to (builder, on_ring (n_segments, i + 1 / 3.0, first),
                           on_ring (n_segments, i + 2 / 3.0, second),
                           on_ring (n_segments, (i + 1) % n_segments, 0));
    }
  g_ptr_array_add (paths, bt_builder_finish (builder, TRUE));
}

/* One outline of a fixed size, which more lines only make smoother. */
static void
draw_flower (GPtrArray *paths, int n_segments)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();

  bt_builder_move_to (builder, bt_vec (100, 0));
  for (int i = 1; i < n_segments; i++)
    {
      double angle = 2 * G_PI * i / n_segments;

      bt_builder_line_to (builder, bt_vec_polar (100 + 20 * sin (12 * angle), angle));
    }
  g_ptr_array_add (paths, bt_builder_finish (builder, TRUE));
}

static const Drawing drawings[] = {
  { "letters", draw_letters, 0.5 },
  { "letters-shrunk", draw_letters, -1.8 },
  { "letters-merged", draw_letters, 6 },
  { "letters-far", draw_letters, 60 },
  { "coast", draw_coast, 1 },
  { "flower", draw_flower, 5 },
};

static double
seconds_since (clock_t start)
{
  return (double) (clock () - start) / CLOCKS_PER_SEC;
}

static double
time_offset (const BtSource *sources, int n_sources, const BtSettings *settings)
{
  g_autoptr (GError) error = NULL;
  clock_t start = clock ();
  g_autoptr (BtResult) result = bt_approximate (sources, n_sources, settings, NULL, &error);

  g_assert_no_error (error);
  return seconds_since (start);
}

static double
time_trimming (const BtSource *sources, int n_sources, const BtSettings *settings)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (BtArena) arena = bt_arena_new ();
  g_autoptr (GArray) tracks = g_array_new (FALSE, FALSE, sizeof (BtTrack));
  clock_t start = clock ();

  bt_region_offset (sources, n_sources, settings, settings->distance, &(BtContext){ 0 }, arena,
                    tracks, NULL, &error);
  g_assert_no_error (error);
  return seconds_since (start);
}

/* Lowers the least times so far by some more runs. */
static void
measure (const Drawing *drawing, int n_segments, int n_runs, Times *least)
{
  g_autoptr (GPtrArray) paths = bt_path_array_new ();
  g_autofree BtSource *sources = NULL;
  BtSettings settings = bt_settings_default (BT_JOB_OFFSET);

  settings.distance = drawing->distance;
  drawing->draw (paths, n_segments);
  sources = g_new0 (BtSource, paths->len);
  for (guint i = 0; i < paths->len; i++)
    sources[i].path = paths->pdata[i];
  for (int i = 0; i < n_runs; i++)
    {
      least->offset = fmin (least->offset, time_offset (sources, paths->len, &settings));
      least->trimming = fmin (least->trimming, time_trimming (sources, paths->len, &settings));
    }
}

/* The sizes take turns, so that a busy spell of the machine hits both. */
static gboolean
compare_sizes (const Drawing *drawing)
{
  Times small = { HUGE_VAL, HUGE_VAL }, large = small;

  for (int i = 0; i < N_ROUNDS; i++)
    {
      measure (drawing, SMALL, 1, &small);
      measure (drawing, LARGE, 1, &large);
    }
  g_print (
      "%-15s offset %7.1f ms, %7.1f ms: %5.2f times; trimming %7.1f ms, %7.1f ms: %5.2f times\n",
      drawing->name, small.offset * 1e3, large.offset * 1e3, large.offset / small.offset,
      small.trimming * 1e3, large.trimming * 1e3, large.trimming / small.trimming);
  return large.offset <= MOST_RATIO * small.offset;
}

int
main (int argc, char **argv)
{
  Times letter = { HUGE_VAL, HUGE_VAL };
  gboolean linear = TRUE;

  measure (&drawings[0], BT_LETTER_SEGMENTS, LETTER_RUNS, &letter);
  g_print ("%-15s offset %7.3f ms; trimming %7.3f ms\n", "one letter", letter.offset * 1e3,
           letter.trimming * 1e3);
  for (guint i = 0; i < G_N_ELEMENTS (drawings); i++)
    if (argc == 1 || g_str_equal (argv[1], drawings[i].name))
      linear &= compare_sizes (&drawings[i]);
  return !linear;
}
