/* What the plots of an analysis show, against the geometry. */
#include "render/plot/sheet.h"

#include "doc/edit.h"
#include "doc/sources.h"
#include "engine/compute.h"
#include "io/read/path-data.h"
#include "support/curves.h"

/* y = x² / 20 from x = 0 to 40, anticlockwise about its focus. */
#define PARABOLA "M0 0Q20 0 40 80"
#define CIRCLE "M10 0A10 10 0 0 1 -10 0A10 10 0 0 1 10 0Z"
#define WAVE "M0 0C30 60 70-40 100 20"

static double
parabola_length (double x)
{
  return (x * hypot (1, x / 10) + 10 * asinh (x / 10)) / 2;
}

static double
parabola_curvature (double x)
{
  return 0.1 / pow (hypot (1, x / 10), 3);
}

/* One shape for each path, all in one analysis unless the settings are NULL. */
static BtTopic
topic_new (const char *path_data, const BtSettings *settings, BtUnit unit)
{
  g_autoptr (GPtrArray) paths = bt_path_data_parse (path_data, NULL);
  g_autoptr (BtDocument) document = bt_document_new (&(BtDocument){ .unit = unit, .next_id = 1 });
  g_autoptr (BtResults) results = NULL;

  for (guint i = 0; i <= paths->len; i++)
    {
      g_autoptr (BtDocument) before = document;

      if (i < paths->len)
        document = bt_edit_add_shape (
            before, &(BtShape){ .name = "", .n_paths = 1, .paths = (BtPath **) &paths->pdata[i] });
      else if (settings)
        document = bt_edit_add_analysis (
            before, &(BtAnalysis){ 0, *settings, paths->len, (BtId[]){ 1, 2, 3 } });
      else
        bt_document_ref (document);
    }
  results = bt_compute (document, NULL, NULL);
  return bt_topic_hold (&(BtTopic){ document, settings ? results->outcomes[0] : NULL });
}

static BtTopic
topic_of_method (const char *path_data, BtJob job, const char *method, double distance)
{
  BtSettings settings = bt_test_settings (job, method, 0.01);

  settings.distance = distance;
  return topic_new (path_data, &settings, BT_UNIT_MM);
}

static BtSheet *
sheet_of (const BtTopic *topic, BtSheetKind kind)
{
  return bt_sheet_new (topic, &(BtSheetOptions){ kind }, NULL, HUGE_VAL, NULL);
}

static BtVec
point_at (const BtCourse *course, double length)
{
  BtPlace place;
  const BtLeg *leg = bt_course_locate (course, length, &place);

  g_assert_nonnull (leg);
  return bt_span_point (&leg->survey->path->spans[place.span], place.t);
}

/* Left of an anticlockwise circle is inside it, and the length along it is radius times angle. */
static void
assert_error_is_radial (const BtPlotSeries *series, const BtCourse *course, double precision)
{
  for (int i = 1; i < series->n_points - 1; i++)
    {
      BtVec plotted = series->points[i], point = point_at (course, plotted.x);

      g_assert_cmpfloat_with_epsilon (plotted.y, 10 - bt_vec_length (point), precision);
      g_assert_cmpfloat_with_epsilon (bt_vec_angle (bt_vec_polar (1, plotted.x / 10), point), 0,
                                      1e-4);
    }
}

static void
test_the_error_of_a_circle_is_radial (void)
{
  static const char *const methods[] = { "cubic", "ln", "quadratic-biarc", "c3-quartic" };

  for (guint i = 0; i < G_N_ELEMENTS (methods); i++)
    {
      g_auto (BtTopic) topic = topic_of_method (CIRCLE, BT_JOB_CIRCLE, methods[i], 0);
      g_autoptr (BtSheet) sheet = sheet_of (&topic, BT_SHEET_ERROR);
      const BtPlot *plot = sheet->plot;
      const BtPlotSeries *series = bt_plot_series (plot, 0);
      BtBox box = bt_plot_series_bounds (series, 0, series->n_points);

      assert_error_is_radial (series, sheet->course, 1e-6);
      g_assert_cmpfloat_with_epsilon (plot->range.max.x, 20 * G_PI, 1e-6);
      g_assert_cmpfloat_with_epsilon (fmax (box.max.y, -box.min.y), topic.outcome->error, 1e-6);
      g_assert_cmpfloat (fabs (g_array_index (plot->callouts, BtCallout, 0).point.y), ==,
                         topic.outcome->error);
      g_assert_true (plot->band.low == -0.01 && plot->band.high == 0.01);
      g_assert_cmpint (plot->joints->len, ==, topic.outcome->pieces - 1);
    }
}

