/* Fine polylines, and the distances between them. */
#include "support/oracle.h"

#include <complex.h>

#include "geom/box-tree.h"

typedef long double _Complex Complex;

#define FIRST_CHORDS 32
#define MAX_HALVINGS 44

/* A speed below this share of the size gives no direction. */
#define STILL 1e-11

typedef struct
{
  BtVec a, b;
} Chord;

typedef struct
{
  const BtSpan *span;
  double distance, precision, still;
  GArray *chords;
  GArray *cusps; /* BtVec, or NULL */
} Sampler;

static Complex
complex_of (BtVec v)
{
  return v.x + v.y * (Complex) I;
}

static BtVec
vec_of (Complex z)
{
  return bt_vec ((double) creall (z), (double) cimagl (z));
}

BtVec
bt_oracle_point (const BtSpan *span, double t, BtVec *velocity)
{
  int n = span->degree;
  Complex origin = complex_of (span->points[0]), *z = g_newa (Complex, n + 1), point, slope;
  long double *w = g_newa (long double, n + 1), s = t;

  for (int i = 0; i <= n; i++)
    {
      w[i] = span->weights ? span->weights[i] : 1;
      z[i] = (complex_of (span->points[i]) - origin) * w[i];
    }
  for (int level = n; level > 1; level--)
    for (int i = 0; i < level; i++)
      {
        z[i] = (1 - s) * z[i] + s * z[i + 1];
        w[i] = (1 - s) * w[i] + s * w[i + 1];
      }
  point = ((1 - s) * z[0] + s * z[1]) / ((1 - s) * w[0] + s * w[1]);
  slope = n * (z[1] - z[0] - point * (w[1] - w[0])) / ((1 - s) * w[0] + s * w[1]);

  if (span->bulge != 0)
    {
      Complex turn = 4 * atanl (span->bulge) * (Complex) I;
      Complex arm = z[1] / (cexpl (turn) - 1);

      point = arm * (cexpl (turn * s) - 1);
      slope = arm * cexpl (turn * s) * turn;
    }
  if (velocity)
    *velocity = vec_of (slope);
  return vec_of (origin + point);
}

/* NAN where the span stands still. */
static BtVec
offset_at (const Sampler *sampler, double t)
{
  BtVec velocity, point = bt_oracle_point (sampler->span, t, &velocity);
  double speed = bt_vec_length (velocity);

  if (sampler->distance == 0)
    return point;
  return bt_vec_step (point, bt_vec_left (velocity),
                      speed > sampler->still ? sampler->distance / speed : (double) NAN);
}

static void
sample_between (Sampler *sampler, double t0, double t1, Chord chord, int halvings)
{
  double t = (t0 + t1) / 2;
  BtVec middle = offset_at (sampler, t);

  if (bt_vec_distance (middle, bt_vec_lerp (chord.a, chord.b, 0.5)) <= sampler->precision)
    g_array_append_vals (sampler->chords, (Chord[]){ { chord.a, middle }, { middle, chord.b } }, 2);
  else if (halvings > 0 && !(isnan (chord.a.x) && isnan (chord.b.x)))
    {
      sample_between (sampler, t0, t, (Chord){ chord.a, middle }, halvings - 1);
      sample_between (sampler, t, t1, (Chord){ middle, chord.b }, halvings - 1);
    }
  else if (sampler->cusps && t > 1e-3 && t < 1 - 1e-3)
    {
      BtVec cusp = bt_oracle_point (sampler->span, t, NULL);
      guint n = sampler->cusps->len;

      if (n == 0
          || bt_vec_distance (cusp, g_array_index (sampler->cusps, BtVec, n - 1))
                 > sampler->precision)
        g_array_append_val (sampler->cusps, cusp);
    }
}

static void
sample (const BtSpan *span, double distance, double precision, GArray *chords, GArray *cusps)
{
  Sampler sampler = { span,   distance, precision, STILL * bt_box_diagonal (bt_span_hull (span)),
                      chords, cusps };

  for (int i = 0; i < FIRST_CHORDS; i++)
    {
      double t0 = (double) i / FIRST_CHORDS, t1 = (i + 1.0) / FIRST_CHORDS;

      sample_between (&sampler, t0, t1,
                      (Chord){ offset_at (&sampler, t0), offset_at (&sampler, t1) }, MAX_HALVINGS);
    }
}

typedef struct
{
  const Chord *chords;
  BtVec point;
} Query;

static double
to_chord (int index, gpointer data)
{
  const Query *query = data;
  BtVec along = bt_vec_sub (query->chords[index].b, query->chords[index].a);
  BtVec arm = bt_vec_sub (query->point, query->chords[index].a);
  double share = bt_vec_dot (arm, along) / fmax (bt_vec_dot (along, along), G_MINDOUBLE);

  return bt_vec_length (bt_vec_step (arm, along, -CLAMP (share, 0, 1)));
}

static double
farthest (GArray *from, guint n_from, GArray *to)
{
  g_autofree BtBox *boxes = g_new (BtBox, to->len);
  g_autoptr (BtBoxTree) tree = NULL;
  Query query = { (Chord *) to->data };
  double most = 0;

  for (guint i = 0; i < to->len; i++)
    boxes[i] = bt_box_add (bt_box_add (bt_box_empty (), query.chords[i].a), query.chords[i].b);
  tree = bt_box_tree_new (boxes, to->len);
  for (guint i = 0; i < n_from; i++)
    {
      double distance = HUGE_VAL;

      query.point = g_array_index (from, Chord, i).a;
      bt_box_tree_nearest (tree, query.point, to_chord, &query, &distance);
      most = fmax (most, distance);
    }
  return most;
}

double
bt_oracle_error (const BtPath *source, double distance, const BtPath *path, double precision)
{
  g_autoptr (GArray) truth = g_array_new (FALSE, FALSE, sizeof (Chord));
  g_autoptr (GArray) result = g_array_new (FALSE, FALSE, sizeof (Chord));
  g_autoptr (GArray) corners = g_array_new (FALSE, FALSE, sizeof (BtVec));
  guint n_required;

  for (int i = 0; i < source->n_spans; i++)
    {
      sample (&source->spans[i], distance, precision, truth, corners);
      if (i > 0
          && fabs (bt_vec_angle (bt_span_tangent (&source->spans[i - 1], 1),
                                 bt_span_tangent (&source->spans[i], 0))
                   * distance)
                 > precision)
        g_array_append_vals (corners, source->spans[i].points, 1);
    }
  n_required = truth->len;
  for (guint i = 0; distance != 0 && i < 2 * corners->len; i++)
    {
      BtVec centre = g_array_index (corners, BtVec, i / 2),
            arm = { i % 2 ? distance : -distance, 0 };

      sample (
          &(BtSpan){ 1, (BtVec[]){ bt_vec_add (centre, arm), bt_vec_sub (centre, arm) }, NULL, 1 },
          0, precision, truth, NULL);
    }

  for (int i = 0; i < path->n_spans; i++)
    sample (&path->spans[i], 0, precision, result, NULL);
  return fmax (farthest (truth, n_required, result), farthest (result, result->len, truth));
}
