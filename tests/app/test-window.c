/* The main job from end to end, and the window as a whole. */
#include "app/drawings.h"
#include "app/harness.h"
#include "app/plots/plot-pane.h"
#include "doc/edit.h"

/* A letter O as Inkscape saves it: two outlines in millimetres, under a transform. */
#define LETTER_O                                                                                   \
  "<svg xmlns='http://www.w3.org/2000/svg' width='60mm' height='80mm' viewBox='0 0 60 80'>"        \
  "<g transform='translate(-10,-5)'><path style='fill-rule:evenodd' d='m40,10 c16,0 25,15 25,35 "  \
  "0,20 -9,35 -25,35 -16,0 -25,-15 -25,-35 0,-20 9,-35 25,-35z m0,8 c-10,0 -15,12 -15,27 0,15 "    \
  "5,27 15,27 10,0 15,-12 15,-27 0,-15 -5,-27 -15,-27z'/></g></svg>"

static BtWindow *
start_application (void)
{
  GApplication *application = g_application_get_default ();
  BtWindow *window;

  g_application_activate (application);
  window = gtk_application_get_windows (GTK_APPLICATION (application))->data;
  bt_gui_focus (window);
  bt_gui_settle (window);
  return window;
}

static void
add_analysis (BtWindow *window, const char *label)
{
  GtkWidget *button = bt_gui_find (window, "add_analysis");

  bt_gui_click (button);
  bt_gui_click (bt_gui_find_label (button, label));
}

/* The distance from a point to the result of the analysis with that index. */
static double
distance_to_result (BtWindow *window, int index, BtVec point)
{
  g_autoptr (GPtrArray) paths = bt_outcome_paths (bt_gui_outcome (window, index));
  double least = HUGE_VAL;

  for (guint i = 0; i < paths->len; i++)
    {
      double distance;

      bt_path_nearest (paths->pdata[i], point, &distance);
      least = fmin (least, distance);
    }
  return least;
}

/* Returns the new pixels of a widget as it was last drawn. */
static GBytes *
look_at (gpointer widget)
{
  g_autoptr (GdkTexture) texture = bt_gui_render (widget);

  return gdk_texture_save_to_png_bytes (texture);
}

/* The window has an offset and then arcs of its first shape, whose second node is smooth. With the
 * button still down, both results must have followed that node. */
static void
assert_results_follow_a_dragged_node (BtWindow *window)
{
  BtCanvas *canvas = bt_window_get_canvas (window);
  GtkWidget *plots = bt_gui_find (window, "plots_slot");
  BtVec node = bt_span_end (&bt_gui_document (window)->shapes[0]->paths[0]->spans[0]);
  BtVec from = bt_view_position (bt_canvas_get_view (canvas), node);
  BtVec to = bt_vec_add (from, bt_vec (24, -18));
  const BtSettings offset = bt_gui_document (window)->analyses[0]->settings;
  const BtSettings arcs = bt_gui_document (window)->analyses[1]->settings;
  g_autoptr (GBytes) plot_before = NULL;
  BtVec moved;

  bt_gui_key ("n");
  bt_gui_move (canvas, from);
  bt_gui_press (GDK_BUTTON_PRIMARY);
  bt_gui_move (canvas, bt_vec_lerp (from, to, 0.5));
  bt_gui_settle (window);
  plot_before = look_at (plots);
  bt_gui_move (canvas, to);

  moved = bt_span_end (&bt_gui_document (window)->shapes[0]->paths[0]->spans[0]);
  g_assert_cmpfloat (bt_vec_distance (bt_view_position (bt_canvas_get_view (canvas), moved), to), <,
                     8);
  g_assert_cmpfloat_with_epsilon (distance_to_result (window, 0, moved), offset.distance,
                                  offset.tolerance);
  g_assert_cmpfloat (distance_to_result (window, 1, moved), <=, arcs.tolerance);
  g_assert_cmpfloat (distance_to_result (window, 1, node), >, arcs.tolerance);
  g_assert_true (bt_canvas_get_scene (canvas).document == bt_gui_document (window));
  for (gint64 since = g_get_monotonic_time ();; bt_gui_iterate (since, "the plot to follow"))
    {
      g_autoptr (GBytes) plot = look_at (plots);

      if (!g_bytes_equal (plot, plot_before))
        break;
    }
  bt_gui_release (GDK_BUTTON_PRIMARY);
}

