/* Copies the stretches of parts, turned round where they must be, and classifies their joints. */
#include "approx/trim/link.h"

#include "geom/arc.h"

/* In radii: the widest gap that snapping and the dropping of slivers leave between them. */
#define MAX_GAP 12

/* Curves that touch are refined to about the root of rounding, and so is their angle. */
#define SMOOTH_SINE 1e-6

/* Nearer to a whole turn, an arc's ends say little about where it runs. */
#define MAX_MERGED_SWEEP (1.75 * G_PI)

/* How many times the rounding of one point may part a merged stretch from those it replaces. */
#define MERGE_NOISE 4

gboolean
bt_loop_follow_strands (BtLoop *loop)
{
  int n = loop->n_parts, n_against = 0;
  double balance = 0;

  for (int i = 0; i < n; i++)
    n_against += loop->parts[i].against;
  for (int i = 0; i < n && n_against > 0 && n_against < n; i++)
    {
      const BtLoopPart *part = &loop->parts[i];
      BtVec middle = bt_stretch_point (bt_loop_part_stretch (part), (part->t0 + part->t1) / 2);
      double length = bt_vec_distance (bt_loop_part_start (part), middle)
                      + bt_vec_distance (middle, bt_loop_part_end (part));

      balance += part->against ? -length : length;
    }
  if (n_against < n && balance >= 0)
    return FALSE;

  for (int i = 0; i < n / 2; i++)
    {
      BtLoopPart part = loop->parts[i];

      loop->parts[i] = loop->parts[n - 1 - i];
      loop->parts[n - 1 - i] = part;
    }
  for (int i = 0; i < n; i++)
    loop->parts[i].against = !loop->parts[i].against;
  return TRUE;
}

static BtStretch
reversed (BtStretch stretch, BtArena *arena)
{
  int n = stretch.span.degree + 1;
  double t0 = stretch.t0;

  stretch.span = bt_span_part (&stretch.span, 1, 0, bt_arena_array (arena, BtVec, n),
                               stretch.span.weights ? bt_arena_array (arena, double, n) : NULL);
  if (!bt_stretch_is_exact (&stretch))
    {
      int degree = stretch.heading.degree;
      BtVec *heading = bt_arena_array (arena, BtVec, degree + 1);

      for (int i = 0; i <= degree; i++)
        heading[i] = bt_vec_scale (stretch.heading.points[degree - i], -1);
      stretch.heading.points = heading;
      stretch.distance = -stretch.distance;
    }
  stretch.t0 = 1 - stretch.t1;
  stretch.t1 = 1 - t0;
  return stretch;
}

static BtStretch
stretch_of (const BtLoopPart *part, BtArena *arena)
{
  BtStretch stretch = *bt_loop_part_stretch (part);

  stretch.t0 = part->t0;
  stretch.t1 = part->t1;
  stretch.backward = FALSE;
  return part->against ? reversed (stretch, arena) : stretch;
}

/* The later in its strand of two parts that meet as they did there; NULL where they were cut. */
static const BtStretch *
uncut_joint (const BtLoopPart *before, const BtLoopPart *after)
{
  const BtLoopPart *low = before->against ? after : before,
                   *high = before->against ? before : after;

  if (low->strand != high->strand || low->against != high->against
      || bt_strand_wrap (low->strand, low->index + 1) != high->index
      || low->t1 != bt_loop_part_stretch (low)->t1 || high->t0 != bt_loop_part_stretch (high)->t0
      || bt_loop_part_stretch (high)->backward)
    return NULL;
  return bt_loop_part_stretch (high);
}

static BtJoint
joint_of_cut (const BtStretch *before, const BtStretch *after)
{
  BtVec turn = bt_vec_in_frame (bt_stretch_frame (after, after->t0).tangent,
                                bt_stretch_frame (before, before->t1).tangent);

  return turn.x > 0 && fabs (turn.y) <= SMOOTH_SINE ? BT_JOINT_SMOOTH : BT_JOINT_CORNER;
}

static double
sweep_of (const BtStretch *arc)
{
  return bt_arc_sweep (&arc->span) * (arc->t1 - arc->t0);
}

