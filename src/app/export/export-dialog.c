/* The export dialog. The text that it previews is the text that it saves. */
#include "app/export/export-dialog.h"

#include <glib/gi18n.h>

#include "app/dialogs.h"
#include "app/export/chore.h"
#include "app/export/export-options.h"
#include "app/export/offer.h"
#include "app/export/preview.h"
#include "app/preferences.h"
#include "io/file.h"
#include "render/error-text.h"

#define FORMAT_PREFERENCE "export-format"
#define LENGTH_DIGITS 4

/* The text of a file, and what it reads back as. */
typedef struct
{
  BtExport *export;
  BtFileSketch *sketch; /* or NULL, with the reason in */
  GError *unreadable;   /* as for more pieces than Batten opens */
} Proof;

struct _BtExportDialog
{
  AdwWindow parent_instance;

  AdwComboRow *subject_row, *format_row;
  BtExportOptions *options;
  BtPreview *preview;
  GtkLabel *summary, *details, *caution;
  GtkWidget *export_button, *caution_bar;

  BtEditor *editor;
  char *stem;
  GPtrArray *offers, *formats;
  Proof *proof;
  GCancellable *proving, *saving;
  gboolean wants_file; /* as soon as there is a proof */
};

G_DEFINE_FINAL_TYPE (BtExportDialog, bt_export_dialog, ADW_TYPE_WINDOW)

static BtOffer *
chosen_offer (BtExportDialog *self)
{
  return self->offers->pdata[adw_combo_row_get_selected (self->subject_row)];
}

static const BtFormat *
chosen_format (BtExportDialog *self)
{
  return self->formats->pdata[adw_combo_row_get_selected (self->format_row)];
}

/* Saving */

typedef struct
{
  GFile *file;
  BtExport export;
} Delivery;

static void
free_delivery (gpointer data)
{
  Delivery *delivery = data;

  g_object_unref (delivery->file);
  g_bytes_unref (delivery->export.bytes);
  g_free (delivery);
}

/* Returns the file's name. */
static gpointer
save (gpointer data, GCancellable *cancellable, GError **error)
{
  const Delivery *delivery = data;
  g_autofree char *name = bt_file_display_name (delivery->file);
  g_autoptr (GBytes) content = bt_export_content (&delivery->export, name);

  return bt_file_save (delivery->file, content, cancellable, error) ? g_steal_pointer (&name)
                                                                    : NULL;
}

static void
on_saved (gpointer owner, gpointer output, const GError *error)
{
  BtExportDialog *self = owner;
  g_autofree char *name = output;

  gtk_widget_set_sensitive (GTK_WIDGET (self), TRUE);
  if (error)
    {
      bt_show_failure (GTK_WINDOW (self), _ ("Could Not Export"), error->message);
      return;
    }
  bt_editor_show_message (self->editor, _ ("Exported “%s”"), name);
  gtk_window_close (GTK_WINDOW (self));
}

static void
on_file_chosen (GtkWindow *window, GFile *file, gpointer data)
{
  static const BtChore chore = { save, free_delivery, g_free, on_saved };
  BtExportDialog *self = BT_EXPORT_DIALOG (window);
  g_autofree char *name = bt_file_display_name (file);
  const BtFormat *named = bt_format_of_filename (name), *format = chosen_format (self);
  Delivery *delivery;

  /* Some controllers want G-code named .txt, so an ending that Batten only reads is no mistake. */
  if (named && named != format && (named->writer || named == bt_format_native ()))
    {
      g_autofree char *reason =
          g_strdup_printf (_ ("“%s” has the ending of %s, but the format is %s."), name,
                           _ (named->title), _ (format->title));

      bt_show_failure (window, _ ("Could Not Export"), reason);
      return;
    }
  delivery = g_new (Delivery, 1);
  *delivery = (Delivery){ g_object_ref (file), *self->proof->export };
  g_bytes_ref (delivery->export.bytes);
  gtk_widget_set_sensitive (GTK_WIDGET (self), FALSE);
  bt_chore_start (&chore, delivery, self, &self->saving);
}

