/* Paths affect each other's offsets only by nesting or by coming close, and both make their grown
 * hulls overlap. The clusters are the connected components of that relation. */
#include "engine/cluster.h"

#include "approx/method.h"
#include "geom/box-tree.h"
#include "geom/forest.h"

#include <stdlib.h>

/* Room for rounding and for a gap that counts as touching, as a share of the largest coordinate. */
#define ROUNDING_MARGIN 1e-9

typedef struct
{
  const BtBox *boxes;
  int *parent;       /* see forest.h */
  gboolean *covered; /* inside a box that has been searched, so with no other neighbours */
  int searching;
} Components;

typedef struct
{
  double size;
  int index;
} Ranked;

/* How far from its source the last pass of an offset can get. */
static double
offset_reach (const BtSettings *settings)
{
  double farthest = fabs (bt_settings_distance (settings, settings->passes - 1));
  double corner = G_SQRT2; /* of a square cap */

  if (settings->raw)
    return 0;
  if (!settings->both_sides || settings->cap != BT_CAP_SQUARE)
    corner = 1;
  if (settings->join == BT_JOIN_MITER)
    corner = fmax (corner, settings->miter_limit);
  return farthest * corner + settings->tolerance;
}

static gboolean
unite (int index, gpointer data)
{
  Components *components = data;
  BtBox searched = components->boxes[components->searching];
  BtBox box = components->boxes[index];

  bt_forest_unite (components->parent, index, components->searching);
  if (bt_box_encloses (searched, box))
    components->covered[index] = TRUE;
  return TRUE;
}

static int
compare_larger_first (const void *a, const void *b)
{
  return -bt_ascending (((const Ranked *) a)->size, ((const Ranked *) b)->size);
}

/* Large boxes go first, which keeps a thousand concentric outlines from taking a million visits. */
static void
connect_overlapping (const BtBox *boxes, int n_boxes, int *parent)
{
  g_autoptr (BtBoxTree) tree = bt_box_tree_new (boxes, n_boxes);
  g_autofree gboolean *covered = g_new0 (gboolean, n_boxes);
  g_autofree Ranked *order = g_new (Ranked, n_boxes);
  Components components = { boxes, parent, covered };

  for (int i = 0; i < n_boxes; i++)
    order[i] = (Ranked){ bt_box_diagonal (boxes[i]), i };
  qsort (order, n_boxes, sizeof *order, compare_larger_first);

  for (int i = 0; i < n_boxes; i++)
    {
      components.searching = order[i].index;
      if (!covered[components.searching])
        bt_box_tree_search (tree, boxes[components.searching], unite, &components);
    }
}

static void
connect_offsets (const BtSource *sources, int n_sources, const BtSettings *settings, int *parent)
{
  g_autofree BtBox *boxes = g_new (BtBox, n_sources);
  double reach = offset_reach (settings);

  for (int i = 0; i < n_sources; i++)
    {
      BtBox hull = sources[i].path->hull;

      boxes[i] = bt_box_grow (hull, reach + ROUNDING_MARGIN * bt_box_reach (hull));
    }
  connect_overlapping (boxes, n_sources, parent);
}

int
bt_cluster_sources (const BtSource *sources, int n_sources, const BtSettings *settings,
                    int *cluster)
{
  g_autofree int *parent = g_new (int, n_sources);
  gboolean shared_count = settings->pieces != 0;
  int n_clusters = 0;

  for (int i = 0; i < n_sources; i++)
    parent[i] = shared_count ? 0 : i;
  if (!shared_count && n_sources > 1 && settings->method->job == BT_JOB_OFFSET)
    connect_offsets (sources, n_sources, settings, parent);

  for (int i = 0; i < n_sources; i++)
    {
      int root = bt_forest_root (parent, i);

      cluster[i] = root == i ? n_clusters++ : cluster[root];
    }
  return n_clusters;
}
