/* Documents, and the index that finds their shapes by id. */
#include "doc/document.h"

typedef struct
{
  BtDocument document;

  /* From an id to its position plus one. Edits that keep the shapes' order share it. */
  GHashTable *shape_index;
} Document;

static const BtDocument EMPTY = {
  .unit = BT_UNIT_MM,
  .overlays = BT_OVERLAYS_INIT,
  .next_id = 1,
};

static Document *
copy_document (const BtDocument *model)
{
  Document *self = g_atomic_rc_box_new0 (Document);
  BtShape **shapes = g_new (BtShape *, model->n_shapes);
  BtAnalysis **analyses = g_new (BtAnalysis *, model->n_analyses);
  BtId next_id = MAX (model->next_id, 1);

  for (int i = 0; i < model->n_shapes; i++)
    {
      shapes[i] = bt_shape_ref (model->shapes[i]);
      next_id = MAX (next_id, shapes[i]->id + 1);
    }
  for (int i = 0; i < model->n_analyses; i++)
    {
      analyses[i] = bt_analysis_ref (model->analyses[i]);
      next_id = MAX (next_id, analyses[i]->id + 1);
    }
  if (model->lesson)
    {
      bt_lesson_ref (model->lesson);
      next_id = MAX (next_id, bt_lesson_last_id (model->lesson) + 1);
    }
  self->document = *model;
  self->document.shapes = shapes;
  self->document.analyses = analyses;
  self->document.next_id = next_id;
  return self;
}

BtDocument *
bt_document_new (const BtDocument *model)
{
  Document *self = copy_document (model ? model : &EMPTY);

  self->shape_index = g_hash_table_new (NULL, NULL);
  for (int i = 0; i < self->document.n_shapes; i++)
    g_hash_table_insert (self->shape_index, GUINT_TO_POINTER (self->document.shapes[i]->id),
                         GINT_TO_POINTER (i + 1));
  return &self->document;
}

BtDocument *
bt_document_revise (const BtDocument *document, const BtDocument *model)
{
  Document *self = copy_document (model);

  self->shape_index = g_hash_table_ref (((const Document *) document)->shape_index);
  return &self->document;
}

BtDocument *
bt_document_ref (BtDocument *document)
{
  return g_atomic_rc_box_acquire (document);
}

static void
clear_document (gpointer data)
{
  Document *self = data;
  BtDocument *document = &self->document;

  for (int i = 0; i < document->n_shapes; i++)
    bt_shape_unref (document->shapes[i]);
  for (int i = 0; i < document->n_analyses; i++)
    bt_analysis_unref (document->analyses[i]);
  g_free ((gpointer) document->shapes);
  g_free ((gpointer) document->analyses);
  g_clear_pointer (&document->lesson, bt_lesson_unref);
  g_hash_table_unref (self->shape_index);
}

void
bt_document_unref (BtDocument *document)
{
  g_atomic_rc_box_release_full (document, clear_document);
}

int
bt_document_shape_index (const BtDocument *document, BtId id)
{
  const Document *self = (const Document *) document;

  return GPOINTER_TO_INT (g_hash_table_lookup (self->shape_index, GUINT_TO_POINTER (id))) - 1;
}

BtShape *
bt_document_shape (const BtDocument *document, BtId id)
{
  int index = bt_document_shape_index (document, id);

  return index < 0 ? NULL : document->shapes[index];
}

BtAnalysis *
bt_document_analysis (const BtDocument *document, BtId id)
{
  for (int i = 0; i < document->n_analyses; i++)
    if (document->analyses[i]->id == id)
      return document->analyses[i];
  return NULL;
}

gboolean
bt_document_equal (const BtDocument *a, const BtDocument *b)
{
  if (a == b)
    return TRUE;
  if (a->n_shapes != b->n_shapes || a->n_analyses != b->n_analyses || a->unit != b->unit
      || !bt_overlays_equal (&a->overlays, &b->overlays) || a->step != b->step
      || !bt_lesson_equal (a->lesson, b->lesson))
    return FALSE;
  for (int i = 0; i < a->n_analyses; i++)
    if (!bt_analysis_equal (a->analyses[i], b->analyses[i]))
      return FALSE;
  for (int i = 0; i < a->n_shapes; i++)
    if (!bt_shape_equal (a->shapes[i], b->shapes[i]))
      return FALSE;
  return TRUE;
}

gboolean
bt_document_shows_comb (const BtDocument *document)
{
  for (int i = 0; i < document->n_analyses; i++)
    if (document->analyses[i]->show & BT_SHOW_COMB)
      return TRUE;
  return (document->overlays.shown & BT_OVERLAY_COMB) != 0;
}
