/* The names and the comparison of overlays. */
#include "doc/overlays.h"

const char *const bt_overlay_names[] = {
  "comb",    "features",    "continuity", "de_casteljau", "basis", "osculating_circle",
  "evolute", "convolution", "speed",      NULL,
};

gboolean
bt_overlays_equal (const BtOverlays *a, const BtOverlays *b)
{
  return a->shown == b->shown && a->comb_scale == b->comb_scale
         && a->comb_density == b->comb_density && a->parameter == b->parameter
         && a->speed_degree == b->speed_degree;
}
