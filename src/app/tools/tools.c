/* The table of tools. Their keys are Inkscape's where it has the tool. */
#include "app/tools/tools.h"

#include "app/tools/text-tool.h"
#include "app/tools/tool-types.h"

#include <glib/gi18n.h>

static const BtToolInfo tools[] = {
  { "select", N_ ("Select"), "tool-select-symbolic", "s", bt_select_tool_get_type },
  { "node", N_ ("Edit Nodes"), "tool-node-symbolic", "n", bt_node_tool_get_type },
  { "pen", N_ ("Pen"), "tool-pen-symbolic", "b", bt_pen_tool_get_type },
  { "spline", N_ ("Control Points"), "tool-spline-symbolic", "k", bt_spline_tool_get_type },
  { "through", N_ ("Through Points"), "tool-through-symbolic", "i", bt_through_tool_get_type },
  { "freehand", N_ ("Freehand"), "tool-freehand-symbolic", "p", bt_freehand_tool_get_type },
  { "circle", N_ ("Circle and Arc"), "tool-circle-symbolic", "c", bt_circle_tool_get_type },
  { "rectangle", N_ ("Rectangle"), "tool-rectangle-symbolic", "r", bt_rectangle_tool_get_type },
  { "ellipse", N_ ("Ellipse"), "tool-ellipse-symbolic", "e", bt_ellipse_tool_get_type },
  { "text", N_ ("Text"), "tool-text-symbolic", "t", bt_text_tool_get_type },
  { NULL },
};

const BtToolInfo *
bt_tools (void)
{
  return tools;
}
