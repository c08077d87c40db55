/* What each offset method promises beyond the tolerance. */
#include "approx/measure.h"
#include "approx/memo.h"
#include "geom/hausdorff.h"
#include "support/curves.h"
#include "support/oracle.h"

static BtResult *
offset_of (BtPath *path, const char *method, int degree, double distance, double tolerance)
{
  BtSettings settings = bt_test_settings (BT_JOB_OFFSET, method, tolerance);

  settings.degree = degree;
  settings.distance = distance;
  return bt_test_approximate (path, &settings);
}

/* Turns left by a quarter, without inflection. */
static BtPath *
quarter_bend (void)
{
  return BT_TEST_BEZIER ({ 0, 0 }, { 40, 0 }, { 100, 30 }, { 100, 80 });
}

/* The example of Cheng and Wang 2006. */
static BtPath *
rational_cubic (void)
{
  return bt_test_bezier ((BtVec[]){ { -3, -2 }, { -1.5, 2.5 }, { 1, -2.5 }, { 2.5, 2.25 } },
                         (double[]){ 0.1, 0.2, 0.3, 0.1 }, 4);
}

static int
count_marks (const BtResult *result, BtMarkKind kind)
{
  int count = 0;

  for (int i = 0; i < result->n_marks; i++)
    count += result->marks[i].kind == kind;
  return count;
}

/* Without cusps, convolution keeps the distance of the circle's approximant, here ε(π/4). */
static void
test_convolution_keeps_the_distance (void)
{
  static const struct
  {
    const char *method;
    int degree, pieces, result_degree;
    double error;
  } rows[] = {
    { "ln", 2, 1, 7, 0.0606601717798 },   { "ln", 4, 1, 11, 0.0164659979557 },
    { "ln", 6, 1, 15, 0.0054174544996 },  { "ln", 8, 1, 19, 0.0019647846696 },
    { "ln", 10, 1, 23, 0.0007563502291 }, { "quadratic-biarc", 0, 2, 7, 0.0168470730339 },
  };
  g_autoptr (BtPath) bend = quarter_bend ();

  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      g_autoptr (BtResult) result = offset_of (bend, rows[i].method, rows[i].degree, -10, 1);
      const BtPath *path = result->paths[0].path;

      g_assert_cmpint (result->pieces, ==, rows[i].pieces);
      g_assert_cmpint (path->spans[0].degree, ==, rows[i].result_degree);
      g_assert_cmpfloat_with_epsilon (result->bound, 10 * rows[i].error, 1e-8);
      g_assert_cmpfloat_with_epsilon (result->error, 10 * rows[i].error, 1e-7);
      g_assert_cmpfloat_with_epsilon (bt_oracle_error (bend, -10, path, 1e-5), 10 * rows[i].error,
                                      1e-4);
    }
}

static void
test_ln_splits_into_equal_turns (void)
{
  g_autoptr (BtPath) bend = quarter_bend ();
  /* 10·ε(π/12) is 2.0e-4, and 10·ε(π/8) is 2.3e-3. */
  g_autoptr (BtResult) result = offset_of (bend, "ln", 4, -10, 1e-3);
  const BtPath *path = result->paths[0].path;

  g_assert_cmpint (result->pieces, ==, 3);
  g_assert_cmpint (count_marks (result, BT_MARK_TOLERANCE), ==, 2);
  for (int i = 0; i < 3; i++)
    g_assert_cmpfloat_with_epsilon (
        bt_vec_angle (bt_span_tangent (&path->spans[i], 0), bt_span_tangent (&path->spans[i], 1)),
        G_PI / 6, 1e-12);
}

static void
test_convolutions_keep_curvature (void)
{
  static const char *const methods[] = { "ln", "quadratic-biarc" };
  g_autoptr (BtPath) bend = quarter_bend ();

  for (guint k = 0; k < G_N_ELEMENTS (methods); k++)
    {
      g_autoptr (BtResult) result = offset_of (bend, methods[k], 0, -10, 1e-3);
      const BtPath *path = result->paths[0].path;

      for (int i = 1; i < path->n_spans; i++)
        g_assert_cmpfloat_with_epsilon (bt_span_curvature (&path->spans[i - 1], 1),
                                        bt_span_curvature (&path->spans[i], 0), 1e-10);
    }
}

