/* A row of the shape list. */
#include "app/shape-row.h"

#include "app/shape-model.h"
#include "app/watch.h"
#include "doc/edit.h"

#include <glib/gi18n.h>

struct _BtShapeRow
{
  GtkBox parent_instance;

  GtkInscription *name;
  GtkToggleButton *lock_button;
  GtkToggleButton *hide_button;

  BtEditor *editor;
  GtkListItem *item;
};

G_DEFINE_FINAL_TYPE (BtShapeRow, bt_shape_row, GTK_TYPE_BOX)

static BtShape *
current (BtShapeRow *self)
{
  return bt_shape_at (self->editor, gtk_list_item_get_position (self->item));
}

static void
show_switch (GtkToggleButton *button, gboolean active, const char *icon)
{
  gtk_toggle_button_set_active (button, active);
  if (g_strcmp0 (gtk_button_get_icon_name (GTK_BUTTON (button)), icon) != 0)
    gtk_button_set_icon_name (GTK_BUTTON (button), icon);
}

static void
update (BtShapeRow *self)
{
  const BtShape *shape = current (self);

  if (!shape)
    return;

  gtk_inscription_set_text (self->name, shape->name);
  show_switch (self->lock_button, shape->locked,
               shape->locked ? "changes-prevent-symbolic" : "changes-allow-symbolic");
  show_switch (self->hide_button, shape->hidden,
               shape->hidden ? "view-conceal-symbolic" : "view-reveal-symbolic");
}

static void
replace (BtShapeRow *self, const BtShape *model, const char *label)
{
  g_autoptr (BtDocument) document =
      bt_edit_replace_shape (bt_editor_get_document (self->editor), model);

  bt_editor_apply (self->editor, document, label);
}

static void
on_lock (BtShapeRow *self)
{
  BtShape model = *current (self);

  model.locked = !model.locked;
  replace (self, &model, model.locked ? _ ("Lock Shape") : _ ("Unlock Shape"));
}

static void
on_hide (BtShapeRow *self)
{
  BtShape model = *current (self);

  model.hidden = !model.hidden;
  replace (self, &model, model.hidden ? _ ("Hide Shape") : _ ("Show Shape"));
}

GtkWidget *
bt_shape_row_new (BtEditor *editor, GtkListItem *item)
{
  BtShapeRow *self = g_object_new (BT_TYPE_SHAPE_ROW, NULL);

  self->editor = editor;
  self->item = item;
  bt_watch (item, G_CALLBACK (update), self, "notify::position", NULL);
  bt_watch (editor, G_CALLBACK (update), self, "document-changed", NULL);
  return GTK_WIDGET (self);
}

static void
bt_shape_row_class_init (BtShapeRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, "/app/batten/Batten/shape-row.ui");
  gtk_widget_class_bind_template_child (widget_class, BtShapeRow, name);
  gtk_widget_class_bind_template_child (widget_class, BtShapeRow, lock_button);
  gtk_widget_class_bind_template_child (widget_class, BtShapeRow, hide_button);
  gtk_widget_class_bind_template_callback (widget_class, on_lock);
  gtk_widget_class_bind_template_callback (widget_class, on_hide);
}

static void
bt_shape_row_init (BtShapeRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
