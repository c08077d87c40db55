/* The geometry of DXF entities, blocks and layers. */
#include "geom/bspline.h"
#include "io/read/dxf-text.h"

#define MINUS_Z " 210 0 220 0 230 -1"
#define QUARTER "0 ARC 10 5 20 1 40 2 50 0 51 90"
#define ELLIPSE "0 ELLIPSE 10 5 20 0 11 0 21 4 40 0.5"
#define SQUARE_POINTS " 10 0 20 0 10 6 20 0 10 6 20 6 10 0 20 6"
#define TICK "0 BLOCK 2 Tick 10 1 20 1 0 LINE 10 1 20 1 11 3 21 2 0 ENDBLK "

static void
assert_entities_at (const char *words, double left, double bottom, double right, double top)
{
  g_auto (Reading) reading = read_entities (words);

  g_test_message ("%s", words);
  assert_bounds (&reading, left, bottom, right, top);
}

static void
test_arcs_run_anticlockwise (void)
{
  assert_entities_at (QUARTER, 5, 1, 7, 3);
  assert_entities_at ("0 ARC 40 2 50 270 51 90", 0, -2, 2, 2);
  assert_entities_at ("0 ARC 40 2 50 -180 51 630", -2, -2, 0, 0);
  assert_entities_at ("0 ARC 40 2 50 30 51 390", -2, -2, 2, 2);
  assert_entities_at ("0 CIRCLE 10 1 20 1 40 2", -1, -1, 3, 3);
  assert_entities_at (ELLIPSE " 41 0 42 6.28319", 3, -4, 7, 4);
  assert_entities_at (ELLIPSE " 41 0 42 3.141592653589793", 3, -4, 5, 4);
  assert_entities_at (ELLIPSE " 41 4.71238898038469 42 1.570796326794897", 3, 0, 7, 4);
}

static void
test_minus_z_mirrors_only_object_coordinates (void)
{
  assert_entities_at (QUARTER MINUS_Z, -7, 1, -5, 3);
  assert_entities_at ("0 LWPOLYLINE 10 1 20 0 42 1 10 3 20 0" MINUS_Z, -3, -1, -1, 0);
  assert_entities_at ("0 POLYLINE" MINUS_Z " 0 VERTEX 10 1 0 VERTEX 10 3 20 1 0 SEQEND", -3, 0, -1,
                      1);
  assert_entities_at ("0 LINE 10 1 20 0 11 3 21 1" MINUS_Z, 1, 0, 3, 1);
  assert_entities_at (ELLIPSE " 41 0 42 3.141592653589793" MINUS_Z, 5, -4, 7, 4);
}

static void
test_both_polylines_keep_their_bulges (void)
{
  g_auto (Reading) light = read_entities ("0 LWPOLYLINE 90 5 70 1 10 0 20 0 10 4.000000000001 20 0 "
                                          "10 4 20 0 42 1 10 4 20 2 10 0 20 2 42 1");
  g_auto (Reading) heavy = read_entities (
      "0 POLYLINE 66 1 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 9 20 9 70 16 0 VERTEX 10 4 20 0 42 1 "
      "0 VERTEX 10 4 20 2 0 VERTEX 10 0 20 2 42 1 0 SEQEND");

  g_assert_cmpfloat_with_epsilon (bt_path_area (reading_path (&light, 0)), 8 + G_PI, EXACT);
  g_assert_cmpint (reading_path (&light, 0)->n_segments, ==, 4);
  g_assert_true (bt_path_equal (reading_path (&light, 0), reading_path (&heavy, 0)));
}

static void
test_rational_spline_is_a_circle (void)
{
  g_auto (Reading) reading =
      read_entities ("0 SPLINE 70 1068 71 2 40 0 40 0 40 0 40 7 40 7 40 7 10 3 20 0 41 1 10 3 20 3 "
                     "41 0.7071067811865476 10 0 20 3 41 1");

  for (int k = 0; k <= 10; k++)
    g_assert_cmpfloat_with_epsilon (
        bt_vec_length (bt_span_point (reading_path (&reading, 0)->spans, k / 10.0)), 3, EXACT);
}

/* A uniform cubic B-spline starts at (P0 + 4 P1 + P2) / 6. */
static void
test_periodic_spline_reads_in_every_form (void)
{
  static const char *const forms[] = {
    "0 SPLINE 70 3 71 3 40 0 40 1 40 2 40 3 40 4" SQUARE_POINTS,
    "0 SPLINE 70 1 71 3" SQUARE_POINTS,
    "0 SPLINE 70 11 71 3 40 0 40 0 40 0 40 0 40 1 40 1 40 1 40 1" SQUARE_POINTS,
    "0 SPLINE 70 8 71 3 40 0 40 1 40 2 40 3 40 4 40 5 40 6 40 7 40 8 40 9 40 10" SQUARE_POINTS
    " 10 0 20 0 10 6 20 0 10 6 20 6",
    "0 SPLINE 70 8 71 3 40 1 40 2 40 3 40 4 40 5 40 6 40 7 40 8 40 9" SQUARE_POINTS
    " 10 0 20 0 10 6 20 0 10 6 20 6",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (forms); i++)
    {
      g_auto (Reading) reading = read_entities (forms[i]);
      const BtPath *path = reading_path (&reading, 0);

      g_assert_true (path->closed && bt_bspline_is_periodic (path->segments));
      assert_point (bt_path_start (path), 5, 1);
      assert_bounds (&reading, 0.25, 0.25, 5.75, 5.75);
    }
}

