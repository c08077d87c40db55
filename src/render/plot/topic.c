/* Units, colours and labels that all plots of an analysis share. */
#include "render/plot/topic.h"

#include "approx/method.h"
#include "render/error-text.h"

#include <glib/gi18n.h>

BtTopic
bt_topic_hold (const BtTopic *topic)
{
  return (BtTopic){
    bt_document_ref (topic->document),
    topic->outcome ? bt_outcome_ref (topic->outcome) : NULL,
    topic->selection ? bt_selection_ref (topic->selection) : NULL,
    topic->comparison ? g_ptr_array_ref (topic->comparison) : NULL,
  };
}

void
bt_topic_release (BtTopic *topic)
{
  g_clear_pointer (&topic->document, bt_document_unref);
  g_clear_pointer (&topic->outcome, bt_outcome_unref);
  g_clear_pointer (&topic->selection, bt_selection_unref);
  g_clear_pointer (&topic->comparison, g_ptr_array_unref);
}

const char *
bt_topic_lack (const BtTopic *topic)
{
  if (!topic->outcome)
    return _ ("There is no analysis to plot.");
  if (topic->outcome->failure)
    return topic->outcome->failure->message;
  return topic->outcome->n_paths == 0 ? _ ("The analysis leaves no curve to plot.") : NULL;
}

int
bt_topic_colour (const BtTopic *topic)
{
  for (int i = 0; topic->outcome && i < topic->document->n_analyses; i++)
    if (topic->document->analyses[i]->id == topic->outcome->analysis->id)
      return i;
  return 0;
}

int
bt_topic_overlay_colour (const BtTopic *topic, int index)
{
  return topic->document->n_analyses + index;
}

int
bt_topic_n_overlays (const BtTopic *topic)
{
  return topic->comparison ? topic->comparison->len : 0;
}

BtAxis
bt_topic_axis (const BtTopic *topic, const char *title, BtScale scale, BtAxisFlags flags)
{
  return (BtAxis){ title, bt_unit_names[topic->document->unit], scale, flags };
}

double
bt_topic_length (const BtTopic *topic, double millimetres)
{
  return millimetres / bt_unit_millimetres (topic->document->unit);
}

char *
bt_topic_format_length (const BtTopic *topic, double millimetres)
{
  return bt_error_format (millimetres, topic->document->unit);
}

double
bt_topic_band (const BtTopic *topic)
{
  const BtSettings *settings = &topic->outcome->analysis->settings;

  return settings->pieces ? topic->outcome->error : settings->tolerance;
}

char *
bt_topic_band_label (const BtTopic *topic)
{
  g_autofree char *length = bt_topic_format_length (topic, bt_topic_band (topic));

  if (topic->outcome->analysis->settings.pieces)
    return g_strdup_printf (_ ("Least error ±%s"), length);
  return g_strdup_printf (_ ("Tolerance ±%s"), length);
}

char *
bt_method_label (const BtSettings *settings)
{
  const BtMethod *method = settings->method;

  if (method->degrees.most == 0)
    return g_strdup (_ (method->title));
  /* Translators: a method and the degree that it is set to. */
  return g_strdup_printf (_ ("%s (degree %d)"), _ (method->title),
                          bt_method_degree (method, settings->degree));
}

char *
bt_result_label (const BtSettings *settings, int pieces)
{
  g_autofree char *method = bt_method_label (settings);

  /* Translators: a method and the number of pieces that it needs. */
  return g_strdup_printf (ngettext ("%s, %d piece", "%s, %d pieces", pieces), method, pieces);
}
