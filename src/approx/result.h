/* A result is immutable and reference-counted, and safe to share between threads. Its fields are
 * for reading, and all that they point to lives as long as it does. */
#pragma once

#include "approx/settings.h"
#include "approx/track.h"

/* What one span of a result stands for, and how well. */
typedef struct
{
  double u0, u1; /* the part of the track */
  double error;  /* the measured two-sided Hausdorff distance from that part */
  double worst;  /* the u at which it is reached */
  double bound;  /* proved, at least the error; NAN if the method has none */
} BtPiece;

typedef struct
{
  BtPath *path;
  int source;            /* the index of the input path that it came from */
  int pass;              /* of an offset, from 0 */
  BtTrack track;         /* the true curve */
  const BtPiece *pieces; /* one for each span of the path */
} BtResultPath;

/* Why a method split the curve at a place, or a point of its construction. */
typedef enum
{
  BT_MARK_INFLECTION,
  BT_MARK_CUSP,
  BT_MARK_TOLERANCE,
  BT_MARK_VERTEX,     /* of an inscribed polygon, in order */
  BT_MARK_RUN_VERTEX, /* a vertex at which one run of equal angles ends and the next begins */
} BtMarkKind;

typedef struct
{
  BtMarkKind kind;
  BtVec point;
  int path; /* the index of the result path */
} BtMark;

typedef struct
{
  BtSettings settings;
  int n_paths; /* 0 where an offset leaves nothing */
  const BtResultPath *paths;
  int n_marks;
  const BtMark *marks;
  int n_discarded; /* what trimming cut away, if the context asked for it */
  const BtTrack *discarded;

  double error;
  double bound;                /* NAN if the method has none */
  int worst_path, worst_piece; /* where the error is reached; -1 without paths */
  int pieces;
  int control_points;
  double seconds;
  BtBox hull;
} BtResult;

BtResult *bt_result_ref (BtResult *result);
void bt_result_unref (BtResult *result);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtResult, bt_result_unref)
