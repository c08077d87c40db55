/* Paths, the distance between them, and the index that finds it. */
#include "geom/box-tree.h"
#include "geom/builder.h"
#include "geom/hausdorff.h"
#include "support/curves.h"
#include "support/oracle.h"

static void
test_circle_maps_to_ellipse (void)
{
  g_autoptr (BtPath) circle = bt_circle_path (1, 2 * G_PI);
  g_autoptr (BtPath) mirrored = bt_path_transform (circle, bt_affine_scaling (-2, 2));
  g_autoptr (BtPath) ellipse = bt_path_transform (circle, bt_affine_scaling (3, 2));

  g_assert_cmpint (mirrored->segments[0].kind, ==, BT_SEGMENT_ARC);
  g_assert_cmpfloat_with_epsilon (bt_path_area (mirrored), -4 * G_PI, 1e-13);
  g_assert_cmpfloat_with_epsilon (bt_path_area (ellipse), 6 * G_PI, 1e-10);
  g_assert_cmpfloat (bt_vec_distance (bt_path_bounds (ellipse).min, bt_vec (-3, -2)), <, 1e-14);
  for (int i = 0; i < 16; i++)
    {
      BtVec rim = bt_vec (3 * cos (i * G_PI / 8), 2 * sin (i * G_PI / 8));

      g_assert_cmpint (bt_path_winding (ellipse, bt_vec_scale (rim, 1 - 1e-9)), ==, 1);
      g_assert_cmpint (bt_path_winding (ellipse, bt_vec_scale (rim, 1 + 1e-9)), ==, 0);
    }
  g_assert_cmpint (bt_path_winding (mirrored, bt_vec (0, 0)), ==, -1);
}

static void
test_reverse_is_the_same_curve (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (int kind = 0; kind < BT_N_KINDS; kind++)
    {
      g_autoptr (BtPath) path = bt_test_random_path (random, kind);
      g_autoptr (BtPath) reverse = bt_path_reverse (path);

      for (int i = 0; i < path->n_spans; i++)
        g_assert_cmpfloat (
            bt_vec_distance (bt_span_point (&path->spans[i], 0.25),
                             bt_span_point (&reverse->spans[path->n_spans - 1 - i], 0.75)),
            <, 1e-10);
    }
}

static BtPath *
closed_with_gap (double gap)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();

  bt_builder_move_to (builder, bt_vec (1, 1));
  bt_builder_cubic_to (builder, bt_vec (5, 1), bt_vec (1, 5), bt_vec (1, 1 + gap));
  return bt_builder_finish (builder, TRUE);
}

static void
test_closing_mends_rounding_and_bridges_gaps (void)
{
  g_autoptr (BtPath) mended = closed_with_gap (1e-15);
  g_autoptr (BtPath) bridged = closed_with_gap (1e-6);

  g_assert_cmpint (mended->n_segments, ==, 1);
  g_assert_cmpint (bridged->n_segments, ==, 2);
  g_assert_true (bt_vec_equal (bt_path_end (mended), bt_vec (1, 1)));
  g_assert_true (bt_vec_equal (bt_path_end (bridged), bt_vec (1, 1)));
}

static void
test_hausdorff_finds_a_tip (void)
{
  g_autoptr (BtPath) line = BT_TEST_BEZIER ({ 0, 0 }, { 1, 0 });
  /* Runs along the line, past its end to x = 9/8 and back. */
  g_autoptr (BtPath) overshoot = BT_TEST_BEZIER ({ 0, 0 }, { 1.5, 0 }, { 1, 0 });

  g_assert_cmpfloat_with_epsilon (bt_hausdorff (&line, 1, &overshoot, 1, 1e-10), 0.125, 1e-10);
  g_assert_cmpfloat_with_epsilon (bt_hausdorff (&overshoot, 1, &line, 1, 1e-10), 0.125, 1e-10);
}

static void
test_hausdorff_misses_no_maximum (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);

  for (int kind = 0; kind < BT_N_KINDS; kind++)
    {
      g_autoptr (BtPath) a = bt_test_random_path (random, kind);
      g_autoptr (BtPath) moved = bt_path_transform (a, bt_affine_translation (bt_vec (0.3, -0.4)));
      g_autoptr (BtPath) turned = bt_path_transform (a, bt_affine_rotation (0.01));

      /* The point that leads in the direction of a move is that far from all of the curve. */
      g_assert_cmpfloat_with_epsilon (bt_hausdorff (&a, 1, &moved, 1, 1e-7), 0.5, 1e-7);
      g_assert_cmpfloat (bt_hausdorff (&a, 1, &turned, 1, 1e-6), >=,
                         bt_oracle_error (a, 0, turned, 1e-4) - 2e-4);
    }
}

static gboolean
count_visit (int index, gpointer data)
{
  *(int *) data += index + 1;
  return TRUE;
}

static void
test_tree_finds_every_overlap (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);
  BtBox boxes[100], area = { { 2, 2 }, { 6, 5 } };
  int expected = 0;

  for (int n = 0; n < 100; n++)
    {
      g_autoptr (BtBoxTree) tree = bt_box_tree_new (boxes, n);
      int found = 0, cell = g_rand_int_range (random, 0, 100), row = cell / 10;

      bt_box_tree_search (tree, area, count_visit, &found);
      g_assert_cmpint (found, ==, expected);
      boxes[n] = bt_box_grow (bt_box_add (bt_box_empty (), bt_vec (cell % 10, row)), 0.5);
      expected += bt_box_overlaps (boxes[n], area) ? n + 1 : 0;
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/path/circle-maps-to-an-exact-ellipse", test_circle_maps_to_ellipse);
  g_test_add_func ("/path/reverse-is-the-same-curve", test_reverse_is_the_same_curve);
  g_test_add_func ("/path/closing-mends-rounding-and-bridges-gaps",
                   test_closing_mends_rounding_and_bridges_gaps);
  g_test_add_func ("/hausdorff/finds-a-tip-from-either-side", test_hausdorff_finds_a_tip);
  g_test_add_func ("/hausdorff/misses-no-maximum", test_hausdorff_misses_no_maximum);
  g_test_add_func ("/box-tree/finds-every-overlap", test_tree_finds_every_overlap);
  return g_test_run ();
}
