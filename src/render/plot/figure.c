/* Composes a figure and writes it as PDF, SVG or PNG. */
#include "render/plot/figure.h"

#include "geom/limits.h"
#include "render/plot/draw.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>

#define POINTS_PER_PIXEL 0.75

/* No PNG has more pixels along a side than this, however large its figure. */
#define MOST_PIXELS 8000.0

/* On paper, in pixels: a plot beside others, a plot of dots or on its own, and the drawing's
 * least and greatest height. */
#define LOW_PLOT 190.0
#define TALL_PLOT 330.0
#define LEAST_DRAWING 240.0
#define MOST_DRAWING 520.0

/* What the drawing's legend and margins take of its height. */
#define DRAWING_TRIM 70.0

/* A figure this many times as wide as high has no room for more than one low plot under the
 * drawing, which then takes the share of the width beside them. */
#define WIDE_ASPECT 1.5
#define DRAWING_SHARE 0.42

/* Large type needs at least this share of a slide's height for a plot. */
#define SLIDE_PLOTS_SHARE 0.44

/* Round a figure and between its panels, in pixels before the scale. */
#define MARGIN 6.0

const char *const bt_figure_format_names[] = { "pdf", "svg", "png", NULL };
const char *const bt_figure_style_names[] = { "paper", "slide", NULL };

static const struct
{
  BtVec size;
  double scale;   /* of the palette */
  double density; /* of a PNG */
} styles[] = {
  /* 169 mm, which makes the type 8.6 pt, at 288 dpi. */
  [BT_FIGURE_PAPER] = { { 640, 0 }, 1, 3 },
  /* The usual 13⅓ inch slide, at full HD. */
  [BT_FIGURE_SLIDE] = { { 1280, 720 }, 1.6, 1.5 },
};

int
bt_ending_index (const char *const *names, const char *filename)
{
  const char *dot = strrchr (filename, '.');
  g_autofree char *ending = g_ascii_strdown (dot ? dot + 1 : "", -1);

  return bt_name_index (names, ending);
}

static double
natural_drawing_height (const BtFigure *figure)
{
  BtBox box = figure->view ? bt_view_box (figure->view) : bt_scene_bounds (figure->scene);
  BtVec size = bt_box_size (box);
  double height = styles[BT_FIGURE_PAPER].size.x * size.y / size.x;

  if (bt_box_is_empty (box) || isnan (height))
    return LEAST_DRAWING;
  return CLAMP (height + (figure->view ? 0 : DRAWING_TRIM), LEAST_DRAWING,
                figure->n_plots > 0 ? MOST_DRAWING - LOW_PLOT / 2 : MOST_DRAWING);
}

static double
natural_plot_height (const BtFigure *figure, int index)
{
  gboolean alone = !figure->scene && figure->n_plots == 1;

  return alone || bt_plot_has_dots (figure->plots[index].plot) ? TALL_PLOT : LOW_PLOT;
}

static double
natural_plots_height (const BtFigure *figure)
{
  double height = 0;

  for (int i = 0; i < figure->n_plots; i++)
    height += natural_plot_height (figure, i);
  return height;
}

static double
natural_height (const BtFigure *figure)
{
  return natural_plots_height (figure) + (figure->scene ? natural_drawing_height (figure) : 0);
}

BtVec
bt_figure_size (const BtFigure *figure)
{
  BtVec usual = styles[figure->style].size;
  double width = figure->size.x > 0 ? figure->size.x : usual.x;
  double height = usual.y > 0 ? usual.y : natural_height (figure) + 2 * MARGIN;

  /* A narrower figure is lower too, but its type takes the same room. */
  if (figure->size.y > 0)
    height = figure->size.y;
  else
    height *= usual.y > 0 ? width / usual.x : sqrt (width / usual.x);
  return bt_vec (round (width), round (height));
}

static void
enter_panel (cairo_t *cr, BtBox box)
{
  cairo_save (cr);
  cairo_translate (cr, box.min.x, box.min.y);
  cairo_rectangle (cr, 0, 0, bt_box_size (box).x, bt_box_size (box).y);
  cairo_clip (cr);
}

static void
draw_drawing (const BtFigure *figure, cairo_t *cr, const BtPalette *palette, BtBox box)
{
  BtVec size = bt_box_size (box);
  BtView view = figure->view ? bt_view_fit (bt_view_box (figure->view), size.x, size.y, 0)
                             : bt_scene_fit (figure->scene, palette, size.x, size.y);
  BtPainter painter;

  enter_panel (cr, box);
  painter = bt_painter (cr, &view, palette);
  bt_scene_draw (figure->scene, &painter);
  cairo_restore (cr);
}

