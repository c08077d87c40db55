/* The preview of the import and export dialogs. */
#include "app/export/preview.h"

#include "app/export/chore.h"
#include "app/theme.h"

#define BUSY_OPACITY 0.4

struct _BtPreview
{
  AdwBin parent_instance;

  GtkStack *stack;
  GtkDrawingArea *area;
  AdwStatusPage *message;
  GtkSpinner *spinner;

  BtFileSketch *sketch;
  BtUnit unit;
  cairo_surface_t *image;
  GCancellable *rendering;
};

G_DEFINE_FINAL_TYPE (BtPreview, bt_preview, ADW_TYPE_BIN)

typedef struct
{
  BtFileSketch *sketch;
  BtUnit unit;
  BtPalette palette;
  int width, height, scale;
} Request;

static void
free_request (gpointer data)
{
  Request *request = data;

  bt_file_sketch_unref (request->sketch);
  g_free (request);
}

static gpointer
render (gpointer data, GCancellable *cancellable, GError **error)
{
  const Request *request = data;
  cairo_surface_t *image = cairo_image_surface_create (
      CAIRO_FORMAT_RGB24, request->width * request->scale, request->height * request->scale);
  BtView view = bt_file_sketch_fit (request->sketch, request->width, request->height);
  BtPainter painter;
  cairo_t *cr;

  cairo_surface_set_device_scale (image, request->scale, request->scale);
  cr = cairo_create (image);
  painter = bt_painter (cr, &view, &request->palette);
  painter.cancellable = cancellable;
  bt_cairo_set_colour (cr, request->palette.background);
  cairo_paint (cr);
  bt_file_sketch_draw (request->sketch, &painter, request->unit);
  cairo_destroy (cr);
  return image;
}

static void
on_rendered (gpointer owner, gpointer image, const GError *error)
{
  BtPreview *self = owner;

  g_clear_pointer (&self->image, cairo_surface_destroy);
  self->image = image;
  gtk_widget_queue_draw (GTK_WIDGET (self->area));
}

static void
start_rendering (BtPreview *self)
{
  static const BtChore chore = { render, free_request, (GDestroyNotify) cairo_surface_destroy,
                                 on_rendered };
  GtkWidget *area = GTK_WIDGET (self->area);
  Request request = { self->sketch,
                      self->unit,
                      bt_theme_palette (1),
                      gtk_widget_get_width (area),
                      gtk_widget_get_height (area),
                      gtk_widget_get_scale_factor (area) };

  if (!self->sketch || request.width == 0 || request.height == 0)
    return;
  bt_file_sketch_ref (request.sketch);
  bt_chore_start (&chore, g_memdup2 (&request, sizeof request), self, &self->rendering);
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  BtPreview *self = data;

  bt_cairo_set_colour (cr, bt_theme_palette (1).background);
  cairo_paint (cr);
  if (!self->image)
    return;
  cairo_set_source_surface (cr, self->image, 0, 0);
  cairo_paint_with_alpha (cr, gtk_spinner_get_spinning (self->spinner) ? BUSY_OPACITY : 1);
}

static void
set_busy (BtPreview *self, gboolean busy)
{
  gtk_spinner_set_spinning (self->spinner, busy);
  gtk_widget_queue_draw (GTK_WIDGET (self->area));
}

void
bt_preview_show_busy (BtPreview *self)
{
  set_busy (self, TRUE);
}

void
bt_preview_show_sketch (BtPreview *self, BtFileSketch *sketch, BtUnit unit)
{
  bt_file_sketch_ref (sketch);
  g_clear_pointer (&self->sketch, bt_file_sketch_unref);
  self->sketch = sketch;
  self->unit = unit;
  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->area));
  set_busy (self, FALSE);
  start_rendering (self);
}

static void
forget_sketch (BtPreview *self)
{
  bt_chore_cancel (&self->rendering);
  g_clear_pointer (&self->sketch, bt_file_sketch_unref);
  g_clear_pointer (&self->image, cairo_surface_destroy);
}

void
bt_preview_show_message (BtPreview *self, const char *heading, const char *reason)
{
  g_autofree char *markup = g_markup_escape_text (reason, -1);

  forget_sketch (self);
  adw_status_page_set_title (self->message, heading);
  adw_status_page_set_description (self->message, markup);
  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->message));
  set_busy (self, FALSE);
}

static void
bt_preview_dispose (GObject *object)
{
  forget_sketch (BT_PREVIEW (object));
  G_OBJECT_CLASS (bt_preview_parent_class)->dispose (object);
}

static void
bt_preview_class_init (BtPreviewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = bt_preview_dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/app/batten/Batten/export/preview.ui");
  gtk_widget_class_bind_template_child (widget_class, BtPreview, stack);
  gtk_widget_class_bind_template_child (widget_class, BtPreview, area);
  gtk_widget_class_bind_template_child (widget_class, BtPreview, message);
  gtk_widget_class_bind_template_child (widget_class, BtPreview, spinner);
  gtk_widget_class_bind_template_callback (widget_class, start_rendering);
}

static void
bt_preview_init (BtPreview *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->area, draw, self, NULL);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (start_rendering), self, G_CONNECT_SWAPPED);
}
