/* The select and node tools, the commands, the selection panel and the knot bar, under real pointer
 * and key events. */
#include "app/tools/hand.h"
#include "doc/figures.h"
#include "doc/knots.h"

/* Two cubics with a smooth node at (30, 20). */
#define HILL "M0 0C0 10 20 20 30 20C50 20 60 10 60 0"

static const BtSelection *
selection (void)
{
  return bt_editor_get_selection (editor ());
}

static BtVec
point (int segment, int index)
{
  return top_path ()->segments[segment].points[index];
}

static void
enter (const char *name, const char *text)
{
  bt_gui_enter (bt_gui_find (window, name), text);
}

static void
test_shapes_are_picked_by_click_shift_and_band (void)
{
  g_auto (BtChange) desk = desk_new (BT_SQUARE);

  desk_add (&desk, "M60 0H90V30Z");
  begin (bt_document_ref (desk.document));
  click (20, 20);
  g_assert_true (bt_selection_has_shape (selection (), 1));
  holding ("shift", click (75, 0));
  g_assert_cmpint (selection ()->n_shapes, ==, 2);
  click (110, 50);
  g_assert_cmpint (selection ()->n_shapes, ==, 0);
  drag (30, -10, 100, 50);
  g_assert_cmpint (selection ()->n_shapes, ==, 1);

  bt_gui_key ("Delete Tab ctrl+d");
  g_assert_cmpint (n_shapes (), ==, 2);
  assert_path (top_path (), BT_SQUARE);
}

/* The frame is 10 pixels from the shape, and its rotating grip 20 more. */
static void
test_a_drag_moves_scales_or_rotates_in_one_step (void)
{
  begin (bt_drawing_new ("M0 0H40V20Z"));
  drag (10, 0, 20, 5);
  assert_path (top_path (), "M10 5H50V25Z");
  drag (52.5, 27.5, 72.5, 17.5);
  assert_path (top_path (), "M10 5H70V15Z");
  holding ("ctrl", drag (40, 22.5, 20, 11));
  assert_path (top_path (), "M45 -20V40H35Z");

  bt_gui_key ("ctrl+z ctrl+z");
  assert_path (top_path (), "M10 5H50V25Z");
  bt_gui_key ("h Right Right shift+Up");
  assert_path (top_path (), "M51 10H11V30Z");
  bt_gui_key ("ctrl+z");
  assert_path (top_path (), "M50 5H10V25Z");
  bt_gui_key ("bracketleft");
  assert_near (point (0, 0), 30 + 20 * cos (G_PI / 12) + 10 * sin (G_PI / 12),
               15 + 20 * sin (G_PI / 12) - 10 * cos (G_PI / 12));
}

static void
test_escape_or_undo_takes_a_drag_back (void)
{
  static const char *const keys[] = { "Escape", "ctrl+z" };

  begin (bt_drawing_new (HILL));
  bt_gui_key ("n");
  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      bt_gui_move (canvas (), at (30, 20));
      bt_gui_press (1);
      bt_gui_move (canvas (), at (30, 40));
      assert_near (point (1, 0), 30, 40);
      bt_gui_key (keys[i]);
      bt_gui_release (1);
      assert_path (top_path (), HILL);
      g_assert_null (bt_editor_get_undo_label (editor ()));
    }
}

static void
test_nodes_and_handles_are_dragged_by_kind (void)
{
  begin (bt_drawing_new (HILL));
  bt_gui_double_click_at (canvas (), at (30, 20));
  g_assert_cmpstr (bt_editor_get_tool (editor ()), ==, "node");
  drag (30, 20, 30, 30);
  drag (50, 30, 36, 38);
  assert_near (point (0, 2), 24, 22);

  bt_gui_key ("shift+c");
  holding ("ctrl", drag (36, 38, 50, 31));
  assert_near (point (1, 1), 50, 30);
  assert_near (point (0, 2), 24, 22);
  bt_gui_key ("shift+y");
  g_assert_true (bt_gui_shows (window, "Symmetric node"));
  assert_near (bt_vec_lerp (point (0, 2), point (1, 1), 0.5), 30, 30);

  bt_gui_click (bt_gui_find (window, "harmonise"));
  g_assert_cmpfloat_with_epsilon (bt_span_curvature (&top_path ()->spans[0], 1),
                                  bt_span_curvature (&top_path ()->spans[1], 0), ROUNDING);
}

