/* Ties an editor's drawing to the disk: it saves it, watches its file, and keeps its draft.
 *
 * Signal: changed, when the origin, the state of the file or bt_storage_is_saving() has. */
#pragma once

#include "app/draft.h"
#include "app/editor.h"

typedef enum
{
  BT_DISK_SAME,
  BT_DISK_CHANGED, /* by another program */
  BT_DISK_GONE,
} BtDiskState;

#define BT_TYPE_STORAGE (bt_storage_get_type ())
G_DECLARE_FINAL_TYPE (BtStorage, bt_storage, BT, STORAGE, GObject)

BtStorage *bt_storage_new (BtEditor *editor);

/* Discards the draft and stops watching, when the window closes. */
void bt_storage_close (BtStorage *self);

/* Borrowed until the next change. */
const BtOrigin *bt_storage_get_origin (BtStorage *self);

/* Replaces the editor's drawing. */
void bt_storage_load (BtStorage *self, BtDocument *document, const BtOrigin *origin);

/* Takes what the file holds now, as a step that can be undone. */
void bt_storage_reload (BtStorage *self, BtDocument *document, const BtOrigin *origin);

/* Replaces the drawing with that of a claimed draft, as unsaved work, and carries the draft on. */
void bt_storage_recover (BtStorage *self, BtDocument *document, BtDraft *draft);

/* One at a time. Unless told to overwrite, it fails with G_IO_ERROR_WRONG_ETAG if the file is the
 * origin's and has changed since. Any failure leaves the file and the origin as they were. */
void bt_storage_save (BtStorage *self, GFile *file, gboolean overwrite,
                      GAsyncReadyCallback callback, gpointer data);
gboolean bt_storage_save_finish (BtStorage *self, GAsyncResult *result, GError **error);
gboolean bt_storage_is_saving (BtStorage *self);

BtDiskState bt_storage_get_disk_state (BtStorage *self);

/* Looks at the file again, for file systems that don't report changes. */
void bt_storage_check_disk (BtStorage *self);
