/* Computes the values in a lesson: of the step's shape at the sliding point, and of results. */
#include "app/lessons/values.h"

#include "approx/method.h"
#include "doc/steps.h"
#include "render/construct/speed-study.h"
#include "render/error-text.h"
#include "render/plot/ticks.h"
#include "render/shape-marks.h"

#include <glib/gi18n.h>

#define DIGITS 3
#define PERCENT 100
#define DEGREES (180 / G_PI)
#define MOST_IDS 2

/* A weight this close to the parabola's, as a share of it, gives one. */
#define PARABOLA_MARGIN 1e-9

static char *
count (int number)
{
  return g_strdup_printf ("%d", number);
}

static char *
length (double millimetres, BtUnit unit)
{
  g_autofree char *number = bt_plot_number (millimetres / bt_unit_millimetres (unit), DIGITS);

  return isfinite (millimetres) ? g_strdup_printf ("%s\u00a0%s", number, bt_unit_names[unit])
                                : g_strdup ("∞");
}

static char *
angle (double radians)
{
  return g_strdup_printf ("%.1f°", radians * DEGREES);
}

static char *
radius_at (const BtSite *site, const BtSpan *span, double t)
{
  return length (1 / fabs (bt_span_curvature (span, t)), site->document->unit);
}

/* Of the sliding point */

static char *
parameter (const BtSite *site)
{
  BtSiteSpline at;

  bt_site_spline (site, &at);
  return g_strdup_printf ("%.2f", at.u);
}

static char *
curve_degree (const BtSite *site)
{
  BtSiteSpline at;

  bt_site_spline (site, &at);
  return count (at.spline.degree);
}

static char *
curve_points (const BtSite *site)
{
  return count (bt_path_n_control_points (site->path));
}

static char *
points_at_work (const BtSite *site)
{
  BtSiteSpline at;

  bt_site_spline (site, &at);
  return count (at.spline.degree + 1);
}

static char *
spans (const BtSite *site)
{
  return count (site->path->n_spans);
}

/* It is the running sum that is rounded, so the terms add up as they are shown. */
static char *
shares (const BtSite *site)
{
  double basis[BT_MAX_INPUT_DEGREE + 1], sum = 0;
  GString *text = g_string_new (NULL);
  BtSiteSpline at;

  bt_site_spline (site, &at);
  bt_rational_basis (&at.spline, at.interval, at.u, basis);
  for (int i = 0; i <= at.spline.degree; i++)
    {
      double before = round (PERCENT * sum);

      sum += fmax (basis[i], 0);
      g_string_append_printf (text, "%s%.2f", i > 0 ? " + " : "",
                              (round (PERCENT * sum) - before) / PERCENT);
    }
  g_string_append_printf (text, " = %.3g", sum);
  return g_string_free (text, FALSE);
}

static char *
conic (const BtSite *site)
{
  const BtSpan *span = bt_site_span (site);
  const double *w = span->weights;
  double shape;

  if (span->degree != 2)
    return NULL;
  shape = w ? w[1] / sqrt (w[0] * w[2]) : 1;
  if (fabs (shape - 1) <= PARABOLA_MARGIN)
    return g_strdup (_ ("parabola"));
  return g_strdup (shape < 1 ? _ ("ellipse") : _ ("hyperbola"));
}

/* The middle weight that makes a circular arc of a quadratic with equal legs. */
static char *
circle_weight (const BtSite *site)
{
  const BtSpan *span = bt_site_span (site);
  double turn = bt_vec_angle (bt_span_tangent (span, 0), bt_span_tangent (span, 1));

  return span->degree == 2 ? bt_plot_number (cos (turn / 2), DIGITS) : NULL;
}

static char *
radius (const BtSite *site)
{
  return radius_at (site, bt_site_span (site), site->place.t);
}

static char *
curvature (const BtSite *site)
{
  BtUnit unit = site->document->unit;
  double value = bt_span_curvature (bt_site_span (site), site->place.t);
  g_autofree char *number = bt_plot_number (value * bt_unit_millimetres (unit), DIGITS);

  return g_strdup_printf ("%s\u00a0/%s", number, bt_unit_names[unit]);
}