static void
test_modifiers_pull_turn_and_remove_handles (void)
{
  begin (bt_drawing_new ("M0 0L30 30L60 0"));
  bt_gui_key ("ctrl+a n");
  holding ("shift", drag (30, 30, 45, 30));
  assert_near (point (1, 1), 45, 30);
  holding ("alt", drag (45, 30, 30, 35));
  assert_near (point (1, 1), 30, 45);
  holding ("ctrl", click (30, 45));
  assert_near (point (1, 1), 30, 30);

  holding ("ctrl", click (30, 30));
  g_assert_true (bt_gui_shows (window, "Smooth node"));
  holding ("ctrl+alt", click (0, 0));
  assert_near (point (0, 0), 30, 30);
}

static void
test_the_buttons_change_the_clicked_segment (void)
{
  begin (bt_drawing_new (BT_SQUARE));
  bt_gui_key ("ctrl+a n");
  click (40, 20);
  bt_gui_click (bt_gui_find (window, "arcs"));
  enter ("radius", "20");
  g_assert_cmpfloat_with_epsilon (bt_path_area (top_path ()), 1600 + 200 * G_PI, 1e-7);

  bt_gui_click (bt_gui_find (window, "delete-segments"));
  assert_path (top_path (), "M40 40H0V0H40");
  bt_gui_click (bt_gui_find (window, "reverse"));
  bt_gui_click (bt_gui_find (window, "join-with-line"));
  assert_path (top_path (), "M40 0H0V40H40Z");
}

static void
test_segments_are_bent_split_and_refitted (void)
{
  begin (bt_drawing_new ("M0 0H60"));
  bt_gui_key ("ctrl+a n");
  drag (30, 0, 30, 15);
  assert_near (point (0, 1), 20, 20);
  bt_gui_double_click_at (canvas (), at (30, 15));
  assert_near (point (1, 0), 30, 15);

  bt_gui_key ("shift+b");
  g_assert_cmpint (bt_gui_document (window)->shapes[0]->n_paths, ==, 2);
  bt_gui_key ("shift+j");
  g_assert_true (bt_gui_shows (window, "Select two ends"));
  drag (25, 30, 35, 10);
  bt_gui_key ("shift+j Delete");
  g_assert_cmpint (top_path ()->n_segments, ==, 1);
  assert_near (point (0, 1), 20, 20);
}

static void
test_the_keyboard_reaches_every_point (void)
{
  begin (bt_drawing_new (BT_SQUARE));
  bt_gui_key ("Tab Return Tab Tab Tab shift+Tab Next shift+Right");
  assert_path (top_path (), "M0 0H45V40H0Z");
  bt_gui_key ("Menu");
  bt_gui_click (bt_gui_find_label (window, "Insert Nodes"));
  assert_near (point (2, 0), 45, 20);
}

static void
test_every_number_can_be_typed (void)
{
  begin (bt_drawing_new ("M0 0Q40 0 40 20"));
  bt_gui_key ("ctrl+a");
  enter ("x", "1,5");
  bt_gui_click (bt_gui_find (window, "proportional"));
  enter ("width", "2 cm");
  assert_path (top_path (), "M1.5 0Q21.5 0 21.5 10");
  enter ("turn", "180");
  assert_path (top_path (), "M21.5 10Q1.5 10 1.5 0");

  bt_editor_set_tool (editor (), "node");
  click (1.5, 10);
  enter ("y", "1in");
  enter ("weight", "-1");
  g_assert_null (top_path ()->segments[0].weights);
  enter ("weight", "0,5");
  assert_near (point (0, 1), 1.5, 25.4);
  g_assert_cmpfloat (top_path ()->segments[0].weights[1], ==, 0.5);
}

