/* Finding curves, points and shapes by position. */
#include "doc/hit.h"

#include "doc/points.h"

/* A parameter this near to the end of its span is at the joint. */
#define AT_JOINT 1e-9

gboolean
bt_hit_path (const BtPath *path, BtVec point, double *within, BtPlace *place)
{
  BtBox reach = bt_box_grow ((BtBox){ point, point }, *within);
  gboolean found = FALSE;

  if (!bt_box_overlaps (path->hull, reach))
    return FALSE;
  for (int i = 0; i < path->n_spans; i++)
    {
      BtBox hull = bt_span_hull (&path->spans[i]);
      double distance, t;

      if (!bt_box_overlaps (hull, reach) || bt_box_distance (hull, point) >= *within)
        continue;
      t = bt_span_nearest (&path->spans[i], point, &distance);
      if (distance < *within)
        {
          *within = distance;
          *place = (BtPlace){ i, t };
          found = TRUE;
        }
    }
  return found;
}

static gboolean
hit_shape (const BtShape *shape, BtVec point, double *within, BtHit *hit)
{
  gboolean found = FALSE;

  for (int i = 0; i < shape->n_paths; i++)
    if (bt_hit_path (shape->paths[i], point, within, &hit->place))
      {
        hit->shape = shape->id;
        hit->path = i;
        found = TRUE;
      }
  return found;
}

gboolean
bt_hit_curve (const BtDocument *document, const BtSelection *among, BtVec point, double *within,
              BtHit *hit)
{
  BtBox reach = bt_box_grow ((BtBox){ point, point }, *within);
  gboolean found = FALSE;

  for (int i = document->n_shapes - 1; i >= 0; i--)
    {
      const BtShape *shape = document->shapes[i];

      if (bt_box_overlaps (shape->hull, reach) && bt_shape_is_editable (shape)
          && (!among || bt_selection_has_shape (among, shape->id)))
        found |= hit_shape (shape, point, within, hit);
    }
  return found;
}

typedef struct
{
  const BtSelection *selection;
  BtVec point;
  double distance;
  int rank; /* of the best so far; -1 while there is none */
  BtPointId best;
} PointSearch;

static void
consider_point (const BtShownPoint *shown, gpointer data)
{
  PointSearch *search = data;
  double distance = bt_vec_distance (shown->position, search->point);
  int rank;

  if (distance > search->distance)
    return;
  rank = 2 * bt_selection_has_point (search->selection, shown->id) + (shown->role == BT_ROLE_NODE);
  if (distance < search->distance || rank > search->rank)
    {
      search->distance = distance;
      search->rank = rank;
      search->best = shown->id;
    }
}

gboolean
bt_hit_point (const BtDocument *document, const BtSelection *selection, BtVec point, double radius,
              BtPointId *hit)
{
  PointSearch search = { selection, point, radius, -1 };

  bt_points_foreach_shown (document, selection, bt_box_grow ((BtBox){ point, point }, radius),
                           consider_point, &search);
  *hit = search.best;
  return search.rank >= 0;
}

static void
consider_node (const BtShownPoint *shown, gpointer search)
{
  if (shown->role == BT_ROLE_NODE)
    consider_point (shown, search);
}

gboolean
bt_hit_node (const BtDocument *document, const BtSelection *selection, BtVec point, BtPointId *hit)
{
  PointSearch search = { selection, point, G_MAXDOUBLE, -1 };

  bt_points_foreach_shown (document, selection, bt_box_everything (), consider_node, &search);
  *hit = search.best;
  return search.rank >= 0;
}

static int
winding_round (const BtShape *shape, BtVec point)
{
  int winding = 0;

  for (int i = 0; i < shape->n_paths; i++)
    if (shape->paths[i]->closed && bt_box_contains (shape->paths[i]->hull, point))
      winding += bt_path_winding (shape->paths[i], point);
  return winding;
}

static gboolean
is_inside (const BtShape *shape, BtVec point)
{
  int winding = winding_round (shape, point);

  return shape->fill_rule == BT_FILL_NONZERO ? winding != 0 : winding % 2 != 0;
}

