/* From an analysis to the input of its method. */
#include "doc/sources.h"

GPtrArray *
bt_analysis_shapes (const BtDocument *document, const BtAnalysis *analysis)
{
  GPtrArray *shapes = g_ptr_array_sized_new (analysis->n_shapes);

  for (int i = 0; i < analysis->n_shapes; i++)
    {
      BtShape *shape = bt_document_shape (document, analysis->shapes[i]);

      if (shape && !shape->hidden)
        g_ptr_array_add (shapes, shape);
    }
  return shapes;
}

GArray *
bt_analysis_sources (const BtDocument *document, const BtAnalysis *analysis)
{
  g_autoptr (GPtrArray) shapes = bt_analysis_shapes (document, analysis);
  GArray *sources = g_array_sized_new (FALSE, FALSE, sizeof (BtSource), shapes->len);

  for (guint i = 0; i < shapes->len; i++)
    {
      const BtShape *shape = shapes->pdata[i];

      for (int j = 0; j < shape->n_paths; j++)
        {
          BtSource source = { shape->paths[j], i, shape->fill_rule };

          g_array_append_val (sources, source);
        }
    }
  return sources;
}
