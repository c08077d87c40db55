/* The controls for the settings of one analysis, built from the method table. */
#include "app/settings-panel.h"

#include "app/propose.h"
#include "app/slider.h"
#include "app/watch.h"
#include "approx/method.h"
#include "doc/edit.h"
#include "geom/limits.h"

#include <glib/gi18n.h>

struct _BtSettingsPanel
{
  GtkBox parent_instance;

  GtkDropDown *method;
  GtkLabel *summary;
  BtSlider *distance;
  BtSlider *degree;
  GtkCheckButton *by_pieces;
  BtSlider *tolerance;
  BtSlider *pieces;
  GtkWidget *offset_options;
  GtkCheckButton *trim;
  GtkDropDown *join;
  BtNumberEntry *miter_limit;
  GtkCheckButton *both_sides;
  GtkDropDown *cap;
  BtNumberEntry *passes;
  BtNumberEntry *step;

  BtEditor *editor;
  BtId id;
  GPtrArray *methods; /* of the job, as in the drop-down */
  const BtMethod *shown_method;
  const char *drag_label;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (BtSettingsPanel, bt_settings_panel, GTK_TYPE_BOX)

static BtAnalysis *
current (BtSettingsPanel *self)
{
  return bt_document_analysis (bt_editor_get_document (self->editor), self->id);
}

static void
list_methods (BtSettingsPanel *self, BtJob job)
{
  g_autoptr (GtkStringList) titles = gtk_string_list_new (NULL);

  g_ptr_array_set_size (self->methods, 0);
  for (const BtMethod *const *method = bt_methods (); *method; method++)
    if ((*method)->job == job)
      {
        g_ptr_array_add (self->methods, (gpointer) *method);
        gtk_string_list_append (titles, _ ((*method)->title));
      }
  gtk_drop_down_set_model (self->method, G_LIST_MODEL (titles));
}

static void
show_method (BtSettingsPanel *self, const BtMethod *method)
{
  BtDegreeRange degrees = method->degrees;
  g_autofree char *summary = NULL;
  guint index = 0;

  if (method == self->shown_method)
    return;
  if (!self->shown_method || self->shown_method->job != method->job)
    list_methods (self, method->job);
  self->shown_method = method;

  g_ptr_array_find (self->methods, method, &index);
  gtk_drop_down_set_selected (self->method, index);
  summary = method->citation ? g_strdup_printf ("%s (%s)", _ (method->summary), method->citation)
                             : g_strdup (_ (method->summary));
  gtk_label_set_text (self->summary, summary);

  gtk_widget_set_visible (GTK_WIDGET (self->distance), method->job == BT_JOB_OFFSET);
  gtk_widget_set_visible (self->offset_options, method->job == BT_JOB_OFFSET);
  gtk_widget_set_visible (GTK_WIDGET (self->degree), degrees.most > degrees.least);
  if (degrees.most > degrees.least)
    {
      bt_slider_set_ends (self->degree, degrees.least, degrees.most);
      bt_number_entry_set_stride (bt_slider_get_entry (self->degree), degrees.step);
    }
}

static void
show_scales (BtSettingsPanel *self, const BtDocument *document, const BtAnalysis *analysis)
{
  BtSliderEnds ends = bt_propose_slider_ends (document, analysis);

  bt_slider_set_ends (self->distance, -ends.distance, ends.distance);
  bt_slider_set_ends (self->tolerance, ends.least_tolerance, ends.most_tolerance);
  bt_slider_set_ends (self->pieces, 1, ends.pieces);
  bt_number_entry_set_unit (bt_slider_get_entry (self->distance), document->unit);
  bt_number_entry_set_unit (bt_slider_get_entry (self->tolerance), document->unit);
  bt_number_entry_set_unit (self->step, document->unit);
}

static void
show_offset_options (BtSettingsPanel *self, const BtSettings *settings)
{
  gtk_check_button_set_active (self->trim, !settings->raw);
  gtk_drop_down_set_selected (self->join, settings->join);
  bt_number_entry_set_value (self->miter_limit, settings->miter_limit);
  gtk_check_button_set_active (self->both_sides, settings->both_sides);
  gtk_drop_down_set_selected (self->cap, settings->cap);
  bt_number_entry_set_value (self->passes, settings->passes);
  bt_number_entry_set_value (self->step,
                             settings->step != 0 ? settings->step : fabs (settings->distance));

  gtk_widget_set_visible (GTK_WIDGET (self->miter_limit), settings->join == BT_JOIN_MITER);
  gtk_widget_set_visible (GTK_WIDGET (self->cap), settings->both_sides);
  gtk_widget_set_visible (GTK_WIDGET (self->step), settings->passes > 1);
}

static void
update (BtSettingsPanel *self)
{
  const BtAnalysis *analysis = current (self);
  const BtSettings *settings = analysis ? &analysis->settings : NULL;

  if (!analysis)
    return;

  self->updating = TRUE;
  show_method (self, settings->method);
  if (!bt_editor_is_previewing (self->editor))
    show_scales (self, bt_editor_get_document (self->editor), analysis);

  bt_slider_set_value (self->distance, settings->distance);
  bt_slider_set_value (self->degree, bt_method_degree (settings->method, settings->degree));
  bt_slider_set_value (self->tolerance, settings->tolerance);
  bt_slider_set_value (self->pieces, settings->pieces);
  gtk_check_button_set_active (self->by_pieces, settings->pieces != 0);
  gtk_widget_set_visible (GTK_WIDGET (self->tolerance), settings->pieces == 0);
  gtk_widget_set_visible (GTK_WIDGET (self->pieces), settings->pieces != 0);
  show_offset_options (self, settings);
  self->updating = FALSE;
}

/* A fixed count starts from the one that the tolerance gave. */
static int
first_count (BtSettingsPanel *self)
{
  const BtOutcome *outcome = bt_editor_get_outcome (self->editor, self->id);

  return outcome ? MAX (outcome->pieces, 1) : 1;
}

/* Copies an option of an offset from its control. */
static void
read_offset_option (BtSettingsPanel *self, gpointer control, BtSettings *settings)
{
  if (control == self->trim)
    settings->raw = !gtk_check_button_get_active (control);
  else if (control == self->join)
    settings->join = gtk_drop_down_get_selected (control);
  else if (control == self->miter_limit)
    settings->miter_limit = bt_number_entry_get_value (control);
  else if (control == self->both_sides)
    settings->both_sides = gtk_check_button_get_active (control);
  else if (control == self->cap)
    settings->cap = gtk_drop_down_get_selected (control);
  else if (control == self->passes)
    settings->passes = (int) bt_number_entry_get_value (control);
  else if (control == self->step)
    settings->step = bt_number_entry_get_value (control);
}

/* Copies a setting from its control, and returns the label of that change. */
static const char *
read_control (BtSettingsPanel *self, gpointer control, BtSettings *settings)
{
  if (control == self->method)
    {
      settings->method = g_ptr_array_index (self->methods, gtk_drop_down_get_selected (control));
      settings->degree = 0;
      return _ ("Change Method");
    }
  if (control == self->distance)
    {
      settings->distance = bt_slider_get_value (control);
      return _ ("Change Distance");
    }
  if (control == self->degree)
    {
      settings->degree = (int) bt_slider_get_value (control);
      return _ ("Change Degree");
    }
  if (control == self->tolerance)
    {
      settings->tolerance = bt_slider_get_value (control);
      return _ ("Change Tolerance");
    }
  if (control == self->pieces)
    {
      settings->pieces = (int) bt_slider_get_value (control);
      return _ ("Change Number of Pieces");
    }
  if (control == self->by_pieces)
    {
      settings->pieces = gtk_check_button_get_active (control) ? first_count (self) : 0;
      return settings->pieces ? _ ("Fix Number of Pieces") : _ ("Fix Tolerance");
    }

  read_offset_option (self, control, settings);
  return _ ("Change Offset");
}

static void
on_edited (GtkWidget *control, BtSettingsPanel *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (BtDocument) document = NULL;
  const char *label;
  BtAnalysis model;

  if (self->updating || !current (self))
    return;

  model = *current (self);
  label = read_control (self, control, &model.settings);
  if (!bt_settings_check (&model.settings, &error))
    {
      bt_editor_show_message (self->editor, "%s", error->message);
      update (self);
      return;
    }

  document = bt_edit_replace_analysis (bt_editor_get_document (self->editor), &model);
  if (!BT_IS_SLIDER (control))
    bt_editor_apply (self->editor, document, label);
  else if (!bt_slider_is_dragging (BT_SLIDER (control)))
    bt_editor_apply_merged (self->editor, document, label);
  else
    {
      self->drag_label = label;
      bt_editor_preview (self->editor, document);
    }
}

static void
on_value_edited (GtkWidget *control, double value, BtSettingsPanel *self)
{
  on_edited (control, self);
}

static void
on_selected (GtkWidget *control, GParamSpec *property, BtSettingsPanel *self)
{
  on_edited (control, self);
}

static void
on_released (BtSettingsPanel *self)
{
  bt_editor_commit (self->editor, self->drag_label);
}

GtkWidget *
bt_settings_panel_new (BtEditor *editor, BtId analysis)
{
  BtSettingsPanel *self = g_object_new (BT_TYPE_SETTINGS_PANEL, NULL);

  self->editor = editor;
  self->id = analysis;
  bt_watch (editor, G_CALLBACK (update), self, "document-changed", NULL);
  return GTK_WIDGET (self);
}

static void
bt_settings_panel_dispose (GObject *object)
{
  BtSettingsPanel *self = BT_SETTINGS_PANEL (object);

  /* The controls speak up as they are taken apart. */
  self->updating = TRUE;
  g_clear_pointer (&self->methods, g_ptr_array_unref);
  G_OBJECT_CLASS (bt_settings_panel_parent_class)->dispose (object);
}

static void
bt_settings_panel_class_init (BtSettingsPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = bt_settings_panel_dispose;
  g_type_ensure (BT_TYPE_SLIDER);
  g_type_ensure (BT_TYPE_NUMBER_ENTRY);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/app/batten/Batten/settings-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, BtSettingsPanel, method);
  gtk_widget_class_bind_template_child (widget_class, BtSettingsPanel, summary);
  gtk_widget_class_bind_template_child (widget_class, BtSettingsPanel, distance);
  gtk_widget_class_bind_template_child (widget_class, BtSettingsPanel, degree);
  gtk_widget_class_bind_template_child (widget_class, BtSettingsPanel, by_pieces);
  gtk_widget_class_bind_template_child (widget_class, BtSettingsPanel, tolerance);
  gtk_widget_class_bind_template_child (widget_class, BtSettingsPanel, pieces);
  gtk_widget_class_bind_template_child (widget_class, BtSettingsPanel, offset_options);
  gtk_widget_class_bind_template_child (widget_class, BtSettingsPanel, trim);
  gtk_widget_class_bind_template_child (widget_class, BtSettingsPanel, join);
  gtk_widget_class_bind_template_child (widget_class, BtSettingsPanel, miter_limit);
  gtk_widget_class_bind_template_child (widget_class, BtSettingsPanel, both_sides);
  gtk_widget_class_bind_template_child (widget_class, BtSettingsPanel, cap);
  gtk_widget_class_bind_template_child (widget_class, BtSettingsPanel, passes);
  gtk_widget_class_bind_template_child (widget_class, BtSettingsPanel, step);
  gtk_widget_class_bind_template_callback (widget_class, on_edited);
  gtk_widget_class_bind_template_callback (widget_class, on_value_edited);
  gtk_widget_class_bind_template_callback (widget_class, on_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_released);
}

static void
bt_settings_panel_init (BtSettingsPanel *self)
{
  self->methods = g_ptr_array_new ();

  self->updating = TRUE;
  gtk_widget_init_template (GTK_WIDGET (self));
  self->updating = FALSE;

  /* In the settings, 0 would mean none and the default. */
  bt_number_entry_set_range (bt_slider_get_entry (self->pieces), 1, BT_MAX_PIECES);
  bt_number_entry_set_range (bt_slider_get_entry (self->degree), 1, BT_MAX_DEGREE);
  bt_number_entry_set_range (self->passes, 1, BT_MAX_PASSES);
}
