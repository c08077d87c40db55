/* Edits that add, replace and remove whole shapes and analyses. */
#include "doc/edit.h"

#include <string.h>

/* Returns a new array with the items of the one given, and room for more after them. */
static gpointer
copy_pointers (gconstpointer items, int n_items, int room)
{
  gpointer *copy = g_new (gpointer, n_items + room);

  if (n_items > 0)
    memcpy (copy, items, n_items * sizeof *copy);
  return copy;
}

BtDocument *
bt_edit_add_shape (const BtDocument *document, const BtShape *model)
{
  BtShape *models[] = { (BtShape *) model };

  return bt_edit_add_shapes (document, models, 1);
}

BtDocument *
bt_edit_add_shapes (const BtDocument *document, BtShape *const *models, int n_models)
{
  g_autofree BtShape **shapes = copy_pointers (document->shapes, document->n_shapes, n_models);
  g_autoptr (GPtrArray) added = bt_shape_array_new ();
  BtDocument model = *document;

  for (int i = 0; i < n_models; i++)
    {
      BtShape shape = *models[i];

      shape.id = model.next_id++;
      shapes[model.n_shapes] = bt_shape_new (&shape);
      g_ptr_array_add (added, shapes[model.n_shapes++]);
    }
  model.shapes = shapes;
  return bt_document_new (&model);
}

BtDocument *
bt_edit_replace_shape (const BtDocument *document, const BtShape *model)
{
  g_autoptr (BtShape) shape = bt_shape_new (model);

  return bt_edit_replace_shapes (document, &shape, 1);
}

BtDocument *
bt_edit_replace_shapes (const BtDocument *document, BtShape *const *shapes, int n_shapes)
{
  g_autofree BtShape **all = copy_pointers (document->shapes, document->n_shapes, 0);
  BtDocument model = *document;

  for (int i = 0; i < n_shapes; i++)
    {
      int index = bt_document_shape_index (document, shapes[i]->id);

      if (index >= 0)
        all[index] = shapes[i];
    }
  model.shapes = all;
  return bt_document_revise (document, &model);
}

/* Returns a new array with a flag for each shape of the document: whether it is listed. */
static gboolean *
flag_shapes (const BtDocument *document, const BtId *ids, int n_ids)
{
  gboolean *listed = g_new0 (gboolean, document->n_shapes);

  for (int i = 0; i < n_ids; i++)
    {
      int index = bt_document_shape_index (document, ids[i]);

      if (index >= 0)
        listed[index] = TRUE;
    }
  return listed;
}

/* Returns the analysis without the flagged shapes, as a new reference, or NULL if none is left. */
static BtAnalysis *
detach (BtAnalysis *analysis, const BtDocument *document, const gboolean *removed)
{
  g_autofree BtId *ids = g_new (BtId, analysis->n_shapes);
  BtAnalysis model = *analysis;

  model.shapes = ids;
  model.n_shapes = 0;
  for (int i = 0; i < analysis->n_shapes; i++)
    {
      int index = bt_document_shape_index (document, analysis->shapes[i]);

      if (index >= 0 && !removed[index])
        ids[model.n_shapes++] = analysis->shapes[i];
    }
  if (model.n_shapes == analysis->n_shapes)
    return bt_analysis_ref (analysis);
  return model.n_shapes > 0 ? bt_analysis_new (&model) : NULL;
}

BtDocument *
bt_edit_remove_shapes (const BtDocument *document, const BtId *ids, int n_ids)
{
  g_autofree gboolean *removed = flag_shapes (document, ids, n_ids);
  g_autofree BtShape **shapes = g_new (BtShape *, document->n_shapes);
  g_autoptr (GPtrArray) analyses = bt_analysis_array_new ();
  BtDocument model = *document;

  model.n_shapes = 0;
  for (int i = 0; i < document->n_shapes; i++)
    if (!removed[i])
      shapes[model.n_shapes++] = document->shapes[i];
  for (int i = 0; i < document->n_analyses; i++)
    {
      BtAnalysis *left = detach (document->analyses[i], document, removed);

      if (left)
        g_ptr_array_add (analyses, left);
    }

  model.shapes = shapes;
  model.analyses = (BtAnalysis **) analyses->pdata;
  model.n_analyses = analyses->len;
  return bt_document_new (&model);
}

BtDocument *
bt_edit_add_analysis (const BtDocument *document, const BtAnalysis *model)
{
  g_autofree BtAnalysis **analyses = copy_pointers (document->analyses, document->n_analyses, 1);
  g_autoptr (BtAnalysis) added = NULL;
  BtAnalysis analysis = *model;
  BtDocument next = *document;

  analysis.id = next.next_id++;
  added = bt_analysis_new (&analysis);
  analyses[next.n_analyses++] = added;
  next.analyses = analyses;
  return bt_document_revise (document, &next);
}

