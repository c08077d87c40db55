/* Documents and results share what an edit leaves alone, so comparing pointers finds the change. */
#include "render/damage.h"

#include "render/layer.h"
#include "render/overhang.h"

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
                    bt_overhang_of_marks (scene)
                        + bt_overhang_of_comb (scene, comparison->painter, path));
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
