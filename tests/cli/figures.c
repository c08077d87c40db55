/* The commands compare and render. */
#include "cli/harness.h"
#include "cli/suites.h"

/* Where a PNG file has its width and its height. */
#define PNG_SIZE_OFFSET 16

static const char *const *
lines_of (const char *text)
{
  return find_all ("([^\r\n]+)", text);
}

/* Row 0 of the CSV lines is the header. */
static const char *
cell (const char *const *lines, int row, const char *heading)
{
  const char *pattern = "(\"(?:[^\"]|\"\")*\"|[^,]*),";
  const char *const *headings = find_all (pattern, format ("%s,", lines[0]));
  const char *const *cells = find_all (pattern, format ("%s,", lines[row]));
  int column = 0;

  while (headings[column] && !g_str_equal (headings[column], heading))
    column++;
  g_assert_nonnull (headings[column]);
  g_assert_cmpint (count (cells), ==, count (headings));
  return cells[column];
}

/* Without white space, which pdftotext only guesses. */
static const char *
text_of_pdf (const char *name)
{
  return replace ("\\s", "", run ("pdftotext -raw %s -", name).out);
}

static const char *
size_of_png (const char *name)
{
  guint32 size[2];

  memcpy (size, read_file (name) + PNG_SIZE_OFFSET, sizeof size);
  return format ("%u × %u", GUINT32_FROM_BE (size[0]), GUINT32_FROM_BE (size[1]));
}

static void
assert_row_agrees (JsonObject *alone, JsonObject *method, const char *const *csv, int row)
{
  static const char *const keys[] = { "pieces", "control_points", "error", "bound" };

  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      const char *value = cell (csv, row, keys[i]);

      assert_same_member (alone, method, keys[i]);
      assert_same_member (
          alone, parse_json (format ("{\"%s\": %s}", keys[i], *value ? value : "null")), keys[i]);
    }
}

static void
assert_line_agrees (JsonObject *alone, const char *line)
{
  const char *const *columns = find_all ("(\\S+(?: \\S+)*)", line);

  g_assert_cmpint (count (columns), >, 5);
  g_assert_cmpstr (columns[0], ==, json_object_get_string_member (alone, "method"));
  g_assert_cmpfloat (number (columns[1]), ==, json_number (alone, "pieces"));
  g_assert_cmpfloat (number (columns[5]), >=, json_number (alone, "error"));
  g_assert_cmpfloat (number (columns[5]), <=, 1.011 * json_number (alone, "error"));
}

#define OFFSET "offset " WAVE " -d -3 -t 0.02"

static void
test_the_table_agrees_with_each_method_in_every_form (void)
{
  static const char *const names[] = { "cubic",  "arcs",     "ln", "quadratic-biarc",
                                       "jacobi", "parabola", NULL };
  JsonObject *table = report ("compare " OFFSET " --format json");
  const char *const *text = lines_of (cli ("compare " OFFSET).out), *const * csv;

  cli ("compare " OFFSET " -o table.CSV");
  csv = lines_of (read_file ("table.CSV"));
  g_assert_cmpint (json_count (table, "methods"), ==, count (names));
  g_assert_cmpint (count (text), ==, 1 + count (names));
  g_assert_cmpint (count (csv), ==, 1 + count (names));
  for (int i = 0; names[i]; i++)
    {
      JsonObject *alone = report (OFFSET " -m %s", names[i]);
      JsonObject *method = json_item (table, "methods", i);

      g_assert_cmpstr (json_object_get_string_member (method, "method"), ==, names[i]);
      assert_row_agrees (alone, method, csv, i + 1);
      assert_line_agrees (alone, text[i + 1]);
    }
}

static JsonObject *
row_of (JsonObject *table, const char *method)
{
  int row = 0;

  while (!g_str_equal (json_object_get_string_member (json_item (table, "methods", row), "method"),
                       method))
    row++;
  return json_item (table, "methods", row);
}

static void
test_a_degree_goes_to_the_method_that_has_a_choice (void)
{
  JsonObject *table =
      report ("compare circle --radius 1 --angle 90 --pieces 1 --degree 6 --format json");

  /* Ahn and Hoffmann 2014, Table 1. */
  g_assert_cmpfloat_with_epsilon (json_number (row_of (table, "ln"), "error") / 0.0054174544996, 1,
                                  1e-9);
  assert_holds (json_object_get_string_member (row_of (table, "quadratic-biarc"), "refusal"),
                "pieces");
}

static void
test_a_figure_has_its_legend_scale_and_axes_as_text (void)
{
  static const char *const expected[] = { "Signederror(mm)", "Curvature", "Arclength(mm)",
                                          "Tolerance±0.05mm", "error×" };
  double pieces = json_number (report ("arcs " WAVE " -t 0.05 -m biarc"), "pieces");
  const char *text;

  cli ("render " WAVE " --job arcs -t 0.05 --overlay biarc -o a.pdf");
  text = text_of_pdf ("a.pdf");
  for (gsize i = 0; i < G_N_ELEMENTS (expected); i++)
    assert_holds (text, expected[i]);
  assert_holds (text, format (",%gpieces", pieces));

  /* The heading alone, as nothing is drawn in pixels. */
  g_assert_cmpint (count (lines_of (run ("pdfimages -list a.pdf").out)), ==, 2);
}

