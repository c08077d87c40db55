/* The select tool: picks shapes, and moves, scales and rotates them. */
#include "app/tools/changes.h"
#include "app/tools/frame.h"
#include "app/tools/offset-grip.h"
#include "app/tools/tool-types.h"
#include "doc/arrange.h"
#include "doc/hit.h"
#include "doc/points.h"

#include <glib/gi18n.h>

/* The turn of the keys [ and ]. */
#define KEY_TURN (G_PI / 12)

/* What is under the pointer, and so what a drag from there does. */
typedef enum
{
  TARGET_NOTHING, /* a rubber band */
  TARGET_CURVE,
  TARGET_INSIDE, /* of a selected shape */
  TARGET_GRIP,
  TARGET_OFFSET,
} Target;

struct _BtSelectTool
{
  BtEditTool parent_instance;

  Target target;
  BtId shape;
  BtFrameGrip grip;
  BtOffsetGrip offset;

  gboolean dragging;
  BtPointer pointer;
  BtVec leader; /* the point of the selection that snaps while it is moved */
  char *measure;

  /* The box of this selection in this document, without the live edit. */
  BtBox box;
  BtSelection *boxed_selection;
  BtDocument *boxed_document;
};

G_DEFINE_FINAL_TYPE (BtSelectTool, bt_select_tool, BT_TYPE_EDIT_TOOL)

static void
forget_box (BtSelectTool *self)
{
  g_clear_pointer (&self->boxed_selection, bt_selection_unref);
  g_clear_pointer (&self->boxed_document, bt_document_unref);
}

static BtBox
selection_box (BtSelectTool *self)
{
  BtDocument *document = bt_editor_get_base (bt_edit_tool_editor (self));
  BtSelection *selection = bt_edit_tool_selection (self);

  if (document != self->boxed_document || selection != self->boxed_selection)
    {
      forget_box (self);
      self->boxed_document = bt_document_ref (document);
      self->boxed_selection = bt_selection_ref (selection);
      self->box = bt_selection_bounds (selection, document);
    }
  return self->box;
}

static Target
find_target (BtSelectTool *self, const BtPointer *pointer)
{
  const BtDocument *document = bt_edit_tool_document (self);
  const BtSelection *selection = bt_edit_tool_selection (self);
  double within = BT_CURVE_REACH * pointer->pixel;
  BtHit hit;

  if (bt_frame_hit (selection_box (self), pointer, &self->grip))
    return TARGET_GRIP;
  if (bt_hit_curve (document, NULL, pointer->point, &within, &hit))
    {
      self->shape = hit.shape;
      return TARGET_CURVE;
    }
  self->offset = bt_offset_grip_find (bt_edit_tool_editor (self), pointer);
  if (self->offset.analysis)
    return TARGET_OFFSET;
  self->shape = bt_hit_inside (document, pointer->point);
  return bt_selection_has_shape (selection, self->shape) ? TARGET_INSIDE : TARGET_NOTHING;
}

static const char *
hint_for_target (const BtSelectTool *self)
{
  switch (self->target)
    {
    case TARGET_GRIP:
      return self->grip.rotates
                 ? _ ("Drag to rotate. Ctrl snaps to 15°.")
                 : _ ("Drag to scale. Ctrl keeps the proportions, Shift scales about the centre.");
    case TARGET_OFFSET:
      return bt_offset_grip_hint ();
    case TARGET_CURVE:
    case TARGET_INSIDE:
      return _ ("Drag to move; Ctrl keeps the direction, Shift stops snapping. Double-click to "
                "edit nodes.");
    default:
      return _ (
          "Click a shape to select it, or drag a box around several. Shift adds to the selection.");
    }
}

static void
select_hover (BtTool *tool, const BtPointer *pointer)
{
  BtSelectTool *self = BT_SELECT_TOOL (tool);
  Target old = self->target;

  self->target = pointer ? find_target (self, pointer) : TARGET_NOTHING;
  bt_edit_tool_hint (tool, hint_for_target (self));
  if (self->target == TARGET_GRIP || old == TARGET_GRIP)
    bt_tool_changed (tool);
}

