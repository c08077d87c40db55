/* Joins paths whose ends nearly meet. */
#include "io/read/joint.h"

#include "geom/bspline.h"
#include "geom/builder.h"
#include "io/read/reader.h"

/* Of the largest coordinate. Files carry twelve digits or more where they mean to be exact. */
#define RELATIVE_ROUNDING 1e-11

/* An end moves by no more than this share of its span's chord, so that the span keeps its shape. */
#define MAX_SHIFT 0.1

double
bt_rounding_distance (BtBox box)
{
  return RELATIVE_ROUNDING * bt_box_reach (box);
}

gboolean
bt_ends_meet (const BtPath *path, double gap)
{
  double distance = bt_vec_distance (bt_path_start (path), bt_path_end (path));

  return !path->closed && distance <= fmax (gap, bt_rounding_distance (path->hull))
         && 2 * distance < bt_box_diagonal (path->hull);
}

/* The ends of an unclamped B-spline are no control points and can't be moved; its spans' can. */
static void
add_piece (BtBuilder *builder, const BtPath *piece)
{
  for (int i = 0; i < piece->n_segments; i++)
    if (piece->segments[i].kind != BT_SEGMENT_BSPLINE
        || bt_bspline_is_clamped (&piece->segments[i]))
      bt_builder_add_segment (builder, &piece->segments[i]);
    else
      for (int k = piece->first_span[i]; k < piece->first_span[i + 1]; k++)
        bt_builder_add_span (builder, &piece->spans[k]);
}

/* A line in a gap that rounding left would be two corners in a smooth outline. A gap that the user
 * allowed beyond that is bridged, since closing it would shift a whole edge. */
static void
close_gap (BtBuilder *builder, const BtPath *before, BtVec target, BtReadReport *report)
{
  const BtSpan *last = &before->spans[before->n_spans - 1];
  double gap = bt_vec_distance (bt_span_end (last), target);
  double chord = bt_vec_distance (bt_span_start (last), bt_span_end (last));
  double leverage =
      fmax (1, fabs (last->bulge)); /* an arc past a half turn moves more than its end */
  gboolean real = gap > bt_rounding_distance (before->hull);

  if (real && gap * leverage > fmin (BT_DEFAULT_GAP, MAX_SHIFT * chord))
    bt_builder_line_to (builder, target);
  else
    bt_builder_set_end (builder, target);
  if (real)
    {
      report->counts[BT_NOTE_GAP]++;
      report->widest_gap = fmax (report->widest_gap, gap);
    }
}

BtPath *
bt_join (BtPath *const *pieces, int n_pieces, gboolean closed, BtReadReport *report)
{
  if (n_pieces == 1 && !closed)
    return bt_path_ref (pieces[0]);

  g_autoptr (BtBuilder) builder = bt_builder_new ();

  for (int i = 0; i < n_pieces; i++)
    {
      add_piece (builder, pieces[i]);
      if (closed || i + 1 < n_pieces)
        close_gap (builder, pieces[i], bt_path_start (pieces[(i + 1) % n_pieces]), report);
    }
  return bt_builder_finish (builder, closed);
}
