/* The lessons as documents: they are whole, and their numbers are those of the geometry. */
#include "app/lessons/library.h"
#include "app/lessons/text.h"
#include "app/lessons/values.h"
#include "doc/edit.h"
#include "doc/steps.h"
#include "engine/compute.h"
#include "io/batten.h"
#include "io/format.h"

enum
{
  BEZIERS,
  COMB,
  OFFSETS,
  CIRCLES,
  CONVOLUTION,
  SPEED,
  ARCS,
  LETTER,
  N_LESSONS,
};

/* Steps count from 1 here, as the reader sees them. */
static BtResults *
results_at (int lesson, int step)
{
  g_autoptr (BtDocument) first = bt_library_load (lesson);
  g_autoptr (BtDocument) document = bt_edit_go_to_step (first, step - 1);

  return bt_compute (document, NULL, NULL);
}

static double
number_at (int lesson, int step, const char *name)
{
  g_autoptr (BtResults) results = results_at (lesson, step);
  g_autofree char *value = bt_lesson_value (name, results->document, results);

  g_assert_true (g_ascii_isdigit (value[0]));
  return g_ascii_strtod (value, NULL);
}

static void
assert_text_at (int lesson, int step, const char *text, const char *expected)
{
  g_autoptr (BtResults) results = results_at (lesson, step);
  g_autofree char *markup = bt_lesson_markup (text, results->document, results, FALSE);

  g_assert_cmpstr (markup, ==, expected);
}

static void
assert_filled_in (const char *text, const BtResults *results)
{
  g_autofree char *markup = bt_lesson_markup (text, results->document, results, TRUE);

  g_assert_null (strchr (markup, '{'));
  g_assert_null (strstr (markup, BT_NO_VALUE));
}

static void
check_step (const BtResults *results)
{
  const BtStep *step = bt_document_step (results->document);

  g_assert_true (*step->title && *step->text && *step->task);
  g_assert_true (bt_shape_is_editable (bt_step_subject (results->document)));
  assert_filled_in (step->text, results);
  assert_filled_in (step->task, results);
  for (guint i = 0; i < step->facts->len; i++)
    {
      assert_filled_in (g_array_index (step->facts, BtFact, i).label, results);
      assert_filled_in (g_array_index (step->facts, BtFact, i).value, results);
    }
  g_assert_cmpint (results->n_outcomes, ==, step->analyses->len);
  for (int i = 0; i < results->n_outcomes; i++)
    g_assert_no_error (results->outcomes[i]->failure);
}

static BtDocument *
read_text (const char *text, gsize length, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, length);

  return bt_read_bytes (bytes, "lesson.batten", NULL, NULL, NULL, error);
}

static void
assert_saves_whole (const BtDocument *document)
{
  g_autoptr (GBytes) bytes = bt_batten_write (document);
  g_autoptr (BtDocument) again =
      read_text (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), NULL);

  g_assert_true (again->lesson && bt_document_equal (document, again));
}

static void
test_every_step_has_its_values_and_saves_whole (void)
{
  g_assert_cmpint (bt_library_count (), ==, N_LESSONS);
  for (int i = 0; i < N_LESSONS; i++)
    {
      g_autoptr (BtDocument) document = bt_library_load (i);

      g_assert_cmpint (bt_library_find (document->lesson), ==, i);
      for (guint k = 1; k <= document->lesson->steps->len; k++)
        {
          g_autoptr (BtResults) results = results_at (i, k);

          g_assert_cmpint (bt_document_equal (document, results->document), ==, k == 1);
          check_step (results);
          assert_saves_whole (results->document);
        }
    }
}

static void
test_numbers_of_curves_follow_the_formulas (void)
{
  /* The Bernstein polynomials at 0.4 are 0.216, 0.432, 0.288 and 0.064. */
  assert_text_at (BEZIERS, 2, "{shares}", "0.22 + 0.43 + 0.29 + 0.06 = 1");
  assert_text_at (BEZIERS, 3, "{conic} {circle_weight}", "hyperbola 0.707");
  assert_text_at (COMB, 3, "{continuity}", "G⁰");
  assert_text_at (COMB, 4, "{continuity} {joint_angle}", "G¹ 0.0°");
  assert_text_at (COMB, 5, "{continuity}", "G²");

  /* A cubic ends with the radius 3a²/2h, for a handle a and the next point h off its line. */
  g_assert_cmpfloat (number_at (COMB, 4, "radius_before"), ==, 1.5 * 32 * 32 / 12);
  g_assert_cmpfloat (number_at (COMB, 5, "radius_after"), ==, 1.5 * 18 * 18 / 9);

  /* The valley is a parabola, 90 wide and 60 deep. */
  g_assert_cmpfloat_with_epsilon (number_at (OFFSETS, 2, "least_radius"), 45 * 45 / 120.0, 0.05);
}

