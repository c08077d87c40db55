/* Trimmed offsets of closed paths whose areas are known. */
#include "approx/trim/outcome.h"
#include "geom/builder.h"

static void
add (Scene *scene, BtPath *path)
{
  scene_add (scene, path, scene->sources->len, BT_FILL_NESTING);
}

static Scene *
scene_of (BtPath *path, double distance)
{
  Scene *scene = scene_new (distance);

  add (scene, path);
  return scene;
}

static BtPath *
reversed (BtPath *path)
{
  g_autoptr (BtPath) old = path;

  return bt_path_reverse (old);
}

static double
area_of (const Scene *scene, int index)
{
  return track_area (scene_track (scene, index));
}

/* A block of 100 by 60 with a slot, 20 wide and 40 deep, in its top. */
static BtPath *
slotted_path (void)
{
  return polyline_path ((BtVec[]){ { 0, 0 },
                                   { 100, 0 },
                                   { 100, 60 },
                                   { 60, 60 },
                                   { 60, 20 },
                                   { 40, 20 },
                                   { 40, 60 },
                                   { 0, 60 } },
                        8, TRUE);
}

static BtPath *
ellipse_path (double width, double height)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();

  bt_builder_add_ellipse (builder, bt_vec (0, 0), bt_vec (width, 0), bt_vec (0, height), 0,
                          2 * G_PI);
  return bt_builder_finish (builder, TRUE);
}

static void
test_keeps_direction (void)
{
  g_autoptr (Scene) scene = scene_of (box_path (0, 0, 80, 80), 5);

  assert_offset (scene, 1, 8);
  assert_exact (area_of (scene, 0), 80 * 80 + 4 * 80 * 5 + G_PI * 25);
  scene_reverse (scene);
  assert_offset (scene, 1, 8);
  assert_exact (area_of (scene, 0), -(80 * 80 + 4 * 80 * 5 + G_PI * 25));

  scene->settings.distance = -15;
  assert_offset (scene, 1, 4);
  assert_exact (area_of (scene, 0), -50 * 50);
  g_assert_cmpint (count_corners (scene_track (scene, 0)), ==, 4);
  g_assert_cmpfloat (scene_track (scene, 0)->slack, <, 1e-12);
}

static void
test_smooth_loop_stays_whole (void)
{
  g_autoptr (Scene) scene = scene_of (ellipse_path (50, 30), -10);

  assert_offset (scene, 1, scene_source (scene, 0)->path->n_spans);
  g_assert_cmpint (count_corners (scene_track (scene, 0)), ==, 0);
  assert_exact (bt_track_point (scene_track (scene, 0), 0).x, 40);
}

/* Past the least radius b² / a the offset has a corner on the major axis, where the normal of that
 * length ends. */
static void
test_loops_go (void)
{
  double a = 50, b = 30, d = 25, tip = sqrt ((a * a - b * b) * (b * b - d * d)) / b;
  g_autoptr (Scene) scene = scene_of (ellipse_path (a, b), -d);

  assert_offset (scene, 1, 4);
  g_assert_cmpint (count_corners (scene_track (scene, 0)), ==, 2);
  assert_exact (fabs (bt_track_point (scene_track (scene, 0), 0).x), tip);
  g_assert_cmpfloat (scene_track (scene, 0)->slack, <, 1e-12);
}

static void
test_outlines_merge (void)
{
  g_autoptr (Scene) scene = scene_of (disc_path (0, 0, 20), 8);
  double half = acos (25 / 28.0), lens = 28 * 28 * (2 * half - sin (2 * half));

  /* The direction of the longer part wins, here by a tie. */
  add (scene, reversed (disc_path (50, 0, 20)));
  assert_offset (scene, 1, 2);
  assert_exact (fabs (area_of (scene, 0)), 2 * G_PI * 28 * 28 - lens);
}

static void
test_discs_just_touch (void)
{
  g_autoptr (Scene) scene = scene_of (disc_path (0, 0, 20), 5);

  add (scene, disc_path (50, 0, 20));
  assert_offset (scene, 2, 4);
  assert_exact (area_of (scene, 0), G_PI * 25 * 25);
  assert_exact (area_of (scene, 1), G_PI * 25 * 25);
}

