/* The speed δ of a site's span against its polynomial fit δ̃, as the `jacobi` offset makes it.
 * A plain value that may point into itself, so it can't be copied. */
#pragma once

#include "approx/heading.h"
#include "approx/offsets/speed.h"
#include "render/construct/site.h"

typedef struct
{
  BtSpan span;    /* the site's, or its part between cusps */
  BtSpan heading; /* whose length is δ */
  BtSpeedFit fit;
  double t; /* of the site on that span */

  BtVec points[BT_MAX_INPUT_DEGREE + 1], directions[BT_MAX_HEADING];
  double weights[BT_MAX_INPUT_DEGREE + 1];
} BtSpeedStudy;

/* With the degree of the document's overlays. FALSE where the span is a point. */
gboolean bt_speed_study_init (BtSpeedStudy *study, const BtSite *site);

double bt_speed_study_true (const BtSpeedStudy *study, double t);
double bt_speed_study_fitted (const BtSpeedStudy *study, double t);

/* The greatest |1 - δ/δ̃|, which is the offset's error over its distance. Infinite if δ̃ vanishes. */
double bt_speed_study_error (const BtSpeedStudy *study);
