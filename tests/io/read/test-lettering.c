/* Text as outlines. The fonts are DejaVu Sans, of quadratics, and Cantarell, of cubics. */
#include "io/read/lettering.h"
#include "io/read/reading.h"

#define DEJAVU "DejaVu Sans"

/* From the font's tables, in its 2048 units to the em. */
#define DEJAVU_EM 2048
#define DEJAVU_CAP_HEIGHT 1493
#define DEJAVU_LINE_HEIGHT 2384
#define DEJAVU_A_ADVANCE 1401
#define DEJAVU_AV_KERNING (-131)

static BtShape *
set (const char *text, const char *font, double size)
{
  g_autoptr (GError) error = NULL;
  BtShape *shape = bt_lettering_new (text, font, size, &error);

  g_assert_no_error (error);
  return shape;
}

static int
highest_degree (const BtShape *shape)
{
  int degree = 0;

  for (int i = 0; i < shape->paths[0]->n_spans; i++)
    degree = MAX (degree, shape->paths[0]->spans[i].degree);
  return degree;
}

static void
test_outlines_keep_their_degree (void)
{
  g_autoptr (BtShape) quadratic = set ("S", DEJAVU, 10), cubic = set ("S", "cantarell", 10);

  g_assert_cmpint (highest_degree (quadratic), ==, 2);
  g_assert_cmpint (highest_degree (cubic), ==, 3);
  g_assert_true (cubic->paths[0]->closed);
  g_assert_cmpstr (cubic->name, ==, "S");
}

static void
test_small_text_is_not_hinted (void)
{
  g_autoptr (BtShape) shape = set ("H", DEJAVU " 72", 0.7);

  g_assert_cmpfloat (shape->hull.min.y, ==, 0);
  g_assert_cmpfloat_with_epsilon (shape->hull.max.y, 0.7 * DEJAVU_CAP_HEIGHT / DEJAVU_EM, EXACT);
}

static void
test_pairs_are_kerned (void)
{
  g_autoptr (BtShape) pair = set ("AV", DEJAVU, DEJAVU_EM), single = set ("V", DEJAVU, DEJAVU_EM);

  g_assert_cmpfloat (pair->hull.max.x - single->hull.max.x, ==,
                     DEJAVU_A_ADVANCE + DEJAVU_AV_KERNING);
}

static void
test_lines_go_down (void)
{
  g_autoptr (BtShape) shape = set ("H\r\n\nH", DEJAVU, DEJAVU_EM);
  BtVec first = bt_path_start (shape->paths[0]);

  assert_point (bt_path_start (shape->paths[1]), first.x, first.y - 2 * DEJAVU_LINE_HEIGHT);
}

/* The lamed is the one Hebrew letter that rises above the others. */
static void
test_hebrew_runs_leftwards (void)
{
  g_autoptr (BtShape) shape = set ("לו", DEJAVU, 10);

  g_assert_cmpint (shape->n_paths, ==, 2);
  g_assert_cmpfloat (shape->paths[1]->hull.max.y, >, shape->paths[0]->hull.max.y);
  g_assert_cmpfloat (shape->paths[1]->hull.min.x, >, shape->paths[0]->hull.min.x);
}

static void
test_style_picks_the_face (void)
{
  g_autoptr (BtShape) regular = set ("I", DEJAVU, 10), bold = set ("I", DEJAVU " Bold", 10);
  g_autoptr (BtShape) by_face = set ("I", "Cantarell Extra Bold", 10),
                      by_words = set ("I", "Cantarell, Ultra-Bold", 10);

  g_assert_cmpfloat (bt_path_area (bold->paths[0]) / bt_path_area (regular->paths[0]), >, 1.5);
  g_assert_true (bt_path_equal (by_face->paths[0], by_words->paths[0]));
}

static void
test_file_gives_the_same_as_the_name (void)
{
  g_autofree char *file = NULL;

  g_assert_true (
      g_spawn_command_line_sync ("fc-match -f %{file} '" DEJAVU "'", &file, NULL, NULL, NULL));

  g_autoptr (BtShape) by_file = set ("g", file, 10), by_name = set ("g", DEJAVU, 10);

  g_assert_true (bt_path_equal (by_file->paths[0], by_name->paths[0]));
}

static void
test_nothing_stands_in (void)
{
  g_autofree char *not_a_font = g_test_build_filename (G_TEST_DIST, "meson.build", NULL);
  const char *const cases[][3] = {
    { "a", "No Such Font", "No font named “No Such Font”" },
    { "a", DEJAVU " Gothic", "No font named" },
    { "a", "Cantarell Italic", "“Cantarell”*style" },
    { "a", "missing.ttf", "“missing.ttf” is missing" },
    { "a", not_a_font, "not a TrueType or OpenType font" },
    { "a漢", DEJAVU, "“漢” (U+6F22)" },
    { " \t\n", NULL, "no visible characters" },
    { "", NULL, "no visible characters" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (bt_lettering_new (cases[i][0], cases[i][1], 10, &error));
      assert_message (error, BT_ERROR_INVALID, cases[i][2]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/lettering/outlines-keep-their-degree", test_outlines_keep_their_degree);
  g_test_add_func ("/lettering/small-text-is-not-hinted", test_small_text_is_not_hinted);
  g_test_add_func ("/lettering/pairs-are-kerned", test_pairs_are_kerned);
  g_test_add_func ("/lettering/lines-go-down", test_lines_go_down);
  g_test_add_func ("/lettering/hebrew-runs-leftwards", test_hebrew_runs_leftwards);
  g_test_add_func ("/lettering/style-picks-the-face", test_style_picks_the_face);
  g_test_add_func ("/lettering/file-gives-the-same-as-the-name",
                   test_file_gives_the_same_as_the_name);
  g_test_add_func ("/lettering/nothing-stands-in", test_nothing_stands_in);
  return g_test_run ();
}
