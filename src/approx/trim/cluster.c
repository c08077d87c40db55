/* Unites the sources whose boxes overlap once they are grown by all that an offset can add. */
#include "approx/trim/cluster.h"

#include "approx/trim/chain-index.h"
#include "geom/forest.h"

typedef struct
{
  const BtSource *sources;
  gboolean both_sides;
  int *parent; /* see forest.h */
} Forest;

static gboolean
unite (int first, int second, gpointer data)
{
  Forest *forest = data;
  gboolean closed = forest->sources[first].path->closed;

  if (closed == forest->sources[second].path->closed && (closed || forest->both_sides))
    bt_forest_unite (forest->parent, first, second);
  return TRUE;
}

static double
reach_of (const BtPath *path, const BtSettings *settings, double distance)
{
  double factor = settings->join == BT_JOIN_MITER ? MAX (settings->miter_limit, 1) : 1;

  if (!path->closed && settings->cap == BT_CAP_SQUARE)
    factor = MAX (factor, G_SQRT2);
  return factor * (path->closed ? MAX (distance, 0) : fabs (distance)) + settings->tolerance;
}

static void
unite_all (Forest *forest, int n_sources, const BtSettings *settings, double distance)
{
  BtBox *boxes = g_new (BtBox, n_sources);
  g_autoptr (BtChainIndex) index = NULL;

  for (int i = 0; i < n_sources; i++)
    {
      const BtPath *path = forest->sources[i].path;

      boxes[i] = bt_box_grow (path->hull, reach_of (path, settings, distance));
    }
  index = bt_chain_index_new (boxes, n_sources);
  bt_chain_index_pairs (index, unite, forest);
}

BtClusters *
bt_clusters_new (const BtSource *sources, int n_sources, const BtSettings *settings,
                 double distance)
{
  BtClusters *clusters = g_new0 (BtClusters, 1);
  g_autofree int *parent = g_new (int, n_sources);
  g_autofree int *next = g_new0 (int, n_sources); /* a root's count, then its next free place */
  Forest forest = { sources, settings->both_sides, parent };
  gboolean may_meet = settings->both_sides;

  for (int i = 0; i < n_sources; i++)
    {
      parent[i] = i;
      may_meet |= sources[i].path->closed;
    }
  if (may_meet)
    unite_all (&forest, n_sources, settings, distance);
  for (int i = 0; i < n_sources; i++)
    next[bt_forest_root (parent, i)]++;

  clusters->members = g_new (int, n_sources);
  clusters->first = g_new0 (int, n_sources + 1);
  for (int i = 0; i < n_sources; i++)
    {
      if (parent[i] == i)
        {
          int first = clusters->first[clusters->n_clusters++];

          clusters->first[clusters->n_clusters] = first + next[i];
          next[i] = first;
        }
      clusters->members[next[bt_forest_root (parent, i)]++] = i;
    }
  return clusters;
}

void
bt_clusters_free (BtClusters *clusters)
{
  g_free (clusters->members);
  g_free (clusters->first);
  g_free (clusters);
}