static void
test_ln_marks_inflections_and_cusps (void)
{
  g_autoptr (BtPath) wave = BT_TEST_BEZIER ({ 0, 0 }, { 50, 0 }, { 50, 40 }, { 100, 40 });
  g_autoptr (BtPath) parabola = BT_TEST_BEZIER ({ -1, 1 }, { 0, -1 }, { 1, 1 });
  g_autoptr (BtResult) beside = offset_of (wave, "ln", 4, 1, 1);
  g_autoptr (BtResult) inside = offset_of (parabola, "ln", 4, 1, 1);
  /* On y = x² the radius of curvature is 1 where (1 + 4x²)^(3/2) = 2. */
  double x = sqrt (cbrt (4) - 1) / 2, cusp_x = x - 2 * x / cbrt (2);

  g_assert_cmpint (beside->n_marks, ==, 1);
  g_assert_cmpint (beside->marks[0].kind, ==, BT_MARK_INFLECTION);
  g_assert_cmpfloat_with_epsilon (bt_vec_distance (beside->marks[0].point, bt_vec (50, 20)), 1,
                                  1e-12);
  g_assert_cmpint (count_marks (inside, BT_MARK_CUSP), ==, 2);
  g_assert_cmpfloat_with_epsilon (inside->marks[0].point.x, -cusp_x, 1e-12);
}

static void
test_jacobi_gives_the_papers_table (void)
{
  static const struct
  {
    int degree;
    double error;
  } rows[] = {
    { 3, 0.209116 },    { 5, 0.0570653 },   { 8, 0.00998247 },  { 10, 0.00351808 },
    { 13, 9.34505e-4 }, { 15, 4.36448e-4 }, { 18, 1.37657e-4 }, { 20, 1.02314e-4 },
    { 23, 3.03611e-5 }, { 24, 1.81027e-5 },
  };
  g_autoptr (BtPath) source = rational_cubic ();
  BtSettings settings = bt_test_settings (BT_JOB_OFFSET, "jacobi", 0);

  settings.distance = 0.5;
  settings.pieces = 1;
  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      g_autoptr (BtResult) result = NULL;
      double most = 0;

      settings.degree = rows[i].degree;
      result = bt_test_approximate (source, &settings);
      for (int k = 0; k <= 2000; k++)
        {
          BtVec velocity, point = bt_oracle_point (&source->spans[0], k / 2000.0, &velocity);
          BtVec arm =
              bt_vec_sub (bt_span_point (&result->paths[0].path->spans[0], k / 2000.0), point);

          g_assert_cmpfloat_with_epsilon (bt_vec_dot (arm, bt_vec_unit (velocity)), 0, 1e-11);
          most = fmax (most, fabs (bt_vec_length (arm) - 0.5));
        }
      g_assert_cmpfloat_with_epsilon (most / rows[i].error, 1, 5e-4);
      g_assert_cmpfloat (result->bound, >=, most);
      g_assert_cmpfloat (result->bound, <, 1.05 * most);
    }
}

static void
test_jacobi_reuses_its_fit (void)
{
  g_autoptr (BtPath) source = rational_cubic ();
  g_autoptr (BtMemo) memo = bt_memo_new ();
  BtSettings settings = bt_test_settings (BT_JOB_OFFSET, "jacobi", 1e-5);
  gsize n_fits = 0;

  for (int step = 0; step < 3; step++)
    {
      g_autoptr (BtResult) remembered = NULL;
      g_autoptr (BtResult) fresh = NULL;

      settings.distance = 0.5 - 0.4 * step;
      remembered =
          bt_approximate (&(BtSource){ source }, 1, &settings, &(BtContext){ .memo = memo }, NULL);
      fresh = bt_test_approximate (source, &settings);
      g_assert_true (bt_path_equal (remembered->paths[0].path, fresh->paths[0].path));
      n_fits = step == 0 ? bt_memo_n_stored (memo) : n_fits;
      g_assert_cmpuint (n_fits, >, 1);
      g_assert_cmpuint (bt_memo_n_stored (memo), ==, n_fits);
    }
}

