/* A document is an immutable, reference-counted value that shares its unchanged shapes and
 * analyses with the one it was made from. Its fields are for reading. */
#pragma once

#include "doc/analysis.h"
#include "doc/lesson.h"
#include "doc/overlays.h"
#include "doc/units.h"

typedef struct
{
  int n_shapes;
  BtShape *const *shapes;
  int n_analyses;
  BtAnalysis *const *analyses;
  BtUnit unit; /* for display */
  BtOverlays overlays;
  BtId next_id;     /* above every id in use */
  BtLesson *lesson; /* or NULL */
  int step;         /* the index of the lesson's current one */
} BtDocument;

/* Returns a new document with the fields of the model, copying the arrays and taking references.
 * A NULL model gives an empty document. next_id is raised above the ids in use. */
BtDocument *bt_document_new (const BtDocument *model);
BtDocument *bt_document_ref (BtDocument *document);
void bt_document_unref (BtDocument *document);

/* Like bt_document_new(), but quicker, for a model whose shapes have the same ids in the same
 * order as the document's. */
BtDocument *bt_document_revise (const BtDocument *document, const BtDocument *model);

/* Borrowed from the document, or NULL. A shape is found in constant time. */
BtShape *bt_document_shape (const BtDocument *document, BtId id);
BtAnalysis *bt_document_analysis (const BtDocument *document, BtId id);

/* The position in the array of shapes, or -1. Constant time. */
int bt_document_shape_index (const BtDocument *document, BtId id);

/* Whether the comb is on, for the shapes or for any result. */
gboolean bt_document_shows_comb (const BtDocument *document);

/* Whether all that is saved agrees, number for number. next_id is left out. */
gboolean bt_document_equal (const BtDocument *a, const BtDocument *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtDocument, bt_document_unref)
