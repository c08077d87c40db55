/* Anchors on a run, and the step from proved arcs to pieces of a result. */
#include "approx/arcs/link.h"

#include "approx/measure.h"

/* How far a foot may miss the normal, as a share of the tolerance. It adds to the bound in
 * quadrature, so it costs a hundred-millionth. */
#define FOOT_PRECISION 1e-4

/* Newton's method takes two or three. A poor foot only loosens the bound. */
#define FOOT_STEPS 40

/* A biarc across a gap below this share of a loop's size would be a speck, whatever
 * the tolerance. */
#define LOOP_GAP 1e-3

BtAnchor
bt_anchor_on (const BtTrack *run, double u)
{
  gboolean last = u == run->n_stretches;
  BtFrame frame =
      last && run->closed ? bt_track_frame (run, 0, FALSE) : bt_track_frame (run, u, last);

  return (BtAnchor){ { frame.point, frame.tangent }, u };
}

double
bt_anchor_foot (const BtTrack *run, BtPose pose, double u0, double guess, double u1,
                double tolerance)
{
  double u = guess > u0 && guess < u1 ? guess : (u0 + u1) / 2;

  for (int i = 0; i < FOOT_STEPS; i++)
    {
      BtFrame frame = bt_track_frame (run, u, FALSE);
      double ahead = bt_vec_dot (pose.tangent, bt_vec_sub (frame.point, pose.point));
      double next = u - ahead / (frame.speed * bt_vec_dot (pose.tangent, frame.tangent));

      if (fabs (ahead) <= FOOT_PRECISION * tolerance)
        break;
      *(ahead > 0 ? &u1 : &u0) = u;
      if (!(next > u0 && next < u1))
        next = (u0 + u1) / 2;
      if (!(next > u0 && next < u1))
        break;
      u = next;
    }
  return u;
}

/* Whether the run comes back to where it started, but for a gap such as rounding leaves. */
static gboolean
is_loop (const BtTrack *run, BtAnchor start, BtAnchor end)
{
  BtVec middle = bt_track_point (run, (start.u + end.u) / 2);

  return bt_vec_distance (start.pose.point, end.pose.point)
         < LOOP_GAP * bt_vec_distance (start.pose.point, middle);
}

int
bt_links_join (const BtTrack *run, BtAnchor start, BtAnchor end, double tolerance, BtLink links[2],
               double *bound)
{
  BtBow bows[2];
  BtPose joint = start.pose;
  double u;

  if (bt_poses_share_arc (start.pose, end.pose))
    {
      BtPose pose = start.pose;

      links[0].bow = bt_pose_advance (&pose, end.pose.point);
      links[0].piece = bt_bow_bound (&links[0].bow, run, start.u, end.u);
      *bound = links[0].piece.bound;
      if (*bound <= tolerance)
        return 1;
    }

  *bound = HUGE_VAL;
  if (is_loop (run, start, end) || !bt_biarc (start.pose, end.pose, NULL, bows))
    return 0;

  bt_pose_advance (&joint, bows[0].ends[1]);
  u = bt_anchor_foot (run, joint, start.u, (start.u + end.u) / 2, end.u, tolerance);
  links[0] = (BtLink){ bows[0], bt_bow_bound (&bows[0], run, start.u, u) };
  links[1] = (BtLink){ bows[1], bt_bow_bound (&bows[1], run, u, end.u) };
  *bound = MAX (links[0].piece.bound, links[1].piece.bound);
  return 2;
}

gboolean
bt_links_add (BtFit *fit, const BtTrack *run, const BtLink *links, int n_links, GError **error)
{
  for (int i = 0; i < n_links; i++)
    {
      BtSpan span = bt_bow_span (&links[i].bow);
      BtPiece piece = links[i].piece;

      if (isnan (piece.error))
        {
          piece = bt_measure (run, piece.u0, piece.u1, &span);
          piece.bound = links[i].piece.bound;

          /* A measurement errs upward where the track is finer than its parameter resolves. */
          piece.error = MIN (piece.error, piece.bound);
        }
      bt_fit_add (fit, &span, &piece);
    }
  return bt_fit_proceed (fit, error);
}

int
bt_arcs_order (int degree)
{
  return 3;
}
