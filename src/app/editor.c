/* The model that a window's widgets share: it joins the history to the engine, and tells of both.
 */
#include "app/editor.h"

#include "doc/history.h"
#include "engine/engine.h"

/* Steps further apart than this were meant separately. Keys repeat well within it. */
#define MERGE_PAUSE (750 * G_TIME_SPAN_MILLISECOND)

/* How often the engine is asked for its progress, in milliseconds. */
#define PROGRESS_INTERVAL 100

struct _BtEditor
{
  GObject parent_instance;

  BtHistory *history;
  BtDocument *preview; /* or NULL */
  BtDocument *saved;   /* or NULL */
  BtSelection *selection;
  gboolean modified;
  gint64 last_merged; /* when bt_editor_apply_merged() was last called */

  BtEngine *engine; /* NULL once closed */
  BtResults *results;
  guint progress_timer; /* runs while the engine is busy */

  BtId active_analysis;
  BtHover hover;
  gboolean has_hover;
  GPtrArray *comparison;
  char *tool;
  char *hint;
  gboolean presenting;
};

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

static void
set_document (BtDocument **field, BtDocument *document)
{
  g_autoptr (BtDocument) old = *field;

  *field = document ? bt_document_ref (document) : NULL;
}

static gboolean
on_progress_due (gpointer data)
{
  notify (data, PROP_PROGRESS);
  return G_SOURCE_CONTINUE;
}

static void
update_busy (BtEditor *self)
{
  gboolean busy = self->engine && bt_engine_is_busy (self->engine);

  if (busy == bt_editor_get_busy (self))
    return;

  if (busy)
    self->progress_timer = g_timeout_add (PROGRESS_INTERVAL, on_progress_due, self);
  else
    g_clear_handle_id (&self->progress_timer, g_source_remove);
  notify (self, PROP_BUSY);
}

static void
on_results (BtResults *results, gpointer data)
{
  BtEditor *self = data;
  g_autoptr (BtResults) old = self->results;

  self->results = bt_results_ref (results);
  update_busy (self);
  g_signal_emit (self, signals[RESULTS_CHANGED], 0);
}

static void
update_modified (BtEditor *self)
{
  gboolean modified = !self->saved || !bt_document_equal (self->saved, bt_editor_get_base (self));

  if (modified == self->modified)
    return;

  self->modified = modified;
  notify (self, PROP_MODIFIED);
}

static gboolean
touches_selection (const BtAnalysis *analysis, const BtSelection *selection)
{
  for (int i = 0; i < analysis->n_shapes; i++)
    if (bt_selection_has_shape (selection, analysis->shapes[i]))
      return TRUE;
  return FALSE;
}

static BtId
analysis_for_selection (BtEditor *self)
{
  BtDocument *document = bt_editor_get_document (self);
  BtAnalysis *active = bt_document_analysis (document, self->active_analysis);

  if (active && touches_selection (active, self->selection))
    return active->id;

  for (int i = 0; i < document->n_analyses; i++)
    if (touches_selection (document->analyses[i], self->selection))
      return document->analyses[i]->id;

  if (active)
    return active->id;
  return document->n_analyses > 0 ? document->analyses[0]->id : 0;
}

/* Tells of a new current document. All state is in step before the first listener runs. */
static void
announce (BtEditor *self, const BtSelection *selection)
{
  BtDocument *document = bt_editor_get_document (self);
  g_autoptr (BtSelection) old = self->selection;
  BtId was_active = self->active_analysis;
  gboolean reselected;

  self->selection = bt_selection_prune (selection, document);
  reselected = !bt_selection_equal (old, self->selection);
  if (reselected || !bt_document_analysis (document, was_active))
    self->active_analysis = analysis_for_selection (self);

  bt_editor_recompute (self);
  update_modified (self);
  g_signal_emit (self, signals[DOCUMENT_CHANGED], 0);
  if (reselected)
    g_signal_emit (self, signals[SELECTION_CHANGED], 0);
  if (self->active_analysis != was_active)
    notify (self, PROP_ACTIVE_ANALYSIS);
}

static void
push (BtEditor *self, BtDocument *document, const char *label, gconstpointer key)
{
  g_autoptr (BtSelection) selection = bt_selection_prune (self->selection, document);

  bt_history_push (self->history, document, selection, label, key);
  set_document (&self->preview, NULL);
  announce (self, selection);
}

static void
travel (BtEditor *self, gboolean (*step) (BtHistory *history))
{
  if (self->preview)
    bt_editor_cancel (self);
  else if (step (self->history))
    announce (self, bt_history_selection (self->history));
}

BtEditor *
bt_editor_new (void)
{
  return g_object_new (BT_TYPE_EDITOR, NULL);
}

void
bt_editor_close (BtEditor *self)
{
  g_clear_pointer (&self->engine, bt_engine_free);
  g_clear_handle_id (&self->progress_timer, g_source_remove);
}

BtDocument *
bt_editor_get_document (BtEditor *self)
{
  return self->preview ? self->preview : bt_editor_get_base (self);
}

BtDocument *
bt_editor_get_base (BtEditor *self)
{
  return bt_history_document (self->history);
}

