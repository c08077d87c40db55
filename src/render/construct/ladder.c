/* De Casteljau's and de Boor's construction: each round has its own colour and marker. */
#include "render/construct/constructions.h"

void
bt_ladder_draw (const BtPainter *painter, const BtSite *site)
{
  BtSiteSpline spline;
  BtLadder ladder;

  bt_site_spline (site, &spline);
  bt_ladder_build (&spline, &ladder);
  for (int round = 0; round < ladder.degree; round++)
    {
      BtSeries series =
          bt_palette_series (&painter->palette, bt_construction_series (site, MAX (round - 1, 0)));
      BtColour colour = round > 0 ? series.colour : painter->palette.muted;
      int count = ladder.degree + 1 - round;

      bt_painter_add_polyline (painter, ladder.rounds[round], count);
      bt_painter_stroke (painter, colour, round > 0 ? BT_LINE_CURVE : BT_LINE_THIN, BT_DASH_SOLID);
      for (int i = 0; i < count; i++)
        bt_painter_marker (painter, ladder.rounds[round][i],
                           round > 0 ? series.marker : BT_MARKER_CIRCLE, BT_CONSTRUCTION_DOT,
                           colour, round > 0);
    }
}