static void
choose_file (BtExportDialog *self)
{
  const BtFormat *format = chosen_format (self);
  g_autofree char *name = g_strdup_printf ("%s.%s", self->stem, format->endings[0]);
  g_autoptr (GListStore) filters = g_list_store_new (GTK_TYPE_FILE_FILTER);
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, _ (format->title));
  for (const char *const *ending = format->endings; *ending; ending++)
    gtk_file_filter_add_suffix (filter, *ending);
  g_list_store_append (filters, filter);
  bt_choose_file_to_save (GTK_WINDOW (self), &(BtFileRequest){ .title = _ ("Export"),
                                                               .accept = _ ("_Export"),
                                                               .filters = G_LIST_MODEL (filters),
                                                               .name = name,
                                                               .chosen = on_file_chosen });
}

static void
on_export (BtExportDialog *self)
{
  /* Leaving an entry commits what was typed there, which may start a new proof. */
  gtk_widget_grab_focus (self->export_button);
  if (self->proving)
    self->wants_file = TRUE;
  else
    choose_file (self);
}

/* Proofs */

typedef struct
{
  BtOffer *offer;
  const BtFormat *format;
  BtWriteOptions options;
} Order;

static void
free_order (gpointer data)
{
  Order *order = data;

  bt_offer_unref (order->offer);
  g_free (order);
}

static void
free_proof (gpointer data)
{
  Proof *proof = data;

  bt_export_free (proof->export);
  g_clear_pointer (&proof->sketch, bt_file_sketch_unref);
  g_clear_error (&proof->unreadable);
  g_free (proof);
}

static BtFileSketch *
read_document_back (const BtFormat *format, GBytes *bytes, GCancellable *cancellable,
                    GError **error)
{
  BtReadOptions options = BT_READ_OPTIONS_INIT;
  g_auto (BtReadReport) report = { 0 };
  g_autoptr (BtDocument) document = NULL;

  options.cancellable = cancellable;
  document = format->read (bytes, &options, &report, error);

  /* An open path is no fault here. */
  g_clear_pointer (&report.open_ends, g_array_unref);
  return document ? bt_file_sketch_new_for_document (document, &report) : NULL;
}

/* G-code that doesn't read back must not reach a machine, so that is an error of the export. */
static gpointer
prove (gpointer data, GCancellable *cancellable, GError **error)
{
  const Order *order = data;
  BtContext context = { .cancellable = cancellable, .parallel = TRUE };
  g_autoptr (BtExport) export = bt_export (order->offer->document, &order->offer->subject,
                                           order->format, &order->options, &context, error);
  BtToolpath *toolpath;
  Proof proof = { 0 };

  if (!export)
    return NULL;
  if (order->format->read)
    proof.sketch =
        read_document_back (order->format, export->bytes, cancellable, &proof.unreadable);
  else if ((toolpath = bt_toolpath_read (export->bytes, error)))
    proof.sketch = bt_file_sketch_new_for_toolpath (toolpath);
  else
    return NULL;
  proof.export = g_steal_pointer (&export);
  return g_memdup2 (&proof, sizeof proof);
}

/* An outline that was meant to be closed is offset to one side only, which is easily missed. */
static char *
describe_paths (const BtExport *export)
{
  if (export->n_open == 0 || export->n_open == export->n_paths)
    return g_strdup_printf (ngettext ("%d path", "%d paths", export->n_paths), export->n_paths);
  return g_strdup_printf (ngettext ("%d paths, %d open", "%d paths, %d open", export->n_open),
                          export->n_paths, export->n_open);
}

static char *
describe_export (const BtExport *export, BtUnit unit)
{
  g_autofree char *paths = describe_paths (export);
  g_autofree char *pieces =
      g_strdup_printf (ngettext ("%d piece", "%d pieces", export->pieces), export->pieces);
  g_autofree char *length = bt_error_format (export->error, unit);
  g_autofree char *error = g_strdup_printf (_ ("error %s"), length);
  g_autofree char *size = g_format_size (g_bytes_get_size (export->bytes));

  return g_strjoin (" · ", paths, pieces, error, size, NULL);
}

