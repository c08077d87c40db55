/* What the files of the canvas share. */
#pragma once

#include "app/canvas/backing.h"
#include "app/canvas/canvas.h"
#include "app/canvas/sprite.h"

/* The modifiers that mean something to a tool. */
#define BT_CANVAS_MODIFIERS (GDK_SHIFT_MASK | GDK_CONTROL_MASK | GDK_ALT_MASK)

/* From the bottom up. */
typedef enum
{
  BT_SPRITE_NOTES,
  BT_SPRITE_TOOL,
  BT_SPRITE_HOVER,
  BT_SPRITE_LEGEND,
  BT_SPRITE_TOP_RULER,
  BT_SPRITE_LEFT_RULER,
  BT_N_SPRITES,
} BtSpriteId;

/* What the view keeps showing when the widget is resized. */
typedef enum
{
  BT_FRAMING_CENTRE,
  BT_FRAMING_DRAWING,
  BT_FRAMING_BOX,
} BtFraming;

/* What the button that is down does. */
typedef enum
{
  BT_GRAB_NONE,
  BT_GRAB_TOOL,
  BT_GRAB_PAN,
  BT_GRAB_MENU, /* opens on release, as GTK loses track of a press that a popover takes over */
} BtGrab;

struct _BtCanvas
{
  GtkWidget parent_instance;

  BtEditor *editor;
  BtTool *tool; /* or NULL */
  gboolean show_grid, show_rulers, show_readout;
  GHashTable *open_ends; /* or NULL */
  gboolean mark_stale;
  guint stale_timer;
  gboolean catching_up;

  /* canvas-view.c */
  BtView view;
  BtFraming framing;
  BtBox frame;
  BtVec unpanned; /* what is left of the pans so far, below a pixel */

  /* canvas-draw.c */
  BtBacking *backing;
  BtSprite sprites[BT_N_SPRITES];
  BtUnit ruler_unit;
  gboolean needs_frame;
  gboolean shows_focus;

  /* canvas-pointer.c and canvas-keys.c */
  BtVec position;
  gboolean pointer_inside;
  GdkModifierType modifiers;
  gboolean space_held;
  BtGrab grab;
  BtPointer pointer; /* as the tool last had it */
  BtVec press_position;
  guint32 press_time;
  gboolean autoscrolling;
  double pinch_scale;
  BtVec pinch_centre;
};

/* Calls a function of the tool's class, if there is a tool and it has one. */
#define bt_canvas_tell_tool(self, function, ...)                                                   \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autoptr (BtTool) told = (self)->tool ? g_object_ref ((self)->tool) : NULL;                   \
    if (told && BT_TOOL_GET_CLASS (told)->function)                                                \
      BT_TOOL_GET_CLASS (told)->function (told, ##__VA_ARGS__);                                    \
  }                                                                                                \
  G_STMT_END

/* canvas-view.c */
void bt_canvas_resize (BtCanvas *self, int width, int height);
void bt_canvas_reveal (BtCanvas *self, const BtBox *box);
void bt_canvas_pan (BtCanvas *self, BtVec by);
void bt_canvas_zoom_about (BtCanvas *self, BtVec position, double factor);

/* Does what a key of the keyboard's navigation does, if it is one. */
gboolean bt_canvas_navigate (BtCanvas *self, const BtKey *key);

/* canvas-draw.c */
void bt_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot);
BtPalette bt_canvas_palette (BtCanvas *self);

/* The width of the rulers, or 0. */
int bt_canvas_inset (BtCanvas *self);

/* These queue a frame in which the sprites from first to last, or all, are drawn anew. */
void bt_canvas_redraw (BtCanvas *self, BtSpriteId first, BtSpriteId last);
void bt_canvas_redraw_all (BtCanvas *self);
void bt_canvas_redraw_tool (BtCanvas *self);

/* canvas-pointer.c */
void bt_canvas_bind_pointer (GtkWidgetClass *widget_class);
void bt_canvas_update_cursor (BtCanvas *self);
void bt_canvas_cancel_grab (BtCanvas *self);

/* Tells the tool and the editor where the pointer is now. */
void bt_canvas_follow_pointer (BtCanvas *self);

/* canvas-keys.c */
void bt_canvas_bind_keys (GtkWidgetClass *widget_class);
