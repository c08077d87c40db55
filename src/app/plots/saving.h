/* Asks where to save a figure or data, then makes and writes it off the main thread. */
#pragma once

#include "app/editor.h"

#include <gtk/gtk.h>

/* What goes into a file. `make` runs on a worker and returns new bytes. */
typedef struct
{
  GBytes *(*make) (gpointer data, GFile *file, GError **error);
  gpointer data;
  GDestroyNotify free;
} BtContent;

typedef struct
{
  const char *title; /* of the file chooser */
  const char *name;  /* to suggest */
  BtEditor *editor;  /* which is told of success */
  BtContent content;
  gboolean close_parent; /* once the file is written */
} BtSaving;

/* Takes over the content; the rest is borrowed for the call. A failure is shown in a dialog. */
void bt_saving_start (GtkWindow *parent, const BtSaving *saving);
