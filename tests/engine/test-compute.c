/* Computing a document in clusters, with a cache. */
#include "engine/compute.h"

#include "approx/approximate.h"
#include "geom/hausdorff.h"
#include "geom/limits.h"
#include "support/letters.h"

static BtDocument *
letters_with_offset (int count)
{
  BtDocument *document = bt_test_letters (count);

  bt_test_analyse (&document, bt_letter_settings (BT_JOB_OFFSET), BT_SHOW_RESULT);
  return document;
}

static void
change_settings (BtDocument **document, BtSettings settings)
{
  BtAnalysis model = *(*document)->analyses[0];

  model.settings = settings;
  bt_test_replace (document, bt_edit_replace_analysis (*document, &model));
}

static int
count_shared_parts (const BtResults *a, const BtResults *b)
{
  int shared = 0;

  for (int i = 0; i < a->outcomes[0]->n_parts; i++)
    for (int j = 0; j < b->outcomes[0]->n_parts; j++)
      shared += a->outcomes[0]->parts[i] == b->outcomes[0]->parts[j];
  return shared;
}

/* Returns how many clusters there were. */
static int
assert_same_as_all_at_once (BtDocument *document)
{
  const BtSettings *settings = &document->analyses[0]->settings;
  g_autoptr (BtResults) results = bt_compute (document, &(BtContext){ .parallel = TRUE }, NULL);
  g_autoptr (GArray) sources = bt_analysis_sources (document, document->analyses[0]);
  g_autoptr (BtResult) whole =
      bt_approximate ((BtSource *) sources->data, sources->len, settings, NULL, NULL);
  const BtOutcome *outcome = results->outcomes[0];
  g_autoptr (GPtrArray) paths = bt_outcome_paths (outcome);
  g_autoptr (GPtrArray) expected = g_ptr_array_new ();

  g_assert_no_error ((GError *) outcome->failure);
  g_assert_cmpint (outcome->n_paths, ==, whole->n_paths);
  for (int i = 0; i < whole->n_paths; i++)
    g_ptr_array_add (expected, whole->paths[i].path);
  g_assert_cmpfloat (bt_hausdorff ((BtPath **) paths->pdata, paths->len,
                                   (BtPath **) expected->pdata, expected->len, settings->tolerance),
                     <=, 2 * settings->tolerance);
  return outcome->n_parts;
}

static void
test_clusters_give_the_result_of_all_at_once (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (5);
  int merged = 0;
  int apart = 0;

  for (int round = 0; round < 12; round++)
    {
      g_autoptr (BtDocument) document = bt_test_letters (3);
      BtSettings settings = bt_letter_settings (BT_JOB_OFFSET);
      int n_clusters;

      for (BtId id = 1; id <= 3; id++)
        bt_test_move_shape (&document, id, bt_vec (g_rand_double_range (random, -4, 4), 0));
      settings.distance = g_rand_double_range (random, 0.3, 3);
      settings.join = round % 2 ? BT_JOIN_MITER : BT_JOIN_ROUND;
      settings.passes = round % 3 ? 1 : 2;
      settings.tolerance = 0.05;
      bt_test_analyse (&document, settings, BT_SHOW_RESULT);

      n_clusters = assert_same_as_all_at_once (document);
      merged += n_clusters < 3;
      apart += n_clusters > 1;
    }
  g_assert_cmpint (merged, >, 0);
  g_assert_cmpint (apart, >, 0);
}

static void
test_a_hole_stays_a_hole_in_a_raw_offset (void)
{
  g_autoptr (BtDocument) document = bt_test_letters (2);
  BtSettings settings = bt_letter_settings (BT_JOB_OFFSET);

  settings.raw = TRUE;
  bt_test_analyse (&document, settings, BT_SHOW_RESULT);
  g_assert_cmpint (assert_same_as_all_at_once (document), ==, 2);
}

static void
test_totals_add_up_the_parts (void)
{
  g_autoptr (BtDocument) document = letters_with_offset (4);
  g_autoptr (BtResults) results = bt_compute (document, NULL, NULL);
  const BtOutcome *outcome = results->outcomes[0];
  double error = 0;
  int pieces = 0;

  for (int i = 0; i < outcome->n_paths; i++)
    {
      const BtResultPath *path = bt_outcome_path (outcome, i, NULL);

      pieces += path->path->n_spans;
      for (int j = 0; j < path->path->n_spans; j++)
        error = fmax (error, path->pieces[j].error);
    }
  g_assert_null (bt_outcome_path (outcome, outcome->n_paths, NULL));
  g_assert_cmpint (outcome->n_paths, ==, 8);
  g_assert_cmpint (outcome->pieces, ==, pieces);
  g_assert_cmpfloat_with_epsilon (outcome->error, error, error / 100);
  g_assert_true (bt_box_contains (
      bt_box_grow (outcome->parts[outcome->worst_part]->result->hull, 1), outcome->worst_point));
}

