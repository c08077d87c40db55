/* The kinds of curve that a format can hold, and the conversion of all others. */
#pragma once

#include "approx/context.h"
#include "geom/path.h"

/* Each holds what the one before it does. */
typedef enum
{
  BT_REPERTOIRE_ARCS,     /* lines and circular arcs */
  BT_REPERTOIRE_CUBICS,   /* polynomials up to degree 3 */
  BT_REPERTOIRE_ELLIPSES, /* conics for which bt_span_ellipse() succeeds */
  BT_REPERTOIRE_ALL,
} BtRepertoire;

typedef struct
{
  double major, minor; /* radii */
  double angle;        /* of the major axis */
} BtEllipse;

/* Whether the span has no weights, or equal ones. */
gboolean bt_span_is_polynomial (const BtSpan *span);

/* Succeeds for an elliptical arc that its ends and its radii determine well: neither too thin nor
 * too near a parabola, and of at most a third of a turn. */
gboolean bt_span_ellipse (const BtSpan *span, BtEllipse *ellipse);

gboolean bt_repertoire_holds (BtRepertoire repertoire, const BtPath *path);

/* Replaces the paths in the array by ones within the repertoire, and changes only the spans that
 * are outside it. *deviation receives the measured error, which is within the tolerance. */
gboolean bt_repertoire_convert (BtRepertoire repertoire, GPtrArray *paths, double tolerance,
                                const BtContext *context, double *deviation, GError **error);
