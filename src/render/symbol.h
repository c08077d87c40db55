/* The table of marks that have a meaning of their own, for the drawing and for its legend. */
#pragma once

#include "approx/result.h"
#include "render/painter.h"

/* The first are the kinds of a result's marks, by the same numbers. */
typedef enum
{
  BT_SYMBOL_INFLECTION = BT_MARK_INFLECTION,
  BT_SYMBOL_CUSP = BT_MARK_CUSP,
  BT_SYMBOL_TOLERANCE = BT_MARK_TOLERANCE,
  BT_SYMBOL_VERTEX = BT_MARK_VERTEX,
  BT_SYMBOL_RUN_VERTEX = BT_MARK_RUN_VERTEX,
  BT_SYMBOL_EXTREME,
  BT_SYMBOL_CONTROL_POINT,
  BT_SYMBOL_BEZIER_POINT,
  BT_SYMBOL_OPEN_END,
  BT_N_SYMBOLS,
} BtSymbol;

void bt_symbol_draw (const BtPainter *painter, BtSymbol symbol, BtVec point, BtColour colour);

/* Translated. */
const char *bt_symbol_title (BtSymbol symbol);
