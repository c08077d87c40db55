/* Finds room for a plot's legend and draws it. */
#include "render/plot/ink.h"

/* In pixels, before the scale. */
#define SWATCH_GAP 6.0
#define ENTRY_GAP 16.0

/* A legend goes beside the plot only if it takes less than this share of the width. */
#define WIDEST_COLUMN 0.42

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
  double half = 0.3 * ink->line_height;
  BtBox box = { { position.x, position.y - half },
                { position.x + BT_SWATCH_WIDTH * ink->scale, position.y + half } };

  bt_ink_add_rounded_box (ink, box, 2 * ink->scale);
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
  double spare = bt_box_size (room).y - entries->len * ink->line_height;
  BtVec position = { room.max.x - width,
                     room.min.y + ink->line_height / 2 + fmin (spare, 1.25 * ink->line_height) };

  for (guint i = 0; i < entries->len; i++, position.y += ink->line_height)
    draw_entry (ink, &g_array_index (entries, Entry, i), position);
  room.max.x -= width + ENTRY_GAP * ink->scale;
  room.min.y += ink->line_height;
  return room;
}

/* Each row is flush right. The first is indented, and may be empty. */
static BtBox
draw_rows (const BtInk *ink, const GArray *entries, BtBox room, double indent)
{
  const Entry *all = (const Entry *) entries->data;
  double gap = ENTRY_GAP * ink->scale;
  guint first = 0;

  do
    {
      double width = -gap;
      guint end = first;

      while (end < entries->len
             && (width + gap + all[end].width <= bt_box_size (room).x - indent
                 || (end == first && indent == 0)))
        width += gap + all[end++].width;
      for (; first < end; width -= gap + all[first++].width)
        draw_entry (ink, &all[first],
                    bt_vec (room.max.x - width, room.min.y + ink->line_height / 2));
      room.min.y += ink->line_height;
      indent = 0;
    }
  while (first < entries->len);
  return room;
}

BtBox
bt_ink_draw_legend (const BtInk *ink, const BtPlot *plot, BtBox room, double indent)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  BtVec size = bt_box_size (room);
  double total = indent, widest = 0;

  for (guint i = 0; i < plot->series->len; i++)
    add_entry (ink, entries, bt_plot_series (plot, i)->label, bt_plot_series (plot, i));
  add_entry (ink, entries, plot->band.label, NULL);
  for (guint i = 0; i < entries->len; i++)
    {
      total += g_array_index (entries, Entry, i).width + ENTRY_GAP * ink->scale;
      widest = fmax (widest, g_array_index (entries, Entry, i).width);
    }

  /* Plots of separate values don't need the whole width, as those along a curve do. */
  if (total > size.x && bt_plot_has_dots (plot) && widest < WIDEST_COLUMN * size.x
      && entries->len * ink->line_height <= size.y)
    return draw_column (ink, entries, room, widest);
  return draw_rows (ink, entries, room, indent + ENTRY_GAP * ink->scale);
}
