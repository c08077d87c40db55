/* How the time of a trimmed offset grows with the drawing, on one thread.
 *
 *   bench-trim [DRAWING [SEGMENTS]]
 *
 * Each drawing is offset at 10,000 and at 100,000 segments, with the method `cubic` and the
 * tolerance 0.01. A time is the least CPU time of several runs. Each of these is a new process, as
 * with batten-cli: else the small drawing would reuse memory that the large one has to ask for.
 * The exit status is 1 if the large one takes more than 13 times as long. */

#include "approx/approximate.h"
#include "geom/builder.h"
#include "support/clock.h"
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

/* In milliseconds. */
static double
time_offset (const Drawing *drawing, int n_segments, int n_runs)
{
  g_autoptr (GPtrArray) paths = bt_path_array_new ();
  g_autofree BtSource *sources = NULL;
  BtSettings settings = bt_settings_default (BT_JOB_OFFSET);
  double least = HUGE_VAL;

  settings.distance = drawing->distance;
  drawing->draw (paths, n_segments);
  sources = g_new0 (BtSource, paths->len);
  for (guint i = 0; i < paths->len; i++)
    sources[i].path = paths->pdata[i];
  for (int i = 0; i < n_runs; i++)
    {
      g_autoptr (GError) error = NULL;
      double start = bt_test_cpu_time ();
      g_autoptr (BtResult) result = bt_approximate (sources, paths->len, &settings, NULL, &error);

      g_assert_no_error (error);
      least = fmin (least, bt_test_cpu_time () - start);
    }
  return least;
}

static double
time_in_new_process (const char *program, const Drawing *drawing, const char *size)
{
  const char *command[] = { program, drawing->name, size, NULL };
  g_autoptr (GError) error = NULL;
  g_autofree char *output = NULL;
  int status;

  if (g_spawn_sync (NULL, (char **) command, NULL, 0, NULL, NULL, &output, NULL, &status, &error))
    g_spawn_check_wait_status (status, &error);
  g_assert_no_error (error);
  return g_ascii_strtod (output, NULL);
}

/* The sizes take turns, so that a busy spell of the machine hits both. */
static gboolean
compare_sizes (const char *program, const Drawing *drawing)
{
  double small = HUGE_VAL, large = HUGE_VAL;

  for (int i = 0; i < N_ROUNDS; i++)
    {
      small = fmin (small, time_in_new_process (program, drawing, G_STRINGIFY (SMALL)));
      large = fmin (large, time_in_new_process (program, drawing, G_STRINGIFY (LARGE)));
    }
  g_print ("%-15s %7.1f ms, %7.1f ms: %5.2f times\n", drawing->name, small, large, large / small);
  return large <= MOST_RATIO * small;
}

int
main (int argc, char **argv)
{
  gboolean linear = TRUE;

  if (argc == 1)
    g_print ("%-15s %7.3f ms\n", "one letter",
             time_offset (&drawings[0], BT_LETTER_SEGMENTS, LETTER_RUNS));
  for (guint i = 0; i < G_N_ELEMENTS (drawings); i++)
    {
      if (argc > 1 && !g_str_equal (argv[1], drawings[i].name))
        continue;
      if (argc > 2)
        g_print ("%g\n", time_offset (&drawings[i], g_ascii_strtoll (argv[2], NULL, 10), 1));
      else
        linear &= compare_sizes (argv[0], &drawings[i]);
    }
  return !linear;
}