static char *
describe_toolpath (const BtToolpath *toolpath, BtUnit unit)
{
  double seconds = ceil (toolpath->seconds);
  g_autofree char *lines = g_strdup_printf (
      ngettext ("%d line of G-code", "%d lines of G-code", toolpath->n_lines), toolpath->n_lines);
  g_autofree char *cut = bt_length_format (toolpath->cut_length, unit, LENGTH_DIGITS);
  g_autofree char *rapid = bt_length_format (toolpath->rapid_length, unit, LENGTH_DIGITS);
  g_autofree char *cuts = g_strdup_printf (_ ("cuts %s in %.0f:%02.0f min"), cut,
                                           floor (seconds / 60), fmod (seconds, 60));
  g_autofree char *rapids = g_strdup_printf (_ ("rapids (dashed) %s"), rapid);

  return g_strjoin (" · ", lines, cuts, rapids, NULL);
}

static void
show_proof (BtExportDialog *self, const Proof *proof)
{
  BtUnit unit = chosen_offer (self)->document->unit;
  const BtToolpath *toolpath = proof->sketch ? bt_file_sketch_get_toolpath (proof->sketch) : NULL;
  g_autofree char *summary = describe_export (proof->export, unit);
  g_autofree char *details = toolpath ? describe_toolpath (toolpath, unit) : NULL;

  gtk_label_set_text (self->summary, summary);
  gtk_label_set_text (self->details, details ? details : _ ("As read back from the file"));
  if (proof->sketch)
    bt_preview_show_sketch (self->preview, proof->sketch, unit);
  else
    bt_preview_show_message (self->preview, _ ("No Preview"), proof->unreadable->message);
}

static void
show_refusal (BtExportDialog *self, const char *heading, const char *reason)
{
  gtk_label_set_text (self->summary, "");
  gtk_label_set_text (self->details, "");
  gtk_widget_set_sensitive (self->export_button, FALSE);
  bt_preview_show_message (self->preview, heading, reason);
}

static void
on_proved (gpointer owner, gpointer proof, const GError *error)
{
  BtExportDialog *self = owner;
  gboolean wants_file = self->wants_file;

  self->proof = proof;
  self->wants_file = FALSE;
  if (error)
    show_refusal (self, _ ("This Can’t Be Exported"), error->message);
  else if (self->proof->export->n_paths == 0)
    show_refusal (self, _ ("Nothing to Export"),
                  _ ("The shapes are hidden, or the offset leaves nothing."));
  else
    {
      show_proof (self, proof);
      if (wants_file)
        choose_file (self);
    }
}

static void
start_proof (BtExportDialog *self)
{
  static const BtChore chore = { prove, free_order, free_proof, on_proved };
  Order order = { bt_offer_ref (chosen_offer (self)), chosen_format (self),
                  bt_export_options_get (self->options) };

  g_clear_pointer (&self->proof, free_proof);
  self->wants_file = FALSE;
  gtk_widget_set_sensitive (self->export_button, TRUE);
  bt_preview_show_busy (self->preview);
  bt_chore_start (&chore, g_memdup2 (&order, sizeof order), self, &self->proving);
}

/* The window */

static void
on_choice_changed (BtExportDialog *self)
{
  const BtOffer *offer = chosen_offer (self);

  bt_export_options_show_for (self->options, chosen_format (self), bt_offer_needs_tolerance (offer),
                              offer->document->unit);
  gtk_label_set_text (self->caution, offer->caution ? offer->caution : "");
  gtk_widget_set_visible (self->caution_bar, offer->caution != NULL);
  start_proof (self);
}

static void
on_take_offset (BtExportDialog *self)
{
  adw_combo_row_set_selected (self->subject_row, chosen_offer (self)->better);
  gtk_widget_grab_focus (self->export_button);
}

static gboolean
bt_export_dialog_close_request (GtkWindow *window)
{
  BtExportDialog *self = BT_EXPORT_DIALOG (window);

  if (self->saving)
    return TRUE;
  g_settings_set_string (bt_preferences (), FORMAT_PREFERENCE, chosen_format (self)->name);
  bt_export_options_remember (self->options);
  return GTK_WINDOW_CLASS (bt_export_dialog_parent_class)->close_request (window);
}

