/* Halves a heading until its coefficients, and so its values, are alike. */
#include "approx/heading.h"

#include <float.h>

#include "geom/bernstein.h"

/* tan 22.5°: the half opening of the cone that holds a tame heading. */
#define TAME_SLOPE 0.4142135623730951

/* The most by which a tame heading's length, or its weights, vary. */
#define TAME_RATIO 3

/* A speed below this share of the heading's magnitude is a cusp. The turn there takes about as
 * small a share of t, and doubles still resolve a turn any slower. */
#define STILL_SHARE 1e-9

static gboolean
is_tame (const BtHeading *h)
{
  BtVec first = bt_vec (h->x[0], h->y[0]), last = bt_vec (h->x[h->degree], h->y[h->degree]);
  BtVec axis =
      bt_vec_step (bt_vec_scale (first, bt_vec_length (last)), last, bt_vec_length (first));
  double least = HUGE_VAL, most = 0;

  for (int i = 0; i <= h->degree; i++)
    {
      BtVec local = bt_vec_in_frame (bt_vec (h->x[i], h->y[i]), axis);

      if (!(fabs (local.y) < TAME_SLOPE * local.x))
        return FALSE;
      least = MIN (least, local.x);
      most = MAX (most, local.x);
    }
  if (most > TAME_RATIO * least)
    return FALSE;

  least = HUGE_VAL;
  most = 0;
  for (int i = 0; h->weights && i <= h->weight_degree; i++)
    {
      least = MIN (least, h->weights[i]);
      most = MAX (most, h->weights[i]);
    }
  return most <= TAME_RATIO * least;
}

static gboolean
is_still (const BtHeading *h)
{
  for (int i = 0; i <= h->degree; i++)
    if (fabs (h->x[i]) + fabs (h->y[i]) > STILL_SHARE * h->magnitude[i])
      return FALSE;
  return TRUE;
}

/* Halves c, if there is one, into the next free part of the room. The halves share their middle
 * coefficient. This is bt_bernstein_split() cut down to what the tracer spends its time on. */
static inline void
halve (const double *c, int degree, double **room, const double **before, const double **after)
{
  double *out = *room, *row = out + degree;

  if (!c)
    return;
  out[0] = c[0];
  row[degree] = c[degree];
  for (int level = 1; level <= degree; level++, c = row)
    {
      for (int i = 0; i <= degree - level; i++)
        row[i] = (c[i] + c[i + 1]) / 2;
      out[level] = row[0];
    }
  *before = out;
  *after = row;
  *room += 2 * degree + 1;
}

static void
cut (const BtHeading *h, BtHeadingVisit visit, gpointer data)
{
  gboolean still = h->magnitude && is_still (h);
  BtHeading before, after;
  double *room;

  if (still || is_tame (h) || h->t1 - h->t0 <= 4 * DBL_EPSILON * fmax (fabs (h->t1), DBL_EPSILON))
    {
      visit (h, still, data);
      return;
    }

  before = after = *h;
  before.t1 = after.t0 = (h->t0 + h->t1) / 2;
  room = g_newa (double, 6 * (h->degree + 1) + 2 * (h->weight_degree + 1));
  halve (h->x, h->degree, &room, &before.x, &after.x);
  halve (h->y, h->degree, &room, &before.y, &after.y);
  halve (h->magnitude, h->degree, &room, &before.magnitude, &after.magnitude);
  halve (h->weights, h->weight_degree, &room, &before.weights, &after.weights);
  cut (&before, visit, data);
  cut (&after, visit, data);
}

void
bt_heading_cut (const BtSpan *heading, const BtSpan *span, double t0, double t1,
                gboolean find_still, BtHeadingVisit visit, gpointer data)
{
  int n = heading->degree;
  double *x = g_newa (double, 3 * (n + 1) + span->degree + 1);
  double *y = x + n + 1, *magnitude = y + n + 1, *weights = magnitude + n + 1;

  for (int i = 0; i <= n; i++)
    {
      x[i] = heading->points[i].x;
      y[i] = heading->points[i].y;
      magnitude[i] = fabs (x[i]) + fabs (y[i]);
    }
  if (t0 != 0 || t1 != 1)
    {
      bt_bernstein_restrict (x, n, t0, t1, x);
      bt_bernstein_restrict (y, n, t0, t1, y);
      if (find_still)
        bt_bernstein_restrict (magnitude, n, t0, t1, magnitude);
    }
  if (span->weights)
    bt_bernstein_restrict (span->weights, span->degree, t0, t1, weights);
  cut (&(BtHeading){ t0, t1, n, x, y, span->degree, span->weights ? weights : NULL,
                     find_still ? magnitude : NULL },
       visit, data);
}
