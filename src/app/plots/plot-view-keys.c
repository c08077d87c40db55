/* What the keys do in a plot. */
#include "app/plots/plot-view-private.h"

#include "render/plot/draw.h"

/* An arrow moves the cursor by the first share of the width, or the plot by the second. */
#define CURSOR_STEP 0.01
#define PAN_STEP 0.1

#define ZOOM_STEP 1.5

static void
pan (BtPlotView *self, BtVec direction)
{
  BtPlotFrame frame = *bt_plot_view_get_frame (self);
  BtVec size = bt_box_size (frame.area);
  BtVec by = { -PAN_STEP * direction.x * size.x, PAN_STEP * direction.y * size.y };

  bt_plot_view_set_range (self, &frame, bt_plot_frame_pan (&frame, by));
}

static void
zoom (BtPlotView *self, double factor)
{
  BtPlotFrame frame = *bt_plot_view_get_frame (self);
  BtVec centre = self->has_cursor ? bt_plot_frame_position (&frame, self->cursor.point)
                                  : bt_box_centre (frame.area);

  bt_plot_view_zoom (self, &frame, centre, factor);
}

static void
point_and_describe (BtPlotView *self, const BtPlotHit *hit)
{
  g_autofree char *values = bt_plot_describe (self->plot, bt_plot_view_get_frame (self), hit);

  self->over_band = FALSE;
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  values, -1);
  bt_plot_view_point (self, hit);
}

/* The cursor starts at the marked point if there is one, such as the worst. */
static BtVec
starting_point (BtPlotView *self)
{
  const BtPlotFrame *frame = bt_plot_view_get_frame (self);
  const GArray *callouts = self->plot->callouts;

  if (callouts->len > 0
      && bt_box_contains (frame->range, g_array_index (callouts, BtCallout, 0).point))
    return g_array_index (callouts, BtCallout, 0).point;
  return bt_plot_frame_point (frame, bt_box_centre (frame->area));
}

static void
step_along (BtPlotView *self, int direction)
{
  BtBox range = bt_plot_view_get_range (self), whole = self->plot->range;
  BtPlotHit hit = { -1, 0, starting_point (self) };

  if (self->has_cursor)
    hit.point.x = self->cursor.point.x + direction * CURSOR_STEP * bt_box_size (range).x;
  hit.point.x = CLAMP (hit.point.x, whole.min.x, whole.max.x);
  if (hit.point.x < range.min.x || hit.point.x > range.max.x)
    pan (self, bt_vec (direction, 0));
  point_and_describe (self, &hit);
}

static gboolean
has_dots (const BtPlotSeries *series)
{
  return (series->flags & BT_SERIES_DOTS) && series->n_points > 0;
}

/* Across goes from dot to dot of a series, and up or down to the next series at the same place. */
static void
step_between_dots (BtPlotView *self, BtVec direction)
{
  const BtPlotFrame *frame = bt_plot_view_get_frame (self);
  int n_series = self->plot->series->len;
  BtPlotHit hit = self->cursor;
  const BtPlotSeries *series;

  if (!self->has_cursor)
    {
      if (bt_plot_hit (self->plot, frame, bt_plot_frame_position (frame, starting_point (self)),
                       HUGE_VAL, &hit))
        point_and_describe (self, &hit);
      return;
    }
  do
    {
      hit.series = (hit.series - (int) direction.y + n_series) % n_series;
      series = bt_plot_series (self->plot, hit.series);
    }
  while (!has_dots (series));
  hit.index = bt_plot_series_search (series, hit.point.x) + (int) direction.x;
  hit.index = CLAMP (hit.index, 0, series->n_points - 1);
  hit.point = series->points[hit.index];
  if (!bt_box_contains (frame->range, hit.point))
    bt_plot_view_reset_zoom (self);
  point_and_describe (self, &hit);
}

static gboolean
on_arrow (BtPlotView *self, BtVec direction, gboolean shift)
{
  gboolean along = bt_plot_view_is_along (self);

  if (shift || self->plot->true_shape)
    pan (self, direction);
  else if (!along)
    step_between_dots (self, direction);
  else if (direction.x != 0)
    step_along (self, (int) direction.x);
  else if (self->band_movable)
    g_signal_emit_by_name (self, "band-stepped", (int) direction.y);
  return GDK_EVENT_STOP;
}

static gboolean
on_escape (BtPlotView *self)
{
  gboolean busy = self->drag != BT_PLOT_DRAG_NONE || self->has_cursor;

  bt_plot_view_end_drag (self, FALSE);
  bt_plot_view_point (self, NULL);
  return busy;
}

static gboolean
on_key (BtPlotView *self, guint key, guint code, GdkModifierType modifiers)
{
  gboolean shift = (modifiers & GDK_SHIFT_MASK) != 0;

  if (!self->plot || (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
    return GDK_EVENT_PROPAGATE;

  switch (key)
    {
    case GDK_KEY_Left:
    case GDK_KEY_Right:
      return on_arrow (self, bt_vec (key == GDK_KEY_Left ? -1 : 1, 0), shift);
    case GDK_KEY_Down:
    case GDK_KEY_Up:
      return on_arrow (self, bt_vec (0, key == GDK_KEY_Down ? -1 : 1), shift);
    case GDK_KEY_plus:
    case GDK_KEY_equal:
    case GDK_KEY_KP_Add:
      zoom (self, ZOOM_STEP);
      return GDK_EVENT_STOP;
    case GDK_KEY_minus:
    case GDK_KEY_KP_Subtract:
      zoom (self, 1 / ZOOM_STEP);
      return GDK_EVENT_STOP;
    case GDK_KEY_0:
    case GDK_KEY_KP_0:
    case GDK_KEY_Home:
      bt_plot_view_reset_zoom (self);
      return GDK_EVENT_STOP;
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
    case GDK_KEY_space:
      if (self->has_cursor && self->cursor.series >= 0)
        g_signal_emit_by_name (self, "activated");
      return GDK_EVENT_STOP;
    case GDK_KEY_Escape:
      return on_escape (self);
    default:
      return GDK_EVENT_PROPAGATE;
    }
}

static void
on_focus_lost (BtPlotView *self)
{
  if (!self->has_pointer)
    bt_plot_view_point (self, NULL);
}

void
bt_plot_view_init_keys (BtPlotView *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_focus_lost), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
}
