/* What it takes to keep a picture of bt_scene_draw_curves() up to date. Neither function draws, so
 * the painter needs no context. */
#pragma once

#include "render/scene.h"

/* The positions within the painter's area at which two scenes look different, or an empty box. */
BtBox bt_scene_damage (const BtScene *before, const BtScene *after, const BtPainter *painter);

/* Roughly the microseconds that drawing the painter's area takes. Counting stops past `enough`. */
double bt_scene_cost (const BtScene *scene, const BtPainter *painter, double enough);
