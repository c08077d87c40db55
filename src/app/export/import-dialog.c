/* The import dialog. */
#include "app/export/import-dialog.h"

#include <glib/gi18n.h>

#include "app/export/chore.h"
#include "app/export/preview.h"
#include "app/number-entry.h"

#define NOTE_MARGIN 12

/* Millimetres per unit, in the order of the template's list. The first goes by the file. */
static const double units[] = { 0, 1, 10, 1000, 25.4, 304.8 };

struct _BtImportDialog
{
  AdwWindow parent_instance;

  AdwWindowTitle *heading;
  BtPreview *preview;
  GtkListBox *notes;
  GtkWidget *accept_button, *options_group, *dpi_row, *gap_row, *tolerance_row;
  AdwComboRow *unit_row, *fit_row;
  GtkWidget *chain_row;
  GtkSwitch *chain;
  BtNumberEntry *dpi, *gap, *tolerance;

  BtReading *reading;
  BtReadingAccepted accepted;
  BtReadOptions options;
  GCancellable *rereading;
  gboolean wants_to_accept; /* as soon as the file is read */
};

G_DEFINE_FINAL_TYPE (BtImportDialog, bt_import_dialog, ADW_TYPE_WINDOW)

static void
show_rows (BtImportDialog *self)
{
  gboolean is_dxf = self->reading->format == bt_format_named ("dxf");
  gboolean is_points = self->reading->format == bt_format_named ("points");
  gboolean has_pixels = self->reading->report.dpi > 0;
  gboolean can_chain = self->options.chain || self->reading->report.counts[BT_NOTE_LOOSE] > 0;

  gtk_widget_set_visible (self->options_group, is_dxf || is_points || has_pixels || can_chain);
  gtk_widget_set_visible (GTK_WIDGET (self->unit_row), is_dxf || is_points);
  gtk_widget_set_visible (self->dpi_row, has_pixels);
  gtk_widget_set_visible (self->chain_row, can_chain);
  gtk_widget_set_visible (self->gap_row, is_dxf || self->options.chain);
  gtk_widget_set_visible (GTK_WIDGET (self->fit_row), is_points);
  gtk_widget_set_visible (self->tolerance_row,
                          is_points && self->options.fit != BT_POINT_FIT_LINES);
}

static void
clear_notes (BtImportDialog *self)
{
  GtkListBoxRow *row;

  while ((row = gtk_list_box_get_row_at_index (self->notes, 0)))
    gtk_list_box_remove (self->notes, GTK_WIDGET (row));
}

static GtkWidget *
new_note (const char *sentence)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", sentence, "wrap", TRUE, "xalign", 0.0,
                                   "margin-start", NOTE_MARGIN, "margin-end", NOTE_MARGIN,
                                   "margin-top", NOTE_MARGIN, "margin-bottom", NOTE_MARGIN, NULL);

  return g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", label, "activatable", FALSE, NULL);
}

static void
show_reading (BtImportDialog *self)
{
  const BtReading *reading = self->reading;
  g_auto (GStrv) sentences = bt_read_report_describe (&reading->report);
  g_autoptr (BtFileSketch) sketch =
      bt_file_sketch_new_for_document (reading->document, &reading->report);

  show_rows (self);
  clear_notes (self);
  for (int i = 0; sentences[i]; i++)
    gtk_list_box_append (self->notes, new_note (sentences[i]));
  bt_preview_show_sketch (self->preview, sketch, reading->document->unit);
}

static void
on_accept (BtImportDialog *self)
{
  GtkWindow *parent = gtk_window_get_transient_for (GTK_WINDOW (self));
  g_autoptr (BtImportDialog) kept = g_object_ref (self);

  /* Leaving an entry commits what was typed there, which may start another reading. */
  gtk_widget_grab_focus (self->accept_button);
  self->wants_to_accept = self->rereading != NULL;
  if (self->wants_to_accept)
    return;
  gtk_window_destroy (GTK_WINDOW (self));
  kept->accepted (parent, kept->reading);
}

/* Reading again */

typedef struct
{
  const BtFormat *format;
  GBytes *bytes;
  BtReadOptions options;
} Order;

static void
free_order (gpointer data)
{
  Order *order = data;

  g_bytes_unref (order->bytes);
  g_free (order);
}

/* Returns a reading with just the document and the report. */
static gpointer
read_again (gpointer data, GCancellable *cancellable, GError **error)
{
  Order *order = data;
  g_autoptr (BtReading) reading = g_new0 (BtReading, 1);

  order->options.cancellable = cancellable;
  reading->document = order->format->read (order->bytes, &order->options, &reading->report, error);
  return reading->document ? g_steal_pointer (&reading) : NULL;
}

