/* Tells from the definition alone whether a point is buried: nearer to the outlines than the
 * distance of their offset, and so no part of it. */
#pragma once

#include "geom/path.h"

typedef struct BtGauge BtGauge;

/* Points into the paths. A point only counts as buried if it is so by more than the margin. */
BtGauge *bt_gauge_new (const BtPath *const *paths, int n_paths, double distance, double margin);
void bt_gauge_free (BtGauge *gauge);

double bt_gauge_distance (const BtGauge *gauge);

gboolean bt_gauge_is_buried (const BtGauge *gauge, BtVec point);

/* All points of the line from start to end are buried by at least this much beyond the margin. It
 * is a quick guess that may be far too low, above all once it is more than `enough`. It says
 * nothing unless it is positive. */
double bt_gauge_depth (BtGauge *gauge, BtVec start, BtVec end, double enough);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtGauge, bt_gauge_free)
