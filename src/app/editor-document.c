/* The editor's document: edits go into the history, and each new state to the engine. */
#include "app/editor-private.h"

/* Steps further apart than this were meant separately. Keys repeat well within it. */
#define MERGE_PAUSE (750 * G_TIME_SPAN_MILLISECOND)

/* How often the engine is asked for its progress, in milliseconds. */
#define PROGRESS_INTERVAL 100

static void
set_document (BtDocument **field, BtDocument *document)
{
  g_autoptr (BtDocument) old = *field;

  *field = document ? bt_document_ref (document) : NULL;
}

static gboolean
on_progress_due (gpointer data)
{
  g_object_notify (G_OBJECT (data), "progress");
  return G_SOURCE_CONTINUE;
}

void
bt_editor_update_busy (BtEditor *self)
{
  gboolean busy =
      self->engine && (bt_engine_is_busy (self->engine) || bt_errand_is_busy (self->commands));

  if (busy == bt_editor_get_busy (self))
    return;

  if (busy)
    self->progress_timer = g_timeout_add (PROGRESS_INTERVAL, on_progress_due, self);
  else
    g_clear_handle_id (&self->progress_timer, g_source_remove);
  g_object_notify (G_OBJECT (self), "busy");
}

static void
on_results (BtResults *results, gpointer data)
{
  BtEditor *self = data;
  g_autoptr (BtResults) old = self->results;

  self->results = bt_results_ref (results);
  bt_editor_update_busy (self);
  g_signal_emit_by_name (self, "results-changed");
}

static void
update_modified (BtEditor *self)
{
  gboolean modified = !self->saved || !bt_document_equal (self->saved, bt_editor_get_base (self));

  if (modified == self->modified)
    return;

  self->modified = modified;
  g_object_notify (G_OBJECT (self), "modified");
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
  g_signal_emit_by_name (self, "document-changed");
  if (reselected)
    g_signal_emit_by_name (self, "selection-changed");
  if (self->active_analysis != was_active)
    g_object_notify (G_OBJECT (self), "active-analysis");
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
cancel_command (BtEditor *self)
{
  bt_errand_cancel (self->commands);
  bt_editor_update_busy (self);
}

static void
travel (BtEditor *self, gboolean (*step) (BtHistory *history))
{
  if (self->preview)
    bt_editor_cancel (self);
  else if (bt_errand_is_busy (self->commands))
    cancel_command (self);
  else if (step (self->history))
    announce (self, bt_history_selection (self->history));
}

void
bt_editor_init_document (BtEditor *self)
{
  self->saved = bt_document_new (NULL);
  self->history = bt_history_new (self->saved);
  self->selection = bt_selection_new_empty ();
  self->commands = bt_errand_new (&bt_editor_command_kind, self);
  self->engine = bt_engine_new (on_results, self);
}

void
bt_editor_clear_document (BtEditor *self)
{
  bt_editor_close (self);
  bt_errand_free (self->commands);
  bt_history_free (self->history);
  set_document (&self->preview, NULL);
  set_document (&self->saved, NULL);
  bt_selection_unref (self->selection);
  g_clear_pointer (&self->results, bt_results_unref);
}

void
bt_editor_close (BtEditor *self)
{
  bt_errand_cancel (self->commands);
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
  bt_errand_cancel (self->commands);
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
  g_signal_emit_by_name (self, "results-changed");
  g_signal_emit_by_name (self, "loaded");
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
  g_signal_emit_by_name (self, "selection-changed");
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
  if (bt_errand_is_busy (self->commands))
    return 0;
  return bt_editor_get_busy (self) ? bt_engine_progress (self->engine) : 1;
}

void
bt_editor_stop (BtEditor *self)
{
  cancel_command (self);
  if (self->engine)
    bt_engine_cancel (self->engine);
}

void
bt_editor_recompute (BtEditor *self)
{
  if (self->engine)
    bt_engine_request (self->engine, bt_editor_get_document (self));
  bt_editor_update_busy (self);
}

void
bt_editor_catch_up (BtEditor *self)
{
  if (self->engine)
    bt_engine_catch_up (self->engine);
}
