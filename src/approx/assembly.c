/* Shares the tracks out among batches, and puts their paths together as a result. */
#include "approx/assembly.h"

#include "approx/batch.h"

/* A batch this size takes about a millisecond, long enough to be worth a thread's turn. */
#define STRETCHES_PER_BATCH 128

typedef struct
{
  BtTask task;
  GArray *batches;
  int n_done; /* atomic */
} Work;

static void
assembly_clear (gpointer data)
{
  BtAssembly *assembly = data;

  for (int i = 0; i < assembly->result.n_paths; i++)
    g_clear_pointer (&assembly->paths[i].path, bt_path_unref);
  g_free (assembly->paths);
  g_array_unref (assembly->marks);
  bt_arena_free (assembly->arena);
  bt_truth_unref (assembly->truth);
}

BtResult *
bt_result_ref (BtResult *result)
{
  return g_atomic_rc_box_acquire (result);
}

void
bt_result_unref (BtResult *result)
{
  g_atomic_rc_box_release_full (result, assembly_clear);
}

static BtAssembly *
assembly_new (BtTruth *truth, const BtSettings *settings)
{
  BtAssembly *assembly = g_atomic_rc_box_new0 (BtAssembly);

  assembly->truth = g_atomic_rc_box_acquire (truth);
  assembly->arena = bt_arena_new ();
  assembly->paths = g_new0 (BtResultPath, truth->tracks->len);
  assembly->marks = g_array_new (FALSE, FALSE, sizeof (BtMark));
  assembly->result.settings = *settings;
  assembly->result.n_paths = truth->tracks->len;
  assembly->result.paths = assembly->paths;
  assembly->result.n_discarded = truth->discarded->len;
  assembly->result.discarded = (const BtTrack *) truth->discarded->data;
  for (guint i = 0; i < truth->passes->len; i++)
    assembly->paths[i].pass = g_array_index (truth->passes, int, i);
  return assembly;
}

void
bt_assembly_sum_up (BtAssembly *assembly)
{
  BtResult *result = &assembly->result;

  result->n_marks = assembly->marks->len;
  result->marks = (const BtMark *) assembly->marks->data;
  result->error = 0;
  result->bound = result->settings.method->flags & BT_METHOD_PROVES_BOUND ? 0 : (double) NAN;
  result->worst_path = result->worst_piece = result->n_paths > 0 ? 0 : -1;
  result->pieces = result->control_points = 0;
  result->hull = bt_box_empty ();

  for (int i = 0; i < result->n_paths; i++)
    {
      const BtResultPath *own = &result->paths[i];

      result->pieces += own->path->n_spans;
      result->control_points += bt_path_n_control_points (own->path);
      result->hull = bt_box_union (result->hull, own->path->hull);
      for (int k = 0; k < own->path->n_spans; k++)
        {
          if (own->pieces[k].bound > result->bound)
            result->bound = own->pieces[k].bound;
          if (own->pieces[k].error > result->error)
            {
              result->error = own->pieces[k].error;
              result->worst_path = i;
              result->worst_piece = k;
            }
        }
    }
}

static GArray *
share_out (BtAssembly *assembly)
{
  GArray *batches = g_array_new (FALSE, FALSE, sizeof (BtBatch));
  const BtTrack *tracks = (const BtTrack *) assembly->truth->tracks->data;
  int first = 0, n_stretches = 0;

  for (int i = 0; i < assembly->result.n_paths; i++)
    {
      n_stretches += tracks[i].n_stretches;
      if (n_stretches >= STRETCHES_PER_BATCH || i == assembly->result.n_paths - 1)
        {
          BtBatch batch = { tracks + first,
                            i + 1 - first,
                            first,
                            assembly->paths + first,
                            g_array_new (FALSE, FALSE, sizeof (BtMark)),
                            bt_arena_new () };

          g_array_append_val (batches, batch);
          first = i + 1;
          n_stretches = 0;
        }
    }
  return batches;
}

static void
fit_batch (int index, gpointer data)
{
  Work *work = data;
  const BtContext *context = work->task.fit.context;

  bt_batch_fit (&g_array_index (work->batches, BtBatch, index), &work->task);
  if (context->progress)
    context->progress ((g_atomic_int_add (&work->n_done, 1) + 1.0) / work->batches->len,
                       context->progress_data);
}

/* Empties the batches into the assembly, and returns the first of their errors. */
static GError *
gather (BtAssembly *assembly, GArray *batches)
{
  GError *first = NULL;

  for (guint i = 0; i < batches->len; i++)
    {
      BtBatch *batch = &g_array_index (batches, BtBatch, i);

      g_array_append_vals (assembly->marks, batch->marks->data, batch->marks->len);
      g_array_unref (batch->marks);
      bt_arena_adopt (assembly->arena, batch->arena);
      if (!first)
        first = g_steal_pointer (&batch->error);
      g_clear_error (&batch->error);
    }
  return first;
}

BtResult *
bt_assemble (BtTruth *truth, const BtSettings *settings, double tolerance, int pieces,
             const BtContext *context, GError **error)
{
  const BtMethod *method = settings->method;
  BtAssembly *assembly = assembly_new (truth, settings);
  g_autoptr (BtResult) result = &assembly->result;
  g_autoptr (GArray) batches = share_out (assembly);
  g_autoptr (GError) failure = NULL;
  gboolean converts = method->job == BT_JOB_OFFSET && settings->distance == 0;
  BtFit fit = {
    .tolerance = tolerance,
    .degree = bt_method_degree (method, settings->degree),
    .pieces = pieces,
    .context = context,
    .counted = settings->pieces > 0,
  };
  Work work = { { .method = method, .fit = fit, .own_start = !converts }, batches };

  bt_context_for_each (context, batches->len, fit_batch, &work);
  failure = gather (assembly, batches);
  if (g_cancellable_set_error_if_cancelled (context->cancellable, error))
    return NULL;
  if (failure)
    {
      g_propagate_error (error, g_steal_pointer (&failure));
      return NULL;
    }
  bt_assembly_sum_up (assembly);
  return g_steal_pointer (&result);
}
