/* Moving nodes and handles, their kinds, bending and harmonising. */
#include "doc/arrange.h"
#include "doc/corners.h"
#include "doc/desk.h"
#include "doc/nodes.h"
#include "doc/structure.h"
#include "doc/summary.h"
#include "geom/arc.h"
#include "support/curves.h"

/* Two cubics with a smooth node at (30, 20), whose handles are 10 and 20 long. */
#define HILL "M0 0C0 10 20 20 30 20C50 20 60 10 60 0"

static void
move_to (BtChange *desk, int segment, int index, BtVec to)
{
  desk_pick (desk, segment, index);
  desk_take (desk, bt_edit_move_points (desk->document, desk->selection,
                                        desk_point (desk, segment, index), to));
}

static void
test_a_node_takes_its_handles_along (void)
{
  g_auto (BtChange) desk = desk_new (HILL);

  move_to (&desk, 1, 0, bt_vec (31, 25));
  assert_path (desk_path (&desk), "M0 0C0 10 21 25 31 25C51 25 60 10 60 0");
}

static void
test_scaling_two_nodes_sets_the_length_between_them (void)
{
  g_auto (BtChange) desk = desk_new ("M2 0.1H10V10H0Z");

  desk_pick (&desk, 0, 0);
  desk_pick_too (&desk, 1, 0);
  desk_take (&desk,
             bt_edit_scale_points (desk.document, desk.selection, bt_vec (2, 0), bt_vec (2.5, 1)));
  assert_path (desk_path (&desk), "M2 0.1H22L10 10H0Z");
}

static void
test_the_other_handle_follows_by_kind (void)
{
  g_auto (BtChange) desk = desk_new (HILL);

  move_to (&desk, 1, 1, bt_vec (33, 24));
  assert_near (desk_point (&desk, 0, 2), 24, 12);

  desk_pick (&desk, 1, 0);
  desk_run (&desk, bt_edit_make_symmetric);
  move_to (&desk, 1, 1, bt_vec (32, 20));
  assert_near (desk_point (&desk, 0, 2), 28, 20);

  desk_pick (&desk, 1, 0);
  desk_run (&desk, bt_edit_make_corner);
  move_to (&desk, 1, 1, bt_vec (30, 0));
  assert_near (desk_point (&desk, 0, 2), 28, 20);
}

static void
test_a_kind_outlives_other_edits (void)
{
  g_auto (BtChange) desk = desk_new (HILL);

  desk_pick (&desk, 1, 0);
  desk_run (&desk, bt_edit_make_corner);
  move_to (&desk, 1, 0, bt_vec (31.1, 20.7));
  desk_take (&desk, (BtChange){ bt_edit_transform (desk.document, desk.selection, bt_turning (0.3)),
                                bt_selection_ref (desk.selection) });
  desk_take (&desk,
             bt_edit_insert_node (desk.document, desk.selection, (BtHit){ 1, 0, { 1, 0.5 } }));
  desk_run (&desk, bt_edit_reverse);

  g_assert_cmpint (desk_kind (&desk, 1), ==, BT_NODE_SMOOTH);
  g_assert_cmpint (desk_kind (&desk, 2), ==, BT_NODE_CORNER);
  g_assert_cmpint (bt_node_regularity (desk_path (&desk), 2), !=, BT_NODE_CORNER);
}

static void
test_a_handle_beside_a_line_stays_in_line (void)
{
  g_auto (BtChange) desk = desk_new ("M0 0H10C15 0 20 5 20 10");

  move_to (&desk, 1, 1, bt_vec (18, 4));
  assert_near (desk_point (&desk, 1, 1), 18, 0);
  move_to (&desk, 0, 0, bt_vec (10, -10));
  assert_near (desk_point (&desk, 1, 1), 10, 8);
}

static void
test_nodes_between_quadratics_stay_between_their_controls (void)
{
  g_auto (BtChange) desk = desk_new ("M0 0Q0 10 10 10Q20 10 20 20Q20 30 30 30");

  move_to (&desk, 1, 1, bt_vec (24, 12));
  assert_path (desk_path (&desk), "M0 0Q0 10 12 11Q24 12 22 21Q20 30 30 30");
}

