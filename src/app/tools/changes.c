/* From edits to the editor. */
#include "app/tools/changes.h"

gboolean
bt_apply_change (BtEditor *editor, BtChange change, const char *label)
{
  gboolean differs = !bt_document_equal (change.document, bt_editor_get_document (editor));

  if (differs)
    {
      bt_editor_apply (editor, change.document, label);
      bt_editor_set_selection (editor, change.selection);
    }
  bt_change_clear (&change);
  return differs;
}

void
bt_preview_change (BtEditor *editor, BtChange change)
{
  bt_editor_preview (editor, change.document);
  bt_editor_set_selection (editor, change.selection);
  bt_change_clear (&change);
}

void
bt_select (BtEditor *editor, BtSelection *selection)
{
  bt_editor_set_selection (editor, selection);
  bt_selection_unref (selection);
}
