/* The table of constructions, and the layout of their insets. */
#include "render/construct/construct.h"

#include "render/construct/constructions.h"
#include "render/plot/draw.h"

#include <glib/gi18n.h>

/* The insets take a share of the height at the bottom, or, in a view this many times as wide as
 * high, of the width at the right. */
#define WIDE_ASPECT 1.6
#define HEIGHT_SHARE 0.38
#define WIDTH_SHARE 0.42

/* In pixels. The margin clears what lies over the top of the canvas. Type shrinks in an inset that
 * is less than roomy, and one that is smaller than legible is left out. */
#define TOP_MARGIN 48.0
#define INSET_GAP 8.0
#define LEGEND_GAP 24.0
#define LOWEST_AT_SIDE 100.0
#define ROOMY_INSET ((BtVec){ 260, 130 })
#define LEAST_TYPE_SCALE 0.5

/* An inset's height over its width. */
#define TALLEST_INSET 0.85
#define FLATTEST_PLOT 0.3
#define FLATTEST_CIRCLE 0.7

/* Holds the unit circle and the ends of its tangent. */
#define CIRCLE_REACH 1.35

typedef struct
{
  BtOverlay overlay;
  void (*draw) (const BtPainter *painter, const BtSite *site);

  /* NULL, or draws with a painter whose view is the inset and holds the unit circle. */
  void (*draw_inset) (const BtPainter *painter, const BtSite *site);
  double flattest;
} Construction;

/* Takes the plot, which may be NULL. */
static void
draw_plot (const BtPainter *painter, BtPlot *plot)
{
  g_autoptr (BtPlot) taken = plot;

  if (taken)
    bt_plot_draw (taken, NULL, painter->cr, &painter->palette, painter->view.width,
                  painter->view.height);
}

static void
draw_basis_inset (const BtPainter *painter, const BtSite *site)
{
  draw_plot (painter, bt_basis_plot_new (site));
}

static void
draw_speed_inset (const BtPainter *painter, const BtSite *site)
{
  draw_plot (painter, bt_speed_plot_new (site));
}

static void
draw_circle_inset (const BtPainter *painter, const BtSite *site)
{
  BtVec corner = bt_view_point (&painter->view, bt_vec (0, painter->view.height));

  bt_convolution_draw_circle (painter, site);
  bt_painter_label (painter, corner, bt_vec (1, -1), _ ("Normal on the circle"),
                    painter->palette.muted);
}

/* From the bottom up. */
static const Construction constructions[] = {
  { BT_OVERLAY_EVOLUTE, bt_evolute_draw },
  { BT_OVERLAY_BASIS, bt_basis_draw, draw_basis_inset, FLATTEST_PLOT },
  { BT_OVERLAY_CONVOLUTION, bt_convolution_draw, draw_circle_inset, FLATTEST_CIRCLE },
  { BT_OVERLAY_SPEED, bt_speed_draw, draw_speed_inset, FLATTEST_PLOT },
  { BT_OVERLAY_OSCULATING_CIRCLE, bt_osculating_circle_draw },
  { BT_OVERLAY_DE_CASTELJAU, bt_ladder_draw },
};

static int
find_sites (const BtScene *scene, BtSite sites[BT_MAX_SITES])
{
  if (!(scene->document->overlays.shown & BT_OVERLAY_CONSTRUCTIONS))
    return 0;
  return bt_sites_find (scene->document, scene->selection, sites);
}

static void
draw_sliding_point (const BtPainter *painter, const BtSite *site)
{
  BtVec point = bt_site_point (site);

  bt_painter_ring (painter, point, BT_SLIDING_POINT_RADIUS, painter->palette.ink);
  bt_painter_marker (painter, point, BT_MARKER_CIRCLE, BT_CONSTRUCTION_DOT, painter->palette.ink,
                     TRUE);
}

void
bt_constructions_draw (const BtScene *scene, const BtPainter *painter)
{
  BtOverlay shown = scene->document->overlays.shown;
  BtSite sites[BT_MAX_SITES];
  int n_sites = find_sites (scene, sites);

  for (int i = 0; i < n_sites; i++)
    {
      for (guint k = 0; k < G_N_ELEMENTS (constructions); k++)
        if (shown & constructions[k].overlay)
          constructions[k].draw (painter, &sites[i]);
      if (shown & BT_OVERLAY_SLIDING)
        draw_sliding_point (painter, &sites[i]);
    }
}

