/* The clipboard holds a document. It is written or read, off the main thread, only when another
 * process is at the other end. */
#include "app/tools/clipboard.h"

#include "app/tools/changes.h"
#include "doc/arrange.h"
#include "doc/edit.h"
#include "io/batten.h"
#include "io/export.h"

#include <glib/gi18n.h>

#define TEXT_TYPE "text/plain;charset=utf-8"

/* What SVG can't hold is converted to within this share of the largest coordinate. */
#define SVG_TOLERANCE 1e-6

static GType bt_document_get_type (void);

G_DEFINE_BOXED_TYPE (BtDocument, bt_document, bt_document_ref, bt_document_unref)

static GBytes *
write_svg (BtDocument *document, GError **error)
{
  g_autoptr (BtSelection) all = bt_selection_new_all (document);
  BtBox bounds = bt_selection_bounds (all, document);
  BtWriteOptions options = bt_write_options_default ();
  g_autoptr (BtExport) export = NULL;

  options.tolerance = fmin (options.tolerance, SVG_TOLERANCE * bt_box_reach (bounds));
  export = bt_export (document, &(BtSubject){ all->n_shapes, all->shapes }, bt_format_named ("svg"),
                      &options, NULL, error);
  return export ? g_bytes_ref (export->bytes) : NULL;
}

static void
write_in_thread (GTask *task, gpointer serializer, gpointer data, GCancellable *cancellable)
{
  BtDocument *document = g_value_get_boxed (gdk_content_serializer_get_value (serializer));
  gboolean native = g_str_equal (gdk_content_serializer_get_mime_type (serializer),
                                 bt_format_native ()->mime_type);
  GError *error = NULL;
  GBytes *bytes = native ? bt_batten_write (document) : write_svg (document, &error);

  if (bytes)
    g_task_return_pointer (task, bytes, (GDestroyNotify) g_bytes_unref);
  else
    g_task_return_error (task, error);
}

static void
on_sent (GObject *stream, GAsyncResult *result, gpointer serializer)
{
  GError *error = NULL;

  if (g_output_stream_splice_finish (G_OUTPUT_STREAM (stream), result, &error) < 0)
    gdk_content_serializer_return_error (serializer, error);
  else
    gdk_content_serializer_return_success (serializer);
}

static void
on_written (GObject *object, GAsyncResult *result, gpointer data)
{
  GdkContentSerializer *serializer = GDK_CONTENT_SERIALIZER (object);
  GError *error = NULL;
  g_autoptr (GBytes) bytes = g_task_propagate_pointer (G_TASK (result), &error);
  g_autoptr (GInputStream) source = bytes ? g_memory_input_stream_new_from_bytes (bytes) : NULL;

  if (source)
    g_output_stream_splice_async (gdk_content_serializer_get_output_stream (serializer), source,
                                  G_OUTPUT_STREAM_SPLICE_NONE, G_PRIORITY_DEFAULT,
                                  gdk_content_serializer_get_cancellable (serializer), on_sent,
                                  serializer);
  else
    gdk_content_serializer_return_error (serializer, error);
}

static void
serialize (GdkContentSerializer *serializer)
{
  g_autoptr (GTask) task = g_task_new (serializer, NULL, on_written, NULL);

  g_task_run_in_thread (task, write_in_thread);
}

static void
register_formats (void)
{
  const char *types[] = { bt_format_native ()->mime_type, bt_format_named ("svg")->mime_type,
                          TEXT_TYPE, "text/plain" };
  static gboolean done;

  for (gsize i = 0; !done && i < G_N_ELEMENTS (types); i++)
    gdk_content_register_serializer (bt_document_get_type (), types[i], serialize, NULL, NULL);
  done = TRUE;
}

void
bt_clipboard_copy (BtEditor *editor, BtCanvas *canvas)
{
  g_autoptr (BtDocument) shapes =
      bt_edit_copy (bt_editor_get_document (editor), bt_editor_get_selection (editor));

  register_formats ();
  gdk_clipboard_set (gtk_widget_get_clipboard (GTK_WIDGET (canvas)), bt_document_get_type (),
                     shapes);
}

/* A paste on its way. */
typedef struct
{
  GWeakRef canvas; /* gone with its window */
  BtEditor *editor;
  gboolean in_place;
  BtVec middle;
  GBytes *bytes;
  BtReadReport report;
} Paste;

