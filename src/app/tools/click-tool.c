/* Collects clicks and shows the path that they would make. */
#include "app/tools/click-tool.h"

#include <glib/gi18n.h>

/* In millimetres. A typed point is a click with pixels this small, so that it meets another only
 * if rounding is all that parts them. */
#define TYPED_PIXEL 1e-10

typedef enum
{
  UP,
  PLACING, /* the button is down on the last node */
  CLOSING, /* or on the closing point */
} Press;

typedef struct
{
  GArray *nodes; /* of BtPenNode */
  Press press;

  /* Where a click would go. */
  gboolean hovering, would_close;
  BtVec next;
} BtClickToolPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (BtClickTool, bt_click_tool, BT_TYPE_EDIT_TOOL)

static guint points_changed_signal;

static BtClickToolPrivate *
private_of (gpointer tool)
{
  return bt_click_tool_get_instance_private (tool);
}

BtVec *
bt_pen_nodes_positions (const BtPenNode *nodes, int n_nodes)
{
  BtVec *positions = g_new (BtVec, n_nodes);

  for (int i = 0; i < n_nodes; i++)
    positions[i] = nodes[i].at;
  return positions;
}

static BtPenNode *
node_from_end (gpointer tool, int steps)
{
  GArray *nodes = private_of (tool)->nodes;

  return &g_array_index (nodes, BtPenNode, nodes->len - 1 - steps);
}

static void
update_hint (BtTool *tool)
{
  bt_edit_tool_hint (tool, private_of (tool)->nodes->len == 0
                               ? _ (BT_CLICK_TOOL_GET_CLASS (tool)->hint)
                               : _ ("Click the start to close, Enter finishes, Backspace takes "
                                    "back, Esc cancels. Ctrl snaps angles."));
}

/* Whether the path closes on itself, as opposed to on the far end of one that it continues. */
static gboolean
closing_point (gpointer tool, BtVec *point)
{
  BtClickToolClass *klass = BT_CLICK_TOOL_GET_CLASS (tool);

  if (klass->closing_point && klass->closing_point (tool, point))
    return FALSE;
  *point = g_array_index (private_of (tool)->nodes, BtPenNode, 0).at;
  return TRUE;
}

/* The path of the nodes, with another after them unless that is NULL. */
static BtPath *
make_path (gpointer tool, const BtVec *next, gboolean closed)
{
  g_autoptr (GArray) nodes = g_array_copy (private_of (tool)->nodes);

  if (next)
    g_array_append_vals (nodes, &(BtPenNode){ *next, *next, *next }, 1);
  return BT_CLICK_TOOL_GET_CLASS (tool)->make_path (tool, (BtPenNode *) nodes->data, nodes->len,
                                                    closed);
}

static void
announce_nodes (gpointer tool)
{
  g_autoptr (BtPath) path =
      private_of (tool)->nodes->len > 0 ? make_path (tool, NULL, FALSE) : NULL;
  g_autoptr (BtShape) shape =
      path ? bt_shape_new (&(BtShape){ .name = _ ("Path"), .n_paths = 1, .paths = &path }) : NULL;

  bt_editor_set_unfinished (bt_edit_tool_editor (tool), shape);
  g_signal_emit (tool, points_changed_signal, 0);
}

static void
keep_nodes (gpointer tool, int count)
{
  BtClickToolPrivate *self = private_of (tool);

  g_array_set_size (self->nodes, count);
  self->press = UP;
  self->would_close = FALSE;
  announce_nodes (tool);
  bt_tool_changed (tool);
}

static void
finish (BtTool *tool, gboolean closed)
{
  g_autoptr (BtPath) path = make_path (tool, NULL, closed);

  keep_nodes (tool, 0);
  bt_edit_tool_unsnap (tool);
  if (path)
    BT_CLICK_TOOL_GET_CLASS (tool)->commit (BT_CLICK_TOOL (tool), path);
  update_hint (tool);
}

