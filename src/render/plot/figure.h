/* A figure for a paper or a slide: the drawing and plots, one above the other, as a file's bytes.
 * A plain value that borrows what it points to. Everything here may run on any thread. */
#pragma once

#include "render/plot/plot.h"
#include "render/scene.h"

typedef enum
{
  BT_FIGURE_PDF,
  BT_FIGURE_SVG,
  BT_FIGURE_PNG,
} BtFigureFormat;

typedef enum
{
  BT_FIGURE_PAPER, /* as wide as a page's text, and as high as it needs to be */
  BT_FIGURE_SLIDE, /* 16:9, with thick lines and large type */
} BtFigureStyle;

/* Indexed by the enums and ended by NULL. The formats' names are their endings too. */
extern const char *const bt_figure_format_names[];
extern const char *const bt_figure_style_names[];

/* The sides that a figure may have, in pixels of 96 to the inch. */
#define BT_FIGURE_LEAST_SIDE 200
#define BT_FIGURE_MOST_SIDE 8000

typedef struct
{
  const BtPlot *plot;
  const BtBox *range; /* NULL for the plot's own */
} BtFigurePlot;

typedef struct
{
  const BtScene *scene; /* or NULL */
  const BtView *view;   /* what of it must be seen; NULL for all */
  int n_plots;
  const BtFigurePlot *plots;

  BtFigureStyle style;
  gboolean dark;
  BtVec size; /* in pixels; a side that is 0 is the style's */
} BtFigure;

/* The index in a list of names of a file's ending, which may be in any case; or -1. */
int bt_ending_index (const char *const *names, const char *filename);

/* In pixels, with the style's sides filled in. */
BtVec bt_figure_size (const BtFigure *figure);

/* A new image with that many pixels to each of the figure's. */
cairo_surface_t *bt_figure_image (const BtFigure *figure, double density);

/* Returns the content of a file. */
GBytes *bt_figure_render (const BtFigure *figure, BtFigureFormat format, GError **error);
