/* Splits the input of an analysis into clusters that can be computed alone. */
#pragma once

#include "approx/settings.h"

/* Writes the number of each source's cluster, and returns how many there are. Clusters are numbered
 * in the order of their first sources. The results of all clusters together are the result of all
 * sources at once. */
int bt_cluster_sources (const BtSource *sources, int n_sources, const BtSettings *settings,
                        int *cluster);
