/* Finds a tangent-continuous chain of few arcs through a row of discs. */
#pragma once

#include "approx/arcs/pose.h"

/* A disc that the chain must touch. */
typedef struct
{
  BtVec centre;
  double radius;
  double u; /* the caller's own parameter */
} BtGate;

/* Where two arcs of the chain meet, with the parameter interpolated between the gates there. */
typedef struct
{
  BtVec point;
  double u;
} BtWaypoint;

/* Scratch memory, reused from one search to the next. */
typedef struct BtCorridor BtCorridor;

BtCorridor *bt_corridor_new (void);
void bt_corridor_free (BtCorridor *corridor);

/* Searches for a chain of at least two arcs from start, at the first gate, to end, at the last.
 * Nothing is known of the chain between gates. Returns its joints, which belong to the corridor
 * and last until the next search, or NULL with the index of the gate that it couldn't get past. */
const BtWaypoint *bt_corridor_search (BtCorridor *corridor, const BtGate *gates, int n_gates,
                                      BtPose start, BtPose end, int *n_joints, int *stuck);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtCorridor, bt_corridor_free)
