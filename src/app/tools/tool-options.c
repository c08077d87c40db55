/* Keeps the tools of a window, and shows the options of the current one. */
#include "app/tools/tool-options.h"

#include "app/preferences.h"
#include "app/tools/command-table.h"
#include "app/tools/option-binding.h"
#include "app/tools/point-entry.h"
#include "app/tools/text-options.h"
#include "app/tools/tools.h"
#include "app/watch.h"

#include <glib/gi18n.h>

/* Preferences that are set by actions of the same name. */
static const char *const choices[] = { "snap-to-grid", "snap-to-nodes", "snap-to-centres",
                                       "spline-form", "freehand-form" };

struct _BtToolOptions
{
  GtkBox parent_instance;

  BtEditor *editor;
  BtCanvas *canvas; /* a sibling in the window */
  GPtrArray *tools; /* in the table's order */
  BtEditTool *tool;
  GtkWidget *context_menu; /* or NULL */

  GtkStack *pages;
  GtkLabel *tool_title;
  BtPointEntry *point_entry;
  GtkBox *select_buttons, *node_buttons;
  GtkMenuButton *spline_commands;
  BtNumberEntry *spline_degree, *freehand_tolerance, *corner_radius;
};

G_DEFINE_FINAL_TYPE (BtToolOptions, bt_tool_options, GTK_TYPE_BOX)

static void
follow_tool (BtToolOptions *self)
{
  const char *name = bt_editor_get_tool (self->editor);

  for (guint i = 0; i < self->tools->len; i++)
    if (g_str_equal (bt_tools ()[i].name, name) && self->tool != self->tools->pdata[i])
      {
        self->tool = self->tools->pdata[i];
        bt_canvas_set_tool (self->canvas, BT_TOOL (self->tool));
        bt_point_entry_set_tool (self->point_entry,
                                 BT_IS_CLICK_TOOL (self->tool) ? BT_CLICK_TOOL (self->tool) : NULL);
        gtk_label_set_text (self->tool_title, _ (bt_tools ()[i].title));
        gtk_stack_set_visible_child_name (
            self->pages, gtk_stack_get_child_by_name (self->pages, name) ? name : "plain");
      }
}

