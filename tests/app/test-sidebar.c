/* The sidebar, worked with the pointer and the keyboard. */
#include "app/drawings.h"
#include "app/harness.h"
#include "app/slider.h"
#include "approx/method.h"

static const BtSettings *
settings_of (BtWindow *window)
{
  return &bt_gui_document (window)->analyses[0]->settings;
}

static double
area_of_result (BtWindow *window)
{
  return fabs (bt_path_area (bt_outcome_path (bt_gui_outcome (window, 0), 0, NULL)->path));
}

static void
enter (BtWindow *window, const char *slider, const char *text)
{
  bt_gui_enter (bt_slider_get_entry (bt_gui_find (window, slider)), text);
}

static void
test_entries_take_units_and_refuse_nonsense (void)
{
  BtWindow *window = bt_gui_open_analysed (BT_SQUARE, BT_JOB_OFFSET);

  enter (window, "distance", "0,5 in");
  g_assert_cmpfloat (settings_of (window)->distance, ==, 12.7);
  g_assert_cmpfloat_with_epsilon (area_of_result (window),
                                  40 * 40 + 4 * 40 * 12.7 + G_PI * 12.7 * 12.7, 1e-9);

  /* A square's offset is four lines and four arcs. */
  bt_gui_find_label (bt_gui_find (window, "figures"), "8");

  enter (window, "distance", "wide");
  g_assert_true (bt_gui_shows (window, "wide"));
  g_assert_cmpfloat (settings_of (window)->distance, ==, 12.7);

  enter (window, "tolerance", "0");
  g_assert_true (bt_gui_shows (window, "must be above 0"));
  g_assert_cmpfloat (settings_of (window)->tolerance, ==, 0.01);

  gtk_widget_activate_action (GTK_WIDGET (window), "win.unit", "s", "in");
  enter (window, "distance", "-1");
  g_assert_cmpfloat (settings_of (window)->distance, ==, -25.4);
  bt_gui_wait_until (bt_gui_shows (window, "Nothing is left"));

  /* The first takes back the typing, and the second the last change. */
  bt_gui_type ("7");
  bt_gui_key ("ctrl+z ctrl+z");
  g_assert_cmpfloat (settings_of (window)->distance, ==, 12.7);

  enter (window, "tolerance", "1e-14");
  bt_gui_wait_until (bt_gui_shows (window, "below the limit"));
  bt_gui_click (bt_gui_find (window, "by_pieces"));
  g_assert_cmpint (settings_of (window)->pieces, >, 0);
  bt_gui_close (window);
}

static void
test_a_slider_drag_is_live_and_one_step (void)
{
  BtWindow *window = bt_gui_open_analysed (BT_WAVE, BT_JOB_OFFSET);
  BtEditor *editor = bt_window_get_editor (window);
  GtkWidget *scale = bt_gui_find (bt_gui_find (window, "tolerance"), "scale");
  BtVec size = bt_vec (gtk_widget_get_width (scale), gtk_widget_get_height (scale));
  int pieces = bt_gui_outcome (window, 0)->pieces;

  bt_gui_move (scale, bt_vec (0.3 * size.x, size.y / 2));
  bt_gui_press (GDK_BUTTON_PRIMARY);
  bt_gui_move (scale, bt_vec (0.1 * size.x, size.y / 2));
  g_assert_cmpfloat (settings_of (window)->tolerance, <, 0.001);
  g_assert_cmpint (bt_gui_outcome (window, 0)->pieces, >, pieces);
  bt_gui_release (GDK_BUTTON_PRIMARY);
  g_assert_true (bt_editor_get_modified (editor));

  bt_gui_key ("ctrl+z");
  g_assert_cmpfloat (settings_of (window)->tolerance, ==, 0.01);
  g_assert_null (bt_editor_get_undo_label (editor));
  g_assert_false (bt_editor_get_modified (editor));

  bt_gui_click (bt_gui_find (window, "by_pieces"));
  enter (window, "pieces", "3");
  g_assert_cmpint (bt_gui_outcome (window, 0)->pieces, ==, 3);
  bt_gui_close (window);
}

