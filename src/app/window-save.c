/* Saving, closing without loss, and the banner about a file that has changed on disk. */
#include "app/window-private.h"

#include "app/dialogs.h"
#include "app/recent.h"
#include "app/watch.h"

#include <glib/gi18n.h>

static void save_to (BtWindow *self, GFile *file, gboolean overwrite);
static void choose_and_save (BtWindow *self);

static void
ask (BtWindow *self, const char *heading, const char *body, const BtAnswer *answers,
     void (*answered) (BtWindow *self, const char *id))
{
  g_signal_connect_object (bt_ask (GTK_WINDOW (self), heading, body, answers), "response",
                           G_CALLBACK (answered), self, G_CONNECT_SWAPPED);
}

static void
on_failure_answered (BtWindow *self, const char *answer)
{
  if (g_str_equal (answer, "overwrite"))
    save_to (self, bt_storage_get_origin (self->storage)->file, TRUE);
  else if (g_str_equal (answer, "save-as"))
    choose_and_save (self);
  else
    self->close_after_save = FALSE;
}

static void
ask_after_failure (BtWindow *self, const GError *error)
{
  const BtAnswer cancel = { "cancel", _ ("_Cancel") };
  const BtAnswer overwrite = { "overwrite", _ ("_Overwrite"), TRUE };
  const BtAnswer save_as = { "save-as", _ ("Save _As…") };

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG))
    ask (self, _ ("Overwrite the Changed File?"), error->message,
         (const BtAnswer[]){ cancel, overwrite, save_as, { NULL } }, on_failure_answered);
  else
    ask (self, _ ("Could Not Save"), error->message,
         (const BtAnswer[]){ cancel, save_as, { NULL } }, on_failure_answered);
}

static void
on_saved (GObject *storage, GAsyncResult *result, gpointer data)
{
  g_autoptr (BtWindow) self = data;
  g_autoptr (GError) error = NULL;

  if (!self->readings)
    return;

  bt_status_bar_set_task (self->status_bar, NULL, FALSE);
  if (!bt_storage_save_finish (self->storage, result, &error))
    {
      ask_after_failure (self, error);
      return;
    }

  bt_recent_add (bt_storage_get_origin (self->storage)->file);
  if (self->close_after_save)
    {
      self->close_after_save = FALSE;
      gtk_window_close (GTK_WINDOW (self));
    }
}

static void
save_to (BtWindow *self, GFile *file, gboolean overwrite)
{
  bt_status_bar_set_task (self->status_bar, _ ("Saving…"), FALSE);
  bt_storage_save (self->storage, file, overwrite, on_saved, g_object_ref (self));
}

void
bt_window_save_as (BtWindow *self, GFile *file)
{
  save_to (self, file, TRUE);
}

char *
bt_window_dup_stem (BtWindow *self)
{
  const BtOrigin *origin = bt_storage_get_origin (self->storage);
  const char *dot = origin->file ? strrchr (origin->name, '.') : NULL;

  return dot && dot != origin->name ? g_strndup (origin->name, dot - origin->name)
                                    : g_strdup (origin->name);
}

static void
save_chosen (GtkWindow *window, GFile *file, gpointer closing)
{
  BT_WINDOW (window)->close_after_save = GPOINTER_TO_INT (closing);
  bt_window_save_as (BT_WINDOW (window), file);
}

static void
choose_and_save (BtWindow *self)
{
  const BtFormat *format = bt_format_native ();
  GFile *file = bt_storage_get_origin (self->storage)->file;
  g_autoptr (GFile) folder = file ? g_file_get_parent (file) : NULL;
  g_autofree char *stem = bt_window_dup_stem (self);
  g_autofree char *name = g_strconcat (stem, ".", format->endings[0], NULL);
  g_autoptr (GListStore) filters = g_list_store_new (GTK_TYPE_FILE_FILTER);
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
  BtFileRequest request = {
    .title = _ ("Save the Drawing"),
    .folder = folder,
    .filters = G_LIST_MODEL (filters),
    .name = name,
    .keeps_ending = TRUE,
    .chosen = save_chosen,
    .data = GINT_TO_POINTER (self->close_after_save),
  };

  gtk_file_filter_set_name (filter, _ (format->title));
  gtk_file_filter_add_suffix (filter, format->endings[0]);
  g_list_store_append (filters, filter);

  /* The wish to close goes with the request, and so ends if that is cancelled. */
  self->close_after_save = FALSE;
  bt_choose_file_to_save (GTK_WINDOW (self), &request);
}