static void
test_a_document_is_drawn_with_its_own_analyses (void)
{
  const char *text;

  cli ("offset " WAVE " -d 2 -t 0.003 -m ln -o a.batten");
  cli ("render a.batten --show loupe,convergence --show trade-off -o a.pdf");
  text = text_of_pdf ("a.pdf");
  assert_holds (text, "±0.003mm");
  assert_holds (text, "order4.0,theory4");
  assert_holds (text, "Pieces");
}

static void
test_other_programs_draw_the_figure_at_its_size (void)
{
  cli ("render " WAVE " --comb --width 480 --height 360 -o a.svg");
  run ("rsvg-convert a.svg -o a.png");
  cli ("render " WAVE " -d 1 -t 0.1 --style slide -o b.png");
  g_assert_cmpstr (size_of_png ("a.png"), ==, "480 × 360");
  g_assert_cmpstr (size_of_png ("b.png"), ==, "1920 × 1080");
}

static void
test_the_data_of_a_plot_is_the_curves (void)
{
  const char *const *csv =
      lines_of (cli ("render --radius 4 -t 0.01 --show curvature --source --format csv -o -").out);
  double length = number (cell (csv, count (csv) - 1, "Arc length (mm)"));

  g_assert_cmpfloat_with_epsilon (length / (8 * G_PI), 1, 1e-9);
  for (int row = 1; csv[row]; row++)
    g_assert_cmpfloat_with_epsilon (4 * number (cell (csv, row, "Curvature (mm⁻¹)")), 1, 1e-9);
}

static void
test_constructions_and_lessons_are_drawn (void)
{
  const char *lesson = quoted_project_file ("data/lessons/3-offsets.batten");

  cli ("render " WAVE " --show canvas -o plain.png");
  cli ("render " WAVE " --show canvas --construct basis -o basis.png");
  cli ("render " WAVE " --show canvas --construct basis --parameter 0.2 -o early.png");
  run_command (1, "", "cmp plain.png basis.png");
  run_command (1, "", "cmp basis.png early.png");

  cli ("render %s --lesson-step 3 -o step.png", lesson);
  assert_refusals (&(Refusal){ 2, "step", format ("render %s --lesson-step 9 -o a.png", lesson) },
                   1);
}

#define RENDER "render " WAVE " "

static void
test_a_refusal_names_its_cause_and_leaves_the_file (void)
{
  static const Refusal refusals[] = {
    { 2, "give -o", RENDER },
    { 2, ".pdf, .svg", RENDER "-o a.jpg" },
    { 2, "--job", RENDER "-t 1 -o a.pdf" },
    { 2, "“comb”", RENDER "--show comb -o a.pdf" },
    { 2, "200 to 8000", RENDER "--width 9 -o a.pdf" },
    { 2, "one plot", RENDER "--show canvas -o a.csv" },
    { 2, "0 analyses", RENDER "--analysis 1 -o a.pdf" },
    { 2, "biarc", RENDER "--job arcs -t 1 --overlay ln -o a.pdf" },
    { 2, "foo", RENDER "--construct foo -o a.pdf" },
    { 2, "parameter", RENDER "--construct basis --parameter 2 -o a.pdf" },
    { 2, "degree", RENDER "--fit-degree 40 -o a.pdf" },
    { 1, "no analysis", RENDER "--show loupe -o a.pdf" },
    { 1, "absent.svg", "render absent.svg -o a.pdf" },
    { 2, "job", "compare " WAVE " -t 1" },
    { 2, "-d", "compare offset " WAVE " -t 1" },
    { 1, "tolerance", "compare arcs " WAVE " -t 1e-20" },
  };

  write_file ("a.pdf", "old");
  assert_refusals (refusals, G_N_ELEMENTS (refusals));
  g_assert_cmpstr (read_file ("a.pdf"), ==, "old");
}

void
add_figure_tests (void)
{
  add_test ("/figures/the-table-agrees-with-each-method-in-every-form",
            test_the_table_agrees_with_each_method_in_every_form);
  add_test ("/figures/a-degree-goes-to-the-method-that-has-a-choice",
            test_a_degree_goes_to_the_method_that_has_a_choice);
  add_test ("/figures/a-figure-has-its-legend-scale-and-axes-as-text",
            test_a_figure_has_its_legend_scale_and_axes_as_text);
  add_test ("/figures/a-document-is-drawn-with-its-own-analyses",
            test_a_document_is_drawn_with_its_own_analyses);
  add_test ("/figures/other-programs-draw-the-figure-at-its-size",
            test_other_programs_draw_the_figure_at_its_size);
  add_test ("/figures/the-data-of-a-plot-is-the-curves", test_the_data_of_a_plot_is_the_curves);
  add_test ("/figures/constructions-and-lessons-are-drawn",
            test_constructions_and_lessons_are_drawn);
  add_test ("/figures/a-refusal-names-its-cause-and-leaves-the-file",
            test_a_refusal_names_its_cause_and_leaves_the_file);
}