static void
test_fit_points_are_interpolated (void)
{
  g_auto (Reading) natural =
      read_entities ("0 SPLINE 71 3 11 0 21 0 11 3 21 4 11 9 21 12 11 9 21 0");
  g_auto (Reading) guided = read_entities ("0 SPLINE 12 0 22 2 13 1 23 0 11 0 21 0 11 3 21 4");
  g_auto (Reading) closed = read_entities ("0 SPLINE 70 1 11 0 21 0 11 4 21 0 11 4 21 3 11 0 21 0");
  const BtSpan *spans = reading_path (&natural, 0)->spans,
               *single = reading_path (&guided, 0)->spans;
  const BtPath *loop = reading_path (&closed, 0);

  assert_point (bt_span_end (&spans[1]), 9, 12);
  assert_point (bt_span_jet (&spans[0], 0).acceleration, 0, 0);
  assert_point (bt_vec_scale (bt_span_jet (&spans[0], 1).velocity, 2),
                bt_span_jet (&spans[1], 0).velocity.x, bt_span_jet (&spans[1], 0).velocity.y);
  assert_point (bt_span_jet (single, 0).velocity, 0, 5);
  assert_point (bt_span_jet (single, 1).velocity, 5, 0);
  g_assert_true (loop->closed);
  g_assert_cmpint (loop->n_spans, ==, 3);
  g_assert_cmpfloat_with_epsilon (bt_span_curvature (&loop->spans[0], 0),
                                  bt_span_curvature (&loop->spans[2], 1), EXACT);
}

