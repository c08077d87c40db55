/* A drawing with its results, drawn in the same way for the screen, PNG, PDF and SVG.
 *
 * A scene is a plain value that borrows what it points to; all but the document may be NULL or 0.
 * Drawing is safe on any thread. */
#pragma once

#include "doc/selection.h"
#include "engine/results.h"
#include "render/painter.h"

typedef struct
{
  BtDocument *document;
  BtResults *results;     /* may be of an earlier document */
  GPtrArray *comparison;  /* of BtResult, drawn over the rest */
  BtSelection *selection; /* its shapes are drawn in the accent colour */
  GHashTable *open_ends;  /* from bt_open_ends_new() */
  gboolean grid;
  gboolean mark_stale;      /* results that are out of date are drawn faint and dotted */
  gboolean plain_selection; /* the selection only says which shapes have constructions */
} BtScene;

/* The same scene with references of its own, until it is cleared. */
BtScene bt_scene_hold (const BtScene *scene);
void bt_scene_clear (BtScene *held);

/* A new set of the points where an import couldn't close an outline. Each is marked for as long as
 * a path ends there. */
GHashTable *bt_open_ends_new (const BtVec *points, int n_points);

/* A whole figure: the background, then the three layers below. */
void bt_scene_draw (const BtScene *scene, const BtPainter *painter);

/* The grid, the shapes and the results with their marks. An area that is drawn alone matches the
 * same area of the whole, so the canvas can keep this layer and mend it in patches. */
void bt_scene_draw_curves (const BtScene *scene, const BtPainter *painter);

/* The worst points and the constructions: few, but anywhere. */
void bt_scene_draw_notes (const BtScene *scene, const BtPainter *painter);

/* The legend with the whiskers' magnification, and the scale bar, in the bottom left corner. */
void bt_scene_draw_legend (const BtScene *scene, const BtPainter *painter);

/* The positions that the legend covers. */
BtBox bt_scene_legend_area (const BtScene *scene, const BtView *view, const BtPalette *palette);

/* Holds the visible shapes, results and constructions, and the view of a lesson's step. Empty if
 * there are none. */
BtBox bt_scene_bounds (const BtScene *scene);

/* The view of that size which shows it all, with room for combs, whiskers and the legend. */
BtView bt_scene_fit (const BtScene *scene, const BtPalette *palette, double width, double height);