static void
choose_method (BtWindow *window, guint index)
{
  gtk_drop_down_set_selected (bt_gui_find (window, "method"), index);
}

static void
test_every_method_is_offered_with_its_degrees (void)
{
  BtWindow *window = bt_gui_open (NULL);
  guint index[BT_N_JOBS] = { 0 };

  for (const BtMethod *const *method = bt_methods (); *method; method++)
    {
      g_autoptr (BtDocument) document =
          bt_drawing_new_analysed ("M10 0A10 10 0 0 1 0 10", (*method)->job);

      bt_editor_load (bt_window_get_editor (window), document);
      choose_method (window, index[(*method)->job]++);
      g_assert_true (settings_of (window)->method == *method);
      g_assert_no_error (bt_gui_outcome (window, 0)->failure);

      if ((*method)->job == BT_JOB_CIRCLE && (*method)->degrees.step == 2)
        {
          enter (window, "degree", "5");
          g_assert_true (bt_gui_shows (window, "even degree from 2"));
          bt_gui_key ("Up");
          g_assert_cmpint (settings_of (window)->degree, ==, (*method)->degrees.preferred + 2);
        }
    }
  bt_gui_close (window);
}

static void
test_a_result_is_hidden_made_a_shape_and_removed (void)
{
  BtWindow *window = bt_gui_open_analysed (BT_SQUARE, BT_JOB_OFFSET);
  GtkWidget *cards = bt_gui_find (window, "cards");

  bt_gui_click (bt_gui_find (cards, "hide_button"));
  g_assert_false (bt_gui_document (window)->analyses[0]->show & BT_SHOW_RESULT);

  bt_gui_settle (window);
  gtk_widget_activate_action (gtk_widget_get_first_child (cards), "card.to-shape", NULL);
  g_assert_cmpint (bt_gui_document (window)->n_shapes, ==, 2);
  g_assert_cmpfloat_with_epsilon (
      fabs (bt_path_area (bt_gui_document (window)->shapes[1]->paths[0])), 40 * 40 + 4 * 40 + G_PI,
      1e-9);

  bt_gui_click (bt_gui_find (cards, "remove_button"));
  g_assert_cmpint (bt_gui_document (window)->n_analyses, ==, 0);
  bt_gui_key ("ctrl+z");
  bt_gui_find_label (cards, "Offset");
  bt_gui_close (window);
}

static void
test_shapes_are_selected_renamed_locked_and_hidden (void)
{
  BtWindow *window = bt_gui_open_analysed (BT_SQUARE, BT_JOB_OFFSET);
  GtkWidget *list = bt_gui_find (window, "list");

  bt_gui_click (bt_gui_find (list, "name"));
  g_assert_cmpint (bt_editor_get_selection (bt_window_get_editor (window))->n_shapes, ==, 1);

  bt_gui_key ("Tab space Tab Tab");
  g_assert_true (bt_gui_document (window)->shapes[0]->locked);
  g_assert_false (gtk_widget_is_ancestor (gtk_window_get_focus (GTK_WINDOW (window)), list));

  bt_gui_key ("F2");
  bt_gui_find (window, "name_entry");
  bt_gui_type ("<b>Nut & bolt");
  bt_gui_key ("Return");
  g_assert_cmpstr (bt_gui_document (window)->shapes[0]->name, ==, "<b>Nut & bolt");
  g_assert_true (bt_gui_shows (bt_gui_find (window, "cards"), "<b>Nut & bolt"));
  g_assert_cmpstr (bt_editor_get_tool (bt_window_get_editor (window)), ==, "select");

  bt_gui_click (bt_gui_find (list, "lock_button"));
  g_assert_false (bt_gui_document (window)->shapes[0]->locked);
  bt_gui_click (bt_gui_find (list, "hide_button"));
  bt_gui_wait_until (bt_gui_shows (window, "Its shapes are hidden"));
  bt_gui_close (window);
}

