/* The pane under real pointer and key events. */
#include "app/plots/plot-pane.h"

#include "app/drawings.h"
#include "app/harness.h"
#include "app/plots/figure-dialog.h"
#include "doc/edit.h"

#include <glib/gstdio.h>

/* The window that a test works in. */
static BtWindow *window;
static BtEditor *editor;
static BtPlotPane *pane;

static void
settle (void)
{
  bt_gui_settle (window);
  bt_gui_wait_until (bt_plot_pane_is_settled (pane));
}

/* Takes over the document. */
static void
open_window (BtDocument *document, const char *keys)
{
  window = bt_gui_open (document);
  editor = bt_window_get_editor (window);
  pane = bt_gui_find_type (window, BT_TYPE_PLOT_PANE);
  bt_document_unref (document);
  bt_gui_key (keys);
  settle ();
}

static BtPlotView *
view (void)
{
  return bt_gui_find_type (pane, BT_TYPE_PLOT_VIEW);
}

static const BtPlot *
plot (void)
{
  settle ();
  return bt_plot_view_get_plot (view ());
}

static BtVec
position_of (double x, double y)
{
  return bt_plot_frame_position (bt_plot_view_get_frame (view ()), bt_vec (x, y));
}

static const BtSettings *
settings (void)
{
  return &bt_gui_document (window)->analyses[0]->settings;
}

static void
test_hovering_marks_the_same_place_in_the_plot_and_on_the_canvas (void)
{
  BtCanvas *canvas;

  /* A half circle of radius 50 from (50, 0), whose top is a quarter turn along. */
  open_window (bt_drawing_new_analysed ("M50 0A50 50 0 0 1 -50 0", BT_JOB_CIRCLE), "alt+1");
  canvas = bt_window_get_canvas (window);
  bt_gui_move (view (), position_of (25 * G_PI, 0));
  g_assert_cmpfloat (bt_vec_distance (bt_editor_get_hover (editor)->point, bt_vec (0, 50)), <, 0.5);

  bt_gui_move (canvas, bt_view_position (bt_canvas_get_view (canvas), bt_vec_polar (50, 1)));
  bt_gui_wait_until (bt_plot_view_get_cursor (view ()));
  g_assert_cmpfloat_with_epsilon (bt_plot_view_get_cursor (view ())->point.x, 50, 0.5);

  bt_gui_move (canvas, bt_view_position (bt_canvas_get_view (canvas), bt_vec (0, 20)));
  bt_gui_wait_until (!bt_plot_view_get_cursor (view ()));
  bt_gui_close (window);
}

static void
test_the_plot_ends_on_the_last_of_many_edits (void)
{
  open_window (bt_drawing_new_analysed (BT_WAVE, BT_JOB_ARCS), "alt+2");
  for (int length = 1; length <= 40; length++)
    {
      g_autofree char *data = g_strdup_printf ("M0 0H%d", length);
      g_autoptr (BtDocument) document = bt_drawing_new_analysed (data, BT_JOB_ARCS);

      bt_editor_preview (editor, document);
      g_main_context_iteration (NULL, FALSE);
    }
  g_assert_cmpfloat_with_epsilon (plot ()->range.max.x, 40, 1e-9);
  bt_gui_close (window);
}

static void
test_the_plot_follows_a_dragged_node (void)
{
  BtCanvas *canvas;

  open_window (bt_drawing_new_analysed ("M0 0H100", BT_JOB_ARCS), "alt+1 F6 n");
  canvas = bt_window_get_canvas (window);
  bt_gui_move (canvas, bt_view_position (bt_canvas_get_view (canvas), bt_vec (100, 0)));
  bt_gui_press (1);
  for (int length = 80; length >= 60; length -= 20)
    {
      bt_gui_move (canvas, bt_view_position (bt_canvas_get_view (canvas), bt_vec (length, 0)));
      g_assert_cmpfloat_with_epsilon (plot ()->range.max.x, length, 1);
    }
  bt_gui_release (1);
  bt_gui_close (window);
}

