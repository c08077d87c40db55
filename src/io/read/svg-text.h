/* The text of an SVG file. */
#pragma once

#include "io/read/intake.h"

/* Returns a new UTF-8 string: the file decompressed if it is gzip, and decoded. */
char *bt_svg_text (GBytes *bytes, BtIntake *intake, GError **error);
