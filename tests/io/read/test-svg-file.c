/* SVG as a file: its encodings, its entities, and the limits on what it may expand to. */
#include <glib/gstdio.h>

#include "io/read/reading.h"

#define DRAWING                                                                                    \
  "<svg width='9mm' height='9mm' viewBox='0 0 9 9'>\n<rect id='Ёж' width='4' height='9'/>\n</svg>"

static void
assert_reads_drawing (const void *data, gssize size)
{
  g_auto (Reading) reading = reading_of (bt_read_svg, data, size, NULL);

  assert_bounds (&reading, 0, 0, 4, 9);
  g_assert_cmpstr (reading.document->shapes[0]->name, ==, "Ёж");
}

static void
test_any_encoding_reads_alike (void)
{
  static const char *const cases[][2] = {
    { "UTF-8", "\xef\xbb\xbf" },
    { "UTF-8", "\n\n<?xml version='1.0'?>" },
    { "UTF-8", "<?xml version='1.0' encoding='utf-16'?>" },
    { "UTF-8", "\xef\xbb\xbf<?xml version='1.0' encoding='ISO-8859-1'?>" },
    { "UTF-16LE", "\xef\xbb\xbf<?xml version='1.0' encoding='UTF-8'?>" },
    { "UTF-16BE", "" },
    { "UTF-32LE", "\xef\xbb\xbf" },
    { "CP1251", "<?xml version='1.0' encoding='windows-1251'?>" },
    { "SHIFT_JIS", "<?xml version=\"1.0\" encoding=\"Shift_JIS\"?>" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strconcat (cases[i][1], DRAWING, NULL);
      gsize size;
      g_autofree char *data = g_convert (text, -1, cases[i][0], "UTF-8", NULL, &size, NULL);

      assert_reads_drawing (data, size);
    }
}

static void
test_undeclared_code_page_is_reported (void)
{
  g_auto (Reading) reading =
      reading_of (bt_read_svg, "<svg><circle id='gro\xdf' r='1'/></svg>", -1, NULL);

  g_assert_cmpstr (reading.document->shapes[0]->name, ==, "groß");
  g_assert_cmpstr (reading.report.encoding, ==, "Windows-1252");
}

static void
test_compressed_file_reads_alike_unless_cut (void)
{
  g_autoptr (GZlibCompressor) zlib = g_zlib_compressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP, -1);
  char packed[512];
  gsize n_read, size;

  g_converter_convert (G_CONVERTER (zlib), DRAWING, strlen (DRAWING), packed, sizeof packed,
                       G_CONVERTER_INPUT_AT_END, &n_read, &size, NULL);
  assert_reads_drawing (packed, size);

  g_auto (Reading) cut = reading_of (bt_read_svg, packed, size - 12, NULL);

  assert_message (cut.error, BT_ERROR_INVALID, "Byte *cut short");
}

static void
test_internal_entities_expand (void)
{
  g_auto (Reading) reading =
      reading_of (bt_read_svg,
                  "<!DOCTYPE svg [<!ENTITY ns 'http://www.w3.org/2000/svg'><!ENTITY r '2'>"
                  "<!ENTITY dot \"<circle r='&r;'/>\">]>"
                  "<svg xmlns='&ns;' width='9mm' viewBox='0 0 9 9'>&dot;<g "
                  "transform='translate(5)'>&dot;</g></svg>",
                  -1, NULL);

  assert_bounds (&reading, -2, 7, 7, 11);
  g_assert_cmpint (reading_n_paths (&reading), ==, 2);
  g_assert_false (bt_read_report_needs_attention (&reading.report));
}

/* Each way of naming another file would add a circle if that file were opened. */
static void
test_other_files_stay_closed (void)
{
  g_autofree char *folder = g_dir_make_tmp (NULL, NULL);
  g_autofree char *element = g_build_filename (folder, "element.xml", NULL);
  g_autofree char *dtd = g_build_filename (folder, "entities.dtd", NULL);
  g_autofree char *text = g_strdup_printf (
      "<!DOCTYPE svg SYSTEM '%s' [<!ENTITY outer SYSTEM '%s'><!ENTITY %% more SYSTEM '%s'>%%more;]>"
      "<svg xmlns:xi='http://www.w3.org/2001/XInclude'><rect width='1' height='1'/>&outer;&inner;"
      "<xi:include href='%s'/><use href='%s#c'/></svg>",
      dtd, element, dtd, element, element);

  g_assert_true (g_file_set_contents (element, "<circle id='c' r='1'/>", -1, NULL));
  g_assert_true (g_file_set_contents (dtd, "<!ENTITY inner \"<circle r='1'/>\">", -1, NULL));

  g_auto (Reading) reading = reading_of (bt_read_svg, text, -1, NULL);

  g_assert_cmpint (reading_n_paths (&reading), ==, 1);
  g_assert_cmpint (reading.report.counts[BT_NOTE_REFERENCE], >=, 3);
  g_remove (element);
  g_remove (dtd);
  g_remove (folder);
}

