/* The editor as an object, and its state that is no part of the document. */
#include "app/editor-private.h"

enum
{
  PROP_ACTIVE_ANALYSIS = 1,
  PROP_TOOL,
  PROP_HINT,
  PROP_PRESENTING,
  PROP_MODIFIED,
  PROP_BUSY,
  PROP_PROGRESS,
  N_PROPS,
};

enum
{
  DOCUMENT_CHANGED,
  LOADED,
  SELECTION_CHANGED,
  RESULTS_CHANGED,
  HOVER_CHANGED,
  COMPARISON_CHANGED,
  FINISH_INPUT,
  UNFINISHED_CHANGED,
  MESSAGE,
  REVEAL,
  N_SIGNALS,
};

static GParamSpec *properties[N_PROPS];
static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (BtEditor, bt_editor, G_TYPE_OBJECT)

static void
notify (BtEditor *self, int property)
{
  g_object_notify_by_pspec (G_OBJECT (self), properties[property]);
}

BtEditor *
bt_editor_new (void)
{
  return g_object_new (BT_TYPE_EDITOR, NULL);
}

BtId
bt_editor_get_active_analysis (BtEditor *self)
{
  return self->active_analysis;
}

void
bt_editor_set_active_analysis (BtEditor *self, BtId analysis)
{
  if (analysis == self->active_analysis
      || !bt_document_analysis (bt_editor_get_document (self), analysis))
    return;

  self->active_analysis = analysis;
  notify (self, PROP_ACTIVE_ANALYSIS);
}

const BtHover *
bt_editor_get_hover (BtEditor *self)
{
  return self->has_hover ? &self->hover : NULL;
}

void
bt_editor_set_hover (BtEditor *self, const BtHover *hover)
{
  if (!hover && !self->has_hover)
    return;

  self->has_hover = hover != NULL;
  if (hover)
    self->hover = *hover;
  g_signal_emit (self, signals[HOVER_CHANGED], 0);
}

GPtrArray *
bt_editor_get_comparison (BtEditor *self)
{
  return self->comparison;
}

void
bt_editor_set_comparison (BtEditor *self, GPtrArray *results)
{
  g_autoptr (GPtrArray) old = self->comparison;

  self->comparison = results ? g_ptr_array_ref (results) : g_ptr_array_new ();
  if (old->len > 0 || self->comparison->len > 0)
    g_signal_emit (self, signals[COMPARISON_CHANGED], 0);
}

static void
set_text (BtEditor *self, char **field, const char *text, int property)
{
  g_autofree char *old = NULL;

  if (g_strcmp0 (*field, text) == 0)
    return;

  old = *field;
  *field = g_strdup (text);
  notify (self, property);
}

const char *
bt_editor_get_tool (BtEditor *self)
{
  return self->tool;
}

void
bt_editor_set_tool (BtEditor *self, const char *name)
{
  set_text (self, &self->tool, name, PROP_TOOL);
}

void
bt_editor_finish_input (BtEditor *self)
{
  g_signal_emit (self, signals[FINISH_INPUT], 0);
}

BtShape *
bt_editor_get_unfinished (BtEditor *self)
{
  return self->unfinished;
}

void
bt_editor_set_unfinished (BtEditor *self, BtShape *shape)
{
  g_autoptr (BtShape) old = self->unfinished;

  self->unfinished = shape ? bt_shape_ref (shape) : NULL;
  if (shape != old)
    g_signal_emit (self, signals[UNFINISHED_CHANGED], 0);
}

const char *
bt_editor_get_hint (BtEditor *self)
{
  return self->hint;
}

void
bt_editor_set_hint (BtEditor *self, const char *hint)
{
  set_text (self, &self->hint, hint ? hint : "", PROP_HINT);
}

gboolean
bt_editor_get_presenting (BtEditor *self)
{
  return self->presenting;
}

void
bt_editor_set_presenting (BtEditor *self, gboolean presenting)
{
  if (presenting == self->presenting)
    return;

  self->presenting = presenting;
  notify (self, PROP_PRESENTING);
}

void
bt_editor_show_message (BtEditor *self, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_signal_emit (self, signals[MESSAGE], 0, text);
}

void
bt_editor_reveal (BtEditor *self, BtBox box)
{
  g_signal_emit (self, signals[REVEAL], 0, &box);
}

