/* Curves as cairo paths. cairo's fixed-point coordinates wrap near 8 million pixels, so curves are
 * subdivided and clipped here, in doubles, and only what is near the view reaches it. */
#include "render/painter.h"

#include "geom/limits.h"

/* Sizes in pixels. */
#define FLATNESS 0.05      /* how far a chord may be from its curve; good for HiDPI and for print */
#define SHORTEST_STEP 0.7  /* detail below this is left out */
#define STROKE_MARGIN 8.0  /* more than half of the widest stroke */
#define SAFE_MARGIN 2000.0 /* a cubic this near the view goes to cairo whole */

/* An arc of 45° or less is within FLATNESS of its cubic, at any size within the safe margin. */
#define CUBIC_BULGE 0.2

/* After this many halvings a parameter interval is below the resolution of a double. */
#define MOST_HALVINGS 53

/* Cutting a path where it leaves the area would shift its dashes from one patch of the canvas to
 * the next. So a path is cut where it leaves the view, unless it has more spans than this. */
#define LONG_PATH 256

/* Draws in points of the drawing, lifting where a curve is out of sight. */
typedef struct
{
  const BtPainter *painter;
  BtBox seen, safe;
  double pixel;

  gboolean down;
  gboolean behind; /* the last point has been put off, as too close to the one before */
  BtVec drawn, last;
  gboolean lifted; /* at any time */
} Pen;

static Pen
pen_over (const BtPainter *painter, BtBox seen)
{
  double pixel = 1 / painter->view.scale;

  return (Pen){ painter, seen, bt_box_grow (seen, SAFE_MARGIN * pixel), pixel };
}

static Pen
pen_over_view (const BtPainter *painter)
{
  double margin = STROKE_MARGIN * painter->palette.scale / painter->view.scale;

  return pen_over (painter, bt_box_grow (bt_view_box (&painter->view), margin));
}

static void
pen_catch_up (Pen *pen)
{
  BtVec at = bt_view_position (&pen->painter->view, pen->last);

  if (pen->behind)
    cairo_line_to (pen->painter->cr, at.x, at.y);
  pen->drawn = pen->last;
  pen->behind = FALSE;
}

static void
pen_lift (Pen *pen)
{
  pen_catch_up (pen);
  pen->down = FALSE;
  pen->lifted = TRUE;
}

static void
pen_start (Pen *pen, BtVec point)
{
  BtVec at = bt_view_position (&pen->painter->view, point);

  if (pen->down)
    return;
  cairo_move_to (pen->painter->cr, at.x, at.y);
  pen->drawn = pen->last = point;
  pen->down = TRUE;
}

static gboolean
is_short_step (const Pen *pen, BtVec from, BtVec to)
{
  return fmax (fabs (to.x - from.x), fabs (to.y - from.y)) < SHORTEST_STEP * pen->pixel;
}

/* Only a run of short steps is thinned out, so a long line keeps both its ends. */
static void
pen_step (Pen *pen, BtVec point)
{
  if (!is_short_step (pen, pen->last, point))
    pen_catch_up (pen);
  pen->last = point;
  pen->behind = TRUE;
  if (!is_short_step (pen, pen->drawn, point))
    pen_catch_up (pen);
}

/* Narrows [*t0, *t1] to where start + t·run is between low and high (Liang and Barsky 1984). */
static void
clip_between (double start, double run, double low, double high, double *t0, double *t1)
{
  if (run == 0)
    return;
  *t0 = fmax (*t0, ((run > 0 ? low : high) - start) / run);
  *t1 = fmin (*t1, ((run > 0 ? high : low) - start) / run);
}

static void
pen_line (Pen *pen, BtVec from, BtVec to)
{
  BtVec run = bt_vec_sub (to, from);
  double t0 = 0;
  double t1 = 1;

  if (!bt_box_contains (pen->seen, from) || !bt_box_contains (pen->seen, to))
    {
      clip_between (from.x, run.x, pen->seen.min.x, pen->seen.max.x, &t0, &t1);
      clip_between (from.y, run.y, pen->seen.min.y, pen->seen.max.y, &t0, &t1);
      if (t0 > t1 || !bt_box_overlaps (pen->seen, bt_box_add ((BtBox){ from, from }, to)))
        {
          pen_lift (pen);
          return;
        }
    }
  if (t0 > 0)
    pen_lift (pen);
  pen_start (pen, bt_vec_step (from, run, t0));
  pen_step (pen, t1 < 1 ? bt_vec_step (from, run, t1) : to);
  if (t1 < 1)
    pen_lift (pen);
}

