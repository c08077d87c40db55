/* Makes a path of a DXF spline, from its control points or else its fit points. */
#include <glib/gi18n.h>

#include "geom/bspline.h"
#include "geom/builder.h"
#include "geom/interpolate.h"
#include "io/read/dxf-curve.h"
#include "io/read/intake.h"

#define SPLINE_PERIODIC 2

#define DEFAULT_DEGREE 3

/* How exactly knots between 0 and 1 are written. */
#define KNOT_DIGITS 1e-5

/* A closed spline may list its first fit point again, to within this share of its size. */
#define POINT_DIGITS 1e-7

/* Ends that miss by more than this share of the spline's size were never meant to meet. */
#define LEAST_GAPE 1e-2

typedef struct
{
  int degree;
  GArray *points;  /* of BtVec */
  GArray *weights; /* of double; none, or one for each point */
  GArray *knots;
} Spline;

static GArray *
collect_numbers (const BtDxfRecord *record, int code)
{
  GArray *numbers = g_array_new (FALSE, FALSE, sizeof (double));

  for (int i = 0; i < record->n_groups; i++)
    if (record->groups[i].code == code)
      g_array_append_val (numbers, record->groups[i].number);
  return numbers;
}

static GArray *
collect_points (const BtDxfRecord *record, int code, BtDxfCurve *curve)
{
  g_autoptr (GArray) vertices = bt_dxf_vertices (record, code);
  GArray *points = g_array_sized_new (FALSE, FALSE, sizeof (BtVec), vertices->len);

  for (guint i = 0; i < vertices->len; i++)
    g_array_append_val (points, g_array_index (vertices, BtDxfVertex, i).point);
  curve->flattened = bt_dxf_vertices_slope (vertices);
  return points;
}

static double
size_of (GArray *points)
{
  BtBox box = bt_box_empty ();

  for (guint i = 0; i < points->len; i++)
    box = bt_box_add (box, g_array_index (points, BtVec, i));
  return bt_box_diagonal (box);
}

/* Whether the last point is the first, to within that share of the size. */
static gboolean
comes_back (GArray *points, double share)
{
  return bt_vec_distance (g_array_index (points, BtVec, 0),
                          g_array_index (points, BtVec, points->len - 1))
         <= share * size_of (points);
}

static double
knot (const Spline *spline, int index)
{
  return g_array_index (spline->knots, double, index);
}

/* Repeats the first points at the end, and the knots' spacing on both sides of the one period that
 * they cover. */
static void
unwrap (Spline *spline)
{
  int n = spline->points->len;

  for (int i = 0; i < spline->degree; i++)
    {
      BtVec point = g_array_index (spline->points, BtVec, i);
      double weight = spline->weights->len > 0 ? g_array_index (spline->weights, double, i) : 1;
      int last = spline->knots->len - 1;
      double after = knot (spline, last) + knot (spline, last - n + 1) - knot (spline, last - n);
      double before = knot (spline, 0) - knot (spline, n) + knot (spline, n - 1);

      g_array_append_val (spline->points, point);
      g_array_append_vals (spline->weights, &weight, spline->weights->len > 0);
      g_array_append_val (spline->knots, after);
      g_array_prepend_val (spline->knots, before);
    }
}

/* Uniform ones: over one period, or clamped. */
static void
invent_knots (Spline *spline, gboolean periodic)
{
  int n = spline->points->len, degree = spline->degree;

  for (int i = 0; i <= (periodic ? n : n + degree); i++)
    {
      double value = periodic ? i : CLAMP (i, degree, n);

      g_array_append_val (spline->knots, value);
    }
}

/* LibreCAD writes its closed splines, which are uniform and periodic, with the evenly spaced and
 * clamped knots of open ones. Taken at their word they would gape. */
static gboolean
has_knots_of_open_spline (const Spline *spline)
{
  int n = spline->points->len, degree = spline->degree;

  if (n <= degree || (int) spline->knots->len != n + degree + 1)
    return FALSE;
  for (int i = 0; i <= n + degree; i++)
    if (fabs (knot (spline, i) - (double) (CLAMP (i, degree, n) - degree) / (n - degree))
        > KNOT_DIGITS)
      return FALSE;
  return !comes_back (spline->points, LEAST_GAPE);
}

