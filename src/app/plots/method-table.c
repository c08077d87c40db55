/* The rows of the comparison, with their check boxes and buttons. */
#include "app/plots/method-table.h"

#include "app/plots/tuning.h"
#include "app/theme.h"
#include "app/watch.h"
#include "render/plot/draw.h"
#include "render/plot/table.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* A row of the grid has the name and its check box, the figures, then the button. */
#define BUTTON_COLUMN BT_N_COLUMNS

typedef struct
{
  BtMethodTable *table;
  const BtMethod *method;
  GtkCheckButton *check;
  GtkWidget *swatch, *button;
  GtkLabel *cells[BT_N_COLUMNS];
  GtkLabel *remark; /* in place of the figures */
} Row;

struct _BtMethodTable
{
  GtkGrid parent_instance;

  GtkLabel *headings[BT_N_COLUMNS];
  GPtrArray *rows;
  BtEditor *editor;
  BtOverlaySet *overlays;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (BtMethodTable, bt_method_table, GTK_TYPE_GRID)

static gboolean
is_in_use (const Row *row)
{
  const BtAnalysis *analysis = bt_tuning_analysis (row->table->editor);

  return analysis && analysis->settings.method == row->method;
}

/* The line with which the canvas and the plots draw the row's method, if they do. */
static void
draw_swatch (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  const Row *row = data;
  BtTopic topic = bt_tuning_topic (row->table->editor);
  BtPalette palette = bt_theme_palette (1);

  if (is_in_use (row))
    bt_plot_draw_swatch (bt_topic_colour (&topic), BT_SERIES_BOLD, cr, &palette, width, height);
  for (int i = 0; i < bt_topic_n_overlays (&topic); i++)
    if (((BtResult *) g_ptr_array_index (topic.comparison, i))->settings.method == row->method)
      bt_plot_draw_swatch (bt_topic_overlay_colour (&topic, i), BT_SERIES_DASHED | BT_SERIES_BOLD,
                           cr, &palette, width, height);
}

static void
update_controls (BtMethodTable *self)
{
  self->updating = TRUE;
  for (guint i = 0; i < self->rows->len; i++)
    {
      const Row *row = g_ptr_array_index (self->rows, i);
      gboolean in_use = is_in_use (row);

      gtk_check_button_set_active (row->check,
                                   in_use || bt_overlay_set_has (self->overlays, row->method));
      gtk_widget_set_sensitive (GTK_WIDGET (row->check), !in_use);
      gtk_widget_set_sensitive (row->button, !in_use);
      gtk_button_set_label (GTK_BUTTON (row->button), in_use ? _ ("In Use") : _ ("Use"));
      gtk_widget_queue_draw (row->swatch);
    }
  self->updating = FALSE;
}

static void
on_toggled (Row *row)
{
  if (!row->table->updating)
    bt_overlay_set_choose (row->table->overlays, row->method,
                           gtk_check_button_get_active (row->check));
}

static void
on_use (Row *row)
{
  bt_overlay_set_choose (row->table->overlays, row->method, FALSE);
  bt_tuning_take (row->table->editor, row->method, 0);
}

static GtkLabel *
add_label (BtMethodTable *self, int column, int line, int span, const char *style)
{
  GtkWidget *label = gtk_label_new (NULL);

  gtk_label_set_xalign (GTK_LABEL (label), column == BT_COLUMN_METHOD || span > 1 ? 0 : 1);
  gtk_widget_set_hexpand (label, TRUE);
  gtk_widget_add_css_class (label, style);
  gtk_grid_attach (GTK_GRID (self), label, column, line, span, 1);
  return GTK_LABEL (label);
}

static void
add_row (BtMethodTable *self, const BtMethod *method)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource ("/app/batten/Batten/plots/compare-row.ui");
  g_autofree char *overlay = g_strdup_printf (_ ("Overlay %s"), gettext (method->title));
  g_autofree char *name = g_strconcat ("overlay-", method->name, NULL);
  int line = self->rows->len + 1;
  Row *row = g_new0 (Row, 1);

  row->table = self;
  row->method = method;
  row->check = GTK_CHECK_BUTTON (gtk_builder_get_object (builder, "check"));
  row->swatch = GTK_WIDGET (gtk_builder_get_object (builder, "swatch"));
  row->button = GTK_WIDGET (gtk_builder_get_object (builder, "button"));
  row->cells[BT_COLUMN_METHOD] = GTK_LABEL (gtk_builder_get_object (builder, "title"));
  gtk_grid_attach (GTK_GRID (self), GTK_WIDGET (gtk_builder_get_object (builder, "name")), 0, line,
                   1, 1);
  for (int column = 1; column < BT_N_COLUMNS; column++)
    row->cells[column] = add_label (self, column, line, 1, "numeric");
  row->remark = add_label (self, 1, line, BT_N_COLUMNS - 1, "dim-label");
  gtk_label_set_ellipsize (row->remark, PANGO_ELLIPSIZE_END);
  gtk_label_set_max_width_chars (row->remark, 1);
  gtk_grid_attach (GTK_GRID (self), row->button, BUTTON_COLUMN, line, 1, 1);

