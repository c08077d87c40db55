/* The error and the curvature of one path, sampled along its length.
 *
 * A survey is immutable and reference-counted, and safe to share between threads. Its fields are
 * for reading, and it keeps its path and its result alive. */
#pragma once

#include "approx/result.h"

/* A sample of a path. On a shape, the true curve and the result are the same. */
typedef struct
{
  double length;    /* along the true curve, from the start of the path */
  BtPlace place;    /* on the path */
  double u;         /* on the track of a result */
  BtVec point;      /* of the true curve */
  double error;     /* positive where the result lies to the left */
  double curvature; /* of the true curve; not finite where it has none worth showing */
  double result_curvature;
} BtStation;

/* The stations of one path, which later courses share for as long as the path is the same. */
typedef struct
{
  BtPath *path;
  BtResult *result;              /* NULL for a shape's path */
  const BtResultPath *in_result; /* likewise */
  int wanted;                    /* about how many stations were asked for */
  int n_stations;
  BtStation *stations; /* in order, with two at each joint */
  double length;
} BtSurvey;

/* Returns a new survey of a shape's path, or of one that is `in_result` of a result. */
BtSurvey *bt_survey_new (BtPath *path, BtResult *result, const BtResultPath *in_result, int wanted);
BtSurvey *bt_survey_ref (BtSurvey *survey);
void bt_survey_unref (BtSurvey *survey);

/* A new station between two neighbours of a survey, that share of the way by their parameter. */
BtStation bt_survey_between (const BtSurvey *survey, int first, double share);
