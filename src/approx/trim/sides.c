/* Tells outlines from holes by the paths that enclose them. */
#include "approx/trim/sides.h"

#include "geom/box-tree.h"

/* Where a path is probed. Drawings tend to touch at the ends and the middles of their spans. */
#define PROBE_PARAMETER 0.381966

typedef struct
{
  const BtSource *sources;
  const double *areas;
  const BtBox *bounds;

  int path;
  BtVec probe;
  int depth;   /* how many paths enclose it */
  int winding; /* of those paths round it */
} Enclosure;

static gboolean
share_fill (const BtSource *a, const BtSource *b)
{
  return a->fill_rule == b->fill_rule && (a->fill_rule == BT_FILL_NESTING || a->group == b->group);
}

static gboolean
count_enclosing (int other, gpointer data)
{
  Enclosure *enclosure = data;
  const BtSource *source = &enclosure->sources[other];
  BtBox inner = enclosure->bounds[enclosure->path];
  BtBox outer = enclosure->bounds[other];

  if (source->path->closed && share_fill (source, &enclosure->sources[enclosure->path])
      && fabs (enclosure->areas[other]) > fabs (enclosure->areas[enclosure->path])
      && bt_box_encloses (outer, inner))
    {
      int winding = bt_path_winding (source->path, enclosure->probe);

      enclosure->depth += winding != 0;
      enclosure->winding += winding;
    }
  return TRUE;
}

static int
outward_side (Enclosure enclosure, const BtBoxTree *tree)
{
  const BtSource *source = &enclosure.sources[enclosure.path];
  int turn = enclosure.areas[enclosure.path] < 0 ? -1 : 1;
  gboolean hole;

  enclosure.probe = bt_span_point (&source->path->spans[0], PROBE_PARAMETER);
  bt_box_tree_search (tree, (BtBox){ enclosure.probe, enclosure.probe }, count_enclosing,
                      &enclosure);
  if (source->fill_rule == BT_FILL_NONZERO)
    hole = enclosure.winding + turn == 0;
  else
    hole = (source->fill_rule == BT_FILL_NESTING ? enclosure.depth : enclosure.winding) % 2 != 0;
  return hole ? turn : -turn;
}

void
bt_outward_sides (const BtSource *sources, int n_sources, int *sides)
{
  g_autofree double *areas = g_new0 (double, n_sources);
  g_autofree BtBox *bounds = g_new (BtBox, n_sources);
  g_autoptr (BtBoxTree) tree = NULL;

  for (int i = 0; i < n_sources; i++)
    {
      const BtPath *path = sources[i].path;

      bounds[i] = path->closed ? bt_path_bounds (path) : path->hull;
      areas[i] = path->closed ? bt_path_area (path) : 0;
    }
  for (int i = 0; i < n_sources; i++)
    {
      sides[i] = 1;
      if (!sources[i].path->closed)
        continue;
      if (!tree)
        tree = bt_box_tree_new (bounds, n_sources);
      sides[i] = outward_side ((Enclosure){ sources, areas, bounds, i }, tree);
    }
}
