/* Selections, as sorted arrays. */
#include "doc/selection.h"

#include <stdlib.h>
#include <string.h>

static int
compare_ids (const void *a, const void *b)
{
  BtId p = *(const BtId *) a;
  BtId q = *(const BtId *) b;

  return (p > q) - (p < q);
}

int
bt_point_id_compare (BtPointId a, BtPointId b)
{
  if (a.shape != b.shape)
    return compare_ids (&a.shape, &b.shape);
  if (a.path != b.path)
    return a.path - b.path;
  return a.segment != b.segment ? a.segment - b.segment : a.index - b.index;
}

static int
compare_points (const void *a, const void *b)
{
  return bt_point_id_compare (*(const BtPointId *) a, *(const BtPointId *) b);
}

static GArray *
array_of (gconstpointer items, int n_items, gsize size)
{
  return g_array_append_vals (g_array_new (FALSE, FALSE, size), items, n_items);
}

static gboolean
is_sorted (const GArray *array, gsize size, GCompareFunc compare)
{
  for (guint i = 1; i < array->len; i++)
    if (compare (array->data + (i - 1) * size, array->data + i * size) > 0)
      return FALSE;
  return TRUE;
}

/* Frees the array, and returns its items in order and without repeats. */
static gpointer
finish_set (GArray *array, GCompareFunc compare, int *n_items)
{
  gsize size = g_array_get_element_size (array);
  int kept = 0;

  if (!is_sorted (array, size, compare))
    g_array_sort (array, compare);
  for (guint i = 0; i < array->len; i++)
    if (kept == 0 || compare (array->data + (kept - 1) * size, array->data + i * size) != 0)
      memmove (array->data + kept++ * size, array->data + i * size, size);
  *n_items = kept;
  return g_array_free (array, FALSE);
}

/* Takes over both arrays. */
static BtSelection *
selection_of (GArray *shapes, GArray *points)
{
  BtSelection *selection = g_atomic_rc_box_new (BtSelection);

  selection->points = finish_set (points, compare_points, &selection->n_points);
  for (int i = 0; i < selection->n_points; i++)
    if (i == 0 || selection->points[i].shape != selection->points[i - 1].shape)
      g_array_append_val (shapes, selection->points[i].shape);
  selection->shapes = finish_set (shapes, compare_ids, &selection->n_shapes);
  return selection;
}

static GArray *
shape_array (const BtId *shapes, int n_shapes)
{
  return array_of (shapes, n_shapes, sizeof (BtId));
}

static GArray *
point_array (const BtPointId *points, int n_points)
{
  return array_of (points, n_points, sizeof (BtPointId));
}

BtSelection *
bt_selection_new (const BtId *shapes, int n_shapes, const BtPointId *points, int n_points)
{
  return selection_of (shape_array (shapes, n_shapes), point_array (points, n_points));
}

BtSelection *
bt_selection_new_empty (void)
{
  return bt_selection_new (NULL, 0, NULL, 0);
}

BtSelection *
bt_selection_new_all (const BtDocument *document)
{
  GArray *shapes = shape_array (NULL, 0);

  for (int i = 0; i < document->n_shapes; i++)
    if (bt_shape_is_editable (document->shapes[i]))
      g_array_append_val (shapes, document->shapes[i]->id);
  return selection_of (shapes, point_array (NULL, 0));
}

BtSelection *
bt_selection_new_added (const BtDocument *before, const BtDocument *after)
{
  GArray *shapes = shape_array (NULL, 0);

  for (int i = 0; i < after->n_shapes; i++)
    if (!bt_document_shape (before, after->shapes[i]->id))
      g_array_append_val (shapes, after->shapes[i]->id);
  return selection_of (shapes, point_array (NULL, 0));
}

BtSelection *
bt_selection_ref (BtSelection *selection)
{
  return g_atomic_rc_box_acquire (selection);
}

static void
clear_selection (gpointer data)
{
  BtSelection *selection = data;

  g_free ((gpointer) selection->shapes);
  g_free ((gpointer) selection->points);
}

