/* The pen: a click makes a corner and a drag a smooth node. Begun at an end of a selected open
 * path, it continues that. */
#include "app/tools/changes.h"
#include "app/tools/tool-types.h"
#include "doc/points.h"
#include "doc/structure.h"

#include <glib/gi18n.h>

struct _BtPenTool
{
  BtClickTool parent_instance;

  BtPath *continued; /* or NULL */
  BtPointId end;
};

G_DEFINE_FINAL_TYPE (BtPenTool, bt_pen_tool, BT_TYPE_CLICK_TOOL)

static BtVec
pen_begin (BtClickTool *tool, const BtPointer *pointer, BtVec snapped)
{
  BtPenTool *self = BT_PEN_TOOL (tool);
  const BtDocument *document = bt_edit_tool_document (tool);

  g_clear_pointer (&self->continued, bt_path_unref);
  if (!bt_hit_point (document, bt_edit_tool_selection (tool), pointer->point,
                     BT_POINT_REACH * pointer->pixel, &self->end)
      || !bt_point_is_open_end (document, self->end))
    return snapped;
  self->continued = bt_path_ref (bt_point_path (document, self->end));
  return bt_point_position (document, self->end);
}

/* The document may have changed since the first click. */
static gboolean
is_continuing (BtPenTool *self)
{
  const BtShape *shape = bt_document_shape (bt_edit_tool_document (self), self->end.shape);

  return self->continued && shape && bt_shape_is_editable (shape) && self->end.path < shape->n_paths
         && shape->paths[self->end.path] == self->continued;
}

static gboolean
pen_closing_point (BtClickTool *tool, BtVec *point)
{
  BtPenTool *self = BT_PEN_TOOL (tool);

  if (!is_continuing (self))
    return FALSE;
  *point = self->end.index == 0 ? bt_path_end (self->continued) : bt_path_start (self->continued);
  return TRUE;
}

static BtPath *
pen_make_path (BtClickTool *tool, const BtPenNode *nodes, int n_nodes, gboolean closed)
{
  return bt_figure_pen (nodes, n_nodes, closed);
}

static void
pen_commit (BtClickTool *tool, BtPath *path)
{
  BtPenTool *self = BT_PEN_TOOL (tool);

  if (is_continuing (self))
    bt_apply_change (bt_edit_tool_editor (tool),
                     bt_edit_extend (bt_edit_tool_document (tool), self->end, path),
                     _ ("Continue Path"));
  else
    bt_edit_tool_add_path (tool, path, _ ("Path"), _ ("Draw Path"));
  g_clear_pointer (&self->continued, bt_path_unref);
}

static void
bt_pen_tool_finalize (GObject *object)
{
  g_clear_pointer (&BT_PEN_TOOL (object)->continued, bt_path_unref);
  G_OBJECT_CLASS (bt_pen_tool_parent_class)->finalize (object);
}

static void
bt_pen_tool_class_init (BtPenToolClass *klass)
{
  BtClickToolClass *click_class = BT_CLICK_TOOL_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_pen_tool_finalize;
  click_class->make_path = pen_make_path;
  click_class->commit = pen_commit;
  click_class->begin = pen_begin;
  click_class->closing_point = pen_closing_point;
  click_class->pulls_handles = TRUE;
  click_class->hint = N_ ("Click for a corner, drag for a smooth node. Start at an end of the "
                          "selected path to continue it.");
}

static void
bt_pen_tool_init (BtPenTool *self)
{
}
