/* Finds overlapping boxes through a tree of their blocks. */
#include "approx/trim/chain-index.h"

/* Trades the depth of the tree against the tests within a block. */
#define BLOCK_LENGTH 16

struct BtChainIndex
{
  BtBox *boxes;
  int n_blocks;
  BtBox *blocks;
  int *first; /* the first box of each block, and the number of boxes */
  BtBoxTree *tree;
};

typedef struct
{
  const BtChainIndex *index;
  BtBox area;
  int block;
  BtBoxVisit visit_box;
  BtPairVisit visit_pair;
  gpointer data;
} Search;

BtChainIndex *
bt_chain_index_new (BtBox *boxes, int n_boxes)
{
  BtChainIndex *index = g_new (BtChainIndex, 1);
  int n = 0;

  index->boxes = boxes;
  index->blocks = g_new (BtBox, n_boxes);
  index->first = g_new (int, n_boxes + 1);
  for (int i = 0; i < n_boxes; i++)
    if (i > 0 && i - index->first[n - 1] < BLOCK_LENGTH && bt_box_overlaps (boxes[i - 1], boxes[i]))
      index->blocks[n - 1] = bt_box_union (index->blocks[n - 1], boxes[i]);
    else
      {
        index->first[n] = i;
        index->blocks[n++] = boxes[i];
      }
  index->first[n] = n_boxes;
  index->n_blocks = n;
  index->tree = bt_box_tree_new (index->blocks, n);
  return index;
}

void
bt_chain_index_free (BtChainIndex *index)
{
  bt_box_tree_free (index->tree);
  g_free (index->first);
  g_free (index->blocks);
  g_free (index->boxes);
  g_free (index);
}

static gboolean
search_block (int block, gpointer data)
{
  const Search *search = data;
  const BtChainIndex *index = search->index;

  for (int i = index->first[block]; i < index->first[block + 1]; i++)
    if (bt_box_overlaps (index->boxes[i], search->area) && !search->visit_box (i, search->data))
      return FALSE;
  return TRUE;
}

gboolean
bt_chain_index_search (const BtChainIndex *index, BtBox area, BtBoxVisit visit, gpointer data)
{
  Search search = { .index = index, .area = area, .visit_box = visit, .data = data };

  return bt_box_tree_search (index->tree, area, search_block, &search);
}

static gboolean
pair_blocks (int other, gpointer data)
{
  const Search *search = data;
  const BtChainIndex *index = search->index;

  if (other < search->block)
    return TRUE;
  for (int a = index->first[search->block]; a < index->first[search->block + 1]; a++)
    {
      BtBox box = index->boxes[a];

      if (!bt_box_overlaps (box, index->blocks[other]))
        continue;
      for (int b = MAX (a + 1, index->first[other]); b < index->first[other + 1]; b++)
        if (bt_box_overlaps (box, index->boxes[b]) && !search->visit_pair (a, b, search->data))
          return FALSE;
    }
  return TRUE;
}

gboolean
bt_chain_index_pairs (const BtChainIndex *index, BtPairVisit visit, gpointer data)
{
  Search search = { .index = index, .visit_pair = visit, .data = data };

  for (; search.block < index->n_blocks; search.block++)
    if (!bt_box_tree_search (index->tree, index->blocks[search.block], pair_blocks, &search))
      return FALSE;
  return TRUE;
}
