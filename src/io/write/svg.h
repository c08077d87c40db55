/* SVG at true size. */
#pragma once

#include "io/write/writer.h"

/* A user unit is a millimetre, the coordinates are the drawing's with y negated, and the page is
 * cropped to the curves. Each layer is one unfilled path. */
extern const BtWriter bt_svg_writer;
