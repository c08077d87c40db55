/* What reaches cairo is the curve, at any zoom. */
#include "render/painter.h"

#include "approx/trace.h"
#include "geom/builder.h"

#define SIZE 400

/* In pixels: the painter's flatness and cairo's own, with its fixed-point rounding. */
#define ACCURACY 0.16

/* A line shorter than this may stand for several of less than a pixel. */
#define DETAIL 2.0

typedef void (*Add) (const BtPainter *painter, gconstpointer curve);

static void
add_path (const BtPainter *painter, gconstpointer path)
{
  bt_painter_add_path (painter, path);
}

static void
add_track (const BtPainter *painter, gconstpointer track)
{
  bt_painter_add_track (painter, track);
}

/* A new array of BtVec: the positions at both ends of each line that cairo would stroke. */
static GArray *
flatten (const BtView *view, Add add, gconstpointer curve)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, SIZE, SIZE);
  cairo_t *cr = cairo_create (surface);
  BtPalette palette = bt_palette (FALSE, 1);
  BtPainter painter = bt_painter (cr, view, &palette);
  GArray *lines = g_array_new (FALSE, FALSE, sizeof (BtVec));
  BtVec line[2] = { 0 };
  cairo_path_t *flat;

  add (&painter, curve);
  flat = cairo_copy_path_flat (cr);
  for (int i = 0; i < flat->num_data; i += flat->data[i].header.length)
    {
      if (flat->data[i].header.type == CAIRO_PATH_CLOSE_PATH)
        continue;
      line[0] = line[1];
      line[1] = bt_vec (flat->data[i + 1].point.x, flat->data[i + 1].point.y);
      if (flat->data[i].header.type == CAIRO_PATH_LINE_TO)
        g_array_append_vals (lines, line, 2);
    }
  cairo_path_destroy (flat);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  return lines;
}

/* The lines are all at that distance from the path, and pass through the middle of the view. */
static void
assert_follows (const BtView *view, const GArray *lines, const BtPath *path, double offset)
{
  BtVec middle = { SIZE / 2.0, SIZE / 2.0 };
  double nearest = HUGE_VAL;

  for (guint i = 0; i < lines->len; i += 2)
    {
      const BtVec *line = &g_array_index (lines, BtVec, i);
      double distance;

      bt_path_nearest (path, bt_view_point (view, bt_vec_lerp (line[0], line[1], 0.5)), &distance);
      g_assert_cmpfloat (fabs (distance - offset) * view->scale, <,
                         bt_vec_distance (line[0], line[1]) < DETAIL ? DETAIL / 4 : ACCURACY);
      bt_span_nearest (&(BtSpan){ 1, line }, middle, &distance);
      nearest = fmin (nearest, distance);
    }
  g_assert_cmpfloat (nearest, <, ACCURACY);
  g_assert_cmpuint (lines->len, <, 2000);
}

static BtPath *
random_path (GRand *random, int kind)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  BtVec points[10];
  double weights[10];
  BtSpan spans[] = {
    { 1, points }, { 1, points, NULL, g_rand_double_range (random, -3, 3) },
    { 2, points }, { 3, points },
    { 9, points }, { 4, points, weights },
  };

  for (guint i = 0; i < G_N_ELEMENTS (points); i++)
    {
      points[i].x = g_rand_double_range (random, 500, 600);
      points[i].y = g_rand_double_range (random, 0, 100);
      weights[i] = pow (10, g_rand_double_range (random, -2, 2));
    }
  bt_builder_add_span (builder, &spans[kind % G_N_ELEMENTS (spans)]);
  return bt_builder_finish (builder, FALSE);
}

static void
test_paths_are_exact_to_a_billionfold_zoom (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (11);

  for (int round = 0; round < 30; round++)
    for (int digits = 0; digits <= 9; digits++)
      {
        g_autoptr (BtPath) path = random_path (random, round);
        BtView view = { bt_span_point (&path->spans[0], g_rand_double (random)),
                        BT_TRUE_SCALE * pow (10, digits), SIZE, SIZE };
        g_autoptr (GArray) lines = flatten (&view, add_path, path);

        assert_follows (&view, lines, path, 0);
      }
}

static void
test_a_true_offset_keeps_its_distance_at_any_zoom (void)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  g_autoptr (BtArena) arena = bt_arena_new ();
  g_autoptr (BtPath) path = NULL;
  BtTrack track;

  bt_builder_move_to (builder, bt_vec (0, 0));
  bt_builder_cubic_to (builder, bt_vec (30, 40), bt_vec (50, -40), bt_vec (80, 0));
  path = bt_builder_finish (builder, FALSE);
  track = bt_trace (path, &(BtTraceOptions){ .distance = 2, .tolerance = 1e-9 }, arena);

  for (int digits = 0; digits <= 9; digits++)
    {
      BtView view = { bt_track_point (&track, 0.37 * track.n_stretches),
                      BT_TRUE_SCALE * pow (10, digits), SIZE, SIZE };
      g_autoptr (GArray) lines = flatten (&view, add_track, &track);

      assert_follows (&view, lines, path, 2);
    }
}

static void
test_a_curve_round_the_view_draws_nothing (void)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  g_autoptr (BtPath) ellipse = NULL;
  g_autoptr (GArray) lines = NULL;

  bt_builder_add_ellipse (builder, bt_vec (0, 0), bt_vec (5, 5), bt_vec (-1, 1), 0, 2 * G_PI);
  ellipse = bt_builder_finish (builder, TRUE);
  lines = flatten (&(BtView){ { 0, 0 }, 1e7, SIZE, SIZE }, add_path, ellipse);
  g_assert_cmpuint (lines->len, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/outline/paths-are-exact-to-a-billionfold-zoom",
                   test_paths_are_exact_to_a_billionfold_zoom);
  g_test_add_func ("/outline/a-true-offset-keeps-its-distance-at-any-zoom",
                   test_a_true_offset_keeps_its_distance_at_any_zoom);
  g_test_add_func ("/outline/a-curve-round-the-view-draws-nothing",
                   test_a_curve_round_the_view_draws_nothing);
  return g_test_run ();
}
