/* Inserting and deleting nodes; breaking, joining, reversing and closing paths. */
#include "doc/desk.h"
#include "doc/segments.h"
#include "doc/structure.h"
#include "support/curves.h"

#define SQUARE "M0 0H10V10H0Z"

static void
test_inserting_keeps_the_shape (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);

  for (int i = 0; i < 80; i++)
    {
      g_auto (BtChange) desk = desk_new_for_path (bt_test_random_path (random, i % BT_N_KINDS));
      g_autoptr (BtPath) old = bt_path_ref (desk_path (&desk));
      BtPlace place = { g_rand_int_range (random, 0, old->n_spans),
                        g_rand_double_range (random, 0.1, 0.9) };

      desk_take (&desk,
                 bt_edit_insert_node (desk.document, desk.selection, (BtHit){ 1, 0, place }));
      g_assert_cmpint (desk_path (&desk)->n_spans, ==, old->n_spans + 1);
      desk_select (&desk, NULL, 0);
      desk_run (&desk, bt_edit_insert_nodes);
      g_assert_cmpint (desk_path (&desk)->n_spans, ==, 2 * (old->n_spans + 1));
      assert_same_curve (old, desk_path (&desk), 1e-6);
    }
}

static void
test_deleting_an_inserted_node_restores_the_cubic (void)
{
  static const char *const cubics[] = {
    "M0 0C0 55 45 100 100 100", "M0 0C30 60 70-40 100 20", "M0 0C0 10 10 100 100 100",
    "M0 0C0 90 80 100 100 100", "M0 0C0 80 100 80 100 0",  "M0 0C100 60 -20 60 80 0",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cubics); i++)
    {
      g_auto (BtChange) desk = desk_new (cubics[i]);
      g_autoptr (BtPath) old = bt_path_ref (desk_path (&desk));

      desk_take (&desk,
                 bt_edit_insert_node (desk.document, desk.selection, (BtHit){ 1, 0, { 0, 0.3 } }));
      desk_run (&desk, bt_edit_delete_points);
      g_assert_cmpint (desk_path (&desk)->n_segments, ==, 1);
      assert_same_curve (old, desk_path (&desk), 1e-6);
    }
}

/* A cubic with the tangents of a half circle gets within 1.4% of the radius (Goldapp 1991). */
static void
test_deleting_refits_across_the_start_of_a_closed_path (void)
{
  g_auto (BtChange) desk = desk_new ("M10 0A10 10 0 0 1 0 10V-10A10 10 0 0 1 10 0Z");
  g_autoptr (BtPath) old = bt_path_ref (desk_path (&desk));
  g_auto (BtChange) arcs = { 0 };

  desk_pick (&desk, 0, 0);
  arcs = bt_edit_delete_points (desk.document, desk.selection);
  g_assert_cmpfloat_with_epsilon (desk_path (&arcs)->segments[1].bulge, 1, ROUNDING);

  desk_select (&desk, NULL, 0);
  desk_run (&desk, bt_edit_make_curves);
  desk_pick (&desk, 0, 0);
  desk_run (&desk, bt_edit_delete_points);
  g_assert_cmpint (desk_path (&desk)->n_segments, ==, 2);
  g_assert_cmpfloat (path_distance (old, desk_path (&desk), 1e-4), <, 0.16);
}

static void
test_deleting_corners_leaves_lines_and_at_last_nothing (void)
{
  g_auto (BtChange) desk = desk_new (SQUARE);

  desk_pick (&desk, 1, 0);
  desk_run (&desk, bt_edit_delete_points);
  assert_path (desk_path (&desk), "M0 0L10 10H0Z");

  desk_pick (&desk, 0, 0);
  desk_pick_too (&desk, 1, 0);
  desk_run (&desk, bt_edit_delete_points);
  g_assert_cmpint (desk.document->n_shapes, ==, 0);
  g_assert_cmpint (desk.selection->n_shapes, ==, 0);
}

static void
test_deleting_an_end_shortens_and_a_handle_retracts (void)
{
  g_auto (BtChange) desk = desk_new ("M0 0H10C20 0 30 10 30 20V40");

  desk_pick (&desk, 0, 0);
  desk_pick_too (&desk, 1, 2);
  desk_run (&desk, bt_edit_delete_points);
  assert_path (desk_path (&desk), "M10 0C20 0 30 20 30 20V40");
}

static void
test_breaking_opens_and_joining_closes (void)
{
  g_auto (BtChange) desk = desk_new (SQUARE);

  desk_pick (&desk, 2, 0);
  desk_run (&desk, bt_edit_break);
  assert_path (desk_path (&desk), "M10 10H0V0H10V10");
  g_assert_cmpint (desk.selection->n_points, ==, 1);

  desk_pick_too (&desk, 3, 1);
  desk_run (&desk, bt_edit_join);
  assert_path (desk_path (&desk), "M10 10H0V0H10Z");
}

static void
test_deleting_a_segment_parts_an_open_path (void)
{
  g_auto (BtChange) desk = desk_new ("M0 0H10V10H20");

  desk_pick (&desk, 1, 0);
  desk_pick_too (&desk, 2, 0);
  desk_run (&desk, bt_edit_delete_segments);
  assert_path (desk_path (&desk), "M0 0H10");
  assert_path (desk.document->shapes[0]->paths[1], "M10 10H20");

  desk_run (&desk, bt_edit_join_with_line);
  assert_path (desk_path (&desk), "M0 0H10V10H20");
}

