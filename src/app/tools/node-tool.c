/* The node tool: picks and drags nodes, handles, control points and segments. */
#include "app/tools/changes.h"
#include "app/tools/node-keys.h"
#include "app/tools/node-marks.h"
#include "app/tools/offset-grip.h"
#include "app/tools/tool-types.h"
#include "doc/nodes.h"
#include "doc/points.h"
#include "doc/structure.h"

#include <glib/gi18n.h>

/* What is under the pointer, and so what a drag from there does. */
typedef enum
{
  TARGET_NOTHING, /* a rubber band */
  TARGET_NODE,
  TARGET_HANDLE,
  TARGET_CONTROL,
  TARGET_SEGMENT,
  TARGET_SHAPE, /* one that isn't selected */
  TARGET_OFFSET,
} Target;

struct _BtNodeTool
{
  BtEditTool parent_instance;

  Target target;
  BtPointId point;
  BtHit hit;
  BtOffsetGrip offset;

  /* From a press on: the document that the target is of, and what was selected. */
  BtDocument *document;
  BtSelection *selection;
  BtPointer pointer;
  gboolean dragging, pulling;
};

G_DEFINE_FINAL_TYPE (BtNodeTool, bt_node_tool, BT_TYPE_EDIT_TOOL)

static gboolean
is_on_point (const BtNodeTool *self)
{
  return self->target >= TARGET_NODE && self->target <= TARGET_CONTROL;
}

static Target
find_target (BtNodeTool *self, const BtPointer *pointer)
{
  static const Target targets[] = {
    [BT_ROLE_NODE] = TARGET_NODE,
    [BT_ROLE_HANDLE] = TARGET_HANDLE,
    [BT_ROLE_CONTROL] = TARGET_CONTROL,
  };
  const BtDocument *document = bt_edit_tool_document (self);
  const BtSelection *selection = bt_edit_tool_selection (self);
  double within = BT_CURVE_REACH * pointer->pixel;

  if (bt_hit_point (document, selection, pointer->point, BT_POINT_REACH * pointer->pixel,
                    &self->point))
    return targets[bt_point_role (bt_point_path (document, self->point), self->point)];
  if (bt_hit_curve (document, selection, pointer->point, &within, &self->hit))
    return TARGET_SEGMENT;
  if (bt_hit_curve (document, NULL, pointer->point, &within, &self->hit))
    return TARGET_SHAPE;
  self->offset = bt_offset_grip_find (bt_edit_tool_editor (self), pointer);
  return self->offset.analysis ? TARGET_OFFSET : TARGET_NOTHING;
}

static const char *
hint_for_target (BtNodeTool *self)
{
  switch (self->target)
    {
    case TARGET_NODE:
      return _ ("Drag the node; Ctrl keeps the direction. Shift+drag pulls out a handle, "
                "Ctrl+click changes the kind.");
    case TARGET_HANDLE:
      return _ ("Drag the handle. Ctrl snaps its angle to 15°, Alt keeps its length.");
    case TARGET_CONTROL:
      return _ ("Drag the control point, or click it to set its weight in the sidebar.");
    case TARGET_SEGMENT:
      return _ ("Drag to bend the segment. Double-click to insert a node.");
    case TARGET_OFFSET:
      return bt_offset_grip_hint ();
    default:
      return self->target == TARGET_SHAPE || bt_edit_tool_selection (self)->n_shapes == 0
                 ? _ ("Click a shape to edit its nodes.")
                 : _ ("Click a node to select it, or drag a box around several. Tab goes to the "
                      "next, arrows nudge.");
    }
}

static void
node_hover (BtTool *tool, const BtPointer *pointer)
{
  BtNodeTool *self = BT_NODE_TOOL (tool);
  BtPointId old = is_on_point (self) ? self->point : (BtPointId){ 0 };

  self->target = pointer ? find_target (self, pointer) : TARGET_NOTHING;
  bt_edit_tool_hint (tool, hint_for_target (self));
  if (bt_point_id_compare (old, is_on_point (self) ? self->point : (BtPointId){ 0 }) != 0)
    bt_tool_changed (tool);
}

static void
node_activate (BtTool *tool)
{
  node_hover (tool, NULL);
}

static void
node_deactivate (BtTool *tool)
{
  bt_select (bt_edit_tool_editor (tool),
             bt_selection_with_points (bt_edit_tool_selection (tool), NULL, 0));
}

