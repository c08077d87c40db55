/* Which part of the drawing is seen, and how large. A plain value.
 *
 * A point is in the drawing: millimetres, y up. A position is in the view: logical pixels from its
 * top left corner, y down. */
#pragma once

#include "geom/box.h"

/* The scale at which a drawing has its true size on a screen of 96 pixels an inch. */
#define BT_TRUE_SCALE (96 / 25.4)

typedef struct
{
  BtVec centre; /* the point in the middle */
  double scale; /* pixels a millimetre */
  double width, height;
} BtView;

static inline BtVec
bt_view_position (const BtView *view, BtVec point)
{
  return bt_vec (view->width / 2 + (point.x - view->centre.x) * view->scale,
                 view->height / 2 - (point.y - view->centre.y) * view->scale);
}
static inline BtVec
bt_view_point (const BtView *view, BtVec position)
{
  return bt_vec (view->centre.x + (position.x - view->width / 2) / view->scale,
                 view->centre.y - (position.y - view->height / 2) / view->scale);
}

/* A direction of the drawing as one of the view, of the same length, and the reverse. */
static inline BtVec
bt_view_direction (BtVec direction)
{
  return bt_vec (direction.x, -direction.y);
}

gboolean bt_view_equal (const BtView *a, const BtView *b);

/* The points that are seen. */
BtBox bt_view_box (const BtView *view);

/* The positions that a box of points covers. */
BtBox bt_view_area (const BtView *view, BtBox box);

/* The view of that size which the box fills, but for a margin in pixels. A box that is a point is
 * shown at true size, and an empty one gives a view of the origin. */
BtView bt_view_fit (BtBox box, double width, double height, double margin);

/* Moves the drawing by that many pixels. */
BtView bt_view_pan (const BtView *view, BtVec by);

/* Magnifies about a position, as far as doubles can tell the points there apart. */
BtView bt_view_zoom (const BtView *view, BtVec position, double factor);

/* The greatest of 1, 2 and 5 times a power of ten that isn't above a positive value. */
double bt_round_down_nicely (double value);

/* The exponent of such a value's power of ten, even where rounding has left it just below that. */
int bt_decade_of_nice (double value);
