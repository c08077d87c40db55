/* Knot insertion, degree raising and clamping.
 *
 * Whatever keeps the shape only chooses new knots. The control points for them are values of the
 * old curve's blossom, by the Oslo algorithm (Cohen, Lyche and Riesenfeld 1980), which forms
 * nothing but convex combinations. */
#include "doc/refine.h"

#include "doc/knots.h"
#include "doc/net.h"
#include "geom/bspline.h"
#include "geom/limits.h"

#include <string.h>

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
net_refine (BtNet *net, const BtSegment *spline, int first, int end)
{
  for (int i = first; i < end; i++)
    {
      Mean mean = blossom_of_degree (spline, net->knots + i + 1, net->degree);

      bt_net_set (net, i, mean.point, mean.weight);
    }
}

/* The same for a periodic net, by way of the points whose blossoms start within the range. */
static void
net_refine_period (BtNet *net, const BtSegment *spline)
{
  int first = net->degree - 1;

  bt_net_wrap_knots (net);
  while (first > 0 && net->knots[first] == net->knots[net->degree])
    first--;
  net_refine (net, spline, first, first + net->n_points - net->degree);
  bt_net_wrap_points (net, first);
}

static BtSegment
raise_bezier (BtArena *arena, const BtSegment *bezier)
{
  int degree = bezier->degree + 1;
  BtNet net = bt_net_like (arena, bezier, degree, degree + 1);

  for (int i = 0; i <= degree; i++)
    {
      Mean mean = { 0 };

      if (i > 0)
        mean_add (&mean, bezier, i - 1, (double) i / degree);
      if (i < degree)
        mean_add (&mean, bezier, i, 1 - (double) i / degree);
      bt_net_set (&net, i, mean.point, mean.weight);
    }
  return bt_net_segment (&net);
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
  BtNet net;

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

  net = bt_net_like (arena, spline, degree, range->len + degree - 1);
  memcpy (net.knots + degree, range->data, range->len * sizeof (double));
  bt_net_clamp_knots (&net);
  if (wraps)
    net_refine_period (&net, spline);
  else
    net_refine (&net, spline, 0, net.n_points);
  return bt_net_segment (&net);
}

BtSegment
bt_segment_raise (BtArena *arena, const BtSegment *segment)
{
  if (!segment->knots)
    return raise_bezier (arena, segment);
  return respline (arena, segment, REPEAT_KNOTS, bt_spline_wraps (segment));
}

BtSegment
bt_spline_halve (BtArena *arena, const BtSegment *spline)
{
  return respline (arena, spline, HALVE_SPANS, bt_spline_wraps (spline));
}

BtSegment
bt_spline_clamp (BtArena *arena, const BtSegment *spline)
{
  return respline (arena, spline, KEEP_KNOTS, FALSE);
}

gboolean
bt_spline_insert_knot (BtArena *arena, BtSegment *spline, double u)
{
  int at = bt_bspline_interval (spline, u) + 1;
  BtNet net;

  if (!bt_spline_is_inner (spline, u) || bt_spline_multiplicity (spline, u) >= spline->degree)
    return FALSE;

  net = bt_net_like (arena, spline, spline->degree, spline->n_points + 1);
  for (int i = 0; i <= bt_segment_n_knots (spline); i++)
    net.knots[i] = i == at ? u : spline->knots[i - (i > at)];
  for (int i = 0; i < net.n_points; i++)
    bt_net_copy (&net, i, spline, i - (i >= at));
  if (bt_spline_wraps (spline))
    net_refine_period (&net, spline);
  else
    net_refine (&net, spline, at - net.degree, at);
  *spline = bt_net_segment (&net);
  return TRUE;
}
