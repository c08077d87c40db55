/* Finds a tangent-continuous chain of few arcs through a row of discs.
 *
 * The arcs that leave a pose differ only in curvature, and those that touch a disc have an interval
 * of curvatures. Intersecting the intervals gate by gate gives the longest arc from that pose. What
 * is left to choose is where to leave each arc for the next, and the search takes the place from
 * which the next reaches farthest. Where curvature is monotone that gives arcs that touch both
 * walls, which is the optimum; elsewhere keeping dozens of rival chains saves only about one arc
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

/* Up to one chain in six is an arc shorter when sought from the other end. That is worth a second
 * search up to this many arcs. */
#define BOTH_WAYS_ARCS 32

/* The least advance, in gates, that counts as progress. */
#define LEAST_PROGRESS 0.25

/* The least chord of an arc, as a share of a gate's radius. Rounding kinks shorter ones. */
#define LEAST_CHORD 0.2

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
  GArray *reversed; /* BtGate */
};

BtCorridor *
bt_corridor_new (void)
{
  BtCorridor *corridor = g_new0 (BtCorridor, 1);

  corridor->rays = g_array_new (FALSE, FALSE, sizeof (Ray));
  corridor->arrivals = g_array_new (FALSE, FALSE, sizeof (Window));
  corridor->joints = g_array_new (FALSE, FALSE, sizeof (BtWaypoint));
  corridor->reversed = g_array_new (FALSE, FALSE, sizeof (BtGate));
  return corridor;
}

void
bt_corridor_free (BtCorridor *corridor)
{
  g_array_unref (corridor->rays);
  g_array_unref (corridor->arrivals);
  g_array_unref (corridor->joints);
  g_array_unref (corridor->reversed);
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

/* Whether leaving a ray at that point would make a tiny arc of it. */
static gboolean
is_stub (const BtCorridor *corridor, const Ray *ray, BtVec exit)
{
  BtVec chord = bt_vec_sub (exit, ray->start.point);

  return ray->reach > ray->from
         && bt_vec_dot (chord, chord)
                < bt_square (LEAST_CHORD * corridor->gates[(int) ray->from].radius);
}

/* The longest arc that leaves another at a place. */
static Ray
cast (const BtCorridor *corridor, const Ray *parent, double exit)
{
  Ray ray = { ray_pose (corridor, parent, exit), 0, exit, exit };
  Funnel funnel = funnel_new (ray.start);
  Window before = funnel.last;
  int i = (int) exit + 1;

  if (is_stub (corridor, parent, ray.start.point))
    return ray;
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

  if (is_stub (corridor, ray, start.point))
    return;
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

        if (!(merit > 0) || shorter < LEAST_CHORD * gate->radius)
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
static void
list_joints (const BtCorridor *corridor, const Finish *finish, GArray *list)
{
  const Ray *rays = &g_array_index (corridor->rays, Ray, 0);
  int last = (int) corridor->rays->len - 1;
  BtWaypoint *joints;

  g_array_set_size (list, last + 1);
  joints = &g_array_index (list, BtWaypoint, 0);
  for (int i = 2; i <= last; i++)
    joints[i - 2] = waypoint (corridor, rays[i].start.point, rays[i].from);
  if (last > 0)
    joints[last - 1] =
        waypoint (corridor, ray_pose (corridor, &rays[last], finish->exit).point, finish->exit);
  joints[last] = waypoint (corridor, finish->joint, finish->joint_at);
}

/* Sets the joints to those of a chain from start to the corridor's end, if it finds one with at
 * most so many. Else leaves them, and the last ray tells how far it got. */
static gboolean
search (BtCorridor *corridor, BtPose start, guint max_joints)
{
  Ray ray = { .start = start };
  int first_arrival = trace_arrivals (corridor);
  gboolean advances = TRUE;

  g_array_set_size (corridor->rays, 0);
  while (advances && corridor->rays->len < max_joints)
    {
      Ray next = successor (corridor, &ray);

      g_array_append_val (corridor->rays, ray);
      advances = next.reach >= ray.reach + LEAST_PROGRESS;
      if (!advances || next.reach >= first_arrival - 1)
        {
          Finish finish = find_finish (corridor, &ray, &next);

          if (finish.merit > 0)
            {
              list_joints (corridor, &finish, corridor->joints);
              return TRUE;
            }
        }
      ray = next;
    }
  return FALSE;
}

/* The same from the end back to the start. The joints still come out in the gates' order. */
static gboolean
search_backward (BtCorridor *corridor, BtPose start, guint max_joints)
{
  BtPose end = corridor->end;
  BtWaypoint *joints;

  g_array_set_size (corridor->reversed, corridor->n_gates);
  for (int i = 0; i < corridor->n_gates; i++)
    g_array_index (corridor->reversed, BtGate, i) = corridor->gates[corridor->n_gates - 1 - i];
  corridor->gates = &g_array_index (corridor->reversed, BtGate, 0);
  corridor->end = bt_pose_reverse (start);
  if (!search (corridor, bt_pose_reverse (end), max_joints))
    return FALSE;

  joints = &g_array_index (corridor->joints, BtWaypoint, 0);
  for (guint i = 0, k = corridor->joints->len - 1; i < k; i++, k--)
    {
      BtWaypoint joint = joints[i];

      joints[i] = joints[k];
      joints[k] = joint;
    }
  return TRUE;
}

const BtWaypoint *
bt_corridor_search (BtCorridor *corridor, const BtGate *gates, int n_gates, BtPose start,
                    BtPose end, int *n_joints, int *stuck)
{
  gboolean found;

  corridor->gates = gates;
  corridor->n_gates = n_gates;
  corridor->end = end;
  found = search (corridor, start, G_MAXUINT);
  *stuck = (int) g_array_index (corridor->rays, Ray, corridor->rays->len - 1).reach;

  if (found && corridor->joints->len > 1 && corridor->joints->len < BOTH_WAYS_ARCS)
    search_backward (corridor, start, corridor->joints->len - 1);
  else if (!found && 2 * *stuck >= n_gates)
    found = search_backward (corridor, start, BOTH_WAYS_ARCS);

  *n_joints = (int) corridor->joints->len;
  return found ? &g_array_index (corridor->joints, BtWaypoint, 0) : NULL;
}
