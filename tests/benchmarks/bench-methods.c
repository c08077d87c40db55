/* Pieces and time of each method on one thread.
 *
 *   bench-methods [CURVES.json [JOB METHOD]]
 *
 * Without a file it makes 1,000 random cubics in a square of side 1,000. Offsets are raw, by 20,
 * and the tolerance is 0.01. The time is the least CPU time of several runs. */

#include "io/format.h"
#include "support/clock.h"
#include "support/curves.h"

#define N_CUBICS 1000
#define LEAST_RUNS 3
#define MILLISECONDS_PER_METHOD 1000.0

static void
add_random_cubics (GPtrArray *paths)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (int i = 0; i < N_CUBICS; i++)
    {
      g_autoptr (BtPath) cubic = bt_test_random_path (random, BT_KIND_CUBIC);

      g_ptr_array_add (paths, bt_path_transform (cubic, bt_affine_scaling (10, 10)));
    }
}

static void
add_file (GPtrArray *paths, const char *name)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GFile) file = g_file_new_for_commandline_arg (name);
  BtReadOptions options = BT_READ_OPTIONS_INIT;
  g_auto (BtReadReport) report = { 0 };
  g_autoptr (BtDocument) document = bt_read_file (file, &options, &report, NULL, &error);

  g_assert_no_error (error);
  for (int i = 0; i < document->n_shapes; i++)
    for (int k = 0; k < document->shapes[i]->n_paths; k++)
      g_ptr_array_add (paths, bt_path_ref (document->shapes[i]->paths[k]));
}

static void
run (const BtMethod *method, const BtSource *sources, int n_sources)
{
  BtSettings settings = bt_test_settings (method->job, method->name, 0.01);
  double began = bt_test_cpu_time (), least = HUGE_VAL, pieces = 0, worst = 0;

  settings.distance = 20;
  for (int i = 0; i < LEAST_RUNS || bt_test_cpu_time () - began < MILLISECONDS_PER_METHOD; i++)
    {
      g_autoptr (GError) error = NULL;
      double start = bt_test_cpu_time ();
      g_autoptr (BtResult) result = bt_approximate (sources, n_sources, &settings, NULL, &error);

      least = fmin (least, bt_test_cpu_time () - start);
      g_assert_no_error (error);
      pieces = result->pieces;
      worst = result->error;
    }
  g_print ("%-7s %-16s %7.3f pieces %9.2f us per curve, error %.5f\n", bt_job_names[method->job],
           method->name, pieces / n_sources, least / n_sources * 1e3, worst);
}

int
main (int argc, char **argv)
{
  g_autoptr (GPtrArray) paths = bt_path_array_new ();
  g_autofree BtSource *sources = NULL;

  if (argc > 1)
    add_file (paths, argv[1]);
  else
    add_random_cubics (paths);
  sources = g_new0 (BtSource, paths->len);
  for (guint i = 0; i < paths->len; i++)
    sources[i].path = paths->pdata[i];

  for (const BtMethod *const *method = bt_methods (); *method; method++)
    if (argc > 3 ? g_str_equal (argv[2], bt_job_names[(*method)->job])
                       && g_str_equal (argv[3], (*method)->name)
                 : (*method)->job != BT_JOB_CIRCLE)
      run (*method, sources, paths->len);
  return 0;
}
