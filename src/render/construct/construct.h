/* The constructions among a document's overlays, drawn over the curves of a scene. */
#pragma once

#include "render/scene.h"

/* Draws those that the document shows, on the selected shapes, or on the first if none is. */
void bt_constructions_draw (const BtScene *scene, const BtPainter *painter);
