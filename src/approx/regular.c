/* Finds retracted handles, cusps and straight curves, and divides their zeros out of
 * the hodograph. */
#include "approx/regular.h"

#include <float.h>

#include "approx/heading.h"
#include "geom/bernstein.h"
#include "geom/maximize.h"

/* A handle shorter than this share of its span counts as retracted, whichever way it points. */
#define RETRACTED_SHARE 1e-8

/* A cusp of higher order is only located to about the square root of the rounding error, which
 * leaves this share of the next coefficient. */
#define HIGHER_CUSP_SHARE 1e-7

/* A cusp passed slower than this share of the acceleration has no side that rounding
 * didn't pick. */
#define EXACT_CUSP_SHARE 1e-13

/* The parameters at which a span stands still. */
typedef struct
{
  int count;
  double from[BT_MAX_HEADING], to[BT_MAX_HEADING];
} Standstills;

static void
add_line (BtVec start, BtVec end, double noise, BtArena *arena, GArray *parts)
{
  BtVec ends[] = { start, end };

  if (bt_vec_distance (start, end) > noise)
    g_array_append_vals (parts, &(BtRegular){ { 1, bt_arena_copy (arena, ends, sizeof ends) } }, 1);
}

/* The vector from the start to the farthest control point. */
static BtVec
extent_of (const BtSpan *span)
{
  BtVec extent = { 0 };

  for (int i = 1; i <= span->degree; i++)
    {
      BtVec arm = bt_vec_sub (span->points[i], span->points[0]);

      if (bt_vec_dot (arm, arm) > bt_vec_dot (extent, extent))
        extent = arm;
    }
  return extent;
}

static gboolean
is_straight (const BtSpan *span, BtVec axis, double noise)
{
  for (int i = 1; i <= span->degree; i++)
    if (fabs (bt_vec_cross (axis, bt_vec_sub (span->points[i], span->points[0]))) > noise)
      return FALSE;
  return TRUE;
}

/* One line for each way that a straight curve goes. */
static void
add_lines (const BtSpan *span, const BtSpan *hodograph, BtVec axis, double noise, BtArena *arena,
           GArray *parts)
{
  double *along = g_newa (double, hodograph->degree + 1),
         *turns = g_newa (double, hodograph->degree + 1);
  BtVec start = bt_span_start (span);
  int n_turns;

  for (int i = 0; i <= hodograph->degree; i++)
    along[i] = bt_vec_dot (axis, hodograph->points[i]);
  n_turns = bt_bernstein_roots (along, hodograph->degree, turns);
  for (int i = 0; i <= n_turns; i++)
    {
      BtVec end = bt_span_point (span, i < n_turns ? turns[i] : 1);

      add_line (start, end, noise, arena, parts);
      start = end;
    }
}

/* Divides by t^lead·(1 - t)^trail in place, taking that many coefficients at the ends as zero. */
static BtSpan
divide_out (BtVec *c, int degree, int lead, int trail)
{
  int reduced = degree - lead - trail;

  for (int i = 0; reduced < degree && i <= reduced; i++)
    c[i] = bt_vec_scale (c[i + lead], bt_binomial (degree, i + lead) / bt_binomial (reduced, i));
  return (BtSpan){ reduced, c };
}

/* Returns how many control points are within reach of the one at an end, and moves them onto it,
 * in a copy. */
static int
retract (BtSpan *span, gboolean at_end, double reach, BtArena *arena, double *moved)
{
  int n = span->degree, count = 0;
  BtVec end = span->points[at_end ? n : 0];

  for (; count + 1 < n; count++)
    {
      int index = at_end ? n - count - 1 : count + 1;
      double away = bt_vec_distance (span->points[index], end);

      if (away > reach)
        break;
      if (away > 0)
        {
          BtVec *copy = bt_arena_copy (arena, span->points, (n + 1) * sizeof *copy);

          copy[index] = end;
          span->points = copy;
          *moved = fmax (*moved, away);
        }
    }
  return count;
}

static void
note_standstill (const BtHeading *interval, gboolean still, gpointer data)
{
  Standstills *found = data;
  int last = found->count - 1;

  if (!still)
    return;
  /* The edge of a standstill can be ragged, so a gap no wider than its neighbours doesn't count. */
  if (last < 0
      || (interval->t0 - found->to[last]
              > interval->t1 - interval->t0 + found->to[last] - found->from[last]
          && found->count < BT_MAX_HEADING))
    found->from[found->count++] = interval->t0;
  found->to[found->count - 1] = interval->t1;
}

static double
slowness (double t, gpointer heading)
{
  BtVec velocity = bt_span_point (heading, t);

  return -bt_vec_dot (velocity, velocity);
}

