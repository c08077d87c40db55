/* A shape is one or more paths, in millimetres with y up. It is immutable and reference-counted,
 * and safe to share between threads. Its fields are for reading. */
#pragma once

#include "geom/path.h"

/* Names a shape or an analysis through all edits of a document. 0 is none. */
typedef guint BtId;

typedef struct
{
  BtId id;
  const char *name; /* the user's text, valid UTF-8 */
  int n_paths;
  BtPath *const *paths;
  BtFillRule fill_rule;
  gboolean hidden, locked;
  BtBox hull; /* computed by bt_shape_new() */
} BtShape;

/* Returns a new shape with the fields of the model, copying the name and the array and taking
 * references to the paths. To change a shape, copy its struct, set a field and pass that. */
BtShape *bt_shape_new (const BtShape *model);
BtShape *bt_shape_ref (BtShape *shape);
void bt_shape_unref (BtShape *shape);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtShape, bt_shape_unref)
