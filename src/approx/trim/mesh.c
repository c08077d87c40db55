/* Flattens strands no further than it takes to tell them apart. Of two pieces that aren't clear of
 * each other, both are cut at their crossing if it is a plain one, and else the rougher is halved.
 * Pieces that are flat and still not clear are left to snapping. */
#include "approx/trim/mesh.h"

#include "approx/trim/chain-index.h"
#include "approx/trim/chord.h"

/* In radii. Curves that coincide must give chords within one radius of each other. */
#define FLAT_SAG 0.4

/* In radii: what counts as clear leaves room for snapping to move both sides. */
#define CLEARANCE 4

/* Cuts nearer to an end than this share make a tree of pieces deep, so a piece may only come from
 * a few of them. */
#define LOPSIDED_SHARE 0.125
#define MAX_LOPSIDED 4

/* A root is crowded if its box overlaps this many. Once this many roots are, it pays to drop their
 * buried pieces rather than find all the crossings among them. */
#define CROWD_OVERLAPS 20
#define LEAST_CROWD 100

/* Their number is guessed from every so many roots. */
#define CENSUS_STRIDE 7

/* A piece whose middle is buried is halved in search of buried halves, this many times at most,
 * while it is longer than this share of the distance or too rough to tell. */
#define MAX_DIGS 10
#define DIG_SHARE 0.125

#define TESTS_PER_CHECK 4096

/* A node in the tree of the pieces of one tame interval. */
typedef struct
{
  BtChord chord;
  int from, to;
  int strand;
  int parts; /* the first of the two that it is cut into, or 0 */
  int twin;  /* an earlier root along the very same curve, which stands for both; or -1 */
  guint8 n_lopsided;
  guint8 touched;
  guint8 crowded;
  guint8 buried;
} Piece;

typedef struct
{
  BtMesh *mesh;
  BtGauge *gauge;
  GArray *pieces;
  int n_roots;
  GArray *pairs; /* of int, two by two: the roots whose boxes overlap */
  guint n_tests;
  GError **error;
} Flattening;

static Piece *
piece_at (const Flattening *self, int index)
{
  return &g_array_index (self->pieces, Piece, index);
}

static double
clearance_of (const Flattening *self)
{
  return CLEARANCE * self->mesh->precision.radius;
}

static gboolean
is_buried (const Flattening *self, const Piece *piece)
{
  const BtChord *chord = &piece->chord;

  return piece->crowded
         && bt_gauge_depth (self->gauge, chord->start, bt_chord_end (chord)) > chord->sag;
}

/* Adds a piece like the model, between two vertices. */
static void
add_piece (Flattening *self, Piece model, double t0, double t1, int from, int to)
{
  model.chord = bt_chord (model.chord.stretch, t0, t1, bt_mesh_vertex (self->mesh, from),
                          bt_mesh_vertex (self->mesh, to));
  model.from = from;
  model.to = to;
  model.parts = 0;
  model.buried = is_buried (self, &model);
  g_array_append_val (self->pieces, model);
}

/* One root for each tame interval, and one across a gap that is too wide to overlook. */
static void
add_strand (Flattening *self, int strand, GArray *stops)
{
  BtMesh *mesh = self->mesh;
  const BtTrack *track = &mesh->strands[strand].track;
  const BtStretch *first = &track->stretches[0];
  int origin = bt_mesh_add_vertex (mesh, bt_stretch_point (first, first->t0)), to = origin;

  for (int index = 0; index < track->n_stretches; index++)
    {
      const BtStretch *stretch = &track->stretches[index];
      const BtStretch *next = bt_strand_stretch (&mesh->strands[strand], index + 1);
      Piece model = { .chord.stretch = stretch, .strand = strand, .twin = -1 };
      BtVec joint = bt_stretch_point (next, next->t0);

      g_array_set_size (stops, 0);
      g_array_append_val (stops, stretch->t0);
      bt_stretch_stops (stretch, stretch->t0, stretch->t1, stops);
      if (bt_vec_distance (bt_stretch_point (stretch, stretch->t1), joint)
          > FLAT_SAG * mesh->precision.radius)
        g_array_append_val (stops, stretch->t1);

      for (guint i = 1; i < stops->len; i++)
        {
          const double *t = &g_array_index (stops, double, i);
          int from = to;

          if (i + 1 < stops->len)
            to = bt_mesh_add_vertex (mesh, bt_stretch_point (stretch, t[0]));
          else
            to = next == first ? origin : bt_mesh_add_vertex (mesh, joint);
          add_piece (self, model, t[-1], t[0], from, to);
        }
    }
}

