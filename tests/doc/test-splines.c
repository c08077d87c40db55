/* Knots, degrees and ends of B-splines. */
#include "doc/desk.h"
#include "doc/figures.h"
#include "doc/knots.h"
#include "doc/nodes.h"
#include "doc/segments.h"
#include "doc/structure.h"
#include "geom/bspline.h"
#include "geom/builder.h"
#include "support/curves.h"

#define N_SPLINES 150

static const BtVec ZIGZAG[] = {
  { 0, 0 }, { 0, 60 }, { 30, 90 }, { 60, 30 }, { 90, 90 }, { 90, 0 }
};

static const BtSegment *
spline_of (const BtChange *desk)
{
  return &desk_path (desk)->segments[0];
}

/* Every other one is periodic and rational, on uneven knots. */
static BtChange
random_desk (GRand *random, int index)
{
  int degree = g_rand_int_range (random, 2, 8), period = degree + g_rand_int_range (random, 1, 6);
  double weights[32], knots[40] = { 0 }, gaps[16];
  BtVec points[32];
  g_autoptr (BtBuilder) builder = bt_builder_new ();

  if (index % 2 == 0)
    return desk_new_for_path (bt_test_random_path (random, BT_KIND_BSPLINE));
  for (int i = 0; i < period; i++)
    {
      points[i] = points[i + period] =
          bt_vec (g_rand_int_range (random, 0, 100), g_rand_int_range (random, 0, 100));
      weights[i] = weights[i + period] = g_rand_double_range (random, 0.5, 2);
      gaps[i] = g_rand_int_range (random, i % 3 == 1 ? 0 : 1, 4);
    }
  for (int i = 0; i < period + 2 * degree; i++)
    knots[i + 1] = knots[i] + gaps[i % period];
  bt_builder_add_segment (
      builder, &(BtSegment){ BT_SEGMENT_BSPLINE, degree, period + degree, points, weights, knots });
  return desk_new_for_path (bt_builder_finish (builder, TRUE));
}

/* The same point at every parameter, not just the same shape. */
static void
assert_same_spline (const BtSegment *old, const BtSegment *new, double within)
{
  double start = old->knots[old->degree], end = old->knots[old->n_points];
  g_autoptr (GError) error = NULL;

  bt_segment_check (new, &error);
  g_assert_no_error (error);
  for (int i = 0; i <= 40; i++)
    {
      double u = start + (end - start) * i / 40;

      g_assert_cmpfloat (bt_vec_distance (bt_bspline_point (old, u), bt_bspline_point (new, u)), <,
                         within);
    }
}

static void
test_a_knot_inserted_and_removed_changes_nothing (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (4);

  for (int i = 0; i < N_SPLINES; i++)
    {
      g_auto (BtChange) desk = random_desk (random, i);
      g_autoptr (BtPath) path = bt_path_ref (desk_path (&desk));
      const BtSegment *old = &path->segments[0];
      double u = bt_spline_parameter (old, g_rand_int_range (random, 0, path->n_spans), 0.375);

      desk_take (&desk, bt_edit_insert_knot (desk.document, desk.selection, u));
      g_assert_cmpint (spline_of (&desk)->n_points, ==, old->n_points + 1);
      g_assert_cmpint (bt_path_is_periodic (desk_path (&desk)), ==, i % 2);
      assert_same_spline (old, spline_of (&desk), ROUNDING);

      desk_take (&desk, bt_edit_remove_knot (desk.document, desk.selection,
                                             bt_bspline_interval (spline_of (&desk), u)));
      g_assert_cmpint (spline_of (&desk)->n_points, ==, old->n_points);
      g_assert_cmpint (bt_path_is_periodic (desk_path (&desk)), ==, i % 2);
      assert_same_spline (old, spline_of (&desk), 1e-8);
    }
}

static void
test_raising_the_degree_changes_nothing (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (5);

  for (int i = 0; i < N_SPLINES; i++)
    {
      g_auto (BtChange) desk = random_desk (random, i);
      g_autoptr (BtPath) old = bt_path_ref (desk_path (&desk));

      desk_run (&desk, bt_edit_raise_degree);
      g_assert_cmpint (spline_of (&desk)->degree, ==, old->segments[0].degree + 1);
      g_assert_cmpint (bt_path_is_periodic (desk_path (&desk)), ==, i % 2);
      assert_same_spline (&old->segments[0], spline_of (&desk), ROUNDING);
    }
}

static void
test_raising_is_stable_up_to_the_limit (void)
{
  g_auto (BtChange) desk = desk_new_for_path (bt_figure_bspline (ZIGZAG, 6, 3, FALSE));
  g_autoptr (BtPath) old = NULL;

  desk_take (&desk, bt_edit_move_knot (desk.document, desk.selection, 4, 0.001));
  old = bt_path_ref (desk_path (&desk));
  for (int i = 0; i < 40; i++)
    desk_run (&desk, bt_edit_raise_degree);
  g_assert_cmpint (spline_of (&desk)->degree, ==, 32);
  assert_same_spline (&old->segments[0], spline_of (&desk), ROUNDING);
}

static void
test_a_raised_quadratic_has_its_handles_at_two_thirds (void)
{
  g_auto (BtChange) desk = desk_new ("M0 0Q30 60 90 0");

  desk_run (&desk, bt_edit_raise_degree);
  assert_near (desk_point (&desk, 0, 1), 20, 40);
  assert_near (desk_point (&desk, 0, 2), 50, 40);
}

