/* Whether a mark is drawn depends only on its path and the zoom, never on the area in hand. */
#include "render/shape-marks.h"

#include "geom/limits.h"
#include "render/scene.h"
#include "render/symbol.h"

/* Coordinates rounded to five or six digits, as in most files, leave kinks and jumps
 * below these. */
#define KINK_ANGLE 1e-3     /* in radians */
#define CURVATURE_JUMP 2e-3 /* as a share of the curvature */

/* A span counts as straight where it turns by less than this many radians over its own size. */
#define STRAIGHT_TURN 1e-5

/* Sizes in pixels. */
#define SMALLEST_MARKED_PATH 120.0
#define SMALLEST_SPAN_WITH_FEATURES 16.0
#define ROOM_FOR_LABELS 30.0
#define CLOSEST_LABELS 20.0
#define LABEL_OFFSET 7.0
#define JOINT_RADIUS 1.5

/* How far in t from a joint the bending is looked at, as the curvature may vanish at the joint. */
#define BESIDE_JOINT 1e-3

static guint
point_hash (gconstpointer key)
{
  const BtVec *point = key;

  return 31 * bt_number_hash (point->x) + bt_number_hash (point->y);
}

static gboolean
point_equal (gconstpointer a, gconstpointer b)
{
  return bt_vec_equal (*(const BtVec *) a, *(const BtVec *) b);
}

GHashTable *
bt_open_ends_new (const BtVec *points, int n_points)
{
  GHashTable *set = g_hash_table_new_full (point_hash, point_equal, g_free, NULL);

  for (int i = 0; i < n_points; i++)
    g_hash_table_add (set, g_memdup2 (&points[i], sizeof *points));
  return set;
}

static gboolean
is_open_end (const BtPath *path, BtVec end, GHashTable *open_ends)
{
  return open_ends && !path->closed && g_hash_table_contains (open_ends, &end);
}

gboolean
bt_path_has_open_end (const BtPath *path, GHashTable *open_ends)
{
  return is_open_end (path, bt_path_start (path), open_ends)
         || is_open_end (path, bt_path_end (path), open_ends);
}

/* The curvature below which two spans count as straight. */
static double
least_curvature (const BtSpan *a, const BtSpan *b)
{
  return STRAIGHT_TURN / bt_box_diagonal (bt_box_union (bt_span_hull (a), bt_span_hull (b)));
}

int
bt_joint_continuity (const BtSpan *before, const BtSpan *after)
{
  double arriving = bt_span_curvature (before, 1);
  double leaving = bt_span_curvature (after, 0);
  double allowed = CURVATURE_JUMP * fmax (fabs (arriving), fabs (leaving));

  if (bt_span_kink (before, after) > KINK_ANGLE)
    return 0;
  return fabs (arriving - leaving) <= allowed + least_curvature (before, after) ? 2 : 1;
}

/* The span that ends where this one starts, or NULL. */
static const BtSpan *
span_before (const BtPath *path, int index)
{
  if (index > 0)
    return &path->spans[index - 1];
  return path->closed ? &path->spans[path->n_spans - 1] : NULL;
}

/* Whether the curve bends one way before a smooth joint and the other way after it. */
static gboolean
inflects_at_joint (const BtSpan *before, const BtSpan *after)
{
  double least = least_curvature (before, after);
  double arriving = bt_span_curvature (before, 1 - BESIDE_JOINT);
  double leaving = bt_span_curvature (after, BESIDE_JOINT);

  return arriving * leaving < 0 && fmin (fabs (arriving), fabs (leaving)) > least
         && bt_joint_continuity (before, after) > 0;
}

static void
draw_symbols_at (const BtPainter *painter, BtSymbol symbol, const BtSpan *span, const double *t,
                 int count)
{
  for (int i = 0; i < count; i++)
    bt_symbol_draw (painter, symbol, bt_span_point (span, t[i]), painter->palette.ink);
}

static void
draw_features (const BtPainter *painter, const BtPath *path)
{
  double t[BT_MAX_SPAN_FEATURES];

  for (int i = 0; i < path->n_spans; i++)
    {
      const BtSpan *span = &path->spans[i];
      const BtSpan *before = span_before (path, i);
      BtBox hull = bt_span_hull (span);

      if (!bt_painter_sees (painter, hull, BT_SHAPE_MARK_MARGIN)
          || bt_painter_box_pixels (painter, hull) < SMALLEST_SPAN_WITH_FEATURES)
        continue;

      if (before && inflects_at_joint (before, span))
        bt_symbol_draw (painter, BT_SYMBOL_INFLECTION, bt_span_start (span), painter->palette.ink);
      if (span->degree == 1 || span->degree > BT_MAX_INPUT_DEGREE)
        continue;
      draw_symbols_at (painter, BT_SYMBOL_INFLECTION, span, t, bt_span_inflections (span, t));
      draw_symbols_at (painter, BT_SYMBOL_EXTREME, span, t, bt_span_curvature_extremes (span, t));
    }
}

/* Outside a corner, and inside a bend, where the comb isn't. */
static BtVec
label_side (const BtSpan *before, const BtSpan *after, int continuity)
{
  BtVec leaving = bt_span_tangent (after, 0);
  double bend = bt_span_curvature (before, 1) + bt_span_curvature (after, 0);

  if (continuity == 0)
    return bt_vec_unit (bt_vec_sub (bt_span_tangent (before, 1), leaving));
  return bt_vec_scale (bt_vec_left (leaving), bend < 0 ? -1 : 1);
}

static void
draw_continuity (const BtPainter *painter, const BtPath *path)
{
  static const char *const names[] = { "G⁰", "G¹", "G²" };
  BtBox reach = bt_painter_reach (painter, BT_SHAPE_MARK_MARGIN);
  BtVec last = bt_vec (HUGE_VAL, HUGE_VAL);

  for (int i = !path->closed; i < path->n_spans; i++)
    {
      const BtSpan *before = span_before (path, i);
      const BtSpan *after = &path->spans[i];
      BtVec point = bt_span_start (after);
      int continuity;
      BtVec side;

      if (bt_painter_pixels (painter, bt_vec_distance (point, last)) < CLOSEST_LABELS)
        continue;
      last = point;
      if (!bt_box_contains (reach, point))
        continue;

      continuity = bt_joint_continuity (before, after);
      side = bt_view_direction (label_side (before, after, continuity));
      bt_painter_label (painter, point, bt_vec_scale (side, LABEL_OFFSET), names[continuity],
                        continuity == 2 ? painter->palette.ink : painter->palette.muted);
      bt_painter_marker (painter, point, BT_MARKER_CIRCLE, JOINT_RADIUS, painter->palette.ink,
                         TRUE);
    }
}

void
bt_shape_marks_draw (const BtPainter *painter, const BtPath *path, BtOverlay shown,
                     GHashTable *open_ends)
{
  BtVec ends[] = { bt_path_start (path), bt_path_end (path) };

  if (bt_painter_box_pixels (painter, path->hull) < SMALLEST_MARKED_PATH)
    shown = 0;
  if (shown & BT_OVERLAY_FEATURES)
    draw_features (painter, path);
  if ((shown & BT_OVERLAY_CONTINUITY) && bt_painter_span_pixels (painter, path) >= ROOM_FOR_LABELS)
    draw_continuity (painter, path);

  for (guint i = 0; i < G_N_ELEMENTS (ends); i++)
    if (is_open_end (path, ends[i], open_ends))
      bt_symbol_draw (painter, BT_SYMBOL_OPEN_END, ends[i], painter->palette.warning);
}
