/* Curves for tests and benchmarks. Every function returns a new path or result. */
#pragma once

#include "approx/approximate.h"

/* The kinds of input that trouble offsets. */
typedef enum
{
  BT_KIND_CUBIC,
  BT_KIND_GRID,      /* control points on a 4 × 4 grid: cusps, repeats and collinear points */
  BT_KIND_RETRACTED, /* one or both handles */
  BT_KIND_NEAR_CUSP,
  BT_KIND_WEIGHTS, /* from 0.001 to 1000 */
  BT_KIND_HIGH_DEGREE,
  BT_KIND_BSPLINE, /* uneven and repeated knots, at times rational */
  BT_KIND_MIXED,   /* lines, arcs and cubics with corners */
  BT_N_KINDS,
} BtKind;

/* An open path in the square from 0 to 100. */
BtPath *bt_test_random_path (GRand *random, BtKind kind);

/* A rotation, with at times a mirror, a scale from 1e-6 to 1e6 and a move far from the origin. */
BtAffine bt_test_random_similarity (GRand *random);

BtPath *bt_test_bezier (const BtVec *points, const double *weights, int n_points);

#define BT_TEST_BEZIER(...)                                                                        \
  bt_test_bezier ((BtVec[]){ __VA_ARGS__ }, NULL,                                                  \
                  sizeof ((BtVec[]){ __VA_ARGS__ }) / sizeof (BtVec))

/* Raw, for an offset. */
BtSettings bt_test_settings (BtJob job, const char *method, double tolerance);

/* Asserts that it succeeds. */
BtResult *bt_test_approximate (BtPath *path, const BtSettings *settings);
