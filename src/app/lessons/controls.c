/* Each slider reads one value of the document and edits it. Those for settings show the step's
 * first analysis and change all of the step's. */
#include "app/lessons/controls.h"

#include "app/slider.h"
#include "app/watch.h"
#include "approx/method.h"
#include "approx/offsets/speed.h"
#include "doc/edit.h"
#include "doc/nodes.h"
#include "doc/steps.h"
#include "geom/limits.h"

#include <glib/gi18n.h>

/* How far the sliders go, as multiples of what the step starts with. */
#define DISTANCE_RANGE 2.5
#define TOLERANCE_RANGE 30.0

/* BtControl has this many bits, and these are the sliders for them in the template. */
#define N_CONTROLS 6
static const char *const slider_names[N_CONTROLS] = {
  "parameter", "weight", "distance", "tolerance", "pieces", "degree",
};

struct _BtLessonControls
{
  GtkBox parent_instance;

  BtSlider *sliders[N_CONTROLS];
  BtEditor *editor;
};

G_DEFINE_FINAL_TYPE (BtLessonControls, bt_lesson_controls, GTK_TYPE_BOX)

/* The step's analysis as the document has it now, or NULL. */
static const BtAnalysis *
live_analysis (const BtDocument *document, guint index)
{
  const GPtrArray *planned = bt_document_step (document)->analyses;

  if (index >= planned->len)
    return NULL;
  return bt_document_analysis (document, ((BtAnalysis *) planned->pdata[index])->id);
}

static const BtSettings *
planned_settings (const BtDocument *document, guint index)
{
  return &((BtAnalysis *) bt_document_step (document)->analyses->pdata[index])->settings;
}

static double
read_weight (const BtDocument *document)
{
  const BtShape *shape = bt_step_subject (document);
  const BtSegment *segment = shape ? &shape->paths[0]->segments[0] : NULL;
  int point = bt_document_step (document)->point;

  if (!segment || segment->degree < 2 || point >= segment->n_points)
    return NAN;
  return segment->weights ? segment->weights[point] : 1;
}

static BtDegreeRange
degree_range (const BtDocument *document)
{
  const BtAnalysis *first = live_analysis (document, 0);

  if (first && first->settings.method->degrees.most > 0)
    return first->settings.method->degrees;
  return (BtDegreeRange){ BT_LEAST_SPEED_DEGREE, BT_MAX_SPEED_DEGREE, 1 };
}

/* NAN where there is nothing for the control to change. */
static double
read_value (const BtDocument *document, BtControl control)
{
  const BtAnalysis *first = live_analysis (document, 0);
  const BtSettings *settings = first ? &first->settings : NULL;

  if (control == BT_CONTROL_PARAMETER)
    return document->overlays.parameter;
  if (control == BT_CONTROL_WEIGHT)
    return read_weight (document);
  if (control == BT_CONTROL_DEGREE && settings && settings->method->degrees.most > 0)
    return bt_method_degree (settings->method, settings->degree);
  if (control == BT_CONTROL_DEGREE && (document->overlays.shown & BT_OVERLAY_SPEED))
    return document->overlays.speed_degree;
  if (!settings || control == BT_CONTROL_DEGREE)
    return NAN;
  if (control == BT_CONTROL_PIECES)
    return settings->pieces > 0 ? settings->pieces : (double) NAN;
  return control == BT_CONTROL_DISTANCE ? settings->distance : settings->tolerance;
}

static void
set_ends (BtSlider *slider, const BtDocument *document, BtControl control)
{
  if (control == BT_CONTROL_DEGREE)
    {
      BtDegreeRange range = degree_range (document);

      bt_slider_set_ends (slider, range.least, range.most);
      bt_number_entry_set_range (bt_slider_get_entry (slider), range.least, range.most);
      bt_number_entry_set_stride (bt_slider_get_entry (slider), range.step);
    }
  else if (control == BT_CONTROL_DISTANCE && planned_settings (document, 0)->distance != 0)
    {
      double most = DISTANCE_RANGE * fabs (planned_settings (document, 0)->distance);

      bt_slider_set_ends (slider, -most, most);
    }
  else if (control == BT_CONTROL_TOLERANCE && planned_settings (document, 0)->tolerance > 0)
    {
      double middle = planned_settings (document, 0)->tolerance;

      bt_slider_set_ends (slider, middle / TOLERANCE_RANGE, middle * TOLERANCE_RANGE);
    }
}

static void
update (BtLessonControls *self)
{
  const BtDocument *document = bt_editor_get_document (self->editor);
  const BtStep *step = bt_document_step (document);

  gtk_widget_set_visible (GTK_WIDGET (self), step && step->controls);
  for (int i = 0; step && i < N_CONTROLS; i++)
    {
      BtControl control = 1 << i;
      double value = step->controls & control ? read_value (document, control) : (double) NAN;

      gtk_widget_set_visible (GTK_WIDGET (self->sliders[i]), !isnan (value));
      if (isnan (value))
        continue;
      bt_number_entry_set_unit (bt_slider_get_entry (self->sliders[i]), document->unit);
      set_ends (self->sliders[i], document, control);
      bt_slider_set_value (self->sliders[i], value);
    }
}

