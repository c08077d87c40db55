/* batten-cli as scripts use it: its arguments, its report and its exit status. */
#include <math.h>

#include "cli/harness.h"
#include "cli/suites.h"

#define SQUARE "--path 'M0 0H10V10H0Z'"
#define LINE "--path 'M0 0H10'"
#define SVG "<svg xmlns='http://www.w3.org/2000/svg'"

/* Corners are compared to a millionth of a micrometre. */
#define CORNER_STEP 1e-9

typedef struct
{
  double x, y;
} Corner;

static int
compare_corners (gconstpointer first, gconstpointer second)
{
  const Corner *a = first, *b = second;

  return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

/* Adding 0 takes the sign off a zero. */
static double
coordinate (JsonArray *point, int axis)
{
  return round (json_array_get_double_element (point, axis) / CORNER_STEP) * CORNER_STEP + 0.0;
}

static void
append_corners (GString *text, JsonObject *path)
{
  g_autoptr (GArray) all = g_array_new (FALSE, FALSE, sizeof (Corner));

  for (int i = 0; i < 2 * json_count (path, "segments"); i++)
    {
      JsonObject *segment = json_item (path, "segments", i / 2);
      JsonArray *end =
          json_array_get_array_element (json_object_get_array_member (segment, "points"),
                                        i % 2 ? json_count (segment, "points") - 1 : 0);
      Corner corner = { coordinate (end, 0), coordinate (end, 1) };

      g_array_append_val (all, corner);
    }
  g_array_sort (all, compare_corners);
  for (guint i = 0; i < all->len; i++)
    {
      const Corner *corner = &g_array_index (all, Corner, i);

      if (i == 0 || compare_corners (corner - 1, corner) != 0)
        g_string_append_printf (text, "(%.12g %.12g)", corner->x, corner->y);
    }
}

/* The ends of the segments, sorted and once each, as in "(0 0)(1 0)". A bar parts the paths. */
static const char *
corners (Said said)
{
  JsonObject *result = parse_json (said.out);
  GString *text = g_string_new (NULL);

  for (int i = 0; i < json_count (result, "paths"); i++)
    {
      g_string_append (text, i > 0 ? "|" : "");
      append_corners (text, json_item (result, "paths", i));
    }
  return keep (g_string_free (text, FALSE));
}

static int
count_paths (Said said)
{
  return json_count (parse_json (said.out), "paths");
}

static void
test_a_report_has_its_figures (void)
{
  JsonObject *result = report ("offset " WAVE " --distance 2 --tolerance 0.01 --method ln");
  g_autoptr (GList) members = json_object_get_members (result);
  const char *names = "";

  for (const GList *member = members; member; member = member->next)
    names = format ("%s %s", names, (const char *) member->data);
  g_assert_cmpstr (names, ==, " paths method tolerance error bound pieces control_points seconds");
  g_assert_cmpstr (json_object_get_string_member (result, "method"), ==, "ln");
  g_assert_cmpfloat (json_number (result, "tolerance"), ==, 0.01);
  g_assert_cmpfloat (json_number (result, "error"), >, 0);
  g_assert_cmpfloat (json_number (result, "error"), <=, json_number (result, "bound"));
  g_assert_cmpfloat (json_number (result, "bound"), <=, 0.01);
  g_assert_cmpfloat (json_number (result, "pieces"), ==,
                     json_count (json_item (result, "paths", 0), "segments"));
}

static void
test_a_report_is_input_number_for_number (void)
{
  const char *text = cli ("arcs " WAVE " -t 0.01").out;

  assert_same_member (parse_json (cli_with_input (text, "convert -").out), parse_json (text),
                      "paths");
}

static void
test_a_fixed_count_has_no_tolerance (void)
{
  JsonObject *result = report ("circle --radius 1 --angle 360 --pieces 4");

  g_assert_true (json_object_get_null_member (result, "tolerance"));
  g_assert_cmpfloat (json_number (result, "pieces"), ==, 4);
  g_assert_cmpfloat_with_epsilon (json_number (result, "error") / 2.7253e-4, 1, 1e-4);
}

static void
test_negative_numbers_and_units_work_in_every_form (void)
{
  static const char *const forms[] = { "-d -2.54", "-d-2,54", "--distance=-0.1in",
                                       "--distance -.1in" };

  for (gsize i = 0; i < G_N_ELEMENTS (forms); i++)
    g_assert_cmpstr (corners (cli ("offset " LINE " %s -t 1e-3", forms[i])), ==,
                     "(0 -2.54)(10 -2.54)");
}

static void
test_offset_settings_take_effect (void)
{
  const char *mitred = corners (cli ("offset -t 0.01 -d 1 " SQUARE " --join miter"));
  const char *limited =
      corners (cli ("offset -t 0.01 -d 1 " SQUARE " --join=miter --miter-limit=1.2"));
  const char *pocket = corners (cli ("offset -t 0.01 -d -1 " SQUARE " --passes 2 --step 3"));
  const char *capped = corners (cli ("offset -t 0.01 -d 1 " LINE " --both-sides --cap square"));

  g_assert_true (g_pattern_match_simple ("(-1 -1)*(-1 11)*(11 -1)*(11 11)", mitred));
  g_assert_null (strstr (limited, "(11 11)"));
  g_assert_cmpstr (pocket, ==, "(1 1)(1 9)(9 1)(9 9)|(4 4)(4 6)(6 4)(6 6)");
  assert_holds (capped, "(-1 1)");
  assert_holds (capped, "(11 -1)");
  g_assert_cmpint (count_paths (cli ("offset -t 0.01 -d -6 " SQUARE " --raw")), ==, 1);
}

static void
test_an_offset_may_leave_nothing (void)
{
  Said said = cli ("offset " SQUARE " -d -6 -t 0.01");
  JsonObject *arcs = parse_json (cli_with_input (said.out, "arcs - -t 0.01").out);

  g_assert_cmpint (count_paths (said), ==, 0);
  assert_holds (said.err, "Nothing is left");
  g_assert_cmpfloat (json_number (arcs, "pieces"), ==, 0);
  assert_holds (cli ("offset " SQUARE " -d -6 -t 0.01 -o a.svg").out, "error 0 mm");
}

static void
test_threads_change_nothing (void)
{
  const int n_waves = 20;
  const char *waves = "";

  for (int i = 0; i < n_waves; i++)
    waves = format ("%sM0 %dc30 %d 70-40 100 20", waves, 9 * i, i);

  JsonObject *one = report ("arcs --path '%s' -t 0.01 --threads 1", waves);

  assert_same_member (one, report ("arcs --path '%s' -t 0.01 --threads 2", waves), "paths");
  g_assert_cmpint (json_count (one, "paths"), ==, n_waves);
  for (int i = 0; i < n_waves; i++)
    g_assert_cmpfloat (json_number (json_item (one, "paths", i), "source"), ==, i);
}

static double
height_of_letter (const char *size)
{
  return number (find ("(\\S+)\\)$", corners (cli ("convert --text I --size %s", size))));
}

static void
test_input_options_take_effect (void)
{
  const char *svg = SVG " height='72' width='72'><path d='M0 72h36'/><path d='M72 72H36'/></svg>";
  const char *csv = "x;y\n0;0\n1,5;2\n";

  g_assert_cmpstr (corners (cli_with_input (svg, "convert - --dpi 72 --chain")), ==,
                   "(0 0)(12.7 0)(25.4 0)");
  g_assert_cmpstr (corners (cli_with_input (csv, "convert - --unit cm --fit lines")), ==,
                   "(0 0)(15 20)");
  g_assert_cmpfloat_with_epsilon (height_of_letter ("2cm"), 2 * height_of_letter ("10"), 1e-6);

  cli ("convert --path 'M0 0H5M5.5 0H9' -o gap.dxf");
  g_assert_cmpint (count_paths (cli ("convert gap.dxf")), ==, 2);
  g_assert_cmpint (count_paths (cli ("convert gap.dxf --gap 0.6 --layer Path")), ==, 1);
}

static void
test_an_input_option_is_never_ignored_silently (void)
{
  cli ("convert " LINE " -o a.dxf");
  cli ("convert " LINE " -o a.svg");
  assert_holds (cli ("convert a.dxf --dpi 72").err, "--dpi has no effect");
  assert_refusals (&(Refusal){ 2, "DXF", "convert a.svg --layer Cut" }, 1);
}

static void
test_assumptions_go_to_standard_error (void)
{
  const char *said;

  write_file ("a.svg", SVG "><text>A</text><path d='M0 0h96v96z'/></svg>");
  said = cli ("convert a.svg").err;
  assert_holds (said, "25.4 × 25.4 mm");
  assert_holds (said, "96");
  assert_holds (said, "text");
  assert_holds (cli ("convert %s", quoted_project_file ("tests/io/fixtures/version-1.batten")).err,
                "1 hidden shape");
}

static void
test_a_file_gets_one_line_of_summary (void)
{
  g_assert_cmpstr (cli ("convert " SQUARE " -o a.json").out, ==,
                   "a.json: 1 path, 4 pieces, 10 × 10 mm, error 0 mm\n");
  cli ("convert " SQUARE " -o a.svgz");
  g_assert_cmpstr (run ("gzip --decompress --stdout a.svgz").out, ==,
                   cli ("convert " SQUARE " --format svg").out);
}

static void
test_a_drawing_keeps_the_job_as_an_analysis (void)
{
  JsonObject *drawing;

  cli ("offset " SQUARE " -d 2 -t 0.5 -o a.batten");
  drawing = parse_json (read_file ("a.batten"));
  g_assert_cmpint (json_count (drawing, "analyses"), ==, 1);
  g_assert_cmpfloat (json_number (json_item (drawing, "analyses", 0), "distance"), ==, 2);
  g_assert_cmpfloat (json_number (json_item (drawing, "analyses", 0), "tolerance"), ==, 0.5);
  g_assert_cmpstr (corners (cli ("convert a.batten")), ==, "(0 0)(0 10)(10 0)(10 10)");
}

#define ARCS "arcs " LINE " -t 1 "
#define CIRCLE "circle --radius 1 "

static void
test_wrong_usage_gives_2 (void)
{
  static const Refusal refusals[] = {
    { 2, "Usage", "" },
    { 2, "no command “cut”", "cut" },
    { 2, "distance is missing", "offset " LINE " -t 1" },
    { 2, "tolerance is missing", "arcs " LINE },
    { 2, "no input", "arcs -t 1" },
    { 2, "more than one input", ARCS "a.svg" },
    { 2, "no option --raw", ARCS "--raw" },
    { 2, "--method needs a value", ARCS "-m" },
    { 2, "smooth", ARCS "-m magic" },
    { 2, "not both", ARCS "--pieces 3" },
    { 2, "above 0", "arcs " LINE " -t -1" },
    { 2, "nan", "arcs " LINE " -t nan" },
    { 2, "svg, dxf", ARCS "-o a.doc" },
    { 2, "--machine router", ARCS "-o a.nc --depth 3" },
    { 2, "--feed does nothing", ARCS "-o a.dxf --feed 300" },
    { 2, "--output-unit does nothing", ARCS "-o a.svg --output-unit in" },
    { 2, "R12", ARCS "-o a.dxf --dxf-version r12 --dxf-curves nurbs" },
    { 2, "from 1", CIRCLE "--pieces 0" },
    { 2, "360", CIRCLE "-t 1 --angle 361" },
    { 2, "from 2", CIRCLE "-t 1 -m ln --degree 5" },
    { 2, "pieces", CIRCLE "--pieces 1 -m ln" },
  };

  assert_refusals (refusals, G_N_ELEMENTS (refusals));
  g_assert_cmpstr (run ("ls -A").out, ==, "");
}

static void
test_bad_input_gives_1_and_leaves_the_old_file (void)
{
  static const Refusal refusals[] = {
    { 1, "missing.svg", "convert missing.svg -o old.svg" },
    { 1, "cut.json: Line 2", "convert cut.json -o old.svg" },
    { 1, "--path", "convert --path 'M0 0L' -o old.svg" },
    { 1, "1e-12", "arcs " WAVE " -t 1e-14 -o old.svg" },
    { 1, "a.svg", "convert " LINE " -o nowhere/a.svg" },
  };

  write_file ("cut.json", "{\"paths\": [\n{\"segments");
  write_file ("old.svg", "old");
  assert_refusals (refusals, G_N_ELEMENTS (refusals));
  g_assert_cmpstr (read_file ("old.svg"), ==, "old");
}

void
add_command_tests (void)
{
  add_test ("/commands/a-report-has-its-figures", test_a_report_has_its_figures);
  add_test ("/commands/a-report-is-input-number-for-number",
            test_a_report_is_input_number_for_number);
  add_test ("/commands/a-fixed-count-has-no-tolerance", test_a_fixed_count_has_no_tolerance);
  add_test ("/commands/negative-numbers-and-units-work-in-every-form",
            test_negative_numbers_and_units_work_in_every_form);
  add_test ("/commands/offset-settings-take-effect", test_offset_settings_take_effect);
  add_test ("/commands/an-offset-may-leave-nothing", test_an_offset_may_leave_nothing);
  add_test ("/commands/threads-change-nothing", test_threads_change_nothing);
  add_test ("/commands/input-options-take-effect", test_input_options_take_effect);
  add_test ("/commands/an-input-option-is-never-ignored-silently",
            test_an_input_option_is_never_ignored_silently);
  add_test ("/commands/assumptions-go-to-standard-error", test_assumptions_go_to_standard_error);
  add_test ("/commands/a-file-gets-one-line-of-summary", test_a_file_gets_one_line_of_summary);
  add_test ("/commands/a-drawing-keeps-the-job-as-an-analysis",
            test_a_drawing_keeps_the_job_as_an_analysis);
  add_test ("/commands/wrong-usage-gives-2", test_wrong_usage_gives_2);
  add_test ("/commands/bad-input-gives-1-and-leaves-the-old-file",
            test_bad_input_gives_1_and_leaves_the_old_file);
}
