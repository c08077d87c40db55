/* A copy of unsaved work that outlasts a crash. It is written on a thread, and the application
 * stays until that is done. Dropping a draft leaves it on disk, to be claimed at the next start.
 *
 * Signal: failed (const char *reason), once for a run of failures. */
#pragma once

#include "app/origin.h"
#include "doc/document.h"

#define BT_TYPE_DRAFT (bt_draft_get_type ())
G_DECLARE_FINAL_TYPE (BtDraft, bt_draft, BT, DRAFT, GObject)

/* Nothing is on disk until there is something to keep. */
BtDraft *bt_draft_new (void);

/* A new array of the drafts that no running window holds, which are now the caller's. */
GPtrArray *bt_draft_claim_orphans (void);

/* Writes the latest document given, a second after the first. */
void bt_draft_keep (BtDraft *self, BtDocument *document, const BtOrigin *origin);

/* Removes what is on disk. The draft can be used again. */
void bt_draft_discard (BtDraft *self);

/* Of a claimed draft: the document's file, which is new, and where the drawing came from. */
GFile *bt_draft_dup_file (BtDraft *self);
const BtOrigin *bt_draft_get_origin (BtDraft *self);
