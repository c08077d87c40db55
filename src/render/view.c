/* Fitting, panning and zooming a view. */
#include "render/view.h"

/* The least size of a pixel as a share of the coordinates there: some 500 steps of a double, and a
 * tenth of the least tolerance. */
#define FINEST_RELATIVE_PIXEL 1e-13

/* Near the origin doubles set no limit. This one keeps squared lengths from underflowing. */
#define FINEST_PIXEL 1e-60

/* Margins never take more than this share of a small view. */
#define MOST_MARGIN 0.5

static double
greatest_scale (BtVec point)
{
  return 1 / fmax (FINEST_RELATIVE_PIXEL * fmax (fabs (point.x), fabs (point.y)), FINEST_PIXEL);
}

gboolean
bt_view_equal (const BtView *a, const BtView *b)
{
  return bt_vec_equal (a->centre, b->centre) && a->scale == b->scale && a->width == b->width
         && a->height == b->height;
}

BtBox
bt_view_box (const BtView *view)
{
  return (BtBox){ bt_view_point (view, bt_vec (0, view->height)),
                  bt_view_point (view, bt_vec (view->width, 0)) };
}

BtBox
bt_view_area (const BtView *view, BtBox box)
{
  return (BtBox){ bt_view_position (view, bt_vec (box.min.x, box.max.y)),
                  bt_view_position (view, bt_vec (box.max.x, box.min.y)) };
}

static double
room_within_margins (double size, double margin)
{
  return fmax (fmax (size - 2 * margin, (1 - MOST_MARGIN) * size), 1);
}

BtView
bt_view_fit (BtBox box, double width, double height, double margin)
{
  BtView view = { .scale = BT_TRUE_SCALE, .width = width, .height = height };
  BtVec size = bt_box_size (box);
  double pixel;

  if (bt_box_is_empty (box))
    return view;

  view.centre = bt_box_centre (box);
  pixel = fmax (size.x / room_within_margins (width, margin),
                size.y / room_within_margins (height, margin));
  if (pixel > 0)
    view.scale = fmin (1 / pixel, greatest_scale (view.centre));
  return view;
}

BtView
bt_view_pan (const BtView *view, BtVec by)
{
  BtView panned = *view;

  panned.centre = bt_vec_step (view->centre, bt_view_direction (by), -1 / view->scale);
  return panned;
}

BtView
bt_view_zoom (const BtView *view, BtVec position, double factor)
{
  BtVec fixed = bt_view_point (view, position);
  BtView zoomed = *view;

  zoomed.scale = fmin (view->scale * factor, fmax (greatest_scale (fixed), view->scale));
  if (zoomed.scale != view->scale)
    zoomed.centre =
        bt_vec_step (fixed, bt_vec_sub (view->centre, fixed), view->scale / zoomed.scale);
  return zoomed;
}

double
bt_round_down_nicely (double value)
{
  double nudged = value * (1 + 8 * DBL_EPSILON); /* so that a round value stays as it is */
  double power = pow (10, floor (log10 (nudged)));
  double leading = nudged / power;

  return power * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
}

int
bt_decade_of_nice (double value)
{
  /* Takes 1, 2 and 5 well inside their decade. */
  return (int) floor (log10 (1.5 * value));
}
