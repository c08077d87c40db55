/* The types of the tools in the table, each of which is in a file of its name. */
#pragma once

#include "app/tools/click-tool.h"
#include "app/tools/drag-tool.h"

G_DECLARE_FINAL_TYPE (BtSelectTool, bt_select_tool, BT, SELECT_TOOL, BtEditTool)
G_DECLARE_FINAL_TYPE (BtNodeTool, bt_node_tool, BT, NODE_TOOL, BtEditTool)
G_DECLARE_FINAL_TYPE (BtPenTool, bt_pen_tool, BT, PEN_TOOL, BtClickTool)
G_DECLARE_FINAL_TYPE (BtSplineTool, bt_spline_tool, BT, SPLINE_TOOL, BtClickTool)
G_DECLARE_FINAL_TYPE (BtThroughTool, bt_through_tool, BT, THROUGH_TOOL, BtClickTool)
G_DECLARE_FINAL_TYPE (BtFreehandTool, bt_freehand_tool, BT, FREEHAND_TOOL, BtEditTool)
G_DECLARE_FINAL_TYPE (BtCircleTool, bt_circle_tool, BT, CIRCLE_TOOL, BtDragTool)
G_DECLARE_FINAL_TYPE (BtRectangleTool, bt_rectangle_tool, BT, RECTANGLE_TOOL, BtDragTool)
G_DECLARE_FINAL_TYPE (BtEllipseTool, bt_ellipse_tool, BT, ELLIPSE_TOOL, BtDragTool)
