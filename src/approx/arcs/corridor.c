/* Finds a tangent-continuous chain of few arcs through a row of discs.
 *
 * The arcs that leave a pose differ only in curvature, and those that touch a disc have an interval
 * of curvatures. Intersecting the intervals gate by gate gives the longest arc from that pose. What
 * is left to choose is where to leave each arc for the next, and the search takes the place from
 * which the next reaches farthest. Where curvature is monotone that gives arcs that touch both
 * walls, which is the optimum; elsewhere a search a hundred times as wide saves only about one arc
 * in a hundred. A biarc into the end pose closes the chain.
 *
 * Places along the corridor are gate indices with a fraction. */
#include "approx/arcs/corridor.h"

/* Exits are tried at so many even places from this share of a ray on, and then at steps that halve
 * so many times. */
#define EXIT_SCAN 9
#define FIRST_EXIT 0.1
#define EXIT_HALVINGS 7

/* The even places along a ray from which a last biarc is tried. */
#define FINISH_SCAN 40

/* The least advance, in gates, that counts as progress. */
#define LEAST_PROGRESS 0.25

/* The least chord in a last biarc, as a share of a gate's radius. Rounding kinks shorter ones. */
#define LEAST_CHORD 0.05

/* The curvatures with which an arc from a pose touches all gates so far. */
typedef struct
{
  double least, most;
} Window;

/* A window that narrows as the gates go by. */
typedef struct
{
  BtPose pose;
  Window window;
  Window last;     /* of the latest gate alone */
  double farthest; /* the greatest squared distance of a gate */
} Funnel;

/* An arc of the chain, which the next may leave anywhere between from and reach. The start pose is
 * a ray without length. */
typedef struct
{
  BtPose start;
  double curvature;
  double from, reach;
} Ray;

/* The last two arcs. */
typedef struct
{
  double exit, joint_at;
  BtVec joint;
  double merit;
} Finish;

struct BtCorridor
{
  const BtGate *gates;
  int n_gates;
  BtPose end;
  GArray *rays;     /* Ray, the chain so far */
  GArray *arrivals; /* Window of the last arc, backwards, by the gates it has passed */
  GArray *joints;   /* BtWaypoint */
};

BtCorridor *
bt_corridor_new (void)
{
  BtCorridor *corridor = g_new0 (BtCorridor, 1);

  corridor->rays = g_array_new (FALSE, FALSE, sizeof (Ray));
  corridor->arrivals = g_array_new (FALSE, FALSE, sizeof (Window));
  corridor->joints = g_array_new (FALSE, FALSE, sizeof (BtWaypoint));
  return corridor;
}

void
bt_corridor_free (BtCorridor *corridor)
{
  g_array_unref (corridor->rays);
  g_array_unref (corridor->arrivals);
  g_array_unref (corridor->joints);
  g_free (corridor);
}

static inline Funnel
funnel_new (BtPose pose)
{
  return (Funnel){ pose, { -HUGE_VAL, HUGE_VAL }, { -HUGE_VAL, HUGE_VAL }, 0 };
}

/* Narrows the funnel to a gate. If no arc of up to half a turn gets there in order, returns FALSE
 * and leaves the window as it was. */
static inline gboolean
funnel_pass (Funnel *funnel, const BtGate *gate)
{
  BtVec offset = bt_vec_sub (gate->centre, funnel->pose.point);
  double distance = bt_vec_dot (offset, offset);
  double power = distance - bt_square (gate->radius);
  double side = bt_vec_cross (funnel->pose.tangent, offset);
  double scale;
  Window window;

  if (distance >= funnel->farthest)
    funnel->farthest = distance;
  else if (funnel->farthest - distance > gate->radius * sqrt (funnel->farthest))
    return FALSE;
  if (power <= 0)
    return TRUE;
  if (bt_vec_dot (funnel->pose.tangent, offset) <= 0)
    return FALSE;

  scale = 2 / power;
  funnel->last = (Window){ (side - gate->radius) * scale, (side + gate->radius) * scale };
  window.least = MAX (funnel->window.least, funnel->last.least);
  window.most = MIN (funnel->window.most, funnel->last.most);
  if (window.least > window.most)
    return FALSE;
  funnel->window = window;
  return TRUE;
}

