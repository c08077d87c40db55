/* The pointer: buttons and motion for the tool, and the gestures that pan and zoom. */
#include "app/canvas/canvas-private.h"

#include "app/canvas/hover.h"

/* Sizes in pixels. */
#define DRAG_THRESHOLD 3.0
#define WHEEL_PAN 60.0
#define TOUCHPAD_CLICK 25.0 /* scrolling this far zooms like one click of a wheel */
#define FASTEST_AUTOSCROLL 30.0

#define WHEEL_ZOOM 1.25

/* A drag beyond the edge pans in each frame by this share of how far beyond it is. */
#define AUTOSCROLL_RATE 0.2

void
bt_canvas_update_cursor (BtCanvas *self)
{
  GdkCursor *cursor = gtk_widget_get_cursor (GTK_WIDGET (self));
  const char *name = NULL;

  if (self->grab == BT_GRAB_PAN)
    name = "grabbing";
  else if (self->grab == BT_GRAB_NONE && self->space_held)
    name = "grab";
  else if (self->tool && BT_TOOL_GET_CLASS (self->tool)->cursor)
    name = BT_TOOL_GET_CLASS (self->tool)->cursor (self->tool);

  if (g_strcmp0 (name, cursor ? gdk_cursor_get_name (cursor) : NULL) != 0)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self), name);
}

gboolean
bt_canvas_get_pointer (BtCanvas *self, BtVec *point)
{
  *point = bt_view_point (&self->view, self->position);
  return self->pointer_inside;
}

static gboolean
is_over_drawing (BtCanvas *self)
{
  return self->position.x >= bt_canvas_inset (self) && self->position.y >= bt_canvas_inset (self);
}

static const BtPointer *
pointer_at (BtCanvas *self, BtVec position)
{
  BtPointer *pointer = &self->pointer;

  pointer->point = bt_view_point (&self->view, position);
  pointer->pixel = bt_canvas_pixel (self);
  pointer->modifiers = self->modifiers;
  if (self->grab != BT_GRAB_TOOL)
    {
      pointer->origin = pointer->point;
      pointer->dragged = FALSE;
    }
  else if (bt_vec_distance (pointer->point, pointer->origin) * self->view.scale > DRAG_THRESHOLD)
    pointer->dragged = TRUE;
  return pointer;
}

static void
drag_to (BtCanvas *self, BtVec position)
{
  if (self->grab != BT_GRAB_TOOL || !pointer_at (self, position)->dragged)
    return;

  bt_canvas_tell_tool (self, drag, &self->pointer);
  bt_canvas_redraw_tool (self);
}

static void
hover (BtCanvas *self)
{
  const BtPointer *pointer = is_over_drawing (self) ? pointer_at (self, self->position) : NULL;
  BtScene scene;
  BtHover found;

  bt_canvas_tell_tool (self, hover, pointer);
  scene = bt_canvas_get_scene (self);
  if (pointer && bt_hover_find (&scene, pointer->point, pointer->pixel, &found))
    bt_editor_set_hover (self->editor, &found);
  else
    bt_editor_set_hover (self->editor, NULL);
}

void
bt_canvas_follow_pointer (BtCanvas *self)
{
  if (self->grab == BT_GRAB_TOOL)
    drag_to (self, self->position);
  else if (self->grab == BT_GRAB_NONE && self->pointer_inside)
    hover (self);
  bt_canvas_update_cursor (self);
}

static void
announce_pointer (BtCanvas *self)
{
  if (bt_canvas_inset (self) > 0)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "pointer-moved");
}

/* Returns whether that is news. */
static gboolean
move_pointer (BtCanvas *self, BtVec position, gpointer controller)
{
  GdkModifierType modifiers =
      gtk_event_controller_get_current_event_state (controller) & BT_CANVAS_MODIFIERS;
  gboolean changed = !bt_vec_equal (position, self->position) || modifiers != self->modifiers;

  self->position = position;
  self->modifiers = modifiers;
  if (changed)
    announce_pointer (self);
  return changed;
}

