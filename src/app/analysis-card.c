/* One analysis in the sidebar. */
#include "app/analysis-card.h"

#include "app/analysis-summary.h"
#include "app/settings-panel.h"
#include "app/theme.h"
#include "app/watch.h"
#include "approx/method.h"
#include "doc/arrange.h"
#include "doc/edit.h"
#include "render/palette.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* In pixels. */
#define SWATCH_LINE 2.0
#define SWATCH_MARKER 3.5

typedef struct
{
  BtShow flag;
  const char *name;
  const char *label; /* untranslated */
} Detail;

static const Detail details[] = {
  { BT_SHOW_JOINTS, "joints", N_ ("Joints") },
  { BT_SHOW_WHISKERS, "whiskers", N_ ("Error whiskers") },
  { BT_SHOW_WORST_POINT, "worst-point", N_ ("Worst point") },
  { BT_SHOW_COMB, "result-comb", N_ ("Curvature comb") },
  { BT_SHOW_CONTROL_POLYGON, "control-polygon", N_ ("Control polygon") },
  { BT_SHOW_BEZIER_POINTS, "bezier-points", N_ ("Bézier points of the spans") },
  { BT_SHOW_MARKS, "marks", N_ ("Splits and construction") },
  { BT_SHOW_DISCARDED, "discarded", N_ ("Trimmed-away parts") },
  { BT_SHOW_PIECE_BOUNDS, "piece-bounds", N_ ("Bound of each piece") },
};

struct _BtAnalysisCard
{
  GtkBox parent_instance;

  GtkDrawingArea *swatch;
  GtkLabel *title;
  GtkLabel *subtitle;
  GtkButton *hide_button;
  AdwBin *summary_slot;
  GtkWidget *body;
  AdwBin *settings_slot;
  GtkBox *detail_list;
  GtkCheckButton *detail_checks[G_N_ELEMENTS (details)];

  BtEditor *editor;
  BtId id;
  int series;
};

G_DEFINE_FINAL_TYPE (BtAnalysisCard, bt_analysis_card, GTK_TYPE_BOX)

static BtAnalysis *
current (BtAnalysisCard *self)
{
  return bt_document_analysis (bt_editor_get_document (self->editor), self->id);
}

static void
replace (BtAnalysisCard *self, const BtAnalysis *model, const char *label)
{
  g_autoptr (BtDocument) document =
      bt_edit_replace_analysis (bt_editor_get_document (self->editor), model);

  bt_editor_apply (self->editor, document, label);
}

static void
draw_swatch (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  BtPalette palette = bt_theme_palette (1);
  BtSeries series = bt_palette_series (&palette, BT_ANALYSIS_CARD (data)->series);

  bt_cairo_set_colour (cr, series.colour);
  cairo_set_line_width (cr, SWATCH_LINE);
  cairo_move_to (cr, 0, height / 2.0);
  cairo_line_to (cr, width, height / 2.0);
  cairo_stroke (cr);
  bt_cairo_marker (cr, series.marker, width / 2.0, height / 2.0, SWATCH_MARKER);
  cairo_fill_preserve (cr);
  cairo_stroke (cr);
}

static char *
describe_shapes (const BtDocument *document, const BtAnalysis *analysis)
{
  if (analysis->n_shapes == 1)
    return g_strdup (bt_document_shape (document, analysis->shapes[0])->name);
  return g_strdup_printf (ngettext ("%d shape", "%d shapes", analysis->n_shapes),
                          analysis->n_shapes);
}

static void
update_header (BtAnalysisCard *self, const BtDocument *document, const BtAnalysis *analysis)
{
  const BtMethod *method = analysis->settings.method;
  gboolean shown = (analysis->show & BT_SHOW_RESULT) != 0;
  const char *hide_label = shown ? _ ("Hide the Result") : _ ("Show the Result");
  g_autofree char *shapes = describe_shapes (document, analysis);
  g_autofree char *subtitle = g_strdup_printf ("%s · %s", shapes, _ (method->title));

  gtk_label_set_text (self->title, bt_job_title (method->job));
  gtk_label_set_text (self->subtitle, subtitle);
  gtk_button_set_icon_name (self->hide_button,
                            shown ? "view-reveal-symbolic" : "view-conceal-symbolic");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->hide_button), hide_label);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->hide_button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  hide_label, -1);

  for (self->series = 0; document->analyses[self->series] != analysis;)
    self->series++;
  gtk_widget_queue_draw (GTK_WIDGET (self->swatch));
}

