/* Comparisons, sweeps and measured orders, against the papers' figures. */
#include "engine/compare.h"

#include <float.h>

#include "doc/edit.h"
#include "doc/sources.h"
#include "engine/compute.h"
#include "engine/convergence.h"
#include "engine/sweep.h"
#include "support/curves.h"

/* Takes over the path. */
static BtDocument *
analyse (BtPath *path, BtSettings settings)
{
  g_autoptr (BtDocument) empty = bt_document_new (NULL);
  g_autoptr (BtDocument) plain =
      bt_edit_add_shape (empty, &(BtShape){ .name = "", .n_paths = 1, .paths = &path });

  bt_path_unref (path);
  return bt_edit_add_analysis (plain, &(BtAnalysis){ 0, settings, 1, &plain->shapes[0]->id });
}

static BtPath *
arch (void)
{
  return BT_TEST_BEZIER ({ 0, 0 }, { 10, 50 }, { 70, 80 }, { 100, 10 });
}

static GArray *
compare (BtDocument *document)
{
  g_autoptr (GArray) sources = bt_analysis_sources (document, document->analyses[0]);

  return bt_compare (sources, &document->analyses[0]->settings, NULL);
}

/* In an array of structs that start with their settings. */
static gconstpointer
find_method (GArray *array, const char *name)
{
  for (guint i = 0; i < array->len; i++)
    {
      const BtSettings *settings =
          (gconstpointer) (array->data + i * g_array_get_element_size (array));

      if (g_str_equal (settings->method->name, name))
        return settings;
    }
  g_assert_not_reached ();
}

/* Bae and Ahn 2016: 12 control points at this tolerance, and so 17 knots. */
static void
test_the_table_has_the_papers_circle (void)
{
  g_autoptr (BtDocument) document =
      analyse (bt_circle_path (1, 2 * G_PI), bt_test_settings (BT_JOB_CIRCLE, "cubic", 1e-4));
  g_autoptr (GArray) trials = compare (document);
  const BtTrial *quartic = find_method (trials, "c3-quartic");

  g_assert_cmpint (trials->len, ==, 5);
  g_assert_cmpint (quartic->control_points, ==, 12);
  g_assert_cmpint (quartic->pieces, ==, 8);
  g_assert_cmpint (quartic->degree, ==, 4);
  g_assert_cmpint (quartic->numbers, ==, 2 * 12 + 17);
  g_assert_cmpfloat_with_epsilon (quartic->error, 8.524325e-5, 1e-10);
}

static void
test_a_method_that_refuses_leaves_the_others (void)
{
  BtSettings settings = bt_test_settings (BT_JOB_OFFSET, "ln", 0.01);
  g_autoptr (BtDocument) document = NULL;
  g_autoptr (GArray) trials = NULL;

  settings.pieces = 1;
  settings.degree = 6;
  document = analyse (BT_TEST_BEZIER ({ 0, 0 }, { 10, 10 }, { 30, 12 }, { 40, 5 }), settings);
  trials = compare (document);
  g_assert_nonnull (((const BtTrial *) find_method (trials, "quadratic-biarc"))->refusal);
  g_assert_cmpint (((const BtTrial *) find_method (trials, "cubic"))->pieces, ==, 1);

  /* (2m + 1) · 3 − 2m, with m = 3. */
  g_assert_cmpint (((const BtTrial *) find_method (trials, "ln"))->degree, ==, 15);
}

static void
test_a_sweep_in_steps_equals_one_at_once (void)
{
  g_autoptr (BtDocument) document =
      analyse (arch (), bt_test_settings (BT_JOB_ARCS, "smooth", 0.01));
  g_autoptr (BtSweep) stepped = bt_sweep_new (document, document->analyses[0]);
  g_autoptr (BtSweep) whole = bt_sweep_advance (stepped, HUGE_VAL, NULL);
  int steps = 0;

  for (; bt_sweep_progress (stepped) < 1; steps++)
    {
      g_autoptr (BtSweep) before = stepped;

      stepped = bt_sweep_advance (before, 0, NULL);
      g_assert_cmpfloat (bt_sweep_progress (stepped), >, bt_sweep_progress (before));
    }
  g_assert_cmpint (steps, ==, 3 * whole->n_tolerances);
  for (guint i = 0; i < whole->lines->len; i++)
    for (int k = 0; k < whole->n_tolerances; k++)
      {
        BtSweepPoint point = g_array_index (whole->lines, BtSweepLine, i).points[k];

        g_assert_cmpint (g_array_index (stepped->lines, BtSweepLine, i).points[k].pieces, ==,
                         point.pieces);
        g_assert_cmpfloat (point.error, <=, point.tolerance);
      }
}

