/* The geometry of the sliding point. */
#include "render/construct/site.h"

#include "approx/method.h"
#include "geom/bspline.h"

/* Without an offset, the distance is this share of the path's diagonal. */
#define SUITABLE_DISTANCE 0.1

BtSite
bt_site (const BtDocument *document, const BtShape *shape, int path)
{
  int n_spans = shape->paths[path]->n_spans;
  double along = document->overlays.parameter * n_spans;
  int span = MIN ((int) along, n_spans - 1);

  return (BtSite){ document, shape, shape->paths[path], { span, along - span } };
}

double
bt_site_parameter (const BtPath *path, BtPlace place)
{
  return (place.span + place.t) / path->n_spans;
}

int
bt_sites_find (const BtDocument *document, const BtSelection *selection, BtSite sites[BT_MAX_SITES])
{
  int n_selected = selection ? selection->n_shapes : 0;
  int n_shapes = n_selected > 0 ? n_selected : document->n_shapes;
  int count = 0;

  for (int i = 0; i < n_shapes && count < BT_MAX_SITES; i++)
    {
      const BtShape *shape =
          n_selected > 0 ? bt_document_shape (document, selection->shapes[i]) : document->shapes[i];

      for (int j = 0; shape && !shape->hidden && j < shape->n_paths && count < BT_MAX_SITES; j++)
        sites[count++] = bt_site (document, shape, j);
    }
  return count;
}

static const BtSettings *
offset_of (const BtDocument *document, BtId shape)
{
  for (int i = 0; i < document->n_analyses; i++)
    {
      const BtAnalysis *analysis = document->analyses[i];

      for (int j = 0; j < analysis->n_shapes; j++)
        if (analysis->shapes[j] == shape && analysis->settings.method->job == BT_JOB_OFFSET)
          return &analysis->settings;
    }
  return NULL;
}

/* Outward from a hole is into it. */
static gboolean
is_outward_left (const BtSite *site)
{
  gboolean left = bt_path_area (site->path) < 0;
  BtVec start = bt_path_start (site->path);

  for (int i = 0; i < site->shape->n_paths; i++)
    {
      const BtPath *other = site->shape->paths[i];

      if (other != site->path && other->closed && bt_box_contains (other->hull, start)
          && bt_path_winding (other, start) != 0)
        left = !left;
    }
  return left;
}

double
bt_site_distance (const BtSite *site)
{
  const BtSettings *offset = offset_of (site->document, site->shape->id);
  double distance =
      offset ? offset->distance : SUITABLE_DISTANCE * bt_box_diagonal (site->path->hull);

  return !site->path->closed || is_outward_left (site) ? distance : -distance;
}

BtVec
bt_span_beside (const BtSpan *span, double t, double distance)
{
  return bt_vec_step (bt_span_point (span, t), bt_vec_left (bt_span_tangent (span, t)), distance);
}

BtVec
bt_span_centre (const BtSpan *span, double t)
{
  double curvature = bt_span_curvature (span, t);

  return curvature != 0 ? bt_span_beside (span, t, 1 / curvature) : bt_vec (HUGE_VAL, HUGE_VAL);
}

static void
view_bezier (const BtSpan *span, double t, BtSiteSpline *out)
{
  for (int i = 0; i < 2 * (span->degree + 1); i++)
    out->knots[i] = i > span->degree;
  out->spline = (BtSegment){ BT_SEGMENT_BEZIER, span->degree,  span->degree + 1,
                             span->points,      span->weights, out->knots };
  out->interval = span->degree;
  out->u = t;
}

static void
view_arc (const BtSpan *arc, double t, BtSiteSpline *out)
{
  BtConic conics[BT_MAX_ARC_CONICS];
  int count = bt_arc_to_conics (arc, conics);
  BtSpan conic = { 2, out->conic.points, out->conic.weights };

  out->conic = conics[MIN ((int) (t * count), count - 1)];
  view_bezier (&conic, bt_span_nearest (&conic, bt_span_point (arc, t), NULL), out);
}

/* Each interval that isn't empty is a span. */
static void
view_bspline (const BtSegment *spline, int span, double t, BtSiteSpline *out)
{
  const double *knots = spline->knots;
  int i = spline->degree;

  while (knots[i] == knots[i + 1] || span-- > 0)
    i++;
  out->spline = *spline;
  out->interval = i;
  out->u = (1 - t) * knots[i] + t * knots[i + 1];
}

void
bt_site_spline (const BtSite *site, BtSiteSpline *spline)
{
  int index = bt_path_segment_of_span (site->path, site->place.span);
  const BtSegment *segment = &site->path->segments[index];
  const BtSpan *span = bt_site_span (site);

  if (segment->kind == BT_SEGMENT_BSPLINE)
    view_bspline (segment, site->place.span - site->path->first_span[index], site->place.t, spline);
  else if (bt_span_is_arc (span))
    view_arc (span, site->place.t, spline);
  else
    view_bezier (span, site->place.t, spline);
}

void
bt_ladder_build (const BtSiteSpline *spline, BtLadder *ladder)
{
  const BtSegment *segment = &spline->spline;
  int degree = segment->degree;
  int first = spline->interval - degree;
  double weights[BT_MAX_INPUT_DEGREE + 1] = { 0 };

  ladder->degree = degree;
  for (int i = 0; i <= degree; i++)
    {
      ladder->rounds[0][i] = segment->points[first + i];
      weights[i] = segment->weights ? segment->weights[first + i] : 1;
    }
  for (int round = 1; round <= degree; round++)
    for (int i = 0; i + round <= degree; i++)
      {
        const BtVec *before = ladder->rounds[round - 1];
        double low = segment->knots[first + i + round];
        double high = segment->knots[spline->interval + i + 1];
        double ratio = (spline->u - low) / (high - low);

        weights[i] = (1 - ratio) * weights[i] + ratio * weights[i + 1];
        ladder->rounds[round][i] =
            bt_vec_lerp (before[i], before[i + 1], ratio * weights[i + 1] / weights[i]);
      }
}

void
bt_rational_basis (const BtSegment *spline, int interval, double u, double *shares)
{
  double sum = 0;

  bt_bspline_basis (spline, interval, u, shares);
  if (!spline->weights)
    return;
  for (int i = 0; i <= spline->degree; i++)
    {
      shares[i] *= spline->weights[interval - spline->degree + i];
      sum += shares[i];
    }
  for (int i = 0; i <= spline->degree; i++)
    shares[i] /= sum;
}