static void
test_two_shapes_join_whichever_way_they_run (void)
{
  for (int i = 0; i < 4; i++)
    {
      g_auto (BtChange) desk = desk_new (i & 1 ? "M0 0H10" : "M10 0H0");
      BtPointId ends[] = { { 1, 0, 0, i & 1 }, { 2, 1, 0, i >> 1 } };

      desk_add (&desk, i >> 1 ? "M0 50H1M12 20V2" : "M0 50H1M12 2V20");
      desk_select (&desk, ends, 2);
      desk_run (&desk, bt_edit_join);
      g_assert_cmpint (desk.document->n_shapes, ==, 1);
      g_assert_cmpint (desk.document->shapes[0]->n_paths, ==, 2);
      assert_path (desk_path (&desk), "M0 0L11 1L12 20");
      assert_near (bt_point_position (desk.document, desk.selection->points[0]), 11, 1);
    }
}

static void
test_a_line_is_not_joined_to_a_point (void)
{
  g_auto (BtChange) desk = desk_new ("M0 0H10");

  desk_pick (&desk, 0, 0);
  desk_pick_too (&desk, 0, 1);
  desk_run (&desk, bt_edit_join);
  assert_path (desk_path (&desk), "M0 0H10");
}

static void
test_reversing_and_closing_keep_the_selected_node (void)
{
  g_auto (BtChange) desk = desk_new ("M0 0H10V10");

  desk_pick (&desk, 0, 0);
  desk_run (&desk, bt_edit_reverse);
  desk_run (&desk, bt_edit_close);
  assert_path (desk_path (&desk), "M10 10V0H0Z");
  g_assert_cmpint (bt_point_id_compare (desk.selection->points[0], (BtPointId){ 1, 0, 2, 0 }), ==,
                   0);
}

static void
test_a_path_is_continued_at_either_end (void)
{
  g_auto (BtChange) desk = desk_new ("M0 0H10");
  g_auto (BtChange) before = desk_new ("M0 0V10");
  g_auto (BtChange) after = desk_new ("M10 0V10H0");

  desk_take (&desk, bt_edit_extend (desk.document, (BtPointId){ 1, 0, 0, 0 }, desk_path (&before)));
  assert_path (desk_path (&desk), "M0 10V0H10");
  desk_take (&desk, bt_edit_extend (desk.document, (BtPointId){ 1, 0, 1, 1 }, desk_path (&after)));
  assert_path (desk_path (&desk), "M0 10V0H10V10Z");
}

static void
test_only_the_selected_segment_changes_type (void)
{
  g_auto (BtChange) desk = desk_new ("M0 0H30V30");

  desk_pick (&desk, 0, 0);
  desk_pick_too (&desk, 1, 0);
  desk_run (&desk, bt_edit_make_arcs);
  g_assert_cmpfloat_with_epsilon (desk_path (&desk)->segments[0].bulge, G_SQRT2 - 1, ROUNDING);
  desk_run (&desk, bt_edit_make_lines);
  desk_run (&desk, bt_edit_make_curves);
  assert_near (desk_point (&desk, 0, 1), 10, 0);
  g_assert_true (bt_segment_is_bezier_of (&desk_path (&desk)->segments[1], 1));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/structure/inserting-keeps-the-shape", test_inserting_keeps_the_shape);
  g_test_add_func ("/structure/deleting-an-inserted-node-restores-the-cubic",
                   test_deleting_an_inserted_node_restores_the_cubic);
  g_test_add_func ("/structure/deleting-refits-across-the-start-of-a-closed-path",
                   test_deleting_refits_across_the_start_of_a_closed_path);
  g_test_add_func ("/structure/deleting-corners-leaves-lines-and-at-last-nothing",
                   test_deleting_corners_leaves_lines_and_at_last_nothing);
  g_test_add_func ("/structure/deleting-an-end-shortens-and-a-handle-retracts",
                   test_deleting_an_end_shortens_and_a_handle_retracts);
  g_test_add_func ("/structure/breaking-opens-and-joining-closes",
                   test_breaking_opens_and_joining_closes);
  g_test_add_func ("/structure/deleting-a-segment-parts-an-open-path",
                   test_deleting_a_segment_parts_an_open_path);
  g_test_add_func ("/structure/two-shapes-join-whichever-way-they-run",
                   test_two_shapes_join_whichever_way_they_run);
  g_test_add_func ("/structure/a-line-is-not-joined-to-a-point",
                   test_a_line_is_not_joined_to_a_point);
  g_test_add_func ("/structure/reversing-and-closing-keep-the-selected-node",
                   test_reversing_and_closing_keep_the_selected_node);
  g_test_add_func ("/structure/a-path-is-continued-at-either-end",
                   test_a_path_is_continued_at_either_end);
  g_test_add_func ("/structure/only-the-selected-segment-changes-type",
                   test_only_the_selected_segment_changes_type);
  return g_test_run ();
}
