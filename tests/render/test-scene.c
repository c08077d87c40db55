/* Scenes, by their pixels. */
#include "render/scene.h"

#include "approx/approximate.h"
#include "engine/compute.h"
#include "engine/profile.h"
#include "geom/builder.h"
#include "render/comb.h"
#include "render/damage.h"
#include "render/shape-marks.h"
#include "render/whiskers.h"
#include "support/letters.h"

#define WIDTH 560
#define HEIGHT 420

/* Of 255. Antialiasing differs by up to this much between a line that is clipped and one that
 * isn't.
 */
#define FAINT 40

#define EVERYTHING ((BT_SHOW_PIECE_BOUNDS << 1) - 1)
#define ON_SHAPES (BT_OVERLAY_COMB | BT_OVERLAY_FEATURES | BT_OVERLAY_CONTINUITY)

/* A painter with an image of its own. */
typedef BtPainter Sheet;

static const BtBox whole = { { 0, 0 }, { WIDTH, HEIGHT } };

static Sheet
sheet_new (const BtView *view)
{
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
  cairo_t *cr = cairo_create (image);
  BtPalette palette = bt_palette (FALSE, 1);

  cairo_surface_destroy (image);
  bt_cairo_set_colour (cr, palette.background);
  cairo_paint (cr);
  return bt_painter (cr, view, &palette);
}

