/* Chores, as GTasks without a source object. */
#include "app/export/chore.h"

typedef struct
{
  const BtChore *chore;
  gpointer input, owner;
  GCancellable **running;
} Run;

static void
free_run (gpointer data)
{
  Run *run = data;

  run->chore->free_input (run->input);
  g_free (run);
}

static void
work (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Run *run = data;
  GError *error = NULL;
  gpointer output;

  if (g_task_return_error_if_cancelled (task))
    return;
  output = run->chore->work (run->input, cancellable, &error);
  if (output)
    g_task_return_pointer (task, output, run->chore->free_output);
  else
    g_task_return_error (task, error);
}

static void
on_finished (GObject *source, GAsyncResult *result, gpointer data)
{
  GTask *task = G_TASK (result);
  Run *run = g_task_get_task_data (task);
  g_autoptr (GError) error = NULL;
  gpointer output;

  if (g_cancellable_is_cancelled (g_task_get_cancellable (task)))
    return;
  output = g_task_propagate_pointer (task, &error);
  g_clear_object (run->running);
  run->chore->done (run->owner, output, error);
}

void
bt_chore_start (const BtChore *chore, gpointer input, gpointer owner, GCancellable **running)
{
  g_autoptr (GTask) task = NULL;

  bt_chore_cancel (running);
  *running = g_cancellable_new ();
  task = g_task_new (NULL, *running, on_finished, NULL);
  g_task_set_task_data (task, g_memdup2 (&(Run){ chore, input, owner, running }, sizeof (Run)),
                        free_run);
  g_task_run_in_thread (task, work);
}

void
bt_chore_cancel (GCancellable **running)
{
  g_cancellable_cancel (*running);
  g_clear_object (running);
}
