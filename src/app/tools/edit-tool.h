/* What all drawing and editing tools have in common: the editor, snapping, and ways to hand in
 * their edits. */
#pragma once

#include "app/canvas/canvas.h"
#include "doc/change.h"
#include "doc/snap.h"

/* In pixels: how near the pointer must be to a point or to a curve to pick it. */
#define BT_POINT_REACH 8
#define BT_CURVE_REACH 8

#define BT_TYPE_EDIT_TOOL (bt_edit_tool_get_type ())
G_DECLARE_DERIVABLE_TYPE (BtEditTool, bt_edit_tool, BT, EDIT_TOOL, BtTool)

struct _BtEditToolClass
{
  BtToolClass parent_class;

  /* A secondary click. Returns TRUE if the tool has a use for it other than the context menu;
   * else it may select what the menu is to act on. May be NULL. */
  gboolean (*secondary) (BtEditTool *tool, const BtPointer *pointer);

  /* The drawing is about to be saved, closed or used: put what was begun into it. Every tool is
   * asked, not just the current one. May be NULL. */
  void (*finish) (BtEditTool *tool);

  /* Another drawing has been loaded: drop what was begun in the old one. May be NULL. */
  void (*forget) (BtEditTool *tool);
};

/* Returns a new tool of that type. It keeps a reference to the editor, but not to the canvas. */
BtEditTool *bt_edit_tool_new (GType type, BtEditor *editor, BtCanvas *canvas);

/* Borrowed. These take any BtEditTool. */
BtEditor *bt_edit_tool_editor (gpointer tool);
BtDocument *bt_edit_tool_document (gpointer tool);
BtSelection *bt_edit_tool_selection (gpointer tool);
const BtView *bt_edit_tool_view (gpointer tool);

void bt_edit_tool_hint (gpointer tool, const char *hint);

/* The greatest round number of the unit that is no longer than that. */
double bt_round_step (double millimetres, BtUnit unit);

/* The roundest length within a pixel, so that what the pointer sets has no more digits than it
 * means. */
double bt_round_to_pixel (double millimetres, double pixel, BtUnit unit);
BtVec bt_round_point (BtVec point, double pixel, BtUnit unit);

/* Snaps a point as the preferences say, unless Shift is held, and marks the target until the next
 * call. moving is as in BtSnapTargets. */
BtSnap bt_edit_tool_snap (gpointer tool, const BtPointer *pointer, BtVec point,
                          const BtSelection *moving);
void bt_edit_tool_unsnap (gpointer tool);

/* The same, but with Ctrl it is the direction from the pivot that snaps. */
BtVec bt_edit_tool_aim (gpointer tool, const BtPointer *pointer, BtVec pivot, BtVec point,
                        const BtSelection *moving);

/* Draws the mark of the last snap. */
void bt_edit_tool_draw_snap (gpointer tool, const BtPainter *painter);

/* Draws a path that isn't in the document yet, if it isn't NULL. */
void bt_draw_unfinished (const BtPainter *painter, const BtPath *path);

/* Draws a text beside the pointer, such as the size that is being dragged out. */
void bt_draw_measure (const BtPainter *painter, BtVec point, const char *text);

/* Draws the rubber band of a drag. */
void bt_draw_band (const BtPainter *painter, const BtPointer *pointer);

/* Return a new string: a length, or a width and a height, as a tool shows it. */
char *bt_edit_tool_format (gpointer tool, double millimetres);
char *bt_edit_tool_format_size (gpointer tool, BtVec size);

/* Adds and selects a shape of the path, if it isn't NULL. Its name is the stem and a number. */
void bt_edit_tool_add_path (gpointer tool, BtPath *path, const char *stem, const char *label);

/* The step by which an arrow key nudges. Returns FALSE for other keys. */
gboolean bt_edit_tool_nudge (gpointer tool, const BtKey *key, BtVec *step);

/* 1 for Tab, -1 for Shift+Tab, and 0 for other keys. */
int bt_key_tab_direction (const BtKey *key);

/* Pans the canvas if the point is out of sight. */
void bt_edit_tool_show_point (gpointer tool, BtVec point);

static inline BtBox
bt_box_between (BtVec a, BtVec b)
{
  return bt_box_add ((BtBox){ a, a }, b);
}
