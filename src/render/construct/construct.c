/* The table of constructions. */
#include "render/construct/construct.h"

/* They are drawn on the main thread, and more would be a tangle anyway. */
#define MOST_PATHS 16

typedef struct
{
  BtOverlay overlay;
  void (*draw) (const BtPainter *painter, const BtPath *path, BtPlace place);
} Construction;

static void
draw_osculating_circle (const BtPainter *painter, const BtPath *path, BtPlace place)
{
  const BtSpan *span = &path->spans[place.span];
  BtVec point = bt_span_point (span, place.t);
  double curvature = bt_span_curvature (span, place.t);

  if (curvature != 0)
    {
      BtVec centre =
          bt_vec_step (point, bt_vec_left (bt_span_tangent (span, place.t)), 1 / curvature);

      bt_painter_add_circle (painter, centre, 1 / curvature);
      bt_painter_add_line (painter, centre, point);
      bt_painter_stroke (painter, painter->palette.muted, BT_LINE_THIN, BT_DASH_SOLID);
    }
  bt_painter_marker (painter, point, BT_MARKER_CIRCLE, 2 * BT_LINE_CURVE, painter->palette.ink,
                     TRUE);
}

static const Construction constructions[] = {
  { BT_OVERLAY_OSCULATING_CIRCLE, draw_osculating_circle },
};

static void
draw_on_path (const BtPainter *painter, const BtPath *path, const BtOverlays *overlays)
{
  double along = overlays->parameter * path->n_spans;
  int span = MIN ((int) along, path->n_spans - 1);

  for (guint i = 0; i < G_N_ELEMENTS (constructions); i++)
    if (overlays->shown & constructions[i].overlay)
      constructions[i].draw (painter, path, (BtPlace){ span, along - span });
}

void
bt_constructions_draw (const BtScene *scene, const BtPainter *painter)
{
  const BtDocument *document = scene->document;
  int n_selected = scene->selection ? scene->selection->n_shapes : 0;
  int n_shapes = n_selected > 0 ? n_selected : MIN (document->n_shapes, 1);
  int n_paths = 0;

  for (int i = 0; i < n_shapes && n_paths < MOST_PATHS; i++)
    {
      const BtShape *shape = n_selected > 0
                                 ? bt_document_shape (document, scene->selection->shapes[i])
                                 : document->shapes[i];

      for (int j = 0; shape && !shape->hidden && j < shape->n_paths && n_paths < MOST_PATHS; j++)
        {
          draw_on_path (painter, shape->paths[j], &document->overlays);
          n_paths++;
        }
    }
}
