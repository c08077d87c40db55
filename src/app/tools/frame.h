/* The frame round the selected shapes, with grips to scale and rotate them. */
#pragma once

#include "app/canvas/tool.h"
#include "geom/affine.h"

/* A grip to scale by is the side of the box that it is on in x and in y: -1, 0 or 1. */
typedef struct
{
  int x, y;
  gboolean rotates;
} BtFrameGrip;

/* Finds the grip under the pointer. The box may be empty. */
gboolean bt_frame_hit (BtBox box, const BtPointer *pointer, BtFrameGrip *grip);

/* The point of the box itself that a grip moves. */
BtVec bt_frame_point (BtBox box, BtFrameGrip grip);

/* The scaling that takes that point to another: about the opposite side, or the centre with Shift,
 * and in proportion with Ctrl. */
BtAffine bt_frame_scaling (BtBox box, BtFrameGrip grip, BtVec to, GdkModifierType modifiers);

/* A CSS cursor name. */
const char *bt_frame_cursor (BtFrameGrip grip);

/* hovered may be NULL. */
void bt_frame_draw (const BtPainter *painter, BtBox box, const BtFrameGrip *hovered);
