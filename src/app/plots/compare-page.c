/* The comparison table. */
#include "app/plots/compare-page.h"

#include "app/plots/errand.h"
#include "app/plots/notice.h"
#include "app/plots/overlays.h"
#include "app/plots/plot-page.h"
#include "app/plots/tuning.h"
#include "doc/sources.h"
#include "render/plot/draw.h"
#include "render/plot/table.h"

#include <glib/gi18n.h>

#define STALE_OPACITY 0.45

/* A row of the grid has the name and its check box, the figures, then the button. */
#define BUTTON_COLUMN BT_N_COLUMNS

typedef struct
{
  BtComparePage *page;
  const BtMethod *method;
  GtkCheckButton *check;
  GtkWidget *swatch, *button;
  GtkLabel *cells[BT_N_COLUMNS];
  GtkLabel *refusal;
} Row;

struct _BtComparePage
{
  AdwBin parent_instance;

  GtkGrid *grid;
  BtNotice *notice;
  GPtrArray *rows;

  BtEditor *editor;
  BtOverlaySet *overlays;
  BtErrand *errand;
  GArray *trials;
  gboolean current, updating;
  guint rest_timer, stale_timer;
};

typedef struct
{
  BtDocument *document;
  const BtAnalysis *analysis; /* the document's */
  GArray *trials;
} Job;

G_DEFINE_FINAL_TYPE (BtComparePage, bt_compare_page, ADW_TYPE_BIN)

static gboolean
is_in_use (const Row *row)
{
  const BtAnalysis *analysis = bt_tuning_analysis (row->page->editor);

  return analysis && analysis->settings.method == row->method;
}

/* The line with which the canvas and the plots draw the row's method, if they do. */
static void
draw_swatch (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  const Row *row = data;
  BtTopic topic = bt_tuning_topic (row->page->editor);
  BtPalette palette = bt_palette (adw_style_manager_get_dark (adw_style_manager_get_default ()), 1);

  if (is_in_use (row))
    bt_plot_draw_swatch (bt_topic_colour (&topic), BT_SERIES_BOLD, cr, &palette, width, height);
  for (int i = 0; i < bt_topic_n_overlays (&topic); i++)
    if (((BtResult *) g_ptr_array_index (topic.comparison, i))->settings.method == row->method)
      bt_plot_draw_swatch (bt_topic_overlay_colour (&topic, i), BT_SERIES_DASHED | BT_SERIES_BOLD,
                           cr, &palette, width, height);
}

static void
update_controls (BtComparePage *self)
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
      gtk_button_set_label (GTK_BUTTON (row->button), in_use ? _("In Use") : _("Use"));
      gtk_widget_queue_draw (row->swatch);
    }
  self->updating = FALSE;
}

static void
on_toggled (Row *row)
{
  if (!row->page->updating)
    bt_overlay_set_choose (row->page->overlays, row->method,
                           gtk_check_button_get_active (row->check));
}

static void
on_use (Row *row)
{
  bt_overlay_set_choose (row->page->overlays, row->method, FALSE);
  bt_tuning_take (row->page->editor, row->method, 0);
}

static GtkLabel *
add_label (BtComparePage *self, int column, int line, int span, const char *style)
{
  GtkWidget *label = gtk_label_new (NULL);

  gtk_label_set_xalign (GTK_LABEL (label), column == BT_COLUMN_METHOD || span > 1 ? 0 : 1);
  gtk_widget_set_hexpand (label, TRUE);
  gtk_widget_add_css_class (label, style);
  gtk_grid_attach (self->grid, label, column, line, span, 1);
  return GTK_LABEL (label);
}

