/* Dragging an offset to set its distance. */
#include "app/tools/offset-grip.h"

#include "approx/method.h"
#include "doc/edit.h"
#include "doc/hit.h"
#include "engine/results.h"

#include <glib/gi18n.h>

static gboolean
hit_outcome (const BtOutcome *outcome, BtVec point, double *within, BtVec *nearest)
{
  gboolean found = FALSE;

  for (int i = 0; i < outcome->n_parts; i++)
    {
      const BtResult *result = outcome->parts[i]->result;
      BtPlace place;

      if (!bt_box_contains (bt_box_grow (result->hull, *within), point))
        continue;
      for (int j = 0; j < result->n_paths; j++)
        if (bt_hit_path (result->paths[j].path, point, within, &place))
          {
            *nearest = bt_span_point (&result->paths[j].path->spans[place.span], place.t);
            found = TRUE;
          }
    }
  return found;
}

BtOffsetGrip
bt_offset_grip_find (BtEditor *editor, const BtPointer *pointer)
{
  const BtDocument *document = bt_editor_get_document (editor);
  double within = BT_CURVE_REACH * pointer->pixel;
  BtOffsetGrip grip = { 0 };

  for (int i = 0; i < document->n_analyses; i++)
    {
      const BtAnalysis *analysis = document->analyses[i];
      const BtOutcome *outcome = bt_editor_get_outcome (editor, analysis->id);

      if (outcome && analysis->settings.method->job == BT_JOB_OFFSET
          && analysis->show & BT_SHOW_RESULT
          && hit_outcome (outcome, pointer->point, &within, &grip.point))
        grip.analysis = analysis->id;
    }
  return grip;
}

void
bt_offset_grip_take (BtOffsetGrip *grip, BtEditor *editor)
{
  const BtDocument *document = bt_editor_get_document (editor);
  const BtAnalysis *analysis = bt_document_analysis (document, grip->analysis);

  grip->slack =
      analysis->settings.passes > 1
          ? bt_offset_distance_at (document, analysis, grip->point) - analysis->settings.distance
          : 0;
  bt_editor_set_active_analysis (editor, grip->analysis);
}

void
bt_offset_grip_drag (BtOffsetGrip *grip, BtEditor *editor, const BtPointer *pointer)
{
  const BtDocument *base = bt_editor_get_base (editor);
  const BtAnalysis *analysis = bt_document_analysis (base, grip->analysis);
  g_autoptr (BtDocument) document = NULL;
  BtAnalysis model;

  if (!analysis)
    return;
  model = *analysis;
  model.settings.distance =
      bt_round_to_pixel (bt_offset_distance_at (base, analysis, pointer->point) - grip->slack,
                         pointer->pixel, base->unit);
  grip->point = pointer->point;
  if (model.settings.distance == 0)
    return;
  document = bt_edit_replace_analysis (base, &model);
  bt_editor_preview (editor, document);
}

void
bt_offset_grip_draw (const BtOffsetGrip *grip, gpointer tool, const BtPainter *painter)
{
  const BtAnalysis *analysis = bt_document_analysis (bt_edit_tool_document (tool), grip->analysis);
  g_autofree char *length = NULL;
  g_autofree char *text = NULL;

  if (!analysis)
    return;
  length = bt_edit_tool_format (tool, analysis->settings.distance);
  text = g_strdup_printf (_ ("Distance %s"), length);
  bt_painter_grip (painter, grip->point, BT_MARKER_CIRCLE, BT_GRIP_SELECTED);
  bt_draw_measure (painter, grip->point, text);
}

const char *
bt_offset_grip_hint (void)
{
  return _ ("Drag the offset to set its distance.");
}

const char *
bt_offset_grip_label (void)
{
  return _ ("Set Distance");
}
