/* A segment is what curve JSON lists and what the user edits: a Bézier curve, an arc or a
 * B-spline. It is a view: the arrays belong to a path or to the caller. */
#pragma once

#include "geom/span.h"

typedef enum
{
  BT_SEGMENT_BEZIER, /* a line is one of degree 1 */
  BT_SEGMENT_ARC,
  BT_SEGMENT_BSPLINE,
} BtSegmentKind;

typedef struct
{
  BtSegmentKind kind;
  int degree; /* 1 for an arc */
  int n_points;
  const BtVec *points;
  const double *weights; /* n_points of them, or NULL */
  const double *knots;   /* n_points + degree + 1 of them for a B-spline, else NULL */
  double bulge;          /* of an arc */
} BtSegment;

static inline int
bt_segment_n_knots (const BtSegment *segment)
{
  return segment->knots ? segment->n_points + segment->degree + 1 : 0;
}

/* Checks a segment that comes from outside: its degree and counts, finite numbers, positive
 * weights, and knots that don't decrease, span a range and don't tear the curve. The message names
 * the value; the caller prefixes the place. */
gboolean bt_segment_check (const BtSegment *segment, GError **error);
