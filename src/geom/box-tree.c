/* A balanced tree of boxes, split at the median along the longer side. */
#include "geom/box-tree.h"

/* The most items in a leaf: testing a few boxes is cheaper than another level. */
#define LEAF_ITEMS 4

/* Knuth's multiplicative hash: 2³² over the golden ratio. Its low bits are poor. */
#define SCRAMBLER 2654435761U

typedef struct
{
  BtBox box;
  int index;
} Item;

/* Node k has the children 2k + 1 and 2k + 2, which share its range of items in halves. */
struct BtBoxTree
{
  Item *items;
  int n_items;
  BtBox *nodes;
};

typedef struct
{
  int node, first, end;
} Branch;

static Branch
child_of (Branch branch, int side)
{
  int middle = (branch.first + branch.end) / 2;

  return (Branch){ 2 * branch.node + 1 + side, side ? middle : branch.first,
                   side ? branch.end : middle };
}

static gboolean
is_leaf (Branch branch)
{
  return branch.end - branch.first <= LEAF_ITEMS;
}

static double
key_of (const Item *item, gboolean by_y)
{
  if (bt_box_is_empty (item->box))
    return 0;
  return by_y ? item->box.min.y + item->box.max.y : item->box.min.x + item->box.max.x;
}

/* Hoare's selection: moves the items with the lower keys before the middle. */
static void
partition (Item *items, int low, int high, int middle, gboolean by_y)
{
  while (low < high)
    {
      /* A scrambled pivot keeps outlines, whose keys rise and fall, from taking quadratic time. */
      guint scrambled = (guint) (low + 31 * high) * SCRAMBLER;
      double pivot = key_of (&items[low + (scrambled >> 4) % (guint) (high - low + 1)], by_y);
      int i = low, j = high;

      while (i <= j)
        {
          while (key_of (&items[i], by_y) < pivot)
            i++;
          while (key_of (&items[j], by_y) > pivot)
            j--;
          if (i <= j)
            {
              Item item = items[i];

              items[i++] = items[j];
              items[j--] = item;
            }
        }
      if (j < middle)
        low = i;
      if (middle < i)
        high = j;
    }
}

static void
build (BtBoxTree *tree, Branch branch)
{
  BtBox box = bt_box_empty ();
  BtVec size;

  for (int i = branch.first; i < branch.end; i++)
    box = bt_box_union (box, tree->items[i].box);
  tree->nodes[branch.node] = box;
  if (is_leaf (branch))
    return;

  size = bt_box_size (box);
  partition (tree->items, branch.first, branch.end - 1, child_of (branch, 0).end, size.y > size.x);
  build (tree, child_of (branch, 0));
  build (tree, child_of (branch, 1));
}

BtBoxTree *
bt_box_tree_new (const BtBox *boxes, int n_boxes)
{
  BtBoxTree *tree = g_new (BtBoxTree, 1);
  gsize leaves = 1;

  while (leaves * LEAF_ITEMS < (gsize) n_boxes)
    leaves *= 2;
  *tree = (BtBoxTree){ g_new (Item, n_boxes), n_boxes, g_new (BtBox, 2 * leaves) };
  for (int i = 0; i < n_boxes; i++)
    tree->items[i] = (Item){ boxes[i], i };
  build (tree, (Branch){ 0, 0, n_boxes });
  return tree;
}

void
bt_box_tree_free (BtBoxTree *tree)
{
  g_free (tree->items);
  g_free (tree->nodes);
  g_free (tree);
}

static gboolean
search (const BtBoxTree *tree, Branch branch, const BtBox *area, BtBoxVisit visit, gpointer data)
{
  if (!bt_box_overlaps (tree->nodes[branch.node], *area))
    return TRUE;
  if (!is_leaf (branch))
    return search (tree, child_of (branch, 0), area, visit, data)
           && search (tree, child_of (branch, 1), area, visit, data);

  for (int i = branch.first; i < branch.end; i++)
    if (bt_box_overlaps (tree->items[i].box, *area) && !visit (tree->items[i].index, data))
      return FALSE;
  return TRUE;
}

gboolean
bt_box_tree_search (const BtBoxTree *tree, BtBox area, BtBoxVisit visit, gpointer data)
{
  return search (tree, (Branch){ 0, 0, tree->n_items }, &area, visit, data);
}

typedef struct
{
  BtVec point;
  BtBoxDistance distance;
  gpointer data;
  double within;
  int index;
} Nearest;

static void
approach (const BtBoxTree *tree, Branch branch, Nearest *nearest)
{
  double away[2];

  if (is_leaf (branch))
    {
      for (int i = branch.first; i < branch.end; i++)
        {
          const Item *item = &tree->items[i];
          double distance = bt_box_distance (item->box, nearest->point);

          if (distance < nearest->within)
            distance = nearest->distance (item->index, nearest->data);
          if (distance < nearest->within)
            {
              nearest->within = distance;
              nearest->index = item->index;
            }
        }
      return;
    }

  for (int side = 0; side < 2; side++)
    away[side] = bt_box_distance (tree->nodes[child_of (branch, side).node], nearest->point);
  for (int turn = 0; turn < 2; turn++)
    {
      int side = turn ^ (away[1] < away[0]);

      if (away[side] < nearest->within)
        approach (tree, child_of (branch, side), nearest);
    }
}

int
bt_box_tree_nearest (const BtBoxTree *tree, BtVec point, BtBoxDistance distance, gpointer data,
                     double *within)
{
  Nearest nearest = { point, distance, data, *within, -1 };

  approach (tree, (Branch){ 0, 0, tree->n_items }, &nearest);
  *within = nearest.within;
  return nearest.index;
}
