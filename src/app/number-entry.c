/* An entry for one exact value. */
#include "app/number-entry.h"

#include "geom/limits.h"

#include <glib/gi18n.h>
#include <math.h>

/* A micrometre on a metre, and still short enough for a narrow entry. */
#define SHOWN_DIGITS 6

struct _BtNumberEntry
{
  GtkEntry parent_instance;

  BtQuantity quantity;
  BtUnit unit;
  double minimum, maximum;
  int stride;
  double value;
  char *shown; /* the text that stands for the value; any other has been typed */
};

enum
{
  PROP_QUANTITY = 1,
  PROP_MINIMUM,
  PROP_MAXIMUM,
  N_PROPS,
};

static guint edited_signal;

G_DEFINE_FINAL_TYPE (BtNumberEntry, bt_number_entry, GTK_TYPE_ENTRY)

G_DEFINE_ENUM_TYPE (BtQuantity, bt_quantity, G_DEFINE_ENUM_VALUE (BT_QUANTITY_LENGTH, "length"),
                    G_DEFINE_ENUM_VALUE (BT_QUANTITY_NUMBER, "number"),
                    G_DEFINE_ENUM_VALUE (BT_QUANTITY_INTEGER, "integer"),
                    G_DEFINE_ENUM_VALUE (BT_QUANTITY_ANGLE, "angle"))

static char *
format_value (BtNumberEntry *self, double value)
{
  g_autofree char *number = NULL;

  if (isnan (value))
    return g_strdup ("");

  switch (self->quantity)
    {
    case BT_QUANTITY_LENGTH:
      return bt_length_format (value, self->unit, SHOWN_DIGITS);
    case BT_QUANTITY_INTEGER:
      return g_strdup_printf ("%.0f", value);
    case BT_QUANTITY_ANGLE:
      number = bt_number_format (value, SHOWN_DIGITS);
      return g_strconcat (number, "°", NULL);
    case BT_QUANTITY_NUMBER:
    default:
      return bt_number_format (value, SHOWN_DIGITS);
    }
}

static gboolean
parse_value (BtNumberEntry *self, double *value, GError **error)
{
  g_autoptr (GString) typed = g_string_new (gtk_editable_get_text (GTK_EDITABLE (self)));
  const char *text;

  if (self->quantity == BT_QUANTITY_ANGLE)
    g_string_replace (typed, "°", "", 0);
  text = typed->str;

  if (self->quantity == BT_QUANTITY_LENGTH)
    return bt_length_parse (text, self->unit, value, error);

  if (!bt_number_parse (text, value, error))
    return FALSE;

  if (self->quantity == BT_QUANTITY_INTEGER && *value != round (*value))
    return bt_fail (error, BT_ERROR_SETTING, _ ("“%s” is not a whole number"), text);
  return TRUE;
}

static gboolean
check_range (BtNumberEntry *self, double value, GError **error)
{
  g_autofree char *limit = NULL;

  if (value >= self->minimum && value <= self->maximum)
    return TRUE;

  limit = format_value (self, CLAMP (value, self->minimum, self->maximum));
  return bt_fail (error, BT_ERROR_SETTING,
                  value < self->minimum ? _ ("The value must be at least %s")
                                        : _ ("The value must be at most %s"),
                  limit);
}

static gboolean
has_typed_text (BtNumberEntry *self)
{
  return !g_str_equal (self->shown, gtk_editable_get_text (GTK_EDITABLE (self)));
}

static void
show_value (BtNumberEntry *self)
{
  g_free (self->shown);
  self->shown = format_value (self, self->value);
  if (has_typed_text (self))
    gtk_editable_set_text (GTK_EDITABLE (self), self->shown);
}

/* The icon goes with the colour, which is never the only cue. NULL clears both. */
static void
mark_refused (BtNumberEntry *self, const char *reason)
{
  GtkEntry *entry = GTK_ENTRY (self);

  if (!reason && !gtk_widget_has_css_class (GTK_WIDGET (self), "error"))
    return;

  gtk_entry_set_icon_from_icon_name (entry, GTK_ENTRY_ICON_SECONDARY,
                                     reason ? "dialog-warning-symbolic" : NULL);
  if (reason)
    {
      gtk_entry_set_icon_tooltip_text (entry, GTK_ENTRY_ICON_SECONDARY, reason);
      gtk_widget_add_css_class (GTK_WIDGET (self), "error");
      gtk_widget_activate_action (GTK_WIDGET (self), "win.message", "s", reason);
    }
  else
    gtk_widget_remove_css_class (GTK_WIDGET (self), "error");
}

static void
accept (BtNumberEntry *self, double value)
{
  gboolean differs = value != self->value;

  self->value = value;
  show_value (self);
  if (differs)
    g_signal_emit (self, edited_signal, 0, value);
}

gboolean
bt_number_entry_commit (BtNumberEntry *self)
{
  g_autoptr (GError) error = NULL;
  double value;

  /* The shown text is rounded, so reading it back would change the value. */
  if (!has_typed_text (self))
    return TRUE;

  if (!parse_value (self, &value, &error) || !check_range (self, value, &error))
    {
      mark_refused (self, error->message);
      return FALSE;
    }

  accept (self, value);
  return TRUE;
}

/* A value below one steps in its leading digit, so that a tolerance of 0.02 goes to 0.03. */
static void
step (BtNumberEntry *self, int direction)
{
  double unit = bt_number_entry_get_unit_size (self);
  double shown = self->value / unit;
  double size = self->stride;

  if (isnan (shown))
    return;

  if (self->quantity == BT_QUANTITY_LENGTH || self->quantity == BT_QUANTITY_NUMBER)
    {
      /* Looking a little ahead makes the step below a power of ten the finer one. */
      double ahead = fabs (shown + direction * fabs (shown) / 100);

      if (ahead > 0 && ahead < 1)
        size = pow (10, floor (log10 (ahead)));
    }
  accept (self, CLAMP ((shown + direction * size) * unit, self->minimum, self->maximum));
}

