/* Keeps computed parts from one document to the next, keyed by their paths and settings. It holds
 * all that the last round used, and a bounded number of older ones for undo. One thread at
 * a time. */
#pragma once

#include "engine/results.h"

typedef struct BtPartCache BtPartCache;

/* All that a part depends on. Paths count by identity. A view of the caller's arrays. */
typedef struct
{
  BtSettings settings;
  gboolean keep_discarded;
  int n_sources;
  const BtSource *sources;
  const BtId *shapes;
} BtPartKey;

BtPartCache *bt_part_cache_new (void);
void bt_part_cache_free (BtPartCache *cache);

/* If the key is known, returns TRUE and sets a new reference to its part or a copy of
 * its failure. */
gboolean bt_part_cache_lookup (BtPartCache *cache, const BtPartKey *key, BtPart **part,
                               GError **failure);

/* Remembers the part, or else the failure, with references and copies of its own. */
void bt_part_cache_store (BtPartCache *cache, const BtPartKey *key, BtPart *part,
                          const GError *failure);

/* Forgets what has gone unused for longest, but nothing that this round looked up or stored. */
void bt_part_cache_end_round (BtPartCache *cache);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtPartCache, bt_part_cache_free)
