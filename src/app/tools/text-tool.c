/* The text tool: shows typed text as outlines, and makes a shape of them. */
#include "app/tools/text-tool.h"

#include "app/preferences.h"
#include "app/tools/changes.h"
#include "app/watch.h"
#include "doc/arrange.h"
#include "doc/edit.h"
#include "io/read/lettering.h"

#include <glib/gi18n.h>

/* The mark at the start of the baseline is about as high as a capital, in ems. */
#define MARK_HEIGHT 0.7

struct _BtTextTool
{
  BtEditTool parent_instance;

  gboolean active, placed;
  BtVec origin;
  char *text;      /* or NULL */
  BtShape *shape;  /* the text in its place, or NULL */
  GError *failure; /* why a text has no shape */
};

G_DEFINE_FINAL_TYPE (BtTextTool, bt_text_tool, BT_TYPE_EDIT_TOOL)

static guint placed_signal, finished_signal;

static void
update_hint (BtTextTool *self)
{
  if (!self->active)
    return;
  if (self->failure)
    bt_edit_tool_hint (self, self->failure->message);
  else if (self->placed)
    bt_edit_tool_hint (self, _ ("Type the text. Enter makes outlines of it, Esc cancels."));
  else
    bt_edit_tool_hint (self, _ ("Click where the text is to start, then type it."));
}

static void
typeset (BtTextTool *self)
{
  g_autofree char *font = g_settings_get_string (bt_preferences (), "text-font");
  double size = g_settings_get_double (bt_preferences (), "text-size");
  g_autoptr (BtShape) lettering = NULL;
  g_autoptr (BtShape) old = g_steal_pointer (&self->shape);

  g_clear_error (&self->failure);
  if (self->text)
    lettering = bt_lettering_new (self->text, *font ? font : NULL, size, &self->failure);
  if (lettering)
    self->shape = bt_shape_transform (lettering, bt_affine_translation (self->origin));
  if (old || self->shape)
    bt_editor_set_unfinished (bt_edit_tool_editor (self), self->shape);
  update_hint (self);
  bt_tool_changed (BT_TOOL (self));
}

void
bt_text_tool_set_text (BtTextTool *self, const char *text)
{
  g_free (self->text);
  self->text = *text ? g_strdup (text) : NULL;
  if (self->text && !self->placed)
    {
      self->origin = bt_edit_tool_view (self)->centre;
      self->placed = TRUE;
    }
  typeset (self);
}

void
bt_text_tool_give_up (BtTextTool *self)
{
  self->placed = FALSE;
  bt_text_tool_set_text (self, "");
  g_signal_emit (self, finished_signal, 0);
}

void
bt_text_tool_finish (BtTextTool *self)
{
  const BtDocument *document = bt_edit_tool_document (self);

  if (self->failure)
    {
      bt_editor_show_message (bt_edit_tool_editor (self), "%s", self->failure->message);
      return;
    }
  if (self->shape)
    bt_apply_change (bt_edit_tool_editor (self),
                     (BtChange){ bt_edit_add_shape (document, self->shape),
                                 bt_selection_new (&document->next_id, 1, NULL, 0) },
                     _ ("Add Text"));
  bt_text_tool_give_up (self);
}

static void
text_activate (BtTool *tool)
{
  BT_TEXT_TOOL (tool)->active = TRUE;
  update_hint (BT_TEXT_TOOL (tool));
}

static void
text_deactivate (BtTool *tool)
{
  BT_TEXT_TOOL (tool)->active = FALSE;
  bt_text_tool_finish (BT_TEXT_TOOL (tool));
  bt_edit_tool_unsnap (tool);
}

static void
text_hover (BtTool *tool, const BtPointer *pointer)
{
  if (pointer)
    bt_edit_tool_snap (tool, pointer, pointer->point, NULL);
  else
    bt_edit_tool_unsnap (tool);
}

static void
text_drag (BtTool *tool, const BtPointer *pointer)
{
  BtTextTool *self = BT_TEXT_TOOL (tool);

  self->origin = bt_edit_tool_snap (tool, pointer, pointer->point, NULL).point;
  self->placed = TRUE;
  typeset (self);
}

/* As in other editors, a click elsewhere ends one text and starts the next. */
static void
text_press (BtTool *tool, const BtPointer *pointer)
{
  if (BT_TEXT_TOOL (tool)->shape)
    bt_text_tool_finish (BT_TEXT_TOOL (tool));
  text_drag (tool, pointer);
}

static void
text_release (BtTool *tool, const BtPointer *pointer)
{
  g_signal_emit (tool, placed_signal, 0);
}

static void
text_draw (BtTool *tool, const BtPainter *painter)
{
  BtTextTool *self = BT_TEXT_TOOL (tool);
  double size = g_settings_get_double (bt_preferences (), "text-size");

  for (int i = 0; self->shape && i < self->shape->n_paths; i++)
    bt_draw_unfinished (painter, self->shape->paths[i]);
  if (self->placed)
    {
      bt_painter_add_line (painter, self->origin,
                           bt_vec_add (self->origin, bt_vec (0, MARK_HEIGHT * size)));
      bt_painter_stroke (painter, painter->palette.muted, BT_LINE_THIN, BT_DASH_SOLID);
      bt_painter_grip (painter, self->origin, BT_MARKER_DIAMOND, BT_GRIP_IDLE);
    }
  bt_edit_tool_draw_snap (tool, painter);
}

static const char *
text_cursor (BtTool *tool)
{
  return "text";
}

static void
text_finish (BtEditTool *tool)
{
  if (BT_TEXT_TOOL (tool)->shape)
    bt_text_tool_finish (BT_TEXT_TOOL (tool));
}

static void
text_forget (BtEditTool *tool)
{
  bt_text_tool_give_up (BT_TEXT_TOOL (tool));
}

static void
bt_text_tool_finalize (GObject *object)
{
  BtTextTool *self = BT_TEXT_TOOL (object);

  g_free (self->text);
  g_clear_pointer (&self->shape, bt_shape_unref);
  g_clear_error (&self->failure);
  G_OBJECT_CLASS (bt_text_tool_parent_class)->finalize (object);
}

static void
bt_text_tool_class_init (BtTextToolClass *klass)
{
  BtToolClass *tool_class = BT_TOOL_CLASS (klass);
  GType type = G_TYPE_FROM_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_text_tool_finalize;
  tool_class->activate = text_activate;
  tool_class->deactivate = text_deactivate;
  tool_class->press = text_press;
  tool_class->drag = text_drag;
  tool_class->release = text_release;
  tool_class->hover = text_hover;
  tool_class->draw = text_draw;
  tool_class->cursor = text_cursor;
  BT_EDIT_TOOL_CLASS (klass)->finish = text_finish;
  BT_EDIT_TOOL_CLASS (klass)->forget = text_forget;

  placed_signal =
      g_signal_new ("placed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  finished_signal =
      g_signal_new ("finished", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
bt_text_tool_init (BtTextTool *self)
{
  bt_watch (bt_preferences (), G_CALLBACK (typeset), self, "changed::text-font",
            "changed::text-size", NULL);
}
