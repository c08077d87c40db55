/* Drives real windows with xdotool. */
#include "app/harness.h"

#include "app/application.h"

#include <gdk/x11/gdkx.h>

/* Only a failing test waits this long, so it may be ample for a loaded machine under sanitizers. */
#define PATIENCE (60 * G_TIME_SPAN_SECOND)

/* How often a condition is checked while no event comes, in milliseconds. */
#define POLL_INTERVAL 10

/* The moves of a drag: enough to pass the drag threshold and to preview more than once. */
#define DRAG_STEPS 3

typedef gboolean (*Matcher) (GtkWidget *widget, gconstpointer wanted);

static BtApplication *application;

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

/* GLib drops its first table of quarks on purpose, and allocates it while it is being loaded. A
 * suppression could only tell that from our own leaks with slow, full stack traces. */
static void (*const ignore_loading) (void)
    __attribute__ ((used, section (".preinit_array"))) = __lsan_disable;

__attribute__ ((constructor)) static void
check_leaks_once_loaded (void)
{
  __lsan_enable ();
}
#endif

void
bt_gui_check_leaks_now (void)
{
#ifdef __SANITIZE_ADDRESS__
  __lsan_do_leak_check ();
#endif
}

/* A tooltip appears after a time, so on a loaded machine it would cover things at random. */
static gboolean
refuse_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  return FALSE;
}

static gboolean
wake (gpointer data)
{
  return G_SOURCE_CONTINUE;
}

void
bt_gui_init (int *argc, char ***argv)
{
  g_autoptr (GError) error = NULL;

  g_test_init (argc, argv, NULL);
  if (g_strcmp0 (g_getenv ("GTK_A11Y"), "test") != 0)
    g_error ("This test moves the pointer: run it through tests/app/with-display");

  GTK_WIDGET_CLASS (g_type_class_ref (GTK_TYPE_WIDGET))->query_tooltip = refuse_tooltip;
  application = bt_application_new ();
  g_application_register (G_APPLICATION (application), NULL, &error);
  g_assert_no_error (error);
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
                FALSE, "gtk-font-name", "Cantarell 11", NULL);
  g_timeout_add (POLL_INTERVAL, wake, NULL);
}

int
bt_gui_run (void)
{
  int status = g_test_run ();

  g_clear_object (&application);
  return status;
}

void
bt_gui_iterate (gint64 since, const char *condition)
{
  if (g_get_monotonic_time () - since > PATIENCE)
    g_error ("Gave up waiting for %s", condition);
  g_main_context_iteration (NULL, TRUE);
}

static void
raise_flag (gboolean *flag)
{
  *flag = TRUE;
}

static void
wait_for_frame (GtkWidget *window)
{
  g_autoptr (GdkFrameClock) clock = g_object_ref (gtk_widget_get_frame_clock (window));
  gboolean painted = FALSE;
  gulong handler =
      g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (raise_flag), &painted);

  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  bt_gui_wait_until (painted || !gtk_widget_get_mapped (window));
  if (g_signal_handler_is_connected (clock, handler))
    g_signal_handler_disconnect (clock, handler);
}

/* A round trip fetches all that the server has sent. GTK holds motion back until the next frame. */
static void
handle_events (void)
{
  g_autolist (GtkWidget) windows = gtk_window_list_toplevels ();

  for (GList *link = windows; link; link = link->next)
    g_object_ref (link->data);

  gdk_display_sync (gdk_display_get_default ());
  for (GList *link = windows; link; link = link->next)
    if (gtk_widget_get_mapped (link->data))
      wait_for_frame (link->data);
}

static void
run_xdotool (const char *const *argv)
{
  g_autoptr (GError) error = NULL;

  /* With this flag GLib needn't fork, which is slow for a process of this size. */
  g_autoptr (GSubprocess) process =
      g_subprocess_newv (argv, G_SUBPROCESS_FLAGS_INHERIT_FDS, &error);

  g_assert_no_error (error);
  g_subprocess_wait_check (process, NULL, &error);
  g_assert_no_error (error);
  handle_events ();
}

void
bt_gui_xdotool (const char *format, ...)
{
  g_autofree char *arguments = NULL;
  g_autofree char *command = NULL;
  g_auto (GStrv) argv = NULL;
  va_list list;

  va_start (list, format);
  arguments = g_strdup_vprintf (format, list);
  va_end (list);

  command = g_strconcat ("xdotool ", arguments, NULL);
  g_assert_true (g_shell_parse_argv (command, NULL, &argv, NULL));
  run_xdotool ((const char *const *) argv);
}

