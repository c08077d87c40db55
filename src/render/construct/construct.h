/* The constructions among a document's overlays, drawn over the curves of a scene. Some also have
 * an inset along an edge of the view, which is about the first of the scene's sites. */
#pragma once

#include "render/scene.h"

/* In pixels, before the palette's scale: the ring round the sliding point. */
#define BT_SLIDING_POINT_RADIUS 8.0

/* Those on the curves, and the insets. */
void bt_constructions_draw (const BtScene *scene, const BtPainter *painter);
void bt_constructions_draw_insets (const BtScene *scene, const BtPainter *painter);

/* The positions of a view of that size that the insets leave free, from its top left corner. */
BtBox bt_constructions_free_area (const BtScene *scene, double width, double height);

/* Holds what the constructions draw close to their curves. Empty if they draw nothing. */
BtBox bt_constructions_bounds (const BtScene *scene);
