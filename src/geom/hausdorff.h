/* The two-sided Hausdorff distance, found by maximising. */
#pragma once

#include "geom/path.h"

/* The greatest distance from a point of either set of paths to the other set, to within
 * precision > 0 and never below the true value by more than that. */
double bt_hausdorff (BtPath *const *a, int n_a, BtPath *const *b, int n_b, double precision);
