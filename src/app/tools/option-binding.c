/* Number entries that show and set a preference. */
#include "app/tools/option-binding.h"

#include "app/preferences.h"

static double
number_of (GVariant *value)
{
  return g_variant_is_of_type (value, G_VARIANT_TYPE_INT32) ? g_variant_get_int32 (value)
                                                            : g_variant_get_double (value);
}

static void
show_value (BtNumberEntry *entry, const char *key)
{
  g_autoptr (GVariant) value = g_settings_get_value (bt_preferences (), key);

  bt_number_entry_set_value (entry, number_of (value));
}

static void
store_value (BtNumberEntry *entry, double value, const char *key)
{
  g_autoptr (GVariant) old = g_settings_get_value (bt_preferences (), key);

  if (g_variant_is_of_type (old, G_VARIANT_TYPE_INT32))
    g_settings_set_int (bt_preferences (), key, (int) value);
  else
    g_settings_set_double (bt_preferences (), key, value);
}

static void
show_unit (BtNumberEntry *entry, BtEditor *editor)
{
  bt_number_entry_set_unit (entry, bt_editor_get_document (editor)->unit);
}

static void
take_range (BtNumberEntry *entry, const char *name)
{
  g_autoptr (GSettingsSchema) schema = NULL;
  g_autoptr (GSettingsSchemaKey) key = NULL;
  g_autoptr (GVariant) range = NULL;
  g_autoptr (GVariant) ends = NULL;
  g_autoptr (GVariant) least = NULL;
  g_autoptr (GVariant) most = NULL;

  g_object_get (bt_preferences (), "settings-schema", &schema, NULL);
  key = g_settings_schema_get_key (schema, name);
  range = g_settings_schema_key_get_range (key);
  g_variant_get_child (range, 1, "v", &ends);
  least = g_variant_get_child_value (ends, 0);
  most = g_variant_get_child_value (ends, 1);
  bt_number_entry_set_range (entry, number_of (least), number_of (most));
}

void
bt_bind_number_option (BtNumberEntry *entry, const char *key, BtEditor *editor)
{
  g_autofree char *changed = g_strconcat ("changed::", key, NULL);

  take_range (entry, key);
  show_unit (entry, editor);
  show_value (entry, key);
  g_signal_connect_object (editor, "document-changed", G_CALLBACK (show_unit), entry,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (bt_preferences (), changed, G_CALLBACK (show_value), entry,
                           G_CONNECT_SWAPPED);
  g_signal_connect (entry, "edited", G_CALLBACK (store_value), (gpointer) g_intern_string (key));
}
