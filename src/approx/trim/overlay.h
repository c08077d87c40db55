/* Lays strands over one another, and finds the parts of them that bound a region. */
#pragma once

#include "approx/trim/graph.h"

/* A range of one stretch. */
typedef struct
{
  const BtStrand *strand;
  int index;
  double t0, t1;    /* ascending */
  gboolean against; /* is travelled from t1 to t0 */
} BtLoopPart;

/* Parts in a closed row. */
typedef struct
{
  BtLoopPart *parts; /* the overlay's; the caller may reorder them */
  int n_parts;
  gboolean whole; /* all the stretches of one strand, uncut */
  double slack;   /* from snapping, not counting the gaps between the parts */
} BtLoop;

typedef struct
{
  GArray *parts; /* of BtLoopPart, loop by loop */
  GArray *loops; /* of BtLoop, each with the region on its left */
} BtStrandOverlay;

/* Sets `filled` on the faces that belong to the region. */
typedef void (*BtFill) (BtGraph *graph, gconstpointer data);

/* Returns a new overlay, which points into the strands. With a gauge, which may be NULL, the fill
 * must also take the graph of a pruned mesh. */
BtStrandOverlay *bt_strand_overlay_new (const BtStrand *strands, int n_strands, BtFill fill,
                                        gconstpointer data, const BtPrecision *precision,
                                        BtGauge *gauge, GError **error);
void bt_strand_overlay_free (BtStrandOverlay *overlay);

static inline const BtStretch *
bt_loop_part_stretch (const BtLoopPart *part)
{
  return &part->strand->track.stretches[part->index];
}

static inline BtVec
bt_loop_part_start (const BtLoopPart *part)
{
  return bt_stretch_point (bt_loop_part_stretch (part), part->against ? part->t1 : part->t0);
}

static inline BtVec
bt_loop_part_end (const BtLoopPart *part)
{
  return bt_stretch_point (bt_loop_part_stretch (part), part->against ? part->t0 : part->t1);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtStrandOverlay, bt_strand_overlay_free)
