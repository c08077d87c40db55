/* One cubic for a part of a run: it has the part's ends and end tangents, and the two handle
 * lengths that bring it closest. */
#pragma once

#include "approx/offsets/lanes.h"
#include "approx/result.h"

/* A run with its tame intervals. */
typedef struct
{
  const BtTrack *run;
  const double *stops; /* from 0 to the run's end */
  int n_intervals;
  int first; /* the interval in which the part being fitted starts */
} BtCubicRun;

typedef struct
{
  double u0, u1;
  BtFrame start, end;
  double lead, trail; /* the handle lengths */

  /* The samples that it was fitted to, and the parameters of their feet on the cubic. */
  double u[BT_LANES], t[BT_LANES];
  int crowding; /* how many of its narrowest tame intervals would fill it; 0 if sampled by length */
} BtCubic;

/* Fits the handles of a cubic whose places and frames are set. Returns the largest error among the
 * samples, which may be a little below the real one. With `thorough` it tries several starts. */
double bt_cubic_fit (const BtCubicRun *run, BtCubic *cubic, double tolerance, gboolean thorough);

void bt_cubic_points (const BtCubic *cubic, BtVec points[4]);

/* The real error, as bt_measure() finds it but mostly far quicker. */
BtPiece bt_cubic_measure (const BtCubicRun *run, const BtCubic *cubic);

/* A cubic from the origin in the power basis: ((c·t + b)·t + a)·t. */
typedef struct
{
  BtVec a, b, c;
} BtPowers;

static inline BtPowers
bt_cubic_powers (const BtCubic *cubic)
{
  BtVec chord = bt_vec_sub (cubic->end.point, cubic->start.point);
  BtVec a = bt_vec_scale (cubic->start.tangent, 3 * cubic->lead),
        last = bt_vec_scale (cubic->end.tangent, 3 * cubic->trail);
  BtVec c = bt_vec_step (bt_vec_add (a, last), chord, -2);

  return (BtPowers){ a, bt_vec_sub (bt_vec_sub (chord, a), c), c };
}

/* The vector from a point to the cubic at t, and the cubic's velocity there. */
typedef struct
{
  double x, y, vx, vy;
} BtGap;

static inline BtGap
bt_cubic_gap (const BtPowers *p, double t, double x, double y)
{
  return (BtGap){
    ((p->c.x * t + p->b.x) * t + p->a.x) * t - x,
    ((p->c.y * t + p->b.y) * t + p->a.y) * t - y,
    (3 * p->c.x * t + 2 * p->b.x) * t + p->a.x,
    (3 * p->c.y * t + 2 * p->b.y) * t + p->a.y,
  };
}

/* One step of Newton's method towards the point's foot, kept on the cubic. */
static inline double
bt_cubic_approach (const BtPowers *p, double t, double x, double y)
{
  BtGap gap = bt_cubic_gap (p, t, x, y);
  double next = t - (gap.x * gap.vx + gap.y * gap.vy) / (gap.vx * gap.vx + gap.vy * gap.vy);
  double low = t / 4, high = (3 + t) / 4;

  next = next > low ? next : low;
  return next < high ? next : high;
}
