/* What a computation may use besides its input. A zeroed context is valid. */
#pragma once

#include <gio/gio.h>

typedef struct BtMemo BtMemo;

typedef struct
{
  GCancellable *cancellable;
  BtMemo *memo;            /* keeps work that doesn't depend on the distance; see memo.h */
  gboolean parallel;       /* may use all cores, with the same result */
  gboolean keep_discarded; /* keep what trimming cuts away, to show it */

  /* Called from any thread with the share done, in [0, 1]. */
  void (*progress) (double done, gpointer data);
  gpointer progress_data;
} BtContext;

/* Calls work for each index below count, on all cores if the context allows, and waits for them.
 * Once the context is cancelled, the rest are skipped. */
void bt_context_for_each (const BtContext *context, int count,
                          void (*work) (int index, gpointer data), gpointer data);
