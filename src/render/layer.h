/* The results of a scene, one layer for each analysis and comparison, with how each is drawn. */
#pragma once

#include "render/scene.h"

/* A plain value that borrows from its scene. */
typedef struct
{
  const BtScene *scene;
  const BtOutcome *outcome; /* of an analysis, or else */
  const BtResult *compared; /* this */
  int n_results; /* 0 for a layer with nothing to show, whose fields below may be unset */

  const BtSettings *settings;
  BtShow show;
  BtSeries series;
  double error;
  double magnification; /* of the whiskers */
} BtLayer;

int bt_scene_n_layers (const BtScene *scene);
BtLayer bt_scene_layer (const BtScene *scene, const BtPainter *painter, int index);

const BtResult *bt_layer_result (const BtLayer *layer, int index);

/* Whether that result is to be drawn as out of date. */
gboolean bt_layer_is_stale (const BtLayer *layer, int index);

/* Whether the true offset is far enough from the result to be drawn beside it. */
gboolean bt_layer_shows_truth (const BtLayer *layer, const BtPainter *painter, double error);

/* Holds all that is drawn for that result, but for what sticks out by bt_layer_margin() pixels. */
BtBox bt_layer_hull (const BtLayer *layer, int index);
double bt_layer_margin (const BtLayer *layer, const BtPainter *painter, int index);

/* The first result from that index on that reaches into the painter's area, or n_results. */
int bt_layer_next_seen (const BtLayer *layer, const BtPainter *painter, int index);

/* The line of a result, or of its sample in a legend. */
void bt_layer_stroke (const BtLayer *layer, const BtPainter *painter);

/* What lies under the shapes, and what lies over them. */
void bt_layer_draw_lines (const BtLayer *layer, const BtPainter *painter);
void bt_layer_draw_marks (const BtLayer *layer, const BtPainter *painter);
