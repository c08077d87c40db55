/* Spans, against formulas and brute force. */
#include "geom/arc.h"
#include "support/curves.h"
#include "support/oracle.h"

#define assert_near(a, b, precision) g_assert_cmpfloat (bt_vec_distance ((a), (b)), <=, (precision))

/* y = x² from -1 to 2. */
static const BtSpan parabola = { 2, (const BtVec[]){ { -1, 1 }, { 0.5, -2 }, { 2, 4 } } };

static const BtSpan quarter_conic = { 2, (const BtVec[]){ { 2, 0 }, { 2, 2 }, { 0, 2 } },
                                      (const double[]){ 1, G_SQRT2 / 2, 1 } };

static void
for_random_spans (void (*check) (const BtSpan *span, GRand *random))
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (int i = 0; i < 5 * BT_N_KINDS; i++)
    {
      g_autoptr (BtPath) path = bt_test_random_path (random, i % BT_N_KINDS);

      for (int k = 0; k < path->n_spans; k++)
        check (&path->spans[k], random);
    }
}

static void
check_jet (const BtSpan *span, GRand *random)
{
  double t = g_rand_double_range (random, 0.05, 0.95);
  BtJet jet = bt_span_jet (span, t);
  BtVec velocity, before, after;

  assert_near (jet.point, bt_oracle_point (span, t, &velocity), 1e-12);
  assert_near (jet.velocity, velocity, 1e-10);
  bt_oracle_point (span, t - 1e-6, &before);
  bt_oracle_point (span, t + 1e-6, &after);
  assert_near (jet.acceleration, bt_vec_scale (bt_vec_sub (after, before), 5e5), 1e-4);
}

static void
check_part (const BtSpan *span, GRand *random)
{
  double t0 = g_rand_double (random), t1 = g_rand_double (random), weights[16];
  BtVec points[16];
  BtSpan part = bt_span_part (span, t0, t1, points, weights);

  assert_near (bt_span_point (&part, 0.3), bt_oracle_point (span, t0 + 0.3 * (t1 - t0), NULL),
               1e-11);
}

static void
check_nearest_and_bounds (const BtSpan *span, GRand *random)
{
  BtVec point = bt_vec_polar (70, g_rand_double (random));
  BtBox bounds = bt_span_bounds (span), hull = bt_box_grow (bt_span_hull (span), 1e-12),
        seen = bt_box_empty ();
  double distance, t = bt_span_nearest (span, point, &distance);

  g_assert_cmpfloat_with_epsilon (bt_vec_distance (bt_oracle_point (span, t, NULL), point),
                                  distance, 1e-11);
  for (int i = 0; i <= 500; i++)
    {
      BtVec sample = bt_oracle_point (span, i / 500.0, NULL);

      g_assert_cmpfloat (bt_vec_distance (sample, point), >=, distance - 1e-11);
      g_assert_cmpfloat (bt_box_distance (bounds, sample), <, 1e-11);
      seen = bt_box_add (seen, sample);
    }
  g_assert_true (bt_box_encloses (hull, bounds));
  if (!span->weights)
    assert_near (bt_box_size (bounds), bt_box_size (seen), 0.02);
}

static void
test_jet_matches_de_casteljau (void)
{
  for_random_spans (check_jet);
}

static void
test_part_is_the_same_curve (void)
{
  for_random_spans (check_part);
}

static void
test_nearest_and_bounds (void)
{
  for_random_spans (check_nearest_and_bounds);
}

/* The length of y = x² from 0 to x. */
static double
parabola_length (double x)
{
  return x * hypot (1, 2 * x) / 2 + asinh (2 * x) / 4;
}

static void
test_length_and_area (void)
{
  BtSpan cusp = { 3, (BtVec[]){ { 0, 0 }, { 1, 1 }, { 0, 1 }, { 1, 0 } } };
  BtSpan corner = { 2, quarter_conic.points, (double[]){ 1, 1e12, 1 } };

  g_assert_cmpfloat_with_epsilon (bt_span_length (&parabola, 0, 1),
                                  parabola_length (1) + parabola_length (2), 1e-10);
  g_assert_cmpfloat_with_epsilon (bt_span_at_length (&parabola, parabola_length (1)), 1.0 / 3,
                                  1e-9);
  g_assert_cmpfloat_with_epsilon (bt_span_length (&quarter_conic, 0, 1), G_PI, 1e-10);
  g_assert_cmpfloat_with_epsilon (bt_span_length (&cusp, 0, 1), 2 * G_SQRT2 - 1, 1e-9);
  g_assert_cmpfloat_with_epsilon (bt_span_length (&corner, 0, 1), 4, 1e-3);
  g_assert_cmpfloat_with_epsilon (bt_span_area (&parabola), 4.5, 1e-10);
  g_assert_cmpfloat_with_epsilon (bt_span_area (&quarter_conic), G_PI - 2, 1e-10);
}