static void
test_a_new_analysis_suits_the_size_of_its_shape (void)
{
  static const char *const shapes[] = { "M0 0Q.001 .002 .002 0", "M0 0Q1000 2000 2000 0" };
  BtWindow *window = bt_gui_open (NULL);

  bt_gui_key ("alt+o");
  g_assert_true (bt_gui_shows (window, "Draw or select"));

  for (gsize i = 0; i < G_N_ELEMENTS (shapes); i++)
    {
      g_autoptr (BtDocument) document = bt_drawing_new (shapes[i]);
      double size = document->shapes[0]->hull.max.x;

      bt_editor_load (bt_window_get_editor (window), document);
      bt_gui_key ("alt+o");
      g_assert_cmpfloat (settings_of (window)->distance, >, size / 100);
      g_assert_cmpfloat (settings_of (window)->distance, <, size / 10);
      g_assert_cmpfloat (settings_of (window)->tolerance, <, size / 1000);
      g_assert_cmpint (bt_gui_outcome (window, 0)->pieces, <, 20);
    }
  bt_gui_close (window);
}

static void
test_the_comb_and_the_marks_are_saved_settings (void)
{
  BtWindow *window = bt_gui_open_analysed (BT_WAVE, BT_JOB_OFFSET);

  bt_gui_click (bt_gui_find (window, "comb"));
  bt_gui_click (bt_gui_find (window, "overlays_button"));
  enter (window, "comb_scale", "2,5");
  bt_gui_click (bt_gui_find (window, "continuity"));
  g_assert_cmpfloat (bt_gui_document (window)->overlays.comb_scale, ==, 2.5);
  g_assert_cmpuint (bt_gui_document (window)->overlays.shown, ==,
                    BT_OVERLAY_COMB | BT_OVERLAY_CONTINUITY);

  bt_gui_key ("Escape");
  bt_gui_key ("ctrl+z ctrl+z ctrl+z");
  g_assert_false (gtk_check_button_get_active (bt_gui_find (window, "comb")));
  g_assert_false (bt_editor_get_modified (bt_window_get_editor (window)));
  bt_gui_close (window);
}

static void
test_arcs_added_after_an_offset_can_follow_it (void)
{
  BtWindow *window = bt_gui_open_analysed (BT_WAVE, BT_JOB_OFFSET);

  bt_gui_key ("alt+a");
  g_assert_cmpint (bt_gui_document (window)->n_analyses, ==, 2);
  bt_gui_click (bt_gui_find_label (window, "Fit Arcs to the Offset"));
  bt_gui_wait_until (bt_gui_document (window)->n_analyses == 1);
  g_assert_true (settings_of (window)->method == bt_method_find (BT_JOB_OFFSET, "arcs", NULL));
  bt_gui_close (window);
}

int
main (int argc, char **argv)
{
  bt_gui_init (&argc, &argv);
  g_test_add_func ("/sidebar/entries-take-units-and-refuse-nonsense",
                   test_entries_take_units_and_refuse_nonsense);
  g_test_add_func ("/sidebar/a-slider-drag-is-live-and-one-step",
                   test_a_slider_drag_is_live_and_one_step);
  g_test_add_func ("/sidebar/every-method-is-offered-with-its-degrees",
                   test_every_method_is_offered_with_its_degrees);
  g_test_add_func ("/sidebar/a-result-is-hidden-made-a-shape-and-removed",
                   test_a_result_is_hidden_made_a_shape_and_removed);
  g_test_add_func ("/sidebar/shapes-are-selected-renamed-locked-and-hidden",
                   test_shapes_are_selected_renamed_locked_and_hidden);
  g_test_add_func ("/sidebar/a-new-analysis-suits-the-size-of-its-shape",
                   test_a_new_analysis_suits_the_size_of_its_shape);
  g_test_add_func ("/sidebar/the-comb-and-the-marks-are-saved-settings",
                   test_the_comb_and_the_marks_are_saved_settings);
  g_test_add_func ("/sidebar/arcs-added-after-an-offset-can-follow-it",
                   test_arcs_added_after_an_offset_can_follow_it);
  return bt_gui_run ();
}
