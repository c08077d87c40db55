/* A bend is a part of a stretch that turns one way only. */
#pragma once

#include "approx/track.h"

typedef struct
{
  double t0, t1;
  double turn; /* the signed angle */
} BtBend;

/* Returns a new array of BtBend: a stretch that isn't exact, cut at its inflections. */
GArray *bt_stretch_bends (const BtStretch *stretch);

/* The unit direction of the stretch's source, whichever way the offset runs. */
BtVec bt_stretch_direction (const BtStretch *stretch, double t);

/* Takes off and returns the start of a bend, up to where it has made that share of its turn. */
BtBend bt_bend_take (const BtStretch *stretch, BtBend *bend, double share);

/* The bend from t0 to t1, between which there is no inflection. */
BtBend bt_bend_between (const BtStretch *stretch, double t0, double t1);

/* The u of a parameter on the stretch at that index of a track. */
double bt_track_place (const BtTrack *track, int index, double t);
