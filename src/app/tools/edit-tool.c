/* The base of the drawing and editing tools. */
#include "app/tools/edit-tool.h"

#include "app/preferences.h"
#include "app/tools/changes.h"
#include "doc/arrange.h"
#include "doc/edit.h"
#include "render/grid.h"

#include <glib/gi18n.h>

/* In pixels. */
#define SNAP_REACH 8
#define SNAP_MARK_RADIUS 6
#define LABEL_GAP 14
#define SIGHT_MARGIN 32

/* An arrow key moves by a round length of at most this many pixels, and with Shift ten
 * times that. */
#define NUDGE 2.5
#define LONG_NUDGE 10

#define MEASURE_DIGITS 4

typedef struct
{
  BtEditor *editor;
  BtCanvas *canvas;
  BtSnap snap;
} BtEditToolPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (BtEditTool, bt_edit_tool, BT_TYPE_TOOL)

static BtEditToolPrivate *
private_of (gpointer tool)
{
  return bt_edit_tool_get_instance_private (tool);
}

BtEditTool *
bt_edit_tool_new (GType type, BtEditor *editor, BtCanvas *canvas)
{
  BtEditTool *self = g_object_new (type, NULL);
  BtEditToolClass *klass = BT_EDIT_TOOL_GET_CLASS (self);

  private_of (self)->editor = g_object_ref (editor);
  private_of (self)->canvas = canvas;
  if (klass->finish)
    g_signal_connect_object (editor, "finish-input", G_CALLBACK (klass->finish), self,
                             G_CONNECT_SWAPPED);
  if (klass->forget)
    g_signal_connect_object (editor, "loaded", G_CALLBACK (klass->forget), self, G_CONNECT_SWAPPED);
  return self;
}

BtEditor *
bt_edit_tool_editor (gpointer tool)
{
  return private_of (tool)->editor;
}

BtDocument *
bt_edit_tool_document (gpointer tool)
{
  return bt_editor_get_document (bt_edit_tool_editor (tool));
}

BtSelection *
bt_edit_tool_selection (gpointer tool)
{
  return bt_editor_get_selection (bt_edit_tool_editor (tool));
}

const BtView *
bt_edit_tool_view (gpointer tool)
{
  return bt_canvas_get_view (private_of (tool)->canvas);
}

void
bt_edit_tool_hint (gpointer tool, const char *hint)
{
  bt_editor_set_hint (bt_edit_tool_editor (tool), hint);
}

double
bt_round_step (double millimetres, BtUnit unit)
{
  return bt_round_down_nicely (millimetres / bt_unit_millimetres (unit))
         * bt_unit_millimetres (unit);
}

double
bt_round_to_pixel (double millimetres, double pixel, BtUnit unit)
{
  return bt_snap_to_step (millimetres, bt_round_step (pixel, unit));
}

BtVec
bt_round_point (BtVec point, double pixel, BtUnit unit)
{
  return bt_vec (bt_round_to_pixel (point.x, pixel, unit),
                 bt_round_to_pixel (point.y, pixel, unit));
}

static void
mark_snap (gpointer tool, BtSnap snap)
{
  BtSnap old = private_of (tool)->snap;

  private_of (tool)->snap = snap;
  if (snap.kind != old.kind || (snap.kind && !bt_vec_equal (snap.point, old.point)))
    bt_tool_changed (tool);
}

BtSnap
bt_edit_tool_snap (gpointer tool, const BtPointer *pointer, BtVec point, const BtSelection *moving)
{
  const BtDocument *document = bt_editor_get_base (bt_edit_tool_editor (tool));
  GSettings *preferences = bt_preferences ();
  BtSnapTargets targets = { .radius = SNAP_REACH * pointer->pixel, .moving = moving };
  BtSnap snap;

  if (!(pointer->modifiers & GDK_SHIFT_MASK))
    {
      targets.nodes = g_settings_get_boolean (preferences, "snap-to-nodes");
      targets.centres = g_settings_get_boolean (preferences, "snap-to-centres");
      if (g_settings_get_boolean (preferences, "snap-to-grid"))
        targets.grid = bt_grid (pointer->pixel, document->unit).step;
    }
  snap = bt_snap (document, &targets, point);
  if (snap.kind == BT_SNAP_NOTHING)
    snap.point = bt_round_point (point, pointer->pixel, document->unit);
  mark_snap (tool, snap);
  return snap;
}

BtVec
bt_edit_tool_aim (gpointer tool, const BtPointer *pointer, BtVec pivot, BtVec point,
                  const BtSelection *moving)
{
  if (!(pointer->modifiers & GDK_CONTROL_MASK))
    return bt_edit_tool_snap (tool, pointer, point, moving).point;
  bt_edit_tool_unsnap (tool);
  return bt_snap_direction (
      pivot, bt_round_point (point, pointer->pixel, bt_edit_tool_document (tool)->unit));
}

