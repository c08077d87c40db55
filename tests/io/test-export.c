/* In every format the file is within the reported error of the true curve, and that within the
 * tolerance. tests/cli checks the same through other people's programs. */
#include "approx/method.h"
#include "doc/edit.h"
#include "geom/hausdorff.h"
#include "geom/limits.h"
#include "io/documents.h"

#define TOLERANCE 0.01

/* Of the measurement here. */
#define PRECISION (TOLERANCE / 200)

typedef struct
{
  const char *format;
  BtUnit unit;
  BtDxfVersion version;
  BtDxfCurves curves;
} Target;

static const Target targets[] = {
  { "json" },
  { "svg" },
  { "dxf" },
  { "dxf", BT_UNIT_INCH, BT_DXF_R12 },
  { "dxf", BT_UNIT_MM, BT_DXF_R2000, BT_DXF_NURBS },
  { "gcode" },
  { "gcode", BT_UNIT_INCH },
};

/* Lines, a quadratic, a quintic, a hyperbola, an ellipse, large and flat arcs, and NURBS. */
static const char medley[] =
    "{\"paths\": [{\"closed\": true, \"segments\": ["
    "{\"type\": \"bezier\", \"points\": [[0, 0], [10, 0]]},"
    "{\"type\": \"bezier\", \"points\": [[10, 0], [15, -4], [20, 0]]},"
    "{\"type\": \"bezier\", \"points\": [[20, 0], [24, 6], [26, -7], [30, 5], [33, 1], [35, 5]]},"
    "{\"type\": \"bezier\", \"points\": [[35, 5], [40, 10], [35, 15]], \"weights\": [1, 3, 2]},"
    "{\"type\": \"bezier\", \"points\": [[35, 15], [33, 25], [20, 20]], \"weights\": [2, 1, 1]},"
    "{\"type\": \"arc\", \"points\": [[20, 20], [18, 20]], \"bulge\": 5},"
    "{\"type\": \"arc\", \"points\": [[18, 20], [-30, 20]], \"bulge\": -0.0008},"
    "{\"type\": \"bspline\", \"degree\": 3, \"knots\": [0, 0, 0, 0, 1, 3, 3, 3, 3],"
    " \"points\": [[-30, 20], [-35, 10], [-20, 5], [-9, -9], [0, 0]], \"weights\": [1, 2, 1, 3, "
    "1]}]},"
    "{\"segments\": [{\"type\": \"bspline\", \"degree\": 4, \"knots\": [0, 1, 2, 3, 4, 5, 6, 7, 8, "
    "9, 10],"
    " \"points\": [[0, 5], [3, 15], [6, 5], [9, 15], [12, 5], [15, 9]]}]}]}";

static BtExport *
export_to (const BtDocument *document, const Target *target)
{
  BtWriteOptions options = bt_write_options_default ();

  options.tolerance = TOLERANCE;
  options.unit = target->unit;
  options.dxf_version = target->version;
  options.dxf_curves = target->curves;
  return bt_test_export (document, target->format, &options);
}

static double
distance_from (const BtShape *truth, const BtExport *export, const char *format, double precision)
{
  g_autoptr (GPtrArray) paths = bt_test_read_back (export, format);

  g_assert_cmpint (paths->len, ==, truth->n_paths);
  return bt_hausdorff (truth->paths, truth->n_paths, (BtPath **) paths->pdata, paths->len,
                       precision);
}

static void
assert_true_in_every_format (const BtDocument *document, const BtShape *truth, double tolerance)
{
  for (const Target *target = targets; target < targets + G_N_ELEMENTS (targets); target++)
    {
      g_autoptr (BtExport) export = export_to (document, target);

      g_assert_cmpfloat (distance_from (truth, export, target->format, PRECISION), <=,
                         export->error + PRECISION);
      g_assert_cmpfloat (export->error, <=, tolerance);
    }
}

static void
test_shapes_keep_the_tolerance (void)
{
  g_autoptr (BtDocument) document = bt_test_read (medley);

  assert_true_in_every_format (document, document->shapes[0], TOLERANCE);
}

static BtDocument *
analyse (const BtDocument *document, BtSettings settings)
{
  return bt_edit_add_analysis (document, &(BtAnalysis){ 0, settings, 1, (const BtId[]){ 1 } });
}

/* The offset of a circle that is given as conics is known, but no method can tell. */
static void
test_every_method_keeps_the_tolerance (void)
{
  g_autoptr (BtDocument) conics =
      bt_test_read ("{\"paths\": [{\"segments\": [{\"type\": \"bezier\", \"points\": [[20, 0], "
                    "[20, 20], [0, 20]],"
                    " \"weights\": [1, 1, 2]}]}]}");
  g_autoptr (BtDocument) arc = bt_test_document ("M20 0A20 20 0 0 1 0 20");
  g_autoptr (BtDocument) offset = bt_test_document ("M17 0A17 17 0 0 1 0 17");

  for (const BtMethod *const *method = bt_methods (); *method; method++)
    {
      BtJob job = (*method)->job;
      BtSettings settings = bt_settings_default (job);
      g_autoptr (BtDocument) document = NULL;

      settings.method = *method;
      settings.tolerance = TOLERANCE / 2;
      settings.distance = 3;
      document = analyse (job == BT_JOB_CIRCLE ? arc : conics, settings);
      assert_true_in_every_format (document, (job == BT_JOB_OFFSET ? offset : arc)->shapes[0],
                                   TOLERANCE / 2);
    }
}

