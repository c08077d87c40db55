/* Draws a plot with cairo, in the same way for the screen, PNG, PDF and SVG, on any thread. The
 * time depends on the size in pixels, hardly on the number of points. */
#pragma once

#include "render/palette.h"
#include "render/plot/frame.h"

/* Fills the box from the origin of cairo's user space with the background, the axes, the data and
 * the legend. A NULL range is the plot's own. Returns where the data went. */
BtPlotFrame bt_plot_draw (const BtPlot *plot, const BtBox *range, cairo_t *cr,
                          const BtPalette *palette, double width, double height);

/* Marks a hit on top of the plot, with its values. The note, or NULL, is a last line for a dot. */
void bt_plot_draw_readout (const BtPlot *plot, const BtPlotFrame *frame, const BtPlotHit *hit,
                           const char *note, cairo_t *cr, const BtPalette *palette);

/* A new string with the values of the readout, for a screen reader. */
char *bt_plot_describe (const BtPlot *plot, const BtPlotFrame *frame, const BtPlotHit *hit);

/* Shows a band's edges at ±level as something to drag, with a label. */
void bt_plot_draw_band_grip (const BtPlotFrame *frame, double level, const char *label, cairo_t *cr,
                             const BtPalette *palette);

/* The legend's sample of a series, centred in a box of that size. */
void bt_plot_draw_swatch (int colour, BtPlotSeriesFlags flags, cairo_t *cr,
                          const BtPalette *palette, double width, double height);