static void
draw_plots (const BtFigure *figure, cairo_t *cr, const BtPalette *palette, BtBox box)
{
  double stretch = bt_box_size (box).y / natural_plots_height (figure);

  for (int i = 0; i < figure->n_plots; i++)
    {
      box.max.y = box.min.y + floor (stretch * natural_plot_height (figure, i));
      enter_panel (cr, box);
      bt_plot_draw (figure->plots[i].plot, figure->plots[i].range, cr, palette, bt_box_size (box).x,
                    bt_box_size (box).y);
      cairo_restore (cr);
      box.min.y = box.max.y;
    }
}

/* The share of the height that plots under a drawing get. */
static double
plots_share (const BtFigure *figure)
{
  double share = natural_plots_height (figure) / natural_height (figure);

  return figure->style == BT_FIGURE_SLIDE && share > 0 ? fmax (share, SLIDE_PLOTS_SHARE) : share;
}

static void
draw_figure (const BtFigure *figure, cairo_t *cr)
{
  BtPalette palette = bt_palette (figure->dark, styles[figure->style].scale);
  BtVec size = bt_figure_size (figure);
  BtBox drawing = bt_box_grow ((BtBox){ { 0, 0 }, size }, -round (MARGIN * palette.scale));
  BtBox plots = drawing;

  cairo_rectangle (cr, 0, 0, size.x, size.y);
  bt_cairo_set_colour (cr, palette.background);
  cairo_fill (cr);

  if (figure->scene && size.x > WIDE_ASPECT * size.y && natural_plots_height (figure) > LOW_PLOT)
    drawing.max.x = plots.min.x = round (DRAWING_SHARE * size.x);
  else if (figure->scene)
    drawing.max.y = plots.min.y =
        drawing.max.y - round (bt_box_size (drawing).y * plots_share (figure));

  if (figure->scene)
    draw_drawing (figure, cr, &palette, drawing);
  if (figure->n_plots > 0)
    draw_plots (figure, cr, &palette, plots);
}

static cairo_status_t
append_bytes (void *array, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (array, data, length);
  return CAIRO_STATUS_SUCCESS;
}

/* The surface has `scale` of its units to a pixel of the figure. */
static cairo_status_t
draw_on (const BtFigure *figure, cairo_surface_t *surface, double scale)
{
  cairo_t *cr = cairo_create (surface);
  cairo_status_t status;

  cairo_scale (cr, scale, scale);
  draw_figure (figure, cr);
  status = cairo_status (cr);
  cairo_destroy (cr);
  return status;
}

static cairo_surface_t *
create_image (BtVec size, double density)
{
  cairo_surface_t *image = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (int) (size.x * density), (int) (size.y * density));

  cairo_surface_set_device_scale (image, density, density);
  return image;
}

cairo_surface_t *
bt_figure_image (const BtFigure *figure, double density)
{
  cairo_surface_t *image = create_image (bt_figure_size (figure), density);

  draw_on (figure, image, 1);
  cairo_surface_flush (image);
  return image;
}

static cairo_surface_t *
create_surface (const BtFigure *figure, BtFigureFormat format, GByteArray *bytes)
{
  BtVec size = bt_figure_size (figure), points = bt_vec_scale (size, POINTS_PER_PIXEL);
  cairo_surface_t *surface;

  if (format == BT_FIGURE_PNG)
    return create_image (size,
                         fmin (styles[figure->style].density, MOST_PIXELS / fmax (size.x, size.y)));
  if (format == BT_FIGURE_SVG)
    {
      surface = cairo_svg_surface_create_for_stream (append_bytes, bytes, points.x, points.y);
      cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PT);
      return surface;
    }
  surface = cairo_pdf_surface_create_for_stream (append_bytes, bytes, points.x, points.y);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Batten");
  return surface;
}

GBytes *
bt_figure_render (const BtFigure *figure, BtFigureFormat format, GError **error)
{
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  cairo_surface_t *surface = create_surface (figure, format, bytes);
  cairo_status_t status = draw_on (figure, surface, format == BT_FIGURE_PNG ? 1 : POINTS_PER_PIXEL);

  if (status == CAIRO_STATUS_SUCCESS && format == BT_FIGURE_PNG)
    status = cairo_surface_write_to_png_stream (surface, append_bytes, bytes);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);

  if (status == CAIRO_STATUS_SUCCESS)
    return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
  bt_fail (error, BT_ERROR_LIMIT, _ ("The figure can’t be drawn: %s"),
           cairo_status_to_string (status));
  return NULL;
}