static void
save (BtWindow *self)
{
  const BtOrigin *origin = bt_storage_get_origin (self->storage);

  if (origin->stamp)
    save_to (self, origin->file, FALSE);
  else
    choose_and_save (self);
}

static void
on_close_answered (BtWindow *self, const char *answer)
{
  self->asking_to_close = FALSE;
  self->close_after_save = g_str_equal (answer, "save");
  if (self->close_after_save)
    save (self);
  else if (g_str_equal (answer, "discard"))
    gtk_window_destroy (GTK_WINDOW (self));
}

static void
ask_before_closing (BtWindow *self)
{
  const BtOrigin *origin = bt_storage_get_origin (self->storage);
  g_autofree char *body = g_strdup_printf (
      _ ("“%s” has unsaved changes. They are lost if you don’t save them."), origin->name);
  const BtAnswer answers[] = {
    { "cancel", _ ("_Cancel") },
    { "discard", _ ("_Discard"), TRUE },
    { "save", origin->stamp ? _ ("_Save") : _ ("_Save As…") },
    { NULL },
  };

  self->asking_to_close = TRUE;
  ask (self, _ ("Save Changes?"), body, answers, on_close_answered);
}

gboolean
bt_window_may_close (BtWindow *self)
{
  bt_editor_finish_input (bt_window_get_editor (self));
  if (bt_storage_is_saving (self->storage))
    self->close_after_save = TRUE;
  else if (!bt_editor_get_modified (self->editor))
    return TRUE;
  else if (!self->asking_to_close)
    ask_before_closing (self);
  return FALSE;
}

static void
on_save (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  bt_editor_finish_input (bt_window_get_editor (self));
  save (self);
}

static void
on_save_as (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  bt_editor_finish_input (bt_window_get_editor (self));
  choose_and_save (self);
}

static void
on_hide_banner (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_revealer_set_reveal_child (BT_WINDOW (self)->banner, FALSE);
}

static void
update_banner (BtWindow *self)
{
  BtDiskState state = bt_storage_get_disk_state (self->storage);
  const char *name = bt_storage_get_origin (self->storage)->name;
  g_autofree char *text = NULL;

  if (state == self->banner_state)
    return;

  self->banner_state = state;
  gtk_revealer_set_reveal_child (self->banner, state != BT_DISK_SAME);
  if (state == BT_DISK_SAME)
    return;

  text = g_strdup_printf (state == BT_DISK_GONE
                              ? _ ("“%s” has been moved or deleted. Save the drawing to keep it.")
                              : _ ("Another program has changed “%s”."),
                          name);
  gtk_label_set_text (self->banner_label, text);
  gtk_widget_set_visible (self->reload_button, state == BT_DISK_CHANGED);
}

static void
on_storage_changed (BtWindow *self)
{
  bt_window_enable_action (self, "save", !bt_storage_is_saving (self->storage));
  bt_window_enable_action (self, "save-as", !bt_storage_is_saving (self->storage));
  update_banner (self);
}

void
bt_window_init_saving (BtWindow *self)
{
  static const GActionEntry actions[] = {
    { "save", on_save },
    { "save-as", on_save_as },
    { "hide-banner", on_hide_banner },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  bt_watch (self->storage, G_CALLBACK (on_storage_changed), self, "changed", NULL);
  bt_watch (self, G_CALLBACK (bt_storage_check_disk), self->storage, "notify::is-active", NULL);
}