static void
select_points (BtNodeTool *self, const BtPointId *points, int n_points, gboolean adding)
{
  const BtSelection *old = bt_edit_tool_selection (self);
  g_autoptr (BtSelection) new = bt_selection_with_points (old, points, n_points);

  bt_select (bt_edit_tool_editor (self),
             adding ? bt_selection_union (old, new) : bt_selection_ref (new));
}

static void
select_shape (BtNodeTool *self, BtId shape, gboolean adding)
{
  bt_select (bt_edit_tool_editor (self),
             adding ? bt_selection_toggle_shape (bt_edit_tool_selection (self), shape)
                    : bt_selection_new (&shape, 1, NULL, 0));
}

/* Selects the shape and the node under the pointer, unless they are selected already. A node of a
 * shape that wasn't selected can so be dragged at once. */
static void
pick_up (BtNodeTool *self, const BtPointer *pointer)
{
  gboolean adding = (pointer->modifiers & GDK_SHIFT_MASK) != 0;

  self->target = find_target (self, pointer);
  if (self->target == TARGET_SHAPE)
    {
      select_shape (self, self->hit.shape, adding);
      self->target = find_target (self, pointer);
      if (self->target != TARGET_NODE && self->target != TARGET_CONTROL)
        self->target = TARGET_SHAPE;
    }
  if ((self->target == TARGET_NODE || self->target == TARGET_CONTROL) && !adding
      && !bt_selection_has_point (bt_edit_tool_selection (self), self->point))
    select_points (self, &self->point, 1, FALSE);
}

static void
node_cancel (BtTool *tool)
{
  BtNodeTool *self = BT_NODE_TOOL (tool);

  bt_editor_cancel (bt_edit_tool_editor (tool));
  bt_edit_tool_unsnap (tool);
  g_clear_pointer (&self->document, bt_document_unref);
  g_clear_pointer (&self->selection, bt_selection_unref);
  self->dragging = FALSE;
}

static void
node_press (BtTool *tool, const BtPointer *pointer)
{
  BtNodeTool *self = BT_NODE_TOOL (tool);

  node_cancel (tool);
  pick_up (self, pointer);
  if (self->target == TARGET_OFFSET)
    bt_offset_grip_take (&self->offset, bt_edit_tool_editor (tool));
  self->document = bt_document_ref (bt_edit_tool_document (tool));
  self->selection = bt_selection_ref (bt_edit_tool_selection (tool));
  self->pulling = self->target == TARGET_NODE && pointer->modifiers & GDK_SHIFT_MASK;
}

/* Where the pointer takes something that it grabbed at a position. */
static BtVec
carried (const BtPointer *pointer, BtVec from)
{
  return bt_vec_add (from, bt_vec_sub (pointer->point, pointer->origin));
}

static void
drag_points (BtNodeTool *self, const BtPointer *pointer)
{
  BtVec from = bt_point_position (self->document, self->point);
  g_autoptr (BtSelection) moving = bt_selection_has_point (self->selection, self->point)
                                       ? bt_selection_ref (self->selection)
                                       : bt_selection_toggle_point (self->selection, self->point);
  BtVec to = bt_edit_tool_aim (self, pointer, from, carried (pointer, from), moving);

  bt_preview_change (bt_edit_tool_editor (self),
                     bt_edit_move_points (self->document, moving, from, to));
}

static void
drag_handle (BtNodeTool *self, const BtPointer *pointer)
{
  const BtSegment *cubic =
      &bt_point_path (self->document, self->point)->segments[self->point.segment];
  BtVec from = cubic->points[self->point.index],
        node = cubic->points[self->point.index == 1 ? 0 : 3];
  g_autoptr (BtSelection) handle = bt_selection_new (NULL, 0, &self->point, 1);
  g_auto (BtChange) change = { 0 };
  BtVec to = bt_edit_tool_aim (self, pointer, node, carried (pointer, from), handle);

  if (pointer->modifiers & GDK_ALT_MASK)
    to = bt_vec_step (node, bt_vec_unit (bt_vec_sub (to, node)), bt_vec_distance (from, node));
  change = bt_edit_move_points (self->document, handle, from, to);
  bt_editor_preview (bt_edit_tool_editor (self), change.document);
}

static void
pull_handle (BtNodeTool *self, const BtPointer *pointer)
{
  g_autoptr (BtSelection) node = bt_selection_with_points (self->selection, &self->point, 1);
  BtVec to = bt_edit_tool_aim (self, pointer, bt_point_position (self->document, self->point),
                               pointer->point, node);

  bt_preview_change (bt_edit_tool_editor (self),
                     bt_edit_pull_handle (self->document, node, self->point, to));
}

