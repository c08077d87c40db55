/* Each card has a picture of its lesson's last step, computed in the background. */
#include "app/lessons/chooser.h"

#include "app/lessons/library.h"
#include "app/lessons/text.h"
#include "app/theme.h"
#include "doc/steps.h"
#include "engine/compute.h"
#include "render/construct/construct.h"

#define PICTURE_SCALE 0.8
#define PICTURE_MARGIN 10.0

struct _BtLessonChooser
{
  AdwWindow parent_instance;

  GtkFlowBox *cards;
};

G_DEFINE_FINAL_TYPE (BtLessonChooser, bt_lesson_chooser, ADW_TYPE_WINDOW)

static void
draw_picture (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  BtResults *results = data;
  BtScene scene = { results->document, results };
  BtView view = bt_view_fit (bt_scene_bounds (&scene), width, height, PICTURE_MARGIN);
  BtPalette palette = bt_theme_palette (PICTURE_SCALE);
  BtPainter painter = bt_painter (cr, &view, &palette);

  bt_cairo_set_colour (cr, palette.background);
  cairo_paint (cr);
  bt_scene_draw_curves (&scene, &painter);
  bt_constructions_draw (&scene, &painter);
}

static void
compute (GTask *task, gpointer area, gpointer document, GCancellable *cancellable)
{
  g_task_return_pointer (task, bt_compute (document, &(BtContext){ .keep_discarded = TRUE }, NULL),
                         (GDestroyNotify) bt_results_unref);
}

static void
on_computed (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (GtkDrawingArea) area = data;

  gtk_drawing_area_set_draw_func (area, draw_picture,
                                  g_task_propagate_pointer (G_TASK (result), NULL),
                                  (GDestroyNotify) bt_results_unref);
}

static void
start_picture (GObject *area, const BtDocument *document)
{
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_computed, g_object_ref (area));

  g_task_set_task_data (task, bt_edit_go_to_step (document, document->lesson->steps->len - 1),
                        (GDestroyNotify) bt_document_unref);
  g_task_run_in_thread (task, compute);
}

static void
add_card (BtLessonChooser *self, int index)
{
  g_autoptr (BtDocument) document = bt_library_load (index);
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource ("/app/batten/Batten/lessons/card.ui");
  g_autofree char *number = g_strdup_printf ("%d", index + 1);

  g_object_set (gtk_builder_get_object (builder, "number"), "label", number, NULL);
  g_object_set (gtk_builder_get_object (builder, "title"), "label",
                bt_lesson_translate (document->lesson->title), NULL);
  g_object_set (gtk_builder_get_object (builder, "summary"), "label",
                bt_lesson_translate (document->lesson->summary), NULL);
  start_picture (gtk_builder_get_object (builder, "picture"), document);
  gtk_flow_box_append (self->cards, GTK_WIDGET (gtk_builder_get_object (builder, "card")));
}

static void
on_card_activated (BtLessonChooser *self, GtkFlowBoxChild *card)
{
  GtkWindow *parent = gtk_window_get_transient_for (GTK_WINDOW (self));
  int index = gtk_flow_box_child_get_index (card);

  gtk_window_destroy (GTK_WINDOW (self));
  gtk_widget_activate_action (GTK_WIDGET (parent), "win.open-lesson", "i", index);
}

void
bt_lesson_chooser_present (GtkWindow *parent)
{
  BtLessonChooser *self = g_object_new (BT_TYPE_LESSON_CHOOSER, "transient-for", parent, NULL);

  gtk_window_set_focus (GTK_WINDOW (self),
                        GTK_WIDGET (gtk_flow_box_get_child_at_index (self->cards, 0)));
  gtk_window_present (GTK_WINDOW (self));
}

static void
bt_lesson_chooser_class_init (BtLessonChooserClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/app/batten/Batten/lessons/chooser.ui");
  gtk_widget_class_bind_template_child (widget_class, BtLessonChooser, cards);
  gtk_widget_class_bind_template_callback (widget_class, on_card_activated);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
bt_lesson_chooser_init (BtLessonChooser *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (int i = 0; i < bt_library_count (); i++)
    add_card (self, i);
}