/* Where the pointer puts a node that follows so many others. */
static BtVec
aim (BtTool *tool, const BtPointer *pointer, int n_before)
{
  GArray *nodes = private_of (tool)->nodes;

  if (n_before == 0)
    return bt_edit_tool_snap (tool, pointer, pointer->point, NULL).point;
  return bt_edit_tool_aim (tool, pointer, g_array_index (nodes, BtPenNode, n_before - 1).at,
                           pointer->point, NULL);
}

static gboolean
is_near (const BtPointer *pointer, BtVec point)
{
  return bt_vec_distance (pointer->point, point) <= BT_POINT_REACH * pointer->pixel;
}

static void
click_tool_hover (BtTool *tool, const BtPointer *pointer)
{
  BtClickToolPrivate *self = private_of (tool);
  int n_nodes = self->nodes->len;
  BtVec close;

  self->hovering = pointer != NULL;
  self->would_close =
      pointer && n_nodes > 0 && n_nodes > closing_point (tool, &close) && is_near (pointer, close);
  if (!pointer || self->would_close)
    bt_edit_tool_unsnap (tool);
  if (pointer)
    self->next = self->would_close ? close : aim (tool, pointer, n_nodes);
  if (n_nodes > 0)
    bt_tool_changed (tool);
}

/* Puts a node at the next point. That finishes the path if the last node is there already. */
static void
place (BtTool *tool, const BtPointer *pointer)
{
  BtClickToolPrivate *self = private_of (tool);
  BtClickToolClass *klass = BT_CLICK_TOOL_GET_CLASS (tool);
  BtVec at = self->next;

  if (self->nodes->len > 0 && !self->would_close
      && (bt_vec_equal (at, node_from_end (tool, 0)->at)
          || (pointer->n_presses > 1 && is_near (pointer, node_from_end (tool, 0)->at))))
    {
      finish (tool, FALSE);
      return;
    }

  if (self->nodes->len == 0 && klass->begin)
    at = klass->begin (BT_CLICK_TOOL (tool), pointer, at);
  if (!self->would_close || !closing_point (tool, &at))
    g_array_append_vals (self->nodes, &(BtPenNode){ at, at, at }, 1);
  self->press = self->would_close ? CLOSING : PLACING;
  update_hint (tool);
}

static void
click_tool_press (BtTool *tool, const BtPointer *pointer)
{
  click_tool_hover (tool, pointer);
  place (tool, pointer);
}

static gboolean
is_closing_loop (BtTool *tool)
{
  BtVec point;

  return private_of (tool)->press == CLOSING && closing_point (tool, &point);
}

/* The node that the button is down on, or else the last. */
static BtPenNode *
current_node (BtTool *tool)
{
  return node_from_end (tool, is_closing_loop (tool) ? private_of (tool)->nodes->len - 1 : 0);
}

/* With Shift only the leading handle moves, which makes a corner. */
static void
pull_handles (BtTool *tool, const BtPointer *pointer)
{
  BtPenNode *node = current_node (tool);
  BtVec out = bt_edit_tool_aim (tool, pointer, node->at, pointer->point, NULL);
  BtVec ahead = bt_vec_sub (out, node->at);

  if (!(pointer->modifiers & GDK_SHIFT_MASK))
    node->in = bt_vec_sub (node->at, ahead);
  if (!is_closing_loop (tool))
    node->out = out;
  else if (!(pointer->modifiers & GDK_SHIFT_MASK))
    node->out = bt_vec_step (node->at, bt_vec_unit (ahead), bt_vec_distance (node->at, node->out));
}

static void
click_tool_drag (BtTool *tool, const BtPointer *pointer)
{
  BtClickToolPrivate *self = private_of (tool);

  if (self->press != UP && BT_CLICK_TOOL_GET_CLASS (tool)->pulls_handles)
    pull_handles (tool, pointer);
  else if (self->press == PLACING)
    {
      BtVec at = aim (tool, pointer, self->nodes->len - 1);

      *node_from_end (tool, 0) = (BtPenNode){ at, at, at };
    }
}

