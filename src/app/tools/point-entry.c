/* Drawing by numbers. The entries hold the last point, so that "+20" after a value is a step. */
#include "app/tools/point-entry.h"

#include "app/number-entry.h"

struct _BtPointEntry
{
  GtkBox parent_instance;

  BtClickTool *tool; /* or NULL */
  GSignalGroup *tool_signals, *editor_signals;
  BtNumberEntry *next_x, *next_y;
};

G_DEFINE_FINAL_TYPE (BtPointEntry, bt_point_entry, GTK_TYPE_BOX)

static void
show_unit (BtPointEntry *self)
{
  bt_number_entry_set_unit (self->next_x, bt_edit_tool_document (self->tool)->unit);
  bt_number_entry_set_unit (self->next_y, bt_edit_tool_document (self->tool)->unit);
}

static void
show_last_point (BtPointEntry *self)
{
  BtVec point;

  if (!bt_click_tool_get_last_point (self->tool, &point))
    return;
  bt_number_entry_set_value (self->next_x, point.x);
  bt_number_entry_set_value (self->next_y, point.y);
}

static void
add_point (BtPointEntry *self)
{
  if (!bt_number_entry_commit (self->next_x) || !bt_number_entry_commit (self->next_y))
    return;
  bt_click_tool_add_point (self->tool, bt_vec (bt_number_entry_get_value (self->next_x),
                                               bt_number_entry_get_value (self->next_y)));
  gtk_widget_grab_focus (GTK_WIDGET (self->next_x));
}

void
bt_point_entry_set_tool (BtPointEntry *self, BtClickTool *tool)
{
  g_set_object (&self->tool, tool);
  g_signal_group_set_target (self->tool_signals, tool);
  g_signal_group_set_target (self->editor_signals, tool ? bt_edit_tool_editor (tool) : NULL);
  gtk_widget_set_visible (GTK_WIDGET (self), tool != NULL);
  if (tool)
    show_unit (self);
}

static void
bt_point_entry_dispose (GObject *object)
{
  BtPointEntry *self = BT_POINT_ENTRY (object);

  g_clear_object (&self->tool_signals);
  g_clear_object (&self->editor_signals);
  g_clear_object (&self->tool);
  G_OBJECT_CLASS (bt_point_entry_parent_class)->dispose (object);
}

static void
bt_point_entry_class_init (BtPointEntryClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = bt_point_entry_dispose;
  g_type_ensure (BT_TYPE_NUMBER_ENTRY);
  gtk_widget_class_set_template_from_resource (widget_class, "/app/batten/Batten/point-entry.ui");
  gtk_widget_class_bind_template_child (widget_class, BtPointEntry, next_x);
  gtk_widget_class_bind_template_child (widget_class, BtPointEntry, next_y);
  gtk_widget_class_bind_template_callback (widget_class, add_point);
}

static void
bt_point_entry_init (BtPointEntry *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  bt_number_entry_set_value (self->next_x, 0);
  bt_number_entry_set_value (self->next_y, 0);
  self->tool_signals = g_signal_group_new (BT_TYPE_CLICK_TOOL);
  self->editor_signals = g_signal_group_new (BT_TYPE_EDITOR);
  g_signal_group_connect_swapped (self->tool_signals, "points-changed",
                                  G_CALLBACK (show_last_point), self);
  g_signal_group_connect_swapped (self->editor_signals, "document-changed", G_CALLBACK (show_unit),
                                  self);
}