static void
test_a_close_up_has_more_points_on_the_same_curve (void)
{
  g_auto (BtTopic) topic = topic_of_method (CIRCLE, BT_JOB_CIRCLE, "cubic", 0);
  BtSheetOptions options = { BT_SHEET_ERROR, .close_up = { 3, 3.1 } };
  g_autoptr (BtSheet) sheet = bt_sheet_new (&topic, &options, NULL, 0, NULL);
  const BtPlotSeries *series = bt_plot_series (sheet->plot, 0);

  g_assert_true (series->ordered);
  g_assert_cmpint (bt_plot_series_search (series, 3.1) - bt_plot_series_search (series, 3), >, 300);
  assert_error_is_radial (series, sheet->course, 1e-6);
}

static void
test_the_curvature_of_a_parabola_follows_its_formula (void)
{
  g_auto (BtTopic) plain = topic_new (PARABOLA, NULL, BT_UNIT_INCH);
  g_auto (BtTopic) offset = topic_of_method (PARABOLA, BT_JOB_OFFSET, "cubic", -3);
  g_autoptr (BtSheet) of_source = sheet_of (&plain, BT_SHEET_CURVATURE);
  g_autoptr (BtSheet) of_offset = sheet_of (&offset, BT_SHEET_CURVATURE);

  g_assert_cmpstr (of_source->plot->x.unit, ==, "in");
  for (int x = 1; x < 40; x++)
    {
      double curvature = parabola_curvature (x), length = parabola_length (x);

      g_assert_cmpfloat_with_epsilon (
          bt_plot_series_value (bt_plot_series (of_source->plot, 0), length / 25.4),
          25.4 * curvature, 1e-4);

      /* An offset outward by 3 is longer by 3 times the angle turned, and its radius by 3. */
      g_assert_cmpfloat_with_epsilon (
          bt_plot_series_value (bt_plot_series (of_offset->plot, 1), length + 3 * atan (x / 10.0)),
          1 / (1 / curvature + 3), 1e-5);
    }
}

static void
test_the_curvature_of_arcs_is_a_staircase (void)
{
  g_auto (BtTopic) topic = topic_of_method (PARABOLA, BT_JOB_ARCS, "biarc", 0);
  g_autoptr (BtSheet) sheet = sheet_of (&topic, BT_SHEET_CURVATURE);
  const BtPath *path = bt_outcome_path (topic.outcome, 0, NULL)->path;
  double start = 0;

  for (int i = 0; i < path->n_spans; i++)
    {
      const BtSpan *arc = &path->spans[i];
      double chord = bt_vec_distance (arc->points[0], arc->points[1]);
      double curvature = 4 * arc->bulge / (chord * (1 + bt_square (arc->bulge)));
      double length = 4 * atan (arc->bulge) / curvature;

      g_assert_cmpfloat_with_epsilon (
          bt_plot_series_value (bt_plot_series (sheet->plot, 0), start + length / 2), curvature,
          1e-9);
      start += length;
    }
}

static void
test_cusps_of_an_offset_do_not_flatten_its_curvature (void)
{
  g_auto (BtTopic) topic = topic_of_method (PARABOLA, BT_JOB_OFFSET, "cubic", 20);
  g_autoptr (BtSheet) sheet = sheet_of (&topic, BT_SHEET_CURVATURE);
  const BtPlotSeries *exact = bt_plot_series (sheet->plot, 1);
  BtVec all = bt_box_size (bt_plot_series_bounds (exact, 0, exact->n_points));

  /* At its start the offset's radius is 20 − 10. */
  g_assert_cmpfloat_with_epsilon (fabs (exact->points[0].y), 0.1, 1e-9);
  g_assert_cmpfloat (all.y, >, 5);
  g_assert_cmpfloat (bt_box_size (sheet->plot->range).y, <, 1.5);
}

