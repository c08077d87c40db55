/* The circle and arc tool. A drag makes a circle from its centre. Clicks make an arc: its two ends,
 * and then a point on it. */
#include "app/tools/tool-types.h"
#include "geom/arc.h"

#include <glib/gi18n.h>

struct _BtCircleTool
{
  BtDragTool parent_instance;

  /* The arc's ends so far, and then the pointer. */
  int n_ends;
  BtVec points[3];
};

G_DEFINE_FINAL_TYPE (BtCircleTool, bt_circle_tool, BT_TYPE_DRAG_TOOL)

#define PARENT_CLASS BT_TOOL_CLASS (bt_circle_tool_parent_class)

static BtPath *
circle_make_path (const BtDrag *drag)
{
  return bt_figure_circle (drag->from, bt_vec_distance (drag->from, drag->to));
}

static char *
describe_radius (gpointer tool, double radius)
{
  g_autofree char *length = bt_edit_tool_format (tool, radius);

  return g_strdup_printf (_ ("Radius %s"), length);
}

static char *
circle_measure (BtDragTool *tool, const BtDrag *drag)
{
  return describe_radius (tool, bt_vec_distance (drag->from, drag->to));
}

/* A line, until both ends are set. */
static BtPath *
make_arc (const BtCircleTool *self)
{
  const BtVec *points = self->points;

  return bt_figure_arc (points[0], points[self->n_ends == 2 ? 2 : 0], points[1]);
}

static void
keep_ends (BtCircleTool *self, int n_ends)
{
  self->n_ends = n_ends;
  if (n_ends == 0)
    PARENT_CLASS->activate (BT_TOOL (self));
  else
    bt_edit_tool_hint (self, n_ends == 1 ? _ ("Click the other end of the arc. Esc cancels.")
                                         : _ ("Click a point on the arc. Esc cancels."));
}

static void
aim (BtCircleTool *self, const BtPointer *pointer)
{
  self->points[self->n_ends] =
      self->n_ends == 1 ? bt_edit_tool_aim (self, pointer, self->points[0], pointer->point, NULL)
                        : bt_edit_tool_snap (self, pointer, pointer->point, NULL).point;
  bt_tool_changed (BT_TOOL (self));
}

static void
circle_hover (BtTool *tool, const BtPointer *pointer)
{
  if (pointer && BT_CIRCLE_TOOL (tool)->n_ends > 0)
    aim (BT_CIRCLE_TOOL (tool), pointer);
  else
    PARENT_CLASS->hover (tool, pointer);
}

static void
circle_drag (BtTool *tool, const BtPointer *pointer)
{
  if (BT_CIRCLE_TOOL (tool)->n_ends > 0)
    aim (BT_CIRCLE_TOOL (tool), pointer);
  else
    PARENT_CLASS->drag (tool, pointer);
}

static void
circle_release (BtTool *tool, const BtPointer *pointer)
{
  BtCircleTool *self = BT_CIRCLE_TOOL (tool);
  g_autoptr (BtPath) arc = NULL;

  if (self->n_ends == 0 && pointer->dragged)
    {
      PARENT_CLASS->release (tool, pointer);
      return;
    }
  aim (self, pointer);
  if (self->n_ends == 2)
    {
      arc = make_arc (self);
      bt_edit_tool_add_path (tool, arc, _ ("Arc"), _ ("Draw Arc"));
      keep_ends (self, 0);
    }
  else if (self->n_ends == 0 || !bt_vec_equal (self->points[0], self->points[1]))
    {
      self->points[self->n_ends + 1] = self->points[self->n_ends];
      keep_ends (self, self->n_ends + 1);
    }
}

static gboolean
circle_key (BtTool *tool, const BtKey *key)
{
  BtCircleTool *self = BT_CIRCLE_TOOL (tool);

  if (self->n_ends == 0)
    return PARENT_CLASS->key (tool, key);
  if (key->keyval != GDK_KEY_Escape && key->keyval != GDK_KEY_BackSpace)
    return FALSE;
  keep_ends (self, key->keyval == GDK_KEY_Escape ? 0 : self->n_ends - 1);
  return TRUE;
}

static void
circle_draw (BtTool *tool, const BtPainter *painter)
{
  BtCircleTool *self = BT_CIRCLE_TOOL (tool);
  g_autoptr (BtPath) arc = self->n_ends > 0 ? make_arc (self) : NULL;

  bt_draw_unfinished (painter, arc);
  for (int i = 0; i < self->n_ends; i++)
    bt_painter_grip (painter, self->points[i], BT_MARKER_DIAMOND, BT_GRIP_IDLE);
  if (arc && bt_span_is_arc (&arc->spans[0]))
    {
      g_autofree char *text = describe_radius (tool, bt_arc_radius (&arc->spans[0]));

      bt_draw_measure (painter, self->points[2], text);
    }
  PARENT_CLASS->draw (tool, painter);
}

static void
circle_forget (BtEditTool *tool)
{
  BT_CIRCLE_TOOL (tool)->n_ends = 0;
}

static void
circle_activate (BtTool *tool)
{
  keep_ends (BT_CIRCLE_TOOL (tool), 0);
}

static void
bt_circle_tool_class_init (BtCircleToolClass *klass)
{
  BtToolClass *tool_class = BT_TOOL_CLASS (klass);
  BtDragToolClass *drag_class = BT_DRAG_TOOL_CLASS (klass);

  tool_class->activate = circle_activate;
  tool_class->drag = circle_drag;
  tool_class->release = circle_release;
  tool_class->hover = circle_hover;
  tool_class->key = circle_key;
  tool_class->draw = circle_draw;
  BT_EDIT_TOOL_CLASS (klass)->forget = circle_forget;
  drag_class->make_path = circle_make_path;
  drag_class->measure = circle_measure;
  drag_class->stem = N_ ("Circle");
  drag_class->label = N_ ("Draw Circle");
  drag_class->hint =
      N_ ("Drag from the centre for a circle. For an arc, click both ends and then a point on it.");
}

static void
bt_circle_tool_init (BtCircleTool *self)
{
}
