/* The exact offset of the source's quadratic spline (Kim and Ahn 2009, section 3).
 *
 * Let the unit tangent run from T₀ to T₁ as a rational quadratic arc in s. It is along α·T₀ + β·T₁,
 * with α = (1 - s)² + s(1 - s)/c and β = s² + s(1 - s)/c, where c is the cosine of half the turn.
 * The parabola has that tangent where t : (1 - t) = β·|q₁ - q₀| : α·|q₂ - q₁|, which makes it a
 * rational quartic in s and the sum a sextic. Nothing here grows as the quadratic straightens. */
#include <glib/gi18n.h>

#include "approx/bends.h"
#include "approx/offsets/rational.h"
#include "approx/quads/spline.h"
#include "approx/theory.h"
#include "geom/bernstein.h"

/* The quadratic as a rational quartic in s. */
static BtSpan
by_normal (const BtVec q[3], double c, BtVec points[5], double weights[5])
{
  double first = bt_vec_distance (q[0], q[1]), second = bt_vec_distance (q[1], q[2]);
  double before[] = { second, second / (2 * c), 0 }, after[] = { 0, first / (2 * c), first };
  double shares[3][5];

  bt_bernstein_multiply (before, 2, before, 2, shares[0]);
  bt_bernstein_multiply (before, 2, after, 2, shares[1]);
  bt_bernstein_multiply (after, 2, after, 2, shares[2]);
  for (int i = 0; i <= 4; i++)
    {
      weights[i] = shares[0][i] + 2 * shares[1][i] + shares[2][i];
      points[i] = bt_vec_step (q[0], bt_vec_sub (q[1], q[0]), 2 * shares[1][i] / weights[i]);
      points[i] = bt_vec_step (points[i], bt_vec_sub (q[2], q[0]), shares[2][i] / weights[i]);
    }
  return (BtSpan){ 4, points, weights };
}

static gboolean
offset_quadratic (const BtQuadratic *quadratic, const BtStretch *stretch, double t0, double t1,
                  BtSpan *span, gpointer data)
{
  BtRational *sum = data;
  BtVec start = bt_vec_left (bt_stretch_direction (stretch, t0)),
        end = bt_vec_left (bt_stretch_direction (stretch, t1));
  BtVec middle = bt_vec_unit (bt_vec_add (start, end)), points[5];
  double d = stretch->distance, c = bt_vec_dot (start, middle), weights[5];
  double x[] = { d * start.x, d * middle.x, d * end.x },
         y[] = { d * start.y, d * middle.y, d * end.y };
  BtSpan base = by_normal (quadratic->points, c, points, weights);

  if (!bt_rational_sum (sum, &base, &(BtQuotient){ x, y, 2, (double[]){ 1, c, 1 }, 2 }))
    return FALSE;
  bt_rational_set_ends (sum, bt_stretch_point (stretch, t0), bt_stretch_point (stretch, t1));
  *span = sum->span;
  return TRUE;
}

static gboolean
fit_offset (BtFit *fit, const BtTrack *run, GError **error)
{
  g_autoptr (BtRational) sum = bt_rational_new ();

  return bt_quadratic_spline (fit, run, offset_quadratic, sum, error);
}

const BtMethod bt_offset_parabola = {
  .job = BT_JOB_OFFSET,
  .name = "parabola",
  .title = N_ ("Parabola"),
  .summary = N_ ("The exact offset, of degree 6, of the curve’s quadratic spline."),
  .citation = "Kim and Ahn 2009",
  .flags = BT_METHOD_PROVES_BOUND,
  .order = bt_order_4,
  .continuity = bt_continuity_g1,
  .fit = fit_offset,
};
