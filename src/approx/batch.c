/* From tracks to result paths, and the BtFit that methods add their pieces to. */
#include "approx/batch.h"

#include <glib/gi18n.h>
#include <string.h>

#include "approx/runs.h"
#include "geom/builder.h"
#include "geom/limits.h"

/* Pieces are counted towards the limit in lots, to keep threads off the shared counter. */
#define PIECES_PER_LOT 256

typedef struct
{
  BtFit fit;
  BtTask *task;
  BtBatch *batch;
  BtBuilder *builder;
  GArray *pieces; /* of the current path */
  int uncounted;
  int path_index;
  const BtTrack *track;
  int run_start;
  BtVec start; /* of the current path */
} Fitter;

static void
add_piece (Fitter *fitter, BtPiece piece, double moved)
{
  piece.u0 += fitter->run_start;
  piece.u1 += fitter->run_start;
  piece.worst += fitter->run_start;
  piece.error += fitter->track->slack + moved;
  piece.bound += fitter->track->slack + moved;
  g_array_append_val (fitter->pieces, piece);
  fitter->uncounted++;
}

/* Moving an end of a curve moves none of it farther, except on an arc of more than a half turn. */
static double
leverage (double bulge)
{
  return fmax (1, fabs (bulge));
}

void
bt_fit_add (BtFit *fit, const BtSpan *span, const BtPiece *piece)
{
  Fitter *fitter = (Fitter *) fit;
  BtVec joint = bt_builder_current (fitter->builder);
  BtSpan welded = *span;
  double moved = 0;

  if (fitter->pieces->len == 0)
    fitter->start = bt_span_start (span);
  else if (!bt_vec_equal (joint, bt_span_start (span)))
    {
      BtVec *points = memcpy (g_newa (BtVec, span->degree + 1), span->points,
                              (span->degree + 1) * sizeof (BtVec));
      BtVec shift = bt_vec_sub (joint, points[0]);

      /* The handle goes along, to keep the direction. */
      if (span->degree > 2)
        points[1] = bt_vec_equal (points[1], points[0]) ? joint : bt_vec_add (points[1], shift);
      points[0] = joint;
      welded.points = points;
      moved = bt_vec_length (shift) * leverage (span->bulge);
    }
  bt_builder_add_span (fitter->builder, &welded);
  add_piece (fitter, *piece, moved);
}

void
bt_fit_add_bspline (BtFit *fit, const BtSegment *spline, const BtPiece *pieces, int n_pieces)
{
  Fitter *fitter = (Fitter *) fit;
  g_autofree BtVec *points = g_memdup2 (spline->points, spline->n_points * sizeof (BtVec));
  BtSegment welded = *spline;

  if (fitter->pieces->len == 0)
    fitter->start = points[0];
  else
    points[0] = bt_builder_current (fitter->builder);
  welded.points = points;
  bt_builder_add_segment (fitter->builder, &welded);
  for (int i = 0; i < n_pieces; i++)
    add_piece (fitter, pieces[i], i == 0 ? bt_vec_distance (points[0], spline->points[0]) : 0);
}

void
bt_fit_add_source (BtFit *fit, const BtTrack *run, int index)
{
  const BtStretch *stretch = &run->stretches[index];
  int n = stretch->span.degree + 1;
  BtSpan part = bt_span_part (&stretch->span, stretch->t0, stretch->t1, g_newa (BtVec, n),
                              g_newa (double, n));

  bt_fit_add (fit, &part, &(BtPiece){ index, index + 1, 0, index, 0 });
}

void
bt_fit_mark (BtFit *fit, BtMarkKind kind, BtVec point)
{
  Fitter *fitter = (Fitter *) fit;

  g_array_append_vals (fitter->batch->marks, &(BtMark){ kind, point, fitter->path_index }, 1);
}

gboolean
bt_check_pieces (double n_pieces, GError **error)
{
  if (n_pieces <= BT_MAX_PIECES)
    return TRUE;
  return bt_fail (
      error, BT_ERROR_LIMIT,
      _ ("The result would have more than the limit of %d pieces; try a larger tolerance"),
      BT_MAX_PIECES);
}

