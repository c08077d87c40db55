/* Fits one segment to a run of spans, for deleting the nodes between them.
 *
 * The unknowns are the lengths of the two handles. Each round projects samples of the run on the
 * cubic and solves for the lengths by least squares. Errors along the cubic count less and less,
 * which turns the slow but safe iteration of Schneider (1990) into Gauss–Newton on
 * the distances. */
#include "doc/refit.h"

#include "doc/net.h"
#include "geom/arc.h"

#define N_SAMPLES 24
#define N_ROUNDS 16
#define N_PROJECTION_STEPS 3

/* What is left of the weight of errors along the curve after each round. */
#define DAMPING 0.3

/* The limits of a handle, as shares of the run's length. */
#define SHORTEST_HANDLE 1e-3
#define LONGEST_HANDLE 2.0

/* Arcs lie on one circle if their curvatures and directions agree to this share. */
#define CIRCLE_SLOP 1e-6

/* A cubic fit has up to three local optima: even handles, or either one long. */
static const double STARTS[][2] = { { 1.0 / 3, 1.0 / 3 }, { 0.6, 0.1 }, { 0.1, 0.6 } };

typedef struct
{
  const BtPath *path;
  int first, count;
} Run;

typedef struct
{
  BtVec start, end;
  BtVec out, back; /* the handles' directions */
  double length;
  BtVec samples[N_SAMPLES];
  BtPlace places[N_SAMPLES]; /* of the samples, with spans counted along the run */
} Target;

typedef struct
{
  BtVec points[4];
  double t[N_SAMPLES];
  double misfit;
} Fit;

static const BtSpan *
run_span (const Run *run, int index)
{
  return &run->path->spans[(run->first + index) % run->path->n_spans];
}

static gboolean
is_polyline (const Run *run)
{
  for (int i = 0; i < run->count; i++)
    if (!bt_span_is_line (run_span (run, i)))
      return FALSE;
  return TRUE;
}

/* The sweep of a run that is one arc of less than a whole turn, and else 0. */
static double
sweep_as_one_arc (const Run *run)
{
  double sweep = 0;

  for (int i = 0; i < run->count; i++)
    {
      const BtSpan *arc = run_span (run, i);
      const BtSpan *before = run_span (run, MAX (i - 1, 0));

      if (!bt_span_is_arc (arc)
          || !(fabs (bt_arc_curvature (arc) / bt_arc_curvature (before) - 1) < CIRCLE_SLOP)
          || bt_vec_distance (bt_span_tangent (arc, 0), bt_span_tangent (before, i > 0))
                 > CIRCLE_SLOP)
        return 0;
      sweep += bt_arc_sweep (arc);
    }
  return fabs (sweep) < 2 * G_PI * (1 - CIRCLE_SLOP) ? sweep : 0;
}

static double
sample_share (int index)
{
  return (index + 1.0) / (N_SAMPLES + 1);
}

static Target
sample_run (const Run *run)
{
  const BtSpan *first = run_span (run, 0), *last = run_span (run, run->count - 1);
  g_autofree double *lengths = g_new0 (double, run->count);
  Target target = { bt_span_start (first), bt_span_end (last), bt_span_tangent (first, 0),
                    bt_vec_scale (bt_span_tangent (last, 1), -1) };
  double passed = 0;

  for (int i = 0; i < run->count; i++)
    target.length += lengths[i] = bt_span_length (run_span (run, i), 0, 1);
  for (int i = 0, span = 0; i < N_SAMPLES; i++)
    {
      double wanted = sample_share (i) * target.length;

      while (span < run->count - 1 && passed + lengths[span] < wanted)
        passed += lengths[span++];
      target.places[i] =
          (BtPlace){ span, bt_span_at_length (run_span (run, span), wanted - passed) };
      target.samples[i] = bt_span_point (run_span (run, span), target.places[i].t);
    }
  return target;
}

static void
set_handles (Fit *fit, const Target *target, double out, double back)
{
  double least = SHORTEST_HANDLE * target->length, most = LONGEST_HANDLE * target->length;

  fit->points[0] = target->start;
  fit->points[1] = bt_vec_step (target->start, target->out, CLAMP (out, least, most));
  fit->points[2] = bt_vec_step (target->end, target->back, CLAMP (back, least, most));
  fit->points[3] = target->end;
}

