/* DXF as a file: text and binary, units, code pages, and the limits on what it may expand to. */
#include "io/read/dxf-text.h"

#define DISC ENTITIES ("0 CIRCLE 8 Cut 10 1.5 20 0 40 1")

static void
test_unit_comes_from_the_header_or_the_options (void)
{
  static const double units[][2] = { { 0, 1 },  { 1, 25.4 }, { 2, 304.8 },  { 4, 1 },
                                     { 5, 10 }, { 6, 1000 }, { 13, 0.001 }, { 99, 1 } };

  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    {
      g_autofree char *words =
          g_strdup_printf (HEADER ("9 $EXTMIN 10 1e308 9 $INSUNITS 70 %g") DISC, units[i][0]);
      g_auto (Reading) stated = read_dxf (words, NULL);
      g_auto (Reading) chosen = read_dxf (words, &(BtReadOptions){ .unit = 2 });
      double unit = units[i][1];

      assert_bounds (&stated, 0.5 * unit, -unit, 2.5 * unit, unit);
      assert_bounds (&chosen, 1, -2, 5, 2);
      g_assert_cmpint (stated.report.scale_source == BT_SCALE_ASSUMED, ==,
                       units[i][0] == 0 || units[i][0] == 99);
    }
}

static void
test_text_reads_however_it_is_saved (void)
{
  static const char *const cases[][3] = {
    { DISC, "\r\n", "UTF-8" },
    { DISC, "\r", "UTF-8" },
    { DISC, "\r\r\n", "UTF-8" },
    { DISC, " \t\n  ", "UTF-8" },
    { "\xef\xbb\xbf" DISC, "\n", "UTF-8" },
    { "\xef\xbb\xbf" DISC, "\r\n", "UTF-16LE" },
    { "999 comment " DISC " trailing rubbish", "\n", "UTF-8" },
    { "0 SECTION 2 ENTITIES 0 CIRCLE 10 1,5 40 1,0E+00 0 ENDSEC", "\n", "UTF-8" },
    { ENTITIES ("0 CIRCLE 102 {APP 40 9 102 } 10 1.5 40 1 1010 7"), "\n", "UTF-8" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = dxf_text (cases[i][0], cases[i][1]);
      gsize size;
      g_autofree char *data = g_convert (text, -1, cases[i][2], "UTF-8", NULL, &size, NULL);
      g_autoptr (GBytes) bytes = g_bytes_new (data, size);
      g_auto (Reading) reading = reading_of (bt_read_dxf, data, size, NULL);

      assert_bounds (&reading, 0.5, -1, 2.5, 1);
      g_assert_true (bt_looks_like_dxf (bytes));
    }
}

static void
append_bits (GString *file, guint64 bits, int n_bytes)
{
  for (int i = 0; i < n_bytes; i++)
    g_string_append_c (file, bits >> (8 * i) & 0xff);
}

static void
append_binary_group (GString *file, int code, const char *value, gboolean r12)
{
  double number = g_ascii_strtod (value, NULL);
  guint64 bits;

  memcpy (&bits, &number, sizeof bits);
  if (r12 && code >= 255)
    g_string_append_c (file, '\xff');
  append_bits (file, code, r12 && code < 255 ? 1 : 2);
  if (code == 310)
    g_string_append (g_string_append_c (file, strlen (value)), value);
  else if (code < 10)
    g_string_append_len (file, value, strlen (value) + 1);
  else if (code < 60 || code == 230)
    append_bits (file, bits, 8);
  else
    append_bits (file, (gint64) number, code == 290 ? 1 : code == 90 ? 4 : code == 160 ? 8 : 2);
}

static GString *
binary_of (const char *words, gboolean r12)
{
  GString *file = g_string_new_len ("AutoCAD Binary DXF\r\n\x1a", 22);
  g_auto (GStrv) parts = g_strsplit (words, " ", -1);

  for (char **part = parts; *part; part += 2)
    append_binary_group (file, g_ascii_strtoll (part[0], NULL, 10), part[1], r12);
  return file;
}

static void
test_binary_equals_text_unless_cut (void)
{
  const char *words = ENTITIES ("0 LWPOLYLINE 290 1 160 7 310 chunk 1070 3 62 -1 90 2 70 1 10 0.1 "
                                "20 0 42 0.5 10 4 20 1 230 -1");
  g_auto (Reading) text = read_dxf (words, NULL);

  for (int r12 = 0; r12 <= 1; r12++)
    {
      g_autoptr (GString) file = binary_of (words, r12);
      g_auto (Reading) binary = reading_of (bt_read_dxf, file->str, file->len, NULL);

      g_assert_true (bt_path_equal (reading_path (&text, 0), reading_path (&binary, 0)));
      for (gsize size = 22; size < file->len - strlen ("..EOF."); size++)
        {
          g_auto (Reading) cut = reading_of (bt_read_dxf, file->str, size, NULL);

          assert_message (cut.error, BT_ERROR_INVALID, "Byte ");
        }
    }
}

static void
test_every_truncation_is_refused_by_line (void)
{
  g_autofree char *text = dxf_text (HEADER ("9 $INSUNITS 70 4") DISC, "\n");

  for (gsize size = 1; size < strlen (text) - strlen ("\n0\nEOF\n"); size++)
    {
      g_auto (Reading) cut = reading_of (bt_read_dxf, text, size, NULL);

      assert_message (cut.error, BT_ERROR_INVALID, "Line ");
    }
}

static void
test_names_follow_the_code_page (void)
{
  static const char *const cases[][3] = {
    { "9 $ACADVER 1 AC1015", "Ma\xdf", "Maß" },
    { "9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 ansi_1251", "\xd0\xe5\xe7", "Рез" },
    { "9 $DWGCODEPAGE 3 dos932", "\x95\x5c", "表" },
    { "9 $ACADVER 1 AC1021 9 $DWGCODEPAGE 3 ANSI_932", "Řez", "Řez" },
    { "9 $DWGCODEPAGE 3 ANSI_1252", "Řez", "Řez" },
    { "9 $DWGCODEPAGE 3 undefined", "\\U+0158ez\xe9", "Řezé" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *words =
          g_strdup_printf (HEADER ("%s") ENTITIES ("0 CIRCLE 8 %s 40 1"), cases[i][0], cases[i][1]);
      g_auto (Reading) reading = read_dxf (words, NULL);

      g_assert_no_error (reading.error);
      g_assert_cmpstr (reading.document->shapes[0]->name, ==, cases[i][2]);
    }
}

static void
assert_nested_blocks_refused (const char *leaf, int levels, int columns, int code,
                              const char *message)
{
  g_autoptr (GString) blocks = g_string_new (NULL);

  g_string_printf (blocks, "0 BLOCK 2 B0 %s 0 ENDBLK", leaf);
  for (int i = 1; i <= levels; i++)
    g_string_append_printf (blocks, " 0 BLOCK 2 B%d 0 INSERT 2 B%d 70 %d 0 ENDBLK", i, i - 1,
                            columns);

  g_autofree char *words =
      g_strdup_printf (BLOCKS ("%s") ENTITIES ("0 INSERT 2 B%d"), blocks->str, levels);
  g_auto (Reading) reading = read_dxf (words, NULL);

  assert_message (reading.error, code, message);
}

static void
test_runaway_inserts_are_refused (void)
{
  assert_nested_blocks_refused ("0 CIRCLE 40 1", 2, 32767, BT_ERROR_LIMIT, "segments*1000000");
  assert_nested_blocks_refused ("", 20, 10, BT_ERROR_LIMIT, "objects*limit");
  assert_nested_blocks_refused ("0 CIRCLE 40 1", 300, 1, BT_ERROR_LIMIT, "nested*256");
  assert_nested_blocks_refused ("0 INSERT 2 B2", 2, 1, BT_ERROR_INVALID, "Line *“B2”*cycle");
}

static void
test_foreign_files_are_named (void)
{
  assert_refused (bt_read_dxf, "AC1032\1\2", BT_ERROR_INVALID, "DWG");
  assert_refused (bt_read_dxf, "<svg/>", BT_ERROR_INVALID, "Line 1: *group code*<svg/>");
  assert_refused (bt_read_dxf, "0\nLINE\n10\n1\n", BT_ERROR_INVALID, "Line 2: *section");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/dxf-file/unit-comes-from-the-header-or-the-options",
                   test_unit_comes_from_the_header_or_the_options);
  g_test_add_func ("/dxf-file/text-reads-however-it-is-saved", test_text_reads_however_it_is_saved);
  g_test_add_func ("/dxf-file/binary-equals-text-unless-cut", test_binary_equals_text_unless_cut);
  g_test_add_func ("/dxf-file/every-truncation-is-refused-by-line",
                   test_every_truncation_is_refused_by_line);
  g_test_add_func ("/dxf-file/names-follow-the-code-page", test_names_follow_the_code_page);
  g_test_add_func ("/dxf-file/runaway-inserts-are-refused", test_runaway_inserts_are_refused);
  g_test_add_func ("/dxf-file/foreign-files-are-named", test_foreign_files_are_named);
  return g_test_run ();
}
