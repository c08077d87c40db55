/* The model that all widgets and tools of one window share. Widgets don't talk to each other: they
 * change the editor and listen to it. Main thread only. Getters lend what they return until the
 * next change; setters take their own reference or copy.
 *
 * Signals, all without arguments unless stated:
 *   document-changed    after every edit, live edit, undo, redo and load
 *   loaded              after document-changed, when another drawing has replaced the old one
 *   selection-changed
 *   results-changed     new results have come; it is document-changed that makes them stale
 *   hover-changed
 *   comparison-changed
 *   finish-input        see bt_editor_finish_input()
 *   unfinished-changed
 *   message (const char *text)
 *   reveal (const BtBox *box)
 *
 * Properties, which notify: "active-analysis", "tool", "hint", "presenting", and, read-only,
 * "modified", "busy" and "progress". */
#pragma once

#include "doc/change.h"
#include "engine/results.h"

#include <glib-object.h>

#define BT_TYPE_EDITOR (bt_editor_get_type ())
G_DECLARE_FINAL_TYPE (BtEditor, bt_editor, BT, EDITOR, GObject)

/* Starts with an empty document. */
BtEditor *bt_editor_new (void);

/* Abandons the worker for good, when the window closes. */
void bt_editor_close (BtEditor *self);

/* The document. It is never NULL, and during a live edit it is the latest preview. */
BtDocument *bt_editor_get_document (BtEditor *self);

/* Replaces the drawing, forgets the history and the selection, and counts as saved. */
void bt_editor_load (BtEditor *self, BtDocument *document);

/* Makes the document current as one undo step. The label is translated, as in "Move Nodes". A live
 * edit in progress becomes part of this step. The current document again is no step. */
void bt_editor_apply (BtEditor *self, BtDocument *document, const char *label);

/* The same, but a quick run of steps with one label is undone as one: nudges, slider keys. */
void bt_editor_apply_merged (BtEditor *self, BtDocument *document, const char *label);

/* Applies an edit of the selection, or shows the advice, unless NULL, if it changes nothing. With a
 * large selection that happens later, and the editor is busy until then. Both texts are translated
 * and must last. */
void bt_editor_run_command (BtEditor *self, BtSelectionEdit edit, const char *label,
                            const char *advice);

/* A live edit: preview any number of documents, then commit the last as one undo step or cancel
 * back to the base. Both do nothing if there was no preview. */
void bt_editor_preview (BtEditor *self, BtDocument *document);
void bt_editor_commit (BtEditor *self, const char *label);
void bt_editor_cancel (BtEditor *self);
gboolean bt_editor_is_previewing (BtEditor *self);

/* The document without the live edit. */
BtDocument *bt_editor_get_base (BtEditor *self);

/* During a live edit or a command, both only cancel it. The labels are NULL when there is no such
 * step. */
void bt_editor_undo (BtEditor *self);
void bt_editor_redo (BtEditor *self);
const char *bt_editor_get_undo_label (BtEditor *self);
const char *bt_editor_get_redo_label (BtEditor *self);

/* Whether the base differs from the document last marked as saved. NULL marks none. */
gboolean bt_editor_get_modified (BtEditor *self);
void bt_editor_mark_saved (BtEditor *self, BtDocument *document);

/* Never NULL. What an edit removes from the document leaves the selection, and undo brings back the
 * selection of its time. Set the selection after the edit that creates what it names. */
BtSelection *bt_editor_get_selection (BtEditor *self);
void bt_editor_set_selection (BtEditor *self, BtSelection *selection);

/* The latest results, which may be of an earlier document. NULL before the first. */
BtResults *bt_editor_get_results (BtEditor *self);

/* What one analysis last came to, or NULL if there is nothing yet. */
BtOutcome *bt_editor_get_outcome (BtEditor *self, BtId analysis);

/* Whether the analysis or its shapes have changed since that outcome, or there is none. */
gboolean bt_editor_is_stale (BtEditor *self, BtId analysis);

/* Whether the worker has yet to answer the current document, and the share done, in [0, 1]. */
gboolean bt_editor_get_busy (BtEditor *self);
double bt_editor_get_progress (BtEditor *self);

/* Stops the worker. What is unfinished fails as cancelled, until the next edit or recompute. */
void bt_editor_stop (BtEditor *self);
void bt_editor_recompute (BtEditor *self);

/* Lets quick results into the frame that is about to be painted; see bt_engine_catch_up(). */
void bt_editor_catch_up (BtEditor *self);

/* The analysis that the plots show. It follows the selection, and is 0 only if there are none. */
BtId bt_editor_get_active_analysis (BtEditor *self);
void bt_editor_set_active_analysis (BtEditor *self, BtId analysis);

/* A place on a curve that the pointer is at, on the canvas or in a plot. */
typedef struct
{
  BtId analysis; /* the place is on this analysis's result, or, if this is 0, */
  BtId shape;    /* on this shape */
  int path;      /* of the shape, or as bt_outcome_path() counts */
  BtPlace place;
  BtVec point;
  double curvature; /* signed, per millimetre */
} BtHover;

/* NULL for none. The indices may be of an earlier document or result: check them before use. */
const BtHover *bt_editor_get_hover (BtEditor *self);
void bt_editor_set_hover (BtEditor *self, const BtHover *hover);

/* Further results to overlay on the canvas and the plots: an array of BtResult that nobody changes
 * once it is set. The getter never returns NULL; the setter takes NULL for none. */
GPtrArray *bt_editor_get_comparison (BtEditor *self);
void bt_editor_set_comparison (BtEditor *self, GPtrArray *results);

/* The name of the current tool in the tool table, "select" at first. */
const char *bt_editor_get_tool (BtEditor *self);
void bt_editor_set_tool (BtEditor *self, const char *name);

/* Has all input that is under way put into the document, such as a path of the pen. */
void bt_editor_finish_input (BtEditor *self);

/* That input as a shape, which the draft keeps along with the document. NULL for none. */
BtShape *bt_editor_get_unfinished (BtEditor *self);
void bt_editor_set_unfinished (BtEditor *self, BtShape *shape);

/* What the tool can do now, for the status bar. Plain translated text. */
const char *bt_editor_get_hint (BtEditor *self);
void bt_editor_set_hint (BtEditor *self, const char *hint);

/* Full screen, with thick lines and large type. */
gboolean bt_editor_get_presenting (BtEditor *self);
void bt_editor_set_presenting (BtEditor *self, gboolean presenting);

/* Shows plain translated text in a toast. */
void bt_editor_show_message (BtEditor *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Asks the canvas to pan and zoom so that the box fills it. */
void bt_editor_reveal (BtEditor *self, BtBox box);
