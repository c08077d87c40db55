/* Point lists and strokes become few, fair segments within the tolerance. */
#include "approx/arcs/points.h"

#include "geom/arc.h"
#include "geom/limits.h"

#define KINK 1e-6

typedef BtVec (*Curve) (double t);

static BtVec
circle (double t)
{
  return bt_vec_polar (100, 2 * G_PI * t);
}

static BtVec
wave (double t)
{
  return bt_vec (270 * t, 80 * sin (9 * t));
}

static BtVec
square (double t)
{
  static const BtVec corners[] = { { 0, 0 }, { 200, 0 }, { 200, 200 }, { 0, 200 }, { 0, 0 } };
  int side = (int) (4 * t);

  return bt_vec_lerp (corners[side], corners[side + 1], 4 * t - side);
}

static BtVec
bounce (double t)
{
  return bt_vec (270 * t, 100 * fabs (sin (3 * G_PI * t)));
}

/* Even samples, each moved by up to the scatter in x and in y. */
static GArray *
sample (Curve curve, int count, gboolean closed, double scatter)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (count);
  GArray *points = g_array_new (FALSE, FALSE, sizeof (BtVec));

  for (int i = 0; i < count; i++)
    {
      BtVec point = curve ((double) i / (closed ? count : count - 1));

      point.x += scatter * g_rand_double_range (rand, -1, 1);
      point.y += scatter * g_rand_double_range (rand, -1, 1);
      g_array_append_val (points, point);
    }
  return points;
}

static double
distance_to (const BtPath *path, BtVec point)
{
  double distance;

  bt_path_nearest (path, point, &distance);
  return distance;
}

/* Fits, and checks all that holds for any list. */
static BtPath *
fit (const GArray *list, gboolean closed, gconstpointer form, double tolerance)
{
  const BtVec *points = &g_array_index (list, BtVec, 0);
  g_autoptr (GError) error = NULL;
  BtPath *path =
      bt_fit_points (points, (int) list->len, closed, GPOINTER_TO_INT (form), tolerance, &error);

  g_assert_no_error (error);
  g_assert_cmpint (path->closed, ==, closed);
  for (guint i = 0; i < list->len; i++)
    g_assert_cmpfloat (distance_to (path, points[i]), <=, tolerance);
  for (int i = 0; i < path->n_spans; i++)
    if (GPOINTER_TO_INT (form) == BT_POINTS_ARCS)
      g_assert_cmpint (path->spans[i].degree, ==, 1);
    else
      g_assert_true (path->spans[i].degree == 3 || bt_span_is_line (&path->spans[i]));
  g_assert_true (closed || bt_vec_equal (bt_path_start (path), points[0]));
  g_assert_true (closed || bt_vec_equal (bt_path_end (path), points[list->len - 1]));
  return path;
}

static int
count_corners (const BtPath *path)
{
  int count = 0;

  for (int i = 0; i < path->n_spans - (path->closed ? 0 : 1); i++)
    count += bt_span_kink (&path->spans[i], &path->spans[(i + 1) % path->n_spans]) > KINK;
  return count;
}

static void
test_circle_is_smooth_and_short (gconstpointer form)
{
  g_autoptr (GArray) points = sample (circle, 200, TRUE, 0);
  g_autoptr (BtPath) path = fit (points, TRUE, form, 0.1);

  /* Four cubics are within 0.027% of a circle's radius. */
  g_assert_cmpint (path->n_spans, <=, 4);
  g_assert_cmpint (count_corners (path), ==, 0);
}

static void
test_sparse_points_are_joined_fairly (gconstpointer form)
{
  g_autoptr (GArray) points = sample (circle, 8, TRUE, 0);
  g_autoptr (BtPath) path = fit (points, TRUE, form, 0.001);

  /* Their chords sag by 7.6. */
  for (int i = 0; i < 100; i++)
    g_assert_cmpfloat (distance_to (path, circle (i / 100.0)), <, 1);
  g_assert_cmpint (count_corners (path), ==, 0);
}

static void
test_scatter_costs_few_segments (gconstpointer form)
{
  g_autoptr (GArray) exact = sample (wave, 200, FALSE, 0);
  g_autoptr (BtPath) reference = fit (exact, FALSE, form, 0.8);

  for (int count = 60; count < 4000; count *= 4)
    {
      g_autoptr (GArray) points = sample (wave, count, FALSE, 0.8);
      g_autoptr (BtPath) path = fit (points, FALSE, form, 2);

      g_assert_cmpint (path->n_spans, <=, reference->n_spans + 2);
      g_assert_cmpint (count_corners (path), ==, 0);
    }
}

static void
test_corners_are_kept (gconstpointer form)
{
  g_autoptr (GArray) hops = sample (bounce, 199, FALSE, 0.4);
  g_autoptr (BtPath) hopping = fit (hops, FALSE, form, 1.5);

  g_assert_cmpint (count_corners (hopping), ==, 2);
  for (int count = 4; count <= 400; count *= 10)
    {
      g_autoptr (GArray) points = sample (square, count, TRUE, 0.5);
      g_autoptr (BtPath) path = fit (points, TRUE, form, 2);

      g_assert_cmpint (path->n_spans, ==, 4);
      g_assert_cmpint (count_corners (path), ==, 4);
      for (int i = 0; i < 4; i++)
        g_assert_true (bt_span_is_line (&path->spans[i]));
    }
}

