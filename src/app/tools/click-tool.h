/* The base of the tools that make a path of clicks. A click adds a node, and one on the first
 * closes the path. Enter, a double click, a secondary click or a change of tool finishes it,
 * Backspace takes the last node back, and Escape all. Ctrl snaps directions.
 *
 * Signal: points-changed, when one has been placed or taken back. */
#pragma once

#include "app/tools/edit-tool.h"
#include "doc/figures.h"

#define BT_TYPE_CLICK_TOOL (bt_click_tool_get_type ())
G_DECLARE_DERIVABLE_TYPE (BtClickTool, bt_click_tool, BT, CLICK_TOOL, BtEditTool)

struct _BtClickToolClass
{
  BtEditToolClass parent_class;

  /* Returns a new path, or NULL for too few nodes. */
  BtPath *(*make_path) (BtClickTool *tool, const BtPenNode *nodes, int n_nodes, gboolean closed);

  /* Puts the finished path into the document. */
  void (*commit) (BtClickTool *tool, BtPath *path);

  /* The rest is optional. The first click: returns where the path starts, given the
   * snapped point. */
  BtVec (*begin) (BtClickTool *tool, const BtPointer *pointer, BtVec snapped);

  /* Where a click closes the path, if not at its first node. */
  gboolean (*closing_point) (BtClickTool *tool, BtVec *point);

  /* The count of nodes at which the path is finished, or 0. */
  int (*most_nodes) (BtClickTool *tool);

  const char *hint;       /* before the first click; untranslated */
  gboolean pulls_handles; /* a drag pulls out handles, instead of moving the node */
  gboolean shows_polygon;
};

/* Does what a click exactly there would, and brings the point into view. */
void bt_click_tool_add_point (BtClickTool *tool, BtVec point);

/* Returns FALSE if no path has been begun. */
gboolean bt_click_tool_get_last_point (BtClickTool *tool, BtVec *point);

/* Returns a new array of the nodes' positions. */
BtVec *bt_pen_nodes_positions (const BtPenNode *nodes, int n_nodes);
