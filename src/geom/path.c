/* Making, copying and mapping paths. */
#include "geom/path.h"

#include <string.h>

#include "geom/arc.h"
#include "geom/bspline.h"
#include "geom/builder.h"

/* A path is one block of memory. This hands out its parts, or with no memory yet counts them. */
typedef struct
{
  char *memory;
  gsize used;
} Block;

static gpointer
take (Block *block, gconstpointer data, gsize size)
{
  gpointer part = block->memory ? block->memory + block->used : NULL;

  block->used += size;
  return part && data ? memcpy (part, data, size) : part;
}

static int
count_spans (const BtSegment *segment)
{
  int count = 0;

  if (segment->kind != BT_SEGMENT_BSPLINE)
    return 1;
  for (int i = segment->degree; i < segment->n_points; i++)
    count += segment->knots[i] < segment->knots[i + 1];
  return count;
}

static BtSegment
copy_segment (Block *block, const BtSegment *segment)
{
  BtSegment copy = *segment;

  copy.points = take (block, segment->points, segment->n_points * sizeof (BtVec));
  if (segment->weights)
    copy.weights = take (block, segment->weights, segment->n_points * sizeof (double));
  if (segment->knots)
    copy.knots = take (block, segment->knots, bt_segment_n_knots (segment) * sizeof (double));
  return copy;
}

/* Weights that are all equal change nothing, and neither do those of a line. */
static BtSpan
plain_span (BtSpan span)
{
  int same = 0;

  while (span.weights && same <= span.degree && span.weights[same] == span.weights[0])
    same++;
  if (same > span.degree || span.degree == 1)
    span.weights = NULL;
  return span;
}

static gsize
spline_span_bytes (const BtSegment *spline)
{
  return (spline->degree + 1) * (sizeof (BtVec) + (spline->weights ? sizeof (double) : 0));
}

/* Neighbours get the very same point at their joint. */
static void
cut_spline (Block *block, const BtSegment *spline, BtSpan *spans)
{
  int n = spline->degree;
  BtVec *points = NULL, *first = NULL;

  for (int i = n; i < spline->n_points; i++)
    if (spline->knots[i] < spline->knots[i + 1])
      {
        BtVec *before = points;

        points = take (block, NULL, spline_span_bytes (spline));
        *spans++ = plain_span (bt_bspline_span (spline, i, points, (double *) (points + n + 1)));
        if (before)
          points[0] = before[n];
        else
          first = points;
      }
  if (first && bt_bspline_is_periodic (spline))
    points[n] = first[0];
}

BtPath *
bt_path_new (const BtSegment *segments, int n_segments, gboolean closed)
{
  Block block = { 0 };
  BtSegment *copies;
  BtSpan *spans;
  BtPath *path;
  int *first_span;
  int n_spans = 0;

  for (int i = 0; i < n_segments; i++)
    {
      int count = count_spans (&segments[i]);

      copy_segment (&block, &segments[i]);
      if (segments[i].kind == BT_SEGMENT_BSPLINE)
        take (&block, NULL, count * spline_span_bytes (&segments[i]));
      n_spans += count;
    }
  block.used += sizeof *path + n_segments * sizeof *copies + n_spans * sizeof *spans;
  block.memory = g_atomic_rc_box_alloc (block.used + (n_segments + 1) * sizeof *first_span);
  first_span = (int *) (block.memory + block.used);
  block.used = 0;
  path = take (&block, NULL, sizeof *path);
  copies = take (&block, NULL, n_segments * sizeof *copies);
  spans = take (&block, NULL, n_spans * sizeof *spans);
  *path = (BtPath){ closed, n_segments, copies, n_spans, spans, first_span, bt_box_empty () };

  first_span[0] = 0;
  for (int i = 0; i < n_segments; i++)
    {
      BtSegment *copy = &copies[i];

      *copy = copy_segment (&block, &segments[i]);
      if (copy->kind == BT_SEGMENT_BSPLINE)
        cut_spline (&block, copy, &spans[first_span[i]]);
      else
        spans[first_span[i]] =
            plain_span ((BtSpan){ copy->degree, copy->points, copy->weights, copy->bulge });
      first_span[i + 1] = first_span[i] + count_spans (copy);
    }
  for (int i = 0; i < n_spans; i++)
    path->hull = bt_box_union (path->hull, bt_span_hull (&spans[i]));
  return path;
}