/* The gate at or before a place, never the last, and how far the place is toward the next. */
static inline const BtGate *
gate_before (const BtCorridor *corridor, double at, double *share)
{
  int index = MIN ((int) at, corridor->n_gates - 2);

  *share = at - index;
  return &corridor->gates[index];
}

static BtPose
ray_pose (const BtCorridor *corridor, const Ray *ray, double at)
{
  double share;
  const BtGate *gate = gate_before (corridor, at, &share);

  if (ray->reach == ray->from)
    return ray->start;
  return bt_pose_project (ray->start, ray->curvature,
                          bt_vec_lerp (gate[0].centre, gate[1].centre, share));
}

/* The longest arc that leaves another at a place. */
static Ray
cast (const BtCorridor *corridor, const Ray *parent, double exit)
{
  Ray ray = { ray_pose (corridor, parent, exit), 0, exit, exit };
  Funnel funnel = funnel_new (ray.start);
  Window before = funnel.last;
  int i = (int) exit + 1;

  for (; i < corridor->n_gates && funnel_pass (&funnel, &corridor->gates[i]); i++)
    before = funnel.last;
  if (isinf (funnel.window.most))
    return ray;

  ray.reach = i - 1;
  if (funnel.last.least > funnel.window.most)
    {
      ray.curvature = funnel.window.most;
      ray.reach += (ray.curvature - before.least) / (funnel.last.least - before.least);
    }
  else if (funnel.last.most < funnel.window.least)
    {
      ray.curvature = funnel.window.least;
      ray.reach += (ray.curvature - before.most) / (funnel.last.most - before.most);
    }
  else
    ray.curvature = (funnel.window.least + funnel.window.most) / 2;
  return ray;
}

/* The ray that reaches farthest of those that leave another. Its reach grows as the exit moves on,
 * and then drops at once, so exits are tried at even places and then ever closer round the best. */
static Ray
successor (const BtCorridor *corridor, const Ray *ray)
{
  double stride = (1 - FIRST_EXIT) * (ray->reach - ray->from) / EXIT_SCAN;
  Ray best = cast (corridor, ray, ray->reach);

  for (int i = 1; i <= EXIT_SCAN && stride > 0; i++)
    {
      Ray next = cast (corridor, ray, ray->reach - i * stride);

      if (next.reach >= best.reach)
        best = next;
    }
  for (int i = 0; i < EXIT_HALVINGS && stride > 0; i++)
    {
      Ray next;

      stride /= 2;
      next = cast (corridor, ray, MIN (best.from + stride, ray->reach));
      if (next.reach <= best.reach)
        next = cast (corridor, ray, best.from - stride);
      if (next.reach > best.reach)
        best = next;
    }
  return best;
}

/* Records the window of the last arc for each gate that it can come from. Returns the first. */
static int
trace_arrivals (BtCorridor *corridor)
{
  Funnel funnel = funnel_new (bt_pose_reverse (corridor->end));
  int i = corridor->n_gates - 1;

  g_array_set_size (corridor->arrivals, 0);
  do
    g_array_append_val (corridor->arrivals, funnel.window);
  while (--i > 0 && funnel_pass (&funnel, &corridor->gates[i]));
  return i + 1;
}

/* About how far the arc from a pose to a point stays inside a window; negative if outside. */
static double
clearance (BtPose pose, BtVec point, Window window, double radius)
{
  BtVec chord = bt_vec_sub (point, pose.point);
  double curvature = bt_pose_curvature_to (pose, point);
  double room = MIN (curvature - window.least, window.most - curvature);

  if (!(bt_vec_dot (pose.tangent, chord) > 0))
    return -1;
  return MIN (room * bt_vec_dot (chord, chord) / 2, radius);
}

/* Tries the biarcs that leave a ray at a place, one for each gap between gates. Of those that fit,
 * the best keeps clear of the walls and has no tiny arc. */
