/* A sketch is a path while it is being edited. An edit changes segments or lists new ones; making
 * the new document, and carrying the selection and the node kinds over to it, is done here.
 *
 * A sketch and all in its arena last for one call of the edit. */
#pragma once

#include "doc/change.h"
#include "doc/points.h"
#include "geom/arena.h"

typedef struct
{
  const BtShape *shape;
  int index;          /* of the path in the shape */
  const BtPath *path; /* as it was */
  int n_selected;
  const BtPointId *selected; /* on this path */
  BtArena *arena;

  int n_segments;
  const BtSegment *segments; /* as they are now; the array moves when it grows */
} BtSketch;

typedef void (*BtSketchEdit) (BtSketch *sketch, gconstpointer data);

/* Edits each path that has selected points or, if none has, each path of the selected shapes.
 * Hidden and locked shapes are left out, and a shape that loses its last path is removed. */
BtChange bt_sketch_edit (const BtDocument *document, const BtSelection *selection,
                         BtSketchEdit edit, gconstpointer data);

/* Edits just one path. */
BtChange bt_sketch_edit_path (const BtDocument *document, const BtSelection *selection, BtId shape,
                              int path, BtSketchEdit edit, gconstpointer data);

/* A flag for each node of the old path: whether it is selected. */
const gboolean *bt_sketch_selected_nodes (BtSketch *sketch);

/* A flag for each segment of the old path: whether both its nodes or an inner point are selected.
 * On a path without selected points, all are. */
const gboolean *bt_sketch_selected_segments (BtSketch *sketch);

/* The segments as they are now, out of reach of later changes. */
const BtSegment *bt_sketch_snapshot (BtSketch *sketch);

/* These keep the numbering of the segments, by which the selection then goes. A point that
 * segments share, or that a periodic B-spline repeats, changes everywhere. */
void bt_sketch_set_segment (BtSketch *sketch, int index, BtSegment segment);
void bt_sketch_move (BtSketch *sketch, int segment, int index, BtVec to);
void bt_sketch_set_weight (BtSketch *sketch, int segment, int index, double weight);
void bt_sketch_set_closed (BtSketch *sketch, gboolean closed);

/* Raises the degree of a segment, which is no arc, until it has at least that many points. */
void bt_sketch_raise (BtSketch *sketch, int index, int n_points);

/* The point that is so many steps from a node, on one side of it. */
BtVec bt_sketch_point (const BtSketch *sketch, BtSide side, int steps);
void bt_sketch_move_point (BtSketch *sketch, BtSide side, int steps, BtVec to);

/* Starts again without segments. From then on the selection goes by position, and is empty. */
void bt_sketch_clear (BtSketch *sketch);
void bt_sketch_add (BtSketch *sketch, BtSegment segment);
void bt_sketch_add_span (BtSketch *sketch, const BtSpan *span);

/* Makes a path of the segments so far, if any, and goes on with another. */
void bt_sketch_finish_path (BtSketch *sketch);

/* After bt_sketch_clear(): selects the point that ends up at a position, or those that end up
 * where the selected ones were. */
void bt_sketch_select (BtSketch *sketch, BtVec at);
void bt_sketch_keep_selection (BtSketch *sketch);

/* Gives the node that ends up there a kind, as far as its geometry allows. */
void bt_sketch_tag (BtSketch *sketch, BtVec at, BtNodeKind kind);
