/* Shrinks a piece of curve, and finds the slope of its error on logarithmic axes. */
#include "engine/convergence.h"

#include "engine/compare.h"
#include "geom/builder.h"
#include "geom/limits.h"

/* The piece shrinks about this share of its stretch. Drawn curves tend to be symmetric about their
 * middle, where the leading term of the error vanishes and the order would come out too high. */
#define CENTRE 0.382

/* Each piece is this share of the one before: small enough steps for a method of order 12 to have
 * several between its first error and the floor. */
#define SHRINK 0.75

/* Errors below this share of the coordinates are mostly rounding. It is a little above the least
 * tolerance, down to which the search for the least error of a count goes. */
#define ERROR_FLOOR (2 * BT_MIN_RELATIVE_TOLERANCE)

/* The slope is fitted to this many of the shortest pieces. */
#define FITTED_POINTS 3

/* A biarc is two pieces, and no method needs more for a short stretch. */
#define MOST_PIECES 2

/* A part of a source span with no inflection in it, nor a cusp of it or of its offset. */
typedef struct
{
  BtSpan span;
  double t0, t1;
  double distance; /* to the left */
} Specimen;

static gboolean
is_approximated (const BtStretch *stretch, BtJob job)
{
  return job == BT_JOB_CIRCLE ? bt_span_is_arc (&stretch->span) : !bt_stretch_is_exact (stretch);
}

/* How much the middle half bends away from its chord, as an area. The whole may be a loop. */
static double
bend (const Specimen *specimen)
{
  double quarter = (specimen->t1 - specimen->t0) / 4;
  BtVec start = bt_span_point (&specimen->span, specimen->t0 + quarter);
  BtVec middle = bt_span_point (&specimen->span, specimen->t0 + 2 * quarter);
  BtVec end = bt_span_point (&specimen->span, specimen->t1 - quarter);

  return fabs (bt_vec_cross (bt_vec_sub (middle, start), bt_vec_sub (end, start)));
}

static void
consider_stretch (const BtStretch *stretch, Specimen *best, double *most)
{
  double cuts[BT_MAX_SPAN_FEATURES + 1];
  int n_cuts = bt_stretch_is_exact (stretch) ? 0 : bt_span_inflections (&stretch->span, cuts);

  cuts[n_cuts] = 1;
  for (int i = 0; i <= n_cuts; i++)
    {
      Specimen part = { stretch->span, fmax (stretch->t0, i > 0 ? cuts[i - 1] : 0),
                        fmin (stretch->t1, cuts[i]), stretch->distance };
      double size = part.t1 > part.t0 ? bend (&part) : 0;

      if (size > *most)
        {
          *most = size;
          *best = part;
        }
    }
}

/* The most bent of the outcome, which borrows from it. */
static gboolean
choose_specimen (const BtOutcome *outcome, Specimen *specimen)
{
  BtJob job = outcome->analysis->settings.method->job;
  double most = 0;

  for (int i = 0; i < outcome->n_parts; i++)
    for (int j = 0; j < outcome->parts[i]->result->n_paths; j++)
      {
        const BtTrack *track = &outcome->parts[i]->result->paths[j].track;

        for (int k = 0; k < track->n_stretches; k++)
          if (is_approximated (&track->stretches[k], job))
            consider_stretch (&track->stretches[k], specimen, &most);
      }
  return most > 0;
}

/* That share of the specimen, moved to the origin, where rounding errors are least. */
static BtPath *
cut_piece (const Specimen *specimen, double share)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  g_autoptr (BtPath) path = NULL;
  double centre = specimen->t0 + CENTRE * (specimen->t1 - specimen->t0);

  bt_builder_add_part (builder, &specimen->span, centre + share * (specimen->t0 - centre),
                       centre + share * (specimen->t1 - centre));
  path = bt_builder_finish (builder, FALSE);
  return bt_path_transform (
      path, bt_affine_translation (bt_vec_scale (bt_span_point (&specimen->span, centre), -1)));
}

/* The result with the fewest pieces that the method can do with, or NULL. */
static BtResult *
approximate_piece (BtPath *piece, BtSettings settings, const BtContext *context)
{
  BtSource source = { piece };
  BtResult *result = NULL;

  for (settings.pieces = 1; settings.pieces <= MOST_PIECES && !result; settings.pieces++)
    result = bt_approximate (&source, 1, &settings, context, NULL);
  return result;
}

/* Least squares on the logarithms. */
static double
fit_slope (const BtVec *points, int count)
{
  BtVec mean = { 0, 0 };
  double spread = 0, covariance = 0;

  for (int i = 0; i < count; i++)
    mean = bt_vec_step (mean, bt_vec (log (points[i].x), log (points[i].y)), 1.0 / count);
  for (int i = 0; i < count; i++)
    {
      spread += bt_square (log (points[i].x) - mean.x);
      covariance += (log (points[i].x) - mean.x) * (log (points[i].y) - mean.y);
    }
  return covariance / spread;
}

static BtConvergence
measure_method (const Specimen *specimen, const BtSettings *settings, const BtContext *context)
{
  const BtMethod *method = settings->method;
  BtConvergence line = { .settings = *settings, .order = NAN };
  BtSettings raw = bt_settings_default (method->job);

  raw.method = method;
  raw.degree = settings->degree;
  raw.distance = specimen->distance;
  raw.raw = TRUE;
  line.theory = method->order (bt_method_degree (method, settings->degree));

  for (int step = 0; step < BT_CONVERGENCE_STEPS; step++)
    {
      g_autoptr (BtPath) piece = cut_piece (specimen, pow (SHRINK, step));
      g_autoptr (BtResult) result = approximate_piece (piece, raw, context);
      double length = bt_path_length (piece);

      if (!result || result->pieces == 0)
        continue;
      if (result->error < ERROR_FLOOR * (fabs (specimen->distance) + length))
        {
          line.exact = line.n_points == 0;
          break;
        }
      line.points[line.n_points++] = bt_vec (length / result->pieces, result->error);
    }
  if (line.n_points >= 2)
    line.order = fit_slope (line.points + MAX (line.n_points - FITTED_POINTS, 0),
                            MIN (line.n_points, FITTED_POINTS));
  return line;
}

GArray *
bt_convergence_measure (const BtOutcome *outcome, const BtContext *context)
{
  g_autoptr (GArray) all = bt_settings_for_each_method (&outcome->analysis->settings);
  GArray *lines = g_array_new (FALSE, FALSE, sizeof (BtConvergence));
  Specimen specimen = { 0 };

  if (!choose_specimen (outcome, &specimen))
    return lines;
  for (guint i = 0; i < all->len; i++)
    {
      BtConvergence line = measure_method (&specimen, &g_array_index (all, BtSettings, i), context);

      g_array_append_val (lines, line);
    }
  return lines;
}
