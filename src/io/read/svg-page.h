/* The true size of an SVG drawing. */
#pragma once

#include "io/read/svg-style.h"
#include "io/read/svg-values.h"

typedef struct
{
  BtAffine map; /* from the user units inside the root to millimetres with y up */
  BtSvgMetrics metrics;
  gboolean own; /* Batten wrote the file */
} BtSvgPage;

/* The style is the root's. Also tells the report what was assumed. */
gboolean bt_svg_page_init (BtSvgPage *page, const BtSvgTree *tree, const BtSvgStyle *style,
                           BtIntake *intake, GError **error);