/* A key that picks a tool takes the focus to where that tool's own keys work. */
static void
on_tool_changed (BtToolOptions *self)
{
  follow_tool (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
}

/* Offers the tool the secondary click, unless it was a key that asked for the menu. */
static gboolean
tool_takes_click (BtToolOptions *self, BtVec position)
{
  const BtView *view = bt_canvas_get_view (self->canvas);
  BtEditToolClass *klass = BT_EDIT_TOOL_GET_CLASS (self->tool);
  BtVec point;

  return klass->secondary && bt_canvas_get_pointer (self->canvas, &point)
         && bt_vec_distance (bt_view_position (view, point), position) < BT_POINT_REACH
         && klass->secondary (self->tool, &(BtPointer){ point, point, 1 / view->scale });
}

static void
show_context_menu (BtToolOptions *self, double x, double y)
{
  g_autoptr (GMenuModel) menu = NULL;

  if (bt_editor_is_previewing (self->editor) || tool_takes_click (self, bt_vec (x, y)))
    return;

  menu = bt_command_context_menu_new (g_str_equal (bt_editor_get_tool (self->editor), "node"));
  g_clear_pointer (&self->context_menu, gtk_widget_unparent);
  self->context_menu = gtk_popover_menu_new_from_model_full (menu, GTK_POPOVER_MENU_NESTED);
  gtk_widget_set_parent (self->context_menu, GTK_WIDGET (self));
  gtk_widget_set_halign (self->context_menu, GTK_ALIGN_START);
  gtk_popover_set_has_arrow (GTK_POPOVER (self->context_menu), FALSE);
  gtk_widget_translate_coordinates (GTK_WIDGET (self->canvas), GTK_WIDGET (self), x, y, &x, &y);
  gtk_popover_set_pointing_to (GTK_POPOVER (self->context_menu),
                               &(GdkRectangle){ (int) x, (int) y, 1, 1 });
  g_signal_connect_object (self->context_menu, "closed", G_CALLBACK (gtk_widget_grab_focus),
                           self->canvas, G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  gtk_popover_popup (GTK_POPOVER (self->context_menu));
}

static void
add_tools (BtToolOptions *self)
{
  for (const BtToolInfo *info = bt_tools (); info->name; info++)
    {
      BtEditTool *tool = bt_edit_tool_new (info->get_type (), self->editor, self->canvas);

      g_ptr_array_add (self->tools, tool);
      if (BT_IS_TEXT_TOOL (tool))
        gtk_stack_add_named (self->pages, bt_text_options_new (BT_TEXT_TOOL (tool), self->canvas),
                             info->name);
    }
}

GtkWidget *
bt_tool_options_new (BtEditor *editor, BtCanvas *canvas)
{
  BtToolOptions *self = g_object_new (BT_TYPE_TOOL_OPTIONS, NULL);

  self->editor = g_object_ref (editor);
  self->canvas = canvas;
  add_tools (self);
  bt_bind_number_option (self->spline_degree, "spline-degree", editor);
  bt_bind_number_option (self->freehand_tolerance, "freehand-tolerance", editor);
  bt_bind_number_option (self->corner_radius, "corner-radius", editor);
  follow_tool (self);
  g_signal_connect_object (editor, "notify::tool", G_CALLBACK (on_tool_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (canvas, "context-menu", G_CALLBACK (show_context_menu), self,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}

static void
bt_tool_options_dispose (GObject *object)
{
  g_clear_pointer (&BT_TOOL_OPTIONS (object)->context_menu, gtk_widget_unparent);
  G_OBJECT_CLASS (bt_tool_options_parent_class)->dispose (object);
}

static void
bt_tool_options_finalize (GObject *object)
{
  g_ptr_array_unref (BT_TOOL_OPTIONS (object)->tools);
  g_object_unref (BT_TOOL_OPTIONS (object)->editor);
  G_OBJECT_CLASS (bt_tool_options_parent_class)->finalize (object);
}

static void
bt_tool_options_class_init (BtToolOptionsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = bt_tool_options_dispose;
  G_OBJECT_CLASS (klass)->finalize = bt_tool_options_finalize;
  g_type_ensure (BT_TYPE_NUMBER_ENTRY);
  g_type_ensure (BT_TYPE_POINT_ENTRY);
  gtk_widget_class_set_template_from_resource (widget_class, "/app/batten/Batten/tool-options.ui");
  gtk_widget_class_bind_template_child (widget_class, BtToolOptions, pages);
  gtk_widget_class_bind_template_child (widget_class, BtToolOptions, tool_title);
  gtk_widget_class_bind_template_child (widget_class, BtToolOptions, point_entry);
  gtk_widget_class_bind_template_child (widget_class, BtToolOptions, select_buttons);
  gtk_widget_class_bind_template_child (widget_class, BtToolOptions, node_buttons);
  gtk_widget_class_bind_template_child (widget_class, BtToolOptions, spline_commands);
  gtk_widget_class_bind_template_child (widget_class, BtToolOptions, spline_degree);
  gtk_widget_class_bind_template_child (widget_class, BtToolOptions, freehand_tolerance);
  gtk_widget_class_bind_template_child (widget_class, BtToolOptions, corner_radius);
}

static void
bt_tool_options_init (BtToolOptions *self)
{
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();
  g_autoptr (GMenu) spline_menu = bt_command_menu_new (BT_GROUP_SPLINES, BT_GROUP_SPLINES);

  self->tools = g_ptr_array_new_with_free_func (g_object_unref);
  gtk_widget_init_template (GTK_WIDGET (self));
  bt_command_add_buttons (self->select_buttons, BT_GROUP_SELECTION, BT_GROUP_COMBINE);
  bt_command_add_buttons (self->node_buttons, BT_GROUP_NODES, BT_GROUP_SEGMENTS);
  gtk_menu_button_set_menu_model (self->spline_commands, G_MENU_MODEL (spline_menu));

  for (gsize i = 0; i < G_N_ELEMENTS (choices); i++)
    {
      g_autoptr (GAction) action = g_settings_create_action (bt_preferences (), choices[i]);

      g_action_map_add_action (G_ACTION_MAP (actions), action);
    }
  gtk_widget_insert_action_group (GTK_WIDGET (self), "options", G_ACTION_GROUP (actions));
}
