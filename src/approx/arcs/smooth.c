/* The method `smooth` and the offset `arcs`: a tangent-continuous spline of few arcs.
 *
 * A run is fitted in legs, between anchors on the curve. For each, gates are placed along the
 * curve, the corridor search finds a chain through them, and every arc is then proved against the
 * curve itself. The search only proposes. Where an arc fails, the gates there are tightened and the
 * search resumes; where that doesn't help the leg is split, down to single biarcs. */
#include <glib/gi18n.h>

#include "approx/arcs/gates.h"
#include "approx/arcs/link.h"
#include "approx/theory.h"

/* The arcs in a leg. Each anchor costs about one arc, and a longer leg more to search again. */
#define LEG_ARCS 128

/* A plain biarc is tried in place of a chain of up to this many arcs. */
#define MAX_PLAIN_RIVAL 3

/* How often the gates may be tightened without getting any farther. */
#define MAX_RETRIES 3

/* A leg that starts at a sharp tip first turns on this radius, as a share of the tolerance: large
 * enough to be cut, and small enough for the bound about an arc's middle to hold. */
#define HOOK_RADIUS 0.33

/* The cosine of the angle between an anchor's tangent and the way ahead that calls for a hook. */
#define HOOK_COSINE 0.8

/* The way ahead is that to the first gate this many tolerances away. In a leg shorter than
 * that, the hook shrinks to match. */
#define HOOK_SIGHT 2.0

typedef struct
{
  BtFit *fit;
  const BtTrack *run;
  BtCorridor *corridor;
  GArray *gates; /* BtGate, of the current leg */
  GArray *links; /* BtLink, proved so far for the current leg */
  GArray *stops;
} Smoother;

static const BtGate *
gate_at (const Smoother *smoother, int index)
{
  return &g_array_index (smoother->gates, BtGate, index);
}

/* The first gate from an index on, going by step, that is more than a distance from a point; or the
 * last one there is. */
static int
gate_beyond (const Smoother *smoother, int index, int step, BtVec point, double distance)
{
  while (index + step >= 0 && index + step < (int) smoother->gates->len
         && bt_vec_distance (gate_at (smoother, index)->centre, point) <= distance)
    index += step;
  return index;
}

/* Appends the arc from an anchor to a waypoint that lies before limit, if it is within the
 * tolerance, and moves the anchor to its end. */
static gboolean
append_arc (Smoother *smoother, BtAnchor *anchor, BtWaypoint to, double limit)
{
  double tolerance = smoother->fit->tolerance;
  BtAnchor end = *anchor;
  BtLink link = { .bow = bt_pose_advance (&end.pose, to.point) };

  end.u = bt_anchor_foot (smoother->run, end.pose, anchor->u, to.u, limit, tolerance);
  link.piece = bt_bow_bound (&link.bow, smoother->run, anchor->u, end.u);
  if (!(link.piece.bound <= tolerance))
    return FALSE;

  g_array_append_val (smoother->links, link);
  *anchor = end;
  return TRUE;
}

/* The first gate, going by step from that end of the leg, that is out of a hook's sight of a point;
 * or else the farthest. */
static const BtGate *
gate_in_sight (const Smoother *smoother, BtVec point, int step)
{
  int count = (int) smoother->gates->len;
  const BtGate *best = gate_at (smoother, step > 0 ? 0 : count - 1);
  const BtGate *gate = best;
  double farthest = 0;

  for (int i = 1; i < count && farthest <= HOOK_SIGHT * smoother->fit->tolerance; i++)
    {
      gate += step;
      if (bt_vec_distance (gate->centre, point) > farthest)
        {
          farthest = bt_vec_distance (gate->centre, point);
          best = gate;
        }
    }
  return best;
}

/* At the tip of a turn far tighter than the tolerance, the curve's tangent says nothing of where it
 * goes. Returns whether a pose that looks along the gates, by step, must first turn on a small arc,
 * and sets where that ends. */
static gboolean
needs_hook (const Smoother *smoother, BtPose pose, int step, BtWaypoint *end)
{
  double tolerance = smoother->fit->tolerance;
  const BtGate *ahead = gate_in_sight (smoother, pose.point, step);
  BtVec way = bt_vec_sub (ahead->centre, pose.point);
  BtVec direction = bt_vec_unit (way);
  double radius = copysign (HOOK_RADIUS * MIN (tolerance, bt_vec_length (way) / HOOK_SIGHT),
                            bt_vec_cross (pose.tangent, way));

  end->point = bt_vec_step (pose.point, bt_vec_left (bt_vec_sub (pose.tangent, direction)), radius);
  end->u = ahead->u;
  return radius != 0 && bt_vec_dot (pose.tangent, direction) < HOOK_COSINE;
}

