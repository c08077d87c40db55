/* Curve JSON keeps every number, and refuses bad input by name and place. */
#include <locale.h>

#include "geom/limits.h"
#include "io/documents.h"
#include "io/number.h"

#define PATH(segments) "{\"paths\": [{\"segments\": [" segments "]}]}"
#define LINE "{\"type\": \"bezier\", \"points\": [[0, 0], [1, 2]]}"
#define SPLINE(rest) "{\"type\": \"bspline\", \"points\": [[0, 0], [1, 2], [3, 0]], " rest "}"

static const char all_kinds[] =
    PATH ("{\"type\": \"bezier\", \"points\": [[0.1, -0.0], [1e-30, 2], [3, 0]], \"weights\": [1, "
          "0.3, 1]},"
          "{\"type\": \"arc\", \"points\": [[3, 0], [5, 0]], \"bulge\": 0.41421356237309503},"
          "{\"type\": \"bspline\", \"degree\": 2, \"knots\": [0, 0, 0, 0.7, 2, 2, 2],"
          " \"points\": [[5, 0], [6, 1], [7, 123456789012345678901234567890], [8, 1E+2]]}");

static void
assert_round_trip (void)
{
  g_autoptr (BtDocument) document = bt_test_read (all_kinds);
  g_autoptr (BtExport) export = bt_test_export (document, "json", NULL);
  g_autoptr (GPtrArray) paths = bt_test_read_back (export, "json");
  const BtPath *path = paths->pdata[0];

  g_assert_true (bt_path_equal (path, document->shapes[0]->paths[0]));
  g_assert_cmpfloat (path->segments[0].points[0].x, ==, 0.1);
  g_assert_true (signbit (path->segments[0].points[0].y));
  g_assert_cmpfloat (path->segments[2].points[2].y, ==, 123456789012345678901234567890.0);
  g_assert_cmpfloat (path->segments[2].points[3].y, ==, 100);
}

static void
test_every_double_round_trips (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GString) text = g_string_new (NULL);

  for (int i = 0; i < 20000; i++)
    {
      int exponent =
          i % 2 ? g_rand_int_range (random, -1074, 1024) : g_rand_int_range (random, -9, 20);
      double number = ldexp (g_rand_double_range (random, -1, 1), exponent);

      bt_append_exact (g_string_truncate (text, 0), number);
      g_assert_cmpfloat (g_ascii_strtod (text->str, NULL), ==, number);
    }
}

static void
test_short_numbers_stay_short (void)
{
  g_autoptr (GString) text = g_string_new (NULL);

  bt_append_exact (text, 0.1);
  bt_append_exact (g_string_append_c (text, ' '), 1e-12);
  bt_append_exact (g_string_append_c (text, ' '), -1234.5678);
  bt_append_fixed (g_string_append_c (text, ' '), -0.00001, 4);
  bt_append_fixed (g_string_append_c (text, ' '), 100, 4);
  bt_append_fixed (g_string_append_c (text, ' '), 100, 0);
  bt_append_fixed (g_string_append_c (text, ' '), 1.23456e-3, 5);
  g_assert_cmpstr (text->str, ==, "0.1 1e-12 -1234.5678 0 100 100 0.00123");
}

static void
test_files_ignore_a_decimal_comma (void)
{
  static const char *const formats[] = { "json", "svg", "dxf", "gcode" };
  g_autoptr (BtDocument) document =
      bt_test_document ("M0.5 0.25C1.5 2.5 3.5 2.5 4.5 0.5A3 3 0 0 1 6.5 0");

  for (gsize i = 0; i < G_N_ELEMENTS (formats); i++)
    {
      g_autoptr (BtExport) plain = bt_test_export (document, formats[i], NULL);
      g_autoptr (BtExport) local = NULL;

      g_assert_nonnull (setlocale (LC_NUMERIC, "comma"));
      g_assert_cmpstr (localeconv ()->decimal_point, ==, ",");
      local = bt_test_export (document, formats[i], NULL);
      g_assert_true (g_bytes_equal (plain->bytes, local->bytes));
      assert_round_trip ();
      setlocale (LC_NUMERIC, "C");
    }
}

