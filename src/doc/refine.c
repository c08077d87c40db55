/* Knot insertion and removal, degree raising and clamping.
 *
 * Whatever keeps the shape only chooses new knots. The control points for them are values of the
 * old curve's blossom, by the Oslo algorithm (Cohen, Lyche and Riesenfeld 1980), which forms
 * nothing but convex combinations. */
#include "doc/refine.h"

#include "geom/bspline.h"
#include "geom/limits.h"

#include <string.h>

/* A segment's arrays while they are being filled. */
typedef struct
{
  int degree, n_points;
  BtVec *points;
  double *weights; /* or NULL */
  double *knots;   /* or NULL */
} Net;

/* A weighted mean of points, which is exact while they are all the same. */
typedef struct
{
  BtVec point;
  double weight;
} Mean;

static void
mean_add (Mean *mean, const BtSegment *segment, int index, double share)
{
  BtVec point = segment->points[index];
  double weight = share * (segment->weights ? segment->weights[index] : 1);

  if (weight == 0)
    return;
  mean->point = mean->weight == 0 ? point
                                  : bt_vec_step (mean->point, bt_vec_sub (point, mean->point),
                                                 weight / (mean->weight + weight));
  mean->weight += weight;
}

/* Room for a segment of the same sort as another. */
static Net
net_like (BtArena *arena, const BtSegment *segment, int degree, int n_points)
{
  return (Net){
    degree,
    n_points,
    bt_arena_array (arena, BtVec, n_points),
    segment->weights ? bt_arena_array (arena, double, n_points) : NULL,
    segment->kind == BT_SEGMENT_BSPLINE ? bt_arena_array (arena, double, n_points + degree + 1)
                                        : NULL,
  };
}

static void
net_set (Net *net, int index, Mean mean)
{
  net->points[index] = mean.point;
  if (net->weights)
    net->weights[index] = mean.weight;
}

static void
net_copy (Net *net, int index, const BtSegment *from, int source)
{
  net_set (net, index, (Mean){ from->points[source], from->weights ? from->weights[source] : 1 });
}

static BtSegment
net_segment (const Net *net)
{
  return (BtSegment){ net->knots ? BT_SEGMENT_BSPLINE : BT_SEGMENT_BEZIER,
                      net->degree,
                      net->n_points,
                      net->points,
                      net->weights,
                      net->knots };
}

/* Sets the knots outside the curve's range so that their spacing repeats. */
static void
net_wrap_knots (Net *net)
{
  double *start = net->knots + net->degree, *end = net->knots + net->n_points;

  for (int i = 1; i <= net->degree; i++)
    {
      end[i] = *end + (start[i] - *start);
      start[-i] = *start - (*end - end[-i]);
    }
}

/* Repeats one period of points, from the index first on, all along the array. */
static void
net_wrap_points (Net *net, int first)
{
  BtSegment view = net_segment (net);
  int period = net->n_points - net->degree;

  for (int i = first + period; i < net->n_points; i++)
    net_copy (net, i, &view, i - period);
  for (int i = first - 1; i >= 0; i--)
    net_copy (net, i, &view, i + period);
}

static void
net_clamp_knots (Net *net)
{
  for (int i = 1; i <= net->degree; i++)
    {
      net->knots[net->degree - i] = net->knots[net->degree];
      net->knots[net->n_points + i] = net->knots[net->n_points];
    }
}

/* Adds a share of the blossom at ascending parameters, which include every knot between them. */
static void
add_blossom (Mean *mean, const BtSegment *spline, const double *u, double share)
{
  int interval = bt_bspline_interval (spline, u[0]);
  const double *knots = spline->knots + interval;
  double shares[BT_MAX_DEGREE + 1];

  shares[0] = share;
  for (int level = 1; level <= spline->degree; level++)
    {
      double carried = 0;

      for (int i = 0; i < level; i++)
        {
          double left = knots[i + 1 - level], right = knots[i + 1];
          double onward = shares[i] * ((u[level - 1] - left) / (right - left));

          shares[i] = carried + (shares[i] - onward);
          carried = onward;
        }
      shares[level] = carried;
    }
  for (int i = 0; i <= spline->degree; i++)
    mean_add (mean, spline, interval - spline->degree + i, shares[i]);
}

/* The blossom of a curve raised by one degree is the mean of its own, with each parameter left
 * out in turn. */
static Mean
blossom_of_degree (const BtSegment *spline, const double *u, int degree)
{
  double others[BT_MAX_DEGREE];
  Mean mean = { 0 };

  if (degree == spline->degree)
    {
      add_blossom (&mean, spline, u, 1);
      return mean;
    }
  memcpy (others, u + 1, spline->degree * sizeof *others);
  for (int i = 0; i < degree; i++)
    {
      add_blossom (&mean, spline, others, 1.0 / degree);
      if (i < spline->degree)
        others[i] = u[i];
    }
  return mean;
}