/* The crack between them goes all the way to where they touch. */
static void
test_touching_discs_shrink_apart (void)
{
  g_autoptr (Scene) scene = scene_of (disc_path (0, 0, 20), -5);

  add (scene, disc_path (24, 32, 20));
  g_assert_true (scene_offset (scene, NULL));
  g_assert_cmpint (scene->tracks->len, ==, 2);
  g_assert_cmpfloat_with_epsilon (area_of (scene, 0), G_PI * 15 * 15, 1e-4);
  g_assert_cmpfloat_with_epsilon (area_of (scene, 1), G_PI * 15 * 15, 1e-4);
}

static void
test_holes_close (void)
{
  g_autoptr (Scene) scene = scene_of (disc_path (0, 0, 50), 8);

  add (scene, disc_path (0, 0, 20));
  assert_offset (scene, 2, 4);
  assert_exact (area_of (scene, 0), G_PI * 58 * 58);
  assert_exact (area_of (scene, 1), G_PI * 12 * 12);
  scene->settings.distance = 20;
  assert_offset (scene, 1, 2);
  scene->settings.distance = -15;
  assert_offset (scene, 0, 0);
}

/* The raw offsets of tiny holes overlap inside out, and must not open a hole again. */
static void
test_pinholes_stay_closed (void)
{
  g_autoptr (Scene) scene = scene_of (box_path (0, 0, 100, 100), 20);

  for (int i = 0; i < 3; i++)
    add (scene, disc_path (47 + 3 * i, 50, 1));
  assert_offset (scene, 1, 8);
}

static void
test_neck_parts (void)
{
  g_autoptr (Scene) scene = scene_of (slotted_path (), -9);

  assert_offset (scene, 1, 10);
  scene->settings.distance = -11;
  assert_offset (scene, 2, 10);
  assert_exact (area_of (scene, 0), area_of (scene, 1));
}

static void
test_exact_slot_closes (void)
{
  g_autoptr (Scene) scene = scene_of (slotted_path (), 10);

  assert_offset (scene, 1, 11);
  assert_exact (area_of (scene, 0), 120 * 80 - 6 * (100 - G_PI * 25));
}

static void
test_fillets_become_corners (void)
{
  g_autoptr (Scene) scene = scene_of (rounded_box_path (0, 0, 100, 60, 10), -10);

  assert_offset (scene, 1, 4);
  assert_exact (area_of (scene, 0), 80 * 40);
}

static void
test_shapes_vanish_at_their_inradius (void)
{
  g_autoptr (Scene) disc = scene_of (disc_path (3, 4, 50), -50);

  assert_offset (disc, 0, 0);
  for (int n = 3; n < 50; n += n < 8 ? 1 : 11)
    {
      double inradius = 50 * cos (G_PI / n);
      g_autoptr (Scene) scene = scene_of (regular_polygon_path (n, 50), -inradius);

      assert_offset (scene, 0, 0);
      scene->settings.distance = -110;
      assert_offset (scene, 0, 0);
      scene->settings.distance = 0.01 - inradius;
      assert_offset (scene, 1, n);
      assert_exact (area_of (scene, 0), n * tan (G_PI / n) * 1e-4);
    }
}

static void
test_shared_edge_is_no_boundary (void)
{
  g_autoptr (Scene) scene = scene_of (box_path (0, 0, 40, 30), -5);

  add (scene, box_path (40, 0, 80, 30));
  scene_transform (scene, bt_affine_rotation (0.3));
  assert_offset (scene, 1, 4);
  assert_exact (area_of (scene, 0), 70 * 20);
}

static void
test_boxes_side_by_side_give_one_line (void)
{
  g_autoptr (Scene) scene = scene_of (box_path (0, 0, 40, 30), 5);

  add (scene, box_path (44, 0, 80, 30));
  scene->settings.join = BT_JOIN_MITER;
  assert_offset (scene, 1, 4);
  assert_exact (area_of (scene, 0), 90 * 40);
}

