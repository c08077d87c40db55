/* The actions of the editing commands, and their keys. */
#include "app/tools/commands.h"

#include "app/shortcuts.h"
#include "app/tools/command-table.h"
#include "app/tools/tools.h"
#include "app/watch.h"

#include <glib/gi18n.h>

#define BT_TYPE_COMMAND_ACTIONS (bt_command_actions_get_type ())
G_DECLARE_FINAL_TYPE (BtCommandActions, bt_command_actions, BT, COMMAND_ACTIONS, GSimpleActionGroup)

struct _BtCommandActions
{
  GSimpleActionGroup parent_instance;

  BtEditor *editor;
  BtCanvas *canvas; /* borrowed from the window, which has the actions */
};

G_DEFINE_FINAL_TYPE (BtCommandActions, bt_command_actions, G_TYPE_SIMPLE_ACTION_GROUP)

static void
run_edit (BtEditor *editor, const BtCommand *command)
{
  const BtDocument *document = bt_editor_get_document (editor);
  const BtSelection *selection = bt_editor_get_selection (editor);

  if (!bt_selection_is_editable (selection, document))
    bt_editor_show_message (editor, _ ("Locked and hidden shapes can’t be changed."));
  else
    bt_editor_run_command (editor, command->edit, _ (command->title),
                           command->advice ? _ (command->advice) : NULL);
}

static void
on_activate (GSimpleAction *action, GVariant *parameter, BtCommandActions *self)
{
  const BtCommand *command = bt_commands ();

  while (!g_str_equal (command->name, g_action_get_name (G_ACTION (action))))
    command++;
  if (bt_editor_is_previewing (self->editor))
    return;
  if (command->edit)
    run_edit (self->editor, command);
  else
    command->run (self->editor, self->canvas);
}

static void
update_actions (BtCommandActions *self)
{
  const BtSelection *selection = bt_editor_get_selection (self->editor);
  BtCommandNeed met = selection->n_points > 0   ? BT_NEEDS_POINTS
                      : selection->n_shapes > 0 ? BT_NEEDS_SHAPES
                                                : BT_NEEDS_NOTHING;

  for (const BtCommand *command = bt_commands (); command->name; command++)
    g_simple_action_set_enabled (
        G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), command->name)),
        command->need <= met);
}

static void
bind_keys (GtkWidget *window)
{
  g_autoptr (GPtrArray) actions = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GArray) shortcuts = g_array_new (FALSE, FALSE, sizeof (BtShortcut));

  for (const BtCommand *command = bt_commands (); command->name; command++)
    if (command->keys)
      {
        g_ptr_array_add (actions, bt_command_action (command));
        g_array_append_vals (shortcuts,
                             &(BtShortcut){ command->keys, actions->pdata[actions->len - 1] }, 1);
      }
  for (const BtToolInfo *tool = bt_tools (); tool->name; tool++)
    {
      g_ptr_array_add (actions, g_strconcat ("win.tool::", tool->name, NULL));
      g_array_append_vals (shortcuts,
                           &(BtShortcut){ tool->accelerator, actions->pdata[actions->len - 1] }, 1);
    }
  bt_shortcuts_add (window, GTK_PHASE_BUBBLE, (BtShortcut *) shortcuts->data, shortcuts->len);
}

void
bt_commands_install (GtkWidget *window, BtEditor *editor, BtCanvas *canvas)
{
  g_autoptr (BtCommandActions) self = g_object_new (BT_TYPE_COMMAND_ACTIONS, NULL);

  self->editor = g_object_ref (editor);
  self->canvas = canvas;
  for (const BtCommand *command = bt_commands (); command->name; command++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (command->name, NULL);

      g_signal_connect (action, "activate", G_CALLBACK (on_activate), self);
      g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
    }
  bt_watch (editor, G_CALLBACK (update_actions), self, "selection-changed", NULL);
  gtk_widget_insert_action_group (window, "edit", G_ACTION_GROUP (self));
  bind_keys (window);
}

static void
bt_command_actions_finalize (GObject *object)
{
  g_object_unref (BT_COMMAND_ACTIONS (object)->editor);
  G_OBJECT_CLASS (bt_command_actions_parent_class)->finalize (object);
}

static void
bt_command_actions_class_init (BtCommandActionsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = bt_command_actions_finalize;
}

static void
bt_command_actions_init (BtCommandActions *self)
{
}