static void
test_smoothing_a_corner_of_lines_makes_curves (void)
{
  g_auto (BtChange) desk = desk_new ("M0 0L30 30L60 0");

  desk_pick (&desk, 1, 0);
  desk_run (&desk, bt_edit_make_smooth);
  assert_near (desk_point (&desk, 0, 2), 30 - 10 * G_SQRT2, 30);
  assert_near (desk_point (&desk, 1, 1), 30 + 10 * G_SQRT2, 30);

  desk_run (&desk, bt_edit_make_corner);
  desk_run (&desk, bt_edit_make_corner);
  assert_near (desk_point (&desk, 1, 1), 30, 30);
}

static void
test_a_handle_is_pulled_on_the_side_it_leans_to (void)
{
  g_auto (BtChange) desk = desk_new ("M0 0L30 30L60 0");

  desk_take (&desk, bt_edit_pull_handle (desk.document, desk.selection, (BtPointId){ 1, 0, 1, 0 },
                                         bt_vec (20, 30)));
  assert_near (desk_point (&desk, 0, 2), 20, 30);
  g_assert_cmpint (desk_path (&desk)->segments[1].degree, ==, 1);
}

static void
test_a_bent_segment_passes_through_the_point (void)
{
  static const BtKind kinds[] = { BT_KIND_CUBIC, BT_KIND_HIGH_DEGREE, BT_KIND_BSPLINE,
                                  BT_KIND_WEIGHTS };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (int i = 0; i < 200; i++)
    {
      g_auto (BtChange) desk = desk_new_for_path (bt_test_random_path (random, kinds[i % 4]));
      g_autoptr (BtPath) old = bt_path_ref (desk_path (&desk));
      BtPlace place = { g_rand_int_range (random, 0, old->n_spans),
                        g_rand_double_range (random, 0.1, 0.9) };

      if (old->segments[0].n_points < 3)
        continue;
      desk_take (&desk, bt_edit_bend (desk.document, desk.selection, (BtHit){ 1, 0, place },
                                      bt_vec (40, 60)));
      assert_near (bt_span_point (&desk_path (&desk)->spans[place.span], place.t), 40, 60);
      g_assert_true (bt_vec_equal (desk_point (&desk, 0, 0), old->segments[0].points[0]));
    }
}

static void
test_a_bent_line_is_a_cubic_and_a_bent_arc_an_arc (void)
{
  g_auto (BtChange) desk = desk_new ("M0 0H30A20 20 0 0 1 30 20");

  desk_take (&desk, bt_edit_bend (desk.document, desk.selection, (BtHit){ 1, 0, { 0, 0.5 } },
                                  bt_vec (15, 3)));
  assert_near (desk_point (&desk, 0, 1), 10, 4);
  desk_take (&desk, bt_edit_bend (desk.document, desk.selection, (BtHit){ 1, 0, { 1, 0.3 } },
                                  bt_vec (40, 10)));
  g_assert_cmpfloat_with_epsilon (desk_path (&desk)->segments[1].bulge, 1, ROUNDING);
}

static void
test_a_weight_makes_a_parabola_a_circle (void)
{
  g_auto (BtChange) desk = desk_new ("M10 0Q10 10 0 10");

  desk_pick (&desk, 0, 1);
  desk_take (&desk, bt_edit_set_weight (desk.document, desk.selection, sqrt (0.5)));
  g_assert_cmpfloat_with_epsilon (bt_vec_length (bt_span_point (&desk_path (&desk)->spans[0], 0.3)),
                                  10, ROUNDING);
  g_assert_cmpfloat (bt_summarise (desk.document, desk.selection).weight, ==, sqrt (0.5));

  desk_take (&desk, bt_edit_set_weight (desk.document, desk.selection, 1));
  g_assert_null (desk_path (&desk)->segments[0].weights);
}

