/* A shape is one or more paths, in millimetres with y up. It is immutable and reference-counted,
 * and safe to share between threads. Its fields are for reading. */
#pragma once

#include "geom/path.h"

/* Names a shape or an analysis through all edits of a document. 0 is none. */
typedef guint BtId;

/* How the two handles of a node move. */
typedef enum
{
  BT_NODE_CORNER,    /* each on its own */
  BT_NODE_SMOOTH,    /* in one line */
  BT_NODE_SYMMETRIC, /* in one line, and equally long */
} BtNodeKind;

/* The names in files, indexed by BtNodeKind and ended by NULL. */
extern const char *const bt_node_kind_names[];

/* A node is smooth if its tangents agree, and else a corner. A tag records that the user asked for
 * more or less. It finds its node by position, so it outlives edits that renumber the nodes, and
 * one that finds no node does no harm. */
typedef struct
{
  BtVec at;
  BtNodeKind kind;
} BtNodeTag;

typedef struct
{
  BtId id;
  const char *name; /* the user's text, valid UTF-8 */
  int n_paths;
  BtPath *const *paths;
  BtFillRule fill_rule;
  gboolean hidden, locked;
  int n_tags;
  const BtNodeTag *tags; /* sorted by bt_shape_new() */
  BtBox hull;            /* computed by bt_shape_new() */
} BtShape;

/* Returns a new shape with the fields of the model, copying the name and the arrays and taking
 * references to the paths. To change a shape, copy its struct, set a field and pass that.
 * A NULL name becomes an empty one. */
BtShape *bt_shape_new (const BtShape *model);
BtShape *bt_shape_ref (BtShape *shape);
void bt_shape_unref (BtShape *shape);

/* An array that unrefs the shapes added to it. */
GPtrArray *bt_shape_array_new (void);

/* Returns a new shape. The map must be invertible. */
BtShape *bt_shape_transform (const BtShape *shape, BtAffine map);

/* The tight box. */
BtBox bt_shape_bounds (const BtShape *shape);

/* The union of that with another box, which is quick where the shape lies within it. */
BtBox bt_shape_extend_bounds (const BtShape *shape, BtBox bounds);

/* Borrowed from the shape, or NULL. */
const BtNodeTag *bt_shape_tag (const BtShape *shape, BtVec at);

/* Whether the user can pick and change it on the canvas. */
static inline gboolean
bt_shape_is_editable (const BtShape *shape)
{
  return !shape->hidden && !shape->locked;
}

/* Whether all fields agree, number for number. */
gboolean bt_shape_equal (const BtShape *a, const BtShape *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtShape, bt_shape_unref)
