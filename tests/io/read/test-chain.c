/* Chaining loose entities into outlines, and dropping duplicates. */
#include "io/read/dxf-text.h"

#define LINE(x0, y0, x1, y1) " 0 LINE 10 " #x0 " 20 " #y0 " 11 " #x1 " 21 " #y1
#define THREE_SIDES LINE (0, 0, 4, 0) LINE (4, 4, 4, 0) LINE (4, 4, 0, 4)
#define SQUARE THREE_SIDES LINE (0, 0, 0, 4)

static void
assert_closed_with_area (const BtPath *path, double area)
{
  g_assert_true (path->closed);
  g_assert_cmpfloat_with_epsilon (fabs (bt_path_area (path)), area, EXACT);
}

/* The sides of regular polygons in a row, in any order and direction, with their ends astray. */
static char *
scattered_polygons (GRand *random, int n_polygons, int n_sides, double jitter)
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_null_terminated (0, g_free, TRUE);

  for (int i = 0; i < n_polygons * n_sides; i++)
    {
      int flip = g_rand_boolean (random), polygon = i / n_sides;
      BtVec a = bt_vec_polar (1, 2 * G_PI * (i + flip) / n_sides);
      BtVec b = bt_vec_polar (1, 2 * G_PI * (i + !flip) / n_sides);

      g_ptr_array_insert (lines, g_rand_int_range (random, 0, i + 1),
                          g_strdup_printf ("0 LINE 10 %.17g 20 %.17g 11 %.17g 21 %.17g",
                                           3 * polygon + a.x, a.y + jitter * g_rand_double (random),
                                           3 * polygon + b.x, b.y));
    }
  return g_strjoinv (" ", (char **) lines->pdata);
}

static void
test_any_order_and_direction_chains (void)
{
  /* The last has sides far shorter than the gap. */
  static const double cases[][3] = { { 20, 3, 0 }, { 20, 12, 0.005 }, { 1, 5000, 1e-5 } };
  g_autoptr (GRand) random = g_rand_new_with_seed (6);

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      int n_polygons = cases[i][0], n_sides = cases[i][1];
      g_autofree char *words = scattered_polygons (random, n_polygons, n_sides, cases[i][2]);
      g_auto (Reading) reading = read_entities (words);

      g_assert_cmpint (reading_n_paths (&reading), ==, n_polygons);
      g_assert_null (reading.report.open_ends);
      for (int k = 0; k < n_polygons; k++)
        {
          const BtPath *path = reading_path (&reading, k);

          g_assert_cmpint (path->n_segments, ==, n_sides);
          g_assert_cmpfloat_with_epsilon (fabs (bt_path_area (path)),
                                          n_sides * sin (2 * G_PI / n_sides) / 2,
                                          EXACT + 4 * cases[i][2]);
          for (int s = 0; s < n_sides; s++)
            g_assert_true (bt_vec_equal (bt_span_end (&path->spans[s]),
                                         bt_span_start (&path->spans[(s + 1) % n_sides])));
        }
    }
}

static void
test_all_kinds_of_entity_chain (void)
{
  g_auto (Reading) reading =
      read_entities ("0 ARC 10 4 20 1 40 1 50 270 51 90 0 ELLIPSE 10 0 20 1 11 -2 21 0 40 0.5 41 "
                     "-1.5707963267948966 42 1.5707963267948966"
                     " 0 SPLINE 71 2 40 0 40 1 40 2 40 3 40 4 40 5 10 -2 20 2 10 2 20 2 10 6 20 2"
                     " 0 LWPOLYLINE 10 4 20 0 10 1 20 0 10 0 20 0");

  g_assert_cmpint (reading_n_paths (&reading), ==, 1);
  assert_closed_with_area (reading_path (&reading, 0), 8 + 1.5 * G_PI);
  g_assert_cmpint (reading_path (&reading, 0)->n_segments, ==, 6);
}

static void
test_wide_gap_is_reported_or_bridged (void)
{
  const char *words = ENTITIES (THREE_SIDES LINE (0, 0.3, 0, 4));
  g_auto (Reading) open = read_dxf (words, NULL);
  g_auto (Reading) bridged = read_dxf (words, &(BtReadOptions){ .gap = 0.5 });

  g_assert_cmpint (reading_n_paths (&open), ==, 1);
  g_assert_cmpint (open.report.open_ends->len, ==, 2);
  assert_point (g_array_index (open.report.open_ends, BtVec, 0), 0, 0);
  assert_point (g_array_index (open.report.open_ends, BtVec, 1), 0, 0.3);
  assert_closed_with_area (reading_path (&bridged, 0), 16);
  g_assert_cmpint (bridged.report.counts[BT_NOTE_GAP], ==, 1);
  g_assert_cmpfloat_with_epsilon (bridged.report.widest_gap, 0.3, EXACT);
}

static void
test_nearly_full_arc_keeps_its_size (void)
{
  g_auto (Reading) reading =
      read_entities ("0 LWPOLYLINE 10 0 20 0 42 400 10 0.1 20 0" LINE (0.105, 0, 0.105, 9));

  g_assert_cmpint (reading_n_paths (&reading), ==, 1);
  g_assert_cmpfloat_with_epsilon (reading.report.bounds.min.y, -400 * 0.1 / 2, EXACT);
}

