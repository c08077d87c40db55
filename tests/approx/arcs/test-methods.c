/* What the arc methods promise beyond the tolerance: few arcs, no kinks, corners kept. */
#include "geom/arc.h"
#include "geom/builder.h"
#include "support/curves.h"
#include "support/oracle.h"

#define KINK 1e-6

/* The examples of Nuntawisuttiwong and Dejdumrong 2021, with their counts at tolerance 1. */
/* clang-format off */
static const struct
{
  int degree, in_paper, most_smooth;
  BtVec points[15];
} examples[] = {
  { 5, 25, 8, { { 0, 600 }, { 300, 600 }, { 300, 900 }, { 600, 900 }, { 600, 0 }, { 900, 0 } } },
  { 8, 43, 10, { { 0, 200 }, { 50, 0 }, { 450, 250 }, { 475, 400 }, { 250, 450 }, { 25, 400 },
                 { 50, 250 }, { 450, 0 }, { 500, 200 } } },
  { 9, 33, 9, { { 175, 107 }, { 220, 35 }, { 114, 0 }, { 27, 18 }, { 33, 126 }, { 146, 142 },
                { 205, 252 }, { 84, 168 }, { 43, 226 }, { 58, 261 } } },
  { 14, 47, 12, { { 0, 0 }, { 100, 100 }, { 300, 100 }, { 310, 200 }, { 110, 250 }, { 60, 450 },
                  { 160, 500 }, { 400, 500 }, { 640, 500 }, { 740, 450 }, { 690, 250 },
                  { 490, 200 }, { 500, 100 }, { 700, 100 }, { 800, 0 } } },
};
/* clang-format on */

static BtResult *
fit (BtPath *path, const char *method, double distance, double tolerance)
{
  BtSettings settings =
      bt_test_settings (distance ? BT_JOB_OFFSET : BT_JOB_ARCS, method, tolerance);
  BtResult *result;

  settings.distance = distance;
  result = bt_test_approximate (path, &settings);
  g_assert_cmpfloat (result->error, <=, result->bound);
  g_assert_cmpfloat (result->bound, <=, tolerance);
  return result;
}

static int
count_arcs (BtPath *path, const char *method, double tolerance)
{
  g_autoptr (BtResult) result = fit (path, method, 0, tolerance);

  return result->pieces;
}

/* The turn at the start of a span. */
static double
turn_before (const BtPath *path, int index)
{
  return bt_span_kink (&path->spans[bt_wrap (index - 1, path->n_spans)], &path->spans[index]);
}

static int
count_kinks (const BtPath *path)
{
  int count = 0;

  for (int i = path->closed ? 0 : 1; i < path->n_spans; i++)
    count += turn_before (path, i) > KINK;
  return count;
}

static void
test_examples_take_few_arcs (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_autoptr (BtPath) path = bt_test_bezier (examples[i].points, NULL, examples[i].degree + 1);
      g_autoptr (BtResult) smooth = fit (path, "smooth", 0, 1);

      g_assert_cmpint (smooth->pieces, <=, examples[i].most_smooth);
      g_assert_cmpint (count_kinks (smooth->paths[0].path), ==, 0);
      g_assert_cmpfloat_with_epsilon (smooth->error,
                                      bt_oracle_error (path, 0, smooth->paths[0].path, 1e-3), 3e-3);
      g_assert_cmpint (count_arcs (path, "biarc", 1), <=, 20);
      g_assert_cmpfloat_with_epsilon (count_arcs (path, "polygon", 1), examples[i].in_paper,
                                      0.25 * examples[i].in_paper);
    }
}

/* On y = x², |dκ/ds|^⅓ ds is (24x)^⅓ / √(1 + 4x²) dx. The best smooth spline takes its integral
 * over (72√3 · tolerance)^⅓ arcs, and biarcs take it over (40.5 · tolerance)^⅓. */
static void
test_counts_approach_the_optimum (void)
{
  g_autoptr (BtPath) parabola = BT_TEST_BEZIER ({ 0, 0 }, { 1, 0 }, { 2, 4 });
  double tolerance = 1e-9, integral = 0;

  for (int i = 0; i < 2000; i++)
    {
      double x = (i + 0.5) / 1000;

      integral += cbrt (24 * x) / sqrt (1 + 4 * x * x) / 1000;
    }
  g_assert_cmpfloat_with_epsilon (count_arcs (parabola, "smooth", tolerance)
                                      * cbrt (72 * sqrt (3) * tolerance) / integral,
                                  1, 0.02);
  g_assert_cmpfloat_with_epsilon (
      count_arcs (parabola, "biarc", tolerance) * cbrt (40.5 * tolerance) / integral, 1, 0.04);
}

