/* Turns what is done in a plot into undoable edits of an analysis's settings. */
#include "app/plots/tuning.h"

#include "doc/edit.h"
#include "engine/compare.h"

#include <glib/gi18n.h>

/* Steps of about a quarter: ten round numbers to a decade. */
static const double round_steps[] = { 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8 };

/* A tolerance within this share of a step is on it. */
#define ON_STEP 1e-6

BtTopic
bt_tuning_topic (BtEditor *editor)
{
  return (BtTopic){
    .document = bt_editor_get_document (editor),
    .outcome = bt_editor_get_outcome (editor, bt_editor_get_active_analysis (editor)),
    .selection = bt_editor_get_selection (editor),
    .comparison = bt_editor_get_comparison (editor),
  };
}

const BtAnalysis *
bt_tuning_analysis (BtEditor *editor)
{
  return bt_document_analysis (bt_editor_get_document (editor),
                               bt_editor_get_active_analysis (editor));
}

static double
unit_of (BtEditor *editor)
{
  return bt_unit_millimetres (bt_editor_get_document (editor)->unit);
}

/* A new document with these settings, or NULL if they are the analysis's already. */
static BtDocument *
with_settings (BtEditor *editor, const BtSettings *settings)
{
  BtAnalysis model = *bt_tuning_analysis (editor);

  if (bt_settings_equal (settings, &model.settings))
    return NULL;
  model.settings = *settings;
  return bt_edit_replace_analysis (bt_editor_get_document (editor), &model);
}

/* The same for a tolerance in the document's unit, as it is read when typed with two digits. */
static BtDocument *
with_tolerance (BtEditor *editor, double tolerance)
{
  BtSettings settings = bt_tuning_analysis (editor)->settings;
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  g_ascii_formatd (text, sizeof text, "%.1e", tolerance);
  settings.tolerance = g_ascii_strtod (text, NULL) * unit_of (editor);
  settings.pieces = 0;
  return with_settings (editor, &settings);
}

void
bt_tuning_drag_tolerance (BtEditor *editor, double tolerance)
{
  g_autoptr (BtDocument) document =
      bt_tuning_analysis (editor) ? with_tolerance (editor, tolerance) : NULL;

  if (document)
    bt_editor_preview (editor, document);
}

void
bt_tuning_end_drag (BtEditor *editor, gboolean kept)
{
  if (kept)
    bt_editor_commit (editor, _ ("Change Tolerance"));
  else
    bt_editor_cancel (editor);
}

static double
next_round (double value, int direction)
{
  int count = G_N_ELEMENTS (round_steps);
  double power = pow (10, floor (log10 (value)) - direction);

  for (int i = 0;; i++)
    {
      int decades = i / count, index = direction > 0 ? i % count : count - 1 - i % count;
      double step = round_steps[index] * power * pow (10, direction * decades);

      if (direction * (step / value - 1) > ON_STEP)
        return step;
    }
}

void
bt_tuning_step_tolerance (BtEditor *editor, int direction)
{
  const BtAnalysis *analysis = bt_tuning_analysis (editor);
  BtTopic topic = bt_tuning_topic (editor);
  g_autoptr (BtDocument) document = NULL;
  double now;

  if (!analysis)
    return;
  now = analysis->settings.pieces && topic.outcome ? topic.outcome->error
                                                   : analysis->settings.tolerance;
  if (now > 0)
    document = with_tolerance (editor, next_round (now / unit_of (editor), direction));
  if (document)
    bt_editor_apply_merged (editor, document, _ ("Change Tolerance"));
}

void
bt_tuning_take (BtEditor *editor, const BtMethod *method, double tolerance)
{
  const BtAnalysis *analysis = bt_tuning_analysis (editor);
  g_autoptr (BtDocument) document = NULL;
  BtSettings settings;

  if (!analysis || analysis->settings.method->job != method->job)
    return;
  settings = bt_settings_with_method (&analysis->settings, method);
  if (tolerance > 0)
    {
      settings.tolerance = tolerance * unit_of (editor);
      settings.pieces = 0;
    }
  document = with_settings (editor, &settings);
  if (document)
    bt_editor_apply (editor, document,
                     tolerance > 0 ? _ ("Change Method and Tolerance") : _ ("Change Method"));
}

void
bt_tuning_set_budget (BtEditor *editor, int pieces)
{
  const BtAnalysis *analysis = bt_tuning_analysis (editor);
  g_autoptr (BtDocument) document = NULL;
  BtSettings settings;

  if (!analysis)
    return;
  settings = analysis->settings;
  settings.pieces = pieces;
  document = with_settings (editor, &settings);
  if (document)
    bt_editor_apply_merged (editor, document, pieces ? _ ("Set Budget") : _ ("Remove Budget"));
}
