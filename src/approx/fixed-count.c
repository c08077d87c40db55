/* A result with a given number of pieces: the least tolerance that needs no more is searched for,
 * and pieces are cut in place to make up what is missing. */
#include "approx/assembly.h"

#include <glib/gi18n.h>

#include "approx/runs.h"
#include "geom/builder.h"
#include "geom/limits.h"
#include "geom/maximize.h"

/* The search ends when it knows the tolerance to this ratio. */
#define TOLERANCE_RATIO 1.005

/* Until a tolerance has needed too many pieces, each try is at least this much finer. */
#define LEAST_DESCENT 2

/* The place of a cut on the track is sought among this many samples, then to this precision. */
#define CUT_SAMPLES 32
#define CUT_PRECISION 1e-6

typedef struct
{
  const BtTrack *track;
  BtVec point;
} Cut;

static double
closeness (double u, gpointer data)
{
  const Cut *cut = data;
  BtVec arm = bt_vec_sub (bt_track_point (cut->track, u), cut->point);

  return -bt_vec_dot (arm, arm);
}

static double
place_of (Cut cut, double u0, double u1)
{
  BtPeak samples[CUT_SAMPLES + 1];
  int best = 0;

  for (int i = 0; i <= CUT_SAMPLES; i++)
    {
      samples[i].x = u0 + (u1 - u0) * i / CUT_SAMPLES;
      samples[i].value = closeness (samples[i].x, &cut);
      best = samples[i].value > samples[best].value ? i : best;
    }
  return bt_maximize (closeness, &cut, samples[MAX (best - 1, 0)], samples[best],
                      samples[MIN (best + 1, CUT_SAMPLES)], CUT_PRECISION)
      .x;
}

/* The parts keep the error of the whole, which none of them exceeds. */
static void
add_parts (BtBuilder *builder, GArray *pieces, const BtResultPath *own, int index, int count)
{
  const BtSpan *span = &own->path->spans[index];
  BtVec *points = g_newa (BtVec, span->degree + 1);
  double *weights = g_newa (double, span->degree + 1);
  BtPiece part = own->pieces[index];

  for (int i = 1; i <= count; i++)
    {
      double t = (double) i / count;
      BtSpan cut = bt_span_part (span, (i - 1.0) / count, t, points, weights);

      points[0] = bt_span_point (span, (i - 1.0) / count);
      points[span->degree] = bt_span_point (span, t);
      bt_builder_add_span (builder, &cut);
      part.u1 = own->pieces[index].u1;
      if (i < count)
        part.u1 = place_of ((Cut){ &own->track, bt_builder_current (builder) }, part.u0, part.u1);
      g_array_append_val (pieces, part);
      part.u0 = part.u1;
    }
}

/* Spreads the missing pieces evenly over those there are. */
static void
make_up (BtAssembly *assembly, gint64 wanted)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  g_autoptr (GArray) pieces = g_array_new (FALSE, FALSE, sizeof (BtPiece));
  gint64 have = assembly->result.pieces, seen = 0;

  for (int i = 0; i < assembly->result.n_paths; i++)
    {
      BtResultPath *own = &assembly->paths[i];
      g_autoptr (BtPath) old = own->path;

      g_array_set_size (pieces, 0);
      for (int k = 0; k < old->n_spans; k++, seen++)
        add_parts (builder, pieces, own, k,
                   (int) ((seen + 1) * wanted / have - seen * wanted / have));
      own->path = bt_builder_finish (builder, old->closed);
      own->pieces = bt_arena_copy (assembly->arena, pieces->data, pieces->len * sizeof (BtPiece));
    }
  bt_assembly_sum_up (assembly);
}

/* Whether the truth is one circular arc, whose pieces a circle method counts itself. */
static gboolean
is_one_arc (const BtTruth *truth, const BtMethod *method, double tolerance)
{
  const BtTrack *track = (const BtTrack *) truth->tracks->data;

  if (method->job != BT_JOB_CIRCLE || truth->tracks->len != 1
      || !bt_span_is_arc (&track->stretches[0].span))
    return FALSE;
  for (int i = 1; i < track->n_stretches; i++)
    if (bt_starts_run (method, track, i, tolerance))
      return FALSE;
  return TRUE;
}

/* The tolerance to try next: `enough` has few enough pieces, and `too_fine`, if not 0, too many. */
static double
next_tolerance (const BtResult *best, double enough, double too_fine)
{
  const BtMethod *method = best->settings.method;
  int order = method->order (bt_method_degree (method, best->settings.degree));

  if (too_fine > 0)
    return sqrt (enough * too_fine);
  return enough / fmax (LEAST_DESCENT, pow ((double) best->settings.pieces / best->pieces, order));
}

static BtResult *
search (BtTruth *truth, BtResult *coarse, double finest, const BtContext *context, GError **error)
{
  g_autoptr (BtResult) best = bt_result_ref (coarse);
  double enough = fmax (best->error, best->bound), too_fine = 0;

  while (enough > TOLERANCE_RATIO * fmax (too_fine, finest))
    {
      double tolerance = fmax (next_tolerance (best, enough, too_fine), finest);
      g_autoptr (BtResult) tried =
          bt_assemble (truth, &coarse->settings, tolerance, 0, context, NULL);

      if (g_cancellable_set_error_if_cancelled (context->cancellable, error))
        return NULL;
      if (!tried || tried->pieces > coarse->settings.pieces)
        {
          too_fine = tolerance;
          continue;
        }
      enough = fmax (tried->error, tried->bound);
      if (tried->error < best->error)
        {
          bt_result_unref (best);
          best = g_steal_pointer (&tried);
        }
    }
  return g_steal_pointer (&best);
}

BtResult *
bt_fit_count (BtTruth *truth, const BtSettings *settings, double finest, double coarsest,
              const BtContext *context, GError **error)
{
  BtContext quiet = { context->cancellable, context->memo, context->parallel };
  g_autoptr (BtResult) coarse = NULL;
  BtResult *result;

  if (is_one_arc (truth, settings->method, finest))
    return bt_assemble (truth, settings, HUGE_VAL, settings->pieces, context, error);

  coarse = bt_assemble (truth, settings, coarsest, 0, &quiet, error);
  if (!coarse || coarse->pieces == 0)
    return g_steal_pointer (&coarse);
  if (coarse->pieces > settings->pieces)
    {
      bt_fail (error, BT_ERROR_SETTING,
               _ ("The method “%s” needs from %d to %d pieces for this input, not %d"),
               settings->method->name, coarse->pieces, BT_MAX_PIECES, settings->pieces);
      return NULL;
    }

  result = search (truth, coarse, finest, &quiet, error);
  if (result && result->pieces < settings->pieces)
    make_up ((BtAssembly *) result, settings->pieces);
  return result;
}
