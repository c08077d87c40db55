/* The base of the tools that make a figure of one drag, between two snapped points. */
#pragma once

#include "app/tools/edit-tool.h"

typedef struct
{
  BtVec from, to;
  GdkModifierType modifiers;
} BtDrag;

#define BT_TYPE_DRAG_TOOL (bt_drag_tool_get_type ())
G_DECLARE_DERIVABLE_TYPE (BtDragTool, bt_drag_tool, BT, DRAG_TOOL, BtEditTool)

struct _BtDragToolClass
{
  BtEditToolClass parent_class;

  /* Returns a new path, or NULL if the figure has no size. */
  BtPath *(*make_path) (const BtDrag *drag);

  /* Returns a new text to show beside the pointer. By default, the size of bt_drag_box(). */
  char *(*measure) (BtDragTool *tool, const BtDrag *drag);

  /* Untranslated. */
  const char *stem, *label, *hint;
};

/* The box that is dragged out: square with Ctrl, and from its centre with Shift. */
BtBox bt_drag_box (const BtDrag *drag);