static void
test_lengths_and_places_map_both_ways (void)
{
  g_auto (BtTopic) topic = topic_of_method ("M-50 0H-20" PARABOLA, BT_JOB_ARCS, "smooth", 0);
  g_autoptr (BtCourse) course = bt_course_of_outcome (topic.outcome, NULL, NULL);
  BtPlace place;

  for (int x = 1; x < 40; x++)
    {
      double length = 30 + parabola_length (x);
      BtVec point = { x, x * x / 20.0 };
      const BtLeg *leg = bt_course_locate (course, length, &place);

      g_assert_cmpint (leg->shape, ==, 2);
      g_assert_cmpfloat (bt_vec_distance (point_at (course, length), point), <, 0.011);
      g_assert_cmpfloat_with_epsilon (bt_course_length_at (course, 0, leg->path, place), length,
                                      1e-9);
      g_assert_cmpfloat_with_epsilon (bt_course_length_near (course, 2, point), length, 0.01);
    }
  g_assert_null (bt_course_locate (course, course->length + 1, &place));
  g_assert_true (isnan (bt_course_length_at (course, 0, 7, place)));
}

static void
test_the_selection_narrows_the_plot (void)
{
  g_auto (BtTopic) topic = topic_of_method (CIRCLE "M100 0H130", BT_JOB_OFFSET, "cubic", 2);
  g_autoptr (BtSheet) all = sheet_of (&topic, BT_SHEET_ERROR);
  g_autoptr (BtSheet) line = NULL;

  topic.selection = bt_selection_new ((BtId[]){ 2 }, 1, NULL, 0);
  line = sheet_of (&topic, BT_SHEET_ERROR);
  g_assert_cmpfloat_with_epsilon (all->plot->range.max.x, 24 * G_PI + 30, 1e-6);
  g_assert_cmpfloat_with_epsilon (g_array_index (all->plot->rules, BtRule, 0).x, 24 * G_PI, 1e-6);
  g_assert_cmpfloat_with_epsilon (line->plot->range.max.x, 30, 1e-9);
}

static void
test_an_unchanged_path_is_not_sampled_again (void)
{
  g_auto (BtTopic) topic = topic_of_method (WAVE, BT_JOB_ARCS, "smooth", 0);
  g_autoptr (BtCourse) first = bt_course_of_outcome (topic.outcome, NULL, NULL);
  g_autoptr (BtCourse) second = bt_course_of_outcome (topic.outcome, NULL, first);

  g_assert_true (bt_course_leg (first, 0)->survey == bt_course_leg (second, 0)->survey);
}

static void
test_an_overlay_lies_on_the_leg_of_its_own_curve (void)
{
  g_auto (BtTopic) topic = topic_of_method ("M100 0H130" CIRCLE, BT_JOB_CIRCLE, "cubic", 0);
  g_autoptr (GArray) sources = bt_analysis_sources (topic.document, topic.outcome->analysis);
  BtSettings ln = bt_test_settings (BT_JOB_CIRCLE, "ln", 0.01);
  BtResult *result = bt_approximate ((BtSource *) sources->data, 2, &ln, NULL, NULL);
  g_autoptr (BtSheet) sheet = NULL;
  const BtPlotSeries *overlay;

  topic.comparison = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_result_unref);
  g_ptr_array_add (topic.comparison, result);
  topic.selection = bt_selection_new ((BtId[]){ 2 }, 1, NULL, 0);
  sheet = sheet_of (&topic, BT_SHEET_ERROR);
  overlay = bt_plot_series (sheet->plot, 1);
  for (int i = 0; i < overlay->n_points; i += 10)
    {
      double distance;

      bt_path_nearest (result->paths[1].path, bt_vec_polar (10, overlay->points[i].x / 10),
                       &distance);
      g_assert_cmpfloat_with_epsilon (fabs (overlay->points[i].y), distance, 1e-7);
    }
  g_assert_cmpint (overlay->n_points, >, 1000);
}