static void
test_curvature_and_its_features_match_formulas (void)
{
  /* y = x³ from -1 to 2, whose curvature has extremes at x = ±45^(-1/4). */
  BtSpan cubic = { 3, (BtVec[]){ { -1, -1 }, { 0, 2 }, { 1, -4 }, { 2, 8 } } };
  double t[BT_MAX_SPAN_FEATURES];

  g_assert_cmpfloat_with_epsilon (bt_span_curvature (&parabola, 1.0 / 3), 2, 1e-13);
  g_assert_cmpfloat_with_epsilon (bt_span_curvature (&quarter_conic, 0.2), 0.5, 1e-13);
  g_assert_cmpint (bt_span_inflections (&cubic, t), ==, 1);
  g_assert_cmpfloat_with_epsilon (t[0], 1.0 / 3, 1e-13);
  g_assert_cmpint (bt_span_curvature_extremes (&cubic, t), ==, 2);
  g_assert_cmpfloat_with_epsilon (3 * t[1] - 1, pow (45, -0.25), 1e-10);
  g_assert_cmpint (bt_span_curvature_extremes (&quarter_conic, t), ==, 0);
}

static void
test_retracted_handle_has_a_tangent (void)
{
  BtSpan span = { 3, (BtVec[]){ { 0, 0 }, { 0, 0 }, { 3, 4 }, { 3, 9 } } };

  assert_near (bt_span_tangent (&span, 0), bt_vec (0.6, 0.8), 1e-15);
  g_assert_true (isfinite (bt_span_curvature (&span, 0)));
}

static void
test_arcs_are_exact_however_flat (void)
{
  BtSpan arc = { 1, (BtVec[]){ { 3, 1 }, { 1, -1 } }, NULL, bt_bulge_of_sweep (1.5 * G_PI) };
  BtSpan flat = { 1, (BtVec[]){ { 0, 0 }, { 2, 0 } }, NULL, 1e-12 };
  BtConic conics[BT_MAX_ARC_CONICS];

  assert_near (bt_arc_centre (&arc), bt_vec (1, 1), 1e-14);
  g_assert_cmpfloat_with_epsilon (bt_arc_radius (&arc), 2, 1e-14);
  g_assert_cmpfloat_with_epsilon (bt_span_area (&arc), 3 * G_PI + 2, 1e-13);
  g_assert_cmpfloat_with_epsilon (bt_bulge_through (arc.points[0], bt_vec (1, 3), arc.points[1]),
                                  arc.bulge, 1e-14);
  g_assert_cmpfloat_with_epsilon (
      bt_bulge_from_tangent (arc.points[0], bt_vec (0, 1), arc.points[1]), arc.bulge, 1e-14);
  g_assert_cmpint (bt_arc_to_conics (&arc, conics), ==, 3);
  assert_near (conics[1].points[1], bt_vec (-1, 3), 1e-14);
  g_assert_cmpfloat_with_epsilon (bt_span_point (&flat, 0.5).y, -1e-12, 1e-26);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/span/jet-matches-de-casteljau", test_jet_matches_de_casteljau);
  g_test_add_func ("/span/part-is-the-same-curve", test_part_is_the_same_curve);
  g_test_add_func ("/span/nearest-and-bounds-beat-every-sample", test_nearest_and_bounds);
  g_test_add_func ("/span/length-and-area-match-formulas", test_length_and_area);
  g_test_add_func ("/span/curvature-and-its-features-match-formulas",
                   test_curvature_and_its_features_match_formulas);
  g_test_add_func ("/span/retracted-handle-has-a-tangent", test_retracted_handle_has_a_tangent);
  g_test_add_func ("/span/arcs-are-exact-however-flat", test_arcs_are_exact_however_flat);
  return g_test_run ();
}
