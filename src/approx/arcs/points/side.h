/* The steps from a list of points to a path: corners cut the list into sides, a smoothing spline
 * gives each side a guide, and cubics or arcs follow the guide. */
#pragma once

#include "approx/arcs/pose.h"
#include "geom/builder.h"

/* A point of the list, which stands for its close neighbours too. */
typedef struct
{
  BtVec point;
  double radius; /* the tolerance, less the distance of those neighbours */
} BtNode;

/* A node at which one side ends and the next begins. */
typedef struct
{
  int node;
  BtVec tangent; /* zero at a corner; else that of a straight side, which its neighbour shares */
} BtBreak;

/* A disc that the result must touch, with a pose on a smooth curve that does. */
typedef struct
{
  BtVec target;
  double radius;
  BtPose pose;
  double s; /* about the arc length; ascends */
} BtLead;

/* Leads in a row, as a view. A side may choose its direction at a free end. */
typedef struct
{
  const BtLead *leads;
  int n_leads;
  gboolean free_start, free_end;
} BtListSide;

/* Returns a new array of BtBreak in ascending order, with both ends of an open list. It is empty
 * for a smooth loop. There are at least two nodes. */
GArray *bt_nodes_breaks (const BtNode *nodes, int n_nodes, gboolean closed, double tolerance);

/* Returns a new array of BtLead for the nodes from one break to another, whose index may wrap
 * round. The first and the last lead are at those nodes. A loop is smooth across its ends. */
GArray *bt_nodes_guide (const BtNode *nodes, int n_nodes, BtBreak start, BtBreak end, gboolean loop,
                        double tolerance);

/* The handle length with which a cubic between two poses comes closest to a circular arc. */
double bt_round_handle (BtPose start, BtPose end);

/* Whether one arc or line touches all discs of the side, in their order. */
gboolean bt_side_follows (const BtListSide *side, const BtBow *bow);

/* These draw the side from the builder's current point, which is its first lead. */
void bt_side_draw_cubics (const BtListSide *side, BtBuilder *builder);
void bt_side_draw_arcs (const BtListSide *side, BtBuilder *builder);
