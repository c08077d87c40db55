/* Edits of whole shapes, and what becomes of their analyses. */
#include "doc/arrange.h"
#include "doc/desk.h"
#include "doc/nodes.h"

#define SQUARE "M0 0H10V10H0Z"
#define TRIANGLE "M20 0H30V20Z"

/* Attaches an analysis to the selected shapes. */
static void
analyse (BtChange *desk)
{
  BtAnalysis model = { .settings = bt_settings_default (BT_JOB_OFFSET),
                       .shapes = desk->selection->shapes,
                       .n_shapes = desk->selection->n_shapes };

  desk_take (desk, (BtChange){ bt_edit_add_analysis (desk->document, &model),
                               bt_selection_ref (desk->selection) });
}

static void
select_shape (BtChange *desk, BtId shape)
{
  desk_take (desk,
             (BtChange){ bt_document_ref (desk->document), bt_selection_new (&shape, 1, NULL, 0) });
}

static void
test_an_edit_shares_what_it_leaves (void)
{
  g_auto (BtChange) desk = desk_new (SQUARE);
  g_autoptr (BtDocument) moved = NULL;

  desk_add (&desk, TRIANGLE "M0 50H10");
  select_shape (&desk, 2);
  desk_select (&desk, &(BtPointId){ 2, 1, 0, 0 }, 1);
  moved = bt_document_ref (desk.document);
  desk_take (&desk,
             bt_edit_move_points (desk.document, desk.selection, bt_vec (0, 0), bt_vec (0, 1)));

  g_assert_true (moved->shapes[0] == desk.document->shapes[0]);
  g_assert_true (moved->shapes[1]->paths[0] == desk.document->shapes[1]->paths[0]);
  assert_path (moved->shapes[1]->paths[1], "M0 50H10");
  assert_path (desk.document->shapes[1]->paths[1], "M0 51L10 50");
  g_assert_false (bt_document_equal (moved, desk.document));
}

static void
test_an_analysis_goes_with_its_last_shape (void)
{
  g_auto (BtChange) desk = desk_new (SQUARE);

  desk_add (&desk, TRIANGLE);
  analyse (&desk);
  select_shape (&desk, 1);
  desk_run (&desk, bt_edit_delete_shapes);
  g_assert_null (bt_document_shape (desk.document, 1));
  g_assert_cmpint (desk.document->analyses[0]->n_shapes, ==, 1);
  g_assert_cmpuint (desk.document->analyses[0]->shapes[0], ==, 2);

  select_shape (&desk, 2);
  desk_run (&desk, bt_edit_delete_shapes);
  g_assert_cmpint (desk.document->n_analyses, ==, 0);
  g_assert_cmpuint (desk.document->next_id, ==, 4);
}

static void
test_appended_analyses_follow_their_shapes (void)
{
  g_auto (BtChange) first = desk_new (SQUARE);
  g_auto (BtChange) second = desk_new (SQUARE);
  g_autoptr (BtDocument) both = NULL;

  analyse (&first);
  desk_add (&second, TRIANGLE);
  select_shape (&second, 2);
  analyse (&second);
  both = bt_edit_append (first.document, second.document);

  g_assert_cmpint (both->n_shapes, ==, 3);
  g_assert_cmpint (both->n_analyses, ==, 2);
  g_assert_cmpuint (both->analyses[1]->id, ==, 5);
  assert_path (bt_document_shape (both, both->analyses[1]->shapes[0])->paths[0], TRIANGLE);
}

static void
test_flips_and_quarter_turns_are_exact (void)
{
  g_auto (BtChange) desk = desk_new (TRIANGLE);

  desk_run (&desk, bt_edit_flip_horizontally);
  assert_path (desk_path (&desk), "M30 0H20V20Z");
  desk_run (&desk, bt_edit_flip_vertically);
  assert_path (desk_path (&desk), "M30 20H20V0Z");
  desk_run (&desk, bt_edit_turn_left);
  assert_path (desk_path (&desk), "M15 15V5H35Z");
  desk_run (&desk, bt_edit_turn_right);
  assert_path (desk_path (&desk), "M30 20H20V0Z");
}