static void
test_presenting_enlarges_the_plot (void)
{
  double margin;

  open_window (bt_drawing_new_analysed (BT_WAVE, BT_JOB_ARCS), "alt+1");
  margin = bt_plot_view_get_frame (view ())->area.min.x;
  bt_editor_set_presenting (editor, TRUE);
  settle ();
  g_assert_cmpfloat (bt_plot_view_get_frame (view ())->area.min.x, >, 1.1 * margin);
  bt_gui_screenshot (window, "plots-presenting");
  bt_gui_close (window);
}

static void
test_a_window_may_close_while_its_plots_are_at_work (void)
{
  g_autoptr (BtEditor) held = NULL;
  const BtSheet *sheet;

  open_window (bt_drawing_new_analysed (BT_WAVE "C0 50 200 70 9 9", BT_JOB_OFFSET), "alt+4");
  held = g_object_ref (editor);
  bt_gui_click (bt_gui_find (pane, "overlay-ln"));
  bt_gui_key ("alt+3");
  bt_gui_wait_until (
      (sheet = bt_plot_page_get_sheet (bt_plot_pane_get_page (pane, BT_SHEET_TRADE_OFF)))
      && sheet->progress > 0);
  g_object_add_weak_pointer (G_OBJECT (pane), (gpointer *) &pane);
  bt_gui_close (window);
  bt_gui_wait_until (!pane);

  /* Nothing of the pane may still listen. */
  g_signal_emit_by_name (held, "results-changed");
}

static void
test_dragging_the_band_is_one_live_undoable_edit (void)
{
  int pieces;

  open_window (bt_drawing_new_analysed (BT_WAVE, BT_JOB_ARCS), "alt+1");
  pieces = bt_gui_outcome (window, 0)->pieces;
  bt_gui_move (view (), position_of (20, 0.01));
  bt_gui_press (1);
  bt_gui_move (view (), position_of (20, 0.007));
  settle ();
  bt_gui_move (view (), position_of (20, 0.003));
  g_assert_cmpfloat_with_epsilon (plot ()->band.high, 0.003, 0.0003);
  g_assert_cmpint (bt_gui_outcome (window, 0)->pieces, >, pieces);
  bt_gui_release (1);
  g_assert_cmpfloat (bt_plot_view_get_range (view ()).max.y, <, 0.005);

  bt_gui_key ("ctrl+z");
  g_assert_cmpfloat (plot ()->band.high, ==, 0.01);
  g_assert_null (bt_editor_get_undo_label (editor));

  /* Past the plot's edge it goes on growing, and Escape takes it all back. */
  bt_gui_move (view (), position_of (20, -0.01));
  bt_gui_press (1);
  bt_gui_move (view (), position_of (20, -0.018));
  g_assert_cmpfloat (settings ()->tolerance, >, 0.018);
  bt_gui_key ("Escape");
  bt_gui_release (1);
  g_assert_cmpfloat (settings ()->tolerance, ==, 0.01);
  g_assert_null (bt_editor_get_undo_label (editor));
  bt_gui_close (window);
}

static void
test_the_wheel_zooms_about_the_pointer_and_a_drag_pans (void)
{
  BtBox zoomed;
  double length;

  open_window (bt_drawing_new_analysed (BT_WAVE, BT_JOB_ARCS), "alt+1");
  length = plot ()->range.max.x;
  bt_gui_move (view (), position_of (40, 0));
  bt_gui_xdotool ("click --repeat 5 --delay 1 4");
  zoomed = bt_plot_view_get_range (view ());
  g_assert_cmpfloat (bt_box_size (zoomed).x, <, length / 2);
  g_assert_cmpfloat_with_epsilon (bt_plot_view_get_cursor (view ())->point.x, 40, 0.3);

  bt_gui_drag (view (), position_of (45, 0), position_of (35, 0));
  g_assert_cmpfloat_with_epsilon (bt_plot_view_get_range (view ()).min.x, zoomed.min.x + 10, 0.3);
  bt_gui_click (bt_gui_find (pane, "reset_zoom"));
  g_assert_cmpfloat (bt_plot_view_get_range (view ()).max.x, ==, length);
  bt_gui_close (window);
}

