/* A titled slider with an entry for the exact value. The scale always runs from 0 to 1. */
#include "app/slider.h"

#include <math.h>

/* A linear slider has at least this many stops, about one to a pixel. */
#define LINEAR_STOPS 100

/* The share of the slider that an arrow key moves, as in slider.ui. */
#define KEY_STEP 0.01

struct _BtSlider
{
  GtkWidget parent_instance;

  GtkLabel *title;
  BtNumberEntry *entry;
  GtkRange *scale;

  gboolean logarithmic;
  double lower, upper;
  gboolean dragging;
};

enum
{
  PROP_TITLE = 1,
  PROP_QUANTITY,
  PROP_LOGARITHMIC,
  PROP_LOWER,
  PROP_UPPER,
  N_PROPS,
};

static guint edited_signal, released_signal;

G_DEFINE_FINAL_TYPE (BtSlider, bt_slider, GTK_TYPE_WIDGET)

static double
position_of (BtSlider *self, double value)
{
  double position = self->logarithmic ? log (value / self->lower) / log (self->upper / self->lower)
                                      : (value - self->lower) / (self->upper - self->lower);

  return isnan (position) ? 0 : CLAMP (position, 0, 1);
}

/* The value at a position, rounded in the shown unit: to two digits on a logarithmic slider. */
static double
stop_at (BtSlider *self, double position)
{
  double unit = bt_number_entry_get_unit_size (self->entry);
  double value = self->logarithmic ? self->lower * pow (self->upper / self->lower, position)
                                   : self->lower + (self->upper - self->lower) * position;
  double spacing = self->logarithmic ? value / 10 : (self->upper - self->lower) / LINEAR_STOPS;
  double stops_per_unit = pow (10, -floor (log10 (spacing / unit)));
  int stride = bt_number_entry_get_stride (self->entry);

  if (stride > 0 && spacing < 10)
    return self->lower + round ((value - self->lower) / stride) * stride;

  /* Adding zero turns -0 into 0. */
  return round (value / unit * stops_per_unit) / stops_per_unit * unit + 0.0;
}

static void
place_knob (BtSlider *self)
{
  gtk_range_set_value (self->scale, position_of (self, bt_slider_get_value (self)));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->scale), GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT,
                                  gtk_editable_get_text (GTK_EDITABLE (self->entry)), -1);
}

static gboolean
on_change_value (BtSlider *self, GtkScrollType scroll, double position)
{
  double before = bt_slider_get_value (self);
  double direction = position > gtk_range_get_value (self->scale) ? 1 : -1;
  double value = stop_at (self, CLAMP (position, 0, 1));

  /* A key moves on to the next stop, however far apart they are. */
  while (scroll != GTK_SCROLL_JUMP && value == before && position > 0 && position < 1)
    {
      position += direction * KEY_STEP;
      value = stop_at (self, CLAMP (position, 0, 1));
    }

  if (value != before)
    {
      bt_slider_set_value (self, value);
      g_signal_emit (self, edited_signal, 0, value);
    }
  return GDK_EVENT_STOP;
}

static void
on_entry_edited (BtSlider *self, double value)
{
  place_knob (self);
  g_signal_emit (self, edited_signal, 0, value);
}

static void
end_drag (BtSlider *self)
{
  if (!self->dragging)
    return;

  self->dragging = FALSE;
  g_signal_emit (self, released_signal, 0);
}

/* GtkRange has no signal for the two ends of a drag, and its gestures deny any other. */
static gboolean
on_scale_event (BtSlider *self, GdkEvent *event)
{
  switch (gdk_event_get_event_type (event))
    {
    case GDK_BUTTON_PRESS:
    case GDK_TOUCH_BEGIN:
      bt_number_entry_commit (self->entry);
      self->dragging = TRUE;
      break;
    case GDK_BUTTON_RELEASE:
    case GDK_TOUCH_END:
    case GDK_TOUCH_CANCEL:
    case GDK_GRAB_BROKEN:
      end_drag (self);
      break;
    default:
      break;
    }
  return GDK_EVENT_PROPAGATE;
}

