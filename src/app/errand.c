/* One worker job at a time, and the newest waiting. */
#include "app/errand.h"

struct BtErrand
{
  const BtErrandKind *kind;
  gpointer owner;
  gpointer running, waiting; /* jobs, or NULL */
  GCancellable *cancellable; /* of the running job */
};

static void start_waiting (BtErrand *errand);

BtErrand *
bt_errand_new (const BtErrandKind *kind, gpointer owner)
{
  BtErrand *errand = g_rc_box_new0 (BtErrand);

  errand->kind = kind;
  errand->owner = owner;
  return errand;
}

void
bt_errand_free (BtErrand *errand)
{
  bt_errand_cancel (errand);
  g_rc_box_release (errand);
}

/* The main thread leaves the kind and the running job alone until this has returned. */
static void
work (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const BtErrand *errand = data;

  errand->kind->work (errand->running, cancellable);
  g_task_return_boolean (task, TRUE);
}

static void
on_done (GObject *source, GAsyncResult *result, gpointer data)
{
  BtErrand *errand = data;
  g_autoptr (GCancellable) cancellable = g_steal_pointer (&errand->cancellable);
  gpointer job = g_steal_pointer (&errand->running);

  if (!g_cancellable_is_cancelled (cancellable))
    errand->kind->finish (job, errand->owner);
  errand->kind->free (job);
  start_waiting (errand);
  g_rc_box_release (errand);
}

static void
start_waiting (BtErrand *errand)
{
  g_autoptr (GTask) task = NULL;

  if (errand->running || !errand->waiting)
    return;

  errand->running = g_steal_pointer (&errand->waiting);
  errand->cancellable = g_cancellable_new ();
  if (errand->kind->prepare)
    errand->kind->prepare (errand->running, errand->owner);
  task = g_task_new (NULL, errand->cancellable, on_done, g_rc_box_acquire (errand));
  g_task_set_task_data (task, errand, NULL);
  g_task_run_in_thread (task, work);
}

void
bt_errand_submit (BtErrand *errand, gpointer job)
{
  g_clear_pointer (&errand->waiting, errand->kind->free);
  errand->waiting = job;
  start_waiting (errand);
}

void
bt_errand_cancel (BtErrand *errand)
{
  g_clear_pointer (&errand->waiting, errand->kind->free);
  g_cancellable_cancel (errand->cancellable);
}

gboolean
bt_errand_is_busy (const BtErrand *errand)
{
  return errand->waiting || (errand->running && !g_cancellable_is_cancelled (errand->cancellable));
}
