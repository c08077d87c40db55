/* Whether a mark is drawn depends only on its path and the zoom, never on the area in hand. */
#include "render/result-marks.h"

#include "geom/arc.h"
#include "render/error-text.h"

/* The mean size of a path's pieces, in pixels, from which there is room for each kind of mark. */
#define ROOM_FOR_JOINTS 12.0
#define ROOM_FOR_POLYGON 10.0
#define ROOM_FOR_SYMBOLS 10.0

/* Other sizes in pixels. */
#define CLOSEST_JOINTS 4.0
#define SHORTEST_LABELLED_PIECE 48.0
#define LABEL_OFFSET 6.0
#define MARK_MARGIN 8.0

#define POLYGON_OPACITY 0.6

static gboolean
has_room (const BtPainter *painter, const BtPath *path, double piece)
{
  return bt_painter_box_pixels (painter, path->hull) >= BT_SMALLEST_MARKED_PATH
         && bt_painter_span_pixels (painter, path) >= piece;
}

static void
draw_joints (const BtPainter *painter, const BtPath *path, BtSeries series)
{
  BtBox reach = bt_painter_reach (painter, MARK_MARGIN);
  BtVec last = bt_vec (HUGE_VAL, HUGE_VAL);

  bt_cairo_set_colour (painter->cr, series.colour);
  for (int i = 0; i < path->n_spans + !path->closed; i++)
    {
      BtVec point = i < path->n_spans ? bt_span_start (&path->spans[i]) : bt_path_end (path);
      BtVec at = bt_view_position (&painter->view, point);

      if (bt_painter_pixels (painter, bt_vec_distance (point, last)) < CLOSEST_JOINTS)
        continue;
      last = point;
      if (!bt_box_contains (reach, point))
        continue;
      bt_cairo_marker (painter->cr, series.marker, at.x, at.y,
                       BT_JOINT_RADIUS * painter->palette.scale);
      cairo_fill (painter->cr);
    }
}

/* The ends of a Bézier polygon are joints, which have their own mark. */
static void
draw_polygon (const BtPainter *painter, const BtVec *points, int n_points, gboolean with_ends,
              BtSymbol symbol, BtColour colour)
{
  bt_painter_add_polyline (painter, points, n_points);
  bt_painter_stroke (painter, bt_colour_fade (colour, POLYGON_OPACITY), BT_LINE_HAIR,
                     symbol == BT_SYMBOL_BEZIER_POINT ? BT_DASH_DOTTED : BT_DASH_SOLID);
  for (int i = !with_ends; i < n_points - !with_ends; i++)
    bt_symbol_draw (painter, symbol, points[i], colour);
}

/* An arc has the polygon of the conics that it equals. */
static void
draw_arc_polygon (const BtPainter *painter, const BtSpan *arc, BtColour colour)
{
  BtConic conics[BT_MAX_ARC_CONICS];
  int n_conics = bt_arc_to_conics (arc, conics);

  for (int i = 0; i < n_conics; i++)
    draw_polygon (painter, conics[i].points, 3, FALSE, BT_SYMBOL_CONTROL_POINT, colour);
}

static void
draw_control_polygon (const BtPainter *painter, const BtPath *path, BtColour colour)
{
  for (int i = 0; i < path->n_segments; i++)
    {
      const BtSegment *segment = &path->segments[i];
      const BtSpan *span = &path->spans[path->first_span[i]];

      if (bt_span_is_arc (span))
        draw_arc_polygon (painter, span, colour);
      else if (segment->n_points > 2)
        draw_polygon (painter, segment->points, segment->n_points,
                      segment->kind == BT_SEGMENT_BSPLINE, BT_SYMBOL_CONTROL_POINT, colour);
    }
}

static void
draw_bezier_points (const BtPainter *painter, const BtPath *path, BtColour colour)
{
  for (int i = 0; i < path->n_segments; i++)
    {
      if (path->segments[i].kind != BT_SEGMENT_BSPLINE)
        continue;
      for (int j = path->first_span[i]; j < path->first_span[i + 1]; j++)
        draw_polygon (painter, path->spans[j].points, path->spans[j].degree + 1, FALSE,
                      BT_SYMBOL_BEZIER_POINT, colour);
    }
}

