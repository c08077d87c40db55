/* Finds room for a plot's legend and draws it. */
#include "render/plot/ink.h"

/* In pixels, before the scale. */
#define SWATCH_GAP 6.0
#define SWATCH_CORNER 2.0
#define ENTRY_GAP 16.0

/* A legend of several rows goes beside the plot if it takes less than this share of the width, and
 * leaves the plot at least this many times as wide as high. */
#define WIDEST_COLUMN 0.42
#define LEAST_ASPECT 2.2

/* In lines: half the height of a band's swatch, and the most that a column starts below the top. */
#define HALF_BAND_SWATCH 0.3
#define COLUMN_DROP 1.25

typedef struct
{
  const char *label;
  const BtPlotSeries *series; /* NULL for the band */
  double width;
} Entry;

void
bt_ink_draw_swatch (const BtInk *ink, BtVec position, int colour, BtPlotSeriesFlags flags)
{
  BtSeriesLook look = bt_ink_look (ink, colour, flags);
  double width = BT_SWATCH_WIDTH * ink->scale;

  cairo_move_to (ink->cr, position.x, position.y);
  cairo_rel_line_to (ink->cr, width, 0);
  bt_ink_stroke (ink, look.colour, look.width, look.dash);
  if (flags & BT_SERIES_DOTS)
    bt_ink_dot (ink, bt_vec (position.x + width / 2, position.y), look.marker, look.dot_radius,
                look.colour);
}

static void
draw_band_swatch (const BtInk *ink, BtVec position)
{
  double half = HALF_BAND_SWATCH * ink->line_height;
  BtBox box = { { position.x, position.y - half },
                { position.x + BT_SWATCH_WIDTH * ink->scale, position.y + half } };

  bt_cairo_rounded_box (ink->cr, box, SWATCH_CORNER * ink->scale);
  bt_cairo_set_colour (ink->cr, ink->palette->band);
  cairo_fill_preserve (ink->cr);
  bt_ink_stroke (ink, ink->palette->band, BT_LINE_THIN, BT_DASH_SOLID);
}

static void
draw_entry (const BtInk *ink, const Entry *entry, BtVec position)
{
  if (entry->series)
    bt_ink_draw_swatch (ink, position, entry->series->colour, entry->series->flags);
  else
    draw_band_swatch (ink, position);
  position.x += (BT_SWATCH_WIDTH + SWATCH_GAP) * ink->scale;
  bt_ink_set_text (ink, entry->label);
  bt_ink_show (ink, position, 0, ink->palette->ink);
}

static void
add_entry (const BtInk *ink, GArray *entries, const char *label, const BtPlotSeries *series)
{
  Entry entry = { label, series, (BT_SWATCH_WIDTH + SWATCH_GAP) * ink->scale };

  if (!label)
    return;
  entry.width += bt_ink_set_text (ink, label);
  g_array_append_val (entries, entry);
}

static BtBox
draw_column (const BtInk *ink, const GArray *entries, BtBox room, double width)
{
  /* The last line may have the x axis's title. */
  double spare = fmax (bt_box_size (room).y - (entries->len + 1) * ink->line_height, 0);
  BtVec position = { room.max.x - width, room.min.y + ink->line_height / 2
                                             + fmin (spare, COLUMN_DROP * ink->line_height) };

  for (guint i = 0; i < entries->len; i++)
    draw_entry (ink, &g_array_index (entries, Entry, i),
                bt_vec (position.x, position.y + i * ink->line_height));
  room.max.x -= width + ENTRY_GAP * ink->scale;
  return room;
}

/* The widest of the entries from `first` on, which fill one column of that many rows. */
static double
column_width (const GArray *entries, guint first, guint rows)
{
  double width = 0;

  for (guint i = first; i < MIN (first + rows, entries->len); i++)
    width = fmax (width, g_array_index (entries, Entry, i).width);
  return width;
}

static double
table_width (const BtInk *ink, const GArray *entries, guint rows)
{
  double width = -ENTRY_GAP * ink->scale;

  for (guint first = 0; first < entries->len; first += rows)
    width += column_width (entries, first, rows) + ENTRY_GAP * ink->scale;
  return width;
}

static void
draw_table (const BtInk *ink, const GArray *entries, BtBox room, guint rows)
{
  double x = fmax (room.max.x - table_width (ink, entries, rows), room.min.x);

  for (guint first = 0; first < entries->len; first += rows)
    {
      for (guint i = first; i < MIN (first + rows, entries->len); i++)
        draw_entry (ink, &g_array_index (entries, Entry, i),
                    bt_vec (x, room.min.y + (i - first + 0.5) * ink->line_height));
      x += column_width (entries, first, rows) + ENTRY_GAP * ink->scale;
    }
}

/* The fewest rows in which the entries fit the width, if any do. */
static guint
count_rows (const BtInk *ink, const GArray *entries, double width)
{
  guint rows = 1;

  while (rows < entries->len && table_width (ink, entries, rows) > width)
    rows++;
  return rows;
}

BtBox
bt_ink_draw_legend (const BtInk *ink, const BtPlot *plot, BtBox room, double title_width)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  BtVec size = bt_box_size (room);
  double beside_title = size.x - title_width - ENTRY_GAP * ink->scale, widest;
  guint rows, rows_beside_title;

  for (guint i = 0; i < plot->series->len; i++)
    add_entry (ink, entries, bt_plot_series (plot, i)->label, bt_plot_series (plot, i));
  add_entry (ink, entries, plot->band.label, NULL);
  rows = count_rows (ink, entries, size.x);
  rows_beside_title = count_rows (ink, entries, beside_title);
  widest = column_width (entries, 0, entries->len);

  if (rows_beside_title > 1 && size.x - widest > LEAST_ASPECT * size.y
      && widest < WIDEST_COLUMN * size.x && entries->len * ink->line_height <= size.y)
    return draw_column (ink, entries, room, widest);
  if (rows_beside_title <= rows + 1 && widest <= beside_title)
    {
      draw_table (ink, entries, room, rows_beside_title);
      room.min.y += (rows_beside_title - 1) * ink->line_height;
      return room;
    }
  draw_table (ink, entries, room, rows);
  room.min.y += rows * ink->line_height;
  return room;
}
