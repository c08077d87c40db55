/* The values under the pointer: on a card beside it, and as text. */
#include "render/plot/draw.h"

#include "render/plot/ink.h"

/* In pixels, before the scale. */
#define PADDING 6.0
#define CARD_GAP 12.0
#define COLUMN_GAP 12.0
#define DOT_RADIUS 3.2
#define HIT_DOT_RADIUS (1.6 * DOT_RADIUS)

/* A card that is higher than this share of the plot would hide too much of it. */
#define HIGHEST_CARD 0.4

#define DIGITS 3

/* Whole numbers, such as counts, are given in full. */
#define WHOLE_DIGITS 9

#define CARD_OPACITY 0.96
#define CARD_EDGE_OPACITY 0.45

typedef struct
{
  const char *name;
  char *value;                /* or NULL */
  const BtPlotSeries *series; /* or NULL */
  double y;
} Row;

static void
clear_row (gpointer data)
{
  g_free (((Row *) data)->value);
}

static void
add_row (GArray *rows, const char *name, const BtPlotSeries *series, const BtAxis *axis,
         double value, int digits)
{
  g_autofree char *number = bt_plot_number (value, value == round (value) ? WHOLE_DIGITS : digits);
  Row row = { name, g_strjoin (" ", number, axis->unit, NULL), series, value };

  g_array_append_val (rows, row);
}

/* Enough to tell one pixel's x from the next, however far the plot is zoomed in. */
static int
digits_of_cut (const BtPlotFrame *frame)
{
  double pixel = bt_box_size (frame->range).x / bt_box_size (frame->area).x;

  return (int) ceil (log10 (fmax (-frame->range.min.x, frame->range.max.x) / pixel)) + 1;
}

static GArray *
list_rows (const BtPlot *plot, const BtPlotFrame *frame, const BtPlotHit *hit)
{
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (Row));
  gboolean single = hit->series >= 0 || plot->true_shape;

  g_array_set_clear_func (rows, clear_row);
  if (hit->series >= 0 && bt_plot_series (plot, hit->series)->label)
    {
      const BtPlotSeries *series = bt_plot_series (plot, hit->series);
      Row row = { series->label, NULL, series, hit->point.y };

      g_array_append_val (rows, row);
    }
  add_row (rows, plot->x.title, NULL, &plot->x, hit->point.x,
           single ? DIGITS : digits_of_cut (frame));
  if (single)
    add_row (rows, plot->y.title, NULL, &plot->y, hit->point.y, DIGITS);

  for (guint i = 0; i < plot->series->len && !single; i++)
    {
      const BtPlotSeries *series = bt_plot_series (plot, i);
      double y = series->ordered ? bt_plot_series_value (series, hit->point.x) : (double) NAN;

      if (!isnan (y) && !(series->flags & BT_SERIES_GUIDE))
        add_row (rows, series->label ? series->label : plot->y.title, series, &plot->y, y, DIGITS);
    }
  return rows;
}

char *
bt_plot_describe (const BtPlot *plot, const BtPlotFrame *frame, const BtPlotHit *hit)
{
  g_autoptr (GArray) rows = list_rows (plot, frame, hit);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < rows->len; i++)
    {
      const Row *row = &g_array_index (rows, Row, i);

      g_string_append_printf (text, "%s%s%s%s", i > 0 ? "\n" : "", row->name,
                              row->value ? ": " : "", row->value ? row->value : "");
    }
  return g_string_free (text, FALSE);
}

static double
indent_of (const BtInk *ink, const Row *row)
{
  return row->series ? (2 * DOT_RADIUS + PADDING) * ink->scale : 0;
}

static BtBox
place_card (const BtInk *ink, const GArray *rows, BtBox area, BtVec anchor)
{
  double gap = CARD_GAP * ink->scale;
  BtVec size = { 0, rows->len * ink->line_height + PADDING * ink->scale }, corner;
  BtBox room;

  for (guint i = 0; i < rows->len; i++)
    {
      const Row *row = &g_array_index (rows, Row, i);
      double width = indent_of (ink, row) + bt_ink_set_text (ink, row->name);

      if (row->value)
        width += COLUMN_GAP * ink->scale + bt_ink_set_text (ink, row->value);
      size.x = fmax (size.x, width + 2 * PADDING * ink->scale);
    }

  /* In steps, so that the card doesn't shiver as its digits change. */
  size.x = ceil (size.x / gap) * gap;
  cairo_clip_extents (ink->cr, &room.min.x, &room.min.y, &room.max.x, &room.max.y);
  corner.x = anchor.x + gap + size.x < room.max.x ? anchor.x + gap : anchor.x - gap - size.x;
  corner.y = bt_clamp (anchor.y - size.y / 2, area.min.y, area.max.y - size.y);
  corner = bt_vec (round (fmax (corner.x, 0)) + 0.5, round (fmax (corner.y, 0)) + 0.5);
  return (BtBox){ corner, bt_vec_add (corner, size) };
}

