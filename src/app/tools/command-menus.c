/* The commands as menus and as buttons. */
#include "app/tools/command-table.h"
#include "app/tools/commands.h"

#include <glib/gi18n.h>

static void
add_groups (GMenu *menu, BtCommandGroup first, BtCommandGroup last)
{
  for (BtCommandGroup group = first; group <= last; group++)
    {
      g_autoptr (GMenu) section = g_menu_new ();

      for (const BtCommand *command = bt_commands (); command->name; command++)
        if (command->group == group)
          {
            g_autofree char *action = bt_command_action (command);

            g_menu_append (section, _ (command->title), action);
          }
      g_menu_append_section (menu, NULL, G_MENU_MODEL (section));
    }
}

GMenu *
bt_command_menu_new (BtCommandGroup first, BtCommandGroup last)
{
  GMenu *menu = g_menu_new ();

  add_groups (menu, first, last);
  return menu;
}

static void
add_submenu (GMenu *menu, const char *title, BtCommandGroup first, BtCommandGroup last)
{
  g_autoptr (GMenu) submenu = bt_command_menu_new (first, last);

  g_menu_append_submenu (menu, title, G_MENU_MODEL (submenu));
}

GMenuModel *
bt_command_context_menu_new (gboolean for_nodes)
{
  GMenu *menu = for_nodes ? bt_command_menu_new (BT_GROUP_NODES, BT_GROUP_KINDS)
                          : bt_command_menu_new (BT_GROUP_CLIPBOARD, BT_GROUP_SELECTION);
  g_autoptr (GMenu) more = g_menu_new ();

  if (!for_nodes)
    {
      add_submenu (more, _ ("Shapes"), BT_GROUP_ARRANGE, BT_GROUP_COMBINE);
      add_submenu (more, _ ("Nodes"), BT_GROUP_NODES, BT_GROUP_KINDS);
    }
  add_submenu (more, _ ("Paths"), BT_GROUP_CONNECT, BT_GROUP_PATHS);
  add_submenu (more, _ ("Segments"), BT_GROUP_SEGMENTS, BT_GROUP_SPLINES);
  g_menu_append_section (menu, NULL, G_MENU_MODEL (more));
  return G_MENU_MODEL (menu);
}

GMenuModel *
bt_commands_menu_new (void)
{
  return bt_command_context_menu_new (FALSE);
}

static char *
tooltip_for (const BtCommand *command)
{
  g_autofree char *accelerator = bt_command_key (command);
  g_autofree char *label = NULL;
  GdkModifierType modifiers;
  guint key;

  if (!accelerator || !gtk_accelerator_parse (accelerator, &key, &modifiers))
    return g_strdup (_ (command->title));
  label = gtk_accelerator_get_label (key, modifiers);
  return g_strdup_printf (_ ("%s (%s)"), _ (command->title), label);
}

/* The canvas keeps the focus, so that the tool still gets its keys. */
static GtkWidget *
button_new (const BtCommand *command)
{
  g_autofree char *action = bt_command_action (command);
  g_autofree char *tooltip = tooltip_for (command);
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "icon-name", command->icon, "name",
                                    command->name, "action-name", action, "tooltip-text", tooltip,
                                    "has-frame", FALSE, "focus-on-click", FALSE, NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (command->title), -1);
  return button;
}

void
bt_command_add_buttons (GtkBox *box, BtCommandGroup first, BtCommandGroup last)
{
  BtCommandGroup group = first;

  for (const BtCommand *command = bt_commands (); command->name; command++)
    if (command->group >= first && command->group <= last && command->icon)
      {
        if (command->group != group)
          gtk_box_append (box, gtk_separator_new (GTK_ORIENTATION_VERTICAL));
        group = command->group;
        gtk_box_append (box, button_new (command));
      }
}
