/* Lengths as people type and read them. */
#include "doc/units.h"
#include "geom/limits.h"

#include <string.h>

static void
test_lengths_read_as_typed (void)
{
  static const struct
  {
    const char *text;
    BtUnit unit;
    double millimetres;
  } cases[] = {
    { "1.5", BT_UNIT_MM, 1.5 },          { "1,5", BT_UNIT_MM, 1.5 },
    { " +,5 ", BT_UNIT_MM, 0.5 },        { "2", BT_UNIT_INCH, 50.8 },
    { "96", BT_UNIT_PX, 25.4 },          { "0.005in", BT_UNIT_MM, 0.127 },
    { "1\"", BT_UNIT_MM, 25.4 },         { "3 MM", BT_UNIT_INCH, 3 },
    { "−2,5\u00a0cm", BT_UNIT_MM, -25 }, { "72pt", BT_UNIT_MM, 25.4 },
    { "10 µm", BT_UNIT_MM, 0.01 },       { "1e-3m", BT_UNIT_PX, 1 },
    { "10 mm+5", BT_UNIT_MM, 15 },       { "1/4in", BT_UNIT_MM, 6.35 },
    { "116 mm / 2", BT_UNIT_INCH, 58 },  { "1 - 2*-3cm", BT_UNIT_INCH, 85.4 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      double length;

      g_assert_true (bt_length_parse (cases[i].text, cases[i].unit, &length, NULL));
      g_assert_cmpfloat_with_epsilon (length, cases[i].millimetres, 1e-12);
    }
}

static void
test_other_text_is_refused_by_name (void)
{
  static const char *const texts[] = { "",      "mm",     "nan",     "inf",   "0x10",
                                       "1e999", "1e308m", "1.000,5", "1 000", "--1",
                                       "1/0",   "2+",     "1mm*1mm", "1 1/2" };
  g_autoptr (GError) no_unit = NULL;
  double length = 7;

  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_false (bt_length_parse (texts[i], BT_UNIT_MM, &length, &error));
      g_assert_error (error, BT_ERROR, BT_ERROR_INVALID);
      g_assert_nonnull (strstr (error->message, texts[i]));
    }
  g_assert_false (bt_length_parse ("3 furlongs", BT_UNIT_MM, &length, &no_unit));
  g_assert_nonnull (strstr (no_unit->message, "“furlongs” is not a unit"));
  g_assert_false (bt_number_parse ("3 mm", &length, NULL));
  g_assert_cmpfloat (length, ==, 7);
}

static void
test_lengths_show_all_whole_digits (void)
{
  g_autofree char *inch = bt_length_format (12.7, BT_UNIT_INCH, 3);
  g_autofree char *large = bt_length_format (12345.6, BT_UNIT_MM, 3);
  g_autofree char *zero = bt_length_format (-0.0, BT_UNIT_MM, 3);

  g_assert_cmpstr (inch, ==, "0.5 in");
  g_assert_cmpstr (large, ==, "12346 mm");
  g_assert_cmpstr (zero, ==, "0 mm");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/units/lengths-read-as-typed", test_lengths_read_as_typed);
  g_test_add_func ("/units/other-text-is-refused-by-name", test_other_text_is_refused_by_name);
  g_test_add_func ("/units/lengths-show-all-whole-digits", test_lengths_show_all_whole_digits);
  return g_test_run ();
}