static void
test_inserts_scale_turn_and_repeat (void)
{
  static const struct
  {
    const char *insert;
    double box[4];
    int n_paths;
  } cases[] = {
    { "2 TICK 10 10 20 20", { 10, 20, 12, 21 }, 1 },
    { "2 Tick 41 -2 42 3", { -4, 0, 0, 3 }, 1 },
    { "2 Tick 41 2 50 90", { -1, 0, 0, 4 }, 1 },
    { "2 Tick 10 10" MINUS_Z, { -12, 0, -10, 1 }, 1 },
    { "2 Tick 41 -2 50 90 70 3 71 2 44 10 45 5", { -6, -4, 0, 20 }, 6 },
    { "2 Outer 10 1 41 2 42 2", { 7, -2, 11, 0 }, 1 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *words =
          g_strdup_printf (BLOCKS ("0 BLOCK 2 Outer 0 INSERT 2 Tick 10 5 50 180 0 ENDBLK " TICK)
                               ENTITIES ("0 INSERT %s"),
                           cases[i].insert);
      g_auto (Reading) reading = read_dxf (words, NULL);
      const double *box = cases[i].box;

      assert_bounds (&reading, box[0], box[1], box[2], box[3]);
      g_assert_cmpint (reading_n_paths (&reading), ==, cases[i].n_paths);
    }
}

#define LAYERED                                                                                    \
  LAYERS ("0 LAYER 2 Cut 62 1 0 LAYER 2 Off 62 -1 0 LAYER 2 Frozen 70 1")                          \
  BLOCKS ("0 BLOCK 2 B 0 CIRCLE 8 0 40 1 0 CIRCLE 8 Mark 40 2 0 ENDBLK")                           \
  ENTITIES ("0 INSERT 8 CUT 2 B 0 INSERT 8 Off 2 B 10 10 0 INSERT 8 Frozen 2 B 10 20")

static void
test_layers_become_shapes_unless_hidden (void)
{
  g_auto (Reading) reading = read_dxf (LAYERED, NULL);

  g_assert_cmpint (reading_n_paths (&reading), ==, 3);
  g_assert_cmpstr (reading.document->shapes[0]->name, ==, "Cut");
  g_assert_cmpstr (reading.document->shapes[1]->name, ==, "Mark");
  g_assert_cmpint (reading.document->shapes[1]->n_paths, ==, 2);
  g_assert_cmpint (reading.report.counts[BT_NOTE_HIDDEN], ==, 2);
}

static void
test_layers_can_be_chosen (void)
{
  g_auto (Reading) off =
      read_dxf (LAYERED, &(BtReadOptions){ .layers = (const char *[]){ "off", NULL } });
  g_auto (Reading) typo =
      read_dxf (LAYERED, &(BtReadOptions){ .layers = (const char *[]){ "Cot", NULL } });

  assert_bounds (&off, 9, -1, 11, 1);
  g_assert_cmpint (off.report.counts[BT_NOTE_OTHER_LAYER], ==, 3);
  assert_message (typo.error, BT_ERROR_SETTING, "“Cot”*Cut, Off");
}

static void
test_what_is_left_out_is_counted (void)
{
  g_auto (Reading) reading = read_entities (
      "0 TEXT 1 a 0 MTEXT 0 IMAGE 0 3DFACE 0 DIMENSION 10 nan 0 HATCH 0 POINT 0 XLINE 0 VIEWPORT "
      "67 1 "
      "0 POLYLINE 70 64 0 VERTEX 0 VERTEX 10 1 0 SEQEND 0 CIRCLE 40 1 210 1 230 0 0 LINE 31 5 "
      "0 CIRCLE 40 1 67 1 0 POLYLINE 60 1 0 VERTEX 0 SEQEND 0 LINE 0 CIRCLE 40 0 0 INSERT 2 Lost "
      "0 INSERT 2 *D1 0 INSERT 2 *X2 0 CIRCLE 40 5 210 0.6 230 0.8");
  const int expected[BT_N_NOTES] = {
    [BT_NOTE_TEXT] = 2,   [BT_NOTE_IMAGE] = 1, [BT_NOTE_3D] = 4,        [BT_NOTE_DIMENSION] = 2,
    [BT_NOTE_HATCH] = 2,  [BT_NOTE_POINT] = 1, [BT_NOTE_UNKNOWN] = 1,   [BT_NOTE_PAPER_SPACE] = 1,
    [BT_NOTE_HIDDEN] = 1, [BT_NOTE_EMPTY] = 2, [BT_NOTE_REFERENCE] = 1, [BT_NOTE_FLATTENED] = 1,
  };

  assert_bounds (&reading, -4, -5, 4, 5);
  g_assert_cmpmem (reading.report.counts, sizeof expected, expected, sizeof expected);
}

static void
test_bad_entities_are_refused_by_line (void)
{
  static const struct
  {
    const char *words;
    BtError code;
    const char *message;
  } cases[] = {
    { "0 LINE 10 0 11 1.#INF", BT_ERROR_INVALID, "Line 10: group 11 *1.#INF" },
    { "0 LINE 11 1e99", BT_ERROR_LIMIT, "Line 8: *limit" },
    { "0 SPLINE 71 1 40 0 40 2 40 1 40 3 10 0 10 1", BT_ERROR_INVALID, "Line 6: knot 3 decreases" },
    { "0 SPLINE 71 1 41 1 41 0 10 0 10 1", BT_ERROR_INVALID, "Line 6: weight 2" },
    { "0 SPLINE 71 1 41 2 10 0 10 1", BT_ERROR_INVALID, "as many weights" },
    { "0 SPLINE 71 1 40 0 10 0 10 1", BT_ERROR_INVALID, "need 4 knots, not 1" },
    { "0 SPLINE 71 3 10 0 10 1", BT_ERROR_INVALID, "2 points" },
    { "0 SPLINE 71 33 10 0 10 1", BT_ERROR_LIMIT, "degree 33*32" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (Reading) reading = read_entities (cases[i].words);

      assert_message (reading.error, cases[i].code, cases[i].message);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/dxf/arcs-run-anticlockwise", test_arcs_run_anticlockwise);
  g_test_add_func ("/dxf/minus-z-mirrors-only-object-coordinates",
                   test_minus_z_mirrors_only_object_coordinates);
  g_test_add_func ("/dxf/both-polylines-keep-their-bulges", test_both_polylines_keep_their_bulges);
  g_test_add_func ("/dxf/rational-spline-is-a-circle", test_rational_spline_is_a_circle);
  g_test_add_func ("/dxf/periodic-spline-reads-in-every-form",
                   test_periodic_spline_reads_in_every_form);
  g_test_add_func ("/dxf/fit-points-are-interpolated", test_fit_points_are_interpolated);
  g_test_add_func ("/dxf/inserts-scale-turn-and-repeat", test_inserts_scale_turn_and_repeat);
  g_test_add_func ("/dxf/layers-become-shapes-unless-hidden",
                   test_layers_become_shapes_unless_hidden);
  g_test_add_func ("/dxf/layers-can-be-chosen", test_layers_can_be_chosen);
  g_test_add_func ("/dxf/what-is-left-out-is-counted", test_what_is_left_out_is_counted);
  g_test_add_func ("/dxf/bad-entities-are-refused-by-line", test_bad_entities_are_refused_by_line);
  return g_test_run ();
}
