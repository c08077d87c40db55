/* The drawing tools and their options, under real pointer and key events. */
#include "app/preferences.h"
#include "app/tools/hand.h"
#include "geom/arc.h"

static void
test_the_pen_draws_corners_and_smooth_nodes (void)
{
  begin (NULL);
  bt_gui_key ("b");
  click (0, 0);
  drag (30, 40, 45, 40);
  click (90, 50);
  bt_gui_key ("BackSpace");
  click (60, 0);
  g_assert_cmpint (n_shapes (), ==, 0);
  click (1, 1);
  assert_path (top_path (), "M0 0C0 0 15 40 30 40C45 40 60 0 60 0Z");
  g_assert_cmpstr (bt_editor_get_undo_label (editor ()), ==, "Draw Path");

  click (80, 0);
  click (90, 10);
  bt_gui_key ("Escape Return");
  g_assert_cmpint (n_shapes (), ==, 1);
}

static void
test_the_pen_continues_a_path_and_loses_nothing (void)
{
  begin (NULL);
  bt_gui_key ("b");
  click (0, 0);
  holding ("ctrl", click (40, 2));
  bt_gui_key ("Return");
  assert_path (top_path (), "M0 0H40");

  click (1, 0);
  click (0, 30);
  bt_gui_key ("s");
  g_assert_cmpint (n_shapes (), ==, 1);
  assert_path (top_path (), "M0 30V0H40");
}

static void
test_an_analysis_takes_an_unfinished_path (void)
{
  begin (NULL);
  bt_gui_key ("b");
  click (0, 0);
  click (40, 0);
  bt_gui_key ("alt+o");
  assert_path (top_path (), "M0 0H40");
  g_assert_cmpint (bt_gui_document (window)->n_analyses, ==, 1);
}

static void
test_control_points_make_splines_and_beziers (void)
{
  begin (NULL);
  bt_gui_key ("k");
  bt_gui_enter (bt_gui_find (window, "spline_degree"), "2");
  click (0, 0);
  click (0, 40);
  click (40, 40);
  click (40, 0);
  click (0, 0);
  g_assert_true (bt_path_is_periodic (top_path ()));
  assert_near (bt_path_start (top_path ()), 0, 20);

  bt_gui_click (bt_gui_find (window, "form_bezier"));
  click (60, 0);
  click (70, 40);
  bt_gui_double_click_at (canvas (), at (90, 0));
  assert_path (top_path (), "M60 0Q70 40 90 0");
}

static void
test_a_curve_passes_through_the_clicks (void)
{
  double distance;

  begin (NULL);
  bt_gui_key ("i");
  click (0, 0);
  click (20, 30);
  click (70, 10);
  bt_gui_xdotool ("click 3");
  bt_path_nearest (top_path (), bt_vec (20, 30), &distance);
  g_assert_cmpfloat (distance, <, ROUNDING);
  assert_near (bt_path_end (top_path ()), 70, 10);
}

static void
test_figures_are_exact_and_snap (void)
{
  begin (NULL);
  bt_gui_key ("r");
  bt_gui_enter (bt_gui_find (window, "corner_radius"), "0,5 cm");
  drag (0, 0, 40, 20);
  g_assert_cmpfloat_with_epsilon (bt_path_area (top_path ()), 700 + 25 * G_PI, 1e-7);

  bt_gui_key ("c");
  drag (21, 11, 20, 16);
  assert_near (bt_arc_centre (&top_path ()->spans[0]), 20, 10);
  g_assert_cmpfloat_with_epsilon (bt_path_area (top_path ()), 36 * G_PI, 1e-7);
  bt_gui_enter (bt_gui_find (window, "x"), "21");
  bt_gui_enter (bt_gui_find (window, "radius"), "2,5");
  assert_near (bt_path_start (top_path ()), 23.5, 10);
  click (60, 0);
  click (80, 0);
  click (70, -10);
  g_assert_cmpfloat_with_epsilon (top_path ()->segments[0].bulge, 1, ROUNDING);

  bt_gui_key ("e");
  holding ("shift", drag (70, 40, 90, 50));
  g_assert_cmpfloat_with_epsilon (bt_path_area (top_path ()), 200 * G_PI, 1e-7);
}

static void
test_the_grid_attracts_when_asked (void)
{
  begin (NULL);
  g_settings_set_boolean (bt_preferences (), "snap-to-grid", TRUE);
  bt_gui_key ("b");
  click (1, -1);
  click (39, 21);
  bt_gui_key ("Return");
  assert_path (top_path (), "M0 0L40 20");
  g_settings_reset (bt_preferences (), "snap-to-grid");
}