static void
on_read_again (gpointer owner, gpointer output, const GError *error)
{
  BtImportDialog *self = owner;
  g_autoptr (BtReading) other = output;
  BtReading old = *self->reading;

  if (error)
    {
      clear_notes (self);
      gtk_widget_set_sensitive (self->accept_button, FALSE);
      bt_preview_show_message (self->preview, _ ("This Can’t Be Read"), error->message);
      return;
    }
  self->reading->document = other->document;
  self->reading->report = other->report;
  other->document = old.document;
  other->report = old.report;
  show_reading (self);
  if (self->wants_to_accept)
    on_accept (self);
}

static void
start_reading (BtImportDialog *self)
{
  static const BtChore chore = { read_again, free_order, (GDestroyNotify) bt_reading_free,
                                 on_read_again };
  Order order = { self->reading->format, g_bytes_ref (self->reading->bytes), self->options };

  self->wants_to_accept = FALSE;
  show_rows (self);
  gtk_widget_set_sensitive (self->accept_button, TRUE);
  bt_preview_show_busy (self->preview);
  bt_chore_start (&chore, g_memdup2 (&order, sizeof order), self, &self->rereading);
}

static void
on_chosen (BtImportDialog *self)
{
  self->options.unit = units[adw_combo_row_get_selected (self->unit_row)];
  self->options.fit = adw_combo_row_get_selected (self->fit_row);
  self->options.chain = gtk_switch_get_active (self->chain);
  start_reading (self);
}

static void
on_edited (BtNumberEntry *entry, double value, BtImportDialog *self)
{
  if (entry == self->dpi)
    self->options.dpi = value;
  else if (entry == self->gap)
    self->options.gap = value;
  else
    self->options.tolerance = value;
  start_reading (self);
}

/* The window */

static void
bt_import_dialog_dispose (GObject *object)
{
  BtImportDialog *self = BT_IMPORT_DIALOG (object);

  /* This comes first, as an entry that loses the focus may start a reading. */
  gtk_window_set_focus (GTK_WINDOW (self), NULL);
  bt_chore_cancel (&self->rereading);
  G_OBJECT_CLASS (bt_import_dialog_parent_class)->dispose (object);
}

static void
bt_import_dialog_finalize (GObject *object)
{
  g_clear_pointer (&BT_IMPORT_DIALOG (object)->reading, bt_reading_free);
  G_OBJECT_CLASS (bt_import_dialog_parent_class)->finalize (object);
}

static void
bt_import_dialog_class_init (BtImportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = bt_import_dialog_dispose;
  G_OBJECT_CLASS (klass)->finalize = bt_import_dialog_finalize;
  g_type_ensure (BT_TYPE_NUMBER_ENTRY);
  g_type_ensure (BT_TYPE_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/app/batten/Batten/export/import-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, BtImportDialog, heading);
  gtk_widget_class_bind_template_child (widget_class, BtImportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, BtImportDialog, notes);
  gtk_widget_class_bind_template_child (widget_class, BtImportDialog, accept_button);
  gtk_widget_class_bind_template_child (widget_class, BtImportDialog, options_group);
  gtk_widget_class_bind_template_child (widget_class, BtImportDialog, unit_row);
  gtk_widget_class_bind_template_child (widget_class, BtImportDialog, dpi_row);
  gtk_widget_class_bind_template_child (widget_class, BtImportDialog, chain_row);
  gtk_widget_class_bind_template_child (widget_class, BtImportDialog, chain);
  gtk_widget_class_bind_template_child (widget_class, BtImportDialog, gap_row);
  gtk_widget_class_bind_template_child (widget_class, BtImportDialog, fit_row);
  gtk_widget_class_bind_template_child (widget_class, BtImportDialog, tolerance_row);
  gtk_widget_class_bind_template_child (widget_class, BtImportDialog, dpi);
  gtk_widget_class_bind_template_child (widget_class, BtImportDialog, gap);
  gtk_widget_class_bind_template_child (widget_class, BtImportDialog, tolerance);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_bind_template_callback (widget_class, on_edited);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
bt_import_dialog_init (BtImportDialog *self)
{
  self->options = (BtReadOptions) BT_READ_OPTIONS_INIT;
  gtk_widget_init_template (GTK_WIDGET (self));
  bt_number_entry_set_value (self->gap, self->options.gap);
  bt_number_entry_set_value (self->tolerance, self->options.tolerance);
  g_signal_connect_object (self->unit_row, "notify::selected", G_CALLBACK (on_chosen), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->chain, "notify::active", G_CALLBACK (on_chosen), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->fit_row, "notify::selected", G_CALLBACK (on_chosen), self,
                           G_CONNECT_SWAPPED);
}

void
bt_import_dialog_present (GtkWindow *parent, BtReading *reading, BtReadingAccepted accepted)
{
  BtImportDialog *self = g_object_new (BT_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);

  self->reading = reading;
  self->accepted = accepted;
  adw_window_title_set_subtitle (self->heading, reading->origin.name);
  bt_number_entry_set_value (self->dpi, reading->report.dpi);
  show_reading (self);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (self->accept_button);
}
