/* The place on a curve that the pointer is at: finding it, marking it and reading it out. */
#pragma once

#include "app/editor.h"
#include "render/scene.h"

/* The nearest place on a visible shape or result, if one is close enough to the point for a pixel
 * of that size in millimetres. Where a result lies on its shape, the shape wins. */
gboolean bt_hover_find (const BtScene *scene, BtVec point, double pixel, BtHover *hover);

void bt_hover_draw (const BtPainter *painter, const BtHover *hover, gboolean readout, BtUnit unit);

/* A new string with the curvature and its radius. */
char *bt_curvature_describe (double curvature, BtUnit unit);
