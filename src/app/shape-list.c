/* The list of shapes. Only the rows near the visible ones exist. */
#include "app/shape-list.h"

#include "app/shape-model.h"
#include "app/shape-row.h"
#include "app/watch.h"
#include "doc/edit.h"

#include <glib/gi18n.h>

struct _BtShapeList
{
  GtkBox parent_instance;

  GtkLabel *count;
  GtkWidget *placeholder;
  GtkWidget *scroller;
  GtkListView *list;
  GtkMenuButton *rename_button;
  GtkEditable *name_entry;

  BtEditor *editor;
  int frames_to_scroll; /* 0 if no scrolling is due */
};

G_DEFINE_FINAL_TYPE (BtShapeList, bt_shape_list, GTK_TYPE_BOX)

static BtShape *
only_selected (BtShapeList *self)
{
  const BtSelection *selection = bt_editor_get_selection (self->editor);

  return selection->n_shapes == 1
             ? bt_document_shape (bt_editor_get_document (self->editor), selection->shapes[0])
             : NULL;
}

static void
update_count (BtShapeList *self)
{
  guint count = g_list_model_get_n_items (G_LIST_MODEL (gtk_list_view_get_model (self->list)));
  g_autofree char *text = count > 1 ? g_strdup_printf ("%'u", count) : NULL;

  gtk_label_set_text (self->count, text);
  gtk_widget_set_visible (self->placeholder, count == 0);
  gtk_widget_set_visible (self->scroller, count > 0);
}

static gboolean
scroll_to_selection (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  BtShapeList *self = BT_SHAPE_LIST (widget);
  const BtShape *shape = only_selected (self);

  if (--self->frames_to_scroll > 0)
    return G_SOURCE_CONTINUE;
  if (shape)
    gtk_widget_activate_action (
        GTK_WIDGET (self->list), "list.scroll-to-item", "u",
        bt_document_shape_index (bt_editor_get_document (self->editor), shape->id));
  return G_SOURCE_REMOVE;
}

/* The row of a new shape has no place until the next frame is over. */
static void
follow_selection (BtShapeList *self)
{
  gtk_widget_set_sensitive (GTK_WIDGET (self->rename_button), only_selected (self) != NULL);
  if (self->frames_to_scroll == 0)
    gtk_widget_add_tick_callback (GTK_WIDGET (self), scroll_to_selection, NULL, NULL);
  self->frames_to_scroll = 2;
}

static void
on_setup (BtShapeList *self, GtkListItem *item)
{
  gtk_list_item_set_child (item, bt_shape_row_new (self->editor, item));
}

static void
start_renaming (BtShapeList *self)
{
  if (only_selected (self))
    gtk_menu_button_popup (self->rename_button);
}

static gboolean
on_rename_key (GtkWidget *self, GVariant *arguments, gpointer data)
{
  start_renaming (BT_SHAPE_LIST (self));
  return GDK_EVENT_STOP;
}

static void
on_rename_shown (BtShapeList *self)
{
  gtk_editable_set_text (self->name_entry, only_selected (self)->name);
  gtk_editable_select_region (self->name_entry, 0, -1);
}

static void
on_name_entered (BtShapeList *self)
{
  g_autofree char *name = g_strstrip (g_strdup (gtk_editable_get_text (self->name_entry)));
  g_autoptr (BtDocument) document = NULL;
  BtShape model;

  gtk_menu_button_popdown (self->rename_button);
  if (!only_selected (self) || !*name)
    return;

  model = *only_selected (self);
  model.name = name;
  document = bt_edit_replace_shape (bt_editor_get_document (self->editor), &model);
  bt_editor_apply (self->editor, document, _ ("Rename Shape"));
}

/* The arrow keys go from row to row. Tab leaves the list, instead of visiting every shape. */
static gboolean
bt_shape_list_focus (GtkWidget *widget, GtkDirectionType direction)
{
  BtShapeList *self = BT_SHAPE_LIST (widget);
  GtkWidget *row = gtk_widget_get_focus_child (GTK_WIDGET (self->list));

  if (row && direction == GTK_DIR_TAB_FORWARD)
    return gtk_widget_child_focus (row, direction);
  if (row && direction == GTK_DIR_TAB_BACKWARD)
    return gtk_widget_child_focus (row, direction)
           || gtk_widget_child_focus (GTK_WIDGET (self->rename_button), direction);
  return GTK_WIDGET_CLASS (bt_shape_list_parent_class)->focus (widget, direction);
}

GtkWidget *
bt_shape_list_new (BtEditor *editor)
{
  BtShapeList *self = g_object_new (BT_TYPE_SHAPE_LIST, NULL);
  g_autoptr (GtkSelectionModel) model = bt_shape_model_new (editor);

  self->editor = editor;
  gtk_list_view_set_model (self->list, model);
  bt_watch (model, G_CALLBACK (update_count), self, "items-changed", NULL);
  bt_watch (editor, G_CALLBACK (follow_selection), self, "selection-changed", NULL);
  return GTK_WIDGET (self);
}

static void
bt_shape_list_class_init (BtShapeListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->focus = bt_shape_list_focus;
  gtk_widget_class_set_template_from_resource (widget_class, "/app/batten/Batten/shape-list.ui");
  gtk_widget_class_bind_template_child (widget_class, BtShapeList, count);
  gtk_widget_class_bind_template_child (widget_class, BtShapeList, placeholder);
  gtk_widget_class_bind_template_child (widget_class, BtShapeList, scroller);
  gtk_widget_class_bind_template_child (widget_class, BtShapeList, list);
  gtk_widget_class_bind_template_child (widget_class, BtShapeList, rename_button);
  gtk_widget_class_bind_template_child (widget_class, BtShapeList, name_entry);
  gtk_widget_class_bind_template_callback (widget_class, on_setup);
  gtk_widget_class_bind_template_callback (widget_class, start_renaming);
  gtk_widget_class_bind_template_callback (widget_class, on_rename_shown);
  gtk_widget_class_bind_template_callback (widget_class, on_name_entered);
}

static void
bt_shape_list_init (BtShapeList *self)
{
  GtkShortcutController *keys = GTK_SHORTCUT_CONTROLLER (gtk_shortcut_controller_new ());

  gtk_widget_init_template (GTK_WIDGET (self));

  /* The key works from the canvas too. */
  gtk_shortcut_controller_set_scope (keys, GTK_SHORTCUT_SCOPE_MANAGED);
  gtk_shortcut_controller_add_shortcut (
      keys, gtk_shortcut_new (gtk_keyval_trigger_new (GDK_KEY_F2, 0),
                              gtk_callback_action_new (on_rename_key, NULL, NULL)));
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (keys));
}
