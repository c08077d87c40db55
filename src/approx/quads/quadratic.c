/* The bound is Floater's (1995), which Kim and Ahn make explicit for cubics: the largest distance
 * from the curve to the parabola along the parabola's axis. Written as q₀ + s·b + v·a, with
 * a = q₀ - 2q₁ + q₂ and b = 2(q₁ - q₀), a point is at |v - s²|·|a| from q(s), and 4(v - s²) is the
 * paper's f. As long as s stays in [0, 1] it sweeps the whole quadratic, so the bound holds both
 * ways. The extremes of f come from root isolation, for any degree, where Cardano's formula would
 * fail. */
#include "approx/quads/quadratic.h"

#include <float.h>
#include <string.h>

#include "approx/bends.h"
#include "geom/arc.h"
#include "geom/bernstein.h"
#include "geom/limits.h"

/* Tangents this close to the chord, as a sine, have no crossing that rounding didn't pick. */
#define STRAIGHT_SINE 1e-9

/* Rounding may take s outside [0, 1] by this much. */
#define RANGE_SLOP 1e-12

/* A leg this many chords long comes from tangents that are all but opposite. */
#define LONGEST_LEG 1e6

/* Changes the parameter so that both end weights are 1, which brings the others close to it. */
static void
level_weights (double *weights, int n)
{
  double ratio = pow (weights[0] / weights[n], 1.0 / n), scale = 1 / weights[0];

  for (int i = 0; i <= n; i++)
    {
      weights[i] *= scale;
      scale *= ratio;
    }
}

static gboolean
stays_positive (const double *c, int n)
{
  double least, greatest;

  bt_bernstein_range (c, n, &least, &greatest);
  return least >= -RANGE_SLOP * greatest;
}

static double
axial_bound (const BtSpan *part, const double *w, const BtVec q[3])
{
  int n = part->degree;
  BtVec b = bt_vec_scale (bt_vec_sub (q[1], q[0]), 2), a = bt_vec_sub (bt_vec_sub (q[2], q[0]), b);
  double s[BT_MAX_INPUT_DEGREE + 1], rest[BT_MAX_INPUT_DEGREE + 1], v[2 * BT_MAX_INPUT_DEGREE + 1],
      square[2 * BT_MAX_INPUT_DEGREE + 1];
  double area = bt_vec_cross (b, a), least, greatest, least_weight, greatest_weight;

  if (area == 0)
    return HUGE_VAL;
  for (int i = 0; i <= n; i++)
    {
      BtVec arm = bt_vec_sub (part->points[i], q[0]);

      s[i] = i == n ? w[i] : w[i] * bt_vec_cross (arm, a) / area;
      v[i] = i == n ? w[i] : w[i] * bt_vec_cross (b, arm) / area;
      rest[i] = w[i] - s[i];
    }
  if (!stays_positive (s, n) || !stays_positive (rest, n))
    return HUGE_VAL;

  bt_bernstein_multiply_by (v, n, w, n);
  bt_bernstein_multiply (s, n, s, n, square);
  for (int i = 0; i <= 2 * n; i++)
    v[i] -= square[i];
  bt_bernstein_range (v, 2 * n, &least, &greatest);
  bt_bernstein_range (w, n, &least_weight, &greatest_weight);
  return fmax (-least, greatest) / bt_square (least_weight) * bt_vec_length (a);
}

/* Where the tangents cross, ahead of the start and behind the end. */
static gboolean
find_apex (BtVec q[3], BtVec start, BtVec end)
{
  BtVec chord = bt_vec_sub (q[2], q[0]);
  double length = bt_vec_length (chord);
  double lead = bt_vec_cross (start, chord), trail = bt_vec_cross (chord, end),
         sine = bt_vec_cross (start, end);

  if (fabs (lead) + fabs (trail) <= STRAIGHT_SINE * length + 4 * DBL_EPSILON * bt_vec_length (q[0])
      && bt_vec_dot (start, end) > 0)
    {
      q[1] = bt_vec_lerp (q[0], q[2], 0.5);
      return TRUE;
    }
  q[1] = bt_vec_step (q[0], start, trail / sine);
  return lead / sine > 0 && trail / sine > 0 && trail / sine < LONGEST_LEG * length;
}

static BtVec
direction_at (const BtStretch *stretch, double t)
{
  return bt_stretch_is_exact (stretch) ? bt_span_tangent (&stretch->span, t)
                                       : bt_stretch_direction (stretch, t);
}

BtQuadratic
bt_quadratic_fit (const BtStretch *stretch, double t0, double t1)
{
  BtVec points[BT_MAX_INPUT_DEGREE + 1];
  double weights[BT_MAX_INPUT_DEGREE + 1];
  BtSpan part = bt_span_part (&stretch->span, t0, t1, points, weights);
  BtQuadratic quadratic = {
    { bt_span_point (&stretch->span, t0), { 0 }, bt_span_point (&stretch->span, t1) }, HUGE_VAL
  };

  if (fabs (part.bulge) >= 1
      || !find_apex (quadratic.points, direction_at (stretch, t0), direction_at (stretch, t1)))
    return quadratic;

  if (bt_span_is_arc (&part))
    part = (BtSpan){ 2, quadratic.points,
                     memcpy (weights, (double[]){ 1, cos (bt_arc_sweep (&part) / 2), 1 },
                             3 * sizeof (double)) };
  for (int i = 0; !part.weights && i <= part.degree; i++)
    weights[i] = 1;
  level_weights (weights, part.degree);

  /* On a nearly straight part the axis may lie along the curve. Then both are close to
   * the chord. */
  quadratic.bound =
      fmin (axial_bound (&part, weights, quadratic.points),
            bt_span_flatness (&part) + bt_span_flatness (&(BtSpan){ 2, quadratic.points }));
  return quadratic;
}
