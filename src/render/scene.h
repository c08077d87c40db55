/* A drawing with its results, drawn in the same way for the screen, PNG, PDF and SVG.
 *
 * A scene is a plain value that borrows what it points to; all but the document may be NULL or 0.
 * Drawing is safe on any thread. */
#pragma once

#include "engine/results.h"
#include "render/painter.h"

typedef struct
{
  BtDocument *document;
  BtResults *results;    /* may be of an earlier document */
  GPtrArray *comparison; /* of BtResult, drawn over the rest */
  GArray *selected;      /* of BtId, ascending: shapes that are drawn in the accent colour */
  GArray *open_ends;     /* of BtVec: where an import couldn't close an outline */
  gboolean grid;
  gboolean mark_stale; /* results that are out of date are drawn faint and dotted */
} BtScene;

/* A whole figure: the background, then the three layers below. */
void bt_scene_draw (const BtScene *scene, const BtPainter *painter);

/* The grid, the shapes and the results with their marks. An area that is drawn alone matches the
 * same area of the whole, so the canvas can keep this layer and mend it in patches. */
void bt_scene_draw_curves (const BtScene *scene, const BtPainter *painter);

/* The worst points and the constructions: few, but anywhere. */
void bt_scene_draw_notes (const BtScene *scene, const BtPainter *painter);

/* The legend with the whiskers' magnification, and the scale bar, in the bottom left corner. */
void bt_scene_draw_legend (const BtScene *scene, const BtPainter *painter);

/* Holds the visible shapes and results. Empty if there are none. */
BtBox bt_scene_bounds (const BtScene *scene);

/* The view of that size which shows it all, with room for combs, whiskers and the legend. */
BtView bt_scene_fit (const BtScene *scene, const BtPalette *palette, double width, double height);
