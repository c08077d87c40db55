/* Which faces of a graph of raw offsets belong to the offset region. */
#pragma once

#include "approx/trim/graph.h"

typedef struct
{
  gboolean shrinking; /* what is swept is taken from the region, not added to it */
  BtGauge *gauge;     /* the caller's; only needed for a pruned mesh */
} BtSwept;

/* A BtFill that takes a BtSwept. The strands have one key. */
void bt_fill_swept (BtGraph *graph, gconstpointer swept);
