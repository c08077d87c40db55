/* Draws the points of the selected shapes: as grips, or as dots where there is a crowd. */
#include "app/tools/node-marks.h"

#include "doc/points.h"

/* More grips than this take too long to draw, and cover the curves. */
#define MAX_GRIPS 600

/* In pixels: how far beyond the view a grip can still be seen, the side of a dot, the side of the
 * cells that hold one dot at most, and half the length of the tick at a knot. */
#define GRIP_MARGIN 8
#define DOT_SIZE 2
#define DOT_CELL 6
#define KNOT_TICK 4

/* In pixels: the arrow that shows which way a path runs, and the least chord that has room
 * for it. */
#define ARROW_SIZE 5
#define ARROW_ROOM 30

typedef struct
{
  const BtPainter *painter;
  const BtSelection *selection;
  const BtPointId *hovered;
  BtBox reach;
  int n_visible;

  /* For a crowd: the cells that have a dot, and the dots as one mask, which is quick to paint. */
  cairo_surface_t *dots;
  guint8 *taken;
  int columns, rows;
} Marks;

static void
count_point (const BtShownPoint *point, gpointer data)
{
  Marks *marks = data;

  marks->n_visible += bt_box_contains (marks->reach, point->position);
}

static void
add_knot_ticks (const BtPainter *painter, const BtPath *path, int segment)
{
  double half = KNOT_TICK * painter->palette.scale / painter->view.scale;

  for (int i = path->first_span[segment] + !bt_path_is_periodic (path);
       i < path->first_span[segment + 1]; i++)
    {
      BtVec knot = bt_span_start (&path->spans[i]);
      BtVec normal = bt_vec_left (bt_span_tangent (&path->spans[i], 0));

      bt_painter_add_line (painter, bt_vec_step (knot, normal, -half),
                           bt_vec_step (knot, normal, half));
    }
}

static void
add_arrow (const BtPainter *painter, const BtSpan *span)
{
  double pixel = painter->palette.scale / painter->view.scale;
  BtVec tip = bt_span_point (span, 0.5);
  BtVec back = bt_vec_scale (bt_span_tangent (span, 0.5), -ARROW_SIZE * pixel);
  BtVec arrow[] = { bt_vec_add (tip, bt_vec_rotate (back, bt_vec (1, 0.7))), tip,
                    bt_vec_add (tip, bt_vec_rotate (back, bt_vec (1, -0.7))) };

  if (2 * bt_vec_distance (bt_span_start (span), tip) > ARROW_ROOM * pixel)
    bt_painter_add_polyline (painter, arrow, G_N_ELEMENTS (arrow));
}

/* Adds the line of a handle; once for each segment its control polygon and its knots; and once for
 * each path its direction. */
static void
add_lines (const BtShownPoint *point, gpointer data)
{
  const BtPainter *painter = ((Marks *) data)->painter;
  const BtSegment *segment = &point->path->segments[point->id.segment];

  if (point->id.segment == 0 && point->id.index == 0)
    add_arrow (painter, &point->path->spans[0]);
  if (point->role == BT_ROLE_HANDLE)
    bt_painter_add_line (painter, segment->points[point->id.index == 1 ? 0 : 3], point->position);
  else if (point->id.index == 0 && bt_segment_has_handles (segment)
           && !bt_segment_is_bezier_of (segment, 3))
    {
      bt_painter_add_polyline (painter, segment->points,
                               bt_path_is_periodic (point->path)
                                   ? segment->n_points - segment->degree + 1
                                   : segment->n_points);
      add_knot_ticks (painter, point->path, point->id.segment);
    }
}

static BtGripState
state_of (const Marks *marks, BtPointId id)
{
  if (bt_selection_has_point (marks->selection, id))
    return BT_GRIP_SELECTED;
  return marks->hovered && bt_point_id_compare (*marks->hovered, id) == 0 ? BT_GRIP_HOVERED
                                                                          : BT_GRIP_IDLE;
}

