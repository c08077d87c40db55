/* Switches between the lesson and the sidebar. */
#include "app/lessons/side.h"

#include "app/lessons/lesson-page.h"
#include "app/sidebar.h"
#include "app/watch.h"

#include <adwaita.h>

struct _BtLessonSide
{
  GtkBox parent_instance;

  GtkWidget *switcher;
  GtkStack *stack;
  AdwBin *lesson_slot, *settings_slot;

  BtEditor *editor;
};

G_DEFINE_FINAL_TYPE (BtLessonSide, bt_lesson_side, GTK_TYPE_BOX)

void
bt_lesson_side_show_lesson (BtLessonSide *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self->lesson_slot), TRUE);
  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->lesson_slot));
}

static void
update (BtLessonSide *self)
{
  gboolean has_lesson = bt_editor_get_document (self->editor)->lesson != NULL;

  gtk_widget_set_visible (GTK_WIDGET (self->lesson_slot), has_lesson);
  gtk_widget_set_visible (self->switcher, has_lesson && !bt_editor_get_presenting (self->editor));
}

GtkWidget *
bt_lesson_side_new (BtEditor *editor)
{
  BtLessonSide *self = g_object_new (BT_TYPE_LESSON_SIDE, NULL);

  self->editor = editor;
  adw_bin_set_child (self->lesson_slot, bt_lesson_page_new (editor));
  adw_bin_set_child (self->settings_slot, bt_sidebar_new (editor));
  bt_watch (editor, G_CALLBACK (update), self, "document-changed", "notify::presenting", NULL);
  return GTK_WIDGET (self);
}

static void
bt_lesson_side_class_init (BtLessonSideClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, "/app/batten/Batten/lessons/side.ui");
  gtk_widget_class_bind_template_child (widget_class, BtLessonSide, switcher);
  gtk_widget_class_bind_template_child (widget_class, BtLessonSide, stack);
  gtk_widget_class_bind_template_child (widget_class, BtLessonSide, lesson_slot);
  gtk_widget_class_bind_template_child (widget_class, BtLessonSide, settings_slot);
}

static void
bt_lesson_side_init (BtLessonSide *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