static void
click_tool_release (BtTool *tool, const BtPointer *pointer)
{
  BtClickToolPrivate *self = private_of (tool);
  BtClickToolClass *klass = BT_CLICK_TOOL_GET_CLASS (tool);
  int most = klass->most_nodes ? klass->most_nodes (BT_CLICK_TOOL (tool)) : 0;

  if (self->press == CLOSING || (most > 0 && (int) self->nodes->len >= most))
    finish (tool, is_closing_loop (tool));
  self->press = UP;
  self->hovering = FALSE;
  announce_nodes (tool);
}

void
bt_click_tool_add_point (BtClickTool *tool, BtVec point)
{
  BtPointer pointer = { point, point, TYPED_PIXEL };

  click_tool_hover (BT_TOOL (tool), &pointer);
  bt_edit_tool_unsnap (tool);
  if (!private_of (tool)->would_close)
    private_of (tool)->next = point;
  place (BT_TOOL (tool), &pointer);
  click_tool_release (BT_TOOL (tool), &pointer);
  bt_edit_tool_show_point (tool, point);
  bt_tool_changed (BT_TOOL (tool));
}

gboolean
bt_click_tool_get_last_point (BtClickTool *tool, BtVec *point)
{
  if (private_of (tool)->nodes->len == 0)
    return FALSE;
  *point = node_from_end (tool, 0)->at;
  return TRUE;
}

static void
click_tool_cancel (BtTool *tool)
{
  BtClickToolPrivate *self = private_of (tool);

  keep_nodes (tool, self->nodes->len - (self->press != UP && !is_closing_loop (tool)));
  update_hint (tool);
}

static gboolean
click_tool_key (BtTool *tool, const BtKey *key)
{
  int n_nodes = private_of (tool)->nodes->len;

  if (n_nodes == 0)
    return FALSE;
  if (key->keyval == GDK_KEY_Return || key->keyval == GDK_KEY_KP_Enter)
    finish (tool, key->modifiers & GDK_SHIFT_MASK && n_nodes > 2);
  else if (key->keyval == GDK_KEY_Escape)
    keep_nodes (tool, 0);
  else if (key->keyval == GDK_KEY_BackSpace || key->keyval == GDK_KEY_Delete
           || (key->keyval == GDK_KEY_z && key->modifiers == GDK_CONTROL_MASK))
    keep_nodes (tool, n_nodes - 1);
  else
    return FALSE;
  update_hint (tool);
  return TRUE;
}

static void
draw_polygon (BtTool *tool, const BtPainter *painter, const BtVec *next)
{
  GArray *nodes = private_of (tool)->nodes;
  g_autofree BtVec *points = bt_pen_nodes_positions ((BtPenNode *) nodes->data, nodes->len);

  bt_painter_add_polyline (painter, points, nodes->len);
  if (next)
    bt_painter_add_line (painter, points[nodes->len - 1], *next);
  bt_painter_stroke (painter, painter->palette.accent, BT_LINE_HAIR, BT_DASH_SHORT);
}

static void
draw_nodes (BtTool *tool, const BtPainter *painter)
{
  BtClickToolPrivate *self = private_of (tool);
  const BtPenNode *current = current_node (tool);
  BtVec close;

  if (!bt_vec_equal (current->in, current->at))
    bt_painter_handle (painter, current->at, current->in, BT_GRIP_IDLE);
  if (!bt_vec_equal (current->out, current->at))
    bt_painter_handle (painter, current->at, current->out, BT_GRIP_IDLE);
  for (guint i = 0; i < self->nodes->len; i++)
    {
      const BtPenNode *node = &g_array_index (self->nodes, BtPenNode, i);
      BtMarker marker = bt_vec_equal (node->in, node->at) ? BT_MARKER_DIAMOND : BT_MARKER_SQUARE;

      bt_painter_grip (painter, node->at,
                       BT_CLICK_TOOL_GET_CLASS (tool)->shows_polygon ? BT_MARKER_CIRCLE : marker,
                       node == current ? BT_GRIP_SELECTED : BT_GRIP_IDLE);
    }
  if (!closing_point (tool, &close) || self->would_close)
    bt_painter_grip (painter, close, BT_MARKER_SQUARE,
                     self->would_close ? BT_GRIP_HOVERED : BT_GRIP_IDLE);
}