static void
test_the_keys_point_zoom_and_tune (void)
{
  BtVec worst;

  open_window (bt_drawing_new_analysed (BT_WAVE, BT_JOB_ARCS), "alt+1");
  worst = bt_gui_outcome (window, 0)->worst_point;
  bt_gui_key ("alt+1 Right");
  g_assert_cmpfloat (bt_vec_distance (bt_editor_get_hover (editor)->point, worst), <, 0.02);
  bt_gui_key ("plus");
  g_assert_true (bt_plot_view_get_zoomed (view ()));
  bt_gui_key ("0 Up Up Up");
  g_assert_false (bt_plot_view_get_zoomed (view ()));
  g_assert_cmpfloat (settings ()->tolerance, ==, 0.02);
  bt_gui_key ("Down Down Down Down");
  g_assert_cmpfloat (settings ()->tolerance, ==, 0.008);
  bt_gui_close (window);
}

static void
test_a_click_in_the_trade_off_takes_method_and_tolerance (void)
{
  const BtPlotSeries *biarc;
  BtVec dot;

  open_window (bt_drawing_new_analysed (BT_WAVE, BT_JOB_ARCS), "alt+3");
  biarc = bt_plot_series (plot (), 1);
  dot = biarc->points[2];
  bt_gui_click_at (view (), position_of (dot.x, dot.y));
  g_assert_cmpstr (settings ()->method->name, ==, "biarc");
  g_assert_cmpfloat (settings ()->tolerance, ==, dot.x);
  g_assert_cmpint (bt_gui_outcome (window, 0)->pieces, ==, dot.y);

  settle ();
  bt_gui_key ("Right Up Return");
  g_assert_cmpstr (settings ()->method->name, ==, "smooth");
  g_assert_cmpfloat (settings ()->tolerance, ==, bt_plot_series (plot (), 0)->points[3].x);
  bt_gui_key ("ctrl+z ctrl+z");
  g_assert_cmpfloat (settings ()->tolerance, ==, 0.01);
  bt_gui_close (window);
}

static void
test_a_budget_gives_that_many_pieces (void)
{
  open_window (bt_drawing_new_analysed (BT_WAVE, BT_JOB_ARCS), "alt+1");
  bt_gui_click (bt_gui_find (pane, "budget_button"));
  bt_gui_find (pane, "budget");
  bt_gui_key ("ctrl+a 9 Return Escape");
  g_assert_cmpint (bt_gui_outcome (window, 0)->pieces, ==, 9);
  g_assert_cmpfloat (plot ()->band.high, ==, bt_gui_outcome (window, 0)->error);
  g_assert_cmpint (plot ()->joints->len, ==, 8);
  bt_gui_close (window);
}

static void
test_overlays_from_the_table_follow_the_analysis (void)
{
  const BtResult *overlay;

  open_window (bt_drawing_new_analysed (BT_WAVE, BT_JOB_ARCS), "alt+4");
  bt_gui_click (bt_gui_find (pane, "overlay-biarc"));
  bt_gui_key ("alt+1");
  bt_gui_wait_until (plot ()->series->len == 2);
  bt_gui_key ("alt+1 Up");
  bt_gui_wait_until ((overlay = bt_editor_get_comparison (editor)->pdata[0])->settings.tolerance
                     == 0.012);
  g_assert_cmpstr (overlay->settings.method->name, ==, "biarc");

  bt_gui_key ("alt+4");
  settle ();
  bt_gui_click (bt_gui_find_label (pane, "Use"));
  g_assert_cmpstr (settings ()->method->name, ==, "biarc");
  g_assert_cmpint (bt_editor_get_comparison (editor)->len, ==, 0);
  bt_gui_close (window);
}

static void
test_the_loupe_leads_to_the_worst_point (void)
{
  const BtView *canvas;

  open_window (bt_drawing_new_analysed (BT_WAVE, BT_JOB_OFFSET), "alt+5");
  bt_gui_click (bt_gui_find (pane, "reveal"));
  canvas = bt_canvas_get_view (bt_window_get_canvas (window));
  g_assert_true (bt_box_contains (bt_view_box (canvas), bt_gui_outcome (window, 0)->worst_point));
  g_assert_cmpfloat (canvas->scale * bt_gui_outcome (window, 0)->error, >, 20);
  bt_gui_close (window);
}

