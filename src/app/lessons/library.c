/* Reads the lessons from the program's resources, in the order of their names. */
#include "app/lessons/library.h"

#include "io/format.h"

#define FOLDER "/app/batten/Batten/library/"

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

static GStrv
list_names (void)
{
  GStrv names = g_resources_enumerate_children (FOLDER, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

  qsort (names, g_strv_length (names), sizeof *names, compare_names);
  return names;
}

int
bt_library_count (void)
{
  g_auto (GStrv) names = list_names ();

  return g_strv_length (names);
}

BtDocument *
bt_library_load (int index)
{
  g_auto (GStrv) names = list_names ();
  g_autofree char *path = g_strconcat (FOLDER, names[index], NULL);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  g_autoptr (GError) error = NULL;
  BtDocument *document = bt_read_bytes (bytes, path, NULL, NULL, NULL, &error);

  g_assert_no_error (error);
  return document;
}

int
bt_library_find (const BtLesson *lesson)
{
  for (int i = 0; i < bt_library_count (); i++)
    {
      g_autoptr (BtDocument) document = bt_library_load (i);

      if (g_str_equal (document->lesson->title, lesson->title))
        return i;
    }
  return -1;
}
