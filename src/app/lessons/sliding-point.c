/* Takes a press on the sliding point before the canvas hands it to the select or node tool. */
#include "app/lessons/sliding-point.h"

#include "doc/edit.h"
#include "render/construct/construct.h"
#include "render/construct/site.h"

#include <glib/gi18n.h>

/* In pixels. A node under the point keeps the middle of the ring for itself. */
#define REACH (BT_SLIDING_POINT_RADIUS + 3)
#define NODE_REACH 5.0

typedef struct
{
  BtCanvas *canvas;
  BtEditor *editor;
  BtPath *path; /* that is being slid along, or NULL */
} SlidingPoint;

static void
sliding_point_free (gpointer data)
{
  SlidingPoint *self = data;

  g_clear_pointer (&self->path, bt_path_unref);
  g_free (self);
}

static gboolean
is_on_node (const BtSite *site, BtVec point, double reach)
{
  const BtPath *path = site->path;
  const BtSegment *segment = &path->segments[bt_path_segment_of_span (path, site->place.span)];

  for (int i = 0; i < segment->n_points; i++)
    if (bt_vec_distance (point, segment->points[i]) <= reach)
      return TRUE;
  return FALSE;
}

/* The path whose sliding point is at that position, borrowed; or NULL. */
static const BtPath *
find_path (const SlidingPoint *self, BtVec position)
{
  const BtView *view = bt_canvas_get_view (self->canvas);
  const BtDocument *document = bt_editor_get_document (self->editor);
  const char *tool = bt_editor_get_tool (self->editor);
  gboolean edits_nodes = g_str_equal (tool, "node");
  double pixel = bt_canvas_pixel (self->canvas);
  BtVec point = bt_view_point (view, position);
  BtSite sites[BT_MAX_SITES];

  if (!(document->overlays.shown & BT_OVERLAY_SLIDING)
      || !(edits_nodes || g_str_equal (tool, "select")))
    return NULL;
  for (int i = bt_sites_find (document, bt_editor_get_selection (self->editor), sites); i-- > 0;)
    if (bt_vec_distance (point, bt_site_point (&sites[i])) <= REACH * pixel
        && !(edits_nodes && is_on_node (&sites[i], point, NODE_REACH * pixel)))
      return sites[i].path;
  return NULL;
}

static void
on_motion (SlidingPoint *self, double x, double y)
{
  if (self->path || (!bt_editor_is_previewing (self->editor) && find_path (self, bt_vec (x, y))))
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self->canvas), self->path ? "grabbing" : "grab");
}

static void
on_begin (SlidingPoint *self, double x, double y, GtkGesture *gesture)
{
  const BtPath *path = find_path (self, bt_vec (x, y));

  gtk_gesture_set_state (gesture, path ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
  if (!path)
    return;
  self->path = bt_path_ref ((BtPath *) path);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  bt_editor_set_hover (self->editor, NULL);
}

static void
on_update (SlidingPoint *self, double dx, double dy, GtkGestureDrag *gesture)
{
  BtDocument *before = bt_editor_get_document (self->editor);
  BtOverlays overlays = before->overlays;
  g_autoptr (BtDocument) after = NULL;
  BtVec start, point;

  if (!self->path)
    return;

  gtk_gesture_drag_get_start_point (gesture, &start.x, &start.y);
  point = bt_view_point (bt_canvas_get_view (self->canvas), bt_vec (start.x + dx, start.y + dy));
  overlays.parameter = bt_site_parameter (self->path, bt_path_nearest (self->path, point, NULL));
  if (overlays.parameter == before->overlays.parameter)
    return;
  after = bt_edit_set_overlays (before, overlays);
  bt_editor_preview (self->editor, after);
}

static void
on_end (SlidingPoint *self)
{
  if (!self->path)
    return;
  g_clear_pointer (&self->path, bt_path_unref);
  bt_editor_commit (self->editor, _ ("Slide the Point"));
}

static void
on_cancel (SlidingPoint *self)
{
  if (!self->path)
    return;
  g_clear_pointer (&self->path, bt_path_unref);
  bt_editor_cancel (self->editor);
}

/* As under any drag, Escape cancels and other keys wait. */
static gboolean
on_key (SlidingPoint *self, guint keyval)
{
  gboolean sliding = self->path != NULL;

  if (keyval == GDK_KEY_Escape)
    on_cancel (self);
  return sliding;
}

void
bt_sliding_point_attach (BtCanvas *canvas, BtEditor *editor)
{
  SlidingPoint *self = g_new (SlidingPoint, 1);
  GtkEventController *drag = GTK_EVENT_CONTROLLER (gtk_gesture_drag_new ());
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *motion = gtk_event_controller_motion_new ();

  *self = (SlidingPoint){ canvas, editor };
  g_object_set_data_full (G_OBJECT (canvas), "sliding-point", self, sliding_point_free);

  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_end), self);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (on_cancel), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  gtk_event_controller_set_propagation_phase (drag, GTK_PHASE_CAPTURE);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (canvas), drag);
  gtk_widget_add_controller (GTK_WIDGET (canvas), keys);

  /* On the parent it comes after the tool has set its cursor. */
  gtk_widget_add_controller (gtk_widget_get_parent (GTK_WIDGET (canvas)), motion);
}
