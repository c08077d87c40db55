/* B-splines, against the recursion of Cox and de Boor, and splines through points. */
#include "geom/bspline.h"
#include "geom/interpolate.h"
#include "geom/limits.h"
#include "support/curves.h"

static double
cox_de_boor (const double *knots, int degree, double u)
{
  double rise = knots[degree] - knots[0], fall = knots[degree + 1] - knots[1];

  if (degree == 0)
    return u >= knots[0] && u < knots[1];
  return (rise > 0 ? (u - knots[0]) / rise * cox_de_boor (knots, degree - 1, u) : 0)
         + (fall > 0 ? (knots[degree + 1] - u) / fall * cox_de_boor (knots + 1, degree - 1, u) : 0);
}

static BtVec
by_definition (const BtSegment *spline, double u)
{
  BtVec sum = { 0 };
  double total = 0;

  for (int i = 0; i < spline->n_points; i++)
    {
      double share = cox_de_boor (spline->knots + i, spline->degree, u)
                     * (spline->weights ? spline->weights[i] : 1);

      sum = bt_vec_step (sum, spline->points[i], share);
      total += share;
    }
  return bt_vec_scale (sum, 1 / total);
}

static void
test_spans_follow_the_definition (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (int round = 0; round < 50; round++)
    {
      g_autoptr (BtPath) path = bt_test_random_path (random, BT_KIND_BSPLINE);
      const BtSegment *spline = &path->segments[0];
      const BtSpan *span = path->spans;

      for (int i = spline->degree; i < spline->n_points; i++)
        if (spline->knots[i] < spline->knots[i + 1])
          {
            double u = 0.7 * spline->knots[i] + 0.3 * spline->knots[i + 1], basis[5];

            g_assert_cmpint (bt_bspline_interval (spline, u), ==, i);
            bt_bspline_basis (spline, i, u, basis);
            g_assert_cmpfloat_with_epsilon (basis[spline->degree - 1],
                                            cox_de_boor (spline->knots + i - 1, spline->degree, u),
                                            1e-13);
            g_assert_cmpfloat (
                bt_vec_distance (bt_bspline_point (spline, u), by_definition (spline, u)), <,
                1e-11);
            g_assert_cmpfloat (
                bt_vec_distance (bt_span_point (span++, 0.3), by_definition (spline, u)), <, 1e-11);
          }
      g_assert_cmpint (span - path->spans, ==, path->n_spans);
    }
}

static const BtVec stations[] = { { 0, 0 }, { 3, 4 }, { 3, 4 }, { 3.1, 4 }, { 9, 2 }, { 5, -6 } };

/* The derivatives by chord length at one end of a span. */
static BtJet
jet_by_chord (const BtSpan *span, double t)
{
  double chord = bt_vec_distance (bt_span_start (span), bt_span_end (span));
  BtJet jet = bt_span_jet (span, t);

  return (BtJet){ jet.point, bt_vec_scale (jet.velocity, 1 / chord),
                  bt_vec_scale (jet.acceleration, 1 / (chord * chord)) };
}

static void
test_interpolation_is_smooth (void)
{
  for (int closed = 0; closed <= 1; closed++)
    {
      g_autoptr (BtPath) path = bt_interpolate (stations, 6, closed, NULL, NULL);

      g_assert_cmpint (path->n_spans, ==, 4 + closed);
      g_assert_cmpint (bt_bspline_is_periodic (&path->segments[0]), ==, closed);
      g_assert_cmpint (bt_bspline_is_clamped (&path->segments[0]), ==, !closed);
      for (int i = !closed; i < path->n_spans; i++)
        {
          BtJet before = jet_by_chord (&path->spans[(i + 4) % 5], 1),
                after = jet_by_chord (&path->spans[i], 0);

          g_assert_cmpfloat (bt_vec_distance (after.point, stations[i + (i > 1)]), <, 1e-13);
          g_assert_cmpfloat (bt_vec_distance (before.acceleration, after.acceleration), <, 1e-10);
        }
    }
}

static void
test_interpolation_has_given_or_natural_ends (void)
{
  g_autoptr (BtPath) path = bt_interpolate (stations, 6, FALSE, &(BtVec){ 0, -1 }, NULL);

  g_assert_cmpfloat (bt_vec_distance (jet_by_chord (&path->spans[0], 0).velocity, bt_vec (0, -1)),
                     <, 1e-13);
  g_assert_cmpfloat (bt_vec_length (jet_by_chord (&path->spans[3], 1).acceleration), <, 1e-13);
  g_assert_null (bt_interpolate (stations + 1, 2, FALSE, NULL, NULL));
}

static void
assert_refused (const double *weights, const double *knots, const char *words)
{
  g_autoptr (GError) error = NULL;

  g_assert_false (bt_segment_check (
      &(BtSegment){ BT_SEGMENT_BSPLINE, 1, 4, stations + 2, weights, knots }, &error));
  g_assert_error (error, BT_ERROR, BT_ERROR_INVALID);
  g_assert_nonnull (strstr (error->message, words));
}

static void
test_bad_values_are_named (void)
{
  static const double knots[] = { 0, 0, 1, 2, 3, 3 };

  g_assert_true (
      bt_segment_check (&(BtSegment){ BT_SEGMENT_BSPLINE, 1, 4, stations, NULL, knots }, NULL));
  assert_refused ((double[]){ 1, 1, 0, 1 }, knots, "weight 3");
  assert_refused (NULL, (double[]){ 0, 0, 2, 1, 3, 3 }, "knot 4 decreases");
  assert_refused (NULL, (double[]){ 0, 0, NAN, 1, 3, 3 }, "knot 3 is not finite");
  assert_refused (NULL, (double[]){ 0, 0, 1, 1, 3, 3 }, "tears");
  assert_refused (NULL, (double[]){ 0, 1, 1, 1, 1, 2 }, "no range");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/bspline/spans-follow-the-definition", test_spans_follow_the_definition);
  g_test_add_func ("/bspline/interpolation-is-c2-through-the-points", test_interpolation_is_smooth);
  g_test_add_func ("/bspline/interpolation-has-given-or-natural-ends",
                   test_interpolation_has_given_or_natural_ends);
  g_test_add_func ("/bspline/bad-values-are-named", test_bad_values_are_named);
  return g_test_run ();
}