static gboolean
detail_applies (BtShow flag, const BtSettings *settings)
{
  switch (flag)
    {
    case BT_SHOW_CONTROL_POLYGON:
      return settings->method->job != BT_JOB_ARCS;
    case BT_SHOW_BEZIER_POINTS:
      return settings->method->job == BT_JOB_CIRCLE;
    case BT_SHOW_DISCARDED:
      return settings->method->job == BT_JOB_OFFSET && !settings->raw;
    case BT_SHOW_PIECE_BOUNDS:
      return (settings->method->flags & BT_METHOD_PROVES_BOUND) != 0;
    default:
      return TRUE;
    }
}

/* A drag changes nothing that the card itself shows. */
static void
update (BtAnalysisCard *self)
{
  const BtAnalysis *analysis = current (self);

  if (!analysis || bt_editor_is_previewing (self->editor))
    return;

  update_header (self, bt_editor_get_document (self->editor), analysis);
  for (gsize i = 0; i < G_N_ELEMENTS (details); i++)
    {
      gtk_check_button_set_active (self->detail_checks[i], analysis->show & details[i].flag);
      gtk_widget_set_visible (GTK_WIDGET (self->detail_checks[i]),
                              detail_applies (details[i].flag, &analysis->settings));
    }
}

/* A drawing may have many analyses, so the settings are only built when they are first shown. */
static void
update_open (BtAnalysisCard *self)
{
  gboolean open = bt_editor_get_active_analysis (self->editor) == self->id;

  if (open && !adw_bin_get_child (self->settings_slot))
    adw_bin_set_child (self->settings_slot, bt_settings_panel_new (self->editor, self->id));
  gtk_widget_set_visible (self->body, open);
}

static void
update_commands (BtAnalysisCard *self)
{
  const BtOutcome *outcome = bt_editor_get_outcome (self->editor, self->id);
  gboolean has_paths = outcome && outcome->n_paths > 0;

  gtk_widget_action_set_enabled (GTK_WIDGET (self), "card.to-shape", has_paths);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "card.export", has_paths);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "card.attach",
                                 bt_editor_get_selection (self->editor)->n_shapes > 0);
}

static void
on_detail_toggled (BtAnalysisCard *self, GtkCheckButton *check)
{
  BtAnalysis model = *current (self);

  for (gsize i = 0; i < G_N_ELEMENTS (details); i++)
    if (check == self->detail_checks[i])
      model.show = gtk_check_button_get_active (check) ? model.show | details[i].flag
                                                       : model.show & ~details[i].flag;
  if (model.show != current (self)->show)
    replace (self, &model, _ ("Change What Is Shown"));
}

static void
on_open (BtAnalysisCard *self)
{
  bt_editor_set_active_analysis (self->editor, self->id);
}

static void
on_hide (GtkWidget *widget, const char *action, GVariant *parameter)
{
  BtAnalysisCard *self = BT_ANALYSIS_CARD (widget);
  BtAnalysis model = *current (self);

  model.show ^= BT_SHOW_RESULT;
  replace (self, &model, model.show & BT_SHOW_RESULT ? _ ("Show Result") : _ ("Hide Result"));
}

static void
on_remove (GtkWidget *widget, const char *action, GVariant *parameter)
{
  BtAnalysisCard *self = BT_ANALYSIS_CARD (widget);
  g_autoptr (BtDocument) document =
      bt_edit_remove_analysis (bt_editor_get_document (self->editor), self->id);

  bt_editor_apply (self->editor, document, _ ("Remove Analysis"));
}

static void
on_export (GtkWidget *widget, const char *action, GVariant *parameter)
{
  gtk_widget_activate_action (widget, "win.export-analysis", "u", BT_ANALYSIS_CARD (widget)->id);
}

