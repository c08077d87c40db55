/* Edits of the selected shapes as wholes. They leave hidden and locked shapes as they are. */
#pragma once

#include "doc/change.h"

/* The tight box of the selected shapes that can be edited. */
BtBox bt_selection_bounds (const BtSelection *selection, const BtDocument *document);

/* The rotation by an angle, exact where that is a number of right angles but for rounding. */
BtAffine bt_turning (double angle);

/* Returns a new document. The map must be invertible. */
BtDocument *bt_edit_transform (const BtDocument *document, const BtSelection *selection,
                               BtAffine map);

/* Flips and quarter turns, about the middle of the selection. */
BtChange bt_edit_flip_horizontally (const BtDocument *document, const BtSelection *selection);
BtChange bt_edit_flip_vertically (const BtDocument *document, const BtSelection *selection);
BtChange bt_edit_turn_left (const BtDocument *document, const BtSelection *selection);
BtChange bt_edit_turn_right (const BtDocument *document, const BtSelection *selection);

BtChange bt_edit_delete_shapes (const BtDocument *document, const BtSelection *selection);

/* The copies lie on the originals, belong to the same analyses, and are selected. */
BtChange bt_edit_duplicate (const BtDocument *document, const BtSelection *selection);

/* Returns a new document of just the selected shapes, all of them visible and unlocked. */
BtDocument *bt_edit_copy (const BtDocument *document, const BtSelection *selection);

/* Adds and selects the shapes of another document, with their middle at a point unless that is
 * NULL. */
BtChange bt_edit_paste (const BtDocument *document, const BtDocument *shapes, const BtVec *middle);

/* Makes one shape of all, with the name and the fill rule of the lowest and the analyses of any. */
BtChange bt_edit_combine (const BtDocument *document, const BtSelection *selection);

/* Makes a shape of each path, with the analyses that it had. */
BtChange bt_edit_break_apart (const BtDocument *document, const BtSelection *selection);

/* Adds a shape of the paths, such as those of a result, and selects it. There is at least one. */
BtChange bt_edit_add_paths (const BtDocument *document, BtPath *const *paths, int n_paths,
                            const char *name);
