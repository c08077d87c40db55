/* Reads a file on a thread. */
#include "app/reading.h"

#include "io/file.h"

typedef struct
{
  GFile *file;
  BtProgress *progress;
} Order;

static void
free_order (gpointer data)
{
  Order *order = data;

  g_object_unref (order->file);
  bt_progress_unref (order->progress);
  g_free (order);
}

static BtReading *
read_file (GFile *file, BtProgress *progress, GCancellable *cancellable, GError **error)
{
  g_autoptr (BtReading) reading = g_new0 (BtReading, 1);
  BtReadOptions options = BT_READ_OPTIONS_INIT;

  /* The stamp comes first, so that a change during the reading is noticed afterwards. */
  g_autofree char *stamp = bt_file_stamp (file, cancellable, NULL);

  bt_origin_set (&reading->origin, NULL, file, stamp);
  reading->bytes = bt_file_load (file, cancellable, error);
  if (!reading->bytes)
    return NULL;

  options.cancellable = cancellable;
  options.progress = progress;
  reading->document = bt_read_bytes (reading->bytes, reading->origin.name, &options,
                                     &reading->report, &reading->format, error);
  if (!reading->document)
    return NULL;

  if (reading->format != bt_format_native ())
    g_clear_pointer (&reading->origin.stamp, g_free);
  return g_steal_pointer (&reading);
}

static void
read_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Order *order = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (BtReading) reading = read_file (order->file, order->progress, cancellable, &error);

  if (!g_task_set_return_on_cancel (task, FALSE))
    return;

  if (reading)
    g_task_return_pointer (task, g_steal_pointer (&reading), (GDestroyNotify) bt_reading_free);
  else
    g_task_return_error (task, g_steal_pointer (&error));
}

/* The thread's task has no source object, so that a widget's last reference is never dropped off
 * the main thread. */
static void
on_read (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (GTask) outer = data;
  GError *error = NULL;
  BtReading *reading = bt_reading_finish (result, &error);

  if (reading)
    g_task_return_pointer (outer, reading, (GDestroyNotify) bt_reading_free);
  else
    g_task_return_error (outer, error);
}

void
bt_reading_start (GFile *file, gpointer owner, GCancellable *cancellable, BtProgress *progress,
                  GAsyncReadyCallback callback, gpointer data)
{
  g_autoptr (GTask) task =
      g_task_new (NULL, cancellable, on_read, g_task_new (owner, cancellable, callback, data));
  Order order = { g_object_ref (file), bt_progress_ref (progress) };

  g_task_set_task_data (task, g_memdup2 (&order, sizeof order), free_order);
  g_task_set_return_on_cancel (task, TRUE);
  g_task_run_in_thread (task, read_in_thread);
}

BtReading *
bt_reading_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}

void
bt_reading_free (BtReading *reading)
{
  bt_origin_clear (&reading->origin);
  g_clear_pointer (&reading->bytes, g_bytes_unref);
  g_clear_pointer (&reading->document, bt_document_unref);
  bt_read_report_clear (&reading->report);
  g_free (reading);
}
