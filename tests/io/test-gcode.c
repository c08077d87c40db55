/* The order, the direction and the safety of a program. */
#include "doc/edit.h"
#include "io/documents.h"
#include "io/toolpath.h"

/* An outline, a hole in it, an island in that, a scribe line on the part, and a second part. */
#define NEST "M0 0H50V50H0Z M10 10H40V40H10Z M20 20V30H30V20Z M2 2H8 M60 0H65V5H60Z"

static GPtrArray *
cut (const BtDocument *document, BtDirection direction)
{
  BtWriteOptions options = bt_write_options_default ();
  g_autoptr (BtExport) export = NULL;

  options.direction = direction;
  export = bt_test_export (document, "gcode", &options);
  return bt_test_read_back (export, "gcode");
}

static void
assert_areas (const BtDocument *document, BtDirection direction, const char *expected)
{
  g_autoptr (GPtrArray) paths = cut (document, direction);
  g_autoptr (GString) areas = g_string_new (NULL);

  for (guint i = 0; i < paths->len; i++)
    g_string_append_printf (areas, "%s%ld", i ? " " : "", lround (bt_path_area (paths->pdata[i])));
  g_assert_cmpstr (areas->str, ==, expected);
}

static void
test_holes_come_first_in_the_chosen_direction (void)
{
  g_autoptr (BtDocument) document = bt_test_document (NEST);

  assert_areas (document, BT_DIRECTION_KEEP, "0 -100 900 2500 25");
  assert_areas (document, BT_DIRECTION_CLIMB, "0 -100 900 -2500 -25");
  assert_areas (document, BT_DIRECTION_CONVENTIONAL, "0 100 -900 2500 25");
  assert_areas (document, BT_DIRECTION_CLOCKWISE, "0 -100 -900 -2500 -25");
  assert_areas (document, BT_DIRECTION_ANTICLOCKWISE, "0 100 900 2500 25");
}

static void
test_a_pocket_is_climbed_from_the_middle (void)
{
  g_autoptr (BtDocument) square = bt_test_document ("M0 0H20V20H0Z");
  BtAnalysis analysis = { 0, bt_settings_default (BT_JOB_OFFSET), 1, (const BtId[]){ 1 } };
  g_autoptr (BtDocument) pocket = NULL;

  analysis.settings.distance = -2;
  analysis.settings.passes = 3;
  pocket = bt_edit_add_analysis (square, &analysis);
  assert_areas (pocket, BT_DIRECTION_CLIMB, "64 144 256");
}

/* The program without its first line, which has the version. */
static void
assert_program (const char *path_data, const BtWriteOptions *options, const char *expected)
{
  g_autoptr (BtDocument) document = bt_test_document (path_data);
  g_autoptr (BtExport) export = bt_test_export (document, "gcode", options);
  g_autofree char *text = bt_test_text (export->bytes);

  g_assert_cmpstr (g_strdelimit (strchr (text, '\n') + 1, "\n", '|'), ==, expected);
}

static void
test_a_laser_is_off_while_it_travels (void)
{
  BtWriteOptions options = bt_write_options_default ();

  options.cuts = 2;
  options.power = 255;
  options.dynamic_power = TRUE;
  assert_program ("M1 2H3", &options,
                  "G21|G17 G90 G94 G61|M5|(Path 1: Part)|G0 X1 Y2|M4 S255|G1 X3 Y2 F600|M5|"
                  "G0 X1 Y2|M4 S255|G1 X3 Y2|M5|M2|");
}

static void
test_a_router_steps_down_in_inches (void)
{
  BtWriteOptions options = bt_write_options_default ();

  options.machine = BT_MACHINE_ROUTER;
  options.unit = BT_UNIT_INCH;
  options.origin = BT_ORIGIN_LOWER_LEFT;
  options.shift.y = options.feed = 254;
  options.plunge_feed = 127;
  options.depth = options.safe_height = 6.35;
  options.cuts = 2;
  assert_program ("M25.4 0A25.4 25.4 0 0 1 -25.4 0Z", &options,
                  "G20|G17 G90 G94 G61|G0 Z0.25|M3 S10000|G4 P2|(Path 1: Part)|G0 X2 Y10|"
                  "G1 Z-0.125 F5|G3 X0 Y10 I-1 J0 F10|G1 X2 Y10|"
                  "G1 Z-0.25 F5|G3 X0 Y10 I-1 J0 F10|G1 X2 Y10|G0 Z0.25|M5|M2|");
}

static void
assert_moves (const char *path_data, int n_arcs, double length)
{
  g_autoptr (BtDocument) document = bt_test_document (path_data);
  g_autoptr (BtExport) export = bt_test_export (document, "gcode", NULL);
  g_autoptr (BtToolpath) toolpath = bt_toolpath_read (export->bytes, NULL);

  g_assert_cmpint (toolpath->n_arcs, ==, n_arcs);
  g_assert_cmpfloat_with_epsilon (toolpath->cut_length, length, 0.005);
  g_assert_cmpfloat_with_epsilon (toolpath->seconds, length / 10, 0.001);
}

static void
test_risky_arcs_become_lines_or_halves (void)
{
  assert_moves ("M0 0A10 10 0 0 1 10 10", 1, 5 * G_PI);
  assert_moves ("M0 0A1e5 1e5 0 0 1 200 0", 0, 200);
  assert_moves ("M0 0A0.001 0.001 0 0 1 0.002 0", 0, 0.002);
  assert_moves ("M0 0A10 10 0 0 1 0.0001 0", 0, 0);
  assert_moves ("M0 0A10 10 0 1 1 0.0001 0", 2, 20 * G_PI);
}

static void
test_the_reader_refuses_what_a_machine_would_misread (void)
{
  static const char *const cases[][2] = {
    { "G21\nG1 X1 Y1\n", "Line 2: The move has no feed" },
    { "X1\n", "Line 1: The move has no G0, G1, G2 or G3" },
    { "G2 X10 Y0 I4 J0 F1", "Line 1: The ends of the arc aren’t equally far from its centre" },
    { "G2 X0 Y0 I4 J0 F1", "Line 1: The arc could be taken for a full circle" },
    { "G3 X0.0001 Y0 I0 J5000 F1", "Line 1: The arc could be taken for a full circle" },
    { "\n\nG64\n", "Line 3: “G64” isn’t expected here" },
    { "G0 X1e3", "Line 1: “E3” isn’t expected here" },
    { "(open\n", "Line 1: A comment isn’t closed" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GBytes) bytes = g_bytes_new (cases[i][0], strlen (cases[i][0]));
      g_autoptr (GError) error = NULL;

      g_assert_null (bt_toolpath_read (bytes, &error));
      g_assert_cmpstr (error->message, ==, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/gcode/holes-come-first-in-the-chosen-direction",
                   test_holes_come_first_in_the_chosen_direction);
  g_test_add_func ("/gcode/a-pocket-is-climbed-from-the-middle",
                   test_a_pocket_is_climbed_from_the_middle);
  g_test_add_func ("/gcode/a-laser-is-off-while-it-travels", test_a_laser_is_off_while_it_travels);
  g_test_add_func ("/gcode/a-router-steps-down-in-inches", test_a_router_steps_down_in_inches);
  g_test_add_func ("/gcode/risky-arcs-become-lines-or-halves",
                   test_risky_arcs_become_lines_or_halves);
  g_test_add_func ("/gcode/the-reader-refuses-what-a-machine-would-misread",
                   test_the_reader_refuses_what_a_machine_would_misread);
  return g_test_run ();
}