static double
filled_area (BtFillRule rule, int second_group, BtPath *second)
{
  g_autoptr (Scene) scene = scene_new (0);
  double area = 0;

  scene_add (scene, box_path (0, 0, 40, 40), 0, rule);
  scene_add (scene, second, second_group, rule);
  g_assert_true (scene_offset (scene, NULL));
  for (guint i = 0; i < scene->tracks->len; i++)
    {
      BtVec start = bt_track_point (scene_track (scene, i), 0.5);
      gboolean is_hole = i > 0 && bt_box_contains ((BtBox){ { 1, 1 }, { 39, 39 } }, start)
                         && scene_track (scene, i)->n_stretches == 4;

      area += (is_hole ? -1 : 1) * fabs (area_of (scene, i));
    }
  return area;
}

static void
test_fill_rules (void)
{
  assert_exact (filled_area (BT_FILL_NONZERO, 0, box_path (10, 10, 30, 30)), 1600);
  assert_exact (filled_area (BT_FILL_NONZERO, 0, reversed (box_path (10, 10, 30, 30))), 1200);
  assert_exact (filled_area (BT_FILL_NONZERO, 1, reversed (box_path (10, 10, 30, 30))), 1600);
  assert_exact (filled_area (BT_FILL_EVEN_ODD, 0, box_path (10, 10, 30, 30)), 1200);
  assert_exact (filled_area (BT_FILL_EVEN_ODD, 0, box_path (20, 20, 60, 60)), 2400);
  assert_exact (filled_area (BT_FILL_EVEN_ODD, 0, box_path (0, 0, 40, 40)), 0);
  assert_exact (filled_area (BT_FILL_EVEN_ODD, 1, box_path (20, 20, 60, 60)), 2800);
}

static void
test_nesting (void)
{
  assert_exact (filled_area (BT_FILL_NESTING, 1, box_path (10, 10, 30, 30)), 1200);
  assert_exact (filled_area (BT_FILL_NESTING, 0, box_path (0, 10, 30, 30)), 1000);
  assert_exact (filled_area (BT_FILL_NESTING, 0, reversed (box_path (20, 20, 60, 60))), 2800);
  assert_exact (filled_area (BT_FILL_NESTING, 0, reversed (box_path (0, 0, 40, 40))), 1600);
}

static void
test_nesting_ignores_duplicates (void)
{
  g_autoptr (Scene) scene = scene_new (1);

  for (int i = 0; i < 6; i++)
    add (scene, disc_path (0, 0, 50 - 15 * (i % 3)));
  assert_offset (scene, 3, 6);
  assert_exact (area_of (scene, 0), G_PI * 51 * 51);
  assert_exact (area_of (scene, 1), G_PI * 34 * 34);
  assert_exact (area_of (scene, 2), G_PI * 21 * 21);
}

/* Halving until flat would take many millions of chords here. */
static void
test_duplicate_curves_at_a_fine_tolerance (void)
{
  g_autoptr (Scene) scene = scene_of (ellipse_path (50, 30), 5);

  add (scene, reversed (ellipse_path (50, 30)));
  scene->settings.tolerance = 1e-9;
  assert_offset (scene, 1, scene_source (scene, 0)->path->n_spans);
}

static void
test_joins (void)
{
  g_autoptr (Scene) scene = scene_of (box_path (0, 0, 80, 80), 10);

  scene->settings.join = BT_JOIN_BEVEL;
  assert_offset (scene, 1, 8);
  assert_exact (area_of (scene, 0), 100 * 100 - 200);

  scene->settings.join = BT_JOIN_MITER;
  scene->settings.miter_limit = 1.41;
  assert_offset (scene, 1, 8);
  assert_exact (area_of (scene, 0), 100 * 100 - 200);
  scene->settings.miter_limit = 1.42;
  assert_offset (scene, 1, 4);
  assert_exact (area_of (scene, 0), 100 * 100);
}

