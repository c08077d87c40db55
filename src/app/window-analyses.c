/* The window's actions that add an analysis. */
#include "app/window-private.h"

#include "app/propose.h"
#include "approx/method.h"
#include "doc/edit.h"

#include <glib/gi18n.h>

/* Whether the first, which may be NULL, is an offset of any shape of the second. */
static gboolean
is_offset_of (const BtAnalysis *offset, const BtAnalysis *other)
{
  g_autoptr (BtSelection) shapes = bt_selection_new (other->shapes, other->n_shapes, NULL, 0);

  if (!offset || offset->settings.method->job != BT_JOB_OFFSET)
    return FALSE;
  for (int i = 0; i < offset->n_shapes; i++)
    if (bt_selection_has_shape (shapes, offset->shapes[i]))
      return TRUE;
  return FALSE;
}

/* Whoever adds arcs after an offset may well mean the offset's, and by a kerf the two
 * look alike. */
static void
offer_arcs_for_offset (BtWindow *self, BtId offset, BtId arcs)
{
  AdwToast *toast = bt_window_toast_new (_ ("These arcs follow the shape, not its offset."));

  adw_toast_set_button_label (toast, _ ("_Fit Arcs to the Offset"));
  adw_toast_set_action_name (toast, "win.arcs-for-offset");
  adw_toast_set_action_target (toast, "(uu)", offset, arcs);
  adw_toast_set_timeout (toast, 2 * adw_toast_get_timeout (toast));
  bt_window_show_toast (self, toast);
}

static void
on_arcs_for_offset (GSimpleAction *action, GVariant *ids, gpointer self)
{
  BtEditor *editor = bt_window_get_editor (self);
  g_autoptr (BtDocument) without = NULL;
  g_autoptr (BtDocument) after = NULL;
  const BtAnalysis *old;
  BtAnalysis model;
  BtId offset, arcs;

  g_variant_get (ids, "(uu)", &offset, &arcs);
  without = bt_edit_remove_analysis (bt_editor_get_document (editor), arcs);
  old = bt_document_analysis (without, offset);
  if (!old || old->settings.method->job != BT_JOB_OFFSET)
    return;

  model = *old;
  model.settings.method = bt_method_find (BT_JOB_OFFSET, "arcs", NULL);
  model.settings.degree = 0;
  after = bt_edit_replace_analysis (without, &model);
  bt_editor_apply (editor, after, _ ("Fit Arcs to the Offset"));
  bt_editor_set_active_analysis (editor, offset);
}

static void
add_analysis (BtWindow *self, BtJob job)
{
  BtEditor *editor = self->editor;
  BtDocument *before = bt_editor_get_document (editor);
  BtId id = before->next_id;
  BtId earlier = bt_editor_get_active_analysis (editor);
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) after = NULL;
  g_autoptr (BtAnalysis) analysis =
      bt_propose_analysis (before, bt_editor_get_selection (editor), job, &error);

  if (!analysis)
    {
      bt_editor_show_message (editor, "%s", error->message);
      return;
    }

  after = bt_edit_add_analysis (before, analysis);
  bt_editor_apply (editor, after, _ ("Add Analysis"));
  bt_editor_set_active_analysis (editor, id);
  if (job == BT_JOB_ARCS && is_offset_of (bt_document_analysis (after, earlier), analysis))
    offer_arcs_for_offset (self, earlier, id);
}

static void
on_add_analysis (GSimpleAction *action, GVariant *name, gpointer self)
{
  int job = bt_name_index (bt_job_names, g_variant_get_string (name, NULL));

  bt_editor_finish_input (bt_window_get_editor (self));
  if (job >= 0)
    add_analysis (self, job);
}

void
bt_window_init_analyses (BtWindow *self)
{
  static const GActionEntry actions[] = {
    { "add-analysis", on_add_analysis, "s" },
    { "arcs-for-offset", on_arcs_for_offset, "(uu)" },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
}
