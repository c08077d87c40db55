/* The order of each method, measured as the papers do it: one piece of the user's curve shrinks
 * about a point, and the error falls with a power of its length. Runs on the calling thread. */
#pragma once

#include "approx/context.h"
#include "engine/results.h"

#define BT_CONVERGENCE_STEPS 24

typedef struct
{
  BtSettings settings;
  int n_points;
  BtVec points[BT_CONVERGENCE_STEPS]; /* length of a piece and its error, from long to short */
  double order;   /* the slope at the short end; NAN if there are too few points */
  int theory;     /* the order that is proved */
  gboolean exact; /* it has no error but that of rounding */
} BtConvergence;

/* A new array with a BtConvergence for each method of the outcome's job. It is empty if nothing
 * had to be approximated. context may be NULL. */
GArray *bt_convergence_measure (const BtOutcome *outcome, const BtContext *context);
