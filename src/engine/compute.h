/* Computes the analyses of a document on the calling thread. The editor uses engine.h instead. */
#pragma once

#include "approx/context.h"
#include "engine/part-cache.h"

/* Returns new results, never NULL: an analysis that fails or is cancelled says so in its outcome.
 * The context and the cache may be NULL. */
BtResults *bt_compute (BtDocument *document, const BtContext *context, BtPartCache *cache);
