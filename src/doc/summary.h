/* The numbers of a selection that can be typed. A plain value. */
#pragma once

#include "doc/points.h"

typedef struct
{
  /* Of the selected points or, if there are none, of the shapes; empty if none can be edited. */
  BtBox box;

  /* The centre of a single circle, and else the lower left corner of the box. */
  BtVec anchor;
  gboolean is_circle;

  /* Of the first selected point. The kind is that of a node. */
  BtRole role;
  BtNodeKind kind;

  double weight; /* of the first point that has one, or NAN */

  /* Of that circle or the first selected arc; else 0 for a sharp corner between lines, or NAN. */
  double radius;
  gboolean is_corner; /* the radius is that of a corner, as in doc/corners.h */
} BtSummary;

BtSummary bt_summarise (const BtDocument *document, const BtSelection *selection);