BtId
bt_hit_inside (const BtDocument *document, BtVec point)
{
  double least_area = HUGE_VAL;
  BtId smallest = 0;

  for (int i = 0; i < document->n_shapes; i++)
    {
      const BtShape *shape = document->shapes[i];
      BtVec size = bt_box_size (shape->hull);

      if (bt_box_contains (shape->hull, point) && size.x * size.y <= least_area
          && bt_shape_is_editable (shape) && is_inside (shape, point))
        {
          least_area = size.x * size.y;
          smallest = shape->id;
        }
    }
  return smallest;
}

BtSelection *
bt_hit_shapes_in (const BtDocument *document, BtBox box)
{
  g_autoptr (GArray) ids = g_array_new (FALSE, FALSE, sizeof (BtId));

  for (int i = 0; i < document->n_shapes; i++)
    {
      const BtShape *shape = document->shapes[i];

      if (bt_shape_is_editable (shape) && bt_box_overlaps (shape->hull, box)
          && bt_box_encloses (box, bt_shape_extend_bounds (shape, box)))
        g_array_append_val (ids, shape->id);
    }
  return bt_selection_new ((BtId *) ids->data, ids->len, NULL, 0);
}

typedef struct
{
  BtBox box;
  GArray *points;
} Harvest;

static void
harvest_point (const BtShownPoint *shown, gpointer data)
{
  Harvest *harvest = data;

  if (shown->role != BT_ROLE_HANDLE && bt_box_contains (harvest->box, shown->position))
    g_array_append_val (harvest->points, shown->id);
}

BtSelection *
bt_hit_points_in (const BtDocument *document, const BtSelection *selection, BtBox box)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (BtPointId));

  bt_points_foreach_shown (document, selection, box, harvest_point, &(Harvest){ box, points });
  return bt_selection_with_points (selection, (BtPointId *) points->data, points->len);
}

/* Whether the point is in the region of the analysis's closed paths: see BtSource. */
static gboolean
is_in_region (const BtDocument *document, const BtAnalysis *analysis, BtVec point)
{
  gboolean nested = FALSE;

  for (int i = 0; i < analysis->n_shapes; i++)
    {
      const BtShape *shape = bt_document_shape (document, analysis->shapes[i]);

      if (!shape || shape->hidden || !is_inside (shape, point))
        continue;
      if (shape->fill_rule != BT_FILL_NESTING)
        return TRUE;
      nested = !nested;
    }
  return nested;
}

/* At a joint, the mean of both directions: either alone misjudges the side beyond a
 * sharp corner. */
static BtVec
direction_at (const BtPath *path, BtPlace place)
{
  BtVec tangent = bt_span_tangent (&path->spans[place.span], place.t);

  if (place.t < AT_JOINT && place.span > 0)
    return bt_vec_add (tangent, bt_span_tangent (&path->spans[place.span - 1], 1));
  if (place.t > 1 - AT_JOINT && place.span < path->n_spans - 1)
    return bt_vec_add (tangent, bt_span_tangent (&path->spans[place.span + 1], 0));
  return tangent;
}

double
bt_offset_distance_at (const BtDocument *document, const BtAnalysis *analysis, BtVec point)
{
  double distance = G_MAXDOUBLE;
  BtHit hit = { 0 };
  const BtPath *path;
  BtVec away;

  for (int i = 0; i < analysis->n_shapes; i++)
    {
      const BtShape *shape = bt_document_shape (document, analysis->shapes[i]);

      if (shape && !shape->hidden && bt_box_distance (shape->hull, point) < distance)
        hit_shape (shape, point, &distance, &hit);
    }
  if (!hit.shape)
    return 0;

  path = bt_document_shape (document, hit.shape)->paths[hit.path];
  if (path->closed)
    return is_in_region (document, analysis, point) ? -distance : distance;
  if (analysis->settings.both_sides)
    return distance;
  away = bt_vec_sub (point, bt_span_point (&path->spans[hit.place.span], hit.place.t));
  return copysign (distance, bt_vec_cross (direction_at (path, hit.place), away));
}
