/* Loading within the size limit, and atomic saving. */
#include "io/file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

#include "geom/limits.h"

#define CHUNK_BYTES ((gsize) 1024 * 1024)

/* The most symbolic links that are followed in a row, as in Linux. */
#define MAX_LINKS 40

char *
bt_file_display_name (GFile *file)
{
  g_autofree char *base = g_file_get_basename (file);

  return base ? g_filename_display_name (base) : g_file_get_parse_name (file);
}

static GBytes *
refuse_size (const char *name, GError **error)
{
  bt_fail (error, BT_ERROR_LIMIT, _ ("%s: The file is larger than the limit of %d MB"), name,
           (int) (BT_MAX_FILE_BYTES >> 20));
  return NULL;
}

GBytes *
bt_stream_load (GInputStream *stream, const char *name, GCancellable *cancellable, GError **error)
{
  g_autoptr (GByteArray) content = g_byte_array_new ();
  g_autofree guint8 *chunk = g_malloc (CHUNK_BYTES);
  gssize size;

  while ((size = g_input_stream_read (stream, chunk, CHUNK_BYTES, cancellable, error)) > 0)
    {
      if (content->len + (gsize) size > BT_MAX_FILE_BYTES)
        return refuse_size (name, error);
      g_byte_array_append (content, chunk, size);
    }
  if (size == 0)
    return g_byte_array_free_to_bytes (g_steal_pointer (&content));
  g_prefix_error (error, "%s: ", name);
  return NULL;
}

GBytes *
bt_file_load (GFile *file, GCancellable *cancellable, GError **error)
{
  g_autofree char *name = bt_file_display_name (file);
  g_autoptr (GFileInputStream) stream = g_file_read (file, cancellable, error);
  g_autoptr (GFileInfo) info = NULL;

  if (!stream)
    return NULL;
  info = g_file_input_stream_query_info (stream, G_FILE_ATTRIBUTE_STANDARD_SIZE, cancellable, NULL);
  if (info
      && g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_STANDARD_SIZE)
             > BT_MAX_FILE_BYTES)
    return refuse_size (name, error);
  return bt_stream_load (G_INPUT_STREAM (stream), name, cancellable, error);
}

/* Saving. The helpers return 0 or an errno value. */

/* Returns the new path that a chain of links ends at, whether or not that exists. */
static char *
follow_links (const char *path)
{
  char *current = g_strdup (path);

  for (int i = 0; i < MAX_LINKS; i++)
    {
      g_autofree char *target = g_file_read_link (current, NULL);
      g_autofree char *folder = g_path_get_dirname (current);

      if (!target)
        break;
      g_free (current);
      current = g_path_is_absolute (target) ? g_steal_pointer (&target)
                                            : g_build_filename (folder, target, NULL);
    }
  return current;
}

static int
write_all (int descriptor, GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  for (gsize done = 0; done < size;)
    {
      gssize written = write (descriptor, data + done, size - done);

      if (written < 0 && errno != EINTR)
        return errno;
      done += MAX (written, 0);
    }
  return 0;
}

/* Returns the first of the two failures. */
static int
close_after (int descriptor, int failure)
{
  return close (descriptor) != 0 && !failure ? errno : failure;
}

/* A pipe or a device can't be replaced, and has nothing to lose. */
static int
write_in_place (const char *path, GBytes *bytes)
{
  int descriptor = g_open (path, O_WRONLY | O_CLOEXEC, 0);

  return descriptor < 0 ? errno : close_after (descriptor, write_all (descriptor, bytes));
}

/* GIO would write in place where it can't make a temporary file, and GLib's own replacement forgets
 * the permissions and names the temporary file in its errors. old is NULL for a new file. */
static int
write_and_rename (const char *path, const GStatBuf *old, GBytes *bytes)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *temporary = g_build_filename (folder, ".batten-XXXXXX", NULL);
  int descriptor = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, old ? 0600 : 0666);
  int failure;

  if (descriptor < 0)
    return errno;
  if (old) /* File systems without permissions, as on a machine's memory card, refuse this. */
    fchmod (descriptor, old->st_mode & 0777);
  failure = write_all (descriptor, bytes);
  if (!failure && g_fsync (descriptor) != 0 && errno != EINVAL)
    failure = errno;
  failure = close_after (descriptor, failure);
  if (!failure && g_rename (temporary, path) != 0)
    failure = errno;
  if (failure)
    g_unlink (temporary);
  return failure;
}

static int
save_locally (const char *path, GBytes *bytes)
{
  g_autofree char *target = follow_links (path);
  GStatBuf old;

  if (g_stat (path, &old) != 0)
    return errno == ENOENT ? write_and_rename (target, NULL, bytes) : errno;
  if (!S_ISREG (old.st_mode))
    return write_in_place (path, bytes);
  return g_access (target, W_OK) != 0 ? errno : write_and_rename (target, &old, bytes);
}

gboolean
bt_file_save (GFile *file, GBytes *bytes, GCancellable *cancellable, GError **error)
{
  g_autofree char *name = bt_file_display_name (file);
  int failure;

  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return FALSE;
  if (!g_file_is_native (file))
    return g_file_replace_contents (file, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes),
                                    NULL, FALSE, G_FILE_CREATE_NONE, NULL, cancellable, error);
  failure = save_locally (g_file_peek_path (file), bytes);
  if (failure)
    g_set_error (error, G_IO_ERROR, g_io_error_from_errno (failure), _ ("Can’t write “%s”: %s"),
                 name, g_strerror (failure));
  return !failure;
}
