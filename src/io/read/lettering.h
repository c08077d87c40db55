/* Text as outlines. */
#pragma once

#include "doc/shape.h"

/* Returns a new shape with the id 0, named after the text and filled by the nonzero rule. Its
 * outlines are the font's own lines, quadratics and cubics: shaped and kerned, but not hinted. The
 * first baseline starts at the origin, and each line break starts another below it.
 *
 * The font is the path of a font file, or an installed font as Pango describes it ("Cantarell
 * Bold"; a size there is ignored), or NULL for the default sans-serif. The size is that of the em,
 * in millimetres.
 *
 * No other font ever stands in: an unknown font, a style that the family lacks, a character that
 * the font lacks, and text without any outline are errors. May run on any thread. */
BtShape *bt_lettering_new (const char *text, const char *font, double size, GError **error);
