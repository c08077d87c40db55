/* Copies the stretches of parts, turned round where they must be, and classifies their joints. */
#include "approx/trim/link.h"

/* In radii: the widest gap that snapping and the dropping of slivers leave between them. */
#define MAX_GAP 12

/* Curves that touch are refined to about the root of rounding, and so is their angle. */
#define SMOOTH_SINE 1e-6

gboolean
bt_loop_follow_strands (BtLoop *loop)
{
  int n = loop->n_parts, n_against = 0;
  double balance = 0;

  for (int i = 0; i < n; i++)
    n_against += loop->parts[i].against;
  for (int i = 0; i < n && n_against > 0 && n_against < n; i++)
    {
      const BtPart *part = &loop->parts[i];
      BtVec middle = bt_stretch_point (bt_part_stretch (part), (part->t0 + part->t1) / 2);
      double length = bt_vec_distance (bt_part_start (part), middle)
                      + bt_vec_distance (middle, bt_part_end (part));

      balance += part->against ? -length : length;
    }
  if (n_against < n && balance >= 0)
    return FALSE;

  for (int i = 0; i < n / 2; i++)
    {
      BtPart part = loop->parts[i];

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
stretch_of (const BtPart *part, BtArena *arena)
{
  BtStretch stretch = *bt_part_stretch (part);

  stretch.t0 = part->t0;
  stretch.t1 = part->t1;
  stretch.backward = FALSE;
  return part->against ? reversed (stretch, arena) : stretch;
}

/* The later in its strand of two parts that meet as they did there; NULL where they were cut. */
static const BtStretch *
uncut_joint (const BtPart *before, const BtPart *after)
{
  const BtPart *low = before->against ? after : before, *high = before->against ? before : after;

  if (low->strand != high->strand || low->against != high->against
      || bt_strand_wrap (low->strand, low->index + 1) != high->index
      || low->t1 != bt_part_stretch (low)->t1 || high->t0 != bt_part_stretch (high)->t0)
    return NULL;
  return bt_part_stretch (high);
}

static BtJoint
joint_of_cut (const BtStretch *before, const BtStretch *after)
{
  BtVec turn = bt_vec_in_frame (bt_stretch_frame (after, after->t0).tangent,
                                bt_stretch_frame (before, before->t1).tangent);

  return turn.x > 0 && fabs (turn.y) <= SMOOTH_SINE ? BT_JOINT_SMOOTH : BT_JOINT_CORNER;
}

/* Makes one line of two that a cut has left in line, as where two boxes stand side by side. */
static gboolean
merge_lines (const BtStretch *before, BtStretch *after, double noise, BtArena *arena)
{
  BtVec start, end, way;
  BtStretch line;

  if (after->joint != BT_JOINT_SMOOTH || !bt_span_is_line (&before->span)
      || !bt_span_is_line (&after->span))
    return FALSE;
  start = bt_stretch_point (before, before->t0);
  end = bt_stretch_point (after, after->t1);
  way = bt_vec_unit (bt_vec_sub (end, start));
  if (fabs (bt_vec_cross (way, bt_vec_sub (bt_stretch_point (after, after->t0), start)))
      > 4 * noise)
    return FALSE;

  line = bt_exact_stretch (start, end, 0, before->source, arena);
  line.role = before->role;
  line.joint = before->joint;
  *after = line;
  return TRUE;
}

/* Sets the joints, and merges lines across cuts. Returns the stretches that remain. */
static BtTrack
join_stretches (const BtPart *parts, BtStretch *stretches, int n_parts, gboolean closed,
                double noise, BtArena *arena)
{
  g_autofree guint8 *cut = g_new0 (guint8, n_parts);
  int n = 0;

  stretches[0].joint = BT_JOINT_CORNER;
  for (int i = closed ? 0 : 1; i < n_parts; i++)
    {
      int before = (i + n_parts - 1) % n_parts;
      const BtStretch *uncut = uncut_joint (&parts[before], &parts[i]);

      cut[i] = !uncut || bt_part_stretch (&parts[i])->backward;
      stretches[i].joint = cut[i] ? joint_of_cut (&stretches[before], &stretches[i]) : uncut->joint;
    }
  for (int i = 0; i < n_parts; i++)
    {
      n -= i > 0 && cut[i] && merge_lines (&stretches[n - 1], &stretches[i], noise, arena);
      stretches[n++] = stretches[i];
    }
  n -= cut[0] && n > 1 && merge_lines (&stretches[n - 1], &stretches[0], noise, arena);
  return (BtTrack){ stretches, n, closed };
}

gboolean
bt_link_parts (const BtPart *parts, int n_parts, gboolean closed, double slack,
               const BtPrecision *precision, BtArena *arena, BtTrack *track, GError **error)
{
  BtStretch *stretches = bt_arena_array (arena, BtStretch, n_parts);
  double inherited = 0, widest = 0;

  for (int i = 0; i < n_parts; i++)
    {
      stretches[i] = stretch_of (&parts[i], arena);
      inherited = MAX (inherited, parts[i].strand->track.slack);
    }
  for (int i = closed ? 0 : 1; i < n_parts; i++)
    {
      BtVec start = bt_part_start (&parts[i]);
      double gap = bt_vec_distance (bt_part_end (&parts[(i + n_parts - 1) % n_parts]), start);

      if (!(gap <= MAX_GAP * precision->radius + inherited))
        return bt_trim_fail (start, error);
      widest = MAX (widest, gap);
    }
  *track = join_stretches (parts, stretches, n_parts, closed, precision->noise, arena);
  track->slack = inherited + slack + widest;
  return TRUE;
}