static Window
x_window_of (gpointer widget)
{
  return gdk_x11_surface_get_xid (gtk_native_get_surface (gtk_widget_get_native (widget)));
}

void
bt_gui_focus (gpointer window)
{
  bt_gui_wait_until (gtk_widget_get_mapped (window) && gtk_widget_get_width (window) > 0);

  /* Any other window that is about to appear must do so first, or it would cover this one. */
  handle_events ();
  bt_gui_xdotool ("windowraise %lu windowfocus %lu", x_window_of (window), x_window_of (window));
  bt_gui_wait_until (gtk_window_is_active (window));
}

void
bt_gui_settle (BtWindow *window)
{
  bt_gui_wait_until (!bt_window_is_busy (window));
  wait_for_frame (GTK_WIDGET (window));
}

BtWindow *
bt_gui_open (BtDocument *document)
{
  BtWindow *window = bt_window_new (GTK_APPLICATION (application));

  if (document)
    bt_editor_load (bt_window_get_editor (window), document);
  gtk_window_present (GTK_WINDOW (window));
  bt_gui_focus (window);
  bt_gui_settle (window);
  return window;
}

void
bt_gui_close (BtWindow *window)
{
  /* GTK 4.8 may leak a part of its tooltip if a window goes from under the pointer. */
  bt_gui_xdotool ("mousemove %d %d", G_MAXINT16, G_MAXINT16);
  gtk_window_destroy (GTK_WINDOW (window));
  handle_events ();
}

static GtkWindow *
shown_window (GType type)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *link = windows; link; link = link->next)
    if (G_TYPE_CHECK_INSTANCE_TYPE (link->data, type) && gtk_widget_get_mapped (link->data))
      return link->data;
  return NULL;
}

GtkWindow *
bt_gui_wait_for_dialog (GType type)
{
  bt_gui_wait_until (shown_window (type));
  bt_gui_focus (shown_window (type));
  return shown_window (type);
}

static GtkWidget *
search (GtkWidget *widget, Matcher matches, gconstpointer wanted)
{
  GtkWidget *found = NULL;

  if (!gtk_widget_get_mapped (widget))
    return NULL;
  if (matches (widget, wanted))
    return widget;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child && !found;
       child = gtk_widget_get_next_sibling (child))
    found = search (child, matches, wanted);
  return found;
}

static GtkWidget *
wait_for_widget (GtkWidget *root, Matcher matches, gconstpointer wanted, const char *description)
{
  gint64 since = g_get_monotonic_time ();
  GtkWidget *found;

  while (!(found = search (root, matches, wanted)))
    bt_gui_iterate (since, description);
  return found;
}

static gboolean
has_name (GtkWidget *widget, gconstpointer name)
{
  return g_strcmp0 (gtk_buildable_get_buildable_id (GTK_BUILDABLE (widget)), name) == 0
         || g_strcmp0 (gtk_widget_get_name (widget), name) == 0;
}

static gboolean
has_type (GtkWidget *widget, gconstpointer type)
{
  return G_TYPE_CHECK_INSTANCE_TYPE (widget, *(const GType *) type);
}

static gboolean
has_text (GtkWidget *widget, gconstpointer text)
{
  return GTK_IS_LABEL (widget) && g_str_equal (gtk_label_get_text (GTK_LABEL (widget)), text);
}

static gboolean
contains_text (GtkWidget *widget, gconstpointer text)
{
  return GTK_IS_LABEL (widget) && strstr (gtk_label_get_text (GTK_LABEL (widget)), text);
}

gpointer
bt_gui_find (gpointer root, const char *name)
{
  return wait_for_widget (root, has_name, name, name);
}

gpointer
bt_gui_find_type (gpointer root, GType type)
{
  return wait_for_widget (root, has_type, &type, g_type_name (type));
}

gpointer
bt_gui_find_label (gpointer root, const char *text)
{
  return wait_for_widget (root, has_text, text, text);
}

gboolean
bt_gui_shows (gpointer root, const char *text)
{
  return search (root, contains_text, text) != NULL;
}

/* Returns a new xdotool command that moves the pointer there. */
static char *
move_command (GtkWidget *widget, BtVec position)
{
  GtkNative *native = gtk_widget_get_native (widget);
  int scale = gtk_widget_get_scale_factor (widget);
  BtVec inside, margin;

  g_assert_true (gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), position.x,
                                                   position.y, &inside.x, &inside.y));
  gtk_native_get_surface_transform (native, &margin.x, &margin.y);
  return g_strdup_printf ("mousemove --window %lu %ld %ld", x_window_of (widget),
                          lround ((inside.x + margin.x) * scale),
                          lround ((inside.y + margin.y) * scale));
}