static void
test_the_first_start_shows_a_live_example (void)
{
  BtWindow *window = start_application ();

  g_assert_cmpint (bt_gui_document (window)->n_analyses, >, 0);
  for (int i = 0; i < bt_gui_document (window)->n_analyses; i++)
    g_assert_cmpint (bt_gui_outcome (window, i)->pieces, >, 0);
  bt_gui_screenshot (window, "example");
  bt_gui_key ("ctrl+w");

  window = start_application ();
  g_assert_cmpint (bt_gui_document (window)->n_shapes, ==, 0);
  bt_gui_close (window);
}

static void
test_results_follow_a_curve_drawn_with_the_pen (void)
{
  BtWindow *window = bt_gui_open (NULL);
  BtCanvas *canvas = bt_window_get_canvas (window);

  bt_gui_key ("b");
  bt_gui_click_at (canvas, bt_vec (150, 330));
  bt_gui_drag (canvas, bt_vec (380, 160), bt_vec (500, 160));
  bt_gui_click_at (canvas, bt_vec (680, 330));
  bt_gui_key ("Return");
  g_assert_cmpint (bt_gui_document (window)->shapes[0]->paths[0]->n_segments, ==, 2);

  add_analysis (window, "Offset");
  add_analysis (window, "Arcs");
  bt_gui_click (bt_gui_find (window, "comb"));
  g_assert_true (bt_gui_document (window)->overlays.shown & BT_OVERLAY_COMB);
  assert_results_follow_a_dragged_node (window);
  bt_gui_screenshot (window, "pen");
  bt_gui_close (window);
}

static void
test_results_follow_an_opened_letter (void)
{
  g_autoptr (GFile) file = g_file_new_build_filename (g_get_tmp_dir (), "o.svg", NULL);
  BtWindow *window = bt_gui_open (NULL);

  g_assert_true (g_file_set_contents (g_file_peek_path (file), LETTER_O, -1, NULL));
  g_application_open (g_application_get_default (), &file, 1, "");
  bt_gui_settle (window);
  g_assert_cmpint (bt_gui_document (window)->shapes[0]->n_paths, ==, 2);

  bt_gui_key ("ctrl+a alt+o alt+a");
  assert_results_follow_a_dragged_node (window);
  bt_gui_screenshot (window, "letter");
  bt_gui_close (window);
}

/* Returns a new document whose analysis takes far longer than any test. */
static BtDocument *
laborious_drawing (void)
{
  g_autoptr (GString) data = g_string_new ("M0 0");
  g_autoptr (BtDocument) document = NULL;
  BtAnalysis analysis;

  for (int i = 0; i < 1000; i++)
    g_string_append (data, "c30 60 70-40 0 20");
  document = bt_drawing_new_analysed (data->str, BT_JOB_ARCS);
  analysis = *document->analyses[0];
  analysis.settings.tolerance = 1e-7;
  return bt_edit_replace_analysis (document, &analysis);
}

static void
test_a_busy_window_can_be_stopped_and_closed (void)
{
  g_autoptr (BtDocument) document = laborious_drawing ();
  BtWindow *window = bt_gui_open (NULL);
  BtEditor *editor = bt_window_get_editor (window);

  bt_editor_load (editor, document);
  bt_gui_click (bt_gui_find (window, "stop_button"));
  bt_gui_click (bt_gui_find (window, "resume_button"));
  g_assert_true (bt_editor_get_busy (editor));

  g_object_add_weak_pointer (G_OBJECT (editor), (gpointer *) &editor);
  bt_gui_key ("ctrl+w");
  bt_gui_wait_until (editor == NULL);
}

/* A control is named by a label of its own, a label that it points to, or text inside it. */
static void
assert_controls_are_named (GtkWidget *widget)
{
  GtkAccessible *accessible = GTK_ACCESSIBLE (widget);

  if (GTK_IS_SCROLLBAR (widget))
    return;

  if (GTK_IS_BUTTON (widget) || GTK_IS_MENU_BUTTON (widget) || GTK_IS_DROP_DOWN (widget)
      || GTK_IS_RANGE (widget) || GTK_IS_EDITABLE (widget) || ADW_IS_SPLIT_BUTTON (widget))
    {
      if (gtk_widget_get_mapped (widget) && !bt_gui_shows (widget, "")
          && !gtk_test_accessible_has_property (accessible, GTK_ACCESSIBLE_PROPERTY_LABEL)
          && !gtk_test_accessible_has_relation (accessible, GTK_ACCESSIBLE_RELATION_LABELLED_BY))
        g_test_fail_printf ("A %s in a %s has no name", G_OBJECT_TYPE_NAME (widget),
                            G_OBJECT_TYPE_NAME (gtk_widget_get_parent (widget)));
      return;
    }

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child))
    assert_controls_are_named (child);
}

