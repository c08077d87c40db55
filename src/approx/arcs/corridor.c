/* Finds a tangent-continuous chain of few arcs through a row of discs.
 *
 * The arcs that leave a pose differ only in curvature, and those that touch a disc have an interval
 * of curvatures. Intersecting the intervals gate by gate gives the longest arc from that pose. What
 * is left to choose is where to leave each arc for the next, and the search takes the place from
 * which the next reaches farthest. Where curvature is monotone that gives arcs that touch both
 * walls, which is the optimum. Near its extremes the farthest arc isn't always the best one to go
 * on from, so a few rivals are kept at every step. A biarc into the end pose closes the chain.
 *
 * Places along the corridor are gate indices with a fraction. */
#include "approx/arcs/corridor.h"

/* The rivals kept at each step. Rays whose ends differ by less than the share of their length are
 * not rivals. */
#define BEAM_WIDTH 3
#define RIVAL_GAP 0.05

/* Exits are tried at so many even places from this share of a ray on, and then at steps that halve
 * so many times. */
#define EXIT_SCAN 6
#define FIRST_EXIT 0.3
#define EXIT_HALVINGS 4

/* The even places along a ray from which a last biarc is tried. */
#define FINISH_SCAN 16

/* The least advance, in gates, that counts as progress. */
#define LEAST_PROGRESS 0.25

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

/* An arc of a chain, which the next may leave anywhere between from and reach. */
typedef struct
{
  BtPose start;
  double curvature;
  double from, reach;
  int parent; /* -1 for the start pose, which has no length */
} Ray;

/* The last two arcs. */
typedef struct
{
  int ray;
  double exit, joint_at;
  BtVec joint;
  double merit;
} Finish;

struct BtCorridor
{
  const BtGate *gates;
  int n_gates;
  BtPose end;
  GArray *rays;     /* Ray, a generation after another */
  GArray *arrivals; /* Window of the last arc, backwards, by the gates it has passed */
  GArray *joints;   /* BtWaypoint */
};

typedef struct
{
  Ray rays[BEAM_WIDTH];
  int n_rays;
} Beam;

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

static inline const Ray *
ray_at (const BtCorridor *corridor, int index)
{
  return &g_array_index (corridor->rays, Ray, index);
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

  if (ray->parent < 0)
    return ray->start;
  return bt_pose_project (ray->start, ray->curvature,
                          bt_vec_lerp (gate[0].centre, gate[1].centre, share));
}

