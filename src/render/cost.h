/* How long bt_scene_draw_curves() would take. Nothing is drawn, so the painter needs no context. */
#pragma once

#include "render/scene.h"

/* Roughly the microseconds that drawing the painter's area takes. Counting stops past `enough`. */
double bt_scene_cost (const BtScene *scene, const BtPainter *painter, double enough);