/* Fills in the points, from first up to end, that give the same curve on the net's knots. */
static void
net_refine (Net *net, const BtSegment *spline, int first, int end)
{
  for (int i = first; i < end; i++)
    net_set (net, i, blossom_of_degree (spline, net->knots + i + 1, net->degree));
}

/* The same for a periodic net, by way of the points whose blossoms start within the range. */
static void
net_refine_period (Net *net, const BtSegment *spline)
{
  int first = net->degree - 1;

  net_wrap_knots (net);
  while (first > 0 && net->knots[first] == net->knots[net->degree])
    first--;
  net_refine (net, spline, first, first + net->n_points - net->degree);
  net_wrap_points (net, first);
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

static BtSegment
raise_bezier (BtArena *arena, const BtSegment *bezier)
{
  int degree = bezier->degree + 1;
  Net net = net_like (arena, bezier, degree, degree + 1);

  for (int i = 0; i <= degree; i++)
    {
      Mean mean = { 0 };

      if (i > 0)
        mean_add (&mean, bezier, i - 1, (double) i / degree);
      if (i < degree)
        mean_add (&mean, bezier, i, 1 - (double) i / degree);
      net_set (&net, i, mean);
    }
  return net_segment (&net);
}

/* Whether knots and points wrap round, as opposed to merely ending where they start. */
static gboolean
is_wrapped (const BtSegment *spline)
{
  return !bt_bspline_is_clamped (spline) && bt_bspline_is_periodic (spline);
}

gboolean
bt_spline_is_inner (const BtSegment *spline, double u)
{
  return u > spline->knots[spline->degree] && u < spline->knots[spline->n_points];
}

typedef enum
{
  KEEP_KNOTS,
  REPEAT_KNOTS, /* once more each, for the next degree */
  HALVE_SPANS,
} Refinement;

/* Unless it wraps, the result is clamped. */
static BtSegment
respline (BtArena *arena, const BtSegment *spline, Refinement refinement, gboolean wraps)
{
  g_autoptr (GArray) range = g_array_new (FALSE, FALSE, sizeof (double));
  const double *knots = spline->knots;
  int degree = spline->degree + (refinement == REPEAT_KNOTS);
  Net net;

  g_array_append_val (range, knots[spline->degree]);
  for (int i = spline->degree + 1; i <= spline->n_points; i++)
    {
      double middle = (knots[i - 1] + knots[i]) / 2;
      gboolean stays = wraps || bt_spline_is_inner (spline, knots[i]);

      if (refinement == HALVE_SPANS && middle > knots[i - 1] && middle < knots[i])
        g_array_append_val (range, middle);
      if (refinement == REPEAT_KNOTS && stays && knots[i] > knots[i - 1])
        g_array_append_val (range, knots[i]);
      if (stays || i == spline->n_points)
        g_array_append_val (range, knots[i]);
    }

  net = net_like (arena, spline, degree, range->len + degree - 1);
  memcpy (net.knots + degree, range->data, range->len * sizeof (double));
  net_clamp_knots (&net);
  if (wraps)
    net_refine_period (&net, spline);
  else
    net_refine (&net, spline, 0, net.n_points);
  return net_segment (&net);
}

BtSegment
bt_segment_raise (BtArena *arena, const BtSegment *segment)
{
  if (!segment->knots)
    return raise_bezier (arena, segment);
  return respline (arena, segment, REPEAT_KNOTS, is_wrapped (segment));
}

BtSegment
bt_spline_halve (BtArena *arena, const BtSegment *spline)
{
  return respline (arena, spline, HALVE_SPANS, is_wrapped (spline));
}

BtSegment
bt_spline_clamp (BtArena *arena, const BtSegment *spline)
{
  return respline (arena, spline, KEEP_KNOTS, FALSE);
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
bt_spline_insert_knot (BtArena *arena, BtSegment *spline, double u)
{
  int at = bt_bspline_interval (spline, u) + 1;
  Net net;

  if (!bt_spline_is_inner (spline, u) || bt_spline_multiplicity (spline, u) >= spline->degree)
    return FALSE;

  net = net_like (arena, spline, spline->degree, spline->n_points + 1);
  for (int i = 0; i <= bt_segment_n_knots (spline); i++)
    net.knots[i] = i == at ? u : spline->knots[i - (i > at)];
  for (int i = 0; i < net.n_points; i++)
    net_copy (&net, i, spline, i - (i >= at));
  if (is_wrapped (spline))
    net_refine_period (&net, spline);
  else
    net_refine (&net, spline, at - net.degree, at);
  *spline = net_segment (&net);
  return TRUE;
}

gboolean
bt_spline_move_knot (BtArena *arena, BtSegment *spline, int knot, double u)
{
  Net net = { spline->degree, spline->n_points };

  if (!bt_spline_is_inner (spline, spline->knots[knot]))
    return FALSE;
  u = CLAMP (u, spline->knots[knot - 1], spline->knots[knot + 1]);
  if (!bt_spline_is_inner (spline, u)
      || (u != spline->knots[knot] && bt_spline_multiplicity (spline, u) >= spline->degree))
    return FALSE;

  net.knots = bt_arena_copy (arena, spline->knots, bt_segment_n_knots (spline) * sizeof (double));
  net.knots[knot] = u;
  if (is_wrapped (spline))
    net_wrap_knots (&net);
  spline->knots = net.knots;
  return TRUE;
}

/* A net without one point and one knot of a segment. */
static Net
net_without (BtArena *arena, const BtSegment *segment, int degree, int point, int knot)
{
  Net net = net_like (arena, segment, degree, segment->n_points - 1);

  for (int i = 0; i < net.n_points; i++)
    net_copy (&net, i, segment, i + (i >= point));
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
net_fit_removal (Net *net, const BtSegment *old, double u, int low, int high)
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
        net_set (net, low + i,
                 (Mean){ bt_vec_step (origin, solved[i].scaled, 1 / solved[i].weight),
                         solved[i].weight });
    }
}

/* A periodic B-spline with its points and knots counted from another one on. */
static BtSegment
shift_seam (BtArena *arena, const BtSegment *spline, int by)
{
  int degree = spline->degree, period = spline->n_points - degree;
  double range = spline->knots[spline->n_points] - spline->knots[degree];
  Net net = net_like (arena, spline, degree, spline->n_points);

  for (int i = 0; i < net.n_points; i++)
    net_copy (&net, i, spline, (i + by + period) % period);
  for (int i = 0; i <= period; i++)
    {
      int from = i + by, laps = from < 0 ? -1 : from > period ? 1 : 0;

      net.knots[degree + i] = spline->knots[degree + from - laps * period] + laps * range;
    }
  net_wrap_knots (&net);
  return net_segment (&net);
}

/* The knot is the last of its value. */
static Net
net_remove_knot (BtArena *arena, const BtSegment *spline, int knot)
{
  double u = spline->knots[knot];
  int high = knot - bt_spline_multiplicity (spline, u);
  Net net = net_without (arena, spline, spline->degree, high, knot);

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
  gboolean wraps = is_wrapped (spline);
  double u = spline->knots[knot];
  BtSegment work;
  Net net;
  int by;

  if (!bt_spline_is_inner (spline, u) || (wraps && !can_shorten_period (spline)))
    return FALSE;
  knot = bt_bspline_interval (spline, u);
  if (!wraps)
    {
      net = net_remove_knot (arena, spline, knot);
      *spline = net_segment (&net);
      return TRUE;
    }

  /* With the seam just after the knot, all that changes lies in the last period. */
  by = knot + 1 - spline->n_points;
  work = shift_seam (arena, spline, by);
  net = net_remove_knot (arena, &work, work.n_points - 1);
  net_wrap_points (&net, net.degree);
  net_wrap_knots (&net);
  work = net_segment (&net);
  *spline = shift_seam (arena, &work, -by);
  return TRUE;
}

BtSegment
bt_spline_uniform (BtArena *arena, const BtVec *points, const double *weights, int n_points,
                   int degree, gboolean periodic)
{
  BtSegment polygon = { BT_SEGMENT_BSPLINE, 1, n_points, points, weights };
  Net net;

  degree = MIN (degree, n_points - (periodic ? 0 : 1));
  net = net_like (arena, &polygon, degree, n_points + (periodic ? degree : 0));
  for (int i = 0; i < net.n_points; i++)
    net_copy (&net, i, &polygon, i % n_points);
  for (int i = 0; i <= net.n_points + degree; i++)
    net.knots[i] = i - degree;
  if (!periodic)
    net_clamp_knots (&net);
  return net_segment (&net);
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
  Net net;

  if (period <= BT_LEAST_PERIOD)
    return FALSE;
  net = net_without (arena, spline, spline->degree, index, knot);
  net_wrap_points (&net, 0);
  net_wrap_knots (&net);
  *spline = net_segment (&net);
  return TRUE;
}

gboolean
bt_segment_drop_point (BtArena *arena, BtSegment *segment, int index)
{
  Net net;

  if (segment->knots && is_wrapped (segment))
    return drop_periodic_point (arena, segment, index);
  if (segment->n_points <= 2)
    return FALSE;

  if (segment->n_points > segment->degree + 1)
    net = net_without (arena, segment, segment->degree, index, knot_of_point (segment, index));
  else
    {
      net = net_without (arena, segment, segment->degree - 1, index, 0);
      if (net.knots)
        net_clamp_knots (&net);
    }
  *segment = net_segment (&net);
  return TRUE;
}
