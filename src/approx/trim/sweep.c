/* Replaces what runs backward in a raw offset. With round joins and mitres a shallow notch will do.
 * A bevel or a butt cap leaves out part of the disc round its point, and the count there has to
 * stay positive without it, so the lines go all the way to the centres of curvature. */
#include "approx/trim/sweep.h"

#include "geom/arc.h"

/* A backward run that turns this far on the spot may be a tip that rounding has folded over. */
#define REVERSAL_ANGLE (G_PI - 0.2)

/* An interval that turns by less may be too short to point at its source. */
#define LEAST_TURN 0.01

/* Each halving quarters the sag, so this reaches any tolerance. */
#define MAX_EVOLUTE_HALVINGS 40

typedef struct
{
  BtStretch *raw; /* a copy, with the corners of lines cut */
  int n_raw;
  const BtTraceOptions *options;
  double evolute_sag;
  BtArena *arena;
  GArray *stretches;
  GArray *circles;
  GArray *stops;

  BtVec pen;
  BtStretchRole role; /* of the next lines */
  gboolean bevelled;
  gboolean deep; /* the lines of this run go to the centres of curvature */

  /* Of the latest intervals in a row in which the source turns on the spot: */
  double turn;     /* by how much in all */
  double greatest; /* in any one of them, which is the least troubled by rounding */
  BtVec pivot;     /* about which point of the source there */
} Sweep;

gboolean
bt_sweep_is_round (const BtTraceOptions *options)
{
  return options->join == BT_JOIN_ROUND && (!options->both_sides || options->cap == BT_CAP_ROUND);
}

static void
line_to (Sweep *sweep, BtVec point)
{
  BtStretch line;

  if (bt_vec_equal (sweep->pen, point))
    return;
  line = bt_exact_stretch (sweep->pen, point, 0, sweep->options->source, sweep->arena);
  line.backward = TRUE;
  line.role = sweep->role;
  g_array_append_val (sweep->stretches, line);
  sweep->pen = point;
}

/* From a backward stretch towards its source. */
static BtVec
inward (const Sweep *sweep, const BtFrame *frame)
{
  return bt_vec_scale (bt_vec_left (frame->tangent), copysign (1, sweep->options->distance));
}

/* How far along the first normal the second crosses it. */
static double
depth_of_crossing (const Sweep *sweep, const BtFrame *a, const BtFrame *b)
{
  double depth = bt_vec_dot (bt_vec_sub (b->point, a->point), b->tangent)
                 / bt_vec_dot (inward (sweep, a), b->tangent);

  return depth > 0 ? fmin (depth, fabs (sweep->options->distance)) : 0;
}

static double
radius_at (const Sweep *sweep, const BtFrame *frame)
{
  return fmin (frame->speed / fabs (frame->turn_rate), fabs (sweep->options->distance));
}

/* A circle round any point of the source lies in the swept region, so adding one does no harm. */
static void
add_circle (const Sweep *sweep)
{
  double distance = sweep->options->distance;
  BtVec east = bt_vec_add (sweep->pivot, bt_vec (distance, 0));
  BtVec west = bt_vec_sub (sweep->pivot, bt_vec (distance, 0));
  BtStretch *halves = bt_arena_array (sweep->arena, BtStretch, 2);
  BtTrack circle = { halves, 2, TRUE };

  for (int i = 0; i < 2; i++)
    {
      halves[i] = bt_exact_stretch (i ? west : east, i ? east : west, copysign (1, -distance),
                                    sweep->options->source, sweep->arena);
      halves[i].joint = BT_JOINT_SMOOTH;
    }
  g_array_append_val (sweep->circles, circle);
}

static void
end_turn (Sweep *sweep)
{
  if (bt_sweep_is_round (sweep->options) && sweep->turn > REVERSAL_ANGLE)
    add_circle (sweep);
  sweep->turn = sweep->greatest = 0;
}

