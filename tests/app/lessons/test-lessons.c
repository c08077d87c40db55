/* Lessons, constructions and presentations in the real window. */
#include "app/drawings.h"
#include "app/harness.h"
#include "app/lessons/chooser.h"
#include "app/lessons/library.h"
#include "app/lessons/values.h"
#include "app/number-entry.h"
#include "app/preferences.h"
#include "doc/steps.h"
#include "render/construct/site.h"

static gboolean
is_shown (BtWindow *window, const char *action)
{
  g_autoptr (GVariant) state = g_action_group_get_action_state (G_ACTION_GROUP (window), action);

  return g_variant_get_boolean (state);
}

/* Steps count from 1 here. */
static BtWindow *
open_lesson (int index, int step)
{
  BtWindow *window = bt_gui_open (NULL);

  gtk_widget_activate_action (GTK_WIDGET (window), "win.open-lesson", "i", index);
  for (int i = 1; i < step; i++)
    gtk_widget_activate_action (GTK_WIDGET (window), "win.next-step", NULL);
  bt_gui_settle (window);
  return window;
}

static void
drag (BtWindow *window, BtVec from, BtVec to)
{
  BtCanvas *canvas = bt_window_get_canvas (window);
  const BtView *view = bt_canvas_get_view (canvas);

  bt_gui_drag (canvas, bt_view_position (view, from), bt_view_position (view, to));
  bt_gui_settle (window);
}

static void
enter (BtWindow *window, const char *slider, const char *text)
{
  bt_gui_enter (bt_gui_find_type (bt_gui_find (window, slider), BT_TYPE_NUMBER_ENTRY), text);
  bt_gui_settle (window);
}

static void
check_step (BtWindow *window, int index)
{
  const BtDocument *document = bt_gui_document (window);
  const BtStep *step = bt_document_step (document);
  BtBox seen = bt_view_box (bt_canvas_get_view (bt_window_get_canvas (window)));
  BtBox hull = bt_step_subject (document)->hull;

  g_assert_cmpint (document->step, ==, index);
  g_assert_true (bt_gui_shows (window, step->title));
  g_assert_false (bt_gui_shows (window, "{") || bt_gui_shows (window, BT_NO_VALUE));
  g_assert_cmpint (is_shown (window, "show-plots"), ==, *step->plot != '\0');
  g_assert_true (bt_box_contains (seen, hull.min) && bt_box_contains (seen, hull.max));
  g_assert_false (bt_editor_get_modified (bt_window_get_editor (window)));
}

static void
test_every_lesson_can_be_stepped_through (void)
{
  BtWindow *window = bt_gui_open (NULL);

  bt_gui_click (bt_gui_find (window, "lessons_button"));
  bt_gui_click (bt_gui_find (bt_gui_wait_for_dialog (BT_TYPE_LESSON_CHOOSER), "card"));
  bt_gui_focus (window);
  for (int i = 0; i < bt_library_count (); i++)
    {
      if (i > 0)
        bt_gui_click (bt_gui_find (window, "next_lesson"));
      g_assert_cmpint (bt_library_find (bt_gui_document (window)->lesson), ==, i);
      for (guint k = 0; k < bt_gui_document (window)->lesson->steps->len; k++)
        {
          bt_gui_settle (window);
          check_step (window, k);
          bt_gui_key ("Next");
        }
    }
  g_assert_true (g_settings_get_boolean (bt_preferences (), "show-plots"));
  bt_gui_close (window);
}

static void
test_the_point_slides_as_one_step (void)
{
  BtWindow *window = open_lesson (0, 1);
  g_autoptr (BtDocument) before = bt_document_ref (bt_gui_document (window));
  BtSite site = bt_site (before, before->shapes[0], 0);

  drag (window, bt_site_point (&site), bt_span_point (bt_site_span (&site), 0.8));
  g_assert_cmpfloat_with_epsilon (bt_gui_document (window)->overlays.parameter, 0.8, 0.005);
  g_assert_true (bt_gui_document (window)->shapes[0] == before->shapes[0]);
  g_assert_true (bt_gui_shows (window, "0.80"));
  bt_gui_key ("ctrl+z");
  g_assert_true (bt_gui_document (window) == before);
  bt_gui_close (window);
}

static void
test_numbers_follow_a_drag (void)
{
  BtWindow *window = open_lesson (1, 4);

  g_assert_true (bt_gui_shows (window, "128\u00a0mm"));
  drag (window, bt_vec (23, 52), bt_vec (41, 52));
  g_assert_false (bt_gui_shows (window, "128\u00a0mm"));
  bt_gui_key ("Next Prior");
  g_assert_cmpfloat_with_epsilon (
      bt_step_subject (bt_gui_document (window))->paths[0]->spans[0].points[2].x, 41, 1);
  g_assert_true (bt_editor_get_modified (bt_window_get_editor (window)));
  bt_gui_close (window);
}

