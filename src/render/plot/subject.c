/* Units, colours and labels that all plots of an analysis share. */
#include "render/plot/subject.h"

#include "approx/method.h"

#include <glib/gi18n.h>

#define LABEL_DIGITS 3

BtSubject
bt_subject_hold (const BtSubject *subject)
{
  return (BtSubject){
    bt_document_ref (subject->document),
    subject->outcome ? bt_outcome_ref (subject->outcome) : NULL,
    subject->selection ? bt_selection_ref (subject->selection) : NULL,
    subject->comparison ? g_ptr_array_ref (subject->comparison) : NULL,
  };
}

void
bt_subject_release (BtSubject *subject)
{
  g_clear_pointer (&subject->document, bt_document_unref);
  g_clear_pointer (&subject->outcome, bt_outcome_unref);
  g_clear_pointer (&subject->selection, bt_selection_unref);
  g_clear_pointer (&subject->comparison, g_ptr_array_unref);
}

const char *
bt_subject_lack (const BtSubject *subject)
{
  if (!subject->outcome)
    return _("There is no analysis to plot.");
  if (subject->outcome->failure)
    return subject->outcome->failure->message;
  return subject->outcome->n_paths == 0 ? _("The analysis leaves no curve to plot.") : NULL;
}

int
bt_subject_colour (const BtSubject *subject)
{
  for (int i = 0; subject->outcome && i < subject->document->n_analyses; i++)
    if (subject->document->analyses[i]->id == subject->outcome->analysis->id)
      return i;
  return 0;
}

int
bt_subject_overlay_colour (const BtSubject *subject, int index)
{
  return subject->document->n_analyses + index;
}

int
bt_subject_n_overlays (const BtSubject *subject)
{
  return subject->comparison ? subject->comparison->len : 0;
}

BtAxis
bt_subject_axis (const BtSubject *subject, const char *title, BtScale scale, BtAxisFlags flags)
{
  return (BtAxis){ title, bt_unit_names[subject->document->unit], scale, flags };
}

double
bt_subject_length (const BtSubject *subject, double millimetres)
{
  return millimetres / bt_unit_millimetres (subject->document->unit);
}

char *
bt_subject_format_length (const BtSubject *subject, double millimetres)
{
  g_autofree char *number = bt_plot_number (bt_subject_length (subject, millimetres), LABEL_DIGITS);

  return g_strjoin (" ", number, bt_unit_names[subject->document->unit], NULL);
}

double
bt_subject_band (const BtSubject *subject)
{
  const BtSettings *settings = &subject->outcome->analysis->settings;

  return settings->pieces ? subject->outcome->error : settings->tolerance;
}

char *
bt_subject_band_label (const BtSubject *subject)
{
  g_autofree char *length = bt_subject_format_length (subject, bt_subject_band (subject));

  if (subject->outcome->analysis->settings.pieces)
    return g_strdup_printf (_("Least error ±%s"), length);
  return g_strdup_printf (_("Tolerance ±%s"), length);
}

char *
bt_method_label (const BtSettings *settings)
{
  const BtMethod *method = settings->method;

  if (method->degrees.most == 0)
    return g_strdup (gettext (method->title));
  /* Translators: a method and the degree that it is set to. */
  return g_strdup_printf (_("%s (degree %d)"), gettext (method->title),
                             bt_method_degree (method, settings->degree));
}

char *
bt_result_label (const BtSettings *settings, int pieces)
{
  g_autofree char *method = bt_method_label (settings);

  /* Translators: a method and the number of pieces that it needs. */
  return g_strdup_printf (ngettext ("%s, %d piece", "%s, %d pieces", pieces), method, pieces);
}
