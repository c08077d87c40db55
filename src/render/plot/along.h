/* The plots against arc length. Their lengths are in the document's unit. */
#pragma once

#include "render/plot/course.h"
#include "render/plot/topic.h"

/* The part of a course that is being looked at closely, in millimetres, and gets more samples.
 * All zero for none. */
typedef struct
{
  double from, to;
} BtCloseUp;

/* The signed error in the tolerance band, for a course of the topic's outcome. */
BtPlot *bt_error_plot_new (const BtTopic *topic, const BtCourse *course, BtCloseUp close_up);

/* The curvature of the true curve and of the result, or, for a course of shapes, theirs. */
BtPlot *bt_curvature_plot_new (const BtTopic *topic, const BtCourse *course, BtCloseUp close_up);
