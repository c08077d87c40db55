/* Offsets each regular part of a path, and bridges the corners and cusps between them. */
#include "approx/trace.h"

#include <float.h>

#include "approx/cusps.h"
#include "approx/regular.h"
#include "geom/arc.h"

/* Lengths below this share of the largest coordinate are rounding noise. */
#define NOISE_SHARE (8 * DBL_EPSILON)

/* A stretch or a gap below this share of the tolerance is left out. Closing such a gap turns the
 * next piece by too little to make a kink. */
#define GAP_SHARE 1e-6

/* A reversal, or a gap in the source, below this share of the tolerance isn't worth a piece. */
#define NEGLIGIBLE_SHARE 1e-3

/* Coordinates rounded to four digits leave kinks of up to about this angle at smooth nodes. */
#define SLIGHT_ANGLE 0.005

/* A slight corner is mitred if distance · angle² is below this share of the tolerance. */
#define MITRE_SHARE 0.02

/* A turn this close to a half turn has no side that rounding didn't pick. */
#define REVERSAL_SLOP 1e-12

/* Newton's method starts so close to the crossing at a slight corner that it needs no more. */
#define MITRE_STEPS 5

/* Such a mitre changes a stretch by at most this share of its range, and the crossing found may
 * miss that of the tangents by this share of the mitre's reach. Beyond either, the corner gets a
 * join. */
#define MITRE_MOST_CHANGE 0.125
#define MITRE_MOST_MISS 0.25

typedef struct
{
  const BtTraceOptions *options;
  BtArena *arena;
  GArray *parts;     /* BtRegular */
  GArray *stretches; /* BtStretch */
  GArray *body;      /* the stretches of one part */
  double noise;
  double least_gap;
  double slack;
} Tracer;

/* The source at the end of one part and the start of the next. */
typedef struct
{
  BtVec point;
  BtVec in, out; /* unit directions */
  double turn;
} Corner;

static BtStretch *
last_stretch (const Tracer *tracer)
{
  return tracer->stretches->len
             ? &g_array_index (tracer->stretches, BtStretch, tracer->stretches->len - 1)
             : NULL;
}

static BtVec
beside (const Tracer *tracer, BtVec point, BtVec direction)
{
  return bt_vec_step (point, bt_vec_left (direction), tracer->options->distance);
}

static BtStretch
exact_stretch (const Tracer *tracer, BtVec start, BtVec end, double bulge, BtStretchRole role)
{
  BtVec ends[] = { start, end };

  return (BtStretch){ .span = { 1, bt_arena_copy (tracer->arena, ends, sizeof ends), NULL, bulge },
                      .t1 = 1,
                      .role = role,
                      .source = tracer->options->source };
}

/* Leaves out what doesn't get away from the end of the track so far. */
static void
append (Tracer *tracer, const BtStretch *stretch)
{
  const BtStretch *last = last_stretch (tracer);
  BtVec end = last ? bt_stretch_point (last, last->t1) : bt_stretch_point (stretch, stretch->t0);

  if (!bt_stretch_is_within (stretch, end, tracer->options->distance == 0 ? 0 : tracer->least_gap))
    g_array_append_vals (tracer->stretches, stretch, 1);
}

static void
append_lines (Tracer *tracer, const BtVec *points, int n_points, BtStretchRole role)
{
  for (int i = 1; i < n_points; i++)
    {
      BtStretch line = exact_stretch (tracer, points[i - 1], points[i], 0, role);

      append (tracer, &line);
    }
}

static void
append_round (Tracer *tracer, const Corner *corner, BtStretchRole role)
{
  BtStretch arc = exact_stretch (tracer, beside (tracer, corner->point, corner->in),
                                 beside (tracer, corner->point, corner->out),
                                 bt_bulge_of_sweep (corner->turn), role);

  arc.backward = corner->turn * tracer->options->distance > 0;
  append (tracer, &arc);
}

