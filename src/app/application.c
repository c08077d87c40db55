/* The application. */
#include "app/application.h"

#include "app/icon-guard.h"
#include "app/preferences.h"
#include "app/recent.h"
#include "app/recovery.h"
#include "app/watch.h"
#include "app/window.h"

#include "config.h"

#include <glib/gi18n.h>

struct _BtApplication
{
  AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE (BtApplication, bt_application, ADW_TYPE_APPLICATION)

static void
on_new_window (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_window_present (GTK_WINDOW (bt_window_new (self)));
}

/* Each window asks about its own unsaved work. */
static void
on_quit (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autolist (GtkWindow) windows = g_list_copy (gtk_application_get_windows (self));

  for (GList *link = windows; link; link = link->next)
    g_object_ref (link->data);
  for (GList *link = windows; link; link = link->next)
    gtk_window_close (link->data);
}

static void
on_clear_recent (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  bt_recent_clear ();
}

static void
on_about (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource ("/app/batten/Batten/about.ui");
  GObject *about = gtk_builder_get_object (builder, "about");

  g_object_set (about, "version", BT_VERSION, "transient-for",
                gtk_application_get_active_window (self), NULL);
  gtk_window_present (GTK_WINDOW (about));
}

static void
update_color_scheme (BtApplication *self)
{
  g_autofree char *name = g_settings_get_string (bt_preferences (), "color-scheme");
  AdwColorScheme scheme = ADW_COLOR_SCHEME_DEFAULT;

  if (g_str_equal (name, "light"))
    scheme = ADW_COLOR_SCHEME_FORCE_LIGHT;
  else if (g_str_equal (name, "dark"))
    scheme = ADW_COLOR_SCHEME_FORCE_DARK;
  adw_style_manager_set_color_scheme (adw_style_manager_get_default (), scheme);
}

static void
bt_application_startup (GApplication *application)
{
  static const GActionEntry actions[] = {
    { "new-window", on_new_window },
    { "clear-recent", on_clear_recent },
    { "about", on_about },
    { "quit", on_quit },
  };
  g_autoptr (GAction) color_scheme = g_settings_create_action (bt_preferences (), "color-scheme");

  G_APPLICATION_CLASS (bt_application_parent_class)->startup (application);

  bt_icon_guard_install ();
  g_set_application_name ("Batten");
  gtk_window_set_default_icon_name (BT_APP_ID);
  g_action_map_add_action_entries (G_ACTION_MAP (application), actions, G_N_ELEMENTS (actions),
                                   application);
  g_action_map_add_action (G_ACTION_MAP (application), color_scheme);
  bt_watch (bt_preferences (), G_CALLBACK (update_color_scheme), application,
            "changed::color-scheme", NULL);
}

static void
on_example_closed (void)
{
  g_settings_set_boolean (bt_preferences (), "first-start", FALSE);
}

static BtWindow *
present_new_window (GtkApplication *application, gboolean with_example)
{
  gboolean first = gtk_application_get_windows (application) == NULL;
  BtWindow *window = bt_window_new (application);

  if (with_example)
    {
      bt_window_open_example (window);
      g_signal_connect (window, "unrealize", G_CALLBACK (on_example_closed), NULL);
    }
  gtk_window_present (GTK_WINDOW (window));
  if (first)
    bt_recovery_offer (window);
  return window;
}

static void
bt_application_activate (GApplication *application)
{
  present_new_window (GTK_APPLICATION (application),
                      g_settings_get_boolean (bt_preferences (), "first-start"));
}

static void
bt_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  GtkWindow *active = gtk_application_get_active_window (GTK_APPLICATION (application));
  BtWindow *window = BT_IS_WINDOW (active)
                         ? BT_WINDOW (active)
                         : present_new_window (GTK_APPLICATION (application), FALSE);

  for (int i = 0; i < n_files; i++)
    bt_window_open (window, files[i]);
}

static int
bt_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;

  g_print ("batten %s\n", BT_VERSION);
  return EXIT_SUCCESS;
}

static void
bt_application_class_init (BtApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->startup = bt_application_startup;
  application_class->activate = bt_application_activate;
  application_class->open = bt_application_open;
  application_class->handle_local_options = bt_application_handle_local_options;
}

static void
bt_application_init (BtApplication *self)
{
  GApplication *application = G_APPLICATION (self);

  g_application_set_option_context_parameter_string (application, _ ("[FILE…]"));
  g_application_set_option_context_summary (
      application,
      _ ("Draw curves, and see what they become for a machine and how far off that is."));
  g_application_add_main_option (application, "version", 0, G_OPTION_FLAG_NONE, G_OPTION_ARG_NONE,
                                 _ ("Print the version"), NULL);
}

BtApplication *
bt_application_new (void)
{
  return g_object_new (BT_TYPE_APPLICATION, "application-id", BT_APP_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN, NULL);
}
