/* The circle methods against the papers, computed from the control points that come out. */
#include "geom/bernstein.h"
#include "geom/limits.h"
#include "support/curves.h"

#define QUARTER (G_PI / 2)

static BtResult *
counted (const char *method, int degree, double sweep, int pieces)
{
  g_autoptr (BtPath) circle = bt_circle_path (1, sweep);
  BtSettings settings = bt_test_settings (BT_JOB_CIRCLE, method, 0);

  settings.degree = degree;
  settings.pieces = pieces;
  return bt_test_approximate (circle, &settings);
}

/* The samples include each span's middle and ends, where all but the cubic err most. */
static double
radial_error (const BtResult *result)
{
  const BtPath *path = result->paths[0].path;
  double most = 0;

  for (int i = 0; i < path->n_spans; i++)
    for (int k = 0; k <= 1000; k++)
      most = fmax (most, fabs (bt_vec_length (bt_span_point (&path->spans[i], k / 1000.0)) - 1));
  return most;
}

static void
assert_errors (const BtResult *result, double expected, double precision)
{
  g_assert_cmpfloat_with_epsilon (radial_error (result), expected, precision);
  g_assert_cmpfloat_with_epsilon (result->error, expected, precision);
  g_assert_cmpfloat_with_epsilon (result->bound, expected, precision);
}

static void
test_ln_distances_are_the_closed_forms (void)
{
  static const double at_quarter[] = { 0.0606601717798, 0.0164659979557, 0.0054174544996,
                                       0.0019647846696, 0.0007563502291 };

  for (int m = 1; m <= 5; m++)
    {
      g_autoptr (BtResult) result = counted ("ln", 2 * m, QUARTER, 1);

      g_assert_cmpint (result->paths[0].path->spans[0].degree, ==, 2 * m);
      assert_errors (result, at_quarter[m - 1], 1e-10);
    }
}

static void
test_ln_wide_arc (void)
{
  double c = cos (1.4);
  g_autoptr (BtResult) result = counted ("ln", 8, 2.8, 1);

  assert_errors (result, pow (1 - c, 5) * (35 + 47 * c + 25 * c * c + 5 * c * c * c) / (128 * c),
                 1e-8);
}

/* Ahn and Hoffmann 2014, equations (5) and (8). */
static void
test_ln_quartic_control_points (void)
{
  double alpha = 0.6, c = cos (alpha), u = c * c / 2, v = 1 - c * c / 3;
  g_autoptr (BtResult) result = counted ("ln", 4, 2 * alpha, 1);
  const BtVec *p = result->paths[0].path->spans[0].points;
  BtVec axis = bt_vec_polar (1, alpha);

  g_assert_cmpfloat (
      bt_vec_distance (p[1], bt_vec_lerp (bt_vec (1, 0), bt_vec_scale (axis, 1 / c), u)), <, 1e-14);
  g_assert_cmpfloat (bt_vec_distance (p[2], bt_vec_scale (axis, (1 - v) * c + v / c)), <, 1e-14);
}

/* Contact of order m means that |p|² - 1 has m + 1 zero coefficients at the end, and no more. */
static int
contact_at_start (const BtSpan *span)
{
  double x[21], y[21], square[41];
  int zeros = 0;

  bt_span_coordinates (span, bt_vec (0, 0), x, y);
  bt_bernstein_norm (x, y, span->degree, square);
  while (fabs (square[zeros] - 1) < 1e-12)
    zeros++;
  return zeros - 1;
}

static void
test_contact_has_the_claimed_order (void)
{
  g_autoptr (BtResult) biarc = counted ("quadratic-biarc", 0, QUARTER, 2);

  g_assert_cmpint (contact_at_start (&biarc->paths[0].path->spans[0]), ==, 2);
  for (int m = 1; m <= 6; m++)
    {
      g_autoptr (BtResult) result = counted ("ln", 2 * m, 2.2, 1);

      g_assert_cmpint (contact_at_start (&result->paths[0].path->spans[0]), ==, m);
    }
}

static void
test_ln_normal_is_linear (void)
{
  g_autoptr (BtResult) result = counted ("ln", 12, QUARTER, 1);

  for (int i = 0; i <= 10; i++)
    {
      BtVec normal = bt_vec_lerp (bt_vec (1, 0), bt_vec (0, 1), i / 10.0);

      g_assert_cmpfloat_with_epsilon (
          bt_vec_dot (normal, bt_span_tangent (&result->paths[0].path->spans[0], i / 10.0)), 0,
          1e-13);
    }
}

static void
test_biarc_cubic_and_exact_have_their_distances (void)
{
  g_autoptr (BtResult) biarc = counted ("quadratic-biarc", 0, QUARTER, 2);
  g_autoptr (BtResult) cubic = counted ("cubic", 0, QUARTER, 1);
  g_autoptr (BtResult) exact = counted ("exact", 0, 2 * G_PI, 3);

  assert_errors (biarc, 0.0168470730339, 1e-10);
  assert_errors (cubic, 2.7253e-4, 1e-8);
  assert_errors (exact, 0, 1e-14);
}