static void
select_activate (BtTool *tool)
{
  bt_select (bt_edit_tool_editor (tool),
             bt_selection_with_points (bt_edit_tool_selection (tool), NULL, 0));
  select_hover (tool, NULL);
}

static void
select_only (BtSelectTool *self, BtId shape)
{
  bt_select (bt_edit_tool_editor (self), bt_selection_new (&shape, shape ? 1 : 0, NULL, 0));
}

/* Selects the shape under the pointer, unless it is selected already. */
static void
include_shape (BtSelectTool *self, gboolean adding)
{
  const BtSelection *selection = bt_edit_tool_selection (self);

  if (bt_selection_has_shape (selection, self->shape))
    return;
  if (adding)
    bt_select (bt_edit_tool_editor (self), bt_selection_toggle_shape (selection, self->shape));
  else
    select_only (self, self->shape);
}

static void
select_press (BtTool *tool, const BtPointer *pointer)
{
  BtSelectTool *self = BT_SELECT_TOOL (tool);

  select_hover (tool, pointer);
  self->pointer = *pointer;
  if (self->target == TARGET_OFFSET)
    bt_offset_grip_take (&self->offset, bt_edit_tool_editor (tool));
  else if (self->target == TARGET_CURVE && !(pointer->modifiers & GDK_SHIFT_MASK))
    include_shape (self, FALSE);
}

static void
preview_map (BtSelectTool *self, BtAffine map, char *measure)
{
  BtEditor *editor = bt_edit_tool_editor (self);
  g_autoptr (BtDocument) document =
      bt_edit_transform (bt_editor_get_base (editor), bt_edit_tool_selection (self), map);

  g_free (self->measure);
  self->measure = measure;
  bt_editor_preview (editor, document);
}

static void
begin_move (BtSelectTool *self, const BtPointer *pointer)
{
  const BtDocument *document = bt_edit_tool_document (self);
  BtPointId nearest;

  include_shape (self, TRUE);
  self->leader = bt_hit_node (document, bt_edit_tool_selection (self), pointer->origin, &nearest)
                     ? bt_point_position (document, nearest)
                     : selection_box (self).min;
}

/* The selection's centre snaps to nodes and centres; failing that, the node nearest the
 * grab does. */
static void
move_selection (BtSelectTool *self, const BtPointer *pointer)
{
  const BtSelection *selection = bt_edit_tool_selection (self);
  BtVec step = bt_vec_sub (pointer->point, pointer->origin);
  BtVec from = bt_box_centre (selection_box (self));
  BtSnap snap = bt_edit_tool_snap (self, pointer, bt_vec_add (from, step), selection);

  if (pointer->modifiers & GDK_CONTROL_MASK
      || (snap.kind != BT_SNAP_NODE && snap.kind != BT_SNAP_CENTRE))
    {
      from = self->leader;
      snap.point = bt_edit_tool_aim (self, pointer, from, bt_vec_add (from, step), selection);
    }
  preview_map (self, bt_affine_translation (bt_vec_sub (snap.point, from)), NULL);
}

static void
scale_selection (BtSelectTool *self, const BtPointer *pointer)
{
  BtBox box = selection_box (self);
  BtVec to =
      bt_vec_add (bt_frame_point (box, self->grip), bt_vec_sub (pointer->point, pointer->origin));
  BtSnap snap = bt_edit_tool_snap (self, pointer, to, bt_edit_tool_selection (self));
  BtAffine map = bt_frame_scaling (box, self->grip, snap.point, pointer->modifiers);

  preview_map (self, map,
               bt_edit_tool_format_size (self, bt_affine_vector (map, bt_box_size (box))));
}