static void
append_join (Tracer *tracer, const Corner *corner)
{
  const BtTraceOptions *options = tracer->options;
  BtVec start = beside (tracer, corner->point, corner->in),
        end = beside (tracer, corner->point, corner->out);
  BtVec tip = bt_vec_step (start, corner->in, -options->distance * tan (corner->turn / 2));

  if (options->join == BT_JOIN_ROUND || corner->turn * options->distance > 0)
    append_round (tracer, corner, BT_STRETCH_JOIN);
  else if (options->join == BT_JOIN_MITER && options->miter_limit * cos (corner->turn / 2) >= 1)
    append_lines (tracer, (BtVec[]){ start, tip, end }, 3, BT_STRETCH_JOIN);
  else
    append_lines (tracer, (BtVec[]){ start, end }, 2, BT_STRETCH_JOIN);
}

static void
append_cap (Tracer *tracer, const Corner *corner)
{
  BtVec start = beside (tracer, corner->point, corner->in),
        end = beside (tracer, corner->point, corner->out);
  BtVec ahead = bt_vec_scale (corner->in, fabs (tracer->options->distance));

  if (tracer->options->cap == BT_CAP_ROUND)
    append_round (tracer, corner, BT_STRETCH_CAP);
  else if (tracer->options->cap == BT_CAP_SQUARE)
    append_lines (tracer,
                  (BtVec[]){ start, bt_vec_add (start, ahead), bt_vec_add (end, ahead), end }, 4,
                  BT_STRETCH_CAP);
  else
    append_lines (tracer, (BtVec[]){ start, end }, 2, BT_STRETCH_CAP);
}

/* Lets both offsets run to their crossing at a slight corner, which saves a sliver of an arc. */
static gboolean
mitre_slightly (Tracer *tracer, const Corner *corner, BtStretch *before, BtStretch *after)
{
  double reach = -tracer->options->distance * tan (corner->turn / 2);
  BtFrame a = bt_stretch_frame (before, before->t1), b = bt_stretch_frame (after, after->t0);
  double ta = before->t1 + reach / a.speed, tb = after->t0 - reach / b.speed;
  BtVec crossing = bt_vec_step (a.point, a.tangent, reach);

  for (int step = 0; step < MITRE_STEPS && !before->backward && !after->backward; step++)
    {
      BtVec gap;
      double sine;

      if (!(fabs (ta - before->t1) < MITRE_MOST_CHANGE * (before->t1 - before->t0)
            && fabs (tb - after->t0) < MITRE_MOST_CHANGE * (after->t1 - after->t0)))
        break;
      a = bt_stretch_frame (before, ta);
      b = bt_stretch_frame (after, tb);
      gap = bt_vec_sub (b.point, a.point);
      if (bt_vec_length (gap) <= tracer->noise)
        {
          if (bt_vec_distance (a.point, crossing) > MITRE_MOST_MISS * fabs (reach) + tracer->noise
              || fabs (bt_vec_angle (a.tangent, b.tangent)) > SLIGHT_ANGLE)
            break;
          before->t1 = ta;
          after->t0 = tb;
          tracer->slack = fmax (tracer->slack, fabs (reach * corner->turn));
          return TRUE;
        }
      sine = bt_vec_cross (a.tangent, b.tangent);
      ta += bt_vec_cross (gap, b.tangent) / sine / a.speed;
      tb += bt_vec_cross (gap, a.tangent) / sine / b.speed;
    }
  return FALSE;
}

/* A half turn goes round the tip, unless the source says otherwise. */
static Corner
corner_between (const Tracer *tracer, const BtRegular *before, const BtRegular *after)
{
  Corner corner = { bt_span_start (&after->span), bt_regular_direction (before, TRUE),
                    bt_regular_direction (after, FALSE) };
  double side = after->turn ? after->turn : -tracer->options->distance;

  corner.turn = bt_vec_angle (corner.in, corner.out);
  if (fabs (corner.turn) > G_PI - (after->after_cusp ? SLIGHT_ANGLE : REVERSAL_SLOP)
      && corner.turn * side < 0)
    corner.turn -= copysign (2 * G_PI, corner.turn);
  return corner;
}

