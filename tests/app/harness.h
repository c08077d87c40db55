/* Drives real windows of the test's own process with real pointer and key events. It needs the
 * display of with-display. Warnings are fatal. Every call that sends events returns once they have
 * been handled, and nothing waits for a fixed time. Positions are in the widget's coordinates. */
#pragma once

#include "app/window.h"

/* In place of g_test_init() and g_test_run(). The first starts the application, without
 * a window. */
void bt_gui_init (int *argc, char ***argv);
int bt_gui_run (void);

/* Under AddressSanitizer, checks for leaks now and not again. GTK's file chooser leaks, so the
 * tests that show one come last and start with this. */
void bt_gui_check_leaks_now (void);

/* A new window with the keyboard focus, showing the document, or an empty one for NULL.
 * It belongs to the application. */
BtWindow *bt_gui_open (BtDocument *document);

/* Destroys the window without asking about unsaved work. */
void bt_gui_close (BtWindow *window);

/* Runs the main loop until the condition holds. The test fails if it never does. */
#define bt_gui_wait_until(condition)                                                               \
  for (gint64 bt_since = g_get_monotonic_time (); !(condition);)                                   \
  bt_gui_iterate (bt_since, G_STRLOC ": " #condition)
void bt_gui_iterate (gint64 since, const char *condition);

/* Waits until the worker is idle and the window has drawn its results. */
void bt_gui_settle (BtWindow *window);

/* Waits for a dialog of that type to show, and gives it the focus. Borrowed. */
GtkWindow *bt_gui_wait_for_dialog (GType type);

/* There is no window manager, so the focus must be given back when a dialog has closed. */
void bt_gui_focus (gpointer window);

/* The first mapped descendant with that template id or widget name, of that type, or that is a
 * label with that text. They wait for it to appear, and return it borrowed. */
gpointer bt_gui_find (gpointer root, const char *name);
gpointer bt_gui_find_type (gpointer root, GType type);
gpointer bt_gui_find_label (gpointer root, const char *text);

/* Whether a mapped label under root contains the text now. */
gboolean bt_gui_shows (gpointer root, const char *text);

void bt_gui_move (gpointer widget, BtVec position);
void bt_gui_press (int button);
void bt_gui_release (int button);
void bt_gui_click_at (gpointer widget, BtVec position);
void bt_gui_double_click_at (gpointer widget, BtVec position);
void bt_gui_drag (gpointer widget, BtVec from, BtVec to);

/* Scrolls the widget into view and clicks its middle. */
void bt_gui_click (gpointer widget);

/* Keys as xdotool names them, separated by spaces: "ctrl+z Return". */
void bt_gui_key (const char *keys);
void bt_gui_type (const char *text);

/* Clicks an entry, replaces its text and presses Enter. */
void bt_gui_enter (gpointer entry, const char *text);

/* Any other command, such as "keydown shift" or "click 4". */
void bt_gui_xdotool (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Returns a new picture of a mapped widget. */
GdkTexture *bt_gui_render (gpointer widget);

/* Saves the window as NAME.png in the folder that BATTEN_SCREENSHOTS names, if it is set. */
void bt_gui_screenshot (gpointer window, const char *name);
