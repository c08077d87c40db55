/* Finds the font that the user names, and no other. */
#pragma once

#include <glib.h>
#include <hb.h>

#define BT_DEFAULT_FONT "Sans"

/* Returns a new font scaled to its own units, to be freed with hb_font_destroy(). The name is the
 * path of a font file, or a family with the style words of a Pango description. */
hb_font_t *bt_font_load (const char *name, GError **error);
