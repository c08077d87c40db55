/* Counts a scheme's elements and lays them round a circle. */
#include "approx/circles/scheme.h"

#include <float.h>
#include <glib/gi18n.h>

#include "approx/measure.h"
#include "geom/arc.h"
#include "geom/limits.h"

/* An element's angle this close to a half turn is one, up to rounding. */
#define HALF_TURN_SLOP 1e-9

/* Leaves room for the rounding of the control points, which the measured error includes. */
#define CLOSED_FORM_SHARE (1 - 1e-7)

static double
least_count (const BtScheme *scheme, double sweep)
{
  double half_turns = fabs (sweep) / G_PI;

  return fmax (1, ceil (half_turns + (scheme->takes_half_turn ? -HALF_TURN_SLOP : HALF_TURN_SLOP)));
}

double
bt_scheme_count (const BtScheme *scheme, int degree, double sweep, double tolerance)
{
  double enough = least_count (scheme, sweep), too_few = enough - 1;

  while (enough <= BT_MAX_PIECES && scheme->error (fabs (sweep) / enough / 2, degree) > tolerance)
    {
      too_few = enough;
      enough *= 2;
    }
  while (enough - too_few > 1)
    {
      double middle = floor ((enough + too_few) / 2);

      *(scheme->error (fabs (sweep) / middle / 2, degree) > tolerance ? &too_few : &enough) =
          middle;
    }
  return enough;
}

static double
sweep_of (const BtStretch *stretch)
{
  return bt_arc_sweep (&stretch->span) * (stretch->t1 - stretch->t0);
}

BtCircleRun
bt_circle_run (const BtTrack *run)
{
  const BtSpan *first = &run->stretches[0].span;
  BtCircleRun circle = { run, bt_arc_centre (first), { 0 }, bt_arc_radius (first), 0 };

  circle.arm = bt_vec_sub (bt_track_point (run, 0), circle.centre);
  for (int i = 0; i < run->n_stretches; i++)
    circle.sweep += sweep_of (&run->stretches[i]);
  return circle;
}

int
bt_circle_count (const BtScheme *scheme, BtFit *fit, const BtCircleRun *circle, GError **error)
{
  int least = scheme->n_parts * (int) least_count (scheme, circle->sweep);
  double degrees = fabs (circle->sweep) * 180 / G_PI, count;

  if (fit->pieces == 0)
    {
      double rounding = 8 * DBL_EPSILON * (circle->radius + bt_vec_length (circle->centre));

      count =
          bt_scheme_count (scheme, fit->degree, circle->sweep,
                           fmax (CLOSED_FORM_SHARE * fit->tolerance - rounding, fit->tolerance / 2)
                               / circle->radius);
      return bt_fit_has_room (fit, count * scheme->n_parts, error) ? (int) count : 0;
    }
  if (fit->pieces >= least && fit->pieces % scheme->n_parts == 0)
    return fit->pieces / scheme->n_parts;
  if (scheme->n_parts == 2)
    bt_fail (
        error, BT_ERROR_SETTING,
        _ ("For an arc of %g° this method needs an even number of pieces from %d to %d, not %d"),
        degrees, least, BT_MAX_PIECES, fit->pieces);
  else
    bt_fail (error, BT_ERROR_SETTING,
             _ ("For an arc of %g° this method needs from %d to %d pieces, not %d"), degrees, least,
             BT_MAX_PIECES, fit->pieces);
  return 0;
}

BtVec
bt_circle_place (const BtCircleRun *circle, double share, BtVec point)
{
  BtVec axis = bt_vec_rotate (circle->arm, bt_vec_polar (1, share * circle->sweep));

  point.y = circle->sweep < 0 ? -point.y : point.y;
  return bt_vec_add (circle->centre, bt_vec_rotate (point, axis));
}

static double
u_at (const BtCircleRun *circle, double share)
{
  const BtTrack *run = circle->run;
  double left = share * fabs (circle->sweep);

  for (int i = 0; share < 1 && i < run->n_stretches; i++)
    {
      double sweep = fabs (sweep_of (&run->stretches[i]));

      if (left < sweep)
        return i + left / sweep;
      left -= sweep;
    }
  return run->n_stretches;
}

BtPiece
bt_circle_piece (const BtCircleRun *circle, double from, double to, const BtSpan *span,
                 double unit_error)
{
  BtPiece piece = bt_measure (circle->run, u_at (circle, from), u_at (circle, to), span);

  piece.bound = fmax (circle->radius * unit_error, piece.error);
  return piece;
}

gboolean
bt_circle_fit (const BtScheme *scheme, BtFit *fit, const BtTrack *run, GError **error)
{
  BtCircleRun circle = bt_circle_run (run);
  int count = bt_circle_count (scheme, fit, &circle, error), n_spans = count * scheme->n_parts;
  double half_angle = fabs (circle.sweep) / MAX (count, 1) / 2;
  BtElement element = scheme->element (half_angle, fit->degree);
  double unit_error = scheme->error (half_angle, fit->degree);
  double weights[] = { 1, element.middle_weight, 1 };
  BtVec points[BT_MAX_ELEMENT_DEGREE + 1], joint = bt_track_point (run, 0);
  BtSpan span = { element.degree, points, element.middle_weight > 0 ? weights : NULL };

  for (int i = 0; i < n_spans; i++)
    {
      int index = i / scheme->n_parts, part = i % scheme->n_parts;
      BtPiece piece;

      if (!bt_fit_proceed (fit, error))
        return FALSE;
      points[0] = joint;
      for (int k = 1; k <= span.degree; k++)
        points[k] = bt_circle_place (&circle, (index + 0.5) / count,
                                     element.points[part * span.degree + k]);
      if (i == n_spans - 1)
        points[span.degree] = bt_track_point (run, run->n_stretches);
      joint = points[span.degree];
      piece =
          bt_circle_piece (&circle, (double) i / n_spans, (i + 1.0) / n_spans, &span, unit_error);
      bt_fit_add (fit, &span, &piece);
    }
  return count > 0;
}