static void
test_the_loupe_shows_the_curves_apart_at_true_shape (void)
{
  g_auto (BtTopic) topic = topic_of_method (CIRCLE, BT_JOB_CIRCLE, "ln", 0);
  g_autoptr (BtSheet) sheet = sheet_of (&topic, BT_SHEET_LOUPE);
  const BtPlotSeries *truth = bt_plot_series (sheet->plot, 0),
                     *result = bt_plot_series (sheet->plot, 1);
  double error = topic.outcome->error, most = 0;
  BtVec centre = { 0, 10 };

  for (int i = 0; i < truth->n_points; i++)
    g_assert_cmpfloat_with_epsilon (bt_vec_distance (truth->points[i], centre), 10, 1e-9);
  for (int i = 0; i < result->n_points; i++)
    most = fmax (most, fabs (bt_vec_distance (result->points[i], centre) - 10));
  g_assert_cmpfloat_with_epsilon (most, error, 1e-8);
  g_assert_cmpfloat_with_epsilon (
      fabs (g_array_index (sheet->plot->callouts, BtCallout, 0).point.y), error, 1e-8);
  g_assert_cmpfloat (truth->halo, ==, 0.01);
  g_assert_true (sheet->plot->true_shape);
  g_assert_cmpfloat (error / bt_box_size (sheet->plot->range).y, >, 0.08);
}

static void
test_each_point_of_the_trade_off_is_what_its_method_gives (void)
{
  g_auto (BtTopic) topic = topic_of_method (WAVE, BT_JOB_QUADS, "tangent", 0);
  g_autoptr (BtSheet) pieces = sheet_of (&topic, BT_SHEET_TRADE_OFF);
  BtSheetOptions options = { BT_SHEET_TRADE_OFF, .cost = BT_COST_NUMBERS };
  g_autoptr (BtSheet) numbers = bt_sheet_new (&topic, &options, pieces, 0, NULL);
  const BtPlotSeries *series = bt_plot_series (pieces->plot, 0);

  g_assert_cmpint (series->n_points, >=, 15);
  for (int i = 0; i < series->n_points; i++)
    {
      BtSettings settings = bt_test_settings (BT_JOB_QUADS, ((const BtMethod *) series->tag)->name,
                                              series->points[i].x);
      g_autoptr (BtResult) result =
          bt_test_approximate (topic.document->shapes[0]->paths[0], &settings);

      g_assert_cmpfloat (series->points[i].y, ==, result->pieces);
      g_assert_cmpfloat (bt_plot_series (numbers->plot, 0)->points[i].y, ==,
                         4 * result->pieces + 2);
    }
}

static void
test_what_cannot_be_plotted_says_why (void)
{
  BtSettings shrunk = bt_settings_default (BT_JOB_OFFSET);
  g_auto (BtTopic) plain = topic_new (WAVE, NULL, BT_UNIT_MM);
  g_auto (BtTopic) lines = topic_of_method ("M0 0H9V9", BT_JOB_ARCS, "smooth", 0);
  g_auto (BtTopic) gone = { 0 };
  g_autoptr (BtSheet) exact = sheet_of (&lines, BT_SHEET_CONVERGENCE);

  shrunk.distance = -20;
  gone = topic_new (CIRCLE, &shrunk, BT_UNIT_MM);
  g_assert_nonnull (strstr (exact->lack, "exact"));
  for (int kind = 0; kind < BT_N_SHEETS; kind++)
    {
      g_autoptr (BtSheet) without = sheet_of (&plain, kind);
      g_autoptr (BtSheet) nothing = sheet_of (&gone, kind);

      /* The shapes have a curvature whatever becomes of them. */
      g_assert_true (kind == BT_SHEET_CURVATURE ? without->plot != NULL
                                                : strstr (without->lack, "no analysis") != NULL);
      g_assert_true (kind == BT_SHEET_CURVATURE ? nothing->plot != NULL
                                                : strstr (nothing->lack, "no curve") != NULL);
    }
}