/* Sets the hook that a leg needs at its end, if any, and moves the end back to its start. */
static gboolean
hook_end (Smoother *smoother, double u0, BtAnchor *end, BtLink *hook)
{
  double tolerance = smoother->fit->tolerance;
  BtPose pose = bt_pose_reverse (end->pose);
  BtWaypoint from;
  double bulge, u;

  if (!needs_hook (smoother, pose, -1, &from))
    return FALSE;

  bulge = bt_pose_advance (&pose, from.point).bulge;
  pose = bt_pose_reverse (pose);
  u = bt_anchor_foot (smoother->run, pose, MAX (from.u, u0), NAN, end->u, tolerance);
  hook->bow = (BtBow){ { from.point, end->pose.point }, -bulge };
  hook->piece = bt_bow_bound (&hook->bow, smoother->run, u, end->u);
  if (!(hook->piece.bound <= tolerance && u > u0))
    return FALSE;

  *end = (BtAnchor){ pose, u };
  return TRUE;
}

/* Proves a chain arc by arc, moving the anchor along. On a failure, sets the u up to which the
 * failed arc went. */
static gboolean
prove_chain (Smoother *smoother, BtAnchor *anchor, const BtWaypoint *joints, int n_joints,
             BtAnchor end, double *failed)
{
  BtWaypoint last = joints[n_joints - 1];
  BtBow bows[2];
  BtLink link;

  for (int i = 0; i < n_joints - 1; i++)
    {
      *failed = joints[i].u;
      if (!append_arc (smoother, anchor, joints[i], joints[i + 1].u))
        return FALSE;
    }

  *failed = last.u;
  if (!bt_biarc (anchor->pose, end.pose, &last.point, bows)
      || !append_arc (smoother, anchor, (BtWaypoint){ bows[0].ends[1], last.u }, end.u))
    return FALSE;

  *failed = end.u;
  link = (BtLink){ bows[1], bt_bow_bound (&bows[1], smoother->run, anchor->u, end.u) };
  if (!(link.piece.bound <= smoother->fit->tolerance))
    return FALSE;
  g_array_append_val (smoother->links, link);
  return TRUE;
}

/* Takes back the latest link, whose end was chosen to suit an arc that then failed. */
static void
step_back (Smoother *smoother, BtAnchor *anchor)
{
  const BtLink *link = &g_array_index (smoother->links, BtLink, smoother->links->len - 1);
  BtPose back = bt_pose_reverse (anchor->pose);

  bt_pose_advance (&back, link->bow.ends[0]);
  *anchor = (BtAnchor){ bt_pose_reverse (back), link->piece.u0 };
  g_array_set_size (smoother->links, smoother->links->len - 1);
}

/* Appends a proved chain between two anchors, or sets the gate at which that failed. */
static gboolean
search_chain (Smoother *smoother, BtAnchor anchor, BtAnchor end, int *stuck)
{
  double farthest = anchor.u;
  guint n_fixed = smoother->links->len;

  for (int retries = 0; retries <= MAX_RETRIES; retries++)
    {
      int last = MIN (bt_gates_find (smoother->gates, end.u) + 1, (int) smoother->gates->len - 1);
      int first = MIN (bt_gates_find (smoother->gates, anchor.u), last - 1);
      int n_joints;
      const BtWaypoint *joints =
          bt_corridor_search (smoother->corridor, gate_at (smoother, first), last - first + 1,
                              anchor.pose, end.pose, &n_joints, stuck);
      double failed;

      if (!joints)
        {
          *stuck += first;
          return FALSE;
        }
      if (prove_chain (smoother, &anchor, joints, n_joints, end, &failed))
        return TRUE;

      if (anchor.u > farthest)
        {
          retries = 0;
          farthest = failed;
        }
      bt_gates_tighten (smoother->gates, smoother->run, anchor.u, failed);
      *stuck = bt_gates_find (smoother->gates, (anchor.u + failed) / 2);
      if (smoother->links->len > n_fixed)
        step_back (smoother, &anchor);
    }
  return FALSE;
}

/* Appends the shorter of a searched chain and a plain biarc or arc. The search never proposes a
 * single arc, and sees nothing of a curve that lies inside one gate. */
static gboolean
connect (Smoother *smoother, BtAnchor start, BtAnchor end, int *stuck)
{
  double tolerance = smoother->fit->tolerance, bound;
  guint n_fixed = smoother->links->len;
  gboolean found = search_chain (smoother, start, end, stuck);
  BtLink plain[2];
  int n_plain;

  if (found && smoother->links->len - n_fixed > MAX_PLAIN_RIVAL)
    return TRUE;

  n_plain = bt_links_join (smoother->run, start, end, tolerance, plain, &bound);
  if (!(bound <= tolerance))
    return found;
  g_array_set_size (smoother->links, n_fixed);
  g_array_append_vals (smoother->links, plain, n_plain);
  return TRUE;
}

