/* SVG path data. */
#include "geom/arc.h"
#include "io/read/path-data.h"
#include "io/read/reading.h"
#include "io/read/scan.h"

static BtPath *
parse_one (const char *data)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) paths = bt_path_data_parse (data, &error);

  g_assert_no_error (error);
  g_assert_cmpint (paths->len, ==, 1);
  return bt_path_ref (paths->pdata[0]);
}

static void
test_short_forms_equal_long_ones (void)
{
  static const char *const pairs[][2] = {
    { "m1 2 3 4h2v-1z", "M1,2 L4,6 L6,6 L6,5 L1,2 Z" },
    { "M.5.5-1e1+2E-1.25.5", "M0.5 0.5 L-10 0.2 L0.25 0.5" },
    { "M0 0c1 1 2 1 3 0s2-1 3 0 2 1 3 0", "M0 0C1 1 2 1 3 0C4-1 5-1 6 0C7 1 8 1 9 0" },
    { "M0 0q1 1 2 0t2 0 2 0", "M0 0Q1 1 2 0Q3-1 4 0Q5 1 6 0" },
    { "M0 0Q1 1 2 0S3 1 4 0", "M0 0Q1 1 2 0C2 0 3 1 4 0" },
    { "M0 0a5 5 0 1110 0", "M0 0 A 5 5 0 1 1 10 0" },
    { "M0 0A0 5 0 0 1 3 4A5 5 0 0 1 3 4h0", "M0 0L3 4" },
    { "\n M 9 9 M 0 0\tL 1 , 1\r\n", "M0 0 1 1" },
    { "M0 0h10v10L0.000001 0z", "M0 0h10v10z" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (pairs); i++)
    {
      g_autoptr (BtPath) a = parse_one (pairs[i][0]), b = parse_one (pairs[i][1]);

      g_test_message ("%s", pairs[i][0]);
      g_assert_true (bt_path_equal (a, b));
    }
}

static void
test_subpath_after_close_starts_at_its_start (void)
{
  g_autoptr (GPtrArray) paths = bt_path_data_parse ("M1 1h2v2zl-1 0m5 5h1", NULL);

  g_assert_cmpint (paths->len, ==, 3);
  assert_point (bt_path_start (paths->pdata[1]), 1, 1);
  assert_point (bt_path_start (paths->pdata[2]), 5, 6);
}

static void
test_flags_choose_among_four_circular_arcs (void)
{
  for (int large = 0; large <= 1; large++)
    for (int sweep = 0; sweep <= 1; sweep++)
      {
        g_autofree char *data = g_strdup_printf ("M5 0A5 5 30 %d %d 0 5", large, sweep);
        g_autoptr (BtPath) path = parse_one (data);
        double centre = large == sweep ? 5 : 0;

        g_assert_cmpfloat_with_epsilon (bt_path_length (path), (large ? 7.5 : 2.5) * G_PI, EXACT);
        for (int i = 0; i < path->n_spans; i++)
          assert_point (bt_arc_centre (&path->spans[i]), centre, centre);
      }
}

static void
test_elliptical_arc_is_exact (void)
{
  /* The major axis lies along (0.8, 0.6), and the arc runs from its end to the minor's. */
  g_autoptr (BtPath) path = parse_one ("M8 6A10 5 36.86989764584402 1 0 -3 4");

  for (int i = 0; i < path->n_spans; i++)
    for (int k = 0; k <= 8; k++)
      {
        BtVec p = bt_vec_in_frame (bt_span_point (&path->spans[i], k / 8.0), bt_vec (0.8, 0.6));

        g_assert_cmpfloat_with_epsilon (hypot (p.x / 10, p.y / 5), 1, EXACT);
      }
  g_assert_cmpfloat_with_epsilon (bt_path_area (path), -(0.75 * G_PI * 50 + 25), 1e-7);
}

static void
test_small_radii_grow_to_fit (void)
{
  g_autoptr (BtPath) circle = parse_one ("M0 0A1 1 0 0 1 10 0");
  g_autoptr (BtPath) ellipse = parse_one ("M0 0A2 1 0 0 1 20 0");

  assert_box (bt_path_bounds (circle), 0, -5, 10, 0);
  assert_box (bt_path_bounds (ellipse), 0, -5, 20, 0);
}

static void
test_flat_arc_keeps_its_bulge (void)
{
  g_autoptr (BtPath) path = parse_one ("M0 0A1e12 1e12 0 0 1 4 0");

  g_assert_cmpfloat_with_epsilon (path->spans[0].bulge, 1e-12, 1e-24);
}

static void
test_errors_give_the_character (void)
{
  static const struct
  {
    const char *data;
    BtError code;
    const char *message;
  } cases[] = {
    { "L1 1", BT_ERROR_INVALID, "Character 1 *start with" },
    { "M0 0L1", BT_ERROR_INVALID, "Character 7 *ends inside" },
    { "M0 0L1 NaN", BT_ERROR_INVALID, "Character 8 *NaN" },
    { "M0 0X1", BT_ERROR_INVALID, "Character 5 *X1" },
    { "M0 0h1z 1 1", BT_ERROR_INVALID, "Character 9 *command" },
    { "M0 0A1 1 0 2 0 1 1", BT_ERROR_INVALID, "Character 12 *flag" },
    { "M0 0Q-9e39 0 9e39 0T0 0", BT_ERROR_LIMIT, "limit" },
    { "M0 0L1e999 0", BT_ERROR_LIMIT, "not finite" },
    { "M0 0A1e30 1e30 0 1 1 1e-9 0", BT_ERROR_LIMIT, "limit" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (bt_path_data_parse (cases[i].data, &error));
      assert_message (error, cases[i].code, cases[i].message);
    }
}

static void
test_numbers_round_as_strtod_does (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (int i = 0; i < 20000; i++)
    {
      g_autofree char *text =
          g_strdup_printf ("%.*f", i % 18, g_rand_double_range (random, -1e3, 1e3));
      const char *cursor = text;
      double number;

      g_assert_true (bt_scan_number (&cursor, &number));
      g_assert_cmpfloat (number, ==, g_ascii_strtod (text, NULL));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/path-data/short-forms-equal-long-ones", test_short_forms_equal_long_ones);
  g_test_add_func ("/path-data/subpath-after-close-starts-at-its-start",
                   test_subpath_after_close_starts_at_its_start);
  g_test_add_func ("/path-data/flags-choose-among-four-circular-arcs",
                   test_flags_choose_among_four_circular_arcs);
  g_test_add_func ("/path-data/elliptical-arc-is-exact", test_elliptical_arc_is_exact);
  g_test_add_func ("/path-data/small-radii-grow-to-fit", test_small_radii_grow_to_fit);
  g_test_add_func ("/path-data/flat-arc-keeps-its-bulge", test_flat_arc_keeps_its_bulge);
  g_test_add_func ("/path-data/errors-give-the-character", test_errors_give_the_character);
  g_test_add_func ("/path-data/numbers-round-as-strtod-does", test_numbers_round_as_strtod_does);
  return g_test_run ();
}
