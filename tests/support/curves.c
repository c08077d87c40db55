/* Seeded random curves, and shorthands. */
#include "support/curves.h"

#include "geom/builder.h"

#define SIDE 100
#define MOST_POINTS 16

BtPath *
bt_test_bezier (const BtVec *points, const double *weights, int n_points)
{
  return bt_path_new (&(BtSegment){ BT_SEGMENT_BEZIER, n_points - 1, n_points, points, weights }, 1,
                      FALSE);
}

static BtVec
random_point (GRand *random)
{
  double x = g_rand_double (random);

  return bt_vec (SIDE * x, SIDE * g_rand_double (random));
}

static double
random_power (GRand *random, double least, double most)
{
  return pow (10, g_rand_double_range (random, least, most));
}

/* The hodograph (t - at)·(a + t·b) + miss passes the origin closely. */
static BtPath *
near_cusp (GRand *random, BtVec *p)
{
  double at = g_rand_double_range (random, 0.1, 0.9), closeness = random_power (random, -7, -1);
  BtVec a = bt_vec_sub (p[1], p[0]), b = bt_vec_sub (p[3], p[2]);
  BtVec miss = bt_vec_scale (bt_vec_sub (p[2], p[1]), closeness);

  p[1] = bt_vec_add (bt_vec_step (p[0], a, -at), miss);
  p[2] = bt_vec_add (bt_vec_step (bt_vec_step (p[1], a, 0.5 - at), b, -at / 2), miss);
  p[3] = bt_vec_add (bt_vec_step (p[2], bt_vec_add (a, b), 1 - at), miss);
  return bt_test_bezier (p, NULL, 4);
}

static BtPath *
random_bspline (GRand *random, const BtVec *points, double *weights)
{
  int degree = g_rand_int_range (random, 2, 5), n = degree + g_rand_int_range (random, 2, 5);
  double knots[2 * MOST_POINTS] = { 0, 1 };

  for (int i = 2; i <= n + degree; i++)
    {
      gboolean repeats = knots[i - 1] > knots[i - 2] && g_rand_int_range (random, 0, 4) == 0;

      knots[i] = knots[i - 1] + (repeats ? 0 : random_power (random, -1, 1));
    }
  for (int i = 0; i < n; i++)
    weights[i] = random_power (random, -0.5, 0.5);
  return bt_path_new (&(BtSegment){ BT_SEGMENT_BSPLINE, degree, n, points,
                                    g_rand_boolean (random) ? weights : NULL, knots },
                      1, FALSE);
}

static BtPath *
random_mixture (GRand *random, const BtVec *p)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();

  bt_builder_move_to (builder, p[0]);
  bt_builder_line_to (builder, p[1]);
  bt_builder_cubic_to (builder, p[2], p[3], p[4]);
  bt_builder_arc_to (builder, p[5], g_rand_double_range (random, -1.5, 1.5));
  bt_builder_quad_to (builder, p[6], p[7]);
  return bt_builder_finish (builder, FALSE);
}

BtPath *
bt_test_random_path (GRand *random, BtKind kind)
{
  BtVec p[MOST_POINTS];
  double weights[MOST_POINTS];
  int choice = g_rand_int_range (random, 0, 3);

  for (int i = 0; i < MOST_POINTS; i++)
    {
      p[i] = random_point (random);
      weights[i] = random_power (random, -3, 3);
      if (kind == BT_KIND_GRID)
        p[i] = bt_vec (floor (p[i].x / 25) * 25, floor (p[i].y / 25) * 25);
    }

  switch (kind)
    {
    case BT_KIND_GRID:
      p[3].x += bt_vec_equal (p[0], p[3]) && bt_vec_equal (p[0], p[1]) ? 25 : 0;
      return bt_test_bezier (p, NULL, choice ? 4 : 5);
    case BT_KIND_RETRACTED:
      p[1] = choice != 0 ? p[0] : p[1];
      p[choice == 2 ? 3 : 2] = choice != 1 ? p[choice == 2 ? 4 : 3] : p[2];
      return bt_test_bezier (p, NULL, choice == 2 ? 5 : 4);
    case BT_KIND_NEAR_CUSP:
      return near_cusp (random, p);
    case BT_KIND_WEIGHTS:
      return bt_test_bezier (p, weights, 3 + choice);
    case BT_KIND_HIGH_DEGREE:
      return bt_test_bezier (p, NULL, 6 + 3 * choice);
    case BT_KIND_BSPLINE:
      return random_bspline (random, p, weights);
    case BT_KIND_MIXED:
      return random_mixture (random, p);
    default:
      return bt_test_bezier (p, NULL, 4);
    }
}

BtAffine
bt_test_random_similarity (GRand *random)
{
  double scale = g_rand_boolean (random) ? 1 : random_power (random, -6, 6);
  BtAffine map = bt_affine_scaling (g_rand_boolean (random) ? scale : -scale, scale);
  BtVec move = bt_vec_scale (random_point (random), scale);

  map = bt_affine_then (map, bt_affine_rotation (g_rand_double_range (random, 0, 2 * G_PI)));
  return bt_affine_then (map,
                         bt_affine_translation (bt_vec_scale (move, random_power (random, -1, 3))));
}

BtSettings
bt_test_settings (BtJob job, const char *method, double tolerance)
{
  BtSettings settings = bt_settings_default (job);

  settings.method = bt_method_find (job, method, NULL);
  settings.tolerance = tolerance;
  settings.raw = TRUE;
  g_assert_nonnull (settings.method);
  return settings;
}

BtResult *
bt_test_approximate (BtPath *path, const BtSettings *settings)
{
  g_autoptr (GError) error = NULL;
  BtResult *result = bt_approximate (&(BtSource){ path }, 1, settings, NULL, &error);

  g_assert_no_error (error);
  return result;
}
