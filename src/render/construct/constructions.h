/* The constructions one by one, and what they are drawn with. For the files of this folder. */
#pragma once

#include "render/construct/site.h"
#include "render/painter.h"
#include "render/plot/plot.h"

/* In pixels, before the palette's scale. */
#define BT_CONSTRUCTION_DOT 3.0
#define BT_CONSTRUCTION_LABEL 14.0

/* Each draws on the curve. */
void bt_ladder_draw (const BtPainter *painter, const BtSite *site);
void bt_basis_draw (const BtPainter *painter, const BtSite *site);
void bt_osculating_circle_draw (const BtPainter *painter, const BtSite *site);
void bt_evolute_draw (const BtPainter *painter, const BtSite *site);
void bt_convolution_draw (const BtPainter *painter, const BtSite *site);
void bt_speed_draw (const BtPainter *painter, const BtSite *site);

/* New plots for the insets, or NULL where there is nothing to plot. */
BtPlot *bt_basis_plot_new (const BtSite *site);
BtPlot *bt_speed_plot_new (const BtSite *site);

/* The convolution's circle, for a painter whose view holds the unit circle. */
void bt_convolution_draw_circle (const BtPainter *painter, const BtSite *site);

/* The palette's series for the nth thing of a construction, after those of the results. */
int bt_construction_series (const BtSite *site, int n);
BtColour bt_construction_colour (const BtPainter *painter, const BtSite *site, int n);

/* The spans round the site, from *first up to *end, that are few enough to follow in each frame. */
void bt_construction_spans (const BtSite *site, int *first, int *end);

/* A point that moves along with a span's parameter. It needn't be finite. */
typedef BtVec (*BtLocus) (const BtSpan *span, double t, gconstpointer data);

/* Adds its curve to cairo's path, with gaps where it jumps or goes through infinity. */
void bt_construction_add_locus (const BtPainter *painter, const BtSpan *span, BtLocus locus,
                                gconstpointer data);

/* Draws the true offset of a span, dotted. */
void bt_construction_offset (const BtPainter *painter, const BtSpan *span, double distance);

void bt_construction_arrow (const BtPainter *painter, BtVec from, BtVec to, BtColour colour);
