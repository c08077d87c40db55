/* No two symbols share both form and filling, so none depends on its colour. */
#include "render/symbol.h"

#include <glib/gi18n.h>

static const struct
{
  const char *title;
  BtMarker marker;
  double radius;
  gboolean filled;
} symbols[BT_N_SYMBOLS] = {
  [BT_SYMBOL_INFLECTION] = { N_ ("Inflection"), BT_MARKER_CROSS, 4 },
  [BT_SYMBOL_CUSP] = { N_ ("Cusp"), BT_MARKER_TRIANGLE, 4 },
  [BT_SYMBOL_TOLERANCE] = { N_ ("Split for the tolerance"), BT_MARKER_DIAMOND, 3.25 },
  [BT_SYMBOL_VERTEX] = { N_ ("Vertex of the polygon"), BT_MARKER_WEDGE, 1.5, TRUE },
  [BT_SYMBOL_RUN_VERTEX] = { N_ ("End of a run"), BT_MARKER_SQUARE, 4 },
  [BT_SYMBOL_EXTREME] = { N_ ("Curvature extreme"), BT_MARKER_STAR, 3.25 },
  [BT_SYMBOL_CONTROL_POINT] = { N_ ("Control point"), BT_MARKER_CIRCLE, 2.5 },
  [BT_SYMBOL_BEZIER_POINT] = { N_ ("Bézier point"), BT_MARKER_PLUS, 2.75 },
  [BT_SYMBOL_OPEN_END] = { N_ ("Open end"), BT_MARKER_WEDGE, 5 },
};

void
bt_symbol_draw (const BtPainter *painter, BtSymbol symbol, BtVec point, BtColour colour)
{
  bt_painter_marker (painter, point, symbols[symbol].marker, symbols[symbol].radius, colour,
                     symbols[symbol].filled);
}

const char *
bt_symbol_title (BtSymbol symbol)
{
  return _ (symbols[symbol].title);
}
