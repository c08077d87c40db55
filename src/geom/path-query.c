/* Measuring paths. */
#include "geom/path.h"

#include <float.h>

BtBox
bt_path_bounds (const BtPath *path)
{
  BtBox box = bt_box_empty ();

  for (int i = 0; i < path->n_spans; i++)
    {
      BtBox hull = bt_span_hull (&path->spans[i]);

      if (!bt_box_encloses (box, hull))
        box = bt_box_union (box, bt_span_bounds (&path->spans[i]));
    }
  return box;
}

double
bt_path_length (const BtPath *path)
{
  double length = 0;

  for (int i = 0; i < path->n_spans; i++)
    length += bt_span_length (&path->spans[i], 0, 1);
  return length;
}

double
bt_path_area (const BtPath *path)
{
  BtVec origin = bt_path_start (path);
  double area = 0;

  for (int i = 0; i < path->n_spans; i++)
    {
      const BtSpan *span = &path->spans[i];

      area += bt_span_area (span)
              + bt_vec_cross (bt_vec_sub (bt_span_start (span), origin),
                              bt_vec_sub (bt_span_end (span), origin))
                    / 2;
    }
  return area;
}

/* The signed crossings of the line from a to b with the ray from the point to the right. */
static int
line_winding (BtVec a, BtVec b, BtVec point)
{
  double side = bt_vec_cross (bt_vec_sub (b, a), bt_vec_sub (point, a));

  if (a.y <= point.y && b.y > point.y)
    return side > 0;
  if (a.y > point.y && b.y <= point.y)
    return -(side < 0);
  return 0;
}

/* A span winds round a point outside its hull as its chord does. The ends are passed down so that
 * both halves agree on the point between them. */
static int
span_winding (const BtSpan *span, BtVec start, BtVec end, BtVec point, int halvings)
{
  BtVec *points = g_newa (BtVec, span->degree + 1);
  double *weights = g_newa (double, span->degree + 1);
  BtSpan half;
  BtVec middle;
  int winding;

  if (bt_span_is_line (span) || halvings == 0 || !bt_box_contains (bt_span_hull (span), point)
      || bt_span_flatness (span) <= DBL_EPSILON * bt_vec_length (point))
    return line_winding (start, end, point);

  half = bt_span_part (span, 0, 0.5, points, weights);
  middle = bt_span_end (&half);
  winding = span_winding (&half, start, middle, point, halvings - 1);
  half = bt_span_part (span, 0.5, 1, points, weights);
  return winding + span_winding (&half, middle, end, point, halvings - 1);
}

int
bt_path_winding (const BtPath *path, BtVec point)
{
  BtVec start = bt_path_start (path);
  int winding = 0;

  if (!bt_box_contains (path->hull, point))
    return 0;
  for (int i = 0; i < path->n_spans; i++)
    {
      BtVec end = bt_span_end (&path->spans[i]);

      winding += span_winding (&path->spans[i], start, end, point, DBL_MANT_DIG);
      start = end;
    }
  return winding + line_winding (start, bt_path_start (path), point);
}

BtPlace
bt_path_nearest (const BtPath *path, BtVec point, double *distance)
{
  BtPlace place = { path->n_spans - 1, 1 };
  double least = bt_vec_distance (bt_path_end (path), point);

  /* The nearest joint rules out most spans by their hulls. */
  for (int i = path->n_spans - 1; i >= 0; i--)
    {
      double away = bt_vec_distance (bt_span_start (&path->spans[i]), point);

      if (away <= least)
        {
          least = away;
          place = (BtPlace){ i, 0 };
        }
    }
  for (int i = 0; i < path->n_spans; i++)
    if (bt_box_distance (bt_span_hull (&path->spans[i]), point) < least)
      {
        double away, t = bt_span_nearest (&path->spans[i], point, &away);

        if (away < least)
          {
            least = away;
            place = (BtPlace){ i, t };
          }
      }
  if (distance)
    *distance = least;
  return place;
}

int
bt_path_segment_of_span (const BtPath *path, int span)
{
  int low = 0, high = path->n_segments - 1;

  while (low < high)
    {
      int middle = (low + high + 1) / 2;

      if (path->first_span[middle] <= span)
        low = middle;
      else
        high = middle - 1;
    }
  return low;
}

int
bt_path_n_control_points (const BtPath *path)
{
  int count = 1;

  for (int i = 0; i < path->n_segments; i++)
    count += path->segments[i].n_points - 1;
  return count;
}
