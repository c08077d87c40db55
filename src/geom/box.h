/* Axis-aligned boxes. */
#pragma once

#include "geom/vec.h"

typedef struct
{
  BtVec min, max;
} BtBox;

static inline BtBox
bt_box_empty (void)
{
  return (BtBox){ { HUGE_VAL, HUGE_VAL }, { -HUGE_VAL, -HUGE_VAL } };
}
static inline gboolean
bt_box_is_empty (BtBox box)
{
  return box.min.x > box.max.x || box.min.y > box.max.y;
}
static inline BtBox
bt_box_union (BtBox a, BtBox b)
{
  return (BtBox){ { MIN (a.min.x, b.min.x), MIN (a.min.y, b.min.y) },
                  { MAX (a.max.x, b.max.x), MAX (a.max.y, b.max.y) } };
}
/* Empty if they don't overlap. */
static inline BtBox
bt_box_intersection (BtBox a, BtBox b)
{
  return (BtBox){ { fmax (a.min.x, b.min.x), fmax (a.min.y, b.min.y) },
                  { fmin (a.max.x, b.max.x), fmin (a.max.y, b.max.y) } };
}

static inline BtBox
bt_box_add (BtBox box, BtVec point)
{
  return bt_box_union (box, (BtBox){ point, point });
}
static inline BtBox
bt_box_grow (BtBox box, double margin)
{
  return (BtBox){ { box.min.x - margin, box.min.y - margin },
                  { box.max.x + margin, box.max.y + margin } };
}
static inline BtVec
bt_box_size (BtBox box)
{
  return bt_vec_sub (box.max, box.min);
}
static inline double
bt_box_diagonal (BtBox box)
{
  return bt_vec_length (bt_box_size (box));
}

static inline BtVec
bt_box_centre (BtBox box)
{
  return bt_vec_lerp (box.min, box.max, 0.5);
}
static inline gboolean
bt_box_overlaps (BtBox a, BtBox b)
{
  return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;
}
static inline gboolean
bt_box_contains (BtBox box, BtVec point)
{
  return bt_box_overlaps (box, (BtBox){ point, point });
}

static inline gboolean
bt_box_encloses (BtBox outer, BtBox inner)
{
  return bt_box_contains (outer, inner.min) && bt_box_contains (outer, inner.max);
}

/* The point of the box that is nearest. */
static inline BtVec
bt_box_clamp (BtBox box, BtVec point)
{
  return bt_vec (CLAMP (point.x, box.min.x, box.max.x), CLAMP (point.y, box.min.y, box.max.y));
}

/* Zero for a point inside. */
static inline double
bt_box_distance (BtBox box, BtVec point)
{
  return bt_vec_distance (point, bt_box_clamp (box, point));
}

/* The largest absolute coordinate, which sets the scale of rounding errors. Zero when empty. */
static inline double
bt_box_reach (BtBox box)
{
  return bt_box_is_empty (box) ? 0
                               : fmax (fmax (-box.min.x, box.max.x), fmax (-box.min.y, box.max.y));
}
