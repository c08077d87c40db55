/* From a document to its results: each analysis is cut into clusters, those that the cache doesn't
 * know are computed, and the parts are put together. */
#include "engine/compute.h"

#include "approx/approximate.h"
#include "engine/cluster.h"
#include "geom/arena.h"
#include "geom/limits.h"

#include <glib/gi18n.h>

/* A cluster of this many paths keeps all cores busy by itself. Smaller ones run side by side. */
#define LARGE_CLUSTER 32

typedef struct Round Round;
typedef struct Plan Plan;

/* One cluster of one analysis. */
typedef struct
{
  Round *round;
  Plan *plan;
  BtPartKey key;
  BtPart *part;
  GError *failure;
  int spans;   /* a measure of the work */
  double done; /* the share of it that has been reported */
} Task;

/* The tasks of one analysis. */
struct Plan
{
  BtAnalysis *analysis;
  Task *tasks;
  int n_tasks;
  GError *failure;
  int pieces; /* so far; atomic */
};

struct Round
{
  BtContext context;
  BtArena *arena;
  GPtrArray *small, *large; /* the tasks to compute */

  GMutex progress_lock;
  double spans, spans_done;
};

/* Groups are numbered anew, so that a key doesn't depend on the shapes outside its cluster. */
static void
task_add_source (Task *task, BtSource source, BtId shape)
{
  BtSource *sources = (BtSource *) task->key.sources;
  BtId *shapes = (BtId *) task->key.shapes;
  int n = task->key.n_sources++;

  source.group = n == 0 ? 0 : sources[n - 1].group + (shapes[n - 1] != shape);
  sources[n] = source;
  shapes[n] = shape;
  task->spans += source.path->n_spans;
}

static void
plan_tasks (Plan *plan, Round *round, const BtDocument *document)
{
  const BtAnalysis *analysis = plan->analysis;
  g_autoptr (GPtrArray) shapes = bt_analysis_shapes (document, analysis);
  g_autoptr (GArray) all = bt_analysis_sources (document, analysis);
  const BtSource *sources = (const BtSource *) all->data;
  g_autofree int *cluster = g_new (int, all->len);
  g_autofree int *sizes = g_new0 (int, all->len);

  plan->n_tasks = bt_cluster_sources (sources, all->len, &analysis->settings, cluster);
  plan->tasks = g_new (Task, plan->n_tasks);
  for (guint i = 0; i < all->len; i++)
    sizes[cluster[i]]++;

  for (int i = 0; i < plan->n_tasks; i++)
    plan->tasks[i] = (Task){
      .round = round,
      .plan = plan,
      .key.settings = analysis->settings,
      .key.keep_discarded = (analysis->show & BT_SHOW_DISCARDED) != 0,
      .key.sources = bt_arena_array (round->arena, BtSource, sizes[i]),
      .key.shapes = bt_arena_array (round->arena, BtId, sizes[i]),
    };
  for (guint i = 0; i < all->len; i++)
    {
      const BtShape *shape = shapes->pdata[sources[i].group];

      task_add_source (&plan->tasks[cluster[i]], sources[i], shape->id);
    }
}

static void
queue_unknown_tasks (Plan *plan, Round *round, BtPartCache *cache)
{
  for (int i = 0; i < plan->n_tasks; i++)
    {
      Task *task = &plan->tasks[i];

      if (cache && bt_part_cache_lookup (cache, &task->key, &task->part, &task->failure))
        {
          plan->pieces += task->part ? task->part->result->pieces : 0;
          continue;
        }
      g_ptr_array_add (task->key.n_sources >= LARGE_CLUSTER ? round->large : round->small, task);
      round->spans += task->spans;
    }
}

static void
report_progress (double done, gpointer data)
{
  Task *task = data;
  Round *round = task->round;
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&round->progress_lock);

  if (done <= task->done || !round->context.progress)
    return;

  round->spans_done += (done - task->done) * task->spans;
  task->done = done;
  round->context.progress (fmin (round->spans_done / round->spans, 1),
                           round->context.progress_data);
}

