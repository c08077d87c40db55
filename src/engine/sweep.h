/* What each method of an analysis's job needs over a range of tolerances. A sweep is filled a
 * step at a time, the cheap coarse tolerances first, so that it can be shown as it grows.
 *
 * It is immutable and reference-counted, and safe to share between threads. Its fields are for
 * reading. */
#pragma once

#include "doc/document.h"
#include "engine/compare.h"

/* Three to a decade, over more decades than a double has between a size and its least tolerance. */
#define BT_MAX_SWEEP_POINTS 48

typedef struct
{
  double tolerance;
  int pieces;
  gint64 numbers;
  double error;
} BtSweepPoint;

typedef struct
{
  BtSettings settings; /* of one method; their tolerance and count aren't used */
  int n_points;        /* without those that the method refused */
  BtSweepPoint points[BT_MAX_SWEEP_POINTS]; /* from coarse to fine */
  int n_tried;
  double seconds; /* spent on it */
} BtSweepLine;

typedef struct
{
  GArray *sources; /* of BtSource */
  BtUnit unit;
  int n_tolerances;
  double tolerances[BT_MAX_SWEEP_POINTS]; /* descending, and round in the unit */
  GArray *lines;                          /* of BtSweepLine, one for each method */
} BtSweep;

/* A new sweep with nothing tried. Its tolerances suit the size of the curves, and take in the
 * analysis's own. */
BtSweep *bt_sweep_new (const BtDocument *document, const BtAnalysis *analysis);
BtSweep *bt_sweep_ref (BtSweep *sweep);
void bt_sweep_unref (BtSweep *sweep);

/* A new sweep with at least one more point tried, and as many as fit in that many seconds. With
 * HUGE_VAL it is complete. Once the context is cancelled, nothing more counts as tried. */
BtSweep *bt_sweep_advance (const BtSweep *sweep, double seconds, const BtContext *context);

/* The share that has been tried, which is exactly 1 at the end. */
double bt_sweep_progress (const BtSweep *sweep);

/* Whether the sweep still holds for the analysis. Another method or tolerance doesn't spoil it. */
gboolean bt_sweep_is_current (const BtSweep *sweep, const BtDocument *document,
                              const BtAnalysis *analysis);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSweep, bt_sweep_unref)
