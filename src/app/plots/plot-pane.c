/* The pane's tabs, its controls, and the way out to figures and CSV. */
#include "app/plots/plot-pane.h"

#include "app/number-entry.h"
#include "app/plots/compare-page.h"
#include "app/plots/figure-dialog.h"
#include "app/plots/saving.h"
#include "app/plots/tuning.h"
#include "geom/limits.h"
#include "render/plot/table.h"

#include <glib/gi18n.h>

struct _BtPlotPane
{
  AdwBin parent_instance;

  GtkStack *stack, *controls;
  BtComparePage *compare;
  GtkMenuButton *budget_button;
  BtNumberEntry *budget;
  GtkWidget *drop_budget, *reset_zoom;

  BtEditor *editor;
  BtCanvas *canvas;
};

enum
{
  PROP_PAGE = 1,
};

G_DEFINE_FINAL_TYPE (BtPlotPane, bt_plot_pane, ADW_TYPE_BIN)

BtPlotPage *
bt_plot_pane_get_page (BtPlotPane *self, BtSheetKind kind)
{
  return BT_PLOT_PAGE (gtk_stack_get_child_by_name (self->stack, bt_sheet_names[kind]));
}

/* NULL while the table is shown. */
static BtPlotPage *
shown_page (BtPlotPane *self)
{
  GtkWidget *child = gtk_stack_get_visible_child (self->stack);

  return BT_IS_PLOT_PAGE (child) ? BT_PLOT_PAGE (child) : NULL;
}

gboolean
bt_plot_pane_is_settled (BtPlotPane *self)
{
  BtPlotPage *page = shown_page (self);

  return page ? bt_plot_page_is_settled (page) : bt_compare_page_is_settled (self->compare);
}

static void
update_controls (BtPlotPane *self)
{
  const BtAnalysis *analysis = bt_tuning_analysis (self->editor);
  BtTopic topic = bt_tuning_topic (self->editor);
  BtPlotPage *page = shown_page (self);
  int budget = analysis ? analysis->settings.pieces : 0;

  gtk_widget_set_visible (self->reset_zoom,
                          page && bt_plot_view_get_zoomed (bt_plot_page_get_view (page)));
  gtk_widget_set_sensitive (GTK_WIDGET (self->controls), analysis != NULL);
  gtk_widget_set_sensitive (self->drop_budget, budget > 0);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "plots.reveal-worst", !bt_topic_lack (&topic));
  if (budget == 0 && !bt_topic_lack (&topic))
    budget = topic.outcome->pieces;
  if (gtk_widget_get_visible (GTK_WIDGET (gtk_menu_button_get_popover (self->budget_button))))
    bt_number_entry_set_value (self->budget, budget > 0 ? budget : (double) NAN);
}

static void
on_page_changed (BtPlotPane *self)
{
  const char *name = gtk_stack_get_visible_child_name (self->stack);

  if (!self->editor || !name)
    return;
  gtk_stack_set_visible_child_name (
      self->controls, gtk_stack_get_child_by_name (self->controls, name) ? name : "budget");
  update_controls (self);
  g_object_notify (G_OBJECT (self), "page");
}

static void
on_budget_edited (BtPlotPane *self, double pieces)
{
  bt_tuning_set_budget (self->editor, (int) pieces);
}

static void
on_drop_budget (BtPlotPane *self)
{
  gtk_menu_button_popdown (self->budget_button);
  bt_tuning_set_budget (self->editor, 0);
}

static void
on_source_toggled (BtPlotPane *self, GtkCheckButton *button)
{
  bt_plot_page_set_of_source (bt_plot_pane_get_page (self, BT_SHEET_CURVATURE),
                              gtk_check_button_get_active (button));
}

static void
on_numbers_toggled (BtPlotPane *self, GtkCheckButton *button)
{
  bt_plot_page_set_cost (bt_plot_pane_get_page (self, BT_SHEET_TRADE_OFF),
                         gtk_check_button_get_active (button) ? BT_COST_NUMBERS : BT_COST_PIECES);
}

static void
on_reset_zoom (BtPlotPane *self)
{
  bt_plot_view_reset_zoom (bt_plot_page_get_view (shown_page (self)));
}

static void
reveal_worst (GtkWidget *widget, const char *action, GVariant *parameter)
{
  BtPlotPane *self = BT_PLOT_PANE (widget);
  BtTopic topic = bt_tuning_topic (self->editor);

  bt_editor_reveal (self->editor, bt_loupe_box (&topic));
}

static GBytes *
csv_of_plot (gpointer plot, GFile *file, GError **error)
{
  char *csv = bt_plot_to_csv (plot);

  return g_bytes_new_take (csv, strlen (csv));
}

static GBytes *
csv_of_trials (gpointer trials, GFile *file, GError **error)
{
  char *csv = bt_table_to_csv (trials);

  return g_bytes_new_take (csv, strlen (csv));
}

static void
export_data (GtkWidget *widget, const char *action, GVariant *parameter)
{
  BtPlotPane *self = BT_PLOT_PANE (widget);
  BtPlotPage *page = shown_page (self);
  BtPlot *plot = page ? bt_plot_view_get_plot (bt_plot_page_get_view (page)) : NULL;
  GArray *trials = page ? NULL : bt_compare_page_get_trials (self->compare);
  g_autofree char *name =
      g_strconcat (gtk_stack_get_visible_child_name (self->stack), ".csv", NULL);
  BtSaving saving = { _ ("Export Data"), name, self->editor };

  if (plot)
    saving.content = (BtContent){ csv_of_plot, bt_plot_ref (plot), (GDestroyNotify) bt_plot_unref };
  else if (trials)
    saving.content =
        (BtContent){ csv_of_trials, g_array_ref (trials), (GDestroyNotify) g_array_unref };
  else
    {
      bt_editor_show_message (self->editor, _ ("There is no data to export yet"));
      return;
    }
  bt_saving_start (GTK_WINDOW (gtk_widget_get_root (widget)), &saving);
}

