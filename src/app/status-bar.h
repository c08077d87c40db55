/* The line at the foot of the window: the tool's hint, the curvature and the position under the
 * pointer, the zoom, and the time or the progress of the work. Its stop button is win.stop. */
#pragma once

#include "app/canvas/canvas.h"
#include "io/read/progress.h"

#define BT_TYPE_STATUS_BAR (bt_status_bar_get_type ())
G_DECLARE_FINAL_TYPE (BtStatusBar, bt_status_bar, BT, STATUS_BAR, GtkBox)

GtkWidget *bt_status_bar_new (BtEditor *editor, BtCanvas *canvas);

/* Names work other than the editor's. NULL ends it. */
void bt_status_bar_set_task (BtStatusBar *self, const char *task, gboolean can_stop);

/* Shows how far that work has come, and keeps a reference until it ends. */
void bt_status_bar_follow (BtStatusBar *self, BtProgress *progress);