static void
test_an_arc_takes_the_radius_typed (void)
{
  g_auto (BtChange) desk = desk_new ("M0 0A20 20 0 0 0 0 12H-5");

  desk_pick (&desk, 0, 0);
  g_assert_true (isnan (bt_summarise (desk.document, desk.selection).radius));
  desk_pick_too (&desk, 1, 0);
  desk_take (&desk, bt_edit_set_radius (desk.document, desk.selection, 10));
  assert_near (bt_arc_centre (&desk_path (&desk)->spans[0]), 8, 6);
  g_assert_cmpfloat_with_epsilon (bt_summarise (desk.document, desk.selection).radius, 10,
                                  ROUNDING);
}

static void
assert_g2 (const BtPath *path, int node)
{
  const BtSpan *after = &path->spans[path->first_span[node]];
  const BtSpan *before = node > 0 ? after - 1 : &path->spans[path->n_spans - 1];
  double curvature = bt_span_curvature (after, 0);

  g_assert_cmpfloat (bt_vec_distance (bt_span_tangent (before, 1), bt_span_tangent (after, 0)), <,
                     1e-9);
  g_assert_cmpfloat_with_epsilon (bt_span_curvature (before, 1), curvature,
                                  1e-8 * (1 + fabs (curvature)));
}

/* Both outer control points are 10 below the tangent, so the node belongs midway. */
static void
test_harmonising_slides_the_node_between_its_handles (void)
{
  g_auto (BtChange) desk = desk_new (HILL);

  desk_pick (&desk, 1, 0);
  desk_run (&desk, bt_edit_harmonise);
  assert_near (desk_point (&desk, 1, 0), 35, 20);
  assert_near (desk_point (&desk, 0, 2), 20, 20);
}

static void
test_harmonising_copes_with_lines_arcs_and_inflections (void)
{
  static const char *const cases[] = {
    "M0 0H10C20 0 30 10 30 20",
    "M0 0H10C20 0 20 10 30 10",
    "M0 0A10 10 0 0 1 10 10C10 30 0 40 -20 40",
    "M0 0C5 5 10 10 20 10C30 10 40 30 40 40",
    "M0 0Q0 10 10 10Q40 10 40 0",
    "M0 0L10 10L20 0",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (BtChange) desk = desk_new (cases[i]);
      g_autoptr (BtPath) old = bt_path_ref (desk_path (&desk));
      const BtSpan *last;

      desk_pick (&desk, 1, 0);
      desk_run (&desk, bt_edit_harmonise);
      last = &desk_path (&desk)->spans[1];
      assert_g2 (desk_path (&desk), 1);
      g_assert_cmpfloat (
          bt_vec_distance (bt_span_tangent (last, 1), bt_span_tangent (&old->spans[1], 1)), <,
          ROUNDING);
    }
}

static void
test_all_nodes_of_an_outline_harmonise_at_once (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);

  for (int i = 0; i < 300; i++)
    {
      g_autoptr (GString) data = g_string_new ("M50 50");
      g_auto (BtChange) desk = { 0 };

      for (int k = 0; k < 18; k++)
        g_string_append_printf (data, "%s%d %d", k % 3 ? " " : "C",
                                g_rand_int_range (random, 0, 10000),
                                g_rand_int_range (random, 0, 10000));
      desk_add (&desk, g_string_append (data, "Z")->str);
      desk_take (&desk, (BtChange){ bt_document_ref (desk.document),
                                    bt_hit_points_in (desk.document, desk.selection,
                                                      bt_box_everything ()) });
      desk_run (&desk, bt_edit_make_smooth);
      desk_run (&desk, bt_edit_harmonise);
      for (int node = 0; node < desk_path (&desk)->n_segments; node++)
        assert_g2 (desk_path (&desk), node);
    }
}

static void
test_harmonising_several_nodes_spares_the_corners (void)
{
  g_auto (BtChange) desk = desk_new (HILL "Z");

  desk_pick (&desk, 0, 0);
  desk_pick_too (&desk, 1, 0);
  desk_pick_too (&desk, 2, 0);
  desk_run (&desk, bt_edit_harmonise);
  assert_path (desk_path (&desk), "M0 0C0 10 20 20 35 20C50 20 60 10 60 0Z");
}

