/* The table of editing commands. Their keys are Inkscape's where it has the command. */
#include "app/tools/command-table.h"

#include "app/tools/changes.h"
#include "app/tools/clipboard.h"
#include "app/tools/edit-tool.h"
#include "doc/arrange.h"
#include "doc/nodes.h"
#include "doc/segments.h"
#include "doc/structure.h"

#include <glib/gi18n.h>

static BtChange
delete_selection (const BtDocument *document, const BtSelection *selection)
{
  return selection->n_points > 0 ? bt_edit_delete_points (document, selection)
                                 : bt_edit_delete_shapes (document, selection);
}

static void
cut (BtEditor *editor, BtCanvas *canvas)
{
  bt_clipboard_copy (editor, canvas);
  bt_apply_change (
      editor,
      bt_edit_delete_shapes (bt_editor_get_document (editor), bt_editor_get_selection (editor)),
      _ ("Cut"));
}

static void
paste (BtEditor *editor, BtCanvas *canvas)
{
  const BtView *view = bt_canvas_get_view (canvas);
  BtVec point;

  if (!bt_canvas_get_pointer (canvas, &point))
    point = view->centre;
  point = bt_round_point (point, 1 / view->scale, bt_editor_get_document (editor)->unit);
  bt_clipboard_paste (editor, canvas, &point);
}

static void
paste_in_place (BtEditor *editor, BtCanvas *canvas)
{
  bt_clipboard_paste (editor, canvas, NULL);
}

/* With the node tool, the points of the selected shapes. */
static void
select_all (BtEditor *editor, BtCanvas *canvas)
{
  const BtDocument *document = bt_editor_get_document (editor);
  const BtSelection *selection = bt_editor_get_selection (editor);

  bt_select (editor, g_str_equal (bt_editor_get_tool (editor), "node") && selection->n_shapes > 0
                         ? bt_hit_points_in (document, selection, bt_box_everything ())
                         : bt_selection_new_all (document));
}

static void
select_none (BtEditor *editor, BtCanvas *canvas)
{
  bt_select (editor, bt_selection_new_empty ());
}

static const char TWO_ENDS[] = N_ ("Select two ends of open paths to join them.");

