/* How much of the drawing a scene takes up, and the view that shows it all. */
#include "render/scene.h"

#include "doc/steps.h"
#include "render/construct/construct.h"

/* Sizes in pixels. */
#define FIT_MARGIN 44.0
#define COMB_FIT_MARGIN 28.0 /* more, at a comb scale of 1 */

/* A drawing shrinks to this share at most to keep clear of the legend. */
#define LEAST_SHARE_BESIDE_LEGEND 0.75

/* Only the few spans that stick out need their tight box. */
static BtBox
extend_by_result (BtBox bounds, const BtResult *result)
{
  for (int i = 0; i < result->n_paths; i++)
    {
      const BtPath *path = result->paths[i].path;

      for (int j = 0; j < path->n_spans && !bt_box_encloses (bounds, path->hull); j++)
        if (!bt_box_encloses (bounds, bt_span_hull (&path->spans[j])))
          bounds = bt_box_union (bounds, bt_span_bounds (&path->spans[j]));
    }
  return bounds;
}

/* A quick box within the bounds, which spares all but the outermost shapes their tight boxes. */
static BtBox
box_of_starts (const BtDocument *document)
{
  BtBox box = bt_box_empty ();

  for (int i = 0; i < document->n_shapes; i++)
    if (!document->shapes[i]->hidden && document->shapes[i]->n_paths > 0)
      box = bt_box_add (box, bt_path_start (document->shapes[i]->paths[0]));
  return box;
}

BtBox
bt_scene_bounds (const BtScene *scene)
{
  const BtDocument *document = scene->document;
  BtBox bounds = box_of_starts (document);

  for (int i = 0; i < document->n_shapes; i++)
    if (!document->shapes[i]->hidden)
      bounds = bt_shape_extend_bounds (document->shapes[i], bounds);

  for (int i = 0; i < document->n_analyses; i++)
    {
      const BtAnalysis *analysis = document->analyses[i];
      const BtOutcome *outcome = bt_results_outcome (scene->results, analysis->id);

      for (int j = 0; outcome && (analysis->show & BT_SHOW_RESULT) && j < outcome->n_parts; j++)
        if (!bt_box_encloses (bounds, outcome->hulls[j]))
          bounds = extend_by_result (bounds, outcome->parts[j]->result);
    }
  for (guint i = 0; scene->comparison && i < scene->comparison->len; i++)
    bounds = extend_by_result (bounds, scene->comparison->pdata[i]);
  if (document->lesson)
    bounds = bt_box_union (bounds, bt_document_step (document)->view);
  return bt_box_union (bounds, bt_constructions_bounds (scene));
}

/* Fits the box into some positions of a view. */
static BtView
fit_within (BtBox box, BtBox room, const BtView *whole, double margin)
{
  BtView view = bt_view_fit (box, bt_box_size (room).x, bt_box_size (room).y, margin);

  view.width = whole->width;
  view.height = whole->height;
  return bt_view_pan (&view,
                      bt_vec_sub (bt_box_centre (room), bt_vec (view.width / 2, view.height / 2)));
}

BtView
bt_scene_fit (const BtScene *scene, const BtPalette *palette, double width, double height)
{
  const BtDocument *document = scene->document;
  double comb =
      bt_document_shows_comb (document) ? COMB_FIT_MARGIN * document->overlays.comb_scale : 0;
  double margin = (FIT_MARGIN + comb) * palette->scale;
  BtBox bounds = bt_scene_bounds (scene);
  BtBox room = bt_constructions_free_area (scene, width, height);
  BtView view = fit_within (bounds, room, &(BtView){ .width = width, .height = height }, margin);
  BtBox legend = bt_scene_legend_area (scene, &view, palette);
  BtView beside, above, best;

  if (bt_box_is_empty (bounds) || !bt_box_overlaps (legend, bt_view_area (&view, bounds)))
    return view;

  beside = fit_within (bounds, (BtBox){ { legend.max.x - margin, 0 }, room.max }, &view, margin);
  above = fit_within (bounds, (BtBox){ room.min, { room.max.x, legend.min.y + margin } }, &view,
                      margin);
  best = beside.scale > above.scale ? beside : above;
  return best.scale >= LEAST_SHARE_BESIDE_LEGEND * view.scale ? best : view;
}
