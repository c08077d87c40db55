/* A window with one drawing. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/editor.h"

#include <adwaita.h>

#define BT_TYPE_WINDOW (bt_window_get_type ())
G_DECLARE_FINAL_TYPE (BtWindow, bt_window, BT, WINDOW, AdwApplicationWindow)

/* With an empty drawing, and not yet shown. It belongs to the application. */
BtWindow *bt_window_new (GtkApplication *application);

/* Both are borrowed. */
BtEditor *bt_window_get_editor (BtWindow *self);
BtCanvas *bt_window_get_canvas (BtWindow *self);

/* Reads a file of any format in the background. It is shown in this window if nothing would be lost
 * by that, and else in a new one. */
void bt_window_open (BtWindow *self, GFile *file);

/* Shows a document that has no file in the same way, and returns the window that it went to. */
BtWindow *bt_window_open_document (BtWindow *self, BtDocument *document, const char *name);
void bt_window_open_example (BtWindow *self);

/* Reads a file in the background and adds it to the drawing. */
void bt_window_import (BtWindow *self, GFile *file);

/* Saves in the background. The file becomes the drawing's own, and a failure is shown. */
void bt_window_save_as (BtWindow *self, GFile *file);

/* Whether the window is reading, saving or computing, or has yet to draw the outcome. */
gboolean bt_window_is_busy (BtWindow *self);