static void
test_the_window_is_small_enough_named_and_explained (void)
{
  BtWindow *window = bt_gui_open_analysed (BT_WAVE, BT_JOB_OFFSET);
  GtkRequisition least;

  bt_gui_key ("ctrl+a n");
  gtk_widget_get_preferred_size (GTK_WIDGET (window), &least, NULL);
  g_assert_cmpint (least.width, <=, 1024);
  g_assert_cmpint (least.height, <=, 640);
  assert_controls_are_named (GTK_WIDGET (window));

  bt_gui_key ("F1");
  gtk_window_destroy (bt_gui_wait_for_dialog (GTK_TYPE_SHORTCUTS_WINDOW));
  gtk_widget_activate_action (GTK_WIDGET (window), "app.about", NULL);
  gtk_window_destroy (bt_gui_wait_for_dialog (ADW_TYPE_ABOUT_WINDOW));
  bt_gui_close (window);
}

static void
test_the_layout_and_the_unit_are_remembered (void)
{
  BtWindow *window = bt_gui_open (NULL);
  GtkPaned *paned = bt_gui_find (window, "paned");

  gtk_paned_set_position (paned, 400);
  bt_gui_key ("F9");
  gtk_widget_activate_action (GTK_WIDGET (window), "win.unit", "s", "in");
  bt_gui_key ("ctrl+z ctrl+w");

  window = bt_gui_open (NULL);
  g_assert_cmpint (gtk_paned_get_position (bt_gui_find (window, "paned")), ==, 400);
  g_assert_false (bt_gui_shows (window, "Analyses"));
  g_assert_cmpint (bt_gui_document (window)->unit, ==, BT_UNIT_INCH);
  bt_gui_close (window);
}

static void
test_function_keys_work_from_the_canvas (void)
{
  BtWindow *window = bt_gui_open (NULL);
  GtkWidget *canvas = GTK_WIDGET (bt_window_get_canvas (window));
  GtkWidget *plots = bt_gui_find_type (window, BT_TYPE_PLOT_PANE);

  gtk_widget_grab_focus (canvas);
  bt_gui_key ("F6 F8");
  g_assert_true (gtk_widget_is_focus (canvas));
  g_assert_false (gtk_widget_get_mapped (plots));
  bt_gui_key ("F8");
  g_assert_true (gtk_widget_get_mapped (plots));
  bt_gui_close (window);
}

static void
test_no_thread_can_drop_the_last_reference_to_an_icon (void)
{
  GtkIconTheme *theme = gtk_icon_theme_get_for_display (gdk_display_get_default ());

  /* GTK itself keeps no icon as large as this. */
  GtkIconPaintable *icon =
      gtk_icon_theme_lookup_icon (theme, "list-add-symbolic", NULL, 256, 1, GTK_TEXT_DIR_LTR, 0);

  g_object_add_weak_pointer (G_OBJECT (icon), (gpointer *) &icon);
  g_object_unref (icon);
  g_assert_nonnull (icon);
  g_object_remove_weak_pointer (G_OBJECT (icon), (gpointer *) &icon);
}

int
main (int argc, char **argv)
{
  bt_gui_init (&argc, &argv);
  g_test_add_func ("/window/the-first-start-shows-a-live-example",
                   test_the_first_start_shows_a_live_example);
  g_test_add_func ("/window/results-follow-a-curve-drawn-with-the-pen",
                   test_results_follow_a_curve_drawn_with_the_pen);
  g_test_add_func ("/window/results-follow-an-opened-letter", test_results_follow_an_opened_letter);
  g_test_add_func ("/window/a-busy-window-can-be-stopped-and-closed",
                   test_a_busy_window_can_be_stopped_and_closed);
  g_test_add_func ("/window/the-window-is-small-enough-named-and-explained",
                   test_the_window_is_small_enough_named_and_explained);
  g_test_add_func ("/window/the-layout-and-the-unit-are-remembered",
                   test_the_layout_and_the_unit_are_remembered);
  g_test_add_func ("/window/function-keys-work-from-the-canvas",
                   test_function_keys_work_from_the_canvas);
  g_test_add_func ("/window/no-thread-can-drop-the-last-reference-to-an-icon",
                   test_no_thread_can_drop_the_last_reference_to_an_icon);
  return bt_gui_run ();
}
