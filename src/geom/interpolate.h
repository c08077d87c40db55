/* The C² cubic B-spline through given points. */
#pragma once

#include "geom/path.h"

/* Returns a new path of one B-spline on chord-length knots, or NULL for fewer than two distinct
 * points. Repeated points count once. A closed one is periodic. An open one takes the end
 * derivatives by chord length (so, unit vectors as a rule) where they aren't NULL, and else has
 * no second derivative there. */
BtPath *bt_interpolate (const BtVec *points, int n_points, gboolean closed,
                        const BtVec *start_tangent, const BtVec *end_tangent);
