/* Adds up rough prices for the spans in sight and for what decorates them. */
#include "render/cost.h"

#include "render/comb.h"
#include "render/layer.h"
#include "render/overhang.h"
#include "render/whiskers.h"

/* Microseconds that the image backend of cairo takes, roughly, on a desktop processor. */
#define PATH_COST 2.0
#define SPAN_COST 0.6
#define PIXEL_COST 0.085 /* along a line */
#define COMB_COST 0.55   /* likewise, at a density of 1 */
#define WHISKER_COST 0.4
#define MARK_COST 2.0 /* for a joint */
#define LABEL_COST 60.0
#define SKIP_COST 0.05 /* for a span that is out of sight */

/* Spans smaller than this many pixels have no marks. */
#define SMALLEST_MARKED_SPAN 10.0

/* What a path's decorations cost, in microseconds. */
typedef struct
{
  double per_pixel;
  double per_span;
} Rates;

static double
path_cost (const BtPainter *painter, const BtPath *path, double margin, Rates rates, double enough)
{
  BtBox reach = bt_painter_reach (painter, margin);
  double longest = 2 * (painter->view.width + painter->view.height);
  double cost = PATH_COST + SKIP_COST * path->n_spans;

  if (!bt_box_overlaps (path->hull, reach))
    return SKIP_COST;

  for (int i = 0; i < path->n_spans && cost < enough; i++)
    {
      BtBox hull = bt_span_hull (&path->spans[i]);
      double pixels = fmin (bt_painter_box_pixels (painter, hull), longest);

      if (bt_box_overlaps (hull, reach))
        cost += SPAN_COST + pixels * (PIXEL_COST + rates.per_pixel)
                + (pixels >= SMALLEST_MARKED_SPAN ? rates.per_span : 0);
    }
  return cost;
}

static double
shape_cost (const BtScene *scene, const BtPainter *painter, const BtShape *shape, double enough)
{
  const BtOverlays *overlays = &scene->document->overlays;
  gboolean labelled = overlays->shown & (BT_OVERLAY_FEATURES | BT_OVERLAY_CONTINUITY);
  double size = bt_painter_box_pixels (painter, shape->hull);
  double cost = 0;

  if (shape->hidden
      || !bt_painter_sees (painter, shape->hull,
                           bt_comb_greatest_reach (overlays, size) + bt_overhang_of_marks (scene)))
    return SKIP_COST;

  for (int i = 0; i < shape->n_paths && cost < enough; i++)
    {
      double reach = bt_overhang_of_comb (scene, painter, shape->paths[i]);
      Rates rates = { reach > 0 ? COMB_COST * overlays->comb_density : 0, labelled * LABEL_COST };

      cost +=
          path_cost (painter, shape->paths[i], reach + bt_overhang_of_marks (scene), rates, enough);
    }
  return cost;
}

static double
result_cost (const BtLayer *layer, const BtPainter *painter, int index, double enough)
{
  const BtResult *result = bt_layer_result (layer, index);
  const BtShow detailed = BT_SHOW_CONTROL_POLYGON | BT_SHOW_BEZIER_POINTS | BT_SHOW_PIECE_BOUNDS;
  double density = layer->scene->document->overlays.comb_density;
  double margin = bt_layer_margin (layer, painter, index);
  double cost = SKIP_COST + (layer->show & BT_SHOW_DISCARDED ? PATH_COST * result->n_discarded : 0);

  for (int i = 0; i < result->n_paths && cost < enough; i++)
    {
      const BtPath *path = result->paths[i].path;
      Rates rates = { 0, layer->show & detailed ? LABEL_COST : MARK_COST };

      if (!bt_painter_sees (painter, path->hull, margin))
        continue;
      if (layer->show & BT_SHOW_COMB)
        rates.per_pixel += COMB_COST * density;
      if ((layer->show & BT_SHOW_WHISKERS) && bt_whiskers_fit (painter, path))
        rates.per_pixel += WHISKER_COST;
      cost += path_cost (painter, path, margin, rates, enough);
    }
  return cost;
}

double
bt_scene_cost (const BtScene *scene, const BtPainter *painter, double enough)
{
  double cost = 0;

  for (int i = 0; i < scene->document->n_shapes && cost < enough; i++)
    cost += shape_cost (scene, painter, scene->document->shapes[i], enough);

  for (int i = 0; i < bt_scene_n_layers (scene); i++)
    {
      BtLayer layer = bt_scene_layer (scene, painter, i);

      for (int j = 0;
           cost < enough && (j = bt_layer_next_seen (&layer, painter, j)) < layer.n_results; j++)
        cost += result_cost (&layer, painter, j, enough);
    }
  return cost;
}