static void
test_hard_curves_give_finite_plots_inside_the_band (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);

  for (int i = 0; i < 3 * BT_N_KINDS; i++)
    {
      g_autoptr (BtPath) path = bt_test_random_path (random, i % BT_N_KINDS);
      g_autoptr (BtDocument) empty = bt_document_new (NULL);
      g_autoptr (BtDocument) plain =
          bt_edit_add_shape (empty, &(BtShape){ .name = "", .n_paths = 1, .paths = &path });
      BtAnalysis analysis = { 0, bt_test_settings (BT_JOB_OFFSET, "cubic", 0.01), 1,
                              &plain->shapes[0]->id };
      g_autoptr (BtDocument) document = bt_edit_add_analysis (plain, &analysis);
      g_autoptr (BtResults) results = bt_compute (document, NULL, NULL);
      BtTopic topic = { document, results->outcomes[0] };
      g_autoptr (BtSheet) error = sheet_of (&topic, BT_SHEET_ERROR);
      g_autoptr (BtSheet) curvature = sheet_of (&topic, BT_SHEET_CURVATURE);
      g_autoptr (BtSheet) loupe = sheet_of (&topic, BT_SHEET_LOUPE);
      const BtPlotSeries *series = bt_plot_series (error->plot, 0);
      BtBox box = bt_plot_series_bounds (series, 0, series->n_points);

      g_assert_true (series->ordered && bt_plot_series (curvature->plot, 0)->ordered);
      g_assert_cmpfloat (fmax (box.max.y, -box.min.y), <=, 0.01);
      g_assert_true (isfinite (bt_box_diagonal (curvature->plot->range)));
      g_assert_cmpfloat (bt_box_size (loupe->plot->range).y, >, 0);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/sheet/the-error-of-a-circle-is-radial", test_the_error_of_a_circle_is_radial);
  g_test_add_func ("/sheet/a-close-up-has-more-points-on-the-same-curve",
                   test_a_close_up_has_more_points_on_the_same_curve);
  g_test_add_func ("/sheet/the-curvature-of-a-parabola-follows-its-formula",
                   test_the_curvature_of_a_parabola_follows_its_formula);
  g_test_add_func ("/sheet/the-curvature-of-arcs-is-a-staircase",
                   test_the_curvature_of_arcs_is_a_staircase);
  g_test_add_func ("/sheet/cusps-of-an-offset-do-not-flatten-its-curvature",
                   test_cusps_of_an_offset_do_not_flatten_its_curvature);
  g_test_add_func ("/sheet/lengths-and-places-map-both-ways",
                   test_lengths_and_places_map_both_ways);
  g_test_add_func ("/sheet/the-selection-narrows-the-plot", test_the_selection_narrows_the_plot);
  g_test_add_func ("/sheet/an-unchanged-path-is-not-sampled-again",
                   test_an_unchanged_path_is_not_sampled_again);
  g_test_add_func ("/sheet/an-overlay-lies-on-the-leg-of-its-own-curve",
                   test_an_overlay_lies_on_the_leg_of_its_own_curve);
  g_test_add_func ("/sheet/the-loupe-shows-the-curves-apart-at-true-shape",
                   test_the_loupe_shows_the_curves_apart_at_true_shape);
  g_test_add_func ("/sheet/each-point-of-the-trade-off-is-what-its-method-gives",
                   test_each_point_of_the_trade_off_is_what_its_method_gives);
  g_test_add_func ("/sheet/what-cannot-be-plotted-says-why", test_what_cannot_be_plotted_says_why);
  g_test_add_func ("/sheet/hard-curves-give-finite-plots-inside-the-band",
                   test_hard_curves_give_finite_plots_inside_the_band);
  return g_test_run ();
}
