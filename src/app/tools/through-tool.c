/* The tool that draws a C² B-spline through the clicks. */
#include "app/tools/tool-types.h"
#include "geom/interpolate.h"

#include <glib/gi18n.h>

struct _BtThroughTool
{
  BtClickTool parent_instance;
};

G_DEFINE_FINAL_TYPE (BtThroughTool, bt_through_tool, BT_TYPE_CLICK_TOOL)

static BtPath *
through_make_path (BtClickTool *tool, const BtPenNode *nodes, int n_nodes, gboolean closed)
{
  g_autofree BtVec *points = bt_pen_nodes_positions (nodes, n_nodes);

  return bt_interpolate (points, n_nodes, closed && n_nodes > 2, NULL, NULL);
}

static void
through_commit (BtClickTool *tool, BtPath *path)
{
  bt_edit_tool_add_path (tool, path, _ ("B-spline"), _ ("Draw Through Points"));
}

static void
bt_through_tool_class_init (BtThroughToolClass *klass)
{
  BtClickToolClass *click_class = BT_CLICK_TOOL_CLASS (klass);

  click_class->make_path = through_make_path;
  click_class->commit = through_commit;
  click_class->hint = N_ ("Click the points that the curve is to pass through.");
}

static void
bt_through_tool_init (BtThroughTool *self)
{
}
