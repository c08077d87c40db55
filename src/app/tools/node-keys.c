/* Walking along the points with Tab, and nudging them with the arrows. */
#include "app/tools/node-keys.h"

#include "app/tools/changes.h"
#include "doc/nodes.h"
#include "doc/points.h"

#include <glib/gi18n.h>

void
bt_deselect_one_level (BtEditor *editor)
{
  const BtSelection *selection = bt_editor_get_selection (editor);

  bt_select (editor, selection->n_points > 0 ? bt_selection_with_points (selection, NULL, 0)
                                             : bt_selection_new_empty ());
}

/* The selected point that is farthest in that direction, or none. */
static BtPointId
outermost_point (const BtSelection *selection, int direction)
{
  if (selection->n_points == 0)
    return (BtPointId){ 0 };
  return selection->points[direction > 0 ? selection->n_points - 1 : 0];
}

/* Past the last point the key goes on to move the focus. */
static gboolean
walk (BtEditTool *tool, int direction)
{
  const BtDocument *document = bt_edit_tool_document (tool);
  const BtSelection *selection = bt_edit_tool_selection (tool);
  BtPointId point = outermost_point (selection, direction);

  if (!bt_point_step (document, selection, direction, &point))
    return FALSE;
  bt_select (bt_edit_tool_editor (tool), bt_selection_with_points (selection, &point, 1));
  bt_edit_tool_show_point (tool, bt_point_position (document, point));
  return TRUE;
}

/* Selects the next point that is no handle as well, going round from the last to the first. */
static void
extend (BtEditTool *tool, int direction)
{
  const BtDocument *document = bt_edit_tool_document (tool);
  const BtSelection *selection = bt_edit_tool_selection (tool);
  BtPointId point = outermost_point (selection, direction);

  for (int lap = 0; lap < 2; lap++, point.shape = 0)
    while (bt_point_step (document, selection, direction, &point))
      if (bt_point_role (bt_point_path (document, point), point) != BT_ROLE_HANDLE
          && !bt_selection_has_point (selection, point))
        {
          bt_select (bt_edit_tool_editor (tool), bt_selection_toggle_point (selection, point));
          bt_edit_tool_show_point (tool, bt_point_position (document, point));
          return;
        }
}

static void
nudge (BtEditTool *tool, BtVec step)
{
  g_auto (BtChange) change = bt_edit_move_points (
      bt_edit_tool_document (tool), bt_edit_tool_selection (tool), bt_vec (0, 0), step);

  bt_editor_apply_merged (bt_edit_tool_editor (tool), change.document, _ ("Move Nodes"));
}

gboolean
bt_node_keys_handle (BtEditTool *tool, const BtKey *key)
{
  const BtSelection *selection = bt_edit_tool_selection (tool);
  BtVec step;

  if (selection->n_shapes == 0)
    return FALSE;
  if (bt_key_tab_direction (key) != 0)
    return walk (tool, bt_key_tab_direction (key));

  if (key->keyval == GDK_KEY_Escape)
    bt_deselect_one_level (bt_edit_tool_editor (tool));
  else if (!key->modifiers && (key->keyval == GDK_KEY_Page_Down || key->keyval == GDK_KEY_Page_Up))
    extend (tool, key->keyval == GDK_KEY_Page_Down ? 1 : -1);
  else if (selection->n_points > 0 && bt_edit_tool_nudge (tool, key, &step))
    nudge (tool, step);
  else
    return FALSE;
  return TRUE;
}