static void
test_numbers_of_results_follow_the_papers (void)
{
  assert_text_at (OFFSETS, 2, "{cusps:10}", "2");
  assert_text_at (OFFSETS, 5, "{paths:10}", "2");
  g_assert_cmpfloat_with_epsilon (number_at (CIRCLES, 2, "gain:10:11"), 64, 1);
  g_assert_cmpfloat_with_epsilon (number_at (CIRCLES, 3, "order:10:11"), 6, 0.2);
  g_assert_cmpfloat_with_epsilon (number_at (CIRCLES, 3, "error:10"), 40 * 0.016466, 1e-3);
  g_assert_cmpfloat_with_epsilon (number_at (CIRCLES, 4, "error:10"), 40 * 7.627163e-3, 1e-3);
  assert_text_at (CIRCLES, 4, "{points:10}", "8");
  assert_text_at (CONVOLUTION, 4, "{degree:10}", "11");
  assert_text_at (LETTER, 4, "{degree:10}", "6");
}

static void
test_what_the_texts_claim_holds (void)
{
  g_assert_cmpfloat (number_at (SPEED, 2, "fit_error"), <, number_at (SPEED, 1, "fit_error"));
  g_assert_cmpfloat (number_at (SPEED, 3, "error:10"), <=,
                     number_at (SPEED, 3, "fit_offset_error"));
  g_assert_cmpfloat (number_at (ARCS, 1, "kink:10"), >, 0);
  g_assert_cmpfloat (number_at (ARCS, 2, "kink:11"), ==, 0);
  g_assert_cmpfloat (number_at (ARCS, 3, "pieces:12"), <, number_at (ARCS, 3, "pieces:11"));
  g_assert_cmpfloat (number_at (CIRCLES, 5, "points:10"), <, number_at (CIRCLES, 5, "points:11"));
  g_assert_cmpfloat (number_at (LETTER, 3, "error:10"), <=, number_at (LETTER, 3, "bound:10"));
}

static void
test_text_stays_text (void)
{
  assert_text_at (BEZIERS, 1, "<i>&{}{x}{{spans}}{spans", "&lt;i&gt;&amp;{}{x}{1}{spans");
  assert_text_at (BEZIERS, 1, "{error:99} {continuity}", BT_NO_VALUE " " BT_NO_VALUE);
  assert_text_at (BEZIERS, 1, "", "");
}

static void
test_steps_keep_the_readers_work (void)
{
  g_autoptr (BtDocument) first = bt_library_load (OFFSETS);
  g_autoptr (BtDocument) drawn = bt_edit_add_shape (first, first->shapes[0]);
  BtId own = first->next_id;
  g_autoptr (BtDocument) analysed =
      bt_edit_add_analysis (drawn, &(BtAnalysis){ 0, bt_settings_default (BT_JOB_ARCS), 1, &own });
  g_autoptr (BtDocument) deleted = bt_edit_remove_shapes (analysed, &first->shapes[0]->id, 1);
  g_autoptr (BtDocument) next = bt_edit_go_to_step (deleted, 1);
  g_autofree char *radius = bt_lesson_value ("radius", next, NULL);

  g_assert_false (bt_document_shape (next, own)->hidden);
  g_assert_cmpint (next->n_analyses, ==, 1);
  g_assert_true (next->analyses[0] == deleted->analyses[0]);
  g_assert_cmpstr (radius, ==, BT_NO_VALUE);
  assert_saves_whole (next);
}

static void
test_bad_lessons_are_refused (void)
{
  static const char *const cases[][2] = {
    { "{}", "no step 1" },
    { "{'step': 2, 'steps': [{}]}", "no step 2" },
    { "{'steps': [{'controls': ['volume']}]}", "steps[0]" },
    { "{'steps': [{'overlays': {'speed_degree': 33}}]}", "32" },
    { "{'steps': [{'analyses': [{'id': 1, 'job': 'arcs', 'shapes': [1]}]}]}", "used twice" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strdup_printf (
          "{'format': 'batten', 'version': 1, 'lesson': %s, 'shapes': [{'id': 1, 'paths': "
          "[{'segments': [{'type': 'bezier', 'points': [[0, 0], [1, 1]]}]}]}]}",
          cases[i][0]);
      g_autoptr (GError) error = NULL;

      g_assert_null (read_text (g_strdelimit (text, "'", '"'), strlen (text), &error));
      g_assert_nonnull (strstr (error->message, cases[i][1]));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/values/every-step-has-its-values-and-saves-whole",
                   test_every_step_has_its_values_and_saves_whole);
  g_test_add_func ("/values/numbers-of-curves-follow-the-formulas",
                   test_numbers_of_curves_follow_the_formulas);
  g_test_add_func ("/values/numbers-of-results-follow-the-papers",
                   test_numbers_of_results_follow_the_papers);
  g_test_add_func ("/values/what-the-texts-claim-holds", test_what_the_texts_claim_holds);
  g_test_add_func ("/values/text-stays-text", test_text_stays_text);
  g_test_add_func ("/values/steps-keep-the-readers-work", test_steps_keep_the_readers_work);
  g_test_add_func ("/values/bad-lessons-are-refused", test_bad_lessons_are_refused);
  return g_test_run ();
}