static void
test_an_empty_pane_shows_the_way (void)
{
  g_autoptr (BtDocument) plain = bt_drawing_new (BT_WAVE);

  open_window (bt_document_new (NULL), "alt+1");
  g_assert_true (bt_gui_shows (pane, "Draw a curve"));
  bt_editor_apply (editor, plain, "Draw");
  settle ();
  bt_gui_click (bt_gui_find_label (pane, "Add Arcs"));
  g_assert_nonnull (plot ());
  g_assert_false (bt_gui_shows (pane, "Add an analysis"));
  bt_gui_close (window);
}

/* Answers the file chooser, and checks how the file starts. */
static void
assert_saves (const char *name, const char *start)
{
  g_autofree char *folder = g_dir_make_tmp (NULL, NULL);
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autofree char *content = NULL;

  bt_gui_wait_for_dialog (GTK_TYPE_FILE_CHOOSER);
  bt_gui_key ("ctrl+a");
  bt_gui_type (path);
  bt_gui_key ("Return");
  bt_gui_wait_until (bt_gui_shows (window, name));
  g_assert_true (g_file_get_contents (path, &content, NULL, NULL));
  g_assert_true (g_str_has_prefix (content, start));
  g_remove (path);
  g_rmdir (folder);
  bt_gui_focus (window);
}

static void
test_figures_and_data_are_exported (void)
{
  GtkPicture *preview;

  bt_gui_check_leaks_now ();
  open_window (bt_drawing_new_analysed (BT_WAVE, BT_JOB_ARCS), "alt+4");
  gtk_widget_activate_action (GTK_WIDGET (pane), "plots.export-data", NULL);
  assert_saves ("table.csv", "method,pieces,");
  bt_gui_close (window);

  open_window (bt_drawing_new_analysed (BT_WAVE, BT_JOB_ARCS), "alt+6");
  bt_gui_key ("ctrl+shift+e");
  preview = bt_gui_find (bt_gui_wait_for_dialog (BT_TYPE_FIGURE_DIALOG), "preview");
  bt_gui_wait_until (gtk_picture_get_paintable (preview));
  bt_gui_key ("Return");
  assert_saves ("figure.pdf", "%PDF-");
  bt_gui_close (window);
}

int
main (int argc, char **argv)
{
  bt_gui_init (&argc, &argv);
  g_test_add_func ("/pane/hovering-marks-the-same-place-in-the-plot-and-on-the-canvas",
                   test_hovering_marks_the_same_place_in_the_plot_and_on_the_canvas);
  g_test_add_func ("/pane/the-plot-ends-on-the-last-of-many-edits",
                   test_the_plot_ends_on_the_last_of_many_edits);
  g_test_add_func ("/pane/the-plot-follows-a-dragged-node", test_the_plot_follows_a_dragged_node);
  g_test_add_func ("/pane/presenting-enlarges-the-plot", test_presenting_enlarges_the_plot);
  g_test_add_func ("/pane/a-window-may-close-while-its-plots-are-at-work",
                   test_a_window_may_close_while_its_plots_are_at_work);
  g_test_add_func ("/pane/dragging-the-band-is-one-live-undoable-edit",
                   test_dragging_the_band_is_one_live_undoable_edit);
  g_test_add_func ("/pane/the-wheel-zooms-about-the-pointer-and-a-drag-pans",
                   test_the_wheel_zooms_about_the_pointer_and_a_drag_pans);
  g_test_add_func ("/pane/the-keys-point-zoom-and-tune", test_the_keys_point_zoom_and_tune);
  g_test_add_func ("/pane/a-click-in-the-trade-off-takes-method-and-tolerance",
                   test_a_click_in_the_trade_off_takes_method_and_tolerance);
  g_test_add_func ("/pane/a-budget-gives-that-many-pieces", test_a_budget_gives_that_many_pieces);
  g_test_add_func ("/pane/overlays-from-the-table-follow-the-analysis",
                   test_overlays_from_the_table_follow_the_analysis);
  g_test_add_func ("/pane/the-loupe-leads-to-the-worst-point",
                   test_the_loupe_leads_to_the_worst_point);
  g_test_add_func ("/pane/an-empty-pane-shows-the-way", test_an_empty_pane_shows_the_way);
  g_test_add_func ("/pane/figures-and-data-are-exported", test_figures_and_data_are_exported);
  return bt_gui_run ();
}
