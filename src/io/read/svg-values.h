/* The values of SVG attributes: lengths, transforms and view boxes. A NULL text is a missing
 * attribute, which leaves the output as it is unless that is said otherwise. */
#pragma once

#include "geom/affine.h"
#include "geom/box.h"

/* What lengths are relative to, in user units. */
typedef struct
{
  double inch;
  double em;
  BtVec viewport;
} BtSvgMetrics;

/* The side of the viewport that a percentage is of. */
typedef enum
{
  BT_SVG_ACROSS,
  BT_SVG_DOWN,
  BT_SVG_DIAGONAL,
} BtSvgAxis;

/* Sets an error that quotes the attribute, and returns FALSE. */
gboolean bt_svg_refuse_value (const char *name, const char *text, GError **error);

/* In user units; "auto" is as good as missing. The name is for the error. */
gboolean bt_svg_length (const char *name, const char *text, const BtSvgMetrics *metrics,
                        BtSvgAxis axis, double *length, GError **error);

/* The millimetres in the length's unit if that is a real one, else 0. */
double bt_svg_real_unit (const char *text);

/* In the syntax of the attribute or of CSS. */
gboolean bt_svg_transform (const char *text, const BtSvgMetrics *metrics, BtAffine *map,
                           GError **error);

gboolean bt_svg_transform_origin (const char *text, const BtSvgMetrics *metrics, BtVec *origin,
                                  GError **error);

/* The box is empty for a missing attribute, and for one without area. */
gboolean bt_svg_view_box (const char *text, BtBox *box, GError **error);

/* The map that fits a view box in a viewport at the origin, as preserveAspectRatio says. */
BtAffine bt_svg_fit_view_box (BtBox view_box, BtVec viewport, const char *aspect);