static void
test_sides_between_fillets_stay_straight (gconstpointer form)
{
  static const BtVec centres[] = { { 90, 60 }, { -90, 60 }, { -90, -60 }, { 90, -60 } };
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (BtVec));
  g_autoptr (BtPath) path = NULL;

  for (int corner = 0; corner < 4; corner++)
    for (int i = 0; i <= 9; i++)
      {
        BtVec point = bt_vec_add (centres[corner], bt_vec_polar (30, (corner + i / 9.0) * G_PI_2));

        g_array_append_val (points, point);
      }
  path = fit (points, TRUE, form, 0.01);

  g_assert_cmpint (path->n_spans, ==, 8);
  g_assert_cmpint (count_corners (path), ==, 0);
  g_assert_cmpfloat (distance_to (path, bt_vec (0, 90)), <, 1e-12);
}

static double
polygon_length (const GArray *list, gboolean closed)
{
  const BtVec *points = &g_array_index (list, BtVec, 0);
  double length = closed ? bt_vec_distance (points[0], points[list->len - 1]) : 0;

  for (guint i = 1; i < list->len; i++)
    length += bt_vec_distance (points[i - 1], points[i]);
  return length;
}

/* Walks with repeats, reversals and leaps, at any scale and place. */
static void
test_any_walk_is_followed (gconstpointer form)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);

  for (int round = 0; round < (g_test_thorough () ? 30000 : 300); round++)
    {
      g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (BtVec));
      g_autoptr (BtPath) path = NULL;
      double scale = pow (10, g_rand_int_range (rand, -6, 7));
      double tolerance = scale * pow (10, g_rand_double_range (rand, -4, 2));
      double wander = pow (10, g_rand_double_range (rand, -2, 1));
      double heading = 0;
      BtVec point = { scale * 1e4 * (round % 2), 0 };

      for (int i = g_rand_int_range (rand, 2, round % 7 < 3 ? 7 : 60); i > 0; i--)
        {
          double step = scale * (points->len == 0 ? 1 : pow (g_rand_int_range (rand, 0, 4), 3));

          g_array_append_val (points, point);
          heading += wander * g_rand_double_range (rand, -1, 1);
          point = bt_vec_add (point,
                              bt_vec_polar (step, round % 5 ? heading : G_PI_2 * floor (heading)));
        }
      path = fit (points, round % 3 == 0, form, tolerance);
      g_assert_cmpfloat (bt_path_length (path), <,
                         2.5 * polygon_length (points, path->closed) + 4 * tolerance);
    }
}

/* The circle through three points of a line that doubles back is infinite. */
static void
test_doubling_back_makes_no_detour (gconstpointer form)
{
  for (int i = 0; i < 3; i++)
    {
      BtVec there_and_back[] = { { 0, 0.1502 }, { 1e-9 * i * i * i, 0.1511 }, { 0, 0.15 } };
      g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (BtVec));
      g_autoptr (BtPath) path =
          fit (g_array_append_vals (points, there_and_back, 3), FALSE, form, 0.01);

      g_assert_cmpfloat (bt_path_length (path), <, 0.004);
    }
}

static void
assert_refused (const BtVec *points, int n_points, double tolerance, BtError code)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (bt_fit_points (points, n_points, FALSE, BT_POINTS_SPLINE, tolerance, &error));
  g_assert_error (error, BT_ERROR, (int) code);
}

static void
test_bad_input_is_refused (void)
{
  const BtVec points[] = { { 1, 2 }, { 1, 2 }, { 3, 4 }, { NAN, 0 } };

  assert_refused (NULL, 0, 1, BT_ERROR_INVALID);
  assert_refused (points, 2, 1, BT_ERROR_INVALID);
  assert_refused (points, 4, 1, BT_ERROR_INVALID);
  assert_refused (points, 3, 0, BT_ERROR_SETTING);
  assert_refused (points, 3, NAN, BT_ERROR_SETTING);
  assert_refused (points, 3, 1e-13, BT_ERROR_LIMIT);
}

static void
add_for_both_forms (const char *name, GTestDataFunc test)
{
  g_autofree char *spline = g_strconcat ("/points/spline/", name, NULL);
  g_autofree char *arcs = g_strconcat ("/points/arcs/", name, NULL);

  g_test_add_data_func (spline, GINT_TO_POINTER (BT_POINTS_SPLINE), test);
  g_test_add_data_func (arcs, GINT_TO_POINTER (BT_POINTS_ARCS), test);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_for_both_forms ("circle-is-smooth-and-short", test_circle_is_smooth_and_short);
  add_for_both_forms ("sparse-points-are-joined-fairly", test_sparse_points_are_joined_fairly);
  add_for_both_forms ("scatter-costs-few-segments", test_scatter_costs_few_segments);
  add_for_both_forms ("corners-are-kept", test_corners_are_kept);
  add_for_both_forms ("sides-between-fillets-stay-straight",
                      test_sides_between_fillets_stay_straight);
  add_for_both_forms ("doubling-back-makes-no-detour", test_doubling_back_makes_no_detour);
  add_for_both_forms ("any-walk-is-followed", test_any_walk_is_followed);
  g_test_add_func ("/points/bad-input-is-refused", test_bad_input_is_refused);
  return g_test_run ();
}
