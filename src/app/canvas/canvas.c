/* The canvas as an object: its properties, its tool, and how it follows the editor. */
#include "app/canvas/canvas-private.h"

#include "app/watch.h"

#include <adwaita.h>

/* Results that come within this many milliseconds aren't marked as out of date meanwhile, which
 * would make every drag flicker. */
#define STALE_DELAY 120

enum
{
  PROP_SHOW_GRID = 1,
  PROP_SHOW_RULERS,
  PROP_SHOW_READOUT,
  PROP_ZOOM,
  N_PROPS,
};

G_DEFINE_FINAL_TYPE (BtCanvas, bt_canvas, GTK_TYPE_WIDGET)

static void
redraw_scene (BtCanvas *self)
{
  bt_canvas_redraw (self, BT_SPRITE_NOTES, BT_SPRITE_LEGEND);
}

static void
redraw_hover (BtCanvas *self)
{
  bt_canvas_redraw (self, BT_SPRITE_HOVER, BT_SPRITE_HOVER);
}

static void
on_stale (gpointer data)
{
  BtCanvas *self = data;

  self->stale_timer = 0;
  self->mark_stale = TRUE;
  redraw_scene (self);
}

static void
expect_results (BtCanvas *self)
{
  if (!self->stale_timer && !self->mark_stale)
    self->stale_timer = g_timeout_add_once (STALE_DELAY, on_stale, self);
}

static gboolean
catch_up (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  BtCanvas *self = BT_CANVAS (widget);

  self->catching_up = FALSE;
  bt_editor_catch_up (self->editor);
  return G_SOURCE_REMOVE;
}

/* A tick comes after the frame's events and before its layout and painting. */
static void
catch_up_before_painting (BtCanvas *self)
{
  if (self->catching_up)
    return;
  self->catching_up = TRUE;
  gtk_widget_add_tick_callback (GTK_WIDGET (self), catch_up, NULL, NULL);
}

static void
on_document_changed (BtCanvas *self)
{
  BtUnit unit = bt_editor_get_document (self->editor)->unit;

  self->framing = BT_FRAMING_CENTRE;
  expect_results (self);
  catch_up_before_painting (self);
  bt_editor_set_hover (self->editor, NULL);
  bt_canvas_redraw (self, BT_SPRITE_NOTES,
                    unit == self->ruler_unit ? BT_SPRITE_LEGEND : BT_SPRITE_LEFT_RULER);
  self->ruler_unit = unit;
}

static void
on_results_changed (BtCanvas *self)
{
  const BtResults *results = bt_editor_get_results (self->editor);

  g_clear_handle_id (&self->stale_timer, g_source_remove);
  if (results && results->document != bt_editor_get_document (self->editor))
    expect_results (self);
  else
    self->mark_stale = FALSE;

  if (self->framing == BT_FRAMING_DRAWING)
    bt_canvas_fit (self);
  redraw_scene (self);
}

static void
on_loaded (BtCanvas *self)
{
  bt_canvas_cancel_grab (self);
  bt_canvas_set_open_ends (self, NULL, 0);
  bt_backing_reset (self->backing);
  bt_canvas_fit (self);
}

/* The rulers or the sizes of things have changed, and with them the room for the drawing. */
static void
on_style_changed (BtCanvas *self)
{
  bt_canvas_resize (self, self->view.width, self->view.height);
  bt_canvas_redraw_all (self);
}

