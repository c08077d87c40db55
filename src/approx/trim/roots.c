/* Cuts strands into tame intervals, and deals with the two things that halving can't: crowds, whose
 * crossings grow with the square of their size, and coincident curves, which never come apart. */
#include "approx/trim/roots.h"

#include "approx/trim/chain-index.h"

/* A root is crowded if its box overlaps this many. Once this many roots are, it pays to drop their
 * buried parts. Only every so many roots are asked, and answer for the next ones. */
#define CROWD_OVERLAPS 20
#define LEAST_CROWD 100
#define CENSUS_STRIDE 7

/* A section whose middle is buried is halved in search of buried halves, this many times at most,
 * while it is longer than this share of the distance or too rough to tell. */
#define MAX_DIGS 10
#define DIG_SHARE 0.125

/* In radii: ends that are this close will be snapped together. */
#define SAME_END 0.5

/* A root that is a twin misses its cuts until the next round. Any left over cost only time. */
#define MAX_MATCHING_ROUNDS 4

/* Where a root must be cut, because one that coincides with it ends there. */
typedef struct
{
  int root;
  double t;
} Cut;

typedef struct
{
  BtFlattening *flattening;
  GArray *cuts;
} Pairing;

/* One root for each tame interval, and one across a gap that is too wide to overlook. */
static void
add_strand (BtFlattening *self, int strand, GArray *stops)
{
  BtMesh *mesh = self->mesh;
  const BtTrack *track = &mesh->strands[strand].track;
  const BtStretch *first = &track->stretches[0];
  int origin = bt_mesh_add_vertex (mesh, bt_stretch_point (first, first->t0));
  BtSection root = { .to = origin, .strand = strand };

  for (int index = 0; index < track->n_stretches; index++)
    {
      const BtStretch *stretch = root.chord.stretch = &track->stretches[index];
      const BtStretch *next = bt_strand_stretch (&mesh->strands[strand], index + 1);
      BtVec joint = bt_stretch_point (next, next->t0);

      g_array_set_size (stops, 0);
      g_array_append_val (stops, stretch->t0);
      bt_stretch_stops (stretch, stretch->t0, stretch->t1, stops);
      if (bt_vec_distance (bt_stretch_point (stretch, stretch->t1), joint)
          > BT_FLAT_SAG * mesh->precision.radius)
        g_array_append_val (stops, stretch->t1);

      for (guint i = 1; i < stops->len; i++)
        {
          const double *t = &g_array_index (stops, double, i);
          int to;

          if (i + 1 < stops->len)
            to = bt_mesh_add_vertex (mesh, bt_stretch_point (stretch, t[0]));
          else
            to = next == first ? origin : bt_mesh_add_vertex (mesh, joint);
          root = bt_section_like (self, root, t[-1], t[0], root.to, to);
          g_array_append_val (self->sections, root);
        }
    }
}

static BtBox
box_of (const BtFlattening *self, const BtSection *root)
{
  const BtChord *chord = &root->chord;

  return bt_box_grow (bt_box_add ((BtBox){ chord->start, chord->start }, bt_chord_end (chord)),
                      chord->sag + BT_CLEARANCE * self->mesh->precision.radius / 2);
}

static BtChainIndex *
index_roots (const BtFlattening *self)
{
  BtBox *boxes = g_new (BtBox, self->sections->len);

  for (guint i = 0; i < self->sections->len; i++)
    boxes[i] = box_of (self, bt_section_at (self, i));
  return bt_chain_index_new (boxes, self->sections->len);
}

/* Empties the array of sections, and returns a new one with what it held. */
static GArray *
take_roots (const BtFlattening *self)
{
  GArray *roots = g_array_copy (self->sections);

  g_array_set_size (self->sections, 0);
  return roots;
}

static gboolean
count_overlap (int other, gpointer count)
{
  return ++*(int *) count <= CROWD_OVERLAPS;
}

static gboolean
is_crowded (const BtFlattening *self, const BtChainIndex *index, const BtSection *root)
{
  int count = 0;

  return !bt_chain_index_search (index, box_of (self, root), count_overlap, &count);
}

static gboolean
has_crowd (const BtFlattening *self, const BtChainIndex *index)
{
  int n = 0;

  for (guint i = 0; i < self->sections->len && n < LEAST_CROWD; i += CENSUS_STRIDE)
    n += CENSUS_STRIDE * is_crowded (self, index, bt_section_at (self, i));
  return n >= LEAST_CROWD;
}

static gboolean
is_worth_digging (const BtFlattening *self, const BtChord *chord)
{
  BtVec middle = bt_stretch_point (chord->stretch, bt_chord_parameter (chord, 0.5));
  double depth = bt_gauge_depth (self->gauge, middle, middle, 2 * chord->sag);

  return depth > 0
         && (2 * chord->sag > depth || chord->length > DIG_SHARE * bt_gauge_distance (self->gauge));
}