/* The wheel scrolls the sidebar, and mustn't change each slider that passes under the pointer. */
static void
ignore_wheel (GtkWidget *widget)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (widget);

  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_object (controllers, i);

      if (GTK_IS_EVENT_CONTROLLER_SCROLL (controller))
        gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (controller),
                                                    GTK_PHASE_NONE);
    }
}

double
bt_slider_get_value (BtSlider *self)
{
  return bt_number_entry_get_value (self->entry);
}

void
bt_slider_set_value (BtSlider *self, double value)
{
  bt_number_entry_set_value (self->entry, value);
  place_knob (self);
}

void
bt_slider_set_ends (BtSlider *self, double lower, double upper)
{
  if (self->dragging)
    return;

  self->lower = lower;
  self->upper = upper;
  place_knob (self);
}

gboolean
bt_slider_is_dragging (BtSlider *self)
{
  return self->dragging;
}

BtNumberEntry *
bt_slider_get_entry (BtSlider *self)
{
  return self->entry;
}

static void
bt_slider_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  BtSlider *self = BT_SLIDER (object);

  switch (id)
    {
    case PROP_TITLE:
      gtk_label_set_text (self->title, g_value_get_string (value));
      break;
    case PROP_QUANTITY:
      g_object_set_property (G_OBJECT (self->entry), "quantity", value);
      break;
    case PROP_LOGARITHMIC:
      self->logarithmic = g_value_get_boolean (value);
      break;
    case PROP_LOWER:
      self->lower = g_value_get_double (value);
      break;
    case PROP_UPPER:
      self->upper = g_value_get_double (value);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
bt_slider_dispose (GObject *object)
{
  gtk_widget_dispose_template (GTK_WIDGET (object), BT_TYPE_SLIDER);
  G_OBJECT_CLASS (bt_slider_parent_class)->dispose (object);
}

static void
bt_slider_class_init (BtSliderClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  GParamFlags flags = G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS;
  GParamSpec *properties[N_PROPS] = {
    [PROP_TITLE] = g_param_spec_string ("title", NULL, NULL, NULL, flags),
    [PROP_QUANTITY] =
        g_param_spec_enum ("quantity", NULL, NULL, BT_TYPE_QUANTITY, BT_QUANTITY_LENGTH, flags),
    [PROP_LOGARITHMIC] = g_param_spec_boolean ("logarithmic", NULL, NULL, FALSE, flags),
    [PROP_LOWER] = g_param_spec_double ("lower", NULL, NULL, -G_MAXDOUBLE, G_MAXDOUBLE, 0, flags),
    [PROP_UPPER] = g_param_spec_double ("upper", NULL, NULL, -G_MAXDOUBLE, G_MAXDOUBLE, 1, flags),
  };

  object_class->set_property = bt_slider_set_property;
  object_class->dispose = bt_slider_dispose;
  g_object_class_install_properties (object_class, N_PROPS, properties);

  edited_signal = g_signal_new ("edited", BT_TYPE_SLIDER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_DOUBLE);
  released_signal = g_signal_new ("released", BT_TYPE_SLIDER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);

  g_type_ensure (BT_TYPE_NUMBER_ENTRY);
  gtk_widget_class_set_css_name (widget_class, "btslider");
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_GRID_LAYOUT);
  gtk_widget_class_set_template_from_resource (widget_class, "/app/batten/Batten/slider.ui");
  gtk_widget_class_bind_template_child (widget_class, BtSlider, title);
  gtk_widget_class_bind_template_child (widget_class, BtSlider, entry);
  gtk_widget_class_bind_template_child (widget_class, BtSlider, scale);
  gtk_widget_class_bind_template_callback (widget_class, on_change_value);
  gtk_widget_class_bind_template_callback (widget_class, on_entry_edited);
  gtk_widget_class_bind_template_callback (widget_class, on_scale_event);
  gtk_widget_class_bind_template_callback (widget_class, end_drag);
}

static void
bt_slider_init (BtSlider *self)
{
  self->upper = 1;
  gtk_widget_init_template (GTK_WIDGET (self));
  ignore_wheel (GTK_WIDGET (self->scale));
}
