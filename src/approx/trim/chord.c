/* Bounds curves by their chords, and tells how two of them lie. */
#include "approx/trim/chord.h"

#include "geom/arc.h"
#include "geom/limits.h"

/* Steeper than a tame interval can be against its chord, so only rounding gets there. */
#define MAX_SLOPE 2.0

/* Below this sine, rounding moves a crossing too far along the curves for it to be of use. */
#define LEAST_SINE 1e-5

/* Newton's method starts near a simple crossing. If it takes longer, something else is going on. */
#define MAX_NEWTON_STEPS 7

/* In radii: how near to each other, and for how long, two curves must be to count as one. */
#define SAME_CURVE 0.25
#define LEAST_OVERLAP 16

#define MAX_HEADING_POINTS (2 * BT_MAX_INPUT_DEGREE)

/* The tangents lie in the cone of the heading's control points, and a curve whose slopes are
 * between -fall and rise stays in a parallelogram over its chord. */
static void
bound_curve (BtChord *chord)
{
  BtVec points[MAX_HEADING_POINTS];
  BtSpan heading = bt_span_part (&chord->stretch->heading, chord->t0, chord->t1, points, NULL);
  double rise = 0, fall = 0;

  for (int i = 0; i <= heading.degree; i++)
    {
      BtVec way = bt_vec_in_frame (heading.points[i], chord->axis);

      if (!(fabs (way.y) < MAX_SLOPE * way.x))
        rise = fall = MAX_SLOPE;
      else
        {
          rise = MAX (rise, way.y / way.x);
          fall = MAX (fall, -way.y / way.x);
        }
    }
  chord->slope = MAX (rise, fall);
  chord->sag = chord->slope > 0 ? chord->length * rise * fall / (rise + fall) : 0;
}

static void
bound_arc (BtChord *chord)
{
  double sweep = bt_arc_sweep (&chord->stretch->span) * (chord->t1 - chord->t0);
  double bulge = bt_bulge_of_sweep (fabs (sweep));

  chord->slope = 2 * bulge / (1 - bulge * bulge);
  chord->sag = chord->length * bulge / 2;
}

BtChord
bt_chord (const BtStretch *stretch, double t0, double t1, BtVec start, BtVec end)
{
  BtChord chord = { stretch, t0, t1, start, { 1, 0 }, bt_vec_distance (start, end) };
  double middle = bt_chord_parameter (&chord, 0.5);
  gboolean divisible = t0 < middle && middle < t1;

  if (chord.length > 0)
    chord.axis = bt_vec_scale (bt_vec_sub (end, start), 1 / chord.length);
  if (divisible && !bt_stretch_is_exact (stretch))
    bound_curve (&chord);
  else if (divisible && bt_span_is_arc (&stretch->span))
    bound_arc (&chord);
  return chord;
}

/* Whether b's curve lies off one side of the rectangle round a's. */
static gboolean
lies_beside (const BtChord *a, const BtChord *b, double clearance)
{
  BtVec p = bt_vec_in_frame (bt_vec_sub (b->start, a->start), a->axis);
  BtVec q = bt_vec_step (p, bt_vec_in_frame (b->axis, a->axis), b->length);
  double margin = b->sag + clearance;

  return MIN (p.y, q.y) > a->sag + margin || MAX (p.y, q.y) < -a->sag - margin
         || MIN (p.x, q.x) > a->length + margin || MAX (p.x, q.x) < -margin;
}

gboolean
bt_chords_are_apart (const BtChord *a, const BtChord *b, double clearance)
{
  return lies_beside (a, b, clearance) || lies_beside (b, a, clearance);
}

gboolean
bt_chords_diverge (const BtChord *a, const BtChord *b, gboolean in_a_row, double clearance)
{
  double spread = a->slope + b->slope;
  double sine = fabs (bt_vec_cross (a->axis, b->axis));

  /* Seen from the common end, each curve is within its slope of its chord. An angle is no less
   * than its sine, and no more than its slope. */
  if (bt_chords_are_opposed (a, b) != in_a_row)
    return spread < 1;
  return (sine - spread) * MIN (a->length, b->length) > clearance;
}

