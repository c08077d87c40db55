/* The osculating circle, and the evolute that its centre runs along. */
#include "render/construct/constructions.h"

#define DIGITS 3

/* As multiples of the path's diagonal: the radius past which a circle is its tangent to the eye. */
#define FLATTEST 1e6

#define NORMALS 72
#define NORMAL_OPACITY 0.22

static gboolean
is_near (const BtSite *site, BtVec centre)
{
  return bt_box_distance (site->path->hull, centre)
         <= FLATTEST * bt_box_diagonal (site->path->hull);
}

static void
draw_straight (const BtPainter *painter, const BtSite *site, BtColour colour)
{
  BtVec point = bt_site_point (site);
  BtVec tangent = bt_span_tangent (bt_site_span (site), site->place.t);
  double reach = bt_box_diagonal (site->path->hull);

  bt_painter_add_line (painter, bt_vec_step (point, tangent, -reach),
                       bt_vec_step (point, tangent, reach));
  bt_painter_stroke (painter, colour, BT_LINE_THIN, BT_DASH_SOLID);
}

void
bt_osculating_circle_draw (const BtPainter *painter, const BtSite *site)
{
  BtColour colour = bt_construction_colour (painter, site, 0);
  BtVec point = bt_site_point (site);
  BtVec centre = bt_span_centre (bt_site_span (site), site->place.t);
  BtVec tangent = bt_span_tangent (bt_site_span (site), site->place.t);
  double radius = bt_vec_distance (point, centre);
  g_autofree char *length = NULL;

  if (!is_near (site, centre))
    {
      draw_straight (painter, site, colour);
      return;
    }

  bt_painter_add_circle (painter, centre, radius);
  bt_painter_stroke (painter, colour, BT_LINE_CURVE, BT_DASH_SOLID);
  bt_painter_add_line (painter, centre, point);
  bt_painter_stroke (painter, colour, BT_LINE_THIN, BT_DASH_SHORT);
  bt_painter_marker (painter, centre, BT_MARKER_CIRCLE, BT_CONSTRUCTION_DOT, colour, TRUE);
  length = bt_length_format (radius, site->document->unit, DIGITS);
  bt_painter_label (painter, bt_vec_lerp (point, centre, 0.5),
                    bt_vec_scale (bt_view_direction (tangent), BT_CONSTRUCTION_LABEL / 2), length,
                    colour);
}

static BtVec
evolute_point (const BtSpan *span, double t, gconstpointer site)
{
  BtVec centre = bt_span_centre (span, t);

  return is_near (site, centre) ? centre : bt_vec (HUGE_VAL, HUGE_VAL);
}

/* The evolute is their envelope. */
static void
add_normals (const BtPainter *painter, const BtSite *site, int first, int end)
{
  for (int i = 0; i <= NORMALS; i++)
    {
      double along = first + (double) (end - first) * i / NORMALS;
      int index = MIN ((int) along, end - 1);
      const BtSpan *span = &site->path->spans[index];
      BtVec centre = bt_span_centre (span, along - index);

      if (is_near (site, centre))
        bt_painter_add_line (painter, bt_span_point (span, along - index), centre);
    }
}

void
bt_evolute_draw (const BtPainter *painter, const BtSite *site)
{
  BtColour colour = bt_construction_colour (painter, site, 1);
  int first, end;

  bt_construction_spans (site, &first, &end);
  add_normals (painter, site, first, end);
  bt_painter_stroke (painter, bt_colour_fade (colour, NORMAL_OPACITY), BT_LINE_HAIR, BT_DASH_SOLID);
  for (int i = first; i < end; i++)
    {
      const BtSpan *span = &site->path->spans[i];

      if (bt_span_is_arc (span))
        bt_painter_marker (painter, bt_arc_centre (span), BT_MARKER_PLUS, 2 * BT_CONSTRUCTION_DOT,
                           colour, FALSE);
      else if (!bt_span_is_line (span))
        bt_construction_add_locus (painter, span, evolute_point, site);
      bt_painter_stroke (painter, colour, BT_LINE_CURVE, BT_DASH_SOLID);
    }
}
