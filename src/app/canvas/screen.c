/* From cairo's images to GTK's render nodes, pixel for pixel at any scale factor. */
#include "app/canvas/screen.h"

BtScreen
bt_screen_of (GtkWidget *widget)
{
  return (BtScreen){
    .factor = gtk_widget_get_scale_factor (widget),
    .software = GSK_IS_CAIRO_RENDERER (gtk_native_get_renderer (gtk_widget_get_native (widget))),
  };
}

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

/* GTK 4.8's software renderer converts each texture to floats and back in every frame, seen or not,
 * which takes ten times as long as painting an image. */
static GskRenderNode *
cairo_node_new (cairo_surface_t *image, const graphene_rect_t *bounds)
{
  GskRenderNode *node = gsk_cairo_node_new (bounds);
  cairo_t *cr = gsk_cairo_node_get_draw_context (node);

  cairo_set_source_surface (cr, image, 0, 0);
  cairo_set_operator (cr, CAIRO_OPERATOR_SOURCE);
  cairo_paint (cr);
  cairo_destroy (cr);
  return node;
}

static GskRenderNode *
texture_node_new (cairo_surface_t *image, const graphene_rect_t *bounds)
{
  gsize stride = cairo_image_surface_get_stride (image);
  int height = cairo_image_surface_get_height (image);
  g_autoptr (GBytes) bytes = g_bytes_new_with_free_func (
      cairo_image_surface_get_data (image), stride * height, (GDestroyNotify) cairo_surface_destroy,
      cairo_surface_reference (image));
  g_autoptr (GdkTexture) texture = gdk_memory_texture_new (
      cairo_image_surface_get_width (image), height, GDK_MEMORY_DEFAULT, bytes, stride);

  return gsk_texture_node_new (texture, bounds);
}

GskRenderNode *
bt_screen_image_finish (const BtScreen *screen, cairo_t *cr)
{
  cairo_surface_t *image = cairo_get_target (cr);
  graphene_rect_t bounds;
  GskRenderNode *node;
  BtVec offset;

  cairo_surface_flush (image);
  cairo_surface_get_device_offset (image, &offset.x, &offset.y);
  graphene_rect_init (&bounds, -offset.x / screen->factor, -offset.y / screen->factor,
                      (double) cairo_image_surface_get_width (image) / screen->factor,
                      (double) cairo_image_surface_get_height (image) / screen->factor);
  node = screen->software ? cairo_node_new (image, &bounds) : texture_node_new (image, &bounds);
  cairo_destroy (cr);
  return node;
}

GskRenderNode *
bt_screen_cut (const BtScreen *screen, cairo_surface_t *source, cairo_rectangle_int_t rectangle)
{
  cairo_surface_t *image = bt_screen_image_new (screen, rectangle);
  cairo_t *cr = cairo_create (image);

  cairo_surface_destroy (image);
  cairo_set_source_surface (cr, source, 0, 0);
  cairo_set_operator (cr, CAIRO_OPERATOR_SOURCE);
  cairo_paint (cr);
  return bt_screen_image_finish (screen, cr);
}
