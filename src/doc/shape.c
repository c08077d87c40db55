/* Shapes: named, immutable sets of paths. */
#include "doc/shape.h"

#include <stdlib.h>

const char *const bt_node_kind_names[] = { "corner", "smooth", "symmetric", NULL };

static int
compare_tags (const void *a, const void *b)
{
  BtVec p = ((const BtNodeTag *) a)->at;
  BtVec q = ((const BtNodeTag *) b)->at;

  return p.x != q.x ? bt_ascending (p.x, q.x) : bt_ascending (p.y, q.y);
}

/* Sorts the tags and keeps one for each position. Returns how many are left. */
static int
sort_tags (BtNodeTag *tags, int n_tags)
{
  int kept = 0;

  if (n_tags > 1)
    qsort (tags, n_tags, sizeof *tags, compare_tags);
  for (int i = 0; i < n_tags; i++)
    if (kept == 0 || !bt_vec_equal (tags[kept - 1].at, tags[i].at))
      tags[kept++] = tags[i];
  return kept;
}

BtShape *
bt_shape_new (const BtShape *model)
{
  BtShape *shape = g_atomic_rc_box_new (BtShape);
  BtPath **paths = g_new (BtPath *, model->n_paths);
  BtNodeTag *tags = g_memdup2 (model->tags, model->n_tags * sizeof *tags);

  *shape = *model;
  shape->hull = bt_box_empty ();
  for (int i = 0; i < model->n_paths; i++)
    {
      paths[i] = bt_path_ref (model->paths[i]);
      shape->hull = bt_box_union (shape->hull, paths[i]->hull);
    }
  shape->name = g_strdup (model->name ? model->name : "");
  shape->paths = paths;
  shape->n_tags = sort_tags (tags, model->n_tags);
  shape->tags = tags;
  return shape;
}

BtShape *
bt_shape_ref (BtShape *shape)
{
  return g_atomic_rc_box_acquire (shape);
}

static void
clear_shape (gpointer data)
{
  BtShape *shape = data;

  for (int i = 0; i < shape->n_paths; i++)
    bt_path_unref (shape->paths[i]);
  g_free ((gpointer) shape->paths);
  g_free ((gpointer) shape->tags);
  g_free ((gpointer) shape->name);
}

void
bt_shape_unref (BtShape *shape)
{
  g_atomic_rc_box_release_full (shape, clear_shape);
}

GPtrArray *
bt_shape_array_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) bt_shape_unref);
}

BtShape *
bt_shape_transform (const BtShape *shape, BtAffine map)
{
  g_autoptr (GPtrArray) paths = bt_path_array_new ();
  g_autofree BtNodeTag *tags = g_new (BtNodeTag, shape->n_tags);
  BtShape model = *shape;

  for (int i = 0; i < shape->n_paths; i++)
    g_ptr_array_add (paths, bt_path_transform (shape->paths[i], map));
  for (int i = 0; i < shape->n_tags; i++)
    tags[i] = (BtNodeTag){ bt_affine_point (map, shape->tags[i].at), shape->tags[i].kind };
  model.paths = (BtPath **) paths->pdata;
  model.tags = tags;
  return bt_shape_new (&model);
}

BtBox
bt_shape_bounds (const BtShape *shape)
{
  return bt_shape_extend_bounds (shape, bt_box_empty ());
}

BtBox
bt_shape_extend_bounds (const BtShape *shape, BtBox bounds)
{
  for (int i = 0; i < shape->n_paths; i++)
    if (!bt_box_contains (bounds, shape->paths[i]->hull.min)
        || !bt_box_contains (bounds, shape->paths[i]->hull.max))
      bounds = bt_box_union (bounds, bt_path_bounds (shape->paths[i]));
  return bounds;
}

const BtNodeTag *
bt_shape_tag (const BtShape *shape, BtVec at)
{
  BtNodeTag key = { .at = at };

  if (shape->n_tags == 0)
    return NULL;
  return bsearch (&key, shape->tags, shape->n_tags, sizeof key, compare_tags);
}

gboolean
bt_shape_equal (const BtShape *a, const BtShape *b)
{
  if (a == b)
    return TRUE;
  if (a->id != b->id || !g_str_equal (a->name, b->name) || a->n_paths != b->n_paths
      || a->fill_rule != b->fill_rule || !a->hidden != !b->hidden || !a->locked != !b->locked
      || a->n_tags != b->n_tags)
    return FALSE;
  for (int i = 0; i < a->n_tags; i++)
    if (!bt_vec_equal (a->tags[i].at, b->tags[i].at) || a->tags[i].kind != b->tags[i].kind)
      return FALSE;
  for (int i = 0; i < a->n_paths; i++)
    if (a->paths[i] != b->paths[i] && !bt_path_equal (a->paths[i], b->paths[i]))
      return FALSE;
  return TRUE;
}
