/* A tooth is proportional to the curvature up to a knee, past which it levels off, so that a spike
 * at a near-cusp doesn't cross the drawing. */
#include "render/comb.h"

#include "geom/arc.h"
#include "render/stations.h"

/* The tooth at the typical radius, as a share of that radius. */
#define TOOTH_SHARE 0.22

/* Sizes in pixels. */
#define LONGEST_TYPICAL_TOOTH 32.0
#define SHORTEST_TYPICAL_TOOTH 2.0
#define SPACING 8.0
#define CLOSEST_SPACING 1.5

/* In typical teeth. */
#define KNEE 2.5
#define LONGEST_TOOTH 3.5

/* The typical radius is taken from at most this many spans, evenly spread. */
#define MOST_SPANS_SAMPLED 128

/* The line of the tips gets a point about this often, in pixels, and at most this many a tooth. */
#define TIP_SPACING 10.0
#define MOST_TIPS_BETWEEN 8

/* cairo slows down more than linearly with the edges that it strokes at once. */
#define TEETH_PER_STROKE 24

#define TOOTH_OPACITY 0.42
#define TIP_OPACITY 0.8

typedef struct
{
  const BtPainter *painter;
  const BtComb *comb;
  const BtPath *path;
  const BtResultPath *result; /* whose path that is, or NULL */
  BtColour colour;
  int n_teeth;
  GArray *tips; /* of BtVec: the line so far */
  BtPlace last;
} Combing;

static void
add_length_and_turn (const BtSpan *span, double *length, double *turn)
{
  BtVec last = { 0, 0 };

  if (bt_span_is_arc (span))
    {
      *length += bt_arc_length (span);
      *turn += fabs (bt_arc_sweep (span));
    }
  for (int i = 0; span->degree > 1 && i < span->degree; i++)
    {
      BtVec leg = bt_vec_sub (span->points[i + 1], span->points[i]);

      if (bt_vec_length (leg) == 0)
        continue;
      *length += bt_vec_length (leg);
      *turn += bt_vec_length (last) > 0 ? fabs (bt_vec_angle (last, leg)) : 0;
      last = leg;
    }
}

/* Length over turning, of the control polygons. Zero for a path that is all straight. */
static double
typical_radius (const BtPath *path)
{
  int stride = (path->n_spans / MOST_SPANS_SAMPLED) | 1; /* odd, as lines and curves alternate */
  double length = 0;
  double turn = 0;

  for (int i = 0; i < path->n_spans; i += stride)
    add_length_and_turn (&path->spans[i], &length, &turn);
  return turn > 0 ? fmin (length / turn, bt_box_diagonal (path->hull)) : 0;
}

/* In pixels, like the radius. */
static double
typical_tooth (const BtOverlays *overlays, double radius)
{
  return overlays->comb_scale * fmin (TOOTH_SHARE * radius, LONGEST_TYPICAL_TOOTH);
}

BtComb
bt_comb_of (const BtPainter *painter, const BtPath *path, const BtOverlays *overlays)
{
  BtComb comb = { .spacing = fmax (SPACING / overlays->comb_density, CLOSEST_SPACING) };

  if (bt_painter_box_pixels (painter, path->hull) < 2 * SPACING)
    return comb;

  comb.radius = typical_radius (path);
  comb.tooth = typical_tooth (overlays, bt_painter_pixels (painter, comb.radius));
  if (comb.tooth < SHORTEST_TYPICAL_TOOTH)
    comb.tooth = 0;
  comb.reach = LONGEST_TOOTH * comb.tooth;
  return comb;
}

/* In typical teeth, for a curvature in typical curvatures. */
static double
tooth_length (double curvature)
{
  double size = fabs (curvature);

  if (size > KNEE)
    size = KNEE + (LONGEST_TOOTH - KNEE) * tanh ((size - KNEE) / (LONGEST_TOOTH - KNEE));
  return isnan (size) ? 0 : copysign (size, curvature);
}

static BtVec
tip_at (const Combing *combing, const BtSpan *span, double t, BtVec root)
{
  const BtComb *comb = combing->comb;
  double pixels = comb->tooth * tooth_length (bt_span_curvature (span, t) * comb->radius);

  return bt_vec_step (root, bt_vec_left (bt_span_tangent (span, t)),
                      -pixels / bt_painter_pixels (combing->painter, 1));
}

