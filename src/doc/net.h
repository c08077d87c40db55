/* A net is the arrays of a segment while they are being filled. They belong to an arena. */
#pragma once

#include "geom/arena.h"
#include "geom/segment.h"
#include "geom/span.h"

typedef struct
{
  int degree, n_points;
  BtVec *points;
  double *weights; /* or NULL */
  double *knots;   /* or NULL */
} BtNet;

/* Room for a segment with weights and knots if that one has them. */
BtNet bt_net_like (BtArena *arena, const BtSegment *segment, int degree, int n_points);

BtSegment bt_net_segment (const BtNet *net);

/* Views of copies in the arena. */
BtSegment bt_segment_copy (BtArena *arena, const BtSegment *segment);
BtSegment bt_segment_of_span (BtArena *arena, const BtSpan *span);

void bt_net_set (BtNet *net, int index, BtVec point, double weight);
void bt_net_copy (BtNet *net, int index, const BtSegment *from, int source);

/* These set the knots outside the curve's range: to its ends, or so that their spacing repeats. */
void bt_net_clamp_knots (BtNet *net);
void bt_net_wrap_knots (BtNet *net);

/* Repeats one period of points, from the index first on, all along the array. */
void bt_net_wrap_points (BtNet *net, int first);

/* Whether knots and points wrap round, as opposed to merely ending where they start. */
gboolean bt_spline_wraps (const BtSegment *spline);
