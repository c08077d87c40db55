/* The sections into which a mesh's strands are cut while it is being made. Each root is at most a
 * tame interval, and the top of a binary tree. */
#pragma once

#include "approx/trim/chord.h"
#include "approx/trim/mesh.h"

/* In radii. Curves that coincide must give chords within one radius of each other. */
#define BT_FLAT_SAG 0.4

/* In radii: what counts as clear leaves room for snapping to move both sides. */
#define BT_CLEARANCE 4

typedef struct
{
  BtChord chord;
  int from, to;
  int strand;
  int parts;         /* the first of the two that it is cut into, or 0 */
  int twin;          /* an earlier root along the very same curve, which stands for both; or -1 */
  guint8 n_lopsided; /* how many of the cuts that made it were near an end */
  guint8 touched;
  guint8 crowded; /* so it is worth asking the gauge about */
  guint8 buried;
} BtSection;

/* All pointers are borrowed. */
typedef struct
{
  BtMesh *mesh;
  BtGauge *gauge;   /* or NULL */
  GArray *sections; /* of BtSection, the roots first and in the strands' order */
  GArray *pairs;    /* of int, two by two: the roots that aren't clear of each other */
  guint n_tests;
  GError **error;
} BtFlattening;

static inline BtSection *
bt_section_at (const BtFlattening *self, int index)
{
  return &g_array_index (self->sections, BtSection, index);
}

/* A section like the model, of another range and between two vertices. */
BtSection bt_section_like (const BtFlattening *self, BtSection model, double t0, double t1,
                           int from, int to);

/* Cuts a section at a parameter and a vertex, or at a new vertex if that is -1. */
void bt_section_cut (const BtFlattening *self, BtSection whole, double t, int vertex,
                     BtSection parts[2]);

gboolean bt_sections_are_joined (const BtSection *a, const BtSection *b);

/* TRUE only if their curves keep the clearance, apart from an end that they share. */
gboolean bt_sections_are_clear (const BtFlattening *self, const BtSection *a, const BtSection *b);

/* To be called for each small piece of work. Fails as bt_trim_may_continue() does. */
gboolean bt_flattening_may_continue (BtFlattening *self);