gboolean
bt_fit_has_room (BtFit *fit, double n_pieces, GError **error)
{
  return bt_check_pieces (n_pieces + g_atomic_int_get (&((Fitter *) fit)->task->n_pieces), error);
}

static gboolean
count_pieces (Fitter *fitter, GError **error)
{
  g_atomic_int_add (&fitter->task->n_pieces, fitter->uncounted);
  fitter->uncounted = 0;
  return bt_fit_has_room (&fitter->fit, 0, error);
}

gboolean
bt_fit_proceed (BtFit *fit, GError **error)
{
  Fitter *fitter = (Fitter *) fit;

  if (fit->context->cancellable
      && g_cancellable_set_error_if_cancelled (fit->context->cancellable, error))
    return FALSE;
  return fitter->uncounted < PIECES_PER_LOT || count_pieces (fitter, error);
}

gboolean
bt_fit_give_up (BtFit *fit, const BtTrack *run, double u, GError **error)
{
  const BtTask *task = ((Fitter *) fit)->task;
  BtVec point = bt_track_point (run, u);

  return bt_fail (error, BT_ERROR_TOLERANCE,
                  _ ("The method “%s” can’t keep the tolerance %g near (%g; %g), where the curve "
                     "is finer than the numbers resolve; try a larger tolerance or another method"),
                  task->method->name, task->fit.tolerance, point.x, point.y);
}

static gboolean
starts_run (const Fitter *fitter, const BtTrack *track, int index)
{
  return bt_starts_run (fitter->task->method, track, index, fitter->task->fit.tolerance);
}

/* Starts a closed track where a piece starts anyway. */
static BtTrack
from_first_break (Fitter *fitter, BtTrack track)
{
  int first = 0, n = track.n_stretches;
  BtStretch *turned;

  while (first < n && (!starts_run (fitter, &track, first) || bt_continues_line (&track, first)))
    first++;
  if (first == 0 || first == n)
    return track;
  turned = bt_arena_array (fitter->batch->arena, BtStretch, n);
  for (int i = 0; i < n; i++)
    turned[i] = track.stretches[(first + i) % n];
  track.stretches = turned;
  return track;
}

/* Adds the line or arc at run_start as it is, with the lines that carry it on. Returns how many. */
static int
pass_exact (Fitter *fitter)
{
  const BtTrack *track = fitter->track;
  const BtStretch *stretch = &track->stretches[fitter->run_start];
  BtVec points[2];
  double weights[2];
  /* Welding would magnify the slack on an arc that is nearly a circle. */
  int parts = track->slack * (leverage (stretch->span.bulge) - 1)
                      > bt_stretch_noise (stretch) * leverage (stretch->span.bulge)
                  ? 2
                  : 1;
  int count = 1;

  while (fitter->run_start + count < track->n_stretches
         && bt_continues_line (track, fitter->run_start + count))
    count++;
  for (int i = 0; i < parts; i++)
    {
      double middle = (stretch->t0 + stretch->t1) / 2;
      BtSpan part = bt_span_part (&stretch->span, i == 0 ? stretch->t0 : middle,
                                  i == parts - 1 ? stretch->t1 : middle, points, weights);
      double u0 = (double) i / parts;

      if (count > 1)
        points[1] = bt_stretch_point (&stretch[count - 1], stretch[count - 1].t1);
      bt_fit_add (&fitter->fit, &part, &(BtPiece){ u0, u0 + (double) count / parts, 0, u0, 0 });
    }
  return count;
}

