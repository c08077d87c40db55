/* SVG's path element and basic shapes. */
#pragma once

#include "io/read/svg-style.h"
#include "io/read/svg-values.h"

/* The translated name of the element's kind of shape, or NULL if it is no shape. */
const char *bt_svg_shape_kind (const BtSvgNode *node);

/* Whether the shape has lengths, so that its outline may depend on the metrics. */
gboolean bt_svg_shape_has_lengths (const BtSvgNode *node);

/* Returns a new array of BtPath in user units, which is empty for a shape of no size. */
GPtrArray *bt_svg_shape_outline (const BtSvgNode *node, const BtSvgStyle *style,
                                 const BtSvgMetrics *metrics, GError **error);

/* Reads the lengths from first to last into lengths[property], leaving those that aren't set. */
gboolean bt_svg_read_lengths (const BtSvgStyle *style, BtCssProperty first, BtCssProperty last,
                              const BtSvgMetrics *metrics, double *lengths, GError **error);
