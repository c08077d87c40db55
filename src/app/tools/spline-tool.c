/* The control-point tool: the clicks are the control polygon of a B-spline, or of one Bézier curve
 * of whatever degree they come to. */
#include "app/preferences.h"
#include "app/tools/tool-types.h"
#include "geom/limits.h"

#include <glib/gi18n.h>

struct _BtSplineTool
{
  BtClickTool parent_instance;
};

G_DEFINE_FINAL_TYPE (BtSplineTool, bt_spline_tool, BT_TYPE_CLICK_TOOL)

static gboolean
draws_bezier (void)
{
  g_autofree char *form = g_settings_get_string (bt_preferences (), "spline-form");

  return g_str_equal (form, "bezier");
}

static int
spline_most_nodes (BtClickTool *tool)
{
  return draws_bezier () ? BT_MAX_INPUT_DEGREE + 1 : 0;
}

static BtPath *
spline_make_path (BtClickTool *tool, const BtPenNode *nodes, int n_nodes, gboolean closed)
{
  g_autofree BtVec *points = bt_pen_nodes_positions (nodes, n_nodes);

  /* The form may have been switched with more points down than a Bézier curve can have. */
  if (draws_bezier () && n_nodes + closed <= spline_most_nodes (tool))
    return bt_figure_bezier (points, n_nodes, closed);
  return bt_figure_bspline (points, n_nodes,
                            g_settings_get_int (bt_preferences (), "spline-degree"), closed);
}

static void
spline_commit (BtClickTool *tool, BtPath *path)
{
  if (path->segments[0].knots)
    bt_edit_tool_add_path (tool, path, _ ("B-spline"), _ ("Draw B-spline"));
  else
    bt_edit_tool_add_path (tool, path, _ ("Bézier"), _ ("Draw Bézier Curve"));
}

static void
bt_spline_tool_class_init (BtSplineToolClass *klass)
{
  BtClickToolClass *click_class = BT_CLICK_TOOL_CLASS (klass);

  click_class->make_path = spline_make_path;
  click_class->commit = spline_commit;
  click_class->most_nodes = spline_most_nodes;
  click_class->shows_polygon = TRUE;
  click_class->hint = N_ ("Click to place the control points.");
}

static void
bt_spline_tool_init (BtSplineTool *self)
{
}
