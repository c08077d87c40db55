/* Ahn and Hoffmann 2014, section 3: cut the source at inflections and at the offset's cusps, then
 * into equal turns, and add to each point the point of the circle's approximant that has the same
 * normal. As that normal is linear, the sum is rational. */
#include "approx/offsets/convolution.h"

#include <glib/gi18n.h>

#include "approx/bends.h"
#include "approx/heading.h"
#include "approx/measure.h"
#include "approx/offsets/rational.h"
#include "geom/bernstein.h"

/* On a bend that turns less, rounding would decide which normals match. Any of them will do. */
#define STRAIGHT_TURN 1e-10

/* An element has at most this many parts. */
#define MAX_PARTS 2

typedef struct
{
  const BtScheme *scheme;
  BtFit *fit;
  const BtTrack *run;
  int index;
  const BtStretch *stretch;
  BtRational *parts[MAX_PARTS];
} Convolver;

/* The approximant's parameter is after / (before + after), for two polynomials in the source's. */
typedef struct
{
  int degree;
  double before[BT_MAX_HEADING], after[BT_MAX_HEADING];
} Matching;

/* The approximant's hodograph goes linearly from its first leg to its last, so the matching
 * parameter comes from writing the heading in terms of those legs. */
static Matching
match_normals (const BtStretch *stretch, BtBend bend, double first_leg, double last_leg)
{
  BtVec room[BT_MAX_HEADING];
  BtSpan heading = bt_span_part (&stretch->heading, bend.t0, bend.t1, room, NULL);
  BtVec start = bt_vec_unit (room[0]), end = bt_vec_unit (room[heading.degree]);
  double scale = 1 / fmax (bt_vec_length (room[0]), bt_vec_length (room[heading.degree]));
  double sine = bt_vec_cross (start, end);
  Matching matching = { heading.degree };

  for (int i = 0; i <= heading.degree; i++)
    if (fabs (bend.turn) < STRAIGHT_TURN)
      matching.before[i] = matching.after[i] = 0.5;
    else
      {
        matching.before[i] = scale * bt_vec_cross (room[i], end) / sine;
        matching.after[i] = scale * bt_vec_cross (start, room[i]) / sine * first_leg / last_leg;
      }
  return matching;
}

/* One coordinate of a Bézier curve at the matching parameter, times (before + after)^degree. */
static void
substitute (const double *c, int degree, const Matching *matching, double *out)
{
  int k = matching->degree;
  double *power = g_newa (double, degree *k + 1);

  out[0] = c[0];
  power[0] = 1;
  for (int i = 1; i <= degree; i++)
    {
      double factor = bt_binomial (degree, i) * c[i];

      bt_bernstein_multiply_by (out, (i - 1) * k, matching->before, k);
      bt_bernstein_multiply_by (power, (i - 1) * k, matching->after, k);
      for (int j = 0; j <= i * k; j++)
        out[j] += factor * power[j];
    }
}

/* The source over a bend plus one part of an element, whose x axis is turned to `axis`. */
static gboolean
convolve (const BtStretch *stretch, BtBend bend, const BtVec *part, int degree, BtVec axis,
          BtRational *sum)
{
  double first_leg = bt_vec_distance (part[0], part[1]),
         last_leg = bt_vec_distance (part[degree - 1], part[degree]);
  Matching matching = match_normals (stretch, bend, first_leg, last_leg);
  int n = degree * matching.degree;
  double px[BT_MAX_ELEMENT_DEGREE + 1], py[BT_MAX_ELEMENT_DEGREE + 1],
      ones[BT_MAX_ELEMENT_DEGREE + 1];
  double *x = g_newa (double, n + 1), *y = g_newa (double, n + 1), *w = g_newa (double, n + 1);
  BtVec points[BT_MAX_INPUT_DEGREE + 1];
  double weights[BT_MAX_INPUT_DEGREE + 1];
  BtSpan base = bt_span_part (&stretch->span, bend.t0, bend.t1, points, weights);

  for (int i = 0; i <= degree; i++)
    {
      BtVec point =
          bt_vec_rotate (bt_vec (part[i].x, bend.turn < 0 ? -part[i].y : part[i].y), axis);

      px[i] = point.x;
      py[i] = point.y;
      ones[i] = 1;
    }
  substitute (px, degree, &matching, x);
  substitute (py, degree, &matching, y);
  substitute (ones, degree, &matching, w);
  return bt_rational_sum (sum, &base, &(BtQuotient){ x, y, n, w, n });
}

typedef enum
{
  ADDED,
  BAD_WEIGHTS,
  TOO_FAR,
} Outcome;

/* The closed form is proved where the result has no cusp of its own, so the pieces are measured
 * too. */