/* The length and direction of the line that a click would add. */
static void
draw_step (BtTool *tool, const BtPainter *painter, BtVec next)
{
  const BtPenNode *last = node_from_end (tool, 0);
  BtVec step = bt_vec_sub (next, last->at);
  g_autofree char *length = bt_edit_tool_format (tool, bt_vec_length (step));
  g_autofree char *text =
      g_strdup_printf ("%s   %.1f°", length, atan2 (step.y, step.x) * 180 / G_PI);

  if (bt_vec_equal (last->out, last->at) && bt_vec_length (step) > 0)
    bt_draw_measure (painter, next, text);
}

static void
click_tool_draw (BtTool *tool, const BtPainter *painter)
{
  BtClickToolPrivate *self = private_of (tool);

  if (self->nodes->len > 0)
    {
      BtVec close;
      gboolean loop = self->would_close && closing_point (tool, &close);
      const BtVec *next = self->hovering && self->press == UP ? &self->next : NULL;
      g_autoptr (BtPath) path = make_path (tool, loop ? NULL : next, loop);

      if (BT_CLICK_TOOL_GET_CLASS (tool)->shows_polygon)
        draw_polygon (tool, painter, next);
      bt_draw_unfinished (painter, path);
      draw_nodes (tool, painter);
      if (next && BT_CLICK_TOOL_GET_CLASS (tool)->pulls_handles)
        draw_step (tool, painter, *next);
    }
  bt_edit_tool_draw_snap (tool, painter);
}

static const char *
click_tool_cursor (BtTool *tool)
{
  return private_of (tool)->would_close ? "pointer" : "crosshair";
}

static void
click_tool_deactivate (BtTool *tool)
{
  finish (tool, FALSE);
}

static gboolean
click_tool_secondary (BtEditTool *tool, const BtPointer *pointer)
{
  gboolean drawing = private_of (tool)->nodes->len > 0;

  finish (BT_TOOL (tool), FALSE);
  return drawing;
}

static void
click_tool_finish (BtEditTool *tool)
{
  if (private_of (tool)->nodes->len > 0)
    finish (BT_TOOL (tool), FALSE);
}

static void
click_tool_forget (BtEditTool *tool)
{
  keep_nodes (tool, 0);
}

static void
bt_click_tool_finalize (GObject *object)
{
  g_array_unref (private_of (object)->nodes);
  G_OBJECT_CLASS (bt_click_tool_parent_class)->finalize (object);
}

static void
bt_click_tool_class_init (BtClickToolClass *klass)
{
  BtToolClass *tool_class = BT_TOOL_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_click_tool_finalize;
  tool_class->activate = update_hint;
  tool_class->deactivate = click_tool_deactivate;
  tool_class->press = click_tool_press;
  tool_class->drag = click_tool_drag;
  tool_class->release = click_tool_release;
  tool_class->cancel = click_tool_cancel;
  tool_class->hover = click_tool_hover;
  tool_class->key = click_tool_key;
  tool_class->draw = click_tool_draw;
  tool_class->cursor = click_tool_cursor;
  BT_EDIT_TOOL_CLASS (klass)->secondary = click_tool_secondary;
  BT_EDIT_TOOL_CLASS (klass)->finish = click_tool_finish;
  BT_EDIT_TOOL_CLASS (klass)->forget = click_tool_forget;

  points_changed_signal = g_signal_new ("points-changed", G_TYPE_FROM_CLASS (klass),
                                        G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
bt_click_tool_init (BtClickTool *self)
{
  private_of (self)->nodes = g_array_new (FALSE, FALSE, sizeof (BtPenNode));
}
