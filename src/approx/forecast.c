/* A stretch takes about its *load*, (size / tolerance)^(1 / order), in pieces. The sample is drawn
 * in proportion to load, so pieces per load vary little within it, whatever the mix of sizes. */
#include "approx/forecast.h"

#include "approx/batch.h"
#include "approx/runs.h"

#define N_SAMPLES 32

/* A forecast isn't worth its time unless this many pieces per load would be of interest. Most
 * methods take less than one, but `polygon` takes about four at fine tolerances. */
#define MOST_PIECES_PER_LOAD 8

/* What a stretch may save when it is fitted together with its neighbours. */
#define END_PIECES 2

/* How many standard errors are taken off the sample's mean. */
#define CAUTION 4

/* A fit of one stretch costs as much as fitting it for good, so few stretches aren't sampled. */
#define LEAST_STRETCHES (8 * N_SAMPLES)

typedef struct
{
  const BtStretch *stretch;
  double load;
} Candidate;

static double
load_of (const BtStretch *stretch, double tolerance, int order)
{
  double size = bt_box_diagonal (bt_span_hull (&stretch->span)) + fabs (stretch->distance);

  return pow (size / tolerance, 1.0 / order) * (stretch->t1 - stretch->t0);
}

/* Returns their total load. */
static double
list_candidates (const BtTruth *truth, const BtSettings *settings, int order, GArray *candidates)
{
  double total = 0;

  for (guint i = 0; i < truth->tracks->len; i++)
    {
      const BtTrack *track = &g_array_index (truth->tracks, BtTrack, i);

      for (int k = 0; k < track->n_stretches; k++)
        if (bt_method_fits (settings->method, &track->stretches[k]))
          {
            Candidate candidate = { &track->stretches[k],
                                    load_of (&track->stretches[k], settings->tolerance, order) };

            g_array_append_val (candidates, candidate);
            total += candidate.load;
          }
    }
  return total;
}

/* A stretch that can't be fitted counts as nothing; the real fit will say why. */
static int
count_pieces (const BtStretch *stretch, const BtSettings *settings, const BtContext *context)
{
  g_autoptr (BtArena) arena = bt_arena_new ();
  g_autoptr (GArray) marks = g_array_new (FALSE, FALSE, sizeof (BtMark));
  BtResultPath fitted = { 0 };
  BtBatch batch = { &(BtTrack){ stretch, 1 }, 1, 0, &fitted, marks, arena };
  BtTask task = {
    .method = settings->method,
    .fit.tolerance = settings->tolerance,
    .fit.degree = bt_method_degree (settings->method, settings->degree),
    .fit.context = context,
  };

  bt_batch_fit (&batch, &task);
  g_clear_error (&batch.error);
  g_clear_pointer (&fitted.path, bt_path_unref);
  return MAX (task.n_pieces - END_PIECES, 0);
}

/* The places don't follow a rhythm that the drawing could share, and are the same each time. */
static double
least_pieces_per_load (const GArray *candidates, double total, const BtSettings *settings,
                       const BtContext *context)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (0);
  const Candidate *candidate = (const Candidate *) candidates->data;
  const Candidate *last = candidate + candidates->len - 1;
  double passed = 0, sum = 0, squares = 0, variance;

  for (int i = 0; i < N_SAMPLES; i++)
    {
      double place = (i + g_rand_double (rand)) * total / N_SAMPLES;
      double ratio;

      while (candidate < last && passed + candidate->load <= place)
        passed += candidate++->load;
      ratio = count_pieces (candidate->stretch, settings, context) / candidate->load;
      sum += ratio;
      squares += bt_square (ratio);
    }
  variance = fmax (squares - bt_square (sum) / N_SAMPLES, 0) / (N_SAMPLES - 1);
  return fmax (sum / N_SAMPLES - CAUTION * sqrt (variance / N_SAMPLES), 0);
}

static gboolean
has_many_stretches (const BtTruth *truth)
{
  int count = 0;

  for (guint i = 0; i < truth->tracks->len && count < LEAST_STRETCHES; i++)
    count += g_array_index (truth->tracks, BtTrack, i).n_stretches;
  return count >= LEAST_STRETCHES;
}

double
bt_forecast_pieces (const BtTruth *truth, const BtSettings *settings, double of_interest,
                    const BtContext *context)
{
  int order = settings->method->order (bt_method_degree (settings->method, settings->degree));
  g_autoptr (GArray) candidates = NULL;
  double total;

  if (order == 0 || !has_many_stretches (truth))
    return 0;
  candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));
  total = list_candidates (truth, settings, order, candidates);
  if (total * MOST_PIECES_PER_LOAD <= of_interest)
    return 0;
  return total * least_pieces_per_load (candidates, total, settings, context);
}
