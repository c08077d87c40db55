/* Makes and compares sections. */
#include "approx/trim/section.h"

#define TESTS_PER_CHECK 4096

/* About how many pairs take the memory of one section. */
#define PAIRS_PER_SECTION 8

BtSection
bt_section_like (const BtFlattening *self, BtSection model, double t0, double t1, int from, int to)
{
  BtVec start = bt_mesh_vertex (self->mesh, from), end = bt_mesh_vertex (self->mesh, to);

  model.chord = bt_chord (model.chord.stretch, t0, t1, start, end);
  model.from = from;
  model.to = to;
  model.parts = 0;
  model.twin = -1;
  model.buried =
      model.crowded && bt_gauge_depth (self->gauge, start, end, model.chord.sag) > model.chord.sag;
  return model;
}

void
bt_section_cut (const BtFlattening *self, BtSection whole, double t, int vertex, BtSection parts[2])
{
  if (vertex < 0)
    vertex = bt_mesh_add_vertex (self->mesh, bt_stretch_point (whole.chord.stretch, t));
  parts[0] = bt_section_like (self, whole, whole.chord.t0, t, whole.from, vertex);
  parts[1] = bt_section_like (self, whole, t, whole.chord.t1, vertex, whole.to);
}

static gboolean
are_in_a_row (const BtSection *a, const BtSection *b)
{
  return a->to == b->from || b->to == a->from;
}

gboolean
bt_sections_are_joined (const BtSection *a, const BtSection *b)
{
  return are_in_a_row (a, b) || a->from == b->from || a->to == b->to;
}

gboolean
bt_sections_are_clear (const BtFlattening *self, const BtSection *a, const BtSection *b)
{
  double clearance = BT_CLEARANCE * self->mesh->precision.radius;

  if (bt_sections_are_joined (a, b))
    return bt_chords_diverge (&a->chord, &b->chord, are_in_a_row (a, b), clearance);
  return bt_chords_are_apart (&a->chord, &b->chord, clearance);
}

gboolean
bt_flattening_may_continue (BtFlattening *self)
{
  gsize count = self->sections->len + self->pairs->len / 2 / PAIRS_PER_SECTION;

  return ++self->n_tests % TESTS_PER_CHECK != 0
         || bt_trim_may_continue (&self->mesh->precision, count, self->mesh->n_stretches,
                                  self->error);
}
