/* Curvature combs: teeth that point away from the centre of curvature, and the line of
 * their tips. */
#pragma once

#include "approx/result.h"
#include "doc/overlays.h"
#include "render/painter.h"

/* How curvature becomes length. A result takes the comb of its source, so the two compare. */
typedef struct
{
  double radius;  /* in millimetres: typical of the path */
  double tooth;   /* in pixels, at that radius; 0 for a comb that isn't worth drawing */
  double reach;   /* in pixels: no tooth is longer */
  double spacing; /* in pixels */
} BtComb;

BtComb bt_comb_of (const BtPainter *painter, const BtPath *path, const BtOverlays *overlays);

void bt_comb_draw (const BtPainter *painter, const BtComb *comb, const BtPath *path,
                   BtColour colour);
void bt_comb_draw_result (const BtPainter *painter, const BtComb *comb, const BtResultPath *path,
                          BtColour colour);

/* In pixels: more than the reach of the comb of any path of that size, and quick to find. */
double bt_comb_greatest_reach (const BtOverlays *overlays, double size);