static void
test_c3_quartic_gives_the_papers_table (void)
{
  static const struct
  {
    double tolerance;
    int control_points;
    double error;
  } rows[] = {
    { 1e-1, 7, 0.0625 },       { 1e-2, 8, 7.627163e-3 },  { 5e-3, 9, 1.699293e-3 },
    { 1e-3, 10, 5.217733e-4 }, { 1e-4, 12, 8.524325e-5 }, { 1e-5, 16, 7.041613e-6 },
  };
  g_autoptr (BtPath) circle = bt_circle_path (1, 2 * G_PI);

  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      BtSettings settings = bt_test_settings (BT_JOB_CIRCLE, "c3-quartic", rows[i].tolerance);
      g_autoptr (BtResult) result = bt_test_approximate (circle, &settings);
      const BtPath *path = result->paths[0].path;

      g_assert_cmpint (path->n_segments, ==, 1);
      g_assert_cmpint (path->segments[0].kind, ==, BT_SEGMENT_BSPLINE);
      g_assert_cmpint (path->segments[0].n_points, ==, rows[i].control_points);
      g_assert_cmpint (result->control_points, ==, rows[i].control_points);
      assert_errors (result, rows[i].error, 1e-6 * rows[i].error);
    }
}

static BtVec
difference (const BtVec *p, int order)
{
  return order == 0 ? p[0] : bt_vec_sub (difference (p + 1, order - 1), difference (p, order - 1));
}

static void
test_c3_quartic_has_three_continuous_derivatives (void)
{
  for (int m = 1; m <= 5; m++)
    {
      double sweep = m < 3 ? 2.5 : 2 * G_PI;
      g_autoptr (BtResult) result = counted ("c3-quartic", 0, sweep, m);
      const BtPath *path = result->paths[0].path;

      g_assert_cmpint (path->segments[0].n_points, ==, m + 4);
      assert_errors (result, result->bound, 1e-9);
      for (int i = 0; i < (path->closed ? m : m - 1); i++)
        for (int order = 0; order <= 3; order++)
          g_assert_cmpfloat (bt_vec_distance (difference (path->spans[i].points + 4 - order, order),
                                              difference (path->spans[(i + 1) % m].points, order)),
                             <, 1e-13);
    }
}

static void
test_errors_fall_with_the_claimed_order (void)
{
  static const struct
  {
    const char *method;
    int degree, pieces, order;
  } rows[] = {
    { "ln", 2, 1, 4 },
    { "ln", 4, 1, 6 },
    { "ln", 6, 1, 8 },
    { "ln", 8, 1, 10 },
    { "quadratic-biarc", 0, 2, 4 },
    { "cubic", 0, 1, 6 },
    { "c3-quartic", 0, 1, 6 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      g_autoptr (BtResult) wide = counted (rows[i].method, rows[i].degree, 0.4, rows[i].pieces);
      g_autoptr (BtResult) narrow = counted (rows[i].method, rows[i].degree, 0.2, rows[i].pieces);

      g_assert_cmpfloat_with_epsilon (log2 (radial_error (wide) / radial_error (narrow)),
                                      rows[i].order, 0.05);
      g_assert_cmpint (wide->settings.method->order (rows[i].degree), ==, rows[i].order);
    }
}

static void
test_too_few_pieces_name_the_range (void)
{
  g_autoptr (BtPath) circle = bt_circle_path (1, 2 * G_PI);
  BtSettings settings = bt_test_settings (BT_JOB_CIRCLE, "ln", 0);
  g_autoptr (GError) error = NULL;

  settings.pieces = 2;
  g_assert_null (bt_approximate (&(BtSource){ circle }, 1, &settings, NULL, &error));
  g_assert_error (error, BT_ERROR, BT_ERROR_SETTING);
  g_assert_nonnull (strstr (error->message, "from 3 to"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/circles/ln/distances-are-the-closed-forms",
                   test_ln_distances_are_the_closed_forms);
  g_test_add_func ("/circles/ln/closed-form-holds-for-a-wide-arc", test_ln_wide_arc);
  g_test_add_func ("/circles/ln/quartic-has-the-papers-control-points",
                   test_ln_quartic_control_points);
  g_test_add_func ("/circles/ln/normal-is-linear", test_ln_normal_is_linear);
  g_test_add_func ("/circles/contact-has-the-claimed-order", test_contact_has_the_claimed_order);
  g_test_add_func ("/circles/biarc-cubic-and-exact-have-their-distances",
                   test_biarc_cubic_and_exact_have_their_distances);
  g_test_add_func ("/circles/c3-quartic/gives-the-papers-table",
                   test_c3_quartic_gives_the_papers_table);
  g_test_add_func ("/circles/c3-quartic/has-three-continuous-derivatives",
                   test_c3_quartic_has_three_continuous_derivatives);
  g_test_add_func ("/circles/errors-fall-with-the-claimed-order",
                   test_errors_fall_with_the_claimed_order);
  g_test_add_func ("/circles/too-few-pieces-name-the-range", test_too_few_pieces_name_the_range);
  return g_test_run ();
}
