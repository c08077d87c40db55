/* A saved document comes back whole, in every version of the format, or not at all. */
#include "approx/method.h"
#include "doc/edit.h"
#include "geom/limits.h"
#include "io/batten.h"
#include "io/documents.h"

static char *
load_fixture (int version)
{
  g_autofree char *name = g_strdup_printf ("version-%d.batten", version);
  char *text = NULL;

  g_assert_true (g_file_get_contents (
      g_test_get_filename (G_TEST_DIST, "io", "fixtures", name, NULL), &text, NULL, NULL));
  return text;
}

static char *
vary_fixture (const char *old, const char *new)
{
  g_autofree char *fixture = load_fixture (BT_BATTEN_VERSION);
  GString *text = g_string_new (fixture);

  g_assert_cmpint (g_string_replace (text, old, new, 1), ==, 1);
  return g_string_free (text, FALSE);
}

static void
assert_fixture_shapes (const BtDocument *document)
{
  const BtShape *first = bt_document_shape (document, 3), *second = bt_document_shape (document, 1);

  g_assert_true (document->shapes[0] == first);
  g_assert_cmpstr (first->name, ==, "Bügel \"A\"");
  g_assert_true (first->locked && !first->hidden && first->fill_rule == BT_FILL_EVEN_ODD);
  g_assert_true (first->paths[0]->closed);
  g_assert_cmpfloat (first->paths[0]->segments[0].weights[1], ==, 0.5);
  g_assert_cmpint (bt_shape_tag (first, bt_vec (20, 0))->kind, ==, BT_NODE_SYMMETRIC);
  g_assert_true (second->hidden && !second->locked);
  g_assert_cmpint (second->paths[0]->n_spans, ==, 2);
}

static void
test_every_version_opens (void)
{
  BtSettings settings = {
    .method = bt_method_find (BT_JOB_OFFSET, "ln", NULL),
    .tolerance = 0.002,
    .pieces = 12,
    .degree = 6,
    .distance = -0.1,
    .raw = TRUE,
    .join = BT_JOIN_MITER,
    .miter_limit = 3,
    .both_sides = TRUE,
    .cap = BT_CAP_SQUARE,
    .passes = 4,
    .step = 0.75,
  };

  for (int version = 1; version <= BT_BATTEN_VERSION; version++)
    {
      g_autofree char *text = load_fixture (version);
      g_autoptr (BtDocument) document = bt_test_read (text);
      const BtAnalysis *analysis = bt_document_analysis (document, 7);

      assert_fixture_shapes (document);
      g_assert_true (bt_settings_equal (&analysis->settings, &settings));
      g_assert_cmpint (analysis->show, ==,
                       BT_SHOW_RESULT | BT_SHOW_WHISKERS | BT_SHOW_PIECE_BOUNDS);
      g_assert_true (analysis->n_shapes == 2 && analysis->shapes[1] == 1);
      g_assert_cmpint (document->unit, ==, BT_UNIT_INCH);
      g_assert_cmpint (document->overlays.shown, ==, BT_OVERLAY_COMB | BT_OVERLAY_EVOLUTE);
      g_assert_cmpfloat (document->overlays.comb_scale, ==, 2.5);
      g_assert_cmpuint (document->next_id, ==, 8);
    }
}

static void
test_the_newest_fixture_is_what_is_written (void)
{
  g_autofree char *fixture = load_fixture (BT_BATTEN_VERSION);
  g_autoptr (BtDocument) document = bt_test_read (fixture);
  g_autoptr (GBytes) bytes = bt_batten_write (document);
  g_autofree char *text = bt_test_text (bytes);

  g_assert_cmpstr (text, ==, fixture);
}

static void
assert_comes_back (const BtDocument *document)
{
  g_autoptr (GBytes) bytes = bt_batten_write (document);
  const BtFormat *format;
  g_autoptr (BtDocument) back = bt_read_bytes (bytes, "renamed.json", NULL, NULL, &format, NULL);

  g_assert_true (format == bt_format_native ());
  g_assert_true (bt_document_equal (document, back));
}

