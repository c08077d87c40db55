/* Where constructions are made, and their geometry. Nothing here draws.
 * All are plain values that borrow from the document. */
#pragma once

#include "doc/selection.h"
#include "geom/arc.h"
#include "geom/limits.h"

/* Constructions are drawn on the main thread, and more would be a tangle anyway. */
#define BT_MAX_SITES 16

/* The sliding point of one path. */
typedef struct
{
  const BtDocument *document;
  const BtShape *shape;
  const BtPath *path;
  BtPlace place;
} BtSite;

/* At the document's parameter, of which every span has an equal share. */
BtSite bt_site (const BtDocument *document, const BtShape *shape, int path);

/* The parameter that puts a path's sliding point at the place. */
double bt_site_parameter (const BtPath *path, BtPlace place);

/* Finds those of the selected shapes, or of all if none is selected; hidden ones have none.
 * The selection may be NULL. Returns their count. */
int bt_sites_find (const BtDocument *document, const BtSelection *selection,
                   BtSite sites[BT_MAX_SITES]);

static inline const BtSpan *
bt_site_span (const BtSite *site)
{
  return &site->path->spans[site->place.span];
}
static inline BtVec
bt_site_point (const BtSite *site)
{
  return bt_span_point (bt_site_span (site), site->place.t);
}

/* Positive to the left: the distance of the shape's first offset, or else one that suits
 * the path. */
double bt_site_distance (const BtSite *site);

/* The point at that distance to the left of a span. */
BtVec bt_span_beside (const BtSpan *span, double t, double distance);

/* The centre of the osculating circle. Not finite where the span is straight. */
BtVec bt_span_centre (const BtSpan *span, double t);

/* A site's segment as a B-spline: a Bézier curve is one with no inner knots, and an arc is the
 * rational quadratic of the site's quarter. It may point into itself, so it can't be copied. */
typedef struct
{
  BtSegment spline;
  int interval;
  double u;

  BtConic conic;
  double knots[2 * (BT_MAX_INPUT_DEGREE + 1)];
} BtSiteSpline;

void bt_site_spline (const BtSite *site, BtSiteSpline *spline);

/* De Boor's construction, which is de Casteljau's on a Bézier curve. Round r has degree + 1 - r
 * points: the first are control points, and the last is on the curve. */
typedef struct
{
  int degree;
  BtVec rounds[BT_MAX_INPUT_DEGREE + 1][BT_MAX_INPUT_DEGREE + 1];
} BtLadder;

void bt_ladder_build (const BtSiteSpline *spline, BtLadder *ladder);

/* bt_bspline_basis() with the weights taken in: the share of each control point in the curve's. */
void bt_rational_basis (const BtSegment *spline, int interval, double u, double *shares);
