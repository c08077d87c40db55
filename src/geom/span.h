/* A span is one Bézier curve, rational or not, or one circular arc, with t in [0, 1].
 * It is a view: the arrays belong to a path, an arena or the caller. */
#pragma once

#include "geom/box.h"

typedef struct
{
  int degree;            /* 1 for a line and for an arc */
  const BtVec *points;   /* degree + 1 of them */
  const double *weights; /* as many, all positive; or NULL */
  double bulge;          /* tan (sweep / 4) of an arc, positive anticlockwise; else 0 */
} BtSpan;

/* A point with its first two derivatives by t. */
typedef struct
{
  BtVec point, velocity, acceleration;
} BtJet;

static inline gboolean
bt_span_is_arc (const BtSpan *span)
{
  return span->bulge != 0;
}
static inline gboolean
bt_span_is_line (const BtSpan *span)
{
  return span->degree == 1 && span->bulge == 0;
}
static inline BtVec
bt_span_start (const BtSpan *span)
{
  return span->points[0];
}
static inline BtVec
bt_span_end (const BtSpan *span)
{
  return span->points[span->degree];
}

/* Whether all control points coincide. */
gboolean bt_span_is_point (const BtSpan *span);

BtVec bt_span_point (const BtSpan *span, double t);
BtJet bt_span_jet (const BtSpan *span, double t);

/* The unit tangent, as a limit where the velocity vanishes. Zero for a span that is a point. */
BtVec bt_span_tangent (const BtSpan *span, double t);

/* The angle, from 0 to π, by which the direction jumps from the end of one span to the start of the
 * next. */
double bt_span_kink (const BtSpan *before, const BtSpan *after);

/* Signed, positive when turning left. Where the velocity vanishes, that of a place close by. */
double bt_span_curvature (const BtSpan *span, double t);

/* The part from t0 to t1, backwards if t1 < t0. The result is a view of points and weights, which
 * need room for degree + 1 values; weights may be NULL for a span that has none. */
BtSpan bt_span_part (const BtSpan *span, double t0, double t1, BtVec *points, double *weights);

/* The numerators of a Bézier span's coordinates about an origin: degree + 1 coefficients each. */
void bt_span_coordinates (const BtSpan *span, BtVec origin, double *x, double *y);

/* The numerator of a Bézier span's derivative, in Bernstein form. Returns its degree:
 * degree - 1, or 2 · degree - 2 for a rational span. x and y need room for that plus one. */
int bt_span_hodograph (const BtSpan *span, double *x, double *y);

/* A box that holds the span: quick, but as loose as the control polygon. */
BtBox bt_span_hull (const BtSpan *span);

/* At least the Hausdorff distance between the span and its chord. */
double bt_span_flatness (const BtSpan *span);

/* The tight box. */
BtBox bt_span_bounds (const BtSpan *span);

/* Arc length from t0 to t1 >= t0, to about 1e-10 of itself. */
double bt_span_length (const BtSpan *span, double t0, double t1);

/* The parameter at that arc length from the start, clamped to [0, 1]. */
double bt_span_at_length (const BtSpan *span, double length);

/* The area between the span and its chord, positive where the span turns left. */
double bt_span_area (const BtSpan *span);

/* The parameter of the nearest point, found globally. distance may be NULL. */
double bt_span_nearest (const BtSpan *span, BtVec point, double *distance);

/* The most parameters that the two functions below return for a span of an input degree. */
#define BT_MAX_SPAN_FEATURES 256

/* Parameters in (0, 1), ascending, where the curvature changes sign; returns their count.
 * The degree is at most BT_MAX_INPUT_DEGREE. */
int bt_span_inflections (const BtSpan *span, double *t);

/* Likewise, where the curvature has a local maximum or minimum. */
int bt_span_curvature_extremes (const BtSpan *span, double *t);
