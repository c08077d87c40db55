/* Runs methods side by side and keeps their figures. */
#include "engine/compare.h"

/* A run shorter than this many seconds mostly times cold caches, so the best of a few counts. */
#define SHORT_RUN 0.01
#define TIMED_RUNS 3

BtSettings
bt_settings_with_method (const BtSettings *settings, const BtMethod *method)
{
  BtSettings own = *settings;

  own.method = method;
  own.degree = method == settings->method ? settings->degree : 0;
  return own;
}

GArray *
bt_settings_for_each_method (const BtSettings *settings)
{
  GArray *all = g_array_new (FALSE, FALSE, sizeof (BtSettings));

  for (const BtMethod *const *method = bt_methods (); *method; method++)
    {
      BtSettings own = bt_settings_with_method (settings, *method);

      if ((*method)->job == settings->method->job)
        g_array_append_val (all, own);
    }
  return all;
}

gint64
bt_result_numbers (const BtResult *result)
{
  gint64 numbers = 2 * (gint64) result->control_points;

  for (int i = 0; i < result->n_paths; i++)
    for (int k = 0; k < result->paths[i].path->n_segments; k++)
      {
        const BtSegment *segment = &result->paths[i].path->segments[k];

        numbers += (segment->weights ? segment->n_points : 0) + bt_segment_n_knots (segment)
                   + (segment->kind == BT_SEGMENT_ARC);
      }
  return numbers;
}

static int
highest_degree (const BtResult *result)
{
  int degree = 0;

  for (int i = 0; i < result->n_paths; i++)
    for (int k = 0; k < result->paths[i].path->n_segments; k++)
      degree = MAX (degree, result->paths[i].path->segments[k].degree);
  return degree > 1 ? degree : 0;
}

BtTrial
bt_trial_run (const GArray *sources, const BtSettings *settings, const BtContext *context)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (BtResult) result =
      bt_approximate ((const BtSource *) sources->data, sources->len, settings, context, &error);
  BtTrial trial = { .settings = *settings, .bound = NAN };

  if (!result)
    {
      trial.refusal = g_strdup (error->message);
      return trial;
    }
  trial.pieces = result->pieces;
  trial.control_points = result->control_points;
  trial.error = result->error;
  trial.bound = result->bound;
  trial.seconds = result->seconds;
  trial.degree = highest_degree (result);
  trial.numbers = bt_result_numbers (result);
  return trial;
}

void
bt_trial_clear (BtTrial *trial)
{
  g_clear_pointer (&trial->refusal, g_free);
}

static BtTrial
run_timed (const GArray *sources, const BtSettings *settings, const BtContext *context)
{
  BtTrial trial = bt_trial_run (sources, settings, context);

  for (int run = 1; run < TIMED_RUNS && !trial.refusal && trial.seconds < SHORT_RUN; run++)
    {
      g_auto (BtTrial) again = bt_trial_run (sources, settings, context);

      if (!again.refusal)
        trial.seconds = fmin (trial.seconds, again.seconds);
    }
  return trial;
}

GArray *
bt_compare_from (const GArray *sources, const BtSettings *settings, int first, double seconds,
                 const BtContext *context)
{
  g_autoptr (GArray) all = bt_settings_for_each_method (settings);
  GArray *trials = g_array_new (FALSE, FALSE, sizeof (BtTrial));

  g_array_set_clear_func (trials, (GDestroyNotify) bt_trial_clear);
  for (guint i = first; i < all->len && seconds >= 0; i++)
    {
      BtTrial trial = run_timed (sources, &g_array_index (all, BtSettings, i), context);

      g_array_append_val (trials, trial);
      seconds -= trial.seconds;
    }
  return trials;
}

GArray *
bt_compare (const GArray *sources, const BtSettings *settings, const BtContext *context)
{
  return bt_compare_from (sources, settings, 0, HUGE_VAL, context);
}