static void
rotate_selection (BtSelectTool *self, const BtPointer *pointer)
{
  BtVec centre = bt_box_centre (selection_box (self));
  double angle =
      bt_vec_angle (bt_vec_sub (pointer->origin, centre), bt_vec_sub (pointer->point, centre));

  if (pointer->modifiers & GDK_CONTROL_MASK)
    angle = bt_snap_angle (angle);
  preview_map (self, bt_affine_about (bt_turning (angle), centre),
               g_strdup_printf ("%.1f°", angle * 180 / G_PI));
}

static void
select_drag (BtTool *tool, const BtPointer *pointer)
{
  BtSelectTool *self = BT_SELECT_TOOL (tool);
  gboolean moves = self->target == TARGET_CURVE || self->target == TARGET_INSIDE;

  if (moves && !self->dragging)
    begin_move (self, pointer);
  self->dragging = TRUE;
  self->pointer = *pointer;
  if (moves)
    move_selection (self, pointer);
  else if (self->target == TARGET_OFFSET)
    bt_offset_grip_drag (&self->offset, bt_edit_tool_editor (tool), pointer);
  else if (self->target == TARGET_GRIP && self->grip.rotates)
    rotate_selection (self, pointer);
  else if (self->target == TARGET_GRIP)
    scale_selection (self, pointer);
}

static void
select_cancel (BtTool *tool)
{
  BtSelectTool *self = BT_SELECT_TOOL (tool);

  bt_editor_cancel (bt_edit_tool_editor (tool));
  bt_edit_tool_unsnap (tool);
  g_clear_pointer (&self->measure, g_free);
  self->dragging = FALSE;
  self->target = TARGET_NOTHING;
}

static void
select_in_band (BtSelectTool *self, const BtPointer *pointer)
{
  g_autoptr (BtSelection) enclosed = bt_hit_shapes_in (
      bt_edit_tool_document (self), bt_box_between (pointer->origin, pointer->point));

  bt_select (bt_edit_tool_editor (self),
             pointer->modifiers & GDK_SHIFT_MASK
                 ? bt_selection_union (enclosed, bt_edit_tool_selection (self))
                 : bt_selection_ref (enclosed));
}

static const char *
label_for_drag (const BtSelectTool *self)
{
  if (self->target == TARGET_GRIP)
    return self->grip.rotates ? _ ("Rotate") : _ ("Scale");
  return self->target == TARGET_OFFSET ? bt_offset_grip_label () : _ ("Move");
}

static void
click (BtSelectTool *self, const BtPointer *pointer)
{
  BtEditor *editor = bt_edit_tool_editor (self);

  if (self->target == TARGET_GRIP || self->target == TARGET_OFFSET)
    return;
  if (!(pointer->modifiers & GDK_SHIFT_MASK))
    select_only (self, self->shape);
  else if (self->shape)
    bt_select (editor, bt_selection_toggle_shape (bt_edit_tool_selection (self), self->shape));
  if (pointer->n_presses == 2 && self->shape && !(pointer->modifiers & GDK_SHIFT_MASK))
    bt_editor_set_tool (editor, "node");
}

static void
select_release (BtTool *tool, const BtPointer *pointer)
{
  BtSelectTool *self = BT_SELECT_TOOL (tool);

  if (!self->dragging)
    click (self, pointer);
  else if (self->target == TARGET_NOTHING)
    select_in_band (self, pointer);
  else
    bt_editor_commit (bt_edit_tool_editor (tool), label_for_drag (self));
  select_cancel (tool);
}

/* Past the last shape nothing is selected, and the key goes on to move the focus. */
static gboolean
select_next (BtSelectTool *self, int direction)
{
  const BtDocument *document = bt_edit_tool_document (self);
  const BtSelection *selection = bt_edit_tool_selection (self);
  int index = direction > 0 ? 0 : document->n_shapes - 1;

  if (selection->n_shapes > 0)
    index = bt_document_shape_index (document, selection->shapes[0]) + direction;
  for (; index >= 0 && index < document->n_shapes; index += direction)
    if (bt_shape_is_editable (document->shapes[index]))
      {
        select_only (self, document->shapes[index]->id);
        bt_edit_tool_show_point (self, bt_box_centre (document->shapes[index]->hull));
        return TRUE;
      }
  return FALSE;
}

