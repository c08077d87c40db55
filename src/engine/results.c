/* Parts, outcomes and results: making them, and telling whether they are still current. */
#include "engine/results.h"

#include "engine/profile.h"

static BtBox
hull_with_tracks (const BtResult *result)
{
  BtBox hull = bt_box_grow (result->hull, result->error);

  for (int i = 0; i < result->n_discarded; i++)
    for (int j = 0; j < result->discarded[i].n_stretches; j++)
      {
        const BtStretch *stretch = &result->discarded[i].stretches[j];

        hull = bt_box_union (hull,
                             bt_box_grow (bt_span_hull (&stretch->span), fabs (stretch->distance)));
      }
  return hull;
}

BtPart *
bt_part_new (const BtSource *sources, const BtId *shapes, int n_sources, BtResult *result)
{
  BtPart *part = g_atomic_rc_box_new (BtPart);

  *part = (BtPart){
    .n_sources = n_sources,
    .sources = g_memdup2 (sources, n_sources * sizeof *sources),
    .shapes = g_memdup2 (shapes, n_sources * sizeof *shapes),
    .result = bt_result_ref (result),
    .hull = hull_with_tracks (result),
  };
  for (int i = 0; i < n_sources; i++)
    bt_path_ref (sources[i].path);
  return part;
}

BtPart *
bt_part_ref (BtPart *part)
{
  return g_atomic_rc_box_acquire (part);
}

static void
part_clear (gpointer data)
{
  BtPart *part = data;

  for (int i = 0; i < part->n_sources; i++)
    bt_path_unref (part->sources[i].path);
  g_free ((gpointer) part->sources);
  g_free ((gpointer) part->shapes);
  bt_result_unref (part->result);
}

void
bt_part_unref (BtPart *part)
{
  g_atomic_rc_box_release_full (part, part_clear);
}

static void
add_to_totals (BtOutcome *outcome, int index)
{
  const BtResult *result = outcome->parts[index]->result;

  outcome->seconds += result->seconds;
  if (result->n_paths == 0)
    return;

  if (outcome->worst_part < 0 || isnan (result->bound) || result->bound > outcome->bound)
    outcome->bound = result->bound;
  if (outcome->worst_part < 0 || result->error > outcome->error)
    {
      outcome->worst_part = index;
      outcome->error = result->error;
    }
  outcome->n_paths += result->n_paths;
  outcome->pieces += result->pieces;
  outcome->control_points += result->control_points;
  outcome->hull = bt_box_union (outcome->hull, result->hull);
}

BtOutcome *
bt_outcome_new (const BtDocument *document, BtAnalysis *analysis, BtPart *const *parts, int n_parts,
                const GError *failure)
{
  BtOutcome *outcome = g_atomic_rc_box_new (BtOutcome);
  GPtrArray *shapes = bt_analysis_shapes (document, analysis);
  BtBox *hulls = g_new (BtBox, n_parts);

  *outcome = (BtOutcome){
    .analysis = bt_analysis_ref (analysis),
    .n_shapes = shapes->len,
    .failure = failure ? g_error_copy (failure) : NULL,
    .n_parts = n_parts,
    .parts = g_memdup2 (parts, n_parts * sizeof *parts),
    .hulls = hulls,
    .bound = NAN,
    .worst_part = -1,
    .hull = bt_box_empty (),
  };
  outcome->shapes = (BtShape **) g_ptr_array_free (shapes, FALSE);
  for (int i = 0; i < outcome->n_shapes; i++)
    bt_shape_ref (outcome->shapes[i]);

  for (int i = 0; i < n_parts; i++)
    {
      hulls[i] = bt_part_ref (parts[i])->hull;
      add_to_totals (outcome, i);
    }
  if (outcome->worst_part >= 0)
    outcome->worst_point = bt_sample_worst (parts[outcome->worst_part]->result).point;
  return outcome;
}

BtOutcome *
bt_outcome_ref (BtOutcome *outcome)
{
  return g_atomic_rc_box_acquire (outcome);
}

