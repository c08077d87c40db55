/* Drafts. Each is a folder with the document, its origin, and a file that its window keeps locked.
 * The system releases the lock when the process dies, which is how an orphan is known. */
#include "app/draft.h"

#include "io/batten.h"
#include "io/file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

/* In milliseconds. It leaves two of the promised three seconds for writing a large drawing. */
#define DELAY 1000

#define DRAWING_NAME "drawing.batten"
#define ORIGIN_NAME "origin.ini"
#define LOCK_NAME "lock"
#define GROUP "Origin"

/* What the disk is to hold. */
typedef struct
{
  BtDocument *document; /* NULL for nothing */
  BtOrigin origin;
} Content;

struct _BtDraft
{
  GObject parent_instance;

  char *folder;
  int lock; /* -1 while there is no folder; it is the thread's during a write */

  BtOrigin origin;  /* of a claimed draft */
  Content *pending; /* or NULL */
  guint timer;
  gboolean in_use; /* holds a document, or is about to */
  gboolean writing;
  gboolean failing;
};

static guint failed_signal;

G_DEFINE_FINAL_TYPE (BtDraft, bt_draft, G_TYPE_OBJECT)

static void
content_free (gpointer data)
{
  Content *content = data;

  g_clear_pointer (&content->document, bt_document_unref);
  bt_origin_clear (&content->origin);
  g_free (content);
}

static char *
drafts_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "batten", "drafts", NULL);
}

static BtDraft *
draft_named (const char *name)
{
  BtDraft *self = g_object_new (BT_TYPE_DRAFT, NULL);
  g_autofree char *drafts = drafts_folder ();

  self->folder = g_build_filename (drafts, name, NULL);
  return self;
}

static void
unlock (BtDraft *self)
{
  if (self->lock >= 0)
    close (self->lock);
  self->lock = -1;
}

