/* The grips of the selection's frame, and the maps that dragging them makes. */
#include "app/tools/frame.h"

#include "app/tools/edit-tool.h"

/* In pixels: the frame's distance from the shapes, that of the rotating grip from the frame, and
 * the least length of a side that has a grip in its middle. */
#define PADDING 10
#define STALK 20
#define ROOM_FOR_MIDDLE 24

/* No drag flattens a shape further than this, since that couldn't be scaled back. */
#define LEAST_FACTOR 1e-3

static const BtFrameGrip grips[] = {
  { -1, -1 }, { 1, -1 }, { 1, 1 },  { -1, 1 },      { 0, -1 },
  { 1, 0 },   { 0, 1 },  { -1, 0 }, { 0, 1, TRUE },
};

BtVec
bt_frame_point (BtBox box, BtFrameGrip grip)
{
  return bt_vec (bt_vec_lerp (box.min, box.max, (grip.x + 1) / 2.0).x,
                 bt_vec_lerp (box.min, box.max, (grip.y + 1) / 2.0).y);
}

static BtVec
grip_position (BtBox box, BtFrameGrip grip, double pixel)
{
  return bt_frame_point (bt_box_grow (box, (PADDING + (grip.rotates ? STALK : 0)) * pixel), grip);
}

/* A grip needs an extent to scale, and one in the middle of a side needs room. */
static gboolean
is_offered (BtBox box, BtFrameGrip grip, double pixel)
{
  BtVec size = bt_box_size (box);

  if (bt_box_is_empty (box))
    return FALSE;
  if (grip.rotates || (grip.x != 0 && grip.y != 0))
    return size.x > 0 || size.y > 0;
  return (grip.x != 0 ? size.x : size.y) > 0
         && (grip.x != 0 ? size.y : size.x) > ROOM_FOR_MIDDLE * pixel;
}

gboolean
bt_frame_hit (BtBox box, const BtPointer *pointer, BtFrameGrip *grip)
{
  for (gsize i = 0; i < G_N_ELEMENTS (grips); i++)
    if (is_offered (box, grips[i], pointer->pixel)
        && bt_vec_distance (grip_position (box, grips[i], pointer->pixel), pointer->point)
               <= BT_POINT_REACH * pointer->pixel)
      {
        *grip = grips[i];
        return TRUE;
      }
  return FALSE;
}

/* NAN along an axis that the grip doesn't scale. */
static double
factor_along (double from, double to)
{
  return from == 0 ? (double) NAN : copysign (fmax (fabs (to / from), LEAST_FACTOR), to / from);
}

BtAffine
bt_frame_scaling (BtBox box, BtFrameGrip grip, BtVec to, GdkModifierType modifiers)
{
  BtVec anchor = bt_frame_point (
      box, modifiers & GDK_SHIFT_MASK ? (BtFrameGrip){ 0, 0 } : (BtFrameGrip){ -grip.x, -grip.y });
  BtVec from = bt_vec_sub (bt_frame_point (box, grip), anchor);
  double x = factor_along (from.x, to.x - anchor.x), y = factor_along (from.y, to.y - anchor.y);
  double common = modifiers & GDK_CONTROL_MASK ? fmax (fabs (x), fabs (y)) : (double) NAN;

  x = isnan (x) ? 1 : x;
  y = isnan (y) ? 1 : y;
  if (!isnan (common))
    return bt_affine_about (bt_affine_scaling (copysign (common, x), copysign (common, y)), anchor);
  return bt_affine_about (bt_affine_scaling (x, y), anchor);
}

const char *
bt_frame_cursor (BtFrameGrip grip)
{
  if (grip.rotates)
    return "grab";
  if (grip.x == 0 || grip.y == 0)
    return grip.x == 0 ? "ns-resize" : "ew-resize";
  return grip.x == grip.y ? "nesw-resize" : "nwse-resize";
}

void
bt_frame_draw (const BtPainter *painter, BtBox box, const BtFrameGrip *hovered)
{
  double pixel = painter->palette.scale / painter->view.scale;

  if (bt_box_is_empty (box))
    return;
  bt_painter_add_box (painter, bt_box_grow (box, PADDING * pixel));
  bt_painter_add_line (painter, grip_position (box, (BtFrameGrip){ 0, 1 }, pixel),
                       grip_position (box, (BtFrameGrip){ 0, 1, TRUE }, pixel));
  bt_painter_stroke (painter, painter->palette.accent, BT_LINE_HAIR, BT_DASH_SHORT);
  for (gsize i = 0; i < G_N_ELEMENTS (grips); i++)
    {
      BtFrameGrip grip = grips[i];
      gboolean lit = hovered && hovered->x == grip.x && hovered->y == grip.y
                     && hovered->rotates == grip.rotates;

      if (is_offered (box, grip, pixel))
        bt_painter_grip (painter, grip_position (box, grip, pixel),
                         grip.rotates ? BT_MARKER_CIRCLE : BT_MARKER_SQUARE,
                         lit ? BT_GRIP_HOVERED : BT_GRIP_IDLE);
    }
}