/* Keeps count of an interval that starts with a frame. */
static void
note_turn (Sweep *sweep, const BtFrame *frame, double turn)
{
  double distance = fabs (sweep->options->distance), tolerance = sweep->options->tolerance;
  BtVec pivot = bt_vec_step (frame->point, inward (sweep, frame), distance);
  gboolean on_the_spot = radius_at (sweep, frame) >= distance - tolerance;

  /* An arc whose offset is a point leaves no stretch between the tips at its ends. */
  if (!on_the_spot || (turn > LEAST_TURN && bt_vec_distance (pivot, sweep->pivot) > 2 * tolerance))
    end_turn (sweep);
  if (!on_the_spot)
    return;
  sweep->turn += turn;
  if (turn > sweep->greatest)
    {
      sweep->greatest = turn;
      sweep->pivot = pivot;
    }
}

/* Bridges a tame interval of a backward stretch. */
static void
dip (Sweep *sweep, const BtStretch *stretch, double t0, double t1, int halvings)
{
  BtFrame a = bt_stretch_frame (stretch, t0), b = bt_stretch_frame (stretch, t1);
  double turn = fabs (bt_vec_angle (a.tangent, b.tangent)), radius = radius_at (sweep, &a);
  double evolute_sag = fabs (radius - radius_at (sweep, &b)) * turn / 4;
  BtVec crossing = bt_vec_step (a.point, inward (sweep, &a), depth_of_crossing (sweep, &a, &b));
  BtVec middle = bt_vec_lerp (a.point, b.point, 0.5);
  double share = bt_vec_distance (a.point, b.point) / bt_vec_distance (middle, crossing);

  if (sweep->deep && halvings > 0 && evolute_sag > sweep->evolute_sag)
    {
      dip (sweep, stretch, t0, (t0 + t1) / 2, halvings - 1);
      dip (sweep, stretch, (t0 + t1) / 2, t1, halvings - 1);
      return;
    }
  line_to (sweep, !sweep->deep && share < 1 ? bt_vec_lerp (middle, crossing, share) : crossing);
  note_turn (sweep, &a, turn);
}

static void
bridge_stretch (Sweep *sweep, const BtStretch *stretch)
{
  double from = stretch->t0;

  /* Where an arc has collapsed, the normal swings round, and a shortcut could miss its sector. */
  if (stretch->joint != BT_JOINT_SMOOTH)
    line_to (sweep, bt_stretch_point (stretch, from));
  if (!bt_stretch_is_exact (stretch))
    sweep->role = BT_STRETCH_BODY;
  g_array_set_size (sweep->stops, 0);
  bt_stretch_stops (stretch, stretch->t0, stretch->t1, sweep->stops);
  for (guint i = 0; i < sweep->stops->len; i++)
    {
      double to = g_array_index (sweep->stops, double, i);

      dip (sweep, stretch, from, to, MAX_EVOLUTE_HALVINGS);
      from = to;
    }
}

static double
chord_of (const BtStretch *stretch)
{
  return bt_vec_distance (bt_stretch_point (stretch, stretch->t0),
                          bt_stretch_point (stretch, stretch->t1));
}

/* Whether the stretches on both sides of an inner join sweep its wedge anyway. That spares a
 * polygon of many short sides as many long lines. */
static gboolean
is_covered (const Sweep *sweep, int index)
{
  const BtStretch *stretches = sweep->raw, *join = &stretches[index];
  int n = sweep->n_raw;
  const BtStretch *sides[] = { &stretches[(index + n - 1) % n], &stretches[(index + 1) % n] };

  if (join->role != BT_STRETCH_JOIN || fabs (bt_arc_sweep (&join->span)) > G_PI_4)
    return FALSE;
  for (guint i = 0; i < G_N_ELEMENTS (sides); i++)
    if (sides[i]->backward || sides[i]->role != BT_STRETCH_BODY
        || chord_of (sides[i]) < chord_of (join))
      return FALSE;
  return TRUE;
}

/* Bridges the backward run that starts at an index, and returns the index after it. */
static int
bridge_run (Sweep *sweep, int index)
{
  const BtStretch *stretches = sweep->raw;

  sweep->pen = bt_stretch_point (&stretches[index], stretches[index].t0);
  sweep->deep = sweep->bevelled && !is_covered (sweep, index);
  sweep->role = BT_STRETCH_JOIN;
  for (; index < sweep->n_raw && stretches[index].backward; index++)
    bridge_stretch (sweep, &stretches[index]);
  line_to (sweep, bt_stretch_point (&stretches[index - 1], stretches[index - 1].t1));
  end_turn (sweep);
  return index;
}

