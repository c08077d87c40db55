/* An SVG file as a tree of elements. Everything in it belongs to the tree. */
#pragma once

#include "geom/arena.h"
#include "io/read/intake.h"

typedef struct
{
  const char *name; /* with its prefix, which is the usual one for Inkscape and XLink */
  const char *value;
} BtSvgAttribute;

typedef struct BtSvgNode BtSvgNode;

struct BtSvgNode
{
  const char *name;
  int index; /* in the order of the file */
  int line;
  int n_attributes;
  const BtSvgAttribute *attributes;
  const char *text; /* of a style or a title, else NULL */
  BtSvgNode *parent, *first_child, *previous, *next;
};

/* Elements of other namespaces are left out, with all that they hold. */
typedef struct
{
  BtSvgNode *root;
  int n_nodes;
  GPtrArray *sheets; /* the style elements */
  GHashTable *ids;   /* the first node with each id */
  GString *remarks;  /* the comments before the first drawn element, and the root's namespaces */
  BtArena *arena;
} BtSvgTree;

/* Returns a new tree. The bytes may be compressed, and in any encoding that they declare. */
BtSvgTree *bt_svg_tree_parse (GBytes *bytes, BtIntake *intake, GError **error);
void bt_svg_tree_free (BtSvgTree *tree);

/* NULL if the node has none of that name. */
const char *bt_svg_attribute (const BtSvgNode *node, const char *name);

static inline gboolean
bt_svg_is (const BtSvgNode *node, const char *name)
{
  return strcmp (node->name, name) == 0;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSvgTree, bt_svg_tree_free)