static void
draw_grip (const BtShownPoint *point, gpointer data)
{
  const Marks *marks = data;
  int node = bt_node_of_point (point->path, point->id);
  BtMarker marker = BT_MARKER_CIRCLE;

  if (!bt_box_contains (marks->reach, point->position))
    return;
  if (node >= 0)
    marker = bt_node_kind (point->shape, point->path, node) == BT_NODE_CORNER ? BT_MARKER_DIAMOND
                                                                              : BT_MARKER_SQUARE;
  if (point->role == BT_ROLE_HANDLE)
    bt_painter_handle (marks->painter, point->position, point->position,
                       state_of (marks, point->id));
  else
    bt_painter_grip (marks->painter, point->position, marker, state_of (marks, point->id));
}

static void
stamp (cairo_surface_t *mask, int left, int top, int size)
{
  guint8 *pixels = cairo_image_surface_get_data (mask);
  gsize stride = cairo_image_surface_get_stride (mask);
  int right = MIN (left + size, cairo_image_surface_get_width (mask));
  int bottom = MIN (top + size, cairo_image_surface_get_height (mask));

  for (int y = MAX (top, 0); y < bottom; y++)
    for (int x = MAX (left, 0); x < right; x++)
      pixels[y * stride + x] = G_MAXUINT8;
}

static void
add_dot (const BtShownPoint *point, gpointer data)
{
  Marks *marks = data;
  BtVec at = bt_view_position (&marks->painter->view, point->position);
  double column = floor (at.x / DOT_CELL), row = floor (at.y / DOT_CELL);
  guint8 *taken;
  int size;

  if (point->role == BT_ROLE_HANDLE || column < 0 || column >= marks->columns || row < 0
      || row >= marks->rows)
    return;
  taken = &marks->taken[(int) row * marks->columns + (int) column];
  if (*taken)
    return;
  *taken = TRUE;
  size = bt_selection_has_point (marks->selection, point->id) ? 2 * DOT_SIZE : DOT_SIZE;
  stamp (marks->dots, (int) round (at.x - size / 2.0), (int) round (at.y - size / 2.0), size);
}

/* In a crowd, only what the user is working on gets a grip. */
static void
draw_if_outstanding (const BtShownPoint *point, gpointer data)
{
  const Marks *marks = data;

  if (point->role != BT_ROLE_HANDLE && state_of (marks, point->id) == BT_GRIP_IDLE)
    return;
  add_lines (point, data);
  bt_painter_stroke (marks->painter, marks->painter->palette.accent, BT_LINE_HAIR, BT_DASH_SOLID);
  draw_grip (point, data);
}

static void
draw_crowd (Marks *marks, const BtDocument *document)
{
  const BtPainter *painter = marks->painter;
  g_autofree guint8 *taken = NULL;

  marks->columns = (int) ceil (painter->view.width / DOT_CELL);
  marks->rows = (int) ceil (painter->view.height / DOT_CELL);
  marks->taken = taken = g_new0 (guint8, marks->columns * marks->rows);
  marks->dots = cairo_image_surface_create (CAIRO_FORMAT_A8, marks->columns * DOT_CELL,
                                            marks->rows * DOT_CELL);
  bt_points_foreach_shown (document, marks->selection, marks->reach, add_dot, marks);
  cairo_surface_mark_dirty (marks->dots);
  bt_cairo_set_colour (painter->cr, painter->palette.accent);
  cairo_mask_surface (painter->cr, marks->dots, 0, 0);
  cairo_surface_destroy (marks->dots);

  if (marks->selection->n_points <= MAX_GRIPS / 8)
    bt_points_foreach_shown (document, marks->selection, marks->reach, draw_if_outstanding, marks);
}

void
bt_node_marks_draw (const BtPainter *painter, const BtDocument *document,
                    const BtSelection *selection, const BtPointId *hovered)
{
  Marks marks = { painter, selection, hovered, bt_painter_reach (painter, GRIP_MARGIN) };

  bt_points_foreach_shown (document, selection, marks.reach, count_point, &marks);
  if (marks.n_visible > MAX_GRIPS)
    {
      draw_crowd (&marks, document);
      return;
    }
  bt_points_foreach_shown (document, selection, marks.reach, add_lines, &marks);
  bt_painter_stroke (painter, painter->palette.accent, BT_LINE_HAIR, BT_DASH_SOLID);
  bt_points_foreach_shown (document, selection, marks.reach, draw_grip, &marks);
}
