/* Quadratic splines. */
#include "support/curves.h"

static BtResult *
quads_of (BtPath *path, double tolerance)
{
  BtSettings settings = bt_test_settings (BT_JOB_QUADS, "tangent", tolerance);

  return bt_test_approximate (path, &settings);
}

/* Kim and Ahn 2009, Proposition 2.3, with the maximum found by brute force. */
static double
explicit_bound (const BtVec q[3], double d0, double d1)
{
  double k = 3 * (d0 + d1) - 4, most = 0;

  for (int i = 0; i <= 10000; i++)
    {
      double s = i / 10000.0;

      most = fmax (most, fabs (bt_square (s * (1 - s))
                               * (-k * k * s * s + 2 * k * (3 * d0 - 2) * s
                                  + 3 * (4 - 4 * d1 - 3 * d0 * d0))));
    }
  return most * bt_vec_length (bt_vec_step (bt_vec_add (q[0], q[2]), q[1], -2)) / 4;
}

static void
test_bound_is_the_papers (void)
{
  static const BtVec q[] = { { 0, 0 }, { 30, 60 }, { 100, 0 } };
  static const BtVec shares[] = { { 0.5, 0.5 }, { 0.9, 0.3 }, { 0.6, 0.7333333334 }, { 1, 1 } };

  for (guint i = 0; i < G_N_ELEMENTS (shares); i++)
    {
      g_autoptr (BtPath) cubic = BT_TEST_BEZIER (q[0], bt_vec_lerp (q[0], q[1], shares[i].x),
                                                 bt_vec_lerp (q[2], q[1], shares[i].y), q[2]);
      g_autoptr (BtResult) result = quads_of (cubic, 50);

      g_assert_cmpint (result->pieces, ==, 1);
      g_assert_cmpfloat (bt_vec_distance (result->paths[0].path->spans[0].points[1], q[1]), <,
                         1e-12);
      g_assert_cmpfloat_with_epsilon (result->bound, explicit_bound (q, shares[i].x, shares[i].y),
                                      1e-6);
    }
}

static void
test_needs_few_pieces (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  int pieces = 0;

  for (int i = 0; i < 100; i++)
    {
      g_autoptr (BtPath) source = bt_test_random_path (random, BT_KIND_CUBIC);
      g_autoptr (BtResult) result = quads_of (source, 0.001);

      pieces += result->pieces;
    }
  g_assert_cmpfloat (pieces / 100.0, <=, 17);
}

static void
test_quadratics_and_lines_pass_through (void)
{
  g_autoptr (BtPath) quadratic = BT_TEST_BEZIER ({ 0.1, 0 }, { 30, 60.7 }, { 100, 0.3 });
  g_autoptr (BtPath) straight = BT_TEST_BEZIER ({ 0, 0 }, { 1, 2 }, { 7, 14 }, { 9, 18 });
  g_autoptr (BtPath) line = BT_TEST_BEZIER ({ 0, 0 }, { 9, 18 });
  g_autoptr (BtResult) same = quads_of (quadratic, 1e-6);
  g_autoptr (BtResult) flat = quads_of (straight, 1e-6);

  g_assert_true (bt_path_equal (same->paths[0].path, quadratic));
  g_assert_true (bt_path_equal (flat->paths[0].path, line));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/quads/bound-is-the-papers", test_bound_is_the_papers);
  g_test_add_func ("/quads/needs-few-pieces", test_needs_few_pieces);
  g_test_add_func ("/quads/quadratics-and-lines-pass-through",
                   test_quadratics_and_lines_pass_through);
  return g_test_run ();
}
