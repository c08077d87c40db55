/* Changing the type, the degree, the knots and the ends of segments. */
#include "doc/segments.h"

#include "doc/knots.h"
#include "doc/refine.h"
#include "doc/sketch.h"
#include "geom/arc.h"
#include "geom/bspline.h"
#include "geom/limits.h"

/* A curve whose middle is nearer to its chord than a bulge of this counts as straight. */
#define LEAST_BULGE 1e-9

/* Adds what one segment of the old path becomes. */
typedef void (*Conversion) (BtSketch *sketch, int index);

static void
convert_segments (BtSketch *sketch, gconstpointer data)
{
  Conversion convert = *(const Conversion *) data;
  const gboolean *selected = bt_sketch_selected_segments (sketch);

  bt_sketch_clear (sketch);
  bt_sketch_keep_selection (sketch);
  for (int i = 0; i < sketch->path->n_segments; i++)
    if (selected[i])
      convert (sketch, i);
    else
      bt_sketch_add (sketch, sketch->path->segments[i]);
}

static BtChange
convert (const BtDocument *document, const BtSelection *selection, Conversion conversion)
{
  return bt_sketch_edit (document, selection, convert_segments, &conversion);
}

/* Adds the arc or line between the ends of a segment; or the segment itself, if it is a loop. */
static void
add_chord (BtSketch *sketch, int index, gboolean bulging)
{
  const BtPath *path = sketch->path;
  int first = path->first_span[index], n_spans = path->first_span[index + 1] - first;
  BtVec ends[2] = { bt_span_start (&path->spans[first]),
                    bt_span_end (&path->spans[first + n_spans - 1]) };
  BtVec middle = bt_span_point (&path->spans[first + n_spans / 2], n_spans % 2 ? 0.5 : 0);
  double bulge = bulging ? bt_bulge_through (ends[0], middle, ends[1]) : 0;

  if (bulging && !(fabs (bulge) > LEAST_BULGE && fabs (bulge) < 1 / LEAST_BULGE))
    bulge = bt_bulge_of_sweep (G_PI / 2);
  if (bt_vec_equal (ends[0], ends[1]) || (path->closed && path->n_segments == 1))
    bt_sketch_add (sketch, path->segments[index]);
  else
    bt_sketch_add_span (sketch, &(BtSpan){ 1, ends, NULL, bulge });
}

static void
add_line (BtSketch *sketch, int index)
{
  add_chord (sketch, index, FALSE);
}

BtChange
bt_edit_make_lines (const BtDocument *document, const BtSelection *selection)
{
  return convert (document, selection, add_line);
}

static void
add_arc (BtSketch *sketch, int index)
{
  if (sketch->path->segments[index].kind == BT_SEGMENT_ARC)
    bt_sketch_add (sketch, sketch->path->segments[index]);
  else
    add_chord (sketch, index, TRUE);
}

BtChange
bt_edit_make_arcs (const BtDocument *document, const BtSelection *selection)
{
  return convert (document, selection, add_arc);
}

static void
add_beziers (BtSketch *sketch, int index)
{
  const BtPath *path = sketch->path;

  for (int i = path->first_span[index]; i < path->first_span[index + 1]; i++)
    {
      BtConic conics[BT_MAX_ARC_CONICS];
      int n_conics =
          bt_span_is_arc (&path->spans[i]) ? bt_arc_to_conics (&path->spans[i], conics) : 0;

      for (int j = 0; j < n_conics; j++)
        bt_sketch_add_span (sketch, &(BtSpan){ 2, conics[j].points, conics[j].weights });
      if (n_conics == 0)
        bt_sketch_add_span (sketch, &path->spans[i]);
    }
}

BtChange
bt_edit_to_beziers (const BtDocument *document, const BtSelection *selection)
{
  return convert (document, selection, add_beziers);
}

static void
add_curves (BtSketch *sketch, int index)
{
  int first = sketch->n_segments;

  if (sketch->path->segments[index].knots)
    {
      bt_sketch_add (sketch, sketch->path->segments[index]);
      return;
    }
  add_beziers (sketch, index);
  for (int i = first; i < sketch->n_segments; i++)
    bt_sketch_raise (sketch, i, BT_OWN_HANDLES);
}

BtChange
bt_edit_make_curves (const BtDocument *document, const BtSelection *selection)
{
  return convert (document, selection, add_curves);
}

static void
raise_degree (BtSketch *sketch, gconstpointer data)
{
  const gboolean *selected = bt_sketch_selected_segments (sketch);

  for (int i = 0; i < sketch->n_segments; i++)
    {
      const BtSegment *segment = &sketch->segments[i];

      if (selected[i] && segment->kind != BT_SEGMENT_ARC && segment->degree < BT_MAX_INPUT_DEGREE)
        bt_sketch_set_segment (sketch, i, bt_segment_raise (sketch->arena, segment));
    }
}

BtChange
bt_edit_raise_degree (const BtDocument *document, const BtSelection *selection)
{
  return bt_sketch_edit (document, selection, raise_degree, NULL);
}