static void
test_a_stroke_becomes_a_few_arcs_within_the_tolerance (void)
{
  enum
  {
    N_POINTS = 20
  };
  BtVec stroke[N_POINTS];
  double distance;

  begin (NULL);
  bt_gui_key ("p");
  bt_gui_click (bt_gui_find (window, "form_arcs"));
  for (int i = 0; i < N_POINTS; i++)
    {
      stroke[i] = bt_vec (5 * i, round (HAND_SCALE * 20 * sin (i / 4.0)) / HAND_SCALE);
      bt_gui_move (canvas (), at (stroke[i].x, stroke[i].y));
      if (i == 0)
        bt_gui_press (1);
    }
  bt_gui_release (1);

  g_assert_cmpint (top_path ()->n_segments, <, N_POINTS / 2);
  g_assert_cmpint (top_path ()->segments[0].degree, ==, 1);
  for (int i = 0; i < N_POINTS; i++)
    {
      bt_path_nearest (top_path (), stroke[i], &distance);
      g_assert_cmpfloat (distance * HAND_SCALE, <=,
                         g_settings_get_double (bt_preferences (), "freehand-tolerance"));
    }
}

static void
test_typed_text_becomes_outlines (void)
{
  const BtShape *shape;

  begin (NULL);
  bt_gui_key ("t");
  click (10, 5);
  bt_gui_type ("Hs");
  bt_gui_key ("BackSpace o Return");
  shape = bt_gui_document (window)->shapes[0];
  g_assert_cmpstr (shape->name, ==, "Ho");
  g_assert_cmpint (shape->n_paths, >=, 3);
  g_assert_cmpfloat_with_epsilon (bt_path_bounds (shape->paths[0]).min.y, 5, ROUNDING);

  g_settings_set_string (bt_preferences (), "text-font", "Nonesuch");
  click (10, 50);
  bt_gui_key ("x Return");
  g_assert_true (bt_gui_shows (window, "Nonesuch"));
  bt_gui_key ("Escape s");
  g_assert_cmpint (n_shapes (), ==, 1);
  g_assert_cmpstr (bt_editor_get_tool (editor ()), ==, "select");
}

static void
test_a_window_closes_on_an_unfinished_path (void)
{
  begin (NULL);
  bt_gui_key ("b");
  click (0, 0);
  click (40, 0);
  g_object_add_weak_pointer (G_OBJECT (window), (gpointer *) &window);
  bt_gui_close (window);
  bt_gui_wait_until (window == NULL);
}

static void
test_the_keyboard_alone_draws (void)
{
  /* Sent apart, since X11 is late to confirm that a selection has gone, and would drop the next. */
  static const char *const keys[] = { "Return", "1 i n", "Return", "Tab", "1 slash 8",
                                      "Return", "0",     "Tab",    "0",   "Return" };

  begin (NULL);
  bt_gui_key ("b");
  gtk_widget_grab_focus (bt_gui_find (window, "next_x"));
  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    bt_gui_key (keys[i]);
  assert_path (top_path (), "M0 0H25.4V0.125Z");

  bt_gui_key ("F6 r Return");
  g_assert_cmpint (n_shapes (), ==, 2);
}

int
main (int argc, char **argv)
{
  bt_gui_init (&argc, &argv);
  g_test_add_func ("/drawing/the-pen-draws-corners-and-smooth-nodes",
                   test_the_pen_draws_corners_and_smooth_nodes);
  g_test_add_func ("/drawing/the-pen-continues-a-path-and-loses-nothing",
                   test_the_pen_continues_a_path_and_loses_nothing);
  g_test_add_func ("/drawing/an-analysis-takes-an-unfinished-path",
                   test_an_analysis_takes_an_unfinished_path);
  g_test_add_func ("/drawing/control-points-make-splines-and-beziers",
                   test_control_points_make_splines_and_beziers);
  g_test_add_func ("/drawing/a-curve-passes-through-the-clicks",
                   test_a_curve_passes_through_the_clicks);
  g_test_add_func ("/drawing/figures-are-exact-and-snap", test_figures_are_exact_and_snap);
  g_test_add_func ("/drawing/the-grid-attracts-when-asked", test_the_grid_attracts_when_asked);
  g_test_add_func ("/drawing/a-stroke-becomes-a-few-arcs-within-the-tolerance",
                   test_a_stroke_becomes_a_few_arcs_within_the_tolerance);
  g_test_add_func ("/drawing/typed-text-becomes-outlines", test_typed_text_becomes_outlines);
  g_test_add_func ("/drawing/a-window-closes-on-an-unfinished-path",
                   test_a_window_closes_on_an_unfinished_path);
  g_test_add_func ("/drawing/the-keyboard-alone-draws", test_the_keyboard_alone_draws);
  return bt_gui_run ();
}