/* Sets the links to a chain, with hooks if there is none without. */
static gboolean
search_leg (Smoother *smoother, BtAnchor start, BtAnchor end, int *stuck)
{
  BtWaypoint turned;
  BtLink hook;
  gboolean at_start, at_end;

  g_array_set_size (smoother->links, 0);
  if (connect (smoother, start, end, stuck))
    return TRUE;

  g_array_set_size (smoother->links, 0);
  at_start = needs_hook (smoother, start.pose, 1, &turned)
             && append_arc (smoother, &start, turned, turned.u);
  at_end = hook_end (smoother, start.u, &end, &hook);
  if (!(at_start || at_end) || !connect (smoother, start, end, stuck))
    return FALSE;
  g_array_append_vals (smoother->links, &hook, at_end ? 1 : 0);
  return TRUE;
}

/* Where to split a leg whose search failed at a gate: at the tip of the turn that stopped it, but
 * never so near an end that the same trouble comes again. */
static double
split_place (const Smoother *smoother, int stuck, BtAnchor start, BtAnchor end)
{
  double tolerance = smoother->fit->tolerance;
  int last = (int) smoother->gates->len - 1;
  int low = gate_beyond (smoother, 0, 1, start.pose.point, tolerance);
  int high = gate_beyond (smoother, last, -1, end.pose.point, tolerance);
  BtVec tip = gate_at (smoother, stuck)->centre;
  int approach = gate_beyond (smoother, stuck, -1, tip, HOOK_SIGHT * tolerance);
  BtVec origin = gate_at (smoother, approach)->centre;
  double u;

  while (stuck > approach
         && bt_vec_distance (gate_at (smoother, stuck - 1)->centre, origin)
                > bt_vec_distance (gate_at (smoother, stuck)->centre, origin))
    stuck--;

  u = gate_at (smoother, low <= high ? CLAMP (stuck, low, high) : last / 2)->u;
  return u > start.u && u < end.u ? u : (start.u + end.u) / 2;
}

/* Fits from an anchor to u, or less far if that is too long for a leg, and moves the anchor. */
static gboolean
fit_leg (Smoother *smoother, BtAnchor *start, double u, GError **error)
{
  BtFit *fit = smoother->fit;
  const BtTrack *run = smoother->run;

  /* The proof allows for rounding, and the search suffers from it. */
  double width = fit->tolerance - 2 * bt_stretch_rounding (&run->stretches[(int) start->u]);

  if (!(width > 0))
    return bt_fit_give_up (fit, run, start->u, error);

  for (;;)
    {
      BtAnchor end = bt_anchor_on (run, bt_gates_place (smoother->gates, smoother->stops, run,
                                                        start->u, u, width, LEG_ARCS));
      int stuck = 0;

      if (search_leg (smoother, *start, end, &stuck))
        {
          *start = end;
          return bt_links_add (fit, run, &g_array_index (smoother->links, BtLink, 0),
                               (int) smoother->links->len, error);
        }

      u = split_place (smoother, stuck, *start, end);
      if (!(u > start->u && u < end.u))
        return bt_fit_give_up (fit, run, start->u, error);
      if (!bt_fit_proceed (fit, error))
        return FALSE;
    }
}

static gboolean
fit_smooth (BtFit *fit, const BtTrack *run, GError **error)
{
  g_autoptr (BtCorridor) corridor = bt_corridor_new ();
  g_autoptr (GArray) gates = g_array_new (FALSE, FALSE, sizeof (BtGate));
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (BtLink));
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (double));
  Smoother smoother = { fit, run, corridor, gates, links, stops };
  BtAnchor anchor = bt_anchor_on (run, 0);

  while (anchor.u < run->n_stretches)
    if (!fit_leg (&smoother, &anchor, run->n_stretches, error))
      return FALSE;
  return TRUE;
}

const BtMethod bt_arcs_smooth = {
  .job = BT_JOB_ARCS,
  .name = "smooth",
  .title = N_ ("Smooth Arcs"),
  .summary = N_ ("The fewest arcs, with no kinks between them: for cutting."),
  .flags = BT_METHOD_PROVES_BOUND,
  .order = bt_arcs_order,
  .continuity = bt_continuity_g1,
  .fit = fit_smooth,
};

const BtMethod bt_offset_arcs = {
  .job = BT_JOB_OFFSET,
  .name = "arcs",
  .title = N_ ("Arcs"),
  .summary = N_ ("Few smoothly joined arcs, fitted straight to the true offset: for cutting."),
  .flags = BT_METHOD_PROVES_BOUND,
  .order = bt_arcs_order,
  .continuity = bt_continuity_g1,
  .fit = fit_smooth,
};
