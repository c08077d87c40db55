/* A sprite is recorded first, to learn its size, and then played into an image of that size. */
#include "app/canvas/sprite.h"

/* Room for antialiasing, and for glyphs that are hinted to the device's pixels. */
#define INK_MARGIN 1

static cairo_surface_t *
record (const BtScreen *screen, cairo_rectangle_int_t area, BtSpriteDraw draw, gpointer data)
{
  cairo_rectangle_t extents = { area.x, area.y, area.width, area.height };
  cairo_surface_t *recording = cairo_recording_surface_create (CAIRO_CONTENT_COLOR_ALPHA, &extents);
  cairo_t *cr = cairo_create (recording);
  BtPainter painter = bt_painter (cr, &screen->view, &screen->palette);

  draw (&painter, data);
  cairo_destroy (cr);
  return recording;
}

/* Returns a new node, or NULL if there is no ink. */
static GskRenderNode *
play (cairo_surface_t *recording, const BtScreen *screen, cairo_rectangle_int_t area)
{
  cairo_rectangle_int_t inked;
  BtVec corner, size;

  cairo_recording_surface_ink_extents (recording, &corner.x, &corner.y, &size.x, &size.y);
  inked = bt_box_rectangle (bt_box_grow ((BtBox){ corner, bt_vec_add (corner, size) }, INK_MARGIN));
  if (size.x <= 0 || size.y <= 0 || !gdk_rectangle_intersect (&inked, &area, &inked))
    return NULL;
  return bt_screen_cut (screen, recording, inked);
}

void
bt_sprite_snapshot (BtSprite *sprite, GtkSnapshot *snapshot, const BtScreen *screen,
                    cairo_rectangle_int_t area, BtSpriteDraw draw, gpointer data)
{
  if (!sprite->drawn && area.width > 0 && area.height > 0)
    {
      cairo_surface_t *recording = record (screen, area, draw, data);

      sprite->node = play (recording, screen, area);
      sprite->drawn = TRUE;
      cairo_surface_destroy (recording);
    }
  if (sprite->node)
    gtk_snapshot_append_node (snapshot, sprite->node);
}

void
bt_sprite_clear (BtSprite *sprite)
{
  g_clear_pointer (&sprite->node, gsk_render_node_unref);
  sprite->drawn = FALSE;
}