static Outcome
try_element (Convolver *c, BtBend bend)
{
  const BtScheme *scheme = c->scheme;
  double half_angle = fabs (bend.turn) / 2, distance = c->stretch->distance;
  BtElement element = scheme->element (half_angle, c->fit->degree);
  BtVec normal = bt_vec_left (bt_stretch_direction (c->stretch, bend.t0));
  BtVec axis = bt_vec_rotate (normal, bt_vec_polar (distance, bend.turn / 2));
  BtPiece pieces[MAX_PARTS];

  for (int i = 0; i < scheme->n_parts; i++)
    {
      BtBend part = bt_bend_take (c->stretch, &bend, 1.0 / (scheme->n_parts - i));
      double u0 = bt_track_place (c->run, c->index, part.t0),
             u1 = bt_track_place (c->run, c->index, part.t1);
      BtRational *sum = c->parts[i];

      if (!convolve (c->stretch, part, &element.points[i * element.degree], element.degree, axis,
                     sum))
        return BAD_WEIGHTS;
      /* Between the parts of an element the approximant is off the circle. */
      bt_rational_set_ends (sum,
                            i > 0 ? bt_span_end (&c->parts[i - 1]->span)
                                  : bt_stretch_point (c->stretch, part.t0),
                            i + 1 < scheme->n_parts ? bt_span_end (&sum->span)
                                                    : bt_stretch_point (c->stretch, part.t1));
      pieces[i] = bt_measure (c->run, u0, u1, &sum->span);
      pieces[i].bound =
          fmax (fabs (distance) * scheme->error (half_angle, c->fit->degree), pieces[i].error);
      if (!(pieces[i].bound <= c->fit->tolerance))
        return TOO_FAR;
    }
  for (int i = 0; i < scheme->n_parts; i++)
    bt_fit_add (c->fit, &c->parts[i]->span, &pieces[i]);
  return ADDED;
}

/* The middle one of the tame intervals, which evens out the speed and so the weights. */
static double
middle_stop (const BtStretch *stretch, BtBend bend)
{
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (double));

  bt_stretch_stops (stretch, bend.t0, bend.t1, stops);
  return stops->len > 1 ? g_array_index (stops, double, stops->len / 2 - 1)
                        : (bend.t0 + bend.t1) / 2;
}

static gboolean
add_element (Convolver *c, BtBend bend, GError **error)
{
  Outcome outcome;
  BtBend first;
  double t;

  if (!bt_fit_proceed (c->fit, error))
    return FALSE;
  outcome = try_element (c, bend);
  if (outcome == ADDED)
    return TRUE;

  first = bend;
  t = outcome == BAD_WEIGHTS ? middle_stop (c->stretch, bend)
                             : bt_bend_take (c->stretch, &first, 0.5).t1;
  if (!(t > bend.t0 && t < bend.t1))
    return bt_fit_give_up (c->fit, c->run, bt_track_place (c->run, c->index, t), error);
  bt_fit_mark (c->fit, BT_MARK_TOLERANCE, bt_stretch_point (c->stretch, t));
  return add_element (c, bt_bend_between (c->stretch, bend.t0, t), error)
         && add_element (c, bt_bend_between (c->stretch, t, bend.t1), error);
}

static gboolean
add_bend (Convolver *c, BtBend bend, GError **error)
{
  double count = bt_scheme_count (c->scheme, c->fit->degree, bend.turn,
                                  c->fit->tolerance / fabs (c->stretch->distance));

  if (!bt_fit_has_room (c->fit, count * c->scheme->n_parts, error))
    return FALSE;
  for (int left = (int) count; left > 0; left--)
    {
      BtBend element = bt_bend_take (c->stretch, &bend, 1.0 / left);

      if (!add_element (c, bt_bend_between (c->stretch, element.t0, element.t1), error))
        return FALSE;
      if (left > 1)
        bt_fit_mark (c->fit, BT_MARK_TOLERANCE, bt_stretch_point (c->stretch, element.t1));
    }
  return TRUE;
}

static gboolean
add_stretch (Convolver *c, GError **error)
{
  int degree = c->stretch->span.degree + MAX (c->fit->degree, 2) * c->stretch->heading.degree;
  g_autoptr (GArray) bends = bt_stretch_bends (c->stretch);

  if (degree > BT_MAX_DEGREE)
    return bt_fail (
        error, BT_ERROR_LIMIT,
        _ ("The offset would have the degree %d, over the limit of %d; choose a lower degree"),
        degree, BT_MAX_DEGREE);
  for (guint i = 0; i < bends->len; i++)
    {
      BtBend bend = g_array_index (bends, BtBend, i);

      if (i > 0)
        bt_fit_mark (c->fit, BT_MARK_INFLECTION, bt_stretch_point (c->stretch, bend.t0));
      if (!add_bend (c, bend, error))
        return FALSE;
    }
  return TRUE;
}

gboolean
bt_convolution_fit (const BtScheme *scheme, BtFit *fit, const BtTrack *run, GError **error)
{
  g_autoptr (BtRational) first = bt_rational_new ();
  g_autoptr (BtRational) second = bt_rational_new ();

  for (int i = 0; i < run->n_stretches; i++)
    if (run->stretches[i].distance == 0)
      bt_fit_add_source (fit, run, i);
    else if (!add_stretch (
                 &(Convolver){ scheme, fit, run, i, &run->stretches[i], { first, second } }, error))
      return FALSE;
  return TRUE;
}
