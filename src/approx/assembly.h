/* A result while it is being made. Private to the approx layer. */
#pragma once

#include "approx/context.h"
#include "approx/result.h"
#include "geom/arena.h"

/* The true curves of a request, which several attempts at a result may share. Reference-counted. */
typedef struct
{
  BtArena *arena;
  GPtrArray *paths;  /* the sources' */
  GArray *tracks;    /* BtTrack, none of them empty */
  GArray *passes;    /* int, for each track of an offset */
  GArray *discarded; /* BtTrack */
} BtTruth;

/* Traces the sources, and trims offsets. The settings' tolerance is set. */
BtTruth *bt_truth_new (const BtSource *sources, int n_sources, const BtSettings *settings,
                       const BtContext *context, GError **error);
void bt_truth_unref (BtTruth *truth);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtTruth, bt_truth_unref)

/* What a BtResult is the head of. */
typedef struct
{
  BtResult result;
  BtTruth *truth;
  BtArena *arena;
  BtResultPath *paths;
  GArray *marks;
} BtAssembly;

/* Fits the settings' method to the truth, within the tolerance. `pieces` is as in a BtFit. */
BtResult *bt_assemble (BtTruth *truth, const BtSettings *settings, double tolerance, int pieces,
                       const BtContext *context, GError **error);

/* Brings the totals up to date after the paths have changed. */
void bt_assembly_sum_up (BtAssembly *assembly);

/* The result with the least error that has exactly the settings' number of pieces. `finest` and
 * `coarsest` limit the tolerances to try. */
BtResult *bt_fit_count (BtTruth *truth, const BtSettings *settings, double finest, double coarsest,
                        const BtContext *context, GError **error);
