/* Opening and importing, from the file chooser, the recent files or a drop. */
#include "app/window-private.h"

#include "app/dialogs.h"
#include "app/export/import-dialog.h"
#include "app/recent.h"
#include "doc/edit.h"
#include "io/file.h"

#include <glib/gi18n.h>

#define EXAMPLE "/app/batten/Batten/examples/welcome.batten"

void
bt_window_start_reading (BtWindow *self, GFile *file, GAsyncReadyCallback callback, gpointer data)
{
  g_autofree char *name = bt_file_display_name (file);
  g_autofree char *task = g_strdup_printf (_ ("Reading “%s”…"), name);
  g_autoptr (BtProgress) progress = bt_progress_new ();

  self->n_readings++;
  bt_status_bar_set_task (self->status_bar, task, TRUE);
  bt_status_bar_follow (self->status_bar, progress);
  bt_reading_start (file, self, self->readings, progress, callback, data);
}

BtReading *
bt_window_finish_reading (BtWindow *self, GAsyncResult *result, GError **error)
{
  g_autoptr (GError) failure = NULL;
  BtReading *reading = bt_reading_finish (result, &failure);

  if (--self->n_readings == 0 && self->readings)
    bt_status_bar_set_task (self->status_bar, NULL, FALSE);
  if (failure && !g_error_matches (failure, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    g_propagate_error (error, g_steal_pointer (&failure));
  return reading;
}

void
bt_window_stop_reading (BtWindow *self)
{
  g_autoptr (GCancellable) old = self->readings;

  self->readings = g_cancellable_new ();
  g_cancellable_cancel (old);
}

/* A path that is still being drawn counts as work. */
static gboolean
is_replaceable (BtWindow *self)
{
  bt_editor_finish_input (self->editor);
  return !bt_storage_get_origin (self->storage)->file && !bt_editor_get_modified (self->editor)
         && !bt_editor_get_redo_label (self->editor) && !bt_editor_is_previewing (self->editor);
}

BtWindow *
bt_window_for_drawing (BtWindow *self)
{
  BtWindow *window =
      is_replaceable (self) ? self : bt_window_new (gtk_window_get_application (GTK_WINDOW (self)));

  gtk_window_present (GTK_WINDOW (window));
  return window;
}

/* Two windows on one document would overwrite each other's work. */
static BtWindow *
window_with_document (BtWindow *self, GFile *file)
{
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (self));

  for (GList *link = gtk_application_get_windows (application); link; link = link->next)
    {
      const BtOrigin *origin = BT_IS_WINDOW (link->data)
                                   ? bt_storage_get_origin (BT_WINDOW (link->data)->storage)
                                   : NULL;

      if (origin && origin->stamp && g_file_equal (origin->file, file))
        return link->data;
    }
  return NULL;
}

static gboolean
needs_review (const BtReading *reading)
{
  return reading->format->read == bt_read_points
         || bt_read_report_needs_attention (&reading->report);
}

static void
show_report (BtWindow *self, const BtReading *reading)
{
  const BtReadReport *report = &reading->report;

  if (reading->format != bt_format_native () && !needs_review (reading))
    {
      g_auto (GStrv) sentences = bt_read_report_describe (report);
      g_autofree char *text = g_strjoinv (" ", sentences);

      bt_editor_show_message (self->editor, "%s", text);
    }
  if (report->open_ends)
    bt_canvas_set_open_ends (self->canvas, &g_array_index (report->open_ends, BtVec, 0),
                             report->open_ends->len);
}

static void
show_reading (GtkWindow *parent, const BtReading *reading)
{
  BtWindow *window = window_with_document (BT_WINDOW (parent), reading->origin.file);

  bt_recent_add (reading->origin.file);
  if (window)
    {
      gtk_window_present (GTK_WINDOW (window));
      return;
    }

  window = bt_window_for_drawing (BT_WINDOW (parent));
  bt_storage_load (window->storage, reading->document, &reading->origin);
  show_report (window, reading);
}

static void
add_reading (GtkWindow *parent, const BtReading *reading)
{
  BtWindow *self = BT_WINDOW (parent);
  BtDocument *before = bt_editor_get_base (self->editor);
  g_autofree char *suffix = g_strdup_printf (" (%s)", reading->origin.name);
  g_autoptr (BtDocument) named = bt_edit_tell_names_apart (reading->document, before, suffix);
  g_autoptr (BtDocument) after = bt_edit_append (before, named);
  g_autoptr (BtSelection) added = bt_selection_new_added (before, after);

  bt_editor_cancel (self->editor);
  bt_editor_apply (self->editor, after, _ ("Import"));
  bt_editor_set_selection (self->editor, added);
  bt_canvas_fit (self->canvas);
  show_report (self, reading);
}

/* Returns FALSE after showing a failure. */
static gboolean
finish (BtWindow *self, GAsyncResult *result, const char *failure, BtReadingAccepted accept)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (BtReading) reading = bt_window_finish_reading (self, result, &error);

  if (error)
    bt_show_failure (GTK_WINDOW (self), failure, error->message);
  else if (reading && needs_review (reading))
    bt_import_dialog_present (GTK_WINDOW (self), g_steal_pointer (&reading), accept);
  else if (reading)
    accept (GTK_WINDOW (self), reading);
  return error == NULL;
}

static void
on_read_to_open (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (GFile) file = data;

  if (!finish (BT_WINDOW (source), result, _ ("Could Not Open the File"), show_reading))
    bt_recent_remove (file);
}

