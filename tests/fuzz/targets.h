/* The parsers as fuzz targets. */
#pragma once

#include <glib.h>

/* Gives the input to the parser of that name, and aborts unless the answer is either an error with
 * a message or sound geometry. Returns whether it was accepted. */
gboolean fuzz (const char *target, GBytes *input);