static gboolean
fit_runs (Fitter *fitter, GError **error)
{
  const BtTrack *track = fitter->track;
  const BtMethod *method = fitter->task->method;
  int count;

  for (fitter->run_start = 0; fitter->run_start < track->n_stretches; fitter->run_start += count)
    {
      const BtStretch *first = &track->stretches[fitter->run_start];
      BtTrack run = { first, 1, FALSE, track->slack };

      if (!bt_fit_proceed (&fitter->fit, error))
        return FALSE;
      if (first->joint == BT_JOINT_CUSP && first->role == BT_STRETCH_BODY)
        bt_fit_mark (&fitter->fit, BT_MARK_CUSP, bt_stretch_point (first, first->t0));
      if (!bt_method_fits (method, first))
        {
          count = 1;
          if (bt_stretch_is_exact (first))
            count = pass_exact (fitter);
          else
            bt_fit_add_source (&fitter->fit, &run, 0);
          continue;
        }

      while (fitter->run_start + run.n_stretches < track->n_stretches
             && !starts_run (fitter, track, fitter->run_start + run.n_stretches))
        run.n_stretches++;
      count = run.n_stretches;
      run.closed = track->closed && count == track->n_stretches && first->joint == BT_JOINT_SMOOTH;

      /* The slack counts twice: once as it is, and once for the weld that closes it. */
      fitter->fit.tolerance =
          fitter->task->fit.tolerance - 2 * track->slack - 2 * bt_stretch_noise (first);
      if (!(fitter->fit.tolerance > 0))
        return bt_fit_give_up (&fitter->fit, &run, 0, error);
      if (!method->fit (&fitter->fit, &run, error))
        return FALSE;
    }
  return TRUE;
}

static void
weld_loop (Fitter *fitter)
{
  BtPiece *last = &g_array_index (fitter->pieces, BtPiece, fitter->pieces->len - 1);
  const BtTrack *track = fitter->track;
  double moved = bt_vec_distance (bt_builder_current (fitter->builder), fitter->start);

  if (last->u1 - last->u0 >= 1)
    moved *= leverage (track->stretches[track->n_stretches - 1].span.bulge);
  last->error += moved;
  last->bound += moved;
  bt_builder_set_end (fitter->builder, fitter->start);
}

/* The last guard of the promise, whatever a method did. */
static gboolean
check_pieces (Fitter *fitter, GError **error)
{
  gboolean proves = (fitter->task->method->flags & BT_METHOD_PROVES_BOUND) != 0;

  for (guint i = 0; i < fitter->pieces->len; i++)
    {
      BtPiece *piece = &g_array_index (fitter->pieces, BtPiece, i);

      if (!proves)
        piece->bound = NAN;
      if (!(piece->error <= fitter->task->fit.tolerance)
          || (proves && !(piece->bound <= fitter->task->fit.tolerance)))
        return bt_fit_give_up (&fitter->fit, fitter->track, piece->worst, error);
    }
  return TRUE;
}

static gboolean
fit_track (Fitter *fitter, BtTrack track, BtResultPath *out, GError **error)
{
  out->source = track.stretches[0].source;
  out->track = track.closed && fitter->task->own_start ? from_first_break (fitter, track) : track;
  fitter->track = &out->track;
  g_array_set_size (fitter->pieces, 0);
  if (!fit_runs (fitter, error))
    return FALSE;
  if (track.closed)
    weld_loop (fitter);
  if (!check_pieces (fitter, error))
    return FALSE;

  out->path = bt_builder_finish (fitter->builder, track.closed);
  out->pieces = bt_arena_copy (fitter->batch->arena, fitter->pieces->data,
                               fitter->pieces->len * sizeof (BtPiece));
  return TRUE;
}

void
bt_batch_fit (BtBatch *batch, BtTask *task)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  g_autoptr (GArray) pieces = g_array_new (FALSE, FALSE, sizeof (BtPiece));
  Fitter fitter = { task->fit, task, batch, builder, pieces };

  if (!count_pieces (&fitter, &batch->error))
    return;
  for (int i = 0; i < batch->n_tracks; i++)
    {
      fitter.path_index = batch->first_index + i;
      if (!fit_track (&fitter, batch->tracks[i], &batch->paths[i], &batch->error))
        return;
    }
  count_pieces (&fitter, &batch->error);
}
