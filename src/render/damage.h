/* Where a picture of bt_scene_draw_curves() is out of date. Nothing is drawn, so the painter needs
 * no context. */
#pragma once

#include "render/scene.h"

/* The positions within the painter's area at which two scenes look different, or an empty box. */
BtBox bt_scene_damage (const BtScene *before, const BtScene *after, const BtPainter *painter);
