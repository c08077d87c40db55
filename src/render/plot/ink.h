/* What the parts of a plot are drawn with. For the files of this folder only. */
#pragma once

#include "render/palette.h"
#include "render/plot/frame.h"

#include <pango/pango.h>

/* In pixels, before the scale. */
#define BT_SWATCH_WIDTH 20.0
#define BT_TICK_LENGTH 4.0
#define BT_LABEL_GAP 6.0

typedef struct
{
  cairo_t *cr;
  const BtPalette *palette;
  double scale;       /* the palette's */
  double pixel;       /* the finest detail worth drawing, in cairo's user space */
  gboolean raster;    /* whether lines are sharper on whole pixels */
  double line_height; /* of text */
  PangoLayout *text;  /* owned */
} BtInk;

BtInk bt_ink (cairo_t *cr, const BtPalette *palette);
void bt_ink_clear (BtInk *ink);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtInk, bt_ink_clear)

/* Both make the text the current one and return its width. */
double bt_ink_set_text (const BtInk *ink, const char *text);
double bt_ink_set_markup (const BtInk *ink, const char *markup);

/* Draws the current text, centred on position.y, with the share `align` of it left
 * of position.x. */
void bt_ink_show (const BtInk *ink, BtVec position, double align, BtColour colour);

/* The same from its left end, on a patch of background. */
void bt_ink_show_on_patch (const BtInk *ink, BtVec position, BtColour colour);

/* Adds a level or upright line so that a stroke of BT_LINE_THIN is sharp. */
void bt_ink_add_rule (const BtInk *ink, BtVec from, BtVec to);

/* Such lines right across an area. */
void bt_ink_add_level (const BtInk *ink, BtBox area, double y);
void bt_ink_add_upright (const BtInk *ink, BtBox area, double x);

/* Strokes the current path. The width is before the scale. */
void bt_ink_stroke (const BtInk *ink, BtColour colour, double width, BtDash dash);

/* A marker with a rim of background that sets it off from lines. */
void bt_ink_dot (const BtInk *ink, BtVec position, BtMarker marker, double radius, BtColour colour);

/* The colour of a band's edges. */
BtColour bt_ink_band_edge (const BtInk *ink);

/* How a series looks. */
typedef struct
{
  BtColour colour;
  BtMarker marker;
  BtDash dash;
  double width, dot_radius;
} BtSeriesLook;

BtSeriesLook bt_ink_look (const BtInk *ink, int colour, BtPlotSeriesFlags flags);

/* axes.c: draws the legend, and returns the frame that leaves room for it and for the labels. */
BtPlotFrame bt_ink_lay_out (const BtInk *ink, const BtPlot *plot, BtBox range, BtVec size);
void bt_ink_draw_axes (const BtInk *ink, const BtPlot *plot, const BtPlotFrame *frame, BtVec size);

/* series.c: a series within the frame, whose area is cairo's clip. */
void bt_ink_draw_series (const BtInk *ink, const BtPlotFrame *frame, const BtPlotSeries *series);
void bt_ink_draw_halo (const BtInk *ink, const BtPlotFrame *frame, const BtPlotSeries *series);

/* legend.c: draws the legend at the top of the room or at its right. Returns the room that is left,
 * whose first line is free for a title of that width. */
BtBox bt_ink_draw_legend (const BtInk *ink, const BtPlot *plot, BtBox room, double title_width);

/* legend.c: the short line that stands for a series, from its left end. */
void bt_ink_draw_swatch (const BtInk *ink, BtVec position, int colour, BtPlotSeriesFlags flags);
