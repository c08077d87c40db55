/* Circular arcs, given by their ends and their bulge, the tangent of a quarter of the sweep.
 * That form stays exact for flat arcs. An arc span's parameter is proportional to its length. */
#pragma once

#include "geom/span.h"

/* The most conics that bt_arc_to_conics() returns. */
#define BT_MAX_ARC_CONICS 4

/* A rational quadratic with the weights 1, weight, 1. */
typedef struct
{
  BtVec points[3];
  double weights[3];
} BtConic;

static inline double
bt_bulge_of_sweep (double sweep)
{
  return tan (sweep / 4);
}

/* Signed, positive anticlockwise. Zero for a line. */
static inline double
bt_arc_sweep (const BtSpan *arc)
{
  return 4 * atan (arc->bulge);
}

/* Signed like the sweep. Zero for a line. */
double bt_arc_curvature (const BtSpan *arc);

/* These two need a bulge other than zero. */
double bt_arc_radius (const BtSpan *arc);
BtVec bt_arc_centre (const BtSpan *arc);

double bt_arc_length (const BtSpan *arc);
BtJet bt_arc_jet (const BtSpan *arc, double t);

/* The parameter of the nearest point of an arc or a line. */
double bt_arc_nearest (const BtSpan *arc, BtVec point);

/* The bulge of the arc that leaves start in the direction of tangent and reaches end. */
double bt_bulge_from_tangent (BtVec start, BtVec tangent, BtVec end);

/* The bulge of the arc from start through middle to end. */
double bt_bulge_through (BtVec start, BtVec middle, BtVec end);

/* The same curve as conics of at most a quarter turn each; returns their count. */
int bt_arc_to_conics (const BtSpan *arc, BtConic conics[BT_MAX_ARC_CONICS]);
