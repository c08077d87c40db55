/* Affine maps. */
#include "geom/affine.h"

/* Files give matrices to a dozen digits at best; this only forgives our own rounding. */
#define SIMILARITY_SLOP 1e-13

BtAffine
bt_affine_then (BtAffine first, BtAffine second)
{
  BtVec x = bt_affine_vector (second, bt_vec (first.xx, first.yx));
  BtVec y = bt_affine_vector (second, bt_vec (first.xy, first.yy));
  BtVec origin = bt_affine_point (second, bt_vec (first.x0, first.y0));

  return (BtAffine){ x.x, x.y, y.x, y.y, origin.x, origin.y };
}

BtAffine
bt_affine_about (BtAffine m, BtVec centre)
{
  BtVec shift = bt_vec_sub (centre, bt_affine_vector (m, centre));

  return bt_affine_then (m, bt_affine_translation (shift));
}

gboolean
bt_affine_is_similarity (BtAffine m)
{
  double slop = SIMILARITY_SLOP * hypot (m.xx, m.yx);

  return hypot (m.xx - m.yy, m.yx + m.xy) <= slop || hypot (m.xx + m.yy, m.yx - m.xy) <= slop;
}