static gboolean
is_side (const BtStretch *stretch)
{
  return stretch->role == BT_STRETCH_BODY && bt_span_is_line (&stretch->span);
}

/* Ends two lines at their crossing, if both reach it, and empties the inner join between them. Each
 * then sweeps up to the bisector, which is all that it is the nearest to. Where the next corner may
 * be bevelled, what one gives up has to be swept by the other itself. */
static void
cut_corner (const Sweep *sweep, BtStretch *before, BtStretch *join, BtStretch *after)
{
  double distance = fabs (sweep->options->distance), turn, lengths[2], t1, t0;

  if (!join->backward || join->role != BT_STRETCH_JOIN || !is_side (before) || !is_side (after))
    return;
  turn = fabs (bt_arc_sweep (&join->span));
  lengths[0] = bt_arc_length (&before->span);
  lengths[1] = bt_arc_length (&after->span);
  t1 = before->t1 - distance * tan (turn / 2) / lengths[0];
  t0 = after->t0 + distance * tan (turn / 2) / lengths[1];
  if (turn > REVERSAL_ANGLE || t1 <= before->t0 || t0 >= after->t1
      || (sweep->bevelled && MIN (lengths[0], lengths[1]) < distance * sin (turn)))
    return;
  before->t1 = t1;
  after->t0 = t0;
  join->t1 = join->t0;
}

/* The lines of a mitre continue their neighbours, and that of a bevel doesn't. A tip that has been
 * folded over would be a bevel. */
static gboolean
is_bevel (const BtStretch *stretch, const BtStretch *next)
{
  if (stretch->role != BT_STRETCH_JOIN)
    return FALSE;
  if (stretch->backward)
    return fabs (bt_arc_sweep (&stretch->span)) > REVERSAL_ANGLE;
  return stretch->joint != BT_JOINT_SMOOTH && next->joint != BT_JOINT_SMOOTH;
}

static gboolean
is_bevelled (const BtTrack *raw, const BtTraceOptions *options)
{
  if (options->join == BT_JOIN_BEVEL || (options->both_sides && options->cap == BT_CAP_BUTT))
    return TRUE;
  for (int i = 0; i < raw->n_stretches && options->join == BT_JOIN_MITER; i++)
    if (is_bevel (&raw->stretches[i], &raw->stretches[(i + 1) % raw->n_stretches]))
      return TRUE;
  return FALSE;
}

static void
add_stretches (Sweep *sweep)
{
  BtStretch *raw = sweep->raw;
  int n = sweep->n_raw;

  for (int i = 0; i < n; i++)
    cut_corner (sweep, &raw[(i + n - 1) % n], &raw[i], &raw[(i + 1) % n]);
  for (int i = 0; i < n;)
    if (raw[i].backward)
      i = raw[i].t0 < raw[i].t1 ? bridge_run (sweep, i) : i + 1;
    else
      {
        if (raw[(i + n - 1) % n].backward)
          raw[i].joint = BT_JOINT_CORNER;
        g_array_append_vals (sweep->stretches, &raw[i++], 1);
      }
}

BtStrand
bt_sweep_strand (const BtTrack *raw, const BtTraceOptions *options, double evolute_sag,
                 BtArena *arena, GArray *circles)
{
  int n = raw->n_stretches;
  g_autofree BtStretch *copy = g_memdup2 (raw->stretches, n * sizeof (BtStretch));
  g_autoptr (GArray) stretches = g_array_sized_new (FALSE, FALSE, sizeof (BtStretch), n);
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (double));
  BtStrand strand = { *raw, .weight = 1, .n_wanted = G_MAXINT };
  Sweep sweep = { .raw = copy,
                  .n_raw = n,
                  .options = options,
                  .evolute_sag = evolute_sag,
                  .arena = arena,
                  .stretches = stretches,
                  .circles = circles,
                  .stops = stops,
                  .bevelled = is_bevelled (raw, options) };

  add_stretches (&sweep);
  strand.track.n_stretches = stretches->len;
  strand.track.stretches =
      bt_arena_copy (arena, stretches->data, stretches->len * sizeof (BtStretch));
  return strand;
}
