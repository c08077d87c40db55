/* The list of documents behind undo and redo. */
#include "doc/history.h"

/* Older steps are forgotten. A step costs a pointer for each shape, and the shapes it changed. */
#define MAX_STEPS 1000

typedef struct
{
  BtDocument *document;
  BtSelection *selection;
  char *label; /* of the step that led here */
} State;

struct BtHistory
{
  GPtrArray *past; /* ends with the current state */
  GPtrArray *future;

  /* While a step is open to merging: its key, and the future that it displaced, which comes back
   * if the step comes to nothing. */
  gconstpointer open_key;
  GPtrArray *displaced;
};

static State *
state_new (BtDocument *document, BtSelection *selection, const char *label)
{
  State *state = g_new (State, 1);

  state->document = bt_document_ref (document);
  state->selection = bt_selection_ref (selection);
  state->label = g_strdup (label);
  return state;
}

static void
state_free (gpointer data)
{
  State *state = data;

  bt_document_unref (state->document);
  bt_selection_unref (state->selection);
  g_free (state->label);
  g_free (state);
}

static State *
last_state (const GPtrArray *states)
{
  return g_ptr_array_index (states, states->len - 1);
}

static void
move_last_state (GPtrArray *from, GPtrArray *to)
{
  g_ptr_array_add (to, g_ptr_array_steal_index (from, from->len - 1));
}

BtHistory *
bt_history_new (BtDocument *document)
{
  BtHistory *history = g_new0 (BtHistory, 1);
  g_autoptr (BtSelection) nothing = bt_selection_new_empty ();

  history->past = g_ptr_array_new_with_free_func (state_free);
  history->future = g_ptr_array_new_with_free_func (state_free);
  g_ptr_array_add (history->past, state_new (document, nothing, NULL));
  return history;
}

void
bt_history_free (BtHistory *history)
{
  bt_history_seal (history);
  g_ptr_array_unref (history->past);
  g_ptr_array_unref (history->future);
  g_free (history);
}

BtDocument *
bt_history_document (const BtHistory *history)
{
  return last_state (history->past)->document;
}

BtSelection *
bt_history_selection (const BtHistory *history)
{
  return last_state (history->past)->selection;
}

void
bt_history_select (BtHistory *history, BtSelection *selection)
{
  State *state = last_state (history->past);

  bt_selection_ref (selection);
  bt_selection_unref (state->selection);
  state->selection = selection;
}

static void
take_back_open_step (BtHistory *history)
{
  g_ptr_array_remove_index (history->past, history->past->len - 1);
  g_ptr_array_unref (history->future);
  history->future = g_steal_pointer (&history->displaced);
  history->open_key = NULL;
}

void
bt_history_push (BtHistory *history, BtDocument *document, BtSelection *selection,
                 const char *label, gconstpointer key)
{
  g_autoptr (BtSelection) kept =
      selection ? bt_selection_ref (selection)
                : bt_selection_prune (bt_history_selection (history), document);
  State *state = state_new (document, kept, label);

  if (key && key == history->open_key)
    take_back_open_step (history);
  else
    bt_history_seal (history);

  if (bt_document_equal (state->document, bt_history_document (history)))
    {
      bt_history_select (history, kept);
      state_free (state);
      return;
    }

  g_ptr_array_add (history->past, state);
  history->open_key = key;
  history->displaced = history->future;
  history->future = g_ptr_array_new_with_free_func (state_free);
  if (!key)
    bt_history_seal (history);
}

void
bt_history_seal (BtHistory *history)
{
  history->open_key = NULL;
  g_clear_pointer (&history->displaced, g_ptr_array_unref);
  if (history->past->len > MAX_STEPS + 1)
    g_ptr_array_remove_index (history->past, 0);
}

const char *
bt_history_undo_label (const BtHistory *history)
{
  return history->past->len > 1 ? last_state (history->past)->label : NULL;
}

const char *
bt_history_redo_label (const BtHistory *history)
{
  return history->future->len > 0 ? last_state (history->future)->label : NULL;
}

gboolean
bt_history_undo (BtHistory *history)
{
  bt_history_seal (history);
  if (history->past->len == 1)
    return FALSE;
  move_last_state (history->past, history->future);
  return TRUE;
}

gboolean
bt_history_redo (BtHistory *history)
{
  bt_history_seal (history);
  if (history->future->len == 0)
    return FALSE;
  move_last_state (history->future, history->past);
  return TRUE;
}
