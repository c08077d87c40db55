/* Where a drawing comes from. A plain value that owns its fields; a zeroed one is empty. */
#pragma once

#include <gio/gio.h>

typedef struct
{
  char *name;  /* for the title */
  GFile *file; /* or NULL */

  /* How the file was when it was last read or written. NULL unless it is a Batten document, which
   * is the only kind that Save writes to. */
  char *stamp;
} BtOrigin;

/* Copies the arguments, which may be the origin's own fields. A NULL name is the file's. */
void bt_origin_set (BtOrigin *origin, const char *name, GFile *file, const char *stamp);
void bt_origin_clear (BtOrigin *origin);

/* Returns new text that changes whenever the file does. It blocks. */
char *bt_file_stamp (GFile *file, GCancellable *cancellable, GError **error);

/* Returns the new name of the file's folder as people write it, with ~ for their home. */
char *bt_file_folder_name (GFile *file);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtOrigin, bt_origin_clear)
