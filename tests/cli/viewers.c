/* What ezdxf and librsvg make of Batten's DXF and SVG. */
#include "cli/harness.h"
#include "cli/part.h"
#include "cli/suites.h"

/* librsvg is asked for this many times the size, as cairo writes few decimals. */
#define ZOOM 10
#define PIXELS_PER_MM (ZOOM * 96 / 25.4)

/* librsvg draws arcs as cubics, and rounds the page up to whole pixels. */
#define LIBRSVG_NOISE 1e-3

/* DXF */

static BtVec
point_of (JsonArray *curve, guint index, double unit)
{
  JsonArray *point = json_array_get_array_element (curve, index);

  return bt_vec (unit * json_array_get_double_element (point, 0),
                 unit * json_array_get_double_element (point, 1));
}

static const GArray *
chords_of_dxf (JsonObject *reading, double unit)
{
  JsonArray *curves = json_object_get_array_member (reading, "curves");
  GArray *chords = chords_new ();

  for (guint i = 0; i < json_array_get_length (curves); i++)
    {
      JsonArray *curve = json_array_get_array_element (curves, i);

      for (guint j = 1; j < json_array_get_length (curve); j++)
        chords_add (chords, point_of (curve, j - 1, unit), point_of (curve, j, unit));
    }
  return chords;
}

static void
test_ezdxf_audits_and_reads_the_true_offset (void)
{
  static const struct
  {
    const char *options, *version, *kinds;
    double unit;
    int insunits; /* 0 where the version has none */
  } files[] = {
    { "", "AC1015", "LWPOLYLINE SPLINE", 1, 4 },
    { "--dxf-curves arcs --output-unit in", "AC1015", "LWPOLYLINE", 25.4, 1 },
    { "--dxf-curves nurbs -m quadratic-biarc", "AC1015", "LWPOLYLINE SPLINE", 1, 4 },
    { "--dxf-version r12", "AC1009", "POLYLINE", 1, 0 },
  };
  double errors[G_N_ELEMENTS (files)];
  const char *command = format ("%s %s", keep (g_shell_quote (PYTHON)),
                                quoted_project_file ("tests/cli/read-dxf.py"));
  JsonObject *readings;

  for (gsize i = 0; i < G_N_ELEMENTS (files); i++)
    {
      errors[i] = export_part (format ("%zu.dxf", i), files[i].options);
      command = format ("%s %zu.dxf", command, i);
    }
  readings = parse_json (run ("%s", command).out);
  for (gsize i = 0; i < G_N_ELEMENTS (files); i++)
    {
      JsonObject *reading = json_object_get_object_member (readings, format ("%zu.dxf", i));

      g_assert_cmpstr (json_object_get_string_member (reading, "faults"), ==, "");
      g_assert_cmpstr (json_object_get_string_member (reading, "version"), ==, files[i].version);
      g_assert_cmpstr (json_object_get_string_member (reading, "kinds"), ==, files[i].kinds);
      g_assert_true (!files[i].insunits || json_number (reading, "units") == files[i].insunits);
      assert_true_offset (chords_of_dxf (reading, files[i].unit), errors[i]);
    }
}

/* SVG */

static const char *const *
numbers_in (const char *text)
{
  return find_all ("([-\\d.]+)", text);
}

/* From a pair of cairo's numbers under its matrix to the drawing, on a page with that corner. */
static BtVec
to_drawing (const char *const *pair, const char *const *matrix, BtVec corner)
{
  double x = number (pair[0]), y = number (pair[1]);
  BtVec pixel = { number (matrix[0]) * x + number (matrix[2]) * y + number (matrix[4]),
                  number (matrix[1]) * x + number (matrix[3]) * y + number (matrix[5]) };

  return bt_vec (corner.x + pixel.x / PIXELS_PER_MM, -(corner.y + pixel.y / PIXELS_PER_MM));
}

static BtVec
de_casteljau (const BtVec *points, int degree, double t)
{
  BtVec level[4];

  memcpy (level, points, (degree + 1) * sizeof *level);
  for (; degree > 0; degree--)
    for (int i = 0; i < degree; i++)
      level[i] = bt_vec_lerp (level[i], level[i + 1], t);
  return level[0];
}

/* cairo writes moves, lines and cubics. */
static void
add_drawn_path (GArray *chords, const char *element, BtVec corner)
{
  const char *const *matrix = numbers_in (find (" transform=\"([^\"]*)", element));
  const char *const *commands = find_all ("([MLC][^A-Z]*)", find (" d=\"([^\"]*)", element));
  BtVec points[4] = { 0 };

  g_assert_cmpint (count (matrix), ==, 6);
  for (; *commands; commands++)
    {
      const char *const *values = numbers_in (*commands);
      int degree = **commands == 'C' ? 3 : 1;

      g_assert_cmpint (count (values), ==, 2 * degree);
      for (int i = 1; i <= degree; i++, values += 2)
        points[i] = to_drawing (values, matrix, corner);
      for (int i = 0; i < CHORDS_PER_PIECE && **commands != 'M'; i++)
        chords_add (chords, de_casteljau (points, degree, (double) i / CHORDS_PER_PIECE),
                    de_casteljau (points, degree, (i + 1.0) / CHORDS_PER_PIECE));
      points[0] = points[degree];
    }
}

static void
test_librsvg_draws_the_true_offset_at_true_size (void)
{
  static const char *const methods[] = { "-m cubic", "-m arcs", "-m jacobi" };

  for (gsize i = 0; i < G_N_ELEMENTS (methods); i++)
    {
      double error = export_part ("part.svg", methods[i]);
      const char *picture = run ("rsvg-convert --format svg --zoom %d part.svg", ZOOM).out;
      const char *const *page = numbers_in (find ("viewBox=\"([^\"]*)", read_file ("part.svg")));
      GArray *chords = chords_new ();

      for (const char *const *path = find_all ("(<path [^>]*)", picture); *path; path++)
        add_drawn_path (chords, *path, bt_vec (number (page[0]), number (page[1])));
      assert_true_offset (chords, error + LIBRSVG_NOISE);
    }
}

void
add_viewer_tests (void)
{
  add_test ("/viewers/ezdxf-audits-and-reads-the-true-offset",
            test_ezdxf_audits_and_reads_the_true_offset);
  add_test ("/viewers/librsvg-draws-the-true-offset-at-true-size",
            test_librsvg_draws_the_true_offset_at_true_size);
}
