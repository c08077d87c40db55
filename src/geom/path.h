/* A path is an immutable, reference-counted chain of segments, safe to share between threads.
 * Its fields are for reading. A closed path lists its closing segment. */
#pragma once

#include "geom/affine.h"
#include "geom/segment.h"

typedef enum
{
  BT_FILL_NESTING, /* no rule of its own: a path inside an odd number of others is a hole */
  BT_FILL_NONZERO,
  BT_FILL_EVEN_ODD,
} BtFillRule;

typedef struct
{
  gboolean closed;
  int n_segments; /* at least 1 */
  const BtSegment *segments;

  /* The same curve with its B-splines cut at their knots. Segment i has the spans from
   * first_span[i] up to first_span[i + 1]. */
  int n_spans;
  const BtSpan *spans;
  const int *first_span;

  BtBox hull; /* holds the curve, as loosely as its control points do */
} BtPath;

/* A place on a path. */
typedef struct
{
  int span;
  double t;
} BtPlace;

/* Returns a new path with copies of the segments as they are. A BtBuilder is usually handier. */
BtPath *bt_path_new (const BtSegment *segments, int n_segments, gboolean closed);
BtPath *bt_path_ref (BtPath *path);
void bt_path_unref (BtPath *path);

/* An array that unrefs the paths added to it. */
GPtrArray *bt_path_array_new (void);

static inline BtVec
bt_path_start (const BtPath *path)
{
  return bt_span_start (&path->spans[0]);
}
static inline BtVec
bt_path_end (const BtPath *path)
{
  return bt_span_end (&path->spans[path->n_spans - 1]);
}

/* The tight box. */
BtBox bt_path_bounds (const BtPath *path);
double bt_path_length (const BtPath *path);

/* Positive when anticlockwise. An open path counts as closed by a line. */
double bt_path_area (const BtPath *path);

/* How often the path, closed by a line if open, winds anticlockwise round the point. */
int bt_path_winding (const BtPath *path, BtVec point);

/* distance may be NULL. */
BtPlace bt_path_nearest (const BtPath *path, BtVec point, double *distance);

/* The segment that a span belongs to. */
int bt_path_segment_of_span (const BtPath *path, int span);

/* Counts the point where two segments meet once. */
int bt_path_n_control_points (const BtPath *path);

/* Whether both have the same segments, number for number. */
gboolean bt_path_equal (const BtPath *a, const BtPath *b);

/* These return new paths. Arcs become rational quadratics under a map that is no similarity. */
BtPath *bt_path_transform (const BtPath *path, BtAffine map);
BtPath *bt_path_reverse (const BtPath *path);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtPath, bt_path_unref)
