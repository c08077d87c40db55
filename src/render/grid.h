/* The grid, whose spacing follows the zoom. Rulers and snapping use the same one. */
#pragma once

#include "doc/units.h"
#include "render/painter.h"

typedef struct
{
  double step; /* between lines, in millimetres: a round number in the unit */
  int major;   /* every line that is a multiple of this is stronger, and labelled on a ruler */
} BtGrid;

/* The grid where a pixel has that size in millimetres. */
BtGrid bt_grid (double pixel, BtUnit unit);

void bt_grid_draw (const BtPainter *painter, BtUnit unit);
