/* The canvas in a real window: navigation, what a tool is told, and the picture that it keeps. */
#include "app/canvas/canvas.h"

#include "app/drawings.h"
#include "app/harness.h"
#include "support/letters.h"

/* A tool that writes down what it is told, a letter for each call. */
#define BT_TYPE_SPY (bt_spy_get_type ())
G_DECLARE_FINAL_TYPE (BtSpy, bt_spy, BT, SPY, BtTool)

struct _BtSpy
{
  BtTool parent_instance;
  char log[32];
  BtPointer last;
};

G_DEFINE_FINAL_TYPE (BtSpy, bt_spy, BT_TYPE_TOOL)

static void
note (BtTool *tool, const char *letter, const BtPointer *pointer)
{
  BtSpy *spy = BT_SPY (tool);

  if (!g_str_has_suffix (spy->log, letter))
    g_strlcat (spy->log, letter, sizeof spy->log);
  if (pointer)
    spy->last = *pointer;
}

static void
spy_press (BtTool *tool, const BtPointer *pointer)
{
  note (tool, "P", pointer);
}

static void
spy_drag (BtTool *tool, const BtPointer *pointer)
{
  note (tool, "D", pointer);
}

static void
spy_release (BtTool *tool, const BtPointer *pointer)
{
  note (tool, "R", pointer);
}

static void
spy_cancel (BtTool *tool)
{
  note (tool, "C", NULL);
}

static void
bt_spy_class_init (BtSpyClass *klass)
{
  BT_TOOL_CLASS (klass)->press = spy_press;
  BT_TOOL_CLASS (klass)->drag = spy_drag;
  BT_TOOL_CLASS (klass)->release = spy_release;
  BT_TOOL_CLASS (klass)->cancel = spy_cancel;
}

static void
bt_spy_init (BtSpy *self)
{
}

/* All tests share one window, which is much quicker. */
static BtWindow *window;
static BtEditor *editor;
static BtCanvas *canvas;
static const BtView *view;

static void
show (BtDocument *document)
{
  bt_editor_load (editor, document);
  bt_document_unref (document);
  bt_gui_settle (window);
}

static BtSpy *
spy_new (void)
{
  BtSpy *spy = g_object_new (BT_TYPE_SPY, NULL);

  bt_canvas_set_tool (canvas, BT_TOOL (spy));
  return spy;
}

static void
assert_shown_at (BtVec point, BtVec position)
{
  g_assert_cmpfloat (bt_vec_distance (bt_view_position (view, point), position), <, 0.01);
}

static void
test_the_pointer_zooms_and_pans (void)
{
  g_autoptr (BtSpy) spy = spy_new ();
  BtVec at = { 300, 200 };
  double scale;
  BtVec point;

  show (bt_drawing_new (BT_WAVE));
  scale = view->scale;
  point = bt_view_point (view, at);

  bt_gui_move (canvas, at);
  bt_gui_xdotool ("keydown ctrl click 4 click 4 keyup ctrl");
  g_assert_cmpfloat (view->scale, >, scale);
  assert_shown_at (point, at);

  bt_gui_xdotool ("mousedown 2 mousemove_relative 30 20 mouseup 2");
  assert_shown_at (point, bt_vec (330, 220));

  bt_gui_xdotool ("keydown space mousedown 1 mousemove_relative 5 7 mouseup 1 keyup space");
  assert_shown_at (point, bt_vec (335, 227));

  bt_gui_xdotool ("click 5");
  g_assert_cmpfloat (bt_view_position (view, point).y, <, 227);
  g_assert_cmpstr (spy->log, ==, "");
}

static void
test_the_keyboard_zooms_and_pans (void)
{
  BtView fitted;

  show (bt_drawing_new (BT_SQUARE));
  fitted = *view;
  gtk_widget_grab_focus (GTK_WIDGET (canvas));

  bt_gui_key ("1");
  g_assert_cmpfloat (view->scale, ==, 96 / 25.4);
  bt_gui_key ("plus plus");
  g_assert_cmpfloat_with_epsilon (view->scale, 2 * 96 / 25.4, 1e-9);
  bt_gui_key ("4");
  g_assert_true (bt_view_equal (view, &fitted));
  bt_gui_key ("ctrl+Right");
  g_assert_cmpfloat (view->centre.x, >, fitted.centre.x);
}

