/* Saves an editor's drawing, watches its file, and keeps its draft. */
#include "app/storage.h"

#include "app/watch.h"
#include "doc/edit.h"
#include "io/batten.h"
#include "io/file.h"

#include <glib/gi18n.h>

struct _BtStorage
{
  GObject parent_instance;

  BtEditor *editor; /* NULL once closed */
  BtOrigin origin;
  BtDraft *draft;
  gboolean saving;

  GFileMonitor *monitor;
  GCancellable *check; /* of the latest look at the file */
  BtDiskState disk_state;
};

/* A save in progress. Its target's stamp is the one expected, if any, and then the one written. */
typedef struct
{
  BtDocument *document;
  BtOrigin target;
} Save;

static guint changed_signal;

G_DEFINE_FINAL_TYPE (BtStorage, bt_storage, G_TYPE_OBJECT)

static void
update_draft (BtStorage *self)
{
  BtDocument *base = bt_editor_get_base (self->editor);
  BtShape *unfinished = bt_editor_get_unfinished (self->editor);
  g_autoptr (BtDocument) completed = unfinished ? bt_edit_add_shape (base, unfinished) : NULL;

  if (!completed && !bt_editor_get_modified (self->editor))
    bt_draft_discard (self->draft);
  else if (!bt_editor_is_previewing (self->editor))
    bt_draft_keep (self->draft, completed ? completed : base, &self->origin);
}

static void
on_draft_failed (BtStorage *self, const char *reason)
{
  if (self->editor)
    bt_editor_show_message (self->editor, _ ("No draft could be kept, so save your work: %s"),
                            reason);
}

static void
set_draft (BtStorage *self, BtDraft *draft)
{
  if (self->draft)
    bt_draft_discard (self->draft);
  g_set_object (&self->draft, draft);
  if (draft)
    g_signal_connect_object (draft, "failed", G_CALLBACK (on_draft_failed), self,
                             G_CONNECT_SWAPPED);
}

static void
cancel_check (BtStorage *self)
{
  g_cancellable_cancel (self->check);
  g_clear_object (&self->check);
}

static void
stop_watching (BtStorage *self)
{
  cancel_check (self);
  if (self->monitor)
    g_file_monitor_cancel (self->monitor);
  g_clear_object (&self->monitor);
}

static void
set_origin (BtStorage *self, const BtOrigin *origin)
{
  stop_watching (self);
  bt_origin_set (&self->origin, origin->name, origin->file, origin->stamp);
  self->disk_state = BT_DISK_SAME;

  if (origin->stamp)
    self->monitor = g_file_monitor_file (origin->file, G_FILE_MONITOR_NONE, NULL, NULL);
  if (self->monitor)
    bt_watch (self->monitor, G_CALLBACK (bt_storage_check_disk), self, "changed", NULL);
  else
    bt_storage_check_disk (self);

  update_draft (self);
  g_signal_emit (self, changed_signal, 0);
}

static void
stamp_in_thread (GTask *task, gpointer source, gpointer file, GCancellable *cancellable)
{
  GError *error = NULL;
  char *stamp = bt_file_stamp (file, cancellable, &error);

  if (stamp)
    g_task_return_pointer (task, stamp, g_free);
  else
    g_task_return_error (task, error);
}

static void
on_stamped (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (BtStorage) self = data;
  g_autoptr (GError) error = NULL;
  g_autofree char *stamp = g_task_propagate_pointer (G_TASK (result), &error);
  BtDiskState state = self->disk_state;

  if (stamp)
    state = g_str_equal (stamp, self->origin.stamp) ? BT_DISK_SAME : BT_DISK_CHANGED;
  else if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
    state = BT_DISK_GONE;
  if (state == self->disk_state)
    return;

  /* The window may now hold the only copy. */
  if (state != BT_DISK_SAME)
    bt_editor_mark_saved (self->editor, NULL);
  self->disk_state = state;
  g_signal_emit (self, changed_signal, 0);
}

void
bt_storage_check_disk (BtStorage *self)
{
  g_autoptr (GTask) task = NULL;

  cancel_check (self);
  if (!self->editor || !self->origin.stamp || self->saving)
    return;

  self->check = g_cancellable_new ();
  task = g_task_new (NULL, self->check, on_stamped, g_object_ref (self));
  g_task_set_task_data (task, g_object_ref (self->origin.file), g_object_unref);
  g_task_run_in_thread (task, stamp_in_thread);
}

static void
save_free (gpointer data)
{
  Save *save = data;

  bt_document_unref (save->document);
  bt_origin_clear (&save->target);
  g_free (save);
}

