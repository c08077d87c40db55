/* Requests as a whole: refusals, cancelling, passes and threads. */
#include "geom/limits.h"
#include "support/curves.h"

static void
assert_refused (BtPath *path, const BtSettings *settings, BtError code, const char *words)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (bt_approximate (&(BtSource){ path }, 1, settings, NULL, &error));
  g_assert_error (error, BT_ERROR, (int) code);
  g_assert_nonnull (strstr (error->message, words));
}

static BtPath *
wave (void)
{
  return BT_TEST_BEZIER ({ 0, 0 }, { 50, 0 }, { 50, 40 }, { 100, 40 });
}

static void
test_settings_out_of_range_name_it (void)
{
  g_autoptr (BtPath) path = wave ();
  BtSettings settings = bt_test_settings (BT_JOB_OFFSET, "ln", 0.01);

  settings.degree = 5;
  assert_refused (path, &settings, BT_ERROR_SETTING, "even degree from 2 to 20");
  settings.degree = 4;
  settings.pieces = 1;
  assert_refused (path, &settings, BT_ERROR_SETTING, "from 2 to");
  settings.pieces = 0;
  settings.tolerance = NAN;
  assert_refused (path, &settings, BT_ERROR_SETTING, "tolerance");
}

static void
test_limits_are_named (void)
{
  g_autoptr (BtPath) path = wave ();
  BtSettings settings = bt_test_settings (BT_JOB_OFFSET, "cubic", 9e-11);

  assert_refused (path, &settings, BT_ERROR_LIMIT, "1e-12 of the largest coordinate");
}

static void
test_cancelled_work_gives_no_result (void)
{
  g_autoptr (BtPath) path = wave ();
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  BtSettings settings = bt_settings_default (BT_JOB_QUADS);

  g_cancellable_cancel (cancellable);
  g_assert_null (
      bt_approximate (&(BtSource){ path }, 1, &settings, &(BtContext){ cancellable }, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void
test_passes_clear_a_pocket (void)
{
  g_autoptr (BtPath) disc = bt_circle_path (10, 2 * G_PI);
  BtSettings settings = bt_settings_default (BT_JOB_OFFSET);
  g_autoptr (BtResult) result = NULL;

  settings.distance = -1;
  settings.step = 4;
  settings.passes = 100;
  result = bt_test_approximate (disc, &settings);
  g_assert_cmpint (result->n_paths, ==, 3);
  for (int i = 0; i < 3; i++)
    {
      g_assert_cmpint (result->paths[i].pass, ==, i);
      g_assert_cmpfloat_with_epsilon (bt_path_length (result->paths[i].path),
                                      2 * G_PI * (9 - 4 * i), 1e-9);
    }
}

static void
test_threads_change_nothing (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);
  g_autoptr (GPtrArray) paths = bt_path_array_new ();
  BtSettings settings = bt_test_settings (BT_JOB_OFFSET, "cubic", 0.01);
  g_autoptr (BtResult) alone = NULL;
  g_autoptr (BtResult) together = NULL;
  BtSource sources[300] = { 0 };

  for (guint i = 0; i < G_N_ELEMENTS (sources); i++)
    g_ptr_array_add (paths, sources[i].path = bt_test_random_path (random, i % BT_N_KINDS));
  alone = bt_approximate (sources, paths->len, &settings, NULL, NULL);
  together =
      bt_approximate (sources, paths->len, &settings, &(BtContext){ .parallel = TRUE }, NULL);

  g_assert_cmpint (together->n_paths, ==, paths->len);
  g_assert_cmpfloat (together->error, ==, alone->error);
  for (int i = 0; i < alone->n_paths; i++)
    {
      g_assert_cmpint (together->paths[i].source, ==, i);
      g_assert_true (bt_path_equal (alone->paths[i].path, together->paths[i].path));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/approximate/settings-out-of-range-name-it",
                   test_settings_out_of_range_name_it);
  g_test_add_func ("/approximate/limits-are-named", test_limits_are_named);
  g_test_add_func ("/approximate/cancelled-work-gives-no-result",
                   test_cancelled_work_gives_no_result);
  g_test_add_func ("/approximate/passes-clear-a-pocket", test_passes_clear_a_pocket);
  g_test_add_func ("/approximate/threads-change-nothing", test_threads_change_nothing);
  return g_test_run ();
}