static void
test_knots_are_dragged_typed_inserted_and_removed (void)
{
  static const BtVec polygon[] = {
    { 0, 0 }, { 0, 30 }, { 30, 40 }, { 50, 0 }, { 80, 0 }, { 80, 30 }
  };
  g_auto (BtChange) desk = desk_new_for_path (bt_figure_bspline (polygon, 6, 2, FALSE));
  GtkWidget *strip;
  double quarter;

  begin (bt_document_ref (desk.document));
  bt_gui_key ("ctrl+a n");
  bt_gui_settle (window);
  strip = bt_gui_find (window, "strip");
  quarter = (gtk_widget_get_width (strip) - 20) / 4.0;
  bt_gui_drag (strip, bt_vec (10 + quarter, 16), bt_vec (8 + 2 * quarter, 16));
  g_assert_cmpint (bt_spline_multiplicity (&top_path ()->segments[0], 2), ==, 2);

  enter ("knot_value", "0,5");
  bt_gui_click (bt_gui_find (window, "insert_knot"));
  g_assert_cmpfloat (top_path ()->segments[0].knots[4], ==, 1.25);
  bt_gui_double_click_at (strip, bt_vec (10 + 3.5 * quarter, 16));
  g_assert_cmpint (top_path ()->n_spans, ==, 6);
  bt_gui_key ("Delete Left Left Left Delete");
  g_assert_cmpint (top_path ()->n_spans, ==, 4);
  assert_near (point (0, 2), 30, 40);
  bt_gui_key ("shift+Right");
  g_assert_cmpfloat_with_epsilon (top_path ()->segments[0].knots[4], 2.05, ROUNDING);
}

static void
test_dragging_an_offset_sets_its_distance (void)
{
  g_autoptr (BtDocument) document = bt_drawing_new_analysed (BT_SQUARE, BT_JOB_OFFSET);
  BtAnalysis model = *document->analyses[0];

  model.settings.distance = 5;
  begin (bt_edit_replace_analysis (document, &model));
  bt_gui_settle (window);
  drag (45, 20, 32, 20);
  g_assert_cmpfloat (bt_gui_document (window)->analyses[0]->settings.distance, ==, -8);
  g_assert_cmpstr (bt_editor_get_undo_label (editor ()), ==, "Set Distance");
}

static void
keep_result (GObject *source, GAsyncResult *result, gpointer kept)
{
  *(GAsyncResult **) kept = g_object_ref (result);
}

static void
wait_for_result (GAsyncResult *const *kept)
{
  bt_gui_wait_until (*kept != NULL);
}

/* Leaves only the SVG on the clipboard, as another program would. */
static void
reduce_to_svg (GdkClipboard *clipboard)
{
  g_autoptr (GOutputStream) memory = g_memory_output_stream_new_resizable ();
  g_autoptr (GAsyncResult) opened = NULL;
  g_autoptr (GAsyncResult) read = NULL;
  g_autoptr (GInputStream) stream = NULL;
  g_autoptr (GdkContentProvider) content = NULL;
  g_autoptr (GBytes) svg = NULL;

  gdk_clipboard_read_async (clipboard, (const char *[]){ "image/svg+xml", NULL }, 0, NULL,
                            keep_result, &opened);
  wait_for_result (&opened);
  stream = gdk_clipboard_read_finish (clipboard, opened, NULL, NULL);
  g_output_stream_splice_async (memory, stream, G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET, 0, NULL,
                                keep_result, &read);
  wait_for_result (&read);
  svg = g_memory_output_stream_steal_as_bytes (G_MEMORY_OUTPUT_STREAM (memory));
  content = gdk_content_provider_new_for_bytes ("image/svg+xml", svg);
  gdk_clipboard_set_content (clipboard, content);
}

