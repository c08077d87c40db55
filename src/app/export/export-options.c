/* One table ties each option to its widget and to its key in the preferences. */
#include "app/export/export-options.h"

#include "app/number-entry.h"
#include "app/preferences.h"
#include "approx/settings.h"
#include "io/write/writer.h"

#define PREFERENCE "export-options"

struct _BtExportOptions
{
  GtkBox parent_instance;

  BtWriteOptions options;
  const BtFormat *format;
  gboolean needs_tolerance;
  BtUnit display_unit;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (BtExportOptions, bt_export_options, GTK_TYPE_BOX)

static guint changed_signal;

typedef enum
{
  KIND_CHOICE, /* an enum, in an AdwComboRow */
  KIND_SWITCH,
  KIND_COUNT, /* in a BtNumberEntry, like the next */
  KIND_NUMBER,
} Kind;

/* What a row is for; it is shown if any of its uses is at hand. */
typedef enum
{
  FOR_SHAPES = 1 << 0,
  FOR_DXF = 1 << 1,
  FOR_R2000 = 1 << 2,
  FOR_LASER = 1 << 3,
  FOR_ROUTER = 1 << 4,
  FOR_GCODE = FOR_LASER | FOR_ROUTER,
} Use;

typedef struct
{
  const char *id; /* in the template and in the preferences */
  Kind kind;
  gsize offset;
  Use use;
  const char *const *names;
} Field;

#define OFFSET(name) G_STRUCT_OFFSET (BtWriteOptions, name)

static const Field fields[] = {
  { "tolerance", KIND_NUMBER, OFFSET (tolerance), FOR_SHAPES },
  { "unit", KIND_CHOICE, OFFSET (unit), FOR_DXF | FOR_GCODE, bt_unit_names },
  { "dxf-version", KIND_CHOICE, OFFSET (dxf_version), FOR_DXF, bt_dxf_version_names },
  { "dxf-curves", KIND_CHOICE, OFFSET (dxf_curves), FOR_R2000, bt_dxf_curves_names },
  { "machine", KIND_CHOICE, OFFSET (machine), FOR_GCODE, bt_machine_names },
  { "feed", KIND_NUMBER, OFFSET (feed), FOR_GCODE },
  { "cuts", KIND_COUNT, OFFSET (cuts), FOR_GCODE },
  { "power", KIND_NUMBER, OFFSET (power), FOR_LASER },
  { "dynamic-power", KIND_SWITCH, OFFSET (dynamic_power), FOR_LASER },
  { "spindle", KIND_NUMBER, OFFSET (spindle_speed), FOR_ROUTER },
  { "spin-up", KIND_NUMBER, OFFSET (spin_up), FOR_ROUTER },
  { "depth", KIND_NUMBER, OFFSET (depth), FOR_ROUTER },
  { "safe-height", KIND_NUMBER, OFFSET (safe_height), FOR_ROUTER },
  { "plunge-feed", KIND_NUMBER, OFFSET (plunge_feed), FOR_ROUTER },
  { "direction", KIND_CHOICE, OFFSET (direction), FOR_GCODE, bt_direction_names },
  { "origin", KIND_CHOICE, OFFSET (origin), FOR_GCODE, bt_origin_names },
  { "shift-x", KIND_NUMBER, OFFSET (shift.x), FOR_GCODE },
  { "shift-y", KIND_NUMBER, OFFSET (shift.y), FOR_GCODE },
  { 0 },
};

static double
get_field (const BtWriteOptions *options, const Field *field)
{
  return field->kind == KIND_NUMBER ? G_STRUCT_MEMBER (double, options, field->offset)
                                    : G_STRUCT_MEMBER (int, options, field->offset);
}

static void
set_field (BtWriteOptions *options, const Field *field, double value)
{
  if (field->kind == KIND_NUMBER)
    G_STRUCT_MEMBER (double, options, field->offset) = value;
  else
    G_STRUCT_MEMBER (int, options, field->offset) = bt_clamp (value, 0, G_MAXINT);
}

static GtkWidget *
widget_of (BtExportOptions *self, const Field *field)
{
  return GTK_WIDGET (
      gtk_widget_get_template_child (GTK_WIDGET (self), BT_TYPE_EXPORT_OPTIONS, field->id));
}

/* R12 has only arcs, whatever is chosen for R2000. */
BtWriteOptions
bt_export_options_get (BtExportOptions *self)
{
  BtWriteOptions options = self->options;

  if (options.dxf_version == BT_DXF_R12)
    options.dxf_curves = BT_DXF_ARCS;
  return options;
}

/* Preferences */

static void
recall (BtExportOptions *self)
{
  g_autoptr (GVariant) stored = g_settings_get_value (bt_preferences (), PREFERENCE);
  BtWriteOptions options;
  const char *name;
  double number;

  self->options = bt_write_options_default ();
  for (const Field *field = fields; field->id; field++)
    if (field->names && g_variant_lookup (stored, field->id, "&s", &name))
      set_field (&self->options, field, bt_name_index (field->names, name));
    else if (!field->names && g_variant_lookup (stored, field->id, "d", &number))
      set_field (&self->options, field, number);

  options = bt_export_options_get (self);
  if (!bt_write_options_check (&options, NULL))
    self->options = bt_write_options_default ();
}

void
bt_export_options_remember (BtExportOptions *self)
{
  g_auto (GVariantDict) stored = G_VARIANT_DICT_INIT (NULL);

  for (const Field *field = fields; field->id; field++)
    if (field->names)
      g_variant_dict_insert (&stored, field->id, "s",
                             field->names[(int) get_field (&self->options, field)]);
    else
      g_variant_dict_insert (&stored, field->id, "d", get_field (&self->options, field));
  g_settings_set_value (bt_preferences (), PREFERENCE, g_variant_dict_end (&stored));
}

/* Widgets */

static Use
uses_at_hand (BtExportOptions *self)
{
  BtWriteOptions options = bt_export_options_get (self);
  const BtWriter *writer = self->format->writer;
  gboolean converts = writer->repertoire && writer->repertoire (&options) != BT_REPERTOIRE_ALL;
  Use use = self->needs_tolerance && converts ? FOR_SHAPES : 0;

  if (self->format == bt_format_named ("dxf"))
    use |= options.dxf_version == BT_DXF_R2000 ? FOR_DXF | FOR_R2000 : FOR_DXF;
  if (self->format == bt_format_named ("gcode"))
    use |= options.machine == BT_MACHINE_LASER ? FOR_LASER : FOR_ROUTER;
  return use;
}

static void
show_value (BtExportOptions *self, const Field *field)
{
  GtkWidget *widget = widget_of (self, field);
  double value = get_field (&self->options, field);

  if (field->kind == KIND_CHOICE)
    adw_combo_row_set_selected (ADW_COMBO_ROW (widget), value);
  else if (field->kind == KIND_SWITCH)
    gtk_switch_set_active (GTK_SWITCH (widget), value != 0);
  else
    {
      bt_number_entry_set_unit (BT_NUMBER_ENTRY (widget),
                                field->use == FOR_SHAPES ? self->display_unit : self->options.unit);
      bt_number_entry_set_value (BT_NUMBER_ENTRY (widget), value);
    }
}

/* A group is shown if any of its rows is. */
static void
show_rows (BtExportOptions *self, Use use)
{
  for (GtkWidget *group = gtk_widget_get_first_child (GTK_WIDGET (self)); group;
       group = gtk_widget_get_next_sibling (group))
    {
      gboolean has_rows = FALSE;

      for (const Field *field = fields; field->id; field++)
        if (gtk_widget_is_ancestor (widget_of (self, field), group))
          {
            gtk_widget_set_visible (
                gtk_widget_get_ancestor (widget_of (self, field), GTK_TYPE_LIST_BOX_ROW),
                (field->use & use) != 0);
            has_rows |= (field->use & use) != 0;
          }
      gtk_widget_set_visible (group, has_rows);
    }
}

static void
update (BtExportOptions *self)
{
  self->updating = TRUE;
  for (const Field *field = fields; field->id; field++)
    show_value (self, field);
  show_rows (self, uses_at_hand (self));
  self->updating = FALSE;
}

void
bt_export_options_show_for (BtExportOptions *self, const BtFormat *format, gboolean needs_tolerance,
                            BtUnit unit)
{
  self->format = format;
  self->needs_tolerance = needs_tolerance;
  self->display_unit = unit;
  update (self);
}

static void
take_value (BtExportOptions *self, gpointer widget, double value)
{
  if (self->updating)
    return;
  for (const Field *field = fields; field->id; field++)
    if (widget_of (self, field) == widget)
      set_field (&self->options, field, value);
  update (self);
  g_signal_emit (self, changed_signal, 0);
}

static void
on_chosen (AdwComboRow *row, GParamSpec *property, BtExportOptions *self)
{
  take_value (self, row, adw_combo_row_get_selected (row));
}

static void
on_switched (GtkSwitch *toggle, GParamSpec *property, BtExportOptions *self)
{
  take_value (self, toggle, gtk_switch_get_active (toggle));
}

static void
on_edited (BtNumberEntry *entry, double value, BtExportOptions *self)
{
  take_value (self, entry, value);
}

static void
bt_export_options_class_init (BtExportOptionsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  changed_signal = g_signal_new ("changed", BT_TYPE_EXPORT_OPTIONS, G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
  g_type_ensure (BT_TYPE_NUMBER_ENTRY);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/app/batten/Batten/export/export-options.ui");
  for (const Field *field = fields; field->id; field++)
    gtk_widget_class_bind_template_child_full (widget_class, field->id, FALSE, 0);
}

static void
bt_export_options_init (BtExportOptions *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  recall (self);
  for (const Field *field = fields; field->id; field++)
    if (field->kind == KIND_CHOICE)
      g_signal_connect_object (widget_of (self, field), "notify::selected", G_CALLBACK (on_chosen),
                               self, 0);
    else if (field->kind == KIND_SWITCH)
      g_signal_connect_object (widget_of (self, field), "notify::active", G_CALLBACK (on_switched),
                               self, 0);
    else
      g_signal_connect_object (widget_of (self, field), "edited", G_CALLBACK (on_edited), self, 0);
}