void
bt_editor_load (BtEditor *self, BtDocument *document)
{
  g_autoptr (BtHistory) old_history = self->history;
  g_autoptr (BtResults) old_results = g_steal_pointer (&self->results);

  /* Ids mean other things now, so no answer for the old drawing may arrive. */
  if (self->engine)
    {
      bt_engine_free (self->engine);
      self->engine = bt_engine_new (on_results, self);
    }

  self->history = bt_history_new (document);
  self->active_analysis = 0;
  set_document (&self->saved, document);
  set_document (&self->preview, NULL);
  announce (self, bt_history_selection (self->history));
  bt_editor_set_hover (self, NULL);
  bt_editor_set_comparison (self, NULL);
  g_signal_emit (self, signals[RESULTS_CHANGED], 0);
  g_signal_emit (self, signals[LOADED], 0);
}

void
bt_editor_apply (BtEditor *self, BtDocument *document, const char *label)
{
  push (self, document, label, NULL);
}

void
bt_editor_apply_merged (BtEditor *self, BtDocument *document, const char *label)
{
  gint64 now = g_get_monotonic_time ();

  if (now - self->last_merged > MERGE_PAUSE)
    bt_history_seal (self->history);
  self->last_merged = now;
  push (self, document, label, g_intern_string (label));
}

void
bt_editor_preview (BtEditor *self, BtDocument *document)
{
  set_document (&self->preview, document);
  announce (self, self->selection);
}

void
bt_editor_commit (BtEditor *self, const char *label)
{
  if (self->preview)
    push (self, self->preview, label, NULL);
}

void
bt_editor_cancel (BtEditor *self)
{
  if (!self->preview)
    return;

  set_document (&self->preview, NULL);
  announce (self, bt_history_selection (self->history));
}

gboolean
bt_editor_is_previewing (BtEditor *self)
{
  return self->preview != NULL;
}

void
bt_editor_undo (BtEditor *self)
{
  travel (self, bt_history_undo);
}

void
bt_editor_redo (BtEditor *self)
{
  travel (self, bt_history_redo);
}

const char *
bt_editor_get_undo_label (BtEditor *self)
{
  return bt_history_undo_label (self->history);
}

const char *
bt_editor_get_redo_label (BtEditor *self)
{
  return bt_history_redo_label (self->history);
}

gboolean
bt_editor_get_modified (BtEditor *self)
{
  return self->modified;
}

void
bt_editor_mark_saved (BtEditor *self, BtDocument *document)
{
  /* Undo must be able to come back to the saved state, so no later step merges with it. */
  bt_history_seal (self->history);
  set_document (&self->saved, document);
  update_modified (self);
}

BtSelection *
bt_editor_get_selection (BtEditor *self)
{
  return self->selection;
}

void
bt_editor_set_selection (BtEditor *self, BtSelection *selection)
{
  g_autoptr (BtSelection) old = NULL;

  if (bt_selection_equal (selection, self->selection))
    return;

  old = self->selection;
  self->selection = bt_selection_prune (selection, bt_editor_get_document (self));
  if (!self->preview)
    {
      bt_history_seal (self->history);
      bt_history_select (self->history, self->selection);
    }
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
  bt_editor_set_active_analysis (self, analysis_for_selection (self));
}

BtResults *
bt_editor_get_results (BtEditor *self)
{
  return self->results;
}

BtOutcome *
bt_editor_get_outcome (BtEditor *self, BtId analysis)
{
  return bt_results_outcome (self->results, analysis);
}

gboolean
bt_editor_is_stale (BtEditor *self, BtId analysis)
{
  BtOutcome *outcome = bt_editor_get_outcome (self, analysis);

  return !outcome || !bt_outcome_is_current (outcome, bt_editor_get_document (self));
}

gboolean
bt_editor_get_busy (BtEditor *self)
{
  return self->progress_timer != 0;
}

double
bt_editor_get_progress (BtEditor *self)
{
  return bt_editor_get_busy (self) ? bt_engine_progress (self->engine) : 1;
}

void
bt_editor_stop (BtEditor *self)
{
  if (self->engine)
    bt_engine_cancel (self->engine);
}

void
bt_editor_recompute (BtEditor *self)
{
  if (self->engine)
    bt_engine_request (self->engine, bt_editor_get_document (self));
  update_busy (self);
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

  bt_editor_close (self);
  bt_history_free (self->history);
  set_document (&self->preview, NULL);
  set_document (&self->saved, NULL);
  bt_selection_unref (self->selection);
  g_clear_pointer (&self->results, bt_results_unref);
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
  signals[MESSAGE] = signal_new ("message", G_TYPE_STRING);
  signals[REVEAL] = signal_new ("reveal", G_TYPE_POINTER);
}

static void
bt_editor_init (BtEditor *self)
{
  self->saved = bt_document_new (NULL);
  self->history = bt_history_new (self->saved);
  self->selection = bt_selection_new_empty ();
  self->engine = bt_engine_new (on_results, self);
  self->comparison = g_ptr_array_new ();
  self->tool = g_strdup ("select");
  self->hint = g_strdup ("");
}