static void
on_read_to_import (GObject *source, GAsyncResult *result, gpointer data)
{
  finish (BT_WINDOW (source), result, _ ("Could Not Import the File"), add_reading);
}

static void
on_read_to_reload (GObject *source, GAsyncResult *result, gpointer data)
{
  BtWindow *self = BT_WINDOW (source);
  g_autoptr (GError) error = NULL;
  g_autoptr (BtReading) reading = bt_window_finish_reading (self, result, &error);

  if (reading)
    bt_storage_reload (self->storage, reading->document, &reading->origin);
  else if (error)
    bt_show_failure (GTK_WINDOW (self), _ ("Could Not Reload the File"), error->message);
}

void
bt_window_open (BtWindow *self, GFile *file)
{
  bt_window_start_reading (self, file, on_read_to_open, g_object_ref (file));
}

void
bt_window_import (BtWindow *self, GFile *file)
{
  bt_window_start_reading (self, file, on_read_to_import, NULL);
}

BtWindow *
bt_window_open_document (BtWindow *self, BtDocument *document, const char *name)
{
  BtWindow *window = bt_window_for_drawing (self);
  g_auto (BtOrigin) origin = { 0 };

  bt_origin_set (&origin, name, NULL, NULL);
  bt_storage_load (window->storage, document, &origin);
  return window;
}

void
bt_window_open_example (BtWindow *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = g_resources_lookup_data (EXAMPLE, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  g_autoptr (BtDocument) document = bt_read_bytes (bytes, EXAMPLE, NULL, NULL, NULL, &error);
  g_autoptr (BtSelection) selection = NULL;
  BtEditor *editor;

  g_assert_no_error (error);

  /* With nodes showing, the first drag already moves the results. */
  editor = bt_window_open_document (self, document, _ ("Example"))->editor;
  selection = bt_selection_new (&document->shapes[0]->id, 1, NULL, 0);
  bt_editor_set_selection (editor, selection);
  bt_editor_set_tool (editor, "node");
}

static void
add_endings (GtkFileFilter *filter, const BtFormat *format)
{
  for (const char *const *ending = format->endings; *ending; ending++)
    gtk_file_filter_add_suffix (filter, *ending);
}

static GtkFileFilter *
append_filter (GListStore *filters, const char *name)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, name);
  g_list_store_append (filters, filter);
  return filter;
}

static GListModel *
readable_filters_new (void)
{
  GListStore *filters = g_list_store_new (GTK_TYPE_FILE_FILTER);
  GtkFileFilter *all = append_filter (filters, _ ("All Drawings"));

  for (const BtFormat *const *format = bt_formats (); *format; format++)
    if ((*format)->read)
      {
        add_endings (all, *format);
        add_endings (append_filter (filters, _ ((*format)->title)), *format);
      }
  gtk_file_filter_add_pattern (append_filter (filters, _ ("All Files")), "*");
  return G_LIST_MODEL (filters);
}

static void
choose (BtWindow *self, const char *title, const char *accept, BtFileChosen chosen)
{
  GFile *file = bt_storage_get_origin (self->storage)->file;
  g_autoptr (GFile) folder = file ? g_file_get_parent (file) : NULL;
  g_autoptr (GListModel) filters = readable_filters_new ();
  BtFileRequest request = {
    .title = title, .accept = accept, .folder = folder, .filters = filters, .chosen = chosen
  };

  bt_choose_files_to_open (GTK_WINDOW (self), &request);
}

static void
open_chosen (GtkWindow *self, GFile *file, gpointer data)
{
  bt_window_open (BT_WINDOW (self), file);
}

static void
import_chosen (GtkWindow *self, GFile *file, gpointer data)
{
  bt_window_import (BT_WINDOW (self), file);
}

static void
on_open (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  choose (self, _ ("Open a Drawing"), NULL, open_chosen);
}

static void
on_import (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  choose (self, _ ("Import into the Drawing"), _ ("_Import"), import_chosen);
}

static void
on_open_recent (GSimpleAction *action, GVariant *uri, gpointer self)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));

  bt_window_open (self, file);
}

static void
on_open_example (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  bt_window_open_example (self);
}

static void
on_reload (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  GFile *file = bt_storage_get_origin (BT_WINDOW (self)->storage)->file;

  if (file)
    bt_window_start_reading (self, file, on_read_to_reload, NULL);
}

/* A Batten document is opened. Any other file joins the drawing, unless it comes alone to a window
 * that has none of the user's. */
static gboolean
on_drop (BtWindow *self, const GValue *value)
{
  GSList *files = g_value_get_boxed (value);
  gboolean opens_any = is_replaceable (self) && g_slist_length (files) == 1;

  for (GSList *link = files; link; link = link->next)
    {
      g_autofree char *name = bt_file_display_name (link->data);

      if (opens_any || bt_format_of_filename (name) == bt_format_native ())
        bt_window_open (self, link->data);
      else
        bt_window_import (self, link->data);
    }
  return files != NULL;
}

void
bt_window_init_opening (BtWindow *self)
{
  static const GActionEntry actions[] = {
    { "open", on_open },
    { "import", on_import },
    { "open-recent", on_open_recent, "s" },
    { "open-example", on_open_example },
    { "reload", on_reload },
  };
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self->toasts), GTK_EVENT_CONTROLLER (target));
}
