/* Draws the content of a file, with its size. */
#include "app/export/sketch.h"

#include <glib/gi18n.h>

/* In pixels. The margin has room for the dimensions. */
#define MARGIN 52
#define DIMENSION_GAP 26
#define TICK_LENGTH 4
#define RING_RADIUS 6
#define START_RADIUS 3
#define ZERO_RADIUS 7
#define ARROW_LENGTH 8
#define NUMBER_GAP 6

/* A cut must look this long to get an arrow, in pixels. */
#define MIN_ARROW_CUT 40

/* More numbers than this would hide the cuts. */
#define MAX_NUMBERED_CUTS 24

/* cairo slows down more than in proportion on long paths. */
#define SPANS_PER_STROKE 200

/* The machine's zero is left out of the view if it would shrink the cuts by more than this. */
#define MAX_ZERO_SHRINK 2

/* The distance to a zero that is out of view is given roughly, this far from the edge in pixels. */
#define FAR_ZERO_DIGITS 3
#define FAR_ZERO_INSET 12

#define SIZE_DIGITS 6

struct BtFileSketch
{
  BtDocument *document;
  GArray *open_ends;
  BtToolpath *toolpath;
  BtBox bounds;
};

BtFileSketch *
bt_file_sketch_new_for_document (BtDocument *document, const BtReadReport *report)
{
  BtFileSketch *sketch = g_atomic_rc_box_new0 (BtFileSketch);

  sketch->document = bt_document_ref (document);
  sketch->open_ends = report->open_ends ? g_array_copy (report->open_ends) : NULL;
  sketch->bounds = report->bounds;
  return sketch;
}

BtFileSketch *
bt_file_sketch_new_for_toolpath (BtToolpath *toolpath)
{
  BtFileSketch *sketch = g_atomic_rc_box_new0 (BtFileSketch);

  sketch->toolpath = toolpath;
  sketch->bounds = toolpath->bounds;
  return sketch;
}

BtFileSketch *
bt_file_sketch_ref (BtFileSketch *sketch)
{
  return g_atomic_rc_box_acquire (sketch);
}

static void
clear_sketch (gpointer data)
{
  BtFileSketch *sketch = data;

  g_clear_pointer (&sketch->document, bt_document_unref);
  g_clear_pointer (&sketch->open_ends, g_array_unref);
  g_clear_pointer (&sketch->toolpath, bt_toolpath_free);
}

void
bt_file_sketch_unref (BtFileSketch *sketch)
{
  g_atomic_rc_box_release_full (sketch, clear_sketch);
}

const BtToolpath *
bt_file_sketch_get_toolpath (const BtFileSketch *sketch)
{
  return sketch->toolpath;
}

BtView
bt_file_sketch_fit (const BtFileSketch *sketch, double width, double height)
{
  BtView close = bt_view_fit (sketch->bounds, width, height, MARGIN);
  BtView wide = bt_view_fit (bt_box_add (sketch->bounds, bt_vec (0, 0)), width, height, MARGIN);

  return sketch->toolpath && close.scale <= MAX_ZERO_SHRINK * wide.scale ? wide : close;
}

static void
draw_dimension (const BtPainter *painter, BtVec from, BtVec to, BtVec outward, BtUnit unit)
{
  double pixel = 1 / painter->view.scale;
  g_autofree char *text = bt_length_format (bt_vec_distance (from, to), unit, SIZE_DIGITS);
  BtVec ends[] = { bt_vec_step (from, outward, DIMENSION_GAP * pixel),
                   bt_vec_step (to, outward, DIMENSION_GAP * pixel) };
  BtVec middle = bt_vec_lerp (ends[0], ends[1], 0.5);
  BtVec position = bt_view_position (&painter->view, middle);

  bt_painter_add_line (painter, ends[0], ends[1]);
  for (int i = 0; i < 2; i++)
    bt_painter_add_line (painter, bt_vec_step (ends[i], outward, -TICK_LENGTH * pixel),
                         bt_vec_step (ends[i], outward, TICK_LENGTH * pixel));
  bt_painter_stroke (painter, painter->palette.muted, BT_LINE_HAIR, BT_DASH_SOLID);

  /* The text runs along the line. */
  cairo_save (painter->cr);
  cairo_translate (painter->cr, position.x, position.y);
  cairo_rotate (painter->cr, -atan2 (to.y - from.y, to.x - from.x));
  cairo_translate (painter->cr, -position.x, -position.y);
  bt_painter_label (painter, middle, bt_vec (0, 0), text, painter->palette.muted);
  cairo_restore (painter->cr);
}

static void
draw_size (const BtPainter *painter, BtBox box, BtUnit unit)
{
  BtVec corner = { box.max.x, box.min.y };

  if (box.min.x < box.max.x)
    draw_dimension (painter, box.min, corner, bt_vec (0, -1), unit);
  if (box.min.y < box.max.y)
    draw_dimension (painter, corner, box.max, bt_vec (1, 0), unit);
}

static void
draw_path (const BtPainter *painter, const BtPath *path)
{
  for (int i = 0; i < path->n_spans; i++)
    {
      bt_painter_add_span (painter, &path->spans[i]);
      if (i % SPANS_PER_STROKE == SPANS_PER_STROKE - 1 || i == path->n_spans - 1)
        bt_painter_stroke (painter, painter->palette.ink, BT_LINE_THIN, BT_DASH_SOLID);
    }
}