static void
sheet_clear (Sheet *sheet)
{
  g_assert_cmpint (cairo_status (sheet->cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (sheet->cr);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Sheet, sheet_clear)

static Sheet
sheet_of (const BtScene *scene, const BtView *view)
{
  Sheet sheet = sheet_new (view);

  bt_scene_draw (scene, &sheet);
  return sheet;
}

static void
patch (const Sheet *sheet, const BtScene *scene, BtBox area)
{
  BtPainter painter;

  cairo_save (sheet->cr);
  cairo_rectangle (sheet->cr, floor (area.min.x), floor (area.min.y),
                   ceil (area.max.x) - floor (area.min.x), ceil (area.max.y) - floor (area.min.y));
  cairo_clip (sheet->cr);
  bt_cairo_set_colour (sheet->cr, sheet->palette.background);
  cairo_paint (sheet->cr);
  painter = bt_painter (sheet->cr, &sheet->view, &sheet->palette);
  bt_scene_draw_curves (scene, &painter);
  cairo_restore (sheet->cr);
}

/* The positions of the pixels that differ clearly. */
static BtBox
difference (const Sheet *a, const Sheet *b)
{
  const guint32 *first = (guint32 *) cairo_image_surface_get_data (cairo_get_target (a->cr));
  const guint32 *second = (guint32 *) cairo_image_surface_get_data (cairo_get_target (b->cr));
  BtBox box = bt_box_empty ();

  for (int y = 0, i = 0; y < HEIGHT; y++)
    for (int x = 0; x < WIDTH; x++, i++)
      for (int shift = 0; shift < 24 && first[i] != second[i]; shift += 8)
        if (abs ((int) (first[i] >> shift & 0xff) - (int) (second[i] >> shift & 0xff)) > FAINT)
          box = bt_box_add (box, bt_vec (x, y));
  return box;
}

static gboolean
look_alike (const Sheet *a, const Sheet *b)
{
  return bt_box_is_empty (difference (a, b));
}

static BtView
fit (const BtScene *scene)
{
  BtPalette palette = bt_palette (FALSE, 1);

  return bt_scene_fit (scene, &palette, WIDTH, HEIGHT);
}

static BtDocument *
analysed_letters (int count, BtShow show)
{
  BtDocument *document = bt_test_letters (count);

  bt_test_analyse (&document, bt_letter_settings (BT_JOB_OFFSET), show);
  bt_test_analyse (&document, bt_letter_settings (BT_JOB_ARCS), show);
  return document;
}

static void
test_patches_add_up_to_the_whole (void)
{
  g_autoptr (BtDocument) document = analysed_letters (1, EVERYTHING);
  g_autoptr (BtResults) results = bt_compute (document, NULL, NULL);
  BtScene scene = { .results = results, .grid = TRUE };

  bt_test_show_overlays (&document, ON_SHAPES);
  scene.document = document;
  for (int zoom = 1; zoom <= 1000000; zoom *= 100)
    {
      BtView view = { results->outcomes[0]->worst_point, zoom * fit (&scene).scale, WIDTH, HEIGHT };
      g_auto (Sheet) at_once = sheet_new (&view);
      g_auto (Sheet) in_patches = sheet_new (&view);

      patch (&at_once, &scene, whole);
      for (int x = 0; x < WIDTH; x += 145)
        for (int y = 0; y < HEIGHT; y += 110)
          patch (&in_patches, &scene, (BtBox){ { x, y }, { x + 145, y + 110 } });
      g_assert_true (look_alike (&at_once, &in_patches));
    }
}

/* Returns the damage, after checking that to redraw it turns one scene into the other. */
static BtBox
checked_damage (const BtScene *before, const BtScene *after, const BtView *view)
{
  g_auto (Sheet) mended = sheet_new (view);
  g_auto (Sheet) fresh = sheet_new (view);
  BtBox damage = bt_scene_damage (before, after, &mended);

  patch (&mended, before, whole);
  patch (&fresh, after, whole);
  if (!bt_box_is_empty (damage))
    patch (&mended, after, damage);
  g_assert_true (look_alike (&mended, &fresh));
  return damage;
}

static void
test_damage_is_what_an_edit_touches (void)
{
  g_autoptr (BtPartCache) cache = bt_part_cache_new ();
  g_autoptr (BtDocument) document =
      analysed_letters (12, BT_SHOW_RESULT | BT_SHOW_JOINTS | BT_SHOW_WHISKERS);
  g_autoptr (BtSelection) selection = bt_selection_new ((BtId[]){ 7 }, 1, NULL, 0);
  g_autoptr (BtResults) first = NULL;
  g_autoptr (BtResults) second = NULL;
  BtScene steps[6];
  BtView view;

  bt_test_show_overlays (&document, BT_OVERLAY_COMB);
  first = bt_compute (document, NULL, cache);
  bt_test_move_shape (&document, 7, bt_vec (1, 2));
  second = bt_compute (document, NULL, cache);
  bt_test_replace (&document, bt_edit_remove_shapes (document, (BtId[]){ 7 }, 1));

  steps[0] = (BtScene){ first->document, first };
  steps[1] = (BtScene){ first->document, first, .selection = selection };
  steps[2] = (BtScene){ second->document, first, .selection = selection };
  steps[3] = (BtScene){ second->document, first, .selection = selection, .mark_stale = TRUE };
  steps[4] = (BtScene){ second->document, second, .selection = selection };
  steps[5] = (BtScene){ document, second };
  view = fit (&steps[0]);

  g_assert_true (bt_box_is_empty (checked_damage (&steps[0], &steps[0], &view)));
  for (guint i = 1; i < G_N_ELEMENTS (steps); i++)
    {
      BtVec size = bt_box_size (checked_damage (&steps[i - 1], &steps[i], &view));

      g_assert_cmpfloat (size.x, >, 0);
      g_assert_cmpfloat (size.x * size.y, <, WIDTH * HEIGHT / 10.0);
    }
}

static Sheet
sheet_showing (BtPath *path, BtSettings settings, BtShow show, BtOverlay overlays)
{
  g_autoptr (BtDocument) document = bt_document_new (NULL);
  g_autoptr (BtResults) results = NULL;
  BtView view = bt_view_fit (path->hull, WIDTH, HEIGHT, 60);
  Sheet sheet = sheet_new (&view);
  BtScene scene;

  bt_test_replace (&document,
                   bt_edit_add_shape (document, &(BtShape){ .n_paths = 1, .paths = &path }));
  bt_test_analyse (&document, settings, show);
  bt_test_show_overlays (&document, overlays);
  results = bt_compute (document, NULL, NULL);
  g_assert_no_error ((GError *) results->outcomes[0]->failure);

  scene = (BtScene){ document, results };
  bt_scene_draw_curves (&scene, &sheet);
  bt_scene_draw_notes (&scene, &sheet);
  return sheet;
}

static void
test_every_switch_draws_something_of_its_own (void)
{
  g_autoptr (BtDocument) letter = bt_test_letters (1);
  g_autoptr (BtPath) circle = bt_circle_path (10, 2 * G_PI);
  BtPath *path = letter->shapes[0]->paths[0];
  BtSettings offset = bt_letter_settings (BT_JOB_OFFSET);
  BtSettings quartic = bt_letter_settings (BT_JOB_CIRCLE);

  offset.method = bt_method_find (BT_JOB_OFFSET, "ln", NULL);
  offset.distance = 1.5;
  offset.tolerance = 1e-4;
  quartic.method = bt_method_find (BT_JOB_CIRCLE, "c3-quartic", NULL);

  for (BtShow flag = BT_SHOW_RESULT; flag < EVERYTHING; flag <<= 1)
    {
      gboolean spline = flag == BT_SHOW_BEZIER_POINTS;
      BtSettings settings = spline ? quartic : offset;
      g_auto (Sheet) on =
          sheet_showing (spline ? circle : path, settings, BT_SHOW_RESULT | flag, 0);
      g_auto (Sheet) off =
          sheet_showing (spline ? circle : path, settings, BT_SHOW_RESULT & ~flag, 0);

      g_assert_false (look_alike (&on, &off));
    }
  for (BtOverlay flag = BT_OVERLAY_COMB; flag & ON_SHAPES; flag <<= 1)
    {
      g_auto (Sheet) on = sheet_showing (path, offset, 0, flag);
      g_auto (Sheet) off = sheet_showing (path, offset, 0, 0);

      g_assert_false (look_alike (&on, &off));
    }
}

static void
test_only_results_that_are_out_of_date_look_so (void)
{
  g_autoptr (BtDocument) document = analysed_letters (2, BT_SHOW_RESULT);
  g_autoptr (BtResults) results = bt_compute (document, NULL, NULL);
  BtView view = fit (&(BtScene){ document, results });
  g_auto (Sheet) plain = sheet_new (&view);
  g_auto (Sheet) marked = sheet_new (&view);

  bt_test_move_shape (&document, 2, bt_vec (0, 1));
  bt_scene_draw_curves (&(BtScene){ document, results }, &plain);
  bt_scene_draw_curves (&(BtScene){ document, results, .mark_stale = TRUE }, &marked);

  g_assert_false (look_alike (&plain, &marked));
  g_assert_cmpfloat (difference (&plain, &marked).min.x, >, WIDTH / 2.0);
}

static void
test_an_open_end_is_marked_until_it_moves (void)
{
  g_autoptr (BtPath) arc = bt_circle_path (10, G_PI);
  g_autoptr (BtDocument) empty = bt_document_new (NULL);
  g_autoptr (BtDocument) document =
      bt_edit_add_shape (empty, &(BtShape){ .n_paths = 1, .paths = &arc });
  g_autoptr (GHashTable) ends = bt_open_ends_new ((BtVec[]){ { 10, -0.0 } }, 1);
  BtView view = fit (&(BtScene){ document });

  for (int moved = 0; moved <= 1; moved++)
    {
      g_auto (Sheet) plain = sheet_of (&(BtScene){ document }, &view);
      g_auto (Sheet) marked = sheet_of (&(BtScene){ document, .open_ends = ends }, &view);

      g_assert_cmpint (look_alike (&plain, &marked), ==, moved);
      bt_test_move_shape (&document, 1, bt_vec (1, 0));
    }
}

/* How far the ink reaches from the middle of the view, in pixels. */
static double
ink_radius (const Sheet *sheet)
{
  g_auto (Sheet) blank = sheet_new (&sheet->view);

  return bt_box_size (difference (sheet, &blank)).x / 2;
}

static void
test_teeth_point_outward_and_grow_with_curvature (void)
{
  BtOverlays overlays = { .comb_scale = 1, .comb_density = 1 };
  BtView view = { { 0, 0 }, 10, WIDTH, HEIGHT };
  g_autoptr (BtPath) reference = bt_circle_path (12, 2 * G_PI);

  for (int radius = 6; radius <= 12; radius += 3)
    {
      g_autoptr (BtPath) circle = bt_circle_path (radius, 2 * G_PI);
      g_auto (Sheet) sheet = sheet_new (&view);
      BtComb comb = bt_comb_of (&sheet, reference, &overlays);

      g_assert_cmpfloat (comb.tooth, >, 10);
      bt_comb_draw (&sheet, &comb, circle, sheet.palette.ink);
      g_assert_cmpfloat_with_epsilon (ink_radius (&sheet), 10 * radius + comb.tooth * 12 / radius,
                                      1.5);
    }
}

static void
test_the_longest_whisker_is_the_error_times_the_magnification (void)
{
  g_autoptr (BtPath) circle = bt_circle_path (10, 2 * G_PI);
  BtSettings settings = bt_letter_settings (BT_JOB_CIRCLE);
  g_autoptr (BtResult) result = bt_approximate (&(BtSource){ circle }, 1, &settings, NULL, NULL);
  BtSample worst = bt_sample_worst (result);
  BtView view = { worst.point, 1000, WIDTH, HEIGHT };
  g_auto (Sheet) sheet = sheet_new (&view);
  double magnification = 3 * bt_whisker_magnification (&sheet, result->error);
  BtVec tip =
      bt_vec_step (worst.point, bt_vec_sub (worst.result_point, worst.point), magnification);
  BtVec at = bt_view_position (&view, tip);
  g_auto (Sheet) blank = sheet_new (&view);
  BtBox ink;

  /* A window on the tip, as wide as two gaps between whiskers. */
  cairo_arc (sheet.cr, at.x, at.y, 6, 0, 2 * G_PI);
  cairo_clip (sheet.cr);
  bt_whiskers_draw (&sheet, &result->paths[0], magnification, sheet.palette.ink);
  ink = difference (&sheet, &blank);

  g_assert_false (bt_box_is_empty (ink));
  g_assert_cmpfloat (bt_vec_distance (bt_box_centre (ink), bt_view_position (&view, worst.point)),
                     <, result->error * magnification * view.scale - 1);
}

static void
test_joints_are_graded_by_tangent_and_curvature (void)
{
  BtSpan line = { 1, (BtVec[]){ { -1, 0 }, { 0, 0 } } };
  BtSpan kinked = { 1, (BtVec[]){ { 0, 0 }, { 1, 0.01 } } };
  BtSpan flat = { 3, (BtVec[]){ { 0, 0 }, { 1, 0 }, { 2, 0 }, { 3, 1 } } };

  /* The unit circle about (0, 1), and the parabola y = x² / 2 that osculates it. */
  BtSpan arc = { 1, (BtVec[]){ { -1, 1 }, { 0, 0 } }, NULL, tan (G_PI / 8) };
  BtSpan parabola = { 2, (BtVec[]){ { 0, 0 }, { 1, 0 }, { 2, 2 } } };

  g_assert_cmpint (bt_joint_continuity (&line, &kinked), ==, 0);
  g_assert_cmpint (bt_joint_continuity (&line, &parabola), ==, 1);
  g_assert_cmpint (bt_joint_continuity (&arc, &flat), ==, 1);
  g_assert_cmpint (bt_joint_continuity (&line, &flat), ==, 2);
  g_assert_cmpint (bt_joint_continuity (&arc, &parabola), ==, 2);
}

static void
test_degenerate_curves_draw_at_any_scale (void)
{
  const BtSpan spans[] = {
    { 3, (BtVec[]){ { 0, 0 }, { 0, 0 }, { 0, 0 }, { 0, 0 } } },
    { 3, (BtVec[]){ { 0, 0 }, { 1, 1 }, { 0, 1 }, { 1, 0 } } },
    { 3, (BtVec[]){ { 0, 0 }, { 0, 0 }, { 1, 1 }, { 2, 0 } } },
    { 2, (BtVec[]){ { 0, 0 }, { 1, 1 }, { 2, 0 } }, (double[]){ 1, 1e12, 1 } },
    { 2, (BtVec[]){ { 0, 0 }, { 1, 1 }, { 2, 0 } }, (double[]){ 1e12, 1, 1e-12 } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (spans); i++)
    {
      g_autoptr (BtBuilder) builder = bt_builder_new ();
      g_autoptr (BtPath) path = NULL;
      BtOverlays overlays = { ON_SHAPES, 1, 1 };

      bt_builder_add_span (builder, &spans[i]);
      path = bt_builder_finish (builder, FALSE);
      for (int digits = 2; digits <= 12; digits += 5)
        {
          BtView view = { bt_span_point (&spans[i], 0.5), pow (10, digits), WIDTH, HEIGHT };
          g_auto (Sheet) sheet = sheet_new (&view);
          g_auto (Sheet) blank = sheet_new (&view);
          BtComb comb = bt_comb_of (&sheet, path, &overlays);

          bt_comb_draw (&sheet, &comb, path, sheet.palette.comb);
          bt_shape_marks_draw (&sheet, path, ON_SHAPES, NULL);
          bt_painter_add_path (&sheet, path);
          bt_painter_stroke (&sheet, sheet.palette.ink, BT_LINE_CURVE, BT_DASH_SOLID);
          g_assert_cmpint (look_alike (&sheet, &blank), ==, bt_span_is_point (&spans[i]));
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/scene/patches-add-up-to-the-whole", test_patches_add_up_to_the_whole);
  g_test_add_func ("/scene/damage-is-what-an-edit-touches", test_damage_is_what_an_edit_touches);
  g_test_add_func ("/scene/every-switch-draws-something-of-its-own",
                   test_every_switch_draws_something_of_its_own);
  g_test_add_func ("/scene/only-results-that-are-out-of-date-look-so",
                   test_only_results_that_are_out_of_date_look_so);
  g_test_add_func ("/scene/an-open-end-is-marked-until-it-moves",
                   test_an_open_end_is_marked_until_it_moves);
  g_test_add_func ("/scene/teeth-point-outward-and-grow-with-curvature",
                   test_teeth_point_outward_and_grow_with_curvature);
  g_test_add_func ("/scene/the-longest-whisker-is-the-error-times-the-magnification",
                   test_the_longest_whisker_is_the_error_times_the_magnification);
  g_test_add_func ("/scene/joints-are-graded-by-tangent-and-curvature",
                   test_joints_are_graded_by_tangent_and_curvature);
  g_test_add_func ("/scene/degenerate-curves-draw-at-any-scale",
                   test_degenerate_curves_draw_at_any_scale);
  return g_test_run ();
}
