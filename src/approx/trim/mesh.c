/* Flattens strands no further than it takes to tell them apart. Each chord has a proved bound on
 * how far its curve strays, and two chords are halved until they are clear or flat. */
#include "approx/trim/mesh.h"

#include "approx/trim/chain-index.h"
#include "geom/arc.h"
#include "geom/limits.h"

/* In radii. Curves that coincide must give chords within one radius of each other. */
#define FLAT_SAG 0.4

/* In radii: what counts as clear leaves room for snapping to move both sides. */
#define CLEARANCE 4

/* Steeper than a tame interval can be against its chord, so only rounding gets there. */
#define MAX_SLOPE 2.0

#define MAX_HEADING_POINTS (2 * BT_MAX_INPUT_DEGREE)
#define TESTS_PER_CHECK 4096

typedef struct
{
  BtStep step;
  BtVec start, axis;
  double length;
  double sag;   /* at least the curve's distance from the chord */
  double slope; /* at least the curve's slope against the chord */
  int halves;   /* the first of its two halves, or 0 */
  int twin;     /* an earlier chord of the very same curve, which stands for both; or -1 */
} Chord;

typedef struct
{
  BtMesh *mesh;
  GArray *chords;
  GArray *pairs; /* of int, two by two: the first chords whose boxes overlap */
  guint n_tests;
  GError **error;
} Flattening;

static Chord *
chord_at (const Flattening *self, int index)
{
  return &g_array_index (self->chords, Chord, index);
}

static const BtStretch *
stretch_of (const Flattening *self, const BtStep *step)
{
  return &self->mesh->strands[step->strand].track.stretches[step->stretch];
}

/* The tangents lie in the cone of the heading's control points, and a curve whose slopes are
 * between -fall and rise stays in a parallelogram over its chord. */
static void
bound_curve (Chord *chord, const BtStretch *stretch)
{
  BtVec points[MAX_HEADING_POINTS];
  BtSpan heading = bt_span_part (&stretch->heading, chord->step.t0, chord->step.t1, points, NULL);
  double rise = 0, fall = 0;

  for (int i = 0; i <= heading.degree; i++)
    {
      BtVec way = bt_vec_in_frame (heading.points[i], chord->axis);

      if (!(fabs (way.y) < MAX_SLOPE * way.x))
        rise = fall = MAX_SLOPE;
      else
        {
          rise = MAX (rise, way.y / way.x);
          fall = MAX (fall, -way.y / way.x);
        }
    }
  chord->slope = MAX (rise, fall);
  chord->sag = chord->slope > 0 ? chord->length * rise * fall / (rise + fall) : 0;
}

static void
bound_arc (Chord *chord, const BtStretch *stretch)
{
  double bulge =
      bt_bulge_of_sweep (fabs (bt_arc_sweep (&stretch->span)) * (chord->step.t1 - chord->step.t0));

  chord->slope = 2 * bulge / (1 - bulge * bulge);
  chord->sag = chord->length * bulge / 2;
}

static void
add_chord (Flattening *self, BtStep step)
{
  const BtStretch *stretch = stretch_of (self, &step);
  Chord chord = { .step = step, .start = bt_mesh_vertex (self->mesh, step.from), .twin = -1 };
  BtVec way = bt_vec_sub (bt_mesh_vertex (self->mesh, step.to), chord.start);
  double middle = (step.t0 + step.t1) / 2;
  gboolean divisible = step.t0 < middle && middle < step.t1;

  chord.length = bt_vec_length (way);
  chord.axis = chord.length > 0 ? bt_vec_scale (way, 1 / chord.length) : bt_vec (1, 0);
  if (divisible && !bt_stretch_is_exact (stretch))
    bound_curve (&chord, stretch);
  else if (divisible && bt_span_is_arc (&stretch->span))
    bound_arc (&chord, stretch);
  g_array_append_val (self->chords, chord);
}