static void
pen_cubic (Pen *pen, BtVec start, BtVec first, BtVec second, BtVec end)
{
  const BtView *view = &pen->painter->view;
  BtVec a = bt_view_position (view, first);
  BtVec b = bt_view_position (view, second);
  BtVec c = bt_view_position (view, end);

  pen_start (pen, start);
  pen_catch_up (pen);
  cairo_curve_to (pen->painter->cr, a.x, a.y, b.x, b.y, c.x, c.y);
  pen->drawn = pen->last = end;
}

/* Hands a span to cairo as one cubic, if it can be that. This keeps PDF and SVG files small. */
static gboolean
pen_try_cubic (Pen *pen, const BtSpan *span)
{
  const BtVec *p = span->points;

  if (span->weights || span->degree > 3 || fabs (span->bulge) > CUBIC_BULGE)
    return FALSE;

  if (span->degree == 3)
    pen_cubic (pen, p[0], p[1], p[2], p[3]);
  else if (span->degree == 2)
    pen_cubic (pen, p[0], bt_vec_lerp (p[0], p[1], 2.0 / 3), bt_vec_lerp (p[2], p[1], 2.0 / 3),
               p[2]);
  else
    {
      BtVec along = bt_vec_scale (bt_vec_sub (p[1], p[0]), (1 - bt_square (span->bulge)) / 3);
      BtVec aside = bt_vec_scale (bt_vec_left (bt_vec_sub (p[0], p[1])), 2 * span->bulge / 3);

      pen_cubic (pen, p[0], bt_vec_add (p[0], bt_vec_add (aside, along)),
                 bt_vec_add (p[1], bt_vec_sub (aside, along)), p[1]);
    }
  return TRUE;
}

static double
distance_from_chord (BtVec point, BtVec from, BtVec to)
{
  BtVec chord = bt_vec_sub (to, from);
  double along = bt_vec_dot (bt_vec_sub (point, from), chord);
  double t = along > 0 ? fmin (along / bt_vec_dot (chord, chord), 1) : 0;

  return bt_vec_distance (point, bt_vec_step (from, chord, t));
}

/* Draws or skips a span if that takes no subdividing. */
static gboolean
pen_try_span (Pen *pen, const BtSpan *span)
{
  BtBox hull = bt_span_hull (span);

  if (!bt_box_overlaps (hull, pen->seen))
    pen_lift (pen);
  else if (is_short_step (pen, hull.min, hull.max)
           || bt_span_flatness (span) <= FLATNESS * pen->pixel)
    pen_line (pen, bt_span_start (span), bt_span_end (span));
  else
    return bt_box_encloses (pen->safe, hull) && pen_try_cubic (pen, span);
  return TRUE;
}

/* Each part is taken from the whole span, so rounding doesn't add up with the depth. */
static void
pen_part (Pen *pen, const BtSpan *span, double t0, double t1, int depth, BtVec *points,
          double *weights)
{
  BtSpan part = bt_span_part (span, t0, t1, points, weights);

  if (pen_try_span (pen, &part))
    return;
  if (depth == MOST_HALVINGS)
    {
      pen_line (pen, bt_span_start (&part), bt_span_end (&part));
      return;
    }
  pen_part (pen, span, t0, (t0 + t1) / 2, depth + 1, points, weights);
  pen_part (pen, span, (t0 + t1) / 2, t1, depth + 1, points, weights);
}

static void
pen_span (Pen *pen, const BtSpan *span)
{
  BtVec points[BT_MAX_DEGREE + 1];
  double weights[BT_MAX_DEGREE + 1];

  if (pen_try_span (pen, span))
    return;
  pen_part (pen, span, 0, 0.5, 1, points, weights);
  pen_part (pen, span, 0.5, 1, 1, points, weights);
}

static void
pen_finish (Pen *pen, gboolean closed)
{
  pen_catch_up (pen);
  if (closed && pen->down && !pen->lifted)
    cairo_close_path (pen->painter->cr);
}

/* A tame interval turns by 45° at most, so it stays within a chord's length of its middle. It is
 * tested at its thirds too, because the middle of an S lies on its chord. */
