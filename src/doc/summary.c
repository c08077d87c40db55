/* Gathers the numbers of a selection. */
#include "doc/summary.h"

#include "doc/arrange.h"
#include "doc/corners.h"
#include "geom/arc.h"

/* Arcs are of one circle if their centres are within this share of the radius. */
#define CIRCLE_SLOP 1e-6

/* The radius of the selected arc that starts at a selected point, or NAN. */
static double
radius_after (const BtPath *path, const BtSelection *selection, BtPointId point)
{
  BtPointId end =
      bt_point_canonical (path, (BtPointId){ point.shape, point.path, point.segment, 1 });

  if (path->segments[point.segment].kind != BT_SEGMENT_ARC
      || (path->n_segments > 1 && (point.index > 0 || !bt_selection_has_point (selection, end))))
    return NAN;
  return bt_arc_radius (&path->spans[path->first_span[point.segment]]);
}

static void
add_radius (BtSummary *summary, const BtPath *path, const BtSelection *selection, BtPointId point)
{
  double radius = radius_after (path, selection, point);
  BtCorner corner;
  gboolean at_corner = point.index == 0 && bt_corner_at (path, point.segment, &corner);

  if (at_corner && !corner.rounded)
    radius = 0;
  if (isnan (radius))
    return;
  summary->radius = radius;
  summary->is_corner = at_corner;
}

static void
add_point (BtSummary *summary, const BtShape *shape, const BtSelection *selection, BtPointId point)
{
  const BtPath *path = shape->paths[point.path];
  const BtSegment *segment = &path->segments[point.segment];

  if (bt_box_is_empty (summary->box))
    {
      summary->role = bt_point_role (path, point);
      if (summary->role == BT_ROLE_NODE)
        summary->kind = bt_node_kind (shape, path, bt_node_of_point (path, point));
    }
  summary->box = bt_box_add (summary->box, segment->points[point.index]);
  if (isnan (summary->weight) && bt_segment_has_handles (segment))
    summary->weight = segment->weights ? segment->weights[point.index] : 1;
  if (!(summary->radius > 0))
    add_radius (summary, path, selection, point);
}

static gboolean
is_circle (const BtShape *shape)
{
  const BtPath *path = shape->n_paths == 1 && shape->paths[0]->closed ? shape->paths[0] : NULL;

  for (int i = 0; path && i < path->n_spans; i++)
    if (!bt_span_is_arc (&path->spans[i])
        || !(bt_vec_distance (bt_arc_centre (&path->spans[i]), bt_arc_centre (&path->spans[0]))
             < CIRCLE_SLOP * bt_arc_radius (&path->spans[0])))
      return FALSE;
  return path != NULL;
}

static BtSummary
summarise_shapes (const BtDocument *document, const BtSelection *selection)
{
  BtBox box = bt_selection_bounds (selection, document);
  BtSummary summary = { .box = box, .anchor = box.min, .weight = NAN, .radius = NAN };
  const BtShape *only =
      selection->n_shapes == 1 ? bt_document_shape (document, selection->shapes[0]) : NULL;

  if (only && is_circle (only))
    {
      summary.is_circle = TRUE;
      summary.anchor = bt_arc_centre (&only->paths[0]->spans[0]);
      summary.radius = bt_arc_radius (&only->paths[0]->spans[0]);
    }
  return summary;
}

BtSummary
bt_summarise (const BtDocument *document, const BtSelection *selection)
{
  BtSummary summary = { .box = bt_box_empty (), .weight = NAN, .radius = NAN };

  if (selection->n_points == 0)
    return summarise_shapes (document, selection);
  for (int i = 0; i < selection->n_points; i++)
    {
      const BtShape *shape = bt_document_shape (document, selection->points[i].shape);

      if (bt_shape_is_editable (shape))
        add_point (&summary, shape, selection, selection->points[i]);
    }
  summary.anchor = summary.box.min;
  return summary;
}
