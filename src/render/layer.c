/* Draws results: their lines, combs and whiskers here, and their marks with result-marks.c. */
#include "render/layer.h"

#include "approx/method.h"
#include "render/comb.h"
#include "render/result-marks.h"
#include "render/whiskers.h"

/* Sizes in pixels. A result that lies on its shape is a wide, pale line under it. */
#define OFFSET_WIDTH 1.25
#define UNDERLAY_WIDTH 3.5
#define MARK_MARGIN 24.0 /* holds markers and whiskers */
#define LABEL_MARGIN 130.0
#define VISIBLE_ERROR 1.0

/* On a path smaller than this a wide line would blot out the shape. */
#define SMALLEST_UNDERLAID_PATH 45.0

#define UNDERLAY_OPACITY 0.5
#define STALE_OPACITY 0.55
#define DISCARDED_OPACITY 0.55

int
bt_scene_n_layers (const BtScene *scene)
{
  return scene->document->n_analyses + (scene->comparison ? (int) scene->comparison->len : 0);
}

BtLayer
bt_scene_layer (const BtScene *scene, const BtPainter *painter, int index)
{
  const BtDocument *document = scene->document;
  BtLayer layer = { scene, .series = bt_palette_series (&painter->palette, index) };

  if (index >= document->n_analyses)
    {
      layer.compared = scene->comparison->pdata[index - document->n_analyses];
      layer.n_results = 1;
      layer.settings = &layer.compared->settings;
      layer.show = BT_SHOW_RESULT | BT_SHOW_JOINTS;
      layer.error = layer.compared->error;
      return layer;
    }

  layer.outcome = bt_results_outcome (scene->results, document->analyses[index]->id);
  layer.show = document->analyses[index]->show;
  if (!layer.outcome || !(layer.show & BT_SHOW_RESULT))
    return layer;

  layer.n_results = layer.outcome->n_parts;
  layer.settings = &layer.outcome->analysis->settings;
  layer.series.dash = BT_DASH_SOLID;
  layer.error = layer.outcome->error;
  if (layer.show & BT_SHOW_WHISKERS)
    layer.magnification = bt_whisker_magnification (
        painter, layer.settings->pieces != 0 ? layer.error : layer.settings->tolerance);
  return layer;
}

const BtResult *
bt_layer_result (const BtLayer *layer, int index)
{
  return layer->compared ? layer->compared : layer->outcome->parts[index]->result;
}

gboolean
bt_layer_is_stale (const BtLayer *layer, int index)
{
  const BtScene *scene = layer->scene;
  const BtAnalysis *analysis;
  const BtPart *part;

  if (!scene->mark_stale || !layer->outcome || scene->results->document == scene->document)
    return FALSE;

  analysis = bt_document_analysis (scene->document, layer->outcome->analysis->id);
  if (!bt_settings_equal (&analysis->settings, layer->settings))
    return TRUE;

  part = layer->outcome->parts[index];
  for (int i = 0; i < part->n_sources; i++)
    if (bt_document_shape (scene->document, part->shapes[i])
        != bt_document_shape (scene->results->document, part->shapes[i]))
      return TRUE;
  return FALSE;
}

/* Whether the layer lies on the shapes themselves, as all but offsets do. */
static gboolean
follows_shapes (const BtLayer *layer)
{
  return layer->settings->method->job != BT_JOB_OFFSET;
}

gboolean
bt_layer_shows_truth (const BtLayer *layer, const BtPainter *painter, double error)
{
  return !follows_shapes (layer) && bt_painter_pixels (painter, error) >= VISIBLE_ERROR;
}

BtBox
bt_layer_hull (const BtLayer *layer, int index)
{
  return layer->compared ? bt_box_grow (layer->compared->hull, layer->error)
                         : layer->outcome->hulls[index];
}

static double
greatest_margin (const BtLayer *layer, double size)
{
  double margin = size < BT_SMALLEST_MARKED_PATH ? UNDERLAY_WIDTH : MARK_MARGIN;

  if (layer->show & BT_SHOW_PIECE_BOUNDS)
    margin = LABEL_MARGIN;
  if (layer->show & BT_SHOW_COMB)
    margin = fmax (margin, bt_comb_greatest_reach (&layer->scene->document->overlays, HUGE_VAL));
  return margin;
}

double
bt_layer_margin (const BtLayer *layer, const BtPainter *painter, int index)
{
  return greatest_margin (layer, bt_painter_box_pixels (painter, bt_layer_hull (layer, index)));
}

