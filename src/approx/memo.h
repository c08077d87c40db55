/* A bounded store of intermediate results, keyed by bytes. Safe to share between threads. */
#pragma once

#include "approx/context.h"

BtMemo *bt_memo_new (void);
void bt_memo_free (BtMemo *memo);

/* Returns a new reference, or NULL. */
GBytes *bt_memo_lookup (BtMemo *memo, GBytes *key);
void bt_memo_store (BtMemo *memo, GBytes *key, GBytes *value);

/* How many values were stored, which is how often the work was done. */
gsize bt_memo_n_stored (BtMemo *memo);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtMemo, bt_memo_free)