static void
test_a_tool_gets_clicks_and_drags_in_the_drawing (void)
{
  g_autoptr (BtSpy) spy = spy_new ();

  show (bt_drawing_new (BT_SQUARE));
  bt_gui_move (canvas, bt_vec (200, 100));
  bt_gui_xdotool ("mousedown 1 mousemove_relative 1 1 mouseup 1");
  g_assert_cmpstr (spy->log, ==, "PR");
  g_assert_false (spy->last.dragged);

  bt_gui_drag (canvas, bt_vec (250, 150), bt_vec (310, 120));
  g_assert_cmpstr (spy->log, ==, "PRPDR");
  g_assert_cmpint (spy->last.n_presses, ==, 1);
  assert_shown_at (spy->last.origin, bt_vec (250, 150));
  assert_shown_at (spy->last.point, bt_vec (310, 120));

  bt_gui_double_click_at (canvas, bt_vec (100, 100));
  g_assert_cmpint (spy->last.n_presses, ==, 2);
}

static void
test_a_drag_hears_of_modifiers_and_of_escape (void)
{
  g_autoptr (BtSpy) spy = spy_new ();

  bt_gui_move (canvas, bt_vec (200, 200));
  bt_gui_xdotool ("mousedown 1 mousemove_relative 20 0");
  bt_gui_xdotool ("keydown ctrl");
  g_assert_cmpuint (spy->last.modifiers, ==, GDK_CONTROL_MASK);
  bt_gui_xdotool ("keyup ctrl");
  g_assert_cmpuint (spy->last.modifiers, ==, 0);

  bt_gui_xdotool ("key Escape mousemove_relative 20 0 mouseup 1");
  g_assert_cmpstr (spy->log, ==, "PDC");
}

static void
test_a_drag_past_the_edge_pans (void)
{
  g_autoptr (BtSpy) spy = spy_new ();
  double right = bt_view_box (view).max.x;

  bt_gui_move (canvas, bt_vec (view->width - 20, 200));
  bt_gui_xdotool ("mousedown 1 mousemove_relative 60 0");
  bt_gui_wait_until (spy->last.point.x > right + 60 / view->scale);
  bt_gui_release (GDK_BUTTON_PRIMARY);
  g_assert_cmpstr (spy->log, ==, "PDR");
}

static void
test_hovering_finds_the_curve_and_its_curvature (void)
{
  const BtHover *hover;

  show (bt_drawing_new_analysed ("M10 0A10 10 0 0 1-10 0A10 10 0 0 1 10 0Z", BT_JOB_OFFSET));

  bt_gui_move (canvas, bt_view_position (view, bt_vec_polar (10.1, 1)));
  hover = bt_editor_get_hover (editor);
  g_assert_cmpuint (hover->shape, ==, 1);
  g_assert_cmpfloat_with_epsilon (fabs (hover->curvature), 1.0 / 10, 1e-9);

  bt_gui_move (canvas, bt_view_position (view, bt_vec_polar (11, 1)));
  hover = bt_editor_get_hover (editor);
  g_assert_cmpuint (hover->analysis, ==, 2);
  g_assert_cmpfloat_with_epsilon (fabs (hover->curvature), 1.0 / 11, 1e-9);

  bt_gui_move (canvas, bt_view_position (view, bt_vec (0, 0)));
  g_assert_null (bt_editor_get_hover (editor));
}

static void
test_a_millionfold_zoom_stays_on_the_curve (void)
{
  show (bt_drawing_new (BT_WAVE));
  bt_gui_move (canvas, bt_view_position (view, bt_vec (50, 10)));
  bt_gui_xdotool ("keydown ctrl click --repeat 62 --delay 1 4 keyup ctrl");
  g_assert_cmpfloat (view->scale, >, 1e6 * BT_TRUE_SCALE);
  g_assert_nonnull (bt_editor_get_hover (editor));
}

/* The new pixels of the canvas once it has settled. */
static GBytes *
take_picture (void)
{
  g_autoptr (GdkPaintable) paintable = gtk_widget_paintable_new (GTK_WIDGET (canvas));
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  gsize size = 4 * (gsize) (view->width * view->height);
  guchar *pixels = g_malloc0 (size);
  cairo_surface_t *image = cairo_image_surface_create_for_data (
      pixels, CAIRO_FORMAT_ARGB32, view->width, view->height, 4 * view->width);
  cairo_t *cr = cairo_create (image);
  GskRenderNode *node;

  bt_gui_settle (window);
  gdk_paintable_snapshot (paintable, snapshot, view->width, view->height);
  node = gtk_snapshot_free_to_node (snapshot);
  gsk_render_node_draw (node, cr);

  gsk_render_node_unref (node);
  cairo_destroy (cr);
  cairo_surface_destroy (image);
  return g_bytes_new_take (pixels, size);
}