/* One chord for each tame interval, and one across a gap that is too wide to overlook. */
static void
add_strand (Flattening *self, int strand, GArray *stops)
{
  BtMesh *mesh = self->mesh;
  const BtTrack *track = &mesh->strands[strand].track;
  const BtStretch *first = &track->stretches[0];
  int origin = bt_mesh_add_vertex (mesh, bt_stretch_point (first, first->t0));
  BtStep step = { .to = origin, .strand = strand };

  for (; step.stretch < track->n_stretches; step.stretch++)
    {
      const BtStretch *stretch = &track->stretches[step.stretch];
      const BtStretch *next = bt_strand_stretch (&mesh->strands[strand], step.stretch + 1);
      BtVec joint = bt_stretch_point (next, next->t0);

      g_array_set_size (stops, 0);
      bt_stretch_stops (stretch, stretch->t0, stretch->t1, stops);
      if (bt_vec_distance (bt_stretch_point (stretch, stretch->t1), joint)
          > FLAT_SAG * mesh->precision.radius)
        g_array_append_val (stops, stretch->t1);

      step.t1 = stretch->t0;
      for (guint i = 0; i < stops->len; i++)
        {
          step.from = step.to;
          step.t0 = step.t1;
          step.t1 = g_array_index (stops, double, i);
          if (i + 1 < stops->len)
            step.to = bt_mesh_add_vertex (mesh, bt_stretch_point (stretch, step.t1));
          else
            step.to = next == first ? origin : bt_mesh_add_vertex (mesh, joint);
          add_chord (self, step);
        }
    }
}

static int
halve (Flattening *self, int index)
{
  BtStep before = chord_at (self, index)->step, after = before;

  if (chord_at (self, index)->halves == 0)
    {
      before.t1 = after.t0 = (before.t0 + after.t1) / 2;
      before.to = after.from =
          bt_mesh_add_vertex (self->mesh, bt_stretch_point (stretch_of (self, &after), after.t0));
      chord_at (self, index)->halves = self->chords->len;
      add_chord (self, before);
      add_chord (self, after);
    }
  return chord_at (self, index)->halves;
}

/* Whether b's curve lies off one side of the rectangle round a's. */
static gboolean
lies_beside (const Chord *a, const Chord *b, double clearance)
{
  BtVec p = bt_vec_in_frame (bt_vec_sub (b->start, a->start), a->axis);
  BtVec q = bt_vec_step (p, bt_vec_in_frame (b->axis, a->axis), b->length);
  double margin = b->sag + clearance;

  return MIN (p.y, q.y) > a->sag + margin || MAX (p.y, q.y) < -a->sag - margin
         || MIN (p.x, q.x) > a->length + margin || MAX (p.x, q.x) < -margin;
}

/* Whether two curves that follow one another part for good at their common vertex. */
static gboolean
diverge (const Chord *a, const Chord *b, double clearance)
{
  double spread = a->slope + b->slope;
  double opening;

  if (bt_vec_dot (a->axis, b->axis) > 0 && spread < 1)
    return TRUE;
  opening = G_PI - fabs (bt_vec_angle (a->axis, b->axis)) - spread;
  return opening > 0 && MIN (a->length, b->length) * sin (MIN (opening, G_PI_2)) > clearance;
}

static gboolean
may_continue (Flattening *self)
{
  return ++self->n_tests % TESTS_PER_CHECK != 0
         || bt_trim_may_continue (&self->mesh->precision, self->chords->len + self->pairs->len / 8,
                                  self->mesh->n_stretches, self->error);
}

static gboolean
separate (Flattening *self, int first, int second)
{
  Chord *a = chord_at (self, first), *b = chord_at (self, second);
  double radius = self->mesh->precision.radius;
  double clearance = CLEARANCE * radius;
  int half;

  if (!may_continue (self))
    return FALSE;
  if (a->step.to == b->step.from || b->step.to == a->step.from
          ? diverge (a, b, clearance)
          : lies_beside (a, b, clearance) || lies_beside (b, a, clearance))
    return TRUE;
  if (MAX (a->sag, b->sag) <= FLAT_SAG * radius)
    {
      a->step.touched = b->step.touched = TRUE;
      return TRUE;
    }
  if (a->sag < b->sag)
    return separate (self, second, first);
  half = halve (self, first);
  return separate (self, half, second) && separate (self, half + 1, second);
}

static gboolean
runs_against (const Chord *a, const Chord *b)
{
  return bt_vec_dot (a->axis, b->axis) < 0;
}

/* Whether two chords follow the same curve at the same pace, either way round, as those of a
 * duplicate or of a shared border do. Halving them would never part them. */
static gboolean
are_twins (const Flattening *self, const Chord *a, const Chord *b)
{
  const BtStretch *p = stretch_of (self, &a->step), *q = stretch_of (self, &b->step);
  double noise = self->mesh->precision.noise;
  int n = 2 * p->span.degree + 1; /* more points than two such spans can share otherwise */

  if (a->sag == 0 || fabs (a->length - b->length) > noise || p->span.degree != q->span.degree)
    return FALSE;
  for (int i = 0; i <= n; i++)
    {
      double s = (double) i / n, r = runs_against (a, b) ? 1 - s : s;

      if (bt_vec_distance (bt_stretch_point (p, a->step.t0 + s * (a->step.t1 - a->step.t0)),
                           bt_stretch_point (q, b->step.t0 + r * (b->step.t1 - b->step.t0)))
          > noise)
        return FALSE;
    }
  return TRUE;
}

