/* Collects segments for a path. */
#include "geom/builder.h"

#include "geom/arc.h"
#include "geom/bspline.h"

/* A gap below this share of the largest coordinate is a rounding error. */
#define ROUNDING_GAP 1e-13

/* Keeps a sweep that is a whole number of parts up to rounding from getting one more. */
#define SWEEP_SLOP 1e-9

/* A segment whose arrays are indices, since the arrays move as they grow. */
typedef struct
{
  BtSegment segment;
  guint first_point, first_number;
  gboolean has_weights;
} Entry;

struct BtBuilder
{
  GArray *entries;
  GArray *points;
  GArray *numbers;  /* each segment's weights, then its knots */
  GArray *segments; /* room for the views that a path is made from */
  BtVec current;
};

BtBuilder *
bt_builder_new (void)
{
  BtBuilder *builder = g_new0 (BtBuilder, 1);

  builder->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  builder->points = g_array_new (FALSE, FALSE, sizeof (BtVec));
  builder->numbers = g_array_new (FALSE, FALSE, sizeof (double));
  builder->segments = g_array_new (FALSE, FALSE, sizeof (BtSegment));
  return builder;
}

void
bt_builder_free (BtBuilder *builder)
{
  g_array_unref (builder->entries);
  g_array_unref (builder->points);
  g_array_unref (builder->numbers);
  g_array_unref (builder->segments);
  g_free (builder);
}

static BtSegment
segment_at (const BtBuilder *builder, guint index)
{
  const Entry *entry = &g_array_index (builder->entries, Entry, index);
  BtSegment segment = entry->segment;
  guint first_knot = entry->first_number + (entry->has_weights ? segment.n_points : 0);

  segment.points = &g_array_index (builder->points, BtVec, entry->first_point);
  segment.weights =
      entry->has_weights ? &g_array_index (builder->numbers, double, entry->first_number) : NULL;
  segment.knots = segment.kind == BT_SEGMENT_BSPLINE
                      ? &g_array_index (builder->numbers, double, first_knot)
                      : NULL;
  return segment;
}

static BtVec
start_of (const BtSegment *segment)
{
  return segment->knots ? bt_bspline_point (segment, segment->knots[segment->degree])
                        : segment->points[0];
}

static BtVec
end_of (const BtSegment *segment)
{
  return segment->knots ? bt_bspline_point (segment, segment->knots[segment->n_points])
                        : segment->points[segment->n_points - 1];
}

void
bt_builder_add_segment (BtBuilder *builder, const BtSegment *segment)
{
  Entry entry = { *segment, builder->points->len, builder->numbers->len, segment->weights != NULL };

  g_array_append_val (builder->entries, entry);
  g_array_append_vals (builder->points, segment->points, segment->n_points);
  if (segment->weights)
    g_array_append_vals (builder->numbers, segment->weights, segment->n_points);
  if (segment->knots)
    g_array_append_vals (builder->numbers, segment->knots, bt_segment_n_knots (segment));
  builder->current = end_of (segment);
}

void
bt_builder_add_span (BtBuilder *builder, const BtSpan *span)
{
  BtSegmentKind kind = bt_span_is_arc (span) ? BT_SEGMENT_ARC : BT_SEGMENT_BEZIER;

  bt_builder_add_segment (builder, &(BtSegment){ kind, span->degree, span->degree + 1, span->points,
                                                 span->weights, NULL, span->bulge });
}

void
bt_builder_add_part (BtBuilder *builder, const BtSpan *span, double t0, double t1)
{
  BtVec *points = g_newa (BtVec, span->degree + 1);
  double *weights = g_newa (double, span->degree + 1);
  BtSpan part = bt_span_part (span, t0, t1, points, weights);

  bt_builder_add_span (builder, &part);
}

void
bt_builder_move_to (BtBuilder *builder, BtVec point)
{
  builder->current = point;
}

void
bt_builder_line_to (BtBuilder *builder, BtVec end)
{
  bt_builder_arc_to (builder, end, 0);
}

void
bt_builder_quad_to (BtBuilder *builder, BtVec control, BtVec end)
{
  bt_builder_add_span (builder, &(BtSpan){ 2, (BtVec[]){ builder->current, control, end } });
}

