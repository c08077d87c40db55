/* The offset as a convolution: a circle slides along the curve, and each point of the curve is
 * added to the point of the circle that has the same normal. */
#include "render/construct/constructions.h"

/* The circles that stay behind, whose envelope is the offset. */
#define TRAIL 36
#define TRAIL_OPACITY 0.2

/* As a share of the circle's radius. */
#define HALF_TANGENT 0.8

#define SWEPT_WIDTH 8.0
#define SWEPT_OPACITY 0.35

/* The unit normal on the offset's side. */
static BtVec
normal_of (const BtSpan *span, double t, gconstpointer distance)
{
  return bt_vec_scale (bt_vec_left (bt_span_tangent (span, t)),
                       copysign (1, *(const double *) distance));
}

static void
draw_tangent (const BtPainter *painter, const BtSite *site, BtVec point, BtVec radius)
{
  BtVec along = bt_vec_left (radius);

  bt_painter_add_line (painter, bt_vec_step (point, along, -HALF_TANGENT),
                       bt_vec_step (point, along, HALF_TANGENT));
  bt_painter_stroke (painter, bt_construction_colour (painter, site, 1), BT_LINE_CURVE,
                     BT_DASH_SOLID);
}

/* The circle with its normal, and the tangent where that ends. */
static void
draw_circle (const BtPainter *painter, const BtSite *site, BtVec centre, BtVec radius)
{
  BtColour colour = bt_construction_colour (painter, site, 0);
  BtVec tip = bt_vec_add (centre, radius);

  bt_painter_add_circle (painter, centre, bt_vec_length (radius));
  bt_painter_stroke (painter, colour, BT_LINE_CURVE, BT_DASH_SOLID);
  draw_tangent (painter, site, tip, radius);
  bt_construction_arrow (painter, centre, tip, painter->palette.ink);
}

void
bt_convolution_draw (const BtPainter *painter, const BtSite *site)
{
  double distance = bt_site_distance (site);
  BtVec radius =
      bt_vec_scale (normal_of (bt_site_span (site), site->place.t, &distance), fabs (distance));
  BtColour faint = bt_colour_fade (bt_construction_colour (painter, site, 0), TRAIL_OPACITY);
  int first, end;

  bt_construction_spans (site, &first, &end);
  for (int i = 0; i < TRAIL && distance != 0; i++)
    {
      double along = first + (double) (end - first) * i / TRAIL;

      if (along < site->place.span + site->place.t)
        bt_painter_add_circle (painter,
                               bt_span_point (&site->path->spans[(int) along], fmod (along, 1)),
                               fabs (distance));
      bt_painter_stroke (painter, faint, BT_LINE_HAIR, BT_DASH_SOLID);
    }
  for (int i = first; i < end; i++)
    bt_construction_offset (painter, &site->path->spans[i], distance);
  if (distance == 0)
    return;
  draw_tangent (painter, site, bt_site_point (site), radius);
  draw_circle (painter, site, bt_site_point (site), radius);
}

void
bt_convolution_draw_circle (const BtPainter *painter, const BtSite *site)
{
  double distance = bt_site_distance (site);
  BtVec origin = { 0, 0 };
  int first, end;

  bt_construction_spans (site, &first, &end);
  for (int i = first; i < end; i++)
    bt_construction_add_locus (painter, &site->path->spans[i], normal_of, &distance);
  bt_painter_stroke (painter,
                     bt_colour_fade (bt_construction_colour (painter, site, 0), SWEPT_OPACITY),
                     SWEPT_WIDTH, BT_DASH_SOLID);
  draw_circle (painter, site, origin, normal_of (bt_site_span (site), site->place.t, &distance));
  bt_painter_marker (painter, origin, BT_MARKER_CIRCLE, BT_CONSTRUCTION_DOT, painter->palette.ink,
                     TRUE);
}
