/* Trimmed offsets of open paths whose lengths and areas are known. */
#include "approx/trim/outcome.h"
#include "geom/builder.h"

static Scene *
polyline_scene (const BtVec *points, int n_points, double distance)
{
  Scene *scene = scene_new (distance);

  scene_add (scene, polyline_path (points, n_points, FALSE), 0, BT_FILL_NESTING);
  return scene;
}

static Scene *
elbow_scene (double distance)
{
  return polyline_scene ((BtVec[]){ { 0, 0 }, { 50, 0 }, { 50, 30 } }, 3, distance);
}

static void
test_one_side (void)
{
  g_autoptr (Scene) inner = elbow_scene (10), outer = elbow_scene (-10);

  assert_offset (inner, 1, 2);
  g_assert_false (scene_track (inner, 0)->closed);
  assert_exact (track_length (scene_track (inner, 0)), 60);
  assert_exact (bt_vec_distance (bt_track_point (scene_track (inner, 0), 0), bt_vec (0, 10)), 0);

  assert_offset (outer, 1, 3);
  assert_exact (track_length (scene_track (outer, 0)), 80 + 5 * G_PI);
  assert_exact (bt_vec_distance (bt_track_point (scene_track (outer, 0), 0), bt_vec (0, -10)), 0);
}

/* The offset of the long side stops at the circle round the end of the short one. */
static void
test_ends_keep_their_distance (void)
{
  g_autoptr (Scene) scene = elbow_scene (34);

  assert_offset (scene, 1, 1);
  assert_exact (track_length (scene_track (scene, 0)), 50 - sqrt (34 * 34 - 4 * 4));
  scene->settings.distance = 100;
  assert_offset (scene, 0, 0);
}

static void
test_crossing_parts_the_offset (void)
{
  g_autoptr (Scene) scene =
      polyline_scene ((BtVec[]){ { 0, 0 }, { 60, 0 }, { 60, 30 }, { 30, 30 }, { 30, -30 } }, 5, 5);
  int n_closed = 0;
  double length = 0;

  assert_offset (scene, 3, 6);
  for (int i = 0; i < 3; i++)
    {
      n_closed += scene_track (scene, i)->closed;
      length += track_length (scene_track (scene, i));
    }
  g_assert_cmpint (n_closed, ==, 1);
  assert_exact (length, 25 + 4 * 20 + 25);
}

static void
test_paths_ignore_each_other (void)
{
  g_autoptr (Scene) scene = elbow_scene (10);

  scene_add (scene, polyline_path ((BtVec[]){ { 20, -20 }, { 20, 40 } }, 2, FALSE), 0,
             BT_FILL_NESTING);
  scene_add (scene, box_path (-5, -5, 5, 5), 0, BT_FILL_NESTING);
  assert_offset (scene, 3, 11);
  assert_exact (track_length (scene_track (scene, 0)), 60);
  assert_exact (track_length (scene_track (scene, 1)), 60);
}

/* On the way back, the left side runs where the right side of the way out does. */
static void
test_doubling_back (void)
{
  g_autoptr (Scene) scene =
      polyline_scene ((BtVec[]){ { 0, 0 }, { 20, 0 }, { 40, 0 }, { 20, 0 } }, 4, 5);

  assert_offset (scene, 1, 4);
  assert_exact (track_length (scene_track (scene, 0)), 60 + 5 * G_PI);
}

static void
test_distance_below_the_tolerance (void)
{
  for (int digits = 3; digits < 16; digits += 2)
    {
      g_autoptr (Scene) scene = elbow_scene (-pow (10, -digits));

      g_assert_true (scene_offset (scene, NULL));
      g_assert_cmpint (scene->tracks->len, ==, 1);
      g_assert_cmpfloat_with_epsilon (track_length (scene_track (scene, 0)), 80, 0.002);
    }
}

static void
test_caps (void)
{
  g_autoptr (Scene) scene = elbow_scene (10);
  double butt = 80 * 20 - 100 + G_PI * 25;

  scene->settings.both_sides = TRUE;
  assert_offset (scene, 1, 7);
  assert_exact (fabs (track_area (scene_track (scene, 0))), butt + G_PI * 100);
  scene->settings.cap = BT_CAP_BUTT;
  assert_offset (scene, 1, 7);
  assert_exact (fabs (track_area (scene_track (scene, 0))), butt);
  scene->settings.cap = BT_CAP_SQUARE;
  assert_offset (scene, 1, 7);
  assert_exact (fabs (track_area (scene_track (scene, 0))), butt + 400);
}

static void
test_strokes_unite (void)
{
  g_autoptr (Scene) scene = polyline_scene ((BtVec[]){ { -30, 0 }, { 30, 0 } }, 2, 5);

  scene_add (scene, polyline_path ((BtVec[]){ { 0, -30 }, { 0, 30 } }, 2, FALSE), 1,
             BT_FILL_NESTING);
  scene->settings.both_sides = TRUE;
  scene->settings.cap = BT_CAP_BUTT;
  assert_offset (scene, 1, 12);
  assert_exact (fabs (track_area (scene_track (scene, 0))), 1100);
}

/* Normals sweep no farther than the centre of curvature. */
static void
test_tight_arc_sweeps_a_sector (void)
{
  g_autoptr (Scene) scene = scene_new (15);
  g_autoptr (BtBuilder) builder = bt_builder_new ();

  bt_builder_add_ellipse (builder, bt_vec (0, 0), bt_vec (10, 0), bt_vec (0, 10), 0, G_PI_2);
  scene_add (scene, bt_builder_finish (builder, FALSE), 0, BT_FILL_NESTING);
  scene->settings.both_sides = TRUE;
  scene->settings.cap = BT_CAP_BUTT;
  assert_offset (scene, 1, 3);
  assert_exact (fabs (track_area (scene_track (scene, 0))), G_PI * 25 * 25 / 4);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/trim/open/one-side", test_one_side);
  g_test_add_func ("/trim/open/ends-keep-their-distance", test_ends_keep_their_distance);
  g_test_add_func ("/trim/open/crossing-parts-the-offset", test_crossing_parts_the_offset);
  g_test_add_func ("/trim/open/paths-ignore-each-other", test_paths_ignore_each_other);
  g_test_add_func ("/trim/open/doubling-back", test_doubling_back);
  g_test_add_func ("/trim/open/distance-below-the-tolerance", test_distance_below_the_tolerance);
  g_test_add_func ("/trim/open/caps", test_caps);
  g_test_add_func ("/trim/open/strokes-unite", test_strokes_unite);
  g_test_add_func ("/trim/open/tight-arc-sweeps-a-sector", test_tight_arc_sweeps_a_sector);
  return g_test_run ();
}
