/* From cairo's pixels to GTK's. Safe on any thread. */
#pragma once

#include <gtk/gtk.h>

/* A new context on an opaque image of that size, with that many pixels to a unit. */
cairo_t *bt_picture_begin (double width, double height, double density);

/* Destroys the context, and returns a new texture of its image. */
GdkTexture *bt_picture_end (cairo_t *cr);