int
bt_layer_next_seen (const BtLayer *layer, const BtPainter *painter, int index)
{
  BtBox reach = bt_painter_reach (painter, greatest_margin (layer, HUGE_VAL));

  while (index < layer->n_results
         && !(bt_box_overlaps (bt_layer_hull (layer, index), reach)
              && bt_painter_sees (painter, bt_layer_hull (layer, index),
                                  bt_layer_margin (layer, painter, index))))
    index++;
  return g_cancellable_is_cancelled (painter->cancellable) ? layer->n_results : index;
}

static void
stroke_result (const BtLayer *layer, const BtPainter *painter, gboolean underlay)
{
  BtSeries series = layer->series;

  if (underlay)
    bt_painter_stroke (painter, bt_colour_fade (series.colour, UNDERLAY_OPACITY), UNDERLAY_WIDTH,
                       series.dash);
  else
    bt_painter_stroke (painter, series.colour, OFFSET_WIDTH, series.dash);
}

void
bt_layer_stroke (const BtLayer *layer, const BtPainter *painter)
{
  stroke_result (layer, painter, follows_shapes (layer));
}

static void
draw_comb (const BtLayer *layer, const BtPainter *painter, int index, const BtResultPath *path)
{
  const BtPath *source = layer->outcome->parts[index]->sources[path->source].path;
  BtComb comb = bt_comb_of (painter, source, &layer->scene->document->overlays);

  bt_comb_draw_result (painter, &comb, path, layer->series.colour);
}

static void
draw_path (const BtLayer *layer, const BtPainter *painter, int index, const BtResultPath *path)
{
  if (layer->show & BT_SHOW_COMB)
    draw_comb (layer, painter, index, path);
  if (layer->show & BT_SHOW_WHISKERS)
    bt_whiskers_draw (painter, path, layer->magnification, layer->series.colour);
  if (bt_layer_shows_truth (layer, painter, bt_layer_result (layer, index)->error))
    {
      bt_painter_add_track (painter, &path->track);
      bt_painter_stroke (painter, painter->palette.muted, BT_LINE_THIN, BT_DASH_SOLID);
    }

  bt_painter_add_path (painter, path->path);
  stroke_result (layer, painter,
                 follows_shapes (layer)
                     && bt_painter_box_pixels (painter, path->path->hull)
                            >= SMALLEST_UNDERLAID_PATH);
}

static void
draw_stale_path (const BtLayer *layer, const BtPainter *painter, const BtResultPath *path)
{
  bt_painter_add_path (painter, path->path);
  bt_painter_stroke (painter, bt_colour_fade (layer->series.colour, STALE_OPACITY), OFFSET_WIDTH,
                     BT_DASH_DOTTED);
}

static void
draw_discarded (const BtLayer *layer, const BtPainter *painter, const BtResult *result)
{
  for (int i = 0; i < result->n_discarded; i++)
    {
      bt_painter_add_track (painter, &result->discarded[i]);
      bt_painter_stroke (painter, bt_colour_fade (layer->series.colour, DISCARDED_OPACITY),
                         BT_LINE_THIN, BT_DASH_SHORT);
    }
}

/* Whether the line of the shape covers all of a path. */
static gboolean
is_covered (const BtLayer *layer, const BtPainter *painter, const BtPath *path, double error)
{
  return follows_shapes (layer)
         && bt_painter_box_pixels (painter, path->hull) < SMALLEST_UNDERLAID_PATH
         && bt_painter_pixels (painter, error) < VISIBLE_ERROR / 2;
}

static void
draw_result (const BtLayer *layer, const BtPainter *painter, int index)
{
  const BtResult *result = bt_layer_result (layer, index);
  double margin =
      bt_layer_margin (layer, painter, index) + bt_painter_pixels (painter, result->error);
  gboolean stale = bt_layer_is_stale (layer, index);

  if (!stale && (layer->show & BT_SHOW_DISCARDED))
    draw_discarded (layer, painter, result);

  for (int i = 0; i < result->n_paths && !g_cancellable_is_cancelled (painter->cancellable); i++)
    {
      if (!bt_painter_sees (painter, result->paths[i].path->hull, margin))
        continue;
      if (stale)
        draw_stale_path (layer, painter, &result->paths[i]);
      else if (!is_covered (layer, painter, result->paths[i].path, result->error))
        draw_path (layer, painter, index, &result->paths[i]);
    }
}

void
bt_layer_draw_lines (const BtLayer *layer, const BtPainter *painter)
{
  for (int i = 0; (i = bt_layer_next_seen (layer, painter, i)) < layer->n_results; i++)
    draw_result (layer, painter, i);
}

void
bt_layer_draw_marks (const BtLayer *layer, const BtPainter *painter)
{
  for (int i = 0; (i = bt_layer_next_seen (layer, painter, i)) < layer->n_results; i++)
    if (!bt_layer_is_stale (layer, i))
      bt_result_marks_draw (painter, bt_layer_result (layer, i), layer->show, layer->series,
                            layer->scene->document->unit);
}
