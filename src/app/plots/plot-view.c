/* The plot widget's state and drawing. The plot is kept as an image, so that moving the pointer
 * redraws only the readout. */
#include "app/plots/plot-view-private.h"

#include "app/theme.h"
#include "render/plot/draw.h"

#include <adwaita.h>

#define STALE_OPACITY 0.4

/* A plot needs about this many pixels at a scale of 1, so a small one isn't scaled up in full. */
#define NEEDED_WIDTH 440.0
#define NEEDED_HEIGHT 135.0

#define LEAST_WIDTH 200
#define LEAST_HEIGHT 100
#define GRIP_DIGITS 2

enum
{
  PROP_PRESENTING = 1,
  PROP_ZOOMED,
  N_PROPS,
};

static GParamSpec *properties[N_PROPS];

G_DEFINE_FINAL_TYPE (BtPlotView, bt_plot_view, GTK_TYPE_WIDGET)

static BtScreen
get_screen (BtPlotView *self)
{
  BtScreen screen = bt_screen_of (GTK_WIDGET (self));
  double room;

  screen.view = (BtView){ .scale = 1,
                          .width = gtk_widget_get_width (GTK_WIDGET (self)),
                          .height = gtk_widget_get_height (GTK_WIDGET (self)) };
  room = fmin (screen.view.width / NEEDED_WIDTH, screen.view.height / NEEDED_HEIGHT);
  screen.palette = bt_theme_palette (self->presenting ? CLAMP (room, 1, BT_PRESENTATION_SCALE) : 1);
  return screen;
}

BtBox
bt_plot_view_get_range (BtPlotView *self)
{
  BtBox range = self->plot->range;

  if (self->x_zoomed)
    {
      range.min.x = self->zoom.min.x;
      range.max.x = self->zoom.max.x;
    }
  if (self->y_zoomed)
    {
      range.min.y = self->zoom.min.y;
      range.max.y = self->zoom.max.y;
    }

  /* The axis holds still under a dragged band, until the band pushes against it. */
  if (self->drag == BT_PLOT_DRAG_BAND)
    {
      range.min.y = fmin (self->drag_frame.range.min.y, -self->band_level);
      range.max.y = fmax (self->drag_frame.range.max.y, self->band_level);
    }
  return range;
}

const BtPlotFrame *
bt_plot_view_get_frame (BtPlotView *self)
{
  if (!self->image)
    {
      BtScreen screen = get_screen (self);
      cairo_surface_t *surface = bt_screen_image_new (&screen, bt_screen_rectangle (&screen));
      cairo_t *cr = cairo_create (surface);
      BtBox range = bt_plot_view_get_range (self);

      cairo_surface_destroy (surface);
      self->frame = bt_plot_draw (self->plot, &range, cr, &screen.palette, screen.view.width,
                                  screen.view.height);
      self->image = bt_screen_image_finish (&screen, cr);
    }
  return &self->frame;
}

static void
draw_band_grip (BtPlotView *self, const BtPainter *painter)
{
  double level = self->drag == BT_PLOT_DRAG_BAND ? self->band_level : self->plot->band.high;
  g_autofree char *number = bt_plot_number (level, GRIP_DIGITS);
  g_autofree char *label = g_strconcat ("±", number, " ", self->plot->y.unit, NULL);

  bt_plot_draw_band_grip (&self->frame, level, label, painter->cr, &painter->palette);
}

static void
draw_marks (const BtPainter *painter, gpointer data)
{
  BtPlotView *self = data;

  if (self->over_band || self->drag == BT_PLOT_DRAG_BAND)
    draw_band_grip (self, painter);
  else if (self->has_cursor)
    bt_plot_draw_readout (self->plot, &self->frame, &self->cursor,
                          self->cursor.series >= 0 ? self->dot_hint : NULL, painter->cr,
                          &painter->palette);
}

static void
bt_plot_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  BtPlotView *self = BT_PLOT_VIEW (widget);
  BtScreen screen = get_screen (self);
  BtColour ground = screen.palette.background;
  GdkRGBA veil = { ground.red, ground.green, ground.blue, self->plot ? 1 - STALE_OPACITY : 1 };

  if (self->plot)
    {
      bt_plot_view_get_frame (self);
      gtk_snapshot_append_node (snapshot, self->image);
    }
  if (!self->plot || self->stale)
    gtk_snapshot_append_color (snapshot, &veil,
                               &GRAPHENE_RECT_INIT (0, 0, screen.view.width, screen.view.height));
  if (self->plot)
    bt_sprite_snapshot (&self->marks, snapshot, &screen, bt_screen_rectangle (&screen), draw_marks,
                        self);
}

