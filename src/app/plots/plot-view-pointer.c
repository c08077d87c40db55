/* What the pointer does in a plot: pointing, clicking, panning, zooming and dragging the band. */
#include "app/plots/plot-view-private.h"

/* In pixels: how near a dot or the band's edge must be, and how far a click may slip. */
#define DOT_REACH 16.0
#define BAND_REACH 5.0
#define CLICK_SLIP 4.0

/* Dragged past the edge of the plot, the band doubles with each of these many pixels; dragged
 * toward the middle, it stops one pixel short. */
#define PIXELS_TO_DOUBLE 24.0

#define ZOOM_PER_NOTCH 1.3

/* A touchpad scrolls by pixels: about this many for what a wheel does in a notch. */
#define PIXELS_PER_NOTCH 30.0

static gboolean
is_on_band_edge (BtPlotView *self, const BtPlotFrame *frame, BtVec position)
{
  BtBand band = self->plot->band;
  double top = bt_plot_frame_position (frame, bt_vec (0, band.high)).y;
  double bottom = bt_plot_frame_position (frame, bt_vec (0, band.low)).y;

  return self->band_movable && band.low < band.high && bt_box_contains (frame->area, position)
         && fmin (fabs (position.y - top), fabs (position.y - bottom)) <= BAND_REACH;
}

static void
follow_pointer (BtPlotView *self)
{
  const BtPlotFrame *frame;
  const char *shape = NULL;
  BtPlotHit hit;
  gboolean found;

  if (!self->plot || !self->has_pointer || self->drag > BT_PLOT_DRAG_CLICK)
    return;

  frame = bt_plot_view_get_frame (self);
  self->over_band = is_on_band_edge (self, frame, self->pointer);
  found = !self->over_band && bt_plot_hit (self->plot, frame, self->pointer, DOT_REACH, &hit);
  if (self->over_band)
    shape = "ns-resize";
  else if (found && hit.series >= 0 && self->dot_hint)
    shape = "pointer";
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), shape);
  bt_plot_view_invalidate_marks (self);
  bt_plot_view_point (self, found ? &hit : NULL);
}

static void
on_motion (BtPlotView *self, double x, double y)
{
  /* GTK repeats the last motion after a layout, which mustn't undo what the keys have done. */
  if (self->has_pointer && bt_vec_equal (self->pointer, bt_vec (x, y)))
    return;
  self->pointer = bt_vec (x, y);
  self->has_pointer = TRUE;
  follow_pointer (self);
}

static void
on_leave (BtPlotView *self)
{
  self->has_pointer = self->over_band = FALSE;
  bt_plot_view_point (self, NULL);
  bt_plot_view_invalidate_marks (self);
}

static void
on_drag_begin (BtPlotView *self, double x, double y, GtkGestureSingle *gesture)
{
  guint button = gtk_gesture_single_get_current_button (gesture);

  if (!self->plot || button == GDK_BUTTON_SECONDARY)
    return;

  gtk_widget_grab_focus (GTK_WIDGET (self));
  self->has_pointer = FALSE;
  on_motion (self, x, y);
  self->drag_frame = *bt_plot_view_get_frame (self);
  self->band_level = self->plot->band.high;
  if (button != GDK_BUTTON_PRIMARY)
    self->drag = BT_PLOT_DRAG_PAN;
  else
    self->drag = self->over_band ? BT_PLOT_DRAG_BAND : BT_PLOT_DRAG_CLICK;
}

/* The edge that was taken hold of follows the pointer, and the other mirrors it. */
static double
band_level_at (const BtPlotFrame *frame, BtVec start, BtVec offset)
{
  double side = bt_plot_frame_point (frame, start).y < 0 ? -1 : 1;
  double y = start.y + offset.y, inside = CLAMP (y, frame->area.min.y, frame->area.max.y);
  double pixel = bt_box_size (frame->range).y / bt_box_size (frame->area).y;
  double level = side * bt_plot_frame_point (frame, bt_vec (start.x, inside)).y;

  return level < pixel ? pixel : level * exp2 (fabs (y - inside) / PIXELS_TO_DOUBLE);
}