static void
test_reads_as_people_save (void)
{
  static const char text[] =
      "\xef\xbb\xbf\r\n{\"note\": {\"\\u00e9\\ud83d\\ude00\\\"\": [null, true, NaN]},\r\n"
      "\t\"Paths\": [{\"segments\": [{\"points\": [[0, 0], [1, 2]], \"weights\": null,"
      " \"type\": \"bezier\"}], \"closed\": false}]}\r\n";
  g_autoptr (BtDocument) clean = bt_test_read (PATH (LINE));
  g_autoptr (BtDocument) marked = bt_test_read (text);
  gsize size;
  char *wide = g_convert (text, -1, "UTF-16BE", "UTF-8", NULL, &size, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new_take (wide, size);
  g_autoptr (BtDocument) decoded = bt_read_bytes (bytes, "no ending", NULL, NULL, NULL, NULL);

  g_assert_true (bt_document_equal (clean, marked));
  g_assert_true (bt_document_equal (clean, decoded));
}

static void
test_an_empty_report_is_input (void)
{
  g_autoptr (BtDocument) document =
      bt_test_read ("{\"paths\": [], \"tolerance\": null, \"pieces\": 0}");

  g_assert_cmpint (document->n_shapes, ==, 0);
}

static void
test_shapes_and_fill_rules_survive (void)
{
  g_autoptr (BtDocument) document = bt_test_read (
      "<svg xmlns='http://www.w3.org/2000/svg'><path d='M0 0H9V9ZM1 1H2V2Z' fill-rule='evenodd'/>"
      "<path d='M0 0H5V5Z'/><path d='M0 0H7V7Z'/></svg>");
  g_autoptr (BtExport) export = bt_test_export (document, "json", NULL);
  g_autoptr (BtDocument) back = bt_read_bytes (export->bytes, "a.json", NULL, NULL, NULL, NULL);

  g_assert_cmpint (back->n_shapes, ==, 3);
  g_assert_cmpint (back->shapes[0]->n_paths, ==, 2);
  g_assert_cmpint (back->shapes[0]->fill_rule, ==, BT_FILL_EVEN_ODD);
  g_assert_cmpint (back->shapes[2]->fill_rule, ==, BT_FILL_NONZERO);
}

static void
test_faults_are_named_and_placed (void)
{
  static const char *const cases[][2] = {
    { "{\"paths\": [\n{\"segments\": [{\"type\": \"bezier\", \"points\": [[0, 0], [NaN, 1]]}]}]}",
      "a.json: Line 2, column 54, in paths[0].segments[0].points[1]: “NaN” isn’t a finite number" },
    { PATH ("{\"type\": \"bezier\", \"points\": [[0, 0], [1e999, 1]]}"),
      "*“1e999” isn’t a finite*" },
    { PATH ("{\"type\": \"bezier\", \"points\": [[0, 0], [0x10, 1]]}"),
      "*A number is expected*0x10*" },
    { PATH ("{\"type\": \"bezier\", \"points\": [[0, 0], [\"1\", 1]]}"), "*A number is expected*" },
    { PATH ("{\"type\": \"bezier\", \"points\": [[0, 0], [1, 1, 1]]}"), "*two numbers*" },
    { PATH ("{\"type\": \"bezier\", \"points\": [[0, 0], [1, 1]], \"weights\": [1, 0]}"),
      "*segments[0]: *eight*" },
    { PATH ("{\"type\": \"bezier\", \"points\": [[0, 0], [1, 1]], \"weights\": [1]}"),
      "*weights is 1*" },
    { PATH ("{\"type\": \"bezier\", \"points\": [[0, 0], [1, 1]], \"bulge\": 1}"),
      "*can’t have “bulge”" },
    { PATH ("{\"type\": \"arc\", \"points\": [[0, 0], [1, 1]]}"), "*has no “bulge”" },
    { PATH ("{\"type\": \"spiral\"}"), "*“spiral” isn’t one of: bezier, arc, bspline" },
    { PATH (SPLINE ("\"degree\": 2, \"knots\": [0, 0, 0, 1, 1]")), "*knots is 5*call for 6" },
    { PATH (SPLINE ("\"degree\": 2, \"knots\": [0, 0, 2, 1, 3, 3]")), "*segments[0]: *not*" },
    { PATH (LINE "," LINE), "*segments[1]: The segment starts at a distance of 2.236*" },
    { PATH (""), "*paths[0]: The path has no segments" },
    { PATH (LINE) "}", "*end of the file is expected*" },
    { "{\"paths\": [], \"paths\": []}", "*twice" },
    { "{\"name\": \"other\"}", "*no “paths”" },
    { "[1, 2]", "*Line 1, column 1: An object*" },
    { "", "a.json: The file is empty" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    bt_test_refuse (cases[i][0], "a.json", BT_ERROR_INVALID, cases[i][1]);
}

static void
test_every_truncation_is_refused (void)
{
  for (gsize length = 1; length < strlen (all_kinds); length++)
    {
      g_autofree char *text = g_strndup (all_kinds, length);

      bt_test_refuse (text, "a.json", BT_ERROR_INVALID, "a.json: Line 1, column *");
    }
}

static char *
repeat (const char *before, const char *item, int count, const char *after)
{
  GString *text = g_string_new (before);

  for (int i = 0; i < count; i++)
    g_string_append (text, item);
  return g_string_free (g_string_append (text, after), FALSE);
}

static void
test_limits_are_named (void)
{
  g_autofree char *deep = repeat ("{\"other\": ", "[", 100000, "");
  g_autofree char *high =
      repeat ("{\"paths\": [{\"segments\": [{\"type\": \"bezier\", \"points\": [", "[0, 0],", 33,
              "[1, 1]]}]}]}");
  g_autofree char *many =
      repeat ("{\"paths\": [{\"segments\": [{\"knots\": [", "0,", BT_MAX_SEGMENTS + 100, "");

  bt_test_refuse (deep, "a.json", BT_ERROR_LIMIT, "*limit of 256");
  bt_test_refuse (high, "a.json", BT_ERROR_LIMIT, "*32*");
  bt_test_refuse (many, "a.json", BT_ERROR_LIMIT, "*1,000,000 segments");
}

int
main (int argc, char **argv)
{
  g_autofree char *locales = NULL;

  g_test_init (&argc, &argv, NULL);
  locales = g_test_build_filename (G_TEST_BUILT, "io", NULL);
  g_setenv ("LOCPATH", locales, TRUE);
  g_test_add_func ("/json/all-kinds-of-segment-round-trip", assert_round_trip);
  g_test_add_func ("/json/every-double-round-trips", test_every_double_round_trips);
  g_test_add_func ("/json/short-numbers-stay-short", test_short_numbers_stay_short);
  g_test_add_func ("/json/files-ignore-a-decimal-comma", test_files_ignore_a_decimal_comma);
  g_test_add_func ("/json/reads-as-people-save", test_reads_as_people_save);
  g_test_add_func ("/json/an-empty-report-is-input", test_an_empty_report_is_input);
  g_test_add_func ("/json/shapes-and-fill-rules-survive", test_shapes_and_fill_rules_survive);
  g_test_add_func ("/json/faults-are-named-and-placed", test_faults_are_named_and_placed);
  g_test_add_func ("/json/every-truncation-is-refused", test_every_truncation_is_refused);
  g_test_add_func ("/json/limits-are-named", test_limits_are_named);
  return g_test_run ();
}