gboolean
bt_chords_cross (const BtChord *a, const BtChord *b, double shares[2])
{
  BtVec apart = bt_vec_sub (b->start, a->start);
  double sine = bt_vec_cross (a->axis, b->axis);

  if (fabs (sine) <= a->slope + b->slope + LEAST_SINE)
    return FALSE;
  shares[0] = bt_vec_cross (apart, b->axis) / (sine * a->length);
  shares[1] = bt_vec_cross (apart, a->axis) / (sine * b->length);
  return shares[0] > 0 && shares[0] < 1 && shares[1] > 0 && shares[1] < 1;
}

static gboolean
is_clear_of_ends (const BtChord *chord, BtVec point, double clearance)
{
  double along = bt_vec_dot (bt_vec_sub (point, chord->start), chord->axis);

  return along > clearance && along < chord->length - clearance;
}

gboolean
bt_chords_refine (const BtChord *a, const BtChord *b, double noise, double clearance,
                  double shares[2], BtVec *crossing)
{
  for (int i = 0; i < MAX_NEWTON_STEPS; i++)
    {
      BtFrame p = bt_stretch_frame (a->stretch, bt_chord_parameter (a, shares[0]));
      BtFrame q = bt_stretch_frame (b->stretch, bt_chord_parameter (b, shares[1]));
      BtVec gap = bt_vec_sub (q.point, p.point);
      double sine = bt_vec_cross (p.tangent, q.tangent);

      *crossing = p.point;
      if (bt_vec_length (gap) <= noise)
        return is_clear_of_ends (a, p.point, clearance) && is_clear_of_ends (b, p.point, clearance);
      shares[0] += bt_vec_cross (gap, q.tangent) / (sine * p.speed * (a->t1 - a->t0));
      shares[1] += bt_vec_cross (gap, p.tangent) / (sine * q.speed * (b->t1 - b->t0));
      if (!(shares[0] > 0 && shares[0] < 1 && shares[1] > 0 && shares[1] < 1))
        break;
    }
  return FALSE;
}

double
bt_chord_project (const BtChord *chord, BtVec point, double noise)
{
  double share = bt_vec_dot (bt_vec_sub (point, chord->start), chord->axis) / chord->length;

  if (!(share > 0 && share < 1))
    return share > 0 ? chord->t1 : chord->t0;
  return bt_stretch_slide (chord->stretch, bt_chord_parameter (chord, share), chord->t0, chord->t1,
                           point, chord->axis, noise);
}

static gboolean
passes_through (const BtChord *chord, BtVec point, const BtPrecision *precision)
{
  BtVec foot = bt_stretch_point (chord->stretch, bt_chord_project (chord, point, precision->noise));

  return bt_vec_distance (foot, point) <= SAME_CURVE * precision->radius;
}

gboolean
bt_chords_overlap (const BtChord *a, const BtChord *b, const BtPrecision *precision,
                   double range[2])
{
  int n = 2 * MAX (a->stretch->span.degree, b->stretch->span.degree) + 1;
  gboolean opposed = bt_chords_are_opposed (a, b);
  BtVec ends[] = { b->start, bt_chord_end (b) };
  double along[2];

  for (int i = 0; i < 2; i++)
    along[i] = bt_vec_dot (bt_vec_sub (ends[i ^ opposed], a->start), a->axis);
  if (MIN (a->sag, b->sag) <= SAME_CURVE * precision->radius
      || fabs (bt_vec_cross (a->axis, b->axis)) > a->slope + b->slope
      || MIN (along[1], a->length) - MAX (along[0], 0) < LEAST_OVERLAP * precision->radius)
    return FALSE;

  /* They must share more points than two spans of their degree do by chance. */
  range[0] = bt_chord_project (a, ends[opposed], precision->noise);
  if (!passes_through (b, bt_stretch_point (a->stretch, range[0]), precision))
    return FALSE;
  range[1] = bt_chord_project (a, ends[!opposed], precision->noise);
  for (int i = n; i > 0; i--)
    if (!passes_through (b, bt_stretch_point (a->stretch, range[0] + (range[1] - range[0]) * i / n),
                         precision))
      return FALSE;
  return TRUE;
}
