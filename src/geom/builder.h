/* Collects segments and makes paths of them. It copies what it is given and checks nothing:
 * see bt_segment_check(). After bt_builder_finish() it is empty, and keeps its memory for reuse. */
#pragma once

#include "geom/path.h"

typedef struct BtBuilder BtBuilder;

BtBuilder *bt_builder_new (void);
void bt_builder_free (BtBuilder *builder);

void bt_builder_add_segment (BtBuilder *builder, const BtSegment *segment);
void bt_builder_add_span (BtBuilder *builder, const BtSpan *span);

/* The part of a span from t0 to t1, backwards if t1 < t0. */
void bt_builder_add_part (BtBuilder *builder, const BtSpan *span, double t0, double t1);

/* Drawing from the current point, which is the end of the last segment or the last move_to.
 * A move doesn't start a new path: finish the old one first. */
void bt_builder_move_to (BtBuilder *builder, BtVec point);
void bt_builder_line_to (BtBuilder *builder, BtVec end);
void bt_builder_quad_to (BtBuilder *builder, BtVec control, BtVec end);
void bt_builder_cubic_to (BtBuilder *builder, BtVec first, BtVec second, BtVec end);
void bt_builder_arc_to (BtBuilder *builder, BtVec end, double bulge);

/* The arc centre + major·cos θ + minor·sin θ from θ = start on by sweep, at most a whole turn.
 * A circle gives arcs of at most a half turn, an ellipse exact rational quadratics. If the builder
 * has segments, the arc starts exactly where they end. */
void bt_builder_add_ellipse (BtBuilder *builder, BtVec centre, BtVec major, BtVec minor,
                             double start, double sweep);

/* Moves the last control point, to mend a rounding error at a joint. */
void bt_builder_set_end (BtBuilder *builder, BtVec end);

BtVec bt_builder_current (const BtBuilder *builder);
int bt_builder_n_segments (const BtBuilder *builder);

/* Returns the new path, or NULL if there are no segments. A closed path whose end misses its start
 * by a rounding error is mended; a larger gap gets a line. */
BtPath *bt_builder_finish (BtBuilder *builder, gboolean closed);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtBuilder, bt_builder_free)
