/* The worker. A method that waits at a gate holds it in the middle of its work, so that no test
 * depends on how long anything takes. */
#include "engine/engine.h"

#include "approx/fit.h"
#include "support/letters.h"

/* Microseconds between two looks at something that another thread changes. */
#define POLL_INTERVAL 200

/* All atomic. */
static int gate_open;
static int n_arrived;   /* at the gate */
static int n_cancelled; /* while there */

static BtMethod gated_method;

typedef struct
{
  BtEngine *engine;
  BtDocument *document;
  GPtrArray *answers;
} Fixture;

static gboolean
fit_at_gate (BtFit *fit, const BtTrack *run, GError **error)
{
  g_atomic_int_inc (&n_arrived);
  while (!g_atomic_int_get (&gate_open))
    {
      if (!bt_fit_proceed (fit, error))
        {
          g_atomic_int_inc (&n_cancelled);
          return FALSE;
        }
      g_usleep (POLL_INTERVAL);
    }
  return bt_method_find (BT_JOB_OFFSET, NULL, NULL)->fit (fit, run, error);
}

static void
collect (BtResults *results, gpointer answers)
{
  g_ptr_array_add (answers, bt_results_ref (results));
}

static void
set_up (Fixture *fixture, gconstpointer data)
{
  BtSettings settings = bt_letter_settings (BT_JOB_OFFSET);

  g_atomic_int_set (&gate_open, FALSE);
  g_atomic_int_set (&n_arrived, 0);
  g_atomic_int_set (&n_cancelled, 0);

  settings.method = &gated_method;
  fixture->document = bt_test_letters (1);
  bt_test_analyse (&fixture->document, settings, BT_SHOW_RESULT);
  fixture->answers = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_results_unref);
  fixture->engine = bt_engine_new (collect, fixture->answers);
}

static void
tear_down (Fixture *fixture, gconstpointer data)
{
  g_clear_pointer (&fixture->engine, bt_engine_free);
  bt_document_unref (fixture->document);
  g_ptr_array_unref (fixture->answers);
}

static void
pass_time (void)
{
  if (!g_main_context_iteration (NULL, FALSE))
    g_usleep (POLL_INTERVAL);
}

static void
edit (Fixture *fixture)
{
  bt_test_move_shape (&fixture->document, 1, bt_vec (0.125, 0));
  bt_engine_request (fixture->engine, fixture->document);
}

static void
edit_and_reach_the_gate (Fixture *fixture)
{
  edit (fixture);
  while (g_atomic_int_get (&n_arrived) == 0)
    pass_time ();
}

/* Returns the last answer. */
static const BtResults *
settle (Fixture *fixture)
{
  while (bt_engine_is_busy (fixture->engine))
    g_main_context_iteration (NULL, TRUE);
  return fixture->answers->pdata[fixture->answers->len - 1];
}

static void
assert_answers_the_last_edit (Fixture *fixture)
{
  const BtResults *last = settle (fixture);

  g_assert_true (last->document == fixture->document);
  g_assert_no_error ((GError *) last->outcomes[0]->failure);
  g_assert_true (last->outcomes[0]->parts[0]->sources[0].path
                 == fixture->document->shapes[0]->paths[0]);
}

static void
test_the_last_edit_always_wins (Fixture *fixture, gconstpointer data)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  double last_x = -HUGE_VAL;

  g_atomic_int_set (&gate_open, TRUE);
  for (int burst = 0; burst < 40; burst++)
    {
      for (int edits = g_rand_int_range (random, 1, 8); edits > 0; edits--)
        {
          if (g_rand_int_range (random, 0, 5) == 0)
            bt_engine_cancel (fixture->engine);
          edit (fixture);
          if (g_rand_boolean (random))
            bt_engine_catch_up (fixture->engine);
          for (int pauses = g_rand_int_range (random, 0, 4); pauses > 0; pauses--)
            pass_time ();
        }
      assert_answers_the_last_edit (fixture);
    }

  for (guint i = 0; i < fixture->answers->len; i++)
    {
      const BtResults *answer = fixture->answers->pdata[i];

      g_assert_cmpfloat (answer->document->shapes[0]->hull.min.x, >, last_x);
      last_x = answer->document->shapes[0]->hull.min.x;
    }
}

static void
test_overtaken_work_is_cancelled_and_never_shown (Fixture *fixture, gconstpointer data)
{
  edit_and_reach_the_gate (fixture);
  edit (fixture);
  while (g_atomic_int_get (&n_cancelled) == 0)
    pass_time ();

  g_atomic_int_set (&gate_open, TRUE);
  assert_answers_the_last_edit (fixture);
  g_assert_cmpuint (fixture->answers->len, ==, 1);
}