static void
test_only_what_an_edit_touches_is_recomputed (void)
{
  g_autoptr (BtPartCache) cache = bt_part_cache_new ();
  g_autoptr (BtDocument) document = letters_with_offset (6);
  g_autoptr (BtResults) first = bt_compute (document, NULL, cache);
  g_autoptr (BtResults) edited = NULL;
  g_autoptr (BtResults) undone = NULL;

  bt_test_move_shape (&document, 2, bt_vec (0.1, 0));
  edited = bt_compute (document, NULL, cache);
  undone = bt_compute (first->document, NULL, cache);

  g_assert_cmpint (count_shared_parts (first, edited), ==, 5);
  g_assert_cmpint (count_shared_parts (first, undone), ==, 6);
  g_assert_false (bt_outcome_is_current (first->outcomes[0], document));
  g_assert_true (bt_outcome_is_current (edited->outcomes[0], document));
}

static void
test_other_settings_share_nothing (void)
{
  g_autoptr (BtPartCache) cache = bt_part_cache_new ();
  g_autoptr (BtDocument) document = letters_with_offset (2);
  g_autoptr (BtResults) first = bt_compute (document, NULL, cache);
  g_autoptr (BtResults) second = NULL;
  BtSettings settings = document->analyses[0]->settings;

  settings.join = BT_JOIN_BEVEL;
  change_settings (&document, settings);
  second = bt_compute (document, NULL, cache);

  g_assert_cmpint (count_shared_parts (first, second), ==, 0);
  g_assert_false (bt_outcome_is_current (first->outcomes[0], document));
}

static void
test_a_new_name_changes_nothing_but_hiding_does (void)
{
  g_autoptr (BtDocument) document = letters_with_offset (2);
  g_autoptr (BtResults) first = bt_compute (document, NULL, NULL);
  g_autoptr (BtResults) second = NULL;
  BtShape model = *first->document->shapes[0];

  model.name = "Renamed";
  bt_test_replace (&document, bt_edit_replace_shape (document, &model));
  g_assert_true (bt_outcome_is_current (first->outcomes[0], document));

  model.hidden = TRUE;
  bt_test_replace (&document, bt_edit_replace_shape (document, &model));
  second = bt_compute (document, NULL, NULL);
  g_assert_false (bt_outcome_is_current (first->outcomes[0], document));
  g_assert_cmpint (second->outcomes[0]->n_paths, ==, 2);
}

static void
test_the_cache_forgets_old_parts (void)
{
  g_autoptr (BtPartCache) cache = bt_part_cache_new ();
  g_autoptr (BtDocument) document = letters_with_offset (1);
  g_autoptr (BtResults) results = bt_compute (document, NULL, NULL);
  BtPart *part = results->outcomes[0]->parts[0];
  BtPartKey key = { part->result->settings, FALSE, part->n_sources, part->sources, part->shapes };
  g_autoptr (BtPart) found = NULL;
  int rounds = 5000;

  for (int i = 1; i <= rounds; i++)
    {
      key.settings.distance = i;
      bt_part_cache_store (cache, &key, part, NULL);
      bt_part_cache_end_round (cache);
    }
  key.settings.distance = 1;
  g_assert_false (bt_part_cache_lookup (cache, &key, &found, NULL));
  key.settings.distance = rounds - 100;
  g_assert_true (bt_part_cache_lookup (cache, &key, &found, NULL));
}

static void
test_a_fixed_count_is_for_all_shapes_together (void)
{
  g_autoptr (BtDocument) document = bt_test_letters (2);
  g_autoptr (BtResults) results = NULL;
  BtSettings settings = bt_letter_settings (BT_JOB_QUADS);

  settings.pieces = 90;
  bt_test_analyse (&document, settings, BT_SHOW_RESULT);
  results = bt_compute (document, NULL, NULL);
  g_assert_no_error ((GError *) results->outcomes[0]->failure);
  g_assert_cmpint (results->outcomes[0]->pieces, ==, 90);
}