void
bt_builder_cubic_to (BtBuilder *builder, BtVec first, BtVec second, BtVec end)
{
  bt_builder_add_span (builder, &(BtSpan){ 3, (BtVec[]){ builder->current, first, second, end } });
}

void
bt_builder_arc_to (BtBuilder *builder, BtVec end, double bulge)
{
  bt_builder_add_span (builder, &(BtSpan){ 1, (BtVec[]){ builder->current, end }, NULL, bulge });
}

/* Exact at multiples of a quarter turn, so that a circle's nodes lie on its axes. */
static BtVec
on_unit_circle (double angle)
{
  static const BtVec axes[] = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } };
  double quarters = round (angle / G_PI_2);

  return bt_vec_rotate (bt_vec_polar (1, angle - quarters * G_PI_2),
                        axes[bt_wrap ((int) fmod (quarters, 4), 4)]);
}

void
bt_builder_add_ellipse (BtBuilder *builder, BtVec centre, BtVec major, BtVec minor, double start,
                        double sweep)
{
  BtAffine map = { major.x, major.y, minor.x, minor.y, centre.x, centre.y };
  gboolean is_circle = bt_affine_is_similarity (map);
  double turns = fmin (fabs (sweep), 2 * G_PI) / (is_circle ? G_PI : G_PI_2);
  int count = MAX (1, (int) ceil (turns - SWEEP_SLOP));
  double step = sweep / count;
  double bulge = fabs (step) == G_PI ? copysign (1, step) : bt_bulge_of_sweep (step);

  if (builder->entries->len == 0)
    builder->current = bt_affine_point (map, on_unit_circle (start));
  for (int i = 1; i <= count; i++)
    {
      gboolean closes = i == count && fabs (sweep) == 2 * G_PI;
      BtVec end = bt_affine_point (map, on_unit_circle (closes ? start : start + i * step));
      BtVec apex =
          bt_affine_point (map, bt_vec_polar (1 / cos (step / 2), start + (i - 0.5) * step));

      if (is_circle)
        bt_builder_arc_to (builder, end, bt_affine_determinant (map) < 0 ? -bulge : bulge);
      else
        bt_builder_add_span (builder, &(BtSpan){ 2, (BtVec[]){ builder->current, apex, end },
                                                 (double[]){ 1, cos (step / 2), 1 } });
    }
}

void
bt_builder_set_end (BtBuilder *builder, BtVec end)
{
  if (builder->points->len > 0)
    g_array_index (builder->points, BtVec, builder->points->len - 1) = end;
  builder->current = end;
}

BtVec
bt_builder_current (const BtBuilder *builder)
{
  return builder->current;
}

int
bt_builder_n_segments (const BtBuilder *builder)
{
  return builder->entries->len;
}

static void
close_gap (BtBuilder *builder)
{
  BtSegment first = segment_at (builder, 0);
  BtSegment last = segment_at (builder, builder->entries->len - 1);
  BtVec start = start_of (&first), end = end_of (&last);
  BtBox hull = bt_box_empty ();

  if (bt_vec_equal (start, end))
    return;
  for (guint i = 0; i < builder->points->len; i++)
    hull = bt_box_add (hull, g_array_index (builder->points, BtVec, i));

  builder->current = end;
  if (bt_vec_distance (start, end) > ROUNDING_GAP * bt_box_reach (hull)
      && !(builder->entries->len == 1 && last.knots && bt_bspline_is_periodic (&last)))
    bt_builder_line_to (builder, start);
  else if (bt_vec_equal (end, last.points[last.n_points - 1]))
    bt_builder_set_end (builder, start);
}

BtPath *
bt_builder_finish (BtBuilder *builder, gboolean closed)
{
  BtPath *path;

  if (builder->entries->len == 0)
    return NULL;
  if (closed)
    close_gap (builder);

  g_array_set_size (builder->segments, builder->entries->len);
  for (guint i = 0; i < builder->entries->len; i++)
    g_array_index (builder->segments, BtSegment, i) = segment_at (builder, i);
  path = bt_path_new ((BtSegment *) builder->segments->data, builder->segments->len, closed);
  g_array_set_size (builder->entries, 0);
  g_array_set_size (builder->points, 0);
  g_array_set_size (builder->numbers, 0);
  builder->current = bt_path_end (path);
  return path;
}