static void
drop_images (BtPlotView *self)
{
  g_clear_pointer (&self->image, gsk_render_node_unref);
  bt_sprite_clear (&self->marks);
}

void
bt_plot_view_invalidate (BtPlotView *self)
{
  drop_images (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
bt_plot_view_invalidate_marks (BtPlotView *self)
{
  bt_sprite_clear (&self->marks);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* A series may have grown or changed, so the cursor stays only if its dot does. */
static gboolean
find_cursor_dot (BtPlotView *self)
{
  const BtPlotSeries *series;

  if (self->cursor.series >= (int) self->plot->series->len)
    return FALSE;
  series = bt_plot_series (self->plot, self->cursor.series);
  self->cursor.index = bt_plot_series_search (series, self->cursor.point.x);
  return self->cursor.index < series->n_points
         && bt_vec_equal (series->points[self->cursor.index], self->cursor.point);
}

void
bt_plot_view_set_plot (BtPlotView *self, BtPlot *plot)
{
  g_autoptr (BtPlot) old = NULL;

  /* A tolerance that is refused on the way mustn't pull the band out from under the pointer. */
  if (!plot && self->drag == BT_PLOT_DRAG_BAND)
    return;

  old = self->plot;
  self->plot = plot ? bt_plot_ref (plot) : NULL;
  if (!plot || (self->has_cursor && self->cursor.series >= 0 && !find_cursor_dot (self)))
    self->has_cursor = FALSE;
  if (plot && self->x_zoomed && (plot->x.flags & BT_AXIS_TIGHT)
      && self->zoom.min.x >= plot->range.max.x)
    bt_plot_view_reset_zoom (self);
  gtk_widget_set_focusable (GTK_WIDGET (self), plot != NULL);
  bt_plot_view_invalidate (self);
}

BtPlot *
bt_plot_view_get_plot (BtPlotView *self)
{
  return self->plot;
}

void
bt_plot_view_set_stale (BtPlotView *self, gboolean stale)
{
  if (self->stale != stale)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  self->stale = stale;
}

void
bt_plot_view_set_band_movable (BtPlotView *self, gboolean movable)
{
  self->band_movable = movable;
}

void
bt_plot_view_set_dot_hint (BtPlotView *self, const char *hint)
{
  g_free (self->dot_hint);
  self->dot_hint = g_strdup (hint);
}

gboolean
bt_plot_view_is_along (BtPlotView *self)
{
  return !self->plot->true_shape && !bt_plot_has_dots (self->plot);
}

gboolean
bt_plot_view_get_zoomed (BtPlotView *self)
{
  return self->x_zoomed || self->y_zoomed;
}

static void
announce_range (BtPlotView *self)
{
  bt_plot_view_invalidate (self);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_ZOOMED]);
  g_signal_emit_by_name (self, "range-changed");
}

void
bt_plot_view_reset_zoom (BtPlotView *self)
{
  if (!bt_plot_view_get_zoomed (self))
    return;
  self->x_zoomed = self->y_zoomed = FALSE;
  announce_range (self);
}

void
bt_plot_view_set_range (BtPlotView *self, const BtPlotFrame *from, BtBox range)
{
  BtBox whole = self->plot->range;
  double width = bt_box_size (range).x;

  /* Rounding may leave an axis that wasn't touched a little different. */
  self->y_zoomed |= fabs (range.min.y - from->range.min.y) + fabs (range.max.y - from->range.max.y)
                    > (double) FLT_EPSILON * bt_box_size (range).y;
  self->x_zoomed = TRUE;
  if (self->plot->true_shape)
    self->y_zoomed = TRUE;
  if (self->plot->x.flags & BT_AXIS_TIGHT)
    {
      self->x_zoomed = width < (1 - (double) FLT_EPSILON) * bt_box_size (whole).x;
      range.min.x = CLAMP (range.min.x, whole.min.x, whole.max.x - width);
      range.max.x = range.min.x + width;
    }
  self->zoom = range;
  announce_range (self);
}

void
bt_plot_view_zoom (BtPlotView *self, const BtPlotFrame *from, BtVec position, double factor)
{
  BtVec factors = { factor, bt_plot_view_is_along (self) ? 1 : factor };

  bt_plot_view_set_range (self, from, bt_plot_frame_zoom (from, position, factors));
}

const BtPlotHit *
bt_plot_view_get_cursor (BtPlotView *self)
{
  return self->has_cursor ? &self->cursor : NULL;
}

static void
set_cursor (BtPlotView *self, const BtPlotHit *hit)
{
  if (hit || self->has_cursor)
    bt_plot_view_invalidate_marks (self);
  self->has_cursor = hit != NULL;
  if (hit)
    self->cursor = *hit;
}

void
bt_plot_view_mark (BtPlotView *self, double x)
{
  set_cursor (self, isnan (x) || !self->plot ? NULL : &(BtPlotHit){ -1, 0, { x, 0 } });
}

void
bt_plot_view_point (BtPlotView *self, const BtPlotHit *hit)
{
  if (!hit && !self->has_cursor)
    return;
  set_cursor (self, hit);
  g_signal_emit_by_name (self, "pointed");
}

static void
bt_plot_view_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                      int *natural, int *minimum_baseline, int *natural_baseline)
{
  *minimum = orientation == GTK_ORIENTATION_HORIZONTAL ? LEAST_WIDTH : LEAST_HEIGHT;
  *natural = 2 * *minimum;
}

