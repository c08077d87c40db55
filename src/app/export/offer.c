/* Lists what can be exported of a document, and names it. */
#include "app/export/offer.h"

#include <glib/gi18n.h>

#include "approx/method.h"
#include "doc/sources.h"

#define DISTANCE_DIGITS 6

BtOffer *
bt_offer_ref (BtOffer *offer)
{
  return g_atomic_rc_box_acquire (offer);
}

static void
clear_offer (gpointer data)
{
  BtOffer *offer = data;

  g_free (offer->title);
  g_free (offer->caution);
  bt_document_unref (offer->document);
  g_free ((gpointer) offer->subject.shapes);
  g_free ((gpointer) offer->subject.analyses);
}

void
bt_offer_unref (BtOffer *offer)
{
  g_atomic_rc_box_release_full (offer, clear_offer);
}

/* Copies the title and the ids. */
static void
add_offer (GPtrArray *offers, BtDocument *document, const char *title, BtSubject subject)
{
  BtOffer *offer = g_atomic_rc_box_new (BtOffer);

  subject.shapes = g_memdup2 (subject.shapes, subject.n_shapes * sizeof (BtId));
  subject.analyses = g_memdup2 (subject.analyses, subject.n_analyses * sizeof (BtId));
  *offer = (BtOffer){ g_strdup (title), bt_document_ref (document), subject };
  g_ptr_array_add (offers, offer);
}

/* A new array of ids, in the document's order. A NULL selection stands for all. */
static GArray *
visible_shapes (const BtDocument *document, const BtSelection *selection)
{
  GArray *ids = g_array_new (FALSE, FALSE, sizeof (BtId));

  for (int i = 0; i < document->n_shapes; i++)
    if (!document->shapes[i]->hidden
        && (!selection || bt_selection_has_shape (selection, document->shapes[i]->id)))
      g_array_append_val (ids, document->shapes[i]->id);
  return ids;
}

static char *
name_result (const BtDocument *document, const BtAnalysis *analysis)
{
  const BtSettings *settings = &analysis->settings;
  g_autoptr (GPtrArray) shapes = bt_analysis_shapes (document, analysis);
  g_autofree char *distance =
      bt_length_format (settings->distance, document->unit, DISTANCE_DIGITS);
  g_autofree char *job = settings->method->job == BT_JOB_OFFSET
                             ? g_strdup_printf (_ ("Offset by %s"), distance)
                             : g_strdup (bt_job_title (settings->method->job));
  g_autofree char *source =
      shapes->len == 1
          ? g_strdup (((BtShape *) shapes->pdata[0])->name)
          : g_strdup_printf (ngettext ("%u shape", "%u shapes", shapes->len), shapes->len);

  return g_strdup_printf ("%s · %s", job, source);
}

/* The offer's analysis, if it is a single offset that is shown; else NULL. */
static const BtAnalysis *
shown_offset (const BtOffer *offer)
{
  const BtAnalysis *analysis =
      offer->subject.n_analyses == 1 && offer->subject.n_shapes == 0
          ? bt_document_analysis (offer->document, *offer->subject.analyses)
          : NULL;

  return analysis && analysis->settings.method->job == BT_JOB_OFFSET
                 && (analysis->show & BT_SHOW_RESULT)
             ? analysis
             : NULL;
}

/* Returns a new set of the shapes that the offer follows as they are, exactly or approximated. */
static GHashTable *
followed_shapes (const BtOffer *offer)
{
  GHashTable *ids = g_hash_table_new (NULL, NULL);

  for (int i = 0; i < offer->subject.n_shapes; i++)
    g_hash_table_add (ids, GUINT_TO_POINTER (offer->subject.shapes[i]));
  for (int i = 0; i < offer->subject.n_analyses; i++)
    {
      const BtAnalysis *each = bt_document_analysis (offer->document, offer->subject.analyses[i]);

      for (int j = 0; each->settings.method->job != BT_JOB_OFFSET && j < each->n_shapes; j++)
        g_hash_table_add (ids, GUINT_TO_POINTER (each->shapes[j]));
    }
  return ids;
}

static gboolean
works_on_any (const BtAnalysis *analysis, GHashTable *ids)
{
  for (int i = 0; i < analysis->n_shapes; i++)
    if (g_hash_table_contains (ids, GUINT_TO_POINTER (analysis->shapes[i])))
      return TRUE;
  return FALSE;
}

/* An offset by half a kerf looks just like its outline, yet the part comes out too small. */
static void
add_caution (BtOffer *offer, const GPtrArray *offers)
{
  g_autoptr (GHashTable) followed = followed_shapes (offer);

  for (guint i = 0; i < offers->len && !offer->caution; i++)
    {
      const BtAnalysis *offset = shown_offset (offers->pdata[i]);

      if (!offset || !works_on_any (offset, followed))
        continue;

      g_autofree char *distance =
          bt_length_format (offset->settings.distance, offer->document->unit, DISTANCE_DIGITS);

      offer->better = i;
      offer->caution =
          offer->subject.n_shapes + offer->subject.n_analyses > 1 && offer->subject.n_analyses > 0
              ? g_strdup_printf (_ ("This holds the outline as well as its offset by %s."),
                                 distance)
              : g_strdup_printf (_ ("This follows the outline, not its offset by %s."), distance);
    }
}

GPtrArray *
bt_list_offers (BtDocument *document, const BtSelection *selection, BtId analysis, guint *preferred)
{
  GPtrArray *offers = g_ptr_array_new_with_free_func ((GDestroyNotify) bt_offer_unref);
  g_autoptr (GArray) all = visible_shapes (document, NULL);
  g_autoptr (GArray) selected = visible_shapes (document, selection);
  g_autoptr (GArray) shown = g_array_new (FALSE, FALSE, sizeof (BtId));

  add_offer (offers, document, _ ("Drawing"), (BtSubject){ all->len, (BtId *) all->data });
  if (selected->len)
    add_offer (offers, document, _ ("Selection"),
               (BtSubject){ selected->len, (BtId *) selected->data });
  *preferred = offers->len - 1;

  for (int i = 0; i < document->n_analyses; i++)
    {
      const BtAnalysis *each = document->analyses[i];
      g_autofree char *title = name_result (document, each);

      if (each->id == analysis)
        *preferred = offers->len;
      if (each->show & BT_SHOW_RESULT)
        g_array_append_val (shown, each->id);
      add_offer (offers, document, title, (BtSubject){ .n_analyses = 1, .analyses = &each->id });
    }
  if (shown->len > 1)
    add_offer (offers, document, _ ("All Results"),
               (BtSubject){ .n_analyses = shown->len, .analyses = (BtId *) shown->data });
  if (shown->len)
    add_offer (offers, document, _ ("Drawing with Its Results"),
               (BtSubject){ all->len, (BtId *) all->data, shown->len, (BtId *) shown->data });
  for (guint i = 0; i < offers->len; i++)
    add_caution (offers->pdata[i], offers);
  return offers;
}

gboolean
bt_offer_needs_tolerance (const BtOffer *offer)
{
  for (int i = 0; i < offer->subject.n_analyses; i++)
    if (bt_document_analysis (offer->document, offer->subject.analyses[i])->settings.pieces)
      return TRUE;
  return offer->subject.n_shapes > 0;
}
