/* Whole files in and out. These block, may run on any thread, and name the file in their errors. */
#pragma once

#include <gio/gio.h>

/* Returns the content. A file past BT_MAX_FILE_BYTES is refused before it is read. */
GBytes *bt_file_load (GFile *file, GCancellable *cancellable, GError **error);

/* The same for a stream, which is refused as soon as it passes the limit. */
GBytes *bt_stream_load (GInputStream *stream, const char *name, GCancellable *cancellable,
                        GError **error);

/* Replaces the content atomically: after any failure the old file is whole. A symbolic link is
 * followed, permissions are kept, and a read-only file is refused. */
gboolean bt_file_save (GFile *file, GBytes *bytes, GCancellable *cancellable, GError **error);

/* The last part of the name as new UTF-8, for messages. */
char *bt_file_display_name (GFile *file);
