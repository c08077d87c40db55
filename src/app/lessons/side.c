/* Switches between the lesson and the sidebar. */
#include "app/lessons/side.h"

#include "app/lessons/lesson-page.h"
#include "app/sidebar.h"
#include "app/watch.h"

#include <adwaita.h>

struct _BtSide
{
  GtkBox parent_instance;

  GtkWidget *switcher;
  GtkStack *stack;
  AdwBin *lesson_slot, *settings_slot;

  BtEditor *editor;
};

G_DEFINE_FINAL_TYPE (BtSide, bt_side, GTK_TYPE_BOX)

void
bt_side_show_lesson (BtSide *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self->lesson_slot), TRUE);
  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->lesson_slot));
}

static void
update (BtSide *self)
{
  gboolean has_lesson = bt_editor_get_document (self->editor)->lesson != NULL;

  gtk_widget_set_visible (GTK_WIDGET (self->lesson_slot), has_lesson);
  gtk_widget_set_visible (self->switcher, has_lesson && !bt_editor_get_presenting (self->editor));
}

GtkWidget *
bt_side_new (BtEditor *editor)
{
  BtSide *self = g_object_new (BT_TYPE_SIDE, NULL);

  self->editor = editor;
  adw_bin_set_child (self->lesson_slot, bt_lesson_page_new (editor));
  adw_bin_set_child (self->settings_slot, bt_sidebar_new (editor));
  bt_watch (editor, G_CALLBACK (update), self, "document-changed", "notify::presenting", NULL);
  return GTK_WIDGET (self);
}

static void
bt_side_class_init (BtSideClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, "/app/batten/Batten/lessons/side.ui");
  gtk_widget_class_bind_template_child (widget_class, BtSide, switcher);
  gtk_widget_class_bind_template_child (widget_class, BtSide, stack);
  gtk_widget_class_bind_template_child (widget_class, BtSide, lesson_slot);
  gtk_widget_class_bind_template_child (widget_class, BtSide, settings_slot);
}

static void
bt_side_init (BtSide *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