static void
test_stray_lines_leave_the_outline_closed (void)
{
  static const char *const strays[] = {
    LINE (-2, 0, 0, 0) LINE (-2, 0, -2, -2) SQUARE,
    LINE (0, 0, 4, 4) SQUARE,
    LINE (0, 0, 4, 0) " 8 Guides" LINE (4, 0, 9, 0) " 8 Guides" SQUARE,
  };

  for (gsize i = 0; i < G_N_ELEMENTS (strays); i++)
    {
      g_auto (Reading) reading = read_entities (strays[i]);

      g_assert_cmpint (reading_n_paths (&reading), ==, 2);
      assert_closed_with_area (reading_path (&reading, !reading_path (&reading, 0)->closed), 16);
    }
}

static void
test_outlines_that_touch_stay_apart (void)
{
  g_auto (Reading) reading = read_entities (SQUARE LINE (4, 4, 6, 4) LINE (6, 4, 6, 6)
                                                LINE (6, 6, 4, 6) LINE (4, 6, 4, 4));

  g_assert_cmpint (reading_n_paths (&reading), ==, 2);
  g_assert_null (reading.report.open_ends);
  g_assert_cmpfloat_with_epsilon (bt_path_area (reading_path (&reading, 0))
                                      * bt_path_area (reading_path (&reading, 1)),
                                  64, EXACT);
}

static void
test_layers_join_only_to_close (void)
{
  g_auto (Reading) closed = read_entities (THREE_SIDES LINE (0, 0, 0, 4) " 8 Other");
  g_auto (Reading) open = read_entities (THREE_SIDES LINE (0, 0, 0, 2) " 8 Other");

  g_assert_cmpint (reading_n_paths (&closed), ==, 1);
  assert_closed_with_area (reading_path (&closed, 0), 16);
  g_assert_cmpint (reading_n_paths (&open), ==, 2);
}

static void
test_duplicates_go_and_lookalikes_stay (void)
{
  static const struct
  {
    const char *words;
    int n_paths, n_duplicates;
  } cases[] = {
    { SQUARE LINE (4, 0, 0, 0) LINE (0, 0, 4.00001, 0), 1, 2 },
    { SQUARE " 0 LWPOLYLINE 70 1 10 4 20 4 10 4 20 0 10 0 20 0 10 0 20 4", 1, 1 },
    { "0 CIRCLE 40 2 0 ARC 8 Other 40 2 50 45 51 405", 1, 1 },
    { "0 CIRCLE 40 2 0 CIRCLE 40 2.001", 2, 0 },
    { LINE (0, 0, 4, 4) LINE (0, 4, 4, 0), 2, 0 },
    { "0 ARC 40 2 50 0 51 180 0 ARC 40 2 50 180 51 0", 1, 0 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (Reading) reading = read_entities (cases[i].words);

      g_test_message ("%s", cases[i].words);
      g_assert_cmpint (reading_n_paths (&reading), ==, cases[i].n_paths);
      g_assert_cmpint (reading.report.counts[BT_NOTE_DUPLICATE], ==, cases[i].n_duplicates);
    }
}

static void
test_report_says_it_all (void)
{
  g_auto (Reading) reading = read_entities (THREE_SIDES LINE (0, 0, 4, 0) " 0 TEXT 0 TEXT");
  g_auto (GStrv) sentences = bt_read_report_describe (&reading.report);
  const char *const expected[] = {
    "The drawing is 4 × 4 mm; the file names no unit, so millimetres were assumed.",
    "Skipped 2 texts; convert them to outlines to keep them.",
    "Dropped 1 duplicate.",
    "2 ends are left open, at (0, 0), (0, 4).",
    NULL,
  };

  g_assert_cmpstrv (sentences, expected);
  g_assert_true (bt_read_report_needs_attention (&reading.report));
}

static void
test_the_gap_that_is_suggested_closes_the_outline (void)
{
  const char *words = ENTITIES (THREE_SIDES LINE (0, 0.03, 0, 3.96) LINE (1, 1, 2, 2));
  g_auto (Reading) open = read_dxf (words, NULL);
  g_auto (Reading) bridged = read_dxf (words, &(BtReadOptions){ .gap = 0.041 });
  g_auto (GStrv) sentences = bt_read_report_describe (&open.report);

  g_assert_cmpstr (sentences[2], ==, "With a gap of 0.041 mm, 4 of them would reach another.");
  g_assert_true (reading_path (&bridged, 0)->closed);
  g_assert_cmpint (bridged.report.n_near_ends, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/chain/any-order-and-direction-chains", test_any_order_and_direction_chains);
  g_test_add_func ("/chain/all-kinds-of-entity-chain", test_all_kinds_of_entity_chain);
  g_test_add_func ("/chain/wide-gap-is-reported-or-bridged", test_wide_gap_is_reported_or_bridged);
  g_test_add_func ("/chain/nearly-full-arc-keeps-its-size", test_nearly_full_arc_keeps_its_size);
  g_test_add_func ("/chain/stray-lines-leave-the-outline-closed",
                   test_stray_lines_leave_the_outline_closed);
  g_test_add_func ("/chain/outlines-that-touch-stay-apart", test_outlines_that_touch_stay_apart);
  g_test_add_func ("/chain/layers-join-only-to-close", test_layers_join_only_to_close);
  g_test_add_func ("/chain/duplicates-go-and-lookalikes-stay",
                   test_duplicates_go_and_lookalikes_stay);
  g_test_add_func ("/chain/report-says-it-all", test_report_says_it_all);
  g_test_add_func ("/chain/the-gap-that-is-suggested-closes-the-outline",
                   test_the_gap_that_is_suggested_closes_the_outline);
  return g_test_run ();
}
