/* Undo, redo and the merging of steps. The comb's scale tells the documents apart. */
#include "doc/desk.h"
#include "doc/history.h"

static const char DRAG[] = "drag";

static BtHistory *
history_new (void)
{
  g_auto (BtChange) desk = desk_new ("M0 0H10");

  return bt_history_new (desk.document);
}

static double
scale_of (const BtHistory *history)
{
  return bt_history_document (history)->overlays.comb_scale;
}

static void
push (BtHistory *history, double scale, const char *label, gconstpointer key)
{
  BtOverlays overlays = bt_history_document (history)->overlays;
  g_autoptr (BtDocument) document = NULL;

  overlays.comb_scale = scale;
  document = bt_edit_set_overlays (bt_history_document (history), overlays);
  bt_history_push (history, document, NULL, label, key);
}

static void
test_steps_are_undone_and_redone_by_name (void)
{
  g_autoptr (BtHistory) history = history_new ();

  g_assert_false (bt_history_undo (history));
  push (history, 2, "Two", NULL);
  push (history, 3, "Three", NULL);
  g_assert_true (bt_history_undo (history));
  g_assert_cmpfloat (scale_of (history), ==, 2);
  g_assert_cmpstr (bt_history_undo_label (history), ==, "Two");
  g_assert_cmpstr (bt_history_redo_label (history), ==, "Three");
  g_assert_true (bt_history_redo (history));
  g_assert_cmpfloat (scale_of (history), ==, 3);

  bt_history_undo (history);
  push (history, 4, "Four", NULL);
  g_assert_false (bt_history_redo (history));
}

static void
test_a_drag_is_one_step (void)
{
  g_autoptr (BtHistory) history = history_new ();

  push (history, 2, "Drag", DRAG);
  push (history, 3, "Drag", DRAG);
  bt_history_seal (history);
  push (history, 4, "Drag", DRAG);
  push (history, 5, "Drag", DRAG);

  bt_history_undo (history);
  g_assert_cmpfloat (scale_of (history), ==, 3);
  bt_history_undo (history);
  g_assert_cmpfloat (scale_of (history), ==, 1);
  g_assert_null (bt_history_undo_label (history));
}

static void
test_a_step_that_comes_to_nothing_keeps_the_redo (void)
{
  g_autoptr (BtHistory) history = history_new ();

  push (history, 2, "Two", NULL);
  bt_history_undo (history);
  push (history, 1, "Same", NULL);
  push (history, 7, "There", DRAG);
  push (history, 1, "And back", DRAG);

  g_assert_null (bt_history_undo_label (history));
  g_assert_cmpstr (bt_history_redo_label (history), ==, "Two");
}

static void
test_undo_brings_back_the_selection (void)
{
  g_autoptr (BtHistory) history = history_new ();
  g_autoptr (BtSelection) all = bt_selection_new_all (bt_history_document (history));
  g_autoptr (BtDocument) emptied =
      bt_edit_remove_shapes (bt_history_document (history), all->shapes, 1);

  bt_history_select (history, all);
  bt_history_push (history, emptied, NULL, "Delete", NULL);
  g_assert_cmpint (bt_history_selection (history)->n_shapes, ==, 0);
  bt_history_undo (history);
  g_assert_true (bt_selection_equal (bt_history_selection (history), all));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/history/steps-are-undone-and-redone-by-name",
                   test_steps_are_undone_and_redone_by_name);
  g_test_add_func ("/history/a-drag-is-one-step", test_a_drag_is_one_step);
  g_test_add_func ("/history/a-step-that-comes-to-nothing-keeps-the-redo",
                   test_a_step_that_comes_to_nothing_keeps_the_redo);
  g_test_add_func ("/history/undo-brings-back-the-selection", test_undo_brings_back_the_selection);
  return g_test_run ();
}
