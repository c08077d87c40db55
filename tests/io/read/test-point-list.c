/* Point lists as spreadsheets and people write them. */
#include "io/read/reading.h"

static const BtReadOptions as_polygon = { .fit = BT_POINT_FIT_LINES };

static void
assert_the_three_points (const void *data, gssize size)
{
  g_auto (Reading) reading = reading_of (bt_read_points, data, size, &as_polygon);
  const BtPath *path = reading_path (&reading, 0);

  g_assert_cmpint (path->n_segments, ==, 2);
  assert_point (bt_path_start (path), 1.5, -2);
  assert_point (bt_span_end (path->spans), 1200.25, 0.125);
  assert_point (bt_path_end (path), 7, 8);
}

static void
test_every_dialect_reads_alike (void)
{
  static const char *const files[] = {
    "1.5,-2\n1200.25,0.125\n7,8",
    "x,y\r\n1.5,-2\r\n\r\n,\r\n1200.25,.125\r\n7,8,\r\n",
    "Profile 12, rev 3\n\nX;Y\n1,5;-2\n1200,25;0,125\n7;8\n",
    "sep=;\n1,5;-2\n1.200,25;0,125\n7;8\nEnd of list",
    "NACA 2412 at 30 percent\n  1.5   -2\n  1.20025E+03\t1.25e-1\n  7 8",
    "1,5 -2\r1200,25 0,125\r7 8\r",
    "1,5, -2\n1200,25, 0,125\n7, 8",
    "\"1,5\",\"-2\"\n\"1200,25\",\"0,125\"\n7,8",
    "1.5,\u22122\n\"1,200.25\",0.125\n7,8",
    "1,5\t-2\n1\u00a0200,25\t0,125\n7\t8",
    "# measured\nid,Y,\"Position\nX\",note\n1,-2,1.5,\"a, b\"\n2,0.125,1200.25\n3,8,7,c",
    ",a,b\n0,1.5,-2\n1,1200.25,0.125\n2,7,8",
    "A;1.5;-2;0\nB;1200.25;0.125;0\nC;7;8;0",
    "[(1.5, -2),\n (1200.25, 0.125),\n (7, 8)]",
    "1.5|-2\n1200.25|0.125\n1200.25|0.125\n7|8\n\x1a",
    "H\xf6he;Breite\n1,5;-2\n1200,25;0,125\n7;8",
    "1.5,(2)\n1200.25,0.125\n7,8",
    "Run 3 2024\n1.5 -2 0 start\n1200.25 0.125 0\n7 8 0",
    "x and y of the cam\n1.5 -2 0\n1200.25 0.125 0\n7 8 0",
    "Point No X Y\n1 1.5 -2\n2 1200.25 0.125\n3 7 8",
    ",0,1\n0,1.5,-2\n1,1200.25,0.125\n2,7,8\nTotal,1208.75,6.125",
    "x (mm) y (mm)\n1.5 -2\n1200.25 0.125\n7 8",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (files); i++)
    {
      g_autofree char *shown = g_strescape (files[i], NULL);

      g_test_message ("%s", shown);
      assert_the_three_points (files[i], -1);
    }
}

static void
test_every_encoding_reads_alike (void)
{
  static const char *const encodings[] = { "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32BE" };
  const char *marked = "\xef\xbb\xbf"
                       "1.5,-2\n1200.25,0.125\n7,8\n";

  for (gsize i = 0; i < 2 * G_N_ELEMENTS (encodings); i++)
    {
      gsize size;
      g_autofree char *data =
          g_convert (marked + 3 * (i % 2), -1, encodings[i / 2], "UTF-8", NULL, &size, NULL);

      assert_the_three_points (data, size);
    }
}

