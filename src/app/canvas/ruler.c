/* Both rulers are drawn as one that runs along x, the upright one in a turned context. */
#include "app/canvas/ruler.h"

#include "render/grid.h"

/* Sizes in pixels. */
#define MINOR_TICK 3
#define HALFWAY_TICK 6
#define LABEL_GAP 3
#define DIGIT_WIDTH 6.0 /* at most */

#define TYPE_SCALE 0.84
#define TINT_OPACITY 0.035
#define TICK_OPACITY 0.55

/* Beyond these a label takes an exponent. */
#define MOST_DECIMALS 14
#define LARGEST_PLAIN_LABEL 1e15

typedef struct
{
  BtPainter painter;
  BtUnit unit;
  BtGrid grid;
  gboolean upright;
  double start, end; /* where the scale runs */
  double low, high;  /* its coordinates there */
} Ruler;

static double
place_of (const Ruler *ruler, double coordinate)
{
  BtVec at = bt_view_position (&ruler->painter.view, bt_vec (coordinate, coordinate));

  return ruler->upright ? ruler->painter.view.height - 1 - floor (at.y) : floor (at.x);
}

static char *
format_label (const Ruler *ruler, double coordinate)
{
  double size = bt_unit_millimetres (ruler->unit);
  double value = coordinate / size + 0.0; /* adding zero turns -0 into 0 */
  int decimals = MAX (0, -bt_decade_of_nice (ruler->grid.step * ruler->grid.major / size));
  const char *sign = value < 0 ? "−" : "";

  if (decimals > MOST_DECIMALS || fabs (value) > LARGEST_PLAIN_LABEL)
    return g_strdup_printf ("%s%.*g", sign, MOST_DECIMALS, fabs (value));
  return g_strdup_printf ("%s%.*f", sign, decimals, fabs (value));
}

static void
draw_ticks (const Ruler *ruler)
{
  cairo_t *cr = ruler->painter.cr;
  double first = ceil (ruler->low / ruler->grid.step);
  int count = floor (ruler->high / ruler->grid.step) - first + 1;

  for (int i = 0; i < count; i++)
    {
      double phase = fabs (fmod (first + i, ruler->grid.major));
      int length = 2 * phase == ruler->grid.major ? HALFWAY_TICK : MINOR_TICK;

      if (phase == 0)
        length = BT_RULER_WIDTH - LABEL_GAP;
      cairo_rectangle (cr, place_of (ruler, (first + i) * ruler->grid.step),
                       BT_RULER_WIDTH - length, 1, length);
    }
  bt_cairo_set_colour (cr, bt_colour_fade (ruler->painter.palette.muted, TICK_OPACITY));
  cairo_fill (cr);
}

static void
show_label (const Ruler *ruler, PangoLayout *layout, double place)
{
  cairo_move_to (ruler->painter.cr, place, 0);
  bt_cairo_set_colour (ruler->painter.cr, ruler->painter.palette.muted);
  pango_cairo_show_layout (ruler->painter.cr, layout);
}

/* Long numbers, as at a deep zoom, go on every second or third stronger tick only. */
static void
draw_labels (const Ruler *ruler)
{
  double step = ruler->grid.step * ruler->grid.major;
  g_autofree char *longest = format_label (ruler, -fmax (fabs (ruler->low), fabs (ruler->high)));
  g_autoptr (PangoLayout) layout = bt_painter_layout (&ruler->painter, "");
  double width = g_utf8_strlen (longest, -1) * DIGIT_WIDTH + 2 * LABEL_GAP;
  double stride = step * ceil (width / (step * ruler->painter.view.scale));
  double first = floor (ruler->low / stride);
  int count = floor (ruler->high / stride) - first + 1;

  for (int i = 0; i < count; i++)
    {
      g_autofree char *text = format_label (ruler, (first + i) * stride);

      pango_layout_set_text (layout, text, -1);
      show_label (ruler, layout, place_of (ruler, (first + i) * stride) + LABEL_GAP);
    }
}

static void
fill_band (const Ruler *ruler, double top, double height, BtColour colour)
{
  cairo_rectangle (ruler->painter.cr, 0, top, ruler->end, height);
  bt_cairo_set_colour (ruler->painter.cr, colour);
  cairo_fill (ruler->painter.cr);
}

static void
draw_unit (const Ruler *ruler)
{
  g_autoptr (PangoLayout) layout = bt_painter_layout (&ruler->painter, bt_unit_names[ruler->unit]);
  int width, height;

  pango_layout_get_pixel_size (layout, &width, &height);
  cairo_save (ruler->painter.cr);
  cairo_translate (ruler->painter.cr, 0, round ((BT_RULER_WIDTH - height) / 2.0));
  show_label (ruler, layout, round ((BT_RULER_WIDTH - width) / 2.0));
  cairo_restore (ruler->painter.cr);
}

void
bt_ruler_draw (const BtPainter *painter, BtUnit unit, gboolean upright)
{
  const BtView *view = &painter->view;
  BtBox seen = bt_view_box (view);
  cairo_t *cr = painter->cr;
  Ruler ruler = {
    .painter = *painter,
    .unit = unit,
    .grid = bt_grid (painter->palette.scale / view->scale, unit),
    .upright = upright,
    .start = upright ? 0 : BT_RULER_WIDTH,
    .end = upright ? view->height - BT_RULER_WIDTH : view->width,
    .low = upright ? seen.min.y : seen.min.x,
    .high = upright ? seen.max.y : seen.max.x,
  };

  ruler.painter.palette.scale = TYPE_SCALE;
  cairo_save (cr);
  if (upright)
    cairo_transform (cr, &(cairo_matrix_t){ 0, -1, 1, 0, 0, view->height });

  fill_band (&ruler, 0, BT_RULER_WIDTH, painter->palette.background);
  fill_band (&ruler, 0, BT_RULER_WIDTH, bt_colour_fade (painter->palette.ink, TINT_OPACITY));
  if (!upright)
    draw_unit (&ruler);

  cairo_rectangle (cr, ruler.start, 0, ruler.end - ruler.start, BT_RULER_WIDTH);
  cairo_clip (cr);
  fill_band (&ruler, BT_RULER_WIDTH - 1, 1, painter->palette.grid);
  draw_ticks (&ruler);
  draw_labels (&ruler);
  cairo_restore (cr);
}