static void
test_a_circular_conic_is_one_arc (void)
{
  g_autoptr (BtPath) quarter =
      bt_test_bezier ((BtVec[]){ { 5, 0 }, { 5, 5 }, { 0, 5 } }, (double[]){ 1, sqrt (0.5), 1 }, 3);
  g_autoptr (BtResult) offset = fit (quarter, "arcs", -2, 1e-9);

  g_assert_cmpint (count_arcs (quarter, "smooth", 1e-9), ==, 1);
  g_assert_cmpint (count_arcs (quarter, "biarc", 1e-9), ==, 1);
  g_assert_cmpint (offset->pieces, ==, 1);
  g_assert_cmpfloat_with_epsilon (bt_arc_radius (&offset->paths[0].path->spans[0]), 7, 1e-12);
}

/* An ellipse of Hermite cubics, with its coordinates rounded to a grid. */
static BtPath *
ellipse_of_cubics (int count, double grid)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  double step = 2 * G_PI / count;

  bt_builder_move_to (builder, bt_vec (300, 0));
  for (int i = 0; i < count; i++)
    {
      BtVec start = bt_vec_polar (1, i * step), end = bt_vec_polar (1, (i + 1) * step);
      BtVec points[] = { bt_vec_step (start, bt_vec_left (start), step / 3),
                         bt_vec_step (end, bt_vec_left (end), -step / 3), end };

      for (int k = 0; k < 3; k++)
        points[k] = bt_vec (grid * round (300 * points[k].x / grid),
                            grid * round (200 * points[k].y / grid));
      bt_builder_cubic_to (builder, points[0], points[1], points[2]);
    }
  return bt_builder_finish (builder, TRUE);
}

static void
test_many_small_cubics_are_one_curve (void)
{
  g_autoptr (BtPath) plain = ellipse_of_cubics (16, 1e-9);
  g_autoptr (BtPath) rounded = ellipse_of_cubics (200, 1e-3);
  int expected = count_arcs (plain, "smooth", 0.05);

  for (int distance = 0; distance <= 20; distance += 20)
    {
      g_autoptr (BtResult) result = fit (rounded, distance ? "arcs" : "smooth", distance, 0.05);

      g_assert_cmpint (result->pieces, <=, expected + 2);
      g_assert_cmpint (count_kinks (result->paths[0].path), ==, 0);
    }
  g_assert_cmpint (count_kinks (rounded), >, 100);
}

static gboolean
has_span (const BtPath *path, const BtSpan *span)
{
  for (int i = 0; i < path->n_spans; i++)
    if (bt_vec_equal (bt_span_start (&path->spans[i]), bt_span_start (span))
        && bt_vec_equal (bt_span_end (&path->spans[i]), bt_span_end (span))
        && path->spans[i].bulge == span->bulge)
      return TRUE;
  return FALSE;
}

static void
test_corners_lines_and_arcs_stay (void)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  g_autoptr (BtPath) path = NULL;
  g_autoptr (BtResult) result = NULL;

  bt_builder_move_to (builder, bt_vec (0, 0));
  bt_builder_line_to (builder, bt_vec (50, 0));
  bt_builder_cubic_to (builder, bt_vec (70, 0), bt_vec (90, 40), bt_vec (110, 0));
  bt_builder_cubic_to (builder, bt_vec (130, 30), bt_vec (160, 10), bt_vec (160, -20));
  bt_builder_arc_to (builder, bt_vec (120, -20), -1);
  path = bt_builder_finish (builder, FALSE);
  result = fit (path, "smooth", 0, 0.01);

  g_assert_cmpint (count_kinks (result->paths[0].path), ==, 1);
  g_assert_true (has_span (result->paths[0].path, &path->spans[0]));
  g_assert_true (has_span (result->paths[0].path, &path->spans[3]));
}

/* The tip's own radius goes down to 1e-12, which no machine could follow. */
static void
test_sharp_tips_get_arcs_of_some_size (void)
{
  for (int digits = 1; digits <= 5; digits++)
    {
      g_autoptr (BtPath) path =
          BT_TEST_BEZIER ({ 0, 0 }, { 100, 100 }, { pow (10, -digits), 100 }, { 100, 0 });
      g_autoptr (BtResult) result = fit (path, "smooth", 0, 0.01);
      const BtPath *arcs = result->paths[0].path;

      g_assert_cmpint (count_kinks (arcs), ==, 0);
      for (int i = 0; i < arcs->n_spans; i++)
        g_assert_cmpfloat (bt_arc_length (&arcs->spans[i]), >, 0.001);
    }
}

