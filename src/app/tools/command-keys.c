/* The keys of the tools and the commands, for the shortcuts window. */
#include "app/tools/command-table.h"
#include "app/tools/commands.h"
#include "app/tools/tools.h"

#include <glib/gi18n.h>

/* The most lines in a column, which then fits a small screen. Each section is two columns at most,
 * since the pager of GTK 4.8 prints warnings under libadwaita's style. */
#define COLUMN_LINES 13

/* GTK 4.8 has no other way to fill a shortcuts window. */
static void
add_child (gpointer parent, gpointer child)
{
  GTK_BUILDABLE_GET_IFACE (parent)->add_child (parent, NULL, child, NULL);
}

static void
add_key (gpointer group, const char *title, const char *accelerator)
{
  add_child (group, g_object_new (GTK_TYPE_SHORTCUTS_SHORTCUT, "title", title, "accelerator",
                                  accelerator, NULL));
}

static gpointer
group_new (const char *title)
{
  return g_object_new (GTK_TYPE_SHORTCUTS_GROUP, "title", title, NULL);
}

static gpointer
commands_group_new (const char *title, BtCommandGroup first, BtCommandGroup last)
{
  gpointer group = group_new (title);

  for (const BtCommand *command = bt_commands (); command->name; command++)
    if (command->group >= first && command->group <= last && command->keys)
      {
        g_autofree char *key = bt_command_key (command);

        add_key (group, _ (command->title), key);
      }
  return group;
}

static gpointer
tools_group_new (void)
{
  gpointer group = group_new (_ ("Tools"));

  for (const BtToolInfo *tool = bt_tools (); tool->name; tool++)
    add_key (group, _ (tool->title), tool->accelerator);
  return group;
}

static gpointer
canvas_group_new (void)
{
  gpointer group = group_new (_ ("On the Canvas"));

  add_key (group, _ ("Next Shape or Point"), "Tab");
  add_key (group, _ ("Previous Shape or Point"), "<Shift>Tab");
  add_key (group, _ ("Add the Next Node"), "Page_Down");
  add_key (group, _ ("Add the Previous Node"), "Page_Up");
  add_key (group, _ ("Nudge"), "Left...Down");
  add_key (group, _ ("Rotate by 15°"), "bracketleft bracketright");
  add_key (group, _ ("Place a Circle, Rectangle or Ellipse"), "Return");
  add_key (group, _ ("Finish the Path"), "Return");
  add_key (group, _ ("Close and Finish the Path"), "<Shift>Return");
  add_key (group, _ ("Cancel or Deselect"), "Escape");
  return group;
}

static void
add_section (GtkShortcutsWindow *window, const char *name, const char *title, gpointer left,
             gpointer right)
{
  gpointer section = g_object_new (GTK_TYPE_SHORTCUTS_SECTION, "section-name", name, "title", title,
                                   "max-height", COLUMN_LINES, NULL);

  add_child (section, left);
  add_child (section, right);
  add_child (window, section);
}

void
bt_commands_list_keys (GtkShortcutsWindow *window)
{
  add_section (window, "tools", _ ("Tools"), tools_group_new (), canvas_group_new ());
  add_section (window, "shapes", _ ("Shapes"),
               commands_group_new (_ ("Editing"), BT_GROUP_CLIPBOARD, BT_GROUP_SELECTION),
               commands_group_new (_ ("Arranging"), BT_GROUP_ARRANGE, BT_GROUP_COMBINE));
  add_section (window, "nodes", _ ("Nodes and Segments"),
               commands_group_new (_ ("Nodes and Paths"), BT_GROUP_NODES, BT_GROUP_PATHS),
               commands_group_new (_ ("Segments"), BT_GROUP_SEGMENTS, BT_GROUP_SPLINES));
}