static void
test_knots_never_tear_the_curve (void)
{
  g_auto (BtChange) desk = desk_new_for_path (bt_figure_bspline (ZIGZAG, 6, 2, FALSE));

  desk_take (&desk, bt_edit_move_knot (desk.document, desk.selection, 3, 9));
  g_assert_cmpint (bt_spline_multiplicity (spline_of (&desk), 2), ==, 2);
  assert_near (bt_bspline_point (spline_of (&desk), 2), 30, 90);

  desk_take (&desk, bt_edit_insert_knot (desk.document, desk.selection, 2));
  desk_take (&desk, bt_edit_move_knot (desk.document, desk.selection, 5, 2));
  desk_take (&desk, bt_edit_move_knot (desk.document, desk.selection, 5, 4));
  desk_take (&desk, bt_edit_remove_knot (desk.document, desk.selection, 2));
  g_assert_cmpmem (spline_of (&desk)->knots,
                   bt_segment_n_knots (spline_of (&desk)) * sizeof (double),
                   ((double[]){ 0, 0, 0, 2, 2, 3, 4, 4, 4 }), 9 * sizeof (double));
}

/* A uniform cubic B-spline passes its knots at 1/6, 4/6 and 1/6 of three points. */
static void
test_periodic_and_clamped_share_the_polygon (void)
{
  g_auto (BtChange) desk = desk_new_for_path (bt_figure_bspline (ZIGZAG, 6, 3, FALSE));
  g_autoptr (BtPath) old = bt_path_ref (desk_path (&desk));

  desk_run (&desk, bt_edit_make_periodic);
  g_assert_true (bt_path_is_periodic (desk_path (&desk)));
  assert_near (bt_path_start (desk_path (&desk)), 5, 55);
  desk_run (&desk, bt_edit_make_clamped);
  g_assert_true (bt_path_equal (desk_path (&desk), old));
}

static void
test_a_periodic_spline_stays_closed (void)
{
  g_auto (BtChange) desk = desk_new_for_path (bt_figure_bspline (ZIGZAG, 6, 3, TRUE));

  desk_pick (&desk, 0, 1);
  desk_take (&desk,
             bt_edit_move_points (desk.document, desk.selection, ZIGZAG[1], bt_vec (-6, 60)));
  assert_near (bt_path_end (desk_path (&desk)), 1, 55);
  desk_take (&desk, bt_edit_set_weight (desk.document, desk.selection, 3));
  desk_take (&desk, bt_edit_move_knot (desk.document, desk.selection, 4, 0.25));
  g_assert_true (bt_path_is_periodic (desk_path (&desk)));

  desk_run (&desk, bt_edit_delete_points);
  g_assert_true (bt_path_is_periodic (desk_path (&desk)));
  g_assert_cmpint (bt_path_n_own_points (desk_path (&desk), 0), ==, 5);
  assert_near (desk_point (&desk, 0, 1), 30, 90);
}

static void
test_clamping_and_bezier_segments_keep_the_shape (void)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  g_auto (BtChange) desk = { 0 };
  g_autoptr (BtPath) old = NULL;

  bt_builder_add_segment (builder, &(BtSegment){ BT_SEGMENT_BSPLINE, 3, 6, ZIGZAG, NULL,
                                                 (double[]){ 0, 1, 2, 3, 4, 5, 6, 7, 8, 9 } });
  desk = desk_new_for_path (bt_builder_finish (builder, FALSE));
  old = bt_path_ref (desk_path (&desk));
  desk_run (&desk, bt_edit_make_clamped);
  assert_near (desk_point (&desk, 0, 0), 5, 55);
  assert_same_spline (&old->segments[0], spline_of (&desk), ROUNDING);

  desk_run (&desk, bt_edit_to_beziers);
  g_assert_cmpint (desk_path (&desk)->n_segments, ==, 3);
  assert_near (desk_point (&desk, 1, 0), 30, 75);
  assert_same_curve (old, desk_path (&desk), 1e-8);
}

static void
test_a_deleted_control_point_leaves_the_others (void)
{
  g_auto (BtChange) desk = desk_new_for_path (bt_figure_bezier (ZIGZAG, 6, FALSE));

  desk_pick (&desk, 0, 2);
  desk_pick_too (&desk, 0, 5);
  desk_run (&desk, bt_edit_delete_points);
  assert_path (desk_path (&desk), "M0 0C0 60 60 30 90 90");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/splines/a-knot-inserted-and-removed-changes-nothing",
                   test_a_knot_inserted_and_removed_changes_nothing);
  g_test_add_func ("/splines/raising-the-degree-changes-nothing",
                   test_raising_the_degree_changes_nothing);
  g_test_add_func ("/splines/raising-is-stable-up-to-the-limit",
                   test_raising_is_stable_up_to_the_limit);
  g_test_add_func ("/splines/a-raised-quadratic-has-its-handles-at-two-thirds",
                   test_a_raised_quadratic_has_its_handles_at_two_thirds);
  g_test_add_func ("/splines/knots-never-tear-the-curve", test_knots_never_tear_the_curve);
  g_test_add_func ("/splines/periodic-and-clamped-share-the-polygon",
                   test_periodic_and_clamped_share_the_polygon);
  g_test_add_func ("/splines/a-periodic-spline-stays-closed", test_a_periodic_spline_stays_closed);
  g_test_add_func ("/splines/clamping-and-bezier-segments-keep-the-shape",
                   test_clamping_and_bezier_segments_keep_the_shape);
  g_test_add_func ("/splines/a-deleted-control-point-leaves-the-others",
                   test_a_deleted_control_point_leaves_the_others);
  return g_test_run ();
}