/* Joints inside a stretch of the true curve, so neither at a corner nor at a cusp. */
static void
assert_smooth_inside (const BtResultPath *own)
{
  for (int i = 1; i < own->path->n_spans; i++)
    if (own->pieces[i].u0 != floor (own->pieces[i].u0))
      g_assert_cmpfloat (turn_before (own->path, i), <=, KINK);
}

static void
test_hard_curves_get_no_kinks (gconstpointer method)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (11);

  for (int round = 0; round < (g_test_thorough () ? 20000 : 400); round++)
    {
      g_autoptr (BtPath) plain = bt_test_random_path (random, round % BT_N_KINDS);
      BtAffine map = bt_test_random_similarity (random);
      g_autoptr (BtPath) path = bt_path_transform (plain, map);
      double scale = sqrt (fabs (bt_affine_determinant (map)));
      double tolerance = scale * pow (10, g_rand_double_range (random, -3.5, 3));
      double distance = g_str_equal (method, "arcs") ? g_rand_double_range (random, -30, 30) : 0;
      g_autoptr (BtResult) result = fit (path, method, scale * distance, tolerance);

      for (int i = 0; i < result->n_paths; i++)
        assert_smooth_inside (&result->paths[i]);
    }
}

static void
test_least_tolerance_costs_no_extra_arcs (gconstpointer method)
{
  g_autoptr (BtPath) near = BT_TEST_BEZIER ({ 0, 0 }, { 4, 9 }, { 11, -5 }, { 15, 3 });
  g_autoptr (BtPath) far = bt_path_transform (near, bt_affine_translation (bt_vec (9e5, 0)));
  g_autoptr (BtResult) result = fit (far, method, 0, 1e-6);

  g_assert_cmpfloat (result->pieces, <, 1.1 * count_arcs (near, method, 1e-6));
}

/* A parabola's B″ is constant, here (0, 800), so Lemma 1 asks for √(800 / 8τ) steps. */
static void
test_polygon_has_equal_steps (void)
{
  g_autoptr (BtPath) path = BT_TEST_BEZIER ({ -100, 100 }, { 0, -100 }, { 100, 100 });
  g_autoptr (BtResult) result = fit (path, "polygon", 0, 0.0626);
  double step = bt_path_length (path) / 40;
  int n_vertices = 0, n_joints = 0;

  for (int i = 0; i < result->n_marks; i++)
    {
      const BtMark *mark = &result->marks[i];
      double t = (mark->point.x + 100) / 200;

      n_joints += mark->kind != BT_MARK_VERTEX;
      if (mark->kind != BT_MARK_TOLERANCE)
        g_assert_cmpfloat_with_epsilon (bt_span_length (&path->spans[0], 0, t), step * n_vertices++,
                                        1e-4 * step);
    }
  g_assert_cmpint (n_vertices, ==, 41);
  g_assert_cmpint (n_joints, ==, result->pieces + 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/arcs/examples-take-few-arcs", test_examples_take_few_arcs);
  g_test_add_func ("/arcs/counts-approach-the-optimum", test_counts_approach_the_optimum);
  g_test_add_func ("/arcs/a-circular-conic-is-one-arc", test_a_circular_conic_is_one_arc);
  g_test_add_func ("/arcs/many-small-cubics-are-one-curve", test_many_small_cubics_are_one_curve);
  g_test_add_func ("/arcs/corners-lines-and-arcs-stay", test_corners_lines_and_arcs_stay);
  g_test_add_func ("/arcs/sharp-tips-get-arcs-of-some-size", test_sharp_tips_get_arcs_of_some_size);
  g_test_add_func ("/arcs/polygon-has-equal-steps", test_polygon_has_equal_steps);
  g_test_add_data_func ("/arcs/hard-curves-get-no-kinks/smooth", "smooth",
                        test_hard_curves_get_no_kinks);
  g_test_add_data_func ("/arcs/hard-curves-get-no-kinks/biarc", "biarc",
                        test_hard_curves_get_no_kinks);
  g_test_add_data_func ("/arcs/hard-curves-get-no-kinks/offset", "arcs",
                        test_hard_curves_get_no_kinks);
  g_test_add_data_func ("/arcs/least-tolerance-costs-no-extra-arcs/smooth", "smooth",
                        test_least_tolerance_costs_no_extra_arcs);
  g_test_add_data_func ("/arcs/least-tolerance-costs-no-extra-arcs/polygon", "polygon",
                        test_least_tolerance_costs_no_extra_arcs);
  return g_test_run ();
}