/* Of 255. Antialiasing differs a little between a line that is clipped and one that isn't. */
#define FAINT 48

static int
count_differences (GBytes *a, GBytes *b)
{
  const guchar *first = g_bytes_get_data (a, NULL);
  const guchar *second = g_bytes_get_data (b, NULL);
  int count = 0;

  for (gsize i = 0; i < g_bytes_get_size (a); i++)
    count += abs (first[i] - second[i]) > FAINT;
  return count;
}

static void
change_at_random (GRand *random, int n_letters)
{
  g_autoptr (BtDocument) document = bt_document_ref (bt_editor_get_document (editor));
  BtVec by = { g_rand_int_range (random, -40, 40), g_rand_int_range (random, -40, 40) };
  BtView moved = bt_view_pan (view, by);

  if (g_rand_int_range (random, 0, 12) == 0)
    bt_canvas_zoom (canvas, g_rand_double_range (random, 0.9, 1.1));
  else if (g_rand_boolean (random))
    bt_canvas_set_view (canvas, &moved);
  else
    {
      bt_test_move_shape (&document, g_rand_int_range (random, 1, n_letters),
                          bt_vec_scale (by, 0.05));
      bt_editor_apply (editor, document, "Move");
    }
}

/* Enough letters to be drawn on the other thread, which edits, pans and zooms then overtake. */
static void
test_the_kept_picture_ends_as_a_fresh_one (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);
  BtDocument *document = bt_test_letters (150);
  g_autoptr (GBytes) kept = NULL;
  g_autoptr (GBytes) fresh = NULL;
  g_autoptr (GBytes) other = NULL;
  BtView last;

  bt_test_analyse (&document, bt_letter_settings (BT_JOB_OFFSET), BT_SHOW_RESULT | BT_SHOW_JOINTS);
  bt_test_show_overlays (&document, BT_OVERLAY_COMB);
  bt_gui_move (canvas, bt_vec (100, -20));
  show (document);
  other = take_picture ();

  for (int i = 0; i < 40; i++)
    {
      change_at_random (random, 150);
      g_main_context_iteration (NULL, TRUE);
      g_main_context_iteration (NULL, TRUE);
    }
  kept = take_picture ();

  last = *view;
  show (bt_document_ref (bt_editor_get_document (editor)));
  bt_canvas_set_view (canvas, &last);
  fresh = take_picture ();

  g_assert_cmpint (count_differences (kept, fresh), ==, 0);
  g_assert_cmpint (count_differences (kept, other), >, 1000);
}

static void
test_closing_while_the_other_thread_draws_is_safe (void)
{
  g_autoptr (BtDocument) document = bt_test_letters (1000);

  g_object_add_weak_pointer (G_OBJECT (canvas), (gpointer *) &canvas);
  bt_editor_load (editor, document);
  bt_gui_move (canvas, bt_vec (100, 100));
  bt_gui_close (window);
  bt_gui_wait_until (canvas == NULL);
}

int
main (int argc, char **argv)
{
  bt_gui_init (&argc, &argv);
  window = bt_gui_open (NULL);
  editor = bt_window_get_editor (window);
  canvas = bt_window_get_canvas (window);
  view = bt_canvas_get_view (canvas);

  g_test_add_func ("/canvas/the-pointer-zooms-and-pans", test_the_pointer_zooms_and_pans);
  g_test_add_func ("/canvas/the-keyboard-zooms-and-pans", test_the_keyboard_zooms_and_pans);
  g_test_add_func ("/canvas/a-tool-gets-clicks-and-drags-in-the-drawing",
                   test_a_tool_gets_clicks_and_drags_in_the_drawing);
  g_test_add_func ("/canvas/a-drag-hears-of-modifiers-and-of-escape",
                   test_a_drag_hears_of_modifiers_and_of_escape);
  g_test_add_func ("/canvas/a-drag-past-the-edge-pans", test_a_drag_past_the_edge_pans);
  g_test_add_func ("/canvas/hovering-finds-the-curve-and-its-curvature",
                   test_hovering_finds_the_curve_and_its_curvature);
  g_test_add_func ("/canvas/a-millionfold-zoom-stays-on-the-curve",
                   test_a_millionfold_zoom_stays_on_the_curve);
  g_test_add_func ("/canvas/the-kept-picture-ends-as-a-fresh-one",
                   test_the_kept_picture_ends_as_a_fresh_one);
  g_test_add_func ("/canvas/closing-while-the-other-thread-draws-is-safe",
                   test_closing_while_the_other_thread_draws_is_safe);
  return bt_gui_run ();
}
