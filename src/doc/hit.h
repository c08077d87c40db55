/* What lies under the pointer or in a rubber band. Hidden and locked shapes are never hit.
 * Nested hulls keep these quick without an index that each edit would have to renew. */
#pragma once

#include "doc/selection.h"

static inline BtBox
bt_box_everything (void)
{
  return (BtBox){ { -HUGE_VAL, -HUGE_VAL }, { HUGE_VAL, HUGE_VAL } };
}

/* A place on a shape. */
typedef struct
{
  BtId shape;
  int path;
  BtPlace place;
} BtHit;

/* Finds the nearest place that is closer than *within, which receives its distance. */
gboolean bt_hit_path (const BtPath *path, BtVec point, double *within, BtPlace *place);

/* The same on all shapes or, unless it is NULL, on those of a selection. Of two that are equally
 * near, the upper wins. */
gboolean bt_hit_curve (const BtDocument *document, const BtSelection *among, BtVec point,
                       double *within, BtHit *hit);

/* The same for the shown points of the selected shapes. A selected point wins over one below it,
 * and a node over a handle. */
gboolean bt_hit_point (const BtDocument *document, const BtSelection *selection, BtVec point,
                       double radius, BtPointId *hit);

/* The nearest node of the selected shapes, however far. */
gboolean bt_hit_node (const BtDocument *document, const BtSelection *selection, BtVec point,
                      BtPointId *hit);

/* The smallest shape whose closed paths enclose the point, or 0. */
BtId bt_hit_inside (const BtDocument *document, BtVec point);

/* Return a new selection: of the shapes that lie wholly in the box, or of the selected shapes and
 * their nodes and control points there. */
BtSelection *bt_hit_shapes_in (const BtDocument *document, BtBox box);
BtSelection *bt_hit_points_in (const BtDocument *document, const BtSelection *selection, BtBox box);

/* The distance at which an analysis's offset would pass through the point: to the left of an open
 * path, or outward from closed ones. 0 if it has no paths. */
double bt_offset_distance_at (const BtDocument *document, const BtAnalysis *analysis, BtVec point);