  gtk_widget_set_name (GTK_WIDGET (row->check), name);
  gtk_widget_set_tooltip_text (GTK_WIDGET (row->cells[BT_COLUMN_METHOD]),
                               gettext (method->summary));
  gtk_accessible_update_property (GTK_ACCESSIBLE (row->check), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  overlay, -1);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (row->swatch), draw_swatch, row, NULL);
  g_signal_connect_swapped (row->check, "toggled", G_CALLBACK (on_toggled), row);
  g_signal_connect_swapped (row->button, "clicked", G_CALLBACK (on_use), row);
  g_ptr_array_add (self->rows, row);
}

/* The figure of a column in which less is better, or NAN. */
static double
score (const BtTrial *trial, BtColumn column)
{
  if (trial->refusal)
    return NAN;
  if (column == BT_COLUMN_PIECES)
    return trial->pieces;
  if (column == BT_COLUMN_ERROR && trial->settings.pieces)
    return trial->error;
  return column == BT_COLUMN_CONTROL_POINTS ? trial->control_points : (double) NAN;
}

static gboolean
is_best (const GArray *trials, const BtTrial *trial, BtColumn column)
{
  gboolean beats_one = FALSE;

  for (guint i = 0; i < trials->len; i++)
    {
      double other = score (&g_array_index (trials, BtTrial, i), column);

      if (other < score (trial, column))
        return FALSE;
      beats_one |= other > score (trial, column);
    }
  return beats_one;
}

static void
set_style (gpointer widget, const char *style, gboolean on)
{
  if (on)
    gtk_widget_add_css_class (widget, style);
  else
    gtk_widget_remove_css_class (widget, style);
}

/* The trial is NULL until it has been measured. */
static void
fill_row (const Row *row, const GArray *trials, const BtTrial *trial, BtUnit unit)
{
  const char *remark = trial ? trial->refusal : _ ("Measuring…");

  for (int column = 1; column < BT_N_COLUMNS; column++)
    {
      g_autofree char *text = remark ? NULL : bt_table_cell (trial, column, unit);

      gtk_label_set_text (row->cells[column], text ? text : "");
      set_style (row->cells[column], "best", !remark && is_best (trials, trial, column));
    }
  gtk_label_set_text (row->remark, remark ? remark : "");
  gtk_widget_set_tooltip_text (GTK_WIDGET (row->remark), trial ? remark : NULL);
  gtk_widget_set_visible (GTK_WIDGET (row->remark), remark != NULL);
}

gboolean
bt_method_table_has_job (BtMethodTable *self, BtJob job)
{
  return self->rows->len > 0 && ((Row *) self->rows->pdata[0])->method->job == job;
}

static void
remove_rows (BtMethodTable *self)
{
  for (guint i = 0; i < self->rows->len; i++)
    gtk_grid_remove_row (GTK_GRID (self), 1);
  g_ptr_array_set_size (self->rows, 0);
}

void
bt_method_table_show (BtMethodTable *self, const GArray *trials)
{
  const BtSettings *settings = &bt_tuning_analysis (self->editor)->settings;
  g_autoptr (GArray) all = bt_settings_for_each_method (settings);
  BtUnit unit = bt_editor_get_document (self->editor)->unit;

  for (int column = 0; column < BT_N_COLUMNS; column++)
    {
      g_autofree char *heading = bt_table_heading (column, unit);

      gtk_label_set_text (self->headings[column], heading);
    }
  if (!bt_method_table_has_job (self, settings->method->job))
    remove_rows (self);
  for (guint i = 0; i < all->len; i++)
    {
      g_autofree char *title = bt_method_label (&g_array_index (all, BtSettings, i));
      const Row *row;

      if (i == self->rows->len)
        add_row (self, g_array_index (all, BtSettings, i).method);
      row = g_ptr_array_index (self->rows, i);
      gtk_label_set_text (row->cells[BT_COLUMN_METHOD], title);
      fill_row (row, trials, i < trials->len ? &g_array_index (trials, BtTrial, i) : NULL, unit);
    }
  update_controls (self);
}

gboolean
bt_method_table_is_busy (BtMethodTable *self)
{
  return bt_overlay_set_is_busy (self->overlays);
}

static void
update_size (BtMethodTable *self)
{
  set_style (self, "large", bt_editor_get_presenting (self->editor));
}

void
bt_method_table_attach (BtMethodTable *self, BtEditor *editor)
{
  self->editor = g_object_ref (editor);
  self->overlays = bt_overlay_set_new (editor);
  bt_watch (editor, G_CALLBACK (update_controls), self, "document-changed", "comparison-changed",
            "notify::active-analysis", NULL);
  bt_watch (adw_style_manager_get_default (), G_CALLBACK (update_controls), self, "notify::dark",
            NULL);
  bt_watch (editor, G_CALLBACK (update_size), self, "notify::presenting", NULL);
}

static void
bt_method_table_finalize (GObject *object)
{
  BtMethodTable *self = BT_METHOD_TABLE (object);

  g_clear_pointer (&self->overlays, bt_overlay_set_free);
  g_ptr_array_unref (self->rows);
  g_clear_object (&self->editor);
  G_OBJECT_CLASS (bt_method_table_parent_class)->finalize (object);
}

static void
bt_method_table_class_init (BtMethodTableClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = bt_method_table_finalize;
}

static void
bt_method_table_init (BtMethodTable *self)
{
  self->rows = g_ptr_array_new_with_free_func (g_free);
  for (int column = 0; column < BT_N_COLUMNS; column++)
    self->headings[column] = add_label (self, column, 0, 1, "dim-label");
}
