/* The column of tool buttons. */
#include "app/toolbar.h"

#include "app/tools/tools.h"

#include <glib/gi18n.h>

static GtkWidget *
tool_button_new (const BtToolInfo *tool)
{
  g_autoptr (GtkShortcutTrigger) trigger = gtk_shortcut_trigger_parse_string (tool->accelerator);
  g_autofree char *key = gtk_shortcut_trigger_to_label (trigger, gdk_display_get_default ());

  /* Translators: a tool and its key, as in "Pen (B)". */
  g_autofree char *tooltip = g_strdup_printf (_ ("%s (%s)"), _ (tool->title), key);

  /* The canvas keeps the focus, so that the tool gets its keys at once. */
  GtkWidget *button =
      g_object_new (GTK_TYPE_TOGGLE_BUTTON, "icon-name", tool->icon, "name", tool->name,
                    "tooltip-text", tooltip, "focus-on-click", FALSE, "has-frame", FALSE, NULL);

  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", tool->name);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "win.tool");
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (tool->title), GTK_ACCESSIBLE_PROPERTY_KEY_SHORTCUTS, key, -1);
  return button;
}

GtkWidget *
bt_toolbar_new (void)
{
  GtkWidget *box = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL,
                                 "accessible-role", GTK_ACCESSIBLE_ROLE_TOOLBAR, NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (box), GTK_ACCESSIBLE_PROPERTY_LABEL, _ ("Tools"),
                                  -1);
  for (const BtToolInfo *tool = bt_tools (); tool->name; tool++)
    gtk_box_append (GTK_BOX (box), tool_button_new (tool));
  return box;
}
