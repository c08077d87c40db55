/* The window's keys, and its actions other than opening, saving and adding analyses. */
#include "app/window-private.h"

#include "app/export/export-dialog.h"
#include "app/preferences.h"
#include "app/shortcuts.h"
#include "app/tools/commands.h"
#include "app/watch.h"
#include "doc/edit.h"

#include <glib/gi18n.h>

/* ui/shortcuts.ui lists the same keys for the user. */
static const BtShortcut shortcuts[] = {
  { "<Control>n", "app.new-window" },
  { "<Control>q", "app.quit" },
  { "<Control>w", "window.close" },
  { "<Control>o", "win.open" },
  { "<Control>i", "win.import" },
  { "<Control>s", "win.save" },
  { "<Control><Shift>s", "win.save-as" },
  { "<Control>e", "win.export" },
  { "<Control><Shift>e", "win.export-figure" },
  { "<Control>z", "win.undo" },
  { "<Control><Shift>z|<Control>y", "win.redo" },
  { "<Control>plus|<Control>equal|<Control>KP_Add", "win.zoom-in" },
  { "<Control>minus|<Control>KP_Subtract", "win.zoom-out" },
  { "<Control>0", "win.zoom-fit" },
  { "<Control>1", "win.zoom-true-size" },
  { "<Control>3", "win.zoom-selection" },
  { "<Control>g", "win.show-grid" },
  { "<Control>r", "win.show-rulers" },
  { "F9", "win.show-sidebar" },
  { "<Control>l", "win.lessons" },
  { "F5", "win.present" },
  { "<Alt>o", "win.add-analysis::offset" },
  { "<Alt>a", "win.add-analysis::arcs" },
  { "<Alt>q", "win.add-analysis::quads" },
  { "<Alt>c", "win.add-analysis::circle" },
  { "<Alt>1", "win.show-plot::error" },
  { "<Alt>2", "win.show-plot::curvature" },
  { "<Alt>3", "win.show-plot::trade-off" },
  { "<Alt>4", "win.show-plot::compare" },
  { "<Alt>5", "win.show-plot::loupe" },
  { "<Alt>6", "win.show-plot::convergence" },
  { "F1|<Control>question", "win.show-shortcuts" },
};

/* GtkPaned has uses of its own for these, and would not pass them on. */
static const BtShortcut contested_shortcuts[] = {
  { "F6", "win.focus-canvas" },
  { "F8", "win.show-plots" },
};

/* Preferences that are switched by actions of the same name. */
static const char *const switches[] = { "show-grid", "show-rulers", "show-readout" };

static void
on_undo (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  bt_editor_undo (bt_window_get_editor (self));
}

static void
on_redo (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  bt_editor_redo (bt_window_get_editor (self));
}

static void
on_message (GSimpleAction *action, GVariant *text, gpointer self)
{
  bt_editor_show_message (bt_window_get_editor (self), "%s", g_variant_get_string (text, NULL));
}

static void
on_stop (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  if (BT_WINDOW (self)->n_readings > 0)
    bt_window_stop_reading (self);
  else
    bt_editor_stop (bt_window_get_editor (self));
}

static void
on_focus_canvas (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_widget_grab_focus (GTK_WIDGET (bt_window_get_canvas (self)));
}

static void
on_unit (GSimpleAction *action, GVariant *name, gpointer self)
{
  BtEditor *editor = bt_window_get_editor (self);
  int unit = bt_name_index (bt_unit_names, g_variant_get_string (name, NULL));
  g_autoptr (BtDocument) document = NULL;

  if (unit < 0)
    return;

  document = bt_edit_set_unit (bt_editor_get_document (editor), unit);
  bt_editor_apply (editor, document, _ ("Change Units"));
  g_settings_set_value (bt_preferences (), "unit", name);
}

static void
present_export (BtWindow *self, BtId analysis)
{
  g_autofree char *stem = bt_window_dup_stem (self);

  bt_editor_finish_input (self->editor);
  bt_export_dialog_present (GTK_WINDOW (self), self->editor, analysis, stem);
}

static void
on_export (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  present_export (self, 0);
}

static void
on_export_analysis (GSimpleAction *action, GVariant *analysis, gpointer self)
{
  present_export (self, g_variant_get_uint32 (analysis));
}

static void
on_show_shortcuts (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource ("/app/batten/Batten/shortcuts.ui");
  GObject *window = gtk_builder_get_object (builder, "shortcuts");

  bt_commands_list_keys (GTK_SHORTCUTS_WINDOW (window));
  gtk_window_set_transient_for (GTK_WINDOW (window), self);
  gtk_window_present (GTK_WINDOW (window));
}

static void
set_tooltip (GtkWidget *button, const char *tooltip)
{
  if (g_strcmp0 (gtk_widget_get_tooltip_text (button), tooltip) != 0)
    gtk_widget_set_tooltip_text (button, tooltip);
}

static void
update_actions (BtWindow *self)
{
  BtDocument *document = bt_editor_get_document (self->editor);
  const char *undo = bt_editor_get_undo_label (self->editor);
  const char *redo = bt_editor_get_redo_label (self->editor);
  g_autofree char *undo_tip = undo ? g_strdup_printf (_ ("Undo “%s”"), undo) : NULL;
  g_autofree char *redo_tip = redo ? g_strdup_printf (_ ("Redo “%s”"), redo) : NULL;
  GAction *unit = g_action_map_lookup_action (G_ACTION_MAP (self), "unit");

  bt_window_enable_action (self, "undo", undo != NULL);
  bt_window_enable_action (self, "redo", redo != NULL);
  bt_window_enable_action (self, "export", document->n_shapes > 0);
  set_tooltip (self->undo_button, undo ? undo_tip : _ ("Undo"));
  set_tooltip (self->redo_button, redo ? redo_tip : _ ("Redo"));
  g_simple_action_set_state (G_SIMPLE_ACTION (unit),
                             g_variant_new_string (bt_unit_names[document->unit]));
}

void
bt_window_init_actions (BtWindow *self)
{
  static const GActionEntry actions[] = {
    { "undo", on_undo },
    { "redo", on_redo },
    { "message", on_message, "s" },
    { "stop", on_stop },
    { "focus-canvas", on_focus_canvas },
    { "unit", NULL, "s", "'mm'", on_unit },
    { "export", on_export },
    { "export-analysis", on_export_analysis, "u" },
    { "show-shortcuts", on_show_shortcuts },
  };
  g_autoptr (GPropertyAction) tool = g_property_action_new ("tool", self->editor, "tool");

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (tool));
  for (gsize i = 0; i < G_N_ELEMENTS (switches); i++)
    {
      g_autoptr (GAction) action = g_settings_create_action (bt_preferences (), switches[i]);

      g_action_map_add_action (G_ACTION_MAP (self), action);
    }

  bt_shortcuts_add (GTK_WIDGET (self), GTK_PHASE_BUBBLE, shortcuts, G_N_ELEMENTS (shortcuts));
  bt_shortcuts_add (GTK_WIDGET (self), GTK_PHASE_CAPTURE, contested_shortcuts,
                    G_N_ELEMENTS (contested_shortcuts));
  bt_watch (self->editor, G_CALLBACK (update_actions), self, "document-changed", NULL);
}