/* Cuts a piece at a vertex, or at a new one if that is -1. Returns the first part. */
static int
cut (Flattening *self, int index, double share, int vertex)
{
  Piece whole = *piece_at (self, index);
  double t = bt_chord_parameter (&whole.chord, share);
  int first = self->pieces->len;

  if (vertex < 0)
    vertex = bt_mesh_add_vertex (self->mesh, bt_stretch_point (whole.chord.stretch, t));
  whole.n_lopsided += MIN (share, 1 - share) < LOPSIDED_SHARE;
  add_piece (self, whole, whole.chord.t0, t, whole.from, vertex);
  add_piece (self, whole, t, whole.chord.t1, vertex, whole.to);
  return piece_at (self, index)->parts = first;
}

static int
parts_of (Flattening *self, int index)
{
  return piece_at (self, index)->parts ? piece_at (self, index)->parts : cut (self, index, 0.5, -1);
}

/* Finds out how much of a piece is buried, and returns whether all of it is. */
static gboolean
dig (Flattening *self, int index, int n_digs)
{
  BtChord chord = piece_at (self, index)->chord;
  BtVec middle;
  double depth;
  int first, n_buried;

  if (piece_at (self, index)->buried || n_digs == 0)
    return piece_at (self, index)->buried;
  middle = bt_stretch_point (chord.stretch, bt_chord_parameter (&chord, 0.5));
  depth = bt_gauge_depth (self->gauge, middle, middle);
  if (depth <= 0
      || (2 * chord.sag < depth && chord.length < DIG_SHARE * bt_gauge_distance (self->gauge)))
    return FALSE;

  first = parts_of (self, index);
  n_buried = dig (self, first, n_digs - 1);
  n_buried += dig (self, first + 1, n_digs - 1);
  if (n_buried == 2 && (int) self->pieces->len == first + 2)
    {
      g_array_set_size (self->pieces, first);
      g_array_set_size (self->mesh->vertices, self->mesh->vertices->len - 1);
      piece_at (self, index)->parts = 0;
    }
  return piece_at (self, index)->buried = n_buried == 2;
}

static gboolean
may_continue (Flattening *self)
{
  return ++self->n_tests % TESTS_PER_CHECK != 0
         || bt_trim_may_continue (&self->mesh->precision, self->pieces->len + self->pairs->len / 8,
                                  self->mesh->n_stretches, self->error);
}

static gboolean
are_clear (const Flattening *self, const Piece *a, const Piece *b)
{
  gboolean in_a_row = a->to == b->from || b->to == a->from;

  if (a->buried || b->buried)
    return TRUE;
  if (in_a_row || a->from == b->from || a->to == b->to)
    return bt_chords_diverge (&a->chord, &b->chord, in_a_row, clearance_of (self));
  return bt_chords_are_apart (&a->chord, &b->chord, clearance_of (self));
}

static gboolean
is_lopsided (const Piece *piece, double share)
{
  return piece->n_lopsided >= MAX_LOPSIDED && MIN (share, 1 - share) < LOPSIDED_SHARE
         && piece->chord.t0 < piece->chord.t1;
}

/* Which of two pieces to replace by its parts, the first being the rougher; or -1 for neither. May
 * cut both at their crossing. */
static int
choose_split (Flattening *self, int first, int second)
{
  const Piece *a = piece_at (self, first), *b = piece_at (self, second);
  gboolean flat = a->chord.sag <= FLAT_SAG * self->mesh->precision.radius;
  gboolean joined = a->to == b->from || b->to == a->from || a->from == b->from || a->to == b->to;
  double shares[2];
  BtVec crossing;

  if (a->parts)
    return first;
  if (!joined && bt_chords_cross (&a->chord, &b->chord, shares))
    {
      if (b->parts)
        return second;
      if (bt_chords_refine (&a->chord, &b->chord, self->mesh->precision.noise, clearance_of (self),
                            shares, &crossing))
        {
          int vertex;

          if (is_lopsided (a, shares[0]) || is_lopsided (b, shares[1]))
            return is_lopsided (a, shares[0]) ? first : second;
          vertex = bt_mesh_add_vertex (self->mesh, crossing);
          cut (self, first, shares[0], vertex);
          cut (self, second, shares[1], vertex);
          return first;
        }
    }
  return !flat ? first : b->parts ? second : -1;
}