static gboolean
note_pair (int first, int second, gpointer data)
{
  Flattening *self = data;
  Chord *a = chord_at (self, first), *b = chord_at (self, second);
  int pair[] = { first, second };

  if (a->twin < 0 && b->twin < 0 && are_twins (self, a, b))
    b->twin = first;
  else
    g_array_append_vals (self->pairs, pair, 2);
  return may_continue (self);
}

static gboolean
separate_all (Flattening *self)
{
  int n = self->chords->len;
  BtBox *boxes = g_new (BtBox, n);
  g_autoptr (BtChainIndex) index = NULL;

  for (int i = 0; i < n; i++)
    {
      const Chord *chord = chord_at (self, i);

      boxes[i] = bt_box_grow (bt_mesh_step_box (self->mesh, &chord->step),
                              chord->sag + CLEARANCE * self->mesh->precision.radius / 2);
    }
  index = bt_chain_index_new (boxes, n);
  if (!bt_chain_index_pairs (index, note_pair, self))
    return FALSE;

  for (guint i = 0; i < self->pairs->len; i += 2)
    {
      const int *pair = &g_array_index (self->pairs, int, i);

      if (chord_at (self, pair[0])->twin < 0 && chord_at (self, pair[1])->twin < 0
          && !separate (self, pair[0], pair[1]))
        return FALSE;
    }
  return TRUE;
}

/* Halves a chord just as its twin has been, so that snapping joins the two step for step. */
static void
imitate (Flattening *self, int copy, int model, gboolean against)
{
  int model_half = chord_at (self, model)->halves;
  int half;

  chord_at (self, copy)->step.touched = chord_at (self, model)->step.touched = TRUE;
  if (model_half == 0)
    return;
  half = halve (self, copy);
  imitate (self, half, model_half + against, against);
  imitate (self, half + 1, model_half + !against, against);
}

static void
add_steps (const Flattening *self, const Chord *chord)
{
  if (chord->halves == 0)
    g_array_append_val (self->mesh->steps, chord->step);
  else
    {
      add_steps (self, chord_at (self, chord->halves));
      add_steps (self, chord_at (self, chord->halves + 1));
    }
}

static gboolean
flatten (BtMesh *mesh, GError **error)
{
  g_autoptr (GArray) chords =
      g_array_sized_new (FALSE, FALSE, sizeof (Chord), 4 * mesh->n_stretches);
  g_autoptr (GArray) pairs = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (double));
  Flattening self = { mesh, chords, pairs, 0, error };
  int n_first;

  for (int i = 0; i < mesh->n_strands; i++)
    if (mesh->strands[i].track.n_stretches > 0)
      add_strand (&self, i, stops);
  n_first = chords->len;
  if (!separate_all (&self))
    return FALSE;

  for (int i = 0; i < n_first; i++)
    {
      int twin = chord_at (&self, i)->twin;

      if (twin >= 0)
        imitate (&self, i, twin, runs_against (chord_at (&self, i), chord_at (&self, twin)));
    }
  mesh->steps = g_array_sized_new (FALSE, FALSE, sizeof (BtStep), (chords->len + n_first) / 2);
  for (int i = 0; i < n_first; i++)
    add_steps (&self, chord_at (&self, i));
  return TRUE;
}

BtMesh *
bt_mesh_new (const BtStrand *strands, int n_strands, const BtPrecision *precision, GError **error)
{
  g_autoptr (BtMesh) mesh = g_new0 (BtMesh, 1);

  mesh->strands = strands;
  mesh->n_strands = n_strands;
  mesh->precision = *precision;
  for (int i = 0; i < n_strands; i++)
    mesh->n_stretches += strands[i].track.n_stretches;
  mesh->vertices = g_array_sized_new (FALSE, FALSE, sizeof (BtVec), 4 * mesh->n_stretches);
  return flatten (mesh, error) ? g_steal_pointer (&mesh) : NULL;
}

void
bt_mesh_free (BtMesh *mesh)
{
  g_clear_pointer (&mesh->vertices, g_array_unref);
  g_clear_pointer (&mesh->steps, g_array_unref);
  g_free (mesh);
}