/* Three points fix a circle. */
static gboolean
lies_on (const BtStretch *stretch, const BtSpan *arc, double noise)
{
  for (int i = 0; i <= 2; i++)
    {
      BtVec point = bt_stretch_point (stretch, stretch->t0 + (stretch->t1 - stretch->t0) * i / 2);

      if (bt_vec_distance (point, bt_span_point (arc, bt_arc_nearest (arc, point)))
          > MERGE_NOISE * noise)
        return FALSE;
    }
  return TRUE;
}

/* Makes one line or arc of two that continue one another, as where boxes stand side by side. */
static gboolean
merge (const BtStretch *before, BtStretch *after, double noise, BtArena *arena)
{
  double sweep;
  BtStretch both;

  if (after->joint != BT_JOINT_SMOOTH || !bt_stretch_is_exact (before)
      || !bt_stretch_is_exact (after)
      || bt_span_is_arc (&before->span) != bt_span_is_arc (&after->span))
    return FALSE;
  sweep = sweep_of (before) + sweep_of (after);
  if (fabs (sweep) > MAX_MERGED_SWEEP || sweep_of (before) * sweep_of (after) < 0)
    return FALSE;

  both =
      bt_exact_stretch (bt_stretch_point (before, before->t0), bt_stretch_point (after, after->t1),
                        bt_bulge_of_sweep (sweep), before->source, arena);
  if (!lies_on (before, &both.span, noise) || !lies_on (after, &both.span, noise))
    return FALSE;
  both.role = after->role == BT_STRETCH_BODY ? BT_STRETCH_BODY : before->role;
  both.joint = before->joint;
  *after = both;
  return TRUE;
}

static gboolean
is_cut_arc (const BtLoopPart *part)
{
  const BtStretch *stretch = bt_loop_part_stretch (part);

  return bt_span_is_arc (&stretch->span) && (part->t0 != stretch->t0 || part->t1 != stretch->t1);
}

/* Sets the joints, and merges stretches across cuts, into mitres and caps, and where a cut has
 * opened a circle. Other nodes of the source stay. Returns the track of the stretches
 * that remain. */
static BtTrack
join_stretches (const BtLoopPart *parts, BtStretch *stretches, int n_parts, gboolean closed,
                double noise, BtArena *arena)
{
  g_autofree guint8 *may_merge = g_new0 (guint8, n_parts);
  int n = 0;

  stretches[0].joint = BT_JOINT_CORNER;
  for (int i = closed ? 0 : 1; i < n_parts; i++)
    {
      int before = (i + n_parts - 1) % n_parts;
      const BtStretch *uncut = uncut_joint (&parts[before], &parts[i]);

      may_merge[i] = !uncut || stretches[before].role != stretches[i].role
                     || is_cut_arc (&parts[before]) || is_cut_arc (&parts[i]);
      stretches[i].joint = uncut ? uncut->joint : joint_of_cut (&stretches[before], &stretches[i]);
    }
  for (int i = 0; i < n_parts; i++)
    {
      n -= i > 0 && may_merge[i] && merge (&stretches[n - 1], &stretches[i], noise, arena);
      stretches[n++] = stretches[i];
    }
  n -= may_merge[0] && n > 1 && merge (&stretches[n - 1], &stretches[0], noise, arena);
  return (BtTrack){ stretches, n, closed };
}

gboolean
bt_link_parts (const BtLoopPart *parts, int n_parts, gboolean closed, double slack,
               const BtPrecision *precision, BtArena *arena, BtTrack *track, GError **error)
{
  BtStretch *stretches = bt_arena_array (arena, BtStretch, n_parts);
  double inherited = 0, widest = 0;

  for (int i = 0; i < n_parts; i++)
    {
      stretches[i] = stretch_of (&parts[i], arena);
      inherited = MAX (inherited, parts[i].strand->track.slack);
    }
  *track = join_stretches (parts, stretches, n_parts, closed, precision->noise, arena);
  for (int i = closed ? 0 : 1; i < track->n_stretches; i++)
    {
      const BtStretch *before = &stretches[(i + track->n_stretches - 1) % track->n_stretches];
      BtVec start = bt_stretch_point (&stretches[i], stretches[i].t0);
      double gap = bt_vec_distance (bt_stretch_point (before, before->t1), start);

      if (!(gap <= MAX_GAP * precision->radius + inherited))
        return bt_trim_fail (start, error);
      widest = MAX (widest, gap);
    }
  track->slack = inherited + slack + widest;
  return TRUE;
}
