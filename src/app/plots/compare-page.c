/* Measures the methods for the comparison table. */
#include "app/plots/compare-page.h"

#include "app/errand.h"
#include "app/plots/method-table.h"
#include "app/plots/notice.h"
#include "app/plots/plot-page.h"
#include "app/plots/tuning.h"
#include "app/watch.h"
#include "doc/sources.h"

/* Rows are shown after this many seconds of work, so those of a small drawing come all at once. */
#define STEP_SECONDS 0.3

struct _BtComparePage
{
  AdwBin parent_instance;

  BtMethodTable *table;
  BtNotice *notice;

  BtEditor *editor;
  BtErrand *errand;
  GArray *trials; /* of the editor's document, as far as they are measured; or NULL */
  guint rest_timer;
};

typedef struct
{
  BtDocument *document;
  const BtAnalysis *analysis; /* the document's */
  int first;
  GArray *trials;
} Job;

G_DEFINE_FINAL_TYPE (BtComparePage, bt_compare_page, ADW_TYPE_BIN)

static void
measure_more (BtComparePage *self)
{
  Job job = { bt_document_ref (bt_editor_get_document (self->editor)),
              bt_tuning_analysis (self->editor), self->trials ? self->trials->len : 0 };

  bt_errand_submit (self->errand, g_memdup2 (&job, sizeof job));
}

static void
work_on_job (gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  g_autoptr (GArray) sources = bt_analysis_sources (job->document, job->analysis);

  job->trials = bt_compare_from (sources, &job->analysis->settings, job->first, STEP_SECONDS,
                                 &(BtContext){ .cancellable = cancellable });
}

static void
finish_job (gpointer data, gpointer owner)
{
  BtComparePage *self = owner;
  Job *job = data;
  g_autoptr (GArray) all = bt_settings_for_each_method (&job->analysis->settings);

  if (self->trials)
    {
      gsize count;
      g_autofree BtTrial *more = g_array_steal (job->trials, &count);

      g_array_append_vals (self->trials, more, count);
    }
  else
    self->trials = g_steal_pointer (&job->trials);

  bt_method_table_show (self->table, self->trials);
  gtk_widget_remove_css_class (GTK_WIDGET (self->table), "stale");
  gtk_widget_set_visible (GTK_WIDGET (self->table), TRUE);
  gtk_widget_set_visible (GTK_WIDGET (self->notice), FALSE);
  if (self->trials->len < all->len)
    measure_more (self);
}

static void
free_job (gpointer data)
{
  g_autofree Job *job = data;

  bt_document_unref (job->document);
  g_clear_pointer (&job->trials, g_array_unref);
}

static const BtErrandKind errand_kind = { NULL, work_on_job, finish_job, free_job };

static gboolean
on_rested (gpointer data)
{
  BtComparePage *self = data;

  self->rest_timer = 0;
  measure_more (self);
  return G_SOURCE_REMOVE;
}

static void
stop (BtComparePage *self)
{
  g_clear_handle_id (&self->rest_timer, g_source_remove);
  g_clear_pointer (&self->trials, g_array_unref);
  bt_errand_cancel (self->errand);
}

static void
refresh (BtComparePage *self)
{
  const BtAnalysis *analysis = bt_tuning_analysis (self->editor);
  gboolean has_rows =
      analysis && bt_method_table_has_job (self->table, analysis->settings.method->job);

  stop (self);
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  gtk_widget_add_css_class (GTK_WIDGET (self->table), "stale");
  gtk_widget_set_visible (GTK_WIDGET (self->table), has_rows);
  gtk_widget_set_visible (GTK_WIDGET (self->notice), FALSE);
  if (!has_rows)
    bt_notice_explain (self->notice, self->editor, NULL);
  if (analysis && !bt_editor_get_busy (self->editor))
    self->rest_timer = g_timeout_add (has_rows ? BT_REST_TIME : 0, on_rested, self);
}

void
bt_compare_page_attach (BtComparePage *self, BtEditor *editor)
{
  self->editor = g_object_ref (editor);
  bt_method_table_attach (self->table, editor);
  bt_watch (editor, G_CALLBACK (refresh), self, "document-changed", "results-changed",
            "notify::active-analysis", NULL);
}

GArray *
bt_compare_page_get_trials (BtComparePage *self)
{
  return bt_errand_is_busy (self->errand) ? NULL : self->trials;
}

gboolean
bt_compare_page_is_settled (BtComparePage *self)
{
  return (bt_compare_page_get_trials (self) || !bt_tuning_analysis (self->editor))
         && !bt_method_table_is_busy (self->table);
}

static void
bt_compare_page_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (bt_compare_page_parent_class)->map (widget);
  refresh (BT_COMPARE_PAGE (widget));
}

static void
bt_compare_page_unmap (GtkWidget *widget)
{
  stop (BT_COMPARE_PAGE (widget));
  GTK_WIDGET_CLASS (bt_compare_page_parent_class)->unmap (widget);
}

static void
bt_compare_page_finalize (GObject *object)
{
  BtComparePage *self = BT_COMPARE_PAGE (object);

  bt_errand_free (self->errand);
  g_clear_object (&self->editor);
  G_OBJECT_CLASS (bt_compare_page_parent_class)->finalize (object);
}

static void
bt_compare_page_class_init (BtComparePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_compare_page_finalize;
  widget_class->map = bt_compare_page_map;
  widget_class->unmap = bt_compare_page_unmap;

  g_type_ensure (BT_TYPE_METHOD_TABLE);
  g_type_ensure (BT_TYPE_NOTICE);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/app/batten/Batten/plots/compare-page.ui");
  gtk_widget_class_bind_template_child (widget_class, BtComparePage, table);
  gtk_widget_class_bind_template_child (widget_class, BtComparePage, notice);
}

static void
bt_compare_page_init (BtComparePage *self)
{
  self->errand = bt_errand_new (&errand_kind, self);
  gtk_widget_init_template (GTK_WIDGET (self));
}
