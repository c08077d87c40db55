/* One C³ quartic B-spline for a whole arc (Bae and Ahn 2016). The paper's α is the whole angle of
 * a span; half_angle is half of it. */
#include <glib/gi18n.h>

#include "approx/circles/scheme.h"
#include "approx/theory.h"
#include "geom/bspline.h"

#define DEGREE 4

/* Equation (3.1). */
static double
quartic_error (double half_angle, int degree)
{
  double c = cos (half_angle);

  return (5 - c) * pow (bt_sag (half_angle), 3) / (8 * c * (2 + c * c));
}

/* Equations (2.1) and (2.4), turned to lie about the x axis. */
static BtElement
quartic_element (double half_angle, int degree)
{
  BtVec end = bt_vec_polar (1, half_angle);
  double r = (2 + cos (2 * half_angle)) / (end.x * (2 + end.x * end.x));
  BtVec handle = bt_vec_step (end, bt_vec_left (end), -r * end.y / 2);

  return (BtElement){ DEGREE,
                      { { end.x, -end.y }, { handle.x, -handle.y }, { r, 0 }, handle, end } };
}

/* Equation (2.5), or for one span its Bézier points. */
static void
find_de_boor_points (const BtCircleRun *circle, int m, BtVec *points)
{
  double half_angle = fabs (circle->sweep) / m / 2, first = 0.5 / m;
  BtElement element = quartic_element (half_angle, DEGREE);
  const BtVec *p = element.points;

  points[0] = bt_track_point (circle->run, 0);
  points[1] = bt_circle_place (circle, first, p[1]);
  points[2] = bt_circle_place (circle, first, m > 1 ? bt_vec_lerp (p[1], p[2], 2) : p[2]);
  for (int i = 3; i <= m; i++)
    points[i] = bt_circle_place (circle, (i - 1.5) / m,
                                 bt_vec_scale (p[2], 3 / (2 + cos (2 * half_angle))));
  if (m > 1)
    points[m + 1] = bt_circle_place (circle, 1 - first, bt_vec_lerp (p[3], p[2], 2));
  points[m + 2] = bt_circle_place (circle, 1 - first, p[3]);
  points[m + 3] = bt_track_point (circle->run, circle->run->n_stretches);
}

static gboolean
fit_circle (BtFit *fit, const BtTrack *run, GError **error)
{
  static const BtScheme scheme = { 1, FALSE, quartic_error, quartic_element };
  BtCircleRun circle = bt_circle_run (run);
  int m = bt_circle_count (&scheme, fit, &circle, error);
  g_autofree BtVec *points = g_new (BtVec, m + DEGREE);
  g_autofree double *knots = g_new (double, m + 2 * DEGREE + 1);
  g_autofree BtPiece *pieces = g_new (BtPiece, m);
  BtSegment spline = { BT_SEGMENT_BSPLINE, DEGREE, m + DEGREE, points, NULL, knots };

  if (m == 0)
    return FALSE;
  find_de_boor_points (&circle, m, points);
  for (int i = 0; i < bt_segment_n_knots (&spline); i++)
    knots[i] = CLAMP (i - DEGREE, 0, m);

  for (int i = 0; i < m; i++)
    {
      BtVec bezier[DEGREE + 1];
      BtSpan span = bt_bspline_span (&spline, DEGREE + i, bezier, NULL);

      if (!bt_fit_proceed (fit, error))
        return FALSE;
      pieces[i] = bt_circle_piece (&circle, (double) i / m, (i + 1.0) / m, &span,
                                   quartic_error (fabs (circle.sweep) / m / 2, DEGREE));
    }
  bt_fit_add_bspline (fit, &spline, pieces, m);
  return TRUE;
}

static const char *
continuity (int degree)
{
  return "C³";
}

const BtMethod bt_circle_c3_quartic = {
  .job = BT_JOB_CIRCLE,
  .name = "c3-quartic",
  .title = N_ ("C³ quartic"),
  .summary = N_ ("One very smooth quartic B-spline, with the fewest control points."),
  .citation = "Bae and Ahn 2016",
  .flags = BT_METHOD_PROVES_BOUND | BT_METHOD_FITS_ARCS,
  .order = bt_order_6,
  .continuity = continuity,
  .fit = fit_circle,
};
