/* The general plot: its ticks, its range, its mapping, and what it leaves in the pixels. */
#include "render/plot/draw.h"

#define WIDTH 600
#define HEIGHT 200

static const BtAxis along = { "x", "mm", BT_SCALE_LINEAR, BT_AXIS_TIGHT };
static const BtAxis linear = { "y", NULL, BT_SCALE_LINEAR };
static const BtAxis logarithmic = { "y", NULL, BT_SCALE_LOGARITHMIC };

static void
assert_ticks (BtScale scale, double low, double high, double room, const char *labels, int exponent)
{
  g_autoptr (GString) all = g_string_new (NULL);
  BtTicks ticks;

  bt_ticks_choose (&ticks, scale, low, high, room);
  for (int i = 0; i < ticks.count; i++)
    if (ticks.ticks[i].label[0])
      g_string_append_printf (all, "%s%s", all->len ? " " : "", ticks.ticks[i].label);
  g_assert_cmpstr (all->str, ==, labels);
  g_assert_cmpint (ticks.exponent, ==, exponent);
}

static void
test_ticks_are_round (void)
{
  assert_ticks (BT_SCALE_LINEAR, 0, 100, 5, "0 20 40 60 80 100", 0);
  assert_ticks (BT_SCALE_LINEAR, -0.0132, 0.0132, 4, "−0.01 0 0.01", 0);
  assert_ticks (BT_SCALE_LINEAR, 0.1, 0.3, 2, "0.1 0.2 0.3", 0);
  assert_ticks (BT_SCALE_LINEAR, -3e-6, 3e-6, 3, "−2 0 2", -6);
  assert_ticks (BT_SCALE_LINEAR, 100.0001, 100.0003, 2, "100.0001 100.0002 100.0003", 0);
  assert_ticks (BT_SCALE_LOGARITHMIC, 1, 1000, 4, "1 10 100 1000", 0);
  assert_ticks (BT_SCALE_LOGARITHMIC, 8, 120, 6, "10 20 50 100", 0);
  assert_ticks (BT_SCALE_LOGARITHMIC, 1e-9, 1, 3,
                "10<sup>−9</sup> 10<sup>−6</sup> 10<sup>−3</sup> 10<sup>0</sup>", 0);
}

static void
test_every_range_has_ticks_in_order_inside_it (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (int i = 0; i < 2000; i++)
    {
      BtScale scale = i % 2 ? BT_SCALE_LINEAR : BT_SCALE_LOGARITHMIC;
      double low = pow (10, g_rand_double_range (random, -20, 20));
      double high = low * (1 + pow (10, g_rand_double_range (random, -8, 20)));
      double slack = 1e-5 * (high - low);
      int labelled = 0;
      BtTicks ticks;

      bt_ticks_choose (&ticks, scale, low, high, g_rand_double_range (random, 3, 40));
      for (int k = 0; k < ticks.count; k++)
        {
          g_assert_cmpfloat (ticks.ticks[k].value, >, k ? ticks.ticks[k - 1].value : low - slack);
          g_assert_cmpfloat (ticks.ticks[k].value, <, high + slack);
          labelled += ticks.ticks[k].label[0] != '\0';
        }
      g_assert_cmpint (labelled, >=, 1);
      g_assert_cmpint (ticks.count, <, BT_MAX_TICKS);
    }
}

