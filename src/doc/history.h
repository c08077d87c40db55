/* Undo, as a list of documents. Each step has a label and the selection that goes with it.
 * The history takes its own references, and what it returns is borrowed until it next changes. */
#pragma once

#include "doc/selection.h"

typedef struct BtHistory BtHistory;

/* Starts at that document, with nothing selected. */
BtHistory *bt_history_new (BtDocument *document);
void bt_history_free (BtHistory *history);

BtDocument *bt_history_document (const BtHistory *history);
BtSelection *bt_history_selection (const BtHistory *history);

/* Changes the selection, which is no step. */
void bt_history_select (BtHistory *history, BtSelection *selection);

/* Makes the document current, and forgets what could be redone. The label is translated and names
 * the step, as in "Move Nodes". A NULL selection keeps what is left of the current one.
 *
 * Pushes in a row with the same key, if that isn't NULL, are one step until bt_history_seal(): so
 * a drag or a slider's move is undone at once. A step that ends as it began is no step. */
void bt_history_push (BtHistory *history, BtDocument *document, BtSelection *selection,
                      const char *label, gconstpointer key);

/* Ends the step that is open to merging, if any. Undo and redo do so too. */
void bt_history_seal (BtHistory *history);

/* The label of the step that would be undone or redone, or NULL if there is none. */
const char *bt_history_undo_label (const BtHistory *history);
const char *bt_history_redo_label (const BtHistory *history);

/* These return FALSE if there is no such step. */
gboolean bt_history_undo (BtHistory *history);
gboolean bt_history_redo (BtHistory *history);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtHistory, bt_history_free)
