/* Polynomials, against their factors. */
#include <math.h>

#include "geom/bernstein.h"

/* The product of (t - root). */
static int
from_roots (const double *roots, int n, double *c)
{
  c[0] = 1;
  for (int i = 0; i < n; i++)
    bt_bernstein_multiply_by (c, i, (double[]){ -roots[i], 1 - roots[i] }, 1);
  return n;
}

static void
test_roots_are_isolated (void)
{
  static const double roots[] = { -0.5, 0, 1e-9, 0.25, 0.5, 0.7, 0.700001, 1, 3 };
  double c[10], found[9];
  int count = bt_bernstein_roots (c, from_roots (roots, 9, c), found);

  g_assert_cmpint (count, ==, 5);
  for (int i = 0; i < count; i++)
    g_assert_cmpfloat_with_epsilon (found[i] / roots[i + 2], 1, 1e-8);
}

static void
test_root_on_a_halving_point (void)
{
  double found[3];

  g_assert_cmpint (bt_bernstein_roots ((double[]){ -1, 2, -2, 1 }, 3, found), ==, 3);
  g_assert_cmpfloat (found[1], ==, 0.5);
  g_assert_cmpint (bt_bernstein_roots ((double[]){ 1, -1, 1 }, 2, found), ==, 0);
  g_assert_cmpint (bt_bernstein_roots ((double[]){ 0, 0, 0 }, 2, found), ==, 0);
}

static void
test_operations_keep_values (void)
{
  static const int degrees[] = { 1, 5, 40, 700 };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint k = 0; k < G_N_ELEMENTS (degrees); k++)
    {
      int n = degrees[k];
      double a[701], b[701], out[1401], t = g_rand_double (random), at_t;

      for (int i = 0; i <= n; i++)
        {
          a[i] = g_rand_double_range (random, -1, 1);
          b[i] = (double) i / n; /* the polynomial t */
        }
      at_t = bt_bernstein_eval (a, n, t);
      g_assert_cmpfloat_with_epsilon (bt_bernstein_eval (b, n, t), t, 1e-13);
      bt_bernstein_multiply (a, n, b, n, out);
      g_assert_cmpfloat_with_epsilon (bt_bernstein_eval (out, 2 * n, t), at_t * t, 1e-13);
      bt_bernstein_elevate (a, n, n + 3, out);
      g_assert_cmpfloat_with_epsilon (bt_bernstein_eval (out, n + 3, t), at_t, 1e-13);
      bt_bernstein_restrict (a, n, t - 0.1, t + 0.3, out);
      if (n < 40)
        g_assert_cmpfloat_with_epsilon (bt_bernstein_eval (out, n, 0.25), at_t, 1e-12);
    }
}

static void
test_range_is_exact (void)
{
  double least, greatest;

  /* 3t(1 - t)(1 - 2t) has its extremes at ±1/(2√3). */
  bt_bernstein_range ((double[]){ 0, 1, -1, 0 }, 3, &least, &greatest);
  g_assert_cmpfloat_with_epsilon (greatest, 1 / sqrt (12), 1e-15);
  g_assert_cmpfloat_with_epsilon (least, -1 / sqrt (12), 1e-15);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/bernstein/close-roots-are-isolated", test_roots_are_isolated);
  g_test_add_func ("/bernstein/only-sign-changes-count", test_root_on_a_halving_point);
  g_test_add_func ("/bernstein/operations-keep-values", test_operations_keep_values);
  g_test_add_func ("/bernstein/range-is-exact", test_range_is_exact);
  return g_test_run ();
}
