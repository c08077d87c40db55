/* Raw offsets of lines, arcs, corners and cusps, whose true form is known. */
#include "geom/arc.h"
#include "geom/builder.h"
#include "support/curves.h"

static BtPath *
polyline (const BtVec *points, int n_points, gboolean closed)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();

  bt_builder_move_to (builder, points[0]);
  for (int i = 1; i < n_points; i++)
    bt_builder_line_to (builder, points[i]);
  return bt_builder_finish (builder, closed);
}

static BtSettings
offset_by (double distance)
{
  BtSettings settings = bt_test_settings (BT_JOB_OFFSET, "cubic", 0.01);

  settings.distance = distance;
  return settings;
}

static void
assert_outline (BtPath *source, const BtSettings *settings, int pieces, double area)
{
  g_autoptr (BtResult) result = bt_test_approximate (source, settings);

  g_assert_true (result->paths[0].path->closed);
  g_assert_cmpint (result->pieces, ==, pieces);
  g_assert_cmpfloat_with_epsilon (fabs (bt_path_area (result->paths[0].path)), area, 1e-10);
}

static void
test_joins_enclose_their_areas (void)
{
  g_autoptr (BtPath) square =
      polyline ((BtVec[]){ { 0, 0 }, { 10, 0 }, { 10, 10 }, { 0, 10 } }, 4, TRUE);
  BtSettings settings = offset_by (1);

  assert_outline (square, &settings, 8, 140 + G_PI);
  settings.join = BT_JOIN_BEVEL;
  assert_outline (square, &settings, 8, 142);
  settings.join = BT_JOIN_MITER;
  assert_outline (square, &settings, 4, 144);
  settings.miter_limit = 1.41;
  assert_outline (square, &settings, 8, 142);
}

static void
test_caps_enclose_their_areas (void)
{
  g_autoptr (BtPath) line = BT_TEST_BEZIER ({ 0, 0 }, { 6, 8 });
  BtSettings settings = offset_by (1);

  settings.both_sides = TRUE;
  assert_outline (line, &settings, 4, 20 + G_PI);
  settings.cap = BT_CAP_BUTT;
  assert_outline (line, &settings, 4, 20);
  settings.cap = BT_CAP_SQUARE;
  assert_outline (line, &settings, 4, 24);
}

static void
test_arcs_stay_arcs (void)
{
  g_autoptr (BtPath) arc = bt_circle_path (5, 2);

  for (int distance = -3; distance <= 9; distance += 4)
    {
      BtSettings settings = offset_by (distance);
      g_autoptr (BtResult) result = bt_test_approximate (arc, &settings);
      const BtSpan *span = &result->paths[0].path->spans[0];

      /* At the distance 5 the arc has shrunk to its centre. */
      g_assert_cmpint (result->pieces, ==, 1);
      g_assert_cmpfloat (bt_vec_distance (bt_span_start (span), bt_vec (5 - distance, 0)), <,
                         1e-14);
      g_assert_cmpfloat_with_epsilon (bt_arc_length (span), 2 * abs (5 - distance), 1e-13);
    }
}

static void
test_cusp_is_bridged_round_its_tip (void)
{
  g_autoptr (BtPath) cusp = BT_TEST_BEZIER ({ 0, 0 }, { 100, 100 }, { 0, 100 }, { 100, 0 });

  for (int side = -1; side <= 1; side += 2)
    {
      BtSettings settings = offset_by (10 * side);
      g_autoptr (BtResult) result = bt_test_approximate (cusp, &settings);
      const BtPath *path = result->paths[0].path;
      double distance;
      BtPlace top = bt_path_nearest (path, bt_vec (50, 85), &distance);

      g_assert_cmpfloat (distance, <, 1e-12);
      g_assert_cmpfloat_with_epsilon (fabs (path->spans[top.span].bulge), 1, 1e-12);
    }
}

/* The offset of y = x² has two cusps for any distance above a half, however close they lie. */
static void
test_close_cusps_are_found (void)
{
  g_autoptr (BtPath) parabola = BT_TEST_BEZIER ({ -1, 1 }, { 0.25, -1.5 }, { 1.5, 2.25 });
  BtSettings settings = offset_by (0.50001);
  g_autoptr (BtResult) result = NULL;

  settings.tolerance = 1e-9;
  result = bt_test_approximate (parabola, &settings);
  g_assert_cmpint (result->paths[0].track.n_stretches, ==, 3);
  g_assert_true (result->paths[0].track.stretches[1].backward);
}

static void
test_slight_corner_costs_no_piece (void)
{
  g_autoptr (BtPath) bent = polyline ((BtVec[]){ { 0, 0 }, { 10, 0 }, { 20, 0.01 } }, 3, FALSE);

  for (int side = -1; side <= 1; side += 2)
    {
      BtSettings settings = offset_by (side);
      g_autoptr (BtResult) result = bt_test_approximate (bent, &settings);

      g_assert_cmpint (result->pieces, ==, 2);
      g_assert_cmpfloat (bt_vec_distance (bt_span_end (&result->paths[0].path->spans[0]),
                                          bt_vec (10 - side * tan (atan (0.001) / 2), side)),
                         <, 1e-9);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/trace/joins-enclose-their-areas", test_joins_enclose_their_areas);
  g_test_add_func ("/trace/caps-enclose-their-areas", test_caps_enclose_their_areas);
  g_test_add_func ("/trace/arcs-stay-arcs", test_arcs_stay_arcs);
  g_test_add_func ("/trace/cusp-is-bridged-round-its-tip", test_cusp_is_bridged_round_its_tip);
  g_test_add_func ("/trace/close-cusps-are-found", test_close_cusps_are_found);
  g_test_add_func ("/trace/slight-corner-costs-no-piece", test_slight_corner_costs_no_piece);
  return g_test_run ();
}
