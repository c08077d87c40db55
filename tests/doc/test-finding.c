/* Hit testing, snapping, walking along the points, and the figures of the drawing tools. */
#include "doc/desk.h"
#include "doc/figures.h"
#include "doc/hit.h"
#include "doc/snap.h"
#include "support/curves.h"

static void
test_the_nearest_curve_is_hit (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (6);
  g_auto (BtChange) desk = { 0 };

  for (int i = 0; i < BT_N_KINDS; i++)
    {
      g_autoptr (BtPath) path = bt_test_random_path (random, i);

      desk_add_paths (&desk, &path, 1);
    }
  for (int i = 0; i < 200; i++)
    {
      BtVec point = { g_rand_double_range (random, 0, 100), g_rand_double_range (random, 0, 100) };
      double within = 3, least = 3, distance;
      BtHit hit;

      for (int k = 0; k < BT_N_KINDS; k++)
        {
          bt_path_nearest (desk.document->shapes[k]->paths[0], point, &distance);
          least = fmin (least, distance);
        }
      g_assert_cmpint (bt_hit_curve (desk.document, NULL, point, &within, &hit), ==, least < 3);
      g_assert_cmpfloat_with_epsilon (within, least, ROUNDING);
    }
}

static void
test_the_innermost_shape_is_hit_from_inside (void)
{
  g_auto (BtChange) desk = desk_new ("M40 40H60V60H40Z");

  desk_add (&desk, "M0 0H100V100H0Z M10 10H20V20H10Z");
  g_assert_cmpuint (bt_hit_inside (desk.document, bt_vec (50, 50)), ==, 1);
  g_assert_cmpuint (bt_hit_inside (desk.document, bt_vec (80, 50)), ==, 2);
  g_assert_cmpuint (bt_hit_inside (desk.document, bt_vec (15, 15)), ==, 0);
}

/* The arch is 30 high, though its handles reach 40. */
static void
test_a_band_takes_what_lies_wholly_in_it (void)
{
  g_auto (BtChange) desk = desk_new ("M0 0C0 40 20 40 20 0");
  g_autoptr (BtSelection) all = bt_hit_shapes_in (desk.document, (BtBox){ { -1, -1 }, { 21, 31 } });
  g_autoptr (BtSelection) none =
      bt_hit_shapes_in (desk.document, (BtBox){ { -1, -1 }, { 21, 29 } });
  g_autoptr (BtSelection) left =
      bt_hit_points_in (desk.document, all, (BtBox){ { -1, -1 }, { 5, 50 } });

  g_assert_cmpint (all->n_shapes, ==, 1);
  g_assert_cmpint (none->n_shapes, ==, 0);
  g_assert_cmpint (left->n_points, ==, 1);
}

static void
test_handles_of_a_large_shape_show_near_the_selection (void)
{
  g_autoptr (GString) data = g_string_new ("M0 0");
  g_auto (BtChange) desk = { 0 };
  BtPointId hit;

  for (int i = 0; i < 20; i++)
    g_string_append (data, "c2 5 8 5 10 0");
  desk_add (&desk, data->str);
  g_assert_false (bt_hit_point (desk.document, desk.selection, bt_vec (52, 5), 1, &hit));
  desk_pick (&desk, 5, 0);
  g_assert_true (bt_hit_point (desk.document, desk.selection, bt_vec (52, 5), 1, &hit));
  g_assert_cmpint (bt_point_id_compare (hit, (BtPointId){ 1, 0, 5, 1 }), ==, 0);
  g_assert_false (bt_hit_point (desk.document, desk.selection, bt_vec (72, 5), 1, &hit));
}

static void
test_walking_meets_every_point_once (void)
{
  g_auto (BtChange) desk = desk_new ("M0 0H10V10Z M20 0C20 5 25 5 25 0");

  desk_add (&desk, "M40 0Q45 5 50 0");
  for (int direction = -1; direction <= 1; direction += 2)
    {
      BtPointId point = { 0 };
      int count = 0;

      while (bt_point_step (desk.document, desk.selection, direction, &point))
        count++;
      g_assert_cmpint (count, ==, 3 + 4 + 3);
    }
}

