/* The import and export dialogs, driven with the pointer and the keyboard. */
#include "app/drawings.h"
#include "app/export/export-dialog.h"
#include "app/export/import-dialog.h"
#include "app/export/sketch.h"
#include "app/harness.h"
#include "app/number-entry.h"
#include "doc/edit.h"
#include "doc/selection.h"
#include "io/file.h"
#include "io/toolpath.h"

/* A square of side 2 whose last side is 0.1 short, and a text. */
#define LINE(x0, y0, x1, y1) "0\nLINE\n8\n0\n10\n" #x0 "\n20\n" #y0 "\n11\n" #x1 "\n21\n" #y1 "\n"
static const char loose_dxf[] = "0\nSECTION\n2\nENTITIES\n" LINE (0, 0, 2, 0) LINE (2, 0, 2, 2)
    LINE (2, 2, 0, 2) LINE (0, 2, 0, 0.1) "0\nTEXT\n8\n0\n1\nA\n0\nENDSEC\n0\nEOF\n";

static GFile *
scratch_file (const char *name)
{
  return g_file_new_build_filename (g_get_tmp_dir (), name, NULL);
}

/* Picks a value of a combo row from its list. */
static void
choose (GtkWindow *dialog, const char *row_name, const char *label)
{
  AdwComboRow *row = bt_gui_find (dialog, row_name);
  GtkWidget *list;

  bt_gui_click (row);
  list = bt_gui_find_type (row, GTK_TYPE_POPOVER);
  bt_gui_click (bt_gui_find_label (list, label));
  bt_gui_wait_until (!gtk_widget_get_mapped (list));

  /* GTK loses a click that follows the very first motion after a popup, as no hand's would. */
  bt_gui_move (row, bt_vec (1, 1));
}

static GtkWindow *
open_export (void)
{
  bt_gui_key ("ctrl+e");
  return bt_gui_wait_for_dialog (BT_TYPE_EXPORT_DIALOG);
}

static void
name_the_file (GFile *file)
{
  bt_gui_wait_for_dialog (GTK_TYPE_FILE_CHOOSER);
  bt_gui_key ("ctrl+a");
  bt_gui_type (g_file_peek_path (file));
  bt_gui_key ("Return");
}

static void
assert_router_job (GFile *file)
{
  g_autoptr (GBytes) bytes = bt_file_load (file, NULL, NULL);
  g_autoptr (BtToolpath) toolpath = bt_toolpath_read (bytes, NULL);

  g_assert_cmpint (toolpath->n_arcs, ==, 3 * 4);
  g_assert_cmpfloat_with_epsilon (toolpath->cut_length, 3 * (160 + 2 * G_PI), 1e-6);
  g_assert_cmpfloat_with_epsilon (toolpath->depth, 6.35, 1e-9);
}

static void
test_a_result_is_exported_as_previewed (void)
{
  g_autoptr (GFile) file = scratch_file ("job.nc");
  BtWindow *window = bt_gui_open_analysed (BT_SQUARE, BT_JOB_OFFSET);
  GtkWindow *dialog = open_export ();

  bt_gui_wait_until (bt_gui_shows (dialog, "1 path · 8 pieces"));
  g_assert_true (bt_gui_shows (dialog, "Offset by 1 mm"));
  choose (dialog, "format_row", "G-code");
  bt_gui_wait_until (bt_gui_shows (dialog, "17 lines of G-code"));
  choose (dialog, "machine", "Router");
  bt_gui_enter (bt_gui_find (dialog, "cuts"), "3");
  bt_gui_screenshot (dialog, "export-gcode");

  /* What is typed counts without Enter. */
  bt_gui_click (bt_gui_find (dialog, "depth"));
  bt_gui_key ("ctrl+a");
  bt_gui_type ("0.25in");
  bt_gui_check_leaks_now ();
  bt_gui_key ("alt+e");
  name_the_file (file);
  bt_gui_wait_until (bt_gui_shows (window, "Exported “job.nc”"));
  assert_router_job (file);

  bt_gui_focus (window);
  dialog = open_export ();
  g_assert_cmpfloat (bt_number_entry_get_value (bt_gui_find (dialog, "cuts")), ==, 3);
  bt_gui_wait_until (bt_gui_shows (dialog, "lines of G-code"));
  bt_gui_close (window);
}