static void
paste_free (Paste *paste)
{
  g_weak_ref_clear (&paste->canvas);
  g_object_unref (paste->editor);
  g_clear_pointer (&paste->bytes, g_bytes_unref);
  bt_read_report_clear (&paste->report);
  g_free (paste);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Paste, paste_free)

/* Takes over the paste. Either the shapes or the reason is NULL. */
static void
finish_paste (Paste *ended, const BtDocument *shapes, const char *reason)
{
  g_autoptr (Paste) paste = ended;
  g_autoptr (BtCanvas) canvas = g_weak_ref_get (&paste->canvas);
  BtEditor *editor = paste->editor;

  if (!canvas)
    return;
  if (!shapes)
    {
      bt_editor_show_message (editor, "%s", reason);
      return;
    }
  bt_editor_cancel (editor);
  bt_apply_change (editor,
                   bt_edit_paste (bt_editor_get_document (editor), shapes,
                                  paste->in_place ? NULL : &paste->middle),
                   _ ("Paste"));
  if (bt_read_report_needs_attention (&paste->report))
    {
      g_auto (GStrv) sentences = bt_read_report_describe (&paste->report);
      g_autofree char *text = g_strjoinv (" ", sentences);

      bt_editor_show_message (editor, "%s", text);
    }
}

static void
parse_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Paste *paste = data;
  GError *error = NULL;
  BtDocument *shapes =
      bt_read_bytes (paste->bytes, _ ("Clipboard"), NULL, &paste->report, NULL, &error);

  if (shapes)
    g_task_return_pointer (task, shapes, (GDestroyNotify) bt_document_unref);
  else
    g_task_return_error (task, error);
}

static void
on_parsed (GObject *source, GAsyncResult *result, gpointer paste)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) shapes = g_task_propagate_pointer (G_TASK (result), &error);

  finish_paste (paste, shapes, error ? error->message : NULL);
}

static void
on_received (GObject *stream, GAsyncResult *result, gpointer data)
{
  Paste *paste = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (GTask) task = NULL;

  if (g_output_stream_splice_finish (G_OUTPUT_STREAM (stream), result, &error) < 0)
    {
      finish_paste (paste, NULL, error->message);
      return;
    }
  paste->bytes = g_memory_output_stream_steal_as_bytes (G_MEMORY_OUTPUT_STREAM (stream));
  task = g_task_new (NULL, NULL, on_parsed, paste);
  g_task_set_task_data (task, paste, NULL);
  g_task_run_in_thread (task, parse_in_thread);
}

static void
on_opened (GObject *clipboard, GAsyncResult *result, gpointer paste)
{
  g_autoptr (GInputStream) stream =
      gdk_clipboard_read_finish (GDK_CLIPBOARD (clipboard), result, NULL, NULL);
  g_autoptr (GOutputStream) memory = g_memory_output_stream_new_resizable ();

  if (stream)
    g_output_stream_splice_async (
        memory, stream, G_OUTPUT_STREAM_SPLICE_CLOSE_SOURCE | G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET,
        G_PRIORITY_DEFAULT, NULL, on_received, paste);
  else
    finish_paste (paste, NULL, _ ("The clipboard holds no shapes and no SVG."));
}

/* Returns a new reference to what a window of this process has copied, or NULL. */
static BtDocument *
own_content (GdkClipboard *clipboard)
{
  GdkContentProvider *content = gdk_clipboard_get_content (clipboard);
  g_auto (GValue) value = G_VALUE_INIT;

  g_value_init (&value, bt_document_get_type ());
  return content && gdk_content_provider_get_value (content, &value, NULL)
             ? g_value_dup_boxed (&value)
             : NULL;
}

void
bt_clipboard_paste (BtEditor *editor, BtCanvas *canvas, const BtVec *middle)
{
  const char *types[] = { bt_format_native ()->mime_type, bt_format_named ("svg")->mime_type,
                          "image/x-inkscape-svg", TEXT_TYPE, NULL };
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (canvas));
  g_autoptr (BtDocument) shapes = own_content (clipboard);
  Paste *paste = g_new0 (Paste, 1);

  g_weak_ref_init (&paste->canvas, canvas);
  paste->editor = g_object_ref (editor);
  paste->in_place = !middle;
  if (middle)
    paste->middle = *middle;
  if (shapes)
    finish_paste (paste, shapes, NULL);
  else
    gdk_clipboard_read_async (clipboard, types, G_PRIORITY_DEFAULT, NULL, on_opened, paste);
}
