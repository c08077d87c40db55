/* The signed error and the curvature along a result, for whiskers and plots. */
#pragma once

#include "approx/result.h"

/* A place on the true curve, and the nearest point of the piece that stands for it. */
typedef struct
{
  double length; /* along the true curve from its start; only set in a profile */
  int piece;
  double u; /* on the track */
  double t; /* on the piece's span */

  BtVec point, tangent; /* of the true curve */
  BtVec result_point;
  double error; /* their distance, positive where the result lies to the left */

  double curvature; /* of the true curve; infinite at a cusp */
  double result_curvature;
} BtSample;

/* Samples in order of length. Each piece has one at either end, so a joint has two of the same
 * length, and one at its worst place. A profile belongs to the caller and refers to nothing. */
typedef struct
{
  int n_samples;
  BtSample *samples;
  double length;
} BtProfile;

/* The sample of a piece at u, which is between its u0 and u1. */
BtSample bt_sample_at (const BtResultPath *path, int piece, double u);

/* The sample at which the result's error is reached. The result must have paths. */
BtSample bt_sample_worst (const BtResult *result);

/* About `wanted` samples, shared out between the pieces, and more if each is to have its three.
 * A sample takes a microsecond or two, so profile long paths off the main thread. */
BtProfile *bt_profile_new (const BtResultPath *path, int wanted);
void bt_profile_free (BtProfile *profile);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtProfile, bt_profile_free)
