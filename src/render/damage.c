/* Documents and results share what an edit leaves alone, so comparing pointers finds the change. */
#include "render/damage.h"

#include "render/comb.h"
#include "render/layer.h"
#include "render/shape-marks.h"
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

typedef struct
{
  const BtPainter *painter;
  BtBox area;
} Comparison;

static void
add_damage (Comparison *comparison, BtBox box, double margin)
{
  const BtPainter *painter = comparison->painter;

  if (!bt_box_is_empty (box) && bt_painter_sees (painter, box, margin))
    comparison->area =
        bt_box_union (comparison->area, bt_box_grow (bt_view_area (&painter->view, box),
                                                     margin * painter->palette.scale));
}

static double
comb_reach (const BtScene *scene, const BtPainter *painter, const BtPath *path)
{
  const BtOverlays *overlays = &scene->document->overlays;

  return overlays->shown & BT_OVERLAY_COMB ? bt_comb_of (painter, path, overlays).reach : 0;
}

static double
mark_margin (const BtScene *scene)
{
  gboolean marked =
      scene->open_ends
      || (scene->document->overlays.shown & (BT_OVERLAY_FEATURES | BT_OVERLAY_CONTINUITY));

  return marked ? BT_SHAPE_MARK_MARGIN : 2 * BT_LINE_CURVE;
}

static gboolean
is_selected (const BtScene *scene, const BtShape *shape)
{
  return scene->selection && bt_selection_has_shape (scene->selection, shape->id);
}

/* Adds the paths of a shape of one scene that the other scene doesn't show in the same way. */
static void
add_changed_paths (Comparison *comparison, const BtShape *shape, const BtScene *scene,
                   const BtScene *other_scene)
{
  const BtShape *other = bt_document_shape (other_scene->document, shape->id);
  gboolean alike = other && !other->hidden && other->locked == shape->locked
                   && is_selected (scene, shape) == is_selected (other_scene, other);

  if (shape->hidden || (alike && other == shape))
    return;

  for (int i = 0; i < shape->n_paths; i++)
    {
      const BtPath *path = shape->paths[i];

      if (!alike || i >= other->n_paths || other->paths[i] != path)
        add_damage (comparison, path->hull,
                    mark_margin (scene) + comb_reach (scene, comparison->painter, path));
    }
}

static void
add_changed_shapes (Comparison *comparison, const BtScene *scene, const BtScene *other)
{
  const BtDocument *document = scene->document;
  gboolean same_selection = scene->selection == other->selection;

  for (int i = 0; i < document->n_shapes; i++)
    if (!same_selection || i >= other->document->n_shapes
        || document->shapes[i] != other->document->shapes[i])
      add_changed_paths (comparison, document->shapes[i], scene, other);
}

static gconstpointer
identity (const BtLayer *layer, int index)
{
  return layer->compared ? (gconstpointer) layer->compared : layer->outcome->parts[index];
}

static gboolean
same_result (const BtLayer *a, int in_a, const BtLayer *b, int in_b)
{
  return in_b >= 0 && in_b < b->n_results && identity (a, in_a) == identity (b, in_b)
         && bt_layer_is_stale (a, in_a) == bt_layer_is_stale (b, in_b);
}

/* Parts keep their order, so an unchanged one has its place counted from one end or the other. */
static void
add_changed_results (Comparison *comparison, const BtLayer *layer, const BtLayer *other)
{
  gboolean alike = layer->show == other->show && layer->magnification == other->magnification;

  for (int i = 0; (i = bt_layer_next_seen (layer, comparison->painter, i)) < layer->n_results; i++)
    if (!alike
        || !(same_result (layer, i, other, i)
             || same_result (layer, i, other, i + other->n_results - layer->n_results)))
      add_damage (comparison, bt_layer_hull (layer, i),
                  bt_layer_margin (layer, comparison->painter, i));
}

static BtLayer
layer_or_none (const BtScene *scene, const BtPainter *painter, int index)
{
  return index < bt_scene_n_layers (scene) ? bt_scene_layer (scene, painter, index)
                                           : (BtLayer){ scene };
}

static gboolean
same_style (const BtScene *a, const BtScene *b)
{
  const BtOverlay on_curves = BT_OVERLAY_COMB | BT_OVERLAY_FEATURES | BT_OVERLAY_CONTINUITY;
  const BtOverlays *first = &a->document->overlays;
  const BtOverlays *second = &b->document->overlays;

  return a->grid == b->grid && a->open_ends == b->open_ends
         && a->document->unit == b->document->unit
         && (first->shown & on_curves) == (second->shown & on_curves)
         && first->comb_scale == second->comb_scale && first->comb_density == second->comb_density;
}

BtBox
bt_scene_damage (const BtScene *before, const BtScene *after, const BtPainter *painter)
{
  Comparison comparison = { painter, bt_box_empty () };
  int n_layers = MAX (bt_scene_n_layers (before), bt_scene_n_layers (after));
  BtBox area = painter->area;

  if (!same_style (before, after))
    return area;

  if (before->document != after->document || before->selection != after->selection)
    {
      add_changed_shapes (&comparison, before, after);
      add_changed_shapes (&comparison, after, before);
    }
  for (int i = 0; i < n_layers; i++)
    {
      BtLayer was = layer_or_none (before, painter, i);
      BtLayer is = layer_or_none (after, painter, i);

      add_changed_results (&comparison, &was, &is);
      add_changed_results (&comparison, &is, &was);
    }

  return bt_box_intersection (area, comparison.area);
}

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
                           bt_comb_greatest_reach (overlays, size) + mark_margin (scene)))
    return SKIP_COST;

  for (int i = 0; i < shape->n_paths && cost < enough; i++)
    {
      double reach = comb_reach (scene, painter, shape->paths[i]);
      Rates rates = { reach > 0 ? COMB_COST * overlays->comb_density : 0, labelled * LABEL_COST };

      cost += path_cost (painter, shape->paths[i], reach + mark_margin (scene), rates, enough);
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