/* Counts of pieces keep the ratio that the step gives them. */
static void
change_settings (BtSettings *settings, BtControl control, double value, double pieces_ratio)
{
  const BtMethod *method = settings->method;

  if (control == BT_CONTROL_DISTANCE)
    settings->distance = value;
  else if (control == BT_CONTROL_TOLERANCE)
    settings->tolerance = value;
  else if (control == BT_CONTROL_PIECES)
    settings->pieces = (int) fmin (round (value * pieces_ratio), BT_MAX_PIECES);
  else if (control == BT_CONTROL_DEGREE && method->degrees.most > 0)
    settings->degree = (int) value;
}

static BtDocument *
with_settings (BtDocument *document, BtControl control, double value)
{
  BtDocument *changed = bt_document_ref (document);

  for (guint i = 0; i < bt_document_step (document)->analyses->len; i++)
    {
      const BtAnalysis *analysis = live_analysis (document, i);
      int first_pieces = planned_settings (document, 0)->pieces;
      double ratio =
          first_pieces > 0 ? (double) planned_settings (document, i)->pieces / first_pieces : 1;

      if (analysis)
        {
          g_autoptr (BtDocument) before = changed;
          BtAnalysis model = *analysis;

          change_settings (&model.settings, control, value, ratio);
          changed = bt_edit_replace_analysis (before, &model);
        }
    }
  return changed;
}

static BtDocument *
with_weight (const BtDocument *document, double weight)
{
  BtPointId point = { bt_step_subject (document)->id, 0, 0, bt_document_step (document)->point };
  g_autoptr (BtSelection) selection = bt_selection_new (NULL, 0, &point, 1);
  g_auto (BtChange) change = bt_edit_set_weight (document, selection, weight);

  return g_steal_pointer (&change.document);
}

static BtDocument *
with_value (const BtDocument *document, BtControl control, double value)
{
  BtOverlays overlays = document->overlays;
  g_autoptr (BtDocument) changed = NULL;

  if (control == BT_CONTROL_WEIGHT)
    return with_weight (document, value);
  if (control == BT_CONTROL_PARAMETER)
    overlays.parameter = value;
  if (control == BT_CONTROL_DEGREE)
    overlays.speed_degree = CLAMP ((int) value, BT_LEAST_SPEED_DEGREE, BT_MAX_SPEED_DEGREE);
  changed = bt_edit_set_overlays (document, overlays);
  return with_settings (changed, control, value);
}

static void
on_edited (BtLessonControls *self, double value, BtSlider *slider)
{
  const BtDocument *before = bt_editor_get_base (self->editor);
  g_autoptr (BtDocument) after = NULL;
  int index = 0;

  while (self->sliders[index] != slider)
    index++;

  /* An entry may hand in its text after its step has gone. */
  if (!before->lesson || isnan (read_value (before, 1 << index)))
    return;
  after = with_value (before, 1 << index, value);
  if (bt_slider_is_dragging (slider))
    bt_editor_preview (self->editor, after);
  else
    bt_editor_apply_merged (self->editor, after, _ ("Move Slider"));
}

static void
on_released (BtLessonControls *self)
{
  bt_editor_commit (self->editor, _ ("Move Slider"));
}

GtkWidget *
bt_lesson_controls_new (BtEditor *editor)
{
  BtLessonControls *self = g_object_new (BT_TYPE_LESSON_CONTROLS, NULL);

  self->editor = editor;
  bt_watch (editor, G_CALLBACK (update), self, "document-changed", NULL);
  return GTK_WIDGET (self);
}

static void
bt_lesson_controls_class_init (BtLessonControlsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (BT_TYPE_SLIDER);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/app/batten/Batten/lessons/controls.ui");
  for (int i = 0; i < N_CONTROLS; i++)
    gtk_widget_class_bind_template_child_full (widget_class, slider_names[i], FALSE,
                                               G_STRUCT_OFFSET (BtLessonControls, sliders)
                                                   + i * sizeof (BtSlider *));
}

static void
set_range (BtLessonControls *self, BtControl control, double least, double most)
{
  bt_number_entry_set_range (bt_slider_get_entry (self->sliders[g_bit_nth_lsf (control, -1)]),
                             least, most);
}

static void
bt_lesson_controls_init (BtLessonControls *self)
{
  double heaviest = sqrt (BT_MAX_WEIGHT_RATIO);

  gtk_widget_init_template (GTK_WIDGET (self));
  for (int i = 0; i < N_CONTROLS; i++)
    {
      g_signal_connect_swapped (self->sliders[i], "edited", G_CALLBACK (on_edited), self);
      g_signal_connect_swapped (self->sliders[i], "released", G_CALLBACK (on_released), self);
    }
  set_range (self, BT_CONTROL_PARAMETER, 0, 1);
  set_range (self, BT_CONTROL_WEIGHT, 1 / heaviest, heaviest);
  set_range (self, BT_CONTROL_PIECES, 1, BT_MAX_PIECES);
}
