/* What the two files of the sketch share. */
#pragma once

#include "doc/sketch.h"

typedef struct Outcome Outcome;

typedef struct
{
  BtSketch sketch;
  Outcome *outcome;
  GArray *segments;
  gboolean closed, changed;
  GHashTable *writable; /* the arrays that are copies in the arena */
  GHashTable *kinds;    /* from a position to a BtNodeKind */
  GHashTable *picks;    /* the positions to select; NULL while the numbering holds */
} Sketch;

/* Returns a new table whose keys are BtVec, which it doesn't own. */
GHashTable *bt_position_table_new (void);

/* Shows the edit the segments again, after their array has changed in size. */
void bt_sketch_publish (Sketch *self);

/* Moves a point of one segment, but not that of a neighbour which shares it. */
void bt_sketch_move_in_segment (Sketch *self, int segment, int index, BtVec to);