/* Inside the bend, clear of the control points. Without a proved bound it is the measured error. */
static void
draw_bounds (const BtPainter *painter, const BtResultPath *path, BtColour colour, BtUnit unit)
{
  for (int i = 0; i < path->path->n_spans; i++)
    {
      const BtSpan *span = &path->path->spans[i];
      const BtPiece *piece = &path->pieces[i];
      g_autofree char *number = NULL;
      g_autofree char *text = NULL;
      BtVec side;

      if (piece->error == 0
          || bt_painter_box_pixels (painter, bt_span_hull (span)) < SHORTEST_LABELLED_PIECE)
        continue;

      number = bt_error_format (isnan (piece->bound) ? piece->error : piece->bound, unit);
      text = g_strconcat (isnan (piece->bound) ? "" : "≤ ", number, NULL);

      /* Outside a bend the labels fan out. */
      side = bt_view_direction (bt_vec_left (bt_span_tangent (span, 0.5)));
      bt_painter_label (
          painter, bt_span_point (span, 0.5),
          bt_vec_scale (side, bt_span_curvature (span, 0.5) < 0 ? LABEL_OFFSET : -LABEL_OFFSET),
          text, colour);
    }
}

static gboolean
is_vertex (const BtMark *mark)
{
  return mark->kind == BT_MARK_VERTEX || mark->kind == BT_MARK_RUN_VERTEX;
}

/* The first line or arc from that stretch on which follows a fitted curve, or n_stretches. */
static int
next_passed_through (const BtTrack *track, int index)
{
  for (index = MAX (index, 1); index < track->n_stretches; index++)
    if (bt_stretch_is_exact (&track->stretches[index])
        && !bt_stretch_is_exact (&track->stretches[index - 1]))
      break;
  return index;
}

static gboolean
starts_at (const BtTrack *track, int index, BtVec point, double within)
{
  return index < track->n_stretches
         && bt_vec_distance (bt_track_point (track, index), point) <= within;
}

/* It breaks off where lines and arcs have passed through as they are. */
static void
draw_inscribed_polygon (const BtPainter *painter, const BtResult *result, const gboolean *roomy)
{
  const BtMark *last = NULL;
  int gap = 0;

  for (int i = 0; i < result->n_marks; i++)
    {
      const BtMark *mark = &result->marks[i];
      const BtTrack *track = &result->paths[mark->path].track;

      if (!is_vertex (mark) || !roomy[mark->path])
        continue;
      if (!last || last->path != mark->path)
        gap = next_passed_through (track, 0);
      else if (starts_at (track, gap, last->point, result->error))
        gap = next_passed_through (track, gap + 1);
      else
        {
          bt_painter_add_line (painter, last->point, mark->point);
          bt_painter_stroke (painter, painter->palette.muted, BT_LINE_HAIR, BT_DASH_SOLID);
        }
      last = mark;
    }
}

static void
draw_symbols (const BtPainter *painter, const BtResult *result, BtColour colour)
{
  g_autofree gboolean *roomy = g_new (gboolean, result->n_paths);

  for (int i = 0; i < result->n_paths; i++)
    roomy[i] = has_room (painter, result->paths[i].path, ROOM_FOR_SYMBOLS);

  draw_inscribed_polygon (painter, result, roomy);
  for (int i = 0; i < result->n_marks; i++)
    if (roomy[result->marks[i].path])
      bt_symbol_draw (painter, (BtSymbol) result->marks[i].kind, result->marks[i].point, colour);
}

void
bt_result_marks_draw (const BtPainter *painter, const BtResult *result, BtShow show,
                      BtSeries series, BtUnit unit)
{
  for (int i = 0; i < result->n_paths; i++)
    {
      const BtPath *path = result->paths[i].path;
      gboolean seen = bt_painter_sees (painter, path->hull, MARK_MARGIN);

      if ((show & BT_SHOW_CONTROL_POLYGON) && has_room (painter, path, ROOM_FOR_POLYGON))
        draw_control_polygon (painter, path, series.colour);
      if (seen && (show & BT_SHOW_BEZIER_POINTS) && has_room (painter, path, ROOM_FOR_POLYGON))
        draw_bezier_points (painter, path, series.colour);
      if (seen && (show & BT_SHOW_JOINTS) && has_room (painter, path, ROOM_FOR_JOINTS))
        draw_joints (painter, path, series);
      if (show & BT_SHOW_PIECE_BOUNDS)
        draw_bounds (painter, &result->paths[i], series.colour, unit);
    }
  if (show & BT_SHOW_MARKS)
    draw_symbols (painter, result, series.colour);
}
