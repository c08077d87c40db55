/* A tangent-continuous quadratic spline for a run's source, with the longest pieces within the
 * bound. The quads method puts it out as it is, and the parabola method offsets it. */
#pragma once

#include "approx/fit.h"
#include "approx/quads/quadratic.h"

/* Turns a quadratic into the piece to add, as a view of memory in `data`. Returns FALSE if it
 * can't. */
typedef gboolean (*BtQuadraticOutput) (const BtQuadratic *quadratic, const BtStretch *stretch,
                                       double t0, double t1, BtSpan *span, gpointer data);

gboolean bt_quadratic_spline (BtFit *fit, const BtTrack *run, BtQuadraticOutput output,
                              gpointer data, GError **error);
