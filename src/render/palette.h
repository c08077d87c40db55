/* The colours, line widths and type size of all drawing. A plain value.
 *
 * The hues follow Okabe and Ito's set, which colour-blind people can tell apart. Still, colour is
 * never the only cue: a series also has its own marker and its own dashes. */
#pragma once

#include <cairo.h>
#include <glib.h>

#include "geom/box.h"

#define BT_N_SERIES 6

#define BT_FONT_FAMILY "Cantarell,Sans"

/* The palette's scale for a projector. */
#define BT_PRESENTATION_SCALE 2.0

/* Sizes in pixels, at a scale of 1. */
#define BT_LINE_HAIR 0.75 /* teeth, whiskers, control polygons */
#define BT_LINE_THIN 1.0  /* handles, axes */
#define BT_LINE_CURVE 1.5
#define BT_FONT_SIZE 11.5

typedef struct
{
  double red, green, blue, alpha;
} BtColour;

typedef enum
{
  BT_MARKER_CIRCLE,
  BT_MARKER_SQUARE,
  BT_MARKER_TRIANGLE,
  BT_MARKER_DIAMOND,
  BT_MARKER_WEDGE, /* a triangle on its tip */
  BT_MARKER_STAR,
  BT_MARKER_CROSS, /* ×; like the plus, only ever a line */
  BT_MARKER_PLUS,
} BtMarker;

typedef enum
{
  BT_DASH_SOLID,
  BT_DASH_LONG,
  BT_DASH_DOTTED,
  BT_DASH_DASH_DOT,
  BT_DASH_SHORT,
  BT_DASH_DASH_DOT_DOT,
} BtDash;

/* How one of several results is told from the others. */
typedef struct
{
  BtColour colour;
  BtMarker marker;
  BtDash dash; /* for results that lie on top of each other */
} BtSeries;

typedef struct
{
  gboolean dark;
  double scale; /* multiplies every width, marker and type size */

  BtColour background;
  BtColour ink;     /* shapes and text */
  BtColour muted;   /* axes, secondary text, constructions */
  BtColour grid;    /* translucent */
  BtColour accent;  /* the selection, handles and the hovered place */
  BtColour comb;    /* of a shape */
  BtColour band;    /* the tolerance; translucent */
  BtColour warning; /* the worst point, open ends */
} BtPalette;

BtPalette bt_palette (gboolean dark, double scale);

/* Any index from 0; the series repeat after BT_N_SERIES. An analysis has the series of its index in
 * the document, and comparison i that of n_analyses + i. */
BtSeries bt_palette_series (const BtPalette *palette, int index);

static inline BtColour
bt_colour_fade (BtColour colour, double opacity)
{
  colour.alpha *= opacity;
  return colour;
}

void bt_cairo_set_colour (cairo_t *cr, BtColour colour);

/* The pattern suits a line of BT_LINE_CURVE at that scale. */
void bt_cairo_set_dash (cairo_t *cr, BtDash dash, double scale);

/* Adds the outline of a marker to the current path. */
void bt_cairo_marker (cairo_t *cr, BtMarker marker, double x, double y, double radius);

/* Likewise, a box of positions with rounded corners. */
void bt_cairo_rounded_box (cairo_t *cr, BtBox box, double radius);
