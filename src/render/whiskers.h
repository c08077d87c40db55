/* Error whiskers: from the true curve towards the result, magnified. */
#pragma once

#include "approx/result.h"
#include "render/painter.h"

/* In pixels. */
#define BT_SMALLEST_WHISKERED_PATH 160.0

/* The round factor, at least 1, at which an error of that size makes a whisker of a good length. */
double bt_whisker_magnification (const BtPainter *painter, double error);

/* Whether a result path is seen large enough for whiskers to say more than they hide. */
gboolean bt_whiskers_fit (const BtPainter *painter, const BtPath *path);

void bt_whiskers_draw (const BtPainter *painter, const BtResultPath *path, double magnification,
                       BtColour colour);
