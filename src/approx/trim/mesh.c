/* Flattens strands no further than it takes to tell them apart. Of two sections that aren't clear
 * of each other, both are cut at their crossing if it is a plain one, and else the rougher is
 * halved. Sections that are flat and still not clear are left to snapping. */
#include "approx/trim/mesh.h"

#include "approx/trim/roots.h"

/* Cuts nearer to an end than this share make a tree of sections deep, so a section may only come
 * from a few of them. */
#define LOPSIDED_SHARE 0.125
#define MAX_LOPSIDED 4

static gboolean
is_lopsided (double share)
{
  return MIN (share, 1 - share) < LOPSIDED_SHARE;
}

/* Gives a section its parts, as bt_section_cut() does, and returns the first. */
static int
cut (BtFlattening *self, int index, double share, int vertex)
{
  BtSection whole = *bt_section_at (self, index), parts[2];

  whole.n_lopsided += is_lopsided (share);
  bt_section_cut (self, whole, bt_chord_parameter (&whole.chord, share), vertex, parts);
  g_array_append_vals (self->sections, parts, 2);
  return bt_section_at (self, index)->parts = self->sections->len - 2;
}

/* Cuts two sections at their crossing, unless one had better be halved first. Returns the one to
 * look into next, or -1 if their curves have no plain crossing. */
static int
cut_at_crossing (BtFlattening *self, const int pair[2], double shares[2])
{
  const BtPrecision *precision = &self->mesh->precision;
  BtVec crossing;
  int vertex;

  if (!bt_chords_refine (&bt_section_at (self, pair[0])->chord,
                         &bt_section_at (self, pair[1])->chord, precision->noise,
                         BT_CLEARANCE * precision->radius, shares, &crossing))
    return -1;
  for (int i = 0; i < 2; i++)
    if (bt_section_at (self, pair[i])->n_lopsided >= MAX_LOPSIDED && is_lopsided (shares[i]))
      return pair[i];

  vertex = bt_mesh_add_vertex (self->mesh, crossing);
  for (int i = 0; i < 2; i++)
    cut (self, pair[i], shares[i], vertex);
  return pair[0];
}

/* Which of two sections to look into next, the first being the rougher; or -1 for neither. */
static int
choose_split (BtFlattening *self, int first, int second)
{
  const BtSection *a = bt_section_at (self, first), *b = bt_section_at (self, second);
  double shares[2];

  if (a->parts)
    return first;
  if (!bt_sections_are_joined (a, b) && bt_chords_cross (&a->chord, &b->chord, shares))
    {
      int split = b->parts ? second : cut_at_crossing (self, (int[]){ first, second }, shares);

      if (split >= 0)
        return split;
    }
  if (a->chord.sag > BT_FLAT_SAG * self->mesh->precision.radius)
    return first;
  return b->parts ? second : -1;
}

static gboolean
separate (BtFlattening *self, int first, int second)
{
  BtSection *a = bt_section_at (self, first), *b = bt_section_at (self, second);
  int split, other, part;

  if (!bt_flattening_may_continue (self))
    return FALSE;
  if (a->buried || b->buried || bt_sections_are_clear (self, a, b))
    return TRUE;
  if (a->chord.sag != b->chord.sag ? a->chord.sag > b->chord.sag
                                   : a->chord.length > b->chord.length)
    split = choose_split (self, first, second);
  else
    split = choose_split (self, second, first);
  if (split < 0)
    {
      a->touched = b->touched = TRUE;
      return TRUE;
    }

  other = split == first ? second : first;
  part = bt_section_at (self, split)->parts;
  if (part == 0)
    part = cut (self, split, 0.5, -1);
  return separate (self, part, other) && separate (self, part + 1, other);
}

static gboolean
separate_pairs (BtFlattening *self)
{
  for (guint i = 0; i < self->pairs->len; i += 2)
    {
      const int *pair = &g_array_index (self->pairs, int, i);

      if (bt_section_at (self, pair[0])->twin < 0 && bt_section_at (self, pair[1])->twin < 0
          && !separate (self, pair[0], pair[1]))
        return FALSE;
    }
  return TRUE;
}

/* Cuts a section at the vertices of its twin, so that the two share all their steps. */
static void
imitate (BtFlattening *self, int copy, int model, gboolean against)
{
  BtSection *original = bt_section_at (self, model), *section = bt_section_at (self, copy);
  const BtChord *chord = &section->chord;
  int model_part = original->parts, vertex, part;
  double t;

  section->touched = original->touched = TRUE;
  section->buried = original->buried;
  if (model_part == 0)
    return;
  vertex = bt_section_at (self, model_part)->to;
  t = bt_chord_project (chord, bt_mesh_vertex (self->mesh, vertex), self->mesh->precision.noise);
  part = cut (self, copy, t > chord->t0 ? (t - chord->t0) / (chord->t1 - chord->t0) : 0, vertex);
  imitate (self, part, model_part + against, against);
  imitate (self, part + 1, model_part + !against, against);
}

static void
add_steps (const BtFlattening *self, const BtSection *section)
{
  const BtTrack *track = &self->mesh->strands[section->strand].track;
  BtStep step = { .from = section->from,
                  .to = section->to,
                  .strand = section->strand,
                  .stretch = section->chord.stretch - track->stretches,
                  .t0 = section->chord.t0,
                  .t1 = section->chord.t1,
                  .touched = section->touched };

  if (section->buried)
    return;
  if (section->parts == 0)
    g_array_append_val (self->mesh->steps, step);
  else
    for (int i = 0; i < 2; i++)
      add_steps (self, bt_section_at (self, section->parts + i));
}

static gboolean
flatten (BtMesh *mesh, BtGauge *gauge, GError **error)
{
  g_autoptr (GArray) sections =
      g_array_sized_new (FALSE, FALSE, sizeof (BtSection), 4 * mesh->n_stretches);
  g_autoptr (GArray) pairs = g_array_new (FALSE, FALSE, sizeof (int));
  BtFlattening self = { mesh, gauge, sections, pairs, 0, error };
  int n_roots;

  if (!bt_find_roots (&self))
    return FALSE;
  n_roots = sections->len;
  if (!separate_pairs (&self))
    return FALSE;

  for (int i = 0; i < n_roots; i++)
    {
      const BtSection *root = bt_section_at (&self, i);

      if (root->twin >= 0)
        imitate (&self, i, root->twin,
                 bt_chords_are_opposed (&root->chord, &bt_section_at (&self, root->twin)->chord));
    }
  mesh->steps = g_array_sized_new (FALSE, FALSE, sizeof (BtStep), (sections->len + n_roots) / 2);
  for (int i = 0; i < n_roots; i++)
    add_steps (&self, bt_section_at (&self, i));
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
