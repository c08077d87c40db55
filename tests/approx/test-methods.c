/* What every row of the method table must do, on every kind of hard input. */
#include "geom/limits.h"
#include "support/curves.h"
#include "support/oracle.h"

/* The oracle's precision, as a share of the tolerance. */
#define FINENESS 0.01

/* Rounds of all kinds: a quick run, and one for `-m thorough`. */
#define ROUNDS (g_test_thorough () ? 150 : 1)

typedef struct
{
  BtPath *path;
  BtSettings settings;
} Case;

static void
case_clear (Case *c)
{
  bt_path_unref (c->path);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Case, case_clear)

static BtPath *
random_source (GRand *random, const BtMethod *method, BtKind kind)
{
  if (method->job == BT_JOB_CIRCLE && kind != BT_KIND_MIXED)
    return bt_circle_path (50, g_rand_double_range (random, 0.01, 6.28));
  return bt_test_random_path (random, kind);
}

/* The same seed gives every method the same curve. */
static Case
random_case (const BtMethod *method, int seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  BtAffine map = seed / BT_N_KINDS % 2 == seed % 2 ? bt_affine_identity ()
                                                   : bt_test_random_similarity (random);
  double scale = sqrt (fabs (bt_affine_determinant (map)));
  g_autoptr (BtPath) plain = random_source (random, method, seed % BT_N_KINDS);
  g_autoptr (BtPath) turned =
      g_rand_boolean (random) ? bt_path_reverse (plain) : bt_path_ref (plain);
  Case c = { bt_path_transform (turned, map), bt_test_settings (method->job, method->name, 0) };

  c.settings.tolerance = scale * pow (10, g_rand_double_range (random, -2.3, -0.5));
  c.settings.distance =
      method->job == BT_JOB_OFFSET ? scale * g_rand_double_range (random, -30, 30) : 0;
  if (method->degrees.most)
    c.settings.degree =
        method->degrees.least + method->degrees.step * g_rand_int_range (random, 0, 3);
  g_test_message ("seed %d", seed);
  return c;
}

static void
assert_connected (const BtResultPath *own)
{
  g_assert_cmpfloat (own->pieces[0].u0, ==, 0);
  g_assert_cmpfloat (own->pieces[own->path->n_spans - 1].u1, ==, own->track.n_stretches);
  for (int i = 1; i < own->path->n_spans; i++)
    {
      g_assert_true (bt_vec_equal (bt_span_end (&own->path->spans[i - 1]),
                                   bt_span_start (&own->path->spans[i])));
      g_assert_cmpfloat_with_epsilon (own->pieces[i].u0, own->pieces[i - 1].u1, 1e-12);
    }
}

static void
test_error_within_bound_within_tolerance (gconstpointer data)
{
  const BtMethod *method = data;

  for (int seed = 0; seed < ROUNDS * BT_N_KINDS; seed++)
    {
      g_auto (Case) c = random_case (method, seed);
      g_autoptr (BtResult) result = bt_test_approximate (c.path, &c.settings);
      double tolerance = c.settings.tolerance;

      g_assert_cmpint (result->n_paths, ==, 1);
      assert_connected (&result->paths[0]);
      g_assert_cmpfloat (
          bt_oracle_error (c.path, c.settings.distance, result->paths[0].path, FINENESS * tolerance)
              / tolerance,
          <=, result->error / tolerance + 2 * FINENESS);
      g_assert_cmpfloat (result->error, <=, tolerance);
      if (method->flags & BT_METHOD_PROVES_BOUND)
        {
          g_assert_cmpfloat (result->error, <=, result->bound);
          g_assert_cmpfloat (result->bound, <=, tolerance);
        }
      else
        g_assert_true (isnan (result->bound));
    }
}

static BtPath *
plain_source (const BtMethod *method)
{
  if (method->job == BT_JOB_CIRCLE)
    return bt_circle_path (50, 2);
  return BT_TEST_BEZIER ({ 0, 0 }, { 30, 60 }, { 70, -20 }, { 120, 40 }, { 150, 0 });
}

static void
test_has_no_kinks (gconstpointer data)
{
  const BtMethod *method = data;
  g_autoptr (BtPath) source = plain_source (method);
  BtSettings settings = bt_test_settings (method->job, method->name, 1e-6);
  g_autoptr (BtResult) result = bt_test_approximate (source, &settings);
  const BtPath *path = result->paths[0].path;

  for (int i = 1; i < path->n_spans; i++)
    g_assert_cmpfloat (bt_span_kink (&path->spans[i - 1], &path->spans[i]), <, 1e-7);
}

static void
test_count_is_met (gconstpointer data)
{
  const BtMethod *method = data;
  g_autoptr (BtPath) source = plain_source (method);
  BtSettings settings = bt_test_settings (method->job, method->name, 0);

  settings.distance = method->job == BT_JOB_OFFSET ? 5 : 0;
  for (settings.pieces = 8; settings.pieces <= 14; settings.pieces += 6)
    {
      g_autoptr (BtResult) result = bt_test_approximate (source, &settings);
      double precision = fmax (FINENESS * result->error, 1e-4);

      g_assert_cmpint (result->pieces, ==, settings.pieces);
      assert_connected (&result->paths[0]);
      g_assert_cmpfloat (
          bt_oracle_error (source, settings.distance, result->paths[0].path, precision), <=,
          result->error + 2 * precision);
    }
}

static void
add_test (const BtMethod *method, const char *name, GTestDataFunc function)
{
  g_autofree char *path =
      g_strdup_printf ("/methods/%s/%s/%s", bt_job_names[method->job], method->name, name);

  g_test_add_data_func (path, method, function);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (const BtMethod *const *method = bt_methods (); *method; method++)
    {
      add_test (*method, "error-within-bound-within-tolerance",
                test_error_within_bound_within_tolerance);
      add_test (*method, "count-is-met", test_count_is_met);
      if (!((*method)->flags & BT_METHOD_HAS_KINKS))
        add_test (*method, "has-no-kinks", test_has_no_kinks);
    }
  return g_test_run ();
}
