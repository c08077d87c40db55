/* The real boundary of the region that closed paths fill. */
#pragma once

#include "approx/settings.h"
#include "approx/trim/strand.h"

/* A path to be offset. */
typedef struct
{
  BtPath path; /* a view for tracing, which has spans but need have no segments */
  int source;
  int side;     /* of a loop: 1 if the region is on its left, -1 if on its right; 0 if open */
  double slack; /* how far it may be from the ideal boundary */
} BtOutline;

/* Appends the loops of the boundary of the sources listed in `members` to a GArray of BtOutline.
 * They may touch in points, but don't cross. They point into the sources and the arena. */
gboolean bt_find_boundary (const BtSource *sources, const int *members, int n_members,
                           const BtPrecision *precision, BtArena *arena, GArray *outlines,
                           GError **error);
