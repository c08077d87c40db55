/* In which order and direction a machine cuts the paths of a drawing. */
#pragma once

#include "io/write/writer.h"

/* Borrows from the drawing. */
typedef struct
{
  const BtPath *path;
  const BtExportLayer *layer;
  gboolean reversed;
} BtCut;

/* Returns a new array of BtCut. Whatever lies inside a closed path comes before it, as a part that
 * is cut free may move; open paths come before their closed neighbours; and otherwise the order is
 * the drawing's. Open paths keep their direction. */
GArray *bt_cut_order (const BtDrawing *drawing, BtDirection direction);
