/* Looking up, moving and spacing the knots of a B-spline. */
#include "doc/knots.h"

#include "doc/net.h"

gboolean
bt_spline_is_inner (const BtSegment *spline, double u)
{
  return u > spline->knots[spline->degree] && u < spline->knots[spline->n_points];
}

int
bt_spline_multiplicity (const BtSegment *spline, double u)
{
  int count = 0;

  for (int i = 0; i < bt_segment_n_knots (spline); i++)
    count += spline->knots[i] == u;
  return count;
}

double
bt_spline_parameter (const BtSegment *spline, int span, double t)
{
  const double *knot = spline->knots + spline->degree;

  for (; knot[0] == knot[1] || span > 0; knot++)
    span -= knot[0] < knot[1];
  return (1 - t) * knot[0] + t * knot[1];
}

gboolean
bt_spline_move_knot (BtArena *arena, BtSegment *spline, int knot, double u)
{
  BtNet net = { spline->degree, spline->n_points };

  if (!bt_spline_is_inner (spline, spline->knots[knot]))
    return FALSE;
  u = CLAMP (u, spline->knots[knot - 1], spline->knots[knot + 1]);
  if (!bt_spline_is_inner (spline, u)
      || (u != spline->knots[knot] && bt_spline_multiplicity (spline, u) >= spline->degree))
    return FALSE;

  net.knots = bt_arena_copy (arena, spline->knots, bt_segment_n_knots (spline) * sizeof (double));
  net.knots[knot] = u;
  if (bt_spline_wraps (spline))
    bt_net_wrap_knots (&net);
  spline->knots = net.knots;
  return TRUE;
}

BtSegment
bt_spline_uniform (BtArena *arena, const BtVec *points, const double *weights, int n_points,
                   int degree, gboolean periodic)
{
  BtSegment polygon = { BT_SEGMENT_BSPLINE, 1, n_points, points, weights };
  BtNet net;

  degree = MIN (degree, n_points - (periodic ? 0 : 1));
  net = bt_net_like (arena, &polygon, degree, n_points + (periodic ? degree : 0));
  for (int i = 0; i < net.n_points; i++)
    bt_net_copy (&net, i, &polygon, i % n_points);
  for (int i = 0; i <= net.n_points + degree; i++)
    net.knots[i] = i - degree;
  if (!periodic)
    bt_net_clamp_knots (&net);
  return bt_net_segment (&net);
}
