/* Decides from its winding numbers whether a face is filled. */
#include "approx/trim/fill.h"

/* A path that nests. Its key is the index of its strand. */
typedef struct
{
  GArray *holders; /* of int, ascending: the keys that wind round all of it, itself included */
  int depth;
  int last_face; /* in which it was last looked at */
} Nest;

BtFillRule *
bt_fill_assign_keys (const BtSource *sources, const int *members, BtStrand *strands, int n_strands)
{
  BtFillRule *rules = g_new (BtFillRule, n_strands);
  g_autoptr (GHashTable) nonzero = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) even_odd = g_hash_table_new (NULL, NULL);

  for (int i = 0; i < n_strands; i++)
    {
      const BtSource *source = &sources[members[i]];
      GHashTable *keys = source->fill_rule == BT_FILL_NONZERO ? nonzero : even_odd;
      gpointer group = GINT_TO_POINTER (source->group);

      if (!g_hash_table_contains (keys, group) && source->fill_rule != BT_FILL_NESTING)
        g_hash_table_insert (keys, group, GINT_TO_POINTER (i));
      strands[i].key = source->fill_rule == BT_FILL_NESTING
                           ? i
                           : GPOINTER_TO_INT (g_hash_table_lookup (keys, group));
      rules[i] = source->fill_rule;
    }
  return rules;
}

static gboolean
winds_round (const BtGraph *graph, const BtFace *face, int key)
{
  for (int i = 0; i < face->n_windings; i++)
    if (bt_graph_winding (graph, face, i).key == key)
      return TRUE;
  return FALSE;
}

/* Keeps the holders that wind round one more face of the path. */
static void
narrow_holders (Nest *nest, const BtGraph *graph, const BtFace *face, const BtFillRule *rules)
{
  gboolean first = nest->holders == NULL;
  guint next = 0, n_kept = 0;

  if (first)
    nest->holders = g_array_new (FALSE, FALSE, sizeof (int));
  for (int i = 0; i < face->n_windings; i++)
    {
      int key = bt_graph_winding (graph, face, i).key;

      while (next < nest->holders->len && g_array_index (nest->holders, int, next) < key)
        next++;
      if (first && rules[key] == BT_FILL_NESTING)
        g_array_append_val (nest->holders, key);
      if (next < nest->holders->len && g_array_index (nest->holders, int, next) == key)
        g_array_index (nest->holders, int, n_kept++) = key;
    }
  g_array_set_size (nest->holders, n_kept);
}

/* What holds the faces along the inside of a path holds the path. */
static void
find_holders (Nest *nests, const BtGraph *graph, const BtFillRule *rules)
{
  for (guint step = 0; step < graph->mesh->steps->len; step++)
    {
      int key = bt_mesh_step (graph->mesh, step)->strand;

      for (int side = 0; side < 2 && rules[key] == BT_FILL_NESTING; side++)
        {
          int face = graph->face[2 * graph->leader[step] + side];

          if (face != nests[key].last_face && winds_round (graph, bt_graph_face (graph, face), key))
            {
              narrow_holders (&nests[key], graph, bt_graph_face (graph, face), rules);
              nests[key].last_face = face;
            }
        }
    }
}

/* Of a path's holders, its duplicates have as many holders as it has, and the others fewer. */
static int
depth_of (Nest *nests, int key)
{
  Nest *nest = &nests[key];

  if (nest->depth >= 0)
    return nest->depth;
  nest->depth = 0;
  for (guint i = 0; nest->holders && i < nest->holders->len; i++)
    {
      int holder = g_array_index (nest->holders, int, i);

      if (nests[holder].holders && nests[holder].holders->len < nest->holders->len)
        {
          int depth = depth_of (nests, holder) + 1;

          nest->depth = MAX (nest->depth, depth);
        }
    }
  return nest->depth;
}

/* Drops all holders but those that the path is a hole in. */
static void
keep_parents (Nest *nests, int key)
{
  Nest *nest = &nests[key];
  guint n_kept = 0;

  for (guint i = 0; i < nest->holders->len && nest->depth % 2 == 1; i++)
    {
      int holder = g_array_index (nest->holders, int, i);

      if (nests[holder].depth == nest->depth - 1)
        g_array_index (nest->holders, int, n_kept++) = holder;
    }
  g_array_set_size (nest->holders, n_kept);
}

static gboolean
is_filled (const BtGraph *graph, int index, const BtFillRule *rules, Nest *nests)
{
  const BtFace *face = bt_graph_face (graph, index);

  /* Marks the paths that have a hole here. */
  for (int i = 0; i < face->n_windings; i++)
    {
      const GArray *parents = nests[bt_graph_winding (graph, face, i).key].holders;

      for (guint k = 0; parents && k < parents->len; k++)
        nests[g_array_index (parents, int, k)].last_face = index;
    }
  for (int i = 0; i < face->n_windings; i++)
    {
      BtWinding winding = bt_graph_winding (graph, face, i);
      const Nest *nest = &nests[winding.key];

      if (rules[winding.key] == BT_FILL_NESTING
              ? nest->depth % 2 == 0 && nest->last_face != index
              : rules[winding.key] == BT_FILL_NONZERO || winding.count % 2 != 0)
        return TRUE;
    }
  return FALSE;
}

void
bt_fill_by_rules (BtGraph *graph, gconstpointer rules)
{
  int n = graph->mesh->n_strands;
  g_autofree Nest *nests = g_new (Nest, n);

  for (int key = 0; key < n; key++)
    nests[key] = (Nest){ .depth = -1, .last_face = -1 };
  find_holders (nests, graph, rules);
  for (int key = 0; key < n; key++)
    depth_of (nests, key);
  for (int key = 0; key < n; key++)
    {
      nests[key].last_face = -1;
      if (nests[key].holders)
        keep_parents (nests, key);
    }

  for (guint face = 0; face < graph->faces->len; face++)
    bt_graph_face (graph, face)->filled = is_filled (graph, face, rules, nests);
  for (int key = 0; key < n; key++)
    g_clear_pointer (&nests[key].holders, g_array_unref);
}
