/* The commands as menus, as buttons and as a list of keys. */
#include "app/tools/command-table.h"
#include "app/tools/commands.h"
#include "app/tools/tools.h"

#include <glib/gi18n.h>

/* The most lines in a column of the shortcuts window, which then fits a small screen. */
#define SHORTCUT_ROWS 12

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

            g_menu_append (section, _(command->title), action);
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
      add_submenu (more, _("Shapes"), BT_GROUP_ARRANGE, BT_GROUP_COMBINE);
      add_submenu (more, _("Nodes"), BT_GROUP_NODES, BT_GROUP_KINDS);
    }
  add_submenu (more, _("Paths"), BT_GROUP_CONNECT, BT_GROUP_PATHS);
  add_submenu (more, _("Segments"), BT_GROUP_SEGMENTS, BT_GROUP_SPLINES);
  g_menu_append_section (menu, NULL, G_MENU_MODEL (more));
  return G_MENU_MODEL (menu);
}

GMenuModel *
bt_commands_menu_new (void)
{
  return bt_command_context_menu_new (FALSE);
}

/* Returns a new string: the first of the command's keys. */
static char *
first_key (const BtCommand *command)
{
  return g_strndup (command->keys, strcspn (command->keys, "|"));
}

static char *
tooltip_for (const BtCommand *command)
{
  g_autofree char *accelerator = command->keys ? first_key (command) : NULL;
  g_autofree char *label = NULL;
  GdkModifierType modifiers;
  guint key;

  if (!accelerator || !gtk_accelerator_parse (accelerator, &key, &modifiers))
    return g_strdup (_(command->title));
  label = gtk_accelerator_get_label (key, modifiers);
  return g_strdup_printf (_("%s (%s)"), _(command->title), label);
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
                                  _(command->title), -1);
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

static void
describe_key (GString *markup, const char *title, const char *accelerator)
{
  g_autofree char *object = g_markup_printf_escaped (
      "<child><object class='GtkShortcutsShortcut'><property name='title'>%s</property>"
      "<property name='accelerator'>%s</property></object></child>",
      title, accelerator);

  g_string_append (markup, object);
}

static void
open_group (GString *markup, const char *title)
{
  g_autofree char *object = g_markup_printf_escaped (
      "<child><object class='GtkShortcutsGroup'><property name='title'>%s</property>", title);

  g_string_append (markup, object);
}

static void
close_group (GString *markup)
{
  g_string_append (markup, "</object></child>");
}

static void
describe_commands (GString *markup, const char *title, BtCommandGroup first, BtCommandGroup last)
{
  open_group (markup, title);
  for (const BtCommand *command = bt_commands (); command->name; command++)
    if (command->group >= first && command->group <= last && command->keys)
      {
        g_autofree char *key = first_key (command);

        describe_key (markup, _(command->title), key);
      }
  close_group (markup);
}

static void
describe_tools (GString *markup)
{
  open_group (markup, _("Tools"));
  for (const BtToolInfo *tool = bt_tools (); tool->name; tool++)
    describe_key (markup, _(tool->title), tool->accelerator);
  close_group (markup);

  open_group (markup, _("On the Canvas"));
  describe_key (markup, _("Next or Previous Shape or Point"), "Tab <Shift>Tab");
  describe_key (markup, _("Add the Next or Previous Node"), "Page_Down Page_Up");
  describe_key (markup, _("Nudge"), "Left Right Up Down");
  describe_key (markup, _("Rotate by 15°"), "bracketleft bracketright");
  describe_key (markup, _("Finish the Path"), "Return");
  describe_key (markup, _("Close and Finish the Path"), "<Shift>Return");
  describe_key (markup, _("Cancel or Deselect"), "Escape");
  close_group (markup);
}

/* GTK 4.8 can fill a shortcuts section only from GtkBuilder. */
GtkWidget *
bt_commands_shortcuts_new (void)
{
  g_autoptr (GString) markup =
      g_string_new ("<interface><object class='GtkShortcutsSection' id='section'>");
  g_autoptr (GtkBuilder) builder = NULL;
  GObject *section;

  describe_tools (markup);
  describe_commands (markup, _("Editing"), BT_GROUP_CLIPBOARD, BT_GROUP_SELECTION);
  describe_commands (markup, _("Shapes"), BT_GROUP_ARRANGE, BT_GROUP_COMBINE);
  describe_commands (markup, _("Nodes"), BT_GROUP_NODES, BT_GROUP_KINDS);
  describe_commands (markup, _("Paths"), BT_GROUP_CONNECT, BT_GROUP_PATHS);
  describe_commands (markup, _("Segments"), BT_GROUP_SEGMENTS, BT_GROUP_SPLINES);
  g_string_append (markup, "</object></interface>");

  builder = gtk_builder_new_from_string (markup->str, markup->len);
  section = g_object_ref (gtk_builder_get_object (builder, "section"));
  g_object_set (section, "section-name", "editing", "title",
                _("Drawing and Editing"), "max-height", SHORTCUT_ROWS, NULL);

  /* Like any new widget, it is the first container's to sink. */
  g_object_force_floating (section);
  return GTK_WIDGET (section);
}