static void
on_to_shape (GtkWidget *widget, const char *action, GVariant *parameter)
{
  BtAnalysisCard *self = BT_ANALYSIS_CARD (widget);
  BtDocument *document = bt_editor_get_document (self->editor);
  g_autofree char *name = bt_document_fresh_name (document, gtk_label_get_text (self->title));
  g_autoptr (GPtrArray) paths = NULL;
  g_auto (BtChange) change = { 0 };

  if (bt_editor_is_stale (self->editor, self->id))
    {
      bt_editor_show_message (self->editor, _ ("The result is still being computed"));
      return;
    }

  paths = bt_outcome_paths (bt_editor_get_outcome (self->editor, self->id));
  change = bt_edit_add_paths (document, (BtPath *const *) paths->pdata, paths->len, name);
  bt_editor_apply (self->editor, change.document, _ ("Turn Result into Shape"));
  bt_editor_set_selection (self->editor, change.selection);
}

static void
on_select (GtkWidget *widget, const char *action, GVariant *parameter)
{
  BtAnalysisCard *self = BT_ANALYSIS_CARD (widget);
  g_autoptr (BtSelection) selection =
      bt_selection_new (current (self)->shapes, current (self)->n_shapes, NULL, 0);

  bt_editor_set_selection (self->editor, selection);
  on_open (self);
}

static void
on_attach (GtkWidget *widget, const char *action, GVariant *parameter)
{
  BtAnalysisCard *self = BT_ANALYSIS_CARD (widget);
  const BtSelection *selection = bt_editor_get_selection (self->editor);
  BtAnalysis model = *current (self);

  model.n_shapes = selection->n_shapes;
  model.shapes = selection->shapes;
  replace (self, &model, _ ("Attach Analysis"));
}

GtkWidget *
bt_analysis_card_new (BtEditor *editor, BtId analysis)
{
  BtAnalysisCard *self = g_object_new (BT_TYPE_ANALYSIS_CARD, NULL);

  self->editor = editor;
  self->id = analysis;
  adw_bin_set_child (self->summary_slot, bt_analysis_summary_new (editor, analysis));
  bt_watch (editor, G_CALLBACK (update), self, "document-changed", NULL);
  bt_watch (editor, G_CALLBACK (update_open), self, "notify::active-analysis", NULL);
  bt_watch (editor, G_CALLBACK (update_commands), self, "results-changed", "selection-changed",
            NULL);
  bt_watch (adw_style_manager_get_default (), G_CALLBACK (gtk_widget_queue_draw), self->swatch,
            "notify::dark", NULL);
  return GTK_WIDGET (self);
}

BtId
bt_analysis_card_get_id (BtAnalysisCard *self)
{
  return self->id;
}

static void
bt_analysis_card_class_init (BtAnalysisCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_install_action (widget_class, "card.hide", NULL, on_hide);
  gtk_widget_class_install_action (widget_class, "card.remove", NULL, on_remove);
  gtk_widget_class_install_action (widget_class, "card.export", NULL, on_export);
  gtk_widget_class_install_action (widget_class, "card.to-shape", NULL, on_to_shape);
  gtk_widget_class_install_action (widget_class, "card.select", NULL, on_select);
  gtk_widget_class_install_action (widget_class, "card.attach", NULL, on_attach);

  gtk_widget_class_set_template_from_resource (widget_class, "/app/batten/Batten/analysis-card.ui");
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisCard, swatch);
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisCard, title);
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisCard, subtitle);
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisCard, hide_button);
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisCard, summary_slot);
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisCard, body);
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisCard, settings_slot);
  gtk_widget_class_bind_template_child (widget_class, BtAnalysisCard, detail_list);
  gtk_widget_class_bind_template_callback (widget_class, on_open);
}

static void
bt_analysis_card_init (BtAnalysisCard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->swatch, draw_swatch, self, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (details); i++)
    {
      self->detail_checks[i] = g_object_new (GTK_TYPE_CHECK_BUTTON, "name", details[i].name,
                                             "label", _ (details[i].label), NULL);
      g_signal_connect_swapped (self->detail_checks[i], "toggled", G_CALLBACK (on_detail_toggled),
                                self);
      gtk_box_append (self->detail_list, GTK_WIDGET (self->detail_checks[i]));
    }
}