static void
test_shapes_pass_through_the_clipboard (void)
{
  GdkClipboard *clipboard;

  begin (bt_drawing_new (BT_SQUARE));
  clipboard = gtk_widget_get_clipboard (GTK_WIDGET (window));
  bt_gui_key ("ctrl+a ctrl+x");
  g_assert_cmpint (n_shapes (), ==, 0);
  bt_gui_key ("ctrl+alt+v");
  assert_path (top_path (), BT_SQUARE);

  reduce_to_svg (clipboard);
  bt_gui_move (canvas (), at (80, 20));
  bt_gui_key ("ctrl+v");
  bt_gui_wait_until (n_shapes () == 2);
  assert_near (top_path ()->hull.min, 60, 0);
  assert_near (top_path ()->hull.max, 100, 40);

  gdk_clipboard_set_text (clipboard, "no drawing");
  bt_gui_key ("ctrl+v");
  bt_gui_wait_until (bt_gui_shows (window, "Clipboard"));
  g_assert_cmpint (n_shapes (), ==, 2);
}

static void
test_a_large_command_runs_aside_and_can_be_abandoned (void)
{
  g_autoptr (GString) stairs = g_string_new ("M0 500");
  GtkWidget *widget;

  for (int i = 0; i < 1500; i++)
    g_string_append (stairs, "h1v1");
  begin (bt_drawing_new (stairs->str));
  widget = GTK_WIDGET (window);
  gtk_widget_activate_action (widget, "edit.select-all", NULL);
  gtk_widget_activate_action (widget, "edit.reverse", NULL);
  bt_editor_undo (editor ());
  bt_gui_settle (window);
  assert_near (bt_path_start (top_path ()), 0, 500);

  gtk_widget_activate_action (widget, "edit.reverse", NULL);
  g_assert_true (bt_editor_get_busy (editor ()));
  bt_gui_settle (window);
  assert_near (bt_path_start (top_path ()), 1500, 2000);
}

int
main (int argc, char **argv)
{
  bt_gui_init (&argc, &argv);
  g_test_add_func ("/editing/shapes-are-picked-by-click-shift-and-band",
                   test_shapes_are_picked_by_click_shift_and_band);
  g_test_add_func ("/editing/a-drag-moves-scales-or-rotates-in-one-step",
                   test_a_drag_moves_scales_or_rotates_in_one_step);
  g_test_add_func ("/editing/escape-or-undo-takes-a-drag-back",
                   test_escape_or_undo_takes_a_drag_back);
  g_test_add_func ("/editing/nodes-and-handles-are-dragged-by-kind",
                   test_nodes_and_handles_are_dragged_by_kind);
  g_test_add_func ("/editing/modifiers-pull-turn-and-remove-handles",
                   test_modifiers_pull_turn_and_remove_handles);
  g_test_add_func ("/editing/the-buttons-change-the-clicked-segment",
                   test_the_buttons_change_the_clicked_segment);
  g_test_add_func ("/editing/segments-are-bent-split-and-refitted",
                   test_segments_are_bent_split_and_refitted);
  g_test_add_func ("/editing/the-keyboard-reaches-every-point",
                   test_the_keyboard_reaches_every_point);
  g_test_add_func ("/editing/every-number-can-be-typed", test_every_number_can_be_typed);
  g_test_add_func ("/editing/knots-are-dragged-typed-inserted-and-removed",
                   test_knots_are_dragged_typed_inserted_and_removed);
  g_test_add_func ("/editing/dragging-an-offset-sets-its-distance",
                   test_dragging_an_offset_sets_its_distance);
  g_test_add_func ("/editing/shapes-pass-through-the-clipboard",
                   test_shapes_pass_through_the_clipboard);
  g_test_add_func ("/editing/a-large-command-runs-aside-and-can-be-abandoned",
                   test_a_large_command_runs_aside_and_can_be_abandoned);
  return bt_gui_run ();
}
