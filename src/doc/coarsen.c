/* Removing a knot or a control point from a segment. */
#include "doc/refine.h"

#include "doc/knots.h"
#include "doc/net.h"
#include "geom/bspline.h"
#include "geom/limits.h"

/* A net without one point and one knot of a segment. */
static BtNet
net_without (BtArena *arena, const BtSegment *segment, int degree, int point, int knot)
{
  BtNet net = bt_net_like (arena, segment, degree, segment->n_points - 1);

  for (int i = 0; i < net.n_points; i++)
    bt_net_copy (&net, i, segment, i + (i >= point));
  for (int i = 0; net.knots && i <= net.n_points + degree; i++)
    net.knots[i] = segment->knots[i + (i >= knot)];
  return net;
}

/* A control point with its weight multiplied in, relative to an origin near it. */
typedef struct
{
  BtVec scaled;
  double weight;
} Lifted;

static Lifted
lift (const BtSegment *spline, int index, BtVec origin)
{
  double weight = spline->weights ? spline->weights[index] : 1;

  return (Lifted){ bt_vec_scale (bt_vec_sub (spline->points[index], origin), weight), weight };
}

static Lifted
combine (double a, Lifted p, double b, Lifted q)
{
  return (Lifted){ bt_vec_step (bt_vec_scale (p.scaled, a), q.scaled, b),
                   a * p.weight + b * q.weight };
}

/* Chooses the points between the indices low and high so that inserting the knot u again comes
 * nearest to the old points, by least squares. Insertion makes old point i of share[i] of new point
 * i and the rest of new point i - 1, so the normal equations are tridiagonal. */
static void
net_fit_removal (BtNet *net, const BtSegment *old, double u, int low, int high)
{
  double share[BT_MAX_DEGREE + 1], ahead[BT_MAX_DEGREE + 1] = { 0 };
  Lifted solved[BT_MAX_DEGREE + 1];
  BtVec origin = old->points[low];
  int n = high - low;

  for (int i = 1; i <= n; i++)
    share[i] =
        (u - net->knots[low + i]) / (net->knots[low + i + net->degree] - net->knots[low + i]);
  solved[0] = lift (old, low, origin);
  solved[n] = lift (old, high + 1, origin);

  for (int i = 1; i < n; i++)
    {
      double own = share[i], next = 1 - share[i + 1], behind = own * (1 - own);
      double pivot = own * own + next * next - behind * ahead[i - 1];
      Lifted wanted =
          combine (own, lift (old, low + i, origin), next, lift (old, low + i + 1, origin));

      ahead[i] = next * share[i + 1] / pivot;
      solved[i] = combine (1 / pivot, wanted, -behind / pivot, solved[i - 1]);
    }
  for (int i = n - 1; i > 0; i--)
    {
      solved[i] = combine (1, solved[i], -ahead[i], solved[i + 1]);

      /* Where no positive weight fits, an old point stands in. */
      if (solved[i].weight > 0)
        bt_net_set (net, low + i, bt_vec_step (origin, solved[i].scaled, 1 / solved[i].weight),
                    solved[i].weight);
    }
}

/* A periodic B-spline with its points and knots counted from another one on. */
static BtSegment
shift_seam (BtArena *arena, const BtSegment *spline, int by)
{
  int degree = spline->degree, period = spline->n_points - degree;
  double range = spline->knots[spline->n_points] - spline->knots[degree];
  BtNet net = bt_net_like (arena, spline, degree, spline->n_points);

  for (int i = 0; i < net.n_points; i++)
    bt_net_copy (&net, i, spline, (i + by + period) % period);
  for (int i = 0; i <= period; i++)
    {
      int from = i + by, laps = from < 0 ? -1 : from > period ? 1 : 0;

      net.knots[degree + i] = spline->knots[degree + from - laps * period] + laps * range;
    }
  bt_net_wrap_knots (&net);
  return bt_net_segment (&net);
}

/* The knot is the last of its value. */
static BtNet
net_remove_knot (BtArena *arena, const BtSegment *spline, int knot)
{
  double u = spline->knots[knot];
  int high = knot - bt_spline_multiplicity (spline, u);
  BtNet net = net_without (arena, spline, spline->degree, high, knot);

  net_fit_removal (&net, spline, u, knot - 1 - spline->degree, high);
  return net;
}

static gboolean
can_shorten_period (const BtSegment *spline)
{
  return spline->n_points - spline->degree > MAX (spline->degree + 1, BT_LEAST_PERIOD);
}

gboolean
bt_spline_remove_knot (BtArena *arena, BtSegment *spline, int knot)
{
  gboolean wraps = bt_spline_wraps (spline);
  double u = spline->knots[knot];
  BtSegment work;
  BtNet net;
  int by;

  if (!bt_spline_is_inner (spline, u) || (wraps && !can_shorten_period (spline)))
    return FALSE;
  knot = bt_bspline_interval (spline, u);
  if (!wraps)
    {
      net = net_remove_knot (arena, spline, knot);
      *spline = bt_net_segment (&net);
      return TRUE;
    }

  /* With the seam just after the knot, all that changes lies in the last period. */
  by = knot + 1 - spline->n_points;
  work = shift_seam (arena, spline, by);
  net = net_remove_knot (arena, &work, work.n_points - 1);
  bt_net_wrap_points (&net, net.degree);
  bt_net_wrap_knots (&net);
  work = bt_net_segment (&net);
  *spline = shift_seam (arena, &work, -by);
  return TRUE;
}

/* The knot that goes with a control point: the middle one of its support, or the nearest inside. */
static int
knot_of_point (const BtSegment *spline, int index)
{
  return CLAMP (index + (spline->degree + 1) / 2, spline->degree + 1, spline->n_points - 1);
}

static gboolean
drop_periodic_point (BtArena *arena, BtSegment *spline, int index)
{
  int period = spline->n_points - spline->degree;
  int knot = knot_of_point (spline, index);
  BtNet net;

  if (period <= BT_LEAST_PERIOD)
    return FALSE;
  net = net_without (arena, spline, spline->degree, index, knot);
  bt_net_wrap_points (&net, 0);
  bt_net_wrap_knots (&net);
  *spline = bt_net_segment (&net);
  return TRUE;
}

gboolean
bt_segment_drop_point (BtArena *arena, BtSegment *segment, int index)
{
  BtNet net;

  if (segment->knots && bt_spline_wraps (segment))
    return drop_periodic_point (arena, segment, index);
  if (segment->n_points <= 2)
    return FALSE;

  if (segment->n_points > segment->degree + 1)
    net = net_without (arena, segment, segment->degree, index, knot_of_point (segment, index));
  else
    {
      net = net_without (arena, segment, segment->degree - 1, index, 0);
      if (net.knots)
        bt_net_clamp_knots (&net);
    }
  *segment = bt_net_segment (&net);
  return TRUE;
}