static void
outcome_clear (gpointer data)
{
  BtOutcome *outcome = data;

  for (int i = 0; i < outcome->n_shapes; i++)
    bt_shape_unref (outcome->shapes[i]);
  for (int i = 0; i < outcome->n_parts; i++)
    bt_part_unref (outcome->parts[i]);
  g_free ((gpointer) outcome->shapes);
  g_free ((gpointer) outcome->parts);
  g_free ((gpointer) outcome->hulls);
  g_clear_error ((GError **) &outcome->failure);
  bt_analysis_unref (outcome->analysis);
}

void
bt_outcome_unref (BtOutcome *outcome)
{
  g_atomic_rc_box_release_full (outcome, outcome_clear);
}

const BtResultPath *
bt_outcome_path (const BtOutcome *outcome, int index, const BtPart **part)
{
  for (int i = 0; i < outcome->n_parts && index >= 0; i++)
    {
      const BtResult *result = outcome->parts[i]->result;

      if (index < result->n_paths)
        {
          if (part)
            *part = outcome->parts[i];
          return &result->paths[index];
        }
      index -= result->n_paths;
    }
  return NULL;
}

GPtrArray *
bt_outcome_paths (const BtOutcome *outcome)
{
  GPtrArray *paths = bt_path_array_new ();

  for (int i = 0; i < outcome->n_parts; i++)
    {
      const BtResult *result = outcome->parts[i]->result;

      for (int j = 0; j < result->n_paths; j++)
        g_ptr_array_add (paths, bt_path_ref (result->paths[j].path));
    }
  return paths;
}

static gboolean
same_curves (const BtShape *a, const BtShape *b)
{
  if (a == b)
    return TRUE;
  if (a->id != b->id || a->fill_rule != b->fill_rule || a->n_paths != b->n_paths)
    return FALSE;

  for (int i = 0; i < a->n_paths; i++)
    if (a->paths[i] != b->paths[i])
      return FALSE;
  return TRUE;
}

gboolean
bt_outcome_is_current (const BtOutcome *outcome, const BtDocument *document)
{
  const BtAnalysis *analysis = bt_document_analysis (document, outcome->analysis->id);
  g_autoptr (GPtrArray) shapes = NULL;

  if (!analysis || !bt_settings_equal (&analysis->settings, &outcome->analysis->settings))
    return FALSE;

  shapes = bt_analysis_shapes (document, analysis);
  if ((int) shapes->len != outcome->n_shapes)
    return FALSE;
  for (int i = 0; i < outcome->n_shapes; i++)
    if (!same_curves (outcome->shapes[i], shapes->pdata[i]))
      return FALSE;
  return TRUE;
}

BtResults *
bt_results_new (BtDocument *document, BtOutcome *const *outcomes, double seconds)
{
  BtResults *results = g_atomic_rc_box_new (BtResults);

  *results = (BtResults){
    .document = bt_document_ref (document),
    .n_outcomes = document->n_analyses,
    .outcomes = g_memdup2 (outcomes, document->n_analyses * sizeof *outcomes),
    .seconds = seconds,
  };
  for (int i = 0; i < results->n_outcomes; i++)
    bt_outcome_ref (outcomes[i]);
  return results;
}

BtResults *
bt_results_ref (BtResults *results)
{
  return g_atomic_rc_box_acquire (results);
}

static void
results_clear (gpointer data)
{
  BtResults *results = data;

  for (int i = 0; i < results->n_outcomes; i++)
    bt_outcome_unref (results->outcomes[i]);
  g_free ((gpointer) results->outcomes);
  bt_document_unref (results->document);
}

void
bt_results_unref (BtResults *results)
{
  g_atomic_rc_box_release_full (results, results_clear);
}

BtOutcome *
bt_results_outcome (const BtResults *results, BtId analysis)
{
  for (int i = 0; results && i < results->n_outcomes; i++)
    if (results->outcomes[i]->analysis->id == analysis)
      return results->outcomes[i];
  return NULL;
}
