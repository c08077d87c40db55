/* The worker: documents in, results out. An engine belongs to the thread that made it, and none of
 * its functions but bt_engine_catch_up() waits for the computation. */
#pragma once

#include "engine/compute.h"

typedef struct BtEngine BtEngine;

/* Called from the thread's default main context, with borrowed results. They come in the order of
 * the requests. Requests may be skipped, but never the last one. */
typedef void (*BtEngineCallback) (BtResults *results, gpointer data);

BtEngine *bt_engine_new (BtEngineCallback callback, gpointer data);

/* Abandons the work in hand. The callback isn't called again. */
void bt_engine_free (BtEngine *engine);

/* Asks for the results of a document, in place of any earlier request. */
void bt_engine_request (BtEngine *engine, BtDocument *document);

/* Stops the work. The last request is still answered, with what is finished: the other outcomes
 * fail with G_IO_ERROR_CANCELLED. A new request carries on from there. */
void bt_engine_cancel (BtEngine *engine);

/* For just before a frame is painted. GTK hands over the pointer's motion and paints in one go, so
 * even results that take a millisecond would trail a dragged curve by a whole frame. This gives
 * them up to 4 ms, and calls back if they come. It returns at once unless the last ones were that
 * quick. */
void bt_engine_catch_up (BtEngine *engine);

/* Whether the last request is still unanswered. */
gboolean bt_engine_is_busy (const BtEngine *engine);

/* The share of the work in hand that is done, in [0, 1]. */
double bt_engine_progress (const BtEngine *engine);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtEngine, bt_engine_free)
