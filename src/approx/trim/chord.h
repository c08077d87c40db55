/* A chord stands for a tame interval of a stretch, with proved bounds on how far that strays. */
#pragma once

#include "approx/trim/strand.h"

typedef struct
{
  const BtStretch *stretch;
  double t0, t1;
  BtVec start, axis;
  double length;
  double sag;   /* at least the curve's distance from the chord */
  double slope; /* at least the curve's slope against the chord */
} BtChord;

/* The stretch must not run backward, unless it is a line. */
BtChord bt_chord (const BtStretch *stretch, double t0, double t1, BtVec start, BtVec end);

static inline BtVec
bt_chord_end (const BtChord *chord)
{
  return bt_vec_step (chord->start, chord->axis, chord->length);
}

static inline double
bt_chord_parameter (const BtChord *chord, double share)
{
  return chord->t0 + share * (chord->t1 - chord->t0);
}

/* TRUE only if the two curves are farther apart than the clearance. */
gboolean bt_chords_are_apart (const BtChord *a, const BtChord *b, double clearance);

/* TRUE only if two curves with a common end part there for good. `in_a_row` says that one starts
 * where the other ends. */
gboolean bt_chords_diverge (const BtChord *a, const BtChord *b, gboolean in_a_row,
                            double clearance);

/* Whether the chords cross, at an angle that lets their curves cross just once. Sets the share of
 * each that lies before the crossing. */
gboolean bt_chords_cross (const BtChord *a, const BtChord *b, double shares[2]);

/* Takes those shares to the curves' own crossing, as shares of their intervals. Returns FALSE if it
 * finds none that is farther than the clearance from the ends. */
gboolean bt_chords_refine (const BtChord *a, const BtChord *b, double noise, double clearance,
                           double shares[2], BtVec *crossing);

/* The parameter at which the curve is level with a point, measured along the chord. */
double bt_chord_project (const BtChord *chord, BtVec point, double noise);

/* Whether a range of a's parameters is the very same curve as some of b's, as on a duplicate or a
 * shared border. Chords that are flat don't count: snapping deals with them. */
gboolean bt_chords_overlap (const BtChord *a, const BtChord *b, const BtPrecision *precision,
                            double range[2]);

static inline gboolean
bt_chords_are_opposed (const BtChord *a, const BtChord *b)
{
  return bt_vec_dot (a->axis, b->axis) < 0;
}
