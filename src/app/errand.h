/* Runs jobs of one kind on a worker thread, one at a time. While one runs, only the newest of those
 * that follow is kept, so a long drag gets answers as it goes and the last one always comes.
 * Main thread only; no call waits for the worker. */
#pragma once

#include <gio/gio.h>

typedef struct BtErrand BtErrand;

/* A job is a struct of the caller's, with what it asks and room for the answer. */
typedef struct
{
  /* Optional. On the main thread, just before the work: a last chance to use the latest answer. */
  void (*prepare) (gpointer job, gpointer owner);
  void (*work) (gpointer job, GCancellable *cancellable);

  /* On the main thread, unless the job was cancelled. */
  void (*finish) (gpointer job, gpointer owner);
  GDestroyNotify free;
} BtErrandKind;

/* Borrows the kind, which must be static. */
BtErrand *bt_errand_new (const BtErrandKind *kind, gpointer owner);

/* Cancels. The owner isn't used again. */
void bt_errand_free (BtErrand *errand);

/* Takes over the job. */
void bt_errand_submit (BtErrand *errand, gpointer job);

/* Abandons the running job and the waiting one. */
void bt_errand_cancel (BtErrand *errand);

/* Whether an answer is still to come. */
gboolean bt_errand_is_busy (const BtErrand *errand);