static void
apply_key_map (BtSelectTool *self, BtAffine map, const char *label)
{
  g_autoptr (BtDocument) document =
      bt_edit_transform (bt_edit_tool_document (self), bt_edit_tool_selection (self), map);

  bt_editor_apply_merged (bt_edit_tool_editor (self), document, label);
}

static gboolean
select_key (BtTool *tool, const BtKey *key)
{
  BtSelectTool *self = BT_SELECT_TOOL (tool);
  BtVec step;

  if (self->dragging)
    return FALSE;
  if (bt_key_tab_direction (key) != 0)
    return select_next (self, bt_key_tab_direction (key));
  if (bt_edit_tool_selection (tool)->n_shapes == 0)
    return FALSE;

  if (key->keyval == GDK_KEY_Escape)
    select_only (self, 0);
  else if (key->keyval == GDK_KEY_Return)
    bt_editor_set_tool (bt_edit_tool_editor (tool), "node");
  else if (bt_edit_tool_nudge (tool, key, &step))
    apply_key_map (self, bt_affine_translation (step), _ ("Move"));
  else if (!(key->modifiers & GDK_CONTROL_MASK)
           && (key->keyval == GDK_KEY_bracketleft || key->keyval == GDK_KEY_bracketright))
    apply_key_map (
        self,
        bt_affine_about (bt_turning (key->keyval == GDK_KEY_bracketleft ? KEY_TURN : -KEY_TURN),
                         bt_box_centre (selection_box (self))),
        _ ("Rotate"));
  else
    return FALSE;
  return TRUE;
}

static void
select_draw (BtTool *tool, const BtPainter *painter)
{
  BtSelectTool *self = BT_SELECT_TOOL (tool);

  if (!self->dragging)
    bt_frame_draw (painter, selection_box (self), self->target == TARGET_GRIP ? &self->grip : NULL);
  else if (self->target == TARGET_NOTHING)
    bt_draw_band (painter, &self->pointer);
  else if (self->target == TARGET_OFFSET)
    bt_offset_grip_draw (&self->offset, tool, painter);
  else if (self->measure)
    bt_draw_measure (painter, self->pointer.point, self->measure);
  bt_edit_tool_draw_snap (tool, painter);
}

static const char *
select_cursor (BtTool *tool)
{
  BtSelectTool *self = BT_SELECT_TOOL (tool);

  if (self->target == TARGET_GRIP)
    return bt_frame_cursor (self->grip);
  if (self->target == TARGET_OFFSET)
    return self->dragging ? "grabbing" : "grab";
  return self->target == TARGET_NOTHING ? NULL : "move";
}

static gboolean
select_secondary (BtEditTool *tool, const BtPointer *pointer)
{
  BtSelectTool *self = BT_SELECT_TOOL (tool);
  Target target = find_target (self, pointer);

  if (target != TARGET_GRIP && target != TARGET_OFFSET && self->shape)
    include_shape (self, FALSE);
  return FALSE;
}

static void
bt_select_tool_finalize (GObject *object)
{
  forget_box (BT_SELECT_TOOL (object));
  g_free (BT_SELECT_TOOL (object)->measure);
  G_OBJECT_CLASS (bt_select_tool_parent_class)->finalize (object);
}

static void
bt_select_tool_class_init (BtSelectToolClass *klass)
{
  BtToolClass *tool_class = BT_TOOL_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_select_tool_finalize;
  tool_class->activate = select_activate;
  tool_class->press = select_press;
  tool_class->drag = select_drag;
  tool_class->release = select_release;
  tool_class->cancel = select_cancel;
  tool_class->hover = select_hover;
  tool_class->key = select_key;
  tool_class->draw = select_draw;
  tool_class->cursor = select_cursor;
  BT_EDIT_TOOL_CLASS (klass)->secondary = select_secondary;
}

static void
bt_select_tool_init (BtSelectTool *self)
{
}
