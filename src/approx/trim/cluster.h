/* Sorts sources into clusters whose offsets have nothing to do with each other's. */
#pragma once

#include "approx/settings.h"

typedef struct
{
  int *members; /* the indices of all sources, cluster by cluster and ascending in each */
  int *first;   /* of each cluster's members, and the number of sources */
  int n_clusters;
} BtClusters;

/* Returns new clusters, in the order of their first sources. Closed and open paths are never in the
 * same one, and an open path that is offset to one side is on its own. */
BtClusters *bt_clusters_new (const BtSource *sources, int n_sources, const BtSettings *settings,
                             double distance);
void bt_clusters_free (BtClusters *clusters);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtClusters, bt_clusters_free)