BtBox
bt_constructions_bounds (const BtScene *scene)
{
  BtOverlay shown = scene->document->overlays.shown;
  BtSite sites[BT_MAX_SITES];
  int n_sites = find_sites (scene, sites);
  BtBox bounds = bt_box_empty ();

  for (int i = 0; i < n_sites; i++)
    {
      if (shown & (BT_OVERLAY_DE_CASTELJAU | BT_OVERLAY_BASIS))
        bounds = bt_box_union (bounds, sites[i].path->hull);
      if (shown & (BT_OVERLAY_CONVOLUTION | BT_OVERLAY_SPEED))
        bounds = bt_box_union (bounds, bt_box_grow (bt_path_bounds (sites[i].path),
                                                    fabs (bt_site_distance (&sites[i]))));
    }
  return bounds;
}

static gboolean
has_inset (const BtScene *scene, const Construction *construction)
{
  return construction->draw_inset && (scene->document->overlays.shown & construction->overlay);
}

static int
count_insets (const BtScene *scene)
{
  int count = 0;

  for (guint i = 0; i < G_N_ELEMENTS (constructions); i++)
    count += has_inset (scene, &constructions[i]);
  return count;
}

BtBox
bt_constructions_free_area (const BtScene *scene, double width, double height)
{
  BtBox area = { { 0, 0 }, { width, height } };
  int count = count_insets (scene);

  if (count == 0)
    return area;
  if (width > WIDE_ASPECT * height && (height - TOP_MARGIN) / count > LOWEST_AT_SIDE)
    area.max.x = round (width * (1 - WIDTH_SHARE));
  else
    area.max.y = round (height * (1 - HEIGHT_SHARE));
  return area;
}

/* At the bottom they stand beside the legend. */
static BtBox
inset_area (const BtScene *scene, const BtPainter *painter, int index, double flattest)
{
  const BtView *view = &painter->view;
  BtVec free_size = bt_constructions_free_area (scene, view->width, view->height).max;
  BtVec end = { view->width - INSET_GAP, view->height - INSET_GAP };
  BtVec size = { end.x - free_size.x, end.y - free_size.y };
  int count = count_insets (scene);

  if (free_size.y < view->height)
    {
      double legend = bt_scene_legend_area (scene, view, &painter->palette).max.x + LEGEND_GAP;
      double slot = floor ((end.x - fmin (legend, view->width / 2)) / count);

      size.x = floor (fmin (slot, size.y / flattest));
      end.x -= (count - 1 - index) * slot;
    }
  else
    {
      size.y = floor (fmin ((end.y - TOP_MARGIN) / count, TALLEST_INSET * size.x));
      end.y -= (count - 1 - index) * size.y;
    }
  return (BtBox){ { end.x - size.x + INSET_GAP, end.y - size.y + INSET_GAP }, end };
}

static void
draw_inset (const BtPainter *outer, BtBox area, const Construction *construction,
            const BtSite *site)
{
  BtVec size = bt_box_size (area);
  BtView view = { { 0, 0 }, fmin (size.x, size.y) / (2 * CIRCLE_REACH), size.x, size.y };
  BtPalette palette = outer->palette;
  cairo_t *cr = outer->cr;
  BtPainter painter;

  palette.scale = fmin (palette.scale, fmin (size.x / ROOMY_INSET.x, size.y / ROOMY_INSET.y));
  if (palette.scale < LEAST_TYPE_SCALE)
    return;

  cairo_save (cr);
  cairo_translate (cr, area.min.x, area.min.y);
  cairo_rectangle (cr, 0, 0, size.x, size.y);
  cairo_clip (cr);
  bt_cairo_set_colour (cr, palette.background);
  cairo_paint (cr);
  painter = bt_painter (cr, &view, &palette);
  construction->draw_inset (&painter, site);
  cairo_rectangle (cr, 0, 0, size.x, size.y);
  bt_painter_stroke (&painter, palette.grid, 2 * BT_LINE_THIN, BT_DASH_SOLID);
  cairo_restore (cr);
}

void
bt_constructions_draw_insets (const BtScene *scene, const BtPainter *painter)
{
  BtSite sites[BT_MAX_SITES];
  int index = 0;

  if (find_sites (scene, sites) == 0)
    return;
  for (guint i = 0; i < G_N_ELEMENTS (constructions); i++)
    if (has_inset (scene, &constructions[i]))
      draw_inset (painter, inset_area (scene, painter, index++, constructions[i].flattest),
                  &constructions[i], sites);
}
