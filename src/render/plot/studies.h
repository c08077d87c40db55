/* The plots that set the methods of a job side by side. Their lengths are in the
 * document's unit. */
#pragma once

#include "engine/convergence.h"
#include "engine/sweep.h"
#include "render/plot/topic.h"

typedef enum
{
  BT_COST_PIECES,
  BT_COST_NUMBERS,
} BtCost;

/* The cost against the tolerance, with the topic's own place marked. Each series has its
 * BtMethod as its tag. */
BtPlot *bt_trade_off_plot_new (const BtTopic *topic, const BtSweep *sweep, BtCost cost);

/* The error against the length of a piece, for an array of BtConvergence. */
BtPlot *bt_convergence_plot_new (const BtTopic *topic, const GArray *lines);

/* The true curve, the result and the band about the worst point, turned so that the curve runs to
 * the right. The topic must have a curve to plot. */
BtPlot *bt_loupe_plot_new (const BtTopic *topic);

/* What the loupe shows of the drawing. */
BtBox bt_loupe_box (const BtTopic *topic);
