/* Pixels that show a view, or a rectangle of it. */
#pragma once

#include "render/painter.h"

#include <gtk/gtk.h>

/* All that decides how a scene turns into pixels. A plain value. */
typedef struct
{
  BtView view;
  BtPalette palette;
  int factor; /* device pixels to a logical one */
} BtScreen;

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

/* A new node with a copy of what such an image has in a rectangle. */
GskRenderNode *bt_screen_image_cut (cairo_surface_t *picture, cairo_rectangle_int_t rectangle);
