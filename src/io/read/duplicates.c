/* Finds curves that lie on one another. */
#include "io/read/duplicates.h"

#include "geom/box-tree.h"
#include "io/read/joint.h"

/* However small two curves are, they differ if they part by this share of their size. */
#define RELATIVE_LIKENESS 1e-4

/* More than it takes to fix a curve: a span of degree n has n + 1 points and weights. */
#define SAMPLES_PER_DEGREE 3

/* Any share but 0, ½ and 1 keeps fans and concentric circles from having one key. */
#define KEY_SHARE 0.381966

typedef struct
{
  BtGroupedPath *strands;
  BtBox *bounds;
  gboolean across_groups;
  int original;
  double likeness;
  BtReadReport *report;
} Search;

typedef struct
{
  const BtPath *path;
  BtVec point;
  double within;
} Probe;

/* Ends the search at the first span that is close enough. */
static gboolean
misses_span (int index, gpointer data)
{
  const Probe *probe = data;
  double distance;

  bt_span_nearest (&probe->path->spans[index], probe->point, &distance);
  return !(distance <= probe->within);
}

static BtBoxTree *
index_spans (const BtPath *path)
{
  g_autofree BtBox *hulls = g_new (BtBox, path->n_spans);

  for (int i = 0; i < path->n_spans; i++)
    hulls[i] = bt_span_hull (&path->spans[i]);
  return bt_box_tree_new (hulls, path->n_spans);
}

static gboolean
lies_on (const BtPath *path, const BtPath *other, double within)
{
  g_autoptr (BtBoxTree) tree = index_spans (other);

  for (const BtSpan *span = path->spans; span < path->spans + path->n_spans; span++)
    for (int k = 0, n = SAMPLES_PER_DEGREE * span->degree + 1; k <= n; k++)
      {
        Probe probe = { other, bt_span_point (span, (double) k / n), within };
        BtBox area = bt_box_grow ((BtBox){ probe.point, probe.point }, within);

        if (bt_box_tree_search (tree, area, misses_span, &probe))
          return FALSE;
      }
  return TRUE;
}

static gboolean
drop_if_alike (int index, gpointer data)
{
  Search *search = data;
  BtGroupedPath *original = &search->strands[search->original], *copy = &search->strands[index];
  BtBox a = search->bounds[search->original], b = search->bounds[index];
  double within = search->likeness;

  if (index <= search->original || !copy->path
      || (copy->group != original->group && !search->across_groups)
      || copy->path->closed != original->path->closed || bt_vec_distance (a.min, b.min) > 2 * within
      || bt_vec_distance (a.max, b.max) > 2 * within)
    return TRUE;
  if (bt_path_equal (copy->path, original->path)
      || (lies_on (copy->path, original->path, within)
          && lies_on (original->path, copy->path, within)))
    {
      bt_grouped_path_clear (copy);
      search->report->counts[BT_NOTE_DUPLICATE]++;
    }
  return TRUE;
}

static BtBox
key_of (BtBox bounds)
{
  BtVec key = bt_vec_lerp (bounds.min, bounds.max, KEY_SHARE);

  return (BtBox){ key, key };
}

/* A wider gap is for ends only: lines that run side by side within it are still two. */
static double
likeness_of (BtBox bounds, double gap)
{
  double size = bt_box_diagonal (bounds);

  return fmax (fmin (fmin (gap, BT_DEFAULT_GAP), RELATIVE_LIKENESS * size),
               bt_rounding_distance (bounds));
}

static void
remove_cleared (GArray *strands)
{
  BtGroupedPath *all = (BtGroupedPath *) strands->data;
  guint n_kept = 0;

  for (guint i = 0; i < strands->len; i++)
    if (all[i].path)
      {
        BtGroupedPath kept = all[i];

        all[i].path = NULL;
        all[n_kept++] = kept;
      }
  g_array_set_size (strands, n_kept);
}

void
bt_drop_duplicates (GArray *strands, gboolean across_groups, BtIntake *intake)
{
  int n = strands->len;
  g_autofree BtBox *bounds = g_new (BtBox, n), *keys = g_new (BtBox, n);
  Search search = { (BtGroupedPath *) strands->data, bounds, across_groups,
                    .report = intake->report };

  for (int i = 0; i < n; i++)
    {
      bounds[i] = bt_path_bounds (search.strands[i].path);
      keys[i] = key_of (bounds[i]);
    }

  g_autoptr (BtBoxTree) tree = bt_box_tree_new (keys, n);

  for (int i = 0; i < n && !bt_intake_is_cancelled (intake); i++)
    if (search.strands[i].path)
      {
        search.original = i;
        search.likeness = likeness_of (bounds[i], intake->options->gap);
        bt_box_tree_search (tree, bt_box_grow (keys[i], search.likeness), drop_if_alike, &search);
      }
  remove_cleared (strands);
}
