/* Fits a batch of tracks on one thread: cuts them into runs for the method, passes lines and arcs
 * through, and welds the pieces into paths. Private to the approx layer. */
#pragma once

#include "approx/fit.h"
#include "geom/arena.h"

/* What all batches of one result share. */
typedef struct
{
  const BtMethod *method;
  BtFit fit;          /* with the whole tolerance */
  gboolean own_start; /* a closed path may start elsewhere, to fit across its old start */
  int n_pieces;       /* so far; atomic */
} BtTask;

typedef struct
{
  const BtTrack *tracks;
  int n_tracks;
  int first_index;     /* of the first track among all of the result */
  BtResultPath *paths; /* filled in, one for each track */
  GArray *marks;       /* BtMark */
  BtArena *arena;      /* holds the pieces */
  GError *error;
} BtBatch;

void bt_batch_fit (BtBatch *batch, BtTask *task);

/* Fails if a result may not have that many. */
gboolean bt_check_pieces (double n_pieces, GError **error);