static double
slowest (BtSpan *heading, double from, double to)
{
  double low = fmax (0, 2 * from - to), high = fmin (1, 2 * to - from), middle = (from + to) / 2;
  BtPeak before = { low, slowness (low, heading) }, after = { high, slowness (high, heading) };

  return bt_maximize (slowness, heading, before, (BtPeak){ middle, slowness (middle, heading) },
                      after, sqrt (DBL_EPSILON))
      .x;
}

static int
turn_at_cusp (const BtSpan *heading, double t)
{
  BtJet jet = bt_span_jet (heading, t);
  double turning = bt_vec_cross (jet.point, jet.velocity);

  if (fabs (turning) <= EXACT_CUSP_SHARE * bt_vec_dot (jet.velocity, jet.velocity))
    return 0;
  return turning > 0 ? 1 : -1;
}

/* How many coefficients vanish at an end that was cut at a cusp. */
static int
count_vanishing (const BtSpan *heading, gboolean at_end, int most)
{
  int n = heading->degree, count = 1;

  while (count < most
         && bt_vec_length (heading->points[at_end ? n - count : count])
                <= HIGHER_CUSP_SHARE
                       * bt_vec_length (heading->points[at_end ? n - count - 1 : count + 1]))
    count++;
  return MIN (count, most);
}

static void
add_between_cusps (const BtRegular *whole, double t0, double t1, BtArena *arena, GArray *parts)
{
  int n = whole->span.degree, m = whole->heading.degree;
  BtVec *coefficients = bt_arena_array (arena, BtVec, m + 1);
  BtSpan heading = bt_span_part (&whole->heading, t0, t1, coefficients, NULL);
  int lead = t0 > 0 ? count_vanishing (&heading, FALSE, m) : 0;
  int trail = t1 < 1 ? count_vanishing (&heading, TRUE, m - lead) : 0;
  BtRegular part = {
    bt_span_part (&whole->span, t0, t1, bt_arena_array (arena, BtVec, n + 1),
                  bt_arena_array (arena, double, n + 1)),
    divide_out (coefficients, m, lead, trail),
    t0 > 0,
    t0 > 0 ? turn_at_cusp (&whole->heading, t0) : 0,
  };

  g_array_append_val (parts, part);
}

static void
add_curve (BtRegular *whole, BtArena *arena, GArray *parts)
{
  Standstills found;
  double t0 = 0;

  found.count = 0;
  bt_heading_cut (&whole->heading, &whole->span, 0, 1, TRUE, note_standstill, &found);
  if (found.count == 0)
    {
      g_array_append_vals (parts, whole, 1);
      return;
    }
  for (int i = 0; i <= found.count; i++)
    {
      double t1 = i < found.count ? slowest (&whole->heading, found.from[i], found.to[i]) : 1;

      if (t1 > t0)
        add_between_cusps (whole, t0, t1, arena, parts);
      t0 = fmax (t0, t1);
    }
}

static void
add_bezier (BtRegular *whole, int lead, int trail, double noise, BtArena *arena, GArray *parts)
{
  const BtSpan *span = &whole->span;
  double *x = g_newa (double, 2 * span->degree), *y = g_newa (double, 2 * span->degree);
  int degree = bt_span_hodograph (span, x, y);
  BtVec *hodograph = bt_arena_array (arena, BtVec, degree + 1);
  BtVec axis = bt_vec_unit (extent_of (span));

  for (int i = 0; i <= degree; i++)
    hodograph[i] = bt_vec (x[i], y[i]);
  if (is_straight (span, axis, noise))
    {
      add_lines (span, &(BtSpan){ degree, hodograph }, axis, noise, arena, parts);
      return;
    }
  whole->heading = divide_out (hodograph, degree, lead, MIN (trail, degree - lead));
  add_curve (whole, arena, parts);
}

double
bt_regular_parts (const BtSpan *span, double noise, double leeway, BtArena *arena, GArray *parts)
{
  double size = bt_vec_length (extent_of (span)), moved = 0;
  double reach = fmax (fmin (RETRACTED_SHARE * size, leeway), noise);
  BtRegular whole = { *span };
  int lead, trail;

  if (size <= noise)
    return 0;
  if (span->degree == 1)
    {
      g_array_append_val (parts, whole);
      return 0;
    }
  lead = retract (&whole.span, FALSE, reach, arena, &moved);
  trail = retract (&whole.span, TRUE, reach, arena, &moved);
  add_bezier (&whole, lead, trail, noise, arena, parts);
  return moved;
}

BtVec
bt_regular_direction (const BtRegular *part, gboolean at_end)
{
  if (part->span.degree == 1)
    return bt_span_tangent (&part->span, at_end);
  return bt_vec_unit (part->heading.points[at_end ? part->heading.degree : 0]);
}
