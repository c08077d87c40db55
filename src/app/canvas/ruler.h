/* The rulers along the top and the left edge of a view. Their ticks are the lines of the grid. */
#pragma once

#include "doc/units.h"
#include "render/painter.h"

/* In pixels. */
#define BT_RULER_WIDTH 18

/* The upright ruler leaves the corner to the other. */
void bt_ruler_draw (const BtPainter *painter, BtUnit unit, gboolean upright);