static gboolean
write_document (Save *save, GError **error)
{
  BtOrigin *target = &save->target;
  g_autoptr (GBytes) bytes = bt_batten_write (save->document);
  g_autofree char *found = bt_file_stamp (target->file, NULL, NULL);

  if (target->stamp && found && !g_str_equal (found, target->stamp))
    {
      g_set_error (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                   _ ("Another program has changed “%s” since it was opened or saved here."),
                   target->name);
      return FALSE;
    }
  if (!bt_file_save (target->file, bytes, NULL, error))
    return FALSE;

  g_free (target->stamp);
  target->stamp = bt_file_stamp (target->file, NULL, error);
  return target->stamp != NULL;
}

static void
save_in_thread (GTask *task, gpointer source, gpointer save, GCancellable *cancellable)
{
  GError *error = NULL;

  if (write_document (save, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_saved (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (GTask) outer = data;
  BtStorage *self = g_task_get_source_object (outer);
  Save *save = g_task_get_task_data (G_TASK (result));
  GError *error = NULL;

  self->saving = FALSE;
  if (!g_task_propagate_boolean (G_TASK (result), &error))
    {
      bt_storage_check_disk (self);
      g_signal_emit (self, changed_signal, 0);
      g_task_return_error (outer, error);
      return;
    }

  if (self->editor)
    {
      bt_editor_mark_saved (self->editor, save->document);
      set_origin (self, &save->target);
    }
  g_task_return_boolean (outer, TRUE);
}

void
bt_storage_save (BtStorage *self, GFile *file, gboolean overwrite, GAsyncReadyCallback callback,
                 gpointer data)
{
  gboolean own = self->origin.file && g_file_equal (file, self->origin.file);
  g_autoptr (GTask) task = NULL;
  Save *save;

  g_return_if_fail (!self->saving);

  save = g_new0 (Save, 1);
  save->document = bt_document_ref (bt_editor_get_base (self->editor));
  bt_origin_set (&save->target, NULL, file, own && !overwrite ? self->origin.stamp : NULL);

  self->saving = TRUE;
  cancel_check (self);
  g_signal_emit (self, changed_signal, 0);

  task = g_task_new (NULL, NULL, on_saved, g_task_new (self, NULL, callback, data));
  g_task_set_task_data (task, save, save_free);
  g_task_run_in_thread (task, save_in_thread);
}

gboolean
bt_storage_save_finish (BtStorage *self, GAsyncResult *result, GError **error)
{
  return g_task_propagate_boolean (G_TASK (result), error);
}

gboolean
bt_storage_is_saving (BtStorage *self)
{
  return self->saving;
}

BtStorage *
bt_storage_new (BtEditor *editor)
{
  BtStorage *self = g_object_new (BT_TYPE_STORAGE, NULL);
  g_autoptr (BtDraft) draft = bt_draft_new ();

  self->editor = g_object_ref (editor);
  bt_origin_set (&self->origin, _ ("Untitled"), NULL, NULL);
  set_draft (self, draft);
  bt_watch (editor, G_CALLBACK (update_draft), self, "document-changed", "unfinished-changed",
            "notify::modified", NULL);
  return self;
}

void
bt_storage_close (BtStorage *self)
{
  if (!self->editor)
    return;

  stop_watching (self);
  set_draft (self, NULL);
  g_signal_handlers_disconnect_by_data (self->editor, self);
  g_clear_object (&self->editor);
}

const BtOrigin *
bt_storage_get_origin (BtStorage *self)
{
  return &self->origin;
}

void
bt_storage_load (BtStorage *self, BtDocument *document, const BtOrigin *origin)
{
  bt_editor_load (self->editor, document);
  set_origin (self, origin);
}

void
bt_storage_reload (BtStorage *self, BtDocument *document, const BtOrigin *origin)
{
  bt_editor_apply (self->editor, document, _ ("Reload"));
  bt_editor_mark_saved (self->editor, document);
  set_origin (self, origin);
}

void
bt_storage_recover (BtStorage *self, BtDocument *document, BtDraft *draft)
{
  bt_editor_load (self->editor, document);
  bt_editor_mark_saved (self->editor, NULL);
  set_draft (self, draft);
  set_origin (self, bt_draft_get_origin (draft));
}

BtDiskState
bt_storage_get_disk_state (BtStorage *self)
{
  return self->disk_state;
}

static void
bt_storage_finalize (GObject *object)
{
  BtStorage *self = BT_STORAGE (object);

  bt_storage_close (self);
  bt_origin_clear (&self->origin);
  G_OBJECT_CLASS (bt_storage_parent_class)->finalize (object);
}

static void
bt_storage_class_init (BtStorageClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = bt_storage_finalize;
  changed_signal = g_signal_new ("changed", BT_TYPE_STORAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
bt_storage_init (BtStorage *self)
{
}