static void
run_task (Task *task, gboolean parallel)
{
  const BtPartKey *key = &task->key;
  BtContext context = task->round->context;
  g_autoptr (BtResult) result = NULL;

  if (g_cancellable_is_cancelled (context.cancellable)
      || g_atomic_int_get (&task->plan->pieces) > BT_MAX_PIECES)
    return;

  context.parallel = context.parallel && parallel;
  context.keep_discarded = key->keep_discarded;
  context.progress = report_progress;
  context.progress_data = task;
  result = bt_approximate (key->sources, key->n_sources, &key->settings, &context, &task->failure);

  if (result)
    {
      task->part = bt_part_new (key->sources, key->shapes, key->n_sources, result);
      g_atomic_int_add (&task->plan->pieces, result->pieces);
    }
  else if (g_error_matches (task->failure, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    g_clear_error (&task->failure);
  report_progress (1, task);
}

static void
run_small_task (int index, gpointer data)
{
  Round *round = data;

  run_task (round->small->pdata[index], FALSE);
}

static void
run_tasks (Round *round)
{
  if (round->small->len == 1)
    run_task (round->small->pdata[0], TRUE);
  else
    bt_context_for_each (&round->context, round->small->len, run_small_task, round);

  for (guint i = 0; i < round->large->len; i++)
    run_task (round->large->pdata[i], TRUE);
}

static void
store_tasks (const GPtrArray *tasks, BtPartCache *cache)
{
  for (guint i = 0; i < tasks->len; i++)
    {
      const Task *task = tasks->pdata[i];

      if (task->part || task->failure)
        bt_part_cache_store (cache, &task->key, task->part, task->failure);
    }
}

/* Among several shapes, says which one is at fault. */
static GError *
task_failure (const Task *task, const BtDocument *document)
{
  const BtPartKey *key = &task->key;
  const GError *cause = task->failure;

  if (task->plan->analysis->n_shapes == 1 || key->shapes[0] != key->shapes[key->n_sources - 1])
    return g_error_copy (cause);

  /* Translators: the name of a shape, and a whole sentence on what is wrong with it */
  return g_error_new (cause->domain, cause->code, _ ("“%s”: %s"),
                      bt_document_shape (document, key->shapes[0])->name, cause->message);
}

static GError *
find_failure (const Plan *plan, const BtDocument *document)
{
  gboolean finished = TRUE;

  if (plan->pieces > BT_MAX_PIECES)
    return g_error_new (BT_ERROR, BT_ERROR_LIMIT, _ ("The result would have more than %d pieces"),
                        BT_MAX_PIECES);

  for (int i = 0; i < plan->n_tasks; i++)
    {
      if (plan->tasks[i].failure)
        return task_failure (&plan->tasks[i], document);
      finished = finished && plan->tasks[i].part;
    }
  return finished ? NULL
                  : g_error_new_literal (G_IO_ERROR, G_IO_ERROR_CANCELLED,
                                         _ ("The computation was stopped"));
}

/* Returns the new outcome, and clears the plan. */
static BtOutcome *
plan_finish (Plan *plan, const BtDocument *document)
{
  g_autoptr (GPtrArray) parts = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_part_unref);
  g_autoptr (GError) failure = plan->failure ? plan->failure : find_failure (plan, document);

  for (int i = 0; i < plan->n_tasks; i++)
    {
      if (plan->tasks[i].part)
        g_ptr_array_add (parts, plan->tasks[i].part);
      g_clear_error (&plan->tasks[i].failure);
    }
  g_free (plan->tasks);
  return bt_outcome_new (document, plan->analysis, (BtPart **) parts->pdata,
                         failure ? 0 : parts->len, failure);
}

BtResults *
bt_compute (BtDocument *document, const BtContext *context, BtPartCache *cache)
{
  gint64 start = g_get_monotonic_time ();
  g_autoptr (BtArena) arena = bt_arena_new ();
  g_autoptr (GPtrArray) small = g_ptr_array_new ();
  g_autoptr (GPtrArray) large = g_ptr_array_new ();
  g_autoptr (GPtrArray) outcomes =
      g_ptr_array_new_with_free_func ((GDestroyNotify) bt_outcome_unref);
  g_autofree Plan *plans = g_new0 (Plan, document->n_analyses);
  Round round = { context ? *context : (BtContext){ 0 }, arena, small, large };

  for (int i = 0; i < document->n_analyses; i++)
    {
      plans[i].analysis = document->analyses[i];
      if (bt_settings_check (&plans[i].analysis->settings, &plans[i].failure))
        plan_tasks (&plans[i], &round, document);
      queue_unknown_tasks (&plans[i], &round, cache);
    }

  g_mutex_init (&round.progress_lock);
  run_tasks (&round);
  g_mutex_clear (&round.progress_lock);

  if (cache)
    {
      store_tasks (small, cache);
      store_tasks (large, cache);
      bt_part_cache_end_round (cache);
    }
  for (int i = 0; i < document->n_analyses; i++)
    g_ptr_array_add (outcomes, plan_finish (&plans[i], document));

  return bt_results_new (document, (BtOutcome **) outcomes->pdata,
                         (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC);
}
