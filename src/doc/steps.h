/* Going through a document's lesson. */
#pragma once

#include "doc/document.h"

/* The step that the document is at, borrowed; NULL without a lesson. */
const BtStep *bt_document_step (const BtDocument *document);

/* Returns a new document at that step of its lesson. The curves stay as the reader left them, and
 * so do the shapes and analyses that no step names. */
BtDocument *bt_edit_go_to_step (const BtDocument *document, int index);

/* The first shape of the current step, borrowed; NULL if there is none or it has been deleted. */
BtShape *bt_step_subject (const BtDocument *document);
