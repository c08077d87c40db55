/* Cuts a span of the source into regular parts, which have a direction everywhere. */
#pragma once

#include "geom/arena.h"
#include "geom/span.h"

typedef struct
{
  BtSpan span;
  BtSpan heading; /* as in a BtStretch */

  gboolean after_cusp; /* inside its span */
  int turn;            /* the sign of the half turn made at that cusp, or 0 if either will do */
} BtRegular;

/* Appends the parts to a GArray of BtRegular. They live in the arena or point into the span.
 * Control points closer than `noise` count as equal; a straight Bézier curve becomes lines, and a
 * point becomes nothing. A handle that is all but retracted is retracted, if that moves it by at
 * most `leeway`. Returns how far one was moved. */
double bt_regular_parts (const BtSpan *span, double noise, double leeway, BtArena *arena,
                         GArray *parts);

/* The unit direction at the start or the end. */
BtVec bt_regular_direction (const BtRegular *part, gboolean at_end);
