/* Snapping points to the grid, to nodes and to centres, and directions to round angles. */
#pragma once

#include "doc/selection.h"

typedef enum
{
  BT_SNAP_NOTHING,
  BT_SNAP_GRID,
  BT_SNAP_NODE,
  BT_SNAP_CENTRE, /* of an arc, or of the box round a closed path */
} BtSnapKind;

typedef struct
{
  double grid; /* its step, or 0 for none */
  gboolean nodes, centres;
  double radius; /* within which nodes and centres attract */

  /* What moves and so can't be a target, or NULL: its points or, if it has none, its shapes. */
  const BtSelection *moving;
} BtSnapTargets;

typedef struct
{
  BtVec point;
  BtSnapKind kind;
} BtSnap;

/* The nearest node or centre of a visible shape within the radius; else the nearest crossing of the
 * grid; else the point itself. */
BtSnap bt_snap (const BtDocument *document, const BtSnapTargets *targets, BtVec point);

/* The nearest multiple of a step. For a step such as 0.1, it is the double that 0.3 reads as. */
double bt_snap_to_step (double value, double step);

/* The nearest multiple of 15°, in radians. */
double bt_snap_angle (double angle);

/* The point nearest to the one given whose direction from the origin is such an angle. Along the
 * axes, the other coordinate is exactly the origin's. */
BtVec bt_snap_direction (BtVec origin, BtVec point);
