/* Computes the analyses of a document on the calling thread. The editor uses engine.h instead. */
#pragma once

#include "approx/context.h"
#include "engine/results.h"

typedef struct BtPartCache BtPartCache;

/* A new array of BtSource: the paths of the analysis's shapes, a group for each shape. Hidden
 * shapes are left out. The paths are borrowed from the document. */
GArray *bt_analysis_sources (const BtDocument *document, const BtAnalysis *analysis);

/* Returns new results, never NULL: an analysis that fails or is cancelled says so in its outcome.
 * The context and the cache may be NULL. */
BtResults *bt_compute (BtDocument *document, const BtContext *context, BtPartCache *cache);
