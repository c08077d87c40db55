/* Gathers the numbers of a selection. */
#include "doc/summary.h"

#include "doc/arrange.h"
#include "geom/arc.h"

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
  if (isnan (summary->radius))
    summary->radius = radius_after (path, selection, point);
}

BtSummary
bt_summarise (const BtDocument *document, const BtSelection *selection)
{
  BtSummary summary = { .box = bt_box_empty (), .weight = NAN, .radius = NAN };

  if (selection->n_points == 0)
    summary.box = bt_selection_bounds (selection, document);
  for (int i = 0; i < selection->n_points; i++)
    {
      const BtShape *shape = bt_document_shape (document, selection->points[i].shape);

      if (bt_shape_is_editable (shape))
        add_point (&summary, shape, selection, selection->points[i]);
    }
  return summary;
}