static void
test_corners_are_rounded_and_rounded_again (void)
{
  /* Five corners of the bracket lose r² (1 − π/4) of area, and the inner one gains that. */
  static const double radii[][2] = { { 2, 2 }, { 4, 4 }, { 1, 1 }, { 50, 5 } };
  g_auto (BtChange) desk = desk_new ("M0 0H60V10H10V40H0Z");

  desk_take (&desk,
             (BtChange){ bt_document_ref (desk.document),
                         bt_hit_points_in (desk.document, desk.selection, bt_box_everything ()) });
  for (gsize i = 0; i < G_N_ELEMENTS (radii); i++)
    {
      g_assert_true (bt_summarise (desk.document, desk.selection).is_corner);
      desk_take (&desk, bt_edit_round_corners (desk.document, desk.selection, radii[i][0]));
      g_assert_cmpfloat_with_epsilon (bt_path_area (desk_path (&desk)),
                                      900 - bt_square (radii[i][1]) * (4 - G_PI), 1e-7);
      for (int node = 0; node < desk_path (&desk)->n_segments; node++)
        g_assert_cmpint (desk_kind (&desk, node), !=, BT_NODE_CORNER);
    }
  g_assert_cmpint (desk_path (&desk)->n_segments, ==, 10);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/nodes/a-node-takes-its-handles-along", test_a_node_takes_its_handles_along);
  g_test_add_func ("/nodes/scaling-two-nodes-sets-the-length-between-them",
                   test_scaling_two_nodes_sets_the_length_between_them);
  g_test_add_func ("/nodes/the-other-handle-follows-by-kind",
                   test_the_other_handle_follows_by_kind);
  g_test_add_func ("/nodes/a-kind-outlives-other-edits", test_a_kind_outlives_other_edits);
  g_test_add_func ("/nodes/a-handle-beside-a-line-stays-in-line",
                   test_a_handle_beside_a_line_stays_in_line);
  g_test_add_func ("/nodes/nodes-between-quadratics-stay-between-their-controls",
                   test_nodes_between_quadratics_stay_between_their_controls);
  g_test_add_func ("/nodes/smoothing-a-corner-of-lines-makes-curves",
                   test_smoothing_a_corner_of_lines_makes_curves);
  g_test_add_func ("/nodes/a-handle-is-pulled-on-the-side-it-leans-to",
                   test_a_handle_is_pulled_on_the_side_it_leans_to);
  g_test_add_func ("/nodes/a-bent-segment-passes-through-the-point",
                   test_a_bent_segment_passes_through_the_point);
  g_test_add_func ("/nodes/a-bent-line-is-a-cubic-and-a-bent-arc-an-arc",
                   test_a_bent_line_is_a_cubic_and_a_bent_arc_an_arc);
  g_test_add_func ("/nodes/a-weight-makes-a-parabola-a-circle",
                   test_a_weight_makes_a_parabola_a_circle);
  g_test_add_func ("/nodes/an-arc-takes-the-radius-typed", test_an_arc_takes_the_radius_typed);
  g_test_add_func ("/nodes/harmonising-slides-the-node-between-its-handles",
                   test_harmonising_slides_the_node_between_its_handles);
  g_test_add_func ("/nodes/harmonising-copes-with-lines-arcs-and-inflections",
                   test_harmonising_copes_with_lines_arcs_and_inflections);
  g_test_add_func ("/nodes/all-nodes-of-an-outline-harmonise-at-once",
                   test_all_nodes_of_an_outline_harmonise_at_once);
  g_test_add_func ("/nodes/harmonising-several-nodes-spares-the-corners",
                   test_harmonising_several_nodes_spares_the_corners);
  g_test_add_func ("/nodes/corners-are-rounded-and-rounded-again",
                   test_corners_are_rounded_and_rounded_again);
  return g_test_run ();
}
