/* The true curve that a result stands for: the source itself, or its exact offset.
 *
 * A track is a connected chain of stretches. A stretch is smooth: neither its source span nor
 * the offset has a cusp inside it. All are views into an arena and into the source paths. */
#pragma once

#include "geom/span.h"

/* How a stretch meets the one before it. */
typedef enum
{
  BT_JOINT_SMOOTH, /* same direction, or a kink as slight as rounded coordinates leave */
  BT_JOINT_CUSP,   /* an offset turns back, as the curvature of its source passes 1 / distance */
  BT_JOINT_CORNER, /* anything else, and the start of an open track */
} BtJoint;

typedef enum
{
  BT_STRETCH_BODY, /* follows a span of the source */
  BT_STRETCH_JOIN, /* bridges a corner or a cusp of the source */
  BT_STRETCH_CAP,  /* goes round the end of an open path */
} BtStretchRole;

typedef struct
{
  /* The curve is span(t) + distance · left normal for t from t0 to t1 > t0, which may pass 0 and 1
   * by a little. Lines and arcs are exact: their span is the offset itself, and distance is 0. */
  BtSpan span;
  double t0, t1;
  double distance;

  /* The hodograph's numerator, with its zeros at t = 0 and 1 divided out, as a Bézier curve. It
   * gives the source's direction and is never zero. Unset for lines and arcs. */
  BtSpan heading;

  gboolean backward; /* runs against its source, as an offset does between two cusps */
  BtJoint joint;
  BtStretchRole role;
  int source; /* the index of the input path */
} BtStretch;

/* Stretches in a row. The parameter u runs from 0 to n_stretches; its whole part picks a stretch
 * and its fraction goes linearly from t0 to t1. */
typedef struct
{
  const BtStretch *stretches;
  int n_stretches;
  gboolean closed;

  /* How far the track may be from the ideal curve, gaps between stretches included. It comes out
   * of the tolerance, so it must be a small share of it. */
  double slack;
} BtTrack;

/* A place on the true curve. */
typedef struct
{
  BtVec point;
  BtVec tangent;    /* the unit direction of travel, defined at cusps too */
  double speed;     /* by t for a stretch, by u for a track; never negative */
  double turn_rate; /* of the tangent, by the same parameter; curvature is turn_rate / speed */
} BtFrame;

static inline gboolean
bt_stretch_is_exact (const BtStretch *stretch)
{
  return stretch->span.degree == 1;
}

BtVec bt_stretch_point (const BtStretch *stretch, double t);
BtFrame bt_stretch_frame (const BtStretch *stretch, double t);

/* Appends to a GArray of doubles the ascending parameters in (t0, t1] that cut that part of the
 * stretch into tame intervals. On each, the tangent stays within 45° and the heading's length and
 * the weights within a factor of 3, so a few even samples see everything; near a cusp of the source
 * the intervals shrink geometrically. The last value is t1. */
void bt_stretch_stops (const BtStretch *stretch, double t0, double t1, GArray *stops);

/* Whether the stretch keeps within a disc, judged at its stops and halfway between them. */
gboolean bt_stretch_is_within (const BtStretch *stretch, BtVec centre, double radius);

/* The stretch at u, and the parameter t on it. At a joint that is the later stretch, or the
 * earlier one if `ending`. */
const BtStretch *bt_track_locate (const BtTrack *track, double u, gboolean ending, double *t);

BtVec bt_track_point (const BtTrack *track, double u);
BtFrame bt_track_frame (const BtTrack *track, double u, gboolean ending);

/* Like bt_stretch_stops() for u in (u0, u1]. Every joint is a stop. */
void bt_track_stops (const BtTrack *track, double u0, double u1, GArray *stops);
