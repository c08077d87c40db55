/* Constructions are drawn on any curve, where the geometry says. */
#include "drawing.h"
#include "render/construct/construct.h"

#define WIDTH 480
#define HEIGHT 400

typedef cairo_surface_t Picture;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Picture, cairo_surface_destroy)

static BtView
fitted_view (BtDocument *document)
{
  BtPalette palette = bt_palette (FALSE, 1);

  return bt_scene_fit (&(BtScene){ document }, &palette, WIDTH, HEIGHT);
}

/* Of the constructions and their insets alone, on nothing. */
static Picture *
picture_of (BtDocument *document, const BtView *view)
{
  Picture *picture = cairo_image_surface_create (CAIRO_FORMAT_A8, WIDTH, HEIGHT);
  cairo_t *cr = cairo_create (picture);
  BtPalette palette = bt_palette (FALSE, 1);
  BtPainter painter = bt_painter (cr, view, &palette);

  bt_scene_draw_notes (&(BtScene){ document }, &painter);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  cairo_surface_flush (picture);
  return picture;
}

/* The number of pixels in the box that are at least half covered. */
static int
ink_in (Picture *picture, BtBox positions)
{
  const guchar *pixels = cairo_image_surface_get_data (picture);
  int count = 0;

  for (int y = MAX (positions.min.y, 0); y < MIN (positions.max.y, HEIGHT); y++)
    for (int x = MAX (positions.min.x, 0); x < MIN (positions.max.x, WIDTH); x++)
      count += pixels[y * cairo_image_surface_get_stride (picture) + x] > G_MAXUINT8 / 2;
  return count;
}

static int
ink_near (Picture *picture, const BtView *view, BtVec point)
{
  BtVec position = bt_view_position (view, point);

  return ink_in (picture, bt_box_grow ((BtBox){ position, position }, 2));
}

/* On y = x² at its vertex. The offset is a tenth of the hull's diagonal, √8. */
static void
test_each_is_drawn_in_its_place (void)
{
  static const struct
  {
    BtOverlay overlay;
    BtVec point;
  } cases[] = {
    { BT_OVERLAY_DE_CASTELJAU, { -0.5, 0 } },   { BT_OVERLAY_BASIS, { 0, -1 } },
    { BT_OVERLAY_OSCULATING_CIRCLE, { 0, 1 } }, { BT_OVERLAY_EVOLUTE, { -0.5, 1.25 } },
    { BT_OVERLAY_CONVOLUTION, { 0, -0.2828 } }, { BT_OVERLAY_SPEED, { 0, 0.2828 } },
  };
  BtView view = { { 0, -0.5 }, 90, WIDTH, HEIGHT };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (BtDocument) document =
          drawing_of (BT_TEST_BEZIER ({ -1, 1 }, { 0, -1 }, { 1, 1 }), 0.5, cases[i].overlay);
      g_autoptr (Picture) picture = picture_of (document, &view);

      g_assert_cmpint (ink_near (picture, &view, cases[i].point), >, 0);
      g_assert_cmpint (ink_near (picture, &view, bt_vec (-2, 0)), ==, 0);
    }
}

static void
test_fit_keeps_clear_of_the_insets (void)
{
  g_autoptr (BtDocument) document = drawing_of (
      BT_TEST_BEZIER ({ 0, 0 }, { 0, 80 }, { 80, 80 }, { 90, 0 }), 0.3, BT_OVERLAY_BASIS);
  BtView view = fitted_view (document);
  BtBox room = bt_constructions_free_area (&(BtScene){ document }, WIDTH, HEIGHT);
  BtBox curve = bt_view_area (&view, document->shapes[0]->hull);
  g_autoptr (Picture) picture = picture_of (document, &view);

  g_assert_true (bt_box_contains (room, curve.min) && bt_box_contains (room, curve.max));
  g_assert_cmpint (ink_in (picture, (BtBox){ { 0, room.max.y }, { WIDTH, HEIGHT } }), >,
                   WIDTH * (HEIGHT - room.max.y) / 3);
}

static void
test_hard_curves_are_drawn_at_any_zoom (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);

  for (int i = 0; i < 6 * BT_N_KINDS; i++)
    {
      g_autoptr (BtDocument) document = drawing_of (bt_test_random_path (random, i % BT_N_KINDS),
                                                    i % 3 / 2.0, BT_OVERLAY_CONSTRUCTIONS);
      BtSite site = site_of (document);
      BtView view = fitted_view (document);
      g_autoptr (Picture) picture = NULL;

      view.centre = bt_site_point (&site);
      view.scale *= i < 3 * BT_N_KINDS ? 1 : 1e6;
      picture = picture_of (document, &view);
      g_assert_cmpint (ink_near (picture, &view, view.centre), >, 0);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/construct/each-is-drawn-in-its-place", test_each_is_drawn_in_its_place);
  g_test_add_func ("/construct/fit-keeps-clear-of-the-insets", test_fit_keeps_clear_of_the_insets);
  g_test_add_func ("/construct/hard-curves-are-drawn-at-any-zoom",
                   test_hard_curves_are_drawn_at_any_zoom);
  return g_test_run ();
}
