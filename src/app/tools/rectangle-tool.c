/* The rectangle tool, with round corners as an option. */
#include "app/preferences.h"
#include "app/tools/tool-types.h"

#include <glib/gi18n.h>

struct _BtRectangleTool
{
  BtDragTool parent_instance;
};

G_DEFINE_FINAL_TYPE (BtRectangleTool, bt_rectangle_tool, BT_TYPE_DRAG_TOOL)

static BtPath *
rectangle_make_path (const BtDrag *drag)
{
  return bt_figure_rectangle (bt_drag_box (drag),
                              g_settings_get_double (bt_preferences (), "corner-radius"));
}

static void
bt_rectangle_tool_class_init (BtRectangleToolClass *klass)
{
  BtDragToolClass *drag_class = BT_DRAG_TOOL_CLASS (klass);

  drag_class->make_path = rectangle_make_path;
  drag_class->stem = N_ ("Rectangle");
  drag_class->label = N_ ("Draw Rectangle");
  drag_class->hint =
      N_ ("Drag to draw a rectangle. Ctrl makes a square, Shift draws from the centre.");
}

static void
bt_rectangle_tool_init (BtRectangleTool *self)
{
}
