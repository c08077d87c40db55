/* A run ends at a corner, at what the method passes through, and where a circle changes. */
#include "approx/runs.h"

#include <float.h>

#include "geom/arc.h"

/* Two arcs whose circles part by less than this share of the tolerance are one. */
#define SAME_CIRCLE_SHARE 1e-6

gboolean
bt_method_fits (const BtMethod *method, const BtStretch *stretch)
{
  if (bt_span_is_arc (&stretch->span))
    return (method->flags & BT_METHOD_FITS_ARCS) != 0;
  return !bt_stretch_is_exact (stretch) && method->job != BT_JOB_CIRCLE;
}

static gboolean
share_circle (const BtSpan *a, const BtSpan *b, double tolerance)
{
  double apart = bt_vec_distance (bt_arc_centre (a), bt_arc_centre (b))
                 + fabs (bt_arc_radius (a) - bt_arc_radius (b));

  return apart
         <= fmax (SAME_CIRCLE_SHARE * tolerance, 16 * DBL_EPSILON * bt_vec_length (a->points[0]));
}

gboolean
bt_starts_run (const BtMethod *method, const BtTrack *track, int index, double tolerance)
{
  const BtStretch *stretch = &track->stretches[index];
  const BtStretch *before = &track->stretches[bt_wrap (index - 1, track->n_stretches)];

  if (!bt_method_fits (method, stretch) || !bt_method_fits (method, before))
    return TRUE;
  if (stretch->joint != BT_JOINT_SMOOTH)
    return stretch->joint == BT_JOINT_CORNER || !(method->flags & BT_METHOD_CROSSES_CUSPS);
  return method->job == BT_JOB_CIRCLE && !share_circle (&before->span, &stretch->span, tolerance);
}

/* A mitre or a square cap carries on the line before it or after it. */
static gboolean
carries_on (const BtStretch *before, const BtStretch *after, double noise)
{
  BtVec ends[] = { bt_stretch_point (before, before->t0), bt_stretch_point (after, after->t1) };
  double aside;

  if (!bt_span_is_line (&before->span) || !bt_span_is_line (&after->span)
      || after->joint != BT_JOINT_SMOOTH
      || (before->role == BT_STRETCH_BODY && after->role == BT_STRETCH_BODY))
    return FALSE;
  bt_span_nearest (&(BtSpan){ 1, ends }, bt_stretch_point (after, after->t0), &aside);
  return aside <= noise;
}

double
bt_stretch_noise (const BtStretch *stretch)
{
  BtVec start = bt_span_start (&stretch->span), end = bt_span_end (&stretch->span);

  return 8 * DBL_EPSILON
         * (MAX (fabs (start.x) + fabs (start.y), fabs (end.x) + fabs (end.y))
            + fabs (stretch->distance));
}

gboolean
bt_continues_line (const BtTrack *track, int index)
{
  const BtStretch *stretch = &track->stretches[index];
  const BtStretch *before = &track->stretches[bt_wrap (index - 1, track->n_stretches)];

  return bt_span_is_line (&stretch->span)
         && carries_on (before, stretch, bt_stretch_noise (before) + bt_stretch_noise (stretch));
}
