/* The order in which a scene is drawn: grid, combs, results, shapes, marks, notes and legend. */
#include "render/scene.h"

#include "engine/profile.h"
#include "render/comb.h"
#include "render/construct/construct.h"
#include "render/error-text.h"
#include "render/grid.h"
#include "render/layer.h"
#include "render/shape-marks.h"

/* Sizes in pixels. */
#define WORST_POINT_RADIUS 6.5
#define NEAREST_LABEL 10.0
#define FARTHEST_LABEL 22.0 /* past the end of a whisker */
#define SMALL_PATH 40.0     /* drawn with a thinner line, to keep its detail */

#define LOCKED_OPACITY 0.55

typedef void (*PathDraw) (const BtScene *scene, const BtPainter *painter, const BtShape *shape,
                          const BtPath *path);

BtScene
bt_scene_hold (const BtScene *scene)
{
  BtScene held = *scene;

  bt_document_ref (held.document);
  if (held.results)
    bt_results_ref (held.results);
  if (held.comparison)
    g_ptr_array_ref (held.comparison);
  if (held.selection)
    bt_selection_ref (held.selection);
  if (held.open_ends)
    g_hash_table_ref (held.open_ends);
  return held;
}

void
bt_scene_clear (BtScene *held)
{
  g_clear_pointer (&held->document, bt_document_unref);
  g_clear_pointer (&held->results, bt_results_unref);
  g_clear_pointer (&held->comparison, g_ptr_array_unref);
  g_clear_pointer (&held->selection, bt_selection_unref);
  g_clear_pointer (&held->open_ends, g_hash_table_unref);
}

static void
draw_paths (const BtScene *scene, const BtPainter *painter, double margin, PathDraw draw)
{
  const BtDocument *document = scene->document;
  BtBox reach = bt_painter_reach (painter, margin);

  for (int i = 0; i < document->n_shapes; i++)
    {
      const BtShape *shape = document->shapes[i];

      if (shape->hidden || !bt_box_overlaps (shape->hull, reach))
        continue;
      for (int j = 0; j < shape->n_paths && !g_cancellable_is_cancelled (painter->cancellable); j++)
        if (bt_box_overlaps (shape->paths[j]->hull, reach))
          draw (scene, painter, shape, shape->paths[j]);
    }
}

static void
draw_comb (const BtScene *scene, const BtPainter *painter, const BtShape *shape, const BtPath *path)
{
  const BtOverlays *overlays = &scene->document->overlays;
  double reach = bt_comb_greatest_reach (overlays, bt_painter_box_pixels (painter, path->hull));
  BtComb comb;

  if (!bt_painter_sees (painter, path->hull, reach))
    return;
  comb = bt_comb_of (painter, path, overlays);
  bt_comb_draw (painter, &comb, path, painter->palette.comb);
}

static void
draw_line (const BtScene *scene, const BtPainter *painter, const BtShape *shape, const BtPath *path)
{
  gboolean selected = scene->selection && !scene->plain_selection
                      && bt_selection_has_shape (scene->selection, shape->id);
  gboolean small = bt_painter_box_pixels (painter, path->hull) < SMALL_PATH;
  BtColour colour = selected ? painter->palette.accent : painter->palette.ink;

  bt_painter_add_path (painter, path);
  bt_painter_stroke (painter, bt_colour_fade (colour, shape->locked ? LOCKED_OPACITY : 1),
                     small && !selected ? BT_LINE_THIN : BT_LINE_CURVE, BT_DASH_SOLID);
}

static void
draw_marks (const BtScene *scene, const BtPainter *painter, const BtShape *shape,
            const BtPath *path)
{
  bt_shape_marks_draw (painter, path, scene->document->overlays.shown, scene->open_ends);
}

static void
draw_layers (const BtScene *scene, const BtPainter *painter,
             void (*draw) (const BtLayer *layer, const BtPainter *painter))
{
  for (int i = 0; i < bt_scene_n_layers (scene); i++)
    {
      BtLayer layer = bt_scene_layer (scene, painter, i);

      if (layer.n_results > 0)
        draw (&layer, painter);
    }
}

void
bt_scene_draw_curves (const BtScene *scene, const BtPainter *painter)
{
  const BtDocument *document = scene->document;

  if (scene->grid)
    bt_grid_draw (painter, document->unit);
  if (document->overlays.shown & BT_OVERLAY_COMB)
    draw_paths (scene, painter, bt_comb_greatest_reach (&document->overlays, HUGE_VAL), draw_comb);
  draw_layers (scene, painter, bt_layer_draw_lines);
  draw_paths (scene, painter, BT_LINE_CURVE, draw_line);
  draw_layers (scene, painter, bt_layer_draw_marks);
  draw_paths (scene, painter, BT_SHAPE_MARK_MARGIN, draw_marks);
}

/* 1 for the left of the curve and -1 for its right: away from the source of an offset, and else
 * inside the bend, where the comb isn't. */
static double
free_side (const BtResult *result, const BtSample *worst)
{
  double t;
  const BtStretch *stretch =
      bt_track_locate (&result->paths[result->worst_path].track, worst->u, FALSE, &t);

  if (stretch->distance != 0)
    return (stretch->distance > 0) != stretch->backward ? 1 : -1;
  return worst->curvature < 0 ? -1 : 1;
}

static void
draw_worst_point (const BtLayer *layer, const BtPainter *painter)
{
  g_autofree char *text = NULL;
  const BtResult *result;
  BtSample worst;
  double side, whisker;

  if (!(layer->show & BT_SHOW_WORST_POINT) || layer->error == 0
      || bt_layer_is_stale (layer, layer->outcome->worst_part))
    return;

  result = bt_layer_result (layer, layer->outcome->worst_part);
  worst = bt_sample_worst (result);
  if (!bt_painter_sees (painter, (BtBox){ worst.point, worst.point }, WORST_POINT_RADIUS))
    return;

  side = free_side (result, &worst);
  whisker = bt_painter_pixels (painter, side * worst.error * layer->magnification);
  text = bt_error_format (layer->error, layer->scene->document->unit);
  bt_painter_label (painter, worst.point,
                    bt_vec_scale (bt_view_direction (bt_vec_left (worst.tangent)),
                                  side * bt_clamp (whisker, NEAREST_LABEL, FARTHEST_LABEL)),
                    text, layer->series.colour);
  bt_painter_ring (painter, worst.point, WORST_POINT_RADIUS, painter->palette.warning);
}

void
bt_scene_draw_notes (const BtScene *scene, const BtPainter *painter)
{
  bt_constructions_draw (scene, painter);
  draw_layers (scene, painter, draw_worst_point);
  bt_constructions_draw_insets (scene, painter);
}

void
bt_scene_draw (const BtScene *scene, const BtPainter *painter)
{
  cairo_save (painter->cr);
  cairo_rectangle (painter->cr, 0, 0, painter->view.width, painter->view.height);
  cairo_clip (painter->cr);
  bt_cairo_set_colour (painter->cr, painter->palette.background);
  cairo_paint (painter->cr);

  bt_scene_draw_curves (scene, painter);
  bt_scene_draw_notes (scene, painter);
  bt_scene_draw_legend (scene, painter);
  cairo_restore (painter->cr);
}
