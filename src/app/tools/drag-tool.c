/* Follows a drag and shows the figure that it would make. */
#include "app/tools/drag-tool.h"

#include <glib/gi18n.h>

/* In pixels: the most that a figure placed by the keyboard reaches from its middle. */
#define KEYED_REACH 100

typedef struct
{
  BtDrag drag;
  BtPath *path; /* or NULL */
} BtDragToolPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (BtDragTool, bt_drag_tool, BT_TYPE_EDIT_TOOL)

static BtDragToolPrivate *
private_of (gpointer tool)
{
  return bt_drag_tool_get_instance_private (tool);
}

BtBox
bt_drag_box (const BtDrag *drag)
{
  BtVec diagonal = bt_vec_sub (drag->to, drag->from), to = drag->to;

  if (drag->modifiers & GDK_CONTROL_MASK)
    {
      double side = fmax (fabs (diagonal.x), fabs (diagonal.y));

      diagonal = bt_vec (copysign (side, diagonal.x), copysign (side, diagonal.y));
      to = bt_vec_add (drag->from, diagonal);
    }
  return bt_box_between (
      drag->modifiers & GDK_SHIFT_MASK ? bt_vec_sub (drag->from, diagonal) : drag->from, to);
}

static char *
measure_box (BtDragTool *tool, const BtDrag *drag)
{
  return bt_edit_tool_format_size (tool, bt_box_size (bt_drag_box (drag)));
}

/* Shift has another meaning here than to stop snapping. */
static BtVec
snap (BtTool *tool, const BtPointer *pointer)
{
  BtPointer plain = *pointer;

  plain.modifiers = 0;
  return bt_edit_tool_snap (tool, &plain, pointer->point, NULL).point;
}

static void
drag_tool_activate (BtTool *tool)
{
  bt_edit_tool_hint (tool, _ (BT_DRAG_TOOL_GET_CLASS (tool)->hint));
}

static void
drag_tool_hover (BtTool *tool, const BtPointer *pointer)
{
  if (pointer)
    snap (tool, pointer);
  else
    bt_edit_tool_unsnap (tool);
}

static void
drag_tool_press (BtTool *tool, const BtPointer *pointer)
{
  private_of (tool)->drag.from = snap (tool, pointer);
}

static void
drag_tool_drag (BtTool *tool, const BtPointer *pointer)
{
  BtDragToolPrivate *self = private_of (tool);

  self->drag.to = snap (tool, pointer);
  self->drag.modifiers = pointer->modifiers;
  g_clear_pointer (&self->path, bt_path_unref);
  self->path = BT_DRAG_TOOL_GET_CLASS (tool)->make_path (&self->drag);
}

static void
drag_tool_cancel (BtTool *tool)
{
  g_clear_pointer (&private_of (tool)->path, bt_path_unref);
  bt_edit_tool_unsnap (tool);
}

static void
drag_tool_release (BtTool *tool, const BtPointer *pointer)
{
  BtDragToolClass *klass = BT_DRAG_TOOL_GET_CLASS (tool);

  bt_edit_tool_add_path (tool, private_of (tool)->path, _ (klass->stem), _ (klass->label));
  drag_tool_cancel (tool);
}

/* Enter places a figure of a round size in the middle of the view, to be sized in the sidebar. */
static gboolean
drag_tool_key (BtTool *tool, const BtKey *key)
{
  BtDragToolClass *klass = BT_DRAG_TOOL_GET_CLASS (tool);
  BtUnit unit = bt_edit_tool_document (tool)->unit;
  double reach = bt_round_step (KEYED_REACH * key->pixel, unit);
  BtVec middle = bt_round_point (bt_edit_tool_view (tool)->centre, reach / 2, unit);
  BtDrag drag = { middle, bt_vec_step (middle, bt_vec (0.8, 0.6), reach), GDK_SHIFT_MASK };
  g_autoptr (BtPath) path = NULL;

  if ((key->keyval != GDK_KEY_Return && key->keyval != GDK_KEY_KP_Enter) || private_of (tool)->path)
    return FALSE;
  path = klass->make_path (&drag);
  bt_edit_tool_add_path (tool, path, _ (klass->stem), _ (klass->label));
  return TRUE;
}

static void
drag_tool_draw (BtTool *tool, const BtPainter *painter)
{
  BtDragToolPrivate *self = private_of (tool);

  if (self->path)
    {
      g_autofree char *text =
          BT_DRAG_TOOL_GET_CLASS (tool)->measure (BT_DRAG_TOOL (tool), &self->drag);

      bt_draw_unfinished (painter, self->path);
      bt_draw_measure (painter, self->drag.to, text);
    }
  bt_edit_tool_draw_snap (tool, painter);
}

static const char *
drag_tool_cursor (BtTool *tool)
{
  return "crosshair";
}

static void
bt_drag_tool_finalize (GObject *object)
{
  g_clear_pointer (&private_of (object)->path, bt_path_unref);
  G_OBJECT_CLASS (bt_drag_tool_parent_class)->finalize (object);
}

static void
bt_drag_tool_class_init (BtDragToolClass *klass)
{
  BtToolClass *tool_class = BT_TOOL_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_drag_tool_finalize;
  tool_class->activate = drag_tool_activate;
  tool_class->deactivate = drag_tool_cancel;
  tool_class->press = drag_tool_press;
  tool_class->drag = drag_tool_drag;
  tool_class->release = drag_tool_release;
  tool_class->cancel = drag_tool_cancel;
  tool_class->hover = drag_tool_hover;
  tool_class->key = drag_tool_key;
  tool_class->draw = drag_tool_draw;
  tool_class->cursor = drag_tool_cursor;
  klass->measure = measure_box;
}

static void
bt_drag_tool_init (BtDragTool *self)
{
}
