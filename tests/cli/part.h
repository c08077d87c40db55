/* A part whose offset is known by formula, to hold what other programs read against: an ellipse
 * with a round hole. Curves are arrays of Chord, short enough to pass for them. */
#pragma once

#include <glib.h>

#include "geom/vec.h"

#define PART_TOLERANCE 0.02
#define PART_CENTRE bt_vec (50, 30)
#define HOLE_RADIUS 4
#define PART_OFFSET 1.5

/* Of one arc or Bézier curve. */
#define CHORDS_PER_PIECE 256

typedef struct
{
  BtVec from, to;
} Chord;

/* Belongs to the running test. */
GArray *chords_new (void);
void chords_add (GArray *chords, BtVec from, BtVec to);

/* In CHORDS_PER_PIECE steps. */
void chords_add_line (GArray *chords, BtVec from, BtVec to);

/* Writes the offset of the part to a file, and returns the error that Batten reports. */
double export_part (const char *name, const char *options);

/* Asserts that the two-sided distance from the true offset is at most the error. */
void assert_true_offset (const GArray *chords, double error);