static void
export_figure (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  BtPlotPane *self = data;
  BtPlotPage *pages[BT_N_SHEETS];

  for (int kind = 0; kind < BT_N_SHEETS; kind++)
    pages[kind] = bt_plot_pane_get_page (self, kind);
  bt_figure_dialog_present (self->editor, self->canvas, pages);
}

static void
set_page (BtPlotPane *self, const char *name)
{
  if (name && gtk_stack_get_child_by_name (self->stack, name))
    gtk_stack_set_visible_child_name (self->stack, name);
}

static void
show_plot (GSimpleAction *action, GVariant *name, gpointer data)
{
  BtPlotPane *self = data;

  g_action_group_change_action_state (G_ACTION_GROUP (gtk_widget_get_root (data)), "show-plots",
                                      g_variant_new_boolean (TRUE));
  set_page (self, g_variant_get_string (name, NULL));
  gtk_widget_child_focus (gtk_stack_get_visible_child (self->stack), GTK_DIR_TAB_FORWARD);
}

void
bt_plot_pane_install_actions (BtPlotPane *self, GActionMap *window)
{
  static const GActionEntry entries[] = {
    { "export-figure", export_figure },
    { "show-plot", show_plot, "s" },
  };

  g_action_map_add_action_entries (window, entries, G_N_ELEMENTS (entries), self);
}

GtkWidget *
bt_plot_pane_new (BtEditor *editor, BtCanvas *canvas)
{
  BtPlotPane *self = g_object_new (BT_TYPE_PLOT_PANE, NULL);

  self->editor = g_object_ref (editor);
  self->canvas = canvas;
  for (int kind = 0; kind < BT_N_SHEETS; kind++)
    {
      BtPlotPage *page = bt_plot_pane_get_page (self, kind);

      bt_plot_page_attach (
          page, editor, kind,
          gtk_stack_page_get_title (gtk_stack_get_page (self->stack, GTK_WIDGET (page))));
      g_signal_connect_object (bt_plot_page_get_view (page), "notify::zoomed",
                               G_CALLBACK (update_controls), self, G_CONNECT_SWAPPED);
    }
  bt_compare_page_attach (self->compare, editor);
  g_signal_connect_object (editor, "results-changed", G_CALLBACK (update_controls), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (editor, "notify::active-analysis", G_CALLBACK (update_controls), self,
                           G_CONNECT_SWAPPED);
  on_page_changed (self);
  return GTK_WIDGET (self);
}

static void
bt_plot_pane_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_set_string (value, gtk_stack_get_visible_child_name (BT_PLOT_PANE (object)->stack));
}

static void
bt_plot_pane_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  set_page (BT_PLOT_PANE (object), g_value_get_string (value));
}

static void
bt_plot_pane_dispose (GObject *object)
{
  g_clear_object (&BT_PLOT_PANE (object)->editor);
  G_OBJECT_CLASS (bt_plot_pane_parent_class)->dispose (object);
}

static void
bind_template (GtkWidgetClass *widget_class)
{
  g_type_ensure (BT_TYPE_COMPARE_PAGE);
  g_type_ensure (BT_TYPE_NUMBER_ENTRY);
  g_type_ensure (BT_TYPE_PLOT_PAGE);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/app/batten/Batten/plots/plot-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, BtPlotPane, stack);
  gtk_widget_class_bind_template_child (widget_class, BtPlotPane, controls);
  gtk_widget_class_bind_template_child (widget_class, BtPlotPane, compare);
  gtk_widget_class_bind_template_child (widget_class, BtPlotPane, budget_button);
  gtk_widget_class_bind_template_child (widget_class, BtPlotPane, budget);
  gtk_widget_class_bind_template_child (widget_class, BtPlotPane, drop_budget);
  gtk_widget_class_bind_template_child (widget_class, BtPlotPane, reset_zoom);
  gtk_widget_class_bind_template_callback (widget_class, on_page_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_budget_edited);
  gtk_widget_class_bind_template_callback (widget_class, on_drop_budget);
  gtk_widget_class_bind_template_callback (widget_class, on_source_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_numbers_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_reset_zoom);
  gtk_widget_class_bind_template_callback (widget_class, update_controls);
}

static void
bt_plot_pane_class_init (BtPlotPaneClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->get_property = bt_plot_pane_get_property;
  object_class->set_property = bt_plot_pane_set_property;
  object_class->dispose = bt_plot_pane_dispose;
  g_object_class_install_property (
      object_class, PROP_PAGE,
      g_param_spec_string ("page", NULL, NULL, "error",
                           G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS));

  gtk_widget_class_set_css_name (widget_class, "plotpane");
  gtk_widget_class_install_action (widget_class, "plots.reveal-worst", NULL, reveal_worst);
  gtk_widget_class_install_action (widget_class, "plots.export-data", NULL, export_data);
  bind_template (widget_class);
}

static void
bt_plot_pane_init (BtPlotPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  bt_number_entry_set_range (self->budget, 1, BT_MAX_PIECES);
}
