/* The freehand tool: a stroke of the mouse or the pen becomes a fair spline or an arc spline. */
#include "app/preferences.h"
#include "app/tools/tool-types.h"
#include "approx/arcs/points.h"

#include <glib/gi18n.h>

/* In pixels. A stroke that has been this far from its start, and ends near it, is closed. */
#define LEAST_LOOP (4 * BT_POINT_REACH)

struct _BtFreehandTool
{
  BtEditTool parent_instance;

  GArray *stroke; /* of BtVec */
  gboolean has_left, would_close;
};

G_DEFINE_FINAL_TYPE (BtFreehandTool, bt_freehand_tool, BT_TYPE_EDIT_TOOL)

static void
freehand_activate (BtTool *tool)
{
  bt_edit_tool_hint (tool, _ ("Drag to draw. End at the start to close the path."));
}

static void
freehand_cancel (BtTool *tool)
{
  BtFreehandTool *self = BT_FREEHAND_TOOL (tool);

  g_array_set_size (self->stroke, 0);
  self->has_left = self->would_close = FALSE;
}

static void
freehand_drag (BtTool *tool, const BtPointer *pointer)
{
  BtFreehandTool *self = BT_FREEHAND_TOOL (tool);
  double away = bt_vec_distance (pointer->point, pointer->origin) / pointer->pixel;

  g_array_append_val (self->stroke, pointer->point);
  self->has_left |= away > LEAST_LOOP;
  self->would_close = self->has_left && away <= BT_POINT_REACH;
}

/* The end of a loop seldom meets its start. What lies within reach of that is left out. */
static int
length_of_loop (const BtFreehandTool *self, double pixel)
{
  const BtVec *points = (BtVec *) self->stroke->data;
  int count = self->stroke->len;

  while (count > 1 && bt_vec_distance (points[count - 1], points[0]) <= BT_POINT_REACH * pixel)
    count--;
  return count;
}

static void
fit_stroke (BtFreehandTool *self, double pixel)
{
  g_autofree char *form = g_settings_get_string (bt_preferences (), "freehand-form");
  double tolerance = g_settings_get_double (bt_preferences (), "freehand-tolerance") * pixel;
  g_autoptr (GError) error = NULL;
  g_autoptr (BtPath) path = bt_fit_points (
      (BtVec *) self->stroke->data,
      self->would_close ? length_of_loop (self, pixel) : (int) self->stroke->len, self->would_close,
      g_str_equal (form, "arcs") ? BT_POINTS_ARCS : BT_POINTS_SPLINE, tolerance, &error);

  if (path)
    bt_edit_tool_add_path (self, path, _ ("Stroke"), _ ("Draw Freehand"));
  else
    bt_editor_show_message (bt_edit_tool_editor (self), "%s", error->message);
}

static void
freehand_release (BtTool *tool, const BtPointer *pointer)
{
  if (pointer->dragged)
    fit_stroke (BT_FREEHAND_TOOL (tool), pointer->pixel);
  freehand_cancel (tool);
}

static void
freehand_draw (BtTool *tool, const BtPainter *painter)
{
  BtFreehandTool *self = BT_FREEHAND_TOOL (tool);
  const BtVec *points = (BtVec *) self->stroke->data;

  if (self->stroke->len < 2)
    return;
  bt_painter_add_polyline (painter, points, self->stroke->len);
  bt_painter_stroke (painter, painter->palette.accent, BT_LINE_CURVE, BT_DASH_SOLID);
  bt_painter_grip (painter, points[0], BT_MARKER_SQUARE,
                   self->would_close ? BT_GRIP_HOVERED : BT_GRIP_IDLE);
}

static const char *
freehand_cursor (BtTool *tool)
{
  return "crosshair";
}

static void
bt_freehand_tool_finalize (GObject *object)
{
  g_array_unref (BT_FREEHAND_TOOL (object)->stroke);
  G_OBJECT_CLASS (bt_freehand_tool_parent_class)->finalize (object);
}

static void
bt_freehand_tool_class_init (BtFreehandToolClass *klass)
{
  BtToolClass *tool_class = BT_TOOL_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_freehand_tool_finalize;
  tool_class->activate = freehand_activate;
  tool_class->press = freehand_drag;
  tool_class->drag = freehand_drag;
  tool_class->release = freehand_release;
  tool_class->cancel = freehand_cancel;
  tool_class->draw = freehand_draw;
  tool_class->cursor = freehand_cursor;
  tool_class->wants_every_motion = TRUE;
}

static void
bt_freehand_tool_init (BtFreehandTool *self)
{
  self->stroke = g_array_new (FALSE, FALSE, sizeof (BtVec));
}
