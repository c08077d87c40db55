/* Running independent work on all cores. */
#include "approx/context.h"

typedef struct
{
  GCancellable *cancellable;
  int count;
  int next; /* atomic */
  void (*work) (int index, gpointer data);
  gpointer data;
} Loop;

static gpointer
take_turns (gpointer data)
{
  Loop *loop = data;

  for (;;)
    {
      int index = g_atomic_int_add (&loop->next, 1);

      if (index >= loop->count || g_cancellable_is_cancelled (loop->cancellable))
        return NULL;
      loop->work (index, loop->data);
    }
}

void
bt_context_for_each (const BtContext *context, int count, void (*work) (int index, gpointer data),
                     gpointer data)
{
  Loop loop = { context->cancellable, count, 0, work, data };
  int n_helpers =
      context->parallel && count > 1 ? MIN (count, (int) g_get_num_processors ()) - 1 : 0;
  GThread **helpers = g_newa (GThread *, n_helpers + 1);

  /* If a thread can't be had, the others do its share. */
  for (int i = 0; i < n_helpers; i++)
    helpers[i] = g_thread_try_new ("batten-work", take_turns, &loop, NULL);
  take_turns (&loop);
  for (int i = 0; i < n_helpers; i++)
    if (helpers[i])
      g_thread_join (helpers[i]);
}
