/* Checks a trimmed offset against its definition, by a way of its own: the distance from the
 * outlines' spans. */
#pragma once

#include "approx/trim/boundary.h"

typedef struct BtGauge BtGauge;

/* Points into the outlines' spans. */
BtGauge *bt_gauge_new (const BtOutline *outlines, int n_outlines);
void bt_gauge_free (BtGauge *gauge);

/* Whether any outline comes nearer to the point than the distance. */
gboolean bt_gauge_is_near (const BtGauge *gauge, BtVec point, double distance);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtGauge, bt_gauge_free)