static void
try_finish (const BtCorridor *corridor, const Ray *ray, double exit, Finish *best)
{
  BtPose start = ray_pose (corridor, ray, exit);
  BtPose back = bt_pose_reverse (corridor->end);
  Funnel funnel = funnel_new (start);
  int last = corridor->n_gates - 1;
  double curvature;
  BtPose locus = bt_biarc_locus (start, corridor->end, &curvature);
  double whole = bt_vec_distance (start.point, back.point);

  for (int i = (int) exit + 1; i < last && funnel_pass (&funnel, &corridor->gates[i]); i++)
    if (last - i - 1 < (int) corridor->arrivals->len)
      {
        const BtGate *gate = &corridor->gates[i];
        Window arrival = g_array_index (corridor->arrivals, Window, last - i - 1);
        BtVec joint = bt_pose_project (locus, curvature, gate->centre).point;
        double merit = MIN (clearance (start, joint, funnel.window, gate->radius),
                            clearance (back, joint, arrival, gate->radius));

        double shorter =
            MIN (bt_vec_distance (start.point, joint), bt_vec_distance (joint, back.point));

        if (!(merit > 0) || shorter < LEAST_CHORD * MIN (gate->radius, whole))
          continue;
        merit *= shorter;
        if (ray->reach > ray->from)
          merit *= MIN (1, bt_vec_distance (ray->start.point, start.point) / whole);
        if (merit > best->merit)
          *best = (Finish){ exit, i, joint, merit };
      }
}

/* Looks for a biarc from a ray to the end, which may leave it where its successor does. */
static Finish
find_finish (const BtCorridor *corridor, const Ray *ray, const Ray *next)
{
  double stride = (ray->reach - ray->from) / FINISH_SCAN;
  Finish best = { .merit = 0 };

  try_finish (corridor, ray, next->from, &best);
  for (int i = 0; i < FINISH_SCAN && stride > 0; i++)
    try_finish (corridor, ray, ray->reach - i * stride, &best);
  return best;
}

static BtWaypoint
waypoint (const BtCorridor *corridor, BtVec point, double at)
{
  double share;
  const BtGate *gate = gate_before (corridor, at, &share);

  return (BtWaypoint){ point, gate[0].u + share * (gate[1].u - gate[0].u) };
}

/* The first two rays both start at the start, which is no joint. */
static const BtWaypoint *
list_joints (BtCorridor *corridor, const Finish *finish, int *n_joints)
{
  const Ray *rays = &g_array_index (corridor->rays, Ray, 0);
  int last = (int) corridor->rays->len - 1;
  BtWaypoint *joints;

  *n_joints = last + 1;
  g_array_set_size (corridor->joints, *n_joints);
  joints = &g_array_index (corridor->joints, BtWaypoint, 0);
  for (int i = 2; i <= last; i++)
    joints[i - 2] = waypoint (corridor, rays[i].start.point, rays[i].from);
  if (last > 0)
    joints[last - 1] =
        waypoint (corridor, ray_pose (corridor, &rays[last], finish->exit).point, finish->exit);
  joints[last] = waypoint (corridor, finish->joint, finish->joint_at);
  return joints;
}

const BtWaypoint *
bt_corridor_search (BtCorridor *corridor, const BtGate *gates, int n_gates, BtPose start,
                    BtPose end, int *n_joints, int *stuck)
{
  Ray ray = { .start = start };
  int first_arrival;

  corridor->gates = gates;
  corridor->n_gates = n_gates;
  corridor->end = end;
  g_array_set_size (corridor->rays, 0);
  first_arrival = trace_arrivals (corridor);

  for (;;)
    {
      Ray next = successor (corridor, &ray);
      gboolean advances = next.reach >= ray.reach + LEAST_PROGRESS;

      g_array_append_val (corridor->rays, ray);
      if (!advances || next.reach >= first_arrival - 1)
        {
          Finish finish = find_finish (corridor, &ray, &next);

          if (finish.merit > 0)
            return list_joints (corridor, &finish, n_joints);
        }
      if (!advances)
        {
          *stuck = (int) ray.reach;
          return NULL;
        }
      ray = next;
    }
}
