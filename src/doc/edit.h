/* The basic edits. Each returns a new document and leaves the one given as it is; none takes over
 * an argument. Ids that aren't in the document are ignored.
 *
 * Whatever is added gets fresh ids in order, from document->next_id on. */
#pragma once

#include "doc/document.h"

/* Adds shapes like the models on top. A model may be a plain struct. */
BtDocument *bt_edit_add_shape (const BtDocument *document, const BtShape *model);
BtDocument *bt_edit_add_shapes (const BtDocument *document, BtShape *const *models, int n_models);

/* Puts a shape like the model, which may be a plain struct, in the place of the one with its id. */
BtDocument *bt_edit_replace_shape (const BtDocument *document, const BtShape *model);

/* Puts the shapes themselves in the places of those with their ids. */
BtDocument *bt_edit_replace_shapes (const BtDocument *document, BtShape *const *shapes,
                                    int n_shapes);

/* Also takes them out of their analyses, and removes the analyses that lose their last shape. */
BtDocument *bt_edit_remove_shapes (const BtDocument *document, const BtId *ids, int n_ids);

/* The models may be plain structs. */
BtDocument *bt_edit_add_analysis (const BtDocument *document, const BtAnalysis *model);
BtDocument *bt_edit_replace_analysis (const BtDocument *document, const BtAnalysis *model);
BtDocument *bt_edit_remove_analysis (const BtDocument *document, BtId id);

BtDocument *bt_edit_set_overlays (const BtDocument *document, BtOverlays overlays);
BtDocument *bt_edit_set_unit (const BtDocument *document, BtUnit unit);

/* Adds the other document's shapes, and then its analyses, attached to those copies. */
BtDocument *bt_edit_append (const BtDocument *document, const BtDocument *other);

/* Puts the suffix after the name of each shape that shares it with a shape of the
 * other document. */
BtDocument *bt_edit_tell_names_apart (const BtDocument *document, const BtDocument *other,
                                      const char *suffix);

/* Returns a new name that no shape has: the stem and a number, as in "Path 3". */
char *bt_document_fresh_name (const BtDocument *document, const char *stem);
