/* Choosing the grid's spacing, and drawing its lines on whole pixels. */
#include "render/grid.h"

/* Lines are between two fifths of this and this many pixels apart. */
#define WIDEST_SPACING 30.0

#define MINOR_OPACITY 0.42

BtGrid
bt_grid (double pixel, BtUnit unit)
{
  double millimetres = bt_unit_millimetres (unit);
  double step = bt_round_down_nicely (WIDEST_SPACING * pixel / millimetres);
  double leading = step / pow (10, bt_decade_of_nice (step));

  return (BtGrid){ step * millimetres, lround (leading) == 2 ? 5 : 10 };
}

/* Lines at the multiples of the step between the corners of the area, along one axis. */
static void
draw_lines (const BtPainter *painter, BtGrid grid, gboolean upright, gboolean major)
{
  BtBox seen = bt_painter_reach (painter, 1);
  BtBox area = painter->area;
  BtColour colour = bt_colour_fade (painter->palette.grid, major ? 1 : MINOR_OPACITY);
  double first = ceil ((upright ? seen.min.x : seen.min.y) / grid.step);
  int count = floor ((upright ? seen.max.x : seen.max.y) / grid.step) - first + 1;

  bt_cairo_set_colour (painter->cr, colour);
  for (int i = 0; i < count; i++)
    {
      double value = (first + i) * grid.step;
      BtVec at = bt_view_position (&painter->view, bt_vec (value, value));

      if ((fmod (first + i, grid.major) == 0) != major)
        continue;
      if (upright)
        cairo_rectangle (painter->cr, floor (at.x), area.min.y, 1, area.max.y - area.min.y);
      else
        cairo_rectangle (painter->cr, area.min.x, floor (at.y), area.max.x - area.min.x, 1);
    }
  cairo_fill (painter->cr);
}

void
bt_grid_draw (const BtPainter *painter, BtUnit unit)
{
  BtGrid grid = bt_grid (painter->palette.scale / painter->view.scale, unit);

  draw_lines (painter, grid, TRUE, FALSE);
  draw_lines (painter, grid, FALSE, FALSE);
  draw_lines (painter, grid, TRUE, TRUE);
  draw_lines (painter, grid, FALSE, TRUE);
}
