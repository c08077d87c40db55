/* What an edit of the selection comes to: a document, and what is selected in it. */
#pragma once

#include "doc/selection.h"

/* Both belong to the caller. Where an edit finds nothing to do, the document equals the old one. */
typedef struct
{
  BtDocument *document;
  BtSelection *selection;
} BtChange;

typedef BtChange (*BtSelectionEdit) (const BtDocument *document, const BtSelection *selection);

static inline BtChange
bt_change_nothing (const BtDocument *document, const BtSelection *selection)
{
  return (BtChange){ bt_document_revise (document, document),
                     bt_selection_prune (selection, document) };
}

static inline void
bt_change_clear (BtChange *change)
{
  g_clear_pointer (&change->document, bt_document_unref);
  g_clear_pointer (&change->selection, bt_selection_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtChange, bt_change_clear)
