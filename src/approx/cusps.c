/* An offset runs backward where distance · curvature > 1. With the hodograph's numerator H, the
 * heading D and the weight w, that is where distance·w²·(D × D') > |H|·|D|². Squared, both sides
 * are polynomials, whose roots can be isolated however close they lie. That is done on each tame
 * interval, since the powers would drown the roots beside a near-cusp in rounding. */
#include "approx/cusps.h"

#include <string.h>

#include "approx/heading.h"
#include "geom/bernstein.h"

/* Room for |H|²·|D|⁴, and for the square of the other side. */
#define MAX_SQUARED_TERMS (6 * BT_MAX_HEADING + 4)

typedef struct
{
  const BtStretch *stretch;
  int degree; /* of the hodograph */
  double x[BT_MAX_HEADING], y[BT_MAX_HEADING];
  GArray *stretches;
  guint first; /* where this stretch's parts begin in the array */
} Search;

/* The terms of the inequality on one interval. H and D have coefficients of length up to 1. */
typedef struct
{
  int m, k; /* the degrees of H and D */
  double hx[BT_MAX_HEADING], hy[BT_MAX_HEADING], dx[BT_MAX_HEADING], dy[BT_MAX_HEADING];
  int n_turning;
  double turning[2 * BT_MAX_HEADING + 2 * BT_MAX_INPUT_DEGREE]; /* the left side */
} Terms;

static double
normalise (double *x, double *y, int degree)
{
  double most = 0, scale;

  for (int i = 0; i <= degree; i++)
    most = MAX (most, x[i] * x[i] + y[i] * y[i]);
  scale = 1 / sqrt (most);
  for (int i = 0; i <= degree; i++)
    {
      x[i] *= scale;
      y[i] *= scale;
    }
  return scale;
}

static void
find_terms (const Search *search, const BtHeading *interval, Terms *terms)
{
  int k = interval->degree;
  double scale = search->stretch->distance / (interval->t1 - interval->t0);

  terms->m = search->degree;
  terms->k = k;
  bt_bernstein_restrict (search->x, terms->m, interval->t0, interval->t1, terms->hx);
  bt_bernstein_restrict (search->y, terms->m, interval->t0, interval->t1, terms->hy);
  scale *= normalise (terms->hx, terms->hy, terms->m);
  memcpy (terms->dx, interval->x, (k + 1) * sizeof (double));
  memcpy (terms->dy, interval->y, (k + 1) * sizeof (double));
  normalise (terms->dx, terms->dy, k);

  terms->n_turning = 2 * k - 2;
  bt_bernstein_wronskian (terms->dx, terms->dy, k, terms->turning);
  for (int i = 0; i <= terms->n_turning; i++)
    terms->turning[i] *= scale;
  for (int power = 0; interval->weights && power < 2; power++)
    terms->n_turning = bt_bernstein_multiply_by (terms->turning, terms->n_turning,
                                                 interval->weights, interval->weight_degree);
}

/* A lower bound on a vector's length. */
static double
least_along (const double *x, const double *y, int degree, BtVec axis)
{
  double least = HUGE_VAL;

  for (int i = 0; i <= degree; i++)
    least = MIN (least, axis.x * x[i] + axis.y * y[i]);
  return MAX (least, 0);
}

/* Whether the coefficients alone show that the whole interval runs one way, and which. */
static gboolean
is_one_way (const Terms *terms, gboolean *backward)
{
  int k = terms->k;
  BtVec axis = bt_vec_unit (bt_vec (terms->dx[0] + terms->dx[k], terms->dy[0] + terms->dy[k]));
  double least = HUGE_VAL, most = -HUGE_VAL;

  for (int i = 0; i <= terms->n_turning; i++)
    {
      least = MIN (least, terms->turning[i]);
      most = MAX (most, terms->turning[i]);
    }
  *backward = least > 1;
  return *backward
         || most <= least_along (terms->hx, terms->hy, terms->m, axis)
                        * bt_square (least_along (terms->dx, terms->dy, k, axis));
}