BtPath *
bt_path_ref (BtPath *path)
{
  return g_atomic_rc_box_acquire (path);
}

void
bt_path_unref (BtPath *path)
{
  g_atomic_rc_box_release (path);
}

GPtrArray *
bt_path_array_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) bt_path_unref);
}

static gboolean
same_numbers (const double *a, const double *b, int count)
{
  if (!a || !b)
    return a == b;
  for (int i = 0; i < count; i++)
    if (a[i] != b[i])
      return FALSE;
  return TRUE;
}

static gboolean
same_segment (const BtSegment *a, const BtSegment *b)
{
  if (a->kind != b->kind || a->degree != b->degree || a->n_points != b->n_points
      || a->bulge != b->bulge)
    return FALSE;
  for (int i = 0; i < a->n_points; i++)
    if (!bt_vec_equal (a->points[i], b->points[i]))
      return FALSE;
  return same_numbers (a->weights, b->weights, a->n_points)
         && same_numbers (a->knots, b->knots, bt_segment_n_knots (a));
}

gboolean
bt_path_equal (const BtPath *a, const BtPath *b)
{
  if (!a->closed != !b->closed || a->n_segments != b->n_segments)
    return FALSE;
  for (int i = 0; a != b && i < a->n_segments; i++)
    if (!same_segment (&a->segments[i], &b->segments[i]))
      return FALSE;
  return TRUE;
}

static void
add_mapped (BtBuilder *builder, BtSegment segment, BtAffine map)
{
  g_autofree BtVec *points = g_new (BtVec, segment.n_points);

  for (int i = 0; i < segment.n_points; i++)
    points[i] = bt_affine_point (map, segment.points[i]);
  segment.points = points;
  if (segment.bulge != 0 && bt_affine_determinant (map) < 0)
    segment.bulge = -segment.bulge;
  bt_builder_add_segment (builder, &segment);
}

BtPath *
bt_path_transform (const BtPath *path, BtAffine map)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  gboolean keeps_circles = bt_affine_is_similarity (map);

  for (int i = 0; i < path->n_segments; i++)
    {
      BtConic conics[BT_MAX_ARC_CONICS];
      int n_conics = 0;

      if (path->segments[i].bulge == 0 || keeps_circles)
        add_mapped (builder, path->segments[i], map);
      else
        n_conics = bt_arc_to_conics (&path->spans[path->first_span[i]], conics);
      for (int k = 0; k < n_conics; k++)
        add_mapped (builder,
                    (BtSegment){ BT_SEGMENT_BEZIER, 2, 3, conics[k].points, conics[k].weights },
                    map);
    }
  return bt_builder_finish (builder, path->closed);
}

static void
add_reversed (BtBuilder *builder, BtSegment segment)
{
  int n = segment.n_points, n_knots = bt_segment_n_knots (&segment);
  g_autofree BtVec *points = g_new (BtVec, n);
  g_autofree double *weights = segment.weights ? g_new (double, n) : NULL;
  g_autofree double *knots = g_new (double, n_knots);

  for (int i = 0; i < n; i++)
    {
      points[i] = segment.points[n - 1 - i];
      if (weights)
        weights[i] = segment.weights[n - 1 - i];
    }
  for (int i = 0; i < n_knots; i++)
    knots[i] = segment.knots[0] + (segment.knots[n_knots - 1] - segment.knots[n_knots - 1 - i]);
  bt_builder_add_segment (builder, &(BtSegment){ segment.kind, segment.degree, n, points, weights,
                                                 knots, 0 - segment.bulge });
}

BtPath *
bt_path_reverse (const BtPath *path)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();

  for (int i = path->n_segments - 1; i >= 0; i--)
    add_reversed (builder, path->segments[i]);
  return bt_builder_finish (builder, path->closed);
}
