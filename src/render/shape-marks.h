/* What marks a shape: inflections, curvature extremes, continuity and open ends. */
#pragma once

#include "doc/overlays.h"
#include "render/painter.h"

/* In pixels: no mark is farther from its path. */
#define BT_SHAPE_MARK_MARGIN 36.0

/* 0, 1 or 2: whether two spans meet with a corner, with a jump in curvature, or with neither. */
int bt_joint_continuity (const BtSpan *before, const BtSpan *after);

/* Whether either end of the path is among the open ends, which may be NULL. */
gboolean bt_path_has_open_end (const BtPath *path, GHashTable *open_ends);

/* Draws those that are shown and that the zoom leaves room for. */
void bt_shape_marks_draw (const BtPainter *painter, const BtPath *path, BtOverlay shown,
                          GHashTable *open_ends);
