/* A spatial index for boxes that come in chains, as those along a curve do. It indexes short
 * blocks of neighbours, so that little of its cost grows faster than the number of boxes. */
#pragma once

#include "geom/box-tree.h"

typedef struct BtChainIndex BtChainIndex;

/* Returns FALSE to end the search. */
typedef gboolean (*BtPairVisit) (int a, int b, gpointer data);

/* Takes over the boxes, which come from g_new(). */
BtChainIndex *bt_chain_index_new (BtBox *boxes, int n_boxes);
void bt_chain_index_free (BtChainIndex *index);

/* Visits each box that overlaps the area. Returns FALSE if a visit ended the search. */
gboolean bt_chain_index_search (const BtChainIndex *index, BtBox area, BtBoxVisit visit,
                                gpointer data);

/* Likewise for each two boxes a < b that overlap one another. */
gboolean bt_chain_index_pairs (const BtChainIndex *index, BtPairVisit visit, gpointer data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtChainIndex, bt_chain_index_free)
