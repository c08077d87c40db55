/* Views, the grid and numbers as they are shown. */
#include "render/view.h"

#include "render/error-text.h"
#include "render/grid.h"

static void
test_a_fitted_box_touches_the_margins (void)
{
  BtBox box = { { 10, -5 }, { 50, 5 } };
  BtView view = bt_view_fit (box, 440, 300, 20);
  BtBox area = bt_view_area (&view, box);

  g_assert_cmpfloat_with_epsilon (area.min.x, 20, 1e-9);
  g_assert_cmpfloat_with_epsilon (area.max.x, 420, 1e-9);
  g_assert_cmpfloat_with_epsilon (area.min.y, 100, 1e-9);
  g_assert_cmpfloat_with_epsilon (bt_view_point (&view, area.min).y, 5, 1e-9);
}

static void
test_nothing_and_a_point_fit_at_true_size (void)
{
  BtVec point = { 3, 4 };

  g_assert_cmpfloat (bt_view_fit (bt_box_empty (), 100, 100, 10).scale, ==, BT_TRUE_SCALE);
  g_assert_cmpfloat (bt_view_fit ((BtBox){ point, point }, 0, 0, 10).scale, ==, BT_TRUE_SCALE);
}

static void
test_zooming_keeps_the_point_under_the_pointer (void)
{
  BtView view = { { 1000, -300 }, BT_TRUE_SCALE, 800, 600 };
  BtVec position = { 123, 456 };
  BtVec point = bt_view_point (&view, position);

  for (int i = 0; i < 500; i++)
    view = bt_view_zoom (&view, position, 1.25);

  g_assert_cmpfloat (bt_vec_distance (bt_view_position (&view, point), position), <, 0.1);
  g_assert_cmpfloat (view.scale, >, 1e9 * BT_TRUE_SCALE);
  g_assert_cmpfloat (bt_view_point (&view, bt_vec (124, 456)).x, >,
                     bt_view_point (&view, position).x);
}

static void
test_the_grid_is_round_in_the_display_unit (void)
{
  for (int i = -200; i < 200; i++)
    {
      double pixel = pow (1.13, i);
      BtGrid grid = bt_grid (pixel, BT_UNIT_INCH);
      double major = grid.step * grid.major / 25.4;
      double leading = major / pow (10, floor (log10 (major) + 1e-9));

      g_assert_cmpfloat (grid.step / pixel, >=, 11.9);
      g_assert_cmpfloat (grid.step / pixel, <=, 30.1);
      g_assert_true (fabs (leading - 1) < 1e-9 || fabs (leading - 5) < 1e-9);
    }
}

static void
assert_error_reads (double millimetres, BtUnit unit, const char *expected)
{
  g_autofree char *text = bt_error_format (millimetres, unit);

  g_assert_cmpstr (text, ==, expected);
}

static void
test_an_error_never_reads_lower_than_it_is (void)
{
  assert_error_reads (0.009311, BT_UNIT_MM, "0.00932 mm");
  assert_error_reads (0.009999, BT_UNIT_MM, "0.01 mm");
  assert_error_reads (0.07, BT_UNIT_MM, "0.07 mm");
  assert_error_reads (0.254, BT_UNIT_INCH, "0.01 in");
  assert_error_reads (0, BT_UNIT_MM, "0 mm");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/view/a-fitted-box-touches-the-margins", test_a_fitted_box_touches_the_margins);
  g_test_add_func ("/view/nothing-and-a-point-fit-at-true-size",
                   test_nothing_and_a_point_fit_at_true_size);
  g_test_add_func ("/view/zooming-keeps-the-point-under-the-pointer",
                   test_zooming_keeps_the_point_under_the_pointer);
  g_test_add_func ("/view/the-grid-is-round-in-the-display-unit",
                   test_the_grid_is_round_in_the_display_unit);
  g_test_add_func ("/view/an-error-never-reads-lower-than-it-is",
                   test_an_error_never_reads_lower_than_it_is);
  return g_test_run ();
}
