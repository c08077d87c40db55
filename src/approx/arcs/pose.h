/* Arcs that continue one another. All values belong to the caller. */
#pragma once

#include "geom/arc.h"

/* A turn, in radians, that counts as no kink: far below what a machine or a checker notices, and
 * far above what rounding does to an arc of ordinary length. */
#define BT_NO_KINK 1e-8

/* A point with a unit direction of travel. */
typedef struct
{
  BtVec point, tangent;
} BtPose;

/* An arc or a line that holds its own ends. */
typedef struct
{
  BtVec ends[2];
  double bulge;
} BtBow;

/* A view of the bow. */
static inline BtSpan
bt_bow_span (const BtBow *bow)
{
  return (BtSpan){ .degree = 1, .points = bow->ends, .bulge = bow->bulge };
}

static inline BtPose
bt_pose_reverse (BtPose pose)
{
  return (BtPose){ pose.point, bt_vec_scale (pose.tangent, -1) };
}

/* The signed curvature of the arc that leaves the pose and reaches another point. */
static inline double
bt_pose_curvature_to (BtPose pose, BtVec point)
{
  BtVec chord = bt_vec_sub (point, pose.point);

  return 2 * bt_vec_cross (pose.tangent, chord) / bt_vec_dot (chord, chord);
}

/* The pose on the circle of that curvature through a pose, at the foot of a point. The centre is
 * never formed, so flat circles and lines are as exact as any. */
static inline BtPose
bt_pose_project (BtPose pose, double curvature, BtVec point)
{
  BtVec offset = bt_vec_sub (point, pose.point);
  BtVec left = bt_vec_left (pose.tangent);
  BtVec normal = bt_vec_step (left, offset, -curvature);
  double length = bt_vec_length (normal);
  double power = 2 * bt_vec_dot (left, offset) - curvature * bt_vec_dot (offset, offset);

  if (length == 0)
    return pose;

  normal = bt_vec_scale (normal, 1 / length);
  return (BtPose){ bt_vec_step (point, normal, -power / (1 + length)), { normal.y, -normal.x } };
}

/* Returns the arc that leaves the pose and reaches end, and moves the pose to its end. */
BtBow bt_pose_advance (BtPose *pose, BtVec end);

/* Whether one arc of less than half a turn joins two poses without a kink. */
gboolean bt_poses_share_arc (BtPose start, BtPose end);

/* The circle on which the joints of all biarcs between two poses lie, as the pose in which it
 * leaves start and its curvature. The two points must differ. */
BtPose bt_biarc_locus (BtPose start, BtPose end, double *curvature);

/* The biarc whose joint is nearest to a point, or has equal chords if near is NULL. Returns FALSE
 * where there is none, as between poses at one place. */
gboolean bt_biarc (BtPose start, BtPose end, const BtVec *near, BtBow bows[2]);
