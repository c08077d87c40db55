/* Analyses: jobs attached to shapes. */
#include "doc/analysis.h"

BtAnalysis *
bt_analysis_new (const BtAnalysis *model)
{
  BtAnalysis *analysis = g_atomic_rc_box_new (BtAnalysis);

  *analysis = *model;
  analysis->shapes = g_memdup2 (model->shapes, model->n_shapes * sizeof (BtId));
  return analysis;
}

BtAnalysis *
bt_analysis_ref (BtAnalysis *analysis)
{
  return g_atomic_rc_box_acquire (analysis);
}

static void
clear_analysis (gpointer data)
{
  g_free ((gpointer) ((BtAnalysis *) data)->shapes);
}

void
bt_analysis_unref (BtAnalysis *analysis)
{
  g_atomic_rc_box_release_full (analysis, clear_analysis);
}

GPtrArray *
bt_analysis_array_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) bt_analysis_unref);
}

gboolean
bt_analysis_equal (const BtAnalysis *a, const BtAnalysis *b)
{
  if (a == b)
    return TRUE;
  if (a->id != b->id || a->show != b->show || a->n_shapes != b->n_shapes
      || !bt_settings_equal (&a->settings, &b->settings))
    return FALSE;
  for (int i = 0; i < a->n_shapes; i++)
    if (a->shapes[i] != b->shapes[i])
      return FALSE;
  return TRUE;
}