static void
test_every_method_and_flag_comes_back (void)
{
  g_autoptr (BtDocument) empty = bt_document_new (NULL);
  g_autoptr (BtDocument) plain = bt_test_document ("M0 0L1 1");
  g_autoptr (BtDocument) overlaid =
      bt_edit_set_overlays (plain, (BtOverlays){ 2 * BT_OVERLAY_SPEED - 1, 1, 1, 1, 7 });

  assert_comes_back (empty);
  for (const BtMethod *const *method = bt_methods (); *method; method++)
    {
      BtAnalysis analysis = { 0, bt_settings_default ((*method)->job), 1, (const BtId[]){ 1 },
                              2 * BT_SHOW_PIECE_BOUNDS - 1 };
      g_autoptr (BtDocument) document = NULL;

      analysis.settings.method = *method;
      document = bt_edit_add_analysis (overlaid, &analysis);
      assert_comes_back (document);
    }
}

static void
test_any_name_comes_back (void)
{
  g_autoptr (BtDocument) plain = bt_test_document ("M0 0L1 1");
  g_autoptr (BtDocument) named = NULL;
  BtShape model = *plain->shapes[0];

  model.name = "\\ \"}\n\t\x01\x7f 曲線 😀";
  named = bt_edit_replace_shape (plain, &model);
  assert_comes_back (named);
}

static void
test_a_newer_version_is_refused_by_name (void)
{
  bt_test_refuse ("{\"shapes\": 5, \"version\": 99, \"format\": \"batten\"}", "new.batten",
                  BT_ERROR_INVALID, "new.batten: A newer Batten *version 99*");
}

static void
test_an_optional_section_needs_no_version (void)
{
  g_autofree char *text = vary_fixture ("\"unit\"", "\"notes\": {\"steps\": [\"a\"]}, \"unit\"");
  g_autoptr (BtDocument) document = bt_test_read (text);

  assert_fixture_shapes (document);
}

static void
test_damage_is_refused (void)
{
  static const char *const cases[][3] = {
    { "\"id\": 1", "\"id\": 3", "*shapes[1]: The id 3 is used twice" },
    { "\"id\": 7", "\"id\": 0", "*analyses[0]: A whole number*" },
    { "[3, 1]", "[3, 2]", "*analyses[0]: There is no shape with the id 2" },
    { "[3, 1]", "[]", "*has no shapes" },
    { "\"ln\"", "\"magic\"", "*magic*" },
    { "\"whiskers\"", "\"sparks\"", "*“sparks” isn’t one of*" },
    { "\"parameter\": 0.25", "\"parameter\": 7", "*Line 5*from 0 to 1*" },
    { "\"version\": 1,", "", "*“version” is missing" },
    { "    }\n  ]\n}", "", "*ends too early" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = vary_fixture (cases[i][0], cases[i][1]);

      bt_test_refuse (text, "a.batten", BT_ERROR_INVALID, cases[i][2]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/batten/every-version-opens", test_every_version_opens);
  g_test_add_func ("/batten/the-newest-fixture-is-what-is-written",
                   test_the_newest_fixture_is_what_is_written);
  g_test_add_func ("/batten/every-method-and-flag-comes-back",
                   test_every_method_and_flag_comes_back);
  g_test_add_func ("/batten/any-name-comes-back", test_any_name_comes_back);
  g_test_add_func ("/batten/a-newer-version-is-refused-by-name",
                   test_a_newer_version_is_refused_by_name);
  g_test_add_func ("/batten/an-optional-section-needs-no-version",
                   test_an_optional_section_needs_no_version);
  g_test_add_func ("/batten/damage-is-refused", test_damage_is_refused);
  return g_test_run ();
}
