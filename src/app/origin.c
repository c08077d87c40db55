/* Where a drawing comes from. */
#include "app/origin.h"

#include "io/file.h"

void
bt_origin_set (BtOrigin *origin, const char *name, GFile *file, const char *stamp)
{
  g_auto (BtOrigin) old = *origin;

  origin->name = name ? g_strdup (name) : bt_file_display_name (file);
  origin->file = file ? g_object_ref (file) : NULL;
  origin->stamp = g_strdup (stamp);
}

void
bt_origin_clear (BtOrigin *origin)
{
  g_clear_pointer (&origin->name, g_free);
  g_clear_object (&origin->file);
  g_clear_pointer (&origin->stamp, g_free);
}

char *
bt_file_stamp (GFile *file, GCancellable *cancellable, GError **error)
{
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, G_FILE_ATTRIBUTE_ETAG_VALUE "," G_FILE_ATTRIBUTE_STANDARD_SIZE,
                         G_FILE_QUERY_INFO_NONE, cancellable, error);
  const char *etag;

  if (!info)
    return NULL;

  /* The tag is only a time, which some file systems keep to the second. */
  etag = g_file_info_get_attribute_string (info, G_FILE_ATTRIBUTE_ETAG_VALUE);
  return g_strdup_printf ("%s %" G_GUINT64_FORMAT, etag ? etag : "",
                          g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_STANDARD_SIZE));
}

char *
bt_file_folder_name (GFile *file)
{
  g_autoptr (GFile) folder = g_file_get_parent (file);
  g_autoptr (GFile) home = g_file_new_for_path (g_get_home_dir ());
  g_autofree char *below = folder ? g_file_get_relative_path (home, folder) : NULL;
  g_autofree char *path = g_build_filename ("~", below, NULL);

  if (!folder)
    return g_strdup ("");
  if (below || g_file_equal (home, folder))
    return g_filename_display_name (path);
  return g_file_get_parse_name (folder);
}