/* Where the file system has no locks, a draft that may be in use is better than none. */
static gboolean
lock (BtDraft *self)
{
  g_autofree char *path = g_build_filename (self->folder, LOCK_NAME, NULL);

  self->lock = g_open (path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  if (self->lock >= 0 && flock (self->lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    unlock (self);
  return self->lock >= 0;
}

static gboolean
write_origin (BtDraft *self, const BtOrigin *origin, GError **error)
{
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  g_autofree char *path = g_build_filename (self->folder, ORIGIN_NAME, NULL);
  g_autofree char *uri = origin->file ? g_file_get_uri (origin->file) : NULL;

  g_key_file_set_string (keys, GROUP, "Name", origin->name);
  if (uri)
    g_key_file_set_string (keys, GROUP, "URI", uri);
  if (origin->stamp)
    g_key_file_set_string (keys, GROUP, "Stamp", origin->stamp);
  return g_key_file_save_to_file (keys, path, error);
}

/* A drawing whose origin is lost is still worth having. */
static void
read_origin (BtDraft *self)
{
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  g_autofree char *path = g_build_filename (self->folder, ORIGIN_NAME, NULL);
  g_autofree char *name = NULL;
  g_autofree char *uri = NULL;
  g_autofree char *stamp = NULL;
  g_autoptr (GFile) file = NULL;

  g_key_file_load_from_file (keys, path, G_KEY_FILE_NONE, NULL);
  name = g_key_file_get_string (keys, GROUP, "Name", NULL);
  uri = g_key_file_get_string (keys, GROUP, "URI", NULL);
  stamp = g_key_file_get_string (keys, GROUP, "Stamp", NULL);
  file = uri ? g_file_new_for_uri (uri) : NULL;
  bt_origin_set (&self->origin, name ? name : _ ("Untitled"), file, file ? stamp : NULL);
}

static gboolean
write_content (BtDraft *self, const Content *content, GError **error)
{
  g_autoptr (GBytes) bytes = bt_batten_write (content->document);
  g_autoptr (GFile) file = bt_draft_dup_file (self);

  if (!g_file_test (self->folder, G_FILE_TEST_IS_DIR))
    unlock (self);
  if (self->lock < 0 && (g_mkdir_with_parents (self->folder, 0700) != 0 || !lock (self)))
    {
      int cause = errno;

      g_set_error_literal (error, G_IO_ERROR, g_io_error_from_errno (cause), g_strerror (cause));
      return FALSE;
    }
  return write_origin (self, &content->origin, error) && bt_file_save (file, bytes, NULL, error);
}

/* The drawing goes first, since a folder without one is no draft. */
static void
remove_folder (BtDraft *self)
{
  g_autoptr (GFile) drawing = bt_draft_dup_file (self);
  g_autoptr (GDir) folder = g_dir_open (self->folder, 0, NULL);
  const char *name;

  g_file_delete (drawing, NULL, NULL);
  while (folder && (name = g_dir_read_name (folder)))
    {
      g_autofree char *path = g_build_filename (self->folder, name, NULL);

      g_unlink (path);
    }
  g_rmdir (self->folder);
  unlock (self);
}

static void
write_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Content *content = data;
  GError *error = NULL;

  if (content->document)
    write_content (source, content, &error);
  else
    remove_folder (source);

  if (error)
    g_task_return_error (task, error);
  else
    g_task_return_boolean (task, TRUE);
}

static void write_pending (BtDraft *self);

static void
on_written (GObject *source, GAsyncResult *result, gpointer data)
{
  BtDraft *self = BT_DRAFT (source);
  g_autoptr (GApplication) application = data;
  g_autoptr (GError) error = NULL;

  if (!g_task_propagate_boolean (G_TASK (result), &error) && !self->failing)
    g_signal_emit (self, failed_signal, 0, error->message);
  self->failing = error != NULL;
  self->writing = FALSE;

  if (!self->timer)
    write_pending (self);
  g_application_release (application);
}

/* One write at a time, so that a slow one can't overtake a later one or a removal. */
static void
write_pending (BtDraft *self)
{
  GApplication *application = g_application_get_default ();
  g_autoptr (GTask) task = NULL;

  if (self->writing || !self->pending)
    return;

  self->writing = TRUE;
  g_application_hold (application);
  task = g_task_new (self, NULL, on_written, g_object_ref (application));
  g_task_set_task_data (task, g_steal_pointer (&self->pending), content_free);
  g_task_run_in_thread (task, write_in_thread);
}

static void
on_due (gpointer data)
{
  BtDraft *self = data;

  self->timer = 0;
  write_pending (self);
}

static void
reset_pending (BtDraft *self)
{
  g_clear_pointer (&self->pending, content_free);
  self->pending = g_new0 (Content, 1);
}

BtDraft *
bt_draft_new (void)
{
  g_autofree char *name = g_uuid_string_random ();

  return draft_named (name);
}

GPtrArray *
bt_draft_claim_orphans (void)
{
  GPtrArray *orphans = g_ptr_array_new_with_free_func (g_object_unref);
  g_autofree char *drafts = drafts_folder ();
  g_autoptr (GDir) folder = g_dir_open (drafts, 0, NULL);
  const char *name;

  while (folder && (name = g_dir_read_name (folder)))
    {
      g_autoptr (BtDraft) draft = draft_named (name);
      g_autoptr (GFile) drawing = bt_draft_dup_file (draft);

      if (!g_file_query_exists (drawing, NULL) || !lock (draft))
        continue;

      read_origin (draft);
      draft->in_use = TRUE;
      g_ptr_array_add (orphans, g_steal_pointer (&draft));
    }
  return orphans;
}

void
bt_draft_keep (BtDraft *self, BtDocument *document, const BtOrigin *origin)
{
  reset_pending (self);
  self->pending->document = bt_document_ref (document);
  bt_origin_set (&self->pending->origin, origin->name, origin->file, origin->stamp);
  self->in_use = TRUE;

  /* Later changes don't put the write off, or steady work would never be kept. */
  if (!self->timer)
    self->timer = g_timeout_add_once (DELAY, on_due, self);
}

void
bt_draft_discard (BtDraft *self)
{
  if (!self->in_use)
    return;

  self->in_use = FALSE;
  g_clear_handle_id (&self->timer, g_source_remove);
  reset_pending (self);
  write_pending (self);
}

GFile *
bt_draft_dup_file (BtDraft *self)
{
  return g_file_new_build_filename (self->folder, DRAWING_NAME, NULL);
}

const BtOrigin *
bt_draft_get_origin (BtDraft *self)
{
  return &self->origin;
}

static void
bt_draft_finalize (GObject *object)
{
  BtDraft *self = BT_DRAFT (object);

  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_pointer (&self->pending, content_free);
  unlock (self);
  bt_origin_clear (&self->origin);
  g_free (self->folder);
  G_OBJECT_CLASS (bt_draft_parent_class)->finalize (object);
}

static void
bt_draft_class_init (BtDraftClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = bt_draft_finalize;
  failed_signal = g_signal_new ("failed", BT_TYPE_DRAFT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
bt_draft_init (BtDraft *self)
{
  self->lock = -1;
}