static void
bend_segment (BtNodeTool *self, const BtPointer *pointer)
{
  const BtPath *path = bt_document_shape (self->document, self->hit.shape)->paths[self->hit.path];
  BtVec from = bt_span_point (&path->spans[self->hit.place.span], self->hit.place.t);

  bt_preview_change (bt_edit_tool_editor (self), bt_edit_bend (self->document, self->selection,
                                                               self->hit, carried (pointer, from)));
}

/* An undo or a command may have replaced the document under a button that is down. */
static gboolean
still_holds (BtNodeTool *self)
{
  return self->document == bt_editor_get_base (bt_edit_tool_editor (self));
}

static void
node_drag (BtTool *tool, const BtPointer *pointer)
{
  BtNodeTool *self = BT_NODE_TOOL (tool);

  self->dragging = still_holds (self);
  self->pointer = *pointer;
  if (!self->dragging)
    return;
  if (self->pulling)
    pull_handle (self, pointer);
  else if (self->target == TARGET_HANDLE)
    drag_handle (self, pointer);
  else if (is_on_point (self))
    drag_points (self, pointer);
  else if (self->target == TARGET_SEGMENT)
    bend_segment (self, pointer);
  else if (self->target == TARGET_OFFSET)
    bt_offset_grip_drag (&self->offset, bt_edit_tool_editor (tool), pointer);
}

static const char *
label_for_drag (const BtNodeTool *self)
{
  if (self->pulling || self->target == TARGET_HANDLE)
    return _ ("Move Handle");
  if (self->target == TARGET_OFFSET)
    return bt_offset_grip_label ();
  return self->target == TARGET_SEGMENT ? _ ("Bend Segment") : _ ("Move Nodes");
}

/* With no shape selected, the band catches the points of any. */
static void
select_in_band (BtNodeTool *self, const BtPointer *pointer)
{
  g_autoptr (BtSelection) among = self->selection->n_shapes > 0
                                      ? bt_selection_ref (self->selection)
                                      : bt_selection_new_all (self->document);
  g_autoptr (BtSelection) caught =
      bt_hit_points_in (self->document, among, bt_box_between (pointer->origin, pointer->point));

  select_points (self, caught->points, caught->n_points,
                 (pointer->modifiers & GDK_SHIFT_MASK) != 0);
}

/* Goes round from corner to smooth to symmetric. */
static void
cycle_kind (BtNodeTool *self)
{
  static const BtSelectionEdit next[] = {
    [BT_NODE_CORNER] = bt_edit_make_smooth,
    [BT_NODE_SMOOTH] = bt_edit_make_symmetric,
    [BT_NODE_SYMMETRIC] = bt_edit_make_corner,
  };
  const BtShape *shape = bt_document_shape (self->document, self->point.shape);
  const BtPath *path = shape->paths[self->point.path];
  BtNodeKind kind = bt_node_kind (shape, path, bt_node_of_point (path, self->point));

  bt_apply_change (bt_edit_tool_editor (self),
                   next[kind](self->document, bt_edit_tool_selection (self)),
                   _ ("Change Node Kind"));
}

static void
click_point (BtNodeTool *self, const BtPointer *pointer)
{
  BtEditor *editor = bt_edit_tool_editor (self);

  if (pointer->modifiers & GDK_SHIFT_MASK)
    {
      bt_select (editor, bt_selection_toggle_point (self->selection, self->point));
      return;
    }
  select_points (self, &self->point, 1, FALSE);
  if (!(pointer->modifiers & GDK_CONTROL_MASK))
    return;
  if (self->target == TARGET_HANDLE || pointer->modifiers & GDK_ALT_MASK)
    bt_apply_change (editor, bt_edit_delete_points (self->document, bt_edit_tool_selection (self)),
                     _ ("Delete"));
  else if (self->target == TARGET_NODE)
    cycle_kind (self);
}

static void
select_segment (BtNodeTool *self, gboolean adding)
{
  const BtPath *path =
      bt_document_shape (bt_edit_tool_document (self), self->hit.shape)->paths[self->hit.path];
  BtPointId ends[2] = { { self->hit.shape, self->hit.path,
                          bt_path_segment_of_span (path, self->hit.place.span) } };

  ends[1] = ends[0];
  ends[1].index = path->segments[ends[0].segment].n_points - 1;
  ends[1] = bt_point_canonical (path, ends[1]);
  select_points (self, ends, bt_path_is_periodic (path) ? 0 : 2, adding);
}