static void
test_nodes_and_centres_win_over_the_grid (void)
{
  g_auto (BtChange) desk = desk_new ("M1 1H21V13H1Z M43 3A5 5 0 0 1 38 8");
  BtSnapTargets targets = { .grid = 5, .nodes = TRUE, .centres = TRUE, .radius = 2 };

  assert_near (bt_snap (desk.document, &targets, bt_vec (20, 0)).point, 21, 1);
  assert_near (bt_snap (desk.document, &targets, bt_vec (10, 6)).point, 11, 7);
  assert_near (bt_snap (desk.document, &targets, bt_vec (39, 4)).point, 38, 3);
  assert_near (bt_snap (desk.document, &targets, bt_vec (39, 9)).point, 38, 8);
  assert_near (bt_snap (desk.document, &targets, bt_vec (29, -3)).point, 30, -5);

  desk_pick (&desk, 1, 0);
  targets.moving = desk.selection;
  g_assert_cmpint (bt_snap (desk.document, &targets, bt_vec (20, 0)).kind, ==, BT_SNAP_GRID);
  g_assert_cmpint (bt_snap (desk.document, &targets, bt_vec (0, 0)).kind, ==, BT_SNAP_NODE);
}

static void
test_directions_snap_to_fifteen_degrees (void)
{
  BtVec slanted = bt_snap_direction (bt_vec (0, 0), bt_vec (10, 6.3));

  g_assert_cmpfloat_with_epsilon (atan2 (slanted.y, slanted.x), G_PI / 6, 1e-15);
  g_assert_true (
      bt_vec_equal (bt_snap_direction (bt_vec (0.1, 0.3), bt_vec (0.7, -9)), bt_vec (0.1, -9)));
}

static double
distance_at (const char *path_data, double x, double y)
{
  g_auto (BtChange) desk = desk_new (path_data);
  BtAnalysis analysis = { .shapes = desk.selection->shapes, .n_shapes = 1 };

  return bt_offset_distance_at (desk.document, &analysis, bt_vec (x, y));
}

static void
test_an_offset_is_outward_or_to_the_left (void)
{
  g_assert_cmpfloat (distance_at ("M0 0H10V10H0Z", 13, 5), ==, 3);
  g_assert_cmpfloat (distance_at ("M0 0V10H10V0Z", 13, 5), ==, 3);
  g_assert_cmpfloat (distance_at ("M0 0H10V10H0Z", 8, 5), ==, -2);
  g_assert_cmpfloat (distance_at ("M0 0H30V30H0Z M10 10H20V20H10Z", 11, 15), ==, 1);
  g_assert_cmpfloat (distance_at ("M0 0H10", 5, -2), ==, -2);
  g_assert_cmpfloat (distance_at ("M0 0H10L0 1", 14, 3), ==, -5);
}

static void
test_figures_have_their_areas (void)
{
  BtBox box = { { 0, 0 }, { 40, 20 } };
  g_autoptr (BtPath) rounded = bt_figure_rectangle (box, 5);
  g_autoptr (BtPath) slot = bt_figure_rectangle (box, 99);
  g_autoptr (BtPath) ellipse = bt_figure_ellipse (box);

  g_assert_cmpfloat_with_epsilon (bt_path_area (rounded), 800 - 100 + 25 * G_PI, 1e-7);
  g_assert_cmpfloat_with_epsilon (bt_path_area (slot), 400 + 100 * G_PI, 1e-7);
  g_assert_cmpint (slot->n_segments, ==, 6);
  g_assert_cmpfloat_with_epsilon (bt_path_area (ellipse), 200 * G_PI, 1e-7);
  g_assert_null (bt_figure_rectangle ((BtBox){ { 0, 0 }, { 40, 0 } }, 0));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/finding/the-nearest-curve-is-hit", test_the_nearest_curve_is_hit);
  g_test_add_func ("/finding/the-innermost-shape-is-hit-from-inside",
                   test_the_innermost_shape_is_hit_from_inside);
  g_test_add_func ("/finding/a-band-takes-what-lies-wholly-in-it",
                   test_a_band_takes_what_lies_wholly_in_it);
  g_test_add_func ("/finding/handles-of-a-large-shape-show-near-the-selection",
                   test_handles_of_a_large_shape_show_near_the_selection);
  g_test_add_func ("/finding/walking-meets-every-point-once", test_walking_meets_every_point_once);
  g_test_add_func ("/finding/nodes-and-centres-win-over-the-grid",
                   test_nodes_and_centres_win_over_the_grid);
  g_test_add_func ("/finding/directions-snap-to-fifteen-degrees",
                   test_directions_snap_to_fifteen_degrees);
  g_test_add_func ("/finding/an-offset-is-outward-or-to-the-left",
                   test_an_offset_is_outward_or_to_the_left);
  g_test_add_func ("/finding/figures-have-their-areas", test_figures_have_their_areas);
  return g_test_run ();
}