/* GTK repeats the last motion after every change of layout, which must not cause another. */
static void
on_motion (BtCanvas *self, double x, double y, GtkEventControllerMotion *controller)
{
  gboolean entered = !self->pointer_inside;

  self->pointer_inside = TRUE;
  if (entered)
    announce_pointer (self);
  if (self->grab == BT_GRAB_NONE && (move_pointer (self, bt_vec (x, y), controller) || entered))
    bt_canvas_follow_pointer (self);
}

static void
on_leave (BtCanvas *self)
{
  self->pointer_inside = FALSE;
  announce_pointer (self);
  if (self->grab != BT_GRAB_NONE)
    return;

  bt_canvas_tell_tool (self, hover, NULL);
  bt_editor_set_hover (self->editor, NULL);
}

static double
autoscroll_step (double position, double low, double high)
{
  double step = AUTOSCROLL_RATE * (bt_clamp (position, low, high) - position);

  return bt_clamp (step, -FASTEST_AUTOSCROLL, FASTEST_AUTOSCROLL);
}

static gboolean
autoscroll (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  BtCanvas *self = BT_CANVAS (widget);
  BtVec step = { autoscroll_step (self->position.x, 0, self->view.width),
                 autoscroll_step (self->position.y, 0, self->view.height) };

  if (self->grab == BT_GRAB_TOOL && (step.x != 0 || step.y != 0))
    {
      bt_canvas_pan (self, step);
      return G_SOURCE_CONTINUE;
    }
  self->autoscrolling = FALSE;
  return G_SOURCE_REMOVE;
}

static void
autoscroll_if_outside (BtCanvas *self)
{
  if (self->autoscrolling
      || gtk_widget_contains (GTK_WIDGET (self), self->position.x, self->position.y))
    return;

  self->autoscrolling = TRUE;
  gtk_widget_add_tick_callback (GTK_WIDGET (self), autoscroll, NULL, NULL);
}

static int
count_presses (BtCanvas *self, guint32 time)
{
  int interval, distance;

  g_object_get (gtk_widget_get_settings (GTK_WIDGET (self)), "gtk-double-click-time", &interval,
                "gtk-double-click-distance", &distance, NULL);
  if (time - self->press_time > (guint32) interval
      || bt_vec_distance (self->position, self->press_position) > distance)
    return 1;
  return self->pointer.n_presses + 1;
}

static void
press (BtCanvas *self, guint32 time)
{
  self->pointer.n_presses = count_presses (self, time);
  self->press_time = time;
  self->press_position = self->position;
  pointer_at (self, self->position);

  self->grab = BT_GRAB_TOOL;
  self->framing = BT_FRAMING_CENTRE;
  bt_canvas_tell_tool (self, press, &self->pointer);
}

static void
on_drag_begin (BtCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
  GdkEvent *event = gtk_event_controller_get_current_event (GTK_EVENT_CONTROLLER (gesture));
  guint button = gtk_gesture_single_get_current_button (gesture);

  gtk_widget_grab_focus (GTK_WIDGET (self));
  self->shows_focus = FALSE;
  move_pointer (self, bt_vec (x, y), gesture);
  bt_editor_set_hover (self->editor, NULL);

  if (gdk_event_triggers_context_menu (event))
    self->grab = BT_GRAB_MENU;
  else if (button == GDK_BUTTON_MIDDLE || self->space_held || !self->tool)
    self->grab = BT_GRAB_PAN;
  else if (button == GDK_BUTTON_PRIMARY && is_over_drawing (self))
    press (self, gdk_event_get_time (event));

  bt_canvas_redraw_tool (self);
  bt_canvas_update_cursor (self);
}

/* GTK sends one motion a frame, and keeps those before it in the coordinates of the surface. */
static void
drag_through_history (BtCanvas *self, GdkEvent *event, BtVec position)
{
  g_autofree GdkTimeCoord *history = NULL;
  guint count = 0;
  BtVec last;

  if (!event || gdk_event_get_event_type (event) != GDK_MOTION_NOTIFY
      || !gdk_event_get_position (event, &last.x, &last.y))
    return;

  history = gdk_event_get_history (event, &count);
  for (guint i = 0; i < count; i++)
    {
      BtVec earlier = { history[i].axes[GDK_AXIS_X], history[i].axes[GDK_AXIS_Y] };

      drag_to (self, bt_vec_add (position, bt_vec_sub (earlier, last)));
    }
}