static char *
least_radius (const BtSite *site)
{
  double t[BT_MAX_SPAN_FEATURES], most = 0;

  for (int i = 0; i < site->path->n_spans; i++)
    {
      const BtSpan *span = &site->path->spans[i];

      most = fmax (most,
                   fmax (fabs (bt_span_curvature (span, 0)), fabs (bt_span_curvature (span, 1))));
      for (int k = span->degree > 1 ? bt_span_curvature_extremes (span, t) : 0; k-- > 0;)
        most = fmax (most, fabs (bt_span_curvature (span, t[k])));
    }
  return length (1 / most, site->document->unit);
}

static char *
normal_angle (const BtSite *site)
{
  BtVec normal = bt_vec_scale (bt_vec_left (bt_span_tangent (bt_site_span (site), site->place.t)),
                               copysign (1, bt_site_distance (site)));

  return angle (fmod (atan2 (normal.y, normal.x) + 2 * G_PI, 2 * G_PI));
}

static char *
offset_distance (const BtSite *site)
{
  return length (fabs (bt_site_distance (site)), site->document->unit);
}

static char *
offset_speed (const BtSite *site)
{
  double bend = bt_span_curvature (bt_site_span (site), site->place.t);

  return bt_plot_number (1 - bend * bt_site_distance (site), DIGITS);
}

static char *
fit_degree (const BtSite *site)
{
  return count (site->document->overlays.speed_degree);
}

static double
misfit (const BtSite *site)
{
  BtSpeedStudy study;

  return bt_speed_study_init (&study, site) ? bt_speed_study_error (&study) : HUGE_VAL;
}

static char *
fit_error (const BtSite *site)
{
  double error = misfit (site);
  g_autofree char *number = bt_plot_number (bt_error_round_up (PERCENT * error), DIGITS);

  return isfinite (error) ? g_strconcat (number, "\u00a0%", NULL) : NULL;
}

static char *
fit_offset_error (const BtSite *site)
{
  double error = misfit (site) * fabs (bt_site_distance (site));

  return isfinite (error) ? bt_error_format (error, site->document->unit) : NULL;
}

/* Of the first joint */

static char *
continuity (const BtSite *site)
{
  static const char *const names[] = { "G⁰", "G¹", "G²" };

  return g_strdup (names[bt_joint_continuity (&site->path->spans[0], &site->path->spans[1])]);
}

static char *
joint_angle (const BtSite *site)
{
  return angle (bt_span_kink (&site->path->spans[0], &site->path->spans[1]));
}

static char *
radius_before (const BtSite *site)
{
  return radius_at (site, &site->path->spans[0], 1);
}

static char *
radius_after (const BtSite *site)
{
  return radius_at (site, &site->path->spans[1], 0);
}

static const struct
{
  const char *name;
  char *(*compute) (const BtSite *site); /* may return NULL */
  int least_spans;
} site_values[] = {
  { "parameter", parameter },
  { "curve_degree", curve_degree },
  { "curve_points", curve_points },
  { "points_at_work", points_at_work },
  { "spans", spans },
  { "shares", shares },
  { "conic", conic },
  { "circle_weight", circle_weight },
  { "radius", radius },
  { "curvature", curvature },
  { "least_radius", least_radius },
  { "normal_angle", normal_angle },
  { "distance", offset_distance },
  { "offset_speed", offset_speed },
  { "fit_degree", fit_degree },
  { "fit_error", fit_error },
  { "fit_offset_error", fit_offset_error },
  { "continuity", continuity, 2 },
  { "joint_angle", joint_angle, 2 },
  { "radius_before", radius_before, 2 },
  { "radius_after", radius_after, 2 },
};

/* Of results */

typedef struct
{
  const BtOutcome *outcome, *other;
  BtUnit unit;
} Subject;

static char *
pieces (const Subject *subject)
{
  return count (subject->outcome->pieces);
}

static char *
control_points (const Subject *subject)
{
  return count (subject->outcome->control_points);
}

static char *
paths (const Subject *subject)
{
  return count (subject->outcome->n_paths);
}

static char *
measured_error (const Subject *subject)
{
  return bt_error_format (subject->outcome->error, subject->unit);
}

static char *
bound (const Subject *subject)
{
  double value = subject->outcome->bound;

  return isnan (value) ? NULL : bt_error_format (value, subject->unit);
}

static char *
tolerance (const Subject *subject)
{
  return length (subject->outcome->analysis->settings.tolerance, subject->unit);
}

static char *
method (const Subject *subject)
{
  return g_strdup (_ (subject->outcome->analysis->settings.method->title));
}

