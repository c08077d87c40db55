/* The list of recent files, in the preferences. */
#include "app/recent.h"

#include "app/origin.h"
#include "app/preferences.h"
#include "app/watch.h"
#include "io/file.h"

#include <glib/gi18n.h>
#include <gtk/gtk.h>

#define KEY "recent-files"

/* As many as fit in a menu on a small screen. */
#define MAX_RECENT 10

static void
rewrite (GFile *file, gboolean keep)
{
  g_auto (GStrv) old = g_settings_get_strv (bt_preferences (), KEY);
  g_autofree char *uri = g_file_get_uri (file);
  const char *uris[MAX_RECENT + 1] = { 0 };
  int count = 0;

  if (keep)
    uris[count++] = uri;
  for (int i = 0; old[i] && count < MAX_RECENT; i++)
    if (!g_str_equal (old[i], uri))
      uris[count++] = old[i];
  g_settings_set_strv (bt_preferences (), KEY, uris);
}

void
bt_recent_add (GFile *file)
{
  gboolean enabled;

  g_object_get (gtk_settings_get_default (), "gtk-recent-files-enabled", &enabled, NULL);
  rewrite (file, enabled);
}

void
bt_recent_remove (GFile *file)
{
  rewrite (file, FALSE);
}

void
bt_recent_clear (void)
{
  g_settings_reset (bt_preferences (), KEY);
}

static gboolean
has_namesake (char **uris, int index)
{
  const char *name = strrchr (uris[index], '/');

  for (int i = 0; name && uris[i]; i++)
    if (i != index && g_str_has_suffix (uris[i], name))
      return TRUE;
  return FALSE;
}

static GMenuItem *
item_new (const char *uri, gboolean with_folder)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);
  g_autofree char *name = bt_file_display_name (file);
  g_autofree char *folder = bt_file_folder_name (file);
  g_autoptr (GString) label = g_string_new (name);
  GMenuItem *item;

  if (with_folder)
    g_string_append_printf (label, " (%s)", folder);
  g_string_replace (label, "_", "__", 0); /* or it would be a mnemonic */

  item = g_menu_item_new (label->str, NULL);
  g_menu_item_set_action_and_target (item, "win.open-recent", "s", uri);
  return item;
}

static void
fill_menu (GMenu *menu)
{
  g_auto (GStrv) uris = g_settings_get_strv (bt_preferences (), KEY);

  g_menu_remove_all (menu);
  for (int i = 0; uris[i]; i++)
    {
      g_autoptr (GMenuItem) item = item_new (uris[i], has_namesake (uris, i));

      g_menu_append_item (menu, item);
    }
  if (uris[0])
    g_menu_append (menu, _ ("_Clear Recent Files"), "app.clear-recent");
}

GMenuModel *
bt_recent_menu_new (void)
{
  GMenu *menu = g_menu_new ();

  bt_watch (bt_preferences (), G_CALLBACK (fill_menu), menu, "changed::" KEY, NULL);
  return G_MENU_MODEL (menu);
}
