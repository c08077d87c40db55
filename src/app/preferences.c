/* Finds the settings schema, whether Batten is installed or runs from its build folder. */
#include "app/preferences.h"

#include "config.h"

/* Seen from the program: in a build folder, and under a prefix that the desktop doesn't search. */
static const char *const schema_folders[] = { "../../data", "../share/glib-2.0/schemas" };

static GSettingsSchema *
schema_beside_program (void)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *home = program ? g_path_get_dirname (program) : NULL;
  GSettingsSchema *schema = NULL;

  for (gsize i = 0; home && !schema && i < G_N_ELEMENTS (schema_folders); i++)
    {
      g_autofree char *folder = g_build_filename (home, schema_folders[i], NULL);
      GSettingsSchemaSource *source =
          g_settings_schema_source_new_from_directory (folder, NULL, FALSE, NULL);

      if (source)
        {
          schema = g_settings_schema_source_lookup (source, BT_APP_ID, FALSE);
          g_settings_schema_source_unref (source);
        }
    }
  return schema;
}

GSettings *
bt_preferences (void)
{
  static GSettings *preferences;

  if (!preferences)
    {
      g_autoptr (GSettingsSchema) schema = schema_beside_program ();

      preferences = schema ? g_settings_new_full (schema, NULL, NULL) : g_settings_new (BT_APP_ID);
    }
  return preferences;
}
