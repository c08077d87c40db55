/* What the canvas asks of a tool. A tool derives from BtTool and overrides what it needs; every
 * function of the class may be left NULL. It says what it does with bt_editor_set_hint().
 *
 * The canvas keeps the middle button, Space with a drag, scrolling and pinching for navigation, and
 * the keys that the tool doesn't take. It draws the selected shapes in the accent colour itself. */
#pragma once

#include "render/painter.h"

#include <gdk/gdk.h>

typedef struct
{
  BtVec point;  /* in the drawing */
  BtVec origin; /* where the button went down; the point itself while it is up */
  double pixel; /* the size of a pixel in millimetres, times the palette's scale: for hit radii */
  GdkModifierType modifiers;
  int n_presses;    /* 2 for the second press of a double click */
  gboolean dragged; /* has left the origin by more than a shaky click does */
} BtPointer;

typedef struct
{
  guint keyval;
  GdkModifierType modifiers; /* only Shift, Control and Alt */
  double pixel;
} BtKey;

#define BT_TYPE_TOOL (bt_tool_get_type ())
G_DECLARE_DERIVABLE_TYPE (BtTool, bt_tool, BT, TOOL, GObject)

struct _BtToolClass
{
  GObjectClass parent_class;

  /* When the tool becomes the canvas's, and when it stops being so. */
  void (*activate) (BtTool *tool);
  void (*deactivate) (BtTool *tool);

  /* The primary button: a press, drags once the pointer has `dragged`, then a release or a cancel.
   * Escape cancels, and so do Ctrl+Z, a second finger and a change of tool. A drag or a hover is
   * repeated when a modifier or the view changes under a pointer at rest. */
  void (*press) (BtTool *tool, const BtPointer *pointer);
  void (*drag) (BtTool *tool, const BtPointer *pointer);
  void (*release) (BtTool *tool, const BtPointer *pointer);
  void (*cancel) (BtTool *tool);

  /* Motion with the button up. The pointer is NULL when it leaves the canvas. */
  void (*hover) (BtTool *tool, const BtPointer *pointer);

  /* Returns whether the tool took the key. */
  gboolean (*key) (BtTool *tool, const BtKey *key);

  /* Draws over the scene, on the main thread, so leave out what is outside bt_painter_reach(). */
  void (*draw) (BtTool *tool, const BtPainter *painter);

  /* A CSS cursor name, or NULL for the arrow. Asked after every event. */
  const char *(*cursor) (BtTool *tool);

  /* If set, `drag` gets every position that the device reported, not just one a frame. */
  gboolean wants_every_motion;
};

/* Emits "changed", on which the canvas calls `draw` again. It does so anyway after a press, drag,
 * release, cancel or taken key, and when the document, results or selection change; not
 * on hover. */
void bt_tool_changed (BtTool *tool);