static void
test_slightly_concave_corners (void)
{
  for (int digits = 1; digits < 15; digits++)
    {
      double dent = pow (10, -digits);
      BtVec points[] = { { 0, 0 }, { 50, dent }, { 100, 0 }, { 100, 50 }, { 0, 50 } };
      g_autoptr (Scene) scene = scene_of (polyline_path (points, 5, TRUE), 20);

      g_assert_true (scene_offset (scene, NULL));
      g_assert_cmpint (scene->tracks->len, ==, 1);
      g_assert_cmpint (scene_track (scene, 0)->n_stretches, <=, 9);
      g_assert_cmpfloat_with_epsilon (area_of (scene, 0), 5000 - 50 * dent + 6000 + G_PI * 400,
                                      dent * dent + 1e-6);
    }
}

/* Each side is shorter than the loop at its corners, and crosses hundreds of others. */
static void
test_fine_polygon_shrinks_to_a_speck (void)
{
  double inradius = 100 * cos (G_PI / 2000);
  g_autoptr (Scene) scene = scene_of (regular_polygon_path (2000, 100), 0.1 - inradius);

  assert_offset (scene, 1, 2000);
  assert_exact (area_of (scene, 0), 2000 * tan (G_PI / 2000) * 0.01);
}

/* The offset of a row of discs is a row of arcs between the crossings of neighbours. */
static void
test_distance_far_above_the_size (void)
{
  g_autoptr (Scene) scene = scene_new (999);
  double angle = 2 * asin (1.5 / 1000), waist = 1000 * cos (angle / 2);

  for (int i = 0; i < 40; i++)
    add (scene, disc_path (3 * i, 0, 1));
  g_assert_true (scene_offset (scene, NULL));
  g_assert_cmpint (scene->tracks->len, ==, 1);
  g_assert_cmpint (count_corners (scene_track (scene, 0)), ==, 2 * 39);
  g_assert_cmpfloat_with_epsilon (area_of (scene, 0), (G_PI + 39 * angle) * 1e6 + 39 * 3 * waist,
                                  1e-6);
}

static void
test_coarse_tolerance_loses_no_shape (void)
{
  g_autoptr (Scene) hairline = scene_of (box_path (0, 0, 100, 0.001), 5);
  g_autoptr (Scene) speck = scene_of (box_path (0, 0, 100, 100), 5);

  hairline->settings.tolerance = 1;
  g_assert_true (scene_offset (hairline, NULL));
  g_assert_cmpint (hairline->tracks->len, ==, 1);

  add (speck, disc_path (108, 50, 1e-6));
  g_assert_true (scene_offset (speck, NULL));
  g_assert_cmpfloat (area_of (speck, 0), >, 100 * 100 + 4 * 500 + G_PI * 25 + 50);
}

static void
test_discarded_is_the_rest (void)
{
  g_autoptr (Scene) scene = scene_of (box_path (0, 0, 80, 80), -15);
  double length = 0;

  scene->context.keep_discarded = TRUE;
  assert_offset (scene, 1, 4);
  for (guint i = 0; i < scene->discarded->len; i++)
    length += track_length (&g_array_index (scene->discarded, BtTrack, i));
  assert_exact (length, 8 * 15 + 2 * G_PI * 15);

  scene->settings.distance = 15;
  assert_offset (scene, 1, 8);
  g_assert_cmpint (scene->discarded->len, ==, 0);
}

static void
test_raw_goes_outward (void)
{
  g_autoptr (Scene) scene = scene_of (reversed (disc_path (0, 0, 50)), 5);

  add (scene, reversed (disc_path (0, 0, 30)));
  add (scene, disc_path (0, 0, 10));
  scene_add (scene, disc_path (0, 0, 40), 9, BT_FILL_NONZERO);
  scene_add (scene, disc_path (0, 0, 20), 9, BT_FILL_NONZERO);
  scene->settings.raw = TRUE;
  assert_offset (scene, 5, 10);
  assert_exact (area_of (scene, 0), -G_PI * 55 * 55);
  assert_exact (area_of (scene, 1), -G_PI * 25 * 25);
  assert_exact (area_of (scene, 2), G_PI * 15 * 15);
  assert_exact (area_of (scene, 3), G_PI * 45 * 45);
  assert_exact (area_of (scene, 4), G_PI * 25 * 25);
}

