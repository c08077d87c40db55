/* The ellipse tool. */
#include "app/tools/tool-types.h"

#include <glib/gi18n.h>

struct _BtEllipseTool
{
  BtDragTool parent_instance;
};

G_DEFINE_FINAL_TYPE (BtEllipseTool, bt_ellipse_tool, BT_TYPE_DRAG_TOOL)

static BtPath *
ellipse_make_path (const BtDrag *drag)
{
  return bt_figure_ellipse (bt_drag_box (drag));
}

static void
bt_ellipse_tool_class_init (BtEllipseToolClass *klass)
{
  BtDragToolClass *drag_class = BT_DRAG_TOOL_CLASS (klass);

  drag_class->make_path = ellipse_make_path;
  drag_class->stem = N_ ("Ellipse");
  drag_class->label = N_ ("Draw Ellipse");
  drag_class->hint =
      N_ ("Drag to draw an ellipse. Ctrl makes a circle, Shift draws from the centre.");
}

static void
bt_ellipse_tool_init (BtEllipseTool *self)
{
}