static void
draw_document (const BtFileSketch *sketch, const BtPainter *painter)
{
  const BtDocument *document = sketch->document;

  for (int i = 0; i < document->n_shapes && !g_cancellable_is_cancelled (painter->cancellable); i++)
    for (int j = 0; j < document->shapes[i]->n_paths; j++)
      draw_path (painter, document->shapes[i]->paths[j]);
  for (guint i = 0; sketch->open_ends && i < sketch->open_ends->len; i++)
    bt_painter_ring (painter, g_array_index (sketch->open_ends, BtVec, i), RING_RADIUS,
                     painter->palette.warning);
}

static void
draw_moves (const BtPainter *painter, const GArray *moves, gboolean rapid)
{
  for (guint i = 0; i < moves->len && !g_cancellable_is_cancelled (painter->cancellable); i++)
    {
      const BtToolMove *move = &g_array_index (moves, BtToolMove, i);
      BtSpan span = bt_tool_move_span (move);

      if (move->rapid == rapid)
        bt_painter_add_span (painter, &span);
      if (i % SPANS_PER_STROKE == 0 || i == moves->len - 1)
        bt_painter_stroke (painter, rapid ? painter->palette.muted : painter->palette.accent,
                           rapid ? BT_LINE_THIN : BT_LINE_CURVE,
                           rapid ? BT_DASH_SHORT : BT_DASH_SOLID);
    }
}

/* A little way into the cut that starts at that move, if it looks long enough. */
static void
draw_arrow (const BtPainter *painter, const GArray *moves, guint start)
{
  double pixel = 1 / painter->view.scale, left = MIN_ARROW_CUT * pixel;

  for (guint i = start; i < moves->len && !g_array_index (moves, BtToolMove, i).rapid; i++)
    {
      BtSpan span = bt_tool_move_span (&g_array_index (moves, BtToolMove, i));
      double length = bt_span_length (&span, 0, 1);

      if (length >= left)
        {
          BtVec tip = bt_span_point (&span, left / length);
          BtVec back = bt_vec_scale (bt_span_tangent (&span, left / length), -ARROW_LENGTH * pixel);
          BtVec tail = bt_vec_add (tip, back), side = bt_vec_scale (bt_vec_left (back), 0.5);

          bt_painter_add_polyline (
              painter, (const BtVec[]){ bt_vec_add (tail, side), tip, bt_vec_sub (tail, side) }, 3);
          bt_painter_stroke (painter, painter->palette.accent, BT_LINE_CURVE, BT_DASH_SOLID);
          return;
        }
      left -= length;
    }
}

static void
draw_starts (const BtPainter *painter, const GArray *moves)
{
  const BtToolMove *all = (const BtToolMove *) moves->data;
  g_autoptr (GArray) starts = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < moves->len; i++)
    if (!all[i].rapid && (i == 0 || all[i - 1].rapid))
      g_array_append_val (starts, i);
  for (guint i = 0; i < starts->len; i++)
    {
      guint start = g_array_index (starts, guint, i);
      g_autofree char *number = g_strdup_printf ("%u", i + 1);

      draw_arrow (painter, moves, start);
      if (starts->len > MAX_NUMBERED_CUTS)
        continue;
      bt_painter_label (painter, all[start].ends[0], bt_vec (NUMBER_GAP, -NUMBER_GAP), number,
                        painter->palette.ink);
      bt_painter_marker (painter, all[start].ends[0], BT_MARKER_CIRCLE, START_RADIUS,
                         painter->palette.accent, TRUE);
    }
}

/* A zero out of view is named in the corner towards it, so that a job far from it is seen to be. */
static void
draw_zero (const BtToolpath *toolpath, const BtPainter *painter, BtUnit unit)
{
  BtBox seen = bt_box_grow (bt_view_box (&painter->view), -FAR_ZERO_INSET / painter->view.scale);
  BtVec zero = { 0, 0 }, centre = painter->view.centre;

  if (bt_box_contains (seen, zero))
    {
      bt_painter_marker (painter, zero, BT_MARKER_PLUS, ZERO_RADIUS, painter->palette.ink, TRUE);
      bt_painter_label (painter, zero, bt_vec (-NUMBER_GAP, NUMBER_GAP), "X0 Y0",
                        painter->palette.muted);
      return;
    }

  BtVec corner = { centre.x > 0 ? seen.min.x : seen.max.x, centre.y > 0 ? seen.min.y : seen.max.y };
  BtVec inward = { centre.x > 0 ? 1 : -1, centre.y > 0 ? -1 : 1 };
  g_autofree char *distance =
      bt_length_format (bt_box_distance (toolpath->bounds, zero), unit, FAR_ZERO_DIGITS);
  g_autofree char *text = g_strdup_printf (_ ("X0 Y0 is %s away"), distance);

  bt_painter_label (painter, corner, inward, text, painter->palette.ink);
}

static void
draw_toolpath (const BtToolpath *toolpath, const BtPainter *painter, BtUnit unit)
{
  draw_moves (painter, toolpath->moves, TRUE);
  draw_moves (painter, toolpath->moves, FALSE);
  draw_starts (painter, toolpath->moves);
  draw_zero (toolpath, painter, unit);
}

void
bt_file_sketch_draw (const BtFileSketch *sketch, const BtPainter *painter, BtUnit unit)
{
  if (bt_box_is_empty (sketch->bounds))
    return;
  draw_size (painter, sketch->bounds, unit);
  if (sketch->toolpath)
    draw_toolpath (sketch->toolpath, painter, unit);
  else
    draw_document (sketch, painter);
}
