/* From cairo's images to GTK's textures, pixel for pixel at any scale factor. */
#include "app/canvas/screen.h"

#define BYTES_PER_PIXEL 4

cairo_rectangle_int_t
bt_box_rectangle (BtBox box)
{
  if (bt_box_is_empty (box))
    return (cairo_rectangle_int_t){ 0 };
  return (cairo_rectangle_int_t){ floor (box.min.x), floor (box.min.y),
                                  ceil (box.max.x) - floor (box.min.x),
                                  ceil (box.max.y) - floor (box.min.y) };
}

cairo_surface_t *
bt_screen_image_new (const BtScreen *screen, cairo_rectangle_int_t rectangle)
{
  int factor = screen->factor;
  cairo_surface_t *picture = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, rectangle.width * factor, rectangle.height * factor);

  cairo_surface_set_device_scale (picture, factor, factor);
  cairo_surface_set_device_offset (picture, -rectangle.x * factor, -rectangle.y * factor);
  return picture;
}

static GdkTexture *
copy_to_texture (cairo_surface_t *picture, int x, int y, int width, int height)
{
  gsize stride = cairo_image_surface_get_stride (picture);
  gsize row = (gsize) width * BYTES_PER_PIXEL;
  const guchar *from = cairo_image_surface_get_data (picture) + y * stride + x * BYTES_PER_PIXEL;
  guchar *pixels = g_malloc_n (height, row);
  g_autoptr (GBytes) bytes = g_bytes_new_take (pixels, height * row);

  for (int i = 0; i < height; i++)
    memcpy (pixels + i * row, from + i * stride, row);
  return gdk_memory_texture_new (width, height, GDK_MEMORY_DEFAULT, bytes, row);
}

GskRenderNode *
bt_screen_image_cut (cairo_surface_t *picture, cairo_rectangle_int_t rectangle)
{
  g_autoptr (GdkTexture) texture = NULL;
  BtVec factor, offset;

  cairo_surface_flush (picture);
  cairo_surface_get_device_scale (picture, &factor.x, &factor.y);
  cairo_surface_get_device_offset (picture, &offset.x, &offset.y);
  texture = copy_to_texture (picture, rectangle.x * factor.x + offset.x,
                             rectangle.y * factor.y + offset.y, rectangle.width * factor.x,
                             rectangle.height * factor.y);
  return gsk_texture_node_new (
      texture, &GRAPHENE_RECT_INIT (rectangle.x, rectangle.y, rectangle.width, rectangle.height));
}