static void
stroke_teeth (const Combing *combing)
{
  bt_painter_stroke (combing->painter, bt_colour_fade (combing->colour, TOOTH_OPACITY),
                     BT_LINE_HAIR, BT_DASH_SOLID);
}

static void
end_line_of_tips (const Combing *combing)
{
  if (combing->tips->len == 0)
    return;

  stroke_teeth (combing);
  bt_painter_add_polyline (combing->painter, (BtVec *) combing->tips->data, combing->tips->len);
  bt_painter_stroke (combing->painter, bt_colour_fade (combing->colour, TIP_OPACITY), BT_LINE_HAIR,
                     BT_DASH_SOLID);
  g_array_set_size (combing->tips, 0);
}

/* Where teeth fan out, their tips alone would make a coarse polygon. */
static void
add_tips_between (const Combing *combing, const BtSpan *span, double t, BtVec tip)
{
  BtVec last = g_array_index (combing->tips, BtVec, combing->tips->len - 1);
  double pixels = bt_painter_pixels (combing->painter, bt_vec_distance (last, tip));
  int steps = fmin (ceil (pixels / TIP_SPACING), MOST_TIPS_BETWEEN);

  for (int i = 1; i < steps; i++)
    {
      double between = combing->last.t + (t - combing->last.t) * i / steps;
      BtVec point = tip_at (combing, span, between, bt_span_point (span, between));

      g_array_append_val (combing->tips, point);
    }
}

static BtVec
root_at (int span, double t, gpointer data)
{
  const Combing *combing = data;

  return bt_span_point (&combing->path->spans[span], t);
}

/* The round joins of an offset would outgrow the rest, and say nothing about the curve. */
static gboolean
has_teeth (const Combing *combing, int index)
{
  const BtPiece *piece = combing->result ? &combing->result->pieces[index] : NULL;
  double t;

  if (bt_span_is_line (&combing->path->spans[index]))
    return FALSE;
  return !piece
         || bt_track_locate (&combing->result->track, (piece->u0 + piece->u1) / 2, FALSE, &t)->role
                == BT_STRETCH_BODY;
}

static void
add_tooth (int index, double t, gboolean follows, gpointer data)
{
  Combing *combing = data;
  const BtSpan *span = &combing->path->spans[index];
  gboolean toothed = has_teeth (combing, index);
  BtVec root, tip;

  if (!follows || t == 0 || !toothed)
    end_line_of_tips (combing);
  if (!toothed)
    return;

  root = bt_span_point (span, t);
  tip = tip_at (combing, span, t, root);
  if (combing->tips->len > 0 && index == combing->last.span)
    add_tips_between (combing, span, t, tip);
  g_array_append_val (combing->tips, tip);
  combing->last = (BtPlace){ index, t };

  bt_painter_add_line (combing->painter, root, tip);
  if (++combing->n_teeth % TEETH_PER_STROKE == 0)
    stroke_teeth (combing);
}

static void
draw (Combing combing)
{
  const BtComb *comb = combing.comb;
  g_autoptr (GArray) tips = NULL;
  BtStations stations = {
    combing.painter, comb->spacing, comb->reach + comb->spacing, root_at, add_tooth, &combing,
  };

  if (comb->tooth == 0)
    return;
  combing.tips = tips = g_array_new (FALSE, FALSE, sizeof (BtVec));
  bt_stations_visit (&stations, combing.path);
  end_line_of_tips (&combing);
}

void
bt_comb_draw (const BtPainter *painter, const BtComb *comb, const BtPath *path, BtColour colour)
{
  draw ((Combing){ painter, comb, path, NULL, colour });
}

void
bt_comb_draw_result (const BtPainter *painter, const BtComb *comb, const BtResultPath *path,
                     BtColour colour)
{
  draw ((Combing){ painter, comb, path->path, path, colour });
}

double
bt_comb_greatest_reach (const BtOverlays *overlays, double size)
{
  return LONGEST_TOOTH * typical_tooth (overlays, size) + BT_LINE_CURVE;
}