static void
project_samples (Fit *fit, const Target *target)
{
  BtSpan cubic = { 3, fit->points };

  fit->misfit = 0;
  for (int i = 0; i < N_SAMPLES; i++)
    {
      BtVec miss;

      for (int step = 0; step < N_PROJECTION_STEPS; step++)
        {
          BtJet jet = bt_span_jet (&cubic, fit->t[i]);
          double speed_squared = bt_vec_dot (jet.velocity, jet.velocity);
          double ahead = bt_vec_dot (bt_vec_sub (target->samples[i], jet.point), jet.velocity);

          if (speed_squared > 0)
            fit->t[i] = CLAMP (fit->t[i] + ahead / speed_squared, 0, 1);
        }
      miss = bt_vec_sub (bt_span_point (&cubic, fit->t[i]), target->samples[i]);
      fit->misfit += bt_vec_dot (miss, miss);
    }
}

static void
improve_handles (Fit *fit, const Target *target, double along_weight)
{
  BtSpan cubic = { 3, fit->points };
  double aa = 0, ab = 0, bb = 0, ar = 0, br = 0, determinant;

  for (int i = 0; i < N_SAMPLES; i++)
    {
      double t = fit->t[i];
      BtVec tangent = bt_span_tangent (&cubic, t);
      BtVec a = bt_vec_in_frame (bt_vec_scale (target->out, 3 * t * bt_square (1 - t)), tangent);
      BtVec b = bt_vec_in_frame (bt_vec_scale (target->back, 3 * t * t * (1 - t)), tangent);
      BtVec r =
          bt_vec_in_frame (bt_vec_sub (target->samples[i], bt_span_point (&cubic, t)), tangent);

      aa += along_weight * a.x * a.x + a.y * a.y;
      ab += along_weight * a.x * b.x + a.y * b.y;
      bb += along_weight * b.x * b.x + b.y * b.y;
      ar += along_weight * a.x * r.x + a.y * r.y;
      br += along_weight * b.x * r.x + b.y * r.y;
    }
  determinant = aa * bb - ab * ab;
  if (determinant > 0)
    set_handles (
        fit, target,
        bt_vec_distance (fit->points[0], fit->points[1]) + (ar * bb - br * ab) / determinant,
        bt_vec_distance (fit->points[3], fit->points[2]) + (br * aa - ar * ab) / determinant);
}

static void
iterate (Fit *fit, const Target *target, Fit *best)
{
  for (int round = 0; round < N_ROUNDS; round++)
    {
      project_samples (fit, target);
      if (fit->misfit < best->misfit)
        *best = *fit;
      improve_handles (fit, target, pow (DAMPING, round));
    }
}

static double
speed (const Run *run, int span, double t)
{
  return bt_vec_length (bt_span_jet (run_span (run, span), t).velocity);
}

/* The start that is exact if the run was cut from one cubic: each span gets the share of the
 * parameter with which the speed is continuous. Returns FALSE where a speed vanishes. */
static gboolean
start_as_one_cubic (Fit *fit, const Target *target, const Run *run)
{
  g_autofree double *ends = g_new0 (double, run->count + 1);
  double share = 1, whole;

  for (int i = 0; i < run->count; i++)
    {
      if (i > 0)
        share *= speed (run, i, 0) / speed (run, i - 1, 1);
      ends[i + 1] = ends[i] + share;
    }
  whole = ends[run->count];
  if (!isfinite (whole) || share == 0)
    return FALSE;

  set_handles (fit, target, speed (run, 0, 0) * whole / 3,
               speed (run, run->count - 1, 1) * whole / share / 3);
  for (int i = 0; i < N_SAMPLES; i++)
    {
      BtPlace place = target->places[i];

      fit->t[i] = ((1 - place.t) * ends[place.span] + place.t * ends[place.span + 1]) / whole;
    }
  return TRUE;
}

static Fit
fit_cubic (const Run *run)
{
  Target target = sample_run (run);
  Fit fit, best = { .misfit = HUGE_VAL };

  if (start_as_one_cubic (&fit, &target, run))
    iterate (&fit, &target, &best);
  for (gsize start = 0; start < G_N_ELEMENTS (STARTS); start++)
    {
      set_handles (&fit, &target, STARTS[start][0] * target.length,
                   STARTS[start][1] * target.length);
      for (int i = 0; i < N_SAMPLES; i++)
        fit.t[i] = sample_share (i);
      iterate (&fit, &target, &best);
    }
  return best;
}

BtSegment
bt_refit (BtArena *arena, const BtPath *path, int first_span, int n_spans)
{
  Run run = { path, first_span, n_spans };
  BtVec ends[2] = { bt_span_start (run_span (&run, 0)),
                    bt_span_end (run_span (&run, n_spans - 1)) };
  double sweep = sweep_as_one_arc (&run);
  Fit fit;

  if (sweep != 0 || is_polyline (&run))
    return bt_segment_of_span (arena, &(BtSpan){ 1, ends, NULL, bt_bulge_of_sweep (sweep) });
  fit = fit_cubic (&run);
  return bt_segment_of_span (arena, &(BtSpan){ 3, fit.points });
}