static void
test_multiplying_entities_are_refused (void)
{
  static const char *const uses[] = { "<svg>&e30;</svg>", "<svg id='&e30;'/>" };

  for (gsize i = 0; i < G_N_ELEMENTS (uses); i++)
    {
      g_autoptr (GString) text = g_string_new ("<!DOCTYPE svg [<!ENTITY e0 ''>");

      for (int level = 1; level <= 30; level++)
        g_string_append_printf (text, "<!ENTITY e%d '&e%d;&e%d;&e%d;'>", level, level - 1,
                                level - 1, level - 1);
      g_string_append_printf (text, "]>%s", uses[i]);
      assert_refused (bt_read_svg, text->str, BT_ERROR_LIMIT, "entities*limit");
    }
  assert_refused (bt_read_svg, "<!DOCTYPE svg [<!ENTITY a '&b;'><!ENTITY b '&a;'>]><svg>&a;</svg>",
                  BT_ERROR_LIMIT, "entities");
}

static char *
nested_uses (const char *leaf, int levels, int copies)
{
  GString *text = g_string_new (NULL);

  g_string_printf (text, "<svg><defs><g id='g0'>%s</g>", leaf);
  for (int level = 1; level <= levels; level++)
    {
      g_string_append_printf (text, "<g id='g%d'>", level);
      for (int i = 0; i < copies; i++)
        g_string_append_printf (text, "<use href='#g%d'/>", level - 1);
      g_string_append (text, "</g>");
    }
  g_string_append_printf (text, "</defs><use href='#g%d'/></svg>", levels);
  return g_string_free (text, FALSE);
}

static void
test_runaway_references_are_refused (void)
{
  g_autofree char *shapes = nested_uses ("<rect width='1' height='1'/>", 12, 10);
  g_autofree char *nothing = nested_uses ("", 12, 10);
  g_autofree char *deep = nested_uses ("<circle r='1'/>", 300, 1);

  assert_refused (bt_read_svg, shapes, BT_ERROR_LIMIT, "segments*1000000");
  assert_refused (bt_read_svg, nothing, BT_ERROR_LIMIT, "objects*limit");
  assert_refused (bt_read_svg, deep, BT_ERROR_LIMIT, "nested*256");
  assert_refused (bt_read_svg, "<svg>\n<g id='a'><use href='#a'/></g></svg>", BT_ERROR_INVALID,
                  "Line 2: *cycle");
}

static Reading
read_nested_groups (int depth)
{
  g_autoptr (GString) text = g_string_new ("<circle r='1'/>");

  for (int i = 1; i < depth; i++)
    g_string_append (g_string_prepend (text, "<g>"), "</g>");
  g_string_append (g_string_prepend (text, "<svg>"), "</svg>");
  return reading_of (bt_read_svg, text->str, -1, NULL);
}

static void
test_nesting_ends_at_the_limit (void)
{
  g_auto (Reading) at = read_nested_groups (BT_MAX_NESTING);
  g_auto (Reading) past = read_nested_groups (BT_MAX_NESTING + 1);

  g_assert_cmpint (reading_n_paths (&at), ==, 1);
  assert_message (past.error, BT_ERROR_LIMIT, "nested*256");
}

static void
test_every_truncation_is_refused_by_line (void)
{
  for (gsize size = 1; size < strlen (DRAWING); size++)
    {
      g_auto (Reading) reading = reading_of (bt_read_svg, DRAWING, size, NULL);

      assert_message (reading.error, BT_ERROR_INVALID, "Line ");
    }
}

static void
test_foreign_files_are_named (void)
{
  g_auto (Reading) png = reading_of (bt_read_svg, "\x89PNG\r\n\x1a\n\0\0\0\rIHDR", 16, NULL);

  assert_message (png.error, BT_ERROR_INVALID, "Byte 9: *binary");
  assert_refused (bt_read_svg, "<!DOCTYPE html>\n<html></html>", BT_ERROR_INVALID,
                  "Line 2: *<html>");
  assert_refused (bt_read_svg, "%PDF-1.4", BT_ERROR_INVALID, "Line 1: *not SVG");
  assert_refused (bt_read_svg, "<svg>\n<g></svg>\n\n", BT_ERROR_INVALID, "Line 2: *mismatch");
  assert_refused (bt_read_svg, "<?xml version='1.0' encoding='runes'?><svg/>", BT_ERROR_INVALID,
                  "“runes”");
}

static void
test_cancelling_stops_the_reading (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();

  g_cancellable_cancel (cancellable);

  g_auto (Reading) reading =
      reading_of (bt_read_svg, DRAWING, -1, &(BtReadOptions){ .cancellable = cancellable });

  g_assert_error (reading.error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/svg-file/any-encoding-reads-alike", test_any_encoding_reads_alike);
  g_test_add_func ("/svg-file/undeclared-code-page-is-reported",
                   test_undeclared_code_page_is_reported);
  g_test_add_func ("/svg-file/compressed-file-reads-alike-unless-cut",
                   test_compressed_file_reads_alike_unless_cut);
  g_test_add_func ("/svg-file/internal-entities-expand", test_internal_entities_expand);
  g_test_add_func ("/svg-file/other-files-stay-closed", test_other_files_stay_closed);
  g_test_add_func ("/svg-file/multiplying-entities-are-refused",
                   test_multiplying_entities_are_refused);
  g_test_add_func ("/svg-file/runaway-references-are-refused", test_runaway_references_are_refused);
  g_test_add_func ("/svg-file/nesting-ends-at-the-limit", test_nesting_ends_at_the_limit);
  g_test_add_func ("/svg-file/every-truncation-is-refused-by-line",
                   test_every_truncation_is_refused_by_line);
  g_test_add_func ("/svg-file/foreign-files-are-named", test_foreign_files_are_named);
  g_test_add_func ("/svg-file/cancelling-stops-the-reading", test_cancelling_stops_the_reading);
  return g_test_run ();
}