/* Adds as roots the parts of a section that aren't found to be buried. */
static void
dig (BtFlattening *self, BtSection section, int n_digs)
{
  BtSection parts[2];

  if (section.buried)
    return;
  if (!section.crowded || n_digs == 0 || !is_worth_digging (self, &section.chord))
    {
      g_array_append_val (self->sections, section);
      return;
    }
  bt_section_cut (self, section, bt_chord_parameter (&section.chord, 0.5), -1, parts);
  dig (self, parts[0], n_digs - 1);
  dig (self, parts[1], n_digs - 1);
}

static gboolean
prune (BtFlattening *self, const BtChainIndex *index)
{
  g_autoptr (GArray) roots = take_roots (self);
  gboolean crowded = FALSE;

  self->mesh->pruned = TRUE;
  for (guint i = 0; i < roots->len; i++)
    {
      BtSection root = g_array_index (roots, BtSection, i);

      if (i % CENSUS_STRIDE == 0)
        crowded = is_crowded (self, index, &root);
      root.crowded = crowded;
      if (root.crowded)
        root = bt_section_like (self, root, root.chord.t0, root.chord.t1, root.from, root.to);
      dig (self, root, MAX_DIGS);
      if (!bt_flattening_may_continue (self))
        return FALSE;
    }
  return TRUE;
}

static gboolean
is_at_end (const BtFlattening *self, const BtChord *chord, double t)
{
  BtVec point = bt_stretch_point (chord->stretch, t);

  return MIN (bt_vec_distance (point, chord->start), bt_vec_distance (point, bt_chord_end (chord)))
         <= SAME_END * self->mesh->precision.radius;
}

/* Notes where a root has to be cut to match one that it overlaps. Returns whether it is within the
 * other all along. */
static gboolean
match (Pairing *pairing, int root, const BtChord *other)
{
  const BtFlattening *self = pairing->flattening;
  const BtChord *chord = &bt_section_at (self, root)->chord;
  guint n_cuts = pairing->cuts->len;
  double range[2];

  if (!bt_chords_overlap (chord, other, &self->mesh->precision, range))
    return FALSE;
  for (int i = 0; i < 2; i++)
    if (!is_at_end (self, chord, range[i]))
      g_array_append_vals (pairing->cuts, &(Cut){ root, range[i] }, 1);
  return pairing->cuts->len == n_cuts;
}

static gboolean
note_pair (int first, int second, gpointer data)
{
  Pairing *pairing = data;
  BtFlattening *self = pairing->flattening;
  BtSection *a = bt_section_at (self, first), *b = bt_section_at (self, second);
  int pair[] = { first, second };

  if (a->twin < 0 && b->twin < 0 && !bt_sections_are_clear (self, a, b))
    {
      int n_within = match (pairing, first, &b->chord);

      n_within += match (pairing, second, &a->chord);
      if (n_within == 2)
        b->twin = first;
      else
        g_array_append_vals (self->pairs, pair, 2);
    }
  return bt_flattening_may_continue (self);
}

static int
compare_cuts (gconstpointer first, gconstpointer second)
{
  const Cut *a = first, *b = second;

  return a->root != b->root ? a->root - b->root : bt_ascending (a->t, b->t);
}

static void
apply_cuts (BtFlattening *self, GArray *cuts)
{
  g_autoptr (GArray) roots = take_roots (self);
  guint next = 0;

  g_array_sort (cuts, compare_cuts);
  for (int i = 0; i < (int) roots->len; i++)
    {
      BtSection parts[] = { { .parts = 0 }, g_array_index (roots, BtSection, i) };

      parts[1].twin = -1;
      for (; next < cuts->len && g_array_index (cuts, Cut, next).root == i; next++)
        if (!is_at_end (self, &parts[1].chord, g_array_index (cuts, Cut, next).t))
          {
            bt_section_cut (self, parts[1], g_array_index (cuts, Cut, next).t, -1, parts);
            g_array_append_val (self->sections, parts[0]);
          }
      g_array_append_val (self->sections, parts[1]);
    }
}

static gboolean
find_pairs (BtFlattening *self, BtChainIndex **index)
{
  g_autoptr (GArray) cuts = g_array_new (FALSE, FALSE, sizeof (Cut));
  Pairing pairing = { self, cuts };

  for (int round = 1;; round++)
    {
      if (!*index)
        *index = index_roots (self);
      if (!bt_chain_index_pairs (*index, note_pair, &pairing))
        return FALSE;
      if (cuts->len == 0 || round == MAX_MATCHING_ROUNDS)
        return TRUE;
      apply_cuts (self, cuts);
      g_array_set_size (cuts, 0);
      g_array_set_size (self->pairs, 0);
      g_clear_pointer (index, bt_chain_index_free);
    }
}

gboolean
bt_find_roots (BtFlattening *self)
{
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (BtChainIndex) index = NULL;

  for (int i = 0; i < self->mesh->n_strands; i++)
    if (self->mesh->strands[i].track.n_stretches > 0)
      add_strand (self, i, stops);
  index = index_roots (self);
  if (self->gauge && self->sections->len >= LEAST_CROWD && has_crowd (self, index))
    {
      if (!prune (self, index))
        return FALSE;
      g_clear_pointer (&index, bt_chain_index_free);
    }
  return find_pairs (self, &index);
}