/* Edits come without a pause, so all work is overtaken before it ends. */
static void
test_a_drag_that_never_rests_still_gets_results (Fixture *fixture, gconstpointer data)
{
  edit_and_reach_the_gate (fixture);
  edit (fixture);
  g_atomic_int_set (&gate_open, TRUE);

  while (fixture->answers->len < 3)
    {
      guint before = fixture->answers->len;

      edit (fixture);
      g_main_context_iteration (NULL, FALSE);
      if (fixture->answers->len > before)
        g_assert_no_error (
            (GError *) ((BtResults *) fixture->answers->pdata[before])->outcomes[0]->failure);
    }
  assert_answers_the_last_edit (fixture);
}

static void
test_a_stop_is_answered_and_a_new_request_resumes (Fixture *fixture, gconstpointer data)
{
  edit_and_reach_the_gate (fixture);
  g_assert_true (bt_engine_is_busy (fixture->engine));
  g_assert_cmpfloat (bt_engine_progress (fixture->engine), <, 1);

  bt_engine_cancel (fixture->engine);
  g_assert_error ((GError *) settle (fixture)->outcomes[0]->failure, G_IO_ERROR,
                  G_IO_ERROR_CANCELLED);

  g_atomic_int_set (&gate_open, TRUE);
  bt_engine_request (fixture->engine, fixture->document);
  assert_answers_the_last_edit (fixture);
}

static void
test_catching_up_gives_way_to_slow_work_and_needs_no_main_loop (Fixture *fixture,
                                                                gconstpointer data)
{
  g_autoptr (BtDocument) empty = bt_document_new (NULL);

  bt_engine_request (fixture->engine, empty);
  settle (fixture);
  edit (fixture);
  bt_engine_catch_up (fixture->engine);
  g_assert_true (bt_engine_is_busy (fixture->engine));

  g_atomic_int_set (&gate_open, TRUE);
  while (bt_engine_is_busy (fixture->engine))
    bt_engine_catch_up (fixture->engine);
  assert_answers_the_last_edit (fixture);
}

static void
test_freeing_a_busy_engine_ends_its_work_silently (Fixture *fixture, gconstpointer data)
{
  edit_and_reach_the_gate (fixture);
  edit (fixture);
  g_clear_pointer (&fixture->engine, bt_engine_free);

  while (g_atomic_int_get (&n_cancelled) == 0)
    pass_time ();
  while (g_main_context_iteration (NULL, FALSE))
    continue;
  g_assert_cmpuint (fixture->answers->len, ==, 0);
}

static void
test_engines_can_be_freed_at_any_moment (void)
{
  g_autoptr (BtDocument) document = bt_test_letters (4);
  g_autoptr (GPtrArray) answers =
      g_ptr_array_new_with_free_func ((GDestroyNotify) bt_results_unref);

  bt_test_analyse (&document, bt_letter_settings (BT_JOB_OFFSET), BT_SHOW_RESULT);
  for (int pauses = 0; pauses < 30; pauses++)
    {
      BtEngine *engine = bt_engine_new (collect, answers);

      bt_engine_request (engine, document);
      g_usleep ((gulong) pauses * POLL_INTERVAL);
      bt_engine_free (engine);
      pass_time ();
    }
  g_assert_cmpuint (answers->len, ==, 0);
}

static void
add_test (const char *path, void (*test) (Fixture *fixture, gconstpointer data))
{
  g_test_add (path, Fixture, NULL, set_up, test, tear_down);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  gated_method = *bt_method_find (BT_JOB_OFFSET, NULL, NULL);
  gated_method.fit = fit_at_gate;

  g_test_add_func ("/engine/engines-can-be-freed-at-any-moment",
                   test_engines_can_be_freed_at_any_moment);
  add_test ("/engine/freeing-a-busy-engine-ends-its-work-silently",
            test_freeing_a_busy_engine_ends_its_work_silently);
  add_test ("/engine/the-last-edit-always-wins", test_the_last_edit_always_wins);
  add_test ("/engine/overtaken-work-is-cancelled-and-never-shown",
            test_overtaken_work_is_cancelled_and_never_shown);
  add_test ("/engine/a-drag-that-never-rests-still-gets-results",
            test_a_drag_that_never_rests_still_gets_results);
  add_test ("/engine/a-stop-is-answered-and-a-new-request-resumes",
            test_a_stop_is_answered_and_a_new_request_resumes);
  add_test ("/engine/catching-up-gives-way-to-slow-work-and-needs-no-main-loop",
            test_catching_up_gives_way_to_slow_work_and_needs_no_main_loop);
  return g_test_run ();
}