static void
bt_editor_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  BtEditor *self = BT_EDITOR (object);

  switch (id)
    {
    case PROP_ACTIVE_ANALYSIS:
      g_value_set_uint (value, self->active_analysis);
      break;
    case PROP_TOOL:
      g_value_set_string (value, self->tool);
      break;
    case PROP_HINT:
      g_value_set_string (value, self->hint);
      break;
    case PROP_PRESENTING:
      g_value_set_boolean (value, self->presenting);
      break;
    case PROP_MODIFIED:
      g_value_set_boolean (value, self->modified);
      break;
    case PROP_BUSY:
      g_value_set_boolean (value, bt_editor_get_busy (self));
      break;
    case PROP_PROGRESS:
      g_value_set_double (value, bt_editor_get_progress (self));
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
bt_editor_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  BtEditor *self = BT_EDITOR (object);

  switch (id)
    {
    case PROP_ACTIVE_ANALYSIS:
      bt_editor_set_active_analysis (self, g_value_get_uint (value));
      break;
    case PROP_TOOL:
      bt_editor_set_tool (self, g_value_get_string (value));
      break;
    case PROP_HINT:
      bt_editor_set_hint (self, g_value_get_string (value));
      break;
    case PROP_PRESENTING:
      bt_editor_set_presenting (self, g_value_get_boolean (value));
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
bt_editor_finalize (GObject *object)
{
  BtEditor *self = BT_EDITOR (object);

  bt_editor_clear_document (self);
  g_clear_pointer (&self->unfinished, bt_shape_unref);
  g_ptr_array_unref (self->comparison);
  g_free (self->tool);
  g_free (self->hint);
  G_OBJECT_CLASS (bt_editor_parent_class)->finalize (object);
}

/* A signal with one argument of that type, or with none for G_TYPE_NONE. */
static guint
signal_new (const char *name, GType argument)
{
  return g_signal_new (name, BT_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                       argument != G_TYPE_NONE, argument);
}

static void
bt_editor_class_init (BtEditorClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GParamFlags readable = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;
  GParamFlags writable = readable | G_PARAM_WRITABLE | G_PARAM_EXPLICIT_NOTIFY;

  object_class->get_property = bt_editor_get_property;
  object_class->set_property = bt_editor_set_property;
  object_class->finalize = bt_editor_finalize;

  properties[PROP_ACTIVE_ANALYSIS] =
      g_param_spec_uint ("active-analysis", NULL, NULL, 0, G_MAXUINT, 0, writable);
  properties[PROP_TOOL] = g_param_spec_string ("tool", NULL, NULL, "select", writable);
  properties[PROP_HINT] = g_param_spec_string ("hint", NULL, NULL, "", writable);
  properties[PROP_PRESENTING] = g_param_spec_boolean ("presenting", NULL, NULL, FALSE, writable);
  properties[PROP_MODIFIED] = g_param_spec_boolean ("modified", NULL, NULL, FALSE, readable);
  properties[PROP_BUSY] = g_param_spec_boolean ("busy", NULL, NULL, FALSE, readable);
  properties[PROP_PROGRESS] = g_param_spec_double ("progress", NULL, NULL, 0, 1, 1, readable);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  signals[DOCUMENT_CHANGED] = signal_new ("document-changed", G_TYPE_NONE);
  signals[LOADED] = signal_new ("loaded", G_TYPE_NONE);
  signals[SELECTION_CHANGED] = signal_new ("selection-changed", G_TYPE_NONE);
  signals[RESULTS_CHANGED] = signal_new ("results-changed", G_TYPE_NONE);
  signals[HOVER_CHANGED] = signal_new ("hover-changed", G_TYPE_NONE);
  signals[COMPARISON_CHANGED] = signal_new ("comparison-changed", G_TYPE_NONE);
  signals[FINISH_INPUT] = signal_new ("finish-input", G_TYPE_NONE);
  signals[UNFINISHED_CHANGED] = signal_new ("unfinished-changed", G_TYPE_NONE);
  signals[MESSAGE] = signal_new ("message", G_TYPE_STRING);
  signals[REVEAL] = signal_new ("reveal", G_TYPE_POINTER);
}

static void
bt_editor_init (BtEditor *self)
{
  bt_editor_init_document (self);
  self->comparison = g_ptr_array_new ();
  self->tool = g_strdup ("select");
  self->hint = g_strdup ("");
}