/* The roots of the difference of both sides' squares. */
static int
find_candidates (const Terms *terms, double *roots)
{
  double left[MAX_SQUARED_TERMS], right[MAX_SQUARED_TERMS], factor[MAX_SQUARED_TERMS];
  int n_left = 2 * terms->n_turning;
  int n_right = 2 * terms->m, n_factor = 2 * terms->k;
  const double *higher;
  int degree;

  bt_bernstein_norm (terms->hx, terms->hy, terms->m, right);
  bt_bernstein_norm (terms->dx, terms->dy, terms->k, factor);
  n_right = bt_bernstein_multiply_by (right, n_right, factor, n_factor);
  n_right = bt_bernstein_multiply_by (right, n_right, factor, n_factor);
  bt_bernstein_multiply (terms->turning, terms->n_turning, terms->turning, terms->n_turning, left);

  degree = MAX (n_left, n_right);
  higher = n_left < n_right ? right : left;
  bt_bernstein_elevate (n_left < n_right ? left : right, MIN (n_left, n_right), degree, factor);
  for (int i = 0; i <= degree; i++)
    factor[i] -= higher[i];
  return bt_bernstein_roots (factor, degree, roots);
}

static gboolean
runs_backward (const BtStretch *stretch, double t)
{
  BtJet heading = bt_span_jet (&stretch->heading, t);
  double speed = bt_vec_length (bt_span_jet (&stretch->span, t).velocity);

  return stretch->distance * bt_vec_cross (heading.point, heading.velocity)
         > speed * bt_vec_dot (heading.point, heading.point);
}

/* Carries the last part on to t1, or starts a new one if the way changes. */
static void
extend (Search *search, double t1, gboolean backward)
{
  GArray *stretches = search->stretches;
  BtStretch *last = stretches->len > search->first
                        ? &g_array_index (stretches, BtStretch, stretches->len - 1)
                        : NULL;
  BtStretch part;

  if (last && last->backward == backward)
    {
      last->t1 = t1;
      return;
    }
  part = *search->stretch;
  part.t0 = last ? last->t1 : part.t0;
  part.t1 = t1;
  part.backward = backward;
  if (part.t1 > part.t0)
    g_array_append_val (stretches, part);
}

static void
search_interval (const BtHeading *interval, gboolean still, gpointer data)
{
  Search *search = data;
  double roots[MAX_SQUARED_TERMS], from = interval->t0;
  gboolean backward;
  Terms terms;
  int count;

  find_terms (search, interval, &terms);
  if (is_one_way (&terms, &backward))
    {
      extend (search, interval->t1, backward);
      return;
    }

  count = find_candidates (&terms, roots);
  for (int i = 0; i <= count; i++)
    {
      double to =
          i < count ? interval->t0 + roots[i] * (interval->t1 - interval->t0) : interval->t1;

      extend (search, to, runs_backward (search->stretch, (from + to) / 2));
      from = to;
    }
}

/* Gives each negligible part the way of its neighbour, and merges the two. */
static void
drop_negligible (Search *search, double negligible)
{
  BtStretch *parts = &g_array_index (search->stretches, BtStretch, search->first);
  int count = search->stretches->len - search->first, kept = 0;
  gboolean undecided = FALSE;

  for (int i = 0; i < count; i++)
    {
      gboolean slight =
          bt_stretch_is_within (&parts[i], bt_stretch_point (&parts[i], parts[i].t0), negligible);

      if (kept == 0 || (!slight && !undecided && parts[i].backward != parts[kept - 1].backward))
        {
          parts[kept++] = parts[i];
          undecided = slight;
          continue;
        }
      parts[kept - 1].t1 = parts[i].t1;
      if (undecided && !slight)
        {
          parts[kept - 1].backward = parts[i].backward;
          undecided = FALSE;
        }
    }
  g_array_set_size (search->stretches, search->first + kept);
}

void
bt_cut_at_cusps (const BtStretch *stretch, double negligible, GArray *stretches)
{
  Search search;

  if (stretch->distance == 0 || stretch->heading.degree == 0)
    {
      g_array_append_vals (stretches, stretch, 1);
      return;
    }

  search.stretch = stretch;
  search.degree = bt_span_hodograph (&stretch->span, search.x, search.y);
  search.stretches = stretches;
  search.first = stretches->len;
  bt_heading_cut (&stretch->heading, &stretch->span, stretch->t0, stretch->t1, FALSE,
                  search_interval, &search);
  if (stretches->len > search.first + 1)
    drop_negligible (&search, negligible);
}
