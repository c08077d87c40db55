/* Pixels that show a view, or a rectangle of it. */
#pragma once

#include "render/painter.h"

#include <gtk/gtk.h>

/* All that decides how a scene turns into pixels. A plain value. */
typedef struct
{
  BtView view;
  BtPalette palette;
  int factor;        /* device pixels to a logical one */
  gboolean software; /* whether GTK draws without a graphics card */
} BtScreen;

/* The screen of a realized widget, with the view and the palette unset. */
BtScreen bt_screen_of (GtkWidget *widget);

static inline cairo_rectangle_int_t
bt_screen_rectangle (const BtScreen *screen)
{
  return (cairo_rectangle_int_t){ 0, 0, screen->view.width, screen->view.height };
}

static inline BtBox
bt_rectangle_box (cairo_rectangle_int_t rectangle)
{
  return (BtBox){ { rectangle.x, rectangle.y },
                  { rectangle.x + rectangle.width, rectangle.y + rectangle.height } };
}

/* The whole pixels that hold a box of positions, which may be empty. */
cairo_rectangle_int_t bt_box_rectangle (BtBox box);

/* A new, clear image for a rectangle of the screen. Its user space is the view's positions. */
cairo_surface_t *bt_screen_image_new (const BtScreen *screen, cairo_rectangle_int_t rectangle);

/* Destroys a context that has drawn such an image, and returns a new node that shows it. Nothing
 * may draw on the image after that. */
GskRenderNode *bt_screen_image_finish (const BtScreen *screen, cairo_t *cr);

/* A new node with a copy of what an image or a recording has in a rectangle. */
GskRenderNode *bt_screen_cut (const BtScreen *screen, cairo_surface_t *source,
                              cairo_rectangle_int_t rectangle);
