/* The Hausdorff distance by branch and bound. A part of a span is dropped once an upper bound on
 * its distance is within the precision of the greatest distance seen, so no maximum is missed. */
#include "geom/hausdorff.h"

#include <float.h>

#include "geom/box-tree.h"

/* The spans that distances are taken to. */
typedef struct
{
  GPtrArray *spans;
  BtBoxTree *tree;
  double precision;
  double greatest;
} Target;

/* A point of the measured span, with the nearest span of the target. */
typedef struct
{
  const Target *target;
  double t;
  BtVec point;
  int nearest;
  double distance;
} Probe;

static double
distance_to_span (int index, gpointer data)
{
  const Probe *probe = data;
  double distance;

  bt_span_nearest (probe->target->spans->pdata[index], probe->point, &distance);
  return distance;
}

static Probe
probe_at (Target *target, const BtSpan *span, double t)
{
  Probe probe = { target, t, bt_span_point (span, t), -1, HUGE_VAL };

  probe.nearest =
      bt_box_tree_nearest (target->tree, probe.point, distance_to_span, &probe, &probe.distance);
  target->greatest = fmax (target->greatest, probe.distance);
  return probe;
}

static double
flatness_between (const BtSpan *span, double t0, double t1)
{
  BtSpan part = bt_span_part (span, t0, t1, g_newa (BtVec, span->degree + 1),
                              g_newa (double, span->degree + 1));

  return bt_span_flatness (&part);
}

/* No point of the chord from a to b is farther than this from the other span: the distance between
 * two chords is greatest at an end, and the other span stays close to the chord of the two feet. */
static double
chord_bound (const BtSpan *other, const Probe *a, const Probe *b)
{
  double from_a, from_b;
  double ta = bt_span_nearest (other, a->point, &from_a);
  double tb = bt_span_nearest (other, b->point, &from_b);

  return fmax (from_a, from_b) + flatness_between (other, ta, tb);
}

static void
search (Target *target, const BtSpan *span, const Probe *a, const Probe *b)
{
  double allowed = target->greatest + target->precision - flatness_between (span, a->t, b->t);
  Probe middle;

  if (b->t - a->t <= DBL_EPSILON
      || (a->distance + b->distance + bt_vec_distance (a->point, b->point)) / 2 <= allowed
      || chord_bound (target->spans->pdata[a->nearest], a, b) <= allowed
      || (b->nearest != a->nearest
          && chord_bound (target->spans->pdata[b->nearest], a, b) <= allowed))
    return;

  middle = probe_at (target, span, (a->t + b->t) / 2);
  search (target, span, a, &middle);
  search (target, span, &middle, b);
}

static GPtrArray *
spans_of (BtPath *const *paths, int n_paths)
{
  GPtrArray *spans = g_ptr_array_new ();

  for (int i = 0; i < n_paths; i++)
    for (int k = 0; k < paths[i]->n_spans; k++)
      g_ptr_array_add (spans, (gpointer) &paths[i]->spans[k]);
  return spans;
}

/* The greatest distance from the spans to the others, or `known` if that is more. */
static double
one_sided (GPtrArray *spans, GPtrArray *others, double known, double precision)
{
  g_autofree BtBox *hulls = g_new (BtBox, others->len);
  Target target = { others, NULL, precision, known };

  for (guint i = 0; i < others->len; i++)
    {
      hulls[i] = bt_span_hull (others->pdata[i]);
      target.precision = fmax (target.precision, 16 * DBL_EPSILON * bt_box_reach (hulls[i]));
    }
  target.tree = bt_box_tree_new (hulls, others->len);

  /* A first look everywhere makes the bound bite early. */
  for (guint i = 0; i < spans->len; i++)
    probe_at (&target, spans->pdata[i], 0.5);
  for (guint i = 0; i < spans->len; i++)
    {
      Probe start = probe_at (&target, spans->pdata[i], 0);
      Probe end = probe_at (&target, spans->pdata[i], 1);

      search (&target, spans->pdata[i], &start, &end);
    }
  bt_box_tree_free (target.tree);
  return target.greatest;
}

double
bt_hausdorff (BtPath *const *a, int n_a, BtPath *const *b, int n_b, double precision)
{
  g_autoptr (GPtrArray) spans_a = spans_of (a, n_a);
  g_autoptr (GPtrArray) spans_b = spans_of (b, n_b);

  if (n_a == 0 || n_b == 0)
    return n_a == n_b ? 0 : HUGE_VAL;
  return one_sided (spans_b, spans_a, one_sided (spans_a, spans_b, 0, precision), precision);
}
