/* A heading is a polynomial vector that points along a curve. Cutting it into tame intervals
 * shows where the curve turns or slows abruptly, and where it stops. */
#pragma once

#include "geom/limits.h"
#include "geom/span.h"

/* The most coefficients of a heading: that of a rational curve of the highest input degree. */
#define BT_MAX_HEADING (2 * BT_MAX_INPUT_DEGREE - 1)

/* A heading and the weights of its curve over [t0, t1], in the Bernstein basis of that interval. */
typedef struct
{
  double t0, t1;
  int degree;
  const double *x, *y;
  int weight_degree;
  const double *weights; /* NULL for a polynomial curve */

  /* The heading's size if nothing cancelled in it, or NULL. Where the heading is a tiny share of
   * this, the curve stands still. */
  const double *magnitude;
} BtHeading;

/* The interval is only valid during the call. */
typedef void (*BtHeadingVisit) (const BtHeading *interval, gboolean still, gpointer data);

/* Visits, in order, the intervals of [t0, t1] that are tame, as bt_stretch_stops() defines it, or
 * still. Only with `find_still` can the heading have zeros. */
void bt_heading_cut (const BtSpan *heading, const BtSpan *span, double t0, double t1,
                     gboolean find_still, BtHeadingVisit visit, gpointer data);