static void
test_what_cannot_be_exported_says_why (void)
{
  g_autoptr (BtDocument) document = bt_drawing_new (BT_WAVE);
  g_autoptr (BtSelection) selection = bt_selection_new ((const BtId[]){ 1 }, 1, NULL, 0);
  BtWindow *window = bt_gui_open (document);
  GtkWindow *dialog;

  bt_editor_set_selection (bt_window_get_editor (window), selection);
  dialog = open_export ();
  g_assert_true (bt_gui_shows (dialog, "Selection"));
  choose (dialog, "format_row", "G-code");
  bt_gui_enter (bt_gui_find (dialog, "tolerance"), "1e-7");
  bt_gui_wait_until (bt_gui_shows (dialog, "can’t keep a tolerance"));
  bt_gui_screenshot (dialog, "export-refused");
  g_assert_false (gtk_widget_get_sensitive (bt_gui_find (dialog, "export_button")));

  choose (dialog, "format_row", "DXF");
  bt_gui_wait_until (bt_gui_shows (dialog, "1 path · 1 piece"));
  bt_gui_screenshot (dialog, "export-dxf");
  g_assert_true (gtk_widget_get_sensitive (bt_gui_find (dialog, "export_button")));

  /* Closing is safe while the arcs are being fitted. */
  choose (dialog, "dxf-version", "R12");
  bt_gui_close (window);
}

static void
test_arcs_of_the_outline_are_not_taken_for_the_offset (void)
{
  g_autoptr (BtDocument) offset = bt_drawing_new_analysed (BT_SQUARE, BT_JOB_OFFSET);
  g_autoptr (BtDocument) arcs = bt_drawing_new_analysed (BT_SQUARE, BT_JOB_ARCS);
  g_autoptr (BtDocument) both = bt_edit_add_analysis (offset, arcs->analyses[0]);
  BtWindow *window = bt_gui_open (both);
  GtkWindow *dialog;

  bt_editor_set_active_analysis (bt_window_get_editor (window), both->analyses[1]->id);
  dialog = open_export ();
  bt_gui_wait_until (bt_gui_shows (dialog, "1 path · 4 pieces"));
  g_assert_true (bt_gui_shows (dialog, "follows the outline, not its offset by 1 mm"));
  bt_gui_click (bt_gui_find (dialog, "offset_button"));
  bt_gui_wait_until (bt_gui_shows (dialog, "1 path · 8 pieces"));
  g_assert_false (bt_gui_shows (dialog, "Use the"));
  choose (dialog, "subject_row", "All Results");
  bt_gui_wait_until (bt_gui_shows (dialog, "2 paths · 12 pieces"));
  g_assert_true (bt_gui_shows (dialog, "the outline as well as its offset"));
  bt_gui_close (window);
}

static void
test_a_selection_of_other_shapes_comes_before_a_result (void)
{
  g_autoptr (BtDocument) square = bt_drawing_new_analysed (BT_SQUARE, BT_JOB_OFFSET);
  g_autoptr (BtDocument) wave = bt_drawing_new (BT_WAVE);
  g_autoptr (BtDocument) both = bt_edit_add_shape (square, wave->shapes[0]);
  g_autoptr (BtSelection) selection = bt_selection_new (&both->shapes[1]->id, 1, NULL, 0);
  BtWindow *window = bt_gui_open (both);
  GtkWindow *dialog;

  bt_editor_set_selection (bt_window_get_editor (window), selection);
  dialog = open_export ();
  bt_gui_wait_until (bt_gui_shows (dialog, "1 path · "));
  g_assert_true (bt_gui_shows (dialog, "Selection"));
  bt_gui_close (window);
}

static BtBox
box_in_view (const char *gcode)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (gcode, strlen (gcode));
  g_autoptr (BtFileSketch) sketch =
      bt_file_sketch_new_for_toolpath (bt_toolpath_read (bytes, NULL));
  BtView view = bt_file_sketch_fit (sketch, 500, 500);

  return bt_view_box (&view);
}

static void
test_a_far_zero_does_not_shrink_the_preview (void)
{
  g_assert_true (bt_box_contains (box_in_view ("G21\nG0 X4 Y4\nG1 X9 Y9 F1\n"), bt_vec (0, 0)));
  g_assert_cmpfloat (bt_box_size (box_in_view ("G21\nG0 X4 Y284\nG1 X9 Y289 F1\n")).y, <, 10);
}

