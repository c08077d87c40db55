/* What a method sees while it approximates a run.
 *
 * A run is a track without corners, lines or arcs, and without cusps; method flags widen that.
 * It is closed only if it is a whole smooth loop. The method adds connected pieces in order, from
 * the run's start to its end, with u counted along the run. Unless the method has kinks, they
 * start and end in the run's directions.
 *
 * To fix a count of pieces the caller searches over tolerances, so a method must also cope with
 * one far larger than the curve, and then use as few pieces as it can. */
#pragma once

#include "approx/context.h"
#include "approx/method.h"
#include "approx/result.h"

struct BtFit
{
  double tolerance; /* what is left for the method */
  int degree;       /* within the method's range */
  int pieces;       /* circle methods only: if not 0, the count for this run */
  const BtContext *context;
  gboolean counted; /* the user fixed the count, so a split isn't free */
};

/* Copies the span. */
void bt_fit_add (BtFit *fit, const BtSpan *span, const BtPiece *piece);

/* Copies a B-spline, with one piece for each of its spans. */
void bt_fit_add_bspline (BtFit *fit, const BtSegment *spline, const BtPiece *pieces, int n_pieces);

/* Adds a stretch whose distance is 0 as it is. */
void bt_fit_add_source (BtFit *fit, const BtTrack *run, int index);

void bt_fit_mark (BtFit *fit, BtMarkKind kind, BtVec point);

/* Fails once the work is cancelled or has too many pieces. Call it at least once a piece. */
gboolean bt_fit_proceed (BtFit *fit, GError **error);

/* Fails if that many more pieces would pass the limit, for a method that knows its count ahead. */
gboolean bt_fit_has_room (BtFit *fit, double n_pieces, GError **error);

/* Reports that the tolerance can't be kept near u, and returns FALSE. */
gboolean bt_fit_give_up (BtFit *fit, const BtTrack *run, double u, GError **error);
