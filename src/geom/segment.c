/* Checking segments that come from outside. */
#include "geom/segment.h"

#include <glib/gi18n.h>

#include "geom/limits.h"

/* Past this bulge, the chord no longer fixes the arc's circle. */
#define MAX_BULGE 1e12

static gboolean
check_counts (const BtSegment *segment, GError **error)
{
  if (segment->kind == BT_SEGMENT_ARC && segment->n_points != 2)
    return bt_fail (error, BT_ERROR_INVALID, _ ("an arc needs 2 points, not %d"),
                    segment->n_points);
  if (segment->n_points < 2)
    return bt_fail (error, BT_ERROR_INVALID, _ ("a segment needs at least 2 points"));
  if (segment->degree < 1)
    return bt_fail (error, BT_ERROR_INVALID, _ ("the degree must be at least 1, not %d"),
                    segment->degree);
  if (segment->degree > BT_MAX_INPUT_DEGREE)
    return bt_fail (error, BT_ERROR_LIMIT, _ ("the degree %d is over the limit of %d"),
                    segment->degree, BT_MAX_INPUT_DEGREE);
  if (segment->n_points <= segment->degree
      || (segment->kind == BT_SEGMENT_BEZIER && segment->n_points != segment->degree + 1))
    return bt_fail (error, BT_ERROR_INVALID, _ ("%d points don’t make a curve of degree %d"),
                    segment->n_points, segment->degree);
  return TRUE;
}

static gboolean
check_points (const BtSegment *segment, GError **error)
{
  for (int i = 0; i < segment->n_points; i++)
    {
      BtVec p = segment->points[i];

      if (!isfinite (p.x) || !isfinite (p.y))
        return bt_fail (error, BT_ERROR_INVALID, _ ("point %d is not finite"), i + 1);
      if (fmax (fabs (p.x), fabs (p.y)) > BT_MAX_COORDINATE)
        return bt_fail (error, BT_ERROR_LIMIT, _ ("point %d is over the coordinate limit of %g"),
                        i + 1, BT_MAX_COORDINATE);
    }
  if (!isfinite (segment->bulge))
    return bt_fail (error, BT_ERROR_INVALID, _ ("the bulge is not finite"));
  if (fabs (segment->bulge) > MAX_BULGE)
    return bt_fail (error, BT_ERROR_LIMIT, _ ("the bulge %g is over the limit of %g"),
                    segment->bulge, MAX_BULGE);
  return TRUE;
}

static gboolean
check_weights (const BtSegment *segment, GError **error)
{
  double least = HUGE_VAL, most = 0;

  for (int i = 0; i < segment->n_points; i++)
    {
      double w = segment->weights[i];

      if (!isfinite (w))
        return bt_fail (error, BT_ERROR_INVALID, _ ("weight %d is not finite"), i + 1);
      if (w <= 0)
        return bt_fail (error, BT_ERROR_INVALID,
                        _ ("weight %d is %g, but weights must be positive"), i + 1, w);
      if (w > BT_MAX_COORDINATE || w < 1 / BT_MAX_COORDINATE)
        return bt_fail (error, BT_ERROR_LIMIT, _ ("weight %d is outside the limits of %g and %g"),
                        i + 1, 1 / BT_MAX_COORDINATE, BT_MAX_COORDINATE);
      least = fmin (least, w);
      most = fmax (most, w);
    }
  if (most > BT_MAX_WEIGHT_RATIO * least)
    return bt_fail (error, BT_ERROR_LIMIT, _ ("the ratio of the weights is over the limit of %g"),
                    BT_MAX_WEIGHT_RATIO);
  return TRUE;
}

static gboolean
check_knots (const BtSegment *segment, GError **error)
{
  const double *knots = segment->knots;
  int degree = segment->degree, n = segment->n_points;

  for (int i = 0; i <= n + degree; i++)
    {
      if (!isfinite (knots[i]) || !isfinite (knots[i] - knots[0]))
        return bt_fail (error, BT_ERROR_INVALID, _ ("knot %d is not finite"), i + 1);
      if (i > 0 && knots[i] < knots[i - 1])
        return bt_fail (error, BT_ERROR_INVALID, _ ("knot %d decreases, from %g to %g"), i + 1,
                        knots[i - 1], knots[i]);
    }
  if (knots[degree] == knots[n])
    return bt_fail (error, BT_ERROR_INVALID, _ ("the knots leave the curve no range"));

  /* A knot repeated degree + 1 times ends the curve at one point and restarts it at another. */
  for (int i = degree + 1; i < n; i++)
    if (knots[i] == knots[i + degree] && knots[i] > knots[degree] && knots[i] < knots[n]
        && !bt_vec_equal (segment->points[i - 1], segment->points[i]))
      return bt_fail (error, BT_ERROR_INVALID,
                      _ ("knot %d repeats more often than the degree, which tears the curve"),
                      i + 1);
  return TRUE;
}

gboolean
bt_segment_check (const BtSegment *segment, GError **error)
{
  if (segment->kind == BT_SEGMENT_BSPLINE && !segment->knots)
    return bt_fail (error, BT_ERROR_INVALID, _ ("a B-spline needs knots"));
  return check_counts (segment, error) && check_points (segment, error)
         && (!segment->weights || check_weights (segment, error))
         && (!segment->knots || check_knots (segment, error));
}