static GtkWindow *
open_file (BtWindow *window, const char *name, const char *text)
{
  g_autoptr (GFile) file = scratch_file (name);
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  g_assert_true (bt_file_save (file, bytes, NULL, NULL));
  bt_window_open (window, file);
  return bt_gui_wait_for_dialog (BT_TYPE_IMPORT_DIALOG);
}

static const BtShape *
accept_import (BtWindow *window, GtkWindow *dialog)
{
  bt_gui_click (bt_gui_find (dialog, "accept_button"));
  bt_gui_wait_until (bt_gui_document (window)->n_shapes == 1);
  return bt_gui_document (window)->shapes[0];
}

static void
test_a_dxf_is_read_again_with_another_unit_and_gap (void)
{
  BtWindow *window = bt_gui_open (NULL);
  GtkWindow *dialog = open_file (window, "loose.dxf", loose_dxf);
  const BtShape *shape;

  g_assert_true (bt_gui_shows (dialog, "2 × 2 mm") && bt_gui_shows (dialog, "text"));
  choose (dialog, "unit_row", "Inches");
  bt_gui_wait_until (bt_gui_shows (dialog, "50.8 × 50.8 mm"));
  bt_gui_screenshot (dialog, "import-dxf");
  bt_gui_enter (bt_gui_find (dialog, "gap"), "3");

  shape = accept_import (window, dialog);
  g_assert_true (shape->paths[0]->closed);
  g_assert_cmpfloat_with_epsilon (bt_shape_bounds (shape).max.x, 50.8, 1e-9);
  bt_gui_close (window);
}

static void
test_an_svg_is_read_again_at_another_resolution_and_chained (void)
{
  BtWindow *window = bt_gui_open (NULL);
  GtkWindow *dialog = open_file (
      window, "loose.svg",
      "<svg xmlns='http://www.w3.org/2000/svg' width='72' height='72' fill='none' stroke='red'>"
      "<path d='M0 0H72V72'/><path d='M72 72H0V0'/></svg>");
  const BtShape *shape;

  bt_gui_enter (bt_gui_find (dialog, "dpi"), "72");
  bt_gui_click (bt_gui_find (dialog, "chain"));
  shape = accept_import (window, dialog);
  g_assert_cmpfloat_with_epsilon (fabs (bt_path_area (shape->paths[0])), 25.4 * 25.4, 1e-9);
  bt_gui_close (window);
}

static void
test_points_are_fitted_as_chosen (void)
{
  BtWindow *window = bt_gui_open (NULL);
  GtkWindow *dialog = open_file (window, "points.csv", "x,y\n0,0\n10,4\n20,5\n30,2\n");
  const BtPath *path;

  choose (dialog, "fit_row", "Lines");
  path = accept_import (window, dialog)->paths[0];
  g_assert_true (path->n_spans == 3 && bt_span_is_line (&path->spans[1]));
  bt_gui_close (window);
}

int
main (int argc, char **argv)
{
  bt_gui_init (&argc, &argv);
  g_test_add_func ("/import/a-dxf-is-read-again-with-another-unit-and-gap",
                   test_a_dxf_is_read_again_with_another_unit_and_gap);
  g_test_add_func ("/import/an-svg-is-read-again-at-another-resolution-and-chained",
                   test_an_svg_is_read_again_at_another_resolution_and_chained);
  g_test_add_func ("/import/points-are-fitted-as-chosen", test_points_are_fitted_as_chosen);
  g_test_add_func ("/export/a-selection-of-other-shapes-comes-before-a-result",
                   test_a_selection_of_other_shapes_comes_before_a_result);
  g_test_add_func ("/export/what-cannot-be-exported-says-why",
                   test_what_cannot_be_exported_says_why);
  g_test_add_func ("/export/arcs-of-the-outline-are-not-taken-for-the-offset",
                   test_arcs_of_the_outline_are_not_taken_for_the_offset);
  g_test_add_func ("/export/a-far-zero-does-not-shrink-the-preview",
                   test_a_far_zero_does_not_shrink_the_preview);
  g_test_add_func ("/export/a-result-is-exported-as-previewed",
                   test_a_result_is_exported_as_previewed);
  return bt_gui_run ();
}
