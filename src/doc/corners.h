/* Corners between two lines, which are sharp or rounded by an arc that touches both. */
#pragma once

#include "doc/change.h"

typedef struct
{
  BtVec apex;  /* where the lines meet, or would */
  double turn; /* from the first line to the second; positive anticlockwise */
  gboolean rounded;
} BtCorner;

/* Whether a corner begins at that node, where the first of its lines ends. */
gboolean bt_corner_at (const BtPath *path, int node, BtCorner *corner);

/* Rounds the selected corners with that radius, or with the greatest that the lines have room for,
 * and selects the arcs. A rounded corner is selected if its arc is. */
BtChange bt_edit_round_corners (const BtDocument *document, const BtSelection *selection,
                                double radius);
