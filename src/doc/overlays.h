/* What is drawn on the shapes themselves. A plain value, saved with the document. */
#pragma once

#include <glib.h>

typedef enum
{
  BT_OVERLAY_COMB = 1 << 0,
  BT_OVERLAY_FEATURES = 1 << 1,   /* inflections and curvature extremes */
  BT_OVERLAY_CONTINUITY = 1 << 2, /* G⁰, G¹ or G² at each joint */

  /* Constructions, at the sliding parameter where they need one. */
  BT_OVERLAY_DE_CASTELJAU = 1 << 3, /* de Boor's on a B-spline */
  BT_OVERLAY_BASIS = 1 << 4,
  BT_OVERLAY_OSCULATING_CIRCLE = 1 << 5,
  BT_OVERLAY_EVOLUTE = 1 << 6,
  BT_OVERLAY_CONVOLUTION = 1 << 7,
  BT_OVERLAY_SPEED = 1 << 8,
} BtOverlay;

/* The constructions, and those of them that are made at the sliding point. */
#define BT_OVERLAY_SLIDING                                                                         \
  (BT_OVERLAY_DE_CASTELJAU | BT_OVERLAY_BASIS | BT_OVERLAY_OSCULATING_CIRCLE                       \
   | BT_OVERLAY_CONVOLUTION | BT_OVERLAY_SPEED)
#define BT_OVERLAY_CONSTRUCTIONS (BT_OVERLAY_SLIDING | BT_OVERLAY_EVOLUTE)

/* The names in files and on the command line, indexed by the bits and ended by NULL. */
extern const char *const bt_overlay_names[];

typedef struct
{
  BtOverlay shown;
  double comb_scale;   /* 1 is a length that suits the shape */
  double comb_density; /* 1 is a spacing that suits the view */
  double parameter;    /* in [0, 1] along each path */
  int speed_degree;    /* of the speed's fit, in the range of approx/offsets/speed.h */
} BtOverlays;

#define BT_OVERLAYS_INIT                                                                           \
  {                                                                                                \
    .comb_scale = 1, .comb_density = 1, .parameter = 0.5, .speed_degree = 4                        \
  }

gboolean bt_overlays_equal (const BtOverlays *a, const BtOverlays *b);
