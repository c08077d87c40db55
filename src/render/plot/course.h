/* A course is paths laid end to end and sampled along their length: the x axis of the error and
 * curvature plots. It turns a length into a place on a path, and back.
 *
 * It is immutable and reference-counted, and safe to share between threads. Its fields are for
 * reading, and it keeps its paths alive. Making one takes a few microseconds a station. */
#pragma once

#include "doc/selection.h"
#include "engine/results.h"
#include "render/plot/survey.h"

typedef struct
{
  BtSurvey *survey;
  double start, length; /* on the course */
  BtId shape;           /* that the path is of, or comes from */
  int path;             /* its index in the shape, or as bt_outcome_path() counts */
} BtLeg;

typedef struct
{
  BtId analysis; /* or 0 for a course of shapes */
  GArray *legs;  /* of BtLeg, in order */
  double length;
  gboolean partial; /* the selection has left some paths out */
} BtCourse;

/* If the selection has any of the shapes, only those are taken. The selection may be NULL, and so
 * may the previous course, whose surveys are used again. */
BtCourse *bt_course_of_outcome (const BtOutcome *outcome, const BtSelection *selection,
                                const BtCourse *previous);
BtCourse *bt_course_of_shapes (BtShape *const *shapes, int n_shapes, const BtSelection *selection,
                               const BtCourse *previous);

/* The paths of another method's result, each laid on the leg that has the same true curve. */
BtCourse *bt_course_alongside (const BtCourse *course, BtResult *result);

void bt_course_unref (BtCourse *course);

static inline const BtLeg *
bt_course_leg (const BtCourse *course, int index)
{
  return &g_array_index (course->legs, BtLeg, index);
}

/* Where on its course a station of the leg is. */
double bt_leg_length_at (const BtLeg *leg, const BtStation *station);

/* The leg at that length, borrowed, and the place on its path; NULL outside the course. */
const BtLeg *bt_course_locate (const BtCourse *course, double length, BtPlace *place);

/* The length at a place on a path, which is of the shape, or with 0 of the course's analysis.
 * NAN if the course doesn't have it. */
double bt_course_length_at (const BtCourse *course, BtId shape, int path, BtPlace place);

/* The length at which the legs of a shape, or all for 0, come nearest to a point; or NAN. */
double bt_course_length_near (const BtCourse *course, BtId shape, BtVec point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtCourse, bt_course_unref)