static void
test_locked_shapes_stay_as_they_are (void)
{
  g_auto (BtChange) desk = desk_new (TRIANGLE);
  BtShape model = *desk.document->shapes[0];
  g_autoptr (BtDocument) locked = NULL;

  model.locked = TRUE;
  locked = bt_edit_replace_shape (desk.document, &model);
  desk_take (&desk, bt_edit_flip_horizontally (locked, desk.selection));
  desk_run (&desk, bt_edit_delete_shapes);
  desk_pick (&desk, 0, 0);
  desk_run (&desk, bt_edit_make_smooth);
  g_assert_true (bt_document_equal (desk.document, locked));
}

static void
test_copies_and_parts_keep_their_analyses (void)
{
  g_auto (BtChange) desk = desk_new (SQUARE TRIANGLE);

  analyse (&desk);
  desk_run (&desk, bt_edit_break_apart);
  g_assert_cmpint (desk.selection->n_shapes, ==, 2);
  assert_path (desk.document->shapes[1]->paths[0], TRIANGLE);
  desk_run (&desk, bt_edit_duplicate);
  g_assert_cmpint (desk.document->analyses[0]->n_shapes, ==, 4);
  g_assert_false (bt_selection_has_shape (desk.selection, 1));

  desk_run (&desk, bt_edit_combine);
  g_assert_cmpint (desk.document->n_shapes, ==, 3);
  g_assert_cmpint (desk.document->shapes[2]->n_paths, ==, 2);
  g_assert_cmpint (desk.document->analyses[0]->n_shapes, ==, 3);
}

static void
test_a_paste_is_centred_on_its_point (void)
{
  g_auto (BtChange) desk = desk_new (SQUARE);
  g_autoptr (BtDocument) copied = bt_edit_copy (desk.document, desk.selection);

  desk_take (&desk, bt_edit_paste (desk.document, copied, &(BtVec){ 50, 5 }));
  assert_path (bt_document_shape (desk.document, desk.selection->shapes[0])->paths[0],
               "M45 0H55V10H45Z");
}

static void
test_fresh_names_count_on (void)
{
  g_auto (BtChange) desk = desk_new (SQUARE);
  g_autofree char *name = NULL;
  BtPath *path = desk_path (&desk);

  desk_take (&desk, bt_edit_add_paths (desk.document, &path, 1, "Path 7"));
  desk_take (&desk, bt_edit_add_paths (desk.document, &path, 1, "Path 99 of old"));
  name = bt_document_fresh_name (desk.document, "Path");
  g_assert_cmpstr (name, ==, "Path 8");
}

static void
test_only_names_that_are_taken_are_told_apart (void)
{
  g_auto (BtChange) desk = desk_new (SQUARE);
  g_autoptr (BtPath) path = bt_path_ref (desk_path (&desk));
  g_autoptr (BtDocument) one =
      bt_edit_add_shape (desk.document, &(BtShape){ .name = "Lid", .n_paths = 1, .paths = &path });
  g_autoptr (BtDocument) two =
      bt_edit_add_shape (one, &(BtShape){ .name = "Base", .n_paths = 1, .paths = &path });
  g_autoptr (BtDocument) named = bt_edit_tell_names_apart (two, one, " (box)");

  g_assert_cmpstr (named->shapes[1]->name, ==, "Lid (box)");
  g_assert_cmpstr (named->shapes[2]->name, ==, "Base");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/document/an-edit-shares-what-it-leaves", test_an_edit_shares_what_it_leaves);
  g_test_add_func ("/document/an-analysis-goes-with-its-last-shape",
                   test_an_analysis_goes_with_its_last_shape);
  g_test_add_func ("/document/appended-analyses-follow-their-shapes",
                   test_appended_analyses_follow_their_shapes);
  g_test_add_func ("/document/flips-and-quarter-turns-are-exact",
                   test_flips_and_quarter_turns_are_exact);
  g_test_add_func ("/document/locked-shapes-stay-as-they-are", test_locked_shapes_stay_as_they_are);
  g_test_add_func ("/document/copies-and-parts-keep-their-analyses",
                   test_copies_and_parts_keep_their_analyses);
  g_test_add_func ("/document/a-paste-is-centred-on-its-point",
                   test_a_paste_is_centred_on_its_point);
  g_test_add_func ("/document/fresh-names-count-on", test_fresh_names_count_on);
  g_test_add_func ("/document/only-names-that-are-taken-are-told-apart",
                   test_only_names_that_are_taken_are_told_apart);
  return g_test_run ();
}
