/* The widget that shows an editor's drawing, with rulers, and hands the pointer and the keys to a
 * tool. It follows the editor's signals, fits the drawing when one is loaded, and sets the hover.
 *
 * Properties: "show-grid", "show-rulers" and "show-readout", to bind to settings; and, read-only,
 * "zoom", which is 1 at true size.
 *
 * Signals:
 *   pointer-moved                    see bt_canvas_get_pointer()
 *   view-changed
 *   context-menu (double x, double y)  a secondary click or the Menu key, in the widget's pixels */
#pragma once

#include "app/canvas/tool.h"
#include "app/editor.h"
#include "render/scene.h"

#include <gtk/gtk.h>

#define BT_TYPE_CANVAS (bt_canvas_get_type ())
G_DECLARE_FINAL_TYPE (BtCanvas, bt_canvas, BT, CANVAS, GtkWidget)

GtkWidget *bt_canvas_new (BtEditor *editor);

/* Takes a reference. NULL leaves only navigation. */
void bt_canvas_set_tool (BtCanvas *self, BtTool *tool);

/* The view covers the whole widget; the rulers lie over its edges. */
const BtView *bt_canvas_get_view (BtCanvas *self);

/* The size of a pixel in millimetres, times the palette's scale: for hit radii. */
double bt_canvas_pixel (BtCanvas *self);

/* Takes the centre and the scale. */
void bt_canvas_set_view (BtCanvas *self, const BtView *view);

/* Shows the whole drawing. For a part of it there is bt_editor_reveal(). */
void bt_canvas_fit (BtCanvas *self);

/* Magnifies about the pointer if it is over the canvas, else about the middle. */
void bt_canvas_zoom (BtCanvas *self, double factor);

/* The point under the pointer; FALSE while it is elsewhere. */
gboolean bt_canvas_get_pointer (BtCanvas *self, BtVec *point);

/* What is shown. It borrows from the editor and the canvas until either changes. */
BtScene bt_canvas_get_scene (BtCanvas *self);

/* Marks ends that an import left open, until they are edited away or another drawing is loaded.
 * Copies the points. */
void bt_canvas_set_open_ends (BtCanvas *self, const BtVec *points, int n_points);

/* Whether the last frame showed the editor's document and results in full. */
gboolean bt_canvas_is_settled (BtCanvas *self);

/* Adds win.zoom-in, win.zoom-out, win.zoom-fit, win.zoom-selection and win.zoom-true-size. The
 * canvas itself binds +, -, 4 or 0, 3 and 1 to them while it has the focus. */
void bt_canvas_install_actions (BtCanvas *self, GActionMap *window);