static void
test_parabola_is_exact (void)
{
  static const double heights[] = { 80, 1e-6 };

  for (guint i = 0; i < G_N_ELEMENTS (heights); i++)
    {
      g_autoptr (BtPath) source = BT_TEST_BEZIER ({ 0, 0 }, { 20, heights[i] }, { 100, 0 });
      g_autoptr (BtResult) result = offset_of (source, "parabola", 0, 7, 1e-6);
      const BtSpan *span = &result->paths[0].path->spans[0];

      g_assert_cmpint (result->pieces, ==, 1);
      g_assert_cmpint (span->degree, ==, 6);
      for (int k = 0; k <= 20; k++)
        {
          double distance;

          bt_path_nearest (source, bt_span_point (span, k / 20.0), &distance);
          g_assert_cmpfloat_with_epsilon (distance, 7, 1e-12);
        }
    }
}

static void
test_cubic_needs_few_pieces (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  int pieces = 0;

  for (int i = 0; i < 200; i++)
    {
      g_autoptr (BtPath) source = bt_test_random_path (random, BT_KIND_CUBIC);
      g_autoptr (BtResult) result = offset_of (source, "cubic", 0, 2, 0.001);

      pieces += result->pieces;
    }
  g_assert_cmpfloat (pieces / 200.0, <=, 5.2);
}

static void
test_cubic_measure_finds_every_peak (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);

  for (int i = 0; i < 400; i++)
    {
      g_autoptr (BtPath) source = bt_test_random_path (random, i % BT_N_KINDS);
      g_autoptr (BtResult) result =
          offset_of (source, "cubic", 0, g_rand_double_range (random, -20, 20), 0.003);
      const BtResultPath *own = &result->paths[0];

      for (int k = 0; k < own->path->n_spans; k++)
        g_assert_cmpfloat_with_epsilon (
            own->pieces[k].error,
            bt_measure (&own->track, own->pieces[k].u0, own->pieces[k].u1, &own->path->spans[k])
                .error,
            1e-5);
    }
}

static void
test_conversion_takes_any_degree (void)
{
  g_autoptr (BtPath) source = rational_cubic ();
  g_autoptr (BtResult) high = offset_of (source, "ln", 12, 0.2, 1e-3);
  g_autoptr (BtResult) cubics = offset_of (high->paths[0].path, "cubic", 0, 0, 1e-4);

  g_assert_cmpint (high->paths[0].path->spans[0].degree, ==, 51);
  g_assert_cmpint (cubics->paths[0].path->spans[0].degree, ==, 3);
  g_assert_cmpfloat (bt_hausdorff (&high->paths[0].path, 1, &cubics->paths[0].path, 1, 1e-5), <=,
                     cubics->error);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/offsets/convolution/keeps-the-circles-distance",
                   test_convolution_keeps_the_distance);
  g_test_add_func ("/offsets/convolution/keeps-curvature-continuous",
                   test_convolutions_keep_curvature);
  g_test_add_func ("/offsets/ln/splits-into-equal-turns", test_ln_splits_into_equal_turns);
  g_test_add_func ("/offsets/ln/marks-inflections-and-cusps", test_ln_marks_inflections_and_cusps);
  g_test_add_func ("/offsets/jacobi/gives-the-papers-table", test_jacobi_gives_the_papers_table);
  g_test_add_func ("/offsets/jacobi/reuses-its-fit-for-another-distance",
                   test_jacobi_reuses_its_fit);
  g_test_add_func ("/offsets/parabola/is-exact-for-a-quadratic", test_parabola_is_exact);
  g_test_add_func ("/offsets/cubic/needs-few-pieces", test_cubic_needs_few_pieces);
  g_test_add_func ("/offsets/cubic/quick-measure-finds-every-peak",
                   test_cubic_measure_finds_every_peak);
  g_test_add_func ("/offsets/cubic/converts-any-degree", test_conversion_takes_any_degree);
  return g_test_run ();
}
