/* Affine maps: x' = xx·x + xy·y + x0, y' = yx·x + yy·y + y0. The fields are in SVG's order. */
#pragma once

#include "geom/vec.h"

typedef struct
{
  double xx, yx, xy, yy, x0, y0;
} BtAffine;

static inline BtAffine
bt_affine_identity (void)
{
  return (BtAffine){ 1, 0, 0, 1, 0, 0 };
}
static inline BtAffine
bt_affine_translation (BtVec by)
{
  return (BtAffine){ 1, 0, 0, 1, by.x, by.y };
}
static inline BtAffine
bt_affine_scaling (double x, double y)
{
  return (BtAffine){ x, 0, 0, y, 0, 0 };
}
static inline BtAffine
bt_affine_rotation (double angle)
{
  return (BtAffine){ cos (angle), sin (angle), -sin (angle), cos (angle), 0, 0 };
}
static inline double
bt_affine_determinant (BtAffine m)
{
  return m.xx * m.yy - m.xy * m.yx;
}
static inline BtVec
bt_affine_vector (BtAffine m, BtVec v)
{
  return bt_vec (m.xx * v.x + m.xy * v.y, m.yx * v.x + m.yy * v.y);
}
static inline BtVec
bt_affine_point (BtAffine m, BtVec p)
{
  return bt_vec_add (bt_affine_vector (m, p), bt_vec (m.x0, m.y0));
}

/* The map that applies first, then second. */
BtAffine bt_affine_then (BtAffine first, BtAffine second);

/* The map m with its origin moved to centre. */
BtAffine bt_affine_about (BtAffine m, BtVec centre);

/* Whether circles stay circles, up to rounding. */
gboolean bt_affine_is_similarity (BtAffine m);