static Scene *
sheet_of_parts (void)
{
  Scene *scene = scene_new (-9);

  for (int i = 0; i < 200; i++)
    {
      g_autoptr (BtPath) part = slotted_path ();

      add (scene, bt_path_transform (part, bt_affine_translation (bt_vec (110 * i, i))));
    }
  return scene;
}

static void
test_all_cores_give_the_same (void)
{
  g_autoptr (Scene) one = sheet_of_parts (), all = sheet_of_parts ();

  all->context.parallel = TRUE;
  assert_offset (one, 200, 2000);
  assert_offset (all, 200, 2000);
  for (int i = 0; i < 200; i++)
    {
      g_assert_cmpint (scene_track (all, i)->stretches[0].source, ==, i);
      g_assert_cmpfloat (area_of (all, i), ==, area_of (one, i));
    }
}

static void
test_cancels (void)
{
  g_autoptr (Scene) scene = sheet_of_parts ();
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  scene->context.cancellable = cancellable;
  g_cancellable_cancel (cancellable);
  g_assert_false (scene_offset (scene, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/trim/region/keeps-direction", test_keeps_direction);
  g_test_add_func ("/trim/region/smooth-loop-stays-whole", test_smooth_loop_stays_whole);
  g_test_add_func ("/trim/region/loops-go", test_loops_go);
  g_test_add_func ("/trim/region/outlines-merge", test_outlines_merge);
  g_test_add_func ("/trim/region/discs-just-touch", test_discs_just_touch);
  g_test_add_func ("/trim/region/touching-discs-shrink-apart", test_touching_discs_shrink_apart);
  g_test_add_func ("/trim/region/holes-close", test_holes_close);
  g_test_add_func ("/trim/region/pinholes-stay-closed", test_pinholes_stay_closed);
  g_test_add_func ("/trim/region/neck-parts", test_neck_parts);
  g_test_add_func ("/trim/region/exact-slot-closes", test_exact_slot_closes);
  g_test_add_func ("/trim/region/fillets-become-corners", test_fillets_become_corners);
  g_test_add_func ("/trim/region/shapes-vanish-at-their-inradius",
                   test_shapes_vanish_at_their_inradius);
  g_test_add_func ("/trim/region/shared-edge-is-no-boundary", test_shared_edge_is_no_boundary);
  g_test_add_func ("/trim/region/boxes-side-by-side-give-one-line",
                   test_boxes_side_by_side_give_one_line);
  g_test_add_func ("/trim/region/fill-rules", test_fill_rules);
  g_test_add_func ("/trim/region/nesting", test_nesting);
  g_test_add_func ("/trim/region/nesting-ignores-duplicates", test_nesting_ignores_duplicates);
  g_test_add_func ("/trim/region/duplicate-curves-at-a-fine-tolerance",
                   test_duplicate_curves_at_a_fine_tolerance);
  g_test_add_func ("/trim/region/joins", test_joins);
  g_test_add_func ("/trim/region/slightly-concave-corners", test_slightly_concave_corners);
  g_test_add_func ("/trim/region/fine-polygon-shrinks-to-a-speck",
                   test_fine_polygon_shrinks_to_a_speck);
  g_test_add_func ("/trim/region/distance-far-above-the-size", test_distance_far_above_the_size);
  g_test_add_func ("/trim/region/coarse-tolerance-loses-no-shape",
                   test_coarse_tolerance_loses_no_shape);
  g_test_add_func ("/trim/region/discarded-is-the-rest", test_discarded_is_the_rest);
  g_test_add_func ("/trim/region/raw-goes-outward", test_raw_goes_outward);
  g_test_add_func ("/trim/region/all-cores-give-the-same", test_all_cores_give_the_same);
  g_test_add_func ("/trim/region/cancels", test_cancels);
  return g_test_run ();
}