static void
test_numbers_read_as_in_print (void)
{
  static const struct
  {
    double value;
    const char *text;
  } cases[] = {
    { 0, "0" },        { -0.00123456, "−0.00123" }, { 1234.5678, "1235" },
    { 999.7, "1000" }, { 1.5e-7, "1.5 × 10⁻⁷" },    { 9.999e-13, "1 × 10⁻¹²" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = bt_plot_number (cases[i].value, 3);

      g_assert_cmpstr (text, ==, cases[i].text);
    }
}

/* A plot of the function at even steps from 0 to 1. */
static BtPlot *
plot_function (const BtAxis *y, double (*function) (double x), int count)
{
  g_autofree BtVec *points = g_new (BtVec, count);
  BtPlot *plot = bt_plot_new (&along, y);

  for (int i = 0; i < count; i++)
    points[i] = bt_vec (i / (count - 1.0), function (i / (count - 1.0)));
  bt_plot_add_series (plot, &(BtPlotSeries){ "f", BT_SERIES_INK, 0, count, points });
  bt_plot_fit (plot);
  return plot;
}

/* As the curvature of an offset goes at its cusp. */
static double
cusp (double x)
{
  return 1 / sqrt (fabs (x - 0.5) + 1e-16);
}

static void
test_a_spike_does_not_flatten_the_rest (void)
{
  BtAxis robust = { "y", NULL, BT_SCALE_LINEAR, BT_AXIS_ROBUST };
  g_autoptr (BtPlot) spiked = plot_function (&robust, cusp, 1001);
  g_autoptr (BtPlot) tame = plot_function (&robust, exp, 1001);

  g_assert_cmpfloat (spiked->range.max.y, >, cusp (0.45));
  g_assert_cmpfloat (spiked->range.max.y, <, cusp (0.499));
  g_assert_cmpfloat (tame->range.max.y, >, G_E);
  g_assert_cmpfloat (tame->range.min.y, <, 1);
}

static cairo_surface_t *
draw (const BtPlot *plot, const BtBox *range, BtPlotFrame *frame)
{
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
  cairo_t *cr = cairo_create (image);
  BtPalette palette = bt_palette (FALSE, 1);

  *frame = bt_plot_draw (plot, range, cr, &palette, WIDTH, HEIGHT);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  cairo_surface_flush (image);
  return image;
}

/* Whether a pixel at or next to the position is darker than any grid line. */
static gboolean
is_inked (cairo_surface_t *image, BtVec position)
{
  const guint8 *data = cairo_image_surface_get_data (image);

  for (int y = (int) position.y - 1; y <= (int) position.y + 1; y++)
    for (int x = (int) position.x - 1; x <= (int) position.x + 1; x++)
      if (data[y * cairo_image_surface_get_stride (image) + 4 * x + 1] < 140)
        return TRUE;
  return FALSE;
}

static double
one_peak (double x)
{
  return x == 0.25 ? 2 : x;
}

static double
hum_with_one_peak (double x)
{
  return x == 0.25 ? 2 : sin (1e5 * x);
}

static void
test_one_point_in_many_is_still_drawn (void)
{
  double (*const functions[]) (double) = { one_peak, hum_with_one_peak };

  for (guint i = 0; i < G_N_ELEMENTS (functions); i++)
    {
      g_autoptr (BtPlot) plot = plot_function (&linear, functions[i], 200001);
      BtPlotFrame frame;
      cairo_surface_t *image = draw (plot, NULL, &frame);

      g_assert_true (is_inked (image, bt_plot_frame_position (&frame, bt_vec (0.25, 1.9))));
      g_assert_true (is_inked (image, bt_plot_frame_position (&frame, bt_vec (0.7, 0.7))));
      g_assert_false (is_inked (image, bt_plot_frame_position (&frame, bt_vec (0.3, 1.9))));
      cairo_surface_destroy (image);
    }
}

static void
test_a_line_keeps_its_slope_at_a_deep_zoom (void)
{
  g_autoptr (BtPlot) plot = plot_function (&linear, one_peak, 2);
  BtBox range = { { 0.6, 0.6 }, { 0.6 + 1e-8, 0.6 + 1e-8 } };
  BtPlotFrame frame;
  cairo_surface_t *image = draw (plot, &range, &frame);

  for (int i = 1; i < 10; i += 2)
    {
      BtVec point = bt_vec_lerp (range.min, range.max, i / 10.0);

      g_assert_true (is_inked (image, bt_plot_frame_position (&frame, point)));
      point.y += (i < 5 ? 1e-9 : -1e-9);
      g_assert_false (is_inked (image, bt_plot_frame_position (&frame, point)));
    }
  cairo_surface_destroy (image);
}

static void
test_zoom_keeps_the_point_under_the_pointer (void)
{
  g_autoptr (BtPlot) plot = bt_plot_new (&along, &logarithmic);
  BtBox area = { { 0, 0 }, { 400, 300 } };
  BtPlotFrame frame = bt_plot_frame (plot, (BtBox){ { 0, 1 }, { 8, 1000 } }, area);
  BtBox range = bt_plot_frame_zoom (&frame, bt_vec (100, 200), bt_vec (2, 3));

  /* The position is the point (2, 10). */
  g_assert_cmpfloat_with_epsilon (range.min.x, 1, 1e-12);
  g_assert_cmpfloat_with_epsilon (range.max.x, 5, 1e-12);
  g_assert_cmpfloat_with_epsilon (log10 (range.min.y), 2 / 3.0, 1e-12);
  g_assert_cmpfloat_with_epsilon (log10 (range.max.y), 5 / 3.0, 1e-12);

  for (int i = 0; i < 100; i++)
    frame.range = bt_plot_frame_zoom (&frame, bt_vec (100, 200), bt_vec (10, 10));
  g_assert_cmpfloat (bt_box_size (frame.range).x, >, 1e-10);
  for (int i = 0; i < 1000; i++)
    frame.range = bt_plot_frame_zoom (&frame, bt_vec (100, 200), bt_vec (0.1, 0.1));
  g_assert_true (isfinite (frame.range.max.y) && frame.range.min.y > 0);
}

static void
test_the_nearest_dot_is_hit (void)
{
  g_autoptr (BtPlot) plot = bt_plot_new (&along, &linear);
  BtBox square = { { 0, 0 }, { 100, 100 } };
  BtPlotFrame frame = bt_plot_frame (plot, square, square);
  BtPlotHit hit;

  bt_plot_add_series (
      plot, &(BtPlotSeries){ "a", 0, BT_SERIES_DOTS, 2, (BtVec[]){ { 10, 10 }, { 50, 50 } } });
  bt_plot_add_series (plot, &(BtPlotSeries){ "b", 1, BT_SERIES_DOTS, 1, (BtVec[]){ { 50, 58 } } });
  g_assert_true (bt_plot_hit (plot, &frame, bt_vec (50, 47), 10, &hit));
  g_assert_true (hit.series == 0 && hit.index == 1);
  g_assert_true (bt_plot_hit (plot, &frame, bt_vec (50, 45), 10, &hit));
  g_assert_true (hit.series == 1 && hit.index == 0);
  g_assert_false (bt_plot_hit (plot, &frame, bt_vec (30, 70), 10, &hit));
}

static void
test_csv_keeps_text_as_text_and_numbers_exact (void)
{
  g_autoptr (BtPlot) plot = bt_plot_new (&along, &linear);
  BtVec points[] = { { 0.01, 0.1 + 0.2 }, { 1, NAN }, { 2, -1e-30 } };
  g_autofree char *csv = NULL;

  bt_plot_add_series (plot, &(BtPlotSeries){ "=1, \"a\"", 0, 0, 3, points });
  bt_plot_add_series (plot, &(BtPlotSeries){ "guide", 0, BT_SERIES_GUIDE, 1, points });
  csv = bt_plot_to_csv (plot);
  g_assert_cmpstr (csv, ==,
                   "Series,x (mm),y\r\n"
                   "\"'=1, \"\"a\"\"\",0.01,0.30000000000000004\r\n"
                   "\"'=1, \"\"a\"\"\",2,-1e-30\r\n");
}

static void
test_an_empty_plot_and_markup_in_titles_are_drawn (void)
{
  g_autoptr (BtPlot) plot = bt_plot_new (&(BtAxis){ "<b & c", "<" }, &logarithmic);
  BtPlotFrame frame;

  bt_plot_add_series (plot, &(BtPlotSeries){ "</i>", 0, BT_SERIES_FILLED });
  bt_plot_fit (plot);
  cairo_surface_destroy (draw (plot, NULL, &frame));
  g_assert_cmpfloat (bt_box_size (frame.area).x, >, WIDTH * 0.8);
  g_assert_cmpfloat (bt_box_size (frame.range).y, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/plot/ticks-are-round", test_ticks_are_round);
  g_test_add_func ("/plot/every-range-has-ticks-in-order-inside-it",
                   test_every_range_has_ticks_in_order_inside_it);
  g_test_add_func ("/plot/numbers-read-as-in-print", test_numbers_read_as_in_print);
  g_test_add_func ("/plot/a-spike-does-not-flatten-the-rest",
                   test_a_spike_does_not_flatten_the_rest);
  g_test_add_func ("/plot/one-point-in-many-is-still-drawn", test_one_point_in_many_is_still_drawn);
  g_test_add_func ("/plot/a-line-keeps-its-slope-at-a-deep-zoom",
                   test_a_line_keeps_its_slope_at_a_deep_zoom);
  g_test_add_func ("/plot/zoom-keeps-the-point-under-the-pointer",
                   test_zoom_keeps_the_point_under_the_pointer);
  g_test_add_func ("/plot/the-nearest-dot-is-hit", test_the_nearest_dot_is_hit);
  g_test_add_func ("/plot/csv-keeps-text-as-text-and-numbers-exact",
                   test_csv_keeps_text_as_text_and_numbers_exact);
  g_test_add_func ("/plot/an-empty-plot-and-markup-in-titles-are-drawn",
                   test_an_empty_plot_and_markup_in_titles_are_drawn);
  return g_test_run ();
}