GtkWidget *
bt_canvas_new (BtEditor *editor)
{
  BtCanvas *self = g_object_new (BT_TYPE_CANVAS, NULL);

  self->editor = g_object_ref (editor);
  self->ruler_unit = bt_editor_get_document (editor)->unit;
  bt_watch (editor, G_CALLBACK (redraw_scene), self, "selection-changed", "comparison-changed",
            NULL);
  bt_watch (editor, G_CALLBACK (redraw_hover), self, "hover-changed", NULL);
  bt_watch (editor, G_CALLBACK (on_document_changed), self, "document-changed", NULL);
  bt_watch (editor, G_CALLBACK (on_results_changed), self, "results-changed", NULL);
  bt_watch (editor, G_CALLBACK (on_loaded), self, "loaded", NULL);
  bt_watch (editor, G_CALLBACK (on_style_changed), self, "notify::presenting", NULL);
  bt_watch (adw_style_manager_get_default (), G_CALLBACK (bt_canvas_redraw_all), self,
            "notify::dark", NULL);
  g_signal_connect_object (editor, "reveal", G_CALLBACK (bt_canvas_reveal), self,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}

static void
drop_tool (BtCanvas *self)
{
  if (!self->tool)
    return;

  bt_canvas_cancel_grab (self);
  bt_canvas_tell_tool (self, deactivate);
  g_signal_handlers_disconnect_by_data (self->tool, self);
  g_clear_object (&self->tool);
}

static void
on_tool_changed (BtCanvas *self)
{
  bt_canvas_redraw_tool (self);
  bt_canvas_update_cursor (self);
}

void
bt_canvas_set_tool (BtCanvas *self, BtTool *tool)
{
  if (tool == self->tool)
    return;

  drop_tool (self);
  if (tool)
    {
      self->tool = g_object_ref (tool);
      g_signal_connect_swapped (tool, "changed", G_CALLBACK (on_tool_changed), self);
      bt_canvas_tell_tool (self, activate);
    }
  bt_canvas_follow_pointer (self);
  bt_canvas_redraw_tool (self);
}

BtScene
bt_canvas_get_scene (BtCanvas *self)
{
  return (BtScene){
    .document = bt_editor_get_document (self->editor),
    .results = bt_editor_get_results (self->editor),
    .comparison = bt_editor_get_comparison (self->editor),
    .selection = bt_editor_get_selection (self->editor),
    .open_ends = self->open_ends,
    .grid = self->show_grid,
    .mark_stale = self->mark_stale,
  };
}

void
bt_canvas_set_open_ends (BtCanvas *self, const BtVec *points, int n_points)
{
  g_clear_pointer (&self->open_ends, g_hash_table_unref);
  if (n_points > 0)
    self->open_ends = bt_open_ends_new (points, n_points);
  redraw_scene (self);
}

static gboolean *
switch_of (BtCanvas *self, guint property)
{
  if (property == PROP_SHOW_GRID)
    return &self->show_grid;
  return property == PROP_SHOW_RULERS ? &self->show_rulers : &self->show_readout;
}

static void
bt_canvas_get_property (GObject *object, guint property, GValue *value, GParamSpec *pspec)
{
  BtCanvas *self = BT_CANVAS (object);

  if (property == PROP_ZOOM)
    g_value_set_double (value, self->view.scale / BT_TRUE_SCALE);
  else
    g_value_set_boolean (value, *switch_of (self, property));
}

static void
bt_canvas_set_property (GObject *object, guint property, const GValue *value, GParamSpec *pspec)
{
  BtCanvas *self = BT_CANVAS (object);

  *switch_of (self, property) = g_value_get_boolean (value);
  if (self->editor)
    on_style_changed (self);
}

static void
bt_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  BtCanvas *self = BT_CANVAS (widget);

  bt_canvas_resize (self, width, height);

  /* The context menu, if the window has given the canvas one. */
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child))
    if (GTK_IS_POPOVER (child))
      gtk_popover_present (GTK_POPOVER (child));
}

static void
bt_canvas_dispose (GObject *object)
{
  BtCanvas *self = BT_CANVAS (object);
  GtkWidget *child;

  drop_tool (self);
  while ((child = gtk_widget_get_first_child (GTK_WIDGET (self))))
    gtk_widget_unparent (child);
  g_clear_handle_id (&self->stale_timer, g_source_remove);
  g_clear_pointer (&self->backing, bt_backing_free);
  g_signal_handlers_disconnect_by_data (self->editor, self);
  G_OBJECT_CLASS (bt_canvas_parent_class)->dispose (object);
}

static void
bt_canvas_finalize (GObject *object)
{
  BtCanvas *self = BT_CANVAS (object);

  for (int i = 0; i < BT_N_SPRITES; i++)
    bt_sprite_clear (&self->sprites[i]);
  g_clear_pointer (&self->open_ends, g_hash_table_unref);
  g_object_unref (self->editor);
  G_OBJECT_CLASS (bt_canvas_parent_class)->finalize (object);
}

static GParamSpec *
switch_new (const char *name)
{
  return g_param_spec_boolean (name, NULL, NULL, TRUE,
                               G_PARAM_READWRITE | G_PARAM_CONSTRUCT | G_PARAM_STATIC_STRINGS);
}

static void
bt_canvas_class_init (BtCanvasClass *klass)
{
  static GParamSpec *properties[N_PROPS];
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->get_property = bt_canvas_get_property;
  object_class->set_property = bt_canvas_set_property;
  object_class->dispose = bt_canvas_dispose;
  object_class->finalize = bt_canvas_finalize;
  widget_class->size_allocate = bt_canvas_size_allocate;
  widget_class->snapshot = bt_canvas_snapshot;

  properties[PROP_SHOW_GRID] = switch_new ("show-grid");
  properties[PROP_SHOW_RULERS] = switch_new ("show-rulers");
  properties[PROP_SHOW_READOUT] = switch_new ("show-readout");
  properties[PROP_ZOOM] = g_param_spec_double ("zoom", NULL, NULL, 0, G_MAXDOUBLE, 1,
                                               G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  g_signal_new ("pointer-moved", BT_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_signal_new ("view-changed", BT_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
  g_signal_new ("context-menu", BT_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                2, G_TYPE_DOUBLE, G_TYPE_DOUBLE);

  gtk_widget_class_set_css_name (widget_class, "canvas");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_set_template_from_resource (widget_class, "/app/batten/Batten/canvas.ui");
  bt_canvas_bind_pointer (widget_class);
  bt_canvas_bind_keys (widget_class);
}

static void
bt_canvas_init (BtCanvas *self)
{
  self->view.scale = BT_TRUE_SCALE;
  self->backing = bt_backing_new (GTK_WIDGET (self));
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect (self, "notify::scale-factor", G_CALLBACK (bt_canvas_redraw_all), NULL);
}