static void
test_unit_comes_from_the_header_or_the_cells (void)
{
  static const struct
  {
    const char *text;
    double unit;
  } cases[] = {
    { "x [in],y [in]\n0,0\n1,2", 25.4 }, { "X in cm;Y in cm\n0;0\n1;2", 10 },
    { "x_m,y_m\n0,0\n1,2", 1000 },       { "x,y\ncm,cm\n0,0\n1,2", 10 },
    { "0 cm;0 cm\n1 cm;2 cm", 10 },      { "0\",0\"\n1\",2\"", 25.4 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (Reading) reading = reading_of (bt_read_points, cases[i].text, -1, &as_polygon);

      assert_bounds (&reading, 0, 0, cases[i].unit, 2 * cases[i].unit);
      g_assert_cmpint (reading.report.scale_source, ==, BT_SCALE_STATED);
    }
}

static void
test_titles_and_other_columns_are_counted (void)
{
  g_auto (Reading) reading =
      reading_of (bt_read_points, "Cam\nx,y,z\n0,0,5\n\n1,2,5\nEnd", -1, &as_polygon);

  g_assert_cmpint (reading.report.counts[BT_NOTE_ROW], ==, 2);
  g_assert_cmpint (reading.report.counts[BT_NOTE_COLUMN], ==, 1);
  g_assert_cmpint (reading.report.scale_source, ==, BT_SCALE_ASSUMED);
}

static void
test_fits_pass_every_point_and_close (void)
{
  g_autoptr (GString) text = g_string_new (NULL);
  BtVec points[101];

  for (int i = 0; i <= 100; i++)
    {
      points[i] = bt_vec (30 * cos (i * G_PI / 50), 12 * sin (i * G_PI / 50));
      g_string_append_printf (text, "%.9f,%.9f\n", points[i].x, points[i].y);
    }
  for (BtPointFit fit = BT_POINT_FIT_SPLINE; fit <= BT_POINT_FIT_ARCS; fit++)
    {
      g_auto (Reading) reading = reading_of (bt_read_points, text->str, -1,
                                             &(BtReadOptions){ .fit = fit, .tolerance = 0.02 });
      const BtPath *path = reading_path (&reading, 0);
      double distance;

      g_assert_true (path->closed);
      g_assert_cmpint (path->n_spans, <, 50);
      g_assert_cmpint (path->spans[0].degree, ==, fit == BT_POINT_FIT_ARCS ? 1 : 3);
      for (int i = 0; i <= 100; i++)
        {
          bt_path_nearest (path, points[i], &distance);
          g_assert_cmpfloat (distance, <=, 0.02 + EXACT);
        }
    }
}

static void
test_doubtful_rows_are_refused_by_line (void)
{
  static const char *const cases[][2] = {
    { "x,y\n0,0\n1,2o\n3,4", "Line 3: y *“2o”" },
    { "0,0\n1,1\n\n2\n3,4", "Line 4: *y is missing" },
    { "0,0\n1,1\nnan,nan\n3,4", "Line 3: x *“nan”" },
    { "0,0\n1,1\nnan,nan", "Line 3: x *“nan”" },
    { "0;0\n1;1\n#N/A;#N/A\n3;4", "Line 3: x *#N/A" },
    { "x,y,\"a\nb\"\n0,0\n1,?", "Line 4: y" },
    { "0,0\n1,1e999", "Line 2: y must be a finite" },
    { "x,y\n1,5,2,5\n3,5,4,5", "Line 2: *decimal commas" },
    { "1.5;2,5\n1,234;3", "Line 2: “1,234” is ambiguous" },
    { "1,2\n\"1,234\",3", "Line 2: “1,234” is ambiguous" },
    { "x [mm],y [in]\n1,2\n3,4", "Line 1: *different units" },
    { "x,y,a,b\n,,1,2\n,,3,4", "two different points" },
    { "1.5x,2\n3,4\n5,6", "Line 1: x *1.5x" },
    { "1mm;2mm\n1in;3in", "Line 2: *another unit" },
    { "Dear reader,\nthis is a letter.", "Line 1: *not a list of points" },
    { "1,2\n1,2", "two different points" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_refused (bt_read_points, cases[i][0], BT_ERROR_INVALID, cases[i][1]);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/point-list/every-dialect-reads-alike", test_every_dialect_reads_alike);
  g_test_add_func ("/point-list/every-encoding-reads-alike", test_every_encoding_reads_alike);
  g_test_add_func ("/point-list/unit-comes-from-the-header-or-the-cells",
                   test_unit_comes_from_the_header_or_the_cells);
  g_test_add_func ("/point-list/titles-and-other-columns-are-counted",
                   test_titles_and_other_columns_are_counted);
  g_test_add_func ("/point-list/fits-pass-every-point-and-close",
                   test_fits_pass_every_point_and_close);
  g_test_add_func ("/point-list/doubtful-rows-are-refused-by-line",
                   test_doubtful_rows_are_refused_by_line);
  return g_test_run ();
}