/* Puts the B-spline of the first so many points of a path's only segment in its place. */
static void
respace (BtSketch *sketch, int n_points, gboolean periodic)
{
  const BtSegment *old = &sketch->path->segments[0];

  bt_sketch_clear (sketch);
  bt_sketch_keep_selection (sketch);
  bt_sketch_set_closed (sketch, periodic);
  bt_sketch_add (sketch, bt_spline_uniform (sketch->arena, old->points, old->weights, n_points,
                                            old->degree, periodic));
}

static void
make_periodic (BtSketch *sketch, gconstpointer data)
{
  const BtSegment *only = &sketch->segments[0];
  int n_points = only->n_points - bt_vec_equal (only->points[0], only->points[only->n_points - 1]);

  if (sketch->n_segments == 1 && n_points >= BT_LEAST_PERIOD && !bt_path_is_periodic (sketch->path))
    respace (sketch, n_points, TRUE);
}

BtChange
bt_edit_make_periodic (const BtDocument *document, const BtSelection *selection)
{
  return bt_sketch_edit (document, selection, make_periodic, NULL);
}

static void
make_clamped (BtSketch *sketch, gconstpointer data)
{
  const gboolean *selected = bt_sketch_selected_segments (sketch);

  if (bt_path_is_periodic (sketch->path))
    {
      respace (sketch, bt_path_n_own_points (sketch->path, 0), FALSE);
      return;
    }
  for (int i = 0; i < sketch->n_segments; i++)
    if (selected[i] && sketch->segments[i].knots && !bt_bspline_is_clamped (&sketch->segments[i]))
      bt_sketch_set_segment (sketch, i, bt_spline_clamp (sketch->arena, &sketch->segments[i]));
}

BtChange
bt_edit_make_clamped (const BtDocument *document, const BtSelection *selection)
{
  return bt_sketch_edit (document, selection, make_clamped, NULL);
}

static const BtSegment *
first_spline_of (const BtShape *shape, BtPointId *point)
{
  for (point->path = 0; point->path < shape->n_paths; point->path++)
    {
      const BtPath *path = shape->paths[point->path];

      for (point->segment = 0; point->segment < path->n_segments; point->segment++)
        if (path->segments[point->segment].knots)
          return &path->segments[point->segment];
    }
  return NULL;
}

const BtSegment *
bt_selection_spline (const BtSelection *selection, const BtDocument *document,
                     BtPointId *first_point)
{
  const BtShape *shape;
  const BtSegment *segment;

  if (selection->n_points == 0 && selection->n_shapes != 1)
    return NULL;
  *first_point =
      selection->n_points > 0 ? selection->points[0] : (BtPointId){ selection->shapes[0] };
  first_point->index = 0;
  shape = bt_document_shape (document, first_point->shape);
  if (!shape || !bt_shape_is_editable (shape))
    return NULL;
  if (selection->n_points == 0)
    return first_spline_of (shape, first_point);
  segment = &shape->paths[first_point->path]->segments[first_point->segment];
  return segment->knots ? segment : NULL;
}

/* Removes the knot if there is no parameter, inserts one if there is no knot, and else moves it. */
typedef struct
{
  int knot; /* or -1 */
  double u; /* or NAN */
  int segment;
} KnotEdit;

static void
edit_knot (BtSketch *sketch, gconstpointer data)
{
  const KnotEdit *edit = data;
  BtSegment spline = sketch->segments[edit->segment];
  gboolean done;

  if (edit->knot < 0)
    done = bt_spline_insert_knot (sketch->arena, &spline, edit->u);
  else if (isnan (edit->u))
    done = bt_spline_remove_knot (sketch->arena, &spline, edit->knot);
  else
    done = bt_spline_move_knot (sketch->arena, &spline, edit->knot, edit->u);
  if (done)
    bt_sketch_set_segment (sketch, edit->segment, spline);
}

static BtChange
run_knot_edit (const BtDocument *document, const BtSelection *selection, KnotEdit edit)
{
  BtPointId place;
  const BtSegment *spline = bt_selection_spline (selection, document, &place);

  if (!spline || edit.knot >= bt_segment_n_knots (spline))
    return bt_change_nothing (document, selection);
  edit.segment = place.segment;
  return bt_sketch_edit_path (document, selection, place.shape, place.path, edit_knot, &edit);
}

BtChange
bt_edit_insert_knot (const BtDocument *document, const BtSelection *selection, double u)
{
  return run_knot_edit (document, selection, (KnotEdit){ -1, u });
}

BtChange
bt_edit_remove_knot (const BtDocument *document, const BtSelection *selection, int knot)
{
  return run_knot_edit (document, selection, (KnotEdit){ knot, NAN });
}

BtChange
bt_edit_move_knot (const BtDocument *document, const BtSelection *selection, int knot, double u)
{
  return run_knot_edit (document, selection, (KnotEdit){ knot, u });
}
