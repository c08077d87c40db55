/* Sets a document to the state that a step of its lesson describes. */
#include "doc/steps.h"

const BtStep *
bt_document_step (const BtDocument *document)
{
  return document->lesson ? bt_lesson_step (document->lesson, document->step) : NULL;
}

BtShape *
bt_step_subject (const BtDocument *document)
{
  const BtStep *step = bt_document_step (document);

  if (!step || step->shapes->len == 0)
    return NULL;
  return bt_document_shape (document, g_array_index (step->shapes, BtId, 0));
}

static void
add_ids (GHashTable *ids, const BtStep *step)
{
  for (guint i = 0; i < step->shapes->len; i++)
    g_hash_table_add (ids, GUINT_TO_POINTER (g_array_index (step->shapes, BtId, i)));
  for (guint i = 0; i < step->analyses->len; i++)
    g_hash_table_add (ids, GUINT_TO_POINTER (((BtAnalysis *) step->analyses->pdata[i])->id));
}

static GPtrArray *
shapes_for (const BtDocument *document, const BtStep *step, GHashTable *of_lesson)
{
  g_autoptr (GHashTable) shown = g_hash_table_new (NULL, NULL);
  GPtrArray *shapes = bt_shape_array_new ();

  add_ids (shown, step);
  for (int i = 0; i < document->n_shapes; i++)
    {
      BtShape *shape = document->shapes[i];
      BtShape model = *shape;

      if (g_hash_table_contains (of_lesson, GUINT_TO_POINTER (shape->id)))
        model.hidden = !g_hash_table_contains (shown, GUINT_TO_POINTER (shape->id));
      g_ptr_array_add (shapes, model.hidden == shape->hidden ? bt_shape_ref (shape)
                                                             : bt_shape_new (&model));
    }
  return shapes;
}

/* Adds the analysis, on those of its shapes that the document still has. */
static void
add_attached (GPtrArray *analyses, const BtAnalysis *analysis, const BtDocument *document)
{
  g_autofree BtId *ids = g_new (BtId, analysis->n_shapes);
  BtAnalysis model = *analysis;

  model.shapes = ids;
  model.n_shapes = 0;
  for (int i = 0; i < analysis->n_shapes; i++)
    if (bt_document_shape (document, analysis->shapes[i]))
      ids[model.n_shapes++] = analysis->shapes[i];
  if (model.n_shapes > 0)
    g_ptr_array_add (analyses, bt_analysis_new (&model));
}

BtDocument *
bt_edit_go_to_step (const BtDocument *document, int index)
{
  const BtStep *step = bt_lesson_step (document->lesson, index);
  g_autoptr (GHashTable) of_lesson = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) analyses = bt_analysis_array_new ();
  g_autoptr (GPtrArray) shapes = NULL;
  BtDocument model = *document;

  for (guint i = 0; i < document->lesson->steps->len; i++)
    add_ids (of_lesson, bt_lesson_step (document->lesson, i));
  shapes = shapes_for (document, step, of_lesson);
  for (guint i = 0; i < step->analyses->len; i++)
    add_attached (analyses, step->analyses->pdata[i], document);
  for (int i = 0; i < document->n_analyses; i++)
    if (!g_hash_table_contains (of_lesson, GUINT_TO_POINTER (document->analyses[i]->id)))
      g_ptr_array_add (analyses, bt_analysis_ref (document->analyses[i]));

  model.shapes = (BtShape **) shapes->pdata;
  model.n_analyses = analyses->len;
  model.analyses = (BtAnalysis **) analyses->pdata;
  model.overlays = step->overlays;
  model.step = index;
  return bt_document_revise (document, &model);
}