static void
draw_series_dot (const BtInk *ink, const BtPlotSeries *series, BtVec position, double radius)
{
  BtSeriesLook look = bt_ink_look (ink, series->colour, series->flags);

  bt_ink_dot (ink, position, look.marker, radius, look.colour);
}

static void
draw_ground (const BtInk *ink, BtBox box)
{
  bt_cairo_rounded_box (ink->cr, box, PADDING * ink->scale);
  bt_cairo_set_colour (ink->cr, bt_colour_fade (ink->palette->background, CARD_OPACITY));
  cairo_fill_preserve (ink->cr);
  bt_ink_stroke (ink, bt_colour_fade (ink->palette->muted, CARD_EDGE_OPACITY), BT_LINE_THIN,
                 BT_DASH_SOLID);
}

/* The values alone, in one line over the labels of the x axis. The legend names them. */
static void
draw_strip (const BtInk *ink, const GArray *rows, BtBox area, double x)
{
  double gap = COLUMN_GAP * ink->scale, padding = PADDING * ink->scale;
  BtVec size = { 2 * padding - gap, ink->line_height + BT_TICK_LENGTH * ink->scale / 2 }, corner;

  for (guint i = 0; i < rows->len; i++)
    size.x += indent_of (ink, &g_array_index (rows, Row, i)) + gap
              + bt_ink_set_text (ink, g_array_index (rows, Row, i).value);
  corner = bt_vec (round (fmax (fmin (x - size.x / 2, area.max.x - size.x), 0)) + 0.5,
                   round (area.max.y + ink->scale) + 0.5);
  draw_ground (ink, (BtBox){ corner, bt_vec_add (corner, size) });

  corner = bt_vec_add (corner, bt_vec (padding, size.y / 2));
  for (guint i = 0; i < rows->len; i++)
    {
      const Row *row = &g_array_index (rows, Row, i);
      double width = bt_ink_set_text (ink, row->value);

      if (row->series)
        draw_series_dot (ink, row->series, bt_vec (corner.x + DOT_RADIUS * ink->scale, corner.y),
                         DOT_RADIUS);
      corner.x += indent_of (ink, row);
      bt_ink_show (ink, corner, 0, ink->palette->ink);
      corner.x += width + gap;
    }
}

static void
draw_card (const BtInk *ink, const GArray *rows, BtBox card)
{
  double padding = PADDING * ink->scale;

  draw_ground (ink, card);
  for (guint i = 0; i < rows->len; i++)
    {
      const Row *row = &g_array_index (rows, Row, i);
      BtVec start = { card.min.x + padding,
                      card.min.y + padding / 2 + (i + 0.5) * ink->line_height };

      if (row->series)
        draw_series_dot (ink, row->series, bt_vec (start.x + DOT_RADIUS * ink->scale, start.y),
                         DOT_RADIUS);
      bt_ink_set_text (ink, row->name);
      bt_ink_show (ink, bt_vec (start.x + indent_of (ink, row), start.y), 0,
                   row->series && !row->value ? ink->palette->ink : ink->palette->muted);
      bt_ink_set_text (ink, row->value ? row->value : "");
      bt_ink_show (ink, bt_vec (card.max.x - padding, start.y), 1, ink->palette->ink);
    }
}

void
bt_plot_draw_readout (const BtPlot *plot, const BtPlotFrame *frame, const BtPlotHit *hit,
                      const char *note, cairo_t *cr, const BtPalette *palette)
{
  g_auto (BtInk) ink = bt_ink (cr, palette);
  g_autoptr (GArray) rows = list_rows (plot, frame, hit);
  BtVec anchor = bt_plot_frame_position (frame, hit->point);
  Row last = { note };

  if (!(hit->point.x >= frame->range.min.x && hit->point.x <= frame->range.max.x))
    return;
  if (hit->series < 0 && !plot->true_shape)
    {
      anchor.y = frame->area.min.y;
      bt_ink_add_rule (&ink, anchor, bt_vec (anchor.x, frame->area.max.y));
      bt_ink_stroke (&ink, palette->accent, BT_LINE_THIN, BT_DASH_SOLID);
    }
  for (guint i = 0; i < rows->len; i++)
    {
      const Row *row = &g_array_index (rows, Row, i);
      BtVec point = { hit->point.x, row->y };

      if (row->series && bt_box_contains (frame->range, point))
        draw_series_dot (&ink, row->series, bt_plot_frame_position (frame, point),
                         hit->series < 0 ? DOT_RADIUS : HIT_DOT_RADIUS);
    }
  if (hit->series < 0
      && (rows->len + 1) * ink.line_height > HIGHEST_CARD * bt_box_size (frame->area).y)
    {
      draw_strip (&ink, rows, frame->area, anchor.x);
      return;
    }
  if (note)
    g_array_append_val (rows, last);
  draw_card (&ink, rows, place_card (&ink, rows, frame->area, anchor));
}
