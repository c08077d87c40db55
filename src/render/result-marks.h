/* What marks a result: joints, control polygons, the reasons for its splits, and bounds. */
#pragma once

#include "doc/analysis.h"
#include "doc/units.h"
#include "render/symbol.h"

/* In pixels. */
#define BT_JOINT_RADIUS 2.25
#define BT_SMALLEST_MARKED_PATH 100.0

/* Draws those of them that `show` asks for and that the zoom leaves room for. */
void bt_result_marks_draw (const BtPainter *painter, const BtResult *result, BtShow show,
                           BtSeries series, BtUnit unit);
