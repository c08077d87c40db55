/* Points and vectors of the plane. The y axis points up, so positive angles are anticlockwise. */
#pragma once

#include <glib.h>
#include <math.h>

#include "geom/scalar.h"

typedef struct
{
  double x, y;
} BtVec;

static inline BtVec
bt_vec (double x, double y)
{
  return (BtVec){ x, y };
}
static inline BtVec
bt_vec_add (BtVec a, BtVec b)
{
  return bt_vec (a.x + b.x, a.y + b.y);
}
static inline BtVec
bt_vec_sub (BtVec a, BtVec b)
{
  return bt_vec (a.x - b.x, a.y - b.y);
}
static inline BtVec
bt_vec_scale (BtVec a, double k)
{
  return bt_vec (a.x * k, a.y * k);
}

/* a + k·b */
static inline BtVec
bt_vec_step (BtVec a, BtVec b, double k)
{
  return bt_vec (a.x + k * b.x, a.y + k * b.y);
}

/* Exactly a at t = 0 and b at t = 1. */
static inline BtVec
bt_vec_lerp (BtVec a, BtVec b, double t)
{
  return bt_vec ((1 - t) * a.x + t * b.x, (1 - t) * a.y + t * b.y);
}
static inline double
bt_vec_dot (BtVec a, BtVec b)
{
  return a.x * b.x + a.y * b.y;
}
static inline double
bt_vec_cross (BtVec a, BtVec b)
{
  return a.x * b.y - a.y * b.x;
}
static inline double
bt_vec_length (BtVec a)
{
  return sqrt (bt_vec_dot (a, a));
}
static inline double
bt_vec_distance (BtVec a, BtVec b)
{
  return bt_vec_length (bt_vec_sub (a, b));
}
static inline gboolean
bt_vec_equal (BtVec a, BtVec b)
{
  return a.x == b.x && a.y == b.y;
}

/* A quarter turn anticlockwise: the left normal of a tangent. */
static inline BtVec
bt_vec_left (BtVec a)
{
  return bt_vec (-a.y, a.x);
}

/* The zero vector stays zero. */
static inline BtVec
bt_vec_unit (BtVec a)
{
  double length = bt_vec_length (a);

  return length > 0 ? bt_vec_scale (a, 1 / length) : a;
}

static inline BtVec
bt_vec_polar (double radius, double angle)
{
  return bt_vec (radius * cos (angle), radius * sin (angle));
}

/* The complex product, which turns a by the angle of b. */
static inline BtVec
bt_vec_rotate (BtVec a, BtVec b)
{
  return bt_vec (a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x);
}

/* a in the frame whose x axis is the unit vector axis. */
static inline BtVec
bt_vec_in_frame (BtVec a, BtVec axis)
{
  return bt_vec (bt_vec_dot (axis, a), bt_vec_cross (axis, a));
}

/* The signed angle from a to b, in [-π, π]. */
static inline double
bt_vec_angle (BtVec a, BtVec b)
{
  return atan2 (bt_vec_cross (a, b), bt_vec_dot (a, b));
}