/* clang-format off */
static const BtCommand commands[] = {
  { BT_GROUP_CLIPBOARD, "cut", N_("Cut"), "<Control>x", NULL, BT_NEEDS_SHAPES, .run = cut },
  { BT_GROUP_CLIPBOARD, "copy", N_("Copy"), "<Control>c", NULL, BT_NEEDS_SHAPES,
    .run = bt_clipboard_copy },
  { BT_GROUP_CLIPBOARD, "paste", N_("Paste"), "<Control>v", NULL, BT_NEEDS_NOTHING, .run = paste },
  { BT_GROUP_CLIPBOARD, "paste-in-place", N_("Paste in Place"), "<Control><Alt>v", NULL,
    BT_NEEDS_NOTHING, .run = paste_in_place },

  { BT_GROUP_SELECTION, "select-all", N_("Select All"), "<Control>a", NULL,
    BT_NEEDS_NOTHING, .run = select_all },
  { BT_GROUP_SELECTION, "select-none", N_("Select None"), "<Control><Shift>a", NULL,
    BT_NEEDS_SHAPES, .run = select_none },
  { BT_GROUP_SELECTION, "duplicate", N_("Duplicate"), "<Control>d", "edit-copy-symbolic",
    BT_NEEDS_SHAPES, bt_edit_duplicate },
  { BT_GROUP_SELECTION, "delete", N_("Delete"), "Delete|BackSpace|KP_Delete",
    "user-trash-symbolic", BT_NEEDS_SHAPES, delete_selection },

  { BT_GROUP_ARRANGE, "flip-horizontally", N_("Flip Horizontally"), "h",
    "object-flip-horizontal-symbolic", BT_NEEDS_SHAPES, bt_edit_flip_horizontally },
  { BT_GROUP_ARRANGE, "flip-vertically", N_("Flip Vertically"), "v",
    "object-flip-vertical-symbolic", BT_NEEDS_SHAPES, bt_edit_flip_vertically },
  { BT_GROUP_ARRANGE, "rotate-left", N_("Rotate Left"), "<Control>bracketleft",
    "object-rotate-left-symbolic", BT_NEEDS_SHAPES, bt_edit_turn_left },
  { BT_GROUP_ARRANGE, "rotate-right", N_("Rotate Right"), "<Control>bracketright",
    "object-rotate-right-symbolic", BT_NEEDS_SHAPES, bt_edit_turn_right },

  { BT_GROUP_COMBINE, "combine", N_("Combine"), "<Control>k", "shapes-combine-symbolic",
    BT_NEEDS_SHAPES, bt_edit_combine, N_("Select two or more shapes to combine them.") },
  { BT_GROUP_COMBINE, "break-apart", N_("Break Apart"), "<Control><Shift>k",
    "shapes-break-apart-symbolic", BT_NEEDS_SHAPES, bt_edit_break_apart,
    N_("Each selected shape is a single path already.") },

  { BT_GROUP_NODES, "insert-nodes", N_("Insert Nodes"), "Insert|<Shift>i", "node-insert-symbolic",
    BT_NEEDS_SHAPES, bt_edit_insert_nodes,
    N_("Select the nodes at both ends of a segment, or double-click it.") },
  { BT_GROUP_NODES, "delete-nodes", N_("Delete Nodes"), NULL, "node-delete-symbolic",
    BT_NEEDS_POINTS, bt_edit_delete_points },

  { BT_GROUP_KINDS, "corner", N_("Make Corner"), "<Shift>c", "node-corner-symbolic",
    BT_NEEDS_POINTS, bt_edit_make_corner },
  { BT_GROUP_KINDS, "smooth", N_("Make Smooth"), "<Shift>s", "node-smooth-symbolic",
    BT_NEEDS_POINTS, bt_edit_make_smooth },
  { BT_GROUP_KINDS, "symmetric", N_("Make Symmetric"), "<Shift>y", "node-symmetric-symbolic",
    BT_NEEDS_POINTS, bt_edit_make_symmetric },
  { BT_GROUP_KINDS, "harmonise", N_("Harmonise Curvature"), "<Shift>h", "node-harmonise-symbolic",
    BT_NEEDS_SHAPES, bt_edit_harmonise,
    N_("Select one corner, or smooth nodes beside a curve at which the curvature jumps.") },

  { BT_GROUP_CONNECT, "join", N_("Join Ends"), "<Shift>j", "node-join-symbolic",
    BT_NEEDS_POINTS, bt_edit_join, TWO_ENDS },
  { BT_GROUP_CONNECT, "break", N_("Break at Nodes"), "<Shift>b", "node-break-symbolic",
    BT_NEEDS_POINTS, bt_edit_break, N_("Select a node between two segments to break the path.") },
  { BT_GROUP_CONNECT, "join-with-line", N_("Join Ends with a Line"), "<Alt>j",
    "segment-join-symbolic", BT_NEEDS_POINTS, bt_edit_join_with_line, TWO_ENDS },
  { BT_GROUP_CONNECT, "delete-segments", N_("Delete Segments"), "<Alt>Delete",
    "segment-delete-symbolic", BT_NEEDS_POINTS, bt_edit_delete_segments,
    N_("Click a segment to select it.") },

  { BT_GROUP_PATHS, "close", N_("Close Path"), "<Shift>o", "path-close-symbolic",
    BT_NEEDS_SHAPES, bt_edit_close, N_("The selected paths are closed already.") },
  { BT_GROUP_PATHS, "reverse", N_("Reverse Path"), "<Shift>r", "path-reverse-symbolic",
    BT_NEEDS_SHAPES, bt_edit_reverse },

  { BT_GROUP_SEGMENTS, "lines", N_("Make Lines"), "<Shift>l", "segment-line-symbolic",
    BT_NEEDS_SHAPES, bt_edit_make_lines, N_("Click a curved segment to select it.") },
  { BT_GROUP_SEGMENTS, "curves", N_("Make Curves"), "<Shift>u", "segment-curve-symbolic",
    BT_NEEDS_SHAPES, bt_edit_make_curves, N_("Click a line, an arc or a quadratic to select it.") },
  { BT_GROUP_SEGMENTS, "arcs", N_("Make Arcs"), "<Shift>a", "segment-arc-symbolic",
    BT_NEEDS_SHAPES, bt_edit_make_arcs, N_("Click a line or a curve to select it.") },

  { BT_GROUP_SPLINES, "raise-degree", N_("Raise Degree"), "<Shift>d", NULL,
    BT_NEEDS_SHAPES, bt_edit_raise_degree,
    N_("Select a Bézier curve or a B-spline of a degree below 32.") },
  { BT_GROUP_SPLINES, "to-beziers", N_("Convert to Bézier Segments"), "<Control><Shift>c", NULL,
    BT_NEEDS_SHAPES, bt_edit_to_beziers, N_("Select a B-spline or an arc to convert it.") },
  { BT_GROUP_SPLINES, "periodic", N_("Make Periodic"), "<Shift>p", NULL,
    BT_NEEDS_SHAPES, bt_edit_make_periodic,
    N_("Select a path that is one clamped B-spline or one Bézier curve.") },
  { BT_GROUP_SPLINES, "clamped", N_("Make Clamped"), "<Shift>k", NULL,
    BT_NEEDS_SHAPES, bt_edit_make_clamped, N_("Select a periodic or an unclamped B-spline.") },

  { .name = NULL },
};
/* clang-format on */

const BtCommand *
bt_commands (void)
{
  return commands;
}

char *
bt_command_action (const BtCommand *command)
{
  return g_strconcat ("edit.", command->name, NULL);
}

char *
bt_command_key (const BtCommand *command)
{
  return command->keys ? g_strndup (command->keys, strcspn (command->keys, "|")) : NULL;
}
