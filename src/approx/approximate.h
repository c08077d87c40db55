/* The one way in: paths and settings to a result within the tolerance, or an error that says why
 * not. */
#pragma once

#include "approx/context.h"
#include "approx/method.h"
#include "approx/result.h"

/* Returns a new result, which holds references to the sources' paths. context may be NULL.
 * Errors are in BT_ERROR, or G_IO_ERROR_CANCELLED.
 *
 * A raw offset by 0 with the method `cubic` converts any curve to cubics, lines and arcs, even
 * a result whose degree is over the limit for input. */
BtResult *bt_approximate (const BtSource *sources, int n_sources, const BtSettings *settings,
                          const BtContext *context, GError **error);

/* A new path about the origin, anticlockwise from the positive x axis, with sweep in (0, 2π]. */
BtPath *bt_circle_path (double radius, double sweep);
