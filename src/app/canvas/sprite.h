/* Something drawn over the scene, kept as an image no larger than its ink. So GTK repaints only
 * where it was and where it is, and a sprite that stands still costs next to nothing. */
#pragma once

#include "app/canvas/screen.h"

/* A zeroed sprite is ready for use. */
typedef struct
{
  gboolean drawn;
  GskRenderNode *node; /* NULL where nothing was drawn */
} BtSprite;

typedef void (*BtSpriteDraw) (const BtPainter *painter, gpointer data);

/* Appends the sprite, after drawing it within the area if it has been cleared. */
void bt_sprite_snapshot (BtSprite *sprite, GtkSnapshot *snapshot, const BtScreen *screen,
                         cairo_rectangle_int_t area, BtSpriteDraw draw, gpointer data);

void bt_sprite_clear (BtSprite *sprite);