/* A NULL replacement removes the analysis. */
static BtDocument *
swap_analysis (const BtDocument *document, BtId id, BtAnalysis *replacement)
{
  g_autofree BtAnalysis **analyses = g_new (BtAnalysis *, document->n_analyses);
  BtDocument model = *document;

  model.n_analyses = 0;
  for (int i = 0; i < document->n_analyses; i++)
    {
      BtAnalysis *analysis = document->analyses[i]->id == id ? replacement : document->analyses[i];

      if (analysis)
        analyses[model.n_analyses++] = analysis;
    }
  model.analyses = analyses;
  return bt_document_revise (document, &model);
}

BtDocument *
bt_edit_replace_analysis (const BtDocument *document, const BtAnalysis *model)
{
  g_autoptr (BtAnalysis) analysis = bt_analysis_new (model);

  return swap_analysis (document, model->id, analysis);
}

BtDocument *
bt_edit_remove_analysis (const BtDocument *document, BtId id)
{
  return swap_analysis (document, id, NULL);
}

BtDocument *
bt_edit_set_overlays (const BtDocument *document, BtOverlays overlays)
{
  BtDocument model = *document;

  model.overlays = overlays;
  return bt_document_revise (document, &model);
}

BtDocument *
bt_edit_set_unit (const BtDocument *document, BtUnit unit)
{
  BtDocument model = *document;

  model.unit = unit;
  return bt_document_revise (document, &model);
}

/* Returns a new analysis for the copies of its shapes, whose ids run from first_shape on. */
static BtAnalysis *
reattach (const BtAnalysis *analysis, const BtDocument *home, BtId id, BtId first_shape)
{
  g_autofree BtId *ids = g_new (BtId, analysis->n_shapes);
  BtAnalysis model = *analysis;

  model.id = id;
  model.shapes = ids;
  model.n_shapes = 0;
  for (int i = 0; i < analysis->n_shapes; i++)
    {
      int index = bt_document_shape_index (home, analysis->shapes[i]);

      if (index >= 0)
        ids[model.n_shapes++] = first_shape + index;
    }
  return bt_analysis_new (&model);
}

BtDocument *
bt_edit_append (const BtDocument *document, const BtDocument *other)
{
  g_autoptr (BtDocument) shaped = bt_edit_add_shapes (document, other->shapes, other->n_shapes);
  g_autoptr (GPtrArray) analyses = bt_analysis_array_new ();
  BtDocument model = *shaped;

  for (int i = 0; i < document->n_analyses; i++)
    g_ptr_array_add (analyses, bt_analysis_ref (document->analyses[i]));
  for (int i = 0; i < other->n_analyses; i++)
    g_ptr_array_add (analyses,
                     reattach (other->analyses[i], other, model.next_id++, document->next_id));
  model.analyses = (BtAnalysis **) analyses->pdata;
  model.n_analyses = analyses->len;
  return bt_document_revise (shaped, &model);
}

BtDocument *
bt_edit_tell_names_apart (const BtDocument *document, const BtDocument *other, const char *suffix)
{
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) renamed = bt_shape_array_new ();

  for (int i = 0; i < other->n_shapes; i++)
    g_hash_table_add (taken, (gpointer) other->shapes[i]->name);
  for (int i = 0; i < document->n_shapes; i++)
    if (g_hash_table_contains (taken, document->shapes[i]->name))
      {
        BtShape model = *document->shapes[i];
        g_autofree char *name = g_strconcat (model.name, suffix, NULL);

        model.name = name;
        g_ptr_array_add (renamed, bt_shape_new (&model));
      }
  return bt_edit_replace_shapes (document, (BtShape **) renamed->pdata, renamed->len);
}

char *
bt_document_fresh_name (const BtDocument *document, const char *stem)
{
  g_autofree char *prefix = g_strconcat (stem, " ", NULL);
  guint64 highest = 0;

  for (int i = 0; i < document->n_shapes; i++)
    {
      const char *name = document->shapes[i]->name;
      guint64 number;

      if (g_str_has_prefix (name, prefix)
          && g_ascii_string_to_unsigned (name + strlen (prefix), 10, 0, G_MAXUINT, &number, NULL))
        highest = MAX (highest, number);
    }
  return g_strdup_printf ("%s%" G_GUINT64_FORMAT, prefix, highest + 1);
}
