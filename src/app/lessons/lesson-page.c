/* Shows a step, and keeps its values up with the document and the results. */
#include "app/lessons/lesson-page.h"

#include "app/lessons/controls.h"
#include "app/lessons/library.h"
#include "app/lessons/text.h"
#include "app/watch.h"
#include "doc/steps.h"

#include <adwaita.h>
#include <glib/gi18n.h>

struct _BtLessonPage
{
  GtkBox parent_instance;

  GtkScrolledWindow *scroller;
  GtkLabel *lesson_title, *step_title, *text, *task, *failure, *position;
  GtkProgressBar *progress;
  GtkGrid *facts;
  AdwBin *controls_slot;
  GtkWidget *next_step, *next_lesson;

  BtEditor *editor;
  BtLesson *lesson; /* with the step, what the widgets are laid out for */
  int step;
  int following; /* the library's next lesson, or -1 */
};

G_DEFINE_FINAL_TYPE (BtLessonPage, bt_lesson_page, GTK_TYPE_BOX)

static void
set_lesson (BtLessonPage *self, BtLesson *lesson)
{
  int index = bt_library_find (lesson);

  g_clear_pointer (&self->lesson, bt_lesson_unref);
  self->lesson = bt_lesson_ref (lesson);
  self->following = index >= 0 && index + 1 < bt_library_count () ? index + 1 : -1;
  gtk_actionable_set_action_target (GTK_ACTIONABLE (self->next_lesson), "i", self->following);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->next_lesson), "win.open-lesson");
  gtk_label_set_text (self->lesson_title, bt_lesson_translate (lesson->title));
}

static GtkWidget *
cell_new (const char *style, double xalign)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                   "xalign", xalign, "valign", GTK_ALIGN_BASELINE, NULL);

  gtk_widget_add_css_class (label, style);
  return label;
}

/* A fact without a label takes the whole row. */
static void
lay_out_facts (BtLessonPage *self, const GArray *facts)
{
  while (gtk_widget_get_first_child (GTK_WIDGET (self->facts)))
    gtk_grid_remove_row (self->facts, 0);
  for (guint i = 0; i < facts->len; i++)
    {
      gboolean labelled = *g_array_index (facts, BtFact, i).label != '\0';
      GtkWidget *value = cell_new ("numeric", labelled ? 1 : 0.5);

      gtk_widget_set_hexpand (value, TRUE);
      gtk_label_set_justify (GTK_LABEL (value), labelled ? GTK_JUSTIFY_RIGHT : GTK_JUSTIFY_CENTER);
      if (labelled)
        gtk_grid_attach (self->facts, cell_new ("name", 0), 0, i, 1, 1);
      gtk_grid_attach (self->facts, value, labelled, i, labelled ? 1 : 2, 1);
    }
  gtk_widget_set_visible (GTK_WIDGET (self->facts), facts->len > 0);
}

static void
set_step (BtLessonPage *self, int index)
{
  const BtStep *step = bt_lesson_step (self->lesson, index);
  int n_steps = self->lesson->steps->len;
  gboolean goes_on = index == n_steps - 1 && self->following >= 0;

  /* Translators: a step of a lesson, as in “2 of 5”. */
  g_autofree char *position = g_strdup_printf (_ ("%d of %d"), index + 1, n_steps);

  self->step = index;
  gtk_label_set_text (self->step_title, bt_lesson_translate (step->title));
  gtk_label_set_text (self->position, position);
  gtk_progress_bar_set_fraction (self->progress, (index + 1.0) / n_steps);
  gtk_widget_set_visible (GTK_WIDGET (self->task), *step->task != '\0');
  gtk_widget_set_visible (self->next_step, !goes_on);
  gtk_widget_set_visible (self->next_lesson, goes_on);
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
  lay_out_facts (self, step->facts);
}

static void
fill (BtLessonPage *self, gpointer label, const char *text, gboolean bold)
{
  g_autofree char *markup = bt_lesson_markup (text, bt_editor_get_document (self->editor),
                                              bt_editor_get_results (self->editor), bold);

  if (!g_str_equal (markup, gtk_label_get_label (label)))
    gtk_label_set_markup (label, markup);
}

/* The analyses' own cards, which say so too, are on the other page. */
static void
show_failure (BtLessonPage *self, const BtStep *step)
{
  const GError *failure = NULL;

  for (guint i = 0; i < step->analyses->len && !failure; i++)
    {
      const BtAnalysis *analysis = step->analyses->pdata[i];
      const BtOutcome *outcome = bt_editor_get_outcome (self->editor, analysis->id);

      failure = outcome ? outcome->failure : NULL;
    }
  gtk_widget_set_visible (GTK_WIDGET (self->failure), failure != NULL);
  if (failure)
    gtk_label_set_text (self->failure, failure->message);
}

static void
update (BtLessonPage *self)
{
  const BtDocument *document = bt_editor_get_document (self->editor);
  const BtStep *step = bt_document_step (document);
  gboolean is_new = document->lesson != self->lesson;

  if (!step)
    return;
  if (is_new)
    set_lesson (self, document->lesson);
  if (is_new || document->step != self->step)
    set_step (self, document->step);

  fill (self, self->text, step->text, TRUE);
  fill (self, self->task, step->task, TRUE);
  for (guint i = 0; i < step->facts->len; i++)
    {
      const BtFact *fact = &g_array_index (step->facts, BtFact, i);

      if (*fact->label)
        fill (self, gtk_grid_get_child_at (self->facts, 0, i), fact->label, FALSE);
      fill (self, gtk_grid_get_child_at (self->facts, 1, i), fact->value, TRUE);
    }
  show_failure (self, step);
}

GtkWidget *
bt_lesson_page_new (BtEditor *editor)
{
  BtLessonPage *self = g_object_new (BT_TYPE_LESSON_PAGE, NULL);

  self->editor = editor;
  adw_bin_set_child (self->controls_slot, bt_lesson_controls_new (editor));
  bt_watch (editor, G_CALLBACK (update), self, "document-changed", "results-changed", NULL);
  return GTK_WIDGET (self);
}

static void
bt_lesson_page_finalize (GObject *object)
{
  g_clear_pointer (&BT_LESSON_PAGE (object)->lesson, bt_lesson_unref);
  G_OBJECT_CLASS (bt_lesson_page_parent_class)->finalize (object);
}

static void
bt_lesson_page_class_init (BtLessonPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_lesson_page_finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/app/batten/Batten/lessons/lesson-page.ui");
  gtk_widget_class_bind_template_child (widget_class, BtLessonPage, scroller);
  gtk_widget_class_bind_template_child (widget_class, BtLessonPage, lesson_title);
  gtk_widget_class_bind_template_child (widget_class, BtLessonPage, step_title);
  gtk_widget_class_bind_template_child (widget_class, BtLessonPage, text);
  gtk_widget_class_bind_template_child (widget_class, BtLessonPage, task);
  gtk_widget_class_bind_template_child (widget_class, BtLessonPage, failure);
  gtk_widget_class_bind_template_child (widget_class, BtLessonPage, position);
  gtk_widget_class_bind_template_child (widget_class, BtLessonPage, progress);
  gtk_widget_class_bind_template_child (widget_class, BtLessonPage, facts);
  gtk_widget_class_bind_template_child (widget_class, BtLessonPage, controls_slot);
  gtk_widget_class_bind_template_child (widget_class, BtLessonPage, next_step);
  gtk_widget_class_bind_template_child (widget_class, BtLessonPage, next_lesson);
}

static void
bt_lesson_page_init (BtLessonPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
