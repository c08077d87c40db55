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

typedef struct
{
  BtOverlay shown;
  double comb_scale;   /* 1 is a length that suits the shape */
  double comb_density; /* 1 is a spacing that suits the view */
  double parameter;    /* in [0, 1] along each path */
} BtOverlays;