static void
add_row (BtComparePage *self, const BtMethod *method)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource ("/app/batten/Batten/plots/compare-row.ui");
  g_autofree char *overlay = g_strdup_printf (_("Overlay %s"), gettext (method->title));
  g_autofree char *name = g_strconcat ("overlay-", method->name, NULL);
  int line = self->rows->len + 1;
  Row *row = g_new0 (Row, 1);

  row->page = self;
  row->method = method;
  row->check = GTK_CHECK_BUTTON (gtk_builder_get_object (builder, "check"));
  row->swatch = GTK_WIDGET (gtk_builder_get_object (builder, "swatch"));
  row->button = GTK_WIDGET (gtk_builder_get_object (builder, "button"));
  row->cells[BT_COLUMN_METHOD] = GTK_LABEL (gtk_builder_get_object (builder, "title"));
  gtk_grid_attach (self->grid, GTK_WIDGET (gtk_builder_get_object (builder, "name")), 0, line, 1,
                   1);
  for (int column = 1; column < BT_N_COLUMNS; column++)
    row->cells[column] = add_label (self, column, line, 1, "numeric");
  row->refusal = add_label (self, 1, line, BT_N_COLUMNS - 1, "dim-label");
  gtk_label_set_ellipsize (row->refusal, PANGO_ELLIPSIZE_END);
  gtk_label_set_max_width_chars (row->refusal, 1);
  gtk_grid_attach (self->grid, row->button, BUTTON_COLUMN, line, 1, 1);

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

static void
clear_table (BtComparePage *self)
{
  for (guint i = 0; i < self->rows->len; i++)
    gtk_grid_remove_row (self->grid, 1);
  g_ptr_array_set_size (self->rows, 0);
  g_clear_pointer (&self->trials, g_array_unref);
}