/* The longest arc that leaves another at a place. */
static Ray
cast (const BtCorridor *corridor, int parent, double exit)
{
  Ray ray = { ray_pose (corridor, ray_at (corridor, parent), exit), 0, exit, exit, parent };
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

/* Keeps the rays that reach farthest, best first, but only one of those that are much alike. */
static void
beam_offer (Beam *beam, const Ray *ray)
{
  double gap = RIVAL_GAP * (ray->reach - ray->from);
  int slot = MIN (beam->n_rays, BEAM_WIDTH - 1);

  if (ray->reach <= ray->from
      || (beam->n_rays == BEAM_WIDTH && ray->reach <= beam->rays[slot].reach))
    return;

  for (int i = 0; i < beam->n_rays; i++)
    if (fabs (beam->rays[i].reach - ray->reach) < gap
        && fabs (beam->rays[i].from - ray->from) < gap)
      {
        if (ray->reach <= beam->rays[i].reach)
          return;
        slot = i;
        break;
      }

  beam->n_rays = MAX (beam->n_rays, slot + 1);
  for (; slot > 0 && beam->rays[slot - 1].reach < ray->reach; slot--)
    beam->rays[slot] = beam->rays[slot - 1];
  beam->rays[slot] = *ray;
}

/* Offers the arcs that leave a ray: at even places, and then ever closer round the best. */
static void
branch (const BtCorridor *corridor, int parent, Beam *beam)
{
  const Ray *ray = ray_at (corridor, parent);
  double stride = (1 - FIRST_EXIT) * (ray->reach - ray->from) / EXIT_SCAN;
  Ray best = cast (corridor, parent, ray->reach);

  beam_offer (beam, &best);
  if (ray->parent < 0)
    return;

  for (int i = 1; i <= EXIT_SCAN; i++)
    {
      Ray next = cast (corridor, parent, ray->reach - i * stride);

      beam_offer (beam, &next);
      if (next.reach >= best.reach)
        best = next;
    }
  for (int i = 0; i < EXIT_HALVINGS; i++)
    {
      stride /= 2;
      for (int side = 1; side >= -1; side -= 2)
        {
          Ray next = cast (corridor, parent, MIN (best.from + side * stride, ray->reach));

          if (next.reach > best.reach)
            {
              best = next;
              break;
            }
        }
    }
  beam_offer (beam, &best);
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
try_finish (const BtCorridor *corridor, int index, double exit, Finish *best)
{
  const Ray *ray = ray_at (corridor, index);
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

        if (!(merit > 0))
          continue;
        merit *= MIN (bt_vec_distance (start.point, joint), bt_vec_distance (joint, back.point));
        if (ray->parent >= 0)
          merit *= MIN (1, bt_vec_distance (ray->start.point, start.point) / whole);
        if (merit > best->merit)
          *best = (Finish){ index, exit, i, joint, merit };
      }
}

/* Looks for a biarc to the end from the rays from first on, which next would follow. */
static Finish
find_finish (const BtCorridor *corridor, int first, const Beam *next)
{
  Finish best = { .merit = 0 };

  for (int i = 0; i < next->n_rays; i++)
    try_finish (corridor, next->rays[i].parent, next->rays[i].from, &best);
  for (int i = first; i < (int) corridor->rays->len; i++)
    {
      const Ray *ray = ray_at (corridor, i);
      int n_exits = ray->parent < 0 ? 1 : FINISH_SCAN;

      for (int k = 0; k < n_exits; k++)
        try_finish (corridor, i, ray->reach - k * (ray->reach - ray->from) / n_exits, &best);
    }
  return best;
}

static BtWaypoint
waypoint (const BtCorridor *corridor, BtVec point, double at)
{
  double share;
  const BtGate *gate = gate_before (corridor, at, &share);

  return (BtWaypoint){ point, gate[0].u + share * (gate[1].u - gate[0].u) };
}

/* Lists the joints of a chain that has n_rays arcs before its finish. */
static const BtWaypoint *
list_joints (BtCorridor *corridor, const Finish *finish, int n_rays)
{
  const Ray *ray = ray_at (corridor, finish->ray);
  BtWaypoint next = waypoint (corridor, ray_pose (corridor, ray, finish->exit).point, finish->exit);
  BtWaypoint *joints;

  g_array_set_size (corridor->joints, n_rays + 1);
  joints = &g_array_index (corridor->joints, BtWaypoint, 0);
  joints[n_rays] = waypoint (corridor, finish->joint, finish->joint_at);
  for (int i = n_rays - 1; i >= 0; i--, ray = ray_at (corridor, ray->parent))
    {
      joints[i] = next;
      next = waypoint (corridor, ray->start.point, ray->from);
    }
  return joints;
}

const BtWaypoint *
bt_corridor_search (BtCorridor *corridor, const BtGate *gates, int n_gates, BtPose start,
                    BtPose end, int *n_joints, int *stuck)
{
  Beam beam;
  int first_arrival;

  corridor->gates = gates;
  corridor->n_gates = n_gates;
  corridor->end = end;
  g_array_set_size (corridor->rays, 0);
  first_arrival = trace_arrivals (corridor);
  beam.rays[0] = (Ray){ .start = start, .parent = -1 };
  beam.n_rays = 1;

  for (int generation = 0;; generation++)
    {
      int first = (int) corridor->rays->len;
      double reach = beam.rays[0].reach;
      gboolean advances;

      g_array_append_vals (corridor->rays, beam.rays, beam.n_rays);
      beam.n_rays = 0;
      for (int i = first; i < (int) corridor->rays->len; i++)
        branch (corridor, i, &beam);

      advances = beam.n_rays > 0 && beam.rays[0].reach >= reach + LEAST_PROGRESS;
      if (!advances || beam.rays[0].reach >= first_arrival - 1)
        {
          Finish finish = find_finish (corridor, first, &beam);

          *n_joints = generation + 1;
          if (finish.merit > 0)
            return list_joints (corridor, &finish, generation);
        }
      if (!advances)
        {
          *stuck = (int) reach;
          return NULL;
        }
    }
}
