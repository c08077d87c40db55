/* Computes other methods' results beside the active analysis. */
#include "app/plots/overlays.h"

#include "app/errand.h"
#include "app/plots/tuning.h"
#include "doc/sources.h"
#include "engine/compare.h"

struct BtOverlaySet
{
  BtEditor *editor;
  GPtrArray *methods; /* in the order chosen, so that each keeps its colour as more are added */
  BtErrand *errand;
};

typedef struct
{
  BtDocument *document;
  const BtAnalysis *analysis; /* the document's */
  GPtrArray *methods;
  GPtrArray *results;
} Job;

static void
work_on_job (gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  g_autoptr (GArray) sources = bt_analysis_sources (job->document, job->analysis);

  job->results = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_result_unref);
  for (guint i = 0; i < job->methods->len; i++)
    {
      BtSettings settings =
          bt_settings_with_method (&job->analysis->settings, g_ptr_array_index (job->methods, i));
      BtResult *result = NULL;

      /* The table says why a method refuses. */
      if (settings.method != job->analysis->settings.method)
        result = bt_approximate ((const BtSource *) sources->data, sources->len, &settings,
                                 &(BtContext){ .cancellable = cancellable }, NULL);
      if (result)
        g_ptr_array_add (job->results, result);
    }
}

static void
finish_job (gpointer job, gpointer set)
{
  bt_editor_set_comparison (((BtOverlaySet *) set)->editor, ((Job *) job)->results);
}

static void
free_job (gpointer data)
{
  g_autofree Job *job = data;

  bt_document_unref (job->document);
  g_ptr_array_unref (job->methods);
  g_clear_pointer (&job->results, g_ptr_array_unref);
}

static const BtErrandKind errand_kind = { NULL, work_on_job, finish_job, free_job };

static void
update (BtOverlaySet *set)
{
  Job job = { .analysis = bt_tuning_analysis (set->editor) };

  if (set->methods->len == 0 || !job.analysis)
    return;
  job.document = bt_document_ref (bt_editor_get_document (set->editor));
  job.methods = g_ptr_array_copy (set->methods, NULL, NULL);
  bt_errand_submit (set->errand, g_memdup2 (&job, sizeof job));
}

static void
clear (BtOverlaySet *set)
{
  if (set->methods->len == 0)
    return;
  g_ptr_array_set_size (set->methods, 0);
  bt_errand_cancel (set->errand);
  bt_editor_set_comparison (set->editor, NULL);
}

BtOverlaySet *
bt_overlay_set_new (BtEditor *editor)
{
  BtOverlaySet *set = g_new (BtOverlaySet, 1);

  *set = (BtOverlaySet){ g_object_ref (editor), g_ptr_array_new (),
                         bt_errand_new (&errand_kind, set) };
  g_signal_connect_swapped (editor, "results-changed", G_CALLBACK (update), set);
  g_signal_connect_swapped (editor, "notify::active-analysis", G_CALLBACK (clear), set);
  g_signal_connect_swapped (editor, "loaded", G_CALLBACK (clear), set);
  return set;
}

void
bt_overlay_set_free (BtOverlaySet *set)
{
  g_signal_handlers_disconnect_by_data (set->editor, set);
  bt_errand_free (set->errand);
  g_ptr_array_unref (set->methods);
  g_object_unref (set->editor);
  g_free (set);
}

void
bt_overlay_set_choose (BtOverlaySet *set, const BtMethod *method, gboolean chosen)
{
  if (chosen == bt_overlay_set_has (set, method))
    return;
  if (chosen)
    g_ptr_array_add (set->methods, (gpointer) method);
  else if (set->methods->len > 1)
    g_ptr_array_remove (set->methods, (gpointer) method);
  else
    clear (set);
  update (set);
}

gboolean
bt_overlay_set_has (const BtOverlaySet *set, const BtMethod *method)
{
  return g_ptr_array_find (set->methods, method, NULL);
}

gboolean
bt_overlay_set_is_busy (const BtOverlaySet *set)
{
  return bt_errand_is_busy (set->errand);
}