static void
bt_export_dialog_dispose (GObject *object)
{
  BtExportDialog *self = BT_EXPORT_DIALOG (object);

  /* This comes first, as an entry that loses the focus may start a proof. */
  gtk_window_set_focus (GTK_WINDOW (self), NULL);
  bt_chore_cancel (&self->proving);
  bt_chore_cancel (&self->saving);
  G_OBJECT_CLASS (bt_export_dialog_parent_class)->dispose (object);
}

static void
bt_export_dialog_finalize (GObject *object)
{
  BtExportDialog *self = BT_EXPORT_DIALOG (object);

  g_clear_pointer (&self->proof, free_proof);
  g_clear_pointer (&self->offers, g_ptr_array_unref);
  g_clear_pointer (&self->formats, g_ptr_array_unref);
  g_clear_object (&self->editor);
  g_free (self->stem);
  G_OBJECT_CLASS (bt_export_dialog_parent_class)->finalize (object);
}

static void
bt_export_dialog_class_init (BtExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = bt_export_dialog_dispose;
  G_OBJECT_CLASS (klass)->finalize = bt_export_dialog_finalize;
  GTK_WINDOW_CLASS (klass)->close_request = bt_export_dialog_close_request;
  g_type_ensure (BT_TYPE_EXPORT_OPTIONS);
  g_type_ensure (BT_TYPE_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/app/batten/Batten/export/export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, subject_row);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, format_row);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, options);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, details);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, export_button);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, caution);
  gtk_widget_class_bind_template_child (widget_class, BtExportDialog, caution_bar);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
  gtk_widget_class_bind_template_callback (widget_class, on_take_offset);
  gtk_widget_class_bind_template_callback (widget_class, start_proof);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
bt_export_dialog_init (BtExportDialog *self)
{
  GtkStringList *titles;
  g_autofree char *last = g_settings_get_string (bt_preferences (), FORMAT_PREFERENCE);

  gtk_widget_init_template (GTK_WIDGET (self));
  titles = GTK_STRING_LIST (adw_combo_row_get_model (self->format_row));
  self->formats = g_ptr_array_new ();
  for (const BtFormat *const *format = bt_formats (); *format; format++)
    if ((*format)->writer)
      {
        g_ptr_array_add (self->formats, (gpointer) *format);
        gtk_string_list_append (titles, _ ((*format)->title));
        if (g_str_equal ((*format)->name, last))
          adw_combo_row_set_selected (self->format_row, self->formats->len - 1);
      }
}

static gboolean
selects_only_others (const BtSelection *selection, const BtAnalysis *analysis)
{
  for (int i = 0; i < analysis->n_shapes; i++)
    if (bt_selection_has_shape (selection, analysis->shapes[i]))
      return FALSE;
  return selection->n_shapes > 0;
}

/* The active one, unless the user has since turned to other shapes. */
static BtId
shown_analysis (BtEditor *editor)
{
  const BtAnalysis *active =
      bt_document_analysis (bt_editor_get_base (editor), bt_editor_get_active_analysis (editor));

  if (!active || selects_only_others (bt_editor_get_selection (editor), active))
    return 0;
  return active->show & BT_SHOW_RESULT ? active->id : 0;
}

void
bt_export_dialog_present (GtkWindow *parent, BtEditor *editor, BtId analysis, const char *stem)
{
  BtExportDialog *self = g_object_new (BT_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  GtkStringList *titles = GTK_STRING_LIST (adw_combo_row_get_model (self->subject_row));
  guint preferred;

  self->editor = g_object_ref (editor);
  self->stem = g_strdup (stem);
  self->offers = bt_list_offers (bt_editor_get_base (editor), bt_editor_get_selection (editor),
                                 analysis ? analysis : shown_analysis (editor), &preferred);
  for (guint i = 0; i < self->offers->len; i++)
    gtk_string_list_append (titles, ((BtOffer *) self->offers->pdata[i])->title);
  adw_combo_row_set_selected (self->subject_row, preferred);

  g_signal_connect_object (self->subject_row, "notify::selected", G_CALLBACK (on_choice_changed),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->format_row, "notify::selected", G_CALLBACK (on_choice_changed),
                           self, G_CONNECT_SWAPPED);
  on_choice_changed (self);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (self->export_button);
}