static void
test_a_sweep_has_a_ladder_for_any_tolerance (void)
{
  static const double tolerances[] = { G_MAXDOUBLE, G_MINDOUBLE * DBL_EPSILON };

  for (guint i = 0; i < G_N_ELEMENTS (tolerances); i++)
    {
      g_autoptr (BtDocument) document =
          analyse (arch (), bt_test_settings (BT_JOB_ARCS, "smooth", tolerances[i]));
      g_autoptr (BtSweep) sweep = bt_sweep_new (document, document->analyses[0]);

      g_assert_cmpint (sweep->n_tolerances, ==, BT_MAX_SWEEP_POINTS);
      g_assert_true (isfinite (sweep->tolerances[0]));
      g_assert_true (bt_sweep_is_current (sweep, document, document->analyses[0]));
    }
}

static void
test_cancelled_work_does_not_count_as_tried (void)
{
  g_autoptr (BtDocument) document =
      analyse (arch (), bt_test_settings (BT_JOB_ARCS, "smooth", 0.01));
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (BtSweep) fresh = bt_sweep_new (document, document->analyses[0]);
  g_autoptr (BtSweep) sweep = NULL;

  g_cancellable_cancel (cancellable);
  sweep = bt_sweep_advance (fresh, HUGE_VAL, &(BtContext){ cancellable });
  g_assert_cmpfloat (bt_sweep_progress (sweep), ==, 0);
}

static void
test_a_sweep_outlasts_tuning_but_not_an_edit (void)
{
  BtSettings settings = bt_test_settings (BT_JOB_OFFSET, "cubic", 0.01);
  g_autoptr (BtDocument) document = analyse (arch (), settings);
  g_autoptr (BtDocument) redrawn = analyse (arch (), settings);
  g_autoptr (BtSweep) sweep = bt_sweep_new (document, document->analyses[0]);
  BtAnalysis analysis = *document->analyses[0];

  g_assert_false (bt_sweep_is_current (sweep, redrawn, redrawn->analyses[0]));
  analysis.settings = bt_test_settings (BT_JOB_OFFSET, "ln", 0.2);
  g_assert_true (bt_sweep_is_current (sweep, document, &analysis));
  analysis.settings.tolerance = 1e-9;
  g_assert_false (bt_sweep_is_current (sweep, document, &analysis));
  analysis.settings = settings;
  analysis.settings.distance *= 2;
  g_assert_false (bt_sweep_is_current (sweep, document, &analysis));
}

/* Takes over the path. */
static GArray *
measure_orders (BtPath *path, BtJob job, const char *method, int degree)
{
  BtSettings settings = bt_test_settings (job, method, 0.01);
  g_autoptr (BtDocument) document = NULL;
  g_autoptr (BtResults) results = NULL;

  settings.degree = degree;
  document = analyse (path, settings);
  results = bt_compute (document, NULL, NULL);
  return bt_convergence_measure (results->outcomes[0], NULL);
}

static void
assert_order (GArray *lines, const char *method, int order)
{
  const BtConvergence *line = find_method (lines, method);

  g_assert_cmpint (line->theory, ==, order);
  g_assert_cmpfloat_with_epsilon (line->order, order, 0.04 * order);
}

static void
test_measured_orders_are_the_papers (void)
{
  g_autoptr (GArray) circles =
      measure_orders (bt_circle_path (5, 2 * G_PI), BT_JOB_CIRCLE, "ln", 8);
  g_autoptr (GArray) offsets = measure_orders (arch (), BT_JOB_OFFSET, "ln", 4);
  g_autoptr (GArray) arcs = measure_orders (arch (), BT_JOB_ARCS, "biarc", 0);
  g_autoptr (GArray) loop = measure_orders (
      BT_TEST_BEZIER ({ 0, 0 }, { 90, 70 }, { -60, 80 }, { 0, 0 }), BT_JOB_QUADS, "tangent", 0);

  assert_order (circles, "quadratic-biarc", 4);
  assert_order (circles, "cubic", 6);
  assert_order (circles, "c3-quartic", 6);
  assert_order (circles, "ln", 10);
  g_assert_true (((const BtConvergence *) find_method (circles, "exact"))->exact);
  assert_order (offsets, "ln", 6);
  assert_order (offsets, "parabola", 4);
  assert_order (arcs, "biarc", 3);
  assert_order (arcs, "smooth", 3);
  assert_order (loop, "tangent", 4);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/compare/the-table-has-the-papers-circle",
                   test_the_table_has_the_papers_circle);
  g_test_add_func ("/compare/a-method-that-refuses-leaves-the-others",
                   test_a_method_that_refuses_leaves_the_others);
  g_test_add_func ("/compare/a-sweep-in-steps-equals-one-at-once",
                   test_a_sweep_in_steps_equals_one_at_once);
  g_test_add_func ("/compare/a-sweep-has-a-ladder-for-any-tolerance",
                   test_a_sweep_has_a_ladder_for_any_tolerance);
  g_test_add_func ("/compare/cancelled-work-does-not-count-as-tried",
                   test_cancelled_work_does_not_count_as_tried);
  g_test_add_func ("/compare/a-sweep-outlasts-tuning-but-not-an-edit",
                   test_a_sweep_outlasts_tuning_but_not_an_edit);
  g_test_add_func ("/compare/measured-orders-are-the-papers", test_measured_orders_are_the_papers);
  return g_test_run ();
}
