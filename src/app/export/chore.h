/* Work on a thread for a widget, where only the newest request counts. */
#pragma once

#include <gio/gio.h>

typedef struct
{
  /* On the thread. Returns the new output, or NULL with an error. */
  gpointer (*work) (gpointer input, GCancellable *cancellable, GError **error);
  GDestroyNotify free_input; /* called on any thread, like the next */
  GDestroyNotify free_output;

  /* On the main thread, unless the chore was cancelled. Takes over the output, or gets an error. */
  void (*done) (gpointer owner, gpointer output, const GError *error);
} BtChore;

/* Takes over the input. *running is a field of the owner, and isn't NULL until the chore is done;
 * what was running there is cancelled. No reference to the owner is held, so it must cancel when it
 * is disposed. */
void bt_chore_start (const BtChore *chore, gpointer input, gpointer owner, GCancellable **running);
void bt_chore_cancel (GCancellable **running);
