/* A selection is a set of shapes and a set of their control points. It is immutable and
 * reference-counted, and its fields are for reading. Every function here returns a new one. */
#pragma once

#include "doc/document.h"

/* A control point of a segment. Where two segments meet, it is point 0 of the later one, and a
 * point that a periodic B-spline repeats goes by its first index: see doc/points.h. */
typedef struct
{
  BtId shape;
  int path, segment, index;
} BtPointId;

typedef struct
{
  int n_shapes;
  const BtId *shapes; /* ascending */
  int n_points;
  const BtPointId *points; /* ascending, so in order along each path; their shapes are selected */
} BtSelection;

/* The arrays may be in any order and repeat themselves. The points' shapes are selected too. */
BtSelection *bt_selection_new (const BtId *shapes, int n_shapes, const BtPointId *points,
                               int n_points);
BtSelection *bt_selection_new_empty (void);

/* All shapes that can be edited. */
BtSelection *bt_selection_new_all (const BtDocument *document);

/* The shapes that an edit added to a document. */
BtSelection *bt_selection_new_added (const BtDocument *before, const BtDocument *after);

BtSelection *bt_selection_ref (BtSelection *selection);
void bt_selection_unref (BtSelection *selection);

/* The same shapes with other points. */
BtSelection *bt_selection_with_points (const BtSelection *selection, const BtPointId *points,
                                       int n_points);
BtSelection *bt_selection_union (const BtSelection *a, const BtSelection *b);
BtSelection *bt_selection_toggle_shape (const BtSelection *selection, BtId shape);
BtSelection *bt_selection_toggle_point (const BtSelection *selection, BtPointId point);

/* What of the selection exists in the document. */
BtSelection *bt_selection_prune (const BtSelection *selection, const BtDocument *document);

gboolean bt_selection_has_shape (const BtSelection *selection, BtId shape);
gboolean bt_selection_has_point (const BtSelection *selection, BtPointId point);

/* Whether one of its shapes is neither hidden nor locked. */
gboolean bt_selection_is_editable (const BtSelection *selection, const BtDocument *document);

gboolean bt_selection_equal (const BtSelection *a, const BtSelection *b);

/* Negative, zero or positive, in the order of a selection's points. */
int bt_point_id_compare (BtPointId a, BtPointId b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSelection, bt_selection_unref)
