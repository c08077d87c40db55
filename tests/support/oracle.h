/* Brute-force geometry that shares no code with the approx layer, to check results against. */
#pragma once

#include "geom/path.h"

/* The Hausdorff distance, to within 2 · precision, between a path and the raw left offset of an
 * open source. As any arc round a corner or a cusp of the source is a valid bridge, the path may
 * use the whole circle there but needn't. */
double bt_oracle_error (const BtPath *source, double distance, const BtPath *path,
                        double precision);

/* De Casteljau's scheme, or for an arc the circle, in long doubles. velocity may be NULL. */
BtVec bt_oracle_point (const BtSpan *span, double t, BtVec *velocity);
