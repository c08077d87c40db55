/* The elements of an SVG file that draw something, with their styles and references resolved.
 * An element that is used many times is there once, so a scene is about as large as its file. */
#pragma once

#include "io/read/svg-style.h"
#include "io/read/svg-values.h"

typedef enum
{
  BT_SVG_GROUP,
  BT_SVG_VIEWPORT, /* svg or symbol */
  BT_SVG_USE,
  BT_SVG_SHAPE,
  BT_SVG_SKIPPED, /* to be counted */
} BtSvgRole;

typedef struct BtSvgElement BtSvgElement;

struct BtSvgElement
{
  const BtSvgNode *node;
  BtSvgRole role;
  BtSvgStyle style;
  BtExtent extent;
  gboolean resolved;

  int n_children; /* a use has one, its target */
  BtSvgElement **children;

  GPtrArray *outline; /* of a shape without lengths */

  BtNote note; /* of what is skipped */
  int count;
};

typedef struct BtSvgScene BtSvgScene;

/* Returns a new scene, which borrows the tree. Fails for references that run in a circle, and for
 * a scene that would pass a limit if it were drawn. */
BtSvgScene *bt_svg_scene_new (BtSvgTree *tree, BtIntake *intake, GError **error);
void bt_svg_scene_free (BtSvgScene *scene);

const BtSvgElement *bt_svg_scene_root (const BtSvgScene *scene);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSvgScene, bt_svg_scene_free)
