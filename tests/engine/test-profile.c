/* Error profiles, against circles, where the distance is a difference of radii. */
#include "engine/profile.h"

#include "approx/approximate.h"
#include "support/curves.h"
#include "support/letters.h"

#define RADIUS 7.0

static void
test_a_circle_has_its_length_curvature_and_radial_error (void)
{
  g_autoptr (BtPath) circle = bt_circle_path (RADIUS, 2 * G_PI);
  BtSettings settings = bt_letter_settings (BT_JOB_CIRCLE);
  g_autoptr (BtResult) result = bt_test_approximate (circle, &settings);
  g_autoptr (BtProfile) profile = bt_profile_new (&result->paths[0], 200);

  g_assert_cmpint (profile->n_samples, >=, 200);
  g_assert_cmpfloat_with_epsilon (profile->length, 2 * G_PI * RADIUS, 1e-9);

  for (int i = 0; i < profile->n_samples; i++)
    {
      const BtSample *sample = &profile->samples[i];
      BtVec expected = bt_vec_polar (RADIUS, sample->length / RADIUS);

      /* Left of an anticlockwise circle is inside it. */
      g_assert_cmpfloat_with_epsilon (sample->error, RADIUS - bt_vec_length (sample->result_point),
                                      result->error / 100);
      g_assert_cmpfloat (bt_vec_distance (sample->point, expected), <, 1e-9);
      g_assert_cmpfloat_with_epsilon (sample->curvature, 1 / RADIUS, 1e-12);
      g_assert_cmpfloat_with_epsilon (sample->result_curvature, 1 / RADIUS, 0.05 / RADIUS);
    }
}

static void
assert_profile_matches_brute_force (const BtResultPath *path)
{
  g_autoptr (BtProfile) profile = bt_profile_new (path, 100);
  double chords = 0;
  int steps = 400 * path->track.n_stretches;

  for (int i = 0; i < steps; i++)
    chords += bt_vec_distance (bt_track_point (&path->track, i / 400.0),
                               bt_track_point (&path->track, (i + 1) / 400.0));
  g_assert_cmpfloat_with_epsilon (profile->length, chords, 1e-4 * chords);

  for (int i = 0; i < profile->n_samples; i++)
    {
      const BtSample *sample = &profile->samples[i];
      double distance;

      bt_span_nearest (&path->path->spans[sample->piece], sample->point, &distance);
      g_assert_cmpfloat_with_epsilon (fabs (sample->error), distance, 1e-9);
      g_assert_cmpfloat (sample->length, >=, profile->samples[MAX (i - 1, 0)].length);
    }
}

static void
test_every_job_agrees_with_brute_force_and_reaches_its_error (void)
{
  g_autoptr (BtDocument) document = bt_test_letters (1);

  for (BtJob job = 0; job < BT_JOB_CIRCLE; job++)
    {
      BtSettings settings = bt_letter_settings (job);
      g_autoptr (BtResult) result = bt_test_approximate (document->shapes[0]->paths[0], &settings);

      for (int i = 0; i < result->n_paths; i++)
        assert_profile_matches_brute_force (&result->paths[i]);
      g_assert_cmpfloat_with_epsilon (fabs (bt_sample_worst (result).error), result->error,
                                      result->error / 20);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/profile/a-circle-has-its-length-curvature-and-radial-error",
                   test_a_circle_has_its_length_curvature_and_radial_error);
  g_test_add_func ("/profile/every-job-agrees-with-brute-force-and-reaches-its-error",
                   test_every_job_agrees_with_brute_force_and_reaches_its_error);
  return g_test_run ();
}
