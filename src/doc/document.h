/* A document is an immutable, reference-counted value that shares its unchanged shapes and
 * analyses with the one it was made from. Its fields are for reading. */
#pragma once

#include "doc/analysis.h"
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
  BtId next_id; /* above every id in use */
} BtDocument;

/* Returns a new document with the fields of the model, copying the arrays and taking references.
 * A NULL model gives an empty document. */
BtDocument *bt_document_new (const BtDocument *model);
BtDocument *bt_document_ref (BtDocument *document);
void bt_document_unref (BtDocument *document);

/* Borrowed from the document, or NULL. Constant time. */
BtShape *bt_document_shape (const BtDocument *document, BtId id);
BtAnalysis *bt_document_analysis (const BtDocument *document, BtId id);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtDocument, bt_document_unref)