/* On the inner side a mitre cuts off a loop, whose tips a raw offset may only lose if they are
 * close. */
static gboolean
is_slight (const Tracer *tracer, const Corner *corner)
{
  double gap = corner->turn * tracer->options->distance, tolerance = tracer->options->tolerance;

  return fabs (corner->turn) <= SLIGHT_ANGLE && fabs (gap * corner->turn) <= MITRE_SHARE * tolerance
         && gap <= tolerance;
}

/* `next` is the stretch that will follow. */
static void
bridge (Tracer *tracer, const Corner *corner, BtStretch *next)
{
  double gap = fabs (corner->turn * tracer->options->distance);
  BtStretch *last = last_stretch (tracer);

  if (gap <= tracer->noise)
    return;
  if (last && is_slight (tracer, corner) && mitre_slightly (tracer, corner, last, next))
    return;
  append_join (tracer, corner);
}

static void
offset_part (Tracer *tracer, const BtRegular *part)
{
  const BtTraceOptions *options = tracer->options;
  const BtSpan *span = &part->span;
  BtStretch stretch = { *span, 0, 1, options->distance, part->heading, .source = options->source };

  g_array_set_size (tracer->body, 0);
  if (span->degree > 1)
    {
      bt_cut_at_cusps (&stretch, fmax (NEGLIGIBLE_SHARE * options->tolerance, tracer->noise),
                       tracer->body);
      return;
    }
  stretch = exact_stretch (
      tracer, beside (tracer, bt_span_start (span), bt_regular_direction (part, FALSE)),
      beside (tracer, bt_span_end (span), bt_regular_direction (part, TRUE)), span->bulge,
      BT_STRETCH_BODY);
  stretch.backward = options->distance * bt_arc_curvature (span) > 1;
  g_array_append_val (tracer->body, stretch);
}

static const BtRegular *
part_at (const Tracer *tracer, guint index)
{
  return &g_array_index (tracer->parts, BtRegular, index);
}

/* Finds the parts of the path, or of its reverse. A gap between segments gets a line. */
static void
find_parts (Tracer *tracer, const BtPath *path, gboolean reversed)
{
  double negligible = NEGLIGIBLE_SHARE * tracer->options->tolerance;
  BtVec end = reversed != path->closed ? bt_path_end (path) : bt_path_start (path);

  g_array_set_size (tracer->parts, 0);
  for (int i = 0; i < path->n_spans; i++)
    {
      BtSpan span = path->spans[reversed ? path->n_spans - 1 - i : i];
      int n = span.degree + 1;

      if (reversed)
        span = bt_span_part (&span, 1, 0, bt_arena_array (tracer->arena, BtVec, n),
                             bt_arena_array (tracer->arena, double, n));
      if (bt_vec_distance (end, bt_span_start (&span)) > negligible)
        {
          BtStretch line = exact_stretch (tracer, end, bt_span_start (&span), 0, BT_STRETCH_BODY);

          bt_regular_parts (&line.span, tracer->noise, 0, tracer->arena, tracer->parts);
        }
      tracer->slack = fmax (tracer->slack, bt_regular_parts (&span, tracer->noise, negligible,
                                                             tracer->arena, tracer->parts));
      end = bt_span_end (&span);
    }
}

static void
trace_side (Tracer *tracer, const BtPath *path, gboolean reversed)
{
  find_parts (tracer, path, reversed);
  for (guint i = 0; i < tracer->parts->len; i++)
    {
      offset_part (tracer, part_at (tracer, i));
      if (i > 0 && tracer->options->distance != 0)
        {
          Corner corner = corner_between (tracer, part_at (tracer, i - 1), part_at (tracer, i));

          bridge (tracer, &corner, &g_array_index (tracer->body, BtStretch, 0));
        }
      for (guint k = 0; k < tracer->body->len; k++)
        append (tracer, &g_array_index (tracer->body, BtStretch, k));
    }
}