static gboolean
on_key_pressed (BtNumberEntry *self, guint keyval, guint keycode, GdkModifierType state)
{
  gboolean undo = gdk_keyval_to_lower (keyval) == GDK_KEY_z && (state & GDK_CONTROL_MASK);

  if ((keyval == GDK_KEY_Escape || undo) && has_typed_text (self))
    {
      show_value (self);
      return GDK_EVENT_STOP;
    }
  if (keyval != GDK_KEY_Up && keyval != GDK_KEY_Down)
    return GDK_EVENT_PROPAGATE;

  if (bt_number_entry_commit (self))
    step (self, keyval == GDK_KEY_Up ? 1 : -1);
  return GDK_EVENT_STOP;
}

static void
on_leave (BtNumberEntry *self)
{
  if (!bt_number_entry_commit (self))
    show_value (self);
}

static void
on_activate (BtNumberEntry *self)
{
  if (bt_number_entry_commit (self))
    gtk_editable_select_region (GTK_EDITABLE (self), 0, -1);
}

static void
on_changed (BtNumberEntry *self)
{
  mark_refused (self, NULL);
}

double
bt_number_entry_get_value (BtNumberEntry *self)
{
  return self->value;
}

void
bt_number_entry_set_value (BtNumberEntry *self, double value)
{
  self->value = value;
  if (!has_typed_text (self))
    show_value (self);
}

void
bt_number_entry_set_unit (BtNumberEntry *self, BtUnit unit)
{
  if (self->unit == unit)
    return;

  self->unit = unit;
  show_value (self);
}

double
bt_number_entry_get_unit_size (BtNumberEntry *self)
{
  return self->quantity == BT_QUANTITY_LENGTH ? bt_unit_millimetres (self->unit) : 1;
}

void
bt_number_entry_set_range (BtNumberEntry *self, double minimum, double maximum)
{
  self->minimum = minimum;
  self->maximum = maximum;
}

int
bt_number_entry_get_stride (BtNumberEntry *self)
{
  return self->quantity == BT_QUANTITY_INTEGER ? self->stride : 0;
}

void
bt_number_entry_set_stride (BtNumberEntry *self, int stride)
{
  self->stride = stride;
}

static void
bt_number_entry_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  BtNumberEntry *self = BT_NUMBER_ENTRY (object);

  if (id == PROP_QUANTITY)
    g_value_set_enum (value, self->quantity);
  else
    g_value_set_double (value, id == PROP_MINIMUM ? self->minimum : self->maximum);
}

static void
bt_number_entry_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  BtNumberEntry *self = BT_NUMBER_ENTRY (object);

  if (id == PROP_QUANTITY)
    self->quantity = g_value_get_enum (value);
  else if (id == PROP_MINIMUM)
    self->minimum = g_value_get_double (value);
  else
    self->maximum = g_value_get_double (value);
}

static void
bt_number_entry_finalize (GObject *object)
{
  g_free (BT_NUMBER_ENTRY (object)->shown);
  G_OBJECT_CLASS (bt_number_entry_parent_class)->finalize (object);
}

static void
bt_number_entry_class_init (BtNumberEntryClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GParamFlags flags = G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS;
  GParamSpec *properties[N_PROPS] = {
    [PROP_QUANTITY] =
        g_param_spec_enum ("quantity", NULL, NULL, BT_TYPE_QUANTITY, BT_QUANTITY_LENGTH, flags),
    [PROP_MINIMUM] = g_param_spec_double ("minimum", NULL, NULL, -G_MAXDOUBLE, G_MAXDOUBLE,
                                          -BT_MAX_COORDINATE, flags),
    [PROP_MAXIMUM] = g_param_spec_double ("maximum", NULL, NULL, -G_MAXDOUBLE, G_MAXDOUBLE,
                                          BT_MAX_COORDINATE, flags),
  };

  object_class->get_property = bt_number_entry_get_property;
  object_class->set_property = bt_number_entry_set_property;
  object_class->finalize = bt_number_entry_finalize;
  g_object_class_install_properties (object_class, N_PROPS, properties);

  edited_signal = g_signal_new ("edited", BT_TYPE_NUMBER_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 1, G_TYPE_DOUBLE);
}

static void
bt_number_entry_init (BtNumberEntry *self)
{
  GtkWidget *text = GTK_WIDGET (gtk_editable_get_delegate (GTK_EDITABLE (self)));
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->minimum = -BT_MAX_COORDINATE;
  self->maximum = BT_MAX_COORDINATE;
  self->stride = 1;
  self->value = NAN;
  self->shown = g_strdup ("");

  g_object_set (self, "enable-undo", FALSE, "width-chars", 6, "max-width-chars", 10, NULL);
  gtk_entry_set_alignment (GTK_ENTRY (self), 1);
  gtk_widget_add_css_class (GTK_WIDGET (self), "numeric");

  /* Ctrl+Z is for the document. */
  gtk_widget_action_set_enabled (text, "text.undo", FALSE);
  gtk_widget_action_set_enabled (text, "text.redo", FALSE);

  g_signal_connect (self, "activate", G_CALLBACK (on_activate), NULL);
  g_signal_connect (self, "changed", G_CALLBACK (on_changed), NULL);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_leave), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
}
