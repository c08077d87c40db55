/* Refines a crossing of the polygons on the true curves. */
#include "approx/trim/run.h"

/* Where curves only touch, each step of Newton's method merely quarters the gap. */
#define MAX_NEWTON_STEPS 40
#define MAX_HALVINGS 4

/* A step must leave less than this share of the gap, so that rounding can't lead it on. */
#define LEAST_PROGRESS 0.9

/* Curves that meet at less than this sine can stay together for long enough to leave a sliver. */
#define SHALLOW_SINE 0.05

/* In radii: the gap that is worth saving a sliver for. */
#define SLIVER_GAP 0.5

/* Curves that touch stay within rounding of each other for about the geometric mean of that
 * rounding and their length; this many times that allows for flatter ones. */
#define TOUCH_SPREAD 4

/* The end of a run, as it is being moved. */
typedef struct
{
  const BtStrand *strand;
  BtSpot spot, min, max;
  BtFrame frame;
  gboolean high;
} End;

static End
moved (End end, BtSpot spot)
{
  end.spot = spot;
  end.frame = bt_stretch_frame (bt_strand_stretch (end.strand, spot.index), spot.t);
  return end;
}

static End
end_of (const BtRun *run, gboolean high)
{
  End end = { .strand = run->strand,
              .min = high ? run->low : run->floor,
              .max = high ? run->ceiling : run->high,
              .high = high };

  return moved (end, high ? run->high : run->low);
}

static End
slid (const End *end, BtVec target, double noise)
{
  return moved (*end, bt_strand_slide (end->strand, end->spot, end->min, end->max, target,
                                       end->frame.tangent, noise));
}

static double
gap_between (const End *a, const End *b)
{
  return bt_vec_distance (a->frame.point, b->frame.point);
}

/* Whether `b` can follow within a gap as `a` goes to a spot. Without this a move could skip to
 * where the two curves meet again, and lose all that lies between. */
static gboolean
can_follow (const End *a, BtSpot to, const End *b, double gap, double noise)
{
  const BtStretch *first = bt_strand_stretch (a->strand, a->spot.index);
  const BtStretch *last = bt_strand_stretch (a->strand, to.index);
  BtSpot stages[] = { a->spot, to };
  End follower = *b;

  if (to.index == a->spot.index)
    {
      stages[0].t += (to.t - a->spot.t) / 3;
      stages[1].t -= (to.t - a->spot.t) / 3;
    }
  else
    {
      stages[0].t = (a->spot.t + (to.index > a->spot.index ? first->t1 : first->t0)) / 2;
      stages[1].t = (to.t + (to.index > a->spot.index ? last->t0 : last->t1)) / 2;
    }
  for (guint i = 0; i < G_N_ELEMENTS (stages); i++)
    {
      BtVec point = bt_stretch_point (bt_strand_stretch (a->strand, stages[i].index), stages[i].t);

      if (bt_vec_distance (point, follower.frame.point) <= gap)
        continue;
      follower = slid (&follower, point, noise);
      if (bt_vec_distance (point, follower.frame.point) > gap)
        return FALSE;
    }
  return TRUE;
}

static gboolean
try_move (End *a, End *b, End next_a, double gap, double gap_on_the_way, double noise)
{
  End next_b = slid (b, next_a.frame.point, noise);

  if (!(gap_between (&next_a, &next_b) <= gap)
      || !can_follow (a, next_a.spot, b, gap_on_the_way, noise)
      || !can_follow (b, next_b.spot, a, gap_on_the_way, noise))
    return FALSE;
  *a = next_a;
  *b = next_b;
  return TRUE;
}

/* Slides both ends towards the crossing of their tangents, if that narrows the gap. */
static gboolean
newton_step (End *a, End *b, const BtPrecision *precision)
{
  BtVec apart = bt_vec_sub (b->frame.point, a->frame.point);
  double gap = bt_vec_length (apart);
  double aside = bt_vec_cross (apart, b->frame.tangent);
  double way = aside / bt_vec_cross (a->frame.tangent, b->frame.tangent);
  gboolean converge = isfinite (way) && fabs (aside) > precision->noise;

  for (int i = converge ? 0 : MAX_HALVINGS; i <= MAX_HALVINGS; i++)
    {
      /* Curves that are parallel or coincide have no crossing, but can still be brought level. */
      double length = i < MAX_HALVINGS ? ldexp (way, -i) : 0;
      End next = slid (a, bt_vec_step (a->frame.point, a->frame.tangent, length), precision->noise);

      if (try_move (a, b, next, LEAST_PROGRESS * gap, gap + precision->radius, precision->noise))
        return TRUE;
    }
  return FALSE;
}

/* Moves `a` to one end of its stretch and `b` along with it, if they stay within a gap. */
static gboolean
move_to_joint (End *a, End *b, gboolean high, double gap, double noise)
{
  const BtStretch *stretch = bt_strand_stretch (a->strand, a->spot.index);
  BtSpot joint = { a->spot.index, high ? stretch->t1 : stretch->t0 };

  return !bt_spot_precedes (joint, a->min) && !bt_spot_precedes (a->max, joint)
         && try_move (a, b, moved (*a, joint), gap, gap, noise);
}

static gboolean
is_wanted (const End *end)
{
  return bt_strand_wrap (end->strand, end->spot.index) < end->strand->n_wanted;
}

/* Whether the end of a stretch is too near for rounding to tell it from where the curves touch. */
static gboolean
is_near_joint (const End *end, double noise)
{
  const BtStretch *stretch = bt_strand_stretch (end->strand, end->spot.index);
  BtVec low = bt_stretch_point (stretch, stretch->t0),
        high = bt_stretch_point (stretch, stretch->t1);

  return bt_vec_distance (end->frame.point, end->high ? high : low)
         <= TOUCH_SPREAD * sqrt (noise * bt_vec_distance (low, high));
}

/* Curves tend to touch where a stretch ends, which Newton's method only gets close to. The tip of
 * a crack is moved by rounding alone, as the next offset goes round it. */
static void
prefer_joint (End *a, End *b, const BtPrecision *precision)
{
  gboolean crack = (bt_vec_dot (a->frame.tangent, b->frame.tangent) > 0) == (a->high == b->high);
  double same = gap_between (a, b) + precision->noise;
  double wider = crack ? same : MAX (same, SLIVER_GAP * precision->radius);

  if (!crack && is_wanted (a) && !is_wanted (b))
    return;
  if (!move_to_joint (a, b, !a->high, wider, precision->noise) && crack
      && is_near_joint (a, precision->noise))
    move_to_joint (a, b, a->high, same, precision->noise);
}

static void
store (BtRun *run, const End *end)
{
  *(end->high ? &run->high : &run->low) = end->spot;
  if (bt_spot_precedes (run->high, run->low))
    run->high = run->low;
}

void
bt_run_meet (BtRun *before, BtRun *after, const BtPrecision *precision)
{
  End a = end_of (before, !before->against), b = end_of (after, after->against);

  for (int i = 0; i < MAX_NEWTON_STEPS && gap_between (&a, &b) > precision->noise; i++)
    if (!newton_step (&a, &b, precision))
      break;
  if (fabs (bt_vec_cross (a.frame.tangent, b.frame.tangent)) < SHALLOW_SINE)
    {
      prefer_joint (&a, &b, precision);
      prefer_joint (&b, &a, precision);
    }
  store (before, &a);
  store (after, &b);
}
