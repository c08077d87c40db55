/* Fits the speed of the span that the sliding point is on. */
#include "render/construct/speed-study.h"

#include "approx/regular.h"
#include "geom/bernstein.h"
#include "geom/maximize.h"

/* As a share of the largest coordinate: control points this close differ only by rounding. */
#define NOISE 1e-14

/* The error has about as many peaks as the fit's degree, and they crowd towards the ends. */
#define SAMPLES 512

/* Of a peak's place, as a share of the gap between samples. Its value is then good to
 * the square. */
#define PRECISION 1e-4

static const BtRegular *
nearest_part (const GArray *parts, BtVec point, double *t)
{
  const BtRegular *nearest = NULL;
  double least = HUGE_VAL;

  for (guint i = 0; i < parts->len; i++)
    {
      const BtRegular *part = &g_array_index (parts, BtRegular, i);
      double distance;
      double here = bt_span_nearest (&part->span, point, &distance);

      if (distance < least)
        {
          least = distance;
          nearest = part;
          *t = here;
        }
    }
  return nearest;
}

gboolean
bt_speed_study_init (BtSpeedStudy *study, const BtSite *site)
{
  g_autoptr (BtArena) arena = bt_arena_new ();
  g_autoptr (GArray) parts = g_array_new (FALSE, FALSE, sizeof (BtRegular));
  BtSpan span = *bt_site_span (site);
  BtSiteSpline spline;
  const BtRegular *part;

  bt_site_spline (site, &spline);
  if (bt_span_is_arc (&span))
    span = (BtSpan){ 2, spline.conic.points, spline.conic.weights };
  bt_regular_parts (&span, NOISE * bt_box_reach (bt_span_hull (&span)), 0, arena, parts);
  part = nearest_part (parts, bt_site_point (site), &study->t);
  if (!part)
    return FALSE;

  study->span = bt_span_part (&part->span, 0, 1, study->points, study->weights);
  if (bt_span_is_line (&part->span))
    {
      study->directions[0] = study->directions[1] = bt_vec_sub (study->points[1], study->points[0]);
      study->heading = (BtSpan){ 1, study->directions };
    }
  else
    study->heading = bt_span_part (&part->heading, 0, 1, study->directions, NULL);
  study->fit = bt_speed_fit (&study->heading, site->document->overlays.speed_degree);
  return TRUE;
}

double
bt_speed_study_true (const BtSpeedStudy *study, double t)
{
  return bt_vec_length (bt_span_point (&study->heading, t));
}

double
bt_speed_study_fitted (const BtSpeedStudy *study, double t)
{
  return bt_bernstein_eval (study->fit.coefficients, study->fit.degree, t);
}

static double
misfit (double t, gpointer study)
{
  return fabs (1 - bt_speed_study_true (study, t) / bt_speed_study_fitted (study, t));
}

static BtPeak
sample (const BtSpeedStudy *study, int index)
{
  double t = (double) index / SAMPLES;

  return (BtPeak){ t, misfit (t, (gpointer) study) };
}

double
bt_speed_study_error (const BtSpeedStudy *study)
{
  BtPeak before = sample (study, 0), here = sample (study, 1);
  double least, greatest, worst = 0;

  bt_bernstein_range (study->fit.coefficients, study->fit.degree, &least, &greatest);
  if (!(least > 0))
    return HUGE_VAL;
  for (int i = 1; i < SAMPLES; i++)
    {
      BtPeak after = sample (study, i + 1);

      if (here.value > before.value && here.value >= after.value)
        worst = fmax (worst,
                      bt_maximize (misfit, (gpointer) study, before, here, after, PRECISION).value);
      before = here;
      here = after;
    }
  return worst;
}
