/* What the files that make up the window share. */
#pragma once

#include "app/reading.h"
#include "app/status-bar.h"
#include "app/storage.h"
#include "app/window.h"

struct _BtWindow
{
  AdwApplicationWindow parent_instance;

  GtkWidget *header_bar;
  AdwWindowTitle *title;
  GtkWidget *undo_button;
  GtkWidget *redo_button;
  GMenu *open_menu;
  GMenu *edit_section;
  GtkRevealer *banner;
  GtkLabel *banner_label;
  GtkWidget *reload_button;
  AdwToastOverlay *toasts;
  AdwBin *toolbar_slot;
  GtkPaned *paned;
  GtkBox *canvas_box;
  GtkOverlay *canvas_overlay;
  GtkWidget *leave_button;
  AdwBin *plots_slot;
  AdwBin *sidebar_slot;
  AdwBin *status_slot;

  BtEditor *editor;
  BtStorage *storage;
  BtCanvas *canvas;
  BtStatusBar *status_bar;
  AdwToast *toast; /* weak */
  gboolean paned_placed;
  gboolean follows_preferences; /* for the sidebar and the plots */
  const BtStep *step;           /* of a lesson, that the window is arranged for */

  GCancellable *readings; /* of all that are in progress; NULL once the window has closed */
  int n_readings;
  gboolean asking_to_close;
  gboolean close_after_save;
  BtDiskState banner_state; /* what the banner last told of */
};

/* window.c */
void bt_window_enable_action (BtWindow *self, const char *name, gboolean enabled);

/* Returns a new toast of plain text. Showing takes it over, and replaces the last one. */
AdwToast *bt_window_toast_new (const char *text);
void bt_window_show_toast (BtWindow *self, AdwToast *toast);

/* window-analyses.c */
void bt_window_init_analyses (BtWindow *self);

/* window-actions.c */
void bt_window_init_actions (BtWindow *self);

/* lessons/teaching.c */
void bt_window_init_teaching (BtWindow *self);

/* window-open.c */
void bt_window_init_opening (BtWindow *self);

/* This window if its drawing can be replaced without loss, and else a new one. */
BtWindow *bt_window_for_drawing (BtWindow *self);

/* bt_reading_start() with progress and a way to stop. After a stop, or if the window has closed,
 * the second returns NULL without an error. */
void bt_window_start_reading (BtWindow *self, GFile *file, GAsyncReadyCallback callback,
                              gpointer data);
BtReading *bt_window_finish_reading (BtWindow *self, GAsyncResult *result, GError **error);
void bt_window_stop_reading (BtWindow *self);

/* window-save.c */
void bt_window_init_saving (BtWindow *self);

/* Whether the window may close now. If not, it asks or waits, and then closes itself. */
gboolean bt_window_may_close (BtWindow *self);

/* Returns the new name of the drawing without its ending. */
char *bt_window_dup_stem (BtWindow *self);