static gboolean
separate (Flattening *self, int first, int second)
{
  const BtChord *a = &piece_at (self, first)->chord, *b = &piece_at (self, second)->chord;
  int split, other, part;

  if (!may_continue (self))
    return FALSE;
  if (are_clear (self, piece_at (self, first), piece_at (self, second)))
    return TRUE;
  if (a->sag > b->sag || (a->sag == b->sag && a->length > b->length))
    split = choose_split (self, first, second);
  else
    split = choose_split (self, second, first);
  if (split < 0)
    {
      piece_at (self, first)->touched = piece_at (self, second)->touched = TRUE;
      return TRUE;
    }
  other = split == first ? second : first;
  part = parts_of (self, split);
  return separate (self, part, other) && separate (self, part + 1, other);
}

static gboolean
note_pair (int first, int second, gpointer data)
{
  Flattening *self = data;
  Piece *a = piece_at (self, first), *b = piece_at (self, second);
  int pair[] = { first, second };

  if (a->twin < 0 && b->twin < 0
      && bt_chords_are_twins (&a->chord, &b->chord, self->mesh->precision.noise))
    b->twin = first;
  else if (!are_clear (self, a, b))
    g_array_append_vals (self->pairs, pair, 2);
  return may_continue (self);
}

static BtBox
box_of (const Flattening *self, const Piece *piece)
{
  const BtChord *chord = &piece->chord;
  BtBox box = bt_box_add ((BtBox){ chord->start, chord->start }, bt_chord_end (chord));

  return piece->buried ? bt_box_empty () : bt_box_grow (box, chord->sag + clearance_of (self) / 2);
}

static BtChainIndex *
index_roots (const Flattening *self)
{
  BtBox *boxes = g_new (BtBox, self->n_roots);

  for (int i = 0; i < self->n_roots; i++)
    boxes[i] = box_of (self, piece_at (self, i));
  return bt_chain_index_new (boxes, self->n_roots);
}

static gboolean
count_overlap (int other, gpointer count)
{
  return ++*(int *) count <= CROWD_OVERLAPS;
}

static gboolean
is_crowded (const Flattening *self, const BtChainIndex *index, int root)
{
  int count = 0;

  return !bt_chain_index_search (index, box_of (self, piece_at (self, root)), count_overlap,
                                 &count);
}

static gboolean
has_crowd (const Flattening *self, const BtChainIndex *index)
{
  int n = 0;

  for (int i = 0; i < self->n_roots && n < LEAST_CROWD; i += CENSUS_STRIDE)
    n += CENSUS_STRIDE * is_crowded (self, index, i);
  return n >= LEAST_CROWD;
}

static gboolean
prune (Flattening *self, const BtChainIndex *index)
{
  for (int i = 0; i < self->n_roots; i++)
    {
      if (!may_continue (self))
        return FALSE;
      if (!is_crowded (self, index, i))
        continue;
      piece_at (self, i)->crowded = TRUE;
      piece_at (self, i)->buried = is_buried (self, piece_at (self, i));
      dig (self, i, MAX_DIGS);
    }
  return TRUE;
}

static gboolean
find_pairs (Flattening *self)
{
  g_autoptr (BtChainIndex) index = index_roots (self);

  self->mesh->pruned = self->gauge && self->n_roots >= LEAST_CROWD && has_crowd (self, index);
  if (self->mesh->pruned)
    {
      if (!prune (self, index))
        return FALSE;
      bt_chain_index_free (index);
      index = index_roots (self);
    }
  return bt_chain_index_pairs (index, note_pair, self);
}

static gboolean
separate_all (Flattening *self)
{
  if (!find_pairs (self))
    return FALSE;
  for (guint i = 0; i < self->pairs->len; i += 2)
    {
      const int *pair = &g_array_index (self->pairs, int, i);

      if (piece_at (self, pair[0])->twin < 0 && piece_at (self, pair[1])->twin < 0
          && !separate (self, pair[0], pair[1]))
        return FALSE;
    }
  return TRUE;
}

