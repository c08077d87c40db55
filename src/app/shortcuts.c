/* The keys of a window's actions. */
#include "app/shortcuts.h"

static GtkShortcut *
shortcut_new (const char *trigger, const char *detailed_action)
{
  g_autofree char *name = NULL;
  g_autoptr (GVariant) target = NULL;
  GtkShortcut *shortcut;

  g_action_parse_detailed_name (detailed_action, &name, &target, NULL);
  shortcut =
      gtk_shortcut_new (gtk_shortcut_trigger_parse_string (trigger), gtk_named_action_new (name));
  gtk_shortcut_set_arguments (shortcut, target);
  return shortcut;
}

void
bt_shortcuts_add (GtkWidget *window, GtkPropagationPhase phase, const BtShortcut *shortcuts,
                  int n_shortcuts)
{
  GtkEventController *controller = gtk_shortcut_controller_new ();

  for (int i = 0; i < n_shortcuts; i++)
    {
      g_auto (GStrv) triggers = g_strsplit (shortcuts[i].trigger, "|", -1);

      /* A menu shows no trigger with alternatives, and of single ones the last added. */
      for (guint k = g_strv_length (triggers); k-- > 0;)
        gtk_shortcut_controller_add_shortcut (GTK_SHORTCUT_CONTROLLER (controller),
                                              shortcut_new (triggers[k], shortcuts[i].action));
    }
  gtk_event_controller_set_propagation_phase (controller, phase);
  gtk_widget_add_controller (window, controller);
}
