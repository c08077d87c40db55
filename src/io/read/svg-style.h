/* The CSS cascade, for the properties that bear on geometry. */
#pragma once

#include "io/read/svg-tree.h"

typedef enum
{
  BT_CSS_DISPLAY,
  BT_CSS_VISIBILITY,
  BT_CSS_OPACITY,
  BT_CSS_FILL,
  BT_CSS_FILL_RULE,
  BT_CSS_STROKE,
  BT_CSS_FONT_SIZE,
  BT_CSS_TRANSFORM,
  BT_CSS_TRANSFORM_BOX,
  BT_CSS_TRANSFORM_ORIGIN,
  BT_CSS_OVERFLOW,
  BT_CSS_CLIP_PATH,
  BT_CSS_MASK,
  BT_CSS_MARKER,
  BT_CSS_MARKER_START,
  BT_CSS_MARKER_MID,
  BT_CSS_MARKER_END,
  BT_CSS_X,
  BT_CSS_Y,
  BT_CSS_WIDTH,
  BT_CSS_HEIGHT,
  BT_CSS_CX,
  BT_CSS_CY,
  BT_CSS_R,
  BT_CSS_RX,
  BT_CSS_RY,
  BT_CSS_D,
  BT_N_CSS,
} BtCssProperty;

extern const char *const bt_css_names[BT_N_CSS];

/* The value that wins for each property of one element, or NULL where it sets none or inherits.
 * The strings belong to the tree. */
typedef struct
{
  const char *values[BT_N_CSS];
} BtSvgStyle;

typedef struct BtSvgSheet BtSvgSheet;

/* Returns the rules of all the tree's style elements. The tree must outlive them. */
BtSvgSheet *bt_svg_sheet_new (BtSvgTree *tree, BtIntake *intake);
void bt_svg_sheet_free (BtSvgSheet *sheet);

/* From the element's attributes, the rules that match it, and its style attribute. */
BtSvgStyle bt_svg_sheet_cascade (BtSvgSheet *sheet, const BtSvgNode *node);

/* Whether the property is set to that keyword. */
gboolean bt_svg_style_is (const BtSvgStyle *style, BtCssProperty property, const char *keyword);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSvgSheet, bt_svg_sheet_free)
