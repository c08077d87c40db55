/* From the file chooser to the written file. */
#include "app/plots/saving.h"

#include "app/dialogs.h"
#include "io/file.h"

#include <glib/gi18n.h>

/* Counted, and only ever on the main thread. */
typedef struct
{
  BtSaving saving;
  GFile *file;
  GWeakRef parent;
} State;

static void
clear_state (gpointer data)
{
  State *state = data;

  state->saving.content.free (state->saving.content.data);
  g_object_unref (state->saving.editor);
  g_clear_object (&state->file);
  g_weak_ref_clear (&state->parent);
}

static void
release_state (gpointer state)
{
  g_rc_box_release_full (state, clear_state);
}

static void
write_file (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const State *state = data;
  GError *error = NULL;
  g_autoptr (GBytes) bytes =
      state->saving.content.make (state->saving.content.data, state->file, &error);

  if (bytes && bt_file_save (state->file, bytes, NULL, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_written (GObject *source, GAsyncResult *result, gpointer data)
{
  State *state = data;
  g_autoptr (GtkWindow) parent = g_weak_ref_get (&state->parent);
  g_autofree char *name = bt_file_display_name (state->file);
  g_autoptr (GError) error = NULL;

  if (g_task_propagate_boolean (G_TASK (result), &error))
    {
      bt_editor_show_message (state->saving.editor, _ ("Exported “%s”"), name);
      if (parent && state->saving.close_parent)
        gtk_window_close (parent);
    }
  else if (parent)
    bt_show_failure (parent, _ ("Could Not Export"), error->message);
  else
    bt_editor_show_message (state->saving.editor, "%s", error->message);
  release_state (state);
  g_application_release (g_application_get_default ());
}

static void
on_chosen (GtkWindow *parent, GFile *file, gpointer data)
{
  State *state = g_rc_box_acquire (data);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_written, state);

  state->file = g_object_ref (file);
  g_application_hold (g_application_get_default ());
  g_task_set_task_data (task, state, NULL);
  g_task_run_in_thread (task, write_file);
}

void
bt_saving_start (GtkWindow *parent, const BtSaving *saving)
{
  State *state = g_rc_box_new0 (State);

  state->saving = (BtSaving){ NULL, NULL, g_object_ref (saving->editor), saving->content,
                              saving->close_parent };
  g_weak_ref_init (&state->parent, parent);
  bt_choose_file_to_save (parent, &(BtFileRequest){ .title = saving->title,
                                                    .accept = _ ("_Export"),
                                                    .name = saving->name,
                                                    .chosen = on_chosen,
                                                    .data = state,
                                                    .free_data = release_state });
}
