/* What the export dialog offers: the drawing, the selection, each result, and all of them. */
#pragma once

#include "doc/selection.h"
#include "io/export.h"

/* Immutable and reference-counted, and safe to share between threads. */
typedef struct
{
  char *title; /* plain translated text */
  BtDocument *document;
  BtSubject subject;
  char *caution; /* likewise, if it cuts along an outline that has an offset; else NULL */
  guint better;  /* with a caution: the index of the offer of that offset */
} BtOffer;

BtOffer *bt_offer_ref (BtOffer *offer);
void bt_offer_unref (BtOffer *offer);

/* Returns a new array of BtOffer, with the drawing first. *preferred receives the index of that
 * analysis's result, or else of the selection, or else 0. Hidden shapes are in no offer. */
GPtrArray *bt_list_offers (BtDocument *document, const BtSelection *selection, BtId analysis,
                           guint *preferred);

/* Whether any of it has no tolerance of its own. */
gboolean bt_offer_needs_tolerance (const BtOffer *offer);