/* Cuts a piece just as its twin has been, so that snapping joins the two step for step. */
static void
imitate (Flattening *self, int copy, int model, gboolean against)
{
  Piece *original = piece_at (self, model);
  int model_part = original->parts, part;
  double share;

  piece_at (self, copy)->touched = original->touched = TRUE;
  piece_at (self, copy)->buried = original->buried;
  piece_at (self, copy)->parts = 0;
  if (model_part == 0)
    return;
  share = (piece_at (self, model_part)->chord.t1 - original->chord.t0)
          / (original->chord.t1 - original->chord.t0);
  part = cut (self, copy, against ? 1 - share : share, piece_at (self, model_part)->to);
  imitate (self, part, model_part + against, against);
  imitate (self, part + 1, model_part + !against, against);
}

static void
add_steps (const Flattening *self, const Piece *piece)
{
  if (piece->buried)
    return;
  if (piece->parts)
    {
      add_steps (self, piece_at (self, piece->parts));
      add_steps (self, piece_at (self, piece->parts + 1));
    }
  else
    {
      BtStep step = { .from = piece->from,
                      .to = piece->to,
                      .strand = piece->strand,
                      .stretch =
                          piece->chord.stretch - self->mesh->strands[piece->strand].track.stretches,
                      .t0 = piece->chord.t0,
                      .t1 = piece->chord.t1,
                      .touched = piece->touched };

      g_array_append_val (self->mesh->steps, step);
    }
}

static gboolean
flatten (BtMesh *mesh, BtGauge *gauge, GError **error)
{
  g_autoptr (GArray) pieces =
      g_array_sized_new (FALSE, FALSE, sizeof (Piece), 4 * mesh->n_stretches);
  g_autoptr (GArray) pairs = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (double));
  Flattening self = {
    .mesh = mesh, .gauge = gauge, .pieces = pieces, .pairs = pairs, .error = error
  };

  for (int i = 0; i < mesh->n_strands; i++)
    if (mesh->strands[i].track.n_stretches > 0)
      add_strand (&self, i, stops);
  self.n_roots = pieces->len;
  if (!separate_all (&self))
    return FALSE;

  for (int i = 0; i < self.n_roots; i++)
    {
      const Piece *piece = piece_at (&self, i);

      if (piece->twin >= 0)
        imitate (&self, i, piece->twin,
                 bt_chords_are_opposed (&piece->chord, &piece_at (&self, piece->twin)->chord));
    }
  mesh->steps = g_array_sized_new (FALSE, FALSE, sizeof (BtStep), (pieces->len + self.n_roots) / 2);
  for (int i = 0; i < self.n_roots; i++)
    add_steps (&self, piece_at (&self, i));
  return TRUE;
}

BtMesh *
bt_mesh_new (const BtStrand *strands, int n_strands, const BtPrecision *precision, BtGauge *gauge,
             GError **error)
{
  g_autoptr (BtMesh) mesh = g_new0 (BtMesh, 1);

  mesh->strands = strands;
  mesh->n_strands = n_strands;
  mesh->precision = *precision;
  for (int i = 0; i < n_strands; i++)
    mesh->n_stretches += strands[i].track.n_stretches;
  mesh->vertices = g_array_sized_new (FALSE, FALSE, sizeof (BtVec), 4 * mesh->n_stretches);
  return flatten (mesh, gauge, error) ? g_steal_pointer (&mesh) : NULL;
}

void
bt_mesh_free (BtMesh *mesh)
{
  g_clear_pointer (&mesh->vertices, g_array_unref);
  g_clear_pointer (&mesh->steps, g_array_unref);
  g_free (mesh);
}

double
bt_mesh_locate (const BtMesh *mesh, const BtStep *step, BtVec point)
{
  BtSpot min = { step->stretch, step->t0 }, max = { step->stretch, step->t1 };
  BtVec axis = bt_stretch_frame (bt_mesh_stretch (mesh, step), (step->t0 + step->t1) / 2).tangent;
  gboolean near_start = bt_vec_equal (point, bt_mesh_vertex (mesh, step->from));

  return bt_strand_slide (&mesh->strands[step->strand], near_start ? min : max, min, max, point,
                          axis, mesh->precision.noise)
      .t;
}
