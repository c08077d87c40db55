/* A spatial index over a fixed set of boxes. */
#pragma once

#include "geom/box.h"

typedef struct BtBoxTree BtBoxTree;

/* Returns FALSE to end the search. */
typedef gboolean (*BtBoxVisit) (int index, gpointer data);

/* Returns the distance from the point sought to item index, which is at least that to its box. */
typedef double (*BtBoxDistance) (int index, gpointer data);

/* Copies the boxes. */
BtBoxTree *bt_box_tree_new (const BtBox *boxes, int n_boxes);
void bt_box_tree_free (BtBoxTree *tree);

/* Visits each box that overlaps the area. Returns FALSE if a visit ended the search. */
gboolean bt_box_tree_search (const BtBoxTree *tree, BtBox area, BtBoxVisit visit, gpointer data);

/* The item nearest to the point, or -1 if none is closer than *within, which receives
 * its distance. */
int bt_box_tree_nearest (const BtBoxTree *tree, BtVec point, BtBoxDistance distance, gpointer data,
                         double *within);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtBoxTree, bt_box_tree_free)