static void
test_joints_can_be_smoothed_as_the_text_says (void)
{
  BtWindow *window = open_lesson (1, 3);
  BtCanvas *canvas = bt_window_get_canvas (window);

  bt_gui_click_at (canvas, bt_view_position (bt_canvas_get_view (canvas), bt_vec (55, 44)));
  bt_gui_key ("shift+s");
  bt_gui_find_label (window, "G¹");
  bt_gui_key ("Next");
  bt_gui_settle (window);
  bt_gui_click_at (canvas, bt_view_position (bt_canvas_get_view (canvas), bt_vec (55, 52)));
  bt_gui_key ("shift+h");
  bt_gui_find_label (window, "G²");
  bt_gui_close (window);
}

static void
test_sliders_change_the_step (void)
{
  BtWindow *window = open_lesson (0, 3);

  enter (window, "weight", "0.5");
  bt_gui_find_label (window, "ellipse");
  bt_gui_close (window);

  window = open_lesson (3, 3);
  enter (window, "pieces", "6");
  enter (window, "degree", "6");
  g_assert_cmpint (bt_gui_document (window)->analyses[1]->settings.pieces, ==, 12);
  g_assert_cmpint (bt_gui_document (window)->analyses[1]->settings.degree, ==, 6);
  bt_gui_close (window);
}

static void
test_the_sidebar_switches_constructions (void)
{
  static const char *const buttons[] = { "de_casteljau", "basis",       "osculating_circle",
                                         "evolute",      "convolution", "speed" };
  BtWindow *window = bt_gui_open (NULL);

  bt_window_open_example (window);
  bt_gui_settle (window);
  bt_gui_click (bt_gui_find (window, "overlays_button"));
  for (guint i = 0; i < G_N_ELEMENTS (buttons); i++)
    bt_gui_click (bt_gui_find (window, buttons[i]));
  enter (window, "parameter", "0.25");
  g_assert_cmpint (bt_gui_document (window)->overlays.shown, ==, BT_OVERLAY_CONSTRUCTIONS);
  g_assert_cmpfloat (bt_gui_document (window)->overlays.parameter, ==, 0.25);
  bt_gui_close (window);
}

static void
test_presenting_is_by_keyboard (void)
{
  BtWindow *window = open_lesson (2, 1);
  GtkWidget *header = bt_gui_find (window, "header_bar");
  GtkWidget *title = bt_gui_find (window, "step_title");
  int small = gtk_widget_get_height (title);

  bt_gui_key ("F5");
  g_assert_false (gtk_widget_get_visible (header));
  bt_gui_wait_until (gtk_widget_get_height (title) > small);
  bt_gui_key ("Right Right Left");
  g_assert_cmpint (bt_gui_document (window)->step, ==, 1);
  bt_gui_key ("Escape");
  g_assert_false (is_shown (window, "present"));
  g_assert_true (gtk_widget_get_visible (header));
  bt_gui_close (window);
}

static void
test_presenting_a_drawing_gives_the_sidebar_back (void)
{
  BtWindow *window = bt_gui_open (NULL);

  bt_gui_key ("F5");
  g_assert_false (is_shown (window, "show-sidebar"));
  bt_gui_settle (window);
  bt_gui_click (bt_gui_find (window, "leave_button"));
  g_assert_true (is_shown (window, "show-sidebar"));
  bt_gui_close (window);
}

int
main (int argc, char **argv)
{
  bt_gui_init (&argc, &argv);
  g_test_add_func ("/lessons/every-lesson-can-be-stepped-through",
                   test_every_lesson_can_be_stepped_through);
  g_test_add_func ("/lessons/the-point-slides-as-one-step", test_the_point_slides_as_one_step);
  g_test_add_func ("/lessons/numbers-follow-a-drag", test_numbers_follow_a_drag);
  g_test_add_func ("/lessons/joints-can-be-smoothed-as-the-text-says",
                   test_joints_can_be_smoothed_as_the_text_says);
  g_test_add_func ("/lessons/sliders-change-the-step", test_sliders_change_the_step);
  g_test_add_func ("/lessons/the-sidebar-switches-constructions",
                   test_the_sidebar_switches_constructions);
  g_test_add_func ("/lessons/presenting-is-by-keyboard", test_presenting_is_by_keyboard);
  g_test_add_func ("/lessons/presenting-a-drawing-gives-the-sidebar-back",
                   test_presenting_a_drawing_gives_the_sidebar_back);
  return bt_gui_run ();
}