static char *
cusps (const Subject *subject)
{
  int found = 0;

  for (int i = 0; i < subject->outcome->n_parts; i++)
    {
      const BtResult *result = subject->outcome->parts[i]->result;

      for (int j = 0; j < result->n_marks; j++)
        found += result->marks[j].kind == BT_MARK_CUSP;
    }
  return count (found);
}

static char *
result_degree (const Subject *subject)
{
  g_autoptr (GPtrArray) all = bt_outcome_paths (subject->outcome);
  int most = 0;

  for (guint i = 0; i < all->len; i++)
    {
      const BtPath *path = all->pdata[i];

      for (int j = 0; j < path->n_segments; j++)
        most = MAX (most, path->segments[j].degree);
    }
  return all->len > 0 ? count (most) : NULL;
}

static char *
worst_kink (const Subject *subject)
{
  g_autoptr (GPtrArray) all = bt_outcome_paths (subject->outcome);
  double most = 0;

  for (guint i = 0; i < all->len; i++)
    {
      const BtPath *path = all->pdata[i];

      for (int j = path->closed ? 0 : 1; j < path->n_spans; j++)
        most = fmax (most,
                     bt_span_kink (&path->spans[(j > 0 ? j : path->n_spans) - 1], &path->spans[j]));
    }
  return angle (most);
}

static char *
proved_order (const Subject *subject)
{
  const BtSettings *settings = &subject->outcome->analysis->settings;

  return count (settings->method->order (bt_method_degree (settings->method, settings->degree)));
}

static char *
gain (const Subject *subject)
{
  double ratio = subject->outcome->error / subject->other->error;

  return isfinite (ratio) ? g_strdup_printf ("%.0f", ratio) : NULL;
}

static char *
measured_order (const Subject *subject)
{
  double order = log (subject->outcome->error / subject->other->error)
                 / log ((double) subject->other->pieces / subject->outcome->pieces);

  return isfinite (order) ? g_strdup_printf ("%.2f", order) : NULL;
}

static const struct
{
  const char *name;
  guint n_ids;
  char *(*compute) (const Subject *subject); /* may return NULL */
} result_values[] = {
  { "pieces", 1, pieces },
  { "points", 1, control_points },
  { "paths", 1, paths },
  { "error", 1, measured_error },
  { "bound", 1, bound },
  { "tolerance", 1, tolerance },
  { "method", 1, method },
  { "cusps", 1, cusps },
  { "degree", 1, result_degree },
  { "kink", 1, worst_kink },
  { "order", 1, proved_order },
  { "order", 2, measured_order },
  { "gain", 2, gain },
};

static char *
or_none (char *value)
{
  return value ? value : g_strdup (BT_NO_VALUE);
}

static char *
site_value (const char *name, const BtDocument *document)
{
  const BtShape *shape = bt_step_subject (document);

  for (guint i = 0; i < G_N_ELEMENTS (site_values); i++)
    if (g_str_equal (name, site_values[i].name))
      {
        BtSite site;

        if (!shape || shape->paths[0]->n_spans < site_values[i].least_spans)
          return or_none (NULL);
        site = bt_site (document, shape, 0);
        return or_none (site_values[i].compute (&site));
      }
  return NULL;
}

static const BtOutcome *
find_outcome (const BtResults *results, const char *digits)
{
  guint64 id = 0;
  const BtOutcome *outcome;

  g_ascii_string_to_unsigned (digits, 10, 1, G_MAXUINT, &id, NULL);
  outcome = bt_results_outcome (results, id);
  return outcome && !outcome->failure ? outcome : NULL;
}

char *
bt_lesson_value (const char *name, const BtDocument *document, const BtResults *results)
{
  g_auto (GStrv) words = g_strsplit (name, ":", MOST_IDS + 1);
  guint n_words = g_strv_length (words);

  if (n_words < 2)
    return site_value (name, document);
  for (guint i = 0; i < G_N_ELEMENTS (result_values); i++)
    if (g_str_equal (words[0], result_values[i].name) && n_words == result_values[i].n_ids + 1)
      {
        Subject subject = { find_outcome (results, words[1]),
                            find_outcome (results, words[n_words - 1]), document->unit };

        return or_none (subject.outcome && subject.other ? result_values[i].compute (&subject)
                                                         : NULL);
      }
  return NULL;
}
