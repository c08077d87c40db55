/* The margins that the damage and the cost of a scene both allow for. */
#include "render/overhang.h"

#include "render/comb.h"
#include "render/shape-marks.h"

double
bt_overhang_of_comb (const BtScene *scene, const BtPainter *painter, const BtPath *path)
{
  const BtOverlays *overlays = &scene->document->overlays;

  return overlays->shown & BT_OVERLAY_COMB ? bt_comb_of (painter, path, overlays).reach : 0;
}

double
bt_overhang_of_marks (const BtScene *scene)
{
  gboolean marked =
      scene->open_ends
      || (scene->document->overlays.shown & (BT_OVERLAY_FEATURES | BT_OVERLAY_CONTINUITY));

  return marked ? BT_SHAPE_MARK_MARGIN : 2 * BT_LINE_CURVE;
}