void
bt_gui_move (gpointer widget, BtVec position)
{
  g_autofree char *move = move_command (widget, position);

  bt_gui_xdotool ("%s", move);
}

void
bt_gui_press (int button)
{
  bt_gui_xdotool ("mousedown %d", button);
}

void
bt_gui_release (int button)
{
  bt_gui_xdotool ("mouseup %d", button);
}

/* Whether clicks count as a double click then depends on the test, not on the machine's load. */
static void
click (gpointer widget, BtVec position, const char *command, int double_click_time)
{
  g_object_set (gtk_settings_get_default (), "gtk-double-click-time", double_click_time, NULL);

  /* After a popup has closed, GTK 4.8 loses a click that follows a single jump of the pointer. */
  bt_gui_move (widget, bt_vec_add (position, bt_vec (1, 0)));
  bt_gui_move (widget, position);
  bt_gui_xdotool ("%s", command);
  g_object_set (gtk_settings_get_default (), "gtk-double-click-time", 1, NULL);
}

void
bt_gui_click_at (gpointer widget, BtVec position)
{
  click (widget, position, "mousedown 1 mouseup 1", 1);
}

void
bt_gui_double_click_at (gpointer widget, BtVec position)
{
  click (widget, position, "mousedown 1 mouseup 1 mousedown 1 mouseup 1", 400);
}

void
bt_gui_drag (gpointer widget, BtVec from, BtVec to)
{
  bt_gui_move (widget, from);
  bt_gui_press (GDK_BUTTON_PRIMARY);
  for (int i = 1; i <= DRAG_STEPS; i++)
    bt_gui_move (widget, bt_vec_lerp (from, to, (double) i / DRAG_STEPS));
  bt_gui_release (GDK_BUTTON_PRIMARY);
}

static void
scroll_into_view (GtkWidget *widget)
{
  GtkWidget *viewport = gtk_widget_get_ancestor (widget, GTK_TYPE_VIEWPORT);
  GtkAdjustment *scroll;
  graphene_rect_t box;
  double top;

  if (!viewport || gtk_widget_get_native (viewport) != gtk_widget_get_native (widget)
      || !gtk_widget_compute_bounds (widget, viewport, &box))
    return;

  scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (viewport));
  top = gtk_adjustment_get_value (scroll) + (double) box.origin.y;
  gtk_adjustment_clamp_page (scroll, top, top + (double) box.size.height);
  handle_events ();
}

void
bt_gui_click (gpointer widget)
{
  handle_events ();
  scroll_into_view (widget);
  bt_gui_click_at (
      widget, bt_vec (gtk_widget_get_width (widget) / 2.0, gtk_widget_get_height (widget) / 2.0));
}

void
bt_gui_key (const char *keys)
{
  bt_gui_xdotool ("key --delay 0 %s", keys);
}

void
bt_gui_type (const char *text)
{
  run_xdotool ((const char *[]){ "xdotool", "type", "--delay", "0", "--", text, NULL });
}

void
bt_gui_enter (gpointer entry, const char *text)
{
  bt_gui_click (entry);
  bt_gui_key ("ctrl+a");
  bt_gui_type (text);
  bt_gui_key ("Return");
}

GdkTexture *
bt_gui_render (gpointer widget)
{
  g_autoptr (GdkPaintable) paintable = gtk_widget_paintable_new (widget);
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  g_autoptr (GskRenderNode) node = NULL;

  /* A paintable shows nothing while its widget waits to be drawn. */
  gtk_widget_queue_draw (widget);
  wait_for_frame (widget);
  wait_for_frame (widget);
  gdk_paintable_snapshot (paintable, snapshot, gdk_paintable_get_intrinsic_width (paintable),
                          gdk_paintable_get_intrinsic_height (paintable));
  node = gtk_snapshot_free_to_node (snapshot);
  return gsk_renderer_render_texture (gtk_native_get_renderer (gtk_widget_get_native (widget)),
                                      node, NULL);
}

void
bt_gui_screenshot (gpointer window, const char *name)
{
  const char *folder = g_getenv ("BATTEN_SCREENSHOTS");
  g_autoptr (GdkTexture) texture = folder && window ? bt_gui_render (window) : NULL;
  g_autofree char *path = texture ? g_strdup_printf ("%s/%s.png", folder, name) : NULL;

  if (texture)
    g_assert_true (gdk_texture_save_to_png (texture, path));
}