static void
close_loop (Tracer *tracer)
{
  Corner corner =
      corner_between (tracer, part_at (tracer, tracer->parts->len - 1), part_at (tracer, 0));

  bridge (tracer, &corner, (BtStretch *) tracer->stretches->data);
}

static void
turn_round (Tracer *tracer)
{
  const BtRegular *last = part_at (tracer, tracer->parts->len - 1);
  BtVec direction = bt_regular_direction (last, TRUE);

  append_cap (tracer, &(Corner){ bt_span_end (&last->span), direction, bt_vec_scale (direction, -1),
                                 copysign (G_PI, -tracer->options->distance) });
}

/* Classifies the joints, and returns the widest gap at one. */
static double
mark_joints (BtStretch *stretches, int count, gboolean closed)
{
  double widest = 0;

  stretches[0].joint = BT_JOINT_CORNER;
  for (int i = closed ? 0 : 1; i < count; i++)
    {
      const BtStretch *before = &stretches[(i + count - 1) % count];
      BtFrame a = bt_stretch_frame (before, before->t1),
              b = bt_stretch_frame (&stretches[i], stretches[i].t0);
      BtVec turn = bt_vec_in_frame (b.tangent, a.tangent);

      widest = fmax (widest, bt_vec_distance (a.point, b.point));
      if (fabs (turn.y) <= SLIGHT_ANGLE && turn.x > 0)
        stretches[i].joint = BT_JOINT_SMOOTH;
      else if (fabs (turn.y) <= SLIGHT_ANGLE && before->backward != stretches[i].backward)
        stretches[i].joint = BT_JOINT_CUSP;
      else
        stretches[i].joint = BT_JOINT_CORNER;
    }
  return widest;
}

static void
tracer_free (gpointer data)
{
  Tracer *tracer = data;

  g_array_unref (tracer->parts);
  g_array_unref (tracer->stretches);
  g_array_unref (tracer->body);
  g_free (tracer);
}

/* Each thread keeps its tracer's arrays between paths, as most paths are tiny. */
static Tracer *
tracer_for (const BtPath *path, const BtTraceOptions *options, BtArena *arena)
{
  static GPrivate kept = G_PRIVATE_INIT (tracer_free);
  Tracer *tracer = g_private_get (&kept);

  if (!tracer)
    {
      tracer = g_new (Tracer, 1);
      tracer->parts = g_array_new (FALSE, FALSE, sizeof (BtRegular));
      tracer->stretches = g_array_new (FALSE, FALSE, sizeof (BtStretch));
      tracer->body = g_array_new (FALSE, FALSE, sizeof (BtStretch));
      g_private_set (&kept, tracer);
    }
  g_array_set_size (tracer->stretches, 0);
  tracer->options = options;
  tracer->arena = arena;
  tracer->noise = NOISE_SHARE * (bt_box_reach (path->hull) + fabs (options->distance));
  tracer->least_gap = fmax (GAP_SHARE * options->tolerance, tracer->noise);
  tracer->slack = 0;
  return tracer;
}

BtTrack
bt_trace (const BtPath *path, const BtTraceOptions *options, BtArena *arena)
{
  Tracer *tracer = tracer_for (path, options, arena);
  gboolean all_round = options->both_sides && !path->closed && options->distance != 0;
  BtTrack track = { .closed = path->closed || all_round };
  BtStretch *stretches;

  trace_side (tracer, path, FALSE);
  if (all_round && tracer->parts->len > 0)
    {
      turn_round (tracer);
      trace_side (tracer, path, TRUE);
      if (tracer->parts->len > 0)
        turn_round (tracer);
    }
  else if (path->closed && options->distance != 0 && tracer->parts->len > 0)
    close_loop (tracer);
  if (tracer->stretches->len == 0)
    return track;

  stretches =
      bt_arena_copy (arena, tracer->stretches->data, tracer->stretches->len * sizeof *stretches);
  track.stretches = stretches;
  track.n_stretches = tracer->stretches->len;
  track.slack = tracer->slack + mark_joints (stretches, track.n_stretches, track.closed);
  return track;
}
