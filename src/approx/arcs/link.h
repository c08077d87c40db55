/* What the arc methods share: places on a run, and arcs proved against the part between two. */
#pragma once

#include "approx/arcs/bound.h"
#include "approx/fit.h"

/* A pose of the result, and the place on the run that it stands for. */
typedef struct
{
  BtPose pose;
  double u;
} BtAnchor;

/* An arc with what it stands for. */
typedef struct
{
  BtBow bow;
  BtPiece piece;
} BtLink;

/* On the run itself. A closed run ends in the very pose in which it starts. */
BtAnchor bt_anchor_on (const BtTrack *run, double u);

/* Where the normal of a pose meets the run, sought from guess and strictly between u0 and u1 if a
 * number lies there. It is as precise as a fit within the tolerance needs. */
double bt_anchor_foot (const BtTrack *run, BtPose pose, double u0, double guess, double u1,
                       double tolerance);

/* Joins two anchors by one arc if one does and is within the tolerance, else by the biarc with
 * equal chords. Returns the count of links and sets their greatest bound, which is infinite if
 * there is no biarc. */
int bt_links_join (const BtTrack *run, BtAnchor start, BtAnchor end, double tolerance,
                   BtLink links[2], double *bound);

/* Adds the links to the fit, and measures those whose bound gave no error. */
gboolean bt_links_add (BtFit *fit, const BtTrack *run, const BtLink *links, int n_links,
                       GError **error);

/* For the method table. The error of any arc spline falls with the cube of its pieces' length. */
int bt_arcs_order (int degree);
