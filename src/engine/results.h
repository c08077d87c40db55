/* What the analyses of a document come to. All three types are immutable and reference-counted,
 * and safe to share between threads. Their fields are for reading, and all that they point to lives
 * as long as they do. */
#pragma once

#include "approx/result.h"
#include "doc/sources.h"

/* The result for a cluster: paths that are far enough from all others to be computed alone. An edit
 * leaves the parts that it doesn't touch as they are, so equal pointers mean equal parts. */
typedef struct
{
  int n_sources;
  const BtSource *sources; /* BtResultPath.source is an index into these */
  const BtId *shapes;      /* the shape of each source */
  BtResult *result;
  BtBox hull; /* holds the result, its true curves and what was discarded */
} BtPart;

/* What one analysis comes to: its parts and their totals, or a failure. */
typedef struct
{
  BtAnalysis *analysis;
  int n_shapes;
  BtShape *const *shapes; /* those it was computed from */

  const GError *failure; /* NULL, or why there are no parts; G_IO_ERROR_CANCELLED after a stop */
  int n_parts;
  BtPart *const *parts; /* in the order of their first sources */
  const BtBox *hulls;   /* of the parts, side by side so that they are quick to scan */

  int n_paths; /* 0 without a failure where an offset leaves nothing */
  int pieces;
  int control_points;
  double error;
  double bound;      /* NAN if the method has none */
  int worst_part;    /* where the error is reached; -1 without paths */
  BtVec worst_point; /* on the true curve */
  double seconds;    /* the sum over the parts, whenever they were computed */
  BtBox hull;
} BtOutcome;

typedef struct BtResults
{
  BtDocument *document;
  int n_outcomes;
  BtOutcome *const *outcomes; /* one for each analysis of the document, in its order */
  double seconds;             /* on the clock, for what had to be computed anew */
} BtResults;

/* Returns a new part, copying the arrays and taking references to the paths and the result. */
BtPart *bt_part_new (const BtSource *sources, const BtId *shapes, int n_sources, BtResult *result);
BtPart *bt_part_ref (BtPart *part);
void bt_part_unref (BtPart *part);

/* Returns a new outcome of an analysis of the document. It copies the array or the failure. */
BtOutcome *bt_outcome_new (const BtDocument *document, BtAnalysis *analysis, BtPart *const *parts,
                           int n_parts, const GError *failure);
BtOutcome *bt_outcome_ref (BtOutcome *outcome);
void bt_outcome_unref (BtOutcome *outcome);

/* The result path of that index, counted through all parts, or NULL. part may be NULL. */
const BtResultPath *bt_outcome_path (const BtOutcome *outcome, int index, const BtPart **part);

/* A new array of all result paths. */
GPtrArray *bt_outcome_paths (const BtOutcome *outcome);

/* Whether the document has the same settings and the same curves for the analysis. */
gboolean bt_outcome_is_current (const BtOutcome *outcome, const BtDocument *document);

/* Returns new results with one outcome for each analysis, taking references. */
BtResults *bt_results_new (BtDocument *document, BtOutcome *const *outcomes, double seconds);
BtResults *bt_results_ref (BtResults *results);
void bt_results_unref (BtResults *results);

/* Borrowed from the results, or NULL. The results may be NULL. */
BtOutcome *bt_results_outcome (const BtResults *results, BtId analysis);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtPart, bt_part_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtOutcome, bt_outcome_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtResults, bt_results_unref)
