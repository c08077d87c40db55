/* The method `polygon` (Nuntawisuttiwong and Dejdumrong 2021): inscribe a polygon of equal steps,
 * round its turning angles, and make one arc of each run of equal angles.
 *
 * The rows of the paper's reduced incidence matrix are just those runs, so one walk along the curve
 * finds them. Unlike the paper's, the angles are signed, the rounding follows the tolerance, and an
 * arc that exceeds the tolerance is split. */
#include <glib/gi18n.h>

#include "approx/arcs/link.h"
#include "approx/theory.h"

/* The paper rounds to whole degrees, at a tolerance of about a thousandth of the curve's length. */
#define PAPER_ROUNDING (G_PI / 180)
#define PAPER_TOLERANCE 1e-3

/* A step's length goes with the square root of the tolerance, and the change of curvature that one
 * arc can absorb with the cube root. The rounding of their product goes with both. */
#define ROUNDING_POWER (1.0 / 2 + 1.0 / 3)

/* Extreme weights make |B″| huge without bending the curve. Steps are limited to this many times
 * √(length / tolerance), which is some ten times what a circle takes. */
#define MAX_STEP_FACTOR 8

/* Samples of |B″| in each tame interval. The count of steps promises nothing, so it needn't be
 * exact. */
#define ACCELERATION_SAMPLES 4

/* Steps are equal to this share of their length, which keeps their angles well within a rounding.
 * Newton's method gets there in two or three tries. */
#define STEP_PRECISION 1e-6
#define STEP_TRIES 60

/* Steps between checks for cancellation. */
#define STEPS_PER_CHECK 1024

/* A vertex of the polygon. */
typedef struct
{
  BtVec point;
  double u;
} Vertex;

static double
greatest_acceleration (const BtStretch *stretch, GArray *stops)
{
  double greatest = 0, from = stretch->t0;

  g_array_set_size (stops, 0);
  bt_stretch_stops (stretch, stretch->t0, stretch->t1, stops);
  for (guint i = 0; i < stops->len; i++)
    {
      double to = g_array_index (stops, double, i);

      for (int k = 0; k <= ACCELERATION_SAMPLES; k++)
        {
          BtJet jet = bt_span_jet (&stretch->span, from + (to - from) * k / ACCELERATION_SAMPLES);

          greatest = MAX (greatest, bt_vec_length (jet.acceleration));
        }
      from = to;
    }
  return greatest;
}

/* The paper's Lemma 1, summed over the stretches. */
static gint64
count_steps (const BtTrack *run, double length, double tolerance)
{
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (double));
  double steps = 0;

  for (int i = 0; i < run->n_stretches; i++)
    {
      const BtStretch *stretch = &run->stretches[i];

      steps += (stretch->t1 - stretch->t0)
               * sqrt (greatest_acceleration (stretch, stops) / (8 * tolerance));
    }
  return (gint64) MAX (ceil (fmin (steps, MAX_STEP_FACTOR * sqrt (length / tolerance))), 1);
}

/* Walks a run by arc length. */
typedef struct
{
  const BtTrack *run;
  int index;   /* of the stretch */
  double t;    /* on it */
  double rest; /* its length from there on */
} Walker;

static double
stretch_length (const BtStretch *stretch)
{
  return bt_span_length (&stretch->span, stretch->t0, stretch->t1);
}

/* The parameter at an arc length past t0. */
static double
parameter_after (const BtStretch *stretch, double t0, double length)
{
  double low = t0, high = stretch->t1, t = t0, missing = length;

  for (int i = 0; i < STEP_TRIES && fabs (missing) > STEP_PRECISION * length; i++)
    {
      *(missing > 0 ? &low : &high) = t;
      t += missing / bt_stretch_frame (stretch, t).speed;
      if (!(t > low && t < high))
        t = (low + high) / 2;
      missing = length - bt_span_length (&stretch->span, t0, t);
    }
  return t;
}

static Vertex
walk (Walker *walker, double length)
{
  const BtStretch *stretch = &walker->run->stretches[walker->index];

  while (length > walker->rest && walker->index + 1 < walker->run->n_stretches)
    {
      length -= walker->rest;
      stretch = &walker->run->stretches[++walker->index];
      walker->t = stretch->t0;
      walker->rest = stretch_length (stretch);
    }
  walker->t = parameter_after (stretch, walker->t, length);
  walker->rest -= length;
  return (Vertex){ bt_stretch_point (stretch, walker->t),
                   walker->index + (walker->t - stretch->t0) / (stretch->t1 - stretch->t0) };
}

static Vertex
vertex_at (const BtTrack *run, double u)
{
  return (Vertex){ bt_anchor_on (run, u).pose.point, u };
}