static gboolean
complete_knots (Spline *spline, gboolean periodic, GError **error)
{
  guint n = spline->points->len, needed = n + spline->degree + 1;

  if (periodic && has_knots_of_open_spline (spline))
    g_array_set_size (spline->knots, 0);
  if (spline->knots->len == 0)
    invent_knots (spline, periodic);
  if (periodic && spline->knots->len == n + 1)
    unwrap (spline);
  else if (spline->knots->len == needed - 2)
    {
      /* The first and the last knot have no effect, and openNURBS leaves them out. */
      double first = knot (spline, 0), last = knot (spline, spline->knots->len - 1);

      g_array_prepend_val (spline->knots, first);
      g_array_append_val (spline->knots, last);
    }
  else if (spline->knots->len != needed)
    return bt_malformed (error, _ ("%u control points of degree %d need %u knots, not %u"), n,
                         spline->degree, needed, spline->knots->len);
  return TRUE;
}

static gboolean
is_rational (GArray *weights)
{
  for (guint i = 0; i < weights->len; i++)
    if (g_array_index (weights, double, i) != 1)
      return TRUE;
  return FALSE;
}

static BtSegment
view (const Spline *spline)
{
  return (BtSegment){
    .kind = BT_SEGMENT_BSPLINE,
    .degree = spline->degree,
    .n_points = spline->points->len,
    .points = (const BtVec *) spline->points->data,
    .weights = is_rational (spline->weights) ? (const double *) spline->weights->data : NULL,
    .knots = (const double *) spline->knots->data,
  };
}

/* What must hold before the knots can be counted. */
static gboolean
check_counts (const Spline *spline, GError **error)
{
  guint n = spline->points->len;

  if (spline->degree < 1 || spline->degree > BT_MAX_INPUT_DEGREE)
    return bt_fail (error, spline->degree < 1 ? BT_ERROR_INVALID : BT_ERROR_LIMIT,
                    _ ("the degree %d is outside the limits of 1 and %d"), spline->degree,
                    BT_MAX_INPUT_DEGREE);
  if (spline->weights->len > 0 && spline->weights->len != n)
    return bt_malformed (error, _ ("%u control points need as many weights, not %u"), n,
                         spline->weights->len);
  return bt_extent_check ((BtExtent){ .segments = (double) n - spline->degree }, error);
}

/* Points and knots say it all; whether the ends meet is left to the chaining. */
static gboolean
from_control_points (const BtDxfRecord *record, GArray *points, BtDxfCurve *curve, GError **error)
{
  g_autoptr (GArray) weights = collect_numbers (record, 41);
  g_autoptr (GArray) knots = collect_numbers (record, 40);
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  Spline spline = { bt_dxf_integer (record, 71, DEFAULT_DEGREE), points, weights, knots };
  gboolean periodic = bt_dxf_integer (record, 70, 0) & (BT_DXF_CLOSED | SPLINE_PERIODIC);

  if (!check_counts (&spline, error) || !complete_knots (&spline, periodic, error))
    return FALSE;

  BtSegment segment = view (&spline);

  if (!bt_segment_check (&segment, error))
    return FALSE;
  bt_builder_add_segment (builder, &segment);
  curve->path =
      bt_builder_finish (builder, segment.degree > 1 && bt_bspline_is_periodic (&segment));
  if (bt_vec_equal (curve->path->hull.min, curve->path->hull.max))
    g_clear_pointer (&curve->path, bt_path_unref);
  return TRUE;
}

static gboolean
from_fit_points (const BtDxfRecord *record, BtDxfCurve *curve, GError **error)
{
  g_autoptr (GArray) array = collect_points (record, 11, curve);
  const BtVec *points = (const BtVec *) array->data;
  gboolean closed = bt_dxf_integer (record, 70, 0) & BT_DXF_CLOSED;
  BtVec start = bt_vec_unit (bt_dxf_point (record, 12)),
        end = bt_vec_unit (bt_dxf_point (record, 13));

  if (!bt_extent_check ((BtExtent){ .segments = (double) array->len - 1 }, error))
    return FALSE;
  if (array->len > 1)
    curve->path = bt_interpolate (points, array->len - (closed && comes_back (array, POINT_DIGITS)),
                                  closed, bt_vec_length (start) > 0 ? &start : NULL,
                                  bt_vec_length (end) > 0 ? &end : NULL);
  return !curve->path || bt_segments_check (curve->path, error);
}

gboolean
bt_dxf_spline (const BtDxfRecord *record, BtDxfCurve *curve, GError **error)
{
  g_autoptr (GArray) points = collect_points (record, 10, curve);

  return points->len > 0 ? from_control_points (record, points, curve, error)
                         : from_fit_points (record, curve, error);
}
