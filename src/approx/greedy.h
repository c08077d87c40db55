/* Covers a run with the longest pieces that keep the tolerance, for methods whose error grows
 * with a power of a piece's length. */
#pragma once

#include "approx/fit.h"

typedef struct
{
  int order;     /* that power */
  double enough; /* a piece whose error is above this share of the tolerance isn't lengthened */

  /* Fits a piece and returns an estimate of its error. Keeps it in slot 0 or 1. */
  double (*attempt) (double u0, double u1, int slot, gpointer data);

  /* Returns the real error of the piece in a slot, and adds it if that is within the tolerance. */
  double (*confirm) (int slot, gpointer data);
} BtGreedy;

/* Covers the run from stops[0] to stops[n_intervals]. The stops are those of bt_track_stops(). */
gboolean bt_greedy_cover (const BtGreedy *greedy, BtFit *fit, const BtTrack *run,
                          const double *stops, int n_intervals, gpointer data, GError **error);
