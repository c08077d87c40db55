/* Offsets as the convolution of the source with a linear-normal approximant of the circle. */
#pragma once

#include "approx/circles/scheme.h"

/* An offset method's fit(), for a scheme with linear normals. */
gboolean bt_convolution_fit (const BtScheme *scheme, BtFit *fit, const BtTrack *run,
                             GError **error);