static void
on_drag_update (BtPlotView *self, double x, double y, GtkGestureDrag *gesture)
{
  BtVec start, offset = { x, y };

  gtk_gesture_drag_get_start_point (gesture, &start.x, &start.y);
  if (self->drag == BT_PLOT_DRAG_CLICK && bt_vec_length (offset) > CLICK_SLIP)
    self->drag = BT_PLOT_DRAG_PAN;

  if (self->drag == BT_PLOT_DRAG_PAN && self->plot)
    {
      if (bt_plot_view_is_along (self) && !self->y_zoomed)
        offset.y = 0;
      gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "grabbing");
      bt_plot_view_point (self, NULL);
      bt_plot_view_set_range (self, &self->drag_frame,
                              bt_plot_frame_pan (&self->drag_frame, offset));
    }
  else if (self->drag == BT_PLOT_DRAG_BAND && (y != 0 || self->band_level != self->plot->band.high))
    {
      self->band_level = band_level_at (&self->drag_frame, start, offset);
      bt_plot_view_invalidate (self);
      g_signal_emit_by_name (self, "band-dragged", self->band_level);
    }
}

void
bt_plot_view_end_drag (BtPlotView *self, gboolean kept)
{
  BtPlotDrag drag = self->drag;

  self->drag = BT_PLOT_DRAG_NONE;
  if (drag == BT_PLOT_DRAG_BAND)
    {
      self->over_band = FALSE;
      bt_plot_view_invalidate (self);
      g_signal_emit_by_name (self, "band-dropped", kept);
    }
  else if (drag == BT_PLOT_DRAG_CLICK && kept && self->has_cursor && self->cursor.series >= 0)
    g_signal_emit_by_name (self, "activated");
  if (drag > BT_PLOT_DRAG_CLICK)
    gtk_widget_set_cursor (GTK_WIDGET (self), NULL);
}

static void
on_drag_end (BtPlotView *self)
{
  bt_plot_view_end_drag (self, TRUE);
}

static void
on_drag_cancel (BtPlotView *self)
{
  bt_plot_view_end_drag (self, FALSE);
}

static void
on_pressed (BtPlotView *self, int n_presses)
{
  if (n_presses == 2)
    bt_plot_view_reset_zoom (self);
}

static gboolean
on_scroll (BtPlotView *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  GdkModifierType keys =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (scroll));
  double notch =
      gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_WHEEL ? 1 : PIXELS_PER_NOTCH;
  double factor = pow (ZOOM_PER_NOTCH, -dy / notch);
  BtPlotFrame frame;

  if (!self->plot || self->drag != BT_PLOT_DRAG_NONE)
    return GDK_EVENT_PROPAGATE;

  frame = *bt_plot_view_get_frame (self);
  if ((keys & GDK_SHIFT_MASK) || fabs (dx) > fabs (dy))
    bt_plot_view_set_range (
        self, &frame,
        bt_plot_frame_pan (&frame, bt_vec (-(dx + dy) * PIXELS_PER_NOTCH / notch, 0)));
  else if (((keys & GDK_CONTROL_MASK) || self->pointer.x < frame.area.min.x)
           && !self->plot->true_shape)
    bt_plot_view_set_range (self, &frame,
                            bt_plot_frame_zoom (&frame, self->pointer, bt_vec (1, factor)));
  else
    bt_plot_view_zoom (self, &frame, self->pointer, factor);
  follow_pointer (self);
  return GDK_EVENT_STOP;
}

static void
on_pinch_begin (BtPlotView *self)
{
  bt_plot_view_end_drag (self, FALSE);
  if (self->plot)
    self->drag_frame = *bt_plot_view_get_frame (self);
}

static void
on_pinch (BtPlotView *self, double factor, GtkGesture *gesture)
{
  BtVec centre;

  if (self->plot && gtk_gesture_get_bounding_box_center (gesture, &centre.x, &centre.y))
    bt_plot_view_zoom (self, &self->drag_frame, centre, factor);
}

void
bt_plot_view_init_pointer (BtPlotView *self)
{
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *scroll =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkGesture *click = gtk_gesture_click_new ();
  GtkGesture *pinch = gtk_gesture_zoom_new ();

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), 0);
  g_signal_connect_swapped (motion, "enter", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (on_scroll), self);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (on_drag_cancel), self);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_pressed), self);
  g_signal_connect_swapped (pinch, "begin", G_CALLBACK (on_pinch_begin), self);
  g_signal_connect_swapped (pinch, "scale-changed", G_CALLBACK (on_pinch), self);

  gtk_widget_add_controller (GTK_WIDGET (self), motion);
  gtk_widget_add_controller (GTK_WIDGET (self), scroll);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (click));
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (pinch));
}