void
bt_edit_tool_unsnap (gpointer tool)
{
  mark_snap (tool, (BtSnap){ .kind = BT_SNAP_NOTHING });
}

void
bt_edit_tool_draw_snap (gpointer tool, const BtPainter *painter)
{
  BtSnap snap = private_of (tool)->snap;

  if (snap.kind == BT_SNAP_NOTHING)
    return;
  bt_painter_marker (painter, snap.point,
                     snap.kind == BT_SNAP_GRID ? BT_MARKER_PLUS : BT_MARKER_CROSS, SNAP_MARK_RADIUS,
                     painter->palette.ink, FALSE);
  if (snap.kind != BT_SNAP_GRID)
    bt_painter_label (painter, snap.point, bt_vec (-LABEL_GAP, -LABEL_GAP),
                      snap.kind == BT_SNAP_NODE ? _ ("Node") : _ ("Centre"),
                      painter->palette.muted);
}

void
bt_draw_unfinished (const BtPainter *painter, const BtPath *path)
{
  if (!path)
    return;
  bt_painter_add_path (painter, path);
  bt_painter_stroke (painter, painter->palette.accent, BT_LINE_CURVE, BT_DASH_SOLID);
}

void
bt_draw_measure (const BtPainter *painter, BtVec point, const char *text)
{
  bt_painter_label (painter, point, bt_vec (LABEL_GAP, -LABEL_GAP), text, painter->palette.ink);
}

void
bt_draw_band (const BtPainter *painter, const BtPointer *pointer)
{
  BtBox band = bt_box_between (pointer->origin, pointer->point);

  bt_painter_fill_box (painter, band, painter->palette.accent);
}

char *
bt_edit_tool_format (gpointer tool, double millimetres)
{
  return bt_length_format (millimetres, bt_edit_tool_document (tool)->unit, MEASURE_DIGITS);
}

char *
bt_edit_tool_format_size (gpointer tool, BtVec size)
{
  g_autofree char *width = bt_edit_tool_format (tool, fabs (size.x));
  g_autofree char *height = bt_edit_tool_format (tool, fabs (size.y));

  return g_strdup_printf ("%s × %s", width, height);
}

void
bt_edit_tool_add_path (gpointer tool, BtPath *path, const char *stem, const char *label)
{
  const BtDocument *document = bt_edit_tool_document (tool);
  g_autofree char *name = path ? bt_document_fresh_name (document, stem) : NULL;

  if (path)
    bt_apply_change (bt_edit_tool_editor (tool), bt_edit_add_paths (document, &path, 1, name),
                     label);
}

static BtVec
arrow_direction (guint keyval)
{
  switch (keyval)
    {
    case GDK_KEY_Left:
    case GDK_KEY_KP_Left:
      return bt_vec (-1, 0);
    case GDK_KEY_Right:
    case GDK_KEY_KP_Right:
      return bt_vec (1, 0);
    case GDK_KEY_Up:
    case GDK_KEY_KP_Up:
      return bt_vec (0, 1);
    case GDK_KEY_Down:
    case GDK_KEY_KP_Down:
      return bt_vec (0, -1);
    default:
      return bt_vec (0, 0);
    }
}

gboolean
bt_edit_tool_nudge (gpointer tool, const BtKey *key, BtVec *step)
{
  double length = key->modifiers & GDK_ALT_MASK
                      ? key->pixel
                      : bt_round_step (NUDGE * key->pixel, bt_edit_tool_document (tool)->unit);

  if (key->modifiers & GDK_SHIFT_MASK)
    length *= LONG_NUDGE;
  *step = bt_vec_scale (arrow_direction (key->keyval), length);
  return bt_vec_length (*step) > 0 && !(key->modifiers & GDK_CONTROL_MASK);
}

int
bt_key_tab_direction (const BtKey *key)
{
  if ((key->keyval != GDK_KEY_Tab && key->keyval != GDK_KEY_ISO_Left_Tab)
      || key->modifiers & ~GDK_SHIFT_MASK)
    return 0;
  return key->modifiers & GDK_SHIFT_MASK ? -1 : 1;
}

void
bt_edit_tool_show_point (gpointer tool, BtVec point)
{
  BtCanvas *canvas = private_of (tool)->canvas;
  BtView view = *bt_canvas_get_view (canvas);

  if (bt_box_contains (bt_box_grow (bt_view_box (&view), -SIGHT_MARGIN / view.scale), point))
    return;
  view.centre = point;
  bt_canvas_set_view (canvas, &view);
}

static void
bt_edit_tool_finalize (GObject *object)
{
  g_object_unref (private_of (object)->editor);
  G_OBJECT_CLASS (bt_edit_tool_parent_class)->finalize (object);
}

static void
bt_edit_tool_class_init (BtEditToolClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = bt_edit_tool_finalize;
}

static void
bt_edit_tool_init (BtEditTool *self)
{
}