static void
pen_tame (Pen *pen, const BtStretch *stretch, double t0, double t1, BtVec from, BtVec to, int depth)
{
  double t = (t0 + t1) / 2;
  BtVec middle = bt_stretch_point (stretch, t);
  double radius = bt_vec_distance (from, middle) + bt_vec_distance (middle, to);
  double tolerance = FLATNESS * pen->pixel;

  if (bt_box_distance (pen->seen, middle) > radius)
    pen_lift (pen);
  else if (depth == MOST_HALVINGS || radius < SHORTEST_STEP * pen->pixel
           || (distance_from_chord (middle, from, to) <= tolerance
               && distance_from_chord (bt_stretch_point (stretch, (2 * t0 + t1) / 3), from, to)
                      <= tolerance))
    pen_line (pen, from, to);
  else
    {
      pen_tame (pen, stretch, t0, t, from, middle, depth + 1);
      pen_tame (pen, stretch, t, t1, middle, to, depth + 1);
    }
}

static void
pen_stretch (Pen *pen, const BtStretch *stretch, GArray *stops)
{
  BtBox hull = bt_box_grow (bt_span_hull (&stretch->span), fabs (stretch->distance));
  double t = stretch->t0;

  if (!bt_box_overlaps (hull, pen->seen))
    {
      pen_lift (pen);
      return;
    }

  g_array_set_size (stops, 0);
  bt_stretch_stops (stretch, stretch->t0, stretch->t1, stops);
  for (guint i = 0; i < stops->len; i++)
    {
      double next = g_array_index (stops, double, i);

      pen_tame (pen, stretch, t, next, bt_stretch_point (stretch, t),
                bt_stretch_point (stretch, next), 0);
      t = next;
    }
}

void
bt_painter_add_line (const BtPainter *painter, BtVec from, BtVec to)
{
  bt_painter_add_polyline (painter, (BtVec[]){ from, to }, 2);
}

void
bt_painter_add_polyline (const BtPainter *painter, const BtVec *points, int n_points)
{
  Pen pen = pen_over_view (painter);

  for (int i = 1; i < n_points; i++)
    pen_line (&pen, points[i - 1], points[i]);
  pen_finish (&pen, n_points > 2 && bt_vec_equal (points[0], points[n_points - 1]));
}

void
bt_painter_add_box (const BtPainter *painter, BtBox box)
{
  BtVec corners[] = {
    box.min, { box.max.x, box.min.y }, box.max, { box.min.x, box.max.y }, box.min
  };

  if (!bt_box_is_empty (box))
    bt_painter_add_polyline (painter, corners, G_N_ELEMENTS (corners));
}

void
bt_painter_add_circle (const BtPainter *painter, BtVec centre, double millimetres)
{
  BtVec right = bt_vec (centre.x + millimetres, centre.y);
  BtVec ends[] = { right, { centre.x - millimetres, centre.y }, right };
  Pen pen = pen_over_view (painter);

  if (!(fabs (millimetres) < BT_MAX_COORDINATE))
    return;
  pen_span (&pen, &(BtSpan){ 1, &ends[0], NULL, 1 });
  pen_span (&pen, &(BtSpan){ 1, &ends[1], NULL, 1 });
  pen_finish (&pen, TRUE);
}

void
bt_painter_add_span (const BtPainter *painter, const BtSpan *span)
{
  Pen pen = pen_over_view (painter);

  pen_span (&pen, span);
  pen_finish (&pen, FALSE);
}

void
bt_painter_add_path (const BtPainter *painter, const BtPath *path)
{
  BtBox reach = bt_painter_reach (painter, STROKE_MARGIN);
  Pen pen = path->n_spans > LONG_PATH ? pen_over (painter, reach) : pen_over_view (painter);

  if (!bt_box_overlaps (path->hull, reach))
    return;
  for (int i = 0; i < path->n_spans; i++)
    pen_span (&pen, &path->spans[i]);
  pen_finish (&pen, path->closed);
}

void
bt_painter_add_track (const BtPainter *painter, const BtTrack *track)
{
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (double));
  Pen pen = pen_over_view (painter);

  for (int i = 0; i < track->n_stretches; i++)
    pen_stretch (&pen, &track->stretches[i], stops);
  pen_finish (&pen, track->closed);
}