static void
on_drag_update (BtCanvas *self, double dx, double dy, GtkGestureDrag *gesture)
{
  BtVec before = self->position;
  BtVec start;

  gtk_gesture_drag_get_start_point (gesture, &start.x, &start.y);
  if (!move_pointer (self, bt_vec (start.x + dx, start.y + dy), gesture))
    return;

  if (self->grab == BT_GRAB_PAN)
    bt_canvas_pan (self, bt_vec_sub (self->position, before));
  if (self->grab != BT_GRAB_TOOL)
    return;

  if (BT_TOOL_GET_CLASS (self->tool)->wants_every_motion)
    drag_through_history (self,
                          gtk_event_controller_get_current_event (GTK_EVENT_CONTROLLER (gesture)),
                          self->position);
  bt_canvas_follow_pointer (self);
  autoscroll_if_outside (self);
}

static void
on_drag_end (BtCanvas *self, double dx, double dy, GtkGestureDrag *gesture)
{
  BtGrab grab;

  if (self->grab == BT_GRAB_NONE)
    return;

  on_drag_update (self, dx, dy, gesture);
  pointer_at (self, self->position);
  grab = self->grab;
  self->grab = BT_GRAB_NONE;
  if (grab == BT_GRAB_TOOL)
    bt_canvas_tell_tool (self, release, &self->pointer);

  bt_canvas_redraw_tool (self);
  bt_canvas_follow_pointer (self);
  if (grab == BT_GRAB_MENU)
    g_signal_emit_by_name (self, "context-menu", self->position.x, self->position.y);
}

void
bt_canvas_cancel_grab (BtCanvas *self)
{
  gboolean by_tool = self->grab == BT_GRAB_TOOL;

  self->grab = BT_GRAB_NONE;
  if (by_tool)
    bt_canvas_tell_tool (self, cancel);
  bt_canvas_redraw_tool (self);
  bt_canvas_update_cursor (self);
}

static gboolean
on_scroll (BtCanvas *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  GdkModifierType modifiers =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (controller));
  gboolean wheel = gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_WHEEL;

  if (modifiers & GDK_CONTROL_MASK)
    bt_canvas_zoom (self, pow (WHEEL_ZOOM, wheel ? -dy : -dy / TOUCHPAD_CLICK));
  else
    bt_canvas_pan (self,
                   bt_vec_scale (modifiers & GDK_SHIFT_MASK ? bt_vec (dy, dx) : bt_vec (dx, dy),
                                 wheel ? -WHEEL_PAN : -1));
  return GDK_EVENT_STOP;
}

static void
on_pinch_begin (BtCanvas *self, GdkEventSequence *sequence, GtkGesture *gesture)
{
  bt_canvas_cancel_grab (self);
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_gesture_get_bounding_box_center (gesture, &self->pinch_centre.x, &self->pinch_centre.y);
  self->pinch_scale = 1;
}

static void
on_pinch (BtCanvas *self, double scale, GtkGesture *gesture)
{
  BtVec centre;

  if (scale <= 0 || !gtk_gesture_get_bounding_box_center (gesture, &centre.x, &centre.y))
    return;

  bt_canvas_pan (self, bt_vec_sub (centre, self->pinch_centre));
  bt_canvas_zoom_about (self, centre, scale / self->pinch_scale);
  self->pinch_centre = centre;
  self->pinch_scale = scale;
}

void
bt_canvas_bind_pointer (GtkWidgetClass *widget_class)
{
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_update);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_end);
  gtk_widget_class_bind_template_callback (widget_class, bt_canvas_cancel_grab);
  gtk_widget_class_bind_template_callback (widget_class, on_scroll);
  gtk_widget_class_bind_template_callback (widget_class, on_pinch_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_pinch);
}
