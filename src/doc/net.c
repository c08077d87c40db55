/* Filling in the points, weights and knots of a new segment. */
#include "doc/net.h"

#include "geom/bspline.h"

BtNet
bt_net_like (BtArena *arena, const BtSegment *segment, int degree, int n_points)
{
  return (BtNet){
    degree,
    n_points,
    bt_arena_array (arena, BtVec, n_points),
    segment->weights ? bt_arena_array (arena, double, n_points) : NULL,
    segment->kind == BT_SEGMENT_BSPLINE ? bt_arena_array (arena, double, n_points + degree + 1)
                                        : NULL,
  };
}

void
bt_net_set (BtNet *net, int index, BtVec point, double weight)
{
  net->points[index] = point;
  if (net->weights)
    net->weights[index] = weight;
}

void
bt_net_copy (BtNet *net, int index, const BtSegment *from, int source)
{
  bt_net_set (net, index, from->points[source], from->weights ? from->weights[source] : 1);
}

BtSegment
bt_net_segment (const BtNet *net)
{
  return (BtSegment){ net->knots ? BT_SEGMENT_BSPLINE : BT_SEGMENT_BEZIER,
                      net->degree,
                      net->n_points,
                      net->points,
                      net->weights,
                      net->knots };
}

void
bt_net_wrap_knots (BtNet *net)
{
  double *start = net->knots + net->degree, *end = net->knots + net->n_points;

  for (int i = 1; i <= net->degree; i++)
    {
      end[i] = *end + (start[i] - *start);
      start[-i] = *start - (*end - end[-i]);
    }
}

void
bt_net_wrap_points (BtNet *net, int first)
{
  BtSegment view = bt_net_segment (net);
  int period = net->n_points - net->degree;

  for (int i = first + period; i < net->n_points; i++)
    bt_net_copy (net, i, &view, i - period);
  for (int i = first - 1; i >= 0; i--)
    bt_net_copy (net, i, &view, i + period);
}

void
bt_net_clamp_knots (BtNet *net)
{
  for (int i = 1; i <= net->degree; i++)
    {
      net->knots[net->degree - i] = net->knots[net->degree];
      net->knots[net->n_points + i] = net->knots[net->n_points];
    }
}

gboolean
bt_spline_wraps (const BtSegment *spline)
{
  return !bt_bspline_is_clamped (spline) && bt_bspline_is_periodic (spline);
}

BtSegment
bt_segment_copy (BtArena *arena, const BtSegment *segment)
{
  BtSegment copy = *segment;

  copy.points = bt_arena_copy (arena, copy.points, copy.n_points * sizeof (BtVec));
  if (copy.weights)
    copy.weights = bt_arena_copy (arena, copy.weights, copy.n_points * sizeof (double));
  if (copy.knots)
    copy.knots = bt_arena_copy (arena, copy.knots, bt_segment_n_knots (&copy) * sizeof (double));
  return copy;
}

BtSegment
bt_segment_of_span (BtArena *arena, const BtSpan *span)
{
  BtSegmentKind kind = bt_span_is_arc (span) ? BT_SEGMENT_ARC : BT_SEGMENT_BEZIER;

  return bt_segment_copy (arena, &(BtSegment){ kind, span->degree, span->degree + 1, span->points,
                                               span->weights, NULL, span->bulge });
}