/* Adds the arc through two vertices and the curve halfway between, split until it is proved. */
static gboolean
add_arcs (BtFit *fit, const BtTrack *run, Vertex start, Vertex end, GError **error)
{
  Vertex middle = vertex_at (run, (start.u + end.u) / 2);
  BtPose bisector = { bt_vec_lerp (start.point, end.point, 0.5),
                      bt_vec_unit (bt_vec_sub (end.point, start.point)) };
  BtVec apex = bt_track_point (
      run, bt_anchor_foot (run, bisector, start.u, middle.u, end.u, fit->tolerance));
  BtLink link = { .bow = { { start.point, end.point }, 0 } };

  link.bow.bulge = -2 * bt_vec_cross (bisector.tangent, bt_vec_sub (apex, bisector.point))
                   / bt_vec_distance (start.point, end.point);
  link.piece = bt_bow_bound (&link.bow, run, start.u, end.u);
  if (link.piece.bound <= fit->tolerance)
    return bt_links_add (fit, run, &link, 1, error);
  if (!(middle.u > start.u && middle.u < end.u))
    return bt_fit_give_up (fit, run, start.u, error);

  if (!add_arcs (fit, run, start, middle, error))
    return FALSE;
  bt_fit_mark (fit, BT_MARK_TOLERANCE, middle.point);
  return add_arcs (fit, run, middle, end, error);
}

/* The sizes of a polygon. */
typedef struct
{
  gint64 n_steps;
  double step;
  double rounding; /* of its angles */
  double noise;    /* in them, from rounded coordinates */
} Polygon;

static Polygon
plan_polygon (const BtTrack *run, double tolerance)
{
  Polygon polygon;
  double length = 0, rounding = 0;

  for (int i = 0; i < run->n_stretches; i++)
    {
      length += stretch_length (&run->stretches[i]);
      rounding = fmax (rounding, bt_stretch_rounding (&run->stretches[i]));
    }
  polygon.n_steps = count_steps (run, length, tolerance);
  polygon.step = length / polygon.n_steps;
  polygon.rounding = PAPER_ROUNDING * pow (tolerance / (PAPER_TOLERANCE * length), ROUNDING_POWER);
  polygon.noise = rounding / polygon.step;
  return polygon;
}

/* Rounds the angle at a vertex, to the one before it where only noise would tell them apart. */
static double
rounded_angle (const Polygon *polygon, BtVec before, BtVec vertex, BtVec after, double previous)
{
  double angle = bt_vec_angle (bt_vec_sub (vertex, before), bt_vec_sub (after, vertex));

  if (fabs (angle - previous) <= polygon->rounding / 2 + polygon->noise)
    return previous;
  return polygon->rounding * round (angle / polygon->rounding);
}

static gboolean
fit_polygon (BtFit *fit, const BtTrack *run, GError **error)
{
  Polygon polygon = plan_polygon (run, fit->tolerance);
  Walker walker = { run, 0, run->stretches[0].t0, stretch_length (&run->stretches[0]) };
  Vertex first = vertex_at (run, 0), last = vertex_at (run, run->n_stretches);
  Vertex before = first;
  Vertex vertex = polygon.n_steps > 1 ? walk (&walker, polygon.step) : last;
  double previous = NAN;

  bt_fit_mark (fit, BT_MARK_RUN_VERTEX, first.point);
  for (gint64 i = 1; i < polygon.n_steps; i++)
    {
      Vertex after = i + 1 < polygon.n_steps ? walk (&walker, polygon.step) : last;
      double angle = rounded_angle (&polygon, before.point, vertex.point, after.point, previous);
      gboolean ends_run = i > 1 && angle != previous && vertex.u > first.u && vertex.u < last.u;

      if (ends_run && !add_arcs (fit, run, first, vertex, error))
        return FALSE;
      if (i % STEPS_PER_CHECK == 0 && !bt_fit_proceed (fit, error))
        return FALSE;
      bt_fit_mark (fit, ends_run ? BT_MARK_RUN_VERTEX : BT_MARK_VERTEX, vertex.point);

      first = ends_run ? vertex : first;
      previous = angle;
      before = vertex;
      vertex = after;
    }
  bt_fit_mark (fit, BT_MARK_RUN_VERTEX, last.point);
  return add_arcs (fit, run, first, last, error);
}

const BtMethod bt_arcs_polygon = {
  .job = BT_JOB_ARCS,
  .name = "polygon",
  .title = N_ ("Inscribed Polygon"),
  .summary =
      N_ ("One arc for each run of equal angles in an inscribed polygon, with slight kinks."),
  .citation = "Nuntawisuttiwong and Dejdumrong 2021",
  .flags = BT_METHOD_PROVES_BOUND | BT_METHOD_HAS_KINKS,
  .order = bt_arcs_order,
  .continuity = bt_continuity_g0,
  .fit = fit_polygon,
};
