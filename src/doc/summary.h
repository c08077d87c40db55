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
  double radius; /* of that circle or the first selected arc, or NAN */
} BtSummary;

BtSummary bt_summarise (const BtDocument *document, const BtSelection *selection);