void
bt_selection_unref (BtSelection *selection)
{
  g_atomic_rc_box_release_full (selection, clear_selection);
}

BtSelection *
bt_selection_with_points (const BtSelection *selection, const BtPointId *points, int n_points)
{
  return bt_selection_new (selection->shapes, selection->n_shapes, points, n_points);
}

BtSelection *
bt_selection_union (const BtSelection *a, const BtSelection *b)
{
  return selection_of (
      g_array_append_vals (shape_array (a->shapes, a->n_shapes), b->shapes, b->n_shapes),
      g_array_append_vals (point_array (a->points, a->n_points), b->points, b->n_points));
}

BtSelection *
bt_selection_toggle_shape (const BtSelection *selection, BtId shape)
{
  GArray *shapes = shape_array (&shape, bt_selection_has_shape (selection, shape) ? 0 : 1);
  GArray *points = point_array (NULL, 0);

  for (int i = 0; i < selection->n_shapes; i++)
    if (selection->shapes[i] != shape)
      g_array_append_val (shapes, selection->shapes[i]);
  for (int i = 0; i < selection->n_points; i++)
    if (selection->points[i].shape != shape)
      g_array_append_val (points, selection->points[i]);
  return selection_of (shapes, points);
}

BtSelection *
bt_selection_toggle_point (const BtSelection *selection, BtPointId point)
{
  GArray *points = point_array (&point, bt_selection_has_point (selection, point) ? 0 : 1);

  for (int i = 0; i < selection->n_points; i++)
    if (bt_point_id_compare (selection->points[i], point) != 0)
      g_array_append_val (points, selection->points[i]);
  return selection_of (shape_array (selection->shapes, selection->n_shapes), points);
}

static gboolean
point_exists (const BtDocument *document, BtPointId point)
{
  const BtShape *shape = bt_document_shape (document, point.shape);
  const BtPath *path = shape && point.path < shape->n_paths ? shape->paths[point.path] : NULL;

  return path && point.segment < path->n_segments
         && point.index < path->segments[point.segment].n_points;
}

BtSelection *
bt_selection_prune (const BtSelection *selection, const BtDocument *document)
{
  GArray *shapes = shape_array (NULL, 0);
  GArray *points = point_array (NULL, 0);

  for (int i = 0; i < selection->n_shapes; i++)
    if (bt_document_shape (document, selection->shapes[i]))
      g_array_append_val (shapes, selection->shapes[i]);
  for (int i = 0; i < selection->n_points; i++)
    if (point_exists (document, selection->points[i]))
      g_array_append_val (points, selection->points[i]);
  return selection_of (shapes, points);
}

gboolean
bt_selection_has_shape (const BtSelection *selection, BtId shape)
{
  return selection->n_shapes > 0
         && bsearch (&shape, selection->shapes, selection->n_shapes, sizeof shape, compare_ids);
}

gboolean
bt_selection_has_point (const BtSelection *selection, BtPointId point)
{
  return selection->n_points > 0
         && bsearch (&point, selection->points, selection->n_points, sizeof point, compare_points);
}

gboolean
bt_selection_is_editable (const BtSelection *selection, const BtDocument *document)
{
  for (int i = 0; i < selection->n_shapes; i++)
    {
      const BtShape *shape = bt_document_shape (document, selection->shapes[i]);

      if (shape && bt_shape_is_editable (shape))
        return TRUE;
    }
  return FALSE;
}

gboolean
bt_selection_equal (const BtSelection *a, const BtSelection *b)
{
  if (a->n_shapes != b->n_shapes || a->n_points != b->n_points)
    return FALSE;
  for (int i = 0; i < a->n_shapes; i++)
    if (a->shapes[i] != b->shapes[i])
      return FALSE;
  for (int i = 0; i < a->n_points; i++)
    if (bt_point_id_compare (a->points[i], b->points[i]) != 0)
      return FALSE;
  return TRUE;
}