/* One cubic misses a unit half circle by 0.0184: 2/27 · sin⁶ 45° / cos² 45°, to first order. */
static void
test_a_fixed_count_keeps_its_shape (void)
{
  g_autoptr (BtDocument) arc = bt_test_document ("M1 0A1 1 0 0 1 -1 0");
  BtSettings settings = bt_settings_default (BT_JOB_CIRCLE);
  g_autoptr (BtDocument) document = NULL;
  g_autoptr (BtExport) export = NULL;

  settings.pieces = 1;
  document = analyse (arc, settings);
  export = bt_test_export (document, "gcode", NULL);
  g_assert_cmpfloat_with_epsilon (distance_from (arc->shapes[0], export, "gcode", PRECISION),
                                  0.0184, 0.003);
  assert_true_in_every_format (document, arc->shapes[0], 0.0184 + 0.003);
}

static void
test_what_a_format_holds_stays_exact (void)
{
  g_autoptr (BtDocument) ellipse =
      bt_test_document ("M3 4A30 7 25 1 0 9 -2Q5 5 6 6A2 2 0 1 1 3 4Z");
  g_autoptr (BtDocument) nurbs = bt_test_read (medley);
  g_autoptr (BtExport) svg = bt_test_export (ellipse, "svg", NULL);
  g_autoptr (BtExport) dxf = export_to (nurbs, &(Target){ "dxf", .curves = BT_DXF_NURBS });

  g_assert_cmpfloat (distance_from (ellipse->shapes[0], svg, "svg", 1e-7), <=, svg->error + 1e-7);
  g_assert_cmpfloat (svg->error, <, 1e-5);
  g_assert_cmpfloat (distance_from (nurbs->shapes[0], dxf, "dxf", 1e-7), <=, 1e-7);
}

static void
test_names_stay_text (void)
{
  g_autoptr (BtDocument) plain = bt_test_document ("M0 0L1 1");
  g_autoptr (BtDocument) named = NULL, svg_back = NULL, dxf_back = NULL;
  g_autoptr (BtExport) svg = NULL, dxf = NULL, gcode = NULL;
  g_autofree char *text = NULL;
  BtShape model = *plain->shapes[0];

  model.name = "Süß</title>&)\nM3!~?";
  named = bt_edit_replace_shape (plain, &model);
  svg = bt_test_export (named, "svg", NULL);
  dxf = bt_test_export (named, "dxf", NULL);
  gcode = bt_test_export (named, "gcode", NULL);
  svg_back = bt_read_bytes (svg->bytes, "a", NULL, NULL, NULL, NULL);
  dxf_back = bt_read_bytes (dxf->bytes, "a", NULL, NULL, NULL, NULL);
  text = bt_test_text (gcode->bytes);

  g_assert_cmpstr (svg_back->shapes[0]->name, ==, "Süß</title>&) M3!~?");
  g_assert_cmpstr (dxf_back->shapes[0]->name, ==, "Süß__title_&)_M3!~_");
  g_assert_nonnull (strstr (text, "\n(Path 1: Suss__title____M3___)\n"));
}

static void
test_a_tolerance_below_the_digits_is_refused (void)
{
  g_autoptr (BtDocument) document = bt_test_document ("M0 0L2000 1");
  BtWriteOptions options = bt_write_options_default ();
  g_autoptr (GError) error = NULL;

  options.tolerance = 1e-4;
  g_assert_null (bt_test_try_export (document, "gcode", &options, &error));
  g_assert_error (error, BT_ERROR, BT_ERROR_TOLERANCE);
}

static void
test_svg_keeps_any_scale (void)
{
  static const double scales[] = { 1e-20, 1e-6, 1e9 };
  g_autoptr (BtDocument) plain = bt_test_document ("M1 1C2 3 3 3 4 1A2 2 0 0 0 1 1Z");

  for (gsize i = 0; i < G_N_ELEMENTS (scales); i++)
    {
      g_autoptr (BtPath) path =
          bt_path_transform (plain->shapes[0]->paths[0], bt_affine_scaling (scales[i], scales[i]));
      g_autoptr (BtDocument) scaled =
          bt_edit_replace_shape (plain, &(BtShape){ .id = 1, .n_paths = 1, .paths = &path });
      g_autoptr (BtExport) export = bt_test_export (scaled, "svg", NULL);

      g_assert_cmpfloat (distance_from (scaled->shapes[0], export, "svg", 1e-6 * scales[i]), <,
                         1e-5 * scales[i]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/export/shapes-keep-the-tolerance", test_shapes_keep_the_tolerance);
  g_test_add_func ("/export/every-method-keeps-the-tolerance",
                   test_every_method_keeps_the_tolerance);
  g_test_add_func ("/export/a-fixed-count-keeps-its-shape", test_a_fixed_count_keeps_its_shape);
  g_test_add_func ("/export/what-a-format-holds-stays-exact", test_what_a_format_holds_stays_exact);
  g_test_add_func ("/export/names-stay-text", test_names_stay_text);
  g_test_add_func ("/export/a-tolerance-below-the-digits-is-refused",
                   test_a_tolerance_below_the_digits_is_refused);
  g_test_add_func ("/export/svg-keeps-any-scale", test_svg_keeps_any_scale);
  return g_test_run ();
}