static void
test_a_failure_names_its_shape_and_spares_other_analyses (void)
{
  g_autoptr (BtDocument) document = letters_with_offset (2);
  g_autoptr (BtResults) results = NULL;
  BtSettings loose = bt_letter_settings (BT_JOB_ARCS);

  loose.tolerance = 10;
  bt_test_analyse (&document, loose, BT_SHOW_RESULT);
  bt_test_move_shape (&document, 2, bt_vec (0.1 / BT_MIN_RELATIVE_TOLERANCE, 0));
  results = bt_compute (document, NULL, NULL);

  g_assert_nonnull (results->outcomes[0]->failure);
  g_assert_nonnull (strstr (results->outcomes[0]->failure->message, "Letter 2"));
  g_assert_cmpint (results->outcomes[0]->n_parts, ==, 0);
  g_assert_no_error ((GError *) results->outcomes[1]->failure);
}

typedef struct
{
  GCancellable *cancellable;
  double done, stop_at;
} Watcher;

static void
watch (double done, gpointer data)
{
  Watcher *watcher = data;

  g_assert_cmpfloat (done, >=, watcher->done);
  watcher->done = done;
  if (done >= watcher->stop_at)
    g_cancellable_cancel (watcher->cancellable);
}

static void
test_progress_rises_to_one (void)
{
  g_autoptr (BtDocument) document = letters_with_offset (8);
  Watcher watcher = { .stop_at = HUGE_VAL };
  BtContext context = { .parallel = TRUE, .progress = watch, .progress_data = &watcher };
  g_autoptr (BtResults) results = bt_compute (document, &context, NULL);

  g_assert_no_error ((GError *) results->outcomes[0]->failure);
  g_assert_cmpfloat_with_epsilon (watcher.done, 1, 1e-9);
}

static void
test_a_cancelled_round_keeps_what_it_finished (void)
{
  g_autoptr (BtPartCache) cache = bt_part_cache_new ();
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (BtDocument) document = letters_with_offset (8);
  Watcher watcher = { cancellable, .stop_at = 0.5 };
  BtContext context = { cancellable, .progress = watch, .progress_data = &watcher };
  g_autoptr (BtResults) stopped = bt_compute (document, &context, cache);
  g_autoptr (BtResults) first_shape = NULL;
  g_autoptr (BtResults) resumed = NULL;

  g_assert_error ((GError *) stopped->outcomes[0]->failure, G_IO_ERROR, G_IO_ERROR_CANCELLED);

  /* With a context that is already cancelled, only the cache can answer. */
  bt_test_replace (&document, bt_edit_remove_shapes (document, (BtId[]){ 2, 3, 4, 5, 6, 7, 8 }, 7));
  first_shape = bt_compute (document, &context, cache);
  g_assert_no_error ((GError *) first_shape->outcomes[0]->failure);

  resumed = bt_compute (stopped->document, NULL, cache);
  g_assert_cmpint (resumed->outcomes[0]->n_parts, ==, 8);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/compute/clusters-give-the-result-of-all-at-once",
                   test_clusters_give_the_result_of_all_at_once);
  g_test_add_func ("/compute/a-hole-stays-a-hole-in-a-raw-offset",
                   test_a_hole_stays_a_hole_in_a_raw_offset);
  g_test_add_func ("/compute/totals-add-up-the-parts", test_totals_add_up_the_parts);
  g_test_add_func ("/compute/only-what-an-edit-touches-is-recomputed",
                   test_only_what_an_edit_touches_is_recomputed);
  g_test_add_func ("/compute/other-settings-share-nothing", test_other_settings_share_nothing);
  g_test_add_func ("/compute/a-new-name-changes-nothing-but-hiding-does",
                   test_a_new_name_changes_nothing_but_hiding_does);
  g_test_add_func ("/compute/the-cache-forgets-old-parts", test_the_cache_forgets_old_parts);
  g_test_add_func ("/compute/a-fixed-count-is-for-all-shapes-together",
                   test_a_fixed_count_is_for_all_shapes_together);
  g_test_add_func ("/compute/a-failure-names-its-shape-and-spares-other-analyses",
                   test_a_failure_names_its_shape_and_spares_other_analyses);
  g_test_add_func ("/compute/progress-rises-to-one", test_progress_rises_to_one);
  g_test_add_func ("/compute/a-cancelled-round-keeps-what-it-finished",
                   test_a_cancelled_round_keeps_what_it_finished);
  return g_test_run ();
}
