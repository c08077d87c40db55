/* Figures as files: their sizes, and that each panel is in them. */
#include "render/plot/figure.h"

#include "doc/edit.h"
#include "support/curves.h"

#include <libxml/parser.h>

/* A plot that is one filled block in the palette's first colour. */
static BtPlot *
block_plot (void)
{
  BtAxis axis = { "A <title> & more", "mm", BT_SCALE_LINEAR, BT_AXIS_WITH_ZERO };
  BtPlot *plot = bt_plot_new (&axis, &axis);

  bt_plot_add_series (
      plot, &(BtPlotSeries){ "Block", 0, BT_SERIES_FILLED, 2, (BtVec[]){ { 0, 1 }, { 1, 1 } } });
  bt_plot_fit (plot);
  return plot;
}

static GBytes *
render (BtFigure figure, BtFigureFormat format)
{
  g_autoptr (BtPath) path = BT_TEST_BEZIER ({ 0, 0 }, { 100, 100 });
  g_autoptr (BtDocument) empty = bt_document_new (NULL);
  g_autoptr (BtDocument) document =
      bt_edit_add_shape (empty, &(BtShape){ .name = "Line", .n_paths = 1, .paths = &path });
  g_autoptr (BtPlot) plot = block_plot ();
  g_autoptr (GError) error = NULL;
  BtScene scene = { document };
  BtFigurePlot panel = { plot };
  GBytes *bytes;

  figure.scene = &scene;
  figure.plots = &panel;
  figure.n_plots = 1;
  bytes = bt_figure_render (&figure, format, &error);
  g_assert_no_error (error);
  return bytes;
}

static cairo_status_t
read_stream (void *stream, unsigned char *data, unsigned int length)
{
  return g_input_stream_read (stream, data, length, NULL, NULL) == length ? CAIRO_STATUS_SUCCESS
                                                                          : CAIRO_STATUS_READ_ERROR;
}

static cairo_surface_t *
render_image (BtFigure figure)
{
  g_autoptr (GBytes) bytes = render (figure, BT_FIGURE_PNG);
  g_autoptr (GInputStream) stream = g_memory_input_stream_new_from_bytes (bytes);

  return cairo_image_surface_create_from_png_stream (read_stream, stream);
}

static guint32
pixel (cairo_surface_t *image, int x, int y)
{
  const guint8 *row =
      cairo_image_surface_get_data (image) + y * cairo_image_surface_get_stride (image);

  return ((const guint32 *) row)[x] & 0xffffff;
}

static void
test_a_slide_is_full_hd_with_the_drawing_above_the_plot (void)
{
  cairo_surface_t *image = render_image ((BtFigure){ .style = BT_FIGURE_SLIDE, .dark = TRUE });
  int inked = 0;

  g_assert_cmpint (cairo_image_surface_get_width (image), ==, 1920);
  g_assert_cmpint (cairo_image_surface_get_height (image), ==, 1080);
  g_assert_cmphex (pixel (image, 0, 0), <, 0x400000);

  /* The line crosses a row of the upper panel once, and the block is warm. */
  for (int x = 0; x < 1920; x++)
    inked += pixel (image, x, 300) > 0x800000;
  g_assert_true (inked > 0 && inked < 12);
  g_assert_cmpuint (pixel (image, 1000, 900) >> 16, >, (pixel (image, 1000, 900) & 0xff) + 16);
  cairo_surface_destroy (image);
}

static void
test_vector_figures_have_their_size_in_points_and_no_bitmap (void)
{
  BtFigure figure = { .size = { 400, 600 } };
  g_autoptr (GBytes) pdf = render (figure, BT_FIGURE_PDF);
  g_autoptr (GBytes) svg = render (figure, BT_FIGURE_SVG);
  g_autofree char *pdf_text =
      g_utf8_make_valid (g_bytes_get_data (pdf, NULL), g_bytes_get_size (pdf));
  g_autofree char *svg_text = g_strndup (g_bytes_get_data (svg, NULL), g_bytes_get_size (svg));
  xmlDoc *xml = xmlReadDoc (BAD_CAST svg_text, NULL, NULL, XML_PARSE_NONET);

  g_assert_true (g_str_has_prefix (pdf_text, "%PDF-"));
  g_assert_true (g_str_has_suffix (pdf_text, "%%EOF\n"));
  g_assert_null (strstr (pdf_text, "/Subtype /Image"));
  g_assert_nonnull (xml);
  g_assert_nonnull (strstr (svg_text, "width=\"300pt\" height=\"450pt\""));
  g_assert_null (strstr (svg_text, "<image"));
  xmlFreeDoc (xml);
}

static void
test_the_ending_names_the_format (void)
{
  g_assert_cmpint (bt_ending_index (bt_figure_format_names, "a.b.PDF"), ==, BT_FIGURE_PDF);
  g_assert_cmpint (bt_ending_index (bt_figure_format_names, "png"), ==, -1);
  g_assert_cmpint (bt_ending_index (bt_figure_format_names, "a.png/b"), ==, -1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/figure/a-slide-is-full-hd-with-the-drawing-above-the-plot",
                   test_a_slide_is_full_hd_with_the_drawing_above_the_plot);
  g_test_add_func ("/figure/vector-figures-have-their-size-in-points-and-no-bitmap",
                   test_vector_figures_have_their_size_in_points_and_no_bitmap);
  g_test_add_func ("/figure/the-ending-names-the-format", test_the_ending_names_the_format);
  return g_test_run ();
}
