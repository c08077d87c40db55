/* The figures of an analysis. */
#include "app/analysis-summary.h"

#include "app/watch.h"
#include "approx/method.h"
#include "render/error-text.h"

#include <glib/gi18n.h>

struct _BtAnalysisSummary
{
  GtkBox parent_instance;

  GtkWidget *figures;
  GtkLabel *piece_count;
  GtkLabel *point_count;
  GtkLabel *error;
  GtkLabel *bound;
  GtkWidget *note;
  GtkImage *note_icon;
  GtkLabel *note_label;
  GtkWidget *resume_button;

  BtEditor *editor;
  BtId id;
};

G_DEFINE_FINAL_TYPE (BtAnalysisSummary, bt_analysis_summary, GTK_TYPE_BOX)

/* Setting the same text again would still lay the sidebar out anew. */
static void
set_text (GtkLabel *label, const char *text)
{
  if (!g_str_equal (gtk_label_get_text (label), text))
    gtk_label_set_text (label, text);
}

static void
show_count (GtkLabel *label, int count)
{
  g_autofree char *text = g_strdup_printf ("%'d", count);

  set_text (label, text);
}

static void
show_error (GtkLabel *label, double error, BtUnit unit)
{
  g_autofree char *text = isnan (error) ? NULL : bt_error_format (error, unit);

  set_text (label, text ? text : "–");
}

static gboolean
was_stopped (const BtOutcome *outcome)
{
  return g_error_matches (outcome->failure, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static gboolean
has_visible_shape (const BtDocument *document, const BtAnalysis *analysis)
{
  for (int i = 0; i < analysis->n_shapes; i++)
    if (!bt_document_shape (document, analysis->shapes[i])->hidden)
      return TRUE;
  return FALSE;
}

/* NULL if there are figures to show. */
static const char *
note_on (const BtOutcome *outcome, const BtDocument *document)
{
  if (was_stopped (outcome))
    return _ ("Stopped before it was finished.");
  if (outcome->failure)
    return outcome->failure->message;
  if (outcome->n_paths > 0)
    return NULL;
  if (!has_visible_shape (document, outcome->analysis))
    return _ ("Its shapes are hidden.");
  if (outcome->analysis->settings.method->job == BT_JOB_OFFSET)
    return _ ("Nothing is left at this distance.");
  return _ ("Its shapes have no length.");
}

static void
show_outcome (BtAnalysisSummary *self, const BtOutcome *outcome)
{
  const char *note = note_on (outcome, bt_editor_get_results (self->editor)->document);
  BtUnit unit = bt_editor_get_document (self->editor)->unit;
  gboolean failed = outcome->failure && !was_stopped (outcome);

  gtk_widget_set_visible (self->figures, !note);
  gtk_widget_set_visible (self->note, note != NULL);
  if (note)
    {
      set_text (self->note_label, note);
      gtk_image_set_from_icon_name (self->note_icon, failed ? "dialog-warning-symbolic"
                                                            : "dialog-information-symbolic");
      gtk_widget_set_css_classes (self->note,
                                  (const char *[]){ "note", failed ? "error" : NULL, NULL });
      gtk_widget_set_visible (self->resume_button, was_stopped (outcome));
      return;
    }

  show_count (self->piece_count, outcome->pieces);
  show_count (self->point_count, outcome->control_points);
  show_error (self->error, outcome->error, unit);
  show_error (self->bound, outcome->bound, unit);
}

static void
update (BtAnalysisSummary *self)
{
  const BtOutcome *outcome = bt_editor_get_outcome (self->editor, self->id);

  if (outcome)
    show_outcome (self, outcome);
  else
    {
      GtkLabel *labels[] = { self->piece_count, self->point_count, self->error, self->bound };

      for (gsize i = 0; i < G_N_ELEMENTS (labels); i++)
        set_text (labels[i], "…");
      gtk_widget_show (self->figures);
      gtk_widget_hide (self->note);
    }
}

/* The style fades stale figures after a moment, so that they don't flicker during a drag. */
static void
update_staleness (BtAnalysisSummary *self)
{
  if (bt_editor_get_busy (self->editor) && bt_editor_is_stale (self->editor, self->id))
    gtk_widget_add_css_class (GTK_WIDGET (self), "stale");
  else
    gtk_widget_remove_css_class (GTK_WIDGET (self), "stale");
}

static void
on_resume (BtAnalysisSummary *self)
{
  bt_editor_recompute (self->editor);
}

GtkWidget *
bt_analysis_summary_new (BtEditor *editor, BtId analysis)
{
  BtAnalysisSummary *self = g_object_new (BT_TYPE_ANALYSIS_SUMMARY, NULL);

  self->editor = editor;
  self->id = analysis;
  bt_watch (editor, G_CALLBACK (update), self, "results-changed", NULL);
  bt_watch (editor, G_CALLBACK (update_staleness), self, "document-changed", "results-changed",
            NULL);
  return GTK_WIDGET (self);
}

static void
bt_analysis_summary_class_init (BtAnalysisSummaryClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/app/batten/Batten/analysis-summary.ui");
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisSummary, figures);
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisSummary, piece_count);
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisSummary, point_count);
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisSummary, error);
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisSummary, bound);
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisSummary, note);
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisSummary, note_icon);
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisSummary, note_label);
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisSummary, resume_button);
  gtk_widget_class_bind_template_callback (widget_class, on_resume);
}

static void
bt_analysis_summary_init (BtAnalysisSummary *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
