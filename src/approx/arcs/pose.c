/* Arcs and biarcs between poses, with their tangents true to the coordinates as stored. */
#include "approx/arcs/pose.h"

#include <float.h>

/* A bulge that is nothing but the rounding of a line's direction. */
#define FLAT_BULGE (16 * DBL_EPSILON)

/* How many neighbouring joints a tiny biarc tries. The best of n has 1 / n of the usual kink. */
#define JOINT_TRIES 4096

/* All those tries together slide it by this share of the shorter chord, where doubles are fine
 * enough, and never by more than the second. */
#define JOINT_SLIDE (1.0 / 4096)
#define MOST_JOINT_SLIDE 0.25

/* The direction in which an arc that starts along tangent ends: the mirror image in its chord. */
static BtVec
mirror (BtVec tangent, BtVec chord)
{
  double along = 2 * bt_vec_dot (tangent, chord) / bt_vec_dot (chord, chord);

  return bt_vec_unit (bt_vec_sub (bt_vec_scale (chord, along), tangent));
}

BtBow
bt_pose_advance (BtPose *pose, BtVec end)
{
  BtBow bow = { { pose->point, end }, bt_bulge_from_tangent (pose->point, pose->tangent, end) };

  if (fabs (bow.bulge) < FLAT_BULGE)
    bow.bulge = 0;
  *pose = (BtPose){ end, mirror (pose->tangent, bt_vec_sub (end, pose->point)) };
  return bow;
}

gboolean
bt_poses_share_arc (BtPose start, BtPose end)
{
  BtVec arrival = mirror (start.tangent, bt_vec_sub (end.point, start.point));

  return bt_vec_dot (start.tangent, bt_vec_sub (end.point, start.point)) > 0
         && bt_vec_distance (arrival, end.tangent) <= BT_NO_KINK;
}

/* The locus turns by as much as every biarc does. */
static double
locus_sweep (BtPose start, BtPose end)
{
  BtVec chord = bt_vec_sub (end.point, start.point);

  return bt_vec_angle (start.tangent, chord) + bt_vec_angle (chord, end.tangent);
}

BtPose
bt_biarc_locus (BtPose start, BtPose end, double *curvature)
{
  BtVec chord = bt_vec_unit (bt_vec_sub (end.point, start.point));
  BtPose locus = { start.point,
                   bt_vec_rotate (chord, bt_vec_polar (1, -locus_sweep (start, end) / 2)) };

  *curvature = bt_pose_curvature_to (locus, end.point);
  return locus;
}

static double
kink_at (BtPose start, BtVec joint, BtPose end)
{
  return bt_vec_distance (mirror (start.tangent, bt_vec_sub (joint, start.point)),
                          mirror (end.tangent, bt_vec_sub (end.point, joint)));
}

/* Rounding moves a joint off its locus, which kinks arcs that are tiny beside their coordinates.
 * Slides the joint along the locus to a representable point that lies closer to it. */
static BtVec
settle_joint (BtPose start, BtPose joint, BtPose end)
{
  double room =
      MIN (bt_vec_distance (start.point, joint.point), bt_vec_distance (joint.point, end.point));
  double stride = JOINT_SLIDE * room / JOINT_TRIES;
  double least = kink_at (start, joint.point, end);
  BtVec best = joint.point;
  BtPose locus;
  double curvature;

  if (!(least > BT_NO_KINK))
    return best;

  locus = bt_biarc_locus (start, end, &curvature);
  locus.point = bt_vec (0, 0);
  stride = MAX (stride, DBL_EPSILON * bt_vec_length (joint.point));
  for (int i = 1; i < JOINT_TRIES && least > BT_NO_KINK && i * stride < MOST_JOINT_SLIDE * room;
       i++)
    {
      BtVec near = bt_vec_step (bt_vec_sub (joint.point, start.point), joint.tangent, i * stride);
      BtVec point = bt_vec_add (start.point, bt_pose_project (locus, curvature, near).point);
      double kink = kink_at (start, point, end);

      if (kink < least)
        {
          least = kink;
          best = point;
        }
    }
  return best;
}

gboolean
bt_biarc (BtPose start, BtPose end, const BtVec *near, BtBow bows[2])
{
  BtVec chord = bt_vec_sub (end.point, start.point);
  BtPose joint;
  BtPose back = bt_pose_reverse (end);

  if (bt_vec_equal (start.point, end.point))
    return FALSE;

  if (near)
    {
      double curvature;
      BtPose locus = bt_biarc_locus (start, end, &curvature);

      joint = bt_pose_project (locus, curvature, *near);
    }
  else
    {
      joint.point = bt_vec_step (bt_vec_lerp (start.point, end.point, 0.5), bt_vec_left (chord),
                                 -bt_bulge_of_sweep (locus_sweep (start, end)) / 2);
      joint.tangent = bt_vec_unit (chord);
    }
  if (bt_vec_equal (joint.point, start.point) || bt_vec_equal (joint.point, end.point))
    return FALSE;

  joint.point = settle_joint (start, joint, end);
  bows[0] = bt_pose_advance (&start, joint.point);
  bows[1] = (BtBow){ { joint.point, end.point }, 0 - bt_pose_advance (&back, joint.point).bulge };
  return isfinite (bows[0].bulge) && isfinite (bows[1].bulge);
}