static void
click (BtNodeTool *self, const BtPointer *pointer)
{
  BtEditor *editor = bt_edit_tool_editor (self);
  gboolean adding = (pointer->modifiers & GDK_SHIFT_MASK) != 0;
  BtId inside = self->target == TARGET_NOTHING ? bt_hit_inside (self->document, pointer->point) : 0;

  if (is_on_point (self))
    click_point (self, pointer);
  else if (self->target == TARGET_SEGMENT && pointer->n_presses == 2)
    bt_apply_change (editor, bt_edit_insert_node (self->document, self->selection, self->hit),
                     _ ("Insert Node"));
  else if (self->target == TARGET_SEGMENT)
    select_segment (self, adding);
  else if (inside && !bt_selection_has_shape (self->selection, inside))
    select_shape (self, inside, adding);
  else if (self->target == TARGET_NOTHING && !adding && (!inside || self->selection->n_points > 0))
    bt_deselect_one_level (editor);
}

static gboolean
is_banding (const BtNodeTool *self)
{
  return self->dragging && (self->target == TARGET_NOTHING || self->target == TARGET_SHAPE);
}

static void
node_release (BtTool *tool, const BtPointer *pointer)
{
  BtNodeTool *self = BT_NODE_TOOL (tool);

  if (still_holds (self) && is_banding (self))
    select_in_band (self, pointer);
  else if (still_holds (self) && !self->dragging)
    click (self, pointer);
  else
    bt_editor_commit (bt_edit_tool_editor (tool), label_for_drag (self));
  node_cancel (tool);
  node_hover (tool, pointer);
}

static gboolean
node_key (BtTool *tool, const BtKey *key)
{
  return !BT_NODE_TOOL (tool)->document && bt_node_keys_handle (BT_EDIT_TOOL (tool), key);
}

static void
node_draw (BtTool *tool, const BtPainter *painter)
{
  BtNodeTool *self = BT_NODE_TOOL (tool);

  bt_node_marks_draw (painter, bt_edit_tool_document (tool), bt_edit_tool_selection (tool),
                      is_on_point (self) ? &self->point : NULL);
  if (is_banding (self))
    bt_draw_band (painter, &self->pointer);
  else if (self->dragging && self->target == TARGET_OFFSET)
    bt_offset_grip_draw (&self->offset, tool, painter);
  bt_edit_tool_draw_snap (tool, painter);
}

static const char *
node_cursor (BtTool *tool)
{
  BtNodeTool *self = BT_NODE_TOOL (tool);

  if (self->target == TARGET_OFFSET || self->target == TARGET_SEGMENT)
    return self->dragging ? "grabbing" : "grab";
  return self->target == TARGET_SHAPE ? "pointer" : NULL;
}

static gboolean
node_secondary (BtEditTool *tool, const BtPointer *pointer)
{
  BtNodeTool *self = BT_NODE_TOOL (tool);

  if (self->document)
    return TRUE;
  pick_up (self, pointer);
  if (self->target == TARGET_SEGMENT && bt_edit_tool_selection (tool)->n_points < 2)
    select_segment (self, FALSE);
  return FALSE;
}

static void
bt_node_tool_finalize (GObject *object)
{
  BtNodeTool *self = BT_NODE_TOOL (object);

  g_clear_pointer (&self->document, bt_document_unref);
  g_clear_pointer (&self->selection, bt_selection_unref);
  G_OBJECT_CLASS (bt_node_tool_parent_class)->finalize (object);
}

static void
bt_node_tool_class_init (BtNodeToolClass *klass)
{
  BtToolClass *tool_class = BT_TOOL_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_node_tool_finalize;
  tool_class->activate = node_activate;
  tool_class->deactivate = node_deactivate;
  tool_class->press = node_press;
  tool_class->drag = node_drag;
  tool_class->release = node_release;
  tool_class->cancel = node_cancel;
  tool_class->hover = node_hover;
  tool_class->key = node_key;
  tool_class->draw = node_draw;
  tool_class->cursor = node_cursor;
  BT_EDIT_TOOL_CLASS (klass)->secondary = node_secondary;
}

static void
bt_node_tool_init (BtNodeTool *self)
{
}