static void
bt_plot_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  drop_images (BT_PLOT_VIEW (widget));
}

static void
bt_plot_view_unmap (GtkWidget *widget)
{
  BtPlotView *self = BT_PLOT_VIEW (widget);

  bt_plot_view_end_drag (self, FALSE);
  bt_plot_view_point (self, NULL);
  self->has_pointer = self->over_band = FALSE;
  drop_images (self);
  GTK_WIDGET_CLASS (bt_plot_view_parent_class)->unmap (widget);
}

static void
bt_plot_view_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  BtPlotView *self = BT_PLOT_VIEW (object);

  g_value_set_boolean (value,
                       id == PROP_ZOOMED ? bt_plot_view_get_zoomed (self) : self->presenting);
}

static void
bt_plot_view_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  BT_PLOT_VIEW (object)->presenting = g_value_get_boolean (value);
  bt_plot_view_invalidate (BT_PLOT_VIEW (object));
}

static void
bt_plot_view_finalize (GObject *object)
{
  BtPlotView *self = BT_PLOT_VIEW (object);

  g_clear_pointer (&self->plot, bt_plot_unref);
  drop_images (self);
  g_free (self->dot_hint);
  G_OBJECT_CLASS (bt_plot_view_parent_class)->finalize (object);
}

static void
add_signal (const char *name, GType argument)
{
  g_signal_new (name, BT_TYPE_PLOT_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                argument != G_TYPE_NONE, argument);
}

static void
bt_plot_view_class_init (BtPlotViewClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->get_property = bt_plot_view_get_property;
  object_class->set_property = bt_plot_view_set_property;
  object_class->finalize = bt_plot_view_finalize;
  widget_class->measure = bt_plot_view_measure;
  widget_class->size_allocate = bt_plot_view_size_allocate;
  widget_class->snapshot = bt_plot_view_snapshot;
  widget_class->unmap = bt_plot_view_unmap;
  gtk_widget_class_set_css_name (widget_class, "plotview");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);

  properties[PROP_PRESENTING] = g_param_spec_boolean ("presenting", NULL, NULL, FALSE,
                                                      G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS);
  properties[PROP_ZOOMED] =
      g_param_spec_boolean ("zoomed", NULL, NULL, FALSE, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  add_signal ("pointed", G_TYPE_NONE);
  add_signal ("activated", G_TYPE_NONE);
  add_signal ("range-changed", G_TYPE_NONE);
  add_signal ("band-dragged", G_TYPE_DOUBLE);
  add_signal ("band-dropped", G_TYPE_BOOLEAN);
  add_signal ("band-stepped", G_TYPE_INT);
}

static void
bt_plot_view_init (BtPlotView *self)
{
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (bt_plot_view_invalidate), self, G_CONNECT_SWAPPED);
  g_signal_connect (self, "notify::scale-factor", G_CALLBACK (bt_plot_view_invalidate), NULL);
  bt_plot_view_init_pointer (self);
  bt_plot_view_init_keys (self);
}