/* The figure of a column in which less is better, or NAN. */
static double
score (const BtTrial *trial, BtColumn column)
{
  if (trial->refusal)
    return NAN;
  if (column == BT_COLUMN_PIECES)
    return trial->pieces;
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
fill_row (BtComparePage *self, const Row *row, const BtTrial *trial, BtUnit unit)
{
  for (int column = 0; column < BT_N_COLUMNS; column++)
    {
      g_autofree char *text = bt_table_cell (trial, column, unit);
      GtkWidget *cell = GTK_WIDGET (row->cells[column]);

      gtk_label_set_text (row->cells[column], text);
      gtk_widget_set_visible (cell, !trial->refusal || column == BT_COLUMN_METHOD);
      if (is_best (self->trials, trial, column))
        gtk_widget_add_css_class (cell, "best");
      else
        gtk_widget_remove_css_class (cell, "best");
    }
  gtk_label_set_text (row->refusal, trial->refusal ? trial->refusal : "");
  gtk_widget_set_tooltip_text (GTK_WIDGET (row->refusal), trial->refusal);
  gtk_widget_set_visible (GTK_WIDGET (row->refusal), trial->refusal != NULL);
}

static void
work_on_job (gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  g_autoptr (GArray) sources = bt_analysis_sources (job->document, job->analysis);

  job->trials =
      bt_compare (sources, &job->analysis->settings, &(BtContext){ .cancellable = cancellable });
}

static void
finish_job (gpointer data, gpointer owner)
{
  BtComparePage *self = owner;
  Job *job = data;

  g_clear_pointer (&self->trials, g_array_unref);
  self->trials = g_steal_pointer (&job->trials);
  self->current = TRUE;
  for (guint i = 0; i < self->trials->len; i++)
    {
      const BtTrial *trial = &g_array_index (self->trials, BtTrial, i);

      if (i == self->rows->len)
        add_row (self, trial->settings.method);
      fill_row (self, g_ptr_array_index (self->rows, i), trial, job->document->unit);
    }
  update_controls (self);
  g_clear_handle_id (&self->stale_timer, g_source_remove);
  gtk_widget_set_opacity (GTK_WIDGET (self->grid), 1);
  gtk_widget_set_visible (GTK_WIDGET (self->grid), TRUE);
  gtk_widget_set_visible (GTK_WIDGET (self->notice), FALSE);
}

static void
free_job (gpointer data)
{
  g_autofree Job *job = data;

  bt_document_unref (job->document);
  g_clear_pointer (&job->trials, g_array_unref);
}

static const BtErrandKind errand_kind = { NULL, work_on_job, finish_job, free_job };

static gboolean
on_rested (gpointer data)
{
  BtComparePage *self = data;
  Job job = { bt_document_ref (bt_editor_get_document (self->editor)),
              bt_tuning_analysis (self->editor) };

  self->rest_timer = 0;
  bt_errand_submit (self->errand, g_memdup2 (&job, sizeof job));
  return G_SOURCE_REMOVE;
}

static gboolean
on_stale (gpointer data)
{
  BtComparePage *self = data;

  self->stale_timer = 0;
  gtk_widget_set_opacity (GTK_WIDGET (self->grid), STALE_OPACITY);
  return G_SOURCE_REMOVE;
}

static void
stop (BtComparePage *self)
{
  g_clear_handle_id (&self->rest_timer, g_source_remove);
  bt_errand_cancel (self->errand);
}

static void
refresh (BtComparePage *self)
{
  const BtAnalysis *analysis = bt_tuning_analysis (self->editor);
  const Row *first = self->rows->len > 0 ? g_ptr_array_index (self->rows, 0) : NULL;

  stop (self);
  self->current = !analysis;
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  if (!analysis || !first || first->method->job != analysis->settings.method->job)
    {
      clear_table (self);
      gtk_widget_set_visible (GTK_WIDGET (self->grid), FALSE);
      bt_notice_explain (self->notice, self->editor, NULL);
    }
  update_controls (self);
  if (analysis && !self->stale_timer)
    self->stale_timer = g_timeout_add (BT_STALE_TIME, on_stale, self);
  if (analysis && !bt_editor_get_busy (self->editor))
    self->rest_timer = g_timeout_add (self->trials ? BT_REST_TIME : 0, on_rested, self);
}

static void
on_presenting (BtComparePage *self)
{
  if (bt_editor_get_presenting (self->editor))
    gtk_widget_add_css_class (GTK_WIDGET (self->grid), "large");
  else
    gtk_widget_remove_css_class (GTK_WIDGET (self->grid), "large");
}

void
bt_compare_page_attach (BtComparePage *self, BtEditor *editor)
{
  static const char *const news[] = { "document-changed", "results-changed",
                                      "notify::active-analysis" };

  self->editor = g_object_ref (editor);
  self->overlays = bt_overlay_set_new (editor);
  for (guint i = 0; i < G_N_ELEMENTS (news); i++)
    g_signal_connect_object (editor, news[i], G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (editor, "comparison-changed", G_CALLBACK (update_controls), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (editor, "notify::presenting", G_CALLBACK (on_presenting), self,
                           G_CONNECT_SWAPPED);
}

GArray *
bt_compare_page_get_trials (BtComparePage *self)
{
  return self->trials;
}

gboolean
bt_compare_page_is_settled (BtComparePage *self)
{
  return self->current && !bt_overlay_set_is_busy (self->overlays);
}

static void
bt_compare_page_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (bt_compare_page_parent_class)->map (widget);
  refresh (BT_COMPARE_PAGE (widget));
}

static void
bt_compare_page_unmap (GtkWidget *widget)
{
  BtComparePage *self = BT_COMPARE_PAGE (widget);

  stop (self);
  g_clear_handle_id (&self->stale_timer, g_source_remove);
  GTK_WIDGET_CLASS (bt_compare_page_parent_class)->unmap (widget);
}

static void
bt_compare_page_finalize (GObject *object)
{
  BtComparePage *self = BT_COMPARE_PAGE (object);

  bt_errand_free (self->errand);
  g_clear_pointer (&self->overlays, bt_overlay_set_free);
  g_clear_pointer (&self->trials, g_array_unref);
  g_ptr_array_unref (self->rows);
  g_clear_object (&self->editor);
  G_OBJECT_CLASS (bt_compare_page_parent_class)->finalize (object);
}

static void
bt_compare_page_class_init (BtComparePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_compare_page_finalize;
  widget_class->map = bt_compare_page_map;
  widget_class->unmap = bt_compare_page_unmap;

  g_type_ensure (BT_TYPE_NOTICE);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/app/batten/Batten/plots/compare-page.ui");
  gtk_widget_class_bind_template_child (widget_class, BtComparePage, grid);
  gtk_widget_class_bind_template_child (widget_class, BtComparePage, notice);
}

static void
bt_compare_page_init (BtComparePage *self)
{
  self->rows = g_ptr_array_new_with_free_func (g_free);
  self->errand = bt_errand_new (&errand_kind, self);
  gtk_widget_init_template (GTK_WIDGET (self));
  for (int column = 0; column < BT_N_COLUMNS; column++)
    gtk_label_set_text (add_label (self, column, 0, 1, "dim-label"), bt_table_heading (column));
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (update_controls), self, G_CONNECT_SWAPPED);
}
